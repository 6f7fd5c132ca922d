"""Measuring what a strategy reaches."""

import networkx as nx
from hypothesis import given, seed, settings

from bijection import audit


def draws(strategy, count):
    found = []

    @seed(0)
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


def features(identity):
    graph, report, embedding = identity.graph, audit(identity), embedding_of(identity.graph)
    seen = set()
    faces = [embedding.traverse_face(u, v, seen) for u, v in embedding.edges if (u, v) not in seen]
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
        "marks on an inner face": max(map(len, holding)) < max(map(len, faces)),
    }
    return {feature for feature, present in has.items() if present}
