"""The captions and panels of `forcing`."""

from collections.abc import Sequence

from ....core.bitsets import members
from ....core.labels import counted
from ....core.tree import Kind, Tree
from ....partitioning.replay.row_window import RowWindow
from ....partitioning.vertex_partition import Star
from ....search.replay.stage import Stage
from ....search.strong_components.replay.story import StrongStory
from ....structures.complemented_lists import Representation, Union
from ....structures.ordered_partition import OrderedPartition
from ....tracing.captions import braces, name, names
from ....tracing.claims import Scope, claim, in_general
from ....tracing.groups import group_focus
from ....tracing.recorder import StepRecorder
from ....tracing.step import Target
from ....tracing.views.graph import GraphView
from ....tracing.views.row import RowView
from ...replay.digraph_wording import listing, set_name
from ...replay.wording import closing_caption
from ..forcing_graph import ForcingGraph
from .script import ANCESTORS, FORCING_GRAPH, MERGING, PARTITION, SEARCH
from .spines import SpinePicture, merge_like_nodes

_MOST_IMPLIED = 100
"""A forcing graph with more implied arcs than this is shown by its stored lists alone."""


class ForcingStory:
    def __init__(self, recorder: StepRecorder) -> None:
        self.recorder = recorder
        self.graph = recorder.graph
        self.listed = [set(row) for row in self.graph.adjacency]
        outer = [PARTITION, FORCING_GRAPH, ANCESTORS, MERGING]
        GraphView(recorder, phases=outer)
        self.strong = StrongStory(recorder, SEARCH)
        self.stage = Stage(recorder, "forcing", place="main", phases=[FORCING_GRAPH, ANCESTORS])
        self.tree = RowView(recorder, "row", "Partition and tree", phases=outer)
        self.row = RowWindow(self.tree)

    def start(self, partition: OrderedPartition) -> None:
        self.partition = partition
        self.spine = SpinePicture(self.tree, self.row, partition)
        self.recorder.phase = PARTITION
        stored = (
            f" It works on the {self.graph.arc_count:,} stored entries, never on the "
            f"{counted(self.graph.meant_arc_count, 'arc')} that they stand for."
        )
        self.recorder.step(
            "start",
            "Choose a vertex v. Each module either avoids v, and partitioning finds those, or "
            "holds v, and a search finds those." + stored * bool(self.graph.complemented),
        )

    def enter(self, module: int) -> None:
        self.recorder.phase = PARTITION
        self.spine.enter(module)
        self.module = self.partition.members(module)
        self.outside = self.recorder.outside(self.module)

    def seed(self, partition: OrderedPartition, seed: int, stretch: range) -> None:
        self.v = seed
        module = claim(f"the module {braces(self.module)}", "module", self.module)
        where = f"Inside {module}, take" if self.outside else "Take"
        self._step(
            "select",
            f"{where} v = {name(seed)}. First we look for the largest modules that avoid it.",
            current=self.module,
        )

    def choose(self, small: range, rest: range) -> None:
        """Which part supplies the pivots matters to the bound only, and is not narrated."""

    def separate(self, small: range, rest: range, removed: list[Star]) -> None:
        """Nor is the removal of the arcs that have been used."""

    def refine(self, pivot: int, listed_part: int, other_part: int) -> None:
        having, lacking = map(self.partition.members, (listed_part, other_part))
        outward = self._has_arc(pivot, having[0]) != self._has_arc(pivot, lacking[0]) and all(
            self._has_arc(pivot, x) == self._has_arc(pivot, half[0])
            for half in (having, lacking)
            for x in half
        )

        def arc(x: int) -> tuple[int, int]:
            return (pivot, x) if outward else (x, pivot)

        if not self._has_arc(*arc(having[0])):
            having, lacking = lacking, having
        way = "to" if outward else "from"
        seen = f"has an arc {way} {names(sorted(having))} but not {way}"
        if not self.graph.directed and len(self.graph.complemented) in (0, len(self.graph)):
            seen = f"is adjacent to {names(sorted(having))} but not to"
        words = f"{name(pivot)} {seen} {names(sorted(lacking), 'or')}"
        self._step(
            "refine",
            f"Pivot {claim(words, 'sees' if outward else 'seen-by', pivot, having, lacking)}. "
            "No module without "
            f"{name(pivot)} holds both sides, so their part splits.",
            pivot=[pivot],
            neighbour=[*having, *map(arc, having)],
            non_neighbour=lacking,
        )

    def quotient(self, parts: list[int]) -> None:
        sets = [self.partition.members(part) for part in parts]
        v = name(self.v)
        self.spine.begin(self.v, parts)
        if len(parts) == 1:
            caption = (
                f"{claim(f'Nothing splits {set_name(sets[0])}', 'module', *sets)}, so it is the "
                f"only part beside {v}, and no search is needed."
            )
        else:
            scope = Scope(" within X" if self.outside else "", within=self.module)
            words = (
                f"The largest modules without {v}{scope.words} are "
                f"{listing([set_name(part) for part in sets])}."
            )
            largest = claim(words, "largest-avoiding", self.v, *sets, scope=scope)
            caption = f"No part can be split further. {largest}"
            if larger := next((part for part in sets if len(part) > 1), None):
                caption += (
                    f" One vertex can stand for each, as {name(larger[0])} does for "
                    f"{set_name(larger)}."
                )
        self._step("quotient", caption, **group_focus(sets))

    def search(self, forcing: ForcingGraph) -> StrongStory:
        self.recorder.phase = FORCING_GRAPH
        self.stage.vertices = forcing.delegates
        v, union = name(self.v), forcing.union
        first = f"F₁ is the quotient's own lists without {v}{self._marks(union[0])}."
        self._show("first", union[:1], "Forcing graph F₁", first)
        if len(union) > 1:
            second = f"F₂ is those lists reversed{self._marks(union[1])}."
            self._show("second", union[1:], "Forcing graph F₂", second)
        same = "The quotient is undirected, so F₂ is F₁. " if len(union) == 1 else ""
        self._show(
            "components",
            union,
            "Forcing graph F" + " = F₁ ∪ F₂" * (len(union) > 1),
            f"{same}Some parts {in_general('form a module')} with {v} exactly if no arc of F "
            "enters them from the rest. So we need F's strong components, in order. Step into "
            "the search, or over it.",
        )
        return self.strong.over(forcing.delegates, "Stored lists of F")

    def ancestor(self, kind: Kind, parts: list[int], parts_first: bool) -> None:
        searched = self.recorder.phase != PARTITION
        if searched:
            self.recorder.phase = ANCESTORS
        so_far = [v for part in self.spine.hung for v in self.partition.members(part)]
        sets = [self.partition.members(part) for part in parts]
        node = self.spine.add_ancestor(kind, parts, parts_first)
        added, below = listing([set_name(part) for part in sets]), set_name(so_far)
        tail, head = (added, below) if parts_first else (below, added)
        reason = {
            "prime": f"{added} force one another, so they join {below} all at once",
            "parallel": f"No arc runs between {added} and {below}",
            "series": f"Arcs run both ways between {added} and {below}",
            "linear": f"All arcs run one way, from {tail} to {head}",
        }[kind]
        size = "is one part" if len(parts) == 1 else f"has {len(parts):,} parts"
        opening = f"The next strong component {size}. " if searched else ""
        children = [*sets, so_far] if parts_first else [so_far, *sets]
        words = f"{reason}: the next ancestor of {name(self.v)} is {kind}."
        self._step(
            "ancestor",
            opening + claim(words, kind, *children),
            current=[x for x in so_far if x != self.v],
            accepted=[*(v for part in sets for v in part), node],
        )

    def finish(self, tree: Tree | None) -> None:
        self.recorder.phase = MERGING
        self.tree.clear_boxes()
        for node, absorbed in merge_like_nodes(self.tree):
            kind = self.tree.kind_of(node)
            gone = "that node goes" if absorbed == 1 else f"{absorbed:,} such nodes go"
            order = ", in their order" if kind == "linear" else ""
            self.recorder.step(
                "merge",
                f"Every part is decomposed. A {kind} node under another "
                f"{in_general('is a module')}, but not a strong one. So {gone}, and the upper "
                f"node inherits the children{order}.",
                current=[self.tree.node(node)],
            )
        self.recorder.step("result", closing_caption(tree))

    def _show(self, label: str, union: Union, title: str, caption: str) -> None:
        """Draw a forcing graph. Except for F itself, explain one of its arcs."""
        stage = self.stage
        stage.show(union, f"{title} (dotted: implied; dashed: a listed non-arc)")
        arcs = [(x, y) for x, row in enumerate(stage.successors) for y in members(row)]
        implied = [arc for arc in arcs if not stage.is_listed(*arc)]
        if len(implied) > _MOST_IMPLIED:
            stage.graph.retitle(f"{title}, as stored")
        else:
            for arc in implied:
                stage.keep(*arc, role=None)
        for delegate in stage.vertices:
            part = self.partition.members(self.partition.part_of[delegate])
            stage.graph.mark_vertex(delegate, members=sorted(part) if len(part) > 1 else None)
        if label == "components":
            self._step(label, caption)
        elif not arcs:
            self._step(label, f"{caption} It has no arcs.")
        else:
            stage.keep(*arcs[0], role="current")
            x, y = (stage.vertices[end] for end in arcs[0])
            reason = self._why_forced(x, y, outward=label == "first")
            self._step(label, f"{caption} {reason}", current=[x, y])

    def _marks(self, member: Representation) -> str:
        ways = (("out of", member.outward), ("into", member.inward))
        marks = [f"{way} {self.stage.names(sorted(marked))}" for way, marked in ways if marked]
        return f", complemented {' and '.join(marks)}" if marks else ""

    def _why_forced(self, x: int, y: int, outward: bool) -> str:
        to_y = self._has_arc(x, y) if outward else self._has_arc(y, x)
        having, lacking = (y, self.v) if to_y else (self.v, y)
        way = "to" if outward else "from"
        words = f"{name(x)} has an arc {way} {name(having)} but not {way} {name(lacking)}"
        return (
            f"For example, {claim(words, 'sees' if outward else 'seen-by', x, having, lacking)}. "
            f"So a module with {names([self.v, y])} must hold {name(x)}, which "
            f"we draw as {name(x)} → {name(y)}."
        )

    def _has_arc(self, tail: int, head: int) -> bool:
        return (head in self.listed[tail]) != (tail in self.graph.complemented)

    def _step(self, label: str, caption: str, **focus: Sequence[Target]) -> None:
        self.recorder.step(label, caption, done=self.outside, centre=[self.v], **focus)
