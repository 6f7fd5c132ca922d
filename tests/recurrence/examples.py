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


def gale_robinson(n):
    """N(n) N(n-7) = N(n-2) N(n-5) + N(n-3) N(n-4). Not all neighbouring squares are joined."""
    graph = nx.Graph()
    for step, sign in (3, 1), (4, -1):
        for r in range(n):
            ends = [u for c in range(n) if (u := 2 * c + r - 3 - 2 * ((7 * c + step * r + 4 - n) // 2)) > r]
            if ends:
                y = sign * r
                graph.add_edges_from(((y, x), (y + 1, x)) for x in [*ends, *range(r, max(ends), 2)])
                graph.add_edges_from(((w, x), (w, x + 1)) for x in range(r, max(ends)) for w in (y, y + 1))
    return graph


def chevron(k, m, n):
    """A benzenoid. N(k,m,n) = N(k,m,n-1) + N(k-1,1,n) N(m-1,1,n)"""
    if not (k and m):
        raise ValueError("no such chevron")
    graph = nx.Graph()
    for r in range(1 - k, m):
        for c in range(abs(r), abs(r) + 2 * n, 2):
            nx.add_cycle(graph, [(r, c), (r, c + 1), (r, c + 2), (r + 1, c + 2), (r + 1, c + 1), (r + 1, c)])
    return graph
