"""A closed walk in a lattice, given by its sides, and the cells inside it.

A cell is inside if the walk goes round it. Go along a row from the left, adding 1 wherever the walk crosses the row
downward and taking 1 away wherever it crosses upward. That gives the winding number of each cell. A walk may touch
itself or double back, as it does when sides have length 0. It crosses itself if it winds twice round a cell, or round
two cells in opposite senses.

Cost: linear in the length of the walk and the number of cells, apart from sorting.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations, pairwise
from typing import NamedTuple

from bijection.errors import InputError, TooLargeError
from bijection.graphs.host import check_order
from bijection.limits import MAX_VERTICES
from bijection.parameters import whole_number
from bijection.regions.lattices import Cell, Lattice, LatticePoint, Step, moved
from bijection.wording import counted, quoted

MAX_STEPS = 4 * MAX_VERTICES  # no region within the limit has a longer boundary


class BoundarySide(NamedTuple):
    """From `start`, the `steps` are taken `length` times over. A straight side has one step, and a zigzag more."""

    start: LatticePoint
    steps: tuple[Step, ...]
    length: int
    region_on_left: bool = True

    @property
    def end(self) -> LatticePoint:
        corner = self.start
        for step in self.steps:
            corner = moved(corner, step, self.length)
        return corner

    def segments(self) -> Iterator[tuple[LatticePoint, LatticePoint]]:
        corner = self.start
        for step in self.steps * self.length:
            yield corner, moved(corner, step)
            corner = moved(corner, step)

    def cells(self) -> list[Cell]:
        """The cells that border it on the region's side, in order. One in the corner of a stair comes once."""
        if self.region_on_left:
            cells = [_cell_on_left(start, end) for start, end in self.segments()]
        else:
            cells = [_cell_on_left(end, start) for start, end in self.segments()]
        return list(dict.fromkeys(cells))


def boundary(lattice: Lattice, directions: str | Sequence[str], lengths: Iterable[int]) -> list[BoundarySide]:
    """The sides that the user gave, from the point (0, 0). They are known to close, and not to be too long."""
    words, numbers = _paired(directions, lengths)
    sides = _joined([steps_of(lattice, word) for word in words], numbers)
    if sides[-1].end != (0, 0):
        gap = in_words(lattice, sides[-1].end)
        raise InputError(f"the boundary does not close: it ends {gap} from its start. Check the lengths.")
    if sum(len(side.steps) * side.length for side in sides) > MAX_STEPS:
        raise TooLargeError(f"the boundary has more than {MAX_STEPS:,} steps, which is the limit. Take a smaller one.")
    # A stair's corner points away from the inside, so its two steps change places if the walk goes clockwise.
    if _signed_area((side.start, side.end) for side in sides) < 0:
        for i, word in enumerate(words):
            if word.upper() in lattice.staircases:
                sides[i] = sides[i]._replace(steps=sides[i].steps[::-1])
    anticlockwise = _signed_area(segment for side in sides for segment in side.segments()) >= 0
    return [side._replace(region_on_left=anticlockwise) for side in sides]


def enclosed(sides: Sequence[BoundarySide]) -> list[Cell]:
    """The cells inside a closed walk. Too many are refused before they are listed."""
    changes: dict[int, Counter[int]] = defaultdict(Counter)  # row -> column -> how the winding number changes there
    for side in sides:
        for (start_row, start_column), (end_row, end_column) in side.segments():
            if start_row != end_row:
                changes[min(start_row, end_row)][max(start_column, end_column)] += end_row - start_row
    runs: list[tuple[int, range]] = []  # a row, and some columns in it that are inside
    windings = set()
    for row, change_at in changes.items():
        winding = 0
        for column, next_column in pairwise(sorted(change_at)):
            winding += change_at[column]
            if winding != 0:
                windings.add(winding)
                runs.append((row, range(column, next_column)))
    if windings not in (set(), {1}, {-1}):
        raise InputError(f"the boundary crosses itself{_where_it_meets_itself(sides)}. Give the sides in their order.")
    check_order(sum(len(columns) for _, columns in runs))
    return [(row, column) for row, columns in runs for column in columns]


def shifted(sides: Sequence[BoundarySide], shift: Step) -> list[BoundarySide]:
    return [side._replace(start=moved(side.start, shift)) for side in sides]


def centre_of(sides: Sequence[BoundarySide]) -> tuple[Fraction, Fraction]:
    """The mean of the corners. Unlike the centre of mass, it is where the papers put the hole of a cored hexagon."""
    rows, columns = zip(*(side.start for side in sides), strict=True)
    return Fraction(sum(rows), len(sides)), Fraction(sum(columns), len(sides))


def notch(lattice: Lattice, side: BoundarySide, offset: int, size: int) -> list[Cell]:
    """The triangle or square that stands on a straight side, from `offset` steps after its start."""
    compass = list(lattice.steps.values())
    turn = len(compass) // lattice.sides
    if not side.region_on_left:
        turn = -turn
    first = compass.index(side.steps[0])
    steps = [(compass[(first + k * turn) % len(compass)],) for k in range(lattice.sides)]
    return enclosed(shifted(_joined(steps, [size] * lattice.sides), moved(side.start, side.steps[0], offset)))


def steps_of(lattice: Lattice, direction: object) -> tuple[Step, ...]:
    """The steps of one unit of length in a direction such as "E", "NE" or "NE-NW"."""
    word = str(direction).upper()
    parts = lattice.staircases.get(word, word.split("-"))
    if not all(part in lattice.steps for part in parts):
        first, second, *_ = lattice.steps
        advice = f"Choose among {' '.join([*lattice.steps, *lattice.staircases])}, or a zigzag such as {first}-{second}"
        if word in ("N", "S"):
            advice += ". If your region has upright sides, turn it until they are level"
        raise InputError(f"{quoted(direction)} is no direction among {lattice.name}. {advice}.")
    return tuple(lattice.steps[part] for part in parts)


def in_words(lattice: Lattice, shift: Step) -> str:
    """A shift other than 0, as steps in one direction or in two neighbouring ones."""
    for (first, first_step), (second, second_step) in pairwise([*lattice.steps.items(), ("E", lattice.steps["E"])]):
        unit = _cross(first_step, second_step)
        times = {first: _cross(shift, second_step) // unit, second: _cross(first_step, shift) // unit}
        if min(times.values()) >= 0:
            break
    return " and ".join(f"{counted(number, 'step')} {word}" for word, number in times.items() if number > 0)


def _paired(directions: str | Sequence[str], lengths: Iterable[int]) -> tuple[list[str], list[int]]:
    if not isinstance(directions, Iterable) or not isinstance(lengths, Iterable):
        raise InputError('give the directions as a text and the lengths as a list, as in "E NW SW", [2, 2, 2].')
    words = directions.replace(",", " ").split() if isinstance(directions, str) else list(map(str, directions))
    numbers = [whole_number(f"the length of side {i}", length) for i, length in enumerate(lengths, 1)]
    if not words or len(words) != len(numbers):
        given = f"{counted(len(words), 'direction')} and {counted(len(numbers), 'length')}"
        raise InputError(f"the boundary has {given}. Give one of each for every side.")
    for i, (word, length) in enumerate(zip(words, numbers, strict=True), 1):
        if length < 0:
            raise InputError(f"side {i}, going {quoted(word)}, has the length {length}. A length must be 0 or more.")
    return words, numbers


def _joined(steps: Sequence[tuple[Step, ...]], lengths: Sequence[int]) -> list[BoundarySide]:
    """Sides from (0, 0) on, each starting where the one before ends."""
    sides: list[BoundarySide] = []
    for unit, length in zip(steps, lengths, strict=True):
        sides.append(BoundarySide(sides[-1].end if sides else (0, 0), unit, length))
    return sides


def _cell_on_left(start: LatticePoint, end: LatticePoint) -> Cell:
    """The cell to the left of a unit step. The same arithmetic serves both lattices."""
    start_row, start_column = start
    end_row, end_column = end
    if start_row == end_row:
        going_east = end_column > start_column
        return start_row - 1 if going_east else start_row, (start_column + end_column) // 2
    column_to_the_east = max(start_column, end_column)
    if end_row > start_row:
        return start_row, column_to_the_east
    return end_row, column_to_the_east - 1


def _cross(first: Step, second: Step) -> int:
    """Positive if the second lies anticlockwise of the first."""
    return first[0] * second[1] - first[1] * second[0]


def _signed_area(segments: Iterable[tuple[LatticePoint, LatticePoint]]) -> int:
    """A multiple of the area inside a closed walk, positive if it goes anticlockwise."""
    return sum(_cross(start, end) for start, end in segments)


def _where_it_meets_itself(sides: Sequence[BoundarySide]) -> str:
    """Words for the first two sides that share a point and do not follow each other, if there are such."""
    numbers = [i for i, side in enumerate(sides, 1) if side.length > 0]
    consecutive = {*pairwise(numbers), (numbers[0], numbers[-1])}
    sides_at: dict[LatticePoint, set[int]] = defaultdict(set)
    for i in numbers:
        for segment in sides[i - 1].segments():
            for corner in segment:
                sides_at[corner].add(i)
    for meeting in sides_at.values():
        for i, j in combinations(sorted(meeting), 2):
            if (i, j) not in consecutive:
                return f": side {j} meets side {i}"
    return ""
