"""The weighted sum of an Aztec diamond from those of its sub-diamonds: Theorem 5.5 of the paper.

    W(A) W(middle) = left edge · right edge · W(top) W(bottom) + top edge · bottom edge · W(left) W(right)

So the sums of all sub-diamonds of one order follow from those of the two orders below. A diamond of order n has about
n³/3 sub-diamonds, and each costs a few multiplications and one exact division.

Turned by 45°, a sub-diamond of order k is the square from (i, j) to (i + 2k, j + 2k), with i and j even. It is known by
its top corner (i, j).
"""

from collections.abc import Mapping
from itertools import product
from typing import Any, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from bijection.documentation import short_signature
from bijection.families.diamonds import DiamondWeights, Turned, aztec_graph, turned
from bijection.graphs.host import Host
from bijection.parameters import whole_number
from bijection.weights.laurent import over_monomial
from bijection.weights.rings import Weight, in_one_ring, over_one_denominator, plain_number

TurnedEdge: TypeAlias = frozenset[Turned]
FlintValue: TypeAlias = Any  # fmpq or fmpq_mpoly, in which division is exact

SHIFT = "_"  # the name of the variable that is added to the weights; the text of a weight cannot hold it


@short_signature
def weighted_recurrence(n: int, weights: DiamondWeights) -> Weight:
    """The weighted sum of an Aztec diamond, by the recurrence of Theorem 5.5.

    Where the recurrence would divide by zero, a new variable is added to every weight, and set to 0 at the end.

    Args:
        n: The order of the diamond, from 1 up.
        weights: A function of two neighbouring cells (row, column), or a mapping from edges, as for `aztec`.

    Returns:
        The sum, over all tilings, of the product of the weights of the dominoes. It is a polynomial if any
        weight is one, of FLINT unless it has negative powers. Otherwise it is an integer or a `Fraction`.

    Raises:
        InputError: `n` is out of range, a weight cannot be used, or a key of the mapping is no edge.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        >>> from bijection.families import weighted_recurrence
        >>> weighted_recurrence(2, lambda u, v: "x" if u[0] == v[0] else 1)  # x for each flat domino
        x^6 + 3*x^4 + 3*x^2 + 1
    """
    n = whole_number("N", n, 1)
    graph = aztec_graph(n, n, weights)
    host = Host(graph)
    cells = list(graph)
    edges = [frozenset([turned(cells[u], n), turned(cells[v], n)]) for u, v in host.ends]
    if not host.variables:
        return _total(n, dict(zip(edges, host.weights, strict=True)))
    numerators, denominator = over_one_denominator(host.weights_in_one_ring())
    dominoes = len(cells) // 2
    return over_monomial(_total(n, dict(zip(edges, numerators, strict=True))), denominator**dominoes)


def _total(n: int, weight_of: Mapping[TurnedEdge, Weight]) -> Weight:
    """The sum for weights without negative powers, which are all numbers or all in one ring."""
    try:
        total = _diamond_sum(n, {edge: _to_flint(weight) for edge, weight in weight_of.items()})
    except ZeroDivisionError:
        total = _shifted_diamond_sum(n, weight_of)
    return _from_flint(total, like=next(iter(weight_of.values())))


def _diamond_sum(n: int, weight_of: Mapping[TurnedEdge, FlintValue]) -> FlintValue:
    """The recurrence itself. `last` and `before_last` hold the sums of two orders, by the top corner."""

    def corner_edge(i: int, j: int, inward_i: int, inward_j: int) -> FlintValue:
        """The weight of the edge that cuts off the corner (i, j) of a turned square."""
        return weight_of[frozenset([(i + inward_i, j), (i, j + inward_j)])]

    # The diamonds of the orders -1 and 0 are empty, so their sums are 1.
    before_last: dict[tuple[int, ...], FlintValue] = dict.fromkeys(product(range(0, 2 * n + 3, 2), repeat=2), 1)
    last = before_last
    for order in range(1, n + 1):
        side = 2 * order
        current: dict[tuple[int, ...], FlintValue] = {}
        for i, j in product(range(0, 2 * n - side + 1, 2), repeat=2):
            top_edge = corner_edge(i, j, 1, 1)
            bottom_edge = corner_edge(i + side, j + side, -1, -1)
            left_edge = corner_edge(i + side, j, -1, 1)
            right_edge = corner_edge(i, j + side, 1, -1)
            top_and_bottom = left_edge * right_edge * last[i, j] * last[i + 2, j + 2]
            left_and_right = top_edge * bottom_edge * last[i + 2, j] * last[i, j + 2]
            current[i, j] = (top_and_bottom + left_and_right) / before_last[i + 2, j + 2]
        before_last = last
        last = current
    return last[0, 0]


def _shifted_diamond_sum(n: int, weight_of: Mapping[TurnedEdge, Weight]) -> FlintValue:
    """The same sum with a new variable added to every weight, which is then set to 0.

    No divisor is then zero: the leading coefficient of a sum, in that variable, is the number of tilings.
    """
    variable = fmpq_mpoly_ctx.get((SHIFT,), "lex").gen(0)
    shift, *polynomials = in_one_ring([variable, *weight_of.values()])
    shifted = {edge: weight + shift for edge, weight in zip(weight_of, polynomials, strict=True)}
    return _diamond_sum(n, shifted).subs({SHIFT: 0})


def _to_flint(weight: Weight) -> FlintValue:
    if isinstance(weight, fmpq_mpoly):
        return weight
    return fmpq(weight.numerator, weight.denominator)


def _from_flint(total: FlintValue, like: Weight) -> Weight:
    """The total as the same kind of weight as `like`, and so without the added variable."""
    if isinstance(like, fmpq_mpoly):
        return total.project_to_context(like.context())
    if isinstance(total, fmpq_mpoly):  # a constant, which has one coefficient or none
        total = sum(total.coeffs(), fmpq())
    return plain_number(total)
