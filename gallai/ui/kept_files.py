"""Large graphs and uploaded traces, which the browser keeps through a reload.

The address holds only a file's key. web/boards/files.js is the other end.
"""

import base64
import secrets

import streamlit as st

from .._core import FormatError
from ..server.jobs import KeptFile
from .components import files_component
from .messages import show_notice


def keep_in_browser(purpose: str, file: KeptFile) -> bool:
    """Call it on every run. False once the browser has said that its storage is full or blocked."""
    packed = base64.b64encode(file.content).decode()
    data = {"purpose": purpose, "key": file.key, "name": file.name, "packed": packed}
    return not files_component("keep")(
        key=f"kept_{purpose}_{file.key}", data=data, on_refused_change=lambda: None
    ).refused


def fetch_from_browser(purpose: str, key: str) -> KeptFile | None:
    """None if the browser does not have it. Until the browser has answered, the page stops here."""
    # A new session must ask afresh.
    asker = st.session_state.setdefault("fetcher", secrets.token_hex(4))
    stored = files_component("handOver")(
        key=f"kept_{purpose}_for_{asker}", data={"key": key}, on_file_change=lambda: None
    ).file
    if stored is None:
        show_notice(f"Fetching your {purpose} from this browser…")
        st.stop()
    if not stored:
        return None
    try:
        return KeptFile(str(stored["name"]), base64.b64decode(stored["packed"]))
    except (LookupError, TypeError, ValueError):
        raise FormatError(f"The browser's copy of the {purpose} is damaged.") from None
