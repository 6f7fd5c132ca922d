"""Your own property tests:  pytest examples/test_my_map.py"""

from itertools import pairwise

import networkx as nx
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from bijection import assert_bijection, matchings, superimpose
from bijection.strategies import identities, pairs, plane_graphs, weights

# A failure is reported sooner if Hypothesis does not explain it, and does not search on for other failures.
QUICK = settings(deadline=None, phases=set(Phase) - {Phase.explain}, report_multiple_bugs=False)


def swap(pair, identity):
    path = set(map(frozenset, pairwise(superimpose(pair).path_from(identity.marks[0]))))
    return set(map(frozenset, pair.first)) ^ path, set(map(frozenset, pair.second)) ^ path


@QUICK
@given(identities("alternating", weights=weights()))
def test_swapping_is_its_own_inverse(identity):
    assert_bijection(identity, forward=swap, backward=swap)


@QUICK
@given(identities(), st.data())
def test_h_has_two_paths(identity, data):
    pair = data.draw(pairs(identity.left))
    assert len(superimpose(pair).paths) == 2


@QUICK
@given(plane_graphs(bipartite=True))
def test_the_first_matching_is_perfect(graph):
    assert nx.is_perfect_matching(graph, next(matchings(graph)))
