"""Marks that are chosen for the user: a good choice, or every choice."""

import networkx as nx
import pytest
from hypothesis import given

from bijection import TooLargeError, audit, condense
from bijection.claims.choosing_marks import all_marks
from bijection.families import grid
from bijection.graphs.host import Host
from bijection.strategies import plane_graphs


@given(plane_graphs(min_vertices=4, max_vertices=10, bipartite=True))
def test_picked_marks_are_legal_and_give_pairs_if_any_do(graph):
    picked = condense(graph)
    assert condense(graph, picked.marks) == picked
    assert picked.left or not any(condense(graph, marks).left for marks in all_marks(Host(graph), 4))


@pytest.mark.parametrize("shape", [(3, 3), (1, 6), (5, 7), (2, 2), (1, 301)])
def test_other_marks_are_picked_where_the_corners_do_not_serve(shape):
    assert condense(grid(*shape)).left


def with_a_leaf_on_each_vertex(graph):
    graph.add_edges_from([(v, f"leaf {v}") for v in graph])
    return graph


@pytest.mark.parametrize("extra", [[], [(7, "x")], [(7, "x"), (40, "y")]], ids=["perfect", "one over", "two over"])
def test_marks_are_read_off_a_matching_where_guessing_fails(monkeypatch, extra):
    monkeypatch.setattr("bijection.claims.choosing_marks.SEARCH_BUDGET", 0)
    tree = with_a_leaf_on_each_vertex(nx.random_labeled_tree(500, seed=1))
    tree.add_edges_from(extra)
    picked = condense(tree)
    assert audit(picked).verdict == "bijective"
    assert condense(tree, picked.marks) == picked


def test_all_marks():
    assert len(all_marks(Host(grid(4, 4)), 4)) == 495 + 9
    assert len(all_marks(Host(nx.cycle_graph(6)), 4)) == 15
    with pytest.raises(TooLargeError, match="choices"):
        all_marks(Host(nx.cycle_graph(200)), 4)
