"""Between NetworkX graphs and documents. NetworkX is slow to import, so that waits until needed."""

from __future__ import annotations

import math
import operator
from collections.abc import Collection, Sequence
from itertools import chain, compress, count
from typing import TYPE_CHECKING, Any

from .._core import IndexedGraph, OptionError, collection_paused, counted
from .document import GraphDocument, Point

if TYPE_CHECKING:
    import networkx as nx


@collection_paused()
def from_networkx(graph: nx.Graph[Any]) -> GraphDocument:
    import networkx as nx

    if not isinstance(graph, nx.Graph):
        graph = _converted(graph)
    vertices = list(graph)
    # A graph view may list its adjacency in another order than its vertices.
    by_vertex = dict(graph.adjacency())
    rows = list(map(by_vertex.__getitem__, vertices))
    adjacency = _sorted_indices(vertices, rows)
    looped = list(compress(count(), map(operator.contains, rows, vertices)))
    for i in looped:
        adjacency[i].remove(i)
    attributed = [(v, data) for v, data in graph.nodes(data=True) if data]
    turned = {v for v, data in attributed if data.get("complemented")}
    marked = frozenset(i for i, v in enumerate(vertices) if v in turned) if turned else frozenset()
    indexed = IndexedGraph(vertices, adjacency, graph.is_directed(), marked)

    notes = []
    if looped:
        notes.append(f"Ignored {counted(nx.number_of_selfloops(graph), 'self-loop')}.")
    if graph.is_multigraph():
        repeats = graph.number_of_edges() - nx.number_of_selfloops(graph) - indexed.edge_count
        if repeats:
            notes.append(f"Ignored {counted(repeats, 'repeated edge')}.")
    drawn = {v: point for v, data in attributed if (point := _point(data.get("pos")))}
    return GraphDocument(indexed, notes=tuple(notes), positions=drawn)


def is_foreign_graph(value: object) -> bool:
    """Whether it is a graph of Sage or igraph."""
    homes = {kind.__module__ for kind in type(value).__mro__}
    return "sage.graphs.generic_graph" in homes or ("igraph" in homes and hasattr(value, "vs"))


def _converted(graph: Any) -> Any:
    """A Sage or igraph graph, by its own library's conversion."""
    if not is_foreign_graph(graph):
        kind = f"{type(graph).__module__}.{type(graph).__name__}".removeprefix("builtins.")
        raise OptionError(
            f"Expected a graph of NetworkX, Sage or igraph, but got {kind}. To read a file, use "
            "gallai.read_graph. To convert a list of edges, use networkx.Graph(edges)."
        )
    if hasattr(graph, "networkx_graph"):
        return graph.networkx_graph()
    names = graph.vs["name"] if "name" in graph.vs.attributes() else None
    if names is not None and len(set(names)) < len(names):
        raise OptionError("Two vertices of this igraph graph have the same name.")
    return graph.to_networkx(**({"vertex_attr_hashable": "name"} if names else {}))


def _sorted_indices(vertices: list[Any], rows: Sequence[Collection[Any]]) -> list[list[int]]:
    lists = _as_they_are(vertices, rows)
    if lists is None:
        index_of = dict(zip(vertices, count())).__getitem__
        lists = [[*map(index_of, row)] if row else [] for row in rows]
    for listed in filter(None, lists):
        listed.sort()
    return lists


def _as_they_are(vertices: list[Any], rows: Sequence[Collection[Any]]) -> list[list[int]] | None:
    """Looking up each neighbour is most of the work, and NetworkX's usual 0..n-1 needs none."""
    if set(map(type, vertices)) != {int} or vertices != list(range(len(rows))):
        return None
    lists = [[*row] if row else [] for row in rows]
    # An edge may have named the vertex 1 as 1.0.
    return lists if set(map(type, chain.from_iterable(lists))) <= {int} else None


@collection_paused()
def to_networkx(document: GraphDocument) -> nx.Graph[Any]:
    import networkx as nx

    source = document.graph
    names = source.vertices
    graph: nx.Graph[Any] = nx.DiGraph() if source.directed else nx.Graph()
    graph.graph.update(format=document.format, notes=list(document.notes))
    _fill(graph, source)
    for v in source.complemented:
        graph.nodes[names[v]]["complemented"] = True
    for vertex, (x, y) in document.positions.items():
        graph.nodes[vertex]["pos"] = (x, -y)
    return graph


def _fill(graph: Any, source: IndexedGraph) -> None:
    """`add_nodes_from` and `add_edges_from` on a new graph, without their checks and look-ups.

    It fills NetworkX's own dicts, so a test holds the outcome to that of the public methods.
    """
    names, directed = source.vertices, source.directed
    out: list[dict[Any, Any]] = [{} for _ in names]
    into = [{} for _ in names] if directed else out
    for u, row in enumerate(source.adjacency):
        name, heads = names[u], out[u]
        for v in row:
            if directed or u < v:
                heads[names[v]] = into[v][name] = {}
    graph._adj.update(zip(names, out, strict=True))
    graph._node.update(zip(names, [{} for _ in names], strict=True))
    if directed:
        graph._pred.update(zip(names, into, strict=True))


def _point(pos: Any) -> Point | None:
    """A NetworkX `pos`, whose y grows upwards. Anything but two finite numbers is no position."""
    try:
        x, y = pos
        return (float(x), -float(y)) if math.isfinite(x) and math.isfinite(y) else None
    except (TypeError, ValueError):
        return None
