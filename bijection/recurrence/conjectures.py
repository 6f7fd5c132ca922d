"""Testing a conjectured formula for a family: against the counts, and against the recurrences."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from bijection.dimers.subgraph import Subgraph
from bijection.dimers.weighted_sums import weighted_sum
from bijection.errors import InputError, TooLargeError
from bijection.recurrence.coefficients import without_denominators
from bijection.recurrence.equations import Product
from bijection.recurrence.family import Family, Size, call, shifted, written_size
from bijection.recurrence.result import Recurrence
from bijection.weights.reading import exact, written
from bijection.weights.rings import Weight, in_one_ring

DEFAULT_SIZES = 500  # the default box grows while it has no more than these
WIDEST_MARGIN = 4  # by which it goes beyond the given size
MOST_SIZES = 100_000


class Disagreement(NamedTuple):
    """Two values that should be equal: the formula's and the count, or else the two sides of a recurrence."""

    size: Size
    values: tuple[str, str]
    recurrence: Recurrence | None = None


class Trial(NamedTuple):
    counts: int  # how many members agreed with the formula
    equations: int  # how often its values satisfied a recurrence
    failure: Disagreement | None


def default_box(at: Size) -> list[range]:
    """From 1 to a little beyond the given size. A member with a parameter 0 is often degenerate."""
    for margin in range(WIDEST_MARGIN, 0, -1):
        box = [range(min(1, value), value + margin + 1) for value in at]
        if math.prod(map(len, box)) <= DEFAULT_SIZES:
            break
    return box


def check_box(box: Sequence[range]) -> None:
    if math.prod(values.stop - values.start for values in box) > MOST_SIZES:
        raise TooLargeError(f"the box has more than {MOST_SIZES:,} sizes. Give a smaller one with --box.")


def try_formula(
    family: Family,
    formula: Callable[..., Any],
    found: Sequence[Recurrence],
    box: Sequence[range],
    progress: Callable[[int, int], None],
) -> Trial:
    """Go through the sizes in the order of their sums, up to the first failure. Those without a member are skipped."""
    value_at = cache(lambda size: exact_value(formula, size))
    sizes = sorted(product(*box), key=lambda size: (sum(size), size))
    counts = equations = 0
    for done, size in enumerate(sizes):
        progress(done, len(sizes))
        member = family.member(size)
        if member is None:
            continue
        claimed, true = in_one_ring([value_at(size), weighted_sum(Subgraph(member.host))])
        if claimed != true:
            return Trial(counts, equations, Disagreement(size, (written(claimed), written(true))))
        counts += 1
    if counts == 0:
        raise InputError("the family has no member in the box, so the formula was not tested. Give another --box.")
    for size, recurrence in product(sizes, found):
        if _applies(recurrence, size, family):
            left, right = _sides(recurrence, size, value_at)
            if left != right:
                return Trial(counts, equations, Disagreement(size, (written(left), written(right)), recurrence))
            equations += 1
    return Trial(counts, equations, None)


def exact_value(formula: Callable[..., Any], size: Size) -> Weight:
    value = call(formula, size)
    where = f"the formula at {written_size(size)}"
    if isinstance(value, float) or getattr(value, "is_Float", False):
        raise InputError(f"{where} gives the float {value}, which is not exact. Divide with // or with Fraction.")
    # A product formula of SymPy is a quotient until it is cancelled, and as a whole too long for a weight.
    summands = value.cancel().expand().as_ordered_terms() if hasattr(value, "cancel") else [value]
    try:
        return sum(in_one_ring(map(exact, summands)))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None


def _applies(recurrence: Recurrence, size: Size, family: Family) -> bool:
    """Below the size at which it was found, the marks of a recurrence may not exist."""
    if not recurrence.factors_are_general and size != recurrence.at:
        return False
    if any(value < first for value, first in zip(size, recurrence.at, strict=True)):
        return False
    shifts = {shift for term in recurrence.products.values() for shift in term.shifts if shift is not None}
    return all(family.core_size(shifted(size, shift)) is not None for shift in shifts)


def _sides(recurrence: Recurrence, size: Size, value_at: Callable[[Size], Weight]) -> list[Weight]:
    def value(term: Product, factor: Weight) -> Weight:
        members = [value_at(shifted(size, shift)) for shift in term.shifts if shift is not None]
        return math.prod(in_one_ring([factor, *members]))

    terms = recurrence.left + recurrence.right
    factors = without_denominators([term.factor.at(size) for term in terms])
    values = in_one_ring(map(value, terms, factors))
    return [sum(values[: len(recurrence.left)]), sum(values[len(recurrence.left) :])]
