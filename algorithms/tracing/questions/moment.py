"""What a question may draw on: the graph, the panels before a step, and the steps around it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .. import playback
from ..captions import name
from ..step import Step
from ..views.forest import shown_children
from ..views.row import shown_order
from .arcs import Arcs
from .drafts import Draft


@dataclass(frozen=True)
class FinalTree:
    """The tree in the row after the last step. A run's moments share it, so it is read once."""

    last_state: playback.State

    def children(self, members: Sequence[int]) -> list[list[int]]:
        """The vertices under each child of the node with these members. Empty if there is none."""
        wanted = sorted(members)
        for under, children in self._nodes:
            if len(under) == len(wanted) and sorted(under) == wanted:
                return children
        return []

    @cached_property
    def _nodes(self) -> list[tuple[list[int], list[list[int]]]]:
        below = shown_children(self.last_state, "row")
        leaves = _leaves_under(below)
        return [(leaves[key], [leaves[child] for child in below.get(key, ())]) for key in leaves]


def _leaves_under(below: dict[str | None, list[str]]) -> dict[str, list[int]]:
    keys = list(below[None])
    for key in keys:
        keys += below.get(key, ())
    found: dict[str, list[int]] = {}
    for key in reversed(keys):
        under = [v for child in below.get(key, ()) for v in found[child]]
        found[key] = [int(key)] if key.isdecimal() else under
    return found


@dataclass(frozen=True)
class Moment:
    """The replay just before step `index`."""

    arcs: Arcs
    steps: Sequence[Step]
    index: int
    state: playback.State
    final_tree: FinalTree

    @property
    def step(self) -> Step:
        return self.steps[self.index]

    def ahead(self) -> Iterator[Step]:
        """The steps after this one."""
        return (self.steps[i] for i in range(self.index + 1, len(self.steps)))

    def behind(self) -> Iterator[Step]:
        """The steps before this one, latest first."""
        return (self.steps[i] for i in reversed(range(self.index)))

    def table(self, panel: str, table: str) -> dict[str, Any]:
        return playback.read(self.state, panel, table)

    def written(self, panel: str, table: str) -> dict[str, Any]:
        """The entries that the step is about to write."""
        return {c.key: c.new for c in self.step.changes if (c.panel, c.table) == (panel, table)}

    def order(self, panel: str = "row") -> list[int]:
        return shown_order(self.state, panel)

    def parts(self, panel: str = "row") -> dict[str, list[int]]:
        """The vertices in each box of a row, with the boxes from left to right."""
        order, boxes = self.table(panel, "order"), self.table(panel, "part")
        return {
            key: [order[str(position)] for position in range(start, start + size)]
            for key, (start, size) in sorted(boxes.items(), key=lambda box: box[1])
        }

    def leaves(self, panel: str) -> dict[str, list[int]]:
        """The vertices under each node of a forest."""
        return _leaves_under(shown_children(self.state, panel))

    def listed(self, panel: str, list_name: str) -> list[int]:
        """The vertices in one list of a lists panel, in order."""
        items = self.table(panel, "item")
        keys = [key for key in items if items[key]["list"] == list_name]
        keys.sort(key=lambda key: items[key]["rank"])
        return [v for key in keys for v in items[key].get("vertices") or [int(key)]]

    def within(self) -> list[int]:
        """The vertices that the step does not grey out."""
        done = set(vertices_in(self.step, "done"))
        return [v for v in self.arcs.vertices if v not in done]


@dataclass(frozen=True)
class Kind:
    """A kind of question, and the pseudocode lines whose steps it may come before."""

    name: str
    lines: tuple[str, ...]
    write: Callable[[Moment], Draft | None]
    """Gives None where there is nothing worth asking."""
    most: int = 2
    """Its quota in one run."""


def vertices_in(step: Step, role: str) -> list[int]:
    return [target for target in step.focus.get(role, ()) if isinstance(target, int)]


def pairs_in(step: Step, role: str) -> list[tuple[int, int]]:
    return [target for target in step.focus.get(role, ()) if isinstance(target, tuple)]


def items_in(step: Step, role: str) -> list[str]:
    return [target for target in step.focus.get(role, ()) if isinstance(target, str)]


def quoted(step: Step, labels: Sequence[str]) -> str:
    """A step's caption, with placeholders for its vertices again."""
    caption = step.caption
    for offset, vertex in reversed(step.mentions):
        caption = caption[:offset] + name(vertex) + caption[offset + len(labels[vertex]) :]
    return caption
