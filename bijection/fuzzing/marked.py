"""Drawing a plane graph with marks round a face, and with an H planted on them.

The *shape* of an H is which marks its paths join, and whether each path has odd or even length. The shape decides which
terms admit it. So every term gets pairs if every shape is planted.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import cycle, islice, pairwise
from random import Random
from typing import NamedTuple

from hypothesis import strategies as st

from bijection.claims.patterns import marked_identity
from bijection.claims.theorems import THEOREMS
from bijection.condensation.superposition import superimpose
from bijection.dimers.subgraph import Subgraphs
from bijection.fuzzing.draws import draw_order, draw_seed
from bijection.fuzzing.edits import fill, flip, prism
from bijection.fuzzing.growth import Move, grow, link, make, plant
from bijection.fuzzing.lattices import random_piece
from bijection.fuzzing.plane import HUB, Corner, Plane, edge
from bijection.fuzzing.sparse import grow_sparsely
from bijection.fuzzing.thinning import LIGHTLY, RARELY, thin
from bijection.graphs.host import Host

# What is listed more than once is drawn more often.
_SOURCES = ["growth", "dense", "lattice", "sparse"] + ["growth", "lattice", "sparse"] * 2 + ["growth"] * 2
_BIPARTITE_SOURCES = st.sampled_from([*_SOURCES, "growth", "solid", "sparse"])
_GENERAL_SOURCES = st.sampled_from([*_SOURCES, "dense", "dense", "dense"])
_RATES = {"dense": LIGHTLY, "lattice": LIGHTLY, "growth": [RARELY] * 7 + [2]}
_TRIES = 20  # choices of marks on a finished graph

# The two general theorems assume no colours, and start from those of a theorem whose graphs have the same parity.
_COLOURS = {name: theorem.colours for name, theorem in THEOREMS.items() if theorem.colours}
_COLOURS["even"] = _COLOURS["alternating"]
_COLOURS["odd"] = _COLOURS["surplus-one"]


class PlantedPaths(NamedTuple):
    """The shape of the H that is planted. The path between two marks has even length if their colours are equal."""

    colours: tuple[int, ...]
    pairing: tuple[tuple[int, int], ...]

    @property
    def order(self) -> int:
        """The fewest vertices of such an H."""
        return len(self.colours) + sum(self.colours[u] == self.colours[v] for u, v in self.pairing)

    def orders(self, least: int, most: int) -> list[int]:
        """Vertices are added in twos."""
        return [order for order in range(self.order, most + 1, 2) if order >= least]


@cache
def plain_shapes(theorem: str, mark_count: int) -> list[PlantedPaths]:
    """The two shapes that join each mark to a neighbour, the smaller first."""
    colours = tuple(islice(cycle(_COLOURS[theorem]), mark_count))
    shapes = []
    for shift in 0, 1:
        marks = [(i + shift) % mark_count for i in range(mark_count)]
        shapes.append(PlantedPaths(colours, tuple(zip(marks[::2], marks[1::2], strict=False))))
    return sorted(shapes, key=lambda shape: shape.order)


def draw_marked(draw: st.DrawFn, theorem: str, mark_count: int, least: int, most: int) -> tuple[Plane, int]:
    """The graph, and the seed from which it was built."""
    source = draw(_GENERAL_SOURCES if THEOREMS[theorem].colours is None else _BIPARTITE_SOURCES)
    shape = _draw_shape(draw, theorem, mark_count, least, most)
    orders = shape.orders(least, most)
    order = draw_order(draw, orders, power=1 if source == "dense" else 3)
    seed = draw_seed(draw)
    plane = _built(source, theorem, shape, tuple(orders), order, seed).copy()
    thin(draw, plane, Random(seed).choice(_RATES.get(source, [RARELY])), least)
    return plane, seed


@lru_cache(maxsize=16)  # while a failure shrinks, the same graph is thinned in many ways
def _built(source: str, theorem: str, shape: PlantedPaths, orders: tuple[int, ...], order: int, seed: int) -> Plane:
    """A graph from the source. If a short search finds no marks on a finished graph, one is grown instead."""
    random = Random(f"build {seed}")
    if source in ("lattice", "solid") and len(shape.colours) == 4:
        unmarked = _piece(theorem, order, random) if source == "lattice" else _solid(theorem, orders, order)
        if unmarked is not None and _find_marks(unmarked, theorem, random):
            return unmarked
    plane = Plane(bipartite=THEOREMS[theorem].colours is not None)
    paths = plant(plane, shape.colours, shape.pairing)
    if source == "dense":
        while plane.order < order:
            make(plane, Move(random.choice(["island", "island", "lengthen"]), random.randrange(order), 0))
        fill(plane, random)
        flip(plane, random, 4 * order, min_degree=3)
    elif source == "sparse":
        grow_sparsely(plane, random, order)
    else:
        links = random.choice([0, 0, 1, 2, 2, 2])  # the paths stay apart, or form a row, or a ring
        if links > 0:
            for path, following in pairwise(paths + paths[: links - 1]):
                link(plane, path[::-1], following)
        grow(plane, random, orders, order)
    return plane


def _draw_shape(draw: st.DrawFn, theorem: str, mark_count: int, least: int, most: int) -> PlantedPaths:
    """Any shape that the theorem's colours allow and that fits the bounds."""
    plain = draw(st.sampled_from([shape for shape in plain_shapes(theorem, mark_count) if shape.orders(least, most)]))
    pairing = plain.pairing
    if mark_count > 4 and draw(st.booleans()):
        pairing = _draw_pairing(draw, [mark for ends in pairing for mark in ends])
    colours = list(plain.colours)
    if THEOREMS[theorem].colours is None:
        for (u, _), (v, _) in pairwise(pairing):
            if draw(st.booleans()):  # two paths change their parity together, so that the graph keeps its own
                colours[u] = -colours[u]
                colours[v] = -colours[v]
    shape = PlantedPaths(tuple(colours), pairing)
    return shape if shape.orders(least, most) else plain


def _draw_pairing(draw: st.DrawFn, marks: Sequence[int]) -> tuple[tuple[int, int], ...]:
    """A pairing without crossings: the first mark leaves an even number on each side of its path."""
    if not marks:
        return ()
    i = draw(st.sampled_from(range(1, len(marks), 2)))
    return (marks[0], marks[i]), *_draw_pairing(draw, marks[1:i]), *_draw_pairing(draw, marks[i + 1 :])


def _piece(name: str, order: int, random: Random) -> Plane:
    """A piece of a lattice whose colours suit the theorem."""
    theorem = THEOREMS[name]
    plane = random_piece(random, order - 1 if theorem.surplus == 2 else order, theorem.colours is not None)
    if theorem.surplus == 2:  # a piece has a surplus of at most one, so hang another vertex of that colour on it
        outside = max(map(plane.face, plane.corners([0])), key=len)
        plane.add_path(random.choice([corner for corner in outside if plane.colours[corner.vertex] < 0]), None, [1])
    return plane


def _solid(name: str, orders: Sequence[int], order: int) -> Plane | None:
    """A bipartite graph of least degree 3 with a long face, which filling does not give, on about `order` vertices."""
    surplus = THEOREMS[name].surplus
    belts = [belt for belt in range(4 + 2 * surplus, orders[-1], 2) if 2 * belt + surplus in orders]
    if not belts:
        return None
    return prism(min(belts, key=lambda belt: abs(2 * belt + surplus - order)), surplus)


def _find_marks(plane: Plane, name: str, random: Random) -> bool:
    """Search briefly for marks that give the theorem some pair, and plant its H. Returns whether any were found."""
    theorem = THEOREMS[name]
    faces = sorted(map(plane.face, plane.corners(plane.vertices)), key=len)
    face = faces[-1] if random.randrange(4) else random.choice(faces)
    subgraphs = Subgraphs(Host(plane.graph()))
    for _ in range(_TRIES):
        corners = _corners_for_marks(plane, face, theorem.colours, random)
        marks = [corner.vertex for corner in corners]
        if len(set(marks)) < 4:
            continue
        pair = next(iter(marked_identity(subgraphs, marks, theorem.pattern(), name).left), None)
        if pair is None:
            continue
        paths = [subgraphs.host.numbers(path) for path in superimpose(pair).paths]
        on_paths = {v for path in paths for v in path}
        plane.path_edges = {edge(*step) for path in paths for step in pairwise(path)}
        plane.doubled = {(u, v) for u, v in subgraphs.host.numbered_ends(pair.first) if u not in on_paths}
        _tie_to_hub(plane, corners)
        return True
    return False


def _corners_for_marks(plane: Plane, face: list[Corner], colours: Sequence[int] | None, random: Random) -> list[Corner]:
    """Up to four corners in order round the face, with the colours if there are any."""
    start = random.randrange(len(face))
    rest = face[start:] + face[:start]
    found = []
    for i in range(4):
        fitting = [corner for corner in rest if colours is None or plane.colours[corner.vertex] == colours[i]]
        if not fitting:
            break
        share = max(1, len(fitting) // (4 - i))  # which leaves room for the later marks
        found.append(random.choice(fitting[:share]))
        rest = rest[rest.index(found[-1]) + 1 :]
    return found


def _tie_to_hub(plane: Plane, corners: list[Corner]) -> None:
    for corner in corners:
        plane.rotation[corner.vertex].insert(corner.place, HUB)
        plane.rotation[HUB].append(corner.vertex)
