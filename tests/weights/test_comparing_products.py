"""Whether two products of weights are equal, without multiplying them out if that can be helped."""

from fractions import Fraction

import pytest
from flint import fmpz

from bijection.weights import products
from bijection.weights.budget import Budget
from bijection.weights.products import same_product, unexpanded
from bijection.weights.reading import exact
from bijection.weights.rings import monomials


def are_equal(factors, other_factors):
    one, other = list(map(exact, factors)), list(map(exact, other_factors))
    assert same_product(one, other) == same_product(other, one)
    return same_product(one, other)


EQUAL_PRODUCTS = [
    ([2, 6], [3, 4]),
    ([0, "x"], [3, 0]),
    (["x^40/3", "x^40"], ["x^79/6", "2*x"]),
    (["x/10^50", "10^50*y"], ["x*y"]),
    (["x/2 + 1/3", "6*y", "1/5"], ["3*x*y/7 + 2*y/7", "7/5"]),
    (["x + 1", "x - 1", "y", "y"], ["y", "x^2*y - y"]),
]

DIFFERENT_PRODUCTS = [
    ([2], [3]),
    (["1/2"], ["1/3"]),
    ([0, "x"], ["x"]),
    (["x"], ["y"]),
    (["x", 2], [2]),
    (["x"], ["x^2"]),
    (["x", "x"], ["x"]),
    (["x/2"], ["x/3"]),
    (["x + 1"], ["x - 1"]),
]


@pytest.mark.parametrize("prime", [products.PRIME, 1])  # modulo 1 all values agree, and so all is multiplied out
def test_products_are_compared_exactly(monkeypatch, prime):
    monkeypatch.setattr(products, "PRIME", prime)
    assert all(are_equal(*both) for both in EQUAL_PRODUCTS)
    assert not any(are_equal(*both) for both in DIFFERENT_PRODUCTS)


def test_products_are_multiplied_out_only_as_a_last_resort(monkeypatch):
    monkeypatch.setattr(products, "ASKED_FOR", Budget(monomials=0, memory=0))
    assert are_equal(["x + 1", "y"], ["y", "1 + x"])
    assert not any(are_equal(*both) for both in DIFFERENT_PRODUCTS)
    assert not are_equal([0], [f"{products.PRIME}*x"])


def test_a_weight_is_split_into_its_monomials():
    assert monomials(exact("2*x^3*y/5 - y + 7")) == [(Fraction(2, 5), {"x": 3, "y": 1}), (-1, {"y": 1}), (7, {})]
    assert monomials(exact("1/2")) == [(Fraction(1, 2), {})]


@pytest.mark.parametrize("prime", [2, 3])
def test_a_variable_has_negative_powers_even_if_the_prime_divides_its_name(monkeypatch, prime):
    monkeypatch.setattr(products, "PRIME", prime)
    for x in "abcdefghijkl":
        assert are_equal([f"{x}^(-1)", f"{x}^3"], [f"{x}^2"])


def test_the_modulus_is_a_large_prime():
    """Modulo another number some variables would have no negative powers."""
    assert fmpz(products.PRIME).is_prime()
    assert products.PRIME > 2**64


@pytest.mark.parametrize(
    ("factors", "text"),
    [([], "1"), ([1, 1], "1"), ([2, 1, "x"], "2*x"), ([0, -1], "0*(-1)"), (["1 + x", "y", "x + 1"], "(x + 1)^2*y")],
)
def test_a_product_is_written_factor_by_factor(factors, text):
    assert unexpanded(map(exact, factors)) == text
