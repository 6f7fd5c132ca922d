"""The faces of a host graph, and whether given vertices can lie on one."""

from collections.abc import Sequence
from itertools import chain

from bijection.graphs.host import Host
from bijection.graphs.planarity import Rotation, Walk, embed, steps, walks


def faces(host: Host) -> list[Walk] | None:
    """The faces, longest first. Components lie side by side, so their longest walks make up one face."""
    if host.rotation is None:
        return None
    component_of = {v: i for i, component in enumerate(host.components) for v in component}
    outer: dict[int, Walk] = {}
    inner = []
    for walk in sorted(walks(host.rotation), key=len, reverse=True):
        if outer.setdefault(component_of[walk[0]], walk) is not walk:
            inner.append(walk)
    return [list(chain.from_iterable(outer.values())), *inner]


def on_a_face(host: Host, vertices: Sequence[int]) -> bool:
    """Whether some embedding has the vertices on one face, in this cyclic order.

    That is so exactly if the graph stays planar with a rim through them and a new hub joined to them.
    """
    return embed_with_wheel(host, vertices) is not None


def embed_with_wheel(host: Host, vertices: Sequence[int]) -> Rotation | None:
    hub = len(host.vertices)
    wheel = [dict(neighbours) for neighbours in host.incident] + [{}]
    for v, w in [(hub, v) for v in vertices] + steps(list(vertices)):
        wheel[v][w] = wheel[w][v] = -1
    return embed(wheel)
