"""Step 3 of the proof of Theorem 2.1: trace the path from a, and the other parts of H.

No vertex has more than two single edges, so these form paths and cycles that do not meet. A path ends at two vertices
of degree 1, and in Theorem 2.1 those are the four marks. So there are two paths, and some number k of cycles.

Along a path or a cycle the two matchings take turns, since no vertex has two edges of the same matching. So each
cycle has even length.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from bijection.graphs.host import Host, Matching
from bijection.graphs.labels import Edge, Vertex

Untraced: TypeAlias = dict[Vertex, dict[Vertex, Edge]]  # vertex -> neighbour -> their edge, until it is traced


class Trail(NamedTuple):
    """A path or a cycle of H. One matching has its odd edges, and the other its even edges."""

    vertices: tuple[Vertex, ...]  # in order; a cycle does not repeat its first vertex
    odd_edges: Matching  # the 1st, 3rd, 5th ... edge
    even_edges: Matching  # the 2nd, 4th, 6th ... edge

    @property
    def edges(self) -> frozenset[Edge]:
        return self.odd_edges | self.even_edges


def trace(single: frozenset[Edge], graph: Host) -> tuple[tuple[Trail, ...], tuple[Trail, ...]]:
    """The paths and the cycles that the single edges of H form: step 3 of the proof of Theorem 2.1.

    Follow the path from each end. The edges that are then left form the cycles. Each trail starts as early as it can
    in the order of the graph's vertices, so the result depends on H alone. A fixed edge comes out as a path.
    """
    untraced: Untraced = defaultdict(dict)
    for edge in single:
        u, v = edge
        untraced[u][v] = untraced[v][u] = edge

    paths = []
    ends = [v for v, edges in untraced.items() if len(edges) == 1]
    for end in graph.in_order(ends):
        if end in untraced:  # or else its path was traced from the other end
            (neighbour,) = untraced[end]
            paths.append(follow(end, neighbour, untraced))

    cycles = []
    for start in graph.in_order(untraced):
        if start in untraced:
            neighbour, _ = graph.in_order(untraced[start])
            cycles.append(follow(start, neighbour, untraced))
    return tuple(paths), tuple(cycles)


def follow(start: Vertex, neighbour: Vertex, untraced: Untraced) -> Trail:
    """Walk from the start to its neighbour, and on until the path ends or the cycle closes.

    There is never a choice: a vertex has at most one edge besides the one by which we came. Each vertex that is
    reached is struck from `untraced`.
    """
    vertices = [start]
    edges = [untraced.pop(start)[neighbour]]
    previous, here = start, neighbour
    while here in untraced:  # a cycle comes back to its start, which is struck out
        vertices.append(here)
        onward = untraced.pop(here)
        del onward[previous]
        if not onward:  # the other end of a path
            break
        previous = here
        here, edge = onward.popitem()
        edges.append(edge)
    return Trail(tuple(vertices), frozenset(edges[0::2]), frozenset(edges[1::2]))


def join_opposite_marks(paths: Iterable[Trail], mark_at: Mapping[Vertex, int]) -> bool:
    """Whether one path joins a to c and another b to d. Here, and only here, the proof needs the plane.

    If the marks lie in order round a face, a path from a to c closes, through that face, to a curve with b on one
    side and d on the other. A path from b to d would have to meet it, and the paths of H do not meet. So this never
    happens, and the path from a ends at b or at d. An audit checks that for each H.

    `mark_at` gives 0, 1, 2, 3 for the marks a, b, c, d; with strips, for each vertex of these.
    """
    joined = [{mark_at.get(path.vertices[0]), mark_at.get(path.vertices[-1])} for path in paths]
    return {0, 2} in joined and {1, 3} in joined
