"""A trace to play: of `algorithm` with `options` on `graph`, or from the visitor's own `file`."""

import gzip
import json

from .._core import collection_paused
from ..exports.trees import tree_of
from ..formats import UPLOAD_LIMITS
from ..graphs import layout
from ..graphs.document import GraphDocument
from ..traces.loading import parse_trace
from ..traces.trace import Trace, record
from .messages import Reply, Request, document_in


@collection_paused()
def answer(request: Request) -> Reply:
    """By the end the trace is only text, so the collector never has to walk its steps."""
    trace = trace_in(request)
    tree = tree_of(trace.result)
    page = {"steps": len(trace.steps), "treeDot": None if tree is None else tree.to_dot()}
    return Reply(trace.to_json(), page)


def trace_in(request: Request) -> Trace:
    if "file" in request:
        return parse_trace(request["file"], UPLOAD_LIMITS)
    return record(document_in(request), request["algorithm"], request.get("options"))


def subject_of(packed: bytes) -> tuple[GraphDocument, str]:
    """The graph and the algorithm of a trace in gzip."""
    trace = parse_trace(packed)
    return trace._document(), trace.algorithm


def trace_json(packed: bytes, drawn: GraphDocument | None) -> str:
    """A trace in gzip as a file's text, with the vertices where `drawn` has them."""
    text = gzip.decompress(packed).decode()
    if drawn is None:
        return text
    trace = json.loads(text)
    trace["graph"]["positions"] = layout.positions(drawn)
    return json.dumps(trace, separators=(",", ":"))
