"""Step 3 of the proof of Theorem 2.1: trace the path from a, and the other parts of H.

No vertex has more than two single edges, so these form paths and cycles that do not meet. A path ends at two vertices
of degree 1, and in Theorem 2.1 those are the four marks. So there are two paths, and some number k of cycles.

Along a path or a cycle the two matchings take turns, since no vertex has two edges of the same matching. So each
cycle has even length.

The path from a ends at b or at d. Here, and only here, the proof needs the plane. Suppose that it ended at c, so that
the other path joined b to d. Close it to a curve by a line from c back to a through the face on which the marks lie.
That curve has b on one side and d on the other. So the other path would have to meet it, and the paths do not meet.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Edge, Vertex


class Trail(NamedTuple):
    """A path or a cycle of H. One matching has its odd edges, and the other its even edges."""

    vertices: tuple[Vertex, ...]  # in order; a cycle does not repeat its first vertex
    odd_edges: Matching  # the 1st, 3rd, 5th ... edge
    even_edges: Matching  # the 2nd, 4th, 6th ... edge

    @property
    def edges(self) -> frozenset[Edge]:
        return self.odd_edges | self.even_edges


Trails: TypeAlias = tuple[Trail, ...]


@lru_cache(8)  # an audit, a user's map and its inverse often trace the same H in turn
def trace(single: frozenset[Edge], ends: tuple[Vertex, ...], graph: Host) -> tuple[Trails, Trails]:
    """The paths and the cycles that the single edges of H form: step 3 of the proof of Theorem 2.1.

    Follow the path from each of the ends, which are the vertices of degree 1. A fixed edge comes out as a path. The
    edges that are then left form the cycles. Each starts with its earliest edge, so the result depends on H alone.
    """
    untraced = set(single)
    paths = []
    for end in ends:
        for edge in untraced & graph.edges_at[end]:  # one edge, or none if the path was traced from its other end
            vertices, edges = follow(end, edge, untraced, graph)
            paths.append(Trail(tuple(vertices), frozenset(edges[0::2]), frozenset(edges[1::2])))
    cycles = []
    for edge in graph.edges_in_order(untraced):
        if edge in untraced:
            vertices, edges = follow(edge[0], edge, untraced, graph)
            cycles.append(Trail(tuple(vertices[:-1]), frozenset(edges[0::2]), frozenset(edges[1::2])))
    return tuple(paths), tuple(cycles)


def follow(start: Vertex, edge: Edge, untraced: set[Edge], graph: Host) -> tuple[list[Vertex], list[Edge]]:
    """Leave the start by an edge, and walk on until the path ends or the cycle closes. Returns what was passed.

    Each edge is struck from `untraced` as it is passed. So there is never a choice: a vertex has at most one left.
    """
    edges_at = graph.edges_at
    vertices, edges = [start], []
    here, onward = start, {edge}
    while onward:
        untraced -= onward
        edge = onward.pop()
        here = edge[1 - edge.index(here)]  # the other end of the edge
        vertices.append(here)
        edges.append(edge)
        onward = untraced & edges_at[here]
    return vertices, edges


def join_opposite_marks(paths: Iterable[Trail], mark_at: Mapping[Vertex, int]) -> bool:
    """Whether one path joins a to c and another b to d, which step 3 says cannot be. An audit asks this of each H.

    `mark_at` numbers the marks a, b, c, d as 0, 1, 2, 3. In a region with strips, a strip's vertices share its number.
    """
    joined = [{mark_at.get(path.vertices[0]), mark_at.get(path.vertices[-1])} for path in paths]
    return {0, 2} in joined and {1, 3} in joined
