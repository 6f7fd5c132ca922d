"""A plane graph that can be changed edge by edge, with some edges planted so that it keeps a matching or a pair.

The graph is kept as a rotation. A new edge goes across one face or between two components, so no test of planarity is
needed. The marks are tied to a hub, an extra vertex that no change touches, so they stay in order round one face.

Cost: a change traces one face, or at most one component.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import networkx as nx

from bijection.graphs.host import Graph

HUB = -1
Ends: TypeAlias = tuple[int, int]


def edge(u: int, v: int) -> Ends:
    return min(u, v), max(u, v)


class Corner(NamedTuple):
    """A gap in the order round a vertex, just before the neighbour at `place`: where a new edge would go."""

    vertex: int
    place: int


class Plane:
    """`rotation[v]` lists the neighbours of v in order round it, and `colours[v]` is 1 or -1.

    `path_edges` and `doubled` are the planted edges. They make up an H without cycles, which without marks is a
    matching. All other edges are spare. If `bipartite`, a new edge joins only vertices of different colours.
    """

    def __init__(self, bipartite: bool) -> None:
        self.bipartite = bipartite
        self.rotation: dict[int, list[int]] = {HUB: []}
        self.colours = {HUB: 0}
        self.path_edges: set[Ends] = set()
        self.doubled: set[Ends] = set()

    def copy(self) -> "Plane":
        copy = Plane(self.bipartite)
        copy.rotation = {v: list(around) for v, around in self.rotation.items()}
        copy.colours = dict(self.colours)
        copy.path_edges = set(self.path_edges)
        copy.doubled = set(self.doubled)
        return copy

    @property
    def vertices(self) -> list[int]:
        return [v for v in self.rotation if v != HUB]

    @property
    def order(self) -> int:
        return len(self.rotation) - 1

    @property
    def marks(self) -> list[int]:
        return self.rotation[HUB]

    def neighbours(self, v: int) -> list[int]:
        return [w for w in self.rotation[v] if w != HUB]

    def degree(self, v: int) -> int:
        return len(self.neighbours(v))

    def edges(self) -> list[Ends]:
        return [(u, v) for u in self.vertices for v in self.rotation[u] if u < v]

    def spare_edges(self) -> list[Ends]:
        return [ends for ends in self.edges() if ends not in self.path_edges and ends not in self.doubled]

    def graph(self) -> Graph:
        graph: Graph = nx.empty_graph(self.vertices)
        graph.add_edges_from(self.edges())
        return graph

    def corners(self, vertices: Iterable[int]) -> list[Corner]:
        """An isolated vertex has one corner."""
        return [Corner(v, place) for v in vertices for place in range(max(1, len(self.rotation[v])))]

    def face(self, start: Corner) -> list[Corner]:
        """The corners of a face in order from this one, less those at the hub."""
        if not self.rotation[start.vertex]:
            return [start]
        start = Corner(start.vertex, start.place % len(self.rotation[start.vertex]))
        found = []
        corner = start
        while True:
            if corner.vertex != HUB:
                found.append(corner)
            following = self.rotation[corner.vertex][corner.place - 1]
            corner = Corner(following, self.rotation[following].index(corner.vertex))
            if corner == start:
                return found

    def component(self, v: int, through_hub: bool = False) -> set[int]:
        seen = {v}
        waiting = [v]
        while waiting:
            for w in self.rotation[waiting.pop()]:
                if w not in seen and (through_hub or w != HUB):
                    seen.add(w)
                    waiting.append(w)
        return seen

    def may_join(self, u: int, v: int) -> bool:
        if self.bipartite and self.colours[u] == self.colours[v]:
            return False
        return u != v and v not in self.rotation[u]

    def across_the_face(self, start: Corner) -> list[Corner]:
        """The corners of its own face that a corner may be joined to."""
        return [end for end in self.face(start) if self.may_join(start.vertex, end.vertex)]

    def within_reach(self, start: Corner) -> list[Corner]:
        """Those, and the corners of other components, which can be drawn inside that face."""
        own = self.component(start.vertex, through_hub=True)
        others = [v for v in self.vertices if v not in own and self.may_join(start.vertex, v)]
        return self.across_the_face(start) + self.corners(others)

    def add_path(self, start: Corner | None, end: Corner | None, colours: Iterable[int] = ()) -> list[int]:
        """Draw a path through new vertices of these colours, and return them.

        It runs from and to the corners, where those are given. With no colours it is a single edge.
        """
        new = []
        for colour in colours:
            new.append(len(self.colours) - 1)  # a deleted vertex keeps its colour, so no number is used twice
            self.colours[new[-1]] = colour
            self.rotation[new[-1]] = []
        for u, v in pairwise(new):
            self.rotation[u].append(v)
            self.rotation[v].append(u)
        if start is not None and end is not None and not new:
            self.rotation[start.vertex].insert(start.place, end.vertex)
            self.rotation[end.vertex].insert(end.place, start.vertex)
            return new
        if start is not None:
            self.rotation[start.vertex].insert(start.place, new[0])
            self.rotation[new[0]].insert(0, start.vertex)
        if end is not None:
            self.rotation[end.vertex].insert(end.place, new[-1])
            self.rotation[new[-1]].append(end.vertex)
        return new

    def join(self, u: int, v: int) -> bool:
        """Draw an edge across a face that has both vertices, whatever their colours, if there is such a face."""
        for start in self.corners([u]):
            for end in self.face(start):
                if end.vertex == v:
                    self.add_path(start, end)
                    return True
        return False

    def match(self, path: list[int]) -> None:
        """Plant every other edge of the path."""
        self.doubled.update(map(edge, path[::2], path[1::2]))

    def delete_edge(self, u: int, v: int) -> tuple[Corner, Corner]:
        """Returns the corners at which it could be drawn again."""
        corners = Corner(u, self.rotation[u].index(v)), Corner(v, self.rotation[v].index(u))
        self.rotation[u].remove(v)
        self.rotation[v].remove(u)
        return corners

    def contract(self, v: int, into: int) -> None:
        """Merge a vertex into its neighbour, which takes over the edges that it lacks. Nothing planted is changed."""
        for w in self.neighbours(v):
            if w in self.rotation[into]:
                self.delete_edge(v, w)
        around = self.rotation.pop(v)
        place = around.index(into)
        others = around[place + 1 :] + around[:place]
        place = self.rotation[into].index(v)
        self.rotation[into][place : place + 1] = others
        for w in others:
            self.rotation[w][self.rotation[w].index(v)] = into

    def delete_vertex(self, v: int) -> None:
        for w in self.rotation.pop(v):
            self.rotation[w].remove(v)
            self.path_edges.discard(edge(v, w))
            self.doubled.discard(edge(v, w))
