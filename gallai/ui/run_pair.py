"""The page "Side by side": the two runs that the visitor chose, and the board that shows them."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from .._core import (
    ALGORITHMS,
    VERTEX_LIMIT,
    GallaiError,
    decomposition_for,
)
from ..boards.replay import subject_of
from ..graphs import layout
from ..graphs.document import GraphDocument
from ..inputs.recent import graph_key
from ..inputs.typed_options import option_text
from ..server.jobs import PackedReply
from .board import reply_for, show_view
from .choices import Choices
from .jobs import is_small, run_job
from .messages import show_error
from .option_fields import options_button
from .workspace import Workspace

_SIDES = ("Left", "Right")
_RIVALS = {
    "fracture": "skeleton",
    **dict.fromkeys(["naive", "skeleton", "linear", "p4-tree"], "fracture"),
    "transitive": "forcing",
    "orient-two-pass": "skeleton-orient",
    **dict.fromkeys(["orient", "skeleton-orient", "orient-linear"], "orient-two-pass"),
    "bfs": "dfs",
    **dict.fromkeys(["dfs", "lexbfs"], "bfs"),
    "dfs-transpose": "dfs",
}
"""Another way to do the same job, on any graph that the first takes."""


@dataclass
class RunPair:
    source: str
    """The identity of the graph and the algorithm, or of the uploaded trace."""
    document: GraphDocument
    sides: list[Workspace]
    """Our runs. Beside an uploaded trace there is only the left one."""
    upload: tuple[str, PackedReply] | None = None


def current_pair(workspace: Workspace, upload: tuple[str, PackedReply] | None) -> RunPair:
    """The algorithms that the visitor has chosen outlast a change of graph. Options do not."""
    source = upload[1].identity if upload else workspace.document.digest + workspace.algorithm
    before: RunPair | None = st.session_state.get("run_pair")
    if before is not None and before.source == source:
        if not upload:
            _keep(before)
        return before
    if upload:
        document, theirs = run_job(subject_of, upload[1].view, doing="Reading the trace")
        usual = decomposition_for(document.graph)
        sides = [Workspace(document, None, theirs if theirs in ALGORITHMS else usual)]
    else:
        document, choices = _laid_out(workspace.document), Choices("side_by_side")
        left = Workspace(document, None, workspace.algorithm)
        _restore(left, choices.get("left", {}))
        right = partner_of(left.algorithm, document)
        if "algorithm" in choices.get("right", {}):
            right.document = document
            _restore(right, choices.get("right", {}))
        sides = [left, right]
    pair = st.session_state.run_pair = RunPair(source, document, sides, upload)
    return pair


def partner_of(algorithm: str, document: GraphDocument) -> Workspace:
    """What to set against it: a rival, its other method, or itself in the opposite order."""
    if algorithm in _RIVALS:
        return Workspace(document, None, _RIVALS[algorithm])
    if any(option.name == "method" for option in ALGORITHMS[algorithm].options):
        options = {**document.options, algorithm: {"method": "linear"}}
        return Workspace(replace(document, options=options), None, algorithm)
    return Workspace(document.in_order(reversed(document.graph.labels)), None, algorithm)


def _keep(pair: RunPair) -> None:
    """Put the two runs in the address."""
    choices, changed = Choices("side_by_side"), False
    for name, side in zip(_SIDES, pair.sides, strict=True):
        chosen: dict[str, Any] = {"algorithm": side.algorithm} if side.algorithm_chosen else {}
        is_reordered = side.document.graph.labels != pair.document.graph.labels
        if is_reordered and (side.algorithm_chosen or side.options):
            chosen["order"] = list(side.document.graph.labels)
        if "order" in chosen or side.options:
            chosen |= {
                "algorithm": side.algorithm,
                "graph": graph_key(pair.document),
                "options": dict(side.options),
            }
        if chosen != choices.get(name.lower(), {}):
            choices.set(name.lower(), chosen)
            changed = True
    if changed:
        st.rerun()


def _restore(side: Workspace, chosen: dict[str, Any]) -> None:
    if (algorithm := str(chosen.get("algorithm"))) in ALGORITHMS:
        side.algorithm, side.algorithm_chosen = algorithm, True
    if chosen.get("graph") == graph_key(side.document):
        if isinstance(chosen.get("options"), dict):
            side.options = dict(chosen["options"])
        if isinstance(chosen.get("order"), list):
            with suppress(GallaiError):
                side.document = side.document.in_order(map(str, chosen["order"]))


def _laid_out(document: GraphDocument) -> GraphDocument:
    """One layout serves both runs, whatever their starting orders."""
    graph = document.graph
    if len(graph) > VERTEX_LIMIT:
        return document
    points = run_job(layout.positions, document, doing="Laying out", small=is_small(graph))
    return replace(document, positions=dict(zip(graph.vertices, points, strict=True)))


def run_pickers(pair: RunPair) -> None:
    for name, side in zip(_SIDES, pair.sides, strict=False):
        key = f"{name.lower()}_run"

        def choose(side: Workspace = side, key: str = key) -> None:
            if not side.algorithm_chosen:
                side.document = pair.document
            side.algorithm, side.options, side.algorithm_chosen = st.session_state[key], {}, True

        st.session_state[key] = side.algorithm
        # On a narrow screen the options must wrap with their own algorithm.
        row = st.container(horizontal=True, gap="xsmall", width="content")
        row.selectbox(
            f"{name} algorithm",
            ALGORITHMS,
            format_func=lambda algorithm: ALGORITHMS[algorithm].title,
            key=key,
            on_change=choose,
            label_visibility="collapsed",
            width=195,
        )
        with row:
            options_button(side, f"{key}_options")


def show_pair(pair: RunPair) -> None:
    runs = [_run_of(side, pair.document) for side in pair.sides]
    small = not pair.upload and is_small(pair.document.graph, [run["subtitle"] for run in runs])
    if pair.upload:
        runs.append({"file": pair.upload[1].view, "subtitle": pair.upload[0]})
    try:
        reply = reply_for(
            "side_by_side", {"left": runs[0], "right": runs[1]}, "Tracing", small=small
        )
    except GallaiError as error:
        show_error(error)
    else:
        show_view("side_by_side", reply)


def _run_of(side: Workspace, original: GraphDocument) -> dict[str, Any]:
    given = side.given_options()
    if side.document.graph.labels != original.graph.labels:
        given = {"order": side.document.graph.labels, **given}
    return {
        "graph": side.document,
        "algorithm": side.algorithm,
        "options": side.options,
        "subtitle": "; ".join(f"{name}: {option_text(value)}" for name, value in given.items()),
    }
