"""The dialog for pasting or uploading a graph, with a preview of what was read."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import streamlit as st
from streamlit.typing import UploadedFile

from .._core import GallaiError, LimitError
from ..boards.workspace import titled
from ..exports.graphviz_stills import graph_figure
from ..formats import FORMATS, Limits, read_document
from ..graphs.document import GraphDocument
from .jobs import expect_job, is_small
from .keeping import forget, hold_only, new_document, remembered
from .messages import show_error, show_notice
from .workspace import Workspace

_DIRECTIONS = {"As it says": None, "Undirected": False, "Directed": True}
_DETECT = "Detect"
_SOURCES = ("The text", "The file")
_SMALL_LENGTH = 20_000
_SMALL = Limits(megabytes=1, vertices=2_000, edges=5_000)
"""A short text can still stand for a large graph."""
_LONGEST_KEPT = 4_000_000
_EDGES_LISTED = 8


@dataclass
class _Reading:
    format: str = _DETECT
    direction: str = next(iter(_DIRECTIONS))
    index: int = 1


@dataclass
class _Input:
    """All that the dialog holds. Streamlit forgets a widget's value once the dialog closes."""

    text: str = ""
    file: tuple[str, bytes] | None = None
    source: str = _SOURCES[0]
    reading: _Reading = field(default_factory=_Reading)
    is_spent: bool = False
    """Whether `reading` has been used, and so was not meant for the next text or file."""
    count: int = 1
    """How many graphs the source was last seen to hold."""

    def content(self) -> tuple[str, bytes | str]:
        return self.file if self.file and self.source == _SOURCES[1] else ("", self.text)

    def turn_to(self, source: str) -> None:
        self.reading = _Reading() if self.is_spent else replace(self.reading, index=1)
        self.source, self.is_spent, self.count = source, False, 1

    def read_with(self, **settings: Any) -> None:
        self.reading, self.is_spent = replace(self.reading, **settings), False


def own_graph_button(workspace: Workspace) -> None:
    # The whole page runs only while the dialog is closed.
    given: _Input = st.session_state.setdefault("graph_input", _Input())
    hold_only("graph", None)
    forget("preview")
    if given.file and len(given.file[1]) > _LONGEST_KEPT:
        given.file = None
    if len(given.text) > _LONGEST_KEPT:
        given.text = ""
    if st.button("Your graph", icon=":material/edit_note:", help="Paste or upload a graph"):
        _dialog(workspace, given)


@st.dialog("Your graph", width="large")
def _dialog(workspace: Workspace, given: _Input) -> None:
    fields, preview = st.columns(2, gap="medium")
    with fields:
        _source_fields(given)
        _reading_fields(given)
        pressed = st.button("Use this graph", type="primary")
    with preview:
        document = _preview(given, pressed)
    if pressed and document is not None:
        workspace.use_own(document)
        given.is_spent = True
        st.rerun()


def _source_fields(given: _Input) -> None:
    state = st.session_state

    def take_text() -> None:
        given.text = state.pasted
        given.turn_to(_SOURCES[0])

    def take_file() -> None:
        upload = state.upload
        # A rerun just after the dialog has closed still names the file that was freed.
        if not isinstance(upload, UploadedFile | None):
            return
        hold_only("graph", upload)
        given.file = None if upload is None else (upload.name, upload.getvalue())
        given.turn_to(_SOURCES[1])

    st.text_area(
        "Paste an edge list, or any format that Gallai reads",
        given.text,
        placeholder="a b\nb c\nc d",
        height=170,
        key="pasted",
        on_change=take_text,
    )
    st.file_uploader("Or open a file, such as a spreadsheet", key="upload", on_change=take_file)


def _reading_fields(given: _Input) -> None:
    state = st.session_state

    def setting(name: str) -> dict[str, Any]:
        key = f"reading_{name}"
        state[key] = getattr(given.reading, name)
        return {"key": key, "on_change": lambda: given.read_with(**{name: state[key]})}

    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox("Format", [_DETECT, *FORMATS], **setting("format"))
        st.selectbox("Direction", _DIRECTIONS, **setting("direction"))
        st.number_input("Which graph, if many", min_value=1, **setting("index"))


def _preview(given: _Input, pressed: bool) -> GraphDocument | None:
    state = st.session_state
    if given.file and given.text.strip():
        state.graph_source = given.source
        st.segmented_control(
            "Read",
            _SOURCES,
            required=True,
            key="graph_source",
            on_change=lambda: given.turn_to(state.graph_source),
            label_visibility="collapsed",
        )
    elif given.file:
        given.source = _SOURCES[1]
    (name, content), reading = given.content(), given.reading
    # A file that was too large to keep must not give way, unseen, to an old paste.
    if not name and (not given.text.strip() or (pressed and given.source == _SOURCES[1])):
        show = show_error if pressed else show_notice
        show("There is nothing to read yet. Type one edge a line, such as “a b”, or open a file.")
        return None
    if not name:
        given.source = _SOURCES[0]
    paging = st.container(horizontal=True, vertical_alignment="center")
    document = None
    try:
        key = name, hash(content), reading
        document = remembered("preview", key, partial(_read, content, name, reading))
    except GallaiError as error:
        show_error(f"{name}: {error}" if name else error)
    else:
        given.count = document.graph_count
        if not pressed:
            _describe(document, name or "The text")
    if given.count > 1:
        with paging:
            _page_buttons(given)
    return document


def _page_buttons(given: _Input) -> None:
    def turn(step: int) -> None:
        given.read_with(index=max(1, min(given.reading.index + step, given.count)))

    index = given.reading.index
    st.button("Previous", on_click=turn, args=[-1], disabled=index <= 1)
    st.button("Next", on_click=turn, args=[1], disabled=index >= given.count)
    st.text(f"Graph {index:,} of {given.count:,}")


def _describe(document: GraphDocument, source: str) -> None:
    graph = document.graph
    st.text(f"{source}: {document.summary()}")
    for note in document.notes:
        show_notice(note)
    if len(graph) and is_small(graph):
        st.container(horizontal_alignment="center").graphviz_chart(
            graph_figure(document), height=260
        )
        return
    expect_job()
    joint, names = "->" if graph.directed else "--", graph.labels
    arcs = ((u, v) for u, row in enumerate(graph.adjacency) for v in row if graph.directed or u < v)
    first = zip(range(_EDGES_LISTED), arcs, strict=False)
    if lines := [f"{names[u][:40]} {joint} {names[v][:40]}" for _, (u, v) in first]:
        st.text("\n".join(lines) + "\n…" * (graph.edge_count > len(lines)))


def _read(content: bytes | str, name: str, reading: _Reading) -> GraphDocument:
    read = partial(
        read_document,
        content,
        name,
        format=None if reading.format == _DETECT else reading.format,
        directed=_DIRECTIONS[reading.direction],
        index=reading.index,
        host="app",
    )
    document = None
    if len(content) <= _SMALL_LENGTH:
        with suppress(LimitError):
            document = read(limits=_SMALL)
    return titled(document or new_document(read, "Reading the graph"), name, reading.index)
