from itertools import combinations

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from bijection.families import grid
from bijection.graphs.crossings import drawn_rotation
from bijection.graphs.faces import face_walks
from bijection.graphs.host import Host
from bijection.graphs.planarity import is_plane


def touches(points, edges):
    def turn(p, q, r):
        return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])

    segments = [sorted((points[u], points[v])) for u, v in edges]
    return any(p < r < q and turn(p, q, r) == 0 for p, q in segments for r in points) or any(
        turn(*e, f[0]) * turn(*e, f[1]) < 0 and turn(*f, e[0]) * turn(*f, e[1]) < 0
        for e, f in combinations(segments, 2)
    )


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), min_size=2, max_size=8, unique=True), st.data())
def test_the_sweep_finds_exactly_the_crossings(points, data):
    edges = data.draw(st.sets(st.sampled_from(list(combinations(range(len(points)), 2))), max_size=9))
    graph = nx.empty_graph(len(points))
    graph.add_edges_from(edges)
    rotation = drawn_rotation([(x / 2, float(y)) for x, y in points], Host(graph).incident)
    assert (rotation is None) == touches(points, edges)
    assert rotation is None or is_plane(rotation)


def test_positions_fix_the_faces():
    assert list(map(len, face_walks(Host(grid(2, 6))))) == [12, 4, 4, 4, 4, 4]


def test_a_stated_rotation_fixes_the_faces_if_it_is_plane():
    star = nx.star_graph(4)
    star.graph["rotation"] = {0: [1, 3, 2, 4]} | {v: [0] for v in range(1, 5)}
    assert Host(star).rotation[0] == [1, 3, 2, 4]
    torus = nx.complete_graph(4)
    torus.graph["rotation"] = {v: list(torus[v]) for v in torus}
    assert len(face_walks(Host(torus))) == 4


def test_components_share_the_outer_face():
    outer, *inner = face_walks(Host(nx.disjoint_union(nx.cycle_graph(4), nx.cycle_graph(6))))
    assert (len(outer), sorted(map(len, inner))) == (10, [4, 6])
