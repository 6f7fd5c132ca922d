"""The draws that graphs and identities share: which source, how large, and which moves."""

from collections.abc import Sequence
from functools import cache
from math import isqrt
from random import Random

from hypothesis import strategies as st

from bijection.fuzzing.growth import Move, make
from bijection.fuzzing.plane import Plane
from bijection.regions.lattices import SQUARES, Cell, moved

# What is listed more than once is drawn more often. Each list shrinks towards its first entry.
_KINDS = ["chord", "ear", "square", "tail", "stretch", "island", "lengthen", "ring", "nest", "fan"]


_KINDS += ["chord", "chord", "square", "square", "square", "square", "ring", "ring", "fan"]
_KINDS += ["nest", "nest", "nest", "nest", "square"]
_UNMATCHED_KINDS = ["leaf", "point", "leaf", "leaf"]
_WRAPPINGS = 12


@cache
def _seed_part() -> st.SearchStrategy[object]:
    """A number inside many tuples.

    Most of Hypothesis's examples are an earlier one in which it has chosen a strategy, and copied one of its values
    over another. Each tuple counts as a strategy, so the choice mostly falls on the seed, which gives a new graph.
    """
    part: st.SearchStrategy[object] = st.integers(0, 255)
    for _ in range(_WRAPPINGS):
        part = st.tuples(part)
    return part


def draw_random(draw: st.DrawFn) -> Random:
    """Where one choice is as good as another, a seed makes them all. That is faster than a draw for each."""
    return Random(repr([draw(_seed_part()) for _ in range(4)]))


def draw_order(draw: st.DrawFn, orders: Sequence[int], power: int = 1) -> int:
    """One of the orders. The chance of each grows as this power of its rank, since larger orders have more graphs."""
    repeated = []
    for rank, order in enumerate(orders):
        repeated += [order] * (1 + (7 * rank // len(orders)) ** power)
    return draw(st.sampled_from(repeated))


def grow(draw: st.DrawFn, plane: Plane, orders: Sequence[int], most: int, unmatched: bool = False) -> None:
    """Make those of the drawn moves that fit, and then add vertices until the graph has one of the orders."""
    runs = 2 + orders[-1] // 8  # Hypothesis keeps its lists short, so several are drawn
    moves = [move for _ in range(runs) for move in draw(_moves(orders[-1], unmatched))]
    for move in moves:
        if plane.order + move.cost <= most:
            make(plane, move)
        elif not plane.marks:  # with marks, more edges would mostly multiply the pairs
            make(plane, move._replace(kind="chord"))
    while plane.order not in orders:
        kind = "leaf" if unmatched or plane.order + 1 in orders else "ear"
        make(plane, Move(kind, draw(st.integers(0, 6 * most)), 0))


@cache
def _moves(most: int, unmatched: bool) -> st.SearchStrategy[list[Move]]:
    kinds = st.sampled_from(_KINDS + _UNMATCHED_KINDS if unmatched else _KINDS)
    places = st.integers(0, 6 * most)  # a plane graph has fewer than six corners for each vertex
    return st.lists(st.builds(Move, kinds, places, places))


def draw_piece(draw: st.DrawFn, order: int, bipartite: bool) -> Plane:
    """A piece of a lattice, most often about as wide as it is long."""
    lattices = ["square", "hexagonal", "square", "square"] if bipartite else ["square", "triangular", "hexagonal"]
    side = max(2, isqrt(order))
    width = draw(st.sampled_from([*range(2, side + 2), side, side, side]))
    return piece(draw(st.sampled_from(lattices)), order, width, bipartite)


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
