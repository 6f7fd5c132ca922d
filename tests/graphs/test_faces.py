"""`faces`, as users call it."""

import networkx as nx
import pytest
from hypothesis import given

from bijection import InputError, faces
from bijection.strategies import labels, plane_graphs


def steps(face):
    return list(zip(face, face[1:] + face[:1], strict=True))


@given(plane_graphs(connected=True, allow_unmatchable=True, labels=labels()))
def test_the_faces_are_those_of_the_rotation(graph):
    found = faces(graph)
    assert len(graph) - graph.size() + len(found) == 2
    assert {step for face in found for step in steps(face)} == set(graph.to_directed().edges)
    assert sum(map(len, found)) == 2 * graph.size()
    for face in found:
        for (u, v), (_, w) in steps(steps(face)):
            around = graph.graph["rotation"][v]
            assert around[around.index(u) - 1] == w


@pytest.mark.parametrize("place", [(1, 1), (-1, -1)])
def test_coordinates_say_on_which_side_an_edge_hangs(place):
    """Two triangles share the edge 0–2, and the leaf 4 hangs at 1: into its triangle, or outside."""
    graph = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 4)])
    nx.set_node_attributes(graph, {0: (0, 4), 1: (0, 0), 2: (4, 0), 3: (4, 4), 4: place}, "pos")
    (with_the_leaf,) = [set(face) for face in faces(graph) if 4 in face]
    assert with_the_leaf == ({0, 1, 2, 4} if place == (1, 1) else {0, 1, 2, 3, 4})


def test_a_grid_without_coordinates_has_its_squares():
    assert list(map(len, faces(nx.grid_2d_graph(2, 5)))) == [10, 4, 4, 4, 4]


def test_a_graph_that_is_not_planar():
    with pytest.raises(InputError, match="not planar"):
        faces(nx.complete_graph(5))
