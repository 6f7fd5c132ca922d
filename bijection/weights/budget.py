"""Products and sums of weights, without multiplying out more than is small or asked for.

The product of forty weights such as 1 + x0, 1 + x1, ... has 2^40 monomials. FLINT would end the process over it.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import fmpq_mpoly

from bijection.errors import TooLargeError
from bijection.weights.laurent import numerator_of
from bijection.weights.reading import written
from bijection.weights.rings import Polynomial, Weight, in_one_ring

PRIME = 2**127 - 1


class Budget(NamedTuple):
    """Arithmetic on weights of one ring, which raises TooLargeError before it outgrows its limits."""

    monomials: int  # in a result
    memory: int  # bytes, roughly, that one step may take

    def product(self, weights: Iterable[Weight]) -> Weight:
        result: Weight = 1
        for weight in weights:
            if isinstance(result, Polynomial) and isinstance(weight, Polynomial):
                self.check_memory(most_monomials(numerator_of(result), numerator_of(weight)), weight.context().nvars())
            result = self._checked(result * weight)
        return result

    def sum(self, weights: Iterable[Weight]) -> Weight:
        result: Weight = 0
        for weight in weights:
            result = self._checked(result + weight)
        return result

    def check_memory(self, monomials: int, variables: int) -> None:
        if monomials * (variables + 16) > self.memory:
            raise _too_large()

    def _checked(self, weight: Weight) -> Weight:
        if isinstance(weight, Polynomial):
            self.check_memory(len(weight), weight.context().nvars())
            if len(weight) > self.monomials:
                raise _too_large()
        return weight


SMALL = Budget(monomials=2_000, memory=20_000_000)  # what is multiplied out for a report or a trace
ASKED_FOR = Budget(monomials=10_000_000, memory=500_000_000)  # and for the attribute `weight`


def _too_large() -> TooLargeError:
    return TooLargeError("the weight is too large to multiply out. Use fewer variables, or one for each whole weight.")


def most_monomials(x: fmpq_mpoly, y: fmpq_mpoly) -> int:
    """An upper bound for the product. With few variables, most of the len(x) * len(y) monomials coincide."""
    if len(x) * len(y) < 1_000:
        return len(x) * len(y)
    exponents = math.prod(int(i + j + 1) for i, j in zip(x.degrees(), y.degrees(), strict=True))
    return min(len(x) * len(y), exponents)


def unexpanded(weights: Iterable[Weight]) -> str:
    """A product as exact text, factor by factor.

    >>> from bijection.weights.reading import exact
    >>> unexpanded(map(exact, ["1 + x", 1, "y", "x + 1"]))
    '(x + 1)^2*y'
    """
    factors = []
    for text, times in Counter(written(weight) for weight in weights if weight != 1).items():
        factor = text if text.isalnum() else f"({text})"
        factors.append(factor if times == 1 else f"{factor}^{times}")
    return "*".join(factors) or "1"


def same_product(weights: Sequence[Weight], others: Sequence[Weight]) -> bool:
    """Whether two products are equal. Their factors may lie in different rings.

    Factors that both have are cancelled. If the rest have different values at some point, they differ. Only otherwise
    are they multiplied out.
    """
    is_zero, other_is_zero = (any(weight == 0 for weight in factors) for factors in (weights, others))
    if is_zero or other_is_zero:
        return is_zero and other_is_zero
    if not any(isinstance(weight, Polynomial) for weight in (*weights, *others)):
        return bool(math.prod(weights) == math.prod(others))
    texts, other_texts = list(map(written, weights)), list(map(written, others))
    weight_of = dict(zip(texts + other_texts, (*weights, *others), strict=True))
    rest = [weight_of[text] for text in (Counter(texts) - Counter(other_texts)).elements()]
    other_rest = [weight_of[text] for text in (Counter(other_texts) - Counter(texts)).elements()]
    numerator, denominator = _value_at_a_point(rest)
    other_numerator, other_denominator = _value_at_a_point(other_rest)
    if (numerator * other_denominator - other_numerator * denominator) % PRIME != 0:
        return False
    together = in_one_ring(rest + other_rest)
    return bool(ASKED_FOR.product(together[: len(rest)]) == ASKED_FOR.product(together[len(rest) :]))


def _value_at_a_point(weights: Iterable[Weight]) -> tuple[int, int]:
    """The numerator and denominator of a product, modulo PRIME, where each variable is its name read as a number."""
    numerator = denominator = 1
    for weight in weights:
        summands = monomials(weight)
        common = math.lcm(*(coefficient.denominator for coefficient, _ in summands))
        value = 0
        for coefficient, exponents in summands:
            powers = (pow(_point(name), exponent, PRIME) for name, exponent in exponents.items())
            value += int(coefficient * common) * math.prod(powers)
        numerator = numerator * value % PRIME
        denominator = denominator * common % PRIME
    return numerator, denominator


def _point(name: str) -> int:
    """It is never 0 modulo PRIME, so that it has negative powers."""
    return max(1, int.from_bytes(name.encode()) % PRIME)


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
