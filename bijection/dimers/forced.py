"""The forced edges of a graph, which lie in every perfect matching, and the *core* that is left without them.

Take one perfect matching. Another edge lies in some matching exactly when it is on an alternating cycle. From a vertex
v, draw an arrow to the mate of each of its other neighbours; alternating cycles then become cycles of arrows, and lie
within the strong components. In a bipartite graph that decides it. In any other, each such edge is also tried.

Source: Dulmage and Mendelsohn, "Coverings of bipartite graphs" (1958); the components are found as Kosaraju does.
Cost: linear for a bipartite graph, and otherwise one search for each edge.
"""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from bijection.dimers.blossom import FREE, augment, largest_matching, rematch
from bijection.graphs.colours import two_colouring
from bijection.graphs.components import components
from bijection.graphs.host import Host, Matching
from bijection.graphs.planarity import Adjacency


class Reduction(NamedTuple):
    """A matching is the forced edges together with a matching of the core. Vertices go by the host's numbers."""

    host: Host
    mates: list[int]  # one perfect matching; a removed vertex is FREE
    core: dict[int, list[int]]  # the edges that lie in some matchings but not in all, as each vertex's neighbours

    @property
    def size(self) -> tuple[int, int]:
        """The numbers of vertices and edges of the core."""
        return len(self.core), sum(map(len, self.core.values())) // 2

    @property
    def forced(self) -> Matching:
        host = self.host
        return frozenset(
            host.edges[host.incident[v][mate]] for v, mate in enumerate(self.mates) if v < mate and v not in self.core
        )

    def pieces(self) -> Iterator[list[int]]:
        """The vertices of each component of the core."""
        return components(self.core, roots=self.core)


class Reducer:
    """Reduces many subgraphs of one host. Each starts from the same largest matching, which needs little mending."""

    def __init__(self, host: Host) -> None:
        self.host = host
        colours = two_colouring(host)
        self.bipartite = colours is not None
        # In a bipartite graph the arrows in one colour are those in the other reversed, so one colour is enough.
        self._roots = [v for v in range(len(host.vertices)) if colours is None or colours[v] > 0]
        self._mates = largest_matching(host.incident, most_missed=len(host.vertices)) or []

    def without(self, removed: Collection[int] = ()) -> Reduction | None:
        """None if the host has no perfect matching without these vertices."""
        adjacency = self.host.incident
        excluded = bytearray(len(adjacency))
        mates = list(self._mates)
        for v in removed:
            excluded[v] = True
            if mates[v] != FREE:
                mates[mates[v]] = FREE
                mates[v] = FREE
        for v in [v for v, mate in enumerate(mates) if mate == FREE and not excluded[v]]:
            if mates[v] == FREE and not augment(adjacency, mates, v, excluded):
                return None
        return Reduction(self.host, mates, self._core(mates, excluded))

    def _core(self, mates: list[int], excluded: bytearray) -> dict[int, list[int]]:
        adjacency = self.host.incident
        component = _strong_components(adjacency, mates, self._roots)
        if self.bipartite:  # a vertex of the other colour goes with its mate
            for v in self._roots:
                if mates[v] != FREE:
                    component[mates[v]] = component[v]
        core = {}
        for v, mate in enumerate(mates):
            if mate == FREE:
                continue
            others = [w for w in adjacency[v] if w != mate and not excluded[w] and component[mates[w]] == component[v]]
            if not self.bipartite:
                others = [w for w in others if _can_join(adjacency, mates, v, w, excluded)]
            if others:
                core[v] = [mate, *others]
        return core


def _can_join(adjacency: Adjacency, mates: list[int], v: int, w: int, excluded: bytearray) -> bool:
    also_excluded = bytearray(excluded)
    also_excluded[v] = also_excluded[w] = True
    return rematch(adjacency, list(mates), v, w, also_excluded)


def _strong_components(adjacency: Adjacency, mates: list[int], roots: list[int]) -> list[int]:
    """For each matched root, a vertex that stands for its component. An arrow to itself does no harm."""
    finished = []
    visited = [mate == FREE for mate in mates]
    for root in roots:
        if visited[root]:
            continue
        visited[root] = True
        stack = [(root, iter(adjacency[root]))]
        while stack:
            for w in stack[-1][1]:
                target = mates[w]
                if target != FREE and not visited[target]:
                    visited[target] = True
                    stack.append((target, iter(adjacency[target])))
                    break
            else:
                finished.append(stack.pop()[0])
    component = [FREE] * len(mates)
    for root in reversed(finished):
        if component[root] == FREE:
            component[root] = root
            reached = [root]
            for target in reached:
                for v in adjacency[mates[target]]:  # the arrows into the target
                    if component[v] == FREE and mates[v] != FREE:
                        component[v] = root
                        reached.append(v)
    return component
