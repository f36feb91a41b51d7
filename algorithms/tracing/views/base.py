"""What all views share."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count
from operator import ne
from typing import Any, ClassVar, Literal, TypedDict, Unpack

from .. import captions, playback
from ..recorder import StepRecorder

Key = int | str
_BLOCK = 128


def differing(old: Sequence[object], new: Sequence[object], start: int = 0) -> Iterator[int]:
    """The positions at which both have an item and the items differ. Equal blocks are leapt."""
    for first in range(start, min(len(old), len(new)), _BLOCK):
        was, now = old[first : first + _BLOCK], new[first : first + _BLOCK]
        if was != now:
            yield from compress(count(first), map(ne, was, now))


class Placement(TypedDict, total=False):
    place: Literal["side", "main", "strip"]
    """The left column, the wide middle, or a low band under the middle."""
    phases: Sequence[str]
    """The phases in which the panel shows. By default, all."""
    weight: float
    """Its share of the place's height, against the other panels there. By default, 1."""


class View:
    kind: ClassVar[str]
    default_place: ClassVar[str] = "main"

    def __init__(
        self, recorder: StepRecorder, panel: str, title: str, **placement: Unpack[Placement]
    ) -> None:
        self.recorder = recorder
        self.panel = panel
        self.settings: dict[str, Any] = {
            "id": panel,
            "kind": self.kind,
            "title": title,
            "place": self.default_place,
            **placement,
        }
        if "phases" in placement:
            self.settings["phases"] = list(placement["phases"])
        recorder.panels.append(self.settings)

    def retitle(self, title: str | None) -> None:
        """Show another title from now on. It may name vertices, as a caption does."""
        self._set("heading", "title", title and self._text(title))

    def _get(self, table: str, key: Key) -> Any:
        return self.recorder.get(self.panel, table, key)

    def _set(self, table: str, key: Key, value: Any) -> None:
        self.recorder.set(self.panel, table, key, value)

    def _update(self, table: str, key: Key, **fields: Any) -> None:
        """Change some fields of an entry. A field set to None is dropped."""
        merged = {**(self._get(table, key) or {}), **fields}
        for name in ("text", "note", "label", "badge"):
            if fields.get(name):
                merged[name] = self._text(fields[name])
        self._set(table, key, {name: value for name, value in merged.items() if value is not None})

    def _clear(self, tables: Iterable[str]) -> None:
        for table in tables:
            for key in list(playback.read(self.recorder.state, self.panel, table)):
                self._set(table, key, None)

    def _target(self, table: str, key: Key) -> str:
        return f"{self.panel}/{table}/{key}"

    def _text(self, text: str) -> str:
        return captions.resolve(text, self.recorder.graph.labels)[0]
