"""The paper's closed forms."""

import math
from fractions import Fraction
from itertools import combinations_with_replacement, product

from bijection.parameters import flag, whole_number
from bijection.weights.reading import exact
from bijection.weights.rings import Weight

Q = exact("q")


def fibonacci_number(n: int) -> int:
    """F(n), where F(1) = F(2) = 1."""
    this, following = 0, 1
    for _ in range(n):
        this, following = following, this + following
    return this


def aztec_formula(n: int) -> int:
    """The number of tilings of an Aztec diamond, by Theorem 3.2.

    Args:
        n: The order of the diamond, from 0 up.

    Returns:
        2 to the power n (n + 1) / 2.

    Example:
        >>> from bijection.families import aztec_formula
        >>> aztec_formula(4)
        1024
    """
    n = whole_number("n", n)
    exponent = n * (n + 1) // 2
    return 1 << exponent


def fortress_formula(n: int, half: bool = False) -> Fraction:
    """The weighted sum of a fortress-weighted diamond, by the closed forms of section 5.

    Args:
        n: The order of the diamond, from 1 up.
        half: Whether the 4-cycle at the top corner weighs 1/2, and not 1. For even n it makes no difference.

    Returns:
        The paper's A for odd n, B for odd n and `half`, and C for even n. Each is a power of 5/4, but for a factor
        of 2 in A and of 1/2 in B when n is 1 modulo 4.

    Example:
        >>> from bijection.families import fortress_formula
        >>> fortress_formula(3), fortress_formula(4)
        (Fraction(25, 16), Fraction(625, 256))
    """
    half = flag("half", half)
    n = whole_number("n", n)
    k = n // 2
    if n % 2 == 0:
        return Fraction(5, 4) ** (k * k)
    power = Fraction(5, 4) ** (k * (k + 1))
    if k % 2 == 1:
        return power
    return power / 2 if half else power * 2


def macmahon_formula(r: int, s: int, t: int) -> Weight:
    """The generating function P(r, s, t) of the plane partitions in a box, by MacMahon's product: Theorem 6.1.

    Args:
        r: The number of rows, from 0 up.
        s: The number of columns, from 0 up.
        t: The greatest height, from 0 up.

    Returns:
        A polynomial of FLINT in q. The coefficient of q^k is the number of plane partitions of volume k. Call it with
        1 for the number of them all.

    Example:
        >>> from bijection.families import macmahon_formula
        >>> macmahon_formula(2, 2, 1)
        q^4 + q^3 + 2*q^2 + q + 1
        >>> macmahon_formula(3, 3, 3)(1)
        980
    """
    r, s, t = whole_number("r", r), whole_number("s", s), whole_number("t", t)
    numerator = denominator = Q**0
    for i, j in product(range(1, r + 1), range(1, s + 1)):
        numerator = numerator * (1 - Q ** (i + j + t - 1))
        denominator = denominator * (1 - Q ** (i + j - 1))
    return numerator / denominator


def tcpp_formula(r: int, t: int) -> Fraction:
    """The number of transpose complement plane partitions in the box r × r × 2t, by Theorem 7.1.

    Args:
        r: The number of rows and of columns, from 1 up.
        t: Half the greatest height, from 0 up.

    Returns:
        The number, as a `Fraction` with the denominator 1: the formula is a product of fractions, and is not rounded.

    Example:
        >>> from bijection.families import tcpp_formula
        >>> tcpp_formula(4, 2)
        Fraction(84, 1)
    """
    r, t = whole_number("r", r), whole_number("t", t)
    count = Fraction(math.comb(t + r - 1, r - 1))
    for i, j in combinations_with_replacement(range(1, r - 1), 2):
        count *= Fraction(2 * t + i + j + 1, i + j + 1)
    return count
