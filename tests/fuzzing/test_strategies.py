from collections import Counter
from random import Random

import networkx as nx
import pytest
from hypothesis import Phase, find, given, seed, settings
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bijection import condense
from bijection.claims.patterns import pattern_of
from bijection.claims.theorems import THEOREMS
from bijection.fuzzing import thinning
from bijection.strategies import identities, labels, pairs, plane_graphs, triangulations, weights
from tests.condensation.test_proof import PFAFFIAN
from tests.fuzzing.reach import draws, features
from tests.fuzzing.shapes import embedding_of

FLAGS = st.sampled_from([None, True, False])


def check_embedding(graph):
    embedding_of(graph).check_structure()
    assert nx.utils.edges_equal(nx.Graph(embedding_of(graph)).edges, graph.edges)


@given(st.data(), st.integers(0, 20), st.integers(0, 9), FLAGS, FLAGS, st.integers(0, 5), st.booleans())
def test_plane_graphs(data, least, more, bipartite, connected, min_degree, unmatchable):
    try:
        strategy = plane_graphs(
            min_vertices=least,
            max_vertices=least + more,
            bipartite=bipartite,
            connected=connected,
            min_degree=min_degree,
            allow_unmatchable=unmatchable,
        )
    except InvalidArgument:
        assert min_degree or bipartite is False or connected is not None
        return
    graph = data.draw(strategy)
    check_embedding(graph)
    assert sorted(graph) == list(range(len(graph)))
    assert least <= len(graph) <= least + more
    assert bipartite in (None, nx.is_bipartite(graph))
    assert connected in (None, nx.number_connected_components(graph) == 1)
    assert all(degree >= min_degree for _, degree in graph.degree)
    assert unmatchable or len(nx.max_weight_matching(graph)) == len(graph) // 2
    assert unmatchable or more == 0 or len(graph) % 2 == 0


@given(st.data(), st.integers(0, 5))
def test_triangulations(data, min_degree):
    graph = data.draw(triangulations(min_vertices=3, min_degree=min_degree, labels=labels()))
    check_embedding(graph)
    assert graph.size() == 3 * len(graph) - 6
    assert all(degree >= min_degree for _, degree in graph.degree)


@pytest.mark.slow
def test_graphs_may_lack_a_perfect_matching():
    graphs = draws(plane_graphs(min_vertices=6, max_vertices=6, connected=True, allow_unmatchable=True), 200)
    assert {len(nx.max_weight_matching(graph)) for graph in graphs} >= {2, 3}


def test_defaults_make_way():
    assert all(len(graph) >= 30 for graph in draws(plane_graphs(min_vertices=30), 5))
    assert all(len(kuo.graph) >= 30 for kuo in draws(identities(min_vertices=30), 5))
    assert all(len(graph) == 1 for graph in draws(plane_graphs(max_vertices=1), 5))


@given(st.data(), FLAGS, st.integers(0, 3), st.integers(20, 400))
def test_the_options_of_identities(data, connected, min_degree, max_pairs):
    if connected is False:
        min_degree = min(min_degree, 1)
    kuo = data.draw(identities(connected=connected, min_degree=min_degree, max_pairs=max_pairs))
    assert connected in (None, nx.is_connected(kuo.graph))
    assert all(degree >= min_degree for _, degree in kuo.graph.degree)
    assert 1 <= len(kuo.left) <= max_pairs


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
    assert sorted(kuo.graph) == list(range(len(kuo.graph)))
    assert pattern_of(kuo) == THEOREMS[theorem].pattern()
    assert data.draw(pairs(kuo.right)) in kuo.right


@pytest.mark.parametrize(
    "options",
    [{}, {"min_degree": 1}, {"bipartite": False}, {"bipartite": True, "connected": True, "allow_unmatchable": True}],
    ids=str,
)
def test_a_graph_keeps_its_promises_when_many_vertices_go(monkeypatch, options):
    monkeypatch.setattr(thinning, "RARELY", 2)  # as while a failure shrinks
    for graph in draws(plane_graphs(min_vertices=4, **options), 40):
        check_embedding(graph)
        assert len(graph) >= 4
        assert options.get("bipartite") in (None, nx.is_bipartite(graph))
        assert options.get("connected") in (None, nx.is_connected(graph))
        assert all(degree >= options.get("min_degree", 0) for _, degree in graph.degree)
        assert "allow_unmatchable" in options or 2 * len(nx.max_weight_matching(graph)) == len(graph)


def test_an_identity_keeps_a_pair_when_many_vertices_go(monkeypatch):
    monkeypatch.setattr(thinning, "RARELY", 2)
    for kuo in draws(identities(), 60):
        check_embedding(kuo.graph)
        assert condense(kuo.graph, kuo.marks).theorem == kuo.theorem
        assert kuo.left


@pytest.mark.slow
def test_a_failure_with_weights_and_labels_is_reported_after_few_runs():
    runs = []

    @seed(0)
    @settings(max_examples=100)
    @given(plane_graphs(weights=weights(), labels=labels()))
    def fails(graph):
        runs.append(graph)
        assert len(graph) < 6 or not nx.is_biconnected(graph)

    with pytest.raises(AssertionError):
        fails()
    assert len(runs) < 300
    assert len(runs[-1]) == 6
    assert {type(v) for v in runs[-1]} == {int}
    assert {weight for _, _, weight in runs[-1].edges(data="weight")} == {1}


def test_labels_are_of_every_kind():
    graphs = draws(plane_graphs(labels=labels()), 20)
    assert {type(v) for graph in graphs for v in graph} == {int, str, tuple, frozenset}


@given(identities(identity=PFAFFIAN))
def test_the_users_identity_gets_its_marks(kuo):
    assert (len(kuo.marks), kuo.theorem, str(kuo)) == (6, None, PFAFFIAN)
    assert len(kuo.left) == len(kuo.right)


@pytest.mark.slow
def test_what_500_draws_reach():
    reached = Counter(feature for identity in draws(identities(), 500) for feature in features(identity))
    assert reached["not vacuous"] == 500
    assert reached["an H with a cycle"] >= 310
    assert reached["an H with two cycles"] >= 150
    assert reached["pairs in two terms of a side"] >= 150
    assert min(reached[f"theorem {name}"] for name in THEOREMS) >= 40


def test_the_simplest_draws():
    unexplained = settings(phases=[Phase.generate, Phase.shrink])  # to explain a failure takes seconds
    kuo = find(identities(), lambda kuo: True, settings=unexplained)
    assert list(kuo.graph) == list(kuo.marks) == [0, 1, 2, 3]
    assert len(find(plane_graphs(), lambda graph: True, settings=unexplained)) == 2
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
        lambda: plane_graphs(min_degree=6),
        lambda: plane_graphs(min_degree=4, bipartite=True),
        lambda: plane_graphs(connected=1),
        lambda: plane_graphs(labels="abc"),
        lambda: triangulations(max_vertices=2),
        lambda: identities("alternating", min_degree=3),
        lambda: identities(max_pairs=0),
    ],
)
def test_bad_arguments(attempt):
    with pytest.raises(InvalidArgument):
        attempt()


@given(plane_graphs(max_vertices=4, labels=st.sampled_from([None, float("nan"), *range(20)])))
def test_labels_that_cannot_be_vertices_are_left_out(graph):
    assert all(isinstance(v, int) for v in graph)


@pytest.mark.slow
@pytest.mark.parametrize("number", range(6))
def test_a_wrong_claim_shrinks_in_few_calls(number):
    calls = []

    def is_refuted(identity):
        calls.append(identity)
        return identity.left.size != identity.right.size

    claims = identities("alternating", identity="M(G) M(G-abcd) = M(G-ab) M(G-cd)")
    quickly = settings(database=None, deadline=None, phases=[Phase.generate, Phase.shrink])
    assert len(find(claims, is_refuted, settings=quickly, random=Random(number)).graph) == 4
    assert len(calls) < 100
