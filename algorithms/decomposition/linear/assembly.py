"""Assembly: the strong modules that hold the pivot, which are nested stretches of the list.

A stretch around the pivot x is a module if the trees to its left see all of it, as they see x, and
those to its right see none of it.
"""

from ...core.tree import Kind
from ...core.work import Work
from .events import AssemblyEvents, LinearEvents
from .forest import Layer, OrderedForest


def label_pieces(forest: OrderedForest, first: int, second: int, work: Work) -> dict[int, int]:
    """Name the co-components of N₀ and the components of N₁, from their unrefined trees.

    A module that holds x holds all or none of each. That is all that assembly needs to know of the
    edges inside layers, which it has no time to read.
    """
    pieces = [*forest.pieces("series", first), *forest.pieces("parallel", second)]
    piece_of = {node: piece for piece in pieces for node in forest.subtree(piece)}
    work.count += len(piece_of)
    return piece_of


def assemble(
    forest: OrderedForest,
    x: int,
    layers: list[Layer],
    piece_of: dict[int, int],
    work: Work,
    events: LinearEvents | None,
) -> int:
    """Grow the spine, the chain of nodes above x, from x outwards. Return its top."""
    trees = forest.roots()
    low = high = trees.index(x)
    first, last = _forced_stretches([*map(forest.first_leaf, trees)], low, layers, piece_of, work)
    growth = None if events is None else events.assembly(trees)
    spine, end = x, len(trees) - 1
    while low > 0 or high < end:
        kind: Kind
        if low > 0 and first[low - 1] == low - 1 and last[low - 1] <= high:
            low -= 1
            kind, children = "series", [*forest.pieces("series", trees[low]), spine]
        elif high < end and last[high + 1] == high + 1 and first[high + 1] >= low:
            high += 1
            kind, children = "parallel", [spine, *forest.pieces("parallel", trees[high])]
        else:
            start, stop = _smallest_module_around(low, high, first, last, growth)
            kind, children = "prime", [*trees[start:low], spine, *trees[high + 1 : stop + 1]]
            low, high = start, stop
        spine = forest.unite(kind, children)
        work.count += len(children)
        if growth is not None:
            growth.spine_node(spine, low, high)
    return spine


def _forced_stretches(
    delegates: list[int], centre: int, layers: list[Layer], piece_of: dict[int, int], work: Work
) -> tuple[list[int], list[int]]:
    """A module that holds x and tree i must reach from tree first[i] to tree last[i].

    Each tree is a module, so one leaf, its delegate, speaks for it. The list runs N₀, x, N₁, and
    then the further layers, whose trees force the whole list.
    """
    count = len(delegates)
    first, last = [0] * count, [centre] * centre + [count - 1] * (count - centre)
    left = {delegates[i]: i for i in range(centre)}
    right = {delegates[j]: j for j in range(centre + 1, count) if delegates[j] in layers[1]}

    # Across x: a tree of N₀ forces those of N₁ that it sees, since they do not see x.
    # A tree of N₁ forces those of N₀ that it does not see, since they do see x.
    for w, j in right.items():
        seen = {left[v] for v in layers[1][w] if v in left}
        for i in seen:
            last[i] = j
        while first[j] in seen:
            first[j] += 1
        work.count += len(layers[1][w]) + first[j]

    # Away from x: a tree forces all of its piece, and one with an edge into N₂ the whole list.
    outermost = {piece_of[v]: i for v, i in (*reversed(left.items()), *right.items())}
    for v, i in left.items():
        first[i] = outermost[piece_of[v]]
    into_n2 = [w for nearer in layers[2].values() for w in nearer] if len(layers) > 2 else []
    for w in right.keys() - into_n2:
        last[right[w]] = outermost[piece_of[w]]
    work.count += count + len(into_n2)
    return first, last


def _smallest_module_around(
    low: int, high: int, first: list[int], last: list[int], events: AssemblyEvents | None
) -> tuple[int, int]:
    """Under a prime node x has a neighbour and a non-neighbour, so begin with one of each."""
    start, stop = low - 1, high + 1
    if events is not None:
        events.both_sides(start, stop)
    while low > start or high < stop:
        if low > start:
            i = low = low - 1
        else:
            i = high = high + 1
        if first[i] < start or last[i] > stop:
            start, stop = min(start, first[i]), max(stop, last[i])
            if events is not None:
                events.widen(i, start, stop)
            if (start, stop) == (0, len(first) - 1):
                break
    return start, stop
