"""How the processor time of a trace grows from 100 to 1,000 sparse vertices.

    python -m benchmarks.tracing [ALGORITHM ...]

Each time is the least of five, and the two sizes take turns, so that they meet the same machine.
Beside it stands the growth of the trace itself: its steps, changes and targets in focus.
"""

import sys
from functools import partial
from typing import Any

import networkx as nx

import gallai

from .measuring import cpu_timed

_ON_ORDERS = ("closure", "dimension-two", "toposort", "longest-path", "reduction")
_ON_TREES = ("colouring", "clique-cover")


def sparse_input(algorithm: str, n: int) -> "nx.Graph[Any]":
    """A graph that the algorithm takes. It has positions, so that no layout is timed."""
    graph: nx.Graph[Any] = nx.gnm_random_graph(n, 2 * n, seed=1)
    if algorithm == "transitive":
        graph = nx.DiGraph([(u % (n // 2), n // 2 + v % (n // 2)) for u, v in graph.edges])
    elif algorithm in _ON_ORDERS:
        graph = nx.DiGraph([(min(edge), max(edge)) for edge in graph.edges])
    elif algorithm in _ON_TREES:
        graph = nx.random_labeled_tree(n, seed=1)
    nx.set_node_attributes(graph, {v: (v % 32, v // 32) for v in graph}, "pos")
    return graph


def measure(algorithm: str, n: int) -> tuple[float, int]:
    seconds, trace = cpu_timed(partial(gallai.trace, algorithm, sparse_input(algorithm, n)))
    entries = (1 + len(step.changes) + sum(map(len, step.focus.values())) for step in trace.steps)
    return seconds, sum(entries)


if __name__ == "__main__":
    print("| Algorithm | Seconds at 1,000 | Times that at 100 | Growth of the trace |")
    print("|---|--:|--:|--:|")
    for name in sys.argv[1:] or gallai.list_algorithms():
        try:
            turns = [(measure(name, 100), measure(name, 1000)) for _ in range(5)]
        except gallai.LimitError:
            print(f"| {name} | too long to replay | | |")
        else:
            (quick, small), (slow, large) = map(min, zip(*turns, strict=True))
            print(f"| {name} | {slow:.2f} | {slow / quick:.0f} | {large / small:.0f} |", flush=True)
