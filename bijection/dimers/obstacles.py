"""Why a graph has no perfect matching, in words."""

from functools import lru_cache

from bijection.dimers.subgraph import Subgraph
from bijection.graphs.planarity import Adjacency


@lru_cache(128)  # the choices of marks on one graph share their factors
def obstacle(subgraph: Subgraph) -> str:
    """The plainest reason that a subgraph without a perfect matching has none."""
    adjacency = subgraph.adjacency
    if len(adjacency) % 2:
        return f"it has an odd number of vertices ({len(adjacency)})"
    seen: set[int] = set()
    for root in range(len(adjacency)):
        if root in seen:
            continue
        colour = _coloured_component(adjacency, root)
        seen.update(colour)
        name = subgraph.host.names[subgraph.order[root]]
        part = "it" if len(colour) == len(adjacency) else f"the component of {name}"
        if len(colour) == 1:
            return f"{name} has no neighbour in it"
        if len(colour) % 2:
            return f"{part} has an odd number of vertices ({len(colour)})"
        is_bipartite = all(colour[v] != colour[w] for v in colour for w in adjacency[v])
        black = sum(colour.values())
        fewer, more = sorted([black, len(colour) - black])
        if is_bipartite and fewer != more:
            return f"{part} has {more} vertices of one colour and {fewer} of the other"
    return "some set of its vertices has too few neighbours (Tutte's condition fails)"


def _coloured_component(adjacency: Adjacency, root: int) -> dict[int, int]:
    """The vertices that the root can reach, each with the parity of its distance."""
    colour = {root: 0}
    queue = [root]
    for v in queue:  # which grows as we go
        for w in adjacency[v]:
            if w not in colour:
                colour[w] = 1 - colour[v]
                queue.append(w)
    return colour
