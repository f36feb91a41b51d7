"""A visitor without a browser: it exchanges the same messages with the app that a page does."""

import asyncio
import gzip
import json
from typing import Any

import requests
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol


class Visitor:
    def __init__(self, address: str, socket: ClientConnection) -> None:
        self._address, self._socket = address, socket
        self._widgets: dict[str, tuple[str, str]] = {}
        """The id and the fragment of each, by its label or its key."""
        self._page = self._query = self._session = ""
        self._typed = WidgetState()
        self._packed_trace = b""
        self.messages: list[str] = []
        """The last run's notices and errors, as HTML."""
        self.result = ""
        """What it showed as a result without a replay."""

    @classmethod
    async def arrive(cls, address: str, page: str = "", query: str = "") -> "Visitor":
        socket = await connect(
            f"{address.replace('http', 'ws', 1)}/_stcore/stream",
            subprotocols=[Subprotocol("streamlit")],
            max_size=None,
            ping_interval=None,
            open_timeout=60,
            proxy=None,
        )
        visitor = cls(address, socket)
        visitor._page, visitor._query = page, query
        await visitor._rerun([])
        await visitor.wait()
        return visitor

    @property
    def trace(self) -> Any:
        """What the last run gave to the player."""
        return json.loads(gzip.decompress(self._packed_trace)) if self._packed_trace else None

    async def leave(self) -> None:
        await self._socket.close()

    async def press(self, button: str, *typed: WidgetState, wait: bool = True) -> None:
        identity, fragment = self._widgets[button]
        await self._rerun([*typed, WidgetState(id=identity, trigger_value=True)], fragment)
        if wait:
            await self.wait()

    async def type_graph(self, text: str) -> None:
        await self.press("Your graph")
        identity, fragment = self._widgets["pasted"]
        self._typed = WidgetState(id=identity, string_value=text)
        await self._rerun([self._typed], fragment)
        await self.wait()

    async def use_graph(self) -> None:
        await self.press("Use this graph", self._typed)

    async def upload_graph(self, name: str, content: bytes) -> None:
        await self.press("Your graph")
        identity, fragment = self._widgets["upload"]
        await asyncio.to_thread(self._put, name, content)
        state = WidgetState(id=identity)
        state.file_uploader_state_value.uploaded_file_info.add(file_id=name, name=name)
        await self._rerun([state], fragment)
        await self.wait()
        await self.press("Use this graph", state)

    def _put(self, name: str, content: bytes) -> None:
        with requests.Session() as http:
            http.trust_env = False
            http.get(f"{self._address}/_stcore/health")
            http.put(
                f"{self._address}/_stcore/upload_file/{self._session}/{name}",
                files={"file": (name, content)},
                headers={"X-Xsrftoken": str(http.cookies["_streamlit_xsrf"])},
            ).raise_for_status()

    async def wait(self) -> None:
        """Until the page has stopped running."""
        while True:
            frame = await self._socket.recv(decode=False)
            message = ForwardMsg.FromString(frame)
            kind = message.WhichOneof("type")
            if kind == "new_session":
                self._packed_trace, self.messages, self.result = b"", [], ""
                self._session = message.new_session.initialize.session_id
            elif kind == "delta" and message.delta.HasField("new_element"):
                self._see(message.delta.new_element, message.delta.fragment_id)
            elif kind == "script_finished" and (
                message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
            ):
                return

    async def _rerun(self, states: list[WidgetState], fragment: str = "") -> None:
        message = BackMsg()
        message.rerun_script.fragment_id = fragment
        message.rerun_script.page_name = self._page
        message.rerun_script.query_string = self._query
        message.rerun_script.widget_states.widgets.extend(states)
        await self._socket.send(message.SerializeToString())

    def _see(self, element: Any, fragment: str) -> None:
        kind = element.WhichOneof("type")
        content = getattr(element, kind)
        if kind in ("button", "text_area", "file_uploader"):
            key = content.id.split("-", 2)[-1]
            self._widgets[key] = self._widgets[content.label] = content.id, fragment
        elif kind == "code":
            self.result = content.code_text
        elif kind == "html" and "gallai-message" in content.body[:40]:
            self.messages.append(content.body)
        elif kind == "bidi_component" and content.id.endswith("-player"):
            self._packed_trace = content.bytes.partition(b"\n")[2]
