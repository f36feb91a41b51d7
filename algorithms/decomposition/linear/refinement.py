"""Refinement: the active edges split the layers' trees, and mark what promotion must take apart.

A subset of a layer is a module of the graph exactly if it is a module of the layer and no vertex
of another layer splits it. The layer's tree knows the first, and the active edges the second.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ...core.work import Work
from .events import MergeEvents
from .forest import NONE, Layer, OrderedForest, Side


def refine(
    forest: OrderedForest, layers: list[Layer], work: Work, events: MergeEvents | None
) -> None:
    """Refine each layer by the vertices of the layers next to it.

    The sides push outwards whatever cannot share a module with the pivot x. Such a module lies
    within N₀, x and N₁. Outsiders in N₀ see all of it, and outsiders in N₁ and N₂ none of it.
    """
    refiner = _Refiner(forest, work, events)
    side: Side = "left"
    for near, far in pairwise(layers):
        if len(far) > 1:
            for v, seen in _turned_round(far, work).items():
                if len(seen) < len(far):
                    refiner.refine_by(v, seen, side)
        if len(near) > 1:
            for v, seen_nearer in far.items():
                if len(seen_nearer) < len(near):
                    refiner.refine_by(v, seen_nearer, side)
        work.count += len(far)
        side = "right"


def _turned_round(layer: Layer, work: Work) -> dict[int, list[int]]:
    """The neighbours in `layer` of each vertex of the layer before it."""
    neighbours = defaultdict(list)
    for w, nearer in layer.items():
        for v in nearer:
            neighbours[v].append(w)
    work.count += sum(map(len, layer.values()))
    return neighbours


class _Refiner:
    def __init__(self, forest: OrderedForest, work: Work, events: MergeEvents | None) -> None:
        self.forest = forest
        self.work = work
        self.events = events
        self.broken: set[int] = set()
        """The prime nodes whose children are marked already."""

    def refine_by(self, v: int, seen: Sequence[int], side: Side) -> None:
        """Split the nodes of which v sees some children wholly, but not all."""
        forest, events = self.forest, self.events
        cuts = self.cuts(seen)
        if events is not None:
            events.active(v, seen, cuts)
        for node, inside in cuts.items():
            if forest.kind[node] == "prime":
                self.mark_upwards(node, side)
            elif forest.parent[node] == NONE:
                self.split_root(node, inside, side)
            else:
                self.group(node, inside, side)
                self.mark_upwards(node, side)

    def cuts(self, seen: Sequence[int]) -> dict[int, list[int]]:
        """The largest subtrees with all their leaves in `seen`, by parent, in O(|seen|)."""
        parent, children = self.forest.parent, self.forest.children
        cuts: dict[int, list[int]] = {}
        whole = list(seen)
        for node in whole:
            above = parent[node]
            if above in cuts:
                inside = cuts[above]
                inside.append(node)
                if len(inside) == len(children[above]):
                    del cuts[above]
                    whole.append(above)
            elif above != NONE:
                cuts[above] = [node]
        self.work.count += len(whole)
        return cuts

    def split_root(self, root: int, inside: list[int], side: Side) -> None:
        forest = self.forest
        half = self.take(root, inside)
        forest.insert(half, side, root)
        rest = forest.prune(root)
        # The repair: a half that is a prime node is marked, but it is whole, so its children
        # are not. Only `mark_upwards`, which knows that a node is split, may mark them.
        forest.mark[half] = forest.mark[rest] = side
        if self.events is not None:
            self.events.split_root(half, rest, side)

    def group(self, node: int, inside: list[int], side: Side) -> None:
        """Below a root nothing can move yet, so the seen children wait under a mark."""
        half = self.take(node, inside)
        self.forest.attach(half, node)
        self.forest.mark.setdefault(half, side)
        if self.events is not None:
            self.events.group(node, half)

    def take(self, node: int, inside: list[int]) -> int:
        """Take some children from a series or parallel node, as one tree."""
        forest = self.forest
        forest.detach(inside, node)
        self.work.count += len(inside)
        return forest.unite(forest.kind[node], inside) if len(inside) > 1 else inside[0]

    def mark_upwards(self, node: int, side: Side) -> None:
        """Mark a node that is split, and its ancestors, which are split with it."""
        forest, mark = self.forest, self.forest.mark
        marked_before = len(mark)
        while node != NONE:
            was_marked = node in mark
            mark.setdefault(node, side)
            if forest.kind[node] == "prime" and node not in self.broken:
                # No union of a prime node's children is a module, so none stay together.
                self.broken.add(node)
                for child in forest.children[node]:
                    mark.setdefault(child, side)
                if self.events is not None:
                    self.events.break_prime(node)
            elif not was_marked and self.events is not None:
                self.events.mark_split(node)
            if was_marked:
                break
            node = forest.parent[node]
        self.work.count += 1 + len(mark) - marked_before
