"""Drawing a partition whose numbering is not the picture's."""

from collections.abc import Iterable, Sequence

from ...tracing.views.base import Key
from ...tracing.views.row import RowView


class RowWindow(RowView):
    """Writes to the panel of `row`, with positions shifted and vertices renamed."""

    def __init__(self, row: RowView) -> None:
        # The panel is declared already, so the base class must not declare it again.
        self.recorder, self.panel, self.settings = row.recorder, row.panel, row.settings
        self._rearranged = row._rearranged
        self.shift = 0
        self.names: Sequence[int] = range(len(row.recorder.graph))

    def named(self, vertices: Iterable[int]) -> list[int]:
        if (names := self.names) == range(len(names)):
            return list(vertices)
        return [names[v] for v in vertices]

    def place(self, position: int, vertex: int | None) -> None:
        super().place(position + self.shift, None if vertex is None else self.names[vertex])

    def box(self, part: Key, start: int, size: int) -> None:
        super().box(part, start + self.shift, size)

    def underline(self, key: Key, first: int, last: int, label: str, role: str) -> None:
        super().underline(key, first + self.shift, last + self.shift, label, role)

    def empty(self) -> None:
        self._rearranged.clear()
        self._clear(["order", "part", "tag", "bar"])
