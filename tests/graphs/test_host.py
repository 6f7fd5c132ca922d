import networkx as nx
import pytest

from bijection import InputError, TooLargeError
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import VertexFinder, distinct_names


def test_names_are_distinct_and_harmless():
    names = distinct_names([1, "1", "'1'", (1,), "", "\x1b[2J", frozenset("ba")])
    assert len(set(names)) == 7
    assert all(name and name.isprintable() for name in names)
    assert names[-1] == "{a,b}"


def test_finding_a_vertex():
    graph = nx.path_graph(["(1, 2)", "[1,2]", "-1_1", 7])
    graph.nodes[7]["label"] = "north"
    assert [VertexFinder(graph).find(text) for text in ("[1,2]", " -1_1", "7", "north")] == ["[1,2]", "-1_1", 7, 7]
    with pytest.raises(InputError, match="could be any"):
        VertexFinder(graph).find("1,2")


def test_directions_and_loops_are_dropped():
    assert Host(nx.MultiDiGraph([(0, 1), (1, 0), (1, 1)])).edges == ((0, 1),)


@pytest.mark.parametrize(
    ("graph", "error", "words"),
    [
        (nx.MultiGraph([(0, 1), (1, 0)]), InputError, "parallel"),
        (nx.DiGraph([(0, 1, {"weight": 2}), (1, 0, {"weight": 3})]), InputError, "parallel"),
        (nx.Graph([(0, 1, {"weight": "heavy"})]), InputError, "edge 0 – 1"),
        ([(0, 1)], InputError, "networkx graph"),
        (nx.empty_graph(100_001), TooLargeError, "100,000 vertices"),
    ],
)
def test_refused_graphs(graph, error, words):
    with pytest.raises(error, match=words):
        Host(graph)
