"""The pseudocode, captions and panels of interval and co-interval recognition."""

from collections import defaultdict
from itertools import filterfalse
from math import inf
from typing import Any

from ...core.labels import counted
from ...orientation.forcing_relation import Arc
from ...tracing.captions import name, names, sequence
from ...tracing.claims import Scope, claim
from ...tracing.playback import State, read
from ...tracing.recorder import StepRecorder
from ...tracing.script import Line, Procedure, Script
from ...tracing.views.diagram import DiagramView, shown_coordinates
from ...tracing.views.graph import GraphView
from ...tracing.views.row import RowView
from ...tracing.views.table import TableView
from ..interval_model import Intervals
from .chain_story import CHAIN, PHASE, certificate_panel, shown_chain, tell_chain
from .meant import draw_as_meant, gives_order, pair_claim, side

COUNT, INTERVALS, HOLE = "Count", "Intervals", "Hole"


def interval_script(title: str, pairs: str, other: str, hole: str) -> Script:
    lines = (
        Line("start", "take a graph G", "start", coarse=True),
        Line("order", f"orient the {pairs} by an order", "order", coarse=True),
        Line("count", f"count each v's {other}s before and after it", "count"),
        Line("left", "left ends: by rising count before", "place"),
        Line("right", "right ends: by falling count after", "place"),
        Line("yes", "yes, if the intervals fit G", "result", coarse=True),
        Line("misfit", "otherwise some pair is wrong:", "check", coarse=True),
        Line("hole", f"  no, if {hole} has a hole", "result", True, {"rejected": "hole"}),
        Line("no-hole", "  else follow a chain", "check", coarse=True),
    )
    legend = {
        "current": "in hand",
        "group_0": "wholly on its left",
        "group_1": "wholly on its right",
        "rejected": "wrong pair",
    }
    return Script((Procedure(title, lines), CHAIN), legend)


class IntervalStory:
    def __init__(self, recorder: StepRecorder, edges_are_apart: bool) -> None:
        self.recorder = recorder
        self.graph = draw_as_meant(recorder)
        self.co = edges_are_apart
        self.other = "neighbour" if self.co else "non-neighbour"
        self.apart = Scope(self.other, complement=not self.co)
        self.verdict = self._answer(
            f"This is not {'a co-interval' if self.co else 'an interval'} graph.", False
        )
        self.drawing = GraphView(recorder)
        self.row = RowView(recorder, "row", "The order", phases=[COUNT])
        self.row.arrange(range(len(self.graph)))
        self.table = TableView(
            recorder,
            "counts",
            f"{self.other.capitalize()}s in the order",
            ["Vertex", "Before", "After"],
            across=True,
            phases=[COUNT, INTERVALS],
        )
        recorder.phase = COUNT
        recorder.step(
            "start",
            "Can each vertex be an interval on a line, so that two intervals "
            f"{'are disjoint' if self.co else 'meet'} exactly when their vertices are adjacent? "
            f"Then “wholly left of” would orient the {'edges' if self.co else 'non-edges'} "
            "transitively, so we start there.",
        )

    def ordered(self, order: list[int], method: str) -> None:
        self.order = order
        self.row.arrange(order)
        how = "" if self.co else " for the non-edges, without listing them"
        self.recorder.step(
            "order",
            f"{gives_order(method, order, not self.co)}{how}. Of two "
            f"{self.other}s, the earlier one's interval will lie wholly on the left.",
        )

    def counted(self, before: list[int], after: list[int]) -> None:
        self.before, self.after = before, after
        for i, v in enumerate(self.order):
            is_listed = set(self.graph.adjacency[v]).__contains__
            left, right = (
                list(filter(is_listed, side) if self.co else filterfalse(is_listed, side))
                for side in (self.order[:i], self.order[i + 1 :])
            )
            self.table.write(i, [[v], str(before[v]), str(after[v])])
            sum_shown = (
                ""
                if self.co or not i
                else f" No non-edge is listed: take the {counted(i, 'vertex', 'vertices')} before "
                f"{name(v)}, less {counted(i - before[v], 'neighbour')}."
            )
            words = f"has {counted(len(left), self.other)} before it and {len(right)} after it"
            has = claim(words, "sides", v, self.order, left, right, scope=self.apart)
            self.recorder.step(
                "count",
                f"{name(v)} {has}. "
                f"That many intervals must lie wholly on its left, and its right.{sum_shown}",
                current=[v, self.table.record(i)],
                group_0=left,
                group_1=right,
            )

    def interleaved(self, intervals: Intervals) -> None:
        self.intervals = intervals
        counts = sorted(set(self.before))
        self.diagram = DiagramView(
            self.recorder, "diagram", "Intervals", "intervals", len(counts), phases=[INTERVALS]
        )
        self.recorder.phase = INTERVALS
        self.least_ended = inf
        starts_in, ends_in = defaultdict[int, list[int]](list), defaultdict[int, list[int]](list)
        for v in self.order:
            starts_in[intervals[v][0]].append(v)
            ends_in[intervals[v][1]].append(v)
        for column, count in enumerate(counts):
            starting = starts_in[column]
            for v in starting:
                self.diagram.place(v, column, None)
            has, starts = ("has", "it starts") if len(starting) == 1 else ("have", "they start")
            self.recorder.step(
                "left",
                f"{names(starting)} {has} {counted(count, self.other)} before, the fewest of those "
                f"not yet started. So {starts} in column {column}.",
                current=self._with_records(starting),
            )
            if ending := ends_in[column]:
                self._end(ending, counts[column + 1 : column + 2], column)

    def yes(self) -> None:
        rule = "share no column" if self.co else "share a column"
        self.recorder.step(
            "yes",
            f"{self._answer('Yes.', True)} The two ends of every edge {rule}, and counting shows "
            "that no other pair does the same.",
        )

    def misfit(self, pair: tuple[int, int]) -> None:
        adjacent = pair[1] in self.graph.adjacency[pair[0]]
        self.diagram.shade(pair[0])
        self.recorder.step(
            "misfit",
            f"{pair_claim(*pair, adjacent)}, but their intervals "
            f"{'meet' if adjacent == self.co else 'are disjoint'}. If any intervals fitted the "
            f"graph, these would. So {self._answer('the answer is no', False)}, and we look for a "
            "proof.",
            rejected=[*pair, pair],
        )

    def hole(self, cycle: list[int]) -> None:
        title = "The complement" if self.co else "A hole in the graph"
        view = certificate_panel(self.recorder, self.graph, HOLE, title, self.co)
        edges = [(cycle[i - 1], v) for i, v in enumerate(cycle)]
        for place, v in enumerate(cycle, 1):
            view.mark_vertex(v, badge=str(place))
        for edge in edges:
            view.mark_edge(*sorted(edge), role="rejected")
        self.recorder.phase = HOLE
        scope = side(self.co)
        words = f"{sequence([*cycle, cycle[0]], '–')} is a cycle with no chord {scope.words}"
        self.recorder.step(
            "hole",
            f"No. {claim(words.rstrip(), 'hole', cycle, scope=scope)}. "
            "Of its intervals, take the one that ends "
            f"first: both its neighbours on the cycle would cover that end, and so meet. "
            f"{self.verdict}",
            rejected=cycle,
        )

    def chain(self, chain: list[Arc]) -> None:
        scope, host = side(self.co), "the graph" if self.co else "the complement"
        none = claim(f"LexBFS finds no hole {scope.words}".rstrip(), "in-chordal", scope=scope)
        cause = claim(
            f"{host} has no transitive orientation",
            "in-comparability",
            scope=Scope(host, complement=not self.co),
            holds=False,
        )
        self.recorder.step(
            "no-hole", f"{none}. By the theorem of Gilmore and Hoffman, one cause is left: {cause}."
        )
        title = "Forcings in the graph" if self.co else "The complement"
        tell_chain(
            certificate_panel(self.recorder, self.graph, PHASE, title, not self.co),
            chain,
            complement=not self.co,
            why=f"With intervals, “wholly left of” would orient the "
            f"{'edges' if self.co else 'complement'} transitively.",
            so=self.verdict,
            scope=side(not self.co),
        )

    def _answer(self, words: str, holds: bool) -> str:
        return claim(words, "in-co-interval" if self.co else "in-interval", holds=holds)

    def _end(self, ending: list[int], next_count: list[int], column: int) -> None:
        for v in ending:
            self.diagram.place(v, *self.intervals[v])
        ends = "ends" if len(ending) == 1 else "end"
        reason = (
            f"The next to start must have {counted(next_count[0], 'interval')} wholly on its "
            f"left. Those with the most {self.other}s after them end first"
            if next_count
            else "No interval is left to start"
        )
        # Outside the class, the counts can ask an interval to end before it has started.
        if overdue := [v for v in ending if self.after[v] > self.least_ended]:
            reason = f"By the counts, {names(overdue)} should have ended already. {reason}"
        self.least_ended = min(self.least_ended, *(self.after[v] for v in ending))
        self.recorder.step(
            "right",
            f"{reason}, so {names(ending)} {ends} in column {column}.",
            current=self._with_records(ending),
        )

    def _with_records(self, vertices: list[int]) -> list[int | str]:
        return [*vertices, *(self.table.record(self.order.index(v)) for v in vertices)]


def read_back(state: State) -> dict[str, Any]:
    if no := shown_chain(state):
        return no
    marks = read(state, "proof", "vertex")
    if place := {int(v): int(mark["badge"]) for v, mark in marks.items() if "badge" in mark}:
        return {"answer": False, "hole": sorted(place, key=place.__getitem__)}
    return {"answer": True, "intervals": shown_coordinates(state, "diagram")}
