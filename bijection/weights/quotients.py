"""The field of quotients of polynomials, for elimination, with limits on its size.

FLINT ends the process if it runs out of memory, so the size of each product is estimated before it is formed.

Source: sums and products cancel before they multiply, as for fractions in D. E. Knuth, "The Art of Computer
Programming", volume 2, section 4.5.1.
Cost: up to two greatest common divisors of polynomials for each operation.
"""

from __future__ import annotations

import weakref

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from bijection.errors import TooLargeError
from bijection.weights.budget import (
    is_too_large_to_eliminate,
    monomial_size,
)

MAX_HELD = 300_000_000  # bytes of all the quotients that exist at one time
MAX_DEGREE = 1_000_000  # in a greatest common divisor, for which FLINT may store every coefficient, even those of 0


class Field:
    """The quotients of one computation. `held` is roughly the number of bytes in those that still exist."""

    def __init__(self, ring: fmpq_mpoly_ctx) -> None:
        self.ring = ring
        self.held = 0
        self._sizes: dict[weakref.ref[Quotient], int] = {}
        self._gone: list[weakref.ref[Quotient]] = []

    def hold(self, quotient: Quotient, size: int) -> None:
        """Add the size of a new quotient, and take off those of the quotients that have gone.

        One that goes is only put on a list. If code of ours ran at that moment, as in `__del__`, Python would ignore a
        Ctrl-C that came during it.
        """
        while self._gone:
            self.held -= self._sizes.pop(self._gone.pop())
        self._sizes[weakref.ref(quotient, self._gone.append)] = size
        self.held += size
        if self.held > MAX_HELD:
            raise _too_large()

    def element(self, value: Quotient | fmpq_mpoly | int) -> Quotient:
        if isinstance(value, Quotient):
            return value
        one = self.ring.constant(1)
        return Quotient(self, one * value, one)


class Quotient:
    """A quotient in lowest terms. The leading coefficient of its denominator is 1."""

    def __init__(self, field: Field, numerator: fmpq_mpoly, denominator: fmpq_mpoly) -> None:
        self.field = field
        self.numerator = numerator
        self.denominator = denominator
        field.hold(self, len(numerator) * monomial_size(numerator) + len(denominator) * monomial_size(denominator))

    def __bool__(self) -> bool:
        return not self.numerator.is_zero()

    def __neg__(self) -> Quotient:
        return Quotient(self.field, -self.numerator, self.denominator)

    def __add__(self, other: Quotient | int) -> Quotient:
        if not other:
            return self
        other = self.field.element(other)
        common, own_part, other_part = _cancel(self.denominator, other.denominator)
        total = _product(self.numerator, other_part) + _product(other.numerator, own_part)
        if total.is_zero():
            return self.field.element(0)
        _, numerator, common = _cancel(total, common)  # the total shares no factor with either part
        return Quotient(self.field, numerator, _product(_product(own_part, other_part), common))

    def __sub__(self, other: Quotient) -> Quotient:
        return self + -other

    def __rsub__(self, other: int) -> Quotient:
        return -self + other

    def __mul__(self, other: Quotient | int) -> Quotient:
        other = self.field.element(other)
        _, numerator, other_denominator = _cancel(self.numerator, other.denominator)
        _, other_numerator, denominator = _cancel(other.numerator, self.denominator)
        return Quotient(self.field, _product(numerator, other_numerator), _product(denominator, other_denominator))

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Quotient) -> Quotient:
        leading = other.numerator.leading_coefficient()
        return self * Quotient(self.field, other.denominator / leading, other.numerator / leading)


def _cancel(first: fmpq_mpoly, second: fmpq_mpoly) -> tuple[fmpq_mpoly, fmpq_mpoly, fmpq_mpoly]:
    """The greatest common divisor, and what is left of each without it."""
    if second.is_one():
        return second, first, second
    if min(len(first), len(second)) > 1 and max(*first.degrees(), *second.degrees()) > MAX_DEGREE:
        raise _too_large()
    common = first.gcd(second)
    if common.is_one():
        return common, first, second
    return common, first / common, second / common


def _product(first: fmpq_mpoly, second: fmpq_mpoly) -> fmpq_mpoly:
    if second.is_one():
        return first
    if is_too_large_to_eliminate(first, second):
        raise _too_large()
    return first * second


def _too_large() -> TooLargeError:
    return TooLargeError(
        "the polynomials in this weighted sum grow too large. Put numbers for some variables, or take a smaller graph."
    )
