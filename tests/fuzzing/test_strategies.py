from collections import Counter

import networkx as nx
import pytest
from hypothesis import find, given
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bijection import condense
from bijection.claims.theorems import THEOREMS
from bijection.strategies import identities, pairs, plane_graphs, weights
from tests.condensation.test_proof import PFAFFIAN
from tests.fuzzing.reach import draws, embedding_of, features


@given(st.data(), st.integers(0, 20), st.integers(0, 9), st.sampled_from([None, True, False]))
def test_plane_graphs(data, least, more, bipartite):
    most = max(least + more, 4 * (bipartite is False))
    graph = data.draw(plane_graphs(min_vertices=least, max_vertices=most, bipartite=bipartite))
    embedding_of(graph).check_structure()
    assert nx.is_planar(graph)
    assert nx.utils.edges_equal(nx.Graph(embedding_of(graph)).edges, graph.edges)
    assert least <= len(graph) <= most
    assert bipartite in (None, nx.is_bipartite(graph))
    assert len(nx.max_weight_matching(graph, maxcardinality=True)) == len(graph) // 2


@pytest.mark.parametrize("theorem", THEOREMS)
@given(data=st.data(), least=st.integers(0, 16))
def test_identities_meet_their_hypothesis(theorem, data, least):
    kuo = data.draw(identities(theorem, min_vertices=least, max_vertices=least + 6))
    wheel = nx.Graph(kuo.graph)
    nx.add_cycle(wheel, kuo.marks)
    nx.add_star(wheel, ["hub", *kuo.marks])
    embedding_of(kuo.graph).check_structure()
    assert nx.is_planar(wheel)
    assert condense(kuo.graph, kuo.marks).theorem == kuo.theorem == theorem
    assert least <= len(kuo.graph) <= least + 6
    assert data.draw(pairs(kuo.right)) in kuo.right


@given(identities(identity=PFAFFIAN))
def test_the_users_identity_gets_its_marks(kuo):
    assert (len(kuo.marks), kuo.theorem, str(kuo)) == (6, None, PFAFFIAN)
    assert len(kuo.left) == len(kuo.right)


def test_what_500_draws_reach():
    reached = Counter(feature for identity in draws(identities(), 500) for feature in features(identity))
    assert reached["not vacuous"] >= 450
    assert reached["an H with a cycle"] >= 150
    assert reached["pairs in two terms of a side"] >= 150
    assert len(reached) == len(THEOREMS) + 11
    assert min(reached.values()) >= 10


def test_the_simplest_draws():
    assert len(find(identities(), lambda kuo: True).graph) == 4
    assert len(find(plane_graphs(), lambda graph: True)) == 2
    assert {type(w).__name__ for w in draws(weights(), 50)} == {"int", "Fraction", "fmpq_mpoly"}


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: plane_graphs(min_vertices=9, max_vertices=3),
        lambda: plane_graphs(min_vertices=-1),
        lambda: plane_graphs(max_vertices="9"),
        lambda: plane_graphs(max_vertices=3, bipartite=False),
        lambda: plane_graphs(bipartite="yes"),
        lambda: identities("2.1"),
        lambda: identities("surplus-two", max_vertices=5),
        lambda: identities("odd", min_vertices=8, max_vertices=8),
        lambda: identities(weights=3),
        lambda: identities(identity="M("),
        lambda: weights(polynomials=2),
        lambda: pairs([]),
    ],
)
def test_bad_arguments(attempt):
    with pytest.raises(InvalidArgument):
        attempt()
