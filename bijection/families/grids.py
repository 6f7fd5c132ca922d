"""Rectangular grids, and the paper's identities on them."""

import networkx as nx

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.graphs.host import Graph, check_order
from bijection.graphs.parameters import within


def grid(rows: int, columns: int) -> Graph:
    """The grid on the vertices (row, column), with row 0 on top. `condense` tries its corners first."""
    within("R", rows, 1)
    within("C", columns, 1)
    check_order(rows * columns)
    graph: Graph = nx.grid_2d_graph(rows, columns)
    for row, column in graph:
        graph.nodes[row, column]["pos"] = (column, -row)
    graph.graph["corners"] = [(0, 0), (0, columns - 1), (rows - 1, columns - 1), (rows - 1, 0)]
    return graph


def fibonacci(n: int, i: int = 1, j: int | None = None) -> Identity:
    """The 2 × n grid with a, b in column i and c, d in column j, from 1. The corners give Cassini's identity."""
    within("N", n, 2)
    within("I", i, 1, n - 1)
    within("J", j := n if j is None else j, i + 1, n)
    return condense(grid(2, n), [(1, i - 1), (0, i - 1), (0, j - 1), (1, j - 1)])


def pentomino(rows: int, columns: int) -> Identity:
    """A grid less three cells in the middle. Two marks make that hole the pentomino U, T or Z."""
    graph = grid(rows, columns)
    if min(rows, columns) < 3 or rows * columns % 2 == 0:
        raise InputError(f"R and C must be odd numbers from 3 up, not {rows} and {columns}.")
    row, column = rows // 2, columns // 2
    graph.remove_nodes_from((row, column + i) for i in (-1, 0, 1))
    return condense(graph, [(row + i, column + j) for i, j in [(-1, -1), (-1, 1), (1, 1), (1, -1)]])
