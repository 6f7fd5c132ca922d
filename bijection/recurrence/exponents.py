"""A factor as a function of the parameters: each base has a polynomial for its exponent, fitted to several sizes."""

import math
import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement
from typing import NamedTuple

from flint import fmpq, fmpq_mat

from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.family import Size
from bijection.typesetting import bracketed

Monomial = tuple[int, ...]  # the places of the parameters that it multiplies, such as (0, 0, 2) for r² t
Exponent = tuple[tuple[Monomial, Fraction], ...]


class GeneralCoefficient(NamedTuple):
    powers: tuple[tuple[str, Exponent], ...]

    @staticmethod
    def constant(factor: Coefficient) -> "GeneralCoefficient":
        return GeneralCoefficient(tuple((base, (((), Fraction(exponent)),)) for base, exponent in factor.powers))

    def at(self, size: Size) -> Coefficient:
        exponents = [
            (base, sum(c * _value(monomial, size) for monomial, c in exponent)) for base, exponent in self.powers
        ]
        return Coefficient(tuple((base, int(exponent)) for base, exponent in exponents if exponent))

    def written(self, names: Sequence[str]) -> str:
        """As exact text, such as 2*q^(s+t-1). Constant powers of numbers are multiplied out."""
        number, parts = Fraction(1), []
        for base, exponent in self.powers:
            power = _written_exponent(exponent, names)
            if re.fullmatch("-?[0-9]+", base) and re.fullmatch("-?[0-9]{1,2}", power):
                number *= Fraction(base) ** int(power)
                continue
            text = bracketed(base, unless=r"\w+")
            if power != "1":
                text += "^" + bracketed(power, unless=r"\w+")
            parts.append(text)
        return "*".join(parts if number == 1 and parts else [str(number), *parts])


def fitted_terms(ways: Mapping[Size, list[list[Coefficient]]], degree: int) -> list[GeneralCoefficient] | None:
    """A general factor for each term of an equation, given at each size the ways in which the terms have factors.

    The same members can satisfy several equations, such as one in q and its mirror image in 1/q. At each size these are
    put in the order of their exponents, and the first ones are fitted together, then the second ones, and so on.
    """
    in_order = {size: _in_order(there) for size, there in ways.items()}
    for place in range(max(map(len, in_order.values()))):
        chosen = [there[min(place, len(there) - 1)] for there in in_order.values()]
        general = [_fitted(dict(zip(ways, term, strict=True)), degree) for term in zip(*chosen, strict=True)]
        if None not in general:
            return [factor for factor in general if factor is not None]
    return None


def _in_order(ways: list[list[Coefficient]]) -> list[tuple[Coefficient, ...]]:
    bases = sorted({base for way in ways for factor in way for base, _ in factor.powers})

    def exponents(way: tuple[Coefficient, ...]) -> list[int]:
        return [dict(factor.powers).get(base, 0) for factor in way for base in bases]

    return sorted(set(map(tuple, ways)), key=exponents)


def _fitted(factors: Mapping[Size, Coefficient], degree: int) -> GeneralCoefficient | None:
    """None unless exponents of at most this degree give the factor at each of the sizes."""
    parameters = range(len(next(iter(factors))))
    monomials = [m for d in range(degree + 1) for m in combinations_with_replacement(parameters, d)]
    powers = []
    for base in sorted({base for factor in factors.values() for base, _ in factor.powers}):
        rows = [
            [*(_value(monomial, size) for monomial in monomials), dict(factor.powers).get(base, 0)]
            for size, factor in factors.items()
        ]
        echelon, rank = fmpq_mat(rows).rref()
        exponent = []
        for i in range(rank):
            column = next(j for j in range(len(monomials) + 1) if echelon[i, j] != fmpq(0))
            if column == len(monomials):  # the equations contradict each other
                return None
            coefficient = echelon[i, len(monomials)]
            if coefficient != fmpq(0):
                exponent.append((monomials[column], Fraction(int(coefficient.p), int(coefficient.q))))
        powers.append((base, tuple(exponent)))
    return GeneralCoefficient(tuple(powers))


def _value(monomial: Monomial, size: Size) -> int:
    return math.prod(size[i] for i in monomial)


def _written_exponent(exponent: Exponent, names: Sequence[str]) -> str:
    text = ""
    for monomial, coefficient in sorted(exponent, key=lambda summand: (-len(summand[0]), summand[0])):
        factors = [
            names[i] if monomial.count(i) == 1 else f"{names[i]}^{monomial.count(i)}" for i in sorted(set(monomial))
        ]
        if abs(coefficient.numerator) != 1 or not factors:
            factors.insert(0, str(abs(coefficient.numerator)))
        text += ("-" if coefficient < 0 else "+") + "*".join(factors)
        if coefficient.denominator != 1:
            text += f"/{coefficient.denominator}"
    return text.removeprefix("+")
