"""Drawing a plane graph without marks, from one of the three sources."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from hypothesis import strategies as st

from bijection.fuzzing.draws import draw_order, draw_piece, draw_random, grow
from bijection.fuzzing.edits import (
    FREELY,
    LIGHTLY,
    connect,
    double_wheel,
    fill,
    flip,
    raise_degrees,
    spoil_colours,
    thin,
)
from bijection.fuzzing.growth import Move, make
from bijection.fuzzing.plane import Plane, edge

_SOURCES = st.sampled_from(["growth", "dense", "lattice", "growth", "growth", *["dense"] * 6])


class GraphKind(NamedTuple):
    """What the caller asks of a graph, apart from its size."""

    bipartite: bool | None
    connected: bool
    min_degree: int
    unmatched: bool

    def has_order(self, order: int) -> bool:
        """Whether a graph of this kind can be built on that many vertices."""
        if self.min_degree == 5:
            return order >= 12 and order % 2 == 0
        if self.bipartite and self.min_degree == 3:
            return order >= 8 and order % 2 == 0
        if self.bipartite and self.min_degree == 2:
            return order >= 4
        if self.bipartite is False and order < 3:
            return False
        return order >= [int(self.connected), 2, 3, 4, 6][self.min_degree]


def draw_plane(draw: st.DrawFn, kind: GraphKind, orders: Sequence[int]) -> Plane:
    bipartite = kind.bipartite
    if bipartite is None:
        even_kind = kind._replace(bipartite=True)
        possible = [order for order in orders if kind.min_degree <= 3 and even_kind.has_order(order)]
        bipartite = bool(possible) and draw(st.integers(0, 9)) == 0
        if bipartite:
            orders = possible
    source = draw(_SOURCES)
    random = draw_random(draw)
    if source == "dense" or kind.min_degree > (2 if bipartite else 3):
        plane = filled(draw_order(draw, orders), kind._replace(bipartite=bipartite), random)
        thin(draw, plane, FREELY, orders[0], kind.min_degree)
    elif source == "lattice":
        plane = draw_piece(draw, draw_order(draw, orders), bipartite)
        thin(draw, plane, LIGHTLY, orders[0], kind.min_degree)
    else:
        plane = Plane(bipartite)
        _add_needed_islands(plane, kind, orders[0])
        grow(draw, plane, orders, draw_order(draw, orders), kind.unmatched)
    if kind.connected:
        connect(plane, random)
    raise_degrees(plane, random, kind.min_degree)
    if any(plane.degree(v) < kind.min_degree for v in plane.vertices):  # its faces are too small to take an edge
        plane = filled(plane.order, kind._replace(bipartite=bipartite), random)
    if kind.bipartite is False:
        spoil_colours(plane, random)
    return plane


def filled(order: int, kind: GraphKind, random: Random) -> Plane:
    """A triangulation, or if the kind is bipartite a quadrangulation."""
    bipartite = bool(kind.bipartite)
    if kind.min_degree > (2 if bipartite else 3):
        plane = double_wheel(order, kind.min_degree, bipartite)
    else:
        plane = Plane(bipartite)
        _add_needed_islands(plane, kind, order)
        while plane.order < order:
            single = kind.unmatched or plane.order + 1 == order
            make(plane, Move("point" if single else "island", 0, random.randrange(2)))
        fill(plane, random)
    if kind.unmatched:
        plane.doubled.clear()
    flip(plane, random, random.randrange(2 * order + 1), kind.min_degree)
    return plane


def _add_needed_islands(plane: Plane, kind: GraphKind, least: int) -> None:
    """Edges can be added only if there are enough vertices of both colours."""
    for _ in range(min(least // 2, max(1, kind.min_degree))):
        if kind.connected or kind.min_degree or kind.bipartite is False:
            make(plane, Move("island", 0, 0))


def side_by_side(first: Plane, second: Plane) -> Plane:
    """The first graph, with a copy of the second added to it."""
    new = {v: first.add_path(None, None, [second.colours[v]])[0] for v in second.vertices}
    for v, copy in new.items():
        first.rotation[copy] = [new[w] for w in second.rotation[v]]
    first.doubled.update(edge(new[u], new[v]) for u, v in second.doubled)
    return first
