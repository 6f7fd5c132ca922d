"""Any weight is read exactly, or else refused."""

from decimal import Decimal
from fractions import Fraction

import flint
import numpy as np
import pytest
import sympy

from bijection import InputError, condense
from bijection.families import grid
from bijection.weights.reading import exact, written
from bijection.weights.rings import in_one_ring
from tests.support import weighted

x, fake_i = sympy.symbols("x I")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.1, "1/10"),
        ("1e-3", "1/1000"),
        ("−2/4", "-1/2"),
        (Fraction(6, 3), "2"),
        ("1/2*x1 + 0.25", "1/2*x1 + 1/4"),
        ("(1+1)^3", "8"),
        (flint.fmpz_poly([1, -1, 2]), "2*x^2 - x + 1"),
        (flint.fmpq(1, 3), "1/3"),
        ((1 + sympy.Symbol("alpha")) ** 2 / 2, "1/2*alpha^2 + alpha + 1/2"),
        (sympy.Poly(sympy.Symbol("q") + 1), "q + 1"),
    ],
)
def test_weights_are_exact(value, text):
    assert written(exact(value)) == text


@pytest.mark.parametrize(
    "value",
    [
        *[None, True, float("nan"), float("inf"), 1j, "", "heavy", "1/0", "q/0", "1/(1+q)", "0^-1", "2q", "0x10"],
        *["1e999999999", "(x+y+z)^9999", "(9^9999)^9999", "-" * 3000 + "1", "print(1)", "1if x else 2"],
    ],
)
def test_bad_weights_are_refused(value):
    with pytest.raises(InputError, match="weight"):
        exact(value)


def test_weights_of_different_kinds_multiply():
    half, x, y = in_one_ring(map(exact, [Fraction(1, 2), "x", "y"]))
    assert written(half * x * y) == "1/2*x*y"


@pytest.mark.parametrize(
    "value",
    [
        *[Decimal("Infinity"), Decimal("-Infinity"), Decimal("NaN"), Decimal("sNaN"), np.float32("nan"), np.float16("inf")],
        *[sympy.I, sympy.pi, sympy.E, sympy.oo, sympy.nan, sympy.zoo, x * sympy.I, fake_i + sympy.I, sympy.sqrt(2), ...],
    ],
    ids=str,
)  # fmt: skip
def test_a_constant_is_no_variable(value):
    with pytest.raises(InputError, match="not a weight"):
        exact(value)


@pytest.mark.parametrize(
    ("weight", "words"),
    [
        (lambda i: sympy.Dummy("w"), "4 different symbols"),
        (lambda i: sympy.Symbol("x", positive=i == 0), "2 different symbols"),
        (lambda i: sympy.Symbol(f"{i}-1"), "Name it with letters"),
        (lambda i: sympy.Symbol("2"), "Name it with letters"),
        (lambda i: flint.nmod(3, 7), "not a weight"),
        (lambda i: flint.nmod_poly([1, 2], 7), "not a weight"),
        (lambda i: sympy.Poly(x + 3, modulus=5), "not a weight"),
    ],
)
def test_weights_that_would_be_taken_for_others(weight, words):
    with pytest.raises(InputError, match=words):
        condense(weighted(grid(2, 2), weight))


def test_numbers_of_other_types_and_real_symbols():
    values = [Decimal("0.1"), np.float32(0.5), np.int8(3), sympy.Rational(1, 3), fake_i * sympy.Symbol("nan")]
    assert [written(exact(value)) for value in values] == ["1/10", "1/2", "3", "1/3", "I*nan"]
