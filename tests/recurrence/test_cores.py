"""Forced edges, isomorphisms and common factors, each against brute force."""

import math
import random
from fractions import Fraction

import networkx as nx
import pytest

from bijection import matchings
from bijection.recurrence.coefficients import ONE, coefficient_of
from bijection.recurrence.cores import Models, Region
from bijection.recurrence.isomorphism import isomorphisms, refined


def test_the_forced_edges_and_the_core():
    rng = random.Random(0)
    with_both = 0
    for seed in range(300):
        bipartite = nx.bipartite.random_graph(5, 5, 0.45, seed)
        graph = bipartite if seed % 2 else nx.gnp_random_graph(10, 0.3, seed)
        region = Region(graph)
        removed = rng.sample(range(10), rng.choice([0, 2]))
        reduction = region.reducer.without(region.host.numbers(removed))
        every = list(matchings(nx.restricted_view(graph, removed, [])))
        assert (reduction is None) == (not every)
        if every:
            core = {region.host.labels((v, w)) for v, around in reduction.core.items() for w in around if v < w}
            assert reduction.forced == frozenset.intersection(*every)
            assert core == frozenset.union(*every) - reduction.forced
            with_both += bool(core and reduction.forced)
    assert with_both > 30


def all_isomorphisms(graph, other):
    lists = [[list(g[v]) for v in range(len(g))] for g in (graph, other)]
    return sorted(isomorphisms(lists[0], refined(lists[0]), lists[1], refined(lists[1])))


@pytest.mark.parametrize("seed", range(20))
def test_isomorphisms_of_regular_graphs_which_colours_cannot_tell_apart(seed):
    graph, other = nx.random_regular_graph(3, 8, seed), nx.random_regular_graph(3, 8, seed + 1)
    for target in graph, other:
        wanted = sorted([image[v] for v in range(8)] for image in nx.vf2pp_all_isomorphisms(graph, target))
        assert all_isomorphisms(graph, target) == wanted


def recognised(models, graph):
    region = Region(graph)
    return models.recognise(region, region.reducer.without())


@pytest.mark.parametrize("graph", [nx.grid_2d_graph(3, 4), nx.circular_ladder_graph(5)], ids=["bipartite", "not"])
def test_weights_may_differ_by_a_factor_at_each_vertex_and_in_no_other_way(graph):
    rng = random.Random(0)
    nx.set_edge_attributes(graph, {edge: rng.randint(1, 50) for edge in graph.edges}, "weight")
    at_vertex = {v: Fraction(rng.choice([-3, 2, 5]), rng.randint(1, 4)) for v in graph}
    scaled = graph.copy()
    for u, v, data in scaled.edges(data=True):
        data["weight"] *= at_vertex[u] * at_vertex[v]
    models = Models()
    one, other = recognised(models, graph), recognised(models, scaled)
    assert one.kind == other.kind
    assert other.factor / one.factor == coefficient_of(math.prod(at_vertex.values())) != ONE
    for edge in graph.edges:
        spoiled = scaled.copy()
        spoiled.edges[edge]["weight"] *= 101
        assert recognised(models, spoiled).kind != one.kind
