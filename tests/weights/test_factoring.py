"""Factors multiply to the weight, and say truly what they are."""

import math
from fractions import Fraction

import pytest
from flint import fmpz
from hypothesis import given
from hypothesis import strategies as st

from bijection.families import macmahon_formula
from bijection.weights.factoring import factors
from bijection.weights.reading import exact, written

PARTS = [-1, 12, Fraction(5, 9), 1_000_003, "q", "1/x", "1 - q^6", "q^2 + 2", "x*q - 1/2", "x + 1", "10^20*x + q"]


def kinds(weight):
    return [(written(factor.base), factor.power, factor.kind) for factor in factors(weight)]


@given(st.lists(st.sampled_from(PARTS), max_size=6))
def test_the_product_is_the_weight(parts):
    weight = exact("*".join(f"({part})" for part in [1, *parts]))
    found = kinds(weight)
    assert written(exact("*".join(["1", *(f"({base})^{power}" for base, power, _ in found)]))) == written(weight)
    assert len({base for base, _, _ in found}) == len(found)
    assert "not examined" not in {kind for _, _, kind in found}


def test_cyclotomic_factors_are_named():
    assert [(factor.order, factor.power) for factor in factors(macmahon_formula(2, 2, 2))] == [(4, 2), (5, 1)]
    assert {factor.order for factor in factors(exact("(x^2 + 1)*(x + y)*(y - 1)"))} == {4, 1, None}


@pytest.mark.parametrize(
    ("rest", "power", "kind"),
    [
        (2**127 - 1, 1, "prime"),
        (2**521 - 1, 4, "probable prime"),
        ((2**127 - 1) * (2**107 - 1), 1, "composite"),
        (2**44497 - 1, 1, "not examined"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_large_factors_are_left(rest, power, kind):
    assert kinds(3**100_000 * rest**power) == [("3", 100_000, "prime"), (str(fmpz(rest)), power, kind)]


def test_many_small_primes():
    assert [factor.kind for factor in factors(math.factorial(10_000))] == ["prime"] * 1229


@pytest.mark.parametrize("text", ["q^1000000000000 + q + 1", "q^5000 + q + 3", "x^500*y + y^300 + 1"])
def test_large_polynomials_are_left(text):
    assert kinds(exact(text)) == [(text, 1, "not examined")]
