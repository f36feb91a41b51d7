"""Two runs on one graph, and where they first differ."""

import streamlit as st

from gallai.server.jobs import PackedReply
from gallai.ui.graph_input import own_graph_button
from gallai.ui.messages import show_aside, show_error
from gallai.ui.pickers import graph_picker
from gallai.ui.run_pair import current_pair, run_pickers, show_pair
from gallai.ui.trace_upload import close_trace, keep_trace, opened_trace, trace_uploader
from gallai.ui.workspace import current_workspace

workspace = current_workspace()
name, opened = opened_trace()
pair = current_pair(workspace, (name, opened) if isinstance(opened, PackedReply) else None)

with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="toolbar"):
    with st.popover("Your trace", icon=":material/upload:"):
        st.caption("Set a trace or a log from your own code against our run on its graph.")
        trace_uploader()
    if not pair.upload:
        graph_picker(workspace)
        own_graph_button(workspace)
    run_pickers(pair)
    if pair.upload:
        st.button("Close your trace", on_click=close_trace)
        show_aside(f"Our run is on the left, and {name} on the right.{keep_trace(*pair.upload)}")

if isinstance(opened, str):
    with st.container(horizontal=True, vertical_alignment="center", key="trace_notice"):
        show_error(f"{name}: {opened}")
        st.button("Dismiss", on_click=close_trace)
show_pair(pair)
