"""The claims of section 5: weights, fortresses, and rectangles inside diamonds."""

from fractions import Fraction
from itertools import product

from bijection.families.closed_forms import fortress_formula
from bijection.families.diamonds import DiamondWeights, aztec, aztec_graph
from bijection.families.fortresses import diabolo, fortress, fortress_weights
from bijection.families.grids import grid
from bijection.families.rectangles import rectangle, rectangle_recurrence, rectangle_weights
from bijection.families.recurrences import fortress_recurrence
from bijection.families.subdiamonds import weighted_recurrence
from bijection.paper.rows import Audited, Compared, Instance, RowCheck, counted, listed_sum, times
from bijection.paper.section_2 import four_marks
from bijection.regions.lattices import Cell
from bijection.weights.reading import exact
from bijection.weights.rings import Weight

# From the OEIS: A004003 and A028468 by the shape, and A232997 by the order, for corners of weight 1/2.
SQUARES = {(2, 2): 2, (4, 4): 36, (6, 6): 6728, (8, 8): 12988816, (10, 10): 258584046368}
SIX_ROWS = {(6, 1): 1, (6, 2): 13, (6, 3): 41, (6, 4): 281, (6, 5): 1183, (6, 6): 6728, (6, 7): 31529, (6, 8): 167089}
FORTRESSES = {1: 1, 2: 5, 3: 50, 4: 625, 5: 15625}

MIXED_WEIGHTS = [2, Fraction(1, 3), "x", -1, 0, "1 + y", 5]


def section_5() -> list[RowCheck]:
    fortresses = {"fortress:3": (3, False), "fortress:3,half": (3, True), "fortress:4": (4, False)}
    rectangles = {"rectangle:4x4": (4, 4), "rectangle:3x4": (3, 4)}
    shapes = [*SQUARES, (12, 12), *SIX_ROWS]
    return [
        *four_marks(["5.1", "5.2", "5.3", "5.4"], weighted=True),
        Audited("Theorem 5.5", "alternating", _mixed_diamond, {"aztec:3, mixed weights": 3}),
        Compared("Theorem 5.5, recurrence", "n = 1..4, mixed weights; listed", range(1, 5), _mixed_sums),
        Audited("Section 5, fortress weights", "alternating", _fortress, fortresses),
        Compared("Section 5, A, B and C", "n = 1..50; listed to 4", _both_corners(50), _fortress_sums),
        Compared("Section 5, diabolo tilings", "n = 1..8; with half, published to 5", _both_corners(8), _diabolos),
        Audited("Section 5, rectangles", "alternating", _rectangle, rectangles),
        Compared("Section 5, rectangles by 5.5", "even squares to 12, 6×1..8; published to 10", shapes, _tilings),
    ]


def _mixed(u: Cell, v: Cell) -> object:
    """Weights of every kind. Some sub-diamonds get the sum 0, but none of the diamonds of order 1 to 4 does."""
    return MIXED_WEIGHTS[(3 * u[0] + u[1] + v[0]) % len(MIXED_WEIGHTS)]


def _subdiamond_terms(n: int, weights: DiamondWeights) -> tuple[Weight, list[Weight]]:
    """W(middle), and the two products on the right of Theorem 5.5, from the listed tilings of each sub-diamond."""
    graph = aztec_graph(n, n, weights)

    def subdiamond(order: int, top: int, left: int) -> Weight:
        cells = [(top + row, left + column) for row, column in aztec_graph(order, order)]
        return listed_sum(graph.subgraph(cells))

    def edge(u: Cell, v: Cell) -> Weight:
        return exact(graph[u][v]["weight"])

    last = 2 * n - 1
    top_edge = edge((0, n - 1), (0, n))
    bottom_edge = edge((last, n - 1), (last, n))
    left_edge = edge((n - 1, 0), (n, 0))
    right_edge = edge((n - 1, last), (n, last))
    top_and_bottom = times(left_edge, right_edge, subdiamond(n - 1, 0, 1), subdiamond(n - 1, 2, 1))
    left_and_right = times(top_edge, bottom_edge, subdiamond(n - 1, 1, 0), subdiamond(n - 1, 1, 2))
    return subdiamond(n - 2, 2, 2), [top_and_bottom, left_and_right]


def _mixed_diamond(n: int) -> Instance:
    middle, right = _subdiamond_terms(n, _mixed)
    return Instance(aztec(n, _mixed), [times(listed_sum(aztec_graph(n, n, _mixed)), middle)], right)


def _mixed_sums(n: int) -> list[Weight]:
    return [weighted_recurrence(n, _mixed), listed_sum(aztec_graph(n, n, _mixed))]


def _both_corners(most: int) -> list[tuple[int, bool]]:
    return list(product(range(1, most + 1), (False, True)))


def _fortress(n: int, half: bool) -> Instance:
    """The terms of the relations among A, B and C. The audit alone would pass with any weights."""
    left = fortress_formula(n, half) * fortress_formula(n - 2, half)
    if n % 2 == 0:
        right = [fortress_formula(n - 1, half=False) ** 2 / 4, fortress_formula(n - 1, half=True) ** 2]
    else:
        corner_edge = Fraction(1, 2) if half else 1
        term = corner_edge**2 * fortress_formula(n - 1) ** 2
        right = [term, term]
    return Instance(fortress(n, half), [left], right)


def _fortress_sums(n: int, half: bool) -> list[Weight]:
    sums = [fortress_recurrence(n, half), fortress_formula(n, half)]
    if n <= 10 or n == 50:
        sums.append(weighted_recurrence(n, fortress_weights(n, half)))
    if n <= 4:
        sums.append(listed_sum(fortress(n, half).graph))
    return sums


def _diabolos(n: int, half: bool) -> list[Weight]:
    """Each square of weight 1/2 doubles the weighted sum when it is given its legs."""
    half_squares = (n * n + 1) // 2 if half else n * n // 2
    tilings = listed_sum if n <= 4 else counted
    counts = [tilings(diabolo(n, half)), fortress_formula(n, half) * 2**half_squares]
    if half and n in FORTRESSES:
        counts.append(FORTRESSES[n])
    return counts


def _rectangle(rows: int, columns: int) -> Instance:
    """Theorem 5.5, with the rectangle's own number of tilings for the weighted sum of the diamond."""
    middle, right = _subdiamond_terms(*rectangle_weights(rows, columns))
    return Instance(rectangle(rows, columns), [counted(grid(rows, columns)) * middle], right)


def _tilings(rows: int, columns: int) -> list[int]:
    published = [table[rows, columns] for table in (SQUARES, SIX_ROWS) if (rows, columns) in table]
    return [rectangle_recurrence(rows, columns), counted(grid(rows, columns)), *published]
