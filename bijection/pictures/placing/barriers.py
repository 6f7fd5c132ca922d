"""What tiles cannot show of a region: its holes, and the walls between neighbouring cells that are not joined."""

import cmath
import math
from itertools import pairwise, product
from typing import NamedTuple

from bijection.graphs.crossings import Point
from bijection.pictures.placing.board import Board

_NEAR = 0.1  # of an edge's length. Corners that are closer count as one, since a file may round its coordinates.


class Barriers(NamedTuple):
    holes: list[list[Point]]  # the corners of each
    walls: list[list[Point]]  # the two ends of each


def barriers(board: Board) -> Barriers:
    corners = _Corners()
    cell_on_left: dict[tuple[Point, Point], int] = {}  # of each side, taken in the direction that goes round its cell
    for v, cell in enumerate(board.cells or []):
        outline = [corners.same_as(corner) for corner in (cell if _area(cell) > 0 else cell[::-1])]
        cell_on_left |= dict.fromkeys(pairwise([*outline, outline[0]]), v)
    walls, rim = [], []
    for (start, end), v in cell_on_left.items():
        other = cell_on_left.get((end, start))
        if other is None:
            rim.append((start, end))
        elif v < other and other not in board.host.incident[v]:
            walls.append([start, end])
    # The outline of a hole runs the other way round than that of a cell.
    return Barriers([outline for outline in _outlines(rim) if _area(outline) < 0], walls)


def _outlines(rim: list[tuple[Point, Point]]) -> list[list[Point]]:
    """The closed curves that these sides form. Where two gaps touch at a corner, each keeps its own curve."""
    ends_from: dict[Point, list[Point]] = {}
    for start, end in rim:
        ends_from.setdefault(start, []).append(end)
    unused = set(rim)
    outlines = []
    for side in rim:
        outline = []
        while side in unused:
            unused.remove(side)
            start, end = side
            outline.append(start)
            turns = {onward: _turn(start, end, onward) for onward in ends_from.get(end, [start])}
            side = end, min(turns, key=turns.__getitem__)
        if outline:
            outlines.append(outline)
    return outlines


def _turn(before: Point, at: Point, after: Point) -> float:
    """An angle, which is negative for a turn away from the cell that the first side belongs to."""
    return cmath.phase((complex(*after) - complex(*at)) / (complex(*at) - complex(*before)))


def _area(outline: list[Point]) -> float:
    """With a sign, which says which way round the corners go."""
    return sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise([*outline, outline[0]])) / 2


class _Corners:
    """The corners met so far, each filed under the small square in which it lies."""

    def __init__(self) -> None:
        self._in_square: dict[tuple[int, int], Point] = {}

    def same_as(self, point: Point) -> Point:
        column, row = (math.floor(coordinate / _NEAR) for coordinate in point)
        for square in product(range(column - 1, column + 2), range(row - 1, row + 2)):
            if square in self._in_square:
                return self._in_square[square]
        self._in_square[column, row] = point
        return point
