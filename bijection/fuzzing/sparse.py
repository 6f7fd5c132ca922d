"""Plane graphs with few edges: a tree, some edges that close cycles, and a piece that hangs into the shortest face.

Random growth rarely gives such graphs, since a single short cycle or leaf spoils them.
"""

from random import Random

from bijection.fuzzing.edits import connect, raise_degrees
from bijection.fuzzing.growth import Move, make, random_move
from bijection.fuzzing.plane import HUB, Corner, Plane

# The piece is the move that makes it. Its `there` of 0 hangs a cycle by one edge, and makes a ring a hexagon.
_PIECES = [Move(kind, 0, 0) for kind in ["tail", *["square"] * 6, "ring"]]


def grow_sparsely(plane: Plane, random: Random, order: int) -> None:
    """Add vertices up to the order. Either every cycle is long, or else a piece hangs into a face."""
    pieces = [piece for piece in _PIECES if max(plane.order, 4) + piece.cost <= order]
    if not pieces or random.randrange(3) == 0:
        _grow_a_tree(plane, random, order)
        _close_cycles(plane, random, shortest=random.choice([5, 6]), count=random.randint(2, order + 2))
        return
    piece = random.choice(pieces)
    _grow_a_tree(plane, random, order - piece.cost)
    _close_cycles(plane, random, shortest=3, count=random.choice([1, 1, 2]))
    if random.randrange(3):
        raise_degrees(plane, random, 2)
    corners = plane.corners(plane.vertices)
    start = random.choice(_shortest_face(plane))
    make(plane, piece._replace(here=corners.index(start)))


def _grow_a_tree(plane: Plane, random: Random, order: int) -> None:
    while plane.order < order:
        make(plane, random_move(random, ["leaf"] if plane.order + 1 == order else ["stretch", "stretch", "tail"]))
    connect(plane, random)


def _close_cycles(plane: Plane, random: Random, shortest: int, count: int) -> None:
    """Add up to `count` edges, none of which makes a cycle of fewer than `shortest` vertices."""
    for v in random.sample(plane.vertices, plane.order):
        near = {v}
        for _ in range(shortest - 2):
            near |= {w for u in near for w in plane.neighbours(u)}
        chords = [(start, end) for start in plane.corners([v]) for end in plane.across_the_face(start)]
        chords = [(start, end) for start, end in chords if end.vertex not in near]
        if chords:
            plane.add_path(*random.choice(chords))
            count -= 1
        if count == 0:
            return


def _shortest_face(plane: Plane) -> list[Corner]:
    """The face of the marks is taken only if there is no other."""

    def has_the_hub(face: list[Corner]) -> bool:
        return any(plane.rotation[v][place - 1] == HUB for v, place in face if plane.rotation[v])

    return min(map(plane.face, plane.corners(plane.vertices)), key=lambda face: (has_the_hub(face), len(face)))
