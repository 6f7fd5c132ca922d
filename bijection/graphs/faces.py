"""The faces of a host graph, and whether given vertices can lie on one."""

from collections.abc import Sequence
from itertools import chain

from bijection.graphs.host import Host
from bijection.graphs.planarity import Rotation, Walk, embed, steps, walks

_UNNUMBERED = -1  # in place of the number of an edge that the host does not have


def faces(host: Host) -> list[Walk] | None:
    """The faces, longest first; None if the graph is not planar.

    Components lie side by side, so their longest walks together make up one face.
    """
    if host.rotation is None:
        return None
    component_of = {v: i for i, component in enumerate(host.components) for v in component}
    outer_walks: dict[int, Walk] = {}  # by component
    inner_walks = []
    for walk in sorted(walks(host.rotation), key=len, reverse=True):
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
