"""Editing a drawn plane graph while it keeps what is planted: filling it, repairing it, and thinning it.

To *fill* it is to add edges until no more fit, which gives a triangulation, or for a bipartite graph a quadrangulation.
Flips then stir it: a flip deletes a spare edge and draws another across the face that this leaves. The cost is about
quadratic in the number of vertices.

To *repair* it is to add the few edges that it needs to be connected, to have a least degree, or to have an odd cycle.

To *thin* it is to delete edges and vertices. There is a draw for each edge, and its simplest value deletes. So
Hypothesis can shrink a triangulation or a piece of a lattice to the part that a failure needs.
"""

from random import Random
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from bijection.fuzzing.plane import Plane, edge
from bijection.graphs.host import Graph

_RARELY = st.integers(0, 99)
_FEW, _SOME, _MANY = (st.sampled_from(range(odds)) for odds in (8, 5, 3))  # one edge in so many is deleted

LIGHTLY = st.sampled_from([_RARELY, _RARELY, _RARELY, _RARELY, _FEW, _MANY])
FREELY = st.sampled_from([_RARELY, _FEW, _SOME, _SOME, _SOME, _SOME, _MANY, _MANY, _MANY, _RARELY])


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


def thin(
    draw: st.DrawFn, plane: Plane, rates: st.SearchStrategy[st.SearchStrategy[int]], least: int, min_degree: int = 0
) -> None:
    """Delete spare edges at one of the rates, and rarely the ends of a planted edge, down to `least` vertices."""
    keeps = draw(rates)
    for u, v in plane.spare_edges():
        if not draw(keeps) and min(plane.degree(u), plane.degree(v)) > min_degree:
            plane.delete_edge(u, v)
    if min_degree > 1:
        return
    for u, v in sorted(plane.doubled | plane.path_edges):
        if not draw(_RARELY) and plane.order - 2 >= least:
            _delete_ends(plane, u, v)


def _delete_ends(plane: Plane, u: int, v: int) -> None:
    """Delete the two ends of a planted edge. A path through them is closed up, and so keeps its parity."""
    on_a_path = edge(u, v) in plane.path_edges
    if u in plane.marks or v in plane.marks or not (on_a_path or edge(u, v) in plane.doubled):
        return
    before = [w for w in plane.rotation[u] if w != v and (not on_a_path or edge(u, w) in plane.path_edges)]
    after = [w for w in plane.rotation[v] if w != u and (not on_a_path or edge(v, w) in plane.path_edges)]
    if len(before) == len(after) == 1 and plane.may_join(before[0], after[0]):
        plane.add_path(plane.delete_edge(before[0], u)[0], plane.delete_edge(after[0], v)[0])
    if on_a_path:
        plane.path_edges -= {edge(before[0], u), edge(after[0], v)}
        plane.path_edges.add(edge(before[0], after[0]))
    plane.delete_vertex(u)
    plane.delete_vertex(v)
