"""Sorting the listed pairs of both sides by their H, and checking each H. The pairs above one H are its *fibre*.

Idea: each listed pair has a box. Take a pair whose box is empty, trace its H, and tick the boxes of all re-partitions
of H, on both sides. Each must be listed, lie above H and be unticked; and the pair itself must be among them. A pair
that the re-partitions of its H leave out is met later with an empty box, and fails that test.

Cost: each H is traced once, and a box is one byte. No pair is kept after its fibre has been dealt with.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from bijection.auditing.listed import NOWHERE, ListedSide
from bijection.auditing.witness import Failure, Witness
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import Colouring, admitting, repartition
from bijection.condensation.superposition import Superposition, lies_above, superimpose
from bijection.graphs.labels import Vertex


class Above(NamedTuple):
    """What one side has above an H."""

    colourings: list[Colouring]  # of the terms that admit H
    pairs: list[Pair]
    places: list[int]  # of these pairs in the listing


class Fibre(NamedTuple):
    h: Superposition
    left: Above
    right: Above


def fibres(left: ListedSide, right: ListedSide) -> Iterator[Fibre]:
    """Each H once, having checked that its re-partitions are exactly the listed pairs above it."""
    degrees = left.side.terms[0].degrees
    left_boxes, right_boxes = bytearray(left.size), bytearray(right.size)
    for listed, boxes in (left, left_boxes), (right, right_boxes):
        place = boxes.find(False)
        while place >= 0:
            pair = listed[place]
            h = superimpose(pair)
            check_degrees(h, pair, degrees)
            fibre = Fibre(h, _tick(left, left_boxes, h, pair), _tick(right, right_boxes, h, pair))
            if not boxes[place]:
                message = f"This {listed.name} pair is missing from the re-partitions of its own H."
                raise Failure(Witness("repartitions", message, pair))
            yield fibre
            place = boxes.find(False, place)


def _tick(listed: ListedSide, boxes: bytearray, h: Superposition, origin: Pair) -> Above:
    """Re-partition H for one side, and tick the box of each result. `origin` is the pair that H came from."""
    above = Above(admitting(listed.side.terms, h), [], [])
    for colouring in above.colourings:
        for pair in repartition(h, colouring):
            place = listed.place(pair)
            if place == NOWHERE:
                raise _bad_repartition(listed, origin, pair, "is not a listed pair")
            if not lies_above(pair, h):
                raise _bad_repartition(listed, origin, pair, "lies above another H")
            if boxes[place]:
                raise _bad_repartition(listed, origin, pair, "comes twice")
            boxes[place] = True
            above.pairs.append(pair)
            above.places.append(place)
    return above


def _bad_repartition(listed: ListedSide, origin: Pair, pair: Pair, fault: str) -> Failure:
    message = f"A {listed.name} re-partition of this pair's H, shown as the other pair, {fault}."
    return Failure(Witness("repartitions", message, origin, other=pair))


def check_degrees(h: Superposition, pair: Pair, wanted: Mapping[Vertex, int]) -> None:
    found = h.degrees
    if found != wanted:
        v = next(v for v in h.host.vertices if found.get(v) != wanted.get(v))
        message = f"In H, {h.host.name(v)} has degree {found.get(v, 0)} instead of {wanted.get(v, 0)}."
        raise Failure(Witness("degrees", message, pair))
