"""A cause of finding nothing: an equation that names a member with a fixed parameter, such as N(n,1) beside N(n,k).

At one size that member looks like a shift, N(n,k-2) say, but at the next size the shift is another. To tell, each name
of a region is read in each way, with some parameters fixed and the others shifted. The readings are then narrowed down
at the other sizes, as shifts are in `other_sizes.py`.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple, TypeAlias

from bijection.recurrence.equations import simplicity
from bijection.recurrence.family import Family, Shift, Size, shifted
from bijection.recurrence.marks_search import Finding, Part
from bijection.recurrence.other_sizes import arrangements

MOST_FIXED = 2  # parameters of one member
MOST_NAMES = 12  # of one region
MOST_TRIES = 1_000  # ways to read all the regions of one finding, which are tried against the counts


class Reading(NamedTuple):
    """A member at the given size, of which the parameters with the `fixed` numbers stay as they are at other sizes."""

    at: Size
    shift: Shift
    fixed: tuple[int, ...]

    def shift_from(self, size: Size) -> Shift:
        return tuple(step + self.at[i] - size[i] if i in self.fixed else step for i, step in enumerate(self.shift))

    def written(self, names: Sequence[str]) -> str:
        texts = [f"{name}{step:+}" if step else name for name, step in zip(names, self.shift, strict=True)]
        for i in self.fixed:
            texts[i] = str(self.at[i] + self.shift[i])
        return f"N({','.join(texts)})"


Readings: TypeAlias = tuple[Reading | None, ...]  # None stands for a region with a single matching


class FixedEquation(NamedTuple):
    """The equation is written without the factors that weights would give it."""

    finding: Finding
    equation: str
    found_at: list[Size]
    counted_at: list[Size]


def with_fixed_parameter(
    family: Family,
    findings: Sequence[Finding],
    search_at: Callable[[Size, set[Shift | None]], list[Finding]],
    sizes_to_search: Sequence[Size],
    sizes_to_count: Sequence[Size],
) -> FixedEquation | None:
    """The first such equation of these findings that is found at all the sizes to search, and fits the counts."""
    candidates = [(finding, tuple(_readings(part, family.at) for part in finding.parts)) for finding in findings]
    for size in sizes_to_search:
        if not candidates:
            break
        shifts = {_shift(reading, size) for _, options in candidates for option in options for reading in option}
        there = search_at(size, shifts)
        narrowed = ((one, fewer) for one, options in candidates for fewer in _narrowed(one, options, there, size))
        candidates = list({(one.marks, options): (one, options) for one, options in narrowed}.values())
    for finding, options in candidates:
        for readings in islice(product(*options), MOST_TRIES):
            left, right = _sides(finding, readings)
            texts = [sorted(_written(term, family.names) for term in side) for side in (left, right)]
            if texts[0] == texts[1] or not any(reading and reading.fixed for reading in readings):
                continue
            totals = {size: (_total(left, size, family), _total(right, size, family)) for size in sizes_to_count}
            counted = {size: sides for size, sides in totals.items() if None not in sides}
            if counted and all(one == other for one, other in counted.values()):
                equation = " = ".join(" + ".join(side) for side in texts)
                return FixedEquation(finding, equation, [family.at, *sorted(sizes_to_search)], sorted(counted))
    return None


def _readings(part: Part, at: Size) -> Readings:
    """Those with the fewest fixed parameters come first."""
    if None in part.names:
        return (None,)
    shifts = sorted(filter(None, part.names), key=simplicity)[:MOST_NAMES]
    ways = [fixed for count in range(MOST_FIXED + 1) for fixed in combinations(range(len(at)), count)]
    return tuple(Reading(at, shift, fixed) for fixed in ways for shift in shifts)


def _shift(reading: Reading | None, size: Size) -> Shift | None:
    return None if reading is None else reading.shift_from(size)


def _narrowed(
    finding: Finding, options: tuple[Readings, ...], there: Iterable[Finding], size: Size
) -> Iterator[tuple[Readings, ...]]:
    """For each finding at another size that has the same form, the readings that name its parts too."""
    shifts = [{reading: _shift(reading, size) for reading in option} for option in options]
    for other in there:
        for parts in arrangements(other, finding):
            fewer = tuple(
                tuple(reading for reading, shift in shift_of.items() if shift in part.names)
                for shift_of, part in zip(shifts, parts, strict=True)
            )
            if all(fewer):
                yield fewer


def _sides(finding: Finding, readings: Readings) -> tuple[list[list[Reading]], list[list[Reading]]]:
    terms = [list(filter(None, readings[i : i + 2])) for i in range(0, len(readings), 2)]
    return terms[: len(finding.left)], terms[len(finding.left) :]


def _written(term: list[Reading], names: Sequence[str]) -> str:
    return " ".join(sorted((reading.written(names) for reading in term), reverse=True)) or "1"


def _total(side: list[list[Reading]], size: Size, family: Family) -> int | None:
    """Without weights. None if the family lacks one of the members."""
    terms = [[shifted(size, reading.shift_from(size)) for reading in term] for term in side]
    if not all(family.has_member(member) for term in terms for member in term):
        return None
    return sum(math.prod(family.count(member) or 0 for member in term) for term in terms)
