"""Exact probabilities in a uniform random matching."""

from collections.abc import Iterable
from fractions import Fraction

from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Edge


def probability(graph: Graph, edges: Iterable[Edge]) -> Fraction:
    """The share of the perfect matchings that contain all the edges. Weights play no part.

    >>> from bijection.families import grid
    >>> probability(grid(2, 3), [((0, 0), (1, 0))])
    Fraction(2, 3)
    """
    host = Host(graph)
    ends = [v for edge in host.matching(host.bits(edges)) for v in host.numbers(edge)]
    if not host.without().matchable:
        raise InputError("the graph has no perfect matching, so there are no probabilities.")
    return Fraction(host.without(ends).count if len(set(ends)) == len(ends) else 0, host.without().count)
