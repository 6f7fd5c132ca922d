"""The coefficient of a term, which the manual calls its factor, as powers of primes and of irreducible polynomials.

In this form a quotient is always defined, equal values look the same, and an exponent can be compared between sizes.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from attrs import frozen

from bijection.weights import factoring
from bijection.weights.reading import read_back, written
from bijection.weights.rings import Weight, in_one_ring

MINUS_ONE = "-1"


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
    return _collected((written(factor.base), factor.power) for factor in factoring.factors(weight))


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
