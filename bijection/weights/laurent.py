"""Polynomials with negative powers, which FLINT lacks: a polynomial of FLINT over a monomial."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from attrs import frozen
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz


def ring_of(names: Iterable[str]) -> fmpq_mpoly_ctx:
    """The variables are always sorted, so a polynomial prints the same in every ring that has it."""
    return fmpq_mpoly_ctx.get(tuple(sorted(set(names))), "lex")


@frozen(eq=False, repr=False)
class Laurent:
    """A polynomial in which some variable has a negative power, such as q + 1 + q^-1.

    It does arithmetic with its own kind, integers, fractions and FLINT's `fmpq_mpoly`, in any variables. A result
    without negative powers is an `fmpq_mpoly`, so a value has just one form. Call it with a number for each variable,
    in alphabetical order, to evaluate it.

    Attributes:
        numerator: An `fmpq_mpoly`.
        denominator: A product of variables, in the same ring. It is not 1, and shares no factor with the numerator.
    """

    numerator: fmpq_mpoly
    denominator: fmpq_mpoly

    def context(self) -> fmpq_mpoly_ctx:
        """The ring of its numerator and denominator."""
        return self.numerator.context()

    def terms(self) -> Iterator[tuple[tuple[int, ...], fmpq]]:
        """For each monomial, the exponents of the variables and the coefficient."""
        below = self.denominator.degrees()
        for above, coefficient in self.numerator.terms():
            yield tuple(int(i - j) for i, j in zip(above, below, strict=True)), coefficient

    def __len__(self) -> int:
        return len(self.numerator)

    def __call__(self, *values: int | fmpq) -> fmpq:
        return self.numerator(*values) / self.denominator(*values)

    def __repr__(self) -> str:
        names = self.context().names()
        summands = (_written_term(coefficient, names, exponents) for exponents, coefficient in self.terms())
        return " + ".join(summands).replace("+ -", "- ")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Laurent):
            return NotImplemented
        ring = _common_ring(self, other)
        return _parts(self, ring) == _parts(other, ring)

    def __hash__(self) -> int:
        return hash(repr(self))  # which is the same in every ring

    def __neg__(self) -> Laurent:
        return Laurent(-self.numerator, self.denominator)

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, _OPERANDS):
            return NotImplemented
        ring = _common_ring(self, other)
        numerator, denominator = _parts(self, ring)
        other_numerator, other_denominator = _parts(other, ring)
        total = numerator * other_denominator + other_numerator * denominator
        return over_monomial(total, denominator * other_denominator)

    def __sub__(self, other: Any) -> Any:
        return self + -other if isinstance(other, _OPERANDS) else NotImplemented

    def __rsub__(self, other: Any) -> Any:
        return (-self).__add__(other)

    def __mul__(self, other: Any) -> Any:
        if not isinstance(other, _OPERANDS):
            return NotImplemented
        ring = _common_ring(self, other)
        numerator, denominator = _parts(self, ring)
        other_numerator, other_denominator = _parts(other, ring)
        return over_monomial(numerator * other_numerator, denominator * other_denominator)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> Any:
        return quotient(self, other) if isinstance(other, _OPERANDS) else NotImplemented

    def __rtruediv__(self, other: Any) -> Any:
        return quotient(other, self) if isinstance(other, _OPERANDS) else NotImplemented

    def __pow__(self, exponent: int) -> Any:
        exponent = operator.index(exponent)
        if exponent < 0:
            return quotient(1, self) ** -exponent
        return over_monomial(self.numerator**exponent, self.denominator**exponent)


_OPERANDS = (Laurent, fmpq_mpoly, int, Fraction, fmpz, fmpq)


def over_monomial(numerator: fmpq_mpoly, monomial: fmpq_mpoly) -> fmpq_mpoly | Laurent:
    """The quotient in lowest terms. The monomial has the coefficient 1, and lies in the same ring."""
    if numerator.is_zero() or monomial.is_one():
        return numerator
    common = monomial.gcd(numerator)
    if common == monomial:
        return numerator / common
    return Laurent(numerator / common, monomial / common)


def quotient(dividend: Any, divisor: Any) -> fmpq_mpoly | Laurent:
    """Exact division, in which any monomial divides. As for its polynomials, FLINT raises if there is a remainder."""
    ring = _common_ring(dividend, divisor)
    numerator, denominator = _parts(dividend, ring)
    divisor_numerator, divisor_denominator = _parts(divisor, ring)
    monomial = divisor_numerator.term_content()
    return over_monomial(numerator / (divisor_numerator / monomial) * divisor_denominator, denominator * monomial)


def numerator_of(polynomial: fmpq_mpoly | Laurent) -> fmpq_mpoly:
    """A polynomial of FLINT with the same coefficients, by which the cost of arithmetic can be judged."""
    return polynomial.numerator if isinstance(polynomial, Laurent) else polynomial


def _common_ring(*values: Any) -> fmpq_mpoly_ctx:
    rings = {value.context() for value in values if isinstance(value, Laurent | fmpq_mpoly)}
    if len(rings) == 1:
        return rings.pop()
    return ring_of(name for ring in rings for name in ring.names())


def _parts(value: Any, ring: fmpq_mpoly_ctx) -> tuple[fmpq_mpoly, fmpq_mpoly]:
    """The numerator and the monomial under it, in a ring that has all their variables."""
    if isinstance(value, Laurent):
        return value.numerator.project_to_context(ring), value.denominator.project_to_context(ring)
    if isinstance(value, fmpq_mpoly):
        return value.project_to_context(ring), ring.constant(1)
    return ring.constant(fmpq(value.numerator, value.denominator)), ring.constant(1)


def _written_term(coefficient: fmpq, names: Iterable[str], exponents: Iterable[int]) -> str:
    factors = []
    for name, exponent in zip(names, exponents, strict=True):
        if exponent != 0:
            factors.append(name if exponent == 1 else f"{name}^{exponent}")
    if abs(coefficient) != 1 or not factors:
        factors.insert(0, str(abs(coefficient)))
    sign = "-" if coefficient < 0 else ""
    return sign + "*".join(factors)
