"""Running a registered algorithm: its domain, its options and the names in its result."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from .core.collection import collection_paused
from .core.errors import DomainError, OptionError
from .core.graph import IndexedGraph
from .core.results import Result, with_vertices_of
from .core.work import Work
from .registry import DIGRAPH_DECOMPOSITION
from .tracing.claims import claims_kept
from .tracing.entry import Algorithm, Option
from .tracing.recorder import CLAIM_LIMIT, StepRecorder
from .tracing.views.graph import GraphView


@dataclass(frozen=True)
class Run:
    """A finished run."""

    graph: IndexedGraph
    """The graph as the algorithm saw it."""
    options: dict[str, Any]
    """The options that were given, with vertices as indices."""
    result: Result
    work: Work
    recorder: StepRecorder | None


@collection_paused()
def run_algorithm(
    algorithm: Algorithm,
    graph: IndexedGraph,
    options: Mapping[str, Any] | None = None,
    *,
    traced: bool = False,
    notes: tuple[str, ...] = (),
    work: Work | None = None,
) -> Run:
    """Pass a fresh `work` to watch the run from another thread."""
    graph = _in_domain(algorithm, graph)
    given = _resolved_options(algorithm, graph, options or {})
    work = work or Work()
    recorder = StepRecorder(graph, algorithm.teaching.script, work) if traced else None
    events = None if recorder is None else algorithm.teaching.story(recorder)
    with claims_kept(len(graph) <= CLAIM_LIMIT):
        result = algorithm.run(graph, work, events, **given)
    work.share_done = None  # It holds on to the algorithm's structures.
    if recorder is not None:
        if algorithm.teaching.afterword:
            algorithm.teaching.afterword(recorder, given)
        finish_recording(recorder)
    return Run(graph, given, with_vertices_of(graph, result, notes), work, recorder)


def finish_recording(recorder: StepRecorder) -> None:
    recorder.settle()
    if all(panel["kind"] != "graph" for panel in recorder.panels):
        GraphView(recorder)


def _in_domain(algorithm: Algorithm, graph: IndexedGraph) -> IndexedGraph:
    if algorithm.keeps_complemented:
        return graph
    graph = graph.expanded()
    if not (algorithm.undirected_only and graph.directed):
        return graph
    if (arc := graph.one_way_arc()) is not None:
        tail, head = (graph.labels[v] for v in arc)
        raise DomainError(
            f"{algorithm.name} takes undirected graphs, but the arc {tail} → {head} has no "
            f"reverse. To decompose a digraph, use {DIGRAPH_DECOMPOSITION}.",
            witness=tuple(graph.vertices[v] for v in arc),
        )
    return replace(graph, directed=False)


def _resolved_options(
    algorithm: Algorithm, graph: IndexedGraph, options: Mapping[str, Any]
) -> dict[str, Any]:
    known = {option.name: option for option in algorithm.options}
    given = {name: value for name, value in options.items() if value is not None}
    for name in given:
        if name not in known:
            offer = f"It takes {', '.join(known)}." if known else "It takes none."
            raise OptionError(f"{algorithm.name} has no option {name}. {offer}")
    return {name: _resolved(known[name], given[name], graph) for name in known if name in given}


def _resolved(option: Option, value: Any, graph: IndexedGraph) -> Any:
    purpose = f"The option {option.name}"
    match option.kind:
        case "vertex":
            return graph.index_of(value, purpose)
        case "vertices":
            return graph.indices_of(value, purpose)
        case "permutation":
            return graph.permutation_of(value, purpose)
        case "choice" if value not in option.choices:
            raise OptionError(f"{purpose} is one of {', '.join(option.choices)}, not {value!r}.")
        case "flag" if not isinstance(value, bool):
            raise OptionError(f"{purpose} is true or false, not {value!r}.")
        case "text" if not isinstance(value, str):
            raise OptionError(f"{purpose} is a text, not {value!r}.")
    return value
