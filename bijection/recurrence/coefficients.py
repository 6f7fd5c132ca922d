"""Products and quotients of weights, kept as powers of primes and of irreducible polynomials.

In this form a quotient is always defined, equal values look the same, and an exponent can be compared between sizes.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction

from attrs import frozen
from flint import fmpq, fmpz

from bijection.weights.budget import monomials
from bijection.weights.laurent import ring_of
from bijection.weights.reading import read_back
from bijection.weights.rings import Weight, in_one_ring

MINUS_ONE = "-1"
FACTORED_BITS = 64  # a longer whole number is left whole, since factoring it could take for ever


@frozen(order=True)
class Coefficient:
    """Each base, as text, with its exponent, which is not 0."""

    powers: tuple[tuple[str, int], ...] = ()

    def __mul__(self, other: Coefficient) -> Coefficient:
        return product([self, other]) if self.powers and other.powers else Coefficient(self.powers or other.powers)

    def __truediv__(self, other: Coefficient) -> Coefficient:
        return self * _collected((base, -exponent) for base, exponent in other.powers) if other.powers else self


ONE = Coefficient()


def product(factors: Iterable[Coefficient]) -> Coefficient:
    return _collected(power for factor in factors for power in factor.powers)


def _collected(powers: Iterable[tuple[str, int]]) -> Coefficient:
    exponents: Counter[str] = Counter()
    for base, exponent in powers:
        exponents[base] += exponent
    exponents[MINUS_ONE] %= 2
    return Coefficient(tuple(sorted((base, exponent) for base, exponent in exponents.items() if exponent)))


def coefficient_of(weight: Weight) -> Coefficient:
    """The weight must not be 0."""
    summands = monomials(weight)
    variables = sorted({name for _, exponents in summands for name in exponents})
    lowest = {name: min(exponents.get(name, 0) for _, exponents in summands) for name in variables}
    powers = list(lowest.items())
    if len(summands) == 1:
        number = summands[0][0]
    else:
        terms = {
            tuple(exponents.get(name, 0) - lowest[name] for name in variables): fmpq(*coefficient.as_integer_ratio())
            for coefficient, exponents in summands
        }
        constant, irreducibles = ring_of(variables).from_dict(terms).factor()
        powers += [(str(polynomial), int(exponent)) for polynomial, exponent in irreducibles]
        number = Fraction(int(constant.p), int(constant.q))
    powers.append((MINUS_ONE, int(number < 0)))
    powers += _primes(abs(number.numerator))
    powers += [(prime, -exponent) for prime, exponent in _primes(number.denominator)]
    return _collected(powers)


def without_denominators(factors: Sequence[Coefficient]) -> list[Weight]:
    """The factors as weights, all multiplied by their least common denominator."""
    lowest: dict[str, int] = {}
    for factor in factors:
        for base, exponent in factor.powers:
            lowest[base] = min(exponent, lowest.get(base, 0))
    denominator = _collected((base, -exponent) for base, exponent in lowest.items())
    return [
        math.prod(in_one_ring(read_back(base) ** exponent for base, exponent in (factor * denominator).powers))
        for factor in factors
    ]


def _primes(number: int) -> list[tuple[str, int]]:
    if math.log2(number) > FACTORED_BITS:
        return [(str(prime), int(exponent)) for prime, exponent in fmpz(number).factor_smooth(16)]
    return [(str(prime), int(exponent)) for prime, exponent in fmpz(number).factor()]
