"""A cotree in O(n + m), one vertex at a time: McConnell and Spinrad 1999, §3 and Lemma 45."""

from typing import Protocol

from ...core.graph import IndexedGraph
from ...core.tree import Tree
from ...core.work import Work
from ...decomposition.p4_tree.cotrees import Cotrees


class InsertionEvents(Protocol):
    def queued(self, turns: list[int]) -> None: ...
    def inserted(self, x: int, forest: Cotrees, top: int) -> None: ...
    def refused(self, x: int) -> None: ...


def cotree_or_p4(
    graph: IndexedGraph, work: Work, events: InsertionEvents | None
) -> tuple[Tree | None, list[int] | None]:
    """Vertices come by rising degree, so that each one's list pays for its insertion."""
    n = len(graph)
    by_degree: list[list[int]] = [[] for _ in range(n)]
    for v, row in enumerate(graph.adjacency):
        by_degree[len(row)].append(v)
    work.count += 2 * n + graph.arc_count
    forest = Cotrees(n, work)
    top = forest.new_top()
    is_in = [False] * n
    turns = [v for bucket in by_degree for v in bucket]
    if events is not None:
        events.queued(turns)
    for x in turns:
        if path := forest.insert(top, x, [w for w in graph.adjacency[x] if is_in[w]]):
            if events is not None:
                events.refused(x)
            return None, list(path)
        is_in[x] = True
        if events is not None:
            events.inserted(x, forest, top)
    return _as_tree(forest, top, n), None


def _as_tree(forest: Cotrees, top: int, n: int) -> Tree | None:
    """Climbing from each vertex in turn lists all children in starting order, without a sort."""
    trees = {v: Tree.leaf(v) for v in range(n)}
    children: dict[int, list[Tree]] = {top: []}
    for node in range(n):
        while (above := forest.parent[node]) not in children:
            trees[above], children[above] = Tree(forest.kind[above]), [trees[node]]
            node = above
        children[above].append(trees[node])
    roots = children.pop(top)
    for node, below in children.items():
        trees[node].children = tuple(below)
    return roots[0] if roots else None
