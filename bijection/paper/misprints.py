"""The misprints of the version of 22 August 2003: each printed form fails, and the right form holds.

One function serves both rows of a misprint. Its argument `printed` changes only what the misprint changes, so nothing
else can be the reason why the printed form fails.
"""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import product
from typing import Any

import networkx as nx

from bijection.claims.condense import condense
from bijection.condensation.superposition import superimpose
from bijection.families.closed_forms import Q, aztec_formula, macmahon_formula, tcpp_formula
from bijection.families.grids import grid
from bijection.families.hexagons import hexagon, hexagon_graph, tcpp
from bijection.graphs.host import Graph
from bijection.paper.rows import Audited, Case, Compared, RowCheck
from bijection.paper.sections_3_4 import holey_tilings, trominoes
from bijection.paper.sections_6_7 import BOXES, SMALL_BOXES, box_count
from bijection.weights.rings import Weight


def misprints() -> list[RowCheck]:
    rim_holes = [(n, a) for n in range(3, 6) for a in range(1, n - 1)]  # those that exist in both readings
    hexagons = list(product(range(2, 5), range(2, 5), range(1, 4)))  # the printed hexagon needs r and s from 2 up
    boxes = [(2, 1, 1), *BOXES]  # the row shows its first false case, and this is the smallest
    semihexagons = list(product(range(3, 7), range(1, 4)))
    triple = partial(trominoes, with_detail=True)
    return [
        *_both("proof of 2.1", "cycles in G", "cycles in H", "grid:2x6", [6], _cycles),
        *_both("4.2", "n by n-1", "n by n+1", "Theorem 4.2, n = 3..5, 0 < a < n-1", rim_holes, _shape),
        # For even n the centre has the other colour, so Theorem 2.5 does not apply, and only the general one does.
        Audited("Misprint, 4.3: n even", "even", triple, {"pythagorean:4": 4}, expected="vacuous"),
        Audited("Corrected, 4.3: n odd", "surplus-two", triple, {"pythagorean:3": 3}),
        *_both("proof of 6.2", "q^(s+t-1)", "q^(s+t)", "sides 1..3", SMALL_BOXES, _corner_edge),
        *_both("proof of 6.2", "H(r-1,s-1,t)", "H(r+1,s+1,t)", "r, s = 2..4, t = 1..3", hexagons, _lower_hexagon),
        *_both("induction", "r+s-1, r+s+t-1", "r+s+1, r+s+t+1", "sides 1..4", BOXES, _induction),
        *_both("Zeilberger", "N(r-1,s,t)", "N(r-1,s,t+1)", "sides 1..4", boxes, _zeilberger),
        *_both("proof of 7.2", "(r-1,t+1)", "(r-2,t+1)", "r = 3..6, t = 1..3", semihexagons, _semihexagon),
    ]


def _both(
    where: str, printed: str, right: str, instances: str, cases: Sequence[Case], values: Callable[..., Sequence[Any]]
) -> list[RowCheck]:
    return [
        Compared(f"Misprint, {where}: {printed}", instances, cases, partial(values, printed=True), "refuted"),
        Compared(f"Corrected, {where}: {right}", instances, cases, partial(values, printed=False)),
    ]


def _cycles(columns: int, printed: bool) -> list[int]:
    """The pairs of the right side, against the sum of 2^k over all H."""
    graph = grid(2, columns)
    side = condense(graph).right
    cycles_in_g = len(list(nx.simple_cycles(graph)))
    splittings = 0
    for superposition in set(map(superimpose, side)):
        k = cycles_in_g if printed else len(superposition.cycles)
        splittings += 2**k
    return [side.size, splittings]


def _shape(n: int, a: int, printed: bool) -> list[int]:
    """The two sides of Theorem 4.2, with each of its three rectangles R read in the same way."""

    def tilings(order: int, place: int) -> int:
        # Mirrored, the rectangle order × (order - 1) is (order - 1) × order. Its holes are on a longer side too.
        shorter_side = order - 1 if printed else order
        return holey_tilings(shorter_side, place, 0)

    return [tilings(n, a) * aztec_formula(n - 1), (tilings(n - 1, a) + tilings(n - 1, a - 1)) * aztec_formula(n)]


def _corner_edge(r: int, s: int, t: int, printed: bool) -> list[Weight]:
    """The weight of the edge at the corner of the strips 2 and 3, which is the fixed edge of the first right term."""
    identity = hexagon(r + 1, s + 1, t, Q)
    exponent = s + t - 1 if printed else s + t
    return [identity.host.weight(identity.right.terms[0].fixed), Q**exponent]


def _lower_hexagon(r: int, s: int, t: int, printed: bool) -> list[int]:
    """H(r, s, t), laid on the named hexagon, should be all of it but its four strips.

    The values count weighted edges: those of H(r, s, t), those within the strips, and those that are both. The two
    hexagons have the same r - s, so in their own coordinates their bottom edges already coincide.
    """
    step = -1 if printed else 1
    named = hexagon(r + step, s + step, t, Q)
    _, small_factor = named.left.terms[0].vertices
    within_the_strips = _weighted_edges(named.graph.subgraph(small_factor))
    laid_on_top = _weighted_edges(hexagon_graph(r, s, t, Q))
    return [len(laid_on_top), len(within_the_strips), len(laid_on_top & within_the_strips)]


def _weighted_edges(graph: Graph) -> set[tuple[frozenset[Any], str]]:
    return {(frozenset([u, v]), str(graph[u][v]["weight"])) for u, v in graph.edges}


def _induction(r: int, s: int, t: int, printed: bool) -> list[tuple[Weight, Weight]]:
    """The left sides and the right sides of the first two displays, with their denominator multiplied out."""
    step = -1 if printed else 1
    denominator = 1 - Q ** (r + s + t + step)
    first = macmahon_formula(r, s + 1, t) * macmahon_formula(r + 1, s, t)
    second = macmahon_formula(r + 1, s + 1, t - 1) * macmahon_formula(r, s, t + 1)
    common = macmahon_formula(r, s, t) * macmahon_formula(r + 1, s + 1, t)
    return [(first * denominator, second * denominator), (common * (1 - Q ** (r + s + step)), common * (1 - Q**t))]


def _zeilberger(r: int, s: int, t: int, printed: bool) -> list[int]:
    height = t if printed else t + 1
    first = box_count(r + 1, s, t) * box_count(r - 1, s, height)
    second = box_count(r, s + 1, t) * box_count(r, s - 1, t + 1)
    return [box_count(r, s, t + 1) * box_count(r, s, t), first + second]


def _semihexagon(r: int, t: int, printed: bool) -> list[object]:
    """The tilings of the semihexagon without its strips 1 and 4, which are a and d, against the named one's."""
    without_a_and_d, _ = tcpp(r, t).right.terms[1].factors
    side = r - 1 if printed else r - 2
    return [without_a_and_d.count, tcpp_formula(side, t + 1)]
