"""The stacks panel: complement stacks as their real lists, under the one stack they stand for."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Unpack

from .. import playback
from ..costs import Cost
from ..recorder import StepRecorder
from .base import Placement, View

CREDITS = Cost(
    "credits",
    "Initstack gives each vertex a credit, Cpush brings one for each vertex that it spares, and "
    "Push and Pop one for each that they take from T. Every vertex that a Cpush sweeps, or "
    "that is eliminated from outside T, spends one.",
    "credits",
    "Dahlhaus, Gustedt, McConnell 2002, §6.1",
)


class StacksView(View):
    """One column for each complement stack. The player derives the logical stack from them."""

    kind = "stacks"

    def __init__(
        self, recorder: StepRecorder, panel: str, title: str, **placement: Unpack[Placement]
    ) -> None:
        super().__init__(recorder, panel, title, **placement)
        self.columns: list[StackColumn] = []
        self.on_marked: Callable[[], None] | None = None
        """Called inside each Cpush, when X is marked and nothing has moved yet."""

    def column(self, label: str, vertices: Sequence[int], owner: int = 0) -> "StackColumn":
        """Add a column. Element x is drawn as `vertices[x]`. Columns of one owner share an R."""
        self._set("column", len(self.columns), {"label": label, "owner": owner})
        self.columns.append(StackColumn(self, len(self.columns), vertices, owner, label))
        return self.columns[-1]

    def clear(self) -> None:
        self.columns = []
        self._clear(["column", "entry", "interval"])


class StackColumn:
    """What one complement stack reports to."""

    def __init__(
        self, view: StacksView, number: int, vertices: Sequence[int], owner: int, label: str
    ) -> None:
        self._view = view
        self._number = number
        self._vertices = vertices
        self._owner = owner
        self._moves = 0
        self._payer = f"the stack: {label}" if label else "the stack"
        self._earned = self._spent = 0

    def move(self, x: int, to: str, time: int) -> None:
        """Put an element on top of the list L, A, T or B. Time 0 stands for no timestamp."""
        self._moves += 1
        self._view._update("entry", self._key(x), list=to, rank=self._moves, time=time or None)

    def remove(self, x: int) -> None:
        self._view._set("entry", self._key(x), None)

    def mark(self, elements: Iterable[int]) -> None:
        for x in elements:
            self._view._update("entry", self._key(x), marked=True)
        if self._view.on_marked is not None:
            self._view.on_marked()

    def unmark(self, elements: Iterable[int]) -> None:
        for x in elements:
            self._view._update("entry", self._key(x), marked=None)

    def stamp(self, time: int) -> None:
        """Set the one timestamp of T."""
        self._view._update("column", self._number, time=time)

    def account(self, earned: int, spent: int) -> None:
        self._view._update("column", self._number, earned=earned, spent=spent)
        ledger = self._view.recorder.ledger(CREDITS)
        ledger.grant(self._payer, earned - self._earned, "The operation brings its own credits.")
        ledger.charge(self._payer, spent - self._spent, "Each vertex swept or eliminated pays one.")
        self._earned, self._spent = earned, spent

    def add_interval(self, height: int, time: int) -> None:
        self._view._set("interval", f"{self._owner},{height}", [time, self._number])

    def drop_interval(self, height: int) -> None:
        self._view._set("interval", f"{self._owner},{height}", None)

    def _key(self, x: int) -> str:
        return f"{self._number},{self._vertices[x]}"


def shown_stack(state: playback.State, panel: str) -> list[list[int]]:
    """The logical stack, from the top: for each timestamp, the vertices that bear it, sorted."""
    columns = playback.read(state, panel, "column")
    latest: dict[int, int] = {}
    for key, entry in playback.read(state, panel, "entry").items():
        column, vertex = key.split(",")
        if entry["list"] != "L":
            time = (columns[column] if entry["list"] == "T" else entry)["time"]
            latest[int(vertex)] = max(time, latest.get(int(vertex), 0))
    from_top = sorted(latest, key=lambda v: (-latest[v], v))
    return [list(alike) for _, alike in groupby(from_top, key=latest.__getitem__)]
