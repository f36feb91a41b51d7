"""What an example must show, and whether a graph shows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from .._core import (
    DomainError,
    IndexedGraph,
    OptionError,
    find_algorithm,
    recording,
    run_algorithm,
)
from ..graphs.conditions import CLASSES, Condition
from ..graphs.document import GraphDocument
from ..inputs.samples import samples, suited_samples
from ..traces.trace import record
from .bounds import check_number, check_seed

MOST_VERTICES, MOST_EXAMPLES = 30, 100


@dataclass(frozen=True)
class Wish:
    """The fields are the arguments of `gallai.find`."""

    algorithm: str
    has: Sequence[str] = ()
    mistake: str | None = None
    min_vertices: int = 1
    max_vertices: int = 9
    min_steps: int = 0
    max_steps: int | None = None
    within: Sequence[str] = ()
    outside: Sequence[str] = ()
    directed: bool | None = None
    count: int = 5
    seed: int = 0
    thorough: bool = False

    def __post_init__(self) -> None:
        entry = find_algorithm(self.algorithm)
        if self.mistake is not None:
            recording.find_mistake(entry, self.mistake)
        _check_names(self.has, list(entry.teaching.script.lines), f"{entry.name} has no line")
        _check_names([*self.within, *self.outside], CLASSES, "There is no class")
        if both := [name for name in self.within if name in self.outside]:
            raise OptionError(f"No graph is both {both[0]} and not {both[0]}.")
        check_number("The least number of vertices", self.min_vertices, 0, MOST_VERTICES)
        check_number("The most vertices", self.max_vertices, self.min_vertices, MOST_VERTICES)
        check_number("The least number of steps", self.min_steps, 0, recording.STEP_LIMIT)
        if self.max_steps is not None:
            check_number("The most steps", self.max_steps, self.min_steps, recording.STEP_LIMIT)
        check_number("The count", self.count, 1, MOST_EXAMPLES)
        check_seed(self.seed)
        if self.directed and (self.within or self.outside):
            raise OptionError("The classes hold undirected graphs only.")
        if self.directed and not self._takes_digraphs():
            raise OptionError(f"{entry.name} takes undirected graphs.")

    @cached_property
    def wants_digraphs(self) -> bool:
        """Unless it is said, the algorithm's first sample decides."""
        if self.directed is not None or self.within or self.outside:
            return bool(self.directed)
        sample = samples()[suited_samples(self.algorithm)[0]]
        return sample.graph.directed and self._takes_digraphs()

    def step_in(self, graph: IndexedGraph) -> int | None:
        """The step by which the run on this graph has shown it all, or None if it does not."""
        if not Condition(tuple(self.within), tuple(self.outside)).holds_for(graph):
            return None
        try:
            steps, fault = self._run(graph)
        except DomainError:
            return None
        lines, last = [step.line for step in steps], len(steps) - 1
        too_long = self.max_steps is not None and last > self.max_steps
        if fault is None or too_long or last < self.min_steps or not set(self.has) <= set(lines):
            return None
        return max([fault, *map(lines.index, self.has)])

    def lines_visited(self, graph: IndexedGraph) -> list[str]:
        """The lines of the run on this graph, or none if the algorithm refuses it."""
        try:
            visited = {step.line for step in self._run(graph)[0]}
        except DomainError:
            return []
        return sorted(visited.intersection(find_algorithm(self.algorithm).teaching.script.lines))

    def _run(self, graph: IndexedGraph) -> tuple[Sequence[recording.Step], int | None]:
        if self.mistake is None:
            recorder = run_algorithm(find_algorithm(self.algorithm), graph, traced=True).recorder
            assert recorder is not None
            return recorder.steps, 0
        # A layout would take longer than the run.
        unplaced = GraphDocument(graph, positions=dict.fromkeys(graph.vertices, (0.0, 0.0)))
        trace = record(unplaced, self.algorithm, mistake=self.mistake)
        return trace.steps, min(trace._faults().values(), default=None)

    def _takes_digraphs(self) -> bool:
        try:
            run_algorithm(find_algorithm(self.algorithm), IndexedGraph(range(2), [[1], []], True))
        except DomainError:
            return False
        return True


def _check_names(given: Sequence[str], known: Sequence[str], lack: str) -> None:
    for name in given:
        if name not in known:
            raise OptionError(f"{lack} “{name}”. Choose from {', '.join(known)}.")
