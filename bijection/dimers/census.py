"""The plain facts about a graph."""

from typing import Any

from bijection.dimers.subgraph import Subgraph
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.faces import faces
from bijection.graphs.host import Host

ALWAYS_COUNTED = 4_000  # vertices; a larger graph is counted only if it has few matchings
FEW = 10**30


def census(host: Host) -> dict[str, Any]:
    colours, walks = two_colouring(host), faces(host)
    return {
        "vertices": len(host.vertices),
        "edges": len(host.edges),
        "components": len(host.components),
        "weighted": host.weighted,
        "matchings": _matchings(host),
        "colours": None if colours is None else [colours.count(+1), colours.count(-1)],
        "planar": walks is not None,
        "faces": None if walks is None else [[host.names[v] for v in walk] for walk in walks],
    }


def _matchings(host: Host) -> int | None:
    graph = Subgraph(host)
    try:
        if len(host.vertices) > ALWAYS_COUNTED and graph.count_at_least(FEW) > FEW:
            return None
        return graph.count if graph.matchable else 0
    except TooLargeError:
        return None
