"""The marks of a recurrence by side and position, as `cell_along` takes them, so that they hold for more than one size.

A cell can be counted from either end of a side, and one in a corner lies on two sides. So each way to place the marks
at the first size is tried at the others. It is kept if the cells that it names there give the same recurrence.

In a symmetric member, the marks that the search met first may give the recurrence only thanks to the symmetry. So if
one of them has no place, we look for four other marks that all have one.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, product
from typing import TypeAlias

from bijection.errors import InputError
from bijection.recurrence.choosing_names import Named
from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.family import Size
from bijection.recurrence.marks_search import Finding, Search
from bijection.regions.building import Place, cell_along, places_of

MarkPlaces: TypeAlias = tuple[Place | None, ...]  # of each mark; None for one that has no place

NO_PLACES: MarkPlaces = (None, None, None, None)


def best_placed(
    named: Named, searches: Sequence[Search], factors: Mapping[Size, list[Coefficient]]
) -> tuple[Named, MarkPlaces]:
    """The same equation, with other marks if only those all have places, and the place of each mark.

    The finding is of the first search. At a size for which `factors` has an entry, the marks must give these factors.
    """
    first, *others = searches
    if not others:  # one size cannot show that a mark keeps its place
        return named, NO_PLACES
    host = first.region.host
    places_at = {host.number[cell]: places for cell, places in places_of(host.graph).items() if cell in host.graph}

    def findings_among(search: Search, allowed: Sequence[Sequence[int]]) -> Iterator[Finding]:
        for finding in map(search.finding, _marks_with_its_names(named, search, allowed)):
            if _removed_letters(finding) != _removed_letters(named.finding):
                continue
            if search.size not in factors or named.factors(finding.parts) == factors[search.size]:
                yield finding

    def ways_to_try() -> Iterator[tuple[Finding, MarkPlaces]]:
        """Four places for its own marks, then four for other marks, and last fewer for its own."""
        for finding in chain([named.finding], findings_among(first, [list(places_at)] * 4)):
            for places in _ways_to_place(finding, places_at):
                if all(places):
                    yield finding, places
        for places in _ways_to_place(named.finding, places_at):
            if any(places) and not all(places):
                yield named.finding, places

    for finding, places in ways_to_try():
        if all(any(findings_among(search, _cells_at(places, search))) for search in others):
            return named._replace(finding=finding), places
    return named, NO_PLACES


def _ways_to_place(finding: Finding, places_at: Mapping[int, list[Place]]) -> list[MarkPlaces]:
    """Those with the most places come first, and of these the ones that count from the nearer end of a side."""

    def awkwardness(places: MarkPlaces) -> tuple[int, int]:
        return places.count(None), sum(abs(position) for _, position in filter(None, places))

    choices: list[list[Place | None]] = [[*places_at.get(mark, []), None] for mark in finding.marks]
    return sorted(product(*choices), key=awkwardness)


def _cells_at(places: MarkPlaces, search: Search) -> list[Sequence[int]]:
    """Where each mark may lie at the size of the search. One without a place may lie anywhere."""
    host = search.region.host
    anywhere = range(len(host.vertices))
    try:
        return [[host.number[cell_along(host.graph, *place)]] if place else anywhere for place in places]
    except InputError:  # at this size there is no such cell
        return [[] for _ in places]


def _removed_letters(finding: Finding) -> list[set[int]]:
    """The marks that each part lacks, with a as 0, b as 1, and so on."""
    return [set(map(finding.marks.index, part.removed)) for part in finding.parts]


def _marks_with_its_names(named: Named, search: Search, allowed: Sequence[Sequence[int]]) -> Iterator[tuple[int, ...]]:
    """Those of the allowed marks whose parts have the names of the equation. They are chosen one at a time."""
    wanted = list(zip(_removed_letters(named.finding), named.shifts, strict=True))
    wanted.sort(key=lambda name: len(name[0]))  # G-abcd comes last, since only the others are known from the search

    def extended(marks: tuple[int, ...], choices: list[list[int]]) -> Iterator[tuple[int, ...]]:
        for letters, shift in wanted:
            if max(letters, default=-1) == len(marks) - 1:  # the latest mark is the last that this part lacks
                part = search.part(frozenset(marks[letter] for letter in letters))
                if part is None or shift not in part.names:
                    return
        if len(marks) == len(choices):
            yield marks
            return
        for mark in choices[len(marks)]:
            if mark not in marks:
                yield from extended((*marks, mark), choices)

    if search.given_marks:
        if all(mark in cells for mark, cells in zip(search.given_marks, allowed, strict=True)):
            yield from extended((), [[mark] for mark in search.given_marks])
        return
    for face in search.faces:
        for marks in extended((), [[v for v in face if v in cells] for cells in allowed]):
            if _go_round(face, marks):
                yield marks


def _go_round(face: list[int], marks: tuple[int, ...]) -> bool:
    """Whether four marks are in order round the face, either way: whether a and c separate b from d."""
    a, b, c, d = map(face.index, marks)
    between_a_and_c = range(min(a, c), max(a, c))
    return (b in between_a_and_c) != (d in between_a_and_c)
