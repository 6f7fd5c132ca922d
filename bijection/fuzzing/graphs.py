"""Drawing a plane graph without marks, from one of the sources."""

from collections.abc import Sequence
from functools import lru_cache
from random import Random
from typing import NamedTuple

from hypothesis import strategies as st

from bijection.fuzzing.draws import draw_order, draw_seed
from bijection.fuzzing.edits import connect, double_wheel, fill, flip, raise_degrees, spoil_colours
from bijection.fuzzing.growth import Move, grow, make
from bijection.fuzzing.lattices import random_piece
from bijection.fuzzing.plane import Plane, edge
from bijection.fuzzing.sparse import grow_sparsely
from bijection.fuzzing.thinning import FREELY, LIGHTLY, RARELY, thin

# What is listed more than once is drawn more often. The source "solid" is a dense graph of least degree 3.
_SOURCES = st.sampled_from(
    ["growth", "dense", "lattice", "sparse"] * 3 + ["dense"] * 7 + ["sparse"] * 3 + ["solid"] * 2
)
_RATES = {"dense": FREELY, "lattice": LIGHTLY, "growth": [RARELY, 2]}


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
        bipartite = bool(possible) and draw(st.integers(0, 7)) == 0
        if bipartite:
            orders = possible
    source = draw(_SOURCES)
    order = draw_order(draw, orders, power=3 if source in ("lattice", "sparse") else 1)
    seed = draw_seed(draw)
    coloured_kind = kind._replace(bipartite=bipartite)
    if kind.min_degree > (2 if bipartite else 3):  # which no repair could reach
        source = "dense"
    plane = _built(source, coloured_kind, tuple(orders), order, seed).copy()
    random = Random(seed)
    rate = random.choice(_RATES.get(source, [RARELY]))
    thin(draw, plane, rate, orders[0], kind.min_degree if source == "dense" else 0)
    if kind.connected:
        connect(plane, random)
    raise_degrees(plane, random, kind.min_degree)
    is_split = kind.connected and len(plane.component(plane.vertices[0])) < plane.order
    if is_split or any(plane.degree(v) < kind.min_degree for v in plane.vertices):  # faces or colours allow no edge
        plane = filled(plane.order, coloured_kind, random)
    if kind.bipartite is False:
        spoil_colours(plane, random)
    return plane


@lru_cache(maxsize=16)  # while a failure shrinks, the same graph is thinned in many ways
def _built(source: str, kind: GraphKind, orders: tuple[int, ...], order: int, seed: int) -> Plane:
    random = Random(f"build {seed}")
    if source == "solid":
        solid = kind._replace(min_degree=max(3, kind.min_degree))
        return filled(order, solid if solid.has_order(order) else kind, random)
    if source == "dense":
        return filled(order, kind, random)
    if source == "lattice":
        return random_piece(random, order, bool(kind.bipartite))
    plane = Plane(bool(kind.bipartite))
    if source == "sparse":
        grow_sparsely(plane, random, order)
    else:
        grow(plane, random, orders, order, kind.unmatched)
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
