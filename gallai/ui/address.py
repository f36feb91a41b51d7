"""Keeping the workspace in the address, so that a refresh or a copied link restores it.

The browser owns the address (web/boards/address.js), since only it knows the step. Python reads
it once, when a session starts, and must never write to `st.query_params`. After a lost connection
the browser greets the session with its address and its recent graphs (web/hosts/session.js).
"""

import hashlib
import json
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from .._core import VERTEX_LIMIT, FormatError, GallaiError, LimitError
from ..boards.workspace import LEFT_OUT
from ..formats import read_document, write_document
from ..graphs import layout
from ..graphs.document import GraphDocument
from ..inputs.links import graph_code, query_of, read_link
from ..server.jobs import KeptFile, kept_graph
from .components import session_component
from .jobs import is_small, run_job
from .keeping import new_document, remembered
from .kept_files import fetch_from_browser, keep_in_browser
from .messages import show_error, show_notice
from .workspace import Workspace, current_workspace

_MOST_KEPT = 200_000
"""Past so many vertices and edges, a graph is not even packed for the browser."""


@dataclass
class _Visit:
    session: str = field(default_factory=secrets.token_hex)
    reruns: int = 0
    greeted: bool = False
    saving: dict[str, Any] = field(default_factory=dict)
    """The run and its step when the Save menu last opened."""
    resumed: str = ""
    """The earlier session whose address this one has taken over."""
    link: dict[str, str] | None = None
    """The fields of an address that is still to be opened."""
    opening: dict[str, Any] = field(default_factory=dict)
    """The run that the link named, and its step."""
    fault: tuple[str, str] | None = None
    """What was wrong with the link, and the query that stood in for it."""
    coded: GraphDocument | None = None
    code: str | None = None
    """Of `coded`, or None if that is too large."""
    fits: bool = True
    file: KeptFile | None = None
    """The graph for the browser to keep, if it fits there and not in the address."""
    warned_of: GraphDocument | None = None


def keep_address() -> None:
    """Call it before every page. A page that changes the workspace as it runs must then rerun."""
    workspace, visit, notices = current_workspace(), _visit(), st.container(key="notices")
    _hear_browser(workspace, visit)
    with notices:
        fault = None if visit.link is None else _follow_link(workspace, visit.link)
    visit.link = None
    # Streamlit clears the query on a change of page. The count makes every rerun put it back.
    visit.reruns += 1
    query = _query(workspace, visit)
    if fault:
        visit.fault = fault, query
    elif visit.fault and visit.fault[1] != query:
        visit.fault = None
    with notices:
        is_kept = visit.file is not None and keep_in_browser("graph", visit.file)
        if visit.fault:
            with _notice_row():
                show_error(visit.fault[0])
                st.button("Dismiss", on_click=setattr, args=(visit, "fault", None))
        elif not visit.fits and visit.warned_of is not workspace.undragged:
            _offer_file(workspace, visit, is_kept)
    is_own = workspace.sample is None
    current = (
        workspace.recent.to_store(workspace.document, visit.code) if is_own and visit.code else None
    )
    data = {
        # A link that failed stays in view until the visitor moves on.
        "query": None if visit.fault else query,
        "whole": visit.fits and not visit.fault,
        "session": visit.session,
        "resumed": visit.resumed,
        "greeted": visit.greeted,
        "reruns": visit.reruns,
        "place": _place(workspace),
        "current": current,
        "known": list(workspace.recent.entries),
    }
    # A bare text, or a list among the data, would make Streamlit import pandas.
    session_component("keep")(key="address", data={"json": json.dumps(data)})


def linked_settings(workspace: Workspace) -> dict[str, Any]:
    """For the replay's view: the player's step and dragged vertices then go into the address."""
    dragged = workspace.document is not workspace.undragged
    positions = layout.positions(workspace.document) if dragged else None
    return {"linked": _place(workspace), "positions": positions}


def step_to_save(workspace: Workspace) -> Callable[[], str]:
    """For a download, which is made later: the replay's step, by its line and visit."""
    visit, run = _visit(), _run_key(workspace)
    return lambda: str(visit.saving.get("at", "")) if visit.saving.get("run") == run else ""


@st.fragment
def copy_link_button() -> None:
    """A fragment, since a rerun of the page would withdraw the downloads beside it."""

    def take_step() -> None:
        _visit().saving = st.session_state.copy_link.opened or _visit().saving

    if _visit().fits:
        session_component("copyButton")(key="copy_link", on_opened_change=take_step)
    else:
        st.button("Too large for a link", disabled=True, width="stretch")


def _visit() -> _Visit:
    visit: _Visit = st.session_state.setdefault("visit", _Visit())
    return visit


def _hear_browser(workspace: Workspace, visit: _Visit) -> None:
    # A new session has no callbacks yet, so what the browser said is read from the result.
    heard = session_component("listen")(
        key="browser", on_greeting_change=lambda: None, on_dragged_change=lambda: None
    )
    greeting, drag = heard.greeting, heard.dragged
    if greeting and greeting["session"] not in (visit.session, visit.resumed):
        visit.resumed, visit.fault = greeting["session"], None
        visit.link = dict(parse_qsl(greeting["address"].removeprefix("?")))
    elif not visit.reruns and visit.link is None:
        visit.link = st.query_params.to_dict()
    if greeting:
        visit.greeted = True
        workspace.recent.add_stored(greeting["recent"])
    if drag and drag["run"] == _run_key(workspace):
        workspace.move_vertices([(float(x), float(y)) for x, y in drag["positions"]])


def _follow_link(workspace: Workspace, fields: dict[str, str]) -> str | None:
    """Returns what went wrong, if anything did."""
    if lost := fields.get("graph") == LEFT_OUT:
        fields = {name: value for name, value in fields.items() if name != "graph"}
        if not _fetch_graph(workspace, fields.get("kept")):
            return (
                "The graph was too large for this address, and this browser has no copy of it, so "
                "here is the opening graph instead. Open its file with “Your graph”."
            )
    try:
        link = read_link(fields)
    except GallaiError as error:
        return f"{error} Here is the opening graph instead."
    if fault := workspace.follow(link, keep_graph=lost):
        return fault
    _visit().opening = {"run": _run_key(workspace), "step": link.step, "at": link.at}
    return None


def _fetch_graph(workspace: Workspace, key: str | None) -> bool:
    """Whether the workspace now has the graph that the address left out."""
    if key is None:
        # It may be the one that Gallai was started with.
        return workspace.sample is None
    try:
        if (file := fetch_from_browser("graph", key)) is None:
            return False
        read = partial(read_document, file.content, format="gallai")
        workspace.restore(new_document(read, "Reading the graph"))
    except FormatError:
        return False
    _visit().warned_of = workspace.document
    return True


def _query(workspace: Workspace, visit: _Visit) -> str:
    try:
        if visit.coded is not workspace.document:
            visit.code = None
            visit.code, visit.coded = _code_of(workspace.document), workspace.document
        if visit.code is not None:
            visit.fits, visit.file = True, None
            return query_of(visit.code, workspace.algorithm, workspace.options, 0, workspace.pages)
    except LimitError:
        visit.coded = workspace.document
    query, document = workspace.apart()
    visit.fits, visit.file = False, _file_of(document)
    return query if visit.file is None else f"{query}&kept={visit.file.key}"


def _file_of(document: GraphDocument) -> KeptFile | None:
    if len(document.graph) + document.graph.edge_count > _MOST_KEPT:
        return None
    pack = partial(run_job, kept_graph, document, doing="Keeping the graph", spinner=False)
    try:
        file = remembered("kept graph", document, pack)
    except GallaiError:
        return None
    return file if file.fits else None


def _code_of(document: GraphDocument) -> str:
    graph = document.graph
    # Only finding a layout takes long, and a larger graph gets none.
    quick = is_small(graph) or not len(document.positions) < len(graph) <= VERTEX_LIMIT
    return run_job(graph_code, document, doing="Laying out the graph", small=quick)


def _run_key(workspace: Workspace) -> str:
    """Equal for as long as a step's number keeps its meaning."""
    # A graph that is too large for an address can take seconds to digest.
    visit, document = _visit(), workspace.undragged
    graph = document.digest if len(document.graph) <= 1000 else visit.session
    text = json.dumps([graph, workspace.algorithm, workspace.given_options()], default=str)
    return hashlib.sha256(text.encode()).hexdigest()


def _place(workspace: Workspace) -> dict[str, Any]:
    visit, run = _visit(), _run_key(workspace)
    if visit.opening.get("run") != run:
        visit.opening = {"run": run, "step": 0}
    return visit.opening


def _notice_row() -> Any:
    return st.container(horizontal=True, vertical_alignment="center", key="address_notice")


def _offer_file(workspace: Workspace, visit: _Visit, is_kept: bool) -> None:
    document = workspace.document
    fate = (
        "This browser keeps it through a reload. To share it, download it."
        if is_kept
        else "This browser cannot keep it either, so a reload would lose it."
    )
    with _notice_row():
        show_notice(
            f"A graph of {document.graph.size_text()} is too large for an address"
            f"{'' if visit.code is None else ' with these options'}. {fate}"
        )
        st.download_button(
            "Download the graph",
            lambda: write_document(document, "gallai"),
            "graph.json",
            "application/json",
            on_click="ignore",
        )
        st.button("Dismiss", on_click=setattr, args=(visit, "warned_of", workspace.undragged))
