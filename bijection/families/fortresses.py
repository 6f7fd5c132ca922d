"""Fortresses, from section 5 of the paper: as weighted Aztec diamonds, and as regions that diabolos tile.

Turned by 45°, the edges of the diamond of order n fall into n × n *squares*: the 4-cycles round the points (odd, odd).
They weigh 1 and 1/2 in turn, as on a chessboard.
"""

from fractions import Fraction
from itertools import product

import networkx as nx

from bijection.claims.identity import Identity
from bijection.families.diamonds import DiamondWeights, aztec, turned
from bijection.graphs.host import Graph, check_order
from bijection.parameters import flag, whole_number
from bijection.regions.lattices import Cell

# The sides of a square in clockwise order, each with the step (down, across) to the square beyond it.
SIDES = {"N": (-1, 0), "E": (0, 1), "S": (1, 0), "W": (0, -1)}

SQUARE_WIDTH = 3  # in the drawing; the centre of each triangle is then at distance 1 from that of its square


def _weighs_half(row: int, column: int, half: bool) -> bool:
    """Whether a square weighs 1/2. `half` says whether the square (0, 0) does."""
    like_the_first = (row + column) % 2 == 0
    return like_the_first == half


def fortress_weights(n: int, half: bool) -> DiamondWeights:
    def weight(u: Cell, v: Cell) -> Fraction | int:
        # The square (row, column) has the turned coordinates from (2 row, 2 column) to (2 row + 2, 2 column + 2).
        i, j = map(min, turned(u, n), turned(v, n))
        return Fraction(1, 2) if _weighs_half(i // 2, j // 2, half) else 1

    return weight


def fortress(n: int, half: bool = False) -> Identity:
    """Theorem 5.5 on the fortress-weighted Aztec diamond, whose 4-cycles weigh 1 and 1/2 as on a chessboard.

    Args:
        n: The order of the diamond, from 1 up.
        half: Whether the edges of the 4-cycle at the top corner weigh 1/2, and not 1.

    Returns:
        The `Identity`, on the cells of `aztec(n)`.

    Raises:
        InputError: `n` is out of range.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        >>> from bijection import audit
        >>> from bijection.families import fortress
        >>> audit(fortress(3)).left[0].weight
        Fraction(25, 8)
    """
    half = flag("half", half)
    n = whole_number("N", n, 1)
    return aztec(n, fortress_weights(n, half))


def diabolo(n: int, half: bool = False) -> Graph:
    """The graph whose perfect matchings are the diabolo tilings of a fortress.

    The fortress is n × n squares, each cut into four triangles, and two triangles make a diabolo. Its graph is that of
    `fortress(n, half)`, with each 4-cycle of weight 1/2 replaced by a 4-cycle on four legs. At the rim, a leg ends in
    a triangle outside the squares. Each replacement doubles the weighted sum.

    Args:
        n: The order of the fortress, from 1 up.
        half: Whether the square (0, 0) is one of those with legs.

    Returns:
        A networkx graph without weights. A vertex is (row, column, side), where side is "N", "E", "S" or "W". It has
        its centre as the attribute `pos`, and the corners of its triangle as `cell`.

    Raises:
        InputError: `n` is out of range.
        TooLargeError: The squares have more than 100,000 triangles.

    Example:
        >>> from bijection import matchings
        >>> from bijection.families import diabolo
        >>> len(list(matchings(diabolo(3, half=True))))
        50
    """
    half = flag("half", half)
    n = whole_number("N", n, 1)
    check_order(4 * n * n)
    graph: Graph = nx.Graph()
    names = list(SIDES)
    for row, column in product(range(n), repeat=2):
        for i, (side, (down, across)) in enumerate(SIDES.items()):
            previous_side = names[i - 1]
            opposite_side = names[i - 2]
            graph.add_edge((row, column, side), (row, column, previous_side))
            if _weighs_half(row, column, half):
                graph.add_edge((row, column, side), (row + down, column + across, opposite_side))
    for triangle, attributes in graph.nodes(data=True):
        attributes.update(_drawing(*triangle))
    return graph


def _drawing(row: int, column: int, side: str) -> dict[str, object]:
    """The centre of a triangle and its corners: the middle of its square, and the two ends of its side."""
    down, across = SIDES[side]
    middle_x = SQUARE_WIDTH * column
    middle_y = -SQUARE_WIDTH * row
    reach = SQUARE_WIDTH / 2
    ends = [(middle_x + reach * (across + sign * down), middle_y + reach * (sign * across - down)) for sign in (1, -1)]
    return {"pos": (middle_x + across, middle_y - down), "cell": [(middle_x, middle_y), *ends]}
