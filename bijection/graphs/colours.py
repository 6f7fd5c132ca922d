"""The two colours of a bipartite graph, written +1 and -1 so that a sum of colours is a surplus."""

from bijection.graphs.host import Host


def two_colouring(host: Host) -> list[int] | None:
    """A colour for each vertex; None if the graph is not bipartite.

    Each component could be coloured the other way. Here its larger class is +1.
    """
    colours = [0] * len(host.vertices)
    for component in host.components:
        for v in component:  # breadth first, so all but the first have a coloured neighbour
            colours[v] = -next((colours[w] for w in host.incident[v] if colours[w]), -1)
        if sum(colours[v] for v in component) < 0:
            for v in component:
                colours[v] = -colours[v]
    return colours if all(colours[u] != colours[v] for u, v in host.ends) else None
