"""The shapes of H, and which terms admit each. This is all that the proof needs to know of a graph.

The *ends* are the marks that each term removes exactly once. They have degree 1 in H, and its paths join them in twos.
The *shape* of H says which ends are joined, and whether each path has odd or even length. If the marks lie in order
round a face, the paths cannot cross, so they form a chord diagram without crossings. In a bipartite graph, a path is
odd exactly when its ends have different colours. Whether a term admits H depends only on the shape.

Source: Danilov, Karzanov and Koshevoy, "Planar flows and quadratic relations over semirings" (2012), in other words.
Cost: the number of terms, times the Catalan number of the diagrams.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple, TypeAlias

from bijection.claims.patterns import Letters, Pattern, Removals
from bijection.condensation.repartition import colour_at_start
from bijection.errors import TooLargeError
from bijection.limits import MAX_PROOF_STEPS

Chord: TypeAlias = tuple[str, str]  # the two ends of a path
ChordDiagram: TypeAlias = tuple[Chord, ...]
LetterColours: TypeAlias = Mapping[str, str]  # "b" or "w" for each mark

ODD, EVEN = 1, 2  # the length of the shortest path of each kind


class Shape(NamedTuple):
    chords: ChordDiagram
    lengths: tuple[int, ...]  # ODD or EVEN for each chord

    def __str__(self) -> str:
        paths = zip(self.chords, self.lengths, strict=True)
        return ", ".join(f"{u}–{v} {'odd' if length == ODD else 'even'}" for (u, v), length in paths) or "no paths"


class ShapeRow(NamedTuple):
    """A shape, and the places of the terms of each side that admit it."""

    shape: Shape
    left: tuple[int, ...]
    right: tuple[int, ...]

    def breaks(self, relation: str) -> bool:
        return len(self.left) != len(self.right) if relation == "=" else len(self.left) > len(self.right)


def ends_of(pattern: Pattern) -> Letters:
    """In their order round the face."""
    first, second = pattern.left[0]
    return tuple(letter for letter in pattern.letters if (letter in first) != (letter in second))


@cache
def _diagrams(ends: Letters) -> list[ChordDiagram]:
    """The first end is joined to another that leaves an even number on each side of their chord."""
    if not ends:
        return [()]
    return [
        ((ends[0], ends[i]), *inside, *outside)
        for i in range(1, len(ends), 2)
        for inside in _diagrams(ends[1:i])
        for outside in _diagrams(ends[i + 1 :])
    ]


def diagrams(ends: Letters) -> list[ChordDiagram]:
    """The ways to join the ends in twos without crossings. An odd number of ends has none."""
    if len(ends) % 2:
        return []
    try:
        return _diagrams(ends)
    finally:
        _diagrams.cache_clear()


def count_diagrams(ends: int) -> int:
    chords, odd_one_out = divmod(ends, 2)
    return 0 if odd_one_out else math.comb(2 * chords, chords) // (chords + 1)


def lengths_by_colour(chords: ChordDiagram, colours: LetterColours) -> tuple[int, ...]:
    return tuple(EVEN if colours[u] == colours[v] else ODD for u, v in chords)


def first_colour(term: Removals, chord: Chord, length: int) -> str | None:
    """The proof's own rule, with the marks as the only vertices: a factor has those that it does not remove."""
    first, second = (set(chord).difference(removed) for removed in term)
    return colour_at_start(*chord, length, first, second)


def admitted_lengths(term: Removals, ends: Letters) -> dict[Chord, int]:
    """For each two ends, the one kind of path between them that the term can colour."""
    return {
        chord: length
        for chord in combinations(ends, 2)
        for length in (ODD, EVEN)
        if first_colour(term, chord, length) is not None
    }


def admissions(
    terms: Sequence[Removals], ends: Letters, colours: LetterColours | None
) -> Iterator[tuple[Shape, list[int]]]:
    """Each possible shape that any of the terms admits, with the places of those that do."""
    lengths_of_term = [admitted_lengths(term, ends) for term in terms] if len(ends) % 2 == 0 else []
    for chords in diagrams(ends):
        terms_by_lengths = defaultdict(list)
        for place, length_of in enumerate(lengths_of_term):
            terms_by_lengths[tuple(map(length_of.__getitem__, chords))].append(place)
        possible = None if colours is None else lengths_by_colour(chords, colours)
        for lengths in sorted(terms_by_lengths):
            if possible in (None, lengths):
                yield Shape(chords, lengths), terms_by_lengths[lengths]


def table(pattern: Pattern, colours: LetterColours | None) -> tuple[ShapeRow, ...]:
    """A row for each shape that some term admits."""
    ends, terms = ends_of(pattern), pattern.left + pattern.right
    if count_diagrams(len(ends)) * max(len(terms), 16) > MAX_PROOF_STEPS:
        raise TooLargeError(
            f"{len(terms):,} terms on {len(ends)} marks are too many to prove. The limit is 1,024 terms on 16 marks,"
            " 308 on 18, 89 on 20, and 25 on 22."
        )
    left_terms = len(pattern.left)
    rows = []
    for shape, places in admissions(terms, ends, colours):
        left = tuple(place for place in places if place < left_terms)
        right = tuple(place - left_terms for place in places if place >= left_terms)
        rows.append(ShapeRow(shape, left, right))
    return tuple(rows)


def good_colourings(pattern: Pattern, rows: Iterable[ShapeRow]) -> Iterator[str]:
    """The colours of the marks under which a claim is true and not vacuous, as texts such as "bwbw".

    Black and white can always be exchanged. The rows are those of its table without colours. A colouring is ruled out
    by the first breaking shape whose lengths fit it. Only the colours of the ends matter, and the other marks are
    called black.
    """
    ends = ends_of(pattern)
    breaking: dict[ChordDiagram, set[tuple[int, ...]]] = defaultdict(set)
    for row in rows:
        if row.breaks(pattern.relation):
            breaking[row.shape.chords].add(row.shape.lengths)
    terms = set(pattern.left + pattern.right)
    for others in product("bw", repeat=max(len(ends) - 1, 0)):
        colours = dict(zip(ends, ("b", *others), strict=False))
        if any(can_have_pairs(term, ends, colours) for term in terms) and not any(
            lengths_by_colour(chords, colours) in lengths for chords, lengths in breaking.items()
        ):
            yield "".join(colours.get(letter, "b") for letter in pattern.letters)


def can_have_pairs(term: Removals, ends: Letters, colours: LetterColours) -> bool:
    """Whether a term admits any shape: both factors must lack the same surplus of black marks over white ones."""
    surplus = 0
    for end in ends:
        sign = +1 if colours[end] == "b" else -1
        surplus += sign if end in term[0] else -sign
    return surplus == 0
