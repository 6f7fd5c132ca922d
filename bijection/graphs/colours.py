"""The two colours of a bipartite graph, written +1 and -1 so that a sum of colours is a surplus."""

from functools import lru_cache

from bijection.graphs.host import Host
from bijection.graphs.planarity import Adjacency


@lru_cache(8)  # each choice of marks asks again
def two_colouring(host: Host) -> tuple[int, ...] | None:
    """A colour for each vertex; None if the graph is not bipartite."""
    colour_of: dict[int, int] = {}
    for component in host.components:
        colours = component_colours(host.incident, component)
        if colours is None:
            return None
        colour_of |= colours
    return tuple(colour_of[v] for v in range(len(host.vertices)))


def component_colours(adjacency: Adjacency, component: list[int]) -> dict[int, int] | None:
    """A colour for each vertex of a component, with +1 for the larger class; None if it is not bipartite.

    A component lists its vertices breadth first, so each but the first has an earlier neighbour, which forces its
    colour. It is bipartite exactly if no edge then joins equal colours. The cost is linear.
    """
    colours = {component[0]: +1}
    for v in component[1:]:
        earlier_neighbour = next(w for w in adjacency[v] if w in colours)
        colours[v] = -colours[earlier_neighbour]
    if any(colours[v] == colours[w] for v in component for w in adjacency[v]):
        return None
    if sum(colours.values()) < 0:
        return {v: -colour for v, colour in colours.items()}
    return colours
