"""Isomorphism of small graphs, without NetworkX, which the playground does not have."""

from collections import Counter
from collections.abc import Sequence

from .._core import IndexedGraph


def are_isomorphic(first: IndexedGraph, second: IndexedGraph) -> bool:
    """Of their stored lists. Both graphs are coloured as one, and a match must keep the colours."""
    n = len(first)
    if sorted(map(len, first.adjacency)) != sorted(map(len, second.adjacency)):
        return False
    rows = [*first.adjacency, *([n + w for w in row] for row in second.adjacency)]

    def can_match(colours: list[int]) -> bool:
        colours = _refined(colours, rows)
        sizes = Counter(colours[:n])
        if sizes != Counter(colours[n:]):
            return False
        v = next((v for v in range(n) if sizes[colours[v]] > 1), None)
        return v is None or any(
            can_match([-1 if u in (v, w) else colour for u, colour in enumerate(colours)])
            for w in range(n, 2 * n)
            if colours[w] == colours[v]
        )

    return can_match([0] * (2 * n))


def _refined(colours: list[int], rows: Sequence[Sequence[int]]) -> list[int]:
    """Split the colours until vertices of one colour have the same colours on their arcs."""
    while True:
        arcs: list[list[tuple[str, int]]] = [[] for _ in rows]
        for v, row in enumerate(rows):
            for w in row:
                arcs[v].append(("to", colours[w]))
                arcs[w].append(("from", colours[v]))
        names: dict[object, int] = {}
        finer = [
            names.setdefault((colour, *sorted(seen)), len(names))
            for colour, seen in zip(colours, arcs, strict=True)
        ]
        if len(names) == len(set(colours)):
            return finer
        colours = finer
