"""Families of regions whose recurrences are known."""

import networkx as nx

from bijection.regions import lozenge_region, q_weighted


def ladder(n):
    return nx.grid_2d_graph(2, n)


def weighted_ladder(n, weight):
    """The rung j has the weight `weight(j)`, so that N(n) = weight(n-1) N(n-1) + N(n-2)."""
    graph = ladder(n)
    nx.set_edge_attributes(graph, {((0, j), (1, j)): weight(j) for j in range(n)}, "weight")
    return graph


def hexagon(r, s, t):
    return lozenge_region("E NE NW W SW SE", [r, s, t] * 2)


def q_strip(r, s):
    """Its weighted count is a power of q times a Gaussian binomial coefficient."""
    return q_weighted(hexagon(r, s, 1))
