"""Aztec diamonds and Aztec rectangles, sections 3 to 5 of the paper.

A cell has two kinds of coordinates. Users see it *upright*, as (row, column) from the top left. *Turned* by 45°, the
n × m Aztec rectangle is simply the points (i, j) with 0 ≤ i ≤ 2n, 0 ≤ j ≤ 2m and i + j odd, and neighbours differ by
(±1, ±1). The top of the upright picture is then at (0, 0), and its left at (2n, 0). The diamond is the case m = n.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import product
from typing import TypeAlias

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.condensation.pair import PaperName
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.families.strip_identities import StripTests, strip_identity
from bijection.graphs.host import Graph, check_order
from bijection.parameters import whole_number, wrong_kind
from bijection.regions.lattices import SQUARES, Cell
from bijection.wording import quoted

Turned: TypeAlias = tuple[int, int]  # (i, j)
DiamondWeights: TypeAlias = Callable[[Cell, Cell], object] | Mapping[tuple[Cell, Cell], object]

# The paper's names for the factors, by the strips that each lacks.
FACTOR_NAMES = {"": "big", "abcd": "small", "ab": "top", "cd": "bottom", "ad": "left", "bc": "right"}

DIAGONAL_STEPS = [(-1, -1), (-1, 1), (1, 1), (1, -1)]  # in order round a point


def upright(i: int, j: int, n: int) -> Cell:
    """The cell at the turned point (i, j), in a rectangle whose first side is n."""
    row = (i + j - 1) // 2
    column = (j - i - 1) // 2 + n
    return row, column


def turned(cell: Cell, n: int) -> Turned:
    """The inverse of `upright`."""
    row, column = cell
    return row - column + n, row + column - n + 1


def aztec_graph(n: int, width: int, weights: DiamondWeights | None = None) -> Graph:
    """The graph of the n × width Aztec rectangle, on upright cells."""
    check_order(2 * n * width + n + width)
    points = product(range(2 * n + 1), range(2 * width + 1))
    graph = SQUARES.graph(upright(i, j, n) for i, j in points if (i + j) % 2 == 1)
    if weights is not None:
        _set_weights(graph, weights)
    return graph


def _set_weights(graph: Graph, weights: DiamondWeights) -> None:
    if callable(weights):
        weights = {(u, v): weights(u, v) for u, v in graph.edges}
    if not hasattr(weights, "items"):
        raise wrong_kind("weights", "a function of two cells, or a dictionary with edges as its keys", weights)
    for edge, weight in weights.items():
        if not isinstance(edge, Collection) or len(edge) != 2:
            raise wrong_kind("each key of the weights", "an edge (u, v)", edge)
        if not graph.has_edge(*edge):
            raise InputError(f"{quoted(edge)} has a weight, but is no edge. Use cells (row, column).")
        graph.edges[edge]["weight"] = weight


def holey_graph(n: int, a: int, b: int) -> Graph:
    """The paper's R(n, a, b): the n × (n + 1) Aztec rectangle less its square (a, b)."""
    graph = aztec_graph(n, n + 1)
    graph.remove_node(upright(2 * b, 2 * a + 1, n))
    return graph


def _four_sides_identity(graph: Graph, n: int, width: int, source: str, names: Sequence[PaperName] = ()) -> Identity:
    """Big and small, against top and bottom or left and right. Each strip is the two outer diagonals of one side.

    The strips are named after the ends of the paths in the proof of Proposition 3.1.
    """
    strips: StripTests = {
        "V′": lambda cell: turned(cell, n)[1] > 2 * width - 2,  # lower right
        "W′": lambda cell: turned(cell, n)[0] > 2 * n - 2,  # lower left
        "T′": lambda cell: turned(cell, n)[1] < 2,  # upper left
        "U′": lambda cell: turned(cell, n)[0] < 2,  # upper right
    }
    return strip_identity(graph, strips, "alternating", source, names, FACTOR_NAMES)


@short_signature
def aztec(n: int, weights: DiamondWeights | None = None) -> Identity:
    """The identity T(n) T(n-2) = 2 T(n-1)² for Aztec diamonds: Proposition 3.1, or with weights Theorem 5.5.

    Args:
        n: The order of the largest diamond, from 1 up. Its cells are (row, column) in a 2n × 2n box, from 0.
        weights: A function of two neighbouring cells, the upper or left one first; or a mapping from edges, in which
            a missing edge weighs 1. A weight is a number, a polynomial, or a text such as "2*q^3 + x1".

    Returns:
        The `Identity`. Each term on its right side has two fixed edges, at the corners that its diamonds leave out.

    Raises:
        InputError: `n` is out of range, a weight cannot be used, or a key of the mapping is no edge.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        >>> from bijection.families import aztec
        >>> print(aztec(3))
        M(big) M(small) = M(top) M(bottom) + M(left) M(right)
        >>> aztec(3).left.size, [term.size for term in aztec(3).right.terms]
        (128, [64, 64])
    """
    n = whole_number("N", n, 1)
    source = "Kuo's Proposition 3.1" if weights is None else "Kuo's Theorem 5.5"
    halves = PaperName(f"A({n - 1})", f"A({n - 1})")
    # With weights, the four diamonds of order n-1 differ, and go by their places.
    names = [PaperName(f"A({n})", f"A({n - 2})"), halves, halves] if weights is None else []
    graph = aztec_graph(n, n, weights)
    return _four_sides_identity(graph, n, n, f"{source}, for the Aztec diamond of order {n}", names)


def holey(n: int, a: int, b: int) -> Identity:
    """The recurrence for the n × (n + 1) Aztec rectangle less its square (a, b): Theorem 4.1, or for b = 0, 4.2.

    The squares that may be removed form an (n + 1) × (n + 1) array. The square (a, b) is the cell in row a + b and
    column n + a - b.

    Args:
        n: The shorter side, from 2 up.
        a: The hole's place along the longer side, from 1 to n - 1.
        b: The hole's place along the shorter side, from 0 to n - 1. At 0 the hole is on the rim.

    Returns:
        The `Identity`. For b = 0 its graph is the whole rectangle, and the hole plays the part of the mark b.

    Raises:
        InputError: A parameter is out of range.
        TooLargeError: The rectangle has more than 100,000 cells.

    Example:
        >>> from bijection.families import holey
        >>> [term.size for term in holey(3, 1, 1).terms]
        [192, 64, 128]
    """
    n = whole_number("N", n, 2)
    a = whole_number("A", a, 1, n - 1)
    b = whole_number("B", b, 0, n - 1)
    if b > 0:
        return _four_sides_identity(holey_graph(n, a, b), n, n + 1, "Kuo's Theorem 4.1, for a holey Aztec rectangle")
    strips: StripTests = {
        "a": lambda cell: turned(cell, n)[1] < 2,  # upper left
        "b": lambda cell: turned(cell, n) == (0, 2 * a + 1),  # the hole, on the upper right
        "c": lambda cell: turned(cell, n)[1] > 2 * n,  # lower right
        "d": lambda cell: turned(cell, n)[0] > 2 * n - 2,  # lower left
    }
    source = "Kuo's Theorem 4.2, for an Aztec rectangle with the hole b on its rim"
    return strip_identity(aztec_graph(n, n + 1), strips, "surplus-one", source)


def pythagorean(n: int) -> Identity:
    """The Pythagorean relation of section 4.3, for an n × (n + 1) Aztec rectangle with a tromino at its centre.

    The centre is removed, and its four neighbours are the marks. Two opposite marks make the hole a straight tromino,
    and two adjacent ones an L. By symmetry the two factors of a term have equally many tilings, so it is a square.

    Args:
        n: The shorter side, from 1 up. For even n there are no tilings, and the identity says 0 = 0.

    Returns:
        The `Identity`. For odd n it is a case of Theorem 2.5.

    Raises:
        InputError: `n` is out of range.
        TooLargeError: The rectangle has more than 100,000 cells.

    Example:
        >>> from bijection.families import pythagorean
        >>> [term.size for term in pythagorean(3).terms] == [40**2, 24**2, 32**2]
        True
    """
    n = whole_number("N", n, 1)
    graph = aztec_graph(n, n + 1)
    graph.remove_node(upright(n, n + 1, n))
    marks = [upright(n + i, n + 1 + j, n) for i, j in DIAGONAL_STEPS]
    return condense(graph, marks)
