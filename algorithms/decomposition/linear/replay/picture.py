"""Drawing the open calls of LINEAR, one inside another, as a single row of trees and boxes."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import chain, filterfalse
from typing import NamedTuple

from ....core.tree import Kind
from ....tracing.captions import braces, name
from ....tracing.claims import WHOLE_GRAPH, Scope
from ....tracing.recorder import StepRecorder
from ....tracing.step import Target
from ....tracing.views.base import Key, differing
from ....tracing.views.forest import NodeLook, ranked
from ....tracing.views.row import RowView
from ..forest import NONE, Layer, OrderedForest, Side
from .costs import LinearAccounts
from .script import RECURSION

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
ARROWS: dict[Side | None, str] = {"left": "◀", "right": "▶"}


def layer_name(index: int) -> str:
    return f"N{index}".translate(_SUBSCRIPTS)


def within(scope: Scope, sentence: str) -> str:
    """A sentence that is true in a scope, and says so unless that is the whole graph."""
    scoped = f"{scope.words}, {sentence}" if scope.words else sentence
    return scoped[0].upper() + scoped[1:]


@cache
def _look(kind: Kind, mark: Side | None) -> NodeLook:
    return NodeLook(kind=None if kind == "leaf" else kind, note=ARROWS.get(mark))


class Box(NamedTuple):
    """Trees that stand side by side. With no key, no box is drawn around them."""

    roots: list[int]
    key: str | None = None
    tag: str | None = None
    is_bare: bool = False
    """Whether its roots are known to be unmarked leaves, which need no looking into."""


@dataclass
class OpenCall:
    vertices: set[int]
    unreached: dict[int, None]
    next_layer: Mapping[int, list[int]]
    components: list[int] = field(default_factory=list)
    pivot: int = NONE
    layers: list[tuple[Layer, int]] = field(default_factory=list)
    """The finished layers, each with its tree."""
    boxes: list[Box] = field(default_factory=list)
    """A box for each of those."""
    merging: list[Box] | None = None
    """What stands in place of the pivot and its layers, once they are being merged."""

    def layer_box(self, index: int, roots: list[int], owner: str = "") -> Box:
        return Box(roots, f"layer{self.pivot}-{index}", layer_name(index) + owner)


class Picture:
    """Each step lists the boxes afresh, and looks into only the trees that have changed."""

    def __init__(self, recorder: StepRecorder, forest: OrderedForest) -> None:
        self.recorder = recorder
        self.forest = forest
        self.row = RowView(recorder, "row", "Ordered list of trees")
        self.calls: list[OpenCall] = []
        self.accounts = LinearAccounts(recorder)
        self.sides_told = False
        self._parents: list[int] = []
        self._marks: dict[int, Side] = {}
        self._remarked: set[int] = set()
        self._keys: list[Key] = []
        self._leaves: dict[int, list[int]] = {}
        """Of the inner nodes that are on show and unchanged."""
        self._boxes: list[Box] = []
        self._starts = [0]
        """Where each box starts in `_order`, and where the last one ends."""
        self._spans: dict[str, tuple[int, int, str | None]] = {}
        self._touched = False
        self._order: list[int] = []
        self._place: dict[int, int] = {}
        self._tops: list[int] = []
        self._lit: Iterable[int] | None = None
        self._dimmed: list[int] = []

    def step(
        self,
        line: str,
        caption: str,
        *,
        phase: str = RECURSION,
        detail: bool = False,
        within: Iterable[int] | None = None,
        **focus: Iterable[Target],
    ) -> None:
        """Close a step of the innermost call, dimming all that is not `within` (by default, it).

        A `detail` lies one level deeper, so that its phase can be stepped over. The scrubber shows
        the phases of the outermost call.
        """
        level = len(self.calls) - 1
        self.recorder.depth = level + detail
        self.recorder.phase = RECURSION if level else phase
        self._draw()
        self.accounts.settle()
        if (lit := self.calls[-1].vertices if within is None else within) is not self._lit:
            self._lit, self._dimmed = lit, self.recorder.outside(lit)
        self.recorder.step(line, caption, done=self._dimmed, **focus)

    def leaves(self, *roots: int) -> list[int]:
        """From left to right."""
        leaves, pending = [], list(reversed(roots))
        while pending:
            node = pending.pop()
            if node < self.forest.n:
                leaves.append(node)
            else:
                pending += reversed(self.forest.children[node])
        return leaves

    def words(self, *roots: int) -> str:
        """A vertex's name, or the set of leaves."""
        leaves = self.leaves(*roots)
        return braces(leaves) if len(leaves) > 1 else name(leaves[0])

    def listed(self, roots: Iterable[int]) -> str:
        """`a, {b, c} and d`, cut short where it would crowd a caption."""
        trees = list(roots)
        shown: list[str] = []
        named = 0
        for root in trees:
            named += len(self.leaves(root))
            if shown and named > 9:
                shown.append(f"{len(trees) - len(shown):,} more")
                break
            shown.append(self.words(root))
        return f"{', '.join(shown[:-1])} and {shown[-1]}" if len(shown) > 1 else shown[0]

    def scope(self, vertices: Collection[int] | None = None) -> Scope:
        """The subgraph that a caption speaks of: the innermost call's, or one component of it."""
        whole, is_nested = self.calls[-1].vertices, len(self.calls) > 1
        if vertices is not None and len(vertices) < len(whole):
            return Scope("within this component" + " of the layer" * is_nested, sorted(vertices))
        return Scope("within this layer", sorted(whole)) if is_nested else WHOLE_GRAPH

    def target(self, node: int) -> str:
        return self.row.node(self._key(node))

    def module(self, root: int) -> list[Target]:
        """A tree's root and leaves, as targets."""
        return [self.target(root), *self.leaves(root)] if root >= self.forest.n else [root]

    def touch(self, node: int) -> None:
        """Have a node and its ancestors drawn again."""
        self._touched = True
        while self._leaves.pop(node, None):
            node = self._parents[node]

    def _key(self, node: int) -> Key:
        return node if node < self.forest.n else f"n{node}"

    def _layout(self) -> list[Box]:
        """Each call stands where its layer belongs in the list of the call around it."""
        left: list[Box] = []
        right: list[Box] = []
        for level, call in enumerate(self.calls):
            before, after = self._around_inner_call(call, level)
            left += [Box(list(call.components)), *before]
            rest = list(filterfalse(call.next_layer.__contains__, call.unreached))
            tag = "unreached" if len(rest) > 1 else "rest"  # one tile has no room for more
            right += [Box(rest, f"rest{level}", tag, is_bare=True), *reversed(after)]
        return [box for box in left + right[::-1] if box.roots]

    def _around_inner_call(self, call: OpenCall, level: int) -> tuple[list[Box], list[Box]]:
        if call.merging is not None or call.pivot == NONE:
            return call.merging or [], []
        calling = level < len(self.calls) - 1
        owner = f" of {name(call.pivot)}" if calling else ""
        pivot = Box([call.pivot], f"pivot{call.pivot}", "pivot")
        done = call.boxes
        if calling:
            done = [Box(roots, key, f"{tag}{owner}") for roots, key, tag, _ in done]
        following = call.layer_box(len(done) + calling, list(call.next_layer), owner)
        if done:
            return [done[0], pivot, *done[1:]], [following]
        return ([], [pivot, following]) if calling else ([following, pivot], [])

    def _draw(self) -> None:
        """While the trees stay the same, the boxes before the first that differs are kept."""
        changed = self._note_changes()
        old, boxes = self._boxes, self._layout()
        kept = 0 if changed else next(differing(old, boxes), min(len(old), len(boxes)))
        if kept == len(old) == len(boxes):
            return
        listed = chain(*(box.roots for box in boxes if not box.is_bare))
        n, marks = self.forest.n, self._marks
        tops = [root for root in listed if root >= n or root in marks]
        stale = self._list_leaves(tops)
        del self._order[self._starts[kept] :], self._starts[kept + 1 :]
        staying = {box.key for box in boxes[kept:]}
        for _, key, _, _ in old[kept:]:
            if key is not None and key not in staying:
                self.row.unbox(key)
        spans = {}
        for roots, key, tag, is_bare in boxes[kept:]:
            start = len(self._order)
            self._order += roots if is_bare else self._leaves_under(roots)
            self._starts.append(len(self._order))
            if key is not None:
                spans[key] = span = start, len(self._order) - start, tag
                if self._spans.get(key) != span:
                    self.row.box(key, *span[:2])
                    self.row.tag(key, tag)
        self._boxes, self._spans = boxes, spans
        self._place.update((self._order[p], p) for p in self.row.rearrange(self._order))
        if changed or tops != self._tops:
            self._draw_trees(tops, stale)

    def _note_changes(self) -> bool:
        """Touch each node whose children, or their marks, are not as they were drawn."""
        parents, marks = self.forest.parent, self.forest.mark
        if parents == self._parents and marks == self._marks and not self._touched:
            return False
        if marks != self._marks:
            self._remarked = {node for node, _ in marks.items() ^ self._marks.items()}
        self._parents += [NONE] * (len(parents) - len(self._parents))
        for node in [*differing(self._parents, parents), *self._remarked]:
            self.touch(self._parents[node])
            self.touch(parents[node])
        self._parents, self._marks, self._touched = list(parents), dict(marks), False
        return True

    def _list_leaves(self, tops: list[int]) -> dict[int, list[int]]:
        """Bring `_leaves` up to date. Returns the children of each node that was not."""
        forest, stale = self.forest, {}
        pending = list(filterfalse(self._leaves.__contains__, tops))
        for node in pending:
            if node >= forest.n:
                stale[node] = list(forest.children[node])
                pending += filterfalse(self._leaves.__contains__, stale[node])
        for node, children in reversed(stale.items()):
            self._leaves[node] = self._leaves_under(children)
        return stale

    def _draw_trees(self, tops: list[int], stale: dict[int, list[int]]) -> None:
        """A root's rank is its place in the row, which a new root beside it leaves as it is."""
        kind, mark = self.forest.kind, self.forest.mark
        place, leaves, keys = self._place, self._leaves, self._keys
        keys += map(self._key, range(len(keys), len(kind)))
        families: dict[Key | None, dict[Key, float]] = {
            None: {keys[top]: place[leaves[top][0] if top in leaves else top] for top in tops}
        }
        for node, children in stale.items():
            families[keys[node]] = ranked(map(keys.__getitem__, children))
        self.row.redraw(families)
        settled = set(self._tops) - self._remarked
        for node in chain(filterfalse(settled.__contains__, tops), stale, *stale.values()):
            self.row.restyle(keys[node], _look(kind[node], mark.get(node)))
        self._tops, self._remarked = tops, set()

    def _leaves_under(self, roots: list[int]) -> list[int]:
        leaves: list[int] = []
        for root in roots:
            leaves += self._leaves.get(root) or (root,)
        return leaves
