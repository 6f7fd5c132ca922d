"""Exact probabilities in a uniform random matching."""

from collections.abc import Iterable
from fractions import Fraction

from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Edge


def probability(graph: Graph, edges: Iterable[Edge]) -> Fraction:
    """The share of the perfect matchings that contain all the edges. Weights play no part.

    Args:
        graph: A networkx graph.
        edges: Edges (u, v) of the graph, either way round.

    Returns:
        The exact probability. It is 0 if two of the edges share a vertex, and 1 if no edges are given.

    Raises:
        InputError: The graph cannot be used or has no perfect matching, or an edge is not in it or comes twice.
        TooLargeError: The graph has more than 100,000 vertices, or its matchings are too hard to count.

    Example:
        >>> from bijection.families import grid, probability
        >>> probability(grid(2, 3), [((0, 0), (1, 0))])
        Fraction(2, 3)
    """
    host = Host(graph)
    ends = [v for edge in host.edge_set(edges) for v in edge]
    if not Subgraph(host).matchable:
        raise InputError("the graph has no perfect matching, so there are no probabilities.")
    return Fraction(Subgraph(host, ends).count if len(set(ends)) == len(ends) else 0, Subgraph(host).count)
