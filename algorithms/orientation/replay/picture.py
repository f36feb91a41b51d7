"""The graph panel of an orientation: the stored lists, and arrows on the edges that are meant."""

from collections.abc import Sequence

from ...core.graph import IndexedGraph
from ...core.tree import Kind
from ...tracing.captions import names
from ...tracing.recorder import StepRecorder
from ...tracing.script import Line
from ...tracing.views.graph import GraphView
from ..undirected import is_mostly_complemented

TURN_OVER = Line(
    "turn",
    "mixed lists: turn over the rarer kind",
    "turn",
    legend={"current": "list turned over"},
)
_STORED = "Lists"
_OPPOSITE: dict[Kind, Kind] = {"series": "parallel", "parallel": "series"}


class ArrowPicture:
    """Shows the symmetric lists that `as_undirected` makes of the recorder's graph.

    With `complement`, those edges are faded, and the arrows go on the pairs that are not stored.
    """

    def __init__(self, recorder: StepRecorder, phases: Sequence[str]) -> None:
        stored = recorder.graph
        self.recorder = recorder
        self.complement = complement = is_mostly_complemented(stored)
        self.arrows: list[tuple[int, int]] = []
        self.turned = [v for v in range(len(stored)) if (v in stored.complemented) != complement]
        title = "Graph: only the dashes are stored" if complement else "Graph"
        recorder.phase = _STORED if self.turned else phases[0]
        if self.turned:
            GraphView(recorder, "stored", "Stored lists", phases=[_STORED])
        self.view = GraphView(recorder, title=title, blank=stored.directed, phases=phases)
        self.first_phase = phases[0]

    def draw(self, graph: IndexedGraph, *, faded: bool = True) -> None:
        stored, complement = self.recorder.graph, self.complement
        self.listed = [set(row) for row in graph.adjacency]
        if stored.directed:
            for vertex in range(len(graph)):
                self.view.mark_vertex(vertex, complemented=complement or None)
        if stored.directed or complement:
            for u, v in graph.edges():
                self.view.mark_edge(
                    u,
                    v,
                    arrow=False,
                    stroke="dashed" if complement else None,
                    role="done" if complement and faded else None,
                )

    def turn_over(self) -> None:
        """The step after the opening one, where only some vertices are complemented."""
        self.recorder.phase = self.first_phase
        if self.turned:
            self.recorder.step(
                "turn",
                f"We turn over the {'lists' if self.turned[1:] else 'list'} of "
                f"{names(self.turned)}, so that every list names "
                f"{'non-' if self.complement else ''}neighbours. That is cheap: an arc was stored "
                "already for each pair of a complemented and a plain vertex.",
                current=self.turned,
            )

    def is_edge(self, u: int, v: int) -> bool:
        return (v in self.listed[u]) != self.complement

    def meant(self, kind: Kind) -> Kind:
        """A node's kind in the graph that is meant, given its kind in the stored lists."""
        return _OPPOSITE.get(kind, kind) if self.complement else kind

    def point(self, tails: Sequence[int], heads: Sequence[int]) -> list[tuple[int, int]]:
        """Put an arrow on each edge from one set to the other, and return those arcs."""
        if self.complement or len(tails) * len(heads) < 64:
            arcs = [(u, v) for u in tails for v in heads if self.is_edge(u, v)]
        else:
            targets = set(heads)
            if len(heads) < len(tails):
                near = set[int]().union(*(self.listed[v] for v in heads))
                tails = list(filter(near.__contains__, tails))
            arcs = [(u, v) for u in tails for v in sorted(self.listed[u] & targets)]
        for u, v in arcs:
            self.view.unmark_edge(v, u)
            self.view.mark_edge(u, v, arrow=True, stroke="solid")
        self.arrows += arcs
        return arcs
