"""The pseudocode, captions and panels of cograph recognition."""

from itertools import pairwise
from typing import Any

from ....core.tree import Tree
from ....decomposition.p4_tree.cotrees import Cotrees
from ....decomposition.p4_tree.m_tree import NO_NODE
from ....orientation.undirected import is_mostly_complemented
from ....tracing.captions import braces, name, names, sequence
from ....tracing.claims import Scope, claim, in_general
from ....tracing.groups import group_focus, group_legend
from ....tracing.playback import State, read
from ....tracing.recorder import StepRecorder
from ....tracing.script import Line, Procedure, Script
from ....tracing.views.base import Key
from ....tracing.views.forest import NodeLook, ranked, shown_tree
from ....tracing.views.graph import GraphView
from ....tracing.views.row import RowView
from ...replay.meant import draw_as_meant
from ..recognition import OPPOSITE

_INSERT = {"pivot": "vertex x", "neighbour": "its neighbours so far", "done": "still to come"}

SCRIPT = Script(
    procedures=(
        Procedure(
            "Is G a cograph?",
            (
                Line("start", "take a graph G", "start", coarse=True),
                Line("decompose", "by partitioning: decompose G", "tree", coarse=True),
                Line("degenerate", "  pass each series or parallel node", "node"),
                Line(
                    "prime",
                    "  at a prime node, take one vertex from each child",
                    "node",
                    coarse=True,
                    legend={"current": "one from each child"},
                ),
                Line(
                    "insert",
                    "in linear time: add each x to a cotree",
                    "insert",
                    legend=_INSERT,
                ),
                Line("refuse", "  until one fits nowhere", "insert", True, _INSERT),
                Line("no", "no: there is an induced P4", "result", coarse=True),
                Line("yes", "yes: the tree is the cotree", "result", coarse=True),
            ),
        ),
    ),
    legend={
        "current": "node in hand",
        "rejected": "induced P4",
        "non_neighbour": "no edge",
        "done": "set aside",
        **group_legend("children"),
    },
)


class CographStory:
    def __init__(self, recorder: StepRecorder) -> None:
        self.recorder = recorder
        self.flipped = is_mostly_complemented(recorder.graph)
        self.graph = draw_as_meant(recorder)
        self.n = len(self.graph)
        self.added: list[int] = []
        self.drawing = GraphView(recorder)
        self.row = RowView(recorder, "row", "Modular decomposition tree")
        self.row.arrange(range(self.n))
        self.keys: dict[int, str] = {}
        recorder.phase = "Decompose"
        recorder.step(
            "start",
            "A cograph is built from single vertices in two ways: set pieces side by side, or "
            "join them by every edge. Can this graph be built like that?",
        )

    def decomposed(self, tree: Tree | None) -> None:
        for node in tree.nodes() if tree else ():
            if node.children:
                self.keys[id(node)] = f"n{len(self.keys)}"
                self.row.mark(self.keys[id(node)], kind=node.kind)
        if tree is not None and tree.children:
            self.row.arrange(tree.leaves())
            self.row.attach("n0", None)
            for node in tree.nodes():
                if node.children:
                    below = [self.keys.get(id(child), child.vertex) for child in node.children]
                    self.row.adopt(self.keys[id(node)], below)
        self.recorder.step(
            "decompose",
            "Fracture gives the decomposition tree, in O(n + m log n). A parallel node sets its "
            "children side by side, "
            "and a series node joins them. "
            + in_general("So the question is whether some node is prime."),
        )
        self.recorder.phase = "Read the tree"

    def degenerate(self, node: Tree) -> None:
        groups = group_focus(child.leaves() for child in node.children)
        how = "Every edge runs" if node.kind == "series" else "No edge runs"
        self.recorder.step(
            "degenerate",
            claim(
                f"{how} between the {len(node.children)} children of the {node.kind} node "
                f"{braces(node.leaves())}.",
                node.kind,
                *(child.leaves() for child in node.children),
            )
            + " A cograph may be put together like that.",
            current=[self.row.node(self.keys[id(node)])],
            done=self.recorder.outside(node.leaves()),
            **groups,
        )

    def prime(self, node: Tree, delegates: list[int]) -> None:
        children = (child.leaves() for child in node.children)
        is_prime = claim(f"The node {braces(node.leaves())} is prime", "prime", *children)
        self.recorder.step(
            "prime",
            f"{is_prime}: neither way builds it. One vertex from "
            f"each child, {names(delegates)}, gives a prime graph, and every prime graph holds "
            "an induced path on four vertices.",
            current=[self.row.node(self.keys[id(node)]), *delegates],
            done=self.recorder.outside(delegates),
        )

    def queued(self, turns: list[int]) -> None:
        self.waiting = list(turns)

    def inserted(self, x: int, forest: Cotrees, top: int) -> None:
        def key(node: int) -> Key:
            return node if node < self.n else f"n{node}"

        def look(node: int) -> NodeLook:
            kind = forest.kind[node]
            kind = OPPOSITE.get(kind, kind) if self.flipped else kind
            return NodeLook(kind=None if kind == "leaf" else kind)

        sight, focus = self._arrival(x)
        leaves, inner, pending = [], [], [top]
        while pending:
            if (node := pending.pop()) < self.n:
                leaves.append(node)
            else:
                inner.append(node)
                pending += reversed(forest.children[node])
        self.row.rearrange([*leaves, *self.waiting])
        if len(leaves) > 1:
            for node in inner[1:]:
                self.row.restyle(key(node), look(node))
            self.row.redraw(
                {
                    None if node == top else key(node): ranked(map(key, forest.children[node]))
                    for node in inner
                }
            )
            others = [v for v in self.added if _is_under(forest, v, forest.parent[x])]
            so_far = Scope("the vertices so far", within=leaves)
            kind = str(look(forest.parent[x])["kind"])
            fits = claim(f"It fits under a {kind} node with {braces(others)}", kind, x, others)
            together = claim("they make a module", "module", [x, *others], scope=so_far)
            still = claim("which still form a cograph", "in-cograph", scope=so_far)
            caption = f"{sight} {fits}. Together {together} of the vertices so far, {still}."
        else:
            caption = (
                f"The linear method grows the cotree from {name(x)}. Shorter lists come first, so "
                "that each vertex's list pays for finding its place: O(n + m) in all."
            )
        self.recorder.step("insert", caption, **focus)
        self.added.append(x)

    def refused(self, x: int) -> None:
        sight, focus = self._arrival(x)
        so_far = Scope("the vertices so far", within=[*self.added, x])
        words = "No place in the cotree gives it just those neighbours."
        caption = f"{sight} {claim(words, 'in-cograph', scope=so_far, holds=False)}"
        self.recorder.step("refuse", caption, **focus)

    def no(self, path: list[int]) -> None:
        a, b, c, d = path
        for place, v in enumerate(path, 1):
            self.drawing.mark_vertex(v, badge=str(place))
        self.recorder.phase = "Answer"
        self.recorder.step(
            "no",
            claim(
                f"No. {sequence(path, '–')} is a path, and {name(a)}–{name(c)}, "
                f"{name(a)}–{name(d)} and {name(b)}–{name(d)} are not edges.",
                "p4",
                path,
            )
            + " Such a P4 is connected and so is its complement, so no cograph holds one.",
            rejected=[*path, *pairwise(path)],
            non_neighbour=[(a, c), (a, d), (b, d)],
            done=self.recorder.outside(path),
        )

    def yes(self, tree: Tree | None) -> None:
        self.row.retitle("Cotree")
        self.recorder.phase = "Answer"
        self.recorder.step(
            "yes",
            claim("Yes. No node is prime, so the tree is a cotree.", "in-cograph")
            + " To check it, take any two vertices: they are adjacent exactly when the lowest node "
            "over both is a series node."
            if tree is not None and tree.children
            else "Yes. With fewer than two vertices there is nothing to put together.",
        )

    def _arrival(self, x: int) -> tuple[str, dict[str, list[int]]]:
        self.recorder.phase = "Grow the cotree"
        self.row.retitle("Cotree of the vertices so far")
        seen = sorted(set(self.added).intersection(self.graph.adjacency[x]))
        sight = f"Of the vertices so far, {name(x)} sees {names(seen) if seen else 'none'}."
        sight = claim(sight, "sees", x, seen, sorted(set(self.added).difference(seen)))
        self.waiting.remove(x)
        return sight, {"pivot": [x], "neighbour": seen, "done": self.waiting}


def _is_under(forest: Cotrees, node: int, above: int) -> bool:
    while node not in (above, NO_NODE):
        node = forest.parent[node]
    return node == above


def read_back(state: State) -> dict[str, Any]:
    if marked := read(state, "graph", "vertex"):
        path = sorted(marked, key=lambda v: marked[v]["badge"])
        return {"answer": False, "p4": [int(v) for v in path]}
    return {"answer": True, "tree": shown_tree(state, "row")}
