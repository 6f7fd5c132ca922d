"""The work of an elimination with polynomials, estimated by a trial with the number 2 for each variable.

The size of the quotients depends on how much cancels, which the graph alone does not show. In the trial the same
factors cancel, and a polynomial of degree d becomes a number of about d bits. So the trial measures the degrees. Only
the display of progress depends on it, never a result.

Cost: an elimination with numbers.
"""

from itertools import accumulate

from flint import fmpq, fmpq_mpoly

from bijection.dimers.counting import Matrix, eliminate
from bijection.dimers.pivots import pivots_with_progress
from bijection.progress import Progress, stage
from bijection.weights.quotients import Quotient

HIGHEST_DEGREE = 100  # a higher one counts as this, or else one weight such as q^(10^12) would fill the memory

# Below so many bits an operation takes about the same time, whatever its entries. It is fitted to hexagons.
FEW_BITS = 200


def work_by_trial(matrix: Matrix, progress: Progress) -> list[int]:
    """The work before each step, and last of all the work, for a matrix of quotients whose denominators are 1.

    An operation takes about the cube of the bits: division is quadratic in the degree, and the coefficients grow too.
    """
    numbers = [_row_at_two(row) for row in matrix]
    work = []
    with stage(progress, "estimating the work"):
        for u, v in pivots_with_progress(numbers, progress):
            entries = [*numbers[u].values(), *numbers[v].values()]
            mean_bits = sum(map(_bits, entries)) // len(entries)
            operations = len(numbers[u]) * len(numbers[v])
            work.append(operations * (FEW_BITS + mean_bits) ** 3)
            eliminate(numbers, u, v)
    if 2 * len(work) < len(matrix):  # the sum is 0 at 2, so the trial ended early and tells nothing
        return []
    return list(accumulate(work, initial=0))


def _row_at_two(row: dict[int, Quotient]) -> dict[int, fmpq]:
    numbers = {column: _at_two(entry.numerator) for column, entry in row.items()}
    return {column: number for column, number in numbers.items() if number != 0}


def _at_two(polynomial: fmpq_mpoly) -> fmpq:
    total = fmpq(0)
    for exponents, coefficient in polynomial.terms():
        total += coefficient * 2 ** min(sum(exponents), HIGHEST_DEGREE)
    return total


def _bits(number: fmpq) -> int:
    """Those of its numerator and denominator. Factors 2 are left out, since a power of a variable costs nothing."""
    digits = [bin(abs(int(part))).removeprefix("0b") for part in (number.p, number.q)]
    return sum(len(text.rstrip("0")) for text in digits)
