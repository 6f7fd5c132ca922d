"""Growing a plane graph by moves that keep it plane and keep a planted matching.

Every move adds only an edge, or vertices that can be matched among themselves. So a term that has a pair
at the start keeps one. The marks are tied to a hub, which no move touches, so they stay on one face.
The hub is an extra vertex, and is left out of the finished graph.

The graph is kept as a rotation, and new edges are drawn inside one face, so no test of planarity is needed.
Each move traces all the faces again, which is cheap at the sizes that are fuzzed.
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
    """One step of growth. The kinds are:

    chord    an edge across a face
    tail     a path of two new vertices that hangs from a vertex
    ear      a path across a face, through two new vertices
    stretch  two new vertices on an edge
    island   two new vertices, joined only to each other
    square   a cycle of four new vertices, tied to a face by one edge or two

    `here` chooses the corner to start from, and `there` the other end. They are taken modulo the number of legal
    places, so every move can be made.
    """

    kind: str
    here: int
    there: int


class Corner(NamedTuple):
    """A gap in the order round a vertex: where a new edge would go."""

    vertex: int
    place: int


class Growth:
    """A plane graph while it grows.

    `rotation[v]` lists the neighbours of v in order round it. `colours[v]` is 1 or -1, and 0 for the hub.
    If `bipartite`, the moves join only vertices of different colours.
    """

    def __init__(self, bipartite: bool) -> None:
        self.bipartite = bipartite
        self.rotation: Rotation = [[]]
        self.colours = [0]

    @property
    def order(self) -> int:
        return len(self.rotation) - 1

    def plant(self, colours: Sequence[int], shift: int, closed: bool) -> None:
        """Marks 0, 1, 2 ... of these colours round the hub, joined in twos by paths: an H with no cycle.

        The twos begin at mark `shift`. An edge then links each path to the next, and if `closed` the last to the first.
        """
        marks = []
        for i, colour in enumerate(colours):
            marks += self._add_path(Corner(HUB, i), None, [colour])
        marks = marks[shift:] + marks[:shift]
        paths = []
        for u, v in zip(marks[::2], marks[1::2], strict=False):
            inner_colours = [-self.colours[u]] if self.colours[u] == self.colours[v] else []
            start, end = self._possible_edges([u], [v], any_colours=True)[0]
            inner_vertices = self._add_path(start, end, inner_colours)
            paths.append([u, *inner_vertices, v])
        if closed:
            paths += paths[:1]
        for path, following in pairwise(paths):
            self._join_if_possible(path[::-1], following)

    def make(self, move: Move) -> None:
        """Make the move. In an empty graph every move is an island."""
        faces = self._faces()
        corners = sorted(corner for face in faces for corner in face)
        if move.kind == "island" or not corners:
            self._add_path(None, None, [1, -1])
            return
        start = corners[move.here % len(corners)]
        face = next(face for face in faces if start in face)
        end = self._other_end(move, start, face)
        colour = self.colours[start.vertex]
        if move.kind == "chord" and end is not None:
            self._add_path(start, end, [])
        elif move.kind == "tail":
            self._add_path(start, None, [-colour, colour])
        elif move.kind == "ear":
            self._add_path(start, end, [-colour, colour])
        elif move.kind == "stretch":
            self._stretch(start.vertex, move.there)
        elif move.kind == "square":
            if move.there == 0:  # the simplest square hangs by one edge
                end = None
            first, *_, last = self._add_path(start, end, [-colour, colour, -colour, colour])
            self._join_if_possible([first], [last])

    def add_leaf(self) -> None:
        """The one move that leaves a vertex unmatched."""
        if self.order == 0:
            self._add_path(None, None, [1])
        else:
            self._add_path(Corner(vertex=1, place=0), None, [-self.colours[1]])

    def spoil_colours(self) -> None:
        """Close a triangle, unless there is an odd cycle already."""
        graph = self.graph()
        if not nx.is_bipartite(graph):
            return
        # The finished graph has no hub, so its numbers are one less than those here.
        two_apart = ((u + 1, w + 1) for v in graph for u in graph[v] for w in graph[v] if u < w)
        start, end = next(edge for u, w in two_apart for edge in self._possible_edges([u], [w], any_colours=True))
        self._add_path(start, end, [])

    def graph(self) -> Graph:
        """On the vertices 0, 1, 2 ..., the marks first, with its embedding as the attribute `rotation`."""
        rotation = {v - 1: [w - 1 for w in around if w != HUB] for v, around in enumerate(self.rotation) if v != HUB}
        graph: Graph = nx.from_dict_of_lists({v: iter(around) for v, around in rotation.items()})
        graph.graph["rotation"] = rotation
        return graph

    def _faces(self) -> list[list[Corner]]:
        """The corners of each face in order, less those at the hub."""
        return [
            [Corner(v, self.rotation[v].index(u)) for u, v in steps(walk) if v != HUB] for walk in walks(self.rotation)
        ]

    def _other_end(self, move: Move, start: Corner, face: list[Corner]) -> Corner | None:
        """The corner that the move chooses among those that `start` may be joined to, if there are any."""
        i = face.index(start)
        round_the_face = face[i + 1 :] + face[:i]
        ends = [end for end in round_the_face if end.vertex != start.vertex and self._may_join(start, end)]
        if move.kind == "chord":  # it must not double an edge
            ends = [end for end in ends if end.vertex not in self.rotation[start.vertex]]
        return ends[move.there % len(ends)] if ends else None

    def _may_join(self, one: Corner, other: Corner) -> bool:
        return not self.bipartite or self.colours[one.vertex] != self.colours[other.vertex]

    def _possible_edges(self, starts: list[int], ends: list[int], any_colours: bool) -> list[tuple[Corner, Corner]]:
        """The ways to draw a new edge from one of the starts to one of the ends, earlier vertices first."""
        found = [
            (one, other)
            for face in self._faces()
            for one in face
            for other in face
            if one.vertex in starts and other.vertex in ends and other.vertex not in self.rotation[one.vertex]
            if any_colours or self.colours[one.vertex] != self.colours[other.vertex]
        ]
        return sorted(found, key=lambda edge: (starts.index(edge[0].vertex), ends.index(edge[1].vertex)))

    def _join_if_possible(self, starts: list[int], ends: list[int]) -> None:
        """Draw the first possible edge between different colours."""
        edges = self._possible_edges(starts, ends, any_colours=False)
        if edges:
            start, end = edges[0]
            self._add_path(start, end, [])

    def _add_path(self, start: Corner | None, end: Corner | None, colours: list[int]) -> list[int]:
        """Draw a path through new vertices of these colours, and return them.

        It runs from and to corners of one face, where those are given. With no colours it is a single edge.
        """
        new = list(range(len(self.rotation), len(self.rotation) + len(colours)))
        path = list(new)
        if start is not None:
            path.insert(0, start.vertex)
        if end is not None:
            path.append(end.vertex)
        self.colours += colours
        for v in new:
            i = path.index(v)
            self.rotation.append([path[j] for j in (i - 1, i + 1) if 0 <= j < len(path)])
        if start is not None:
            self.rotation[start.vertex].insert(start.place, path[1])
        if end is not None:
            self.rotation[end.vertex].insert(end.place, path[-2])
        return new

    def _stretch(self, u: int, which: int) -> None:
        """Put two new vertices on an edge at u, which lengthens the faces on both its sides."""
        neighbours = [v for v in self.rotation[u] if v != HUB]
        if not neighbours:
            return
        v = neighbours[which % len(neighbours)]
        start = Corner(u, self.rotation[u].index(v))
        end = Corner(v, self.rotation[v].index(u))
        self.rotation[u].remove(v)
        self.rotation[v].remove(u)
        self._add_path(start, end, [-self.colours[u], self.colours[u]])
