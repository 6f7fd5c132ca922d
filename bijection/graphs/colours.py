"""The two colours of a bipartite graph, written +1 and -1 so that a sum of colours is a surplus."""

from functools import lru_cache

from bijection.graphs.host import Host

_UNCOLOURED = 0


@lru_cache(8)  # each choice of marks asks again
def two_colouring(host: Host) -> tuple[int, ...] | None:
    """A colour for each vertex; None if the graph is not bipartite.

    A component lists its vertices breadth first, so each but the first has an earlier neighbour, which forces its
    colour. The graph is bipartite exactly if no edge then joins equal colours. The cost is linear.

    Each component could be coloured the other way. Here its larger class is +1.
    """
    colours = [_UNCOLOURED] * len(host.vertices)
    for component in host.components:
        colours[component[0]] = +1
        for v in component[1:]:
            earlier_neighbour = next(w for w in host.incident[v] if colours[w] != _UNCOLOURED)
            colours[v] = -colours[earlier_neighbour]
        if sum(colours[v] for v in component) < 0:
            for v in component:
                colours[v] = -colours[v]
    bipartite = all(colours[u] != colours[v] for u, v in host.ends)
    return tuple(colours) if bipartite else None
