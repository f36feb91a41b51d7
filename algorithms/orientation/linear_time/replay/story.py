"""The captions and panels of the linear-time orientation.

Outside the two passes it is told like `orient`, whose plan it shares.
"""

from dataclasses import dataclass, field

from ....core.labels import counted
from ....core.work import Work
from ....decomposition.p4_tree.decomp import M2Record
from ....decomposition.p4_tree.forcing import Force
from ....decomposition.p4_tree.m_tree import DEGENERATE, MTree
from ....structures.ordered_partition import OrderedPartition
from ....tracing.captions import braces, name, names
from ....tracing.claims import claim
from ....tracing.recorder import StepRecorder
from ....tracing.step import Target
from ....tracing.views.forest import ForestView
from ....tracing.views.lists import ListsView
from ....tracing.views.table import TableView
from ...replay.script import ANSWER, PRIMES
from ...replay.tree_story import TreeOrderStory
from ...result import OrientationResult
from ..events import Pivot
from ..local_tree import LocalTree
from ..newsplits import SplitNodes
from ..pivots import Partitioning
from ..restarting import Restart
from .comparison import Costs
from .costs import PivotAccounts
from .reasons import reason
from .script import FIND_SOURCE, FROM_SOURCE, PASSES
from .tree_panel import GuidePanel

_MOST_DASHED = 8
_UNIVERSAL = "universal pivots"
_PROCEDURES = {"split": "Splitresolve", "scc": "SCCresolve", "visit": "the walk down the M2 tree"}


@dataclass
class _Task:
    """Why pivots are being made. It is told only once one of them splits a class."""

    line: str
    caption: str
    tree: MTree
    node: int
    splitters: list[Target] = field(default_factory=list)
    is_told: bool = False


class LinearOrientationStory(TreeOrderStory):
    def __init__(self, recorder: StepRecorder) -> None:
        super().__init__(recorder)
        self.guide = ForestView(recorder, "guide", "M2 tree", phases=PASSES)
        lanes = {"listed": "", "deleted": ""}
        self.list = ListsView(
            recorder, "list", "The pivot's list", lanes, place="side", phases=PASSES, weight=0.24
        )
        fields = ["Algorithm", "Pivots", "List entries read"]
        self.table = TableView(recorder, "costs", "At the prime nodes", fields, phases=[ANSWER])
        # During the passes, the tree that guides the pivots takes the decomposition's place.
        outside_passes = [recorder.phase, *self.picture.view.settings["phases"]]
        self.answer.settings["phases"] = list(dict.fromkeys(outside_passes))
        self.picture.view.settings["phases"] += PASSES
        self.row.settings["phases"] += PASSES
        self.own_costs, self.orient_costs = Costs(), Costs()
        self.tasks: list[_Task] = []
        self.explained: set[str] = set()
        """The lines that give a definition, once in a run."""
        self.moved: list[int] = []
        """The vertices that the pivot in hand has taken out of their parts."""

    def recall(self, record: M2Record, local: LocalTree) -> None:
        self.recorder.phase = FIND_SOURCE
        self.record = record
        self.guide.clear()
        self.panel = GuidePanel(self.guide, self.row.names, record, local, self.picture)
        self.outside = self.recorder.outside(self.row.names)
        self.orient_costs.add_orient(self.quotient.graph, self.complement)
        self.accounts = PivotAccounts(self.recorder, self.quotient.graph.adjacency, self.row.names)
        self.panel.show(record.m2_tree)
        self._show_list(_UNIVERSAL, 0)
        prime = claim("form a prime graph", "prime", *self.row.names)
        self.recorder.step(
            "m2",
            f"The lit vertices {prime}, so pivots can part them all. The hard task is to find "
            "useful pivots. Decomposing it left this M2 tree of sets that looked like modules, and "
            "a splitter for each below the root. Those will be pivots.",
            done=self.outside,
        )
        self.panel.show(local.tree)
        again = names(self.named(leaf - record.calls.n for leaf in record.calls.cuts))
        self.recorder.step(
            "local",
            "The decomposition began with this local tree. The vertices that see only some of a "
            "P4 stand under its P4 node. An S node just joins that to the tree of the others. One "
            f"vertex of each P4 stands on both sides: here, {again}.",
            done=self.outside,
        )
        if self._is_new("lists"):
            self.recorder.step(
                "lists",
                "Why will this take linear time? Once a pivot has cut a part, it can never cut "
                "those pieces again. So it deletes their entries from its list, and each entry "
                "pays for its own reading.",
                done=self.outside,
            )

    def begin_pass(self, number: int) -> None:
        super().begin_pass(number)
        self.recorder.phase = FIND_SOURCE if number == 1 else FROM_SOURCE

    def seeded(self, partitioning: Partitioning, restart: Restart) -> None:
        self.partitioning, partition = partitioning, partitioning.partition
        self.restarts = [restart]
        while (earlier := self.restarts[0].earlier) is not None:
            self.restarts.insert(0, earlier)
        self.known = [set(restart.nodes.waiting) for restart in self.restarts]
        # The algorithm need not know the M2 tree's split nodes, but the picture marks them.
        self.m2_nodes = SplitNodes(self.record.m2_tree, self.record.modules.numbering, (), Work())
        self.m2_nodes.newsplits(partition.order[:1])
        partitioning.listeners.append(self.m2_nodes.newsplits)
        self.accounts.begin_pass(self.panel.local, self.restarts)
        self.depth, self.parts_when_resolved = 1, 0
        self._show(self.restarts[0].tree)
        self._show_list(_UNIVERSAL, partition.order[0])
        self.seed(partition, partition.order[0], range(len(partition.order)))
        if self._is_new("resolve"):
            self.step(
                "resolve",
                "A node is split once it meets two parts, as those above the seed do. Resolve "
                "takes the split nodes, lowest first, and pivots until each is isolated: no part "
                "has vertices both inside and outside it.",
                current=[self.panel.target(node) for node in self.restarts[0].nodes.waiting],
            )

    def resolved(self) -> None:
        partition, tree = self.partitioning.partition, self.record.m2_tree
        if len(partition) == self.parts_when_resolved:
            return
        self.depth, self.parts_when_resolved = 1, len(partition)
        self._show(tree)
        largest = max(map(partition.members, range(len(partition))), key=len)
        if len(largest) == 1:
            self.step(
                "consistent",
                "Resolve ends when the partition is consistent with the M2 tree: each part is a "
                "node, or a union of children of a degenerate node. Here each part is a single "
                "leaf, so the pass is over.",
            )
            return
        numbering = self.record.modules.numbering
        node = largest[0]
        while not all(numbering.holds(node, v) for v in largest):
            node = numbering.parent[node]
        is_union = tree.kind[node] in DEGENERATE and len(tree.leaves(node)) > len(largest)
        self.step(
            "consistent",
            "Resolve is done: every split node is isolated. So the partition is consistent with "
            "the M2 tree: each part is a node, or a union of children of a degenerate node. "
            f"{braces(self.named(largest))} is {'such a union' if is_union else 'a node'}.",
            current=[*self.named(largest), self.panel.target(node)],
        )

    def process(self, tree: MTree, node: int) -> None:
        restart = next(restart for restart in self.restarts if restart.tree is tree)
        self.tasks.append(_Task(*reason(restart, node, self.panel), tree, node))

    def isolate(self, tree: MTree, early: Force) -> None:
        tail, head = (self.panel.named(node, tree) for node in (early.tail, early.head))
        w, a, n = self.named(early[2:])
        fact = claim(f"{name(w)} tells {names([a, n])} apart", "splits", w, [a, n])
        caption = (
            f"The driver must first be split and isolated. Its piece {tail} has a splitter in "
            f"{head}, which lies in another part: {fact}. So {name(w)} is the pivot."
        )
        self.tasks.append(_Task("isolate", caption, tree, early.tail))

    def visit(self, node: int, splitter: int) -> None:
        tree, (w,) = self.record.m2_tree, self.named([splitter])
        words = f"{name(w)} splits the node {self.panel.named(node, tree)}"
        caption = (
            f"Resolve has nothing to do, so we walk down the M2 tree. The decomposition noted that "
            f"{claim(words, 'splits', w, self.panel.vertices(node, tree))}. It makes an internal "
            "pivot, which reads only its entries inside one isolated node."
        )
        self.tasks.append(_Task("visit", caption, tree, node, [w]))

    def last_round(self) -> None:
        tree = self.record.m2_tree
        self.tasks.append(_Task("last", "", tree, tree.root, is_told=True))

    def leave(self) -> None:
        self.tasks.pop()

    def before_split(self) -> None:
        for depth, task in enumerate(self.tasks, 1):
            if not task.is_told:
                task.is_told, self.depth = True, depth
                self._show(task.tree)
                in_hand = [*self.panel.vertices(task.node), self.panel.target(task.node)]
                focus = {"splitter": task.splitters} if task.splitters else {}
                self.step(task.line, task.caption, current=in_hand, **focus)

    def pivoted(self, pivot: Pivot, listed_part: int, other_part: int) -> None:
        task, partition = self.tasks[-1], self.partition
        self.depth = len(self.tasks) + 1
        self._show(task.tree)
        sides = [self.named(partition.members(part)) for part in (listed_part, other_part)]
        self.point_right(listed_part, other_part)
        adjacent, apart = map(sorted, sides[::-1] if self.complement else sides)
        (x,) = self.named([pivot.vertex])
        self._show_list(self._copy(pivot), pivot.vertex)
        self.moved += sides[0]
        reach = ""
        if pivot.kind != "universal":
            side = "inside" if pivot.kind == "internal" else "outside"
            reach = f" It reads only its entries {side} {self.panel.named(pivot.node)}."
        opening = "Only sibling leaves still share a part. " if task.line == "last" else ""
        words = f"{name(x)} sees {names(adjacent)} but not {names(apart, 'or')}"
        self.step(
            f"{task.line}-pivot",
            f"{opening}{pivot.kind.capitalize()} pivot {claim(words, 'sees', x, adjacent, apart)}, "
            f"so their part splits. The non-neighbours go nearer to it.{reach}",
            current=[] if task.line == "last" else [self.panel.target(task.node)],
            pivot=[x],
            neighbour=[*adjacent, *((x, v) for v in adjacent)],
            non_neighbour=[*apart, *((x, v) for v in apart[:_MOST_DASHED])],
        )

    def used(self, pivot: Pivot, read: list[int], kept: list[int]) -> None:
        """A pivot that split nothing has no step, and its charges join the next one."""
        copy, deleted = self._copy(pivot), sorted(set(read).difference(kept))
        self.accounts.use(copy, pivot, deleted, kept)
        if not self.moved:
            return
        self._show_list(copy, pivot.vertex)
        (x,), gone, staying = map(self.named, ([pivot.vertex], deleted, kept))
        rest = f" It keeps {names(staying)}, in its own part." if kept else ""
        self.step(
            "delete",
            f"{name(x)} deletes {names(gone)} from its list. It has cut all that it "
            f"could with {'these entries' if gone[1:] else 'this entry'}, and parts never grow "
            f"back. So each entry pays for one reading, and is gone.{rest}",
            pivot=[x],
            rejected=[*((x, v) for v in gone), *map(self.list.item, gone)],
            neighbour=[*staying, *((x, v) for v in staying)],
        )
        self._tell_newsplits(self.moved)
        self.moved = []

    def end_pass(self, order: list[int]) -> None:
        self.own_costs.add([self.partitioning])
        self.row.retitle(None)
        super().end_pass(order)

    def reorder(self) -> None:
        self.recorder.phase = PRIMES
        super().reorder()

    def finish(self, result: OrientationResult, flaw: tuple[int, int, int] | None) -> None:
        self.recorder.phase = ANSWER
        own, other = self.own_costs, self.orient_costs
        for k, (algorithm, costs) in enumerate((("orient-linear", own), ("orient", other))):
            self.table.write(k, [algorithm, f"{costs.pivots:,}", f"{costs.entries_read:,}"])
        if own.pivots:
            self.recorder.step(
                "costs",
                f"The passes made {counted(own.pivots, 'pivot')}, counting the idle ones, and read "
                f"{own.entries_read:,} list entries. orient makes {other.pivots:,} and reads "
                f"{other.entries_read:,}. Which wins depends on the graph. The trees guarantee "
                "O(n + m) entries on any graph, where orient may read O(m log n).",
            )
        super().finish(result, flaw)

    def _fund(self, partition: OrderedPartition) -> None:
        """Nothing here is paid for by halving."""

    def _is_new(self, line: str) -> bool:
        is_new = line not in self.explained
        self.explained.add(line)
        return is_new

    def _copy(self, pivot: Pivot) -> str:
        """Whose copy of the lists a pivot reads."""
        if pivot.kind == "universal":
            return _UNIVERSAL
        task, second = self.tasks[-1], self.record.refinements.second
        is_second = task.line != "visit" and any(
            task.tree is tree for tree in (second.tree, second.splitters.tree)
        )
        return "the second " * is_second + _PROCEDURES.get(task.line, "PQresolve")

    def _show_list(self, copy: str, x: int) -> None:
        deleted = set(self.accounts.deleted.get(copy, {}).get(x, ()))
        self.list.clear()
        self.list.retitle(f"The list of {name(self.row.names[x])}, for {copy}")
        for y in self.accounts.adjacency[x]:
            v = self.row.names[y]
            self.list.put("deleted" if y in deleted else "listed", v, v)

    def _show(self, tree: MTree) -> None:
        restart = next((r for r in self.restarts if r.tree is tree), None)
        self.panel.show(tree, (restart.nodes if restart else self.m2_nodes).split)
        self.row.retitle(f"Ordered partition, after {counted(self.partitioning.pivots, 'pivot')}")

    def _tell_newsplits(self, left: list[int]) -> None:
        """Tell of the first tree in which nodes have begun to wait."""
        news = []
        for restart, known in zip(self.restarts, self.known, strict=True):
            if fresh := [node for node in restart.nodes.waiting if node not in known]:
                known.update(fresh)
                news.append((restart.tree, fresh))
        if not news or self.partitioning.is_finished:
            return
        tree, fresh = news[0]
        self._show(tree)
        more = f" and {counted(len(fresh) - 1, 'more node')}" if fresh[1:] else ""
        self.step(
            "newsplits",
            f"Climbing from {braces(left)}, which moved, finds the nodes newly split. In this "
            "tree, "
            f"{self.panel.named(fresh[-1])}{more} now {'meet' if more else 'meets'} two parts. "
            "Each node that is split waits for its turn to name more pivots.",
            current=[self.panel.target(node) for node in fresh],
        )
