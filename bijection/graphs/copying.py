"""Building and copying a networkx graph in one pass.

A search for recurrences builds thousands of graphs, and `add_nodes_from` and `add_edges_from` would take most of its
time. So the two dictionaries in which networkx keeps a graph are filled directly, here and nowhere else. A test
compares the result with that of those methods.
"""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

import networkx as nx

V = TypeVar("V", bound=Hashable)  # a vertex
Attributes: TypeAlias = Mapping[str, Any]


def graph_from(
    vertices: Iterable[tuple[V, Attributes]], neighbours: Iterable[tuple[V, Mapping[V, Attributes]]]
) -> "nx.Graph[Any]":
    """The graph with these vertices, and with an edge from each to each of its neighbours. Attributes are copied."""
    graph: Any = nx.Graph()
    graph._node.update({v: {**attributes} for v, attributes in vertices})
    adjacency = graph._adj
    adjacency.update({v: {} for v in graph._node})
    for v, around in neighbours:
        at_v = adjacency[v]
        for w, attributes in around.items():
            if w not in at_v:
                at_v[w] = adjacency[w][v] = {**attributes}  # both ends share the attributes of an edge
    return graph  # type: ignore[no-any-return]


def copy_of(graph: "nx.Graph[Any]") -> "nx.Graph[Any]":
    """A plain copy, without directions. Edges with the same ends become one, and the later attributes win."""
    if graph.is_multigraph() or graph.is_directed():
        copy = graph_from(graph.nodes(data=True), ())
        copy.add_edges_from(graph.edges(data=True))
    else:
        copy = graph_from(graph.nodes(data=True), graph.adjacency())
    copy.graph.update(graph.graph)
    return copy
