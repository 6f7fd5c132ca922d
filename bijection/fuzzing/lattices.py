"""Pieces of the square, hexagonal and triangular lattices."""

from math import isqrt
from random import Random

from bijection.fuzzing.plane import Plane
from bijection.regions.lattices import SQUARES, Cell, moved


def random_piece(random: Random, order: int, bipartite: bool) -> Plane:
    """A piece of a lattice, most often of the square one, and about as wide as it is long."""
    lattices = ["square"] * 4 + (["hexagonal"] if bipartite else ["hexagonal", "triangular"])
    side = max(2, isqrt(order))
    width = random.choice([*range(2, side + 2), *[side] * 5])
    return piece(random.choice(lattices), order, width, bipartite)


def piece(lattice: str, order: int, width: int, bipartite: bool) -> Plane:
    """The first cells of a strip of the square, hexagonal or triangular lattice, numbered to and fro along its rows.

    That numbering is a path through all the cells, whose every other edge is planted. The cost is linear.
    """
    number = {}
    for v in range(order):
        row, column = divmod(v, width)
        if row % 2:
            column = width - 1 - column
        number[row, column] = v
    plane = Plane(bipartite)
    for cell, v in number.items():
        around = _with_diagonals(cell) if lattice == "triangular" else SQUARES.neighbours(cell)
        plane.rotation[v] = [number[other] for other in around if other in number]
        plane.colours[v] = (-1) ** v
    if lattice == "hexagonal":  # which is the square one less some edges
        for u, v in plane.edges():
            if v > u + 1 and u % 2:
                plane.delete_edge(u, v)
    plane.match(plane.vertices)
    return plane


def _with_diagonals(cell: Cell) -> list[Cell]:
    """The neighbours of a square, clockwise, and two more that make each face a triangle."""
    right, below, left, above = SQUARES.neighbours(cell)
    return [right, moved(cell, (1, 1)), below, left, moved(cell, (-1, -1)), above]
