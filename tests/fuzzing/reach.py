"""Measuring what a strategy reaches."""

from contextlib import suppress
from itertools import combinations, permutations
from random import Random

import networkx as nx
from hypothesis import Phase, find, given, seed, settings
from hypothesis.errors import NoSuchExample

from bijection import audit
from tests.fuzzing.shapes import faces_of, other_shapes, rare_shapes


def draws(strategy, count, start=0):
    found = []

    @seed(start)
    @settings(max_examples=count, database=None, deadline=None)
    @given(strategy)
    def collect(value):
        found.append(value)

    collect()
    return found


def marks_apart(identity):
    return not nx.node_connected_component(identity.graph, identity.marks[0]).issuperset(identity.marks)


def has_nested_cycles(h, identity):
    """Whether a cycle of H has another cycle on one side, and a mark on the other."""
    graph = identity.graph
    for outer, inner in permutations(h.cycles, 2):
        sides = [set(), set()]
        for i, v in enumerate(outer):
            around = graph.graph["rotation"][v]
            start = around.index(outer[i - 1])
            around = around[start:] + around[:start]
            end = around.index(outer[(i + 1) % len(outer)])
            sides[0].update(around[1:end])
            sides[1].update(around[end + 1 :])
        rest = nx.restricted_view(graph, outer, [])
        with_inner, with_mark = (nx.node_connected_component(rest, v) for v in (inner[0], identity.marks[0]))
        if any(with_inner & one and with_mark & other for one, other in permutations(sides)):
            return True
    return False


def features(drawn):
    """The names of the features that a graph or an identity has."""
    has = rare_shapes(drawn) | other_shapes(drawn) if isinstance(drawn, nx.Graph) else features_of_identity(drawn)
    return {feature for feature, present in has.items() if present}


def features_of_identity(identity):
    graph, marks, report, faces = identity.graph, identity.marks, audit(identity), faces_of(identity.graph)
    holding = [face for face in faces if set(marks) <= set(face)]
    sets_of_marks = [some for count in range(len(marks) + 1) for some in combinations(marks, count)]
    return {
        **rare_shapes(graph, marks, sets_of_marks),
        **other_shapes(graph),
        f"theorem {identity.theorem}": True,
        "not vacuous": report.verdict == "bijective",
        "an H with a cycle": max(report.cycles, default=0) >= 1,
        "an H with two cycles": max(report.cycles, default=0) >= 2,
        "pairs in two terms of a side": any(sum(t.pairs > 0 for t in side) > 1 for side in (report.left, report.right)),
        "marks in different components": marks_apart(identity),
        "marks on an inner face": holding and max(map(len, holding)) < max(map(len, faces)),
    }


def missed(strategy, wanted, start):
    """The wanted features that none of 100 examples has. It stops as soon as all are met."""
    missing = set(wanted)

    def completes(drawn):
        missing.difference_update(features(drawn))
        return not missing

    with suppress(NoSuchExample):
        options = settings(max_examples=100, database=None, derandomize=False, phases=[Phase.generate])
        find(strategy, completes, settings=options, random=Random(start))
    return missing
