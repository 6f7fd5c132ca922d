"""Adding the few edges that a drawn graph needs to be connected, to have a least degree, or to have an odd cycle."""

from random import Random

import networkx as nx

from bijection.fuzzing.plane import Plane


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
