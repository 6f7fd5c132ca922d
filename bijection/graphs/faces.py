"""The faces of a host graph: in its own embedding, in the one that a person would draw, and round given vertices."""

from collections.abc import Sequence
from itertools import chain

from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.planarity import Adjacency, Rotation, Walk, embed, stated_rotation, steps, walks
from bijection.graphs.vertex_names import Vertex

_UNNUMBERED = -1  # in place of the number of an edge that the host does not have

LONGEST_CYCLE = 6  # the triangular lattice's cells make hexagons
MOST_NEIGHBOURS = 8  # a vertex with more is in no lattice, and would make the search slow


def faces(graph: Graph) -> list[list[Vertex]]:
    """The faces of a plane graph, the outer one included, each as the list of the vertices round it.

    The embedding is that of the graph's `rotation`, or of a `PlanarEmbedding`, or of its vertices' `pos` if no edges
    then cross. Otherwise one is chosen, if possible one in which the shortest cycles are faces.

    Each edge is passed once in each direction, so a cut vertex comes more than once on a face. Components are taken to
    lie side by side: the first face then has the longest walk of each, one after the other.

    Args:
        graph: A networkx graph.

    Returns:
        The faces, longest first.

    Raises:
        InputError: The graph is not planar.

    Example:
        >>> import networkx
        >>> faces(networkx.Graph([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]))
        [[0, 1, 2, 3], [0, 3, 2], [0, 2, 1]]
    """
    host = Host(graph)
    rotation = natural_rotation(host)
    if rotation is None:
        raise InputError("the graph is not planar, so it has no faces.")
    return [list(host.labels(walk)) for walk in _faces_of(host, rotation)]


def face_walks(host: Host) -> list[Walk] | None:
    """The faces of the host's embedding, longest first; None if the graph is not planar."""
    return None if host.rotation is None else _faces_of(host, host.rotation)


def _faces_of(host: Host, rotation: Rotation) -> list[Walk]:
    """Components lie side by side, so their longest walks together make up one face."""
    component_of = {v: i for i, component in enumerate(host.components) for v in component}
    outer_walks: dict[int, Walk] = {}  # by component
    inner_walks = []
    for walk in sorted(walks(rotation), key=len, reverse=True):
        component = component_of[walk[0]]
        if component in outer_walks:
            inner_walks.append(walk)
        else:
            outer_walks[component] = walk
    outer_face = list(chain.from_iterable(outer_walks.values()))
    return [outer_face, *inner_walks]


def on_a_face(host: Host, vertices: Sequence[int]) -> bool:
    """Whether some embedding has the vertices on one face, in this cyclic order.

    That is so exactly if the graph stays planar with a rim through them and a new hub joined to them: the rim
    fixes their order round the hub, and deleting the hub leaves them on one face. The cost is one planarity test.
    """
    return embed_with_wheel(host, vertices) is not None


def embed_with_wheel(host: Host, vertices: Sequence[int]) -> Rotation | None:
    """An embedding of the graph with that rim and hub, if there is one. The hub is the last vertex."""
    hub = len(host.vertices)
    adjacency = [dict(neighbours) for neighbours in host.incident]
    adjacency.append({})
    spokes = [(hub, v) for v in vertices]
    rim = steps(list(vertices))
    for v, w in spokes + rim:
        adjacency[v][w] = adjacency[w][v] = _UNNUMBERED
    return embed(adjacency)


def natural_rotation(host: Host) -> Rotation | None:
    """The graph's own embedding, or else one whose shortest cycles are faces, or else any. None if it is not planar.

    A graph that is not 3-connected has several embeddings, and networkx may fold a corner of a region into the square
    beside it. To rule that out, put a new vertex inside each shortest cycle, joined to all its vertices, and embed the
    result.

    Cost: a search of bounded depth from each vertex, and one test of planarity.
    """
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
