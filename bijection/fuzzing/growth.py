"""Growing a plane graph by moves that keep it plane and keep a planted matching.

Every move adds only an edge, or vertices that can be matched among themselves. So a term that has a pair
at the start keeps one. The marks are tied to a hub, which no move touches, so they stay on one face.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from bijection.graphs.host import Graph
from bijection.graphs.planarity import Rotation, steps, walks

HUB = 0
COST = {"chord": 0, "tail": 2, "ear": 2, "stretch": 2, "island": 2, "square": 4}  # in new vertices


class Move(NamedTuple):
    """`here` and `there` choose among whatever places are legal, so every move can be made."""

    kind: str
    here: int
    there: int


class Corner(NamedTuple):
    """A gap in the order round a vertex: where a new edge would go."""

    vertex: int
    place: int


class Growth:
    def __init__(self, bipartite: bool) -> None:
        self.bipartite = bipartite
        self.rotation: Rotation = [[]]
        self.colours = [0]

    @property
    def order(self) -> int:
        return len(self.rotation) - 1

    def plant(self, colours: Sequence[int], shift: int, closed: bool) -> None:
        """Marks 0, 1, 2 ... of these colours round the hub, joined in twos by paths: an H with no cycle.

        An edge then links each path to the next, and if `closed` the last to the first.
        """
        marks = [self._path(Corner(HUB, i), None, [colour])[0] for i, colour in enumerate(colours)]
        marks = marks[shift:] + marks[:shift]
        pieces = []
        for u, v in zip(marks[::2], marks[1::2], strict=False):
            between = [-self.colours[u]] * (self.colours[u] == self.colours[v])
            pieces.append([u, *self._path(*self._ways([u], [v], same_colour=True)[0], between), v])
        for piece, following in pairwise(pieces + pieces[:closed]):
            self._chord(self._ways(piece[::-1], following, same_colour=False))

    def make(self, move: Move) -> None:
        faces = self._faces()
        corners = sorted(corner for face in faces for corner in face)
        if move.kind == "island" or not corners:
            self._path(None, None, [1, -1])
            return
        start = corners[move.here % len(corners)]
        colour = self.colours[start.vertex]
        face = next(face for face in faces if start in face)
        at = face.index(start)
        ends = [c for c in face[at + 1 :] + face[:at] if c.vertex != start.vertex and self._may_join(start, c)]
        if move.kind == "chord":
            ends = [end for end in ends if end.vertex not in self.rotation[start.vertex]]
        end = ends[move.there % len(ends)] if ends else None
        if move.kind == "chord" and end:
            self._path(start, end, [])
        elif move.kind in ("ear", "tail"):
            self._path(start, end if move.kind == "ear" else None, [-colour, colour])
        elif move.kind == "stretch":
            self._stretch(start.vertex, move.there)
        elif move.kind == "square":
            first, *_, last = self._path(start, end if move.there else None, [-colour, colour] * 2)
            self._chord(self._ways([first], [last], same_colour=False))

    def add_leaf(self) -> None:
        """The one move that leaves a vertex unmatched."""
        self._path(Corner(1, 0) if self.order else None, None, [-self.colours[1] if self.order else 1])

    def spoil_colours(self) -> None:
        """Close a triangle, unless there is an odd cycle already."""
        if nx.is_bipartite(graph := self.graph()):
            two_apart = ((u + 1, w + 1) for v in graph for u in graph[v] for w in graph[v] if u < w)
            self._chord(next(ways for u, w in two_apart if (ways := self._ways([u], [w], same_colour=True))))

    def graph(self) -> Graph:
        """On the vertices 0, 1, 2 ..., the marks first, with its embedding as the attribute `rotation`."""
        rotation = {v - 1: [w - 1 for w in around if w != HUB] for v, around in enumerate(self.rotation) if v != HUB}
        graph: Graph = nx.from_dict_of_lists({v: iter(around) for v, around in rotation.items()})
        graph.graph["rotation"] = rotation
        return graph

    def _faces(self) -> list[list[Corner]]:
        return [
            [Corner(v, self.rotation[v].index(u)) for u, v in steps(walk) if v != HUB] for walk in walks(self.rotation)
        ]

    def _may_join(self, one: Corner, other: Corner) -> bool:
        return not self.bipartite or self.colours[one.vertex] != self.colours[other.vertex]

    def _ways(self, starts: list[int], ends: list[int], same_colour: bool) -> list[tuple[Corner, Corner]]:
        """The ways to draw a new edge from one of the starts to one of the ends, earlier vertices first."""
        found = [
            (one, other)
            for face in self._faces()
            for one in face
            for other in face
            if one.vertex in starts and other.vertex in ends and other.vertex not in self.rotation[one.vertex]
            if same_colour or self.colours[one.vertex] != self.colours[other.vertex]
        ]
        return sorted(found, key=lambda way: (starts.index(way[0].vertex), ends.index(way[1].vertex)))

    def _chord(self, ways: list[tuple[Corner, Corner]]) -> None:
        if ways:
            self._path(*ways[0], [])

    def _path(self, start: Corner | None, end: Corner | None, colours: list[int]) -> list[int]:
        """Draw a path through new vertices of these colours, from and to corners of one face if given."""
        new = list(range(len(self.rotation), len(self.rotation) + len(colours)))
        line = ([start.vertex] if start else []) + new + ([end.vertex] if end else [])
        self.colours += colours
        self.rotation += [[line[j] for j in (i - 1, i + 1) if 0 <= j < len(line)] for i in map(line.index, new)]
        if start:
            self.rotation[start.vertex].insert(start.place, line[1])
        if end:
            self.rotation[end.vertex].insert(end.place, line[-2])
        return new

    def _stretch(self, u: int, which: int) -> None:
        """Put two new vertices on an edge at u, which lengthens the faces on both its sides."""
        if around := [v for v in self.rotation[u] if v != HUB]:
            v = around[which % len(around)]
            start, end = Corner(u, self.rotation[u].index(v)), Corner(v, self.rotation[v].index(u))
            self.rotation[u].remove(v)
            self.rotation[v].remove(u)
            self._path(start, end, [-self.colours[u], self.colours[u]])
