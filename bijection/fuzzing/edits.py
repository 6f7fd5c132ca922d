"""Adding edges to a plane graph, which keeps what is planted: filling it, and repairing it.

To *fill* it is to add edges until no more fit, which gives a triangulation, or for a bipartite graph a quadrangulation.
Flips then stir it: a flip deletes a spare edge and draws another across the face that this leaves. The cost is about
quadratic in the number of vertices.

To *repair* it is to add the few edges that it needs to be connected, to have a least degree, or to have an odd cycle.
"""

from random import Random
from typing import Any

import networkx as nx

from bijection.fuzzing.plane import Corner, Plane, edge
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


def prism(belt: int, surplus: int) -> Plane:
    """Two cycles of the even length `belt`, one inside the other, with an edge between each vertex and its copy.

    Inside both lie `surplus` more vertices of the colour 1, each of degree 3. Nothing is planted.
    """
    plane = Plane(bipartite=True)
    for v in range(belt):
        plane.rotation[v] = [(v + 1) % belt, belt + v, (v - 1) % belt]
        plane.colours[v] = (-1) ** v
    for v in range(belt):
        plane.rotation[belt + v] = [belt + (v + 1) % belt, belt + (v - 1) % belt, v]
        plane.colours[belt + v] = -plane.colours[v]
    for first in range(0, 4 * surplus, 4):
        [new] = plane.add_path(Corner(belt + first + 2, 1), None, [1])
        plane.join(new, belt + first)
        plane.join(new, belt + (first + 4) % belt)
    return plane


def connect(plane: Plane, random: Random, vertices: list[int] | None = None) -> None:
    """Add edges between components until these vertices, or else all, lie in one."""
    if vertices is None:
        vertices = plane.vertices
    while vertices:
        own = plane.component(vertices[0])
        if own.issuperset(vertices):
            return
        wanted: set[int] = set()
        for v in vertices:
            if v not in own and v not in wanted:
                wanted |= plane.component(v)
        starts = plane.corners(sorted(own))
        random.shuffle(starts)
        for start in starts:
            ends = [end for end in plane.within_reach(start) if end.vertex in wanted]
            if ends:
                plane.add_path(start, random.choice(ends))
                break
        else:  # the colours allow no edge
            return


def raise_degrees(plane: Plane, random: Random, min_degree: int) -> None:
    """Add edges at the vertices of too low a degree, for as long as any fit."""
    for v in plane.vertices:
        while plane.degree(v) < min_degree:
            chords = [(start, end) for start in plane.corners([v]) for end in plane.within_reach(start)]
            if not chords:
                break
            plane.add_path(*random.choice(chords))


def spoil_colours(plane: Plane, random: Random) -> None:
    """Close a triangle, unless there is an odd cycle already."""
    if nx.is_bipartite(plane.graph()) and not _close_a_triangle(plane):
        connect(plane, random)
        _close_a_triangle(plane)


def _close_a_triangle(plane: Plane) -> bool:
    for v in plane.vertices:
        for u in plane.neighbours(v):
            for w in plane.neighbours(v):
                if u < w and plane.join(u, w):
                    return True
    return False
