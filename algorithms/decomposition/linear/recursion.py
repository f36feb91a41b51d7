"""LINEAR (Tedder, Corneil, Habib, Paul 2008; Spinner 2024, §3.3): the recursion into layers.

Take a pivot x, and sort the vertices that it reaches into layers N₀, N₁, ... by distance. A module
without x lies within one layer, so decompose each layer by itself. Then merge the layers' trees:
refinement and promotion cut them down to the modules without x, and assembly adds those with x.

An edge is *active* in the one call where it meets the pivot or joins two layers. Each vertex that
a pivot reaches has an active edge, so a call may spend O(1) on each such vertex and each active
edge, and all calls together take O(n + m). No call may look at an edge inside a layer.
"""

from collections import defaultdict
from collections.abc import Collection, Generator, Sequence

from ...core.graph import IndexedGraph
from ...core.results import TreeResult, tree_result
from ...core.work import Work
from .assembly import assemble, label_pieces
from .events import LinearEvents
from .forest import Layer, OrderedForest
from .promotion import promote
from .refinement import refine

Call = Generator[Layer, int, int]
"""A call yields each layer that it needs decomposed, is sent its tree, and returns its own."""


def linear(
    graph: IndexedGraph, work: Work, events: LinearEvents | None = None, pivots: Sequence[int] = ()
) -> TreeResult:
    """Decompose an undirected graph in O(n + m).

    >>> twin_ends = IndexedGraph.from_edges(range(5), [(0, 1), (1, 2), (2, 3), (2, 4)])
    >>> print(linear(twin_ends, Work()).tree)
    prime(0 1 2 parallel(3 4))
    """
    forest = OrderedForest(len(graph))
    if events is not None:
        events.begin(forest)
    tree = None
    if len(graph):
        tree = forest.to_tree(_Recursion(graph, forest, work, events, pivots).run())
    if events is not None:
        events.finish(tree)
    return tree_result(tree)


class _Recursion:
    def __init__(
        self,
        graph: IndexedGraph,
        forest: OrderedForest,
        work: Work,
        events: LinearEvents | None,
        pivots: Sequence[int],
    ) -> None:
        self.adjacency = graph.adjacency
        self.forest = forest
        self.work = work
        self.events = events
        self.preferred = pivots
        self.next_layer_for: list[defaultdict[int, list[int]] | None] = [None] * len(graph)
        """Until a vertex is visited: the next layer of the innermost call that holds it."""

    def decompose(self, vertices: Collection[int]) -> Call:
        """The tree of the subgraph on `vertices`, by components. A `yield` is a recursive call."""
        next_layer_for, events = self.next_layer_for, self.events
        next_layer: defaultdict[int, list[int]] = defaultdict(list)
        for v in vertices:
            next_layer_for[v] = next_layer
        self.work.count += len(vertices)
        if events is not None:
            events.enter(vertices, next_layer)

        components = []
        preferred = self.preferred and [x for x in self.preferred if x in vertices]
        for x in [*preferred, *vertices] if preferred else vertices:
            if next_layer_for[x] is None:
                continue
            self.visit(x)
            if events is not None:
                events.pivot(x)
            layers: list[Layer] = []
            roots: list[int] = []
            while next_layer:
                # All of the first layer has the same active edge, so one tuple serves.
                layer: Layer = {**next_layer} if layers else dict.fromkeys(next_layer, (x,))
                next_layer.clear()
                if len(layer) == 1:
                    (root,) = layer
                    self.visit(root)
                else:
                    root = yield layer
                layers.append(layer)
                roots.append(root)
                if events is not None:
                    events.layer_done(layer, root)
            components.append(self.merge(x, layers, roots) if layers else x)
            if events is not None:
                events.component_done(components[-1])

        root = self.forest.unite("parallel", components) if len(components) > 1 else components[0]
        if events is not None:
            events.leave(root)
        return root

    def visit(self, v: int) -> None:
        """Read v's edges, for the only time. This finds layers for all the open calls at once."""
        next_layer_for, neighbours = self.next_layer_for, self.adjacency[v]
        next_layer_for[v] = None
        for w in neighbours:
            next_layer = next_layer_for[w]
            if next_layer is not None:
                next_layer[w].append(v)
        self.work.count += 1 + len(neighbours)

    def merge(self, x: int, layers: list[Layer], roots: list[int]) -> int:
        """The tree of x's component, from the trees of its layers."""
        forest, work = self.forest, self.work
        if len(layers) == 1:
            root = roots[0] if forest.kind[roots[0]] == "series" else forest.unite("series", roots)
            forest.attach(x, root)
            work.count += 1
            return root

        forest.line_up([roots[0], x, *roots[1:]])
        merging = None if self.events is None else self.events.merge()
        piece_of = label_pieces(forest, roots[0], roots[1], work)
        refine(forest, layers, work, merging)
        promote(forest, work, merging)
        return assemble(forest, x, layers, piece_of, work, self.events)

    def run(self) -> int:
        """Keep the calls on a stack of our own, since they can nest n deep."""
        states = self.next_layer_for
        self.work.share_done = lambda: states.count(None) / len(states)
        calls = [self.decompose(range(len(self.adjacency)))]
        root = None
        while True:
            try:
                layer = next(calls[-1]) if root is None else calls[-1].send(root)
            except StopIteration as returned:
                calls.pop()
                root = int(returned.value)
                if not calls:
                    return root
            else:
                calls.append(self.decompose(layer))
                root = None
