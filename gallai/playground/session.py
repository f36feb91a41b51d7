"""What the playground's page asks of Python, in the Web Worker. See docs/contributing/boards.md.

The page holds the workspace, as a `state`, and sends it with each action. So the worker remembers
nothing, and stopping it loses nothing.
"""

import base64
import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl

from .._core import FormatError, GallaiError, LimitError, OptionError
from ..boards import dispatch
from ..boards.messages import Request, document_in, drawing_of, graph_data, json_text
from ..boards.workspace import LEFT_OUT, Workspace, titled
from ..exports.graph_files import file_name
from ..formats import Limits, losses, read_document, write_document
from ..graphs.document import GraphDocument
from ..inputs.links import graph_code, query_of, read_link
from ..inputs.recent import graph_key
from ..inputs.samples import OPENING_SAMPLE, samples, suited_samples
from ..inputs.typed_options import option_text

LIMITS = Limits(megabytes=4, vertices=5_000, edges=50_000)
_MOST_VERTICES_PREVIEWED = 100
_CHOICES = ("sample", "algorithm", "options", "pages", "graph_chosen", "algorithm_chosen")


def serve(name: str, text: str) -> str:
    """From JSON text to JSON text, as `dispatch`, which gets every name that is not ours."""
    if name not in _SERVICES:
        return dispatch(name, text)
    try:
        return json_text(_SERVICES[name](json.loads(text)))
    except GallaiError as error:
        return json_text({"error": str(error), "kind": type(error).__name__})


def opening_workspace() -> Workspace:
    return Workspace(samples()[OPENING_SAMPLE], OPENING_SAMPLE)


def described(workspace: Workspace) -> dict[str, Any]:
    """The state, and all that the page shows of it."""
    document, given = workspace.document, workspace.given_options()
    key, (run_on, algorithm, options) = graph_key(document), workspace.run()
    entry = workspace.recent.entries.get(key)
    state = {name: getattr(workspace, name) for name in _CHOICES}
    return {
        "state": state | {"graph": graph_data(document), "draft": entry.draft if entry else ""},
        "key": key,
        "run": json.dumps([key, algorithm, given]),
        "request": {"graph": graph_data(run_on), "algorithm": algorithm, "options": options},
        "summary": document.summary(),
        "blurb": workspace.blurb(),
        "given": {name: v if v is True else option_text(v) for name, v in given.items() if v},
        "suited": suited_samples(algorithm),
        **_whereabouts(workspace),
    }


def _whereabouts(workspace: Workspace) -> dict[str, Any]:
    """The link's query, and either the entry among the recent graphs or the graph as a file."""
    document = workspace.document
    try:
        code = graph_code(document)
        query = query_of(code, workspace.algorithm, workspace.options, 0, workspace.pages)
    except LimitError:
        query, document = workspace.apart()
        return {"query": query, "recent": None, "file": write_document(document, "gallai")}
    recent = None if workspace.sample else workspace.recent.to_store(document, code)
    return {"query": query, "recent": recent, "file": None}


def _changed(request: Request) -> dict[str, Any]:
    """The workspace after an `action`. A link that fails in part gives a `fault` beside it."""
    state, action = request["state"], request["action"]
    workspace = Workspace(document_in(state), **{name: state[name] for name in _CHOICES})
    workspace.recent.add_stored(request["recent"])
    if entry := workspace.recent.entries.get(graph_key(workspace.document)):
        entry.draft = state["draft"]
    extras = _act(workspace, action) or {}
    graph = workspace.document.graph
    LIMITS.check_counts(len(graph), graph.edge_count)
    if action["kind"] in ("read", "generate") and len(graph) <= _MOST_VERTICES_PREVIEWED:
        extras["drawing"] = drawing_of(workspace.document)
    return described(workspace) | extras


def _act(workspace: Workspace, action: Request) -> dict[str, Any] | None:
    match action["kind"]:
        case "link":
            return {"fault": _follow(workspace, action["query"], action.get("file"))}
        case "sample":
            workspace.use_sample(action["name"])
        case "gallery":
            workspace.use_from_gallery(action["sample"], action["algorithm"])
        case "suited":
            workspace.use_suited_sample()
        case "recent":
            workspace.use_own(workspace.recent.entries[action["key"]].document())
        case "read":
            workspace.use_own(_read(action))
            return {"count": workspace.document.graph_count}
        case "generate":
            from ..inputs.generators import generate_document

            name, values, seed = action["name"], action["values"], action["seed"]
            made = generate_document(name, values, seed=seed, limits=LIMITS)
            workspace.use_own(made, "generator")
        case "drawing":
            workspace.use_drawing(document_in(action))
        case "edit":
            workspace.use_own(document_in(action), "explorer")
        case "example":
            workspace.use_algorithm(action["algorithm"])
            workspace.use_own(replace(document_in(action), title="Example found"))
            if action["mistake"]:
                workspace.pages["mistakes"] = {"mistake": action["mistake"], "own": True}
        case "move":
            workspace.move_vertices([(float(x), float(y)) for x, y in action["positions"]])
        case "algorithm":
            workspace.graph_chosen |= action.get("keepGraph", False)
            workspace.use_algorithm(action["name"])
        case "options":
            workspace.use_options(action["entered"], workspace.reordered(action["order"]))
        case "no options":
            workspace.options.update(dict.fromkeys(workspace.given_options()))
        case "choices":
            workspace.pages.setdefault(action["page"], {}).update(action["values"])
        case unknown:
            raise OptionError(f"The playground has no action “{unknown}”.")
    return None


def _follow(workspace: Workspace, query: str, file: str | None) -> str | None:
    """`file` is the browser's copy of a graph that was too large for its address."""
    fields = dict(parse_qsl(query))
    if lost := fields.get("graph") == LEFT_OUT:
        if file is None:
            raise FormatError("The graph was too large for this address. Open its file again.")
        del fields["graph"]
        workspace.restore(read_document(file, format="gallai"))
    return workspace.follow(read_link(fields), keep_graph=lost)


def _read(action: Request) -> GraphDocument:
    name, index = action["name"], action["index"]
    content = base64.b64decode(action["file"]) if name else action["text"]
    if name and b"opendocument.spreadsheet" in content[:200]:
        # Its reader needs lxml, which is not plain Python.
        raise FormatError("The playground cannot read .ods. Save the sheet as .xlsx or CSV.")
    document = read_document(
        content,
        name,
        format=action["format"],
        directed=action["directed"],
        index=index,
        limits=LIMITS,
        host="app",
    )
    return titled(document, name, index)


def _graph_file(request: Request) -> dict[str, Any]:
    document, format = document_in(request), request["format"]
    text, name = write_document(document, format), file_name(document, format)
    return {"name": name, "text": text, "losses": losses(document, format)}


def _example_answer(request: Request) -> dict[str, Any]:
    from ..boards.check import careless_answer

    return {"answer": careless_answer(document_in(request), request["kind"])}


_SERVICES: dict[str, Callable[[Request], dict[str, Any]]] = {
    "workspace": _changed,
    "graph file": _graph_file,
    "example answer": _example_answer,
}
