"""`find`: in Python, as a command and as a board."""

import json
from itertools import combinations

import networkx as nx
import pytest

import gallai
from gallai.boards import dispatch
from gallai.boards import find as board
from gallai.cli import main
from gallai.debugging.examples import ExampleSearch
from gallai.debugging.wishes import Wish
from gallai.graphs.conditions import CLASSES

BOTH = ["non-module", "recover"]


def lines_of(algorithm, graph):
    return {step.line for step in gallai.trace(algorithm, graph).steps}


def every_graph(n):
    pairs = list(combinations(range(n), 2))
    for size in range(len(pairs) + 1):
        for edges in combinations(pairs, size):
            graph = nx.empty_graph(n)
            graph.add_edges_from(edges)
            yield graph


@pytest.fixture(scope="module")
def found():
    return gallai.find("fracture", has=BOTH, max_vertices=9, count=5, seed=0)


def test_the_examples_visit_the_lines_differ_and_come_small_first(found):
    assert len(found) == 5
    assert all(set(BOTH) <= lines_of("fracture", graph) for graph in found)
    assert [len(graph) for graph in found] == sorted(map(len, found))
    assert not any(nx.is_isomorphic(*pair) for pair in combinations(found, 2))


def test_smallest_is_claimed_only_when_it_is_proven(found):
    assert "No smaller graph will do" in found[0].graph["search"]
    smaller = (graph for n in range(1, len(found[0])) for graph in every_graph(n))
    assert not any(set(BOTH) <= lines_of("fracture", graph) for graph in smaller)
    [sun] = gallai.find("naive", within="chordal", outside="interval", count=1)
    assert len(sun) == 6
    assert "not proven smallest" in sun.graph["search"]


def test_the_command_prints_the_same_graphs_in_their_order(found, capsys):
    assert main(["find", "fracture", "--has", ",".join(BOTH), "--count", "5"]) == 0
    printed = [nx.from_graph6_bytes(code.encode()) for code in capsys.readouterr().out.split()]
    assert [sorted(graph.edges) for graph in printed] == [sorted(graph.edges) for graph in found]


def test_too_few_are_said_and_exit_with_1(capsys):
    assert main(["find", "fracture", "--is", "prime", "--max-vertices", "4"]) == 1
    out, err = capsys.readouterr()
    assert nx.is_isomorphic(nx.from_graph6_bytes(out.strip().encode()), nx.path_graph(4))
    assert "Found 1 of 5" in err
    assert "There is no other graph" in err


def test_ctrl_c_keeps_what_was_found(monkeypatch, capsys):
    def interrupted(search, go_on=ExampleSearch.go_on):
        go_on(search, 0)
        raise KeyboardInterrupt

    monkeypatch.setattr(ExampleSearch, "go_on", interrupted)
    assert main(["find", "fracture"]) == 130
    assert capsys.readouterr().out == "@\n"


@pytest.mark.parametrize("algorithm", ["partition", "fracture", "orient", "dfs"])
def test_every_mistake_has_an_example_and_a_board(algorithm):
    for mistake in gallai.mistakes(algorithm):
        [graph] = gallai.find(algorithm, mistake=mistake, count=1)
        assert gallai.trace(algorithm, graph, mistake=mistake)._faults()
        request = json.dumps({"algorithm": algorithm, "mistake": mistake})
        right, wrong = json.loads(dispatch("mistakes", request))["view"]["traces"]
        assert "mistake" not in right
        assert (wrong["mistake"]["name"], wrong["graph"]) == (mistake, right["graph"])


def test_the_filters_hold():
    graphs = gallai.find(
        "lexbfs", min_vertices=5, min_steps=12, max_steps=14, outside=["chordal"], count=3
    )
    assert len(graphs) == 3
    for graph in graphs:
        assert len(graph) >= 5
        assert not nx.is_chordal(graph)
        assert 12 <= len(gallai.trace("lexbfs", graph).steps) - 1 <= 14


def test_every_algorithm_and_class_has_examples():
    for algorithm in gallai.list_algorithms():
        assert len(gallai.find(algorithm, count=2)) == 2, algorithm
    for name in CLASSES:
        assert gallai.run(name, gallai.find("naive", within=[name], count=1)[0]).answer


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"has": ["nothing"]}, "no line “nothing”. Choose from start"),
        ({"has": 3}, "list of names"),
        ({"mistake": "nothing"}, "no mistake"),
        ({"within": ["planar"]}, "no class “planar”"),
        ({"within": ["prime"], "outside": ["prime"]}, "both prime and not prime"),
        ({"count": 0}, "The count"),
        ({"max_vertices": "9"}, "The most vertices"),
        ({"directed": True}, "takes undirected"),
    ],
)
def test_a_bad_wish_names_its_cause(arguments, cause):
    with pytest.raises(gallai.OptionError, match=cause):
        gallai.find("fracture", **arguments)


def test_a_search_in_slices_finds_what_a_whole_one_does(monkeypatch):
    monkeypatch.setattr(board, "_SECONDS", 0)
    wish, view = {"algorithm": "dfs", "mistake": "no-pop-credit", "count": 2}, {"done": 0}
    while view["done"] < 1:
        request = json.dumps({"wish": wish, "search": view.get("search")})
        view = json.loads(dispatch("find", request))["view"]
    whole = ExampleSearch(Wish(**wish))
    whole.go_on()
    assert [board._example_in(data) for data in view["search"]["found"]] == whole.found
    assert view["verdict"] == whole.verdict()


def test_a_damaged_wish_from_a_link_still_gets_its_form():
    view = json.loads(dispatch("find", json.dumps({"wish": {"algorithm": [], "x": 1}})))["view"]
    assert "damaged" in view["refusal"]
    assert view["procedures"]


@pytest.mark.parametrize("algorithm", ["fracture", "bfs", "lexbfs", "closure", "permutation"])
def test_the_first_view_shows_graphs_with_something_to_see(algorithm):
    wish, view = {"algorithm": algorithm, "has": [], "mistake": None}, {"done": 0}
    while view["done"] < 1:
        request = json.dumps({"wish": wish, "search": view.get("search")})
        view = json.loads(dispatch("find", request))["view"]
    graphs = [board._example_in(data).graph for data in view["search"]["found"]]
    assert len(graphs) == 5
    assert all(graph.edge_count >= len(graph) >= 6 for graph in graphs)
    assert view["verdict"].startswith("Until you choose")
