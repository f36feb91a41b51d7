import random
from itertools import chain

import pytest

from algorithms.core.graph import IndexedGraph
from algorithms.core.work import Work
from algorithms.partitioning.replay.row_window import RowWindow
from algorithms.tracing.recorder import StepRecorder
from algorithms.tracing.script import Line, Procedure, Script
from algorithms.tracing.views.base import differing
from algorithms.tracing.views.forest import ranked, shown_children
from algorithms.tracing.views.row import RowView, shown_order

SCRIPT = Script(procedures=(Procedure("Draw", (Line("draw", "draw", "start"),)),), legend={})


@pytest.fixture
def view():
    return RowView(
        StepRecorder(IndexedGraph.from_edges(range(8), []), SCRIPT, Work()), "row", "Row"
    )


def draw(view, tree):
    view.redraw({node: ranked(below) for node, below in tree.items()})


def changed(view):
    view.recorder.step("draw", "Drawn.")
    return {(change.table, change.key) for change in view.recorder.steps[-1].changes}


def test_any_tree_can_follow_any_other(view):
    rng = random.Random(1)
    for _ in range(200):
        tree = {None: []}
        for node in [*rng.sample("abcdef", rng.randrange(7)), *rng.sample(range(8), 5)]:
            tree[rng.choice(list(tree))].append(node)
            if isinstance(node, str):
                tree[node] = []
        look = rng.choice([{"kind": "prime"}, {"note": "P"}])
        draw(view, tree)
        for node in chain(*tree.values()):
            view.restyle(node, look)
        state = view.recorder.state
        assert shown_children(state, "row") == {
            node: [str(child) for child in below] for node, below in tree.items() if below
        }
        assert all(shown == look for shown in state["row"]["node"].values())
        assert all(view.children_of(node) == below for node, below in tree.items())


def test_drawing_a_part_leaves_the_rest_alone(view):
    draw(view, {None: ["a"], "a": ["b", "c"], "b": [0, 1], "c": [2, "d"], "d": [3, 4]})
    changed(view)
    draw(view, {"c": [2, 4]})
    assert changed(view) == {("link", "4"), *((t, k) for t in ("node", "link") for k in "d3")}
    draw(view, {"a": ["c", "b"]})
    view.restyle("b", {"kind": "series"})
    assert view.leaves_of(None) == [2, 4, 0, 1]
    assert view.path_to_root(4) == [4, "c", "a"]
    assert [view.kind_of(node) for node in "abd"] == [None, "series", None]


def test_rearranging_moves_only_the_tiles_that_differ(view):
    view.rearrange([0, 1, 2, 3])
    changed(view)
    view.rearrange([0, 2, 1, 3])
    assert changed(view) == {("order", "1"), ("order", "2")}
    assert shown_order(view.recorder.state, "row") == [0, 2, 1, 3]


def test_rearranging_undoes_tiles_that_were_placed_in_between(view):
    for placing in (view, RowWindow(view)):
        view.rearrange([0, 1, 2, 3])
        placing.arrange([3, 2], start=2)
        view.rearrange([1, 0, 2, 3])
        assert shown_order(view.recorder.state, "row") == [1, 0, 2, 3]


def test_differences_are_found_in_every_block():
    old = list(range(1000))
    for places in ([], [0], [127, 128], [5, 640, 899]):
        new = [-1 if i in places else i for i in range(900)]
        assert list(differing(old, new)) == places
