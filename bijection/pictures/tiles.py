"""The colours of dominoes, lozenges and diabolos."""

import cmath
import math

from bijection.graphs.crossings import Point
from bijection.pictures.output.scene import BLUE, GREY, INK, ORANGE, PALE, Line
from bijection.pictures.placing.board import Board

# Yellow, red, green and blue, by the way from a domino's even square to its odd one. Their lightness differs too.
DOMINO_COLOURS = ("F2D45C", "D9574A", "6DBE8B", "3F78BF")

# The fill of any other tile, by the colour of its matching and then by its direction.
TINTS = {
    BLUE: ["E3F0F9", "9CCAE9", "4F9ACD"],
    ORANGE: ["FCEADB", "F3B88A", "E08540"],
}


def tile(board: Board, u: int, v: int, colour: str, outlined: bool) -> Line:
    """The tile of an edge of the blue or the orange matching, or a grey one."""
    outline = board.tile(u, v)
    if colour == GREY:
        return Line(outline, GREY, 0.035, fill=PALE)
    if board.cells and len(board.cells[u]) == len(board.cells[v]) == 4:
        fill = DOMINO_COLOURS[_heading(board, board.cells[u], u, v)]
    else:
        fill = TINTS[colour][board.direction(u, v)]
    return Line(outline, INK if outlined else fill, 0.035, fill=fill)


def _heading(board: Board, square: list[Point], u: int, v: int) -> int:
    """In quarter turns, the way from the even square of a domino to the odd one. The square gives the grid's tilt.

    Each frozen corner of an Aztec diamond is filled with dominoes of one heading.
    """
    side = complex(*square[1]) - complex(*square[0])
    side = max((side * turn for turn in (1, 1j, -1, -1j)), key=lambda turned: round(turned.real, 6))
    start = (complex(*board.points[u]) - complex(*board.points[0])) / side
    step = (complex(*board.points[v]) - complex(*board.points[u])) / side
    if (round(start.real) + round(start.imag)) % 2:
        step = -step
    return round(cmath.phase(step) / (math.pi / 2)) % 4
