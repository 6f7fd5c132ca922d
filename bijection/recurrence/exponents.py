"""A factor as a function of the parameters, fitted to several sizes.

Each base has a polynomial for its exponent, as in q^(r*s). Where that fails for the prime numbers, their product may
itself be a polynomial, as in (n+k)*q^n. A fit is a guess, which `confirmation.py` tests.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement
from typing import NamedTuple

from flint import fmpq, fmpq_mat

from bijection.recurrence.coefficients import Coefficient, coefficient_of
from bijection.recurrence.family import Size
from bijection.typesetting import bracketed

Monomial = tuple[int, ...]  # the places of the parameters that it multiplies, such as (0, 0, 2) for r² t
InParameters = tuple[tuple[Monomial, Fraction], ...]  # a polynomial, as the coefficient of each monomial

UNIT: InParameters = (((), Fraction(1)),)


class GeneralCoefficient(NamedTuple):
    powers: tuple[tuple[str, InParameters], ...]
    multiplier: InParameters = UNIT

    @staticmethod
    def constant(factor: Coefficient) -> "GeneralCoefficient":
        return GeneralCoefficient(tuple((base, (((), Fraction(exponent)),)) for base, exponent in factor.powers))

    def has_whole_exponents(self, size: Size) -> bool:
        return all(_evaluated(exponent, size).denominator == 1 for _, exponent in self.powers)

    def at(self, size: Size) -> Coefficient:
        """The exponents must be whole at this size."""
        exponents = [(base, int(_evaluated(exponent, size))) for base, exponent in self.powers]
        powers = Coefficient(tuple((base, exponent) for base, exponent in exponents if exponent))
        return coefficient_of(_evaluated(self.multiplier, size)) * powers

    def written(self, names: Sequence[str]) -> str:
        """As exact text, such as 2*q^(s+t-1). Constant powers of numbers are multiplied out."""
        number, parts = Fraction(1), []
        if self.multiplier != UNIT:
            parts.append(bracketed(_written_polynomial(self.multiplier, names), unless=r"[\w*^]+"))
        for base, exponent in self.powers:
            power = _written_polynomial(exponent, names)
            if _is_number(base) and re.fullmatch("-?[0-9]{1,2}", power):
                number *= Fraction(base) ** int(power)
                continue
            text = bracketed(base, unless=r"\w+")
            if power != "1":
                text += "^" + bracketed(power, unless=r"\w+")
            parts.append(text)
        return "*".join(parts if number == 1 and parts else [str(number), *parts])


def fitted_terms(ways: Mapping[Size, list[list[Coefficient]]], degree: int) -> Iterator[list[GeneralCoefficient]]:
    """Each fit of a general factor to every term, given at each size the ways in which the terms have factors.

    The same members can satisfy several equations, such as one in q and its mirror image in 1/q. At each size these are
    put in the order of their exponents, and the first ones are fitted together, then the second ones, and so on.
    """
    in_order = {size: _in_order(there) for size, there in ways.items()}
    for place in range(max(map(len, in_order.values()))):
        chosen = [there[min(place, len(there) - 1)] for there in in_order.values()]
        general = [_fitted(dict(zip(ways, term, strict=True)), degree) for term in zip(*chosen, strict=True)]
        if None not in general:
            yield [factor for factor in general if factor is not None]


def _in_order(ways: list[list[Coefficient]]) -> list[tuple[Coefficient, ...]]:
    bases = sorted({base for way in ways for factor in way for base, _ in factor.powers})

    def exponents(way: tuple[Coefficient, ...]) -> list[int]:
        return [dict(factor.powers).get(base, 0) for factor in way for base in bases]

    return sorted(set(map(tuple, ways)), key=exponents)


def _fitted(factors: Mapping[Size, Coefficient], degree: int) -> GeneralCoefficient | None:
    """None unless polynomials of at most this degree give the factor at each of the sizes."""
    bases = sorted({base for factor in factors.values() for base, _ in factor.powers})
    powers = {}
    for base in bases:
        exponents = {size: Fraction(dict(factor.powers).get(base, 0)) for size, factor in factors.items()}
        if (exponent := _interpolated(exponents, degree)) is not None:
            powers[base] = exponent
        elif not _is_number(base):
            return None
    if len(powers) == len(bases):
        return GeneralCoefficient(tuple(powers.items()))
    multiplier = _interpolated({size: _number_in(factor) for size, factor in factors.items()}, degree)
    if multiplier is None:
        return None
    return GeneralCoefficient(tuple((base, powers[base]) for base in bases if not _is_number(base)), multiplier)


def _is_number(base: str) -> bool:
    return re.fullmatch("-?[0-9]+", base) is not None


def _number_in(factor: Coefficient) -> Fraction:
    numbers = (Fraction(base) ** exponent for base, exponent in factor.powers if _is_number(base))
    return math.prod(numbers, start=Fraction(1))


def _interpolated(values: Mapping[Size, Fraction], degree: int) -> InParameters | None:
    """A polynomial of at most this degree with these values, if there is one."""
    parameters = range(len(next(iter(values))))
    monomials = [m for d in range(degree + 1) for m in combinations_with_replacement(parameters, d)]
    rows = [
        [*(fmpq(_value(monomial, size)) for monomial in monomials), fmpq(value.numerator, value.denominator)]
        for size, value in values.items()
    ]
    echelon, rank = fmpq_mat(rows).rref()
    polynomial = []
    for i in range(rank):
        column = next(j for j in range(len(monomials) + 1) if echelon[i, j] != fmpq(0))
        if column == len(monomials):  # the equations contradict each other
            return None
        coefficient = echelon[i, len(monomials)]
        if coefficient != fmpq(0):
            polynomial.append((monomials[column], Fraction(int(coefficient.p), int(coefficient.q))))
    return tuple(polynomial)


def _evaluated(polynomial: InParameters, size: Size) -> Fraction:
    return sum((coefficient * _value(monomial, size) for monomial, coefficient in polynomial), Fraction(0))


def _value(monomial: Monomial, size: Size) -> int:
    return math.prod(size[i] for i in monomial)


def _written_polynomial(polynomial: InParameters, names: Sequence[str]) -> str:
    text = ""
    for monomial, coefficient in sorted(polynomial, key=lambda summand: (-len(summand[0]), summand[0])):
        factors = [
            names[i] if monomial.count(i) == 1 else f"{names[i]}^{monomial.count(i)}" for i in sorted(set(monomial))
        ]
        if abs(coefficient.numerator) != 1 or not factors:
            factors.insert(0, str(abs(coefficient.numerator)))
        text += ("-" if coefficient < 0 else "+") + "*".join(factors)
        if coefficient.denominator != 1:
            text += f"/{coefficient.denominator}"
    return text.removeprefix("+")
