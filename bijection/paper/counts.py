"""Counts and weighted sums straight from a graph, against which the paper's formulas and identities are checked."""

import math
from collections.abc import Iterable

import networkx as nx

from bijection.dimers.subgraph import Subgraph
from bijection.graphs.host import Graph, Host
from bijection.graphs.vertex_names import Vertex
from bijection.weights.rings import Weight, in_one_ring


def counted(graph: Graph, without: Iterable[Vertex] = ()) -> int:
    """The number of perfect matchings, by a determinant."""
    return Subgraph(Host(graph), without).count


def listed_sum(graph: Graph, without: Iterable[Vertex] = ()) -> Weight:
    """The total weight of the perfect matchings, by listing them."""
    rest: Graph = nx.Graph(graph)
    rest.remove_nodes_from(without)
    host = Host(rest)
    return sum(map(host.weight, Subgraph(host).matchings()))


def times(*weights: Weight) -> Weight:
    """The product of weights that may have different variables."""
    return math.prod(in_one_ring(weights))
