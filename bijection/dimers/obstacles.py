"""Why a graph has no perfect matching, in words."""

from functools import lru_cache

from bijection.dimers.subgraph import Subgraph
from bijection.graphs.colours import component_colours
from bijection.graphs.components import components


@lru_cache(128)  # the choices of marks on one graph share their factors
def obstacle(subgraph: Subgraph) -> str:
    """The plainest reason that a subgraph without a perfect matching has none."""
    adjacency = subgraph.adjacency
    if len(adjacency) % 2:
        return f"it has an odd number of vertices ({len(adjacency)})"
    for component in components(adjacency, roots=range(len(adjacency))):
        name = subgraph.host.names[subgraph.order[component[0]]]
        part = "it" if len(component) == len(adjacency) else f"the component of {name}"
        if len(component) == 1:
            return f"{name} has no neighbour in it"
        if len(component) % 2:
            return f"{part} has an odd number of vertices ({len(component)})"
        colours = list((component_colours(adjacency, component) or {}).values())
        more, fewer = colours.count(+1), colours.count(-1)
        if more != fewer:
            more, fewer = max(more, fewer), min(more, fewer)
            return f"{part} has {more} vertices of one colour and {fewer} of the other"
    return "some set of its vertices has too few neighbours (Tutte's condition fails)"
