"""The paper's recurrences, run on numbers. They are cross-checks: the objects are audited elsewhere.

Each identity is solved for its largest region, so each step ends in a division that leaves no remainder.
"""

from fractions import Fraction
from functools import cache
from itertools import product

from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError
from bijection.families.closed_forms import Q
from bijection.families.diamonds import aztec_graph
from bijection.graphs.host import Host
from bijection.parameters import flag, whole_number, wrong_kind
from bijection.regions.lattices import Cell
from bijection.weights.rings import Weight

MAX_SIDE = 100  # of a box, for the recurrences that call themselves to a depth that grows with the sides


def aztec_recurrence(n: int) -> int:
    """Count the tilings of an Aztec diamond by Proposition 3.1, T(n) = 2 T(n-1)² / T(n-2), in n steps.

    Args:
        n: The order of the diamond, from 0 up.

    Returns:
        The number of domino tilings.

    Raises:
        InputError: `n` is out of range.

    Example:
        >>> from bijection.families import aztec_recurrence
        >>> [aztec_recurrence(n) for n in range(5)]
        [1, 2, 8, 64, 1024]
    """
    n = whole_number("n", n, 0)
    before_last = last = 1  # the diamonds of the orders -1 and 0 are empty
    for _ in range(n):
        before_last, last = last, 2 * last * last // before_last
    return last


def fortress_recurrence(n: int, half: bool = False) -> Fraction:
    """The weighted sum of a fortress-weighted diamond, by the three relations among A, B and C of section 5.

    Args:
        n: The order of the diamond, from 1 up. The recurrence takes n / 2 steps.
        half: Whether the 4-cycle at the top corner weighs 1/2, and not 1. For even n it makes no difference.

    Returns:
        The paper's A for odd n, B for odd n and `half`, and C for even n.

    Raises:
        InputError: `n` is out of range.

    Example:
        >>> from bijection.families import fortress_recurrence
        >>> fortress_recurrence(5), fortress_recurrence(5, half=True)
        (Fraction(15625, 2048), Fraction(15625, 8192))
    """
    half = flag("half", half)
    n = whole_number("n", n, 1)
    sum_a = Fraction(2)  # of order 1
    sum_b = Fraction(1, 2)  # of order 1
    sum_c = Fraction(1)  # of order 0
    for _ in range(n // 2):
        sum_c = (sum_a**2 / 4 + sum_b**2) / sum_c
        sum_a = 2 * sum_c**2 / sum_a
        sum_b = sum_c**2 / 2 / sum_b
    if n % 2 == 0:
        return sum_c
    return sum_b if half else sum_a


def holey_recurrence(n: int, a: int, b: int) -> int:
    """Count the tilings of the n × (n + 1) Aztec rectangle less its square (a, b), by Theorems 4.1 and 4.2.

    Every hole of every smaller rectangle is worked out on the way, which takes about n³/3 steps.

    Args:
        n: The shorter side, from 0 up.
        a: The hole's place along the longer side, from 0 to n, as for `holey`.
        b: The hole's place along the shorter side, from 0 to n.

    Returns:
        The number of domino tilings.

    Raises:
        InputError: A parameter is out of range.

    Example:
        >>> from bijection.families import holey_recurrence
        >>> [holey_recurrence(3, a, 0) for a in range(4)]
        [64, 192, 192, 64]
    """
    n = whole_number("n", n, 0)
    a = whole_number("a", a, 0, n)
    b = whole_number("b", b, 0, n)
    # The tilings of the rectangles of two successive orders, by the hole.
    before_last: dict[tuple[int, int], int] = {}
    last = {(0, 0): 1}
    for order in range(1, n + 1):
        diamond = aztec_recurrence(order)
        smaller_diamond = aztec_recurrence(order - 1)
        # A hole at either end of the longer side forces a whole row of dominoes, and leaves a diamond.
        current = dict.fromkeys(product((0, order), range(order + 1)), diamond)
        for i in range(1, order):
            current[i, 0] = (last[i, 0] + last[i - 1, 0]) * diamond // smaller_diamond  # Theorem 4.2
            current[i, order] = current[i, 0]  # its mirror image
            for j in range(1, order):  # Theorem 4.1
                left_and_right = last[i, j - 1] * last[i - 1, j]
                top_and_bottom = last[i, j] * last[i - 1, j - 1]
                current[i, j] = (left_and_right + top_and_bottom) // before_last[i - 1, j - 1]
        before_last = last
        last = current
    return last[a, b]


def placement_recurrence(n: int, u: Cell, v: Cell) -> Fraction:
    """The probability of a domino in a uniform random tiling of an Aztec diamond, by the relation of section 4.1.

    The relation needs the domino to lie in the concentric diamond of order n - 2. Where it does not, the tilings are
    counted directly, at the cost of one determinant. In all there are O(n³) steps and O(n²) such determinants.

    Args:
        n: The order of the diamond, from 1 up.
        u: One cell of the domino, as (row, column) in `aztec(n)`.
        v: Its other cell.

    Returns:
        The exact probability.

    Raises:
        InputError: `n` is out of range, or the cells are not neighbours in the diamond.
        TooLargeError: The diamond has more than 100,000 cells.

    Example:
        >>> from bijection.families import placement_recurrence
        >>> placement_recurrence(3, (2, 2), (2, 3))
        Fraction(1, 4)
    """
    n = whole_number("N", n, 1)
    for cell in u, v:
        if not isinstance(cell, tuple):
            raise wrong_kind("a cell", "a tuple (row, column)", cell)
    if not aztec_graph(n, n).has_edge(u, v):
        raise InputError(f"{u} and {v} are not neighbouring cells (row, column) of the diamond.")

    @cache
    def diamond(order: int) -> Host:
        return Host(aztec_graph(order, order))

    def domino(order: int, down: int, across: int) -> list[Cell]:
        """The domino, moved down and across, in the cells of the concentric diamond of this order."""
        margin = n - order
        return [(row - margin + down, column - margin + across) for row, column in (u, v)]

    def relation_applies(order: int, down: int, across: int) -> bool:
        inner = order - 2
        return inner >= 1 and all(cell in diamond(inner).graph for cell in domino(inner, down, across))

    @cache
    def chance(order: int, down: int, across: int) -> Fraction:
        if not relation_applies(order, down, across):
            rest = Subgraph(diamond(order), domino(order, down, across))
            return Fraction(rest.count, aztec_recurrence(order))
        up_and_down = chance(order - 1, down - 1, across) * chance(order - 1, down + 1, across)
        left_and_right = chance(order - 1, down, across - 1) * chance(order - 1, down, across + 1)
        return (up_and_down + left_and_right) / 2 / chance(order - 2, down, across)

    return chance(n, 0, 0)


def macmahon_recurrence(r: int, s: int, t: int) -> Weight:
    """The generating function P(r, s, t) of the plane partitions in a box, by the recurrence of Theorem 6.2.

    It starts from P = 1 for a flat box, and takes one division of polynomials for each smaller box that it meets.

    Args:
        r: The number of rows, from 0 to 100.
        s: The number of columns, from 0 to 100.
        t: The greatest height, from 0 to 100.

    Returns:
        A polynomial of FLINT in q. The coefficient of q^k is the number of plane partitions of volume k.

    Raises:
        InputError: A side is out of range.

    Example:
        >>> from bijection.families import macmahon_recurrence
        >>> macmahon_recurrence(2, 2, 1)
        q^4 + q^3 + 2*q^2 + q + 1
    """
    r = whole_number("r", r, 0, MAX_SIDE)
    s = whole_number("s", s, 0, MAX_SIDE)
    t = whole_number("t", t, 0, MAX_SIDE)

    @cache
    def in_box(r: int, s: int, t: int) -> Weight:
        if 0 in (r, s, t):
            return Q**0
        first_term = Q**t * in_box(r - 1, s, t) * in_box(r, s - 1, t)
        second_term = in_box(r, s, t - 1) * in_box(r - 1, s - 1, t + 1)
        return (first_term + second_term) / in_box(r - 1, s - 1, t)

    return in_box(r, s, t)


def tcpp_recurrence(r: int, t: int) -> int:
    """Count the transpose complement plane partitions in the box r × r × 2t, by Proposition 7.2.

    It starts from 1 for r < 2 or t = 0, and takes O(r (r + t)) steps.

    Args:
        r: The number of rows and of columns, from 0 to 100.
        t: Half the greatest height, from 0 to 100.

    Returns:
        The number of those plane partitions.

    Raises:
        InputError: A parameter is out of range.

    Example:
        >>> from bijection.families import tcpp_recurrence
        >>> tcpp_recurrence(4, 2)
        84
    """
    r = whole_number("r", r, 0, MAX_SIDE)
    t = whole_number("t", t, 0, MAX_SIDE)

    @cache
    def count(r: int, t: int) -> int:
        if r < 2 or t == 0:
            return 1
        return (count(r - 1, t) ** 2 + count(r, t - 1) * count(r - 2, t + 1)) // count(r - 2, t)

    return count(r, t)
