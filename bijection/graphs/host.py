"""The host graph, numbered once so that a set of its edges is a single integer."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import count
from struct import Struct
from typing import Any, TypeAlias

import networkx as nx

from bijection.dimers.bits import Bits, chosen
from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError, TooLargeError
from bijection.graphs.adjacency import Adjacency
from bijection.graphs.drawing import Point, drawn_rotation, positions
from bijection.graphs.labels import Edge, Finder, Vertex, distinct_names, name_of, quoted, some
from bijection.graphs.planarity import Rotation, embed, stated_rotation
from bijection.graphs.weights import Weight, exact, in_one_ring
from bijection.limits import MAX_VERTICES

Graph: TypeAlias = "nx.Graph[Any]"
Matching: TypeAlias = frozenset[Edge]  # in the user's own labels

_NO_EDGES: Matching = frozenset()


def check_order(vertices: int) -> None:
    if vertices > MAX_VERTICES:
        raise TooLargeError(
            f"the graph has more than {MAX_VERTICES:,} vertices, which is the limit. Take a smaller one."
        )


class Host:
    """A frozen copy of a graph. Vertices are numbered in the graph's order, and edges by their ends."""

    def __init__(self, graph: Graph) -> None:
        self.graph = _simple_copy(graph)
        self.vertices: tuple[Vertex, ...] = tuple(self.graph)
        self.number = {vertex: i for i, vertex in enumerate(self.vertices)}
        self.ends = sorted((self.number[u], self.number[v]) for u, v in self.graph.edges)
        self.edges: tuple[Edge, ...] = tuple((self.vertices[u], self.vertices[v]) for u, v in self.ends)
        self.incident: Adjacency = [{} for _ in self.vertices]
        for edge, (u, v) in enumerate(self.ends):
            self.incident[u][v] = self.incident[v][u] = edge
        self.weights = in_one_ring(map(self._weight_of_edge, self.edges))
        self.weighted = any(weight != 1 for weight in self.weights)
        self.weight = lru_cache(2**16)(self._weight)
        self.subgraph = lru_cache(4 + 20_000 // (len(self.vertices) + 1))(self._subgraph)
        self._words = Struct(f"<{len(self.edges) // 32 + 1}I")
        self._part = lru_cache(2**14)(self._edges_from)
        self._hash = hash(self.edges)

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Host) and (self.vertices, self.edges) == (other.vertices, other.edges)
        )

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[type[Host], tuple[Graph]]:
        return Host, (nx.Graph(self.graph),)

    @cached_property
    def names(self) -> list[str]:
        return distinct_names(self.vertices)

    @cached_property
    def _finder(self) -> Finder:
        return Finder(self.graph)

    @cached_property
    def components(self) -> list[list[int]]:
        """Each component breadth first from a vertex of least degree: neighbours stay close in the order."""
        seen, components = set(), []
        for root in sorted(range(len(self.vertices)), key=lambda v: len(self.incident[v])):
            if root not in seen:
                seen.add(root)
                components.append(queue := [root])
                for v in queue:
                    queue += [w for w in self.incident[v] if w not in seen]
                    seen.update(self.incident[v])
        return components

    @cached_property
    def rotation(self) -> Rotation | None:
        """The embedding that the graph states, or that its positions draw, or else any; None if none."""
        return stated_rotation(self.graph) or (self.drawing and self.drawing[1]) or embed(self.incident)

    @cached_property
    def drawing(self) -> tuple[list[Point], Rotation] | None:
        """The graph's own positions and their embedding, if no edges cross."""
        points = positions(self.graph)
        rotation = points and drawn_rotation(points, self.incident)
        return (points, rotation) if points and rotation else None

    def without(self, removed: Iterable[int] = ()) -> Subgraph:
        return self.subgraph(frozenset(range(len(self.vertices))).difference(removed))

    def numbers(self, vertices: Iterable[Vertex]) -> tuple[int, ...]:
        """The numbers of some vertices, each given as itself or as people write it."""
        return tuple(self.number[v if v in self.graph else self._finder.find(name_of(v))] for v in vertices)

    def labels(self, numbers: Iterable[int]) -> tuple[Vertex, ...]:
        return tuple(self.vertices[v] for v in numbers)

    def spell(self, numbers: Sequence[int], between: str = "  ", most: int = 12) -> str:
        return some([self.names[v] for v in numbers], most, between)

    def bits(self, edges: Iterable[Edge]) -> Bits:
        """The set of the given edges, each either way round."""
        bits = 0
        for edge in edges:
            try:
                u, v = edge
                bit = 1 << self.incident[self.number[u]][self.number[v]]
            except (KeyError, TypeError, ValueError):
                raise InputError(f"{quoted(edge)} is not an edge of the graph") from None
            if bits & bit:
                raise InputError(f"the edge {quoted(edge)} comes twice")
            bits |= bit
        return bits

    def matching(self, bits: Bits) -> Matching:
        """The edges in the user's labels. Matchings are much alike, so they are joined from cached parts."""
        words = self._words.unpack(bits.to_bytes(self._words.size, "little"))
        return _NO_EDGES.union(*map(self._part, count(0, 32), words))

    def named_edges(self, bits: Bits) -> list[list[str]]:
        return [[self.names[u], self.names[v]] for u, v in chosen(self.ends, bits)]

    def _edges_from(self, start: int, word: Bits) -> Matching:
        return frozenset(chosen(self.edges[start : start + 32], word))

    def _subgraph(self, inside: frozenset[int]) -> Subgraph:
        return Subgraph(inside, self)

    def _weight(self, bits: Bits) -> Weight:
        return math.prod(chosen(self.weights, bits)) if self.weighted else 1

    def _weight_of_edge(self, edge: Edge) -> Weight:
        try:
            return exact(self.graph[edge[0]][edge[1]].get("weight", 1))
        except InputError as error:
            raise InputError(f"on the edge {name_of(edge[0])} – {name_of(edge[1])}: {error}") from None


def matchings(graph: Graph) -> Iterator[Matching]:
    """The perfect matchings of any graph, lazily, in an order that depends only on the graph.

    >>> [sorted(matching) for matching in matchings(nx.cycle_graph(4))]
    [[(0, 1), (2, 3)], [(0, 3), (1, 2)]]
    """
    host = Host(graph)
    return map(host.matching, host.without().matchings())


def _simple_copy(graph: Graph) -> Graph:
    """The graph without directions and loops, which no matching sees."""
    if not isinstance(graph, nx.Graph):
        raise InputError(f"expected a networkx graph, not {quoted(graph)}. Wrap edges in networkx.Graph().")
    check_order(len(graph))
    copy: Graph = nx.Graph()
    copy.graph.update(graph.graph)
    copy.add_nodes_from(graph.nodes(data=True))
    copy.add_edges_from((u, v, data) for u, v, data in graph.edges(data=True) if u != v)
    if graph.is_multigraph() or graph.is_directed():
        for u, v, weight in graph.edges(data="weight", default=1):
            if u != v and (graph.number_of_edges(u, v) > 1 or weight != copy[u][v].get("weight", 1)):
                raise InputError(
                    f"{name_of(u)} and {name_of(v)} are joined by parallel edges."
                    " Merge them into one edge whose weight is the sum of theirs."
                )
    nx.freeze(copy)
    return copy
