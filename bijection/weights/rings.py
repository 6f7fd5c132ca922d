"""FLINT's polynomials: bringing them into one ring, so that they can be multiplied, and pickling them."""

import copyreg
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

from bijection.weights.laurent import Laurent, ring_of

Weight: TypeAlias = Any  # int, Fraction, flint.fmpq_mpoly or Laurent
Polynomial: TypeAlias = fmpq_mpoly | Laurent


@lru_cache(16)
def _sorted_ring(rings: frozenset[fmpq_mpoly_ctx]) -> tuple[fmpq_mpoly_ctx, dict[str, int]]:
    """The ring of all their variables, and the place of each variable in it. Many weights ask for the same."""
    ring = ring_of(name for ring in rings for name in ring.names())
    return ring, {name: i for i, name in enumerate(ring.names())}


def constant(number: int | Fraction, ring: fmpq_mpoly_ctx) -> fmpq_mpoly:
    return ring.constant(fmpq(number.numerator, number.denominator))


def variables_of(weights: Iterable[Weight]) -> set[str]:
    rings = {weight.context() for weight in weights if isinstance(weight, Polynomial)}
    return {name for ring in rings for name in ring.names()}


def in_one_ring(weights: Iterable[Weight]) -> list[Weight]:
    """The same weights; if any is a polynomial, all become polynomials in all the variables.

    Each monomial then has a byte for each variable, so this is costly if there are thousands of them.
    """
    weights = list(weights)
    rings = frozenset(weight.context() for weight in weights if isinstance(weight, Polynomial))
    if not rings:
        return weights
    ring, place = _sorted_ring(rings)

    def moved(weight: Weight) -> Weight:
        if isinstance(weight, Laurent):
            return Laurent(moved(weight.numerator), moved(weight.denominator))
        if not isinstance(weight, fmpq_mpoly):
            return constant(weight, ring)
        if weight.context() is ring:
            return weight
        if weight.is_constant():
            return ring.constant(sum(weight.coeffs(), fmpq()))
        return weight.compose(*(ring.gen(place[name]) for name in weight.context().names()), ctx=ring)

    return [moved(weight) for weight in weights]


def over_one_denominator(weights: Sequence[Polynomial]) -> tuple[list[fmpq_mpoly], fmpq_mpoly]:
    """For polynomials of one ring: their numerators over their least common denominator, and that monomial."""
    common = weights[0].context().constant(1)
    for weight in weights:
        if isinstance(weight, Laurent):
            common = common * weight.denominator / common.gcd(weight.denominator)
    return [weight * common for weight in weights], common


def plain_number(number: fmpq | Fraction | int) -> int | Fraction:
    """A rational number as Python's own: an integer if it is whole."""
    if number.denominator == 1:
        return int(number.numerator)
    return Fraction(int(number.numerator), int(number.denominator))


def _rebuild(ring_type: Any, names: Sequence[str], ordering: str, terms: dict[Any, Any]) -> Any:
    return ring_type.get(names, ordering).from_dict(terms)


def _take_apart(polynomial: Any) -> tuple[Any, tuple[Any, ...]]:
    if isinstance(polynomial, fmpz_poly | fmpq_poly):
        return type(polynomial), (polynomial.coeffs(),)
    ring = polynomial.context()
    ring_type = fmpq_mpoly_ctx if isinstance(polynomial, fmpq_mpoly) else fmpz_mpoly_ctx
    return _rebuild, (ring_type, ring.names(), ring.ordering().value, polynomial.to_dict())


# FLINT's own classes can be neither pickled nor copied. They stand in plain networkx graphs too, which we hand to the
# user, so the classes themselves must learn it.
for _polynomial_type in fmpq_mpoly, fmpz_mpoly, fmpq_poly, fmpz_poly:
    copyreg.pickle(_polynomial_type, _take_apart)


def monomials(weight: Weight) -> list[tuple[Fraction, dict[str, int]]]:
    """Each coefficient of a weight, with the exponents of the variables that it goes with. They may be negative."""
    if not isinstance(weight, Polynomial):
        return [(Fraction(weight), {})]
    names = weight.context().names()
    return [
        (
            Fraction(int(coefficient.p), int(coefficient.q)),
            {name: int(exponent) for name, exponent in zip(names, exponents, strict=True) if exponent},
        )
        for exponents, coefficient in weight.terms()
    ]
