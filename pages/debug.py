"""Your own implementation: is its answer right, and what did it do?"""

import streamlit as st

from gallai.ui.answer_check import show_answer_check
from gallai.ui.trace_upload import opened_trace, show_trace_upload
from gallai.ui.workspace import current_workspace

UNDER_THE_TABS = "calc(100dvh - 166px)"
TABS = ["Check an answer", "Replay your own code", "Hunt for a bug"]

_, trace = opened_trace()
with st.container(key="debug"):
    # The default must not change during a visit, or the tabs would start afresh.
    first = st.session_state.setdefault("first_debug_tab", TABS[trace is not None])
    check, replay, hunt = st.tabs(TABS, default=first)

with check:
    show_answer_check(current_workspace(), UNDER_THE_TABS)

with replay:
    show_trace_upload(UNDER_THE_TABS)

with hunt, st.container(key="prose"):
    st.markdown(
        "A hunt tries your code on all small graphs, on long and deep ones, on graphs that broke "
        "other implementations, and on random nested ones. "
        "It shrinks the first failure, and prints the graph, the "
        "witness and a test. The app never runs your code, so a hunt starts from your terminal."
    )
    st.code(
        "gallai hunt mine.py:decompose               # a function of a NetworkX graph\n"
        "gallai hunt ./mine --input pace             # a program that reads standard input\n"
        "gallai hunt mine.py:test --kind is-chordal  # a recogniser\n"
        "gallai hunt mine.py:factorize --kind permutation -o bug.html",
        "bash",
    )
