"""Replaying a trace or a log from the visitor's own code. The file is data, and is never run."""

import streamlit as st

from .._core import FormatError, GallaiError
from ..server.jobs import KeptFile, PackedReply
from .board import ask, show_view
from .choices import Choices
from .keeping import hold_only, make_room_for
from .kept_files import fetch_from_browser, keep_in_browser
from .messages import show_aside, show_error

_PYTHON = """\
recorder = gallai.Recorder(graph)
row = gallai.Partition(graph, recorder)
row.split_around(1)
row.split(graph[2], pivot=2)
recorder.trace().save("run.json")"""
_LOG = """\
{"format": "gallai-log", "version": 1, "vertices": [1, 2, 3, 4], "edges": [[1, 2], [2, 3], [3, 4]]}
{"event": "start", "parts": [[1, 2, 3, 4]]}
{"event": "centre", "centre": 1}
{"event": "refine", "centre": 1, "parts": [[3, 4], [1], [2]]}
{"event": "refine", "centre": 1, "pivot": 2, "parts": [[4], [3], [1], [2]]}"""


def opened_trace() -> tuple[str, PackedReply | str | None]:
    """Its name, and its replay or what is wrong with it. After a reload the browser supplies it."""
    if "opened_trace" not in st.session_state and (key := Choices("debug").get("trace", "")):
        try:
            if (file := fetch_from_browser("trace", key)) is None:
                raise FormatError("This browser has no copy of it. Open its file again.")
            _open(file.name, file.content)
        except FormatError as error:
            _hold("The trace in this address", str(error))
        st.rerun()
    opened: tuple[str, PackedReply | str | None] = st.session_state.get("opened_trace", ("", None))
    return opened


def keep_trace(name: str, replay: PackedReply) -> str:
    """Have the browser keep it. Returns a warning if it cannot, to follow a sentence."""
    file = KeptFile(name, replay.view)
    if file.fits and keep_in_browser("trace", file):
        return ""
    return " This browser cannot keep it, so after a reload you must open it again."


def show_trace_upload(height: str) -> None:
    name, opened = opened_trace()
    with st.container(horizontal=True, vertical_alignment="center", gap="small", key="tracebar"):
        trace_uploader()
        if isinstance(opened, PackedReply):
            st.button("Close your trace", on_click=close_trace)
            show_aside(f"Playing {name}.{keep_trace(name, opened)}")
        else:
            show_aside("Upload a trace or a log from your own code, made in either way below.")
    if isinstance(opened, PackedReply):
        show_view("replay", opened, "uploaded", height)
        return
    if opened is not None:
        show_error(f"{name}: {opened}")
    python, log = st.columns([2, 3], gap="medium")
    python.markdown("**From Python**, record with Gallai's partition and stack, and save a trace.")
    python.code(_PYTHON)
    log.markdown("**From any language**, print the graph, then one line of JSON for each event.")
    log.code(_LOG, "json", wrap_lines=True)
    log.button("Play this log", on_click=_open, args=("the example log", _LOG))


def trace_uploader() -> None:
    """`opened_trace` then has what it took."""
    st.file_uploader(
        "A trace or a log",
        key=_uploader_key(),
        on_change=_take_upload,
        label_visibility="collapsed",
        width=460,
    )


def close_trace() -> None:
    """Forget the trace or its error. A new uploader then takes the same file again."""
    hold_only("trace", None)
    _hold("", None)
    st.session_state.traces_closed = st.session_state.get("traces_closed", 0) + 1


def _uploader_key() -> str:
    return f"trace_file_{st.session_state.get('traces_closed', 0)}"


def _take_upload() -> None:
    upload = st.session_state[_uploader_key()]
    hold_only("trace", upload)
    if upload is None:
        _hold("", None)
    else:
        _open(upload.name, upload.getvalue())


def _open(name: str, content: bytes | str) -> None:
    try:
        replay = ask("replay", {"file": content}, "Reading the trace", small=content is _LOG)
        make_room_for(replay, len(replay.view))
        _hold(name, replay)
    except GallaiError as error:
        _hold(name, str(error))


def _hold(name: str, opened: PackedReply | str | None) -> None:
    st.session_state.opened_trace = name, opened
    key = KeptFile(name, opened.view).key if isinstance(opened, PackedReply) else ""
    Choices("debug").set("trace", key)
