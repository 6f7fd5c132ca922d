"""Deleting edges and vertices from a plane graph, while it keeps a matching or an H.

A number is drawn for each part that could go, and its simplest value deletes. So Hypothesis shrinks a graph from any
source to the part that a failure needs.
"""

from hypothesis import strategies as st

from bijection.fuzzing.draws import draw_bytes
from bijection.fuzzing.plane import Ends, Plane, edge

# A graph is thinned at one of these rates: one spare edge in so many is deleted.
RARELY = 256
LIGHTLY = [RARELY] * 4 + [8, 3]
FREELY = [RARELY] * 2 + [8] + [5] * 4 + [3] * 3


def thin(draw: st.DrawFn, plane: Plane, rate: int, least: int, min_degree: int = 0) -> None:
    """Delete spare edges at this rate, and rarely vertices, down to `least` of them."""
    planted = sorted(plane.doubled | plane.path_edges)
    unmatched = sorted(set(plane.vertices).difference(plane.marks, *planted))
    spare = plane.spare_edges()
    parts: list[Ends | int] = [*planted, *unmatched, *spare]
    number = dict(zip(parts, draw_bytes(draw, len(parts)), strict=True))
    for u, v in spare:
        if number[u, v] % rate == 0 and min(plane.degree(u), plane.degree(v)) > min_degree:
            plane.delete_edge(u, v)
    if min_degree > 1:
        return
    for u, v in planted:
        if number[u, v] % RARELY == 0 and plane.order - 2 >= least:
            _remove_ends(plane, u, v)
    for v in unmatched:
        if number[v] % RARELY == 0 and plane.order - 1 >= least:
            plane.delete_vertex(v)


def _remove_ends(plane: Plane, u: int, v: int) -> None:
    """Remove the two ends of a planted edge. A path or cycle through them is closed up, and so keeps its parity."""
    on_a_path = edge(u, v) in plane.path_edges
    if u in plane.marks or v in plane.marks or not (on_a_path or edge(u, v) in plane.doubled):
        return
    u, v = sorted([u, v], key=plane.degree, reverse=True)  # the edges at u are kept, and those at v are lost
    before = [w for w in plane.rotation[u] if w != v and (not on_a_path or edge(u, w) in plane.path_edges)]
    after = [w for w in plane.rotation[v] if w != u and (not on_a_path or edge(v, w) in plane.path_edges)]
    if not after:
        plane.delete_vertex(u)
        plane.delete_vertex(v)
        return
    for w in plane.neighbours(v):
        if w not in (u, after[0]):
            plane.delete_edge(v, w)
    plane.contract(v, after[0])
    plane.contract(u, after[0])
    plane.doubled.discard(edge(u, v))
    if on_a_path:
        plane.path_edges -= {edge(before[0], u), edge(u, v), edge(v, after[0])}
        plane.path_edges.add(edge(before[0], after[0]))
