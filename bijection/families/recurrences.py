"""The paper's recurrences, run on numbers. They are cross-checks: the objects are audited elsewhere."""

from fractions import Fraction
from functools import cache
from itertools import product
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError
from bijection.families.diamonds import Cell, Weights, aztec_graph, rectangle_weights, turned
from bijection.families.formulas import Q
from bijection.graphs.host import Host
from bijection.graphs.parameters import within
from bijection.graphs.weights import Weight, exact, in_one_ring


def aztec_recurrence(n: int) -> int:
    """Proposition 3.1: the number of tilings of the diamond of order n."""
    within("n", n, 0)
    before, count = 1, 1
    for _ in range(n):
        before, count = count, 2 * count * count // before
    return count


def weighted_recurrence(n: int, weights: Weights) -> Weight:
    """Theorem 5.5: the weighted sum of a diamond.

    If it would divide by zero, a new variable is added to every weight, and set to 0 at the end.
    """
    host = Host(aztec_graph(n, n, weights))
    edges = [frozenset(turned(cell, n) for cell in edge) for edge in host.edges]  # type: ignore[arg-type]
    numbers = [w if isinstance(w, fmpq_mpoly) else fmpq(w.numerator, w.denominator) for w in host.weights]
    try:
        total = _condense(n, dict(zip(edges, numbers, strict=True)))
    except ZeroDivisionError:
        epsilon, *polynomials = in_one_ring([fmpq_mpoly_ctx.get(("_",), "lex").gen(0), *host.weights])
        total = _condense(n, {e: w + epsilon for e, w in zip(edges, polynomials, strict=True)}).subs({"_": 0})
    if isinstance(numbers[0], fmpq_mpoly):
        return total.project_to_context(numbers[0].context())
    number = total if isinstance(total, fmpq) else sum(total.coeffs(), fmpq())
    return exact(Fraction(int(number.p), int(number.q)))


def _condense(n: int, weight: dict[frozenset[tuple[int, int]], Any]) -> Any:
    """The sums of all sub-diamonds, order by order. Each goes by the corner (i, j) of its turned square."""

    def corner(i: int, j: int, di: int, dj: int) -> Any:
        return weight[frozenset([(i + di, j), (i, j + dj)])]

    sums: dict[Any, Any] = dict.fromkeys(product(range(0, 2 * n + 3, 2), repeat=2), 1)
    smaller = sums
    for size in range(2, 2 * n + 1, 2):
        larger = {}
        for i, j in product(range(0, 2 * n - size + 1, 2), repeat=2):
            top_bottom = corner(i + size, j, -1, 1) * corner(i, j + size, 1, -1) * sums[i, j] * sums[i + 2, j + 2]
            left_right = corner(i, j, 1, 1) * corner(i + size, j + size, -1, -1) * sums[i + 2, j] * sums[i, j + 2]
            larger[i, j] = (top_bottom + left_right) / smaller[i + 2, j + 2]
        smaller, sums = sums, larger
    return sums[0, 0]


def rectangle_recurrence(rows: int, columns: int) -> int:
    """The domino tilings of a rectangle, by Theorem 5.5 on the diamond round it."""
    return int(weighted_recurrence(*rectangle_weights(rows, columns)))


def fortress_recurrence(n: int, half: bool = False) -> Fraction:
    """The three relations among A, B and C."""
    within("n", n, 1)
    a, b, c = Fraction(2), Fraction(1, 2), Fraction(1)
    for _ in range(n // 2):
        c = (a * a / 4 + b * b) / c
        a, b = 2 * c * c / a, c * c / 2 / b
    return c if n % 2 == 0 else b if half else a


def holey_recurrence(n: int, a: int, b: int) -> int:
    """Theorems 4.1 and 4.2: the tilings of the n × (n + 1) Aztec rectangle less its square (a, b).

    For a = 0 or n the hole forces a whole row of dominoes and leaves a diamond; b = n mirrors b = 0.
    """
    within("n", n, 0)
    within("a", a, 0, n)
    within("b", b, 0, n)
    smaller: dict[tuple[int, int], int] = {}
    last = {(0, 0): 1}
    for m in range(1, n + 1):
        diamond, inner = aztec_recurrence(m), aztec_recurrence(m - 1)
        now = dict.fromkeys(product((0, m), range(m + 1)), diamond)
        for x in range(1, m):
            now[x, 0] = now[x, m] = (last[x, 0] + last[x - 1, 0]) * diamond // inner
            for y in range(1, m):
                crosswise = last[x, y - 1] * last[x - 1, y] + last[x, y] * last[x - 1, y - 1]
                now[x, y] = crosswise // smaller[x - 1, y - 1]
        smaller, last = last, now
    return last[a, b]


def placement_recurrence(n: int, u: Cell, v: Cell) -> Fraction:
    """Section 4.1: the probability of a domino in a tiling of the diamond, in the cells of `aztec(n)`.

    The relation needs the domino inside the inner diamond. One at the rim is counted directly.
    """
    if not aztec_graph(n, n).has_edge(u, v):
        raise InputError(f"{u} and {v} are not neighbouring cells (row, column) of the diamond.")
    host = cache(lambda order: Host(aztec_graph(order, order)))

    @cache
    def chance(order: int, down: int, across: int) -> Fraction:
        def cells(m: int) -> list[Cell]:
            return [(row - n + m + down, column - n + m + across) for row, column in (u, v)]

        if order < 3 or not all(cell in host(order - 2).graph for cell in cells(order - 2)):
            return Fraction(Subgraph(host(order), map(host(order).find, cells(order))).count, aztec_recurrence(order))
        up_down = chance(order - 1, down - 1, across) * chance(order - 1, down + 1, across)
        left_right = chance(order - 1, down, across - 1) * chance(order - 1, down, across + 1)
        return (up_down + left_right) / 2 / chance(order - 2, down, across)

    return chance(n, 0, 0)


def macmahon_recurrence(r: int, s: int, t: int) -> Weight:
    """Theorem 6.2: the polynomial P(r, s, t), from P = 1 for a flat box."""
    for name, side in ("r", r), ("s", s), ("t", t):
        within(name, side, 0, 100)

    @cache
    def p(r: int, s: int, t: int) -> Weight:
        if 0 in (r, s, t):
            return Q**0
        return (Q**t * p(r - 1, s, t) * p(r, s - 1, t) + p(r, s, t - 1) * p(r - 1, s - 1, t + 1)) / p(r - 1, s - 1, t)

    return p(r, s, t)


def tcpp_recurrence(r: int, t: int) -> int:
    """Proposition 7.2: the transpose complement plane partitions in the box r × r × 2t."""
    within("r", r, 0, 100)
    within("t", t, 0, 100)

    @cache
    def n(r: int, t: int) -> int:
        return 1 if r < 2 or t == 0 else (n(r - 1, t) ** 2 + n(r, t - 1) * n(r - 2, t + 1)) // n(r - 2, t)

    return n(r, t)
