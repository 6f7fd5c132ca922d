"""The misprints of the version of 22 August 2003: each printed form fails, and the right form holds."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import Any

from bijection.auditing.audit import audit
from bijection.claims.condense import condense
from bijection.families.diamonds import aztec_graph, pythagorean, upright
from bijection.families.formulas import Q, tcpp_formula
from bijection.families.grids import grid
from bijection.families.hexagons import hexagon, hexagon_graph, tcpp
from bijection.families.paper.lozenges import BOXES, n, p
from bijection.families.paper.rows import Row, audited, compared, counted
from bijection.families.recurrences import holey_recurrence
from bijection.graphs.weights import Weight


def misprints() -> Iterator[Row]:
    def both(
        where: str, printed: str, right: str, instances: str, cases: Sequence[Any], sides: Callable[..., Any]
    ) -> Iterator[Row]:
        yield compared(f"Misprint, {where}: {printed}", instances, cases, partial(sides, True), "refuted")
        yield compared(f"Corrected, {where}: {right}", instances, cases, partial(sides, False))

    yield from both("proof of 2.1", "cycles in G", "cycles in H", "grid:2x6", [6], _cycles)
    yield from both("4.2", "n by n-1", "n by n+1", "n = 3..5", [3, 4, 5], _shape)
    even = audited("Misprint, 4.3: n even", {"pythagorean:4": pythagorean(4)}, "even", "vacuous")
    yield even._replace(detail=even.detail or _pythagoras(4))
    odd = audited("Corrected, 4.3: n odd", {"pythagorean:3": pythagorean(3)}, "surplus-two")
    yield odd._replace(detail=odd.detail or _pythagoras(3))
    small = list(product(range(1, 4), repeat=3))
    yield from both("proof of 6.2", "q^(s+t-1)", "q^(s+t)", "sides 1..3", small, _corner)
    yield from both("proof of 6.2", "H(r-1,s-1,t)", "H(r+1,s+1,t)", "sides 1..3", small, _larger)
    yield from both("induction", "r+s-1, r+s+t-1", "r+s+1, r+s+t+1", "sides 1..4", BOXES, _induction)
    boxes = [(2, 1, 1), *BOXES]
    yield from both("Zeilberger", "N(r-1,s,t)", "N(r-1,s,t+1)", "sides 1..4", boxes, _zeilberger)
    halves = list(product(range(3, 7), range(1, 4)))
    yield from both("proof of 7.2", "(r-1,t+1)", "(r-2,t+1)", "r = 3..6, t = 1..3", halves, _semihexagon)


def _cycles(printed: bool, columns: int) -> tuple[int, int]:
    """The pairs, against the sum of 2^k over all H. A ladder has a cycle for any two of its rungs."""
    report = audit(condense(grid(2, columns)))
    in_g = columns * (columns - 1) // 2
    return report.left[0].pairs, sum(count << (in_g if printed else k) for k, count in (report.cycles or {}).items())


def _shape(printed: bool, order: int) -> tuple[int, int]:
    """The tilings with the hole (1, 0), against Theorem 4.2."""
    short, long = (order - 1, order) if printed else (order, order + 1)
    graph = aztec_graph(short, long)
    graph.remove_node(upright(0, 3, short))
    return counted(graph), holey_recurrence(order, 1, 0)


def _pythagoras(order: int) -> str:
    identity = pythagorean(order)
    legs, rest = ([f"{term.factors[0].count}²" for term in side.terms] for side in (identity.right, identity.left))
    return f"{' + '.join(legs)} = {rest[-1]}"


def _corner(printed: bool, r: int, s: int, t: int) -> tuple[Weight, Weight]:
    identity = hexagon(r + 1, s + 1, t, Q)
    return identity.host.weight(identity.right.terms[0].fixed), Q ** (s + t - printed)


def _larger(printed: bool, r: int, s: int, t: int) -> tuple[int, int]:
    """The triangles of the hexagon on which H(r, s, t) is laid."""
    step = -1 if printed else 1
    return len(hexagon(r + 1, s + 1, t).graph), len(hexagon_graph(r + step, s + step, t))


def _induction(printed: bool, r: int, s: int, t: int) -> tuple[Weight, Weight]:
    step = -1 if printed else 1
    left = p(r, s + 1, t) * p(r + 1, s, t) * (1 - Q ** (r + s + t + step))
    return left, p(r, s, t) * p(r + 1, s + 1, t) * (1 - Q ** (r + s + step))


def _zeilberger(printed: bool, r: int, s: int, t: int) -> tuple[int, int]:
    first = n(r + 1, s, t) * n(r - 1, s, t if printed else t + 1)
    return n(r, s, t + 1) * n(r, s, t), first + n(r, s + 1, t) * n(r, s - 1, t + 1)


def _semihexagon(printed: bool, r: int, t: int) -> tuple[int, object]:
    """The tilings of the semihexagon without its strips 1 and 4."""
    return tcpp(r, t).right.terms[1].factors[0].count, tcpp_formula(r - 1 if printed else r - 2, t + 1)
