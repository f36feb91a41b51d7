"""Heavy work, done outside the server's interpreter so that one visitor cannot stall the others.

A job is a function at the top level of a module, and its arguments and result must pickle. Keep it
in a module that does not import Streamlit, as a worker would have to import it too.
A job is killed when its visitor reruns the page, changes page or leaves. So any button cancels it.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any, TypeVar

import psutil
import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from .._core import IndexedGraph
from ..server.jobs import load_tracing
from ..server.workers import Pool

SECONDS = 30
PATIENT_SECONDS = 120
"""For work that the visitor has asked for, knowing that it is long."""
_TURN_SECONDS = 2
_MEGABYTES_IN_ALL, _LEAST_MEGABYTES = 900, 350
_SMALL_VERTICES, _SMALL_ARCS, _SMALL_TEXT = 30, 300, 2_000

T = TypeVar("T")


def _megabytes_for_jobs() -> int:
    server = psutil.Process().memory_info().rss // 2**20
    return max(_LEAST_MEGABYTES, _MEGABYTES_IN_ALL - int(server))


_POOL = Pool(4, _megabytes_for_jobs)
_ONE_SMALL_JOB = threading.Lock()


def is_small(graph: IndexedGraph, *typed: object) -> bool:
    """Whether any algorithm traces it in a moment, given the options or the text that was typed."""
    return (
        len(graph) <= _SMALL_VERTICES
        and graph.arc_count <= _SMALL_ARCS
        and sum(len(str(each)) for each in (*graph.labels, *typed)) <= _SMALL_TEXT
    )


def run_job(
    function: Callable[..., T],
    *arguments: Any,
    doing: str,
    small: bool = False,
    seconds: float = SECONDS,
    spinner: bool = True,
) -> T:
    """Wait for `function(*arguments)` under a spinner. A `small` job is simply called.

    `doing` starts the messages: "Reading the graph". Raises the job's own GallaiError, or
    JobLimitError.
    """
    if small:
        with _taking_turns():
            return function(*arguments)
    results: list[T]
    if get_script_run_ctx(suppress_warning=True) is None:
        # A download is made outside any run of the page.
        results = list(_POOL.stream(function, arguments, doing, seconds))
    else:
        with st.spinner(f"{doing}…", show_time=True) if spinner else nullcontext():
            results = list(_POOL.stream(function, arguments, doing, seconds, _stop_if_left))
    return results[0]


def stream_job(
    function: Callable[..., Iterator[T]], *arguments: Any, doing: str, seconds: float = SECONDS
) -> Iterator[T]:
    """What a generator function yields, as it comes. Leaving the loop kills the job."""
    return _POOL.stream(function, arguments, doing, seconds, _stop_if_left)


def expect_job() -> None:
    """Start a worker while the visitor is still deciding, so that the job does not wait for one."""
    _POOL.prepare(load_tracing)


@contextmanager
def _taking_turns() -> Iterator[None]:
    """Threads that compute at once only slow each other. But none waits long for another."""
    has_turn = _ONE_SMALL_JOB.acquire(timeout=_TURN_SECONDS)
    try:
        yield
    finally:
        if has_turn:
            _ONE_SMALL_JOB.release()


def _stop_if_left() -> None:
    # Streamlit ends a run that is no longer wanted by raising from any use of the session's state.
    st.session_state.get("workspace")
