"""The pseudocode, captions and panels of the primality test."""

from typing import Any

from ....core.graph import IndexedGraph
from ....orientation.replay.picture import TURN_OVER, ArrowPicture
from ....structures.ordered_partition import OrderedPartition
from ....tracing import playback
from ....tracing.captions import braces, name, names, sequence
from ....tracing.claims import Scope, claim, in_general, is_module
from ....tracing.recorder import StepRecorder
from ....tracing.script import Line, Procedure, Script
from ....tracing.views.lists import ListsView
from ....tracing.views.row import RowView, shown_order
from ..universal_pivots import TOO_SMALL

_PHASES = _CONNECTED, _FIRST, _SECOND, _ANSWER = "Connected?", "From v", "From w", "Answer"

SCRIPT = Script(
    (
        Procedure(
            "Prime(G)",
            (
                Line("start", "look for a non-trivial module:", "start", coarse=True),
                TURN_OVER,
                Line(
                    "component",
                    "a component is one, unless it is all of G",
                    "component",
                    coarse=True,
                    legend={"current": "component"},
                ),
                Line("single", "Refine(v); w = last vertex; Refine(w)", "order", coarse=True),
                Line("no", "if a part survives, it is a module: no", "result", coarse=True),
                Line("yes", "otherwise yes", "result", coarse=True),
            ),
        ),
        Procedure(
            "Refine(seed)",
            (
                Line("seed", "{seed} and the rest are both eligible", "seed", coarse=True),
                Line("take", "take an eligible part, and note its size", "take"),
                Line(
                    "refine",
                    "  its vertices split the others; a part is eligible again once it has halved",
                    "refine",
                ),
            ),
        ),
    ),
    legend={
        "centre": "seed",
        "current": "part in hand",
        "pivot": "pivot",
        "neighbour": "listed by the pivot",
        "non_neighbour": "not listed",
        "accepted": "module",
        "group_0": "sees all of it",
        "done": "sees none of it",
    },
)


class PrimeStory:
    def __init__(self, recorder: StepRecorder) -> None:
        self.recorder = recorder
        self.picture = ArrowPicture(recorder, _PHASES)
        self.row = RowView(recorder, "row", "Ordered partition")
        self.lists = ListsView(
            recorder,
            "lists",
            "Eligible parts",
            {"queue": "new, or halved"},
            row=self.row,
            phases=[_FIRST, _SECOND],
        )
        self.seeds: list[int] = []

    def start(self, graph: IndexedGraph) -> None:
        self.graph, complement = graph, self.picture.complement
        # The test never asks which way round the lists are, so no edge is faded.
        self.picture.draw(graph, faded=False)
        self.row.arrange(range(len(graph)))
        stored = " The complement has the same modules, so we test the lists as they are stored."
        self.recorder.step(
            "start",
            in_general(
                "A module is a set of vertices that every other vertex sees alike. A graph is "
                "prime if its only modules are single vertices and the whole."
            )
            + (stored if complement else ""),
        )
        self.picture.turn_over()

    def component(self, component: list[int]) -> None:
        rest = self.recorder.outside(component)
        reached = f"only {braces(component)}" if rest else "every vertex"
        words = f"A search of the lists from {name(0)} reaches {reached}"
        search = claim(words, "whole-component", component, scope=self._lists("the lists"))
        both = claim("both it and the rest are modules", "module", component, rest)
        self.recorder.step(
            "component",
            f"{search}. No list leads out of that set, so {both}."
            if rest
            else f"{search}, so no component gives a module.",
            current=component,
        )

    def seed(self, partition: OrderedPartition, previous_size: list[int | None]) -> None:
        self.partition, self.previous_size = partition, previous_size
        self.seeds.append(partition.order[0])
        self.recorder.phase = _SECOND if self.seeds[1:] else _FIRST
        for part in range(2, len(self.graph)):
            self.row.unbox(part)
        self._show(1, 0)
        seed = name(self.seeds[-1])
        opening = f"We start again from w = {seed}" if self.seeds[1:] else f"We take v = {seed}"
        self.recorder.step(
            "seed",
            f"{opening}, and set it apart. A pivot never splits a module that it is not in, so any "
            f"module without {seed} will stay in one part.",
            centre=self.seeds[-1:],
        )

    def take(self, part: int) -> None:
        self.lists.remove(part)
        self._show(part)
        members = self.partition.members(part)
        self.recorder.step(
            "take",
            f"Each vertex of {braces(members)} now pivots on all the other parts. None of them "
            f"will again until its part has shrunk from {len(members)} to half of that."
            if members[1:]
            else f"{name(members[0])} now pivots on all the other parts, for the last time.",
            centre=self.seeds[-1:],
            current=[*members, self.row.part(part)],
        )

    def refine(self, pivot: int, listed_part: int, other_part: int) -> None:
        self._show(other_part, listed_part)
        listed, others = (sorted(self.partition.members(p)) for p in (listed_part, other_part))
        waiting = sum(self.previous_size[part] is None for part in (listed_part, other_part))
        eligible = ("Neither half is", "Only the smaller half is", "Both halves are")[waiting]
        words = f"Pivot {name(pivot)} lists {names(listed)} but not {names(others, 'or')}"
        self.recorder.step(
            "refine",
            f"{claim(words, 'sees', pivot, listed, others, scope=self._lists('lists'))}, so their "
            f"part splits, with the listed side away from the pivot. {eligible} eligible.",
            centre=self.seeds[-1:],
            pivot=[pivot],
            neighbour=[*listed, *((pivot, v) for v in listed)],
            non_neighbour=[*others, *((pivot, v) for v in others[:8])],
        )

    def end_partition(self) -> None:
        self.lists.clear()
        order = self.partition.order
        if len(self.partition) == len(order):
            following = "" if self.seeds[1:] else f" The last vertex is w = {name(order[-1])}."
            self.recorder.step(
                "single",
                f"Every part is a single vertex: {sequence(order)}. So "
                + claim(f"any larger module contains {name(order[0])}", "modules-hold", order[0])
                + f".{following}",
                centre=self.seeds[-1:],
            )

    def finish(self, module: list[int] | None) -> None:
        self.recorder.phase = _ANSWER
        for part in range(len(self.graph)):
            self.row.tag(part, None)
        if len(self.graph) < 3:
            self.recorder.step("no", f"No. {in_general(TOO_SMALL)}")
        elif module is None:
            self.recorder.step(
                "yes",
                f"A larger module must hold the edge between {names(self.seeds)}, and so every "
                "edge that this one forces. The two partitions showed that it forces them all. So "
                + claim(
                    "the module is the whole graph, and the graph is prime.",
                    "prime",
                    *range(len(self.graph)),
                ),
                centre=self.seeds,
            )
        else:
            self._show_module(module)

    def _show_module(self, module: list[int]) -> None:
        for vertex in module:
            self.picture.view.mark_vertex(vertex, role="accepted")
        others = self.recorder.outside(module)
        seeing = [v for v in others if self.picture.is_edge(v, module[0])]
        blind = sorted(set(others).difference(seeing))
        opening = "No part is eligible, so every vertex has had its say on the largest. "
        self.recorder.step(
            "no",
            f"{opening if self.seeds else ''}{is_module(module)}: each other vertex sees "
            "all of it or none. "
            + claim("The graph is not prime.", "prime", *range(len(self.graph)), holds=False),
            accepted=module,
            group_0=seeing,
            done=blind,
        )

    def _lists(self, words: str) -> Scope:
        """The graph of the stored lists, which the caption calls by these words."""
        return Scope(words, complement=self.picture.complement)

    def _show(self, *parts: int) -> None:
        for part in parts:
            before = self.previous_size[part]
            self.row.tag(part, f"was {before}" if before and before > 1 else None)
            if before is None and self.recorder.get("lists", "item", part) is None:
                self.lists.append("queue", part, part=part)


def read_back(state: playback.State) -> dict[str, Any]:
    looks = playback.read(state, "graph", "vertex")
    module = sorted(int(v) for v in looks if looks[v].get("role") == "accepted")
    return {"answer": len(shown_order(state, "row")) > 2 and not module, "module": module or None}
