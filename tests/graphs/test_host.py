from fractions import Fraction

import flint
import networkx as nx
import pytest
import sympy

from bijection import InputError, TooLargeError
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import VertexFinder, distinct_names
from bijection.weights.reading import exact, written
from bijection.weights.rings import in_one_ring


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.1, "1/10"),
        ("1e-3", "1/1000"),
        ("−2/4", "-1/2"),
        (Fraction(6, 3), "2"),
        ("1/2*x1 + 0.25", "1/2*x1 + 1/4"),
        ("(1+1)^3", "8"),
        (flint.fmpz_poly([1, -1, 2]), "2*x^2 - x + 1"),
        (flint.fmpq(1, 3), "1/3"),
        ((1 + sympy.Symbol("alpha")) ** 2 / 2, "1/2*alpha^2 + alpha + 1/2"),
        (sympy.Poly(sympy.Symbol("q") + 1), "q + 1"),
    ],
)
def test_weights_are_exact(value, text):
    assert written(exact(value)) == text


@pytest.mark.parametrize(
    "value",
    [
        *[None, True, float("nan"), float("inf"), 1j, "", "heavy", "1/0", "q/0", "1/(1+q)", "0^-1", "2q", "0x10"],
        *["1e999999999", "(x+y+z)^9999", "(9^9999)^9999", "-" * 3000 + "1", "print(1)", "1if x else 2"],
    ],
)
def test_bad_weights_are_refused(value):
    with pytest.raises(InputError, match="weight"):
        exact(value)


def test_weights_of_different_kinds_multiply():
    half, x, y = in_one_ring(map(exact, [Fraction(1, 2), "x", "y"]))
    assert written(half * x * y) == "1/2*x*y"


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
