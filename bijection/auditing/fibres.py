"""Sorting the listed pairs of both sides by their H, and checking each H."""

from collections.abc import Iterator
from typing import NamedTuple

from bijection.auditing.listed import NOWHERE, ListedSide
from bijection.auditing.witness import Failure, Witness
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition, superimpose


class Fibre(NamedTuple):
    """An H and all the pairs above it."""

    h: Superposition
    left: list[Pair]
    right: list[Pair]


def fibres(left: ListedSide, right: ListedSide) -> Iterator[Fibre]:
    """Each H once, having checked that its re-partitions are exactly the listed pairs above it.

    Each listed pair has a box. Take a pair whose box is empty, and tick the boxes of all re-partitions
    of its H. Each must be listed, lie above H and be unticked; and the pair itself must be among them.
    A pair that the re-partitions of its H leave out is met later with an empty box, and fails that test.
    """
    ticks = {left: bytearray(left.size), right: bytearray(right.size)}
    for listed, boxes in ticks.items():
        place = 0
        while (place := boxes.find(0, place)) >= 0:
            pair = listed[place]
            h = superimpose(pair)
            check_degrees(h, pair)
            above = {side: list(side.side.partitions(h)) for side in ticks}
            if pair not in above[listed]:
                message = f"This {listed.name} pair is missing from the re-partitions of its own H."
                raise Failure(Witness("repartitions", message, pair))
            for side, pairs in above.items():
                _tick(side, ticks[side], pairs, h, pair)
            yield Fibre(h, above[left], above[right])


def _tick(side: ListedSide, boxes: bytearray, pairs: list[Pair], h: Superposition, origin: Pair) -> None:
    for pair in pairs:
        place = side.place(pair)
        if place == NOWHERE:
            fault = "is not a listed pair"
        elif not h.lies_under(pair):
            fault = "lies above another H"
        elif boxes[place]:
            fault = "comes twice"
        else:
            boxes[place] = True
            continue
        message = f"A {side.name} re-partition of this pair's H, shown as the other pair, {fault}."
        raise Failure(Witness("repartitions", message, origin, other=pair))


def check_degrees(h: Superposition, pair: Pair) -> None:
    if h.degrees != pair.term.degrees:
        v = next(v for v, degree in enumerate(h.degrees) if degree != pair.term.degrees[v])
        message = f"In H, {h.host.names[v]} has degree {h.degrees[v]} instead of {pair.term.degrees[v]}."
        raise Failure(Witness("degrees", message, pair))
