"""Embeddings in the plane, as rotation systems, and their faces."""

from typing import Any, TypeAlias

import networkx as nx

from bijection.graphs.adjacency import Adjacency

Rotation: TypeAlias = list[list[int]]  # the neighbours of each vertex, in order round it
Walk: TypeAlias = list[int]  # the vertices met going round a face; a cut vertex may come again


def embed(adjacency: Adjacency) -> Rotation | None:
    """Some embedding of the graph; None if it is not planar."""
    graph: nx.Graph[int] = nx.empty_graph(len(adjacency))
    graph.add_edges_from((v, w) for v, neighbours in enumerate(adjacency) for w in neighbours if v < w)
    embedding: Any
    planar, embedding = nx.check_planarity(graph)
    return [list(embedding.neighbors_cw_order(v)) for v in graph] if planar else None


def walks(rotation: Rotation) -> list[Walk]:
    """The boundary walks. Together they use each edge once in each direction."""
    after = {(u, v): (v, around[i - 1]) for v, around in enumerate(rotation) for i, u in enumerate(around)}
    found = []
    for v, around in enumerate(rotation):
        if not around:
            found.append([v])
        for step in [(v, w) for w in around]:
            walk = []
            while step in after:
                walk.append(step[0])
                step = after.pop(step)
            if walk:
                found.append(walk)
    return found


def steps(walk: Walk) -> list[tuple[int, int]]:
    """The directed edges of a closed walk."""
    return list(zip(walk, walk[1:] + walk[:1], strict=True)) if len(walk) > 1 else []


def is_plane(rotation: Rotation) -> bool:
    """Whether the rotation embeds its graph in the plane: Euler's formula, for all components at once."""
    graph: nx.Graph[int] = nx.from_dict_of_lists(dict(enumerate(rotation)))
    return len(graph) - graph.size() + len(walks(rotation)) == 2 * nx.number_connected_components(graph)


def stated_rotation(graph: "nx.Graph[Any]") -> Rotation | None:
    """The graph's `rotation` attribute, {vertex: neighbours in order}, if it embeds the graph in the plane."""
    number = {vertex: i for i, vertex in enumerate(graph)}
    try:
        rotation = [[number[w] for w in graph.graph["rotation"][v] if w in graph[v]] for v in graph]
    except (KeyError, TypeError):
        return None
    whole = all(len(around) == len(set(around)) == len(graph[v]) for v, around in zip(graph, rotation, strict=True))
    return rotation if whole and is_plane(rotation) else None
