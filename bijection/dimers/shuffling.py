"""Uniform random domino tilings of an Aztec diamond, by domino shuffling.

The method is from Elkies, Kuperberg, Larsen and Propp, "Alternating-sign matrices and domino tilings" (1992).
A cell is (row, column), and the diamond's centre is the top left corner of the cell (0, 0).
"""

import math
from random import Random
from typing import TypeAlias

from bijection.dimers.subgraph import Subgraph

Cell: TypeAlias = tuple[int, int]
Step: TypeAlias = tuple[int, int]

NORTH, SOUTH, WEST, EAST = (-1, 0), (1, 0), (0, -1), (0, 1)


def diamond(order: int) -> list[Cell]:
    span = range(-order, order)
    return [(row, column) for row in span for column in span if abs(2 * row + 1) + abs(2 * column + 1) <= 2 * order]


def as_diamond(subgraph: Subgraph) -> tuple[int, dict[Cell, int]] | None:
    """The order and the host's vertex in each cell, if the positions show the subgraph to be a diamond."""
    order, drawing = math.isqrt(len(subgraph.inside) // 2), subgraph.host.drawing
    if not drawing or not order or len(subgraph.inside) != 2 * order * (order + 1):
        return None
    points = {drawing[0][v]: v for v in subgraph.order}
    left, top = min(x for x, _ in points) + order, max(y for _, y in points) - order
    at = {(row, column): points.get((left + column, top - row), -1) for row, column in diamond(order)}
    if -1 in at.values():
        return None
    for (row, column), v in at.items():
        around = {at.get((row + down, column + across)) for down, across in (NORTH, SOUTH, WEST, EAST)}
        if around - {None} != subgraph.inside.intersection(subgraph.host.incident[v]):
            return None
    return order, at


def shuffle(order: int, rng: Random) -> list[tuple[Cell, Cell]]:
    """Grow a tiling order by order: dominoes that face each other vanish, the rest slide, holes are filled."""
    heading: dict[Cell, Step] = {}  # of each domino, by its top left cell
    for size in range(1, order + 1):
        heading = {
            target: step
            for (row, column), step in heading.items()
            if heading.get(target := (row + step[0], column + step[1])) != (-step[0], -step[1])
        }
        covered = {cell for corner, step in heading.items() for cell in _cells(corner, step)}
        for row, column in diamond(size):
            if (row, column) not in covered:  # the top left cell of a hole of 2 × 2
                covered.update([(row, column + 1), (row + 1, column), (row + 1, column + 1)])
                if rng.getrandbits(1):
                    heading[row, column], heading[row + 1, column] = NORTH, SOUTH
                else:
                    heading[row, column], heading[row, column + 1] = WEST, EAST
    return [_cells(corner, step) for corner, step in heading.items()]


def _cells(corner: Cell, step: Step) -> tuple[Cell, Cell]:
    row, column = corner
    return corner, (row, column + 1) if step in (NORTH, SOUTH) else (row + 1, column)
