"""Listing, counting, ranking and the diagram, each against brute force or the listing."""

from itertools import islice

import networkx as nx
import pytest
from hypothesis import given

from bijection import TooLargeError, matchings
from bijection.dimers import counting
from bijection.dimers.diagram import diagram
from bijection.dimers.obstacles import obstacle
from bijection.dimers.subgraph import Subgraph
from bijection.families import from_plane_partition, grid, hexagon
from bijection.graphs.host import Host
from bijection.strategies import plane_graphs
from tests import naive
from tests.support import any_graphs


@given(any_graphs() | plane_graphs())
def test_listing_and_count_agree_with_brute_force(graph):
    listed, wanted = list(map(naive.plain, matchings(graph))), naive.matchings(graph)
    assert set(listed) == wanted
    assert len(listed) == len(wanted) == Subgraph(Host(graph)).count


@given(any_graphs() | plane_graphs(max_vertices=24))
def test_ranking_and_diagram_follow_the_listing(graph):
    whole = Subgraph(Host(graph))
    listed = list(whole.matchings())
    assert [whole.nth(i) for i in range(len(listed))] == listed
    if listed:
        arcs = diagram(whole.adjacency, whole.mates).arcs

        def paths(node):
            return [{whole.host.edges[edge]} | rest for edge, to in arcs[node] for rest in paths(to)] or [set()]

        assert paths(0) == listed


@pytest.mark.parametrize(("side", "count"), [(2, 2), (4, 36), (6, 6728), (8, 12988816), (10, 258584046368)])
def test_published_counts_of_square_grids(side, count):
    assert Subgraph(Host(grid(side, side))).count == count


@pytest.mark.slow
def test_remembered_endings_lose_nothing():
    whole = Subgraph(Host(grid(6, 8)))
    assert len(set(whole.matchings())) == whole.count == 167089


def test_no_recursion_limit():
    assert len(list(matchings(nx.cycle_graph(6000)))) == Subgraph(Host(nx.cycle_graph(6000))).count == 2


def test_listing_is_lazy_even_for_huge_and_dense_graphs():
    for graph in grid(40, 40), nx.complete_graph(40):
        assert all(nx.is_perfect_matching(graph, m) for m in islice(matchings(graph), 20))


def test_a_far_obstacle_is_no_long_dead_end():
    graph = grid(30, 30)
    graph.remove_nodes_from([(0, 29), (29, 0)])
    assert list(matchings(graph)) == []


def test_the_lower_bound_is_one(monkeypatch):
    monkeypatch.setattr(counting, "BLOCK", 12)
    whole = Subgraph(Host(grid(8, 8)))
    assert 100 < counting.lower_bound(whole.adjacency, whole.mates, 10**9) <= whole.count


def test_too_wide_to_count(monkeypatch):
    monkeypatch.setattr(counting, "MAX_STATES", 50)
    with pytest.raises(TooLargeError, match="not planar"):
        _ = Subgraph(Host(nx.complete_graph(14))).count


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (nx.path_graph(3), "odd number"),
        (nx.empty_graph(2), "0 has no neighbour"),
        (nx.star_graph(3), "3 vertices of one colour and 1"),
        (nx.disjoint_union(nx.path_graph(3), nx.path_graph(3)), "component of 0 has an odd"),
        (nx.Graph([(0, 1), (0, 2), (0, 3), (3, 4), (3, 5)]), "Tutte"),
    ],
)
def test_obstacles(graph, words):
    assert words in obstacle(Subgraph(Host(graph)))


def test_the_lower_bound_finds_the_one_place_where_a_frozen_matching_can_move():
    graph = hexagon(20, 20, 20).graph
    whole, floor = Subgraph(Host(graph)), from_plane_partition([[0] * 20] * 20, 20, 20, 20)
    place = {whole.host.vertices[v]: i for i, v in enumerate(whole.order)}
    mates = dict(sorted((place[u], place[v]) for edge in floor for u, v in (edge, edge[::-1])))
    assert counting.lower_bound(whole.adjacency, list(mates.values()), 10**10) > 10**10


def test_ranking_with_wide_windows(monkeypatch):
    whole = Subgraph(Host(nx.wheel_graph(300)))
    assert [whole.nth(i) for i in (0, 150, 298)] == [list(whole.matchings())[i] for i in (0, 150, 298)]
    monkeypatch.setattr("bijection.dimers.unranking.DENSE", 0)
    whole = Subgraph(Host(nx.triangular_lattice_graph(3, 6)))
    assert list(map(whole.nth, range(whole.count))) == list(whole.matchings()) != []
