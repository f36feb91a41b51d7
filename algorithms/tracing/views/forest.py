"""The forest panel: search forests, decomposition trees and trees on their way there."""

from collections.abc import Iterable, Mapping
from itertools import count, filterfalse
from typing import Any, TypedDict, Unpack

from ...core.tree import Tree
from .. import playback
from ..recorder import StepRecorder
from .base import Key, Placement, View


class NodeLook(TypedDict, total=False):
    kind: str | None
    """"prime", "series", "parallel" or "linear", once it is known."""
    label: str | None
    """Shown where there is no kind."""
    note: str | None
    role: str | None
    members: list[int] | None
    """The vertices that a node with no children stands for."""
    span: list[int] | None
    """Over a row only: the start and size of the stretch that a childless node stands for."""


_BLANK = NodeLook(kind=None, label=None, note=None, role=None, members=None, span=None)


class ForestView(View):
    """A node keyed by an int is that vertex. Any other node has a string key, such as "n3".

    Siblings, and roots, stand in order of rank. A node that is given none goes last.

    The view knows the tree that it shows, so a story needs no copy. Either edit it node by node
    and ask it what is where, or tell `redraw` whose children have changed.
    """

    kind = "forest"

    def __init__(
        self, recorder: StepRecorder, panel: str, title: str, **placement: Unpack[Placement]
    ) -> None:
        super().__init__(recorder, panel, title, **placement)
        self._next_rank = 0
        self._parents: dict[Key, Key | None] = {}
        self._ranks: dict[Key | None, dict[Key, float]] = {}
        """The children of each node, and under None the roots, with their ranks."""
        self._looks: dict[Key, NodeLook] = {}

    def mark(self, node: Key, **look: Unpack[NodeLook]) -> None:
        """Add a node, or change how it looks."""
        self._looks.pop(node, None)
        self._update("node", node, **look)

    def attach(self, node: Key, parent: Key | None, rank: float | None = None) -> None:
        """Put a node under `parent`, or make it a root. It is added if it is new."""
        if self._get("node", node) is None:
            self._set("node", node, {})
        if rank is None:
            rank = self._next_rank = self._next_rank + 1
        self._unlink(node)
        self._parents[node] = parent
        self._ranks.setdefault(parent, {})[node] = rank
        self._set("link", node, [None if parent is None else str(parent), rank])

    def adopt(self, parent: Key, children: Iterable[Key]) -> None:
        for child in children:
            self.attach(child, parent)

    def move(self, nodes: Iterable[Key], parent: Key | None) -> None:
        """Like `adopt`, but quicker, for nodes that are all attached already."""
        ranks = dict(zip(nodes, count(self._next_rank + 1)))
        self._next_rank += len(ranks)
        for node in ranks:
            del self._ranks[self._parents[node]][node]
        self._parents.update(dict.fromkeys(ranks, parent))
        self._ranks.setdefault(parent, {}).update(ranks)
        above = None if parent is None else str(parent)
        links = {str(node): [above, rank] for node, rank in ranks.items()}
        self.recorder.set_all(self.panel, "link", links)

    def remove(self, node: Key) -> None:
        """Take a node away. Its children must be attached elsewhere, or removed too."""
        self._unlink(node)
        self._looks.pop(node, None)
        self._set("node", node, None)
        self._set("link", node, None)

    def clear(self) -> None:
        for known in (self._parents, self._ranks, self._looks):
            known.clear()
        self._clear(["node", "link"])

    def redraw(self, families: Mapping[Key | None, Mapping[Key, float]]) -> None:
        """Give each of these nodes just these children, with these ranks. None has the roots.

        Only differences are written, so steady ranks keep a trace small. A child that gets no
        other parent goes, with all that is left below it.
        """
        dropped: list[tuple[Key, Key | None]] = []
        for parent, ranks in families.items():
            before = self._ranks.setdefault(parent, {})
            for child in [child for child, rank in ranks.items() if before.get(child) != rank]:
                self.attach(child, parent, ranks[child])
            if len(before) > len(ranks):
                dropped += [(child, parent) for child in filterfalse(ranks.__contains__, before)]
        for gone, parent in dropped:
            if self._parents[gone] == parent:
                dropped += [(child, gone) for child in self._ranks.get(gone, ())]
                self.remove(gone)

    def restyle(self, node: Key, look: NodeLook) -> None:
        """Give a node this look and nothing else, whereas `mark` adds to the look that it has."""
        if self._looks.get(node) != look:
            self.mark(node, **(_BLANK | look))
            self._looks[node] = look

    def kind_of(self, node: Key) -> str | None:
        return (self._get("node", node) or {}).get("kind")

    def children_of(self, node: Key | None) -> list[Key]:
        """From left to right. The children of None are the roots."""
        ranks = self._ranks.get(node, {})
        return sorted(ranks, key=ranks.__getitem__)

    def degree(self, node: Key) -> int:
        return len(self._ranks.get(node, ()))

    def parent_of(self, node: Key) -> Key | None:
        return self._parents[node]

    def path_to_root(self, node: Key) -> list[Key]:
        path = [node]
        while (parent := self._parents.get(path[-1])) is not None:
            path.append(parent)
        return path

    def leaves_of(self, node: Key | None) -> list[int]:
        """The vertices at or below a node, from left to right."""
        leaves, pending = [], [node]
        while pending:
            if isinstance(node := pending.pop(), int):
                leaves.append(node)
            else:
                pending += reversed(self.children_of(node))
        return leaves

    def node(self, node: Key) -> str:
        """The node as a target of a step's focus."""
        return self._target("node", node)

    def _unlink(self, node: Key) -> None:
        if node in self._parents:
            del self._ranks[self._parents.pop(node)][node]


def ranked(children: Iterable[Key]) -> dict[Key, float]:
    """Siblings for `redraw`, in the order given."""
    return dict(zip(children, count()))


def shown_children(state: playback.State, panel: str) -> dict[str | None, list[str]]:
    """The keys under each node of a forest or row panel, in order. The roots are under None."""
    links = playback.read(state, panel, "link")
    children: dict[str | None, list[str]] = {None: []}
    for key in sorted(
        playback.read(state, panel, "node"), key=lambda k: links.get(k, [None, 0])[1]
    ):
        children.setdefault(links.get(key, [None])[0], []).append(key)
    return children


def shown_tree(state: playback.State, panel: str) -> Tree | None:
    """The one decomposition tree that a forest or row panel shows."""
    children = shown_children(state, panel)
    nodes: dict[str, Any] = playback.read(state, panel, "node")
    roots = children[None] or [str(v) for v in playback.read(state, panel, "order").values()]
    if not roots:
        return None
    (root,) = roots
    top_down = [root]
    for key in top_down:
        top_down.extend(children.get(key, ()))
    built: dict[str, Tree] = {}
    for key in reversed(top_down):
        below = [built[child] for child in children.get(key, ())]
        built[key] = Tree(nodes[key]["kind"], below) if below else Tree.leaf(int(key))
    return built[root]
