"""The guards on the size of polynomials. Each estimates a product before it is formed.

The product of forty weights such as 1 + x0, 1 + x1, ... has 2^40 monomials, and FLINT would end the process over it.
There is a limit for each of three uses: a `Budget` for the weights of matchings, `is_too_large_to_read` for a weight
that the user wrote, and `is_too_large_to_eliminate` for the steps of a Pfaffian.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from flint import fmpq_mpoly, fmpz_mat

from bijection.errors import TooLargeError
from bijection.weights.laurent import numerator_of
from bijection.weights.rings import Polynomial, Weight

MAX_PRODUCT = 40_000_000  # bytes of one product in an elimination
FEW_VARIABLES = 10  # up to which it pays to look for relations between the exponents

MAX_SIZE = 1_000_000  # terms times digits of a written weight, once multiplied out


class Budget(NamedTuple):
    """Arithmetic on weights of one ring, which raises TooLargeError before it outgrows its limits."""

    monomials: int  # in a result
    memory: int  # bytes, roughly, that one step may take

    def product(self, weights: Iterable[Weight]) -> Weight:
        result: Weight = 1
        for weight in weights:
            if isinstance(result, Polynomial) and isinstance(weight, Polynomial):
                self.check_memory(_most_monomials(numerator_of(result), numerator_of(weight)), weight.context().nvars())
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


def is_too_large_to_read(x: Polynomial, y: Polynomial) -> bool:
    """For a product in the text of one weight."""
    coefficients = [*numerator_of(x).coeffs(), *numerator_of(y).coeffs()]
    digits = max((coefficient.height_bits() // 3 for coefficient in coefficients), default=0) + 1
    return bool(len(x) * len(y) * digits > MAX_SIZE)


def is_too_large_to_eliminate(x: fmpq_mpoly, y: fmpq_mpoly) -> bool:
    """For a product within an elimination."""
    size = monomial_size(x) + monomial_size(y)
    if _most_monomials(x, y) * size <= MAX_PRODUCT:
        return False
    return x.context().nvars() > FEW_VARIABLES or _free_exponents(x, y) * size > MAX_PRODUCT


def _most_monomials(x: fmpq_mpoly, y: fmpq_mpoly) -> int:
    """An upper bound for the product. With few variables, most of the len(x) * len(y) monomials coincide."""
    if len(x) * len(y) < 1_000:
        return len(x) * len(y)
    exponents = math.prod(int(i + j + 1) for i, j in zip(x.degrees(), y.degrees(), strict=True))
    return min(len(x) * len(y), exponents)


def _free_exponents(first: fmpq_mpoly, second: fmpq_mpoly) -> int:
    """A closer bound on the monomials of the product, which takes longer to find.

    Exponents often obey linear relations: if each edge weighs a variable, they have a constant sum. Then the exponents
    of some variables fix the others. Such a set is given by the pivots among the differences between monomials.
    """
    exponents = [first.monoms(), second.monoms()]
    differences = [[i - j for i, j in zip(row, rows[0], strict=True)] for rows in exponents for row in rows]
    echelon, _, rank = fmpz_mat(differences).rref()
    pivots = [next(j for j in range(echelon.ncols()) if echelon[i, j] != 0) for i in range(rank)]

    def spread(j: int) -> int:
        return sum(int(max(row[j] for row in rows) - min(row[j] for row in rows)) for rows in exponents)

    return math.prod(spread(j) + 1 for j in pivots)


def monomial_size(polynomial: fmpq_mpoly) -> int:
    """Roughly the bytes in one monomial. The middle one is taken, where the coefficients tend to be largest."""
    if polynomial.is_zero():
        return 0
    coefficient = polynomial.coefficient(len(polynomial) // 2)
    return 16 + polynomial.context().nvars() + int(coefficient.height_bits()) // 8
