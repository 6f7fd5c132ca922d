"""Exactly uniform random matchings. Weights play no part in the draw.

A matching is taken from a random place of the listing, except that an Aztec diamond is tiled by domino shuffling.

Shuffling: each domino faces north, south, west or east. Remove every two that face each other, and slide the
others one step the way they face. They then lie in the next larger diamond, and leave holes of 2 × 2 cells. Fill each
hole with two dominoes, level or upright by the toss of a coin. A uniform tiling stays uniform.

Source: Elkies, Kuperberg, Larsen and Propp, "Alternating-sign matrices and domino tilings" (1992).

Cost: n rounds over O(n²) cells for the order n.

A cell is (row, column), and the diamond's centre is the top left corner of the cell (0, 0).
"""

import math
from random import Random
from typing import TypeAlias

from bijection.dimers.subgraph import Subgraph
from bijection.graphs.host import Matching
from bijection.regions.lattices import Cell, Step, diamond_cells
from bijection.regions.recognising import as_diamond

Tiling: TypeAlias = dict[Cell, Step]  # the way that each domino faces, by its top left cell

NORTH, SOUTH, WEST, EAST = (-1, 0), (1, 0), (0, -1), (0, 1)


class RandomMatchings:
    """An Aztec diamond is shuffled. From any other graph, the matching at a random place of the listing is taken."""

    def __init__(self, subgraph: Subgraph) -> None:
        self.subgraph = subgraph
        self.diamond = as_diamond(subgraph.host, subgraph.vertices)
        if self.diamond:
            self.count: int = 2 ** math.comb(self.diamond.order + 1, 2)  # Kuo's Theorem 3.2
        else:
            subgraph.nth(0)  # refuses a graph that is too large, before the count would take long over it
            self.count = subgraph.count

    def draw(self, rng: Random) -> Matching:
        if not self.diamond:
            return self.subgraph.nth(rng.randrange(self.count))
        vertex_in = self.diamond.vertex_in
        dominoes = shuffle(self.diamond.order, rng)
        return self.subgraph.host.edge_set((vertex_in[one], vertex_in[other]) for one, other in dominoes)


def shuffle(order: int, rng: Random) -> list[tuple[Cell, Cell]]:
    """The dominoes of a uniform random tiling, grown from the empty diamond order by order."""
    tiling: Tiling = {}
    for size in range(1, order + 1):
        tiling = _slide(tiling)
        _fill_holes(tiling, size, rng)
    return [_cells(corner, step) for corner, step in tiling.items()]


def _slide(tiling: Tiling) -> Tiling:
    moved = {}
    for (row, column), (down, across) in tiling.items():
        ahead = row + down, column + across
        if tiling.get(ahead) != (-down, -across):  # two that face each other vanish
            moved[ahead] = down, across
    return moved


def _fill_holes(tiling: Tiling, order: int, rng: Random) -> None:
    covered = {cell for corner, step in tiling.items() for cell in _cells(corner, step)}
    for row, column in diamond_cells(order):
        if (row, column) not in covered:  # the top left cell of a hole
            covered.update([(row, column + 1), (row + 1, column), (row + 1, column + 1)])
            if rng.getrandbits(1):
                tiling[row, column], tiling[row + 1, column] = NORTH, SOUTH
            else:
                tiling[row, column], tiling[row, column + 1] = WEST, EAST


def _cells(corner: Cell, step: Step) -> tuple[Cell, Cell]:
    row, column = corner
    return corner, (row, column + 1) if step in (NORTH, SOUTH) else (row + 1, column)
