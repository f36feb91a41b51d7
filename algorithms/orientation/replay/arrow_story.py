"""What the orientations tell alike: arrows from the second pass, and the final check."""

from collections.abc import Iterable, Sequence
from typing import Any

from ...core.graph import IndexedGraph
from ...partitioning.replay.story import PartitionStory
from ...structures.ordered_partition import OrderedPartition
from ...tracing.captions import arrow, braces, names, sequence
from ...tracing.claims import claim, in_general
from ...tracing.playback import State
from ...tracing.step import Target
from ...tracing.views.row import RowView, shown_order
from ..result import OrientationResult
from .picture import ArrowPicture
from .script import ANSWER


class ArrowStory(PartitionStory):
    def __init__(self, row: RowView, picture: ArrowPicture, answer: RowView) -> None:
        """`row` shows the partition, and `answer` ends up showing the order. They may be one."""
        super().__init__(row, complement=picture.complement)
        self.picture = picture
        self.answer = answer
        self.depth = 1
        self.is_orienting = False
        self.new_arcs: list[tuple[int, int]] = []

    def start(self, graph: IndexedGraph) -> None:
        self.picture.draw(graph)
        self.answer.arrange(range(len(graph)))
        self.graph = graph
        lists = (
            "Here the lists name non-neighbours, and the edges themselves are never built."
            if self.complement
            else "We look for a row of the vertices in which every edge may point right."
        )
        self.recorder.step(
            "start",
            f"{in_general('An orientation is transitive')} if, whenever u → v and v → w, there is "
            f"also an edge u → w. {lists}",
        )
        self.picture.turn_over()

    def point(self, tails: Sequence[int], heads: Sequence[int]) -> list[tuple[int, int]]:
        return self.picture.point(tails, heads)

    def seed(self, partition: OrderedPartition, seed: int, stretch: range) -> None:
        if self.is_orienting:
            self.partition = partition
            self.new_arcs = self.point(self.named([seed]), self.at(stretch[1:]))
        super().seed(partition, seed, stretch)

    def refine(self, pivot: int, listed_part: int, other_part: int) -> None:
        self.point_right(listed_part, other_part)
        super().refine(pivot, listed_part, other_part)

    def point_right(self, *halves: int) -> None:
        if self.is_orienting:
            parts = sorted(halves, key=self.partition.start.__getitem__)
            left, right = (self.named(self.partition.members(part)) for part in parts)
            self.new_arcs = self.point(left, right)

    def refine_caption(self, pivot: int, parts: tuple[int, int], inward: bool) -> str:
        if not self.new_arcs:
            return super().refine_caption(pivot, parts, inward)
        adjacent, apart = self.sides
        y, (u, v) = self.row.names[pivot], self.new_arcs[0]
        path = [y, v, u] if v in adjacent else [v, u, y]
        cause = (y, v) if v in adjacent else (u, y)
        forced = claim(f"{arrow([u, v])} is forced", "forces", cause, (u, v), scope=self.scope)
        return (
            f"{self.pivot_sees(y, adjacent, apart)}. "
            f"The path {arrow(path)} would have no shortcut, so {forced}. "
            f"Putting {braces(apart)} nearer the pivot does just that."
        )

    def step(self, line: str, caption: str, **focus: Iterable[Target]) -> None:
        super().step(line, caption, accepted=self.new_arcs, **focus)
        self.new_arcs = []

    def finish(self, result: OrientationResult, flaw: tuple[int, int, int] | None) -> None:
        self.recorder.phase = ANSWER
        if result.order:
            self.recorder.step(
                "order",
                f"In the row {sequence(result.order)}, every edge points right. "
                + self.promise(result.order),
                accepted=self.picture.arrows,
            )
        if flaw is None:
            self.recorder.step(
                "result",
                "The check finds that every path u → v → w has its shortcut u → w. "
                + claim("The orientation is transitive.", "transitive-row", result.order)
                if result.transitive
                else f"{result.notes[0]} The row alone does not tell.",
                accepted=self.picture.arrows if result.transitive else (),
            )
            return
        u, v, w = flaw
        gap = claim(f"the path {arrow(flaw)}, but no edge between {names([u, w])}", "sees", u, v, w)
        fails = claim(
            "This orientation is not transitive", "transitive-row", result.order, holds=False
        )
        self.recorder.step(
            "result",
            f"The check finds {gap}. {fails}{self.consequence()}.",
            current=[*flaw, (u, v), (v, w)],
            rejected=[(u, w)],
        )

    def promise(self, order: list[int]) -> str:
        """What the theory says of the final row, before it is checked."""
        words = "If this graph has a transitive orientation at all, then this is one."
        return claim(words, "transitive-if-any", order)

    def consequence(self) -> str:
        """What follows from an orientation that is not transitive."""
        words = "the graph is not a comparability graph"
        return f", and so none is: {claim(words, 'orientable', holds=False)}"


def read_back(state: State) -> dict[str, Any]:
    return {"order": shown_order(state, "row")}
