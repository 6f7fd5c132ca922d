"""All perfect matchings of a graph as the paths through one small acyclic graph.

The listing matches the first uncovered vertex to each of its neighbours in turn, and what it does next depends only
on which vertices are covered. Merging the branches that cover the same vertices turns its tree into the diagram.

Source: it is close to the decision diagrams of S. Minato, "Zero-suppressed BDDs for set manipulation in combinatorial
problems" (1993).
Cost: for each node and each partner, at most one copy of a matching and one search for an augmenting path. The number
of nodes grows exponentially with the width of the graph, but only linearly with its length.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from bijection.dimers.blossom import rematch
from bijection.graphs.planarity import Adjacency
from bijection.weights.budget import Budget
from bijection.weights.rings import Weight

Arc: TypeAlias = tuple[int, int]  # an edge of the graph, and the later node to which choosing it leads

# The nodes that have equally many edges chosen, in order. A key says for each vertex whether it is covered. Its value
# is a perfect matching that matches the covered vertices among themselves, which shows that the node is no dead end.
_Level: TypeAlias = dict[bytes, list[int]]


class Diagram(NamedTuple):
    """The arcs that leave each node. Node 0 is the start, and the last node is the end.

    A node stands for a set of covered vertices, and its arcs for the partners of the first uncovered one,
    so the paths come in the order of the listing.
    """

    arcs: list[list[Arc]]

    def sums(self) -> list[int]:
        """For each node, the number of paths from it to the end."""
        sums = [1] * len(self.arcs)
        for node in reversed(range(len(self.arcs) - 1)):
            sums[node] = sum(sums[target] for _, target in self.arcs[node])
        return sums

    def weight(self, weights: Sequence[Weight], budget: Budget) -> Weight:
        """The total weight of all the paths."""
        sums: list[Weight] = [1] * len(self.arcs)
        for node in reversed(range(len(self.arcs) - 1)):
            sums[node] = budget.sum(budget.product([sums[target], weights[edge]]) for edge, target in self.arcs[node])
        return sums[0]


def diagram(adjacency: Adjacency, mates: list[int]) -> Diagram:
    """The diagram of a graph, given one of its perfect matchings."""
    arcs: list[list[Arc]] = []
    level = {bytes(len(adjacency)): mates}
    for _ in range(len(adjacency) // 2):
        level_arcs, level = _expand(adjacency, level, first_number=len(arcs) + len(level))
        arcs += level_arcs
    arcs.append([])  # the end
    return Diagram(arcs)


def _expand(adjacency: Adjacency, level: _Level, first_number: int) -> tuple[list[list[Arc]], _Level]:
    """The arcs that leave each node of a level, and the next level, whose nodes are numbered from `first_number`."""
    level_arcs = []
    next_level: _Level = {}
    number_of: dict[bytes, int] = {}
    for covered, mates in level.items():
        node_arcs = []
        v = covered.index(False)
        for w, edge in adjacency[v].items():
            if covered[w]:
                continue
            now_covered = bytearray(covered)
            now_covered[v] = now_covered[w] = True
            target = bytes(now_covered)
            if target not in next_level:
                new_mates = list(mates)
                if not rematch(adjacency, new_mates, v, w, target):
                    continue
                number_of[target] = first_number + len(next_level)
                next_level[target] = new_mates
            node_arcs.append((edge, number_of[target]))
        level_arcs.append(node_arcs)
    return level_arcs, next_level
