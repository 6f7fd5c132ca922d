"""The work of an elimination with polynomials, estimated by a trial with the number 2 for each variable.

The size of the quotients depends on how much cancels, which the graph alone does not show. A factor that cancels
between polynomials also cancels between their values. And the odd part of the value at 2 has about a bit for each power
from the lowest to the highest, besides the bits of the coefficients. So the trial measures the sizes roughly.

It takes for granted that the polynomials will have the same pivots, which fails where an entry is 0 only at 2. Only the
display of progress depends on it, never a result.

Cost: an elimination with numbers.
"""

from itertools import accumulate

from flint import fmpq, fmpq_mpoly

from bijection.dimers.counting import Matrix, eliminate
from bijection.dimers.pivots import pivots_with_progress
from bijection.progress import Progress, stage

# Degrees are taken modulo this prime. Most stay different from each other, and q^(10^12) does not fill the memory.
DEGREE_MODULUS = 97

# Below so many bits an operation takes about the same time, whatever its entries. It is fitted to hexagons.
FEW_BITS = 200


def work_by_trial(matrix: Matrix, progress: Progress) -> list[int]:
    """The running totals of the work, from 0, for a matrix of quotients whose denominators are 1.

    The list is empty if the Pfaffian is 0 in the trial, which then ends early and tells nothing.

    In one variable an operation takes about the cube of the bits: division is quadratic in the degree, and the
    coefficients grow too. For want of a better rule, the same is used for several variables.
    """
    numbers = [{column: _number_for(entry.numerator) for column, entry in row.items()} for row in matrix]
    work = []
    with stage(progress, "estimating the work"):
        for u, v in pivots_with_progress(numbers, progress):
            entries = [*numbers[u].values(), *numbers[v].values()]
            mean_bits = sum(map(_bits, entries)) // len(entries)
            operations = len(numbers[u]) * len(numbers[v])
            work.append(operations * (FEW_BITS + mean_bits) ** 3)
            eliminate(numbers, u, v)
    if 2 * len(work) < len(matrix):
        return []
    return list(accumulate(work, initial=0))


def _number_for(polynomial: fmpq_mpoly) -> fmpq:
    """Its value at 2. If that is 0, as for x - y, the trial would lose an edge, so another number stands in."""
    value = fmpq(0)
    for exponents, coefficient in polynomial.terms():
        value += coefficient * 2 ** (sum(exponents) % DEGREE_MODULUS)
    return value or 3 * polynomial.leading_coefficient()  # which changes its sign with the polynomial


def _bits(number: fmpq) -> int:
    """Those of its numerator and denominator. Factors 2 are left out, since a power of a variable costs nothing."""
    return _bits_of_odd_part(int(number.p)) + _bits_of_odd_part(int(number.q))


def _bits_of_odd_part(number: int) -> int:
    binary_digits = format(abs(number), "b")
    return len(binary_digits.rstrip("0"))
