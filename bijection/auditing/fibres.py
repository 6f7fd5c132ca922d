"""Sorting the listed pairs of both sides by their H, and checking each H. The pairs above one H are its *fibre*.

Idea: each listed pair has a box. Take a pair whose box is empty, trace its H, and tick the boxes of all re-partitions
of H, on both sides. Each must be listed, lie above H and be unticked; and the pair itself must be among them. A pair
that the re-partitions of its H leave out is met later with an empty box, and fails that test.

Cost: each H is traced once, and a box is one byte. No pair is kept after its fibre has been dealt with.
"""

from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from bijection.auditing.listed import NOWHERE, ListedSide
from bijection.auditing.witness import Failure, Witness
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import Colouring, admitting, repartition
from bijection.condensation.superposition import Superposition, lies_above, superimpose


class Above(NamedTuple):
    """What one side has above an H."""

    colourings: list[Colouring]  # of the terms that admit H
    places: dict[Pair, int]  # each pair, with its place in the listing


class Fibre(NamedTuple):
    h: Superposition
    left: Above
    right: Above


def fibres(left: ListedSide, right: ListedSide) -> Iterator[Fibre]:
    """Each H once, having checked that its re-partitions are exactly the listed pairs above it."""
    left_boxes, right_boxes = bytearray(left.size), bytearray(right.size)
    for listed, boxes in (left, left_boxes), (right, right_boxes):
        place = boxes.find(False)
        while place >= 0:
            pair = listed[place]
            h = superimpose(pair)
            fibre = Fibre(h, _tick(left, left_boxes, h, pair), _tick(right, right_boxes, h, pair))
            if not boxes[place]:
                _fail(h, pair, f"This {listed.name} pair is missing from the re-partitions of its own H.")
            yield fibre
            place = boxes.find(False, place)


def _tick(listed: ListedSide, boxes: bytearray, h: Superposition, origin: Pair) -> Above:
    """Re-partition H for one side, and tick the box of each result. `origin` is the pair that H came from."""
    colourings = admitting(listed.side.terms, h)
    places = {}
    for colouring in colourings:
        listed_term = listed.terms[colouring.term]
        for pair in repartition(h, colouring):
            place = listed_term.place(pair)
            if place == NOWHERE:
                fault = "is not a listed pair"
            elif not lies_above(pair, h):
                fault = "lies above another H"
            elif boxes[place]:
                fault = "comes twice"
            else:
                boxes[place] = True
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


def check_degrees(h: Superposition, pair: Pair) -> None:
    found, wanted = h.degrees, pair.term.degrees
    if found != wanted:
        v = next(v for v in h.host.vertices if found.get(v) != wanted.get(v))
        message = f"In H, {h.host.name(v)} has degree {found.get(v, 0)} instead of {wanted.get(v, 0)}."
        raise Failure(Witness("degrees", message, pair))
