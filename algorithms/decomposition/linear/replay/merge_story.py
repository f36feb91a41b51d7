"""The captions of one merge in LINEAR: refinement and promotion around one pivot."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import filterfalse, groupby

from ....tracing.captions import name, names
from ....tracing.claims import claim
from ....tracing.step import Target
from ..forest import NONE, Side
from .picture import ARROWS, Box, Picture, layer_name, within
from .script import PROMOTION, REFINEMENT


class MergeStory:
    def __init__(self, picture: Picture, neighbours: list[set[int]]) -> None:
        self.picture = picture
        self.forest = picture.forest
        self.neighbours = neighbours
        self.call = picture.calls[-1]
        self.x = self.call.pivot
        layers = [layer for layer, _ in self.call.layers]
        self.layer_of = {v: i for i, layer in enumerate(layers) for v in layer}
        self.component = [self.x, *self.layer_of]
        self.scope = picture.scope(self.component)
        self.phase = REFINEMENT
        self.splitter = NONE
        self.seen: Sequence[int] = ()
        self.promoted = False
        self._boxed: list[int] = []
        self._layer_of_root: dict[int, int] = {}
        self.step(
            "merge",
            f"Each layer of {name(self.x)} has its tree, but a vertex of another layer may split "
            "its nodes. So each vertex now refines the layers next to its own, by its active "
            "edges: those between layers. One that sees all of a layer, or none, is passed over.",
            neighbour=[(v, w) for layer in layers[1:] for w in layer for v in layer[w]],
        )

    def active(self, v: int, seen: Sequence[int], cuts: Mapping[int, list[int]]) -> None:
        self.splitter, self.seen = v, seen
        if not cuts:
            verdict = "That takes each tree whole or not at all, so nothing splits."
        elif len(cuts) == 1:
            ((node, inside),) = cuts.items()
            verdict = (
                f"Under the {self.forest.kind[node]} node {self.picture.words(node)}, it sees "
                f"{self.picture.listed(inside)} whole, and no other child whole."
            )
        else:
            verdict = f"There are {len(cuts):,} nodes of which it sees only some children whole."
        i = self.layer_of[seen[0]]
        unseen = sorted(set(self.call.layers[i][0]).difference(seen))
        sight = claim(f"{name(v)} is adjacent to {names(seen)} only", "sees", v, seen, unseen)
        self._refining("active", f"In {layer_name(i)}, {sight}. {verdict}", *cuts)
        if cuts and not self.picture.sides_told:
            self.picture.sides_told = True
            self._refining(
                "sides",
                f"Which half goes where? The modules around {name(self.x)} must end up as "
                f"stretches. One that leaves {name(v)} out holds only vertices that {name(v)} "
                f"sees as it sees {name(self.x)}. So that half always goes nearer {name(self.x)}.",
                *cuts,
            )

    def split_root(self, half: int, rest: int, side: Side) -> None:
        words = self.picture.words
        if rest < self.forest.n:
            unseen = "not"
        else:
            unseen = "only part of" if {*self.seen} & {*self.picture.leaves(rest)} else "none of"
        sight = claim(
            f"{name(self.splitter)} sees {'all of ' * (half >= self.forest.n)}{words(half)} but "
            f"{unseen} {words(rest)}",
            "sees",
            self.splitter,
            self.picture.leaves(half),
            [] if unseen == "only part of" else self.picture.leaves(rest),
        )
        self._refining(
            "split",
            f"{sight}, so their root splits, and both halves get the mark "
            f"{ARROWS[side]}. {self._why(side)}",
        )
        for root in (half, rest):
            if self.forest.kind[root] == "prime" and not self.splitters(self.picture.leaves(root)):
                self.step(
                    "intact",
                    self.within(
                        f"nothing splits the prime node {words(root)}: "
                        f"{self.claim('it is a module', 'module', root)}. It is "
                        "marked only because it left its root. So its children stay unmarked, "
                        "or promotion would tear it apart."
                    ),
                    detail=True,
                    accepted=self.picture.module(root),
                )

    def group(self, node: int, half: int) -> None:
        side = self.forest.mark[half]
        own_side = "left" if min(self._layers()) == 0 else "right"
        why = self._why(side) if side == own_side else "An earlier split chose that side."
        self.picture.touch(node)  # A lone child keeps its parent, but goes last.
        self._refining(
            "group",
            f"{self._splitting(f'sees {self.picture.words(half)} whole', node)}, unlike the other "
            f"children of {self.picture.words(node)}. That node is no root, so the move waits "
            f"for promotion, under the mark {ARROWS[side]}. {why}",
            node,
        )

    def mark_split(self, node: int) -> None:
        self._refining(
            "ancestor",
            f"{self._splitting(f'sees only part of {self.picture.words(node)}', node)}, so this "
            f"{self.forest.kind[node]} node {self._no_module(node)}, and gets the mark "
            f"{ARROWS[self.forest.mark[node]]}.",
            node,
        )

    def break_prime(self, node: int) -> None:
        self._refining(
            "break",
            f"{self._splitting('sees only part of the prime node', node)} "
            f"{self.picture.words(node)}, so it {self._no_module(node)}. No union of several "
            "children can replace it, so the node and all its children are marked.",
            node,
        )

    def begin_promotion(self) -> None:
        self.phase = PROMOTION
        buried = sum(self.forest.parent[node] != NONE for node in self.forest.mark)
        self.step(
            "marks",
            "Refinement is over. "
            + self.within(
                "no module without the pivot holds both a marked child and a sibling. So "
                "promotion lifts each marked child into the list, from the roots down."
            )
            if buried
            else "Refinement is over, and no mark lies below a root, so nothing is to be promoted.",
        )

    def promote(self, root: int, leaving: list[int], heir: int) -> None:
        moves = [
            f"{self.picture.listed(going)} {'moves' if len(going) == 1 else 'move'} to the {side}"
            for side in ("left", "right")
            if (going := [child for child in leaving if self.forest.mark[child] == side])
        ]
        if heir == root:
            fate = f"It keeps its unmarked children, {self.picture.words(root)}."
        elif heir == NONE:
            fate = "It has no child left, and is deleted."
        else:
            fate = f"Its one remaining child, {self.picture.words(heir)}, takes its place."
        self.step(
            "promote",
            f"A {self.forest.kind[root]} root gives up what is marked: {', and '.join(moves)}. "
            f"{fate}",
            detail=True,
            current=self.picture.leaves(*leaving),
        )

    def permutation(self) -> None:
        self.promoted = True
        self.box_trees(self.forest.roots(), self.x, "pivot")
        others = [tree for tree in self.forest.roots() if tree != self.x]
        largest = f"the largest modules that avoid {name(self.x)} are {self.picture.listed(others)}"
        row = self.picture.leaves(*self.forest.roots())
        factorizing = "the row is a factorizing permutation: every strong module is a stretch of it"
        self.step(
            "permutation",
            self.within(
                f"{self.claim(largest, 'largest-avoiding', self.x, *others)}, each with its own "
                f"tree, and {claim(factorizing, 'factorizing', row, scope=self.scope)}."
            ),
            detail=True,
        )

    def box_trees(self, trees: list[int], spine: int, tag: str) -> None:
        self.call.merging = [
            Box([tree], f"pivot{self.x}", tag) if tree == spine else Box([tree], f"tree{tree}")
            for tree in trees
        ]

    def within(self, sentence: str) -> str:
        return within(self.scope, sentence)

    def claim(self, words: str, kind: str, *nodes: int) -> str:
        """A claim about the leaves of some nodes, within the component that is being merged."""
        return claim(words, kind, *map(self.picture.leaves, nodes), scope=self.scope)

    def splitters(self, vertices: list[int]) -> list[int]:
        inside = set(vertices)
        outside = (v for v in self.component if v not in inside)
        return [v for v in outside if 0 < len(self.neighbours[v] & inside) < len(inside)]

    def step(
        self, line: str, caption: str, *, detail: bool = False, **focus: Iterable[Target]
    ) -> None:
        if not self.promoted:
            self._box_layers()
        self.picture.step(
            line,
            caption,
            phase=self.phase,
            detail=detail,
            within=self.component,
            pivot=[self.x],
            **focus,
        )

    def _splitting(self, words: str, node: int) -> str:
        v = self.splitter
        return claim(f"{name(v)} {words}", "splits", v, self.picture.leaves(node))

    def _no_module(self, node: int) -> str:
        return claim("is no module", "module", self.picture.leaves(node), holds=False)

    def _layers(self) -> tuple[int, int]:
        """That of the splitter, and the one that it splits."""
        return self.layer_of[self.splitter], self.layer_of[self.seen[0]]

    def _why(self, side: Side) -> str:
        v, x = name(self.splitter), name(self.x)
        own, refined = self._layers()
        if refined > 1:
            return f"The seen half goes {side}, though beyond N₁ either side would do."
        if own == 0:
            fact, way = claim(f"{v} sees {x} too", "sees", self.splitter, self.x, []), "towards"
        else:
            fact = claim(f"{v} does not see {x}", "sees", self.splitter, [], self.x)
            way = "away from"
        return f"{fact}, so the seen half goes {way} {x}: to the {side}."

    def _box_layers(self) -> None:
        if (listed := self.forest.roots()) == self._boxed:
            return
        self._boxed = listed
        layer_of = self._layer_of_root
        for root in filterfalse(layer_of.__contains__, listed):
            layer_of[root] = self.layer_of.get(self.forest.first_leaf(root), NONE)
        self.call.merging = [
            Box(list(trees), f"pivot{self.x}", "pivot")
            if i == NONE
            else Box(list(trees), f"layer{self.x}-{i}", layer_name(i))
            for i, trees in groupby(listed, layer_of.__getitem__)
        ]

    def _refining(self, line: str, caption: str, *nodes: int) -> None:
        self.step(
            line,
            caption,
            detail=True,
            splitter=[self.splitter],
            neighbour=[*self.seen, *((self.splitter, w) for w in self.seen)],
            current=map(self.picture.target, nodes),
        )
