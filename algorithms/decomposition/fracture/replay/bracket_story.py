"""The captions and panels of FRACTURE's second phase."""

from itertools import pairwise

from ....core.tree import Kind, Tree
from ....tracing.captions import braces, name, names, sequence
from ....tracing.claims import claim, sees
from ....tracing.step import Target
from ....tracing.views.base import Key
from ....tracing.views.row import RowView
from ....tracing.views.table import TableView
from ...replay.wording import closing_caption
from ..stretches import Stretch
from .costs import TYPING
from .script import BRACKETS, CLEAN_UP, FRACTURE_TREE, TYPES

_MOST_MOVED = 80
"""On larger graphs nothing slides, so nobody sees which of two nodes it is that goes."""


class BracketStory:
    def __init__(self, row: RowView, permutation: list[int]) -> None:
        self.row = row
        self.recorder = row.recorder
        self.order = permutation
        self.position = {vertex: i for i, vertex in enumerate(permutation)}
        self.neighbours = [set(listed) for listed in row.recorder.graph.adjacency]
        self.pairs = TableView(
            self.recorder,
            "pairs",
            "Splitters of consecutive vertices",
            ["Pair", "Splitters"],
            across=True,
            phases=[BRACKETS, FRACTURE_TREE, CLEAN_UP],
        )
        self.keys: dict[Stretch, Key] = {}
        self.nodes: dict[Key, Stretch] = {}
        self.top_node_at: list[Key] = list(permutation)
        self.doomed: Stretch | None = None
        self.typing = self.recorder.ledger(TYPING)
        for vertex, neighbours in enumerate(self.neighbours):
            self.typing.open(vertex, len(neighbours))

    def outer_brackets(self) -> None:
        self.recorder.phase = BRACKETS
        self.row.retitle("Factorizing permutation")
        self.row.clear_boxes()
        self.row.arrange(self.order)
        last = len(self.order) - 1
        self.row.bracket(0, last)
        words = f"Each module of the final tree is a stretch of {sequence(self.order)}"
        self.recorder.step(
            "outer",
            f"{claim(words, 'factorizing', self.order)}. The whole "
            "graph is one, so it gets the first brackets. To find the rest, we compare each vertex "
            "with the next.",
        )

    def pair(self, i: int, leftmost: int, rightmost: int) -> None:
        x, y = self.order[i : i + 2]
        told_apart = (self.neighbours[x] ^ self.neighbours[y]) - {x, y}
        splitters = sorted(told_apart, key=self.position.__getitem__)
        self.pairs.write(i, [[x, y], splitters])
        self.row.clear_underlines()
        pair: list[Target] = [x, y, self.pairs.record(i)]
        if not splitters:
            twins = claim("they are twins", "twins", x, y)
            caption = (
                f"No vertex tells {names([x, y])} apart: {twins}. They have no splitter, "
                "so they add no brackets."
            )
        else:
            caption = f"{self._tells_apart(splitters[0], x, y)}: it is a splitter of the pair. "
            if others := splitters[1:]:
                words = f"So {'are' if len(others) > 1 else 'is'} {names(others)}. "
                caption += claim(words, "splits", others, [x, y])
            them = "them all" if others else "it"
            caption += f"Any module with both {names([x, y])} must hold {them} too."
        evidence = [(splitters[0], x), (splitters[0], y)] if splitters else []
        self.recorder.step("splitters", caption, current=pair, splitter=[*splitters, *evidence])
        if leftmost < i:
            self._fracture("left", leftmost, i, leftmost, pair, (x, y))
        if rightmost > i + 1:
            self._fracture("right", i + 1, rightmost, rightmost, pair, (x, y))

    def node(self, node: Stretch) -> None:
        self.recorder.phase = FRACTURE_TREE
        self.row.retitle("Fracture tree")
        self.row.clear_underlines()
        tops = self.top_node_at[node.first : node.last + 1]
        key = self._add(node, list(dict.fromkeys(tops)))
        self.top_node_at[node.first : node.last + 1] = [key] * len(tops)
        caption = (
            f"The next ) closes after {name(self.order[node.last])}. It matches the nearest open "
            f"(, before {name(self.order[node.first])}, so {self._set(node)} becomes a node."
        )
        if len(self.keys) == 1:
            caption += " Brackets match by nesting, whichever pair put them there."
        self.recorder.step("node", caption, current=self._whole(node))

    def module(self, node: Stretch) -> None:
        self._enter(CLEAN_UP)
        if node.first == node.last:
            why = "A single vertex has no pair to split"
        elif node.last - node.first + 1 == len(self.order):
            why = "No vertex lies outside the whole graph"
        else:
            why = "Its consecutive pairs have no splitter outside it"
        self.recorder.step(
            "module",
            claim(f"Is {self._set(node)} a module? {why}, so it is.", "module", self._span(node)),
            accepted=self._whole(node),
        )

    def non_module(self, node: Stretch, splitter_position: int) -> None:
        self._enter(CLEAN_UP)
        splitter = self.order[splitter_position]
        seen = self.neighbours[splitter]
        beside = (i for v in seen for i in (self.position[v] - 1, self.position[v]))
        i = min(
            i
            for i in beside
            if node.first <= i < node.last
            and (self.order[i] in seen) != (self.order[i + 1] in seen)
        )
        x, y = self.order[i : i + 2]
        denial = claim(
            f"Is {self._set(node)} a module? No", "module", self._span(node), holds=False
        )
        self.recorder.step(
            "non-module",
            f"{denial}: {self._tells_apart(splitter, x, y)}, and lies "
            "outside it. The node and its brackets will go, and its children move up.",
            rejected=self._whole(node),
            splitter=[splitter, (splitter, x), (splitter, y), self.pairs.record(i)],
        )
        self.doomed = node

    def repeat(self, node: Stretch) -> None:
        self._enter(CLEAN_UP)
        self.recorder.step(
            "repeat",
            f"This node over {self._set(node)} has a single child, which stands for the same set. "
            "It says nothing new, so it will go.",
            rejected=[self.row.node(self.keys[node])],
        )
        self.doomed = node

    def recover(self, merged: Stretch, bounds: list[int], parent: Stretch) -> None:
        """Each twin runs from one of `bounds` up to the next."""
        self._enter(CLEAN_UP)
        inner = {(node.first, node.last + 1): node for node in self.keys}
        twins = [inner.get((a, b), Stretch(a, b - 1)) for a, b in pairwise(bounds)]
        children: list[Key] = [self.keys.get(twin, self.order[twin.first]) for twin in twins]
        self.row.attach(self._add(merged, children), self.keys[parent])
        self.row.bracket(merged.first, merged.last)
        shown = [self._set(t) if t.first < t.last else name(self.order[t.first]) for t in twins[:4]]
        last = shown[-1] if len(twins) <= 4 else "the rest of their run"
        listed = f"{', '.join(shown[:-1])} and {last}"
        alike = claim(f"{listed} are twins", "twins", *map(self._span, twins))
        module = claim(f"form the module {self._set(merged)}", "module", self._span(merged))
        self.recorder.step(
            "recover",
            f"The children {alike}: no other vertex tells them apart. Together they "
            f"{module}, which the brackets missed, so it gets a node.",
            accepted=self._whole(merged),
        )

    def node_type(self, node: Stretch, kind: Kind, tested: int, delegates: list[int]) -> None:
        self._enter(TYPES)
        self.row.retitle("Modular decomposition tree")
        vertex = self.order[tested]
        others = [self.order[p] for p in delegates if p != tested]
        adjacent = [v for v in others if v in self.neighbours[vertex]]
        apart = [v for v in others if v not in self.neighbours[vertex]]
        finding = {
            "prime": ". The children are neither all joined nor all apart",
            "series": ", so all the children are joined",
            "parallel": ", so no edge joins two children",
        }[kind]
        children = map(self.row.leaves_of, self.row.children_of(self.keys[node]))
        self.row.mark(self.keys[node], kind=kind)
        reason = f"Its list is no shorter than that of {name(vertex)}, which is read."
        self.typing.charge(others[0], len(self.neighbours[vertex]), reason)
        self.recorder.step(
            "type",
            f"One vertex can stand for each child of {self._set(node)}. Of those, "
            f"{sees(vertex, adjacent, apart)}{finding}: "
            f"{claim(f'the node is {kind}', kind, *children)}.",
            current=[self.row.node(self.keys[node])],
            pivot=[vertex],
            neighbour=[*adjacent, *((vertex, v) for v in adjacent)],
            non_neighbour=[*apart, *((vertex, v) for v in apart[:8])],
        )

    def finish(self, tree: Tree | None) -> None:
        self._enter(TYPES)
        self.recorder.step("result", closing_caption(tree))

    def _fracture(
        self,
        side: str,
        first: int,
        last: int,
        splitter_at: int,
        pair: list[Target],
        ends: tuple[int, int],
    ) -> None:
        splitter = self.order[splitter_at]
        self.row.bracket(first, last)
        self.row.underline(side, first, last, f"{side} fracture", "splitter")
        words = f"The {side}most splitter of {names(ends)} is {name(splitter)}"
        inwards = self.order if side == "left" else self.order[::-1]
        outermost = claim(words, "first-splitter", inwards[: inwards.index(splitter) + 1], ends)
        self.recorder.step(
            side,
            f"{outermost}, so a module that holds "
            f"both reaches at least that far. The stretch from {name(self.order[first])} to "
            f"{name(self.order[last])} is their {side} fracture: we bracket it.",
            current=pair,
            splitter=[
                splitter,
                *((splitter, v) for v in ends),
                self.row.opening(first),
                self.row.closing(last),
            ],
        )

    def _enter(self, phase: str) -> None:
        """Begin a step. A node condemned by the last one stayed in view until now."""
        self.recorder.phase = phase
        if (node := self.doomed) is None:
            return
        self.doomed = None
        key = self.keys.pop(node)
        del self.nodes[key]
        above = self.row.parent_of(key)
        if above is not None and self.row.degree(key) > self.row.degree(above) + _MOST_MOVED:
            # The parent takes this node's key instead, so that far fewer links change.
            parent = self.nodes[key] = self.nodes.pop(above)
            self.keys[parent] = key
            self.row.attach(key, self.row.parent_of(above))
            key, above = above, key
        self.row.move(self.row.children_of(key), above)
        self.row.remove(key)
        self.row.bracket(node.first, node.last, -1)

    def _add(self, node: Stretch, children: list[Key]) -> str:
        key = self.keys[node] = f"n{len(self.recorder.steps)}"
        self.nodes[key] = node
        self.row.attach(key, None)
        self.row.adopt(key, children)
        return key

    def _tells_apart(self, splitter: int, x: int, y: int) -> str:
        seen, unseen = (x, y) if x in self.neighbours[splitter] else (y, x)
        return sees(splitter, [seen], [unseen])

    def _whole(self, node: Stretch) -> list[Target]:
        return [*self._span(node), self.row.node(self.keys[node])]

    def _set(self, node: Stretch) -> str:
        return braces(self._span(node))

    def _span(self, node: Stretch) -> list[int]:
        return self.order[node.first : node.last + 1]
