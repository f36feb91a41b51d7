"""The state of the panels at a step."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from .step import Step

State: TypeAlias = dict[str, dict[str, dict[str, Any]]]
"""Panel, table, key, value. Empty tables and panels are left out."""


def state_after(steps: Iterable[Step]) -> State:
    state: State = {}
    for step in steps:
        apply(state, step)
    return state


def apply(state: State, step: Step) -> None:
    for panel, table, key, _, new in step.changes:
        if new is None:
            write(state, panel, table, key, None)
            continue
        # A trace may hold a million changes, so the common case makes no call and no test.
        try:
            state[panel][table][key] = new
        except KeyError:
            write(state, panel, table, key, new)


def undo(state: State, step: Step) -> None:
    for panel, table, key, old, _ in reversed(step.changes):
        write(state, panel, table, key, old)


def read(state: State, panel: str, table: str) -> dict[str, Any]:
    return state.get(panel, {}).get(table, {})


def write(state: State, panel: str, table: str, key: str, value: Any) -> None:
    tables = state.setdefault(panel, {})
    entries = tables.setdefault(table, {})
    if value is not None:
        entries[key] = value
        return
    entries.pop(key, None)
    if not entries:
        del tables[table]
    if not tables:
        del state[panel]
