"""The captions and pictures of Createtree."""

import sys
from itertools import pairwise

from ....tracing.captions import braces, name, names, sequence
from ....tracing.claims import Scope, claim, in_general
from ....tracing.step import Target
from ....tracing.views.base import differing
from ..cotrees import P4
from ..createtree import SETS, Calls
from ..m_tree import NO_NODE, MTree
from .panels import P4Panels
from .script import CREATETREE, SET_ROLES


class CreatetreeStory:
    def __init__(self, panels: P4Panels) -> None:
        self.panels = panels
        self.recorder = panels.recorder
        self.recorder.phase = CREATETREE

    def begin(self, calls: Calls, turns: list[int]) -> None:
        self.calls = calls
        self.waiting = list(turns)
        self.placed: set[int] = set()
        self.leaves_in = {calls.first_call: list(range(calls.n))}
        self.lit_leaves: list[int] = []
        self.call_names: dict[int, str] = {}
        self.p4_node_over: dict[int, int] = {}
        """For each call but the first, the stand-in whose P4 node holds its cotree."""
        self.cotree_children: list[list[int]] = []
        """As they were at the last drawing."""
        self.panels.tree.kind += ["prime"] * calls.n
        self.panels.renumber(range(sys.maxsize))
        self.panels.row.arrange(turns)
        self._box_waiting()
        self.recorder.step(
            "start",
            "The plan: build a tree that allows every module but other sets too, then strengthen "
            "it until it allows nothing else. It starts as a cotree, a tree of series and "
            "parallel nodes, which the vertices join one by one.",
        )
        self.recorder.step(
            "turns",
            "Low degrees go first. When a vertex does not fit, we must read its list and those of "
            "three earlier vertices. In this order none of the three is longer than its own, so "
            "its own edges can pay for all four.",
        )

    def take_turn(self, x: int, path: P4 | None) -> None:
        call = self.calls.call_of[x]
        if (leaves := self.leaves_in[call]) is not self.lit_leaves:
            self.lit_leaves, self.members = leaves, self._members(call)
            self.others = self.recorder.outside(self.members)
        self.waiting.remove(x)
        placed = list(filter(self.placed.__contains__, self.members))
        self.placed.add(x)
        seen = sorted(self.panels.neighbours[x].intersection(placed))
        letter = self.call_names.get(call)
        where = f"in {letter}" if letter else "so far"
        words = f"{name(x)} sees {names(seen) if seen else 'none'}"
        unseen = (v for v in placed if v not in seen)
        sight = f"Of the vertices placed {where}, {claim(words, 'sees', x, seen, unseen)}."
        self.panels.accounts.take_turn(x, self.calls.entries_read)
        sight_focus: list[Target] = [*seen, *((x, v) for v in seen)]
        if path is not None:
            self._find_p4(x, path, sight, sight_focus)
            return
        self._show()
        fits = claim(
            "Series and parallel nodes can still describe all the edges among them",
            "no-p4",
            scope=Scope(f"placed {where}", [*placed, x]),
        )
        self.recorder.step(
            "insert",
            f"{sight} {fits}, so {name(x)} joins their cotree."
            if placed
            else f"{name(x)} is the first vertex placed {where}. By itself it is a cotree: a tree "
            "of series and parallel nodes only.",
            neighbour=sight_focus,
            pivot=[x],
            done=self.others,
        )

    def _find_p4(self, x: int, path: P4, sight: str, sight_focus: list[Target]) -> None:
        """Retrace the marking. The path's last two lie in a mixed node, and one in a sibling."""
        n, row, key = self.calls.n, self.panels.row, self.panels.key
        ends = [leaf % n for leaf in path]
        stray = path[2] if path[0] == x else path[0]
        seen, unseen = (leaf for leaf in path if leaf not in (x, stray))
        mixed, above = self._meeting(seen, unseen), self._meeting(seen, stray)
        kind, other_kind = (self.calls.cotrees.kind[node] for node in (mixed, above))
        members = self._cotree_leaves(mixed)
        seen, unseen, stray = seen % n, unseen % n, stray % n
        split: list[Target] = [row.node(key(mixed)), unseen]
        self.recorder.step(
            "mixed",
            f"{sight} Climbing from there shows that it splits the {kind} node {braces(members)}: "
            f"{claim(f'it sees {name(seen)} but not {name(unseen)}', 'sees', x, seen, unseen)}. "
            "So its place would be inside that node.",
            current=split,
            neighbour=sight_focus,
            pivot=[x],
            done=self.others,
        )
        need, fact = ("all", "does not see") if other_kind == "series" else ("none", "sees")
        misfit = claim(
            f"{name(x)} {fact} {name(stray)}", "sees", x, stray, [], holds=fact == "sees"
        )
        self.recorder.step(
            "clash",
            f"Above that is a {other_kind} node, so whatever lies in {braces(members)} must see "
            f"{need} of that node's other children. But {misfit}. So "
            "this cotree has no place for it.",
            current=split,
            neighbour=[seen, (x, seen)],
            rejected=[row.node(key(above)), stray, (x, stray)],
            pivot=[x],
            done=self.others,
        )
        joined = "joins" if kind == "series" else "keeps apart"
        self.recorder.step(
            "p4",
            f"The {kind} node {joined} {names([seen, unseen])}, and the {other_kind} node "
            f"{'keeps both from' if kind == 'series' else 'joins both to'} {name(stray)}. So "
            f"{sequence(ends, ' – ')} {claim('is a path with no other edge', 'induced-path', ends)}"
            ": a P4. Call its vertices a, b, c and d.",
            current=[*ends, *pairwise(ends)],
            pivot=[x],
            done=self.others,
        )

    def cut(self, x: int) -> None:
        calls, panels = self.calls, self.panels
        cut = calls.cuts[calls.n + x]
        sorted_out = [*self.leaves_in[cut.call], calls.n + x]
        self.leaves_in |= {call: [] for call in (cut.call, *cut.calls)}
        for leaf in sorted_out:
            self.leaves_in[calls.call_of[leaf]].append(leaf)
        number = str(len(calls.cuts)) if len(calls.cuts) > 1 else ""
        sets = dict(zip(SETS, map(self._members, cut.calls), strict=True))
        for letter, call in zip(SETS, cut.calls, strict=True):
            self.call_names[call] = letter + number
            self.p4_node_over[call] = calls.n + x
            for vertex in sets[letter]:
                panels.graph.mark_vertex(vertex, badge=letter + number)
        self.call_names.setdefault(cut.call, "U")
        sets["U"] = [v for v in self._members(cut.call) if v != x]
        ends = [leaf % calls.n for leaf in cut.path]
        within = "Within the lit set, a" if self.others else "A"
        scope = Scope("within the lit set" if self.others else "", self.members)
        a_to_e = [v for letter in SETS for v in sets[letter]]
        taken = claim("has all of A to E", "takes-along", ends[:2], a_to_e, scope=scope)
        panels.accounts.read(x, calls.entries_read, "the lists of the P4, and its own twice")
        groups: dict[str, list[Target]] = {SET_ROLES[s]: [*sets[s]] for s in sets}
        self.recorder.step(
            "sets",
            f"Sort by the view of {sequence(ends, ' – ')}. A to D could replace a to d, U sees "
            f"all four or none, and E is the rest. {within} module with two of the four {taken}, "
            "and any other stays in one of the six sets.",
            current=list(pairwise(ends)),
            done=self.others,
            **groups,
        )
        panels.notes[f"c{calls.n + x}"] = "P4"
        self._show()
        rest = (
            f"U sees the P4 as one vertex, so {name(x)} stands in for the node in U's cotree."
            if sets["U"]
            else "U is empty, so the node takes the place of the whole set."
        )
        self.recorder.step(
            "p4-node",
            "A to E each go on with a cotree of their own, under a P4 node. It is rigid: it "
            f"allows no union of some of its children. {rest}",
            current=[panels.row.node(f"c{calls.n + x}")],
            **groups,
        )

    def end_createtree(self) -> None:
        panels = self.panels
        panels.graph.clear()
        tree, origin = self.calls.p4_tree()
        panels.renumber(origin)
        panels.show(tree, "M1 tree")
        doubt = (
            "Each cotree was built blind to the other sets, so some of these may have splitters."
            if self.calls.cuts
            else f"No P4 turned up, so {claim('this graph is a cograph', 'no-p4')} and the later "
            "phases change nothing."
        )
        self.recorder.step(
            "m1",
            f"This is an M1 tree: {in_general('every module is a node')} or a union of "
            "children of a degenerate (series or parallel) node, which leaves "
            f"{panels.allowed_sets()} to consider. {doubt}",
        )

    def _show(self) -> None:
        """Until Createtree ends, the tree on show keeps the numbers that the cotrees use."""
        panels, tree, cotrees = self.panels, self.panels.tree, self.calls.cotrees
        now, before = cotrees.children, self.cotree_children
        tree.kind += cotrees.kind[len(tree.kind) :]
        for lists in (before, tree.children):
            lists += [[]] * (len(now) - len(lists))
        for changed in differing(before, now, start=self.calls.first_call):
            before[changed] = list(now[changed])
            node = self.p4_node_over.get(changed, changed)
            holders = [node] if node == changed else self.calls.cuts[node].calls
            tree.children[node] = [child for holder in holders for child in now[holder]]
            panels.touch(node)
        tree.root = now[self.calls.first_call][0]
        panels.draw(self.waiting)
        self._box_waiting()

    def _box_waiting(self) -> None:
        row = self.panels.row
        row.unbox("waiting")
        if self.waiting:
            row.box("waiting", self.calls.n - len(self.waiting), len(self.waiting))
            row.tag("waiting", "waiting")

    def _meeting(self, one: int, other: int) -> int:
        """The lowest cotree node above two leaves."""
        parent, above = self.calls.cotrees.parent, set()
        while one != NO_NODE:
            above.add(one)
            one = parent[one]
        while other not in above:
            other = parent[other]
        return other

    def _cotree_leaves(self, node: int) -> list[int]:
        cotrees = self.calls.cotrees
        return [leaf % self.calls.n for leaf in MTree(cotrees.kind, cotrees.children).leaves(node)]

    def _members(self, call: int) -> list[int]:
        n = self.calls.n
        return sorted([leaf % n for leaf in self.leaves_in[call]])
