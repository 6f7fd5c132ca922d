"""Aztec diamonds and rectangles, sections 3 to 5 of the paper.

They are built turned by 45°, on the cells (i, j) with i + j odd, and shown upright as (row, column).
"""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import TypeAlias

import networkx as nx

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.families.regions import strip_identity
from bijection.graphs.host import Graph, check_order
from bijection.graphs.labels import quoted
from bijection.graphs.parameters import within

Cell: TypeAlias = tuple[int, int]
Weights: TypeAlias = Callable[[Cell, Cell], object] | Mapping[tuple[Cell, Cell], object]

NAMES = {"": "big", "abcd": "small", "ab": "top", "cd": "bottom", "ad": "left", "bc": "right"}


def upright(i: int, j: int, n: int) -> Cell:
    return (i + j - 1) // 2, (j - i - 1) // 2 + n


def turned(cell: Cell, n: int) -> tuple[int, int]:
    row, column = cell
    return row - column + n, row + column - n + 1


def aztec_graph(n: int, m: int, weights: Weights | None = None) -> Graph:
    """The cells with 0 ≤ i ≤ 2n and 0 ≤ j ≤ 2m. An edge that a mapping of weights leaves out weighs 1."""
    within("N", n, 1)
    check_order(2 * n * m + n + m)
    cells = sorted(upright(i, j, n) for i in range(2 * n + 1) for j in range(1 - i % 2, 2 * m + 1, 2))
    graph: Graph = nx.Graph()
    graph.add_nodes_from(((row, column), {"pos": (column, -row)}) for row, column in cells)
    graph.add_edges_from(((r, c), w) for r, c in cells for w in [(r, c + 1), (r + 1, c)] if w in graph)
    if callable(weights):
        weights = {(u, v): weights(u, v) for u, v in graph.edges}
    for edge, weight in (weights or {}).items():
        if not graph.has_edge(*edge):
            raise InputError(f"{quoted(edge)} has a weight, but is no edge. Use cells (row, column).")
        graph.edges[edge]["weight"] = weight
    return graph


def _recurrence(graph: Graph, n: int, m: int, source: str) -> Identity:
    """Big and small, against top and bottom or left and right."""
    strips = {
        "V′": lambda cell: turned(cell, n)[1] > 2 * m - 2,
        "W′": lambda cell: turned(cell, n)[0] > 2 * n - 2,
        "T′": lambda cell: turned(cell, n)[1] < 2,
        "U′": lambda cell: turned(cell, n)[0] < 2,
    }
    return strip_identity(graph, strips, "alternating", source, NAMES)


def aztec(n: int, weights: Weights | None = None) -> Identity:
    """The doubled Aztec graphs of order n. `weights` is a function of two cells, or maps edges to weights."""
    source = "Kuo's Proposition 3.1" if weights is None else "Kuo's Theorem 5.5"
    return _recurrence(aztec_graph(n, n, weights), n, n, f"{source}, for the Aztec diamond of order {n}")


def holey_graph(n: int, a: int, b: int) -> Graph:
    graph = aztec_graph(n, n + 1)
    graph.remove_node(upright(2 * b, 2 * a + 1, n))
    return graph


def holey(n: int, a: int, b: int) -> Identity:
    """The n × (n + 1) Aztec rectangle less its square (a, b). With b = 0 the hole is on the rim."""
    within("N", n, 2)
    within("A", a, 1, n - 1)
    within("B", b, 0, n - 1)
    if b > 0:
        return _recurrence(holey_graph(n, a, b), n, n + 1, "Kuo's Theorem 4.1, for a holey Aztec rectangle")
    strips = {
        "a": lambda cell: turned(cell, n)[1] < 2,
        "b": lambda cell: turned(cell, n) == (0, 2 * a + 1),
        "c": lambda cell: turned(cell, n)[1] > 2 * n,
        "d": lambda cell: turned(cell, n)[0] > 2 * n - 2,
    }
    source = "Kuo's Theorem 4.2, for an Aztec rectangle with the hole b on its rim"
    return strip_identity(aztec_graph(n, n + 1), strips, "surplus-one", source)


def pythagorean(n: int) -> Identity:
    """An n × (n + 1) Aztec rectangle less its centre, marked round it. It has tilings only for odd n."""
    graph = aztec_graph(n, n + 1)
    graph.remove_node(upright(n, n + 1, n))
    return condense(graph, [upright(n + i, n + 1 + j, n) for i, j in [(-1, -1), (-1, 1), (1, 1), (1, -1)]])


def square_of(u: Cell, v: Cell, n: int) -> tuple[int, int]:
    """The point (odd, odd) round which the edge's 4-cycle runs."""
    i, j = (next(x for x in xs if x % 2) for xs in zip(turned(u, n), turned(v, n), strict=True))
    return i, j


def is_half(square: tuple[int, int], half: bool) -> bool:
    return (sum(square) % 4 == 2) == half


def fortress_weights(n: int, half: bool) -> Weights:
    return lambda u, v: Fraction(1, 2) if is_half(square_of(u, v, n), half) else 1


def fortress(n: int, half: bool = False) -> Identity:
    """The diamond whose 4-cycles weigh 1 and 1/2 as on a chessboard. With `half` the first weighs 1/2."""
    return aztec(n, fortress_weights(n, half))


def rectangle_weights(rows: int, columns: int) -> tuple[int, Weights]:
    """The order of a diamond, and weights 0 and 1 on it that leave the tilings of a rectangle."""
    within("R", rows, 1)
    within("C", columns, 1)
    if rows * columns % 2:
        raise InputError(f"R or C must be even, or the rectangle has no tiling; they are {rows} and {columns}.")
    down, across = (rows + 1) // 2, (columns + 1) // 2
    n = down + across - 1
    top, left = n - down, n - across

    def inside(cell: Cell) -> bool:
        return 0 <= cell[0] - top < rows and 0 <= cell[1] - left < columns

    def weight(u: Cell, v: Cell) -> int:
        """Outside, dominoes lie flat above and below the rectangle, and stand to its left and right."""
        if inside(u) or inside(v):
            return int(inside(u) and inside(v))
        row, column = min(u, v)
        if top <= row < top + 2 * down and not left <= column < left + columns:
            return int(u[1] == v[1] and (row - max(column - n, n - 1 - column)) % 2 == 0)
        return int(u[0] == v[0] and (column - (left if top <= row < n + down else max(row - n, n - 1 - row))) % 2 == 0)

    return n, weight


def rectangle(rows: int, columns: int) -> Identity:
    """A rectangle embedded in a diamond by zero weights."""
    return aztec(*rectangle_weights(rows, columns))
