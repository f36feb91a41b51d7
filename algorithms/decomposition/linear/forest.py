"""The algorithm's one data structure: an ordered list of trees whose nodes can be marked."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, TypeAlias

from ...core.tree import Kind, Tree

Side: TypeAlias = Literal["left", "right"]

Layer: TypeAlias = Mapping[int, Sequence[int]]
"""The vertices at one distance from the pivot, each with its neighbours one step nearer."""

NONE = -1
"""The parent of a root, and what stands beyond both ends of the list."""


class OrderedForest:
    """Nodes are numbers: the vertices 0..n-1 are the leaves, and inner nodes follow.

    All the calls of the recursion keep their trees here. The list belongs to the call that is
    merging its layers, and only one does so at a time.
    """

    def __init__(self, n: int) -> None:
        self.n = n
        self.kind: list[Kind] = ["leaf"] * n
        self.parent = [NONE] * n
        self.children: list[dict[int, None]] = [{}] * n
        """Ordered sets, so a child leaves in O(1). The leaves share one that stays empty."""
        self.mark: dict[int, Side] = {}
        """The side to which promotion will move a node, out from under its parent."""
        self._before: dict[int, int] = {}
        self._after: dict[int, int] = {}

    def unite(self, kind: Kind, roots: Iterable[int]) -> int:
        """Put trees under a new node, and return it."""
        node, parent = len(self.kind), self.parent
        children = dict.fromkeys(roots)
        for child in children:
            parent[child] = node
        self.kind.append(kind)
        self.children.append(children)
        parent.append(NONE)
        return node

    def pieces(self, kind: Kind, root: int) -> Iterable[int]:
        """What a tree gives to a series or parallel node: its children, if it is one too."""
        return self.children[root] if self.kind[root] == kind else (root,)

    def attach(self, root: int, parent: int) -> None:
        self.parent[root] = parent
        self.children[parent][root] = None

    def detach(self, nodes: Iterable[int], parent: int) -> None:
        siblings = self.children[parent]
        for node in nodes:
            del siblings[node]
            self.parent[node] = NONE

    def line_up(self, roots: Iterable[int]) -> None:
        """Start a new list."""
        ring = [NONE, *roots, NONE]
        self._after = dict(pairwise(ring))
        self._before = dict(pairwise(reversed(ring)))

    def insert(self, root: int, side: Side, beside: int) -> None:
        before, after = self._before, self._after
        left, right = (before[beside], beside) if side == "left" else (beside, after[beside])
        after[left] = before[right] = root
        before[root], after[root] = left, right

    def prune(self, root: int) -> int:
        """Delete a root with under two children. Return what stands in its place, or NONE."""
        children = self.children[root]
        if len(children) > 1:
            return root
        heir = next(iter(children), NONE)
        if heir != NONE:
            self.parent[heir] = NONE
            self.insert(heir, "left", root)
        children.clear()
        self.mark.pop(root, None)
        left, right = self._before.pop(root), self._after.pop(root)
        self._after[left], self._before[right] = right, left
        return heir

    def roots(self) -> list[int]:
        """The list, from left to right."""
        roots, after = [], self._after
        root = after[NONE]
        while root != NONE:
            roots.append(root)
            root = after[root]
        return roots

    def subtree(self, node: int) -> list[int]:
        """A node and all below it, each before its children."""
        nodes, children = [node], self.children
        for above in nodes:
            nodes += children[above]
        return nodes

    def first_leaf(self, node: int) -> int:
        while node >= self.n:
            node = next(iter(self.children[node]))
        return node

    def to_tree(self, root: int) -> Tree:
        """The tree at the end, which holds every vertex."""
        trees = [Tree("leaf", (), v) for v in range(self.n)]
        trees += map(Tree, self.kind[self.n :])
        for node in range(self.n, len(trees)):
            trees[node].children = tuple(map(trees.__getitem__, self.children[node]))
        return trees[root]
