from itertools import combinations
from random import Random

import networkx as nx

from gallai.debugging.isomorphism import are_isomorphic
from gallai.debugging.specimens import shuffled
from gallai.graphs.networkx_graphs import from_networkx
from gallai.inputs.small_graphs import graphs_on


def test_each_graph_on_six_vertices_matches_itself_in_another_order_and_no_other():
    graphs, rng = list(graphs_on(6)), Random(0)
    assert all(are_isomorphic(graph, shuffled(graph, rng)) for graph in graphs)
    assert not any(are_isomorphic(*pair) for pair in combinations(graphs, 2))


def test_it_agrees_with_networkx_on_digraphs_and_on_regular_graphs():
    digraphs = [nx.gnm_random_graph(4, 5, seed, directed=True) for seed in range(40)]
    cubic = [nx.random_regular_graph(3, 10, seed) for seed in range(15)]
    for family in (digraphs, cubic):
        answers = set()
        for pair in combinations(family, 2):
            answers.add(answer := are_isomorphic(*(from_networkx(each).graph for each in pair)))
            assert answer == nx.is_isomorphic(*pair)
        assert answers == {True, False}
