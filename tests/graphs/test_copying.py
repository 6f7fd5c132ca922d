"""A graph that is built in one pass is the one that networkx's own methods build."""

import networkx as nx
import pytest

from bijection.graphs.copying import copy_of
from bijection.regions import lozenge_region, q_weighted

GRID = nx.grid_2d_graph(3, 4)
GRAPHS = {
    "empty": nx.Graph(),
    "region": q_weighted(lozenge_region("E NE NW W SW SE", [2, 1, 2] * 2)),
    "loop": nx.Graph([(2, 2), (2, "a"), (0, 2)], name="with a loop"),
    "view": GRID.subgraph(list(GRID)[1:]),
    "multigraph": nx.MultiGraph([(0, 1, {"weight": 2}), (1, 2, {"weight": 3})]),
    "directed": nx.DiGraph([(1, 0, {"weight": 2}), (0, 1, {"colour": "red"}), (2, 1)]),
    "unordered": nx.gnm_random_graph(12, 25, seed=1),
}


def contents(graph):
    """In their order."""
    return graph.graph, list(graph.nodes(data=True)), [(v, list(around.items())) for v, around in graph.adjacency()]


@pytest.mark.parametrize("graph", GRAPHS.values(), ids=GRAPHS)
def test_the_copy_is_that_of_networkx_and_can_be_changed_like_it(graph):
    expected = nx.Graph(**graph.graph)
    expected.add_nodes_from(graph.nodes(data=True))
    expected.add_edges_from(graph.edges(data=True))
    copy = copy_of(graph)
    assert contents(copy) == contents(expected)
    for changed in copy, expected:
        nx.add_cycle(changed, ["new", "newer", *list(graph)[:2]], weight=5)
        changed.remove_nodes_from(list(graph)[-1:])
    assert contents(copy) == contents(expected)


def test_the_ends_of_an_edge_share_its_attributes_but_the_two_graphs_share_none():
    graph = nx.path_graph(2)
    copy = copy_of(graph)
    copy[0][1]["weight"] = copy.nodes[0]["size"] = copy.graph["order"] = 2
    assert copy[1][0] == {"weight": 2}
    assert contents(graph) == contents(nx.path_graph(2))
