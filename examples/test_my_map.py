"""Your own property tests:  pytest examples/test_my_map.py"""

from itertools import pairwise

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from bijection import assert_bijection, matchings, superimpose
from bijection.strategies import identities, pairs, plane_graphs, weights


def swap(pair, identity):
    path = set(map(frozenset, pairwise(superimpose(pair).path_from(identity.marks[0]))))
    return set(map(frozenset, pair.first)) ^ path, set(map(frozenset, pair.second)) ^ path


@settings(deadline=None)
@given(identities("alternating", weights=weights()))
def test_swapping_is_its_own_inverse(identity):
    assert_bijection(identity, forward=swap, backward=swap)


@settings(deadline=None)
@given(identities(), st.data())
def test_h_has_two_paths(identity, data):
    pair = data.draw(pairs(identity.left))
    assert len(superimpose(pair).paths) == 2


@settings(deadline=None)
@given(plane_graphs(bipartite=True))
def test_the_first_matching_is_perfect(graph):
    assert nx.is_perfect_matching(graph, next(matchings(graph)))
