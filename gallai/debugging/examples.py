"""Find me an example: small graphs on which chosen things happen.

A search is a fixed list of attempts. Each depends only on its number, the seed and the examples so
far, so a search can be put down and taken up again, and gives the same graphs on any machine.
"""

from __future__ import annotations

import time
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import combinations, permutations
from random import Random
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from .._core import IndexedGraph, OptionError, counted, find_algorithm
from ..graphs.document import GraphDocument
from ..graphs.networkx_graphs import to_networkx
from ..inputs.small_graphs import graphs_on
from .isomorphism import are_isomorphic
from .specimens import random_graph
from .wishes import Wish

if TYPE_CHECKING:
    import networkx as nx

# A traced run takes about 2 ms, so these keep a usual search under two seconds.
_FIRST_LOOK, _POLISH, _LAST_LOOK = 90, 120, 4_000
_FEW, _MANY, _THOROUGH = 64, 1_024, 32_768
"""Every graph of a size is tried in every order if they number at most this: at once, when too few
examples have turned up, or on request."""
_SHOWN_VERTICES, _SHOWN_TRIES = 6, 30


class Example(NamedTuple):
    graph: IndexedGraph
    step: int
    """Where its run has shown all that was asked."""


class _Stage(NamedTuple):
    kind: Literal["every order", "every shape", "random", "polish", "last look"]
    attempts: int
    vertices: int = 0
    only_if_short: bool = False


@dataclass
class ExampleSearch:
    wish: Wish
    found: list[Example] = field(default_factory=list)
    """Pairwise non-isomorphic, with the smallest first."""
    position: int = 0
    """How many attempts have been made or passed over."""
    tried: int = 0
    covered: list[int] = field(default_factory=list)
    """The sizes at which every graph was tried in every order."""

    @property
    def share_done(self) -> float:
        return self.position / sum(stage.attempts for stage in self._stages)

    def go_on(self, seconds: float = float("inf")) -> None:
        """Until the search is over, or for about so long."""
        deadline, start = time.monotonic() + seconds, 0
        for stage in self._stages:
            end = start + stage.attempts
            while self.position < end:
                if self._can_skip(stage):
                    self.position = end
                    break
                self._try(self._candidate(stage, self.position - start))
                self.position += 1
                if self.position == end and stage.kind == "every order":
                    self.covered.append(stage.vertices)
                if time.monotonic() >= deadline:
                    return
            start = end

    def verdict(self) -> str:
        """What was found, and how much of it is proven."""
        wish, found = self.wish, self.found
        noun = "digraph" if wish.wants_digraphs else "graph"
        plain = " with plain lists" if self._takes_marks else ""
        gap = wish.min_vertices
        while gap in self.covered:
            gap += 1
        told = []
        if len(found) < wish.count:
            told.append(f"Found {len(found)} of {wish.count} in {counted(self.tried, 'run')}.")
            if gap > wish.max_vertices:
                more = "other" if found else "such"
                return f"{told[0]} There is no {more} {noun}{plain}: all were tried in every order."
            told.append("More may exist." if found else "One may still exist.")
        if not found:
            return " ".join(told)
        least = len(found[0].graph)
        first = f"The first has {counted(least, 'vertex', 'vertices')}"
        if least == wish.min_vertices:
            told.append(f"{first}, the fewest that were asked for.")
        elif least <= gap:
            floor = f" of {wish.min_vertices} or more vertices" if wish.min_vertices > 1 else ""
            told.append(
                f"{first}. No smaller {noun}{floor}{plain} will do: all were tried in every order."
            )
        else:
            told.append(
                f"{first}. It is not proven smallest, as not every {noun} on "
                f"{counted(gap, 'vertex', 'vertices')} was tried in every order."
            )
        return " ".join(told)

    @cached_property
    def _takes_marks(self) -> bool:
        return find_algorithm(self.wish.algorithm).keeps_complemented

    @cached_property
    def _stages(self) -> list[_Stage]:
        wish = self.wish
        early, late = [], []
        for n in range(wish.min_vertices, wish.max_vertices + 1):
            every = _Stage("every order", 2 ** len(_pairs(n, wish.wants_digraphs)), n)
            if every.attempts <= (_THOROUGH if wish.thorough else _FEW):
                early.append(every)
                if self._takes_marks and n > 1:
                    early.append(_Stage("random", min(4 * every.attempts, _FIRST_LOOK), n))
                continue
            if every.attempts <= _MANY:
                late.append(every._replace(only_if_short=True))
            if not wish.wants_digraphs and n <= 7:
                shapes = _Stage("every shape", len(_shapes(n)), n, only_if_short=n == 7)
                (late if shapes.only_if_short else early).append(shapes)
            early.append(_Stage("random", _FIRST_LOOK // (2 if n <= 6 else 1), n))
        polish = _Stage("polish", _POLISH)
        in_full = sum(stage.kind == "every order" for stage in early + late)
        if self._takes_marks or in_full <= wish.max_vertices - wish.min_vertices:
            late.append(_Stage("last look", _LAST_LOOK, only_if_short=True))
        return [*early, polish, *late, polish._replace(attempts=_POLISH // 3)]

    def _can_skip(self, stage: _Stage) -> bool:
        if len(self.found) < self.wish.count:
            return stage.kind == "polish" and not self.found
        largest = len(self.found[-1].graph)
        if stage.kind == "polish":
            return all(n in self.covered for n in range(self.wish.min_vertices, largest))
        return stage.only_if_short or stage.vertices >= largest

    def _candidate(self, stage: _Stage, k: int) -> IndexedGraph:
        wish, n = self.wish, stage.vertices
        directed, rng = wish.wants_digraphs, Random(f"{wish.seed} {self.position}")
        if stage.kind == "every order":
            edges = [pair for bit, pair in enumerate(_pairs(n, directed)) if k >> bit & 1]
            return IndexedGraph.from_edges(range(n), edges, directed)
        if stage.kind == "every shape":
            return _reordered(_shapes(n)[k], rng.sample(range(n), n))
        if stage.kind == "polish" or (stage.kind == "last look" and self.found and k % 2):
            return self._near(rng.choice(self.found).graph, rng)
        if stage.kind == "last look":
            n = max(rng.randint(wish.min_vertices, wish.max_vertices) for _ in range(2))
        graph = random_graph(rng, n, directed)
        if not self._takes_marks or k % 2:
            return graph
        share = rng.choice((0.5, 1)) if directed else 1
        return replace(graph, complemented=frozenset(v for v in range(n) if rng.random() < share))

    def _near(self, graph: IndexedGraph, rng: Random) -> IndexedGraph:
        """An example's neighbours are often examples: drop a vertex, or turn one pair over."""
        kept = list(range(len(graph)))
        if len(kept) > self.wish.min_vertices and rng.random() < 0.6:
            del kept[rng.randrange(len(kept))]
            graph = _reordered(graph, kept)
            if rng.random() < 0.5:
                return graph
        pairs = _pairs(len(graph), graph.directed)
        edges = set(graph.edges()) ^ set(rng.sample(pairs, min(1, len(pairs))))
        return IndexedGraph.from_edges(graph.vertices, edges, graph.directed, graph.complemented)

    def _try(self, graph: IndexedGraph) -> None:
        found, wish = self.found, self.wish
        if len(found) == wish.count and len(graph) >= len(found[-1].graph):
            return
        self.tried += 1
        if (step := wish.step_in(graph)) is None:
            return
        # A graph6 code cannot hold the marks, so they stay only where they matter.
        if graph.complemented and (plain := wish.step_in(graph.expanded())) is not None:
            graph, step = graph.expanded(), plain
        if not any(_are_isomorphic(graph, known.graph) for known in found):
            found.append(Example(graph, step))
            found.sort(key=lambda example: (len(example.graph), example.graph.arc_count))
            del found[wish.count :]


def find(
    algorithm: str,
    *,
    has: Iterable[str] = (),
    mistake: str | None = None,
    min_vertices: int = 1,
    max_vertices: int = 9,
    min_steps: int = 0,
    max_steps: int | None = None,
    within: Iterable[str] = (),
    outside: Iterable[str] = (),
    directed: bool | None = None,
    count: int = 5,
    seed: int = 0,
    thorough: bool = False,
) -> list[nx.Graph[Any]]:
    """Up to `count` pairwise non-isomorphic graphs, small ones first, on the vertices 0, 1, ….

    The run on each visits the lines of pseudocode whose labels are in `has`, and shows `mistake`.
    `within` and `outside` name classes, such as "chordal". `graph.graph["search"]` says whether the
    first is proven smallest. `thorough` tries every order of every graph on up to 6 vertices, or
    of every digraph on up to 4, which can take minutes.
    """
    bounds = min_vertices, max_vertices, min_steps, max_steps
    classes = _names(within), _names(outside)
    search = ExampleSearch(
        Wish(algorithm, _names(has), mistake, *bounds, *classes, directed, count, seed, thorough)
    )
    search.go_on()
    graphs = [to_networkx(GraphDocument(example.graph)) for example in search.found]
    for graph in graphs:
        graph.graph["search"] = search.verdict()
    return graphs


class _Showcase(Wish):
    def step_in(self, graph: IndexedGraph) -> int | None:
        """The whole run is the example, and a graph with few edges is none."""
        return None if graph.edge_count < len(graph) or super().step_in(graph) is None else 0


@cache
def showcase(algorithm: str) -> Wish:
    """A wish for runs worth watching: they visit as many lines as any of a few random graphs."""
    wish, rng = _Showcase(algorithm, min_vertices=_SHOWN_VERTICES), Random(0)
    graphs = (random_graph(rng, _SHOWN_VERTICES, wish.wants_digraphs) for _ in range(_SHOWN_TRIES))
    runs = (wish.lines_visited(graph) for graph in graphs if graph.edge_count >= len(graph))
    return replace(wish, has=max(runs, key=len))


def _names(given: Iterable[str]) -> list[str]:
    if not isinstance(given, Iterable):
        raise OptionError(f"find takes a list of names, not {given!r}.")
    return [given] if isinstance(given, str) else list(given)


@cache
def _pairs(n: int, directed: bool) -> list[tuple[int, int]]:
    return list(permutations(range(n), 2) if directed else combinations(range(n), 2))


@cache
def _shapes(n: int) -> list[IndexedGraph]:
    return list(graphs_on(n))


def _reordered(graph: IndexedGraph, order: list[int]) -> IndexedGraph:
    return replace(graph.induced(order), vertices=range(len(order)))


def _are_isomorphic(first: IndexedGraph, second: IndexedGraph) -> bool:
    """As they are stored, or as they are meant."""
    return are_isomorphic(first, second) or are_isomorphic(first.expanded(), second.expanded())
