"""A graph with numbered vertices, on which the algorithms work, and its embeddings in the plane as rotation systems.

The cyclic order of the neighbours round each vertex determines an embedding of a connected graph in some orientable
surface. The faces can be read from those orders alone, and their number tells whether the surface is the sphere.

Source: B. Mohar and C. Thomassen, "Graphs on Surfaces" (2001).
Cost: everything here is about linear in the size of the graph.
"""

from typing import Any, TypeAlias

import networkx as nx

Adjacency: TypeAlias = list[dict[int, int]]  # vertex -> neighbour -> the number of their edge

Rotation: TypeAlias = list[list[int]]  # the neighbours of each vertex, in order round it
Walk: TypeAlias = list[int]  # the vertices met going round a face; a cut vertex may come again
Dart: TypeAlias = tuple[int, int]  # an edge, taken from its first vertex to its second


def induced(adjacency: Adjacency, vertices: list[int]) -> Adjacency:
    """The subgraph on the vertices, each numbered by its place in the list. The edges keep their numbers."""
    place = {v: i for i, v in enumerate(vertices)}
    return [{place[w]: edge for w, edge in adjacency[v].items() if w in place} for v in vertices]


def embed(adjacency: Adjacency) -> Rotation | None:
    """Some embedding of the graph, from networkx's left-right planarity test; None if it is not planar."""
    graph: nx.Graph[int] = nx.empty_graph(len(adjacency))
    graph.add_edges_from((v, w) for v, neighbours in enumerate(adjacency) for w in neighbours if v < w)
    embedding: Any
    planar, embedding = nx.check_planarity(graph)
    if not planar:
        return None
    return [list(embedding.neighbors_cw_order(v)) for v in graph]


def walks(rotation: Rotation) -> list[Walk]:
    """The boundary walks. Together they use each edge once in each direction; an isolated vertex is a walk alone.

    A walk that comes to v from u leaves for the neighbour before u in the order round v. `successor` holds that
    next step for each step that no walk has used yet.
    """
    successor = {(u, v): (v, around[i - 1]) for v, around in enumerate(rotation) for i, u in enumerate(around)}
    found = []
    for v, around in enumerate(rotation):
        if not around:
            found.append([v])
        for w in around:
            step = (v, w)
            walk = []
            while step in successor:
                walk.append(step[0])
                step = successor.pop(step)
            if walk:
                found.append(walk)
    return found


def steps(walk: Walk) -> list[Dart]:
    """The directed edges of a closed walk."""
    if len(walk) <= 1:
        return []
    return list(zip(walk, walk[1:] + walk[:1], strict=True))


def is_plane(rotation: Rotation) -> bool:
    """Whether the rotation embeds its graph in the plane.

    By Euler's formula V - E + F is 2 for a plane component, and less for any other, so the sum over all decides.
    """
    graph: nx.Graph[int] = nx.from_dict_of_lists(dict(enumerate(rotation)))
    euler_characteristic = len(graph) - graph.size() + len(walks(rotation))
    return euler_characteristic == 2 * nx.number_connected_components(graph)


def stated_rotation(graph: "nx.Graph[Any]") -> Rotation | None:
    """The graph's `rotation` attribute, {vertex: neighbours in order}, if it embeds the graph in the plane.

    What is not a neighbour is passed over, so the attribute still serves after edges or vertices are deleted.
    """
    number = {vertex: i for i, vertex in enumerate(graph)}
    try:
        rotation = [[number[w] for w in graph.graph["rotation"][v] if w in graph[v]] for v in graph]
    except (KeyError, TypeError):
        return None
    for v, around in zip(graph, rotation, strict=True):
        each_neighbour_once = len(around) == len(set(around)) == len(graph[v])
        if not each_neighbour_once:
            return None
    return rotation if is_plane(rotation) else None
