"""The marks of a recurrence by side and position, as `cell_along` takes them, so that they hold for more than one size.

A cell can be counted from either end of a side, and one in a corner lies on two sides. So each way to name the marks
at the first size is tried at the others. It is kept if the cells that it names there give the same recurrence.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import TypeAlias

from bijection.errors import InputError
from bijection.recurrence.family import Shift, Size
from bijection.recurrence.marks_search import Finding, Part, Search
from bijection.regions.building import Place, cell_along, places_of

MarkPlaces: TypeAlias = tuple[Place | None, ...]  # of each mark; None for one that has no place


def places_of_marks(
    finding: Finding,
    shifts: Sequence[Shift | None],
    searches: Sequence[Search],
    has_its_factors: Callable[[Size, list[Part]], bool],
) -> MarkPlaces:
    """Places for as many marks as possible, near the ends of their sides if there is a choice.

    The finding is of the first search, and the shifts are the names of its parts.
    """
    first, *others = searches
    host = first.region.host
    wanted = list(zip(_removed_letters(finding), shifts, strict=True))

    def serve(places: MarkPlaces, search: Search) -> bool:
        for marks in _marks_with(places, wanted, search):
            there = search.finding(marks)
            if _removed_letters(there) == _removed_letters(finding) and has_its_factors(search.size, there.parts):
                return True
        return False

    choices: list[list[Place | None]] = [[*places_of(host.graph, mark), None] for mark in host.labels(finding.marks)]
    for places in sorted(product(*choices), key=_awkwardness):
        if others and any(places) and all(serve(places, search) for search in others):
            return places
    return (None,) * len(finding.marks)


def _awkwardness(places: MarkPlaces) -> tuple[int, int]:
    return places.count(None), sum(abs(position) for _, position in filter(None, places))


def _removed_letters(finding: Finding) -> list[set[int]]:
    """The marks that each part lacks, with a as 0, b as 1, and so on."""
    return [set(map(finding.marks.index, part.removed)) for part in finding.parts]


def _marks_with(
    places: MarkPlaces, wanted: list[tuple[set[int], Shift | None]], search: Search
) -> Iterator[tuple[int, ...]]:
    """The marks at these places whose parts have the wanted names. A mark without a place may lie anywhere."""
    host = search.region.host
    try:
        cells = [host.number[cell_along(host.graph, *place)] if place else None for place in places]
    except InputError:  # at this size there is no such cell
        return

    def extended(marks: tuple[int, ...], allowed: list[list[int]]) -> Iterator[tuple[int, ...]]:
        for letters, shift in wanted:
            if max(letters, default=-1) == len(marks) - 1:  # the latest mark is the last that this part lacks
                part = search.part(frozenset(marks[letter] for letter in letters))
                if part is None or shift not in part.names:
                    return
        if len(marks) == len(allowed):
            yield marks
            return
        for mark in allowed[len(marks)]:
            if mark not in marks:
                yield from extended((*marks, mark), allowed)

    if search.given_marks:
        if all(cell in (None, mark) for cell, mark in zip(cells, search.given_marks, strict=True)):
            yield from extended((), [[mark] for mark in search.given_marks])
        return
    for face in search.faces:
        if all(cell is None or cell in face for cell in cells):
            for marks in extended((), [face if cell is None else [cell] for cell in cells]):
                a, b, c, d = map(face.index, marks)
                if (min(a, c) < b < max(a, c)) != (min(a, c) < d < max(a, c)):  # they go round the face
                    yield marks
