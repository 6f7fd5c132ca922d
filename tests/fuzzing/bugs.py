"""Planted bugs of many kinds, each with the fewest vertices on which it shows, and a search for them."""

from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise
from random import Random
from typing import NamedTuple

import networkx as nx
from hypothesis import Phase, find, settings
from hypothesis.errors import NoSuchExample
from hypothesis.strategies import SearchStrategy

from bijection import audit, superimpose
from bijection.claims.theorems import THEOREMS
from bijection.strategies import identities, labels, plane_graphs, weights
from tests.fuzzing.reach import has_nested_cycles, marks_apart
from tests.fuzzing.shapes import inner_vertices


class Bug(NamedTuple):
    strategy: SearchStrategy
    shows: Callable
    minimum: int


def smallest_failure(bug, seed, shrink=True):
    """What 100 examples find; None if they miss the bug."""
    phases = [Phase.generate, Phase.shrink] if shrink else [Phase.generate]
    with suppress(NoSuchExample):
        options = settings(max_examples=100, database=None, derandomize=False, phases=phases)
        return find(bug.strategy, bug.shows, settings=options, random=Random(seed))
    return None


def edges(walk):
    return set(map(frozenset, pairwise(walk)))


def swaps_the_first_path(pair):
    path = edges(superimpose(pair).paths[0])
    return set(map(frozenset, pair.first)) ^ path, set(map(frozenset, pair.second)) ^ path


def writes_edges_sorted(pair, identity):
    path = {(min(step), max(step)) for step in pairwise(superimpose(pair).path_from(identity.marks[0]))}
    return pair.first ^ path, pair.second ^ path


def in_a_map(forward, **options):
    return Bug(identities("alternating", **options), lambda kuo: not audit(kuo, forward), 4)


def in_some_h(condition, minimum, **options):
    """A map that is wrong just for each H that meets the condition."""
    return Bug(identities(**options), lambda kuo: any(condition(superimpose(pair), kuo) for pair in kuo.left), minimum)


def in_a_claim(theorem, left, right, minimum):
    def side(terms):
        return " + ".join(" ".join(f"M(G-{x})" if x else "M(G)" for x in term.split("|")) for term in terms)

    strategy = identities(theorem, identity=f"{side(left)} = {side(right)}")
    return Bug(strategy, lambda kuo: audit(kuo).verdict == "refuted", minimum)


def wrong_claims():
    """Each theorem with a term missing, and with one too many."""
    for name, theorem in THEOREMS.items():
        left, right = theorem.left.split(" + "), theorem.right.split(" + ")
        least = {"surplus-one": 5, "odd": 5, "surplus-two": 6}.get(name, 4)
        for term in left + right:
            fewer = [[other for other in side if other != term] for side in (left, right)]
            if all(fewer):
                yield f"{name} without {term}", in_a_claim(name, *fewer, 6 if term == "ac|bd" else least)
        yield f"{name} with {right[0]} twice", in_a_claim(name, left, [*right, right[0]], least)


def degrees(graph):
    return [degree for _, degree in graph.degree]


def is_3_connected(graph):
    return min(degrees(graph), default=0) >= 3 and nx.node_connectivity(graph) >= 3


def weights_at(kuo, some_edges):
    return [kuo.graph.edges[edge]["weight"] for edge in some_edges]


NUMBERS = weights(polynomials=False)

# The benchmark checks these minima against plantri.
GRAPH_BUGS = {
    "3-connected on 6 or more": Bug(plane_graphs(), lambda graph: len(graph) >= 6 and is_3_connected(graph), 6),
    "a triangulation": Bug(plane_graphs(), lambda graph: graph.size() == 3 * len(graph) - 6 > 0, 4),
    "degree 7": Bug(plane_graphs(), lambda graph: max(degrees(graph)) >= 7, 8),
    "a bipartite block on 6": Bug(
        plane_graphs(), lambda graph: len(graph) >= 6 and nx.is_bipartite(graph) and nx.is_biconnected(graph), 6
    ),
}
BUGS = {
    "paths[0] for the path from a": in_a_map(swaps_the_first_path),
    "edges as (min, max)": in_a_map(writes_edges_sorted),
    "labels that cannot be sorted": in_a_map(writes_edges_sorted, labels=labels()),
    "a is not the least mark": Bug(identities("adjacent"), lambda kuo: kuo.marks[0] != min(kuo.marks), 4),
    "the last vertex is a mark": Bug(
        identities(), lambda kuo: len(kuo.graph) > 6 and list(kuo.graph)[-1] in kuo.marks, 7
    ),
    "vertex 0 on a cycle": in_some_h(lambda h, kuo: any(0 in cycle for cycle in h.cycles), 8),
    "marks in different components": Bug(identities(), marks_apart, 4),
    "a cycle of 8": in_some_h(lambda h, kuo: any(len(cycle) >= 8 for cycle in h.cycles), 12),
    "a cycle of 10": in_some_h(lambda h, kuo: any(len(cycle) >= 10 for cycle in h.cycles), 14),
    "nested cycles": in_some_h(has_nested_cycles, 12),
    "three cycles": in_some_h(lambda h, kuo: len(h.cycles) >= 3, 16),
    "a path of 10": in_some_h(lambda h, kuo: max(map(len, h.paths)) >= 10, 12),
    "two paths of 5": in_some_h(lambda h, kuo: min(map(len, h.paths)) >= 5, 10),
    "four doubled edges": in_some_h(lambda h, kuo: len(h.doubled) >= 4, 12),
    "a doubled edge and a cycle": in_some_h(lambda h, kuo: h.doubled and h.cycles, 10),
    "degree 8": Bug(identities(), lambda kuo: max(degrees(kuo.graph)) >= 8, 9),
    "least degree 3": Bug(identities(), lambda kuo: min(degrees(kuo.graph)) >= 3, 5),
    "the inside of a grid": Bug(identities(), lambda kuo: bool(inner_vertices(kuo.graph)), 9),
    "weight 0 on a doubled edge": in_some_h(lambda h, kuo: 0 in weights_at(kuo, h.doubled), 6, weights=NUMBERS),
    "a negative weight on a cycle": in_some_h(
        lambda h, kuo: any(min(weights_at(kuo, pairwise(cycle))) < 0 for cycle in h.cycles), 8, weights=NUMBERS
    ),
    **dict(wrong_claims()),
    **GRAPH_BUGS,
}
