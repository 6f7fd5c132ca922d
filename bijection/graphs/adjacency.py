"""The numbered form of a graph, on which the algorithms work."""

from typing import TypeAlias

Adjacency: TypeAlias = list[dict[int, int]]  # vertex -> neighbour -> the number of their edge


def induced(adjacency: Adjacency, vertices: list[int]) -> Adjacency:
    """The subgraph on the vertices, each numbered by its place in the list. The edges keep their numbers."""
    place = {v: i for i, v in enumerate(vertices)}
    return [{place[w]: edge for w, edge in adjacency[v].items() if w in place} for v in vertices]
