"""Testing a conjectured formula for a family: against the counts, and against the recurrences."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from bijection.errors import BijectionError, InputError, TooLargeError
from bijection.recurrence.confirmation import applies, at_its_size_only, holds, holds_unweighted, members_at, sides
from bijection.recurrence.family import Family, Size, call, written_size
from bijection.recurrence.result import Recurrence
from bijection.weights.reading import exact, written
from bijection.weights.rings import Weight, in_one_ring

DEFAULT_SIZES = 500  # the default box grows while it has no more than these
WIDEST_MARGIN = 4  # by which it goes beyond the given size
MOST_SIZES = 100_000


class Disagreement(NamedTuple):
    """Two values that should be equal: the formula's and the count, or else the two sides of a recurrence.

    The sides differ because the formula is wrong for one of the members, which is then the `cause`.
    """

    size: Size
    values: tuple[str, str]
    recurrence: Recurrence | None = None
    cause: "Disagreement | None" = None


class Trial(NamedTuple):
    counts: int  # how many members agreed with the formula
    without_value: int  # how many members with a parameter 0 were left out, because the formula gives no value
    equations: int  # how often its values satisfied a recurrence
    failure: Disagreement | None
    standing: list[Recurrence]  # what is left of the recurrences
    withdrawn: list[tuple[Recurrence, Size]]  # each with the first size at which the counts contradict it


def default_box(at: Size) -> list[range]:
    """From 1 to a little beyond the given size. `with_zero` completes it."""
    for margin in range(WIDEST_MARGIN, 0, -1):
        box = [range(min(1, value), value + margin + 1) for value in at]
        if math.prod(map(len, box)) <= DEFAULT_SIZES:
            break
    return box


def with_zero(box: Sequence[range], family: Family, formula: Callable[..., Any]) -> list[range]:
    """Each range begins at 0, where the base cases are, if some member there has a value of the formula."""
    wider = [range(min(0, values.start), values.stop) for values in box]

    def can_be_zero(i: int) -> bool:
        sizes = product(*wider[:i], [0], *wider[i + 1 :])
        return any(family.has_member(size) and _value_if_any(formula, size) is not None for size in sizes)

    return [wider[i] if can_be_zero(i) else box[i] for i in range(len(box))]


def check_box(box: Sequence[range]) -> None:
    if math.prod(values.stop - values.start for values in box) > MOST_SIZES:
        raise TooLargeError(f"the box has more than {MOST_SIZES:,} sizes. Give a smaller one with --box.")


def try_formula(
    family: Family,
    formula: Callable[..., Any],
    found: Sequence[Recurrence],
    box: Sequence[range],
    progress: Callable[[int, int], None],
    zero_is_optional: bool = False,
) -> Trial:
    """Go through the sizes in the order of their sums, up to the first failure. Those without a member are skipped.

    Only a count refutes the formula. With `zero_is_optional`, it need not give a value where a parameter is 0.
    """
    value_at = cache(lambda size: _value_if_any(formula, size))
    sizes = sorted(product(*box), key=lambda size: (sum(size), size))
    counts = without_value = 0
    for done, size in enumerate(sizes):
        progress(done, len(sizes))
        if not family.has_member(size):
            continue
        claimed = value_at(size)
        if claimed is None and zero_is_optional and 0 in size:
            without_value += 1
            continue
        if claimed is None:
            claimed = exact_value(formula, size)  # which raises the reason
        if wrong := _against_the_count(family, size, claimed):
            return Trial(counts, without_value, 0, wrong, list(found), [])
        counts += 1
    if counts == 0:
        raise InputError("the family has no member in the box, so the formula was not tested. Give another --box.")

    def has_values(members: list[Size]) -> bool:
        return all(value_at(member) is not None for member in members)

    # Below the size at which it was found, the marks of a recurrence may not exist.
    upward = [size for size in sizes if all(value >= first for value, first in zip(size, family.at, strict=True))]
    equations = 0
    failures, standing, withdrawn = [], [], []
    for recurrence in found:
        places = [size for size in upward if applies(recurrence, size, family)]
        claimed_at = [size for size in places if recurrence.factors_are_general or size == recurrence.at]
        with_values = [size for size in claimed_at if has_values(members_at(recurrence, size))]
        unsatisfied = [size for size in with_values if not holds(recurrence, size, value_at)]
        false_at = next((size for size in unsatisfied if not holds(recurrence, size, family.total)), None)
        if false_at is None:
            standing.append(recurrence)
            equations += len(with_values) - len(unsatisfied)
            failures += [_exposed(recurrence, size, family, value_at) for size in unsatisfied[:1]]
        else:
            withdrawn.append((recurrence, false_at))
            if all(holds_unweighted(recurrence, size, family) for size in places):
                standing.append(at_its_size_only(recurrence))
    first = min(failures, key=lambda failure: (sum(failure.size), failure.size), default=None)
    return Trial(counts, without_value, equations, first, standing, withdrawn)


def _against_the_count(family: Family, size: Size, value: Weight) -> Disagreement | None:
    claimed, true = in_one_ring([value, family.total(size)])
    return None if claimed == true else Disagreement(size, (written(claimed), written(true)))


def _exposed(recurrence: Recurrence, size: Size, family: Family, value_at: Callable[[Size], Weight]) -> Disagreement:
    """The counts satisfy the recurrence here and the formula does not, so it is wrong for a member outside the box."""
    wrong = (_against_the_count(family, member, value_at(member)) for member in members_at(recurrence, size))
    left, right = sides(recurrence, size, value_at)
    return Disagreement(size, (written(left), written(right)), recurrence, next(filter(None, wrong)))


def _value_if_any(formula: Callable[..., Any], size: Size) -> Weight | None:
    try:
        return exact_value(formula, size)
    except BijectionError:
        return None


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
