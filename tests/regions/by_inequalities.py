"""Families as a user writes them without `bijection.regions`: cells from inequalities, and no coordinates."""

import networkx as nx


def linked(cells, steps):
    graph = nx.empty_graph(sorted(cells))
    for cell in list(graph):
        others = [tuple(x + y for x, y in zip(cell, step, strict=True)) for step in steps]
        graph.add_edges_from((cell, other) for other in others if other in graph)
    return graph


def honeycomb(xs, ys, zs, keep=lambda x, y, z: True):
    cells = [(x, y, total - x - y) for x in xs for y in ys for total in (-1, -2) if total - x - y in zs]
    return linked([cell for cell in cells if keep(*cell)], [(1, 0, 0), (0, 1, 0), (0, 0, 1)])


def aztec_rectangle(n, m):
    return linked([(i, j) for i in range(2 * n + 1) for j in range(2 * m + 1) if (i + j) % 2], [(1, 1), (1, -1)])


def hexagon(r, s, t):
    return honeycomb(range(s + t), range(-s - t, r - s), range(-r, s))


def semihexagon(r, t):
    return honeycomb(range(1, 2 * r - 1), range(-t - r, t), range(-t - r, t), lambda x, y, z: z < y)


def notched(x, y, z, t, m):
    bounds = range(y + z + m), range(-z, x + m + t), range(-(x + m + t) - y, 0)
    return honeycomb(*bounds, lambda row, column, k: not (column >= x and k >= -x - m))


def cored(n):
    return honeycomb(range(-n, n + 1), range(-n, n + 1), range(-n - 1, n), lambda *cell: cell != (0, 0, -1))
