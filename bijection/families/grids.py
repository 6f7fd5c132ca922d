"""Rectangular grids, and the paper's identities on them."""

import networkx as nx

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.families.diamonds import DIAGONAL_STEPS
from bijection.graphs.host import Graph, check_order
from bijection.parameters import whole_number
from bijection.regions.lattices import SQUARES


def grid(rows: int, columns: int) -> Graph:
    """The grid graph, whose perfect matchings are the domino tilings of a rectangle.

    Args:
        rows: The number of rows, from 1 up.
        columns: The number of columns, from 1 up.

    Returns:
        A networkx graph on the vertices (row, column), from (0, 0) at the top left. Each has its place in a drawing
        as the attribute `pos`. Without marks, `condense` tries the four corners first.

    Raises:
        InputError: A side is out of range.
        TooLargeError: The grid has more than 100,000 vertices.

    Example:
        >>> from bijection import condense
        >>> from bijection.families import grid
        >>> condense(grid(4, 4)).marks
        ((0, 0), (0, 3), (3, 3), (3, 0))
    """
    rows = whole_number("R", rows, 1)
    columns = whole_number("C", columns, 1)
    check_order(rows * columns)
    graph: Graph = nx.grid_2d_graph(rows, columns)
    for cell in graph:
        graph.nodes[cell]["pos"] = SQUARES.centre(cell)
    graph.graph["corners"] = [(0, 0), (0, columns - 1), (rows - 1, columns - 1), (rows - 1, 0)]
    return graph


def fibonacci(n: int, i: int = 1, j: int | None = None) -> Identity:
    """The relation among Fibonacci numbers of section 2, on the 2 × n grid. The corners give Cassini's identity.

    The grid has F(n+1) matchings, and the identity comes to F(n+1) F(j-i) = F(n-i+1) F(j) ± F(i) F(n-j+1).

    Args:
        n: The number of columns, from 2 up.
        i: The column of the marks a and b, from 1 to n - 1. Columns count from 1 here, as in the paper.
        j: The column of the marks c and d, from i + 1 to n. The default is n.

    Returns:
        The `Identity`. It is a case of Theorem 2.1 if j - i is odd, and of Theorem 2.3 if it is even.

    Raises:
        InputError: A parameter is out of range.
        TooLargeError: The grid has more than 100,000 vertices.

    Example:
        >>> from bijection.families import fibonacci
        >>> [term.size for term in fibonacci(6).terms]  # 13 · 5 = 8² + 1
        [65, 64, 1]
    """
    n = whole_number("N", n, 2)
    i = whole_number("I", i, 1, n - 1)
    if j is None:
        j = n
    j = whole_number("J", j, i + 1, n)
    return condense(grid(2, n), [(1, i - 1), (0, i - 1), (0, j - 1), (1, j - 1)])


def pentomino(rows: int, columns: int) -> Identity:
    """The Pythagorean relation of section 4.3, for a rectangle with a pentomino at its centre.

    The three middle cells of the middle row are removed, and the centre's diagonal neighbours are the marks. Two marks
    make the hole the pentomino Z, U or T, and the numbers of tilings have Z² = U² + T².

    Args:
        rows: The number of rows: odd, and from 3 up.
        columns: The number of columns: odd, and from 3 up.

    Returns:
        The `Identity`. If the centre has the colour of the corners it is a case of Theorem 2.5. Otherwise there are no
        tilings.

    Raises:
        InputError: A side is even or less than 3.
        TooLargeError: The grid has more than 100,000 vertices.

    Example:
        >>> from bijection.families import pentomino
        >>> [term.size for term in pentomino(5, 5).terms]
        [100, 64, 36]
    """
    rows, columns = whole_number("R", rows, 1), whole_number("C", columns, 1)
    graph = grid(rows, columns)
    if min(rows, columns) < 3 or rows * columns % 2 == 0:
        raise InputError(f"R and C must be odd numbers from 3 up, not {rows} and {columns}.")
    row, column = rows // 2, columns // 2
    graph.remove_nodes_from([(row, column - 1), (row, column), (row, column + 1)])
    marks = [(row + down, column + across) for down, across in DIAGONAL_STEPS]
    return condense(graph, marks)
