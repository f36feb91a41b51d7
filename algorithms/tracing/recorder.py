"""The recorder: it gathers the panels' changes and closes them into steps."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import compress, filterfalse, repeat
from operator import ne
from typing import Any

from ..core.errors import LimitError
from ..core.graph import IndexedGraph
from ..core.work import Work
from . import captions, playback
from .claims import claims_in
from .costs import Charge, Cost, Ledger
from .script import ROLES, Script
from .step import Change, Step, Target

VERTEX_LIMIT = 1_000
EDGE_LIMIT = 20_000
STEP_LIMIT = 50_000
CLAIM_LIMIT = 300
"""On more vertices nothing checks the claims, and they would be much of the trace."""
ENTRY_LIMIT = 1_000_000
"""The most changes in a trace. Four targets in focus weigh as much as one change.

A trace may hold as many charges again.
"""
_new_tuple = tuple.__new__
"""Twice as quick as calling a NamedTuple's class."""


class ReplayLimitError(LimitError):
    """The run is too large to replay. It can still be run for its result."""


def check_replayable(graph: IndexedGraph) -> None:
    if len(graph) > VERTEX_LIMIT or graph.edge_count > EDGE_LIMIT:
        raise ReplayLimitError(
            f"This graph has {graph.size_text()}, and a replay takes at most "
            f"{VERTEX_LIMIT:,} vertices and {EDGE_LIMIT:,} edges."
        )


class StepRecorder:
    """Views write to it as structures change. `step` then says what those changes mean.

    The first step recorded is step 0, the picture that a replay opens on.
    """

    def __init__(self, graph: IndexedGraph, script: Script, work: Work) -> None:
        check_replayable(graph)
        self.graph = graph
        self._vertices = list(range(len(graph)))
        self.script = script
        self.work = work
        self.panels: list[dict[str, Any]] = []
        self.steps: list[Step] = []
        self.phase = ""
        """The title of the phase that the next steps belong to."""
        self.depth = 0
        """How many calls deep the next steps are. The player can step over deeper ones."""
        self.state: playback.State = {}
        self._before: defaultdict[tuple[str, str], dict[str, Any]] = defaultdict(dict)
        """By panel and table, what each entry that was set since the last step held then."""
        self._entries = self._charges = 0
        self.step_limit = STEP_LIMIT
        self._ledgers: dict[Cost, Ledger] = {}
        self._due: list[Charge] = []

    def ledger(self, cost: Cost) -> Ledger:
        """The accounts of a cost. Every story that asks for it gets the same ones."""
        if cost not in self._ledgers:
            self._ledgers[cost] = Ledger(cost, len(self._ledgers), self.graph.labels, self._due)
        return self._ledgers[cost]

    def costs(self) -> list[dict[str, Any]]:
        return [ledger.stored() for ledger in self._ledgers.values()]

    def settle(self) -> None:
        """Put the charges that are due on the latest step."""
        if self._due:
            self.steps[-1].charges.extend(self._due)
            self._due.clear()

    def outside(self, vertices: Iterable[int]) -> list[int]:
        """The other vertices of the graph, which a step about these would grey out."""
        return list(filterfalse(frozenset(vertices).__contains__, self._vertices))

    def get(self, panel: str, table: str, key: int | str) -> Any:
        tables = self.state.get(panel)
        entries = tables and tables.get(table)
        return entries.get(str(key)) if entries else None

    def set(self, panel: str, table: str, key: int | str, value: Any) -> None:
        """Store plain JSON data (lists, not tuples) that nobody changes later. None deletes."""
        # Every view writes through here, so the common case makes no further call.
        key = str(key)
        tables = self.state.get(panel)
        entries = tables and tables.get(table)
        old = entries.get(key) if entries else None
        if entries and value is not None:
            entries[key] = value
        elif old is not None or value is not None:
            playback.write(self.state, panel, table, key, value)
        self._before[panel, table].setdefault(key, old)

    def set_all(self, panel: str, table: str, values: Mapping[str, Any]) -> None:
        """Like `set` for each key, none to None. One step may move every tile, so this is quick."""
        if not values:
            return
        entries = self.state.setdefault(panel, {}).setdefault(table, {})
        replaced = dict(zip(values, map(entries.get, values), strict=True))
        replaced |= self._before[panel, table]
        self._before[panel, table] = replaced
        entries.update(values)

    def step(self, label: str, caption: str, **focus: Iterable[Target]) -> None:
        """Close a step on the pseudocode line `label`. Each keyword is a role with its targets."""
        changes = self._take_changes()
        in_order = sorted(focus, key=ROLES.index)
        targets = {role: listed for role in in_order if (listed := list(focus[role]))}
        self._entries += len(changes) + sum(map(len, targets.values())) // 4
        self._charges += len(self._due)
        if len(self.steps) >= self.step_limit or max(self._entries, self._charges) > ENTRY_LIMIT:
            raise ReplayLimitError(
                f"This run is too long to replay: a replay takes at most {STEP_LIMIT:,} steps "
                f"and {ENTRY_LIMIT:,} changes."
            )
        text, mentions = captions.resolve(caption, self.graph.labels)
        kind = self.script.lines[label].kind
        self.steps.append(
            Step(
                kind,
                label,
                self.phase,
                self.depth,
                text,
                mentions,
                targets,
                self.work.count,
                changes,
                claims_in(caption, self.graph.labels) if len(self.graph) <= CLAIM_LIMIT else [],
            )
        )
        self.settle()

    def _take_changes(self) -> list[Change]:
        changes: list[Change] = []
        for (panel, table), before in self._before.items():
            old = before.values()
            new = list(map(playback.read(self.state, panel, table).get, before))
            entries = zip(repeat(panel), repeat(table), before, old, new)
            changes += map(_new_tuple, repeat(Change), compress(entries, map(ne, old, new)))
        self._before.clear()
        return changes
