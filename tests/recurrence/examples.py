"""Families of regions whose recurrences are known."""

import networkx as nx

from bijection.regions import lozenge_region, q_weighted


def ladder(n):
    return nx.grid_2d_graph(2, n)


def hexagon(r, s, t):
    return lozenge_region("E NE NW W SW SE", [r, s, t] * 2)


def q_strip(r, s):
    """Its weighted count is a power of q times a Gaussian binomial coefficient."""
    return q_weighted(hexagon(r, s, 1))
