"""The pseudocode, captions and panels of a depth-first search on complement stacks."""

from collections.abc import Callable, Sequence

from ....core.bitsets import members
from ....structures.complemented_lists import Representation, Union
from ....tracing.recorder import StepRecorder
from ....tracing.script import Line, Procedure, Script
from ....tracing.views.base import Placement
from ....tracing.views.forest import ForestView
from ....tracing.views.stacks import StackColumn, StacksView
from ...replay.stage import ARC_LEGEND, STORED, TRANSPOSED, Focus, Stage

OPENING = (
    "Every vertex starts in L, off the stack, with one coin. That coin will pay for the first "
    "Cpush that moves it."
)
_LEGEND = {**ARC_LEGEND, "done": "finished"}

DEPTH_FIRST = Procedure(
    "Depth-first search",
    (
        Line("dfs_start", "Initstack(V)", "start", legend=_LEGEND),
        Line("dfs_root", "for each undiscovered root x:", "root", coarse=True, legend=_LEGEND),
        Line("dfs_eliminate", "  Eliminate(x); tick the clock", "eliminate", legend=_LEGEND),
        Line("dfs_push", "  Push(the arcs that x lists)", "push", legend=_LEGEND),
        Line("dfs_cpush", "  Cpush(the non-arcs that x lists)", "cpush", legend=_LEGEND),
        Line("dfs_finish", "  finish what came after Time()", "finish", legend=_LEGEND),
        Line("dfs_pop", "  x ← Pop(); repeat until empty", "pop", coarse=True, legend=_LEGEND),
    ),
)

SCRIPT = Script(
    (
        Procedure(
            DEPTH_FIRST.title,
            (*DEPTH_FIRST.lines, Line("result", "return the forest", "result", True, _LEGEND)),
        ),
    ),
    {},
)


class DepthFirstStory:
    """It can tell any number of searches, one after another, in the same panels."""

    def __init__(
        self, stage: Stage, phase: str | None = None, *, lasting_forest: bool = False
    ) -> None:
        """With a `phase`, the stacks show only then, and so does a forest that is not lasting."""
        self.stage = stage
        recorder = stage.recorder
        shown: Placement = {} if phase is None else {"phases": [phase]}
        self.stacks = StacksView(recorder, "stacks", "Complement stack", **shown)
        beside: Placement = {**({} if lasting_forest else shown), "place": "side"}
        self.forest = ForestView(recorder, "search-forest", "Depth-first forest", **beside)
        self.title = STORED
        self.opening = OPENING
        """The caption of the first step."""
        self.root_reason = "the first undiscovered vertex"
        self.on_finish: Callable[[int], None] | None = None
        self.on_tree: Callable[[list[int]], None] | None = None
        self._undiscovered = self._time = 0
        self._finished: list[int] = []

    def introduce(self, aim: str) -> None:
        """Open a replay whose first phase, one call deep, is a search of the graph on show."""
        self.prepare(self.stage.union)
        self.stage.begin("Search", aim)
        self.stage.recorder.depth = 1

    def prepare(self, union: Union) -> None:
        self.stage.show(union, self.title)
        self.stacks.clear()
        self.forest.clear()
        in_parts = any(len(member.parts) > 1 for member in union)
        kind = "Set-complement stack" if in_parts else "Complement stack"
        self.stacks.retitle(kind if len(union) == 1 else f"{kind}s, one for each graph")
        self._undiscovered = (1 << len(union[0])) - 1
        self._finished, self._time = [], 0

    def columns(self, k: int) -> list[StackColumn]:
        """The columns of the k-th graph's stack."""
        union = self.stage.union
        member, prefix = union[k], [f"F{k + 1}"] * (len(union) > 1)
        return [
            self.stacks.column(", ".join(prefix + _traits(member, part)), self.stage.vertices, k)
            for part in member.parts
        ]

    def start(self) -> None:
        self._step("dfs_start", self.opening, {})

    def root(self, root: int) -> None:
        stage = self.stage
        self.forest.attach(stage.vertices[root], None)
        self._step(
            "dfs_root",
            f"The stack is empty, so {stage.name(root)}, {self.root_reason}, starts a new tree.",
            {"current": stage.at([root])},
        )

    def eliminate(self, vertex: int) -> None:
        stage = self.stage
        self._time += 1
        self._undiscovered ^= 1 << vertex
        self.forest.mark(stage.vertices[vertex], note=str(self._time))
        self._step(
            "dfs_eliminate",
            f"{stage.name(vertex)} is discovered at time {self._time}. It leaves the stack's "
            "universe, so no Push or Cpush can bring it back.",
            {"current": stage.at([vertex])},
        )

    def push(self, vertex: int) -> None:
        stage = self.stage
        flipped = any(flip for m in stage.union for _, _, flip in m.list_by_part(vertex))
        caption = self._cpush_caption(vertex) if flipped else self._push_caption(vertex)
        reached = stage.successors[vertex] & self._undiscovered
        self._step(
            "dfs_cpush" if flipped else "dfs_push",
            self._sees(caption, vertex, members(reached), members(self._undiscovered ^ reached)),
            stage.out_of(vertex, self._undiscovered),
        )

    def finish(self, finished: Sequence[int], parent: int | None) -> None:
        stage = self.stage
        fresh = finished[len(self._finished) :]
        if not fresh:
            return
        self._finished = sorted([*self._finished, *(stage.vertices[v] for v in fresh)])
        if self.on_finish is not None:
            for vertex in fresh:
                self.on_finish(vertex)
        verb = "is" if len(fresh) == 1 else "are"
        reason = (
            "The stack is empty: nothing new can be reached"
            if parent is None
            else f"The top of the stack dates from {stage.name(parent)}'s visit: all that was "
            "pushed later is gone"
        )
        self._step(
            "dfs_finish",
            f"{reason}. So {stage.names(fresh)} {verb} finished.",
            {"current": stage.at([] if parent is None else [parent])},
        )

    def pop(self, child: int, parent: int, time: int) -> None:
        stage = self.stage
        self.forest.attach(stage.vertices[child], stage.vertices[parent])
        stage.keep(parent, child)
        stored = stage.is_listed(parent, child)
        arc = self._sees(f"The arc {stage.name(parent)} → {stage.name(child)}", parent, [child], [])
        self._step(
            "dfs_pop",
            f"Pop gives {stage.name(child)}. Its timestamp, {time}, is the discovery time of "
            f"{stage.name(parent)}, so that is its parent. {arc} is "
            f"{'stored' if stored else 'implied: no list holds it'}.",
            {
                "current": stage.at([child]),
                "centre": stage.arcs([(parent, child)]),
            },
        )

    def tree(self, vertices: list[int]) -> None:
        if self.on_tree is not None:
            self.on_tree(vertices)

    def _push_caption(self, vertex: int) -> str:
        x = self.stage.name(vertex)
        reached = members(self.stage.successors[vertex] & self._undiscovered)
        if not reached:
            return f"{x} lists its successors, and none is undiscovered, so Push does nothing."
        return (
            f"{x} lists its successors, so Push puts {self.stage.names(reached)} on top, in the "
            f"list A, with the timestamp {self._time}."
        )

    def _cpush_caption(self, vertex: int) -> str:
        stage, x = self.stage, self.stage.name(vertex)
        reached = members(stage.successors[vertex] & self._undiscovered)
        if not self._undiscovered:
            return f"Every vertex is discovered, so the Cpush for {x} has nothing to push."
        pushed = f"{stage.names(reached)} {'goes' if len(reached) == 1 else 'go'} on top"
        if not reached:
            pushed = "nothing goes on top"
        if len(stage.union) > 1:
            return (
                f"Each graph pushes {x}'s successors on its own stack, by Push or by Cpush, with "
                f"the timestamp {self._time}. Taken together, {pushed}."
            )
        calls = stage.union[0].list_by_part(vertex)
        spared, plain = (
            [v for _, row, flip in calls if flip == kind for v in row if self._is_new(v)]
            for kind in (True, False)
        )
        scope = "vertex"
        if stage.union[0].side is not None:
            scope = "vertex of the other side"
        if not all(flip for _, _, flip in calls) or stage.union[0].inward:
            scope = ("plain " if vertex in stage.union[0].outward else "complemented ") + scope
        but = f" but {stage.names(spared)}, which it lists" if spared else ""
        also = f" Push adds {stage.names(plain)}." if plain else ""
        return (
            f"{x} has an arc to every undiscovered {scope}{but}. Cpush gathers them in T, under "
            f"the one timestamp {self._time}, without touching those already there.{also}"
            if len(reached) > len(plain)
            else f"{x} has no arc to any undiscovered {scope}, so Cpush pushes nothing.{also}"
        )

    def _sees(self, words: str, vertex: int, reached: list[int], others: list[int]) -> str:
        kind = "seen-by" if self.title == TRANSPOSED else "sees"
        return self.stage.claim(words, kind, vertex, reached, others)

    def _is_new(self, vertex: int) -> bool:
        return bool(self._undiscovered >> vertex & 1)

    def _step(self, label: str, caption: str, focus: Focus) -> None:
        self.stage.step(label, caption, {"done": self._finished, **focus})


class ForestStory(DepthFirstStory):
    """One search, as a replay of its own."""

    def __init__(self, recorder: StepRecorder, union: Union) -> None:
        super().__init__(Stage.of(recorder, union, meter="main"))
        recorder.phase = "Search"
        self.opening = f"{self.stage.introduction()} {OPENING}"

    def conclude(self) -> None:
        self.stage.step(
            "result",
            "The forest is complete, and each stored list was read once. Every vertex that a Cpush "
            "moved paid for that with its own coin.",
        )


def _traits(member: Representation, part: Sequence[int]) -> list[str]:
    traits = []
    if member.side is not None:
        traits.append("side 1" if part[0] in member.side else "side 2")
    if member.inward and len(member.parts) > 1:
        traits.append("complemented" if part[0] in member.inward else "plain")
    return traits
