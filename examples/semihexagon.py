"""From the boundary of a region to a checked formula. docs/guide/recurrences.md goes through it step by step."""

from fractions import Fraction
from math import comb, prod

from bijection import audit, count, recurrences
from bijection.regions import lozenge_region


def semihexagon(r, t):
    """Half of a hexagon, cut along a zigzag."""
    return lozenge_region("E NE NW W SW-SE", [t, r - 1, r - 1, t, r - 1])


def formula(r, t):
    """Proctor's number of transpose complement plane partitions in an r × r × 2t box."""
    fractions = (Fraction(2 * t + i + j + 1, i + j + 1) for j in range(1, r - 1) for i in range(1, j + 1))
    return comb(t + r - 1, r - 1) * prod(fractions)


def first_guess(r, t):
    """This fits the smallest regions only."""
    return comb(t + r - 1, r - 1)


if __name__ == "__main__":
    recurrence = recurrences(semihexagon, (4, 2))[0]
    print(recurrence)
    print("The bijection behind it is", audit(recurrence.identity).verdict)
    wrong = [(r, t) for r in range(1, 8) for t in range(1, 8) if formula(r, t) != count(semihexagon(r, t))]
    print("The formula fails at", wrong or "no size up to 7, 7")
