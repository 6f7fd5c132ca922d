"""How the strategies meet Hypothesis and networkx: printing, `from_type`, and embeddings."""

import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.vendor.pretty import pretty

from bijection import Identity, Pair, Side, Superposition, Term, TooLargeError, assert_bijection, condense
from bijection.families import aztec
from bijection.strategies import identities, labels, plane_graph, plane_graphs, weights
from tests.condensation.test_proof import PFAFFIAN
from tests.support import ROOT


def rebuilt(value):
    names = {"condense": condense, "plane_graph": plane_graph, "Fraction": Fraction}
    return eval(pretty(value), names)


def everything(graph):
    return list(graph), [(v, list(graph[v])) for v in graph], str(list(graph.edges(data=True))), graph.graph


@given(plane_graphs(max_vertices=8, weights=weights(), labels=labels()))
def test_a_graph_prints_as_python(graph):
    assert everything(rebuilt(graph)) == everything(graph)


@given(identities(max_vertices=9, weights=weights(), labels=labels()) | identities(identity=PFAFFIAN, max_vertices=8))
def test_an_identity_prints_as_python(kuo):
    assert rebuilt(kuo) == kuo
    assert everything(rebuilt(kuo).graph) == everything(kuo.graph)


@pytest.mark.parametrize("kind", [Identity, Side, Term, Pair, Superposition])
@given(data=st.data())
def test_from_type(kind, data):
    value = data.draw(st.from_type(kind))
    assert isinstance(value, kind)
    assert kind is Superposition or rebuilt(value) == value


def test_other_graphs_print_as_before():
    assert "Graph object" in repr(nx.path_graph(2))
    assert pretty(aztec(2)) == repr(aztec(2))


def test_a_later_copy_of_a_term_is_not_printed_as_the_first():
    graph = plane_graph({0: [1], 1: [0]})
    first, second = condense(graph, [0, 1], identity="2 M(G) M(G-ab) = 2 M(G) M(G-ab)").left.terms
    assert (rebuilt(first), pretty(second)) == (first, repr(second))


@pytest.mark.slow
def test_hypothesis_is_imported_only_on_demand():
    code = "import sys; from bijection import *; assert 'hypothesis' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)


def test_a_planar_embedding_is_kept():
    embedding = nx.PlanarEmbedding()
    embedding.set_data({0: [1, 3, 2, 4]} | {v: [0] for v in range(1, 5)})
    assert condense(embedding).graph.graph["rotation"] == embedding.get_data()
    assert "rotation" not in embedding.graph


def test_a_broken_embedding_is_dropped_with_a_warning():
    embedding = nx.PlanarEmbedding()
    embedding.set_data({v: [w for w in range(4) if w != v] for v in range(4)})
    with pytest.warns(UserWarning, match="not valid"):
        condense(embedding, [0, 1, 2, 3], anyway=True)


def test_assert_bijection_takes_the_options_of_audit():
    assert assert_bijection(aztec(3), sample=5, seed=1).verdict == "sampled"
    with pytest.raises(TooLargeError):
        assert_bijection(aztec(3), max_pairs=1)
