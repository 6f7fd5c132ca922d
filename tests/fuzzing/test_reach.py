"""What 100 examples meet, and the detectors that measure it."""

from collections import Counter

import networkx as nx
import pytest

from bijection.strategies import identities, plane_graph, plane_graphs
from tests.fuzzing.reach import missed
from tests.fuzzing.shapes import rare_shapes

RARE = {
    "a bridge in an inner face",
    "a piece in an inner face",
    "only long faces",
    "an unused edge at least degree 2",
    "least degree 3",
    "the inside of a grid",
}
COMMON = {
    "at most 6 vertices",
    "17 vertices or more",
    "no cycle",
    "bipartite, with a cycle",
    "a face of length 12 or more",
    "two hexagons",
    "a leaf",
    "a vertex of degree 6 or more",
    "a bridge",
    "a cut vertex",
    "no cut vertex",
    "several components",
    "vertices out of order",
}
ODD = {"a face of odd length", "a separating triangle", "a vertex of degree 8 or more"}
MARKED = {
    "an H with a cycle",
    "an H with two cycles",
    "pairs in two terms of a side",
    "marks in different components",
    "marks on an inner face",
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("strategy", "wanted"),
    [
        pytest.param(plane_graphs(), RARE | COMMON | ODD | {"only triangles", "3-connected"}, id="graphs"),
        pytest.param(plane_graphs(bipartite=True), RARE | COMMON | {"only squares"}, id="bipartite"),
        pytest.param(identities(), RARE | COMMON | ODD | MARKED, id="identities"),
        pytest.param(identities("alternating"), RARE | COMMON | MARKED, id="alternating"),
    ],
)
def test_each_feature_is_met_on_nine_seeds_of_ten(strategy, wanted):
    misses = Counter(feature for seed in range(10) for feature in missed(strategy, wanted, seed))
    assert [feature for feature, count in misses.items() if count > 1] == []


@pytest.mark.slow
@pytest.mark.parametrize("theorem", ["adjacent", "surplus-one", "surplus-two", "even", "odd"])
def test_each_theorem_meets_the_rare_features(theorem):
    most_pairs = 800 if theorem == "surplus-two" else None  # with least degree 3 it has at least 729
    assert missed(identities(theorem, max_pairs=most_pairs), RARE, 0) == set()


def shapes_of(graph):
    return {name for name, present in rare_shapes(graph).items() if present}


def embedded(graph):
    return plane_graph(nx.check_planarity(graph)[1].get_data())


def test_the_detectors_know_familiar_graphs():
    assert shapes_of(embedded(nx.cycle_graph(6))) == set()
    assert shapes_of(embedded(nx.grid_2d_graph(3, 4))) == {"the inside of a grid"}
    assert shapes_of(embedded(nx.dodecahedral_graph())) == {"only long faces", "least degree 3"}
    assert shapes_of(embedded(nx.diamond_graph())) == {"an unused edge at least degree 2"}


def test_the_detectors_tell_inside_from_outside():
    def with_a_triangle_hung(around):
        """The triangle 0, 1, 2 has a long path on it, and a second triangle hangs from its vertex 0."""
        path = {v: [v - 1, v + 1] for v in range(3, 9)} | {9: [8]}
        return plane_graph({0: around, 1: [2, 0], 2: [0, 1, 3], **path, 10: [0, 11, 12], 11: [10, 12], 12: [10, 11]})

    hanging = {"a bridge in an inner face", "a piece in an inner face"}
    assert shapes_of(with_a_triangle_hung([1, 10, 2])) == hanging
    assert shapes_of(with_a_triangle_hung([1, 2, 10])) == set()
