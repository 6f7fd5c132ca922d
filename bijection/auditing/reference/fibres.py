"""Sorting the listed pairs of both sides by their H, and checking each H. The pairs above one H are its *fibre*.

Idea: number the pairs, the left ones first. A fibre *begins* at its pair with the least number. Take any pair, trace
its H, and re-partition that for both sides. Each result must be listed, lie above H and come once. If one has a smaller
number, the fibre begins there, and is passed over here. So any range of numbers can be dealt with alone, and no fibre
is met twice. If in the end the fibres hold as many pairs as are listed, no re-partition has left a pair out.

Cost: at most one tracing for each pair. The later pairs of a fibre are remembered in a table of fixed size, so that
most H are traced only once.
"""

from array import array
from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from bijection.auditing.reference.listed import NOWHERE, ListedSide
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.superposition_checks import check_degrees
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import Colouring, admitting, repartition
from bijection.condensation.superposition import Superposition, lies_above, superimpose

MOST_REMEMBERED = 2**17


class Above(NamedTuple):
    """What one side has above an H."""

    colourings: list[Colouring]  # of the terms that admit H
    places: dict[Pair, int]  # each pair, with its place in the listing


class Fibre(NamedTuple):
    h: Superposition
    left: Above
    right: Above


class Fibres:
    makes = ("degrees", "repartitions")  # the checks, together with `check_all_met`

    def __init__(self, left: ListedSide, right: ListedSide) -> None:
        self.left = left
        self.right = right
        # Numbers at which no fibre begins. Each stands at its remainder, until another takes that slot.
        self._passed = array("q", [NOWHERE]) * min(left.size, MOST_REMEMBERED)

    def beginning_in(self, numbers: range) -> Iterator[Fibre]:
        """The fibres that begin at these numbers, in order."""
        slots = len(self._passed)
        for number in numbers:
            if slots and self._passed[number % slots] == number:
                continue
            if fibre := self._beginning_at(number):
                for place in fibre.left.places.values():
                    if place != number:
                        self._passed[place % slots] = place
                yield fibre

    def _beginning_at(self, number: int) -> Fibre | None:
        right_place = number - self.left.size  # negative for a left pair
        pair = self.left[number] if right_place < 0 else self.right[right_place]
        h = superimpose(pair)
        left = _above(self.left, h, pair, least_place=number)
        if left is None:
            return None
        right = _above(self.right, h, pair, least_place=right_place)
        if right is None:
            return None
        if right_place < 0:
            _check_among(self.left, left, h, pair)
        else:
            _check_among(self.right, right, h, pair)
        return Fibre(h, left, right)


def check_all_met(listed: ListedSide, met: int) -> None:
    """That the fibres held all the pairs of a side. If not, search for one that they left out."""
    if met == listed.size:
        return
    for place in range(listed.size):
        pair = listed[place]
        h = superimpose(pair)
        _check_among(listed, _above(listed, h, pair, least_place=0), h, pair)
    raise Failure(Witness("repartitions", f"The fibres hold {met:,} {listed.name} pairs, of {listed.size:,}."))


def _check_among(listed: ListedSide, above: Above | None, h: Superposition, pair: Pair) -> None:
    if above is None or pair not in above.places:
        _fail(h, pair, f"This {listed.name} pair is missing from the re-partitions of its own H.")


def _above(listed: ListedSide, h: Superposition, origin: Pair, least_place: int) -> Above | None:
    """Re-partition H for one side; None if a result comes before `least_place`. H came from the pair `origin`."""
    colourings = admitting(listed.side.terms, h)
    places: dict[Pair, int] = {}
    for colouring in colourings:
        listed_term = listed.terms[colouring.term]
        for pair in repartition(h, colouring):
            place = listed_term.place(pair)
            if place == NOWHERE:
                fault = "is not a listed pair"
            elif not lies_above(pair, h):
                fault = "lies above another H"
            elif place < least_place:
                return None
            elif pair in places:
                fault = "comes twice"
            else:
                places[pair] = place
                continue
            _fail(h, origin, f"A {listed.name} re-partition of this pair's H, shown as the other pair, {fault}.", pair)
    return Above(colourings, places)


def _fail(h: Superposition, origin: Pair, message: str, other: Pair | None = None) -> NoReturn:
    """An H that passes has exactly the edges of a checked pair, and so the right degrees.

    An H with wrong degrees therefore ends up here, where that is named as the cause.
    """
    check_degrees(h, origin)
    raise Failure(Witness("repartitions", message, origin, other=other))
