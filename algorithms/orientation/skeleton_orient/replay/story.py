"""SKELETON's story, with the arrows that Chain's second partitions give."""

from collections.abc import Sequence

from ....core.tree import Kind, Tree
from ....decomposition.skeleton.replay.spine_story import SpineStory
from ....decomposition.skeleton.replay.story import PHASES, SkeletonStory
from ....partitioning.replay.story import PartitionStory
from ....tracing.captions import braces, name
from ....tracing.claims import claim
from ....tracing.views.graph import GraphView
from ....tracing.views.row import RowView
from ...replay.arrow_story import ArrowStory
from ...replay.picture import ArrowPicture
from ...replay.script import ANSWER


class ChainStory(ArrowStory, SpineStory):
    """An arrow of Q is drawn there, and on every edge of the graph that it stands for."""

    def point(self, tails: Sequence[int], heads: Sequence[int]) -> list[tuple[int, int]]:
        arcs = self.picture.point(self.with_modules(tails), self.with_modules(heads))
        in_quotient = [(u, v) for u, v in arcs if u in self.module_of and v in self.module_of]
        for u, v in in_quotient:
            self.quotient.unmark_edge(v, u)
            self.quotient.mark_edge(u, v, arrow=True, stroke="solid")
        return list(dict.fromkeys(in_quotient + arcs))

    def pair(self, kind: Kind) -> None:
        if kind == "parallel":
            super().pair(kind)
            return
        self.tell(
            "pair",
            f"{self.pair_caption(kind)} Either may come first, and we let {self.v} lead.",
            accepted=self.point(self.delegates[:1], self.delegates[1:]),
        )

    def begin_chain(self, nested: list[list[int]]) -> None:
        self.is_orienting = False
        super().begin_chain(nested)

    def number(self, order: list[int]) -> None:
        super().number(order)
        self.is_orienting = True

    def seed_caption(self, others: list[int]) -> str:
        if not self.is_orienting:
            return f"{super().seed_caption(others)} This pass draws no arrow."
        w, layer = name(self.centre), braces([self.centre, *others])
        if not self.new_arcs:
            return f"{w} goes on the left. It has no edge within the layer {layer}, so no arrow."
        words = (
            f"If the layer {layer} has a transitive orientation, then {w} can be a source in it."
        )
        return (
            f"{claim(words, 'may-be-source', self.centre, scope=self.in_layer)} It goes on the "
            "left, and its edges point away from it. An arrow of Q stands for all the edges "
            "between two modules."
        )


class SkeletonOrientStory(SkeletonStory):
    opening = (
        "We want the modules, and an orientation in which u → v and v → w always come with u → w. "
        "The same partitions give both: the tree grows over a row in which every edge points right."
    )

    def _graph_panel(self) -> GraphView:
        self.arrows = ArrowPicture(self.recorder, [*PHASES, ANSWER])
        self.arrows.draw(self.recorder.graph)
        return self.arrows.view

    def _partition_stories(self, lower: RowView) -> tuple[PartitionStory, SpineStory]:
        self.on_arrows = ChainStory(lower, self.arrows, self.row)
        return PartitionStory(self.row), self.on_arrows

    def _tell_shortcut(self, caption: str, module: list[int], key: str) -> None:
        arcs = [
            arc for i, v in enumerate(module) for arc in self.arrows.point([v], module[i + 1 :])
        ]
        ending = " No shortcut can be missing among them, so any order will do." if arcs else ""
        self._tell(
            "shortcut", caption + ending, current=[*module, self.row.node(key)], accepted=arcs
        )

    def _as_drawn(self, row: list[int]) -> list[int]:
        return row

    def finish(self, tree: Tree | None) -> None:
        self._tell_tree("tree", tree)
