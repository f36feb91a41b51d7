"""The graph of a run, with the facts and phrases that questions need."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import combinations

from ...core.bitsets import bits_of
from ...core.graph import IndexedGraph
from ..captions import name


class Arcs:
    """The graph that is meant, however its lists are stored."""

    def __init__(self, graph: IndexedGraph, successors: Sequence[int]) -> None:
        self.graph = graph
        self.vertices = range(len(graph))
        self._successors = successors

    @cached_property
    def directed(self) -> bool:
        """Complemented lists may be stored as arcs and still stand for an undirected graph."""
        if not self.graph.complemented:
            return self.graph.directed
        return any(self.has(u, v) != self.has(v, u) for u, v in combinations(self.vertices, 2))

    def has(self, u: int, v: int) -> bool:
        return bool(self._successors[u] >> v & 1)

    def between(self, u: int, v: int) -> tuple[bool, bool]:
        return self.has(u, v), self.has(v, u)

    def reachable(self, source: int, backwards: bool = False) -> set[int]:
        found, rest = [source], set(self.vertices) - {source}
        for u in found:
            reached = {v for v in rest if (self.has(v, u) if backwards else self.has(u, v))}
            rest -= reached
            found += reached
        return set(found)

    def splitter(
        self, members: Sequence[int], among: Iterable[int] | None = None
    ) -> tuple[int, int, int] | None:
        """A vertex outside the set, and two members that it tells apart."""
        inside, split = bits_of(members), 0
        for y in members:
            split |= self._successors[y] ^ self._successors[members[0]]
        for z in self.vertices if among is None else among:
            if not inside >> z & 1 and (
                split >> z & 1 or self._successors[z] & inside not in (0, inside)
            ):
                seen = self.between(z, members[0])
                return z, members[0], next(y for y in members if self.between(z, y) != seen)
        return None

    def relation(self, u: int, v: int) -> str:
        """What u is to v, as the rest of a sentence that begins with u."""
        if not self.directed:
            return f"is {'' if self.has(u, v) else 'not '}adjacent to {name(v)}"
        return {
            (True, True): f"has arcs to and from {name(v)}",
            (True, False): f"has an arc to {name(v)}",
            (False, True): f"has an arc from {name(v)}",
            (False, False): f"has no arc to or from {name(v)}",
        }[self.between(u, v)]

    def view_of_pair(self, z: int, x: int, y: int) -> str:
        """How z sees x and y, as a sentence without its full stop."""
        alike = self.between(z, x) == self.between(z, y)
        if self.directed:
            joint = "and likewise" if alike else "but"
            return f"{name(z)} {self.relation(z, x)}, {joint} it {self.relation(z, y)}"
        if alike:
            both = "both {} and {}" if self.has(z, x) else "neither {} nor {}"
            return f"{name(z)} is adjacent to {both.format(name(x), name(y))}"
        seen, unseen = (x, y) if self.has(z, x) else (y, x)
        return f"{name(z)} is adjacent to {name(seen)} but not to {name(unseen)}"
