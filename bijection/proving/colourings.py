"""For a claim that fails on plane graphs in general: the colours of the marks under which it holds."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from bijection.claims.patterns import Letters, Pattern, Removals
from bijection.proving.shapes import Colours, Diagram, Row, ends_of, lengths_by_colour


def good_colourings(pattern: Pattern, rows: Iterable[Row]) -> Iterator[str]:
    """Those under which it is true and not vacuous, as texts such as "bwbw". Black and white can always be exchanged.

    The rows are those of its table without colours. A colouring is ruled out by the first breaking shape whose lengths
    fit it. Only the colours of the ends matter, and the other marks are called black.
    """
    ends = ends_of(pattern)
    breaking: dict[Diagram, set[tuple[int, ...]]] = defaultdict(set)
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


def can_have_pairs(term: Removals, ends: Letters, colours: Colours) -> bool:
    """Whether a term admits any shape: both factors must lack the same surplus of black marks over white ones."""
    surplus = 0
    for end in ends:
        sign = +1 if colours[end] == "b" else -1
        surplus += sign if end in term[0] else -sign
    return surplus == 0
