"""The paper's closed forms."""

import math
from fractions import Fraction
from itertools import combinations_with_replacement, product

from bijection.graphs.weights import Weight, exact

Q = exact("q")


def fibonacci_number(n: int) -> int:
    this, following = 0, 1
    for _ in range(n):
        this, following = following, this + following
    return this


def aztec_formula(n: int) -> int:
    """Theorem 3.2."""
    return 1 << n * (n + 1) // 2


def fortress_formula(n: int, half: bool = False) -> Fraction:
    """The weighted sums A (odd n), B (odd n and `half`) and C (even n) of section 5."""
    k = n // 2
    if n % 2 == 0:
        return Fraction(5, 4) ** (k * k)
    return Fraction(5, 4) ** (k * (k + 1)) * (1 if k % 2 else Fraction(1, 2) if half else 2)


def macmahon_formula(r: int, s: int, t: int) -> Weight:
    """Theorem 6.1: the polynomial in q that counts the plane partitions in a box by their volume."""
    sums = [i + j - 1 for i, j in product(range(1, r + 1), range(1, s + 1))]
    above, below = (math.prod((1 - Q ** (k + shift) for k in sums), start=Q**0) for shift in (t, 0))
    return above / below


def tcpp_formula(r: int, t: int) -> Fraction:
    """Theorem 7.1, for the box r × r × 2t."""
    pairs = combinations_with_replacement(range(1, r - 1), 2)
    start = Fraction(math.comb(t + r - 1, r - 1))
    return math.prod((Fraction(2 * t + i + j + 1, i + j + 1) for i, j in pairs), start=start)
