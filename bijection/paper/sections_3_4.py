"""The claims of sections 3 and 4: domino tilings of Aztec diamonds, and of regions with holes."""

import math
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from itertools import chain, product
from typing import TypeAlias

from bijection.dimers.subgraph import matchings
from bijection.families.closed_forms import aztec_formula
from bijection.families.diamonds import aztec, aztec_graph, holey, holey_graph, pythagorean, upright
from bijection.families.grids import grid, pentomino
from bijection.families.probabilities import probability
from bijection.families.recurrences import aztec_recurrence, holey_recurrence, placement_recurrence
from bijection.graphs.vertex_names import Edge
from bijection.paper.rows import Audited, Compared, Instance, RowCheck, counted, listed_sum
from bijection.regions.lattices import Cell

Domino: TypeAlias = tuple[Cell, Cell]

# From the OEIS: A006125 by the order, and A143659 by the side.
DIAMONDS = {1: 2, 2: 8, 3: 64, 4: 1024, 5: 32768, 6: 2097152}
HOLED_SQUARES = {3: 2, 5: 196, 7: 75272}

# The holes of section 4.3, as steps (down, across) from the centre. The straight one and Z give the hypotenuse.
TROMINOES = {
    "L to the upper left": [(0, 0), (-1, 0), (0, -1)],
    "L to the upper right": [(0, 0), (-1, 0), (0, 1)],
    "straight": [(0, -1), (0, 0), (0, 1)],
}
PENTOMINOES = {
    "U": [(-1, -1), (0, -1), (0, 0), (0, 1), (-1, 1)],
    "T": [(-1, -1), (0, -1), (1, -1), (0, 0), (0, 1)],
    "Z": [(-1, -1), (0, -1), (0, 0), (0, 1), (1, 1)],
}


def section_3() -> list[RowCheck]:
    return [
        Audited("Proposition 3.1", "alternating", _diamond, {f"aztec:{n}": n for n in (2, 3, 4)}),
        Compared("Theorem 3.2", "n = 1..50; published to 6, listed to 5", range(1, 51), _diamond_counts),
    ]


def _diamond(n: int) -> Instance:
    two_halves = aztec_formula(n - 1) ** 2
    return Instance(aztec(n), [aztec_formula(n) * aztec_formula(n - 2)], [two_halves, two_halves])


def _diamond_counts(n: int) -> list[int]:
    counts = [aztec_recurrence(n), aztec_formula(n)]
    if n in DIAMONDS:
        counts.append(DIAMONDS[n])
    if n <= 5:
        counts.append(listed_sum(aztec_graph(n, n)))
    return counts


def section_4() -> list[RowCheck]:
    removed = {"aztec:4 --remove 3,3 3,4": (4, ((3, 3), (3, 4)))}
    # The relation for the probabilities speaks only of the dominoes that lie in the inner diamond.
    dominoes = [(n, _moved(domino, 2, 2)) for n in (3, 4, 5) for domino in aztec_graph(n - 2, n - 2).edges]
    placement = partial(_placement, cache(_listed_probabilities))
    holes = [(n, a, b) for n in range(1, 7) for a, b in product(range(n + 1), repeat=2)]
    return [
        Audited("Section 4.1, a domino removed", "alternating", _diamond_less_a_domino, removed),
        Compared(
            "Section 4.1, placement probabilities", "the 56 inner dominoes, n = 3..5; listed", dominoes, placement
        ),
        Audited("Theorem 4.1", "alternating", _inner_hole, {"holey:3,1,1": (3, 1, 1), "holey:4,2,1": (4, 2, 1)}),
        Audited("Theorem 4.2", "surplus-one", _rim_hole, {"holey:3,1,0": (3, 1), "holey:3,2,0": (3, 2)}),
        Compared("Theorems 4.1 and 4.2, recurrence", "each hole, n = 1..6", holes, _holey_counts),
        Compared("Theorem 4.2, at a = n", "n = 2..8", range(2, 9), _corner_hole),
        Compared("Theorem 4.2, C(n,a) T(A_n)", "n = 50, a = 7 and 25", [(50, 7), (50, 25)], _rim_hole_counts),
        Audited("Section 4.3, trominoes", "surplus-two", trominoes, {"pythagorean:1": 1, "pythagorean:3": 3}),
        Compared("Section 4.3, two equal factors", "pythagorean:3,5,7", (3, 5, 7), _equal_factors),
        Audited("Section 4.3, pentominoes", "surplus-two", _pentominoes, {"pentomino:5x5": 5}),
        Compared("Section 4.3, Z² = U² + T²", "pentomino:5x5,9x9", (5, 9), _pentomino_squares),
        Compared("Odd squares less their centre", "side 3, 5, 7; published", (3, 5, 7), _holed_square),
    ]


def _moved(domino: Domino, down: int, across: int) -> Domino:
    u, v = ((row + down, column + across) for row, column in domino)
    return u, v


def _domino_relation(value: Callable[[int, Domino], Fraction], n: int, domino: Domino) -> list[Fraction]:
    """The three products of section 4.1: big and small, up and down, left and right.

    `value` takes an order, and a domino in the cells of that diamond.
    """

    def concentric(order: int, down: int, across: int) -> Fraction:
        margin = n - order
        return value(order, _moved(domino, down - margin, across - margin))

    return [
        concentric(n, 0, 0) * concentric(n - 2, 0, 0),
        concentric(n - 1, -1, 0) * concentric(n - 1, 1, 0),
        concentric(n - 1, 0, -1) * concentric(n - 1, 0, 1),
    ]


def _diamond_less_a_domino(n: int, domino: Domino) -> Instance:
    def tilings(order: int, hole: Domino) -> Fraction:
        return Fraction(counted(aztec_graph(order, order), without=hole))

    big_and_small, *others = _domino_relation(tilings, n, domino)
    return Instance(aztec(n).without(*domino), [big_and_small], others)


def _listed_probabilities(n: int) -> dict[Edge, Fraction]:
    """The share of the listed tilings of a diamond in which each domino lies."""
    tilings = list(matchings(aztec_graph(n, n)))
    uses = Counter(chain.from_iterable(tilings))
    return {domino: Fraction(count, len(tilings)) for domino, count in uses.items()}


def _placement(listed: Callable[[int], dict[Edge, Fraction]], n: int, domino: Domino) -> list[Fraction]:
    """The two sides of the relation on listed tilings, and its left side by the library's two functions."""
    big_and_small, up_and_down, left_and_right = _domino_relation(lambda order, edge: listed(order)[edge], n, domino)
    small = listed(n - 2)[_moved(domino, -2, -2)]
    return [
        big_and_small,
        (up_and_down + left_and_right) / 2,
        placement_recurrence(n, *domino) * small,
        probability(aztec_graph(n, n), [domino]) * small,
    ]


def holey_tilings(n: int, a: int, b: int) -> int:
    return counted(holey_graph(n, a, b))


def _inner_hole(n: int, a: int, b: int) -> Instance:
    big_and_small = holey_tilings(n, a, b) * holey_tilings(n - 2, a - 1, b - 1)
    left_and_right = holey_tilings(n - 1, a, b - 1) * holey_tilings(n - 1, a - 1, b)
    top_and_bottom = holey_tilings(n - 1, a, b) * holey_tilings(n - 1, a - 1, b - 1)
    return Instance(holey(n, a, b), [big_and_small], [left_and_right, top_and_bottom])


def _rim_hole(n: int, a: int) -> Instance:
    left = holey_tilings(n, a, 0) * aztec_formula(n - 1)
    right = [holey_tilings(n - 1, place, 0) * aztec_formula(n) for place in (a, a - 1)]
    return Instance(holey(n, a, 0), [left], right)


def _holey_counts(n: int, a: int, b: int) -> list[int]:
    tilings = listed_sum if n <= 3 else counted
    return [holey_recurrence(n, a, b), tilings(holey_graph(n, a, b))]


def _corner_hole(n: int) -> list[int]:
    """At a = n the smaller rectangle has no square (n, 0), so the theorem loses that term."""
    return [holey_tilings(n, n, 0) * aztec_formula(n - 1), holey_tilings(n - 1, n - 1, 0) * aztec_formula(n)]


def _rim_hole_counts(n: int, a: int) -> list[int]:
    return [holey_recurrence(n, a, 0), math.comb(n, a) * aztec_formula(n)]


def _tromino_tilings(n: int) -> list[int]:
    """The tilings of the n × (n + 1) Aztec rectangle less each tromino."""
    row, column = upright(n, n + 1, n)
    holes = [[(row + down, column + across) for down, across in steps] for steps in TROMINOES.values()]
    return [counted(aztec_graph(n, n + 1), without=hole) for hole in holes]


def trominoes(n: int, with_detail: bool = False) -> Instance:
    *legs, hypotenuse = _tromino_tilings(n)
    detail = f"{min(legs)}² + {max(legs)}² = {hypotenuse}²" if with_detail else ""
    return Instance(pythagorean(n), [hypotenuse**2], [leg**2 for leg in legs], detail)


def _equal_factors(n: int) -> list[list[int]]:
    """The terms' first factors, their second factors, and their trominoes' own regions, each with the whole side."""
    identity = pythagorean(n)
    upper_left, upper_right, straight = _tromino_tilings(n)
    first_factors = [term.factors[0].count for term in identity.terms]
    second_factors = [term.factors[1].count for term in identity.terms]
    return [
        [*first_factors, identity.left.size],
        [*second_factors, identity.right.size],
        [straight, upper_right, upper_left, upper_right**2 + upper_left**2],
    ]


def _pentomino_tilings(side: int) -> dict[str, int]:
    """The tilings of a square less each pentomino."""
    middle = side // 2
    return {
        letter: counted(grid(side, side), without=[(middle + down, middle + across) for down, across in steps])
        for letter, steps in PENTOMINOES.items()
    }


def _pentominoes(side: int) -> Instance:
    tilings = _pentomino_tilings(side)
    return Instance(pentomino(side, side), [tilings["Z"] ** 2], [tilings["U"] ** 2, tilings["T"] ** 2])


def _pentomino_squares(side: int) -> list[int]:
    tilings = _pentomino_tilings(side)
    return [tilings["Z"] ** 2, tilings["U"] ** 2 + tilings["T"] ** 2, pentomino(side, side).left.size]


def _holed_square(side: int) -> list[int]:
    centre = side // 2, side // 2
    return [counted(grid(side, side), without=[centre]), HOLED_SQUARES[side]]
