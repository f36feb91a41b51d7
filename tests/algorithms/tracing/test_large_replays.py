"""Replays take shortcuts on large graphs, which the small ones never meet."""

import networkx as nx
import pytest

import gallai
from algorithms.recording import state_after
from algorithms.tracing.recorder import CLAIM_LIMIT
from algorithms.tracing.views.forest import shown_tree


@pytest.mark.parametrize("name", ["fracture", "skeleton", "linear", "p4-tree"])
def test_a_large_replay_ends_on_the_tree(name):
    graph = nx.gnm_random_graph(CLAIM_LIMIT + 10, CLAIM_LIMIT + 100, seed=1)
    nx.set_node_attributes(graph, {v: (v % 20, v // 20) for v in graph}, "pos")
    steps = gallai.trace(name, graph).steps
    assert shown_tree(state_after(steps), "row") == gallai.run("naive", graph).tree
    assert not any(step.claims or "\0" in step.caption for step in steps)
    assert any(step.claims for step in gallai.trace(name, nx.path_graph(4)).steps)


def test_the_changes_of_fracture_grow_with_the_vertices_and_not_their_square():
    graph = nx.gnm_random_graph(400, 800, seed=1)
    nx.set_node_attributes(graph, {v: (v % 20, v // 20) for v in graph}, "pos")
    assert sum(len(step.changes) for step in gallai.trace("fracture", graph).steps) < 50 * 400
