"""What the playground's page asks of Python, here without a browser."""

import base64
import json

import pytest

from gallai.inputs.links import read_link
from gallai.playground.session import described, opening_workspace, serve


def act(before, kind, recent=(), **details):
    request = {"state": before["state"], "recent": recent, "action": {"kind": kind, **details}}
    return json.loads(serve("workspace", json.dumps(request)))


def read(before, text="", name="", **details):
    settings = {"format": None, "directed": None, "index": 1} | details
    file = base64.b64encode(text.encode()).decode()
    return act(before, "read", text=text, file=file, name=name, **settings)


@pytest.fixture(scope="module")
def opening():
    return described(opening_workspace())


def test_options_are_read_and_survive_in_the_link(opening):
    entered = {"centres": "c, a", "permutation": " "}
    chosen = act(read(opening, "a b\nb c\nc d"), "options", order="d", entered=entered)
    link = read_link(f"?{chosen['query']}")
    assert link.document.graph.labels == ["d", "a", "b", "c"]
    assert link.options == {"centres": ["c", "a"], "permutation": None}
    assert act(opening, "link", query=chosen["query"])["run"] == chosen["run"]
    assert act(chosen, "no options")["given"] == {}


def test_a_run_of_edits_is_one_recent_graph(opening):
    def drawn(before, edges, recent):
        graph = {"vertices": list("abc"), "edges": edges, "directed": False, "complemented": []}
        return act(before, "drawing", recent, graph=graph | {"positions": [[0, 0], [1, 0], [0, 1]]})

    first = drawn(opening, [[0, 1]], [])
    second = drawn(first, [[0, 1], [1, 2]], [first["recent"]])
    assert second["recent"]["replaces"] == [first["key"]]
    back = act(opening, "recent", [second["recent"]], key=second["key"])
    assert back["state"]["graph"]["edges"] == [[0, 1], [1, 2]]


def test_a_graph_too_large_for_a_link_comes_back_from_its_file(opening):
    edges = (f"{v} {(v * v * k + 7 * k) % 4999}" for v in range(4999) for k in (1, 2, 3, 5))
    large = read(opening, "\n".join(edges))
    assert large["query"] == "graph=too-large&algorithm=fracture"
    query = "graph=too-large&algorithm=bfs"
    again = act(opening, "link", query=query, file=large["file"])
    assert again["state"]["graph"]["edges"] == large["state"]["graph"]["edges"]
    assert again["state"]["algorithm"] == "bfs"
    assert "Open its file again" in act(opening, "link", query=query)["error"]


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        ("p tw 5001 0", "", "the limit is 5,000"),
        ("PK mimetype application/vnd.oasis.opendocument.spreadsheet", "g.ods", "as .xlsx or CSV"),
    ],
)
def test_what_the_playground_cannot_take_is_refused(opening, text, name, words):
    assert words in read(opening, text, name)["error"]


def test_a_link_that_fails_says_why(opening):
    assert "damaged" in act(opening, "link", query="graph=2.abc")["error"]
    assert "algorithm is unknown" in act(opening, "link", query="algorithm=nope")["fault"]
