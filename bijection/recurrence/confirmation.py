"""Testing a recurrence as it is printed, by exact counts, at sizes that took no part in finding it.

The search changes the parameters by little, and mostly one at a time. A guess that suits those sizes may still be
false: it may miss a product of two parameters, a period, or a weight that begins as 1. So the sizes of the test lie
further out, and differ from the given one in all parameters at once.

Weighted sums in one variable are compared as polynomials. In several variables those of larger members can take
minutes, so each variable is given a fixed large number, and the sums are compared exactly as fractions.
"""

import math
import random
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from fractions import Fraction

from attrs import evolve

from bijection.dimers.weighted_sums import count
from bijection.errors import TooLargeError
from bijection.recurrence.coefficients import without_denominators
from bijection.recurrence.equations import Product, members
from bijection.recurrence.exponents import GeneralCoefficient
from bijection.recurrence.family import Family, Shift, Size, shifted
from bijection.recurrence.other_sizes import after, by_one
from bijection.recurrence.result import Recurrence
from bijection.weights.rings import Weight, in_one_ring, monomials

FEWEST_SIZES = 3  # that are counted however large the members are, if the family has them
FARTHEST = 30  # steps of one parameter
MOST_MISSES = 20  # members that are built in vain, since the recurrence does not apply to them

# Further sizes are counted until enough work is done. The work for a member is the square of its number of vertices,
# and some more for the length of its weighted sum. The clock plays no part, so that each run prints the same.
ENOUGH_WORK = 40_000
WORK_OF_A_MONOMIAL = 10
BITS_IN_A_UNIT_OF_WORK = 10


def members_at(recurrence: Recurrence, size: Size) -> list[Size]:
    return sorted({shifted(size, shift) for term in recurrence.products.values() for shift in members(term)})


def applies(recurrence: Recurrence, size: Size, family: Family) -> bool:
    """Whether the member at this size has a matching, and all that the recurrence names there are members."""
    return family.core_size(size) is not None and all(map(family.has_member, members_at(recurrence, size)))


def sides(
    recurrence: Recurrence, size: Size, value_at: Callable[[Size], Weight], at_numbers: bool = False
) -> list[Weight]:
    """Both sides with these values for the members, multiplied by the common denominator of the factors.

    With `at_numbers`, the variables in the factors are replaced by their numbers.
    """

    def value(term: Product, factor: Weight) -> Weight:
        return math.prod(in_one_ring([factor, *(value_at(shifted(size, shift)) for shift in members(term))]))

    terms = recurrence.left + recurrence.right
    factors = without_denominators([term.factor.at(size) for term in terms])
    values = in_one_ring(map(value, terms, map(_at_numbers, factors) if at_numbers else factors))
    return [sum(values[: len(recurrence.left)]), sum(values[len(recurrence.left) :])]


def holds(recurrence: Recurrence, size: Size, value_at: Callable[[Size], Weight], at_numbers: bool = False) -> bool:
    """With its factors. It does not hold where an exponent such as n/2 is no whole number."""
    if not all(term.factor.has_whole_exponents(size) for term in recurrence.products.values()):
        return False
    left, right = sides(recurrence, size, value_at, at_numbers)
    return bool(left == right)


def _at_numbers(weight: Weight) -> Fraction:
    """Its value when each variable is a number of six digits, which depends only on the variable's name."""
    total = Fraction(0)
    for coefficient, exponents in monomials(weight):
        numbers = {name: Fraction(random.Random(name).randrange(10**5, 10**6)) for name in exponents}
        total += coefficient * math.prod(numbers[name] ** exponent for name, exponent in exponents.items())
    return total


def holds_unweighted(recurrence: Recurrence, size: Size, family: Family) -> bool:
    """If it does not, then its members are wrong, and no other factors can mend it."""

    def total(side: list[Product]) -> int:
        return sum(math.prod(family.count(shifted(size, shift)) or 0 for shift in members(term)) for term in side)

    return total(recurrence.left) == total(recurrence.right)


def at_its_size_only(recurrence: Recurrence) -> Recurrence:
    """The same members, with the factors that they have at the given size."""
    products = {
        term: Product(product.shifts, GeneralCoefficient.constant(product.factor.at(recurrence.at)))
        for term, product in recurrence.products.items()
    }
    return evolve(recurrence, products=products, factors_are_general=False, counted_at=())


class Confirmation:
    """The test for the recurrences of one family. The `steps` are the ways to change each of its parameters."""

    def __init__(self, family: Family, steps: list[Shift]) -> None:
        self.family = family
        self.steps = steps
        self._totals_at_numbers: dict[Size, Weight] = {}

    def failure_of_members(self, recurrence: Recurrence, used: Collection[Size]) -> Size | None:
        """A size at which it fails even without weights. The `used` sizes are those that the search has seen."""
        for size in self._fresh_sizes(recurrence, used, self._work_of_counting):
            if not holds_unweighted(recurrence, size, self.family):
                return size
        return None

    def confirmed(self, recurrence: Recurrence, used: Collection[Size]) -> Recurrence | None:
        """The recurrence with its `counted_at`. None if it fails at some size, or no fresh size could be counted."""
        # It must hold at the sizes of the search too, but there that is no independent evidence.
        not_found = [size for size in used if size not in recurrence.found_at]
        if any(self._verdict(recurrence, size) is False for size in not_found):
            return None
        counted_at = []
        for size in self._fresh_sizes(recurrence, used, self._work_of_weighing):
            verdict = self._verdict(recurrence, size)
            if verdict is None:  # too large, as the later ones would be
                break
            if not verdict:
                return None
            counted_at.append(size)
        return evolve(recurrence, counted_at=tuple(sorted(counted_at))) if counted_at else None

    def _verdict(self, recurrence: Recurrence, size: Size) -> bool | None:
        """None if it cannot be tested there."""
        if not applies(recurrence, size, self.family):
            return None
        try:
            return holds(recurrence, size, self._total, at_numbers=self.family.most_variables > 1)
        except TooLargeError:
            return None

    def _total(self, size: Size) -> Weight:
        if self.family.most_variables <= 1:
            return self.family.total(size)
        if size not in self._totals_at_numbers and (member := self.family.member(size)):
            graph = member.host.graph.copy()
            for edge, weight in zip(member.host.edges, member.host.weights, strict=True):
                graph.edges[edge]["weight"] = _at_numbers(weight)
            self._totals_at_numbers[size] = count(graph)
        return self._totals_at_numbers[size]

    def _fresh_sizes(
        self, recurrence: Recurrence, used: Iterable[Size], work_at: Callable[[Size], int]
    ) -> Iterator[Size]:
        """Those at which the recurrence applies, until they are enough. Small members are followed further out."""
        seen = set(used)
        taken = work = misses = 0
        for choices in _far_sizes(self.family.at, self.steps):
            fresh = [size for size in choices if size not in seen]
            size = next((size for size in fresh if applies(recurrence, size, self.family)), None)
            if size is None:
                misses += any(map(self.family.has_member, fresh))
            else:
                yield size
                seen.add(size)
                taken += 1
                work += work_at(size)
            if misses >= MOST_MISSES or (taken >= max(FEWEST_SIZES, len(self.steps)) and work >= ENOUGH_WORK):
                return

    def _work_of_counting(self, size: Size) -> int:
        return self.family.vertices(size) ** 2

    def _work_of_weighing(self, size: Size) -> int:
        coefficients = [coefficient for coefficient, _ in monomials(self._total(size))]
        bits = max((number.numerator.bit_length() for number in coefficients), default=0)
        return self._work_of_counting(size) + WORK_OF_A_MONOMIAL * len(coefficients) + bits // BITS_IN_A_UNIT_OF_WORK


def _far_sizes(at: Size, steps: list[Shift]) -> Iterator[list[Size]]:
    """Each parameter in turn takes 3 steps, then 4, and so on. The others take fewer, but at least one.

    Their numbers of steps are drawn with a fixed seed, so that no relation between the parameters persists. As a second
    choice, for a family with a narrow domain, they take one step each. For such a family 2 steps come last.
    """
    # A step may be 2 or change two parameters, but the recurrence is printed for the members in between as well.
    ones = by_one(len(at))
    seeded = random.Random(0)
    for reach in [*range(3, FARTHEST + 1), 2]:
        for moves in [steps] if steps == ones else [steps, ones]:
            for leader in range(len(moves)):
                drawn = [seeded.randrange(1, reach) for _ in moves]
                choices = [[*times[:leader], reach, *times[leader + 1 :]] for times in (drawn, [1] * len(moves))]
                yield [_after_repeating(at, moves, times) for times in choices]


def _after_repeating(at: Size, moves: Sequence[Shift], times: Sequence[int]) -> Size:
    return after(at, [move for move, often in zip(moves, times, strict=True) for _ in range(often)])
