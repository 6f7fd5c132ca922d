"""The draws that graphs and identities share: which source, how large, and which moves."""

from collections.abc import Sequence
from functools import cache
from itertools import chain
from math import isqrt
from random import Random

from hypothesis import strategies as st

from bijection.fuzzing.growth import Move, make
from bijection.fuzzing.lattices import piece
from bijection.fuzzing.plane import Plane

# What is listed more than once is drawn more often. Each list shrinks towards its first entry.
_KINDS = ["chord", "ear", "square", "tail", "stretch", "island", "lengthen", "ring", "nest", "fan"]
_KINDS += ["chord", "chord", "ear", "square", "square", "square", "nest"]
_UNMATCHED_KINDS = ["leaf", "point", "leaf", "leaf"]
_LAST_CORNER = 1200  # a plane graph has fewer than six corners for each vertex

# Where one choice is as good as another, a seed makes them all. That is faster than a draw for each.
RANDOMS = st.integers(0, 2**16 - 1).map(Random)


def draw_order(draw: st.DrawFn, orders: Sequence[int]) -> int:
    """One of the orders. The larger are likelier, since they have more graphs."""
    return max(draw(st.sampled_from(orders)), draw(st.sampled_from(orders)))


def grow(draw: st.DrawFn, plane: Plane, orders: Sequence[int], unmatched: bool = False) -> None:
    """Make those of the drawn moves that fit, and then add vertices until the graph has one of the orders."""
    most = draw_order(draw, orders)
    for move in chain.from_iterable(draw(_runs(orders[-1], unmatched))):
        if plane.order + move.cost <= most:
            make(plane, move)
    while plane.order not in orders:
        kind = "leaf" if unmatched or plane.order + 1 in orders else "ear"
        make(plane, Move(kind, draw(st.integers(0, _LAST_CORNER)), 0))


@cache
def _runs(most: int, unmatched: bool) -> st.SearchStrategy[list[list[Move]]]:
    """Hypothesis keeps its lists short, so a list of runs of moves makes larger graphs than one list of moves."""
    kinds = st.sampled_from(_KINDS + _UNMATCHED_KINDS if unmatched else _KINDS)
    places = st.integers(0, min(6 * most, _LAST_CORNER))
    moves = st.tuples(kinds, places, places).map(Move._make)
    return st.lists(st.lists(moves, min_size=1, max_size=2 + most // 8), max_size=2 * most)


def draw_piece(draw: st.DrawFn, order: int, bipartite: bool) -> Plane:
    """A piece of a lattice, most often about as wide as it is long."""
    lattices = ["square", "square", "hexagonal"] if bipartite else ["triangular", "square", "hexagonal"]
    side = max(2, isqrt(order))
    width = draw(st.sampled_from([*range(2, side + 2), side, side]))
    return piece(draw(st.sampled_from(lattices)), order, width, bipartite)
