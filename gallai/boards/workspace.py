"""One visitor's graph, algorithm and options, which stay with them from page to page.

Both hosts keep one, so a choice has the same effect in the app and in the playground.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from .._core import (
    ALGORITHMS,
    GRAPH_DECOMPOSITION,
    GallaiError,
    LimitError,
    decomposition_for,
    find_algorithm,
)
from ..graphs import layout
from ..graphs.document import GraphDocument, Point
from ..inputs.links import Link, query_of
from ..inputs.recent import RecentGraphs, graph_key
from ..inputs.samples import samples, suited_samples
from ..inputs.typed_options import parse_option
from .complements import MOST_VERTICES, with_inward_marks
from .editor import order_from

DRAWING_TITLE = "A drawing"
LEFT_OUT = "too-large"
"""What an address holds in place of a graph that does not fit."""
_REORDERED = ", reordered"
PART_OF_THE_GRAPH = ("inward", "side", "union")
"""These options say which graph is meant, so they pass to the next algorithm that takes them."""


def titled(document: GraphDocument, file_name: str, index: int) -> GraphDocument:
    """A graph without a title takes that of its file, if it came in one."""
    if document.title or not file_name:
        return document
    return replace(document, title=file_name + f", graph {index}" * (document.graph_count > 1))


@dataclass
class Workspace:
    document: GraphDocument
    sample: str | None
    """The sample's name, or None for the visitor's own graph."""
    algorithm: str = GRAPH_DECOMPOSITION
    options: dict[str, Any] = field(default_factory=dict)
    """These override the document's own options. None unsets one."""
    recent: RecentGraphs = field(default_factory=RecentGraphs)
    pages: dict[str, dict[str, Any]] = field(default_factory=dict)
    """What was chosen on each page. See ui/choices.py."""
    graph_chosen: bool = False
    algorithm_chosen: bool = False
    """What the visitor has not chosen follows what they have."""
    _drag: tuple[GraphDocument, GraphDocument] | None = None
    """The document before its vertices were first dragged, and after they last were."""

    @property
    def undragged(self) -> GraphDocument:
        """What to record a replay of, so that a drag does not call for a new one."""
        return self._drag[0] if self._drag and self._drag[1] is self.document else self.document

    def move_vertices(self, points: Sequence[Point]) -> None:
        """A new place for each vertex, in index order."""
        positions = dict(zip(self.document.graph.vertices, points, strict=True))
        self._drag = self.undragged, replace(self.document, positions=positions)
        self.document, self.graph_chosen = self._drag[1], True
        if self.sample is None:
            self.recent.keep(self.document)

    def follow(self, link: Link, keep_graph: bool = False) -> str | None:
        """Open what a link names. Returns what was wrong with it, if anything was."""
        self.pages = link.pages
        if link.document is not None:
            self.restore(link.document)
        if link.algorithm is not None:
            try:
                find_algorithm(link.algorithm)
            except GallaiError as error:
                return f"This link's algorithm is unknown. {error}"
            if link.document is None and not keep_graph:
                self.use_algorithm(link.algorithm)
            self.restore_run(link.algorithm, link.options)
        return None

    def apart(self) -> tuple[str, GraphDocument]:
        """Where a link cannot hold it all: a query without the graph, and the graph to keep.

        Options that are too long for the query go with the graph.
        """
        document, algorithm = self.document, self.algorithm
        try:
            return query_of(LEFT_OUT, algorithm, self.options, 0, self.pages), document
        except LimitError:
            options = {**document.options, algorithm: self.given_options()}
            query = query_of(LEFT_OUT, algorithm, None, 0, self.pages)
            return query, replace(document, options=options)

    def restore(self, document: GraphDocument) -> None:
        """Open a link's graph. It counts as a sample if it still is one, in whatever layout."""
        self.sample = next(
            (
                name
                for name, sample in samples().items()
                if (sample.title, sample.graph) == (document.title, document.graph)
            ),
            None,
        )
        self.document, self.options, self.graph_chosen = document, {}, True
        if self.sample is None:
            self.recent.keep(document)
        self._suit_algorithm()

    def restore_run(self, algorithm: str, options: dict[str, Any]) -> None:
        """Take a link's algorithm and options. What is the default counts as not chosen."""
        self.algorithm_chosen |= algorithm != self.algorithm
        self.algorithm, self.options = algorithm, options
        if self.sample is not None and self.sample in suited_samples(algorithm)[:1]:
            self.graph_chosen = self.document.positions != samples()[self.sample].positions

    def use_sample(self, name: str) -> None:
        self.document, self.sample, self.options = samples()[name], name, {}
        self.graph_chosen = True
        self._suit_algorithm()

    def use_own(self, document: GraphDocument, draft: str = "") -> None:
        """`draft` names a tool whose run of changes is one entry among the recent graphs."""
        self.recent.keep(document, draft, self.document)
        self.document, self.sample, self.options = document, None, {}
        self.graph_chosen = True
        self._suit_algorithm()

    def use_drawing(self, document: GraphDocument) -> None:
        """The editor's graph. If only its layout has changed, it keeps its title and options."""
        old, new = self.document.graph, document.graph
        if new == old:
            self.move_vertices(layout.positions(document))
            return
        same_kind = (new.directed, bool(new.complemented)) == (old.directed, bool(old.complemented))
        suited = self.document.algorithms if same_kind and len(new) else ()
        self.use_own(replace(document, title=DRAWING_TITLE, notes=(), algorithms=suited), "editor")

    def use_from_gallery(self, sample: str, algorithm: str | None) -> None:
        self.algorithm_chosen = False
        self.use_sample(sample)
        if algorithm is not None and algorithm != self.algorithm:
            self.use_algorithm(algorithm)

    def reordered(self, order: str) -> GraphDocument:
        """The graph with the vertices that were typed at the start of its order."""
        document = self.document
        if not order.strip():
            return document
        title = document.title and document.title.removesuffix(_REORDERED) + _REORDERED
        return replace(
            document.in_order(order_from(order, document.graph)), title=title, teaches=""
        )

    def use_options(self, entered: Mapping[str, Any], reordered: GraphDocument) -> None:
        """Take a form's fields: text as it was typed, or a flag. A refusal changes nothing."""
        options = {}
        for option in ALGORITHMS[self.algorithm].options:
            value = entered[option.name]
            if isinstance(value, str):
                value = value.strip() and parse_option(option, value, reordered.graph)
            options[option.name] = value or None
        if reordered is not self.document:
            self.algorithm_chosen = True
            self.use_own(reordered, "order")
        self.options = options

    def use_algorithm(self, name: str) -> None:
        taken = {option.name for option in ALGORITHMS[name].options}
        kept = {k: v for k, v in self.options.items() if k in PART_OF_THE_GRAPH and k in taken}
        self.algorithm, self.options, self.algorithm_chosen = name, kept, True
        if not self.graph_chosen and name not in self.document.algorithms:
            self.use_suited_sample()

    def use_suited_sample(self) -> None:
        """Open the sample that was made for the algorithm."""
        if suited := suited_samples(self.algorithm):
            self.document, self.sample, self.options = samples()[suited[0]], suited[0], {}
            self.graph_chosen = False

    def blurb(self) -> str:
        """What the graph teaches, if this is the run that the words describe."""
        document = self.document
        described = document.algorithms[:1] in ((), (self.algorithm,))
        unchanged = self.given_options() == document.options.get(self.algorithm, {})
        return document.teaches if described and unchanged else ""

    def given_options(self) -> dict[str, Any]:
        merged = {**self.document.options.get(self.algorithm, {}), **self.options}
        return {name: value for name, value in merged.items() if value is not None}

    def run(self) -> tuple[GraphDocument, str, dict[str, Any]]:
        """What to replay. After “Search it”, marks on the arcs in run on the stored lists."""
        document, options, searched = self.undragged, self.options, self.pages.get("search", {})
        graph, marked = document.graph, searched.get("inward")
        if (
            isinstance(marked, list)
            and len(graph) <= MOST_VERTICES
            and searched.get("graph") == graph_key(document)
            and any(option.name == "inward" for option in ALGORITHMS[self.algorithm].options)
            and not self.given_options().keys() & PART_OF_THE_GRAPH
            and (inward := [v for v in range(len(graph)) if v in marked])
        ):
            document = replace(document, graph=with_inward_marks(graph, inward))
            options = {**options, "inward": [graph.labels[v] for v in inward]}
        return document, self.algorithm, options

    def _suit_algorithm(self) -> None:
        if self.algorithm_chosen:
            return
        suited = (name for name in self.document.algorithms if name in ALGORITHMS)
        self.algorithm = next(suited, decomposition_for(self.document.graph))
