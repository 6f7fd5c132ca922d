"""The definitions, by brute force, sharing nothing with the package. An edge is a frozenset of two vertices."""

from collections import Counter, defaultdict

import networkx as nx


def plain(edges):
    return frozenset(map(frozenset, edges))


def matchings(graph, vertices=None):
    vertices = list(graph if vertices is None else vertices)
    if not vertices:
        return {frozenset()}
    v, *rest = vertices
    return {
        matching | {frozenset([v, w])}
        for w in rest
        if graph.has_edge(v, w)
        for matching in matchings(graph, [u for u in rest if u != w])
    }


def as_naive(pair):
    return pair.term, plain(pair.first), plain(pair.second)


def pairs(graph, side):
    found = set()
    for term in side.terms:
        firsts, seconds = (matchings(graph, [v for v in graph if v in inside]) for inside in term.vertices)
        found |= {(term, first, second) for first in firsts for second in seconds}
    return found


def union(pair):
    term, first, second = pair
    return frozenset(Counter([*first, *second, *plain(term.fixed)]).items())


def fibres(graph, side):
    found = defaultdict(set)
    for pair in pairs(graph, side):
        found[union(pair)].add(pair)
    return found


def parts(h):
    """The edge sets of the paths and of the cycles."""
    single = nx.Graph(tuple(edge) for edge, times in h if times == 1)
    pieces = [single.subgraph(piece) for piece in nx.connected_components(single)]
    return {plain(p.edges) for p in pieces if nx.is_tree(p)}, {plain(p.edges) for p in pieces if not nx.is_tree(p)}
