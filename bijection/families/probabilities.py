"""Exact probabilities in a random matching."""

import math
from collections.abc import Iterable
from fractions import Fraction
from itertools import chain

from bijection.dimers.subgraph import Subgraph
from bijection.dimers.weighted_sums import weighted_sum
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.vertex_names import Edge


@short_signature
def probability(graph: Graph, edges: Iterable[Edge], *, weighted: bool = False) -> Fraction:
    """The chance that a random perfect matching contains all the edges.

    Args:
        graph: A networkx graph.
        edges: Edges (u, v) of the graph, either way round.
        weighted: Give each matching a chance in proportion to its weight. By default weights are ignored, and all
            matchings are equally likely.

    Returns:
        The exact probability. It is 0 if two of the edges share a vertex, and 1 if no edges are given.

    Raises:
        InputError: The graph cannot be used or has no perfect matching, or an edge is not in it or comes twice. With
            `weighted`: a weight is negative or has a variable, or every matching weighs 0.
        TooLargeError: The graph has more than 100,000 vertices, or its matchings are too hard to count.

    Example:
        >>> from bijection.families import grid, probability
        >>> graph, edge = grid(2, 3), ((0, 0), (1, 0))
        >>> graph.edges[edge]["weight"] = 5
        >>> probability(graph, [edge]), probability(graph, [edge], weighted=True)
        (Fraction(2, 3), Fraction(10, 11))
    """
    host = Host(graph)
    given = host.edge_set(edges)
    if not Subgraph(host).matchable:
        raise InputError("the graph has no perfect matching, so there are no probabilities.")
    weights = _numbers(host) if weighted else [1] * len(host.edges)

    def total(subgraph: Subgraph) -> Fraction:
        return Fraction(weighted_sum(subgraph) if weighted else subgraph.count)

    whole = total(Subgraph(host))
    if whole == 0:
        raise InputError("every perfect matching has weight 0, so there are no weighted probabilities.")
    ends = set(chain(*given))
    if len(ends) < 2 * len(given):
        return Fraction(0)
    return math.prod(weights[edge] for edge in host.edge_numbers(given)) * total(Subgraph(host, ends)) / whole


def _numbers(host: Host) -> list[int | Fraction]:
    if host.variables or any(weight < 0 for weight in host.weights):
        raise InputError("weighted probabilities need weights that are numbers, and not negative.")
    return list(host.weights)
