"""The pseudocode and captions of ordered vertex partitioning, for every replay that calls it."""

from collections.abc import Iterable, Sequence
from itertools import compress, count
from typing import TypeVar

from ...core.graph import IndexedGraph
from ...core.labels import counted
from ...structures.ordered_partition import OrderedPartition
from ...tracing.captions import braces, name, names
from ...tracing.claims import WHOLE_GRAPH, claim, in_general
from ...tracing.costs import halvings
from ...tracing.script import Line, Procedure
from ...tracing.step import Target
from ...tracing.views.graph import GraphView
from ...tracing.views.row import RowView
from ..vertex_partition import Star
from .costs import QUOTIENT_READINGS, READINGS
from .row_window import RowWindow

_SPLITTING = (
    Line("seed", "two parts: {seed} and the rest", "seed", coarse=True),
    Line("choose", "take the smaller end part X", "choose", legend={"current": "the part X"}),
    Line("refine", "  X and the rest pivot on each other; non-neighbours go nearer", "refine"),
)
_REMOVAL = Line(
    "remove",
    "  drop the edges between them; repeat inside X and inside the rest",
    "remove",
    legend={"current": "the part X", "rejected": "edges dropped"},
)
PARTITION = Procedure("Partition(seed)", (*_SPLITTING, _REMOVAL))
"""The lines that `FullPartitionStory` reaches."""
BRIEF_PARTITION = Procedure("Partition(seed)", _SPLITTING)
"""The lines that `PartitionStory` reaches."""
LEGEND = {
    "centre": "seed",
    "pivot": "pivot",
    "neighbour": "neighbour",
    "non_neighbour": "non-neighbour",
    "done": "set aside",
}
_MOST_DASHED = 8

T = TypeVar("T", bound=Target)


class PartitionStory:
    """Tells only the splits that cut a part. Call `begin` before each new partitioning."""

    partition: OrderedPartition
    chosen_end = "smaller"
    saving = "Only the lists of X are read. As X is at most half, each is read O(log n) times."
    after_split = "Now {} cannot cut a part of the rest, nor be cut by it."

    def __init__(self, row: RowView, *, complement: bool = False) -> None:
        self.row = RowWindow(row)
        self.recorder = row.recorder
        self.complement = complement
        self.depth = 0
        """The depth of the steps told here."""
        self.scope = WHOLE_GRAPH
        """The graph whose edges the pivots follow, if that is not the input."""
        self._funded: OrderedPartition | None = None

    def begin(
        self,
        graph: IndexedGraph,
        delegates: Sequence[int] | None = None,
        members: Sequence[list[int]] | None = None,
    ) -> None:
        """In a quotient, vertex i is called `delegates[i]` and stands for `members[i]`."""
        self.row.empty()
        self.stand_for(range(len(graph)) if delegates is None else delegates, members)
        self.directed = graph.directed
        self.cost = READINGS if delegates is None else QUOTIENT_READINGS
        self.successors = [set(row) for row in graph.adjacency]
        self.lists = [self.successors]
        if graph.directed:
            self.lists.append([set(row) for row in graph.predecessors()])

    def stand_for(self, delegates: Sequence[int], members: Sequence[list[int]] | None) -> None:
        self.row.names = delegates
        self.members = members or [[vertex] for vertex in delegates]
        self.module_of: dict[int, list[int]] = dict(zip(delegates, self.members, strict=True))
        self._large: dict[Target, list[int]] = {
            v: module for v, module in self.module_of.items() if module != [v]
        }

    def seed(self, partition: OrderedPartition, seed: int, stretch: range) -> None:
        self.partition = partition
        self._fund(partition)
        self.row.clear_underlines()
        self.outside = self.recorder.outside(self.with_modules(self.at(stretch)))
        self.centre = self.row.names[seed]
        self.step("seed", self.seed_caption(self.at(stretch[1:])))

    def seed_caption(self, others: list[int]) -> str:
        task = (
            f"We now split {braces(others)} until {in_general('each part is a module')}."
            if others[1:]
            else f"That leaves only {name(others[0])}, which cannot split."
            if others
            else ""
        )
        return f"The seed {name(self.centre)} gets a part of its own, on the left. {task}".strip()

    def choose(self, small: range, rest: range) -> None:
        reason = f"It lies in X, which has {len(small)} of the {len(small) + len(rest)} vertices."
        for vertex in self.at(small):
            self.recorder.ledger(self.cost).charge(vertex, 1, reason)
        self.is_idle = not self._will_cut(small, rest)
        if not self.is_idle:
            self._underline(small, rest)
            self.step(
                "choose",
                f"The {self.chosen_end} end part is X = {braces(self.at(small))}. We compare it "
                f"with the rest, {braces(self.at(rest))}.{f' {self.saving}' if small[1:] else ''}",
                current=self.at(small),
            )

    def refine(self, pivot: int, listed_part: int, other_part: int) -> None:
        parts = (other_part, listed_part) if self.complement else (listed_part, other_part)
        self.sides = [sorted(self.named(self.partition.members(part))) for part in parts]
        (adjacent, apart), y = self.sides, self.row.names[pivot]
        inward = self.directed and self._sees_alike(pivot, parts)
        self.step(
            "refine",
            self.refine_caption(pivot, parts, inward),
            pivot=[y],
            neighbour=[*adjacent, *((v, y) if inward else (y, v) for v in adjacent)],
            non_neighbour=[*apart, *((v, y) if inward else (y, v) for v in apart[:_MOST_DASHED])],
        )

    def refine_caption(self, pivot: int, parts: tuple[int, int], inward: bool) -> str:
        """`parts` are the pivot's neighbours and its non-neighbours, and `sides` their members."""
        (adjacent, apart), y = self.sides, self.row.names[pivot]
        return (
            f"{self.pivot_sees(y, adjacent, apart, inward)}, so no module without {name(y)} holds "
            f"both sides. {self.placing()}"
        )

    def pivot_sees(
        self, y: int, adjacent: list[int], apart: list[int], inward: bool = False
    ) -> str:
        """`Pivot 1 is adjacent to 2 but not to 3`, as a claim in the story's scope."""
        arcs = "has arcs" if adjacent[1:] else "has an arc"
        verb, joint = arcs if self.directed else "is adjacent", "from" if inward else "to"
        words = (
            f"Pivot {name(y)} {verb} {joint} {names(adjacent)} but not {joint} "
            f"{names(apart, 'or')} {self.scope.words}"
        )
        kind = "seen-by" if inward else "sees"
        return claim(words.rstrip(), kind, y, adjacent, apart, scope=self.scope)

    def placing(self) -> str:
        if self.complement:
            return "Its list names just its non-neighbours, and they go nearer the pivot."
        return "The non-neighbours go nearer the pivot."

    def separate(self, small: range, rest: range, removed: list[Star]) -> None:
        """The brief telling passes over this."""

    def end(self) -> None:
        self.row.clear_underlines()

    def step(self, line: str, caption: str, **focus: Iterable[Target]) -> None:
        outer, self.recorder.depth = self.recorder.depth, self.depth
        self.tell(line, caption, centre=[self.centre], **focus)
        self.recorder.depth = outer

    def tell(self, line: str, caption: str, **focus: Iterable[Target]) -> None:
        """A step at the caller's depth. A delegate in focus brings its whole module."""
        whole = {role: self.with_modules(targets) for role, targets in focus.items()}
        self.recorder.step(line, caption, done=self.outside, **whole)

    def with_modules(self, targets: Iterable[T]) -> list[T | int]:
        whole: list[T | int] = list(targets)
        if self._large:
            places = compress(count(), map(self._large.__contains__, whole))
            for place in reversed(list(places)):
                whole[place : place + 1] = self._large[whole[place]]
        return whole

    def at(self, stretch: range) -> list[int]:
        return self.named(self.partition.order[stretch.start : stretch.stop])

    def named(self, vertices: Iterable[int]) -> list[int]:
        return self.row.named(vertices)

    def _fund(self, partition: OrderedPartition) -> None:
        """Each new partitioning brings its own allowance."""
        if partition is not self._funded:
            self._funded, n = partition, len(partition.order)
            reason = f"{n} vertices can be halved {counted(halvings(n), 'time')}."
            for vertex in self.row.names:
                self.recorder.ledger(self.cost).grant(vertex, halvings(n), reason)

    def _underline(self, small: range, rest: range) -> None:
        self.row.underline("small", small[0], small[-1], "X", "current")
        self.row.underline("rest", rest[0], rest[-1], "the rest", "non_neighbour")

    def _will_cut(self, small: range, rest: range) -> bool:
        """Whether the rest tells two vertices of X apart, or X cuts a part of the rest."""
        partition, position = self.partition, self.partition.position
        for lists in self.lists:
            seen = {
                frozenset(y for y in lists[x] if position[y] in rest)
                for x in partition.order[small.start : small.stop]
            }
            if len(seen) > 1 or partition.cuts(seen.pop()):
                return True
        return False

    def _sees_alike(self, pivot: int, parts: tuple[int, int]) -> bool:
        """Whether the pivot's arcs out fail to explain this split, so that its arcs in did it."""
        listed, other = map(self.partition.members, parts)
        return self.successors[pivot].intersection(listed + other) != set(listed)


class FullPartitionStory(PartitionStory):
    """Also tells the splits that cut nothing, and fades the edges that are dropped."""

    def __init__(self, row: RowView, picture: GraphView) -> None:
        super().__init__(row)
        self.picture = picture

    def separate(self, small: range, rest: range, removed: list[Star]) -> None:
        arcs = [(x, y) for x, outside in removed for y in outside]
        if self.directed:
            both_ways = dict.fromkeys(arc for x, y in arcs for arc in ((x, y), (y, x)))
            arcs = [(u, v) for u, v in both_ways if v in self.successors[u]]
        for arc in arcs:
            self.picture.mark_edge(*arc, role="done")
        self._underline(small, rest)
        x = braces(self.at(small))
        opening = (
            f"The {self.chosen_end} end part is X = {x}. It cuts no part of the rest, and is cut "
            "by none."
            if self.is_idle
            else self.after_split.format(x)
        )
        noun = "arc" if self.directed else "edge"
        edges = counted(len(arcs), noun) if arcs[1:] else noun
        dropped = f"We drop the {edges} between them." if arcs else f"No {noun} joins them."
        onward = " Each side is now refined by itself." if rest[1:] else ""
        self.step(
            "remove",
            f"{opening} {dropped}{onward}",
            current=self.at(small),
            rejected=arcs,
        )
