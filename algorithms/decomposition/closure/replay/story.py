"""The pseudocode, captions and panels of `closure`."""

from collections.abc import Callable, Iterable

from ....core.labels import counted
from ....tracing.claims import Scope, claim
from ....tracing.groups import group_focus
from ....tracing.recorder import StepRecorder
from ....tracing.script import Line, Procedure, Script
from ....tracing.step import Target
from ....tracing.views.table import TableView
from ...condensation import Contraction
from ...flow_rules import HASH_BITS
from ...replay.contraction_story import CONTRACT, LEGEND, TRANSITIVE_DAG, ContractionStory
from ...replay.digraph_wording import listing
from ...replay.wording import IN_CLOSURE

FLOW_RULES = "Flow rules"
_MOST_DRAWN = 500
_BY_PATHS = Scope("reaches", closure=True)
_PAIR = {"group_0": "x", "group_1": "y"}
_MERGED = {"accepted": "merged vertex"}
SCRIPT = Script(
    procedures=(
        Procedure(
            "Closure(G)",
            (
                Line("start", "start with any digraph G", "start", coarse=True),
                CONTRACT,
                Line("hash", "hash each vertex's neighbours; repeat:", "hash"),
                Line(
                    "sequential",
                    "  if x → y is x's only way out and y's only way in:",
                    "rule",
                    legend=_PAIR,
                ),
                Line("linear", "    merge them: linear", "merge", coarse=True, legend=_MERGED),
                Line(
                    "parallel",
                    "  if x, y have the same neighbours:",
                    "rule",
                    legend={**_PAIR, "current": "shared neighbour"},
                ),
                Line("twins", "    merge them: parallel", "merge", coarse=True, legend=_MERGED),
                Line("stuck", "until neither rule applies", "remainder", coarse=True),
                Line(
                    "reduce",
                    "if arcs are transitive: drop them, repeat",
                    "remove",
                    coarse=True,
                    legend={"rejected": "transitive arc"},
                ),
                Line("close", "close what is left, and decompose it", "close", coarse=True),
            ),
        ),
        TRANSITIVE_DAG,
    ),
    legend=LEGEND | {"neighbour": "new arc of the closure"},
)


class ClosureStory(ContractionStory):
    def __init__(self, recorder: StepRecorder) -> None:
        super().__init__(recorder, "Decomposition of the transitive closure", IN_CLOSURE)
        self.table = TableView(
            recorder,
            "hashes",
            "Neighbourhoods",
            ["vertex", "from", "to", "hash"],
            across=True,
            place="main",
            weight=0.55,
            phases=[FLOW_RULES],
        )
        recorder.step(
            "start",
            "The transitive closure has an arc wherever this digraph has a path, so it can be far "
            "larger. We look for its modules in the digraph itself, and close only what is left.",
        )

    def hashed(self, leaders: list[int], hash_of: Callable[[int], int]) -> None:
        self.recorder.phase = FLOW_RULES
        self.leaders, self.hash_of = leaders, hash_of
        self.node_of = {leader: node for node, leader in enumerate(leaders)}
        self._tabulate(leaders)
        self.recorder.step(
            "hash",
            "A vertex's hash is the XOR of a random key for each predecessor and each successor. "
            "Equal neighbourhoods then meet in a hash table, and losing a neighbour is one XOR.",
        )

    def sequential(self, a: int, b: int) -> None:
        first, second = self.leaders[a], self.leaders[b]
        tail, head = self.picture.name(first), self.picture.name(second)
        self.picture.view.mark_edge(first, second, role="group_0")
        sets = self.picture.members[first], self.picture.members[second]
        alike = "any other vertex reaches both or neither, and is reached from both or neither"
        self.recorder.step(
            "sequential",
            f"Sequential flow: {head} is the only successor of {tail}, which is its only "
            f"predecessor. So {claim(alike, 'twins', *sets, scope=_BY_PATHS)}.",
            **group_focus(map(self._targets, (first, second))),
        )
        node = self.tree.join("linear", [first, second])
        self._merge(first, second)
        words = "In the closure, all arcs between them run one way"
        self.recorder.step(
            "linear",
            f"{tail} and {head} become one vertex. "
            f"{claim(words, 'linear', *sets, scope=IN_CLOSURE)}, so they stand in this order "
            "under a linear node.",
            accepted=self._targets(first, node),
        )

    def parallel(self, a: int, b: int) -> None:
        first, second = self.leaders[a], self.leaders[b]
        both = f"{self.picture.name(first)} and {self.picture.name(second)}"
        sets = self.picture.members[first], self.picture.members[second]
        same = "they do have the same predecessors and the same successors in the contracted graph"
        contracted = IN_CLOSURE._replace(words="in the contracted graph")
        self.recorder.step(
            "parallel",
            f"Parallel flow: {both} have the same hash. Hashes can collide, so we compare the sets "
            f"too: {claim(same, 'twins', *sets, scope=contracted)}.",
            current=[v for x in self.picture.neighbours(first) for v in self.picture.members[x]],
            **group_focus(map(self._targets, (first, second))),
        )
        node = self.tree.join("parallel", sorted([first, second]))
        self._merge(first, second)
        apart = claim("Neither reaches the other", "parallel", *sets, scope=_BY_PATHS)
        self.recorder.step(
            "twins",
            f"{both} become one vertex. {apart}, so they go under a parallel node.",
            accepted=self._targets(first, node),
        )

    def stuck(self, remainder: Contraction) -> None:
        self.recorder.phase = "Remainder"
        self.recorder.step(
            "stuck",
            f"Neither rule applies, and {len(remainder):,} vertices are left. Only a prime module "
            "or an arc that a longer path repeats can stop the rules (Theorem 3). Any order of "
            "rules ends in this same graph."
            if len(remainder) > 1
            else "Nothing is left to merge, so the tree is complete, and no arc of the closure "
            "was ever written out. Any order of rules ends in this same tree.",
        )

    def reduce(self, reduced: Contraction) -> None:
        leaders, picture = reduced.leaders, self.picture
        dropped = [
            (tail, head)
            for tail, kept in zip(leaders, reduced.successors, strict=True)
            for head in sorted(picture.successors[tail].difference(leaders[b] for b in kept))
        ]
        for tail, head in dropped:
            picture.remove_arc(tail, head)
        start, end = map(picture.name, dropped[0])
        others = f" The same goes for {counted(len(dropped) - 1, 'more arc')}." * (len(dropped) > 1)
        longer = claim(f"A longer path also leads from {start} to {end}", "reaches", *dropped[0])
        self.recorder.step(
            "reduce",
            f"{longer}, so the closure is the same without "
            f"that arc, and we drop it.{others} Now only a prime module can stop the rules.",
            rejected=dropped[:_MOST_DRAWN],
        )

    def close(self, closure: Contraction) -> None:
        leaders = closure.leaders
        arcs = ((leaders[tail], leaders[head]) for tail, head in closure.dag.edges())
        added = [(tail, head) for tail, head in arcs if head not in self.picture.successors[tail]]
        drawn = added if len(added) <= _MOST_DRAWN else []
        for tail, head in drawn:
            self.picture.add_arc(tail, head)
            self.picture.view.mark_edge(tail, head, role="neighbour", stroke="dotted")
        self.recorder.step(
            "close",
            f"Only now do we build a closure, of these {len(closure):,} vertices alone. It takes "
            f"{counted(len(added), 'new arc')}, "
            f"{'drawn dotted' if drawn else 'too many to draw'}."
            if added
            else "Closing what is left adds no arc to the contracted graph.",
        )

    def _merge(self, leader: int, other: int) -> None:
        self.picture.merge(leader, other)
        self.table.remove(other)
        self._tabulate([leader, *self.picture.neighbours(leader)])

    def _targets(self, leader: int, *nodes: str) -> list[Target]:
        return [*self.picture.members[leader], *nodes, self.table.record(leader)]

    def _tabulate(self, leaders: Iterable[int]) -> None:
        picture = self.picture
        for leader in leaders:
            digits = self.hash_of(self.node_of[leader]) >> max(HASH_BITS - 16, 0)
            sides = (picture.predecessors[leader], picture.successors[leader])
            cells = [[picture.name(v) for v in sorted(side)] or ["–"] for side in sides]
            neighbours = [listing(cell, " ", " ") for cell in cells]
            self.table.write(leader, [picture.members[leader], *neighbours, f"{digits:04x}"])
