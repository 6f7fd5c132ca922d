"""All perfect matchings of a graph as the paths through one small acyclic graph."""

from collections.abc import Sequence
from typing import NamedTuple

from bijection.dimers.augmenting import rematch
from bijection.graphs.adjacency import Adjacency
from bijection.graphs.weights import Weight


class Diagram(NamedTuple):
    """Node 0 is the start and the last node the end. An arc is an edge of the graph, and a later node.

    A node stands for a set of covered vertices, and its arcs for the partners of the first uncovered one,
    so the paths come in the order of the listing.
    """

    arcs: list[list[tuple[int, int]]]

    def sums(self, weights: Sequence[Weight] | None = None) -> list[Weight]:
        """For each node, the number or the total weight of the paths from it to the end."""
        sums: list[Weight] = [1] * len(self.arcs)
        for node in reversed(range(len(self.arcs) - 1)):
            sums[node] = sum(sums[to] * (weights[edge] if weights else 1) for edge, to in self.arcs[node])
        return sums


def diagram(adjacency: Adjacency, mates: list[int]) -> Diagram:
    """Built level by level. Each node keeps one perfect matching through it, so that no node is dead."""
    arcs: list[list[tuple[int, int]]] = []
    level = {bytes(len(adjacency)): mates}
    for _ in range(len(adjacency) // 2):
        following: dict[bytes, list[int]] = {}
        numbers: dict[bytes, int] = {}
        start = len(arcs) + len(level)
        for covered, known in level.items():
            arcs.append([])
            v = covered.index(False)
            for w, edge in adjacency[v].items():
                if covered[w]:
                    continue
                now = bytearray(covered)
                now[v] = now[w] = True
                if (key := bytes(now)) not in numbers and rematch(adjacency, other := list(known), v, w, now):
                    numbers[key], following[key] = start + len(numbers), other
                if key in numbers:
                    arcs[-1].append((edge, numbers[key]))
        level = following
    return Diagram([*arcs, []])
