"""Deleting edges and vertices from a drawn graph, while it keeps what is planted.

There is a draw for each edge, and its simplest value deletes. So Hypothesis can shrink a triangulation or a piece of a
lattice to the part that a failure needs.
"""

from hypothesis import strategies as st

from bijection.fuzzing.plane import Plane, edge

_RARELY = st.integers(0, 99)
_FEW, _SOME, _MANY = (st.sampled_from(range(odds)) for odds in (8, 5, 3))  # one edge in so many is deleted

LIGHTLY = st.sampled_from([_RARELY, _RARELY, _RARELY, _RARELY, _FEW, _MANY])
FREELY = st.sampled_from([_RARELY, _FEW, _SOME, _SOME, _SOME, _SOME, _MANY, _MANY, _MANY, _RARELY])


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
