"""The plain facts about a graph."""

from typing import Any

from bijection.dimers.subgraph import Subgraph
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.faces import faces
from bijection.graphs.host import Host

ALWAYS_COUNTED_VERTICES = 4_000  # a larger graph is counted only if it has few matchings
FEW_MATCHINGS = 10**30


def census(host: Host) -> dict[str, Any]:
    """What `bijection info` reports. `colours` is None unless the graph is bipartite, and `faces` unless planar."""
    colours = two_colouring(host)
    walks = faces(host)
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
    """The number of perfect matchings, or None if counting them would take too long."""
    graph = Subgraph(host)
    try:
        if len(host.vertices) > ALWAYS_COUNTED_VERTICES and graph.count_at_least(FEW_MATCHINGS) > FEW_MATCHINGS:
            return None
        return graph.count if graph.matchable else 0
    except TooLargeError:
        return None
