"""The row panel: an ordered partition as tiles in boxes, with brackets and a forest above it."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Unpack

from .. import playback
from ..recorder import StepRecorder
from .base import Key, Placement, differing
from .forest import ForestView


class RowView(ForestView):
    """The tiles are the forest's leaves, so its nodes stand over the tiles that they hold."""

    kind = "row"

    def __init__(
        self, recorder: StepRecorder, panel: str, title: str, **placement: Unpack[Placement]
    ) -> None:
        super().__init__(recorder, panel, title, **placement)
        self._rearranged: list[int] = []
        """The row as `rearrange` left it. Empty once a tile has been placed by itself."""

    def place(self, position: int, vertex: int | None) -> None:
        self._rearranged.clear()
        self._set("order", position, vertex)

    def arrange(self, vertices: Iterable[int], start: int = 0) -> None:
        for position, vertex in enumerate(vertices, start):
            self.place(position, vertex)

    def rearrange(self, order: Sequence[int]) -> Sequence[int]:
        """Show the whole row in this order. Returns the positions that had to be written."""
        keys, shown = _positions(len(order)), self._rearranged
        moved = list(differing(shown, order)) if len(shown) == len(order) else range(len(order))
        self.recorder.set_all(self.panel, "order", {keys[p]: order[p] for p in moved})
        shown[:] = order
        return moved

    def box(self, part: Key, start: int, size: int) -> None:
        """Draw a box around a stretch of tiles. Boxes do not overlap."""
        self._set("part", part, [start, size])

    def unbox(self, part: Key) -> None:
        self._set("part", part, None)
        self.tag(part, None)

    def tag(self, part: Key, text: str | None) -> None:
        """Write a few characters under a box."""
        self._set("tag", part, text and self._text(text))

    def bracket(self, first: int, last: int, count: int = 1) -> None:
        """Open a bracket before one position and close one after another. -1 takes them away."""
        for table, position in (("open", first), ("close", last)):
            self._set(table, position, (self._get(table, position) or 0) + count or None)

    def underline(self, key: Key, first: int, last: int, label: str, role: str) -> None:
        """Draw a labelled bar under a stretch of tiles."""
        self._update("bar", key, span=[first, last - first + 1], label=label, role=role)

    def clear_underlines(self) -> None:
        self._clear(["bar"])

    def clear_boxes(self) -> None:
        self._clear(["part", "tag"])

    def part(self, part: Key) -> str:
        """The box as a target of a step's focus."""
        return self._target("part", part)

    def opening(self, position: int) -> str:
        """The outermost bracket that opens before a position, as a target."""
        return self._target("open", position)

    def closing(self, position: int) -> str:
        return self._target("close", position)


@lru_cache(maxsize=4)
def _positions(count: int) -> list[str]:
    return [str(position) for position in range(count)]


def shown_order(state: playback.State, panel: str) -> list[int]:
    """The vertices of a row panel, from left to right."""
    order = playback.read(state, panel, "order")
    return [order[position] for position in sorted(order, key=int)]
