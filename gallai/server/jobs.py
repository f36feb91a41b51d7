"""What the app asks of a worker. Each job returns little, as the server has to hold it."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .._core import IndexedGraph, LimitError
from ..boards import reply_to
from ..boards.messages import Request
from ..formats import write_document
from ..graphs.document import GraphDocument
from ..web.assets import compressed


@dataclass(frozen=True)
class PackedReply:
    view: bytes
    """As gzip."""
    identity: str
    page: dict[str, Any]
    graph: GraphDocument | None


@dataclass(frozen=True)
class KeptFile:
    """A file for the browser to keep. See ui/kept_files.py."""

    name: str
    content: bytes
    """As gzip."""

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(self.name.encode() + self.content).hexdigest()[:16]

    @property
    def fits(self) -> bool:
        """A browser stores about 5 MB, and three such files must leave room for other work."""
        return len(self.content) <= 600_000


def kept_graph(document: GraphDocument) -> KeptFile:
    return KeptFile("graph.json", compressed(write_document(document, "gallai")))


def packed_reply(board: str, request: Request) -> PackedReply:
    reply = reply_to(board, request)
    view = compressed(reply.view)
    graph = reply.graph and _digested(reply.graph)
    return PackedReply(view, hashlib.sha256(view).hexdigest(), reply.page, graph)


def load_tracing() -> None:
    """Trace a path, which imports all that laying out and tracing need."""
    path = GraphDocument(IndexedGraph.from_edges(range(4), [(0, 1), (1, 2), (2, 3)]))
    reply_to("replay", {"graph": path, "algorithm": "fracture"})


def make_document(make: Callable[[], GraphDocument], room: int) -> tuple[GraphDocument, int]:
    document = make()
    check_room(size := bytes_of(document), room)
    return _digested(document), size


def _digested(document: GraphDocument) -> GraphDocument:
    # It is slow to find, and travels with the document.
    _ = document.digest
    return document


def bytes_of(document: GraphDocument) -> int:
    """About the memory that it takes."""
    graph = document.graph
    names = sum(len(str(vertex)) for vertex in graph.vertices)
    return 9 * graph.arc_count + 180 * (len(graph) + len(document.positions)) + names


def check_room(size: int, room: int) -> None:
    if size > room:
        raise LimitError(
            f"This takes about {size / 2**20:,.0f} MB, and the app has {room / 2**20:,.0f} MB "
            "left for all its visitors' large inputs. The command line has no such limit."
        )
