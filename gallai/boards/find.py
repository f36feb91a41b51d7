"""Find me an example. A `wish` holds the arguments of `gallai.find`.

A request with a `search` searches for a moment. That is null at first, and then the last reply's,
so the view can show progress and stop. Every reply lists what can be wished for.
A wish for nothing in particular gets the algorithm's `showcase`.
"""

from typing import Any

from .._core import ALGORITHMS, GRAPH_DECOMPOSITION, IndexedGraph, OptionError, find_algorithm
from ..debugging.examples import Example, ExampleSearch, showcase
from ..debugging.wishes import Wish
from ..formats.nauty import nauty_code
from ..graphs.conditions import CLASSES
from ..graphs.document import GraphDocument
from .messages import Reply, Request, drawing_of, json_text

_SECONDS = 0.6
_COUNTERS = ("position", "tried", "covered")


def answer(request: Request) -> Reply:
    given = request["wish"]
    try:
        wish = _wish_of(given)
    except OptionError as refusal:
        name = given.get("algorithm")
        usable = {"algorithm": name if name in list(ALGORITHMS) else GRAPH_DECOMPOSITION}
        return Reply(json_text(_offer(usable) | {"refusal": str(refusal)}))
    view = _offer(given)
    if "search" in request:
        if is_blank := wish == Wish(wish.algorithm):
            wish = showcase(wish.algorithm)
        search = ExampleSearch(wish)
        if earlier := request["search"]:
            found = [_example_in(data) for data in earlier["found"]]
            search = ExampleSearch(wish, found, *(earlier[name] for name in _COUNTERS))
        search.go_on(_SECONDS)
        state = {name: getattr(search, name) for name in _COUNTERS}
        state["found"] = [_example_data(example) for example in search.found]
        verdict = _showcase_words(wish) if is_blank else search.verdict()
        view |= {"search": state, "done": search.share_done, "verdict": verdict}
    return Reply(json_text(view))


def _showcase_words(wish: Wish) -> str:
    lines = len(ALGORITHMS[wish.algorithm].teaching.script.lines)
    visited = "every line" if len(wish.has) == lines else f"{len(wish.has)} of the {lines} lines"
    return f"Until you choose, here are small graphs whose runs visit {visited}."


def _wish_of(given: Request) -> Wish:
    """It may come from a link."""
    try:
        # An empty list is no wish.
        return Wish(**{name: value for name, value in given.items() if value != []})
    except TypeError:
        raise OptionError("This search is damaged. Choose its lines again.") from None


def _offer(wish: Request) -> dict[str, Any]:
    teaching = find_algorithm(wish["algorithm"]).teaching
    return {
        "wish": wish,
        "algorithms": [[name, entry.title] for name, entry in ALGORITHMS.items()],
        "procedures": [
            {"title": part.title, "lines": [[line.label, line.text] for line in part.lines]}
            for part in teaching.script.procedures
        ],
        "mistakes": [[mistake.name, mistake.title] for mistake in teaching.mistakes],
        "classes": CLASSES,
    }


def _example_data(example: Example) -> dict[str, Any]:
    graph = example.graph
    drawing = drawing_of(GraphDocument(graph))
    return {
        "graph": drawing,
        "step": example.step,
        "size": graph.size_text(),
        "code": nauty_code(graph),
    }


def _example_in(data: Request) -> Example:
    drawn = data["graph"]
    vertices = range(len(drawn["vertices"]))
    graph = IndexedGraph.from_edges(
        vertices, drawn["edges"], drawn["directed"], drawn["complemented"]
    )
    return Example(graph, data["step"])
