"""Measuring what a strategy reaches."""

from itertools import permutations

import networkx as nx
from hypothesis import given, seed, settings

from bijection import audit


def draws(strategy, count, start=0):
    found = []

    @seed(start)
    @settings(max_examples=count, database=None, deadline=None)
    @given(strategy)
    def collect(value):
        found.append(value)

    collect()
    return found


def embedding_of(graph):
    embedding = nx.PlanarEmbedding()
    embedding.add_nodes_from(graph)
    embedding.set_data(graph.graph["rotation"])
    return embedding


def faces_of(graph):
    embedding, seen = embedding_of(graph), set()
    return [embedding.traverse_face(u, v, seen) for u, v in embedding.edges if (u, v) not in seen]


def marks_apart(identity):
    return not nx.node_connected_component(identity.graph, identity.marks[0]).issuperset(identity.marks)


def inner_vertices(graph):
    """Those with four squares round them and eight other vertices on these, as inside a grid."""
    squares = [face for face in faces_of(graph) if len(face) == 4]
    around = {v: [face for face in squares if v in face] for v in graph if graph.degree[v] == 4}
    return [v for v, faces in around.items() if len(faces) == 4 and len(set().union(*faces)) == 9]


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


def features(identity):
    graph, report, faces = identity.graph, audit(identity), faces_of(identity.graph)
    holding = [face for face in faces if set(identity.marks) <= set(face)]
    has = {
        f"theorem {identity.theorem}": True,
        "not vacuous": report.verdict == "bijective",
        "an H with a cycle": max(report.cycles, default=0) >= 1,
        "an H with two cycles": max(report.cycles, default=0) >= 2,
        "pairs in two terms of a side": any(sum(t.pairs > 0 for t in side) > 1 for side in (report.left, report.right)),
        "a face of odd length": any(len(face) % 2 for face in faces),
        "a face of length 12 or more": max(map(len, faces)) >= 12,
        "a vertex of degree 6 or more": max(degree for _, degree in graph.degree) >= 6,
        "a bridge": nx.has_bridges(graph),
        "a cut vertex": any(True for _ in nx.articulation_points(graph)),
        "several components": not nx.is_connected(graph),
        "marks in different components": marks_apart(identity),
        "least degree 3": min(degree for _, degree in graph.degree) >= 3,
        "the inside of a grid": inner_vertices(graph),
        "vertices out of order": list(graph) != sorted(graph),
        "marks on an inner face": holding and max(map(len, holding)) < max(map(len, faces)),
    }
    return {feature for feature, present in has.items() if present}
