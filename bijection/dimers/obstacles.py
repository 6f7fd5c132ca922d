"""Why a graph has no perfect matching, in words."""

import networkx as nx

from bijection.dimers.subgraph import Subgraph


def obstacle(subgraph: Subgraph) -> str:
    """The plainest reason that a subgraph without a perfect matching has none."""
    graph: nx.Graph[int] = nx.from_dict_of_lists({v: list(around) for v, around in enumerate(subgraph.adjacency)})
    if len(graph) % 2:
        return f"it has an odd number of vertices ({len(graph)})"
    for piece in nx.connected_components(graph):
        name = subgraph.host.names[subgraph.order[min(piece)]]
        part = "it" if len(piece) == len(graph) else f"the component of {name}"
        if len(piece) == 1:
            return f"{name} has no neighbour in it"
        if len(piece) % 2:
            return f"{part} has an odd number of vertices ({len(piece)})"
        component = graph.subgraph(piece)
        if nx.is_bipartite(component):
            fewer, more = sorted(map(len, nx.bipartite.sets(component)))
            if fewer != more:
                return f"{part} has {more} vertices of one colour and {fewer} of the other"
    return "some set of its vertices has too few neighbours (Tutte's condition fails)"
