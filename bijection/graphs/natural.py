"""The embedding in which a person would draw a region: its shortest cycles are faces.

A graph that is not 3-connected has several embeddings, and networkx may fold a corner of a region into the square
beside it. To rule that out, put a new vertex inside each shortest cycle, joined to all its vertices, and embed the
result.

Cost: a search of bounded depth from each vertex, and one test of planarity.
"""

from bijection.graphs.adjacency import Adjacency
from bijection.graphs.host import Host
from bijection.graphs.planarity import Rotation, embed, stated_rotation

LONGEST_CYCLE = 6  # the triangular lattice's cells make hexagons
MOST_NEIGHBOURS = 8  # a vertex with more is in no lattice, and would make the search slow


def natural_rotation(host: Host) -> Rotation | None:
    """The graph's own embedding if it has one, or else that one, or else any. None if the graph is not planar."""
    if host.drawing or stated_rotation(host.graph) or max(map(len, host.incident), default=0) > MOST_NEIGHBOURS:
        return host.rotation
    order = len(host.vertices)
    filled: Adjacency = [dict(neighbours) for neighbours in host.incident]
    for cycle in shortest_cycles(host.incident):
        for v in cycle:
            filled[v][len(filled)] = -1
        filled.append(dict.fromkeys(cycle, -1))
    rotation = embed(filled)
    if rotation is None:
        return host.rotation
    return [[w for w in around if w < order] for around in rotation[:order]]


def shortest_cycles(adjacency: Adjacency) -> list[list[int]]:
    """All cycles of the least length, if that is at most LONGEST_CYCLE. Each starts at its least vertex."""
    paths = [[v] for v in range(len(adjacency))]
    for _ in range(LONGEST_CYCLE - 1):
        paths = [[*path, w] for path in paths for w in adjacency[path[-1]] if w > path[0] and w not in path]
        cycles = [path for path in paths if path[1] < path[-1] and path[0] in adjacency[path[-1]]]
        if cycles:
            return cycles
    return []
