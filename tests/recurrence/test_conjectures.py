"""A conjectured formula is tried against the counts, and against the recurrences."""

import pytest
import sympy

from bijection import count
from bijection.recurrence.conjectures import try_formula
from bijection.recurrence.finder import RecurrenceFinder
from tests.recurrence.examples import ladder, q_strip


def test_a_formula_that_fits_the_box_can_fail_a_recurrence():
    finder = RecurrenceFinder(ladder, 6, None, None, None)

    def wrong_below_6(n):
        return count(ladder(n)) + (n < 6)

    trial = try_formula(finder.family, wrong_below_6, finder.run(), [range(6, 9)], lambda done, total: None)
    assert (trial.counts, trial.failure.size, trial.failure.values) == (3, (6,), ("13", "15"))
    assert (trial.failure.cause.size, trial.failure.cause.values, trial.withdrawn) == ((4,), ("6", "5"), [])


@pytest.mark.slow
def test_a_formula_in_q():
    q = sympy.Symbol("q")

    def gaussian(r, s):
        lowest = sympy.Poly(sympy.sympify(str(count(q_strip(r, s)))), q).monoms()[-1][0]
        return q**lowest * sympy.prod((1 - q ** (r + i)) / (1 - q**i) for i in range(1, s + 1))

    finder = RecurrenceFinder(q_strip, (2, 2), None, None, None)
    trial = try_formula(finder.family, gaussian, finder.run(), [range(2, 4)] * 2, lambda done, total: None)
    assert (trial.counts, trial.failure) == (4, None)
    assert trial.equations >= 4
