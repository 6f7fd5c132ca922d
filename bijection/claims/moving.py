"""Moving the parts of an identity to a graph that has other weights, or fewer vertices."""

from collections.abc import Iterable

import networkx as nx
from attrs import evolve

from bijection.claims.sides import Side
from bijection.claims.strips import Strip
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.vertex_names import Vertex


def smaller_host(side: Side, vertices: Iterable[Vertex]) -> Host:
    """The side's graph without some vertices, which every factor must have."""
    host, degrees = side.host, side.terms[0].degrees
    removed = {host.find(v) for v in vertices}
    marked = [v for v in host.in_order(removed) if degrees.get(v) != 2]
    if marked:
        raise InputError(
            f"not every factor has {host.spell(marked)}. Remove only vertices away from the marks"
            " or strips, such as a domino of the inner diamond."
        )
    graph: Graph = nx.Graph(host.graph)
    graph.remove_nodes_from(removed)
    return Host(graph)


def moved_side(side: Side, subgraphs: Subgraphs) -> Side:
    host = subgraphs.host
    terms = []
    for term in side.terms:
        first, second = (subgraphs.without(factor.removed.intersection(host.graph)) for factor in term.factors)
        fixed = host.edge_set(term.fixed)
        letters = tuple((name, vertices.intersection(host.graph)) for name, vertices in term.letters)
        # With other weights or vertices the factors are no longer what the paper names.
        terms.append(evolve(term, factors=(first, second), fixed=fixed, paper_name=None, letters=letters))
    return Side(tuple(terms))


def moved_strip(strip: Strip, host: Host) -> Strip:
    return Strip(strip.name, strip.vertices.intersection(host.graph))
