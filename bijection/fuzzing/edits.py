"""Plane graphs with many edges: triangulations, and for bipartite graphs quadrangulations.

A graph is filled with edges until no more fit, and then stirred by flips. A flip deletes a spare edge and draws another
across the face that this leaves. The cost is about quadratic in the number of vertices.
"""

from random import Random
from typing import Any

import networkx as nx

from bijection.fuzzing.plane import Plane, edge
from bijection.fuzzing.repairs import connect
from bijection.graphs.host import Graph


def fill(plane: Plane, random: Random) -> None:
    """Add edges until no more fit. `waiting` holds the vertices that may still get one."""
    connect(plane, random)
    waiting = plane.vertices
    while waiting:
        v = random.choice(waiting)
        corners = plane.corners([v])
        random.shuffle(corners)
        for start in corners:
            ends = plane.across_the_face(start)
            if ends:
                plane.add_path(start, random.choice(ends))
                break
        else:
            waiting.remove(v)


def flip(plane: Plane, random: Random, times: int, min_degree: int = 0) -> None:
    """Try that many flips on a filled graph. None takes a degree below `min_degree`."""
    spare = plane.spare_edges()
    for _ in range(times if spare else 0):
        i = random.randrange(len(spare))
        u, v = spare[i]
        if min(plane.degree(u), plane.degree(v)) <= max(min_degree, 2):
            continue
        old = plane.delete_edge(u, v)
        starts = [corner for corner in plane.face(old[0]) if corner.vertex not in (u, v)]
        chords = [(start, end) for start in starts for end in plane.across_the_face(start)]
        start, end = random.choice(chords) if chords else old
        plane.add_path(start, end)
        spare[i] = edge(start.vertex, end.vertex)


def double_wheel(order: int, min_degree: int, bipartite: bool) -> Plane:
    """A filled graph with a least degree that filling does not promise: 4 or 5, or 3 if it is bipartite.

    Two poles are joined to a belt. For degree 4 that is a cycle, and for degree 5 an antiprism. In the last two cases
    the poles take the vertices of the belt in turn, so the order must be even.
    """
    belt = order - 2
    graph: Graph = nx.circulant_graph(belt, [1, 2] if min_degree == 5 else [1])
    for v in range(belt):
        poles = [belt, belt + 1] if min_degree == 4 else [belt + v % 2]
        graph.add_edges_from((v, pole) for pole in poles)
    embedding: Any = nx.check_planarity(graph)[1]
    plane = Plane(bipartite)
    plane.rotation |= embedding.get_data()
    plane.colours |= {v: (-1) ** v for v in range(belt)} | {belt: -1, belt + 1: 1}
    plane.match([belt, 0, belt + 1, *range(1, belt)])
    return plane
