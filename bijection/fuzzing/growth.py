"""Growing a plane graph by moves that keep it plane and keep what is planted.

A move adds only edges, or vertices that are matched among themselves. So a term that has a pair at the start keeps one.
Islands and chords alone reach every plane graph with a perfect matching: lay down the matching, and then add the other
edges one at a time. The other moves make likely what would be rare.
"""

from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from bijection.fuzzing.plane import HUB, Corner, Plane, edge

# What is listed more than once is made more often.
_KINDS = ["ear", "tail", "stretch", "island", "lengthen"]
_KINDS += ["chord", "fan", "ring"] * 3 + ["nest"] * 5 + ["square"] * 6
_UNMATCHED_KINDS = ["leaf", "leaf", "leaf", "point"]


class Move(NamedTuple):
    """One step of growth. The kinds are:

    chord     an edge across a face, or to another component
    fan       edges from one vertex to all that it can reach across a face
    tail      a path of two new vertices that hangs from a vertex
    ear       a path across a face, through two new vertices
    stretch   two new vertices on an edge
    lengthen  two to eight new vertices on a path of the planted H
    island    two new vertices, joined only to each other
    square    a cycle of four new vertices, tied to a face by one edge or two
    ring      the same with six to twelve
    nest      a square with another inside it
    leaf      one new vertex, unmatched, that hangs from a vertex
    point     one new vertex, unmatched and isolated

    `here` chooses the corner to start from, and `there` the other end or the size. They are taken modulo the number of
    legal choices, so every move can be made.
    """

    kind: str
    here: int
    there: int

    @property
    def cost(self) -> int:
        """The number of new vertices."""
        if self.kind == "ring":
            return [6, 8, 10, 12, 10][self.there % 5]
        if self.kind == "lengthen":
            return 2 + 2 * (self.there % 4)
        return {"chord": 0, "fan": 0, "leaf": 1, "point": 1, "square": 4, "nest": 8}.get(self.kind, 2)


def plant(plane: Plane, colours: Sequence[int], pairing: Sequence[tuple[int, int]]) -> list[list[int]]:
    """Put marks of these colours round the hub, join them in twos by shortest paths, and return those paths."""
    for i, colour in enumerate(colours):
        plane.add_path(Corner(HUB, i), None, [colour])
    paths = []
    for u, v in pairing:
        plane.join(u, v)
        inner = []
        if colours[u] == colours[v]:
            inner = plane.add_path(*plane.delete_edge(u, v), [-colours[u]])
        paths.append([u, *inner, v])
        plane.path_edges.update(edge(*step) for step in pairwise(paths[-1]))
    return paths


def link(plane: Plane, starts: list[int], ends: list[int]) -> None:
    """Draw the first possible edge between different colours, from one of the starts to one of the ends."""
    for u in starts:
        for v in ends:
            if plane.colours[u] != plane.colours[v] and plane.may_join(u, v) and plane.join(u, v):
                return


def grow(plane: Plane, random: Random, orders: Sequence[int], most: int, unmatched: bool = False) -> None:
    """Make random moves, up to `most` vertices, and then add vertices until the graph has one of the orders."""
    largest = orders[-1]
    for _ in range(round(random.triangular(0, 3 * largest, largest / 2))):
        move = random_move(random, _KINDS + _UNMATCHED_KINDS if unmatched else _KINDS)
        if plane.order + move.cost <= most:
            make(plane, move)
        elif not plane.marks:  # with marks, more edges would mostly multiply the pairs
            make(plane, move._replace(kind="chord"))
    while plane.order not in orders:
        make(plane, random_move(random, ["leaf" if unmatched or plane.order + 1 in orders else "ear"]))


def random_move(random: Random, kinds: Sequence[str]) -> Move:
    return Move(random.choice(kinds), random.getrandbits(16), random.getrandbits(16))


def make(plane: Plane, move: Move) -> None:
    """Make the move. In an empty graph it makes a path of its new vertices."""
    corners = plane.corners(plane.vertices)
    if move.kind in ("island", "point") or not corners:
        plane.match(plane.add_path(None, None, _alternating((-1) ** move.there, move.cost)))
        return
    start = corners[move.here % len(corners)]
    colours = _alternating(-plane.colours[start.vertex], move.cost)
    if move.kind == "chord":
        ends = plane.within_reach(start)
        if ends:
            plane.add_path(start, ends[move.there % len(ends)])
    elif move.kind == "fan":
        _fan(plane, start.vertex, 2 + move.there % 12)
    elif move.kind == "ear":
        plane.match(plane.add_path(start, _other_end(plane, start, move.there), colours))
    elif move.kind in ("square", "ring"):
        _cycle(plane, start, move.there, move.cost)
    elif move.kind == "nest":
        inside = _cycle(plane, start, move.there, 4)
        _cycle(plane, inside, move.there, 4)
    elif move.kind == "lengthen" and plane.path_edges:
        u, v = sorted(plane.path_edges)[move.here % len(plane.path_edges)]
        _stretch(plane, u, v, move.cost)
    elif move.kind in ("stretch", "lengthen") and plane.degree(start.vertex) > 0:
        neighbours = plane.neighbours(start.vertex)
        _stretch(plane, start.vertex, neighbours[move.there % len(neighbours)], move.cost)
    else:
        plane.match(plane.add_path(start, None, colours))


def _alternating(first: int, length: int) -> list[int]:
    return [first * (-1) ** i for i in range(length)]


def _other_end(plane: Plane, start: Corner, choice: int) -> Corner | None:
    """Where a path through an even number of new vertices may end."""
    ends = [end for end in plane.face(start) if end.vertex != start.vertex]
    if plane.bipartite:
        ends = [end for end in ends if plane.colours[end.vertex] != plane.colours[start.vertex]]
    return ends[choice % len(ends)] if ends else None


def _fan(plane: Plane, v: int, most: int) -> None:
    for _ in range(most):
        chords = ((start, end) for start in plane.corners([v]) for end in plane.across_the_face(start))
        chord = next(chords, None)
        if chord is None:
            return
        plane.add_path(*chord)


def _cycle(plane: Plane, start: Corner, choice: int, length: int) -> Corner:
    """Returns a corner inside the new cycle. One cycle in seven hangs by a single edge."""
    end = _other_end(plane, start, choice) if choice % 7 else None
    new = plane.add_path(start, end, _alternating(-plane.colours[start.vertex], length))
    plane.match(new)
    plane.join(new[0], new[-1])
    return min(plane.corners([new[1]]), key=lambda corner: len(plane.face(corner)))


def _stretch(plane: Plane, u: int, v: int, length: int) -> None:
    new = plane.add_path(*plane.delete_edge(u, v), _alternating(-plane.colours[u], length))
    if edge(u, v) in plane.path_edges:
        plane.path_edges.remove(edge(u, v))
        plane.path_edges.update(edge(*step) for step in pairwise([u, *new, v]))
    elif edge(u, v) in plane.doubled:
        plane.doubled.remove(edge(u, v))
        plane.match([u, *new, v])
    else:
        plane.match(new)
