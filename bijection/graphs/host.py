"""The host: the user's graph G, copied and numbered once. All factors of an identity are subgraphs of it."""

from __future__ import annotations

import warnings
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple, TypeAlias

import networkx as nx

from bijection.errors import InputError, TooLargeError
from bijection.graphs.components import components
from bijection.graphs.copying import copy_of
from bijection.graphs.crossings import Point, drawn_rotation, positions
from bijection.graphs.planarity import Adjacency, Rotation, embed, stated_rotation
from bijection.graphs.vertex_names import Edge, Vertex, VertexFinder, distinct_names, name_of
from bijection.limits import MAX_VERTICES
from bijection.parameters import each_of
from bijection.weights.budget import ASKED_FOR, SMALL, Budget
from bijection.weights.products import unexpanded
from bijection.weights.reading import check_symbols, exact, written
from bijection.weights.rings import Weight, in_one_ring, variables_of
from bijection.wording import quoted, some

Graph: TypeAlias = "nx.Graph[Any]"
Matching: TypeAlias = frozenset[Edge]  # in the user's own labels, each edge as the host writes it
EdgesLike: TypeAlias = Iterable[Iterable[Any]]  # edges as a user gives them: tuples, lists or sets, either way round


def check_order(vertices: int) -> None:
    if vertices > MAX_VERTICES:
        raise TooLargeError(
            f"the graph has more than {MAX_VERTICES:,} vertices, which is the limit. Take a smaller one."
        )


class Drawing(NamedTuple):
    points: list[Point]
    rotation: Rotation


class Host:
    """A copy of a graph that never changes. Vertices are numbered in the graph's order, and edges by their ends.

    Two hosts are equal if they have the same vertices and edges in the same order, whatever their weights.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = _simple_copy(graph)
        self.vertices: tuple[Vertex, ...] = tuple(self.graph)
        self.number = {vertex: i for i, vertex in enumerate(self.vertices)}
        given = {
            (u, self.number[neighbour]): attributes.get("weight", 1)
            for u, (_, around) in enumerate(self.graph.adjacency())
            for neighbour, attributes in around.items()
            if u < self.number[neighbour]
        }
        self.ends = tuple(sorted(given))
        self.edges: tuple[Edge, ...] = tuple((self.vertices[u], self.vertices[v]) for u, v in self.ends)
        self.edge_number = {edge: i for i, edge in enumerate(self.edges)}
        self.incident: Adjacency = [{} for _ in self.vertices]
        for edge, (u, v) in enumerate(self.ends):
            self.incident[u][v] = self.incident[v][u] = edge
        given_weights = [given[ends] for ends in self.ends]
        self.weights = tuple(map(_weight_of_edge, self.edges, given_weights))  # each polynomial in a ring of its own
        check_symbols(given_weights)
        self.weighted = any(weight != 1 for weight in self.weights)
        self._hash = hash(self.edges)

    def __eq__(self, other: object) -> bool:
        if self is other:
            return True
        return isinstance(other, Host) and self.vertices == other.vertices and self.edges == other.edges

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[type[Host], tuple[Graph]]:
        return Host, (nx.Graph(self.graph),)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """How each vertex is written for people."""
        return tuple(distinct_names(self.vertices))

    @cached_property
    def edges_at(self) -> dict[Vertex, frozenset[Edge]]:
        return {
            vertex: frozenset(self.edges[edge] for edge in neighbours.values())
            for vertex, neighbours in zip(self.vertices, self.incident, strict=True)
        }

    @cached_property
    def components(self) -> list[list[int]]:
        """Each component breadth first from a vertex of least degree: neighbours stay close in the order."""
        by_degree = sorted(range(len(self.vertices)), key=lambda v: len(self.incident[v]))
        return list(components(self.incident, roots=by_degree))

    @cached_property
    def rotation(self) -> Rotation | None:
        """The embedding that the graph states, or that its positions draw, or else any; None if it has none."""
        if stated := stated_rotation(self.graph):
            return stated
        return self.drawing.rotation if self.drawing else embed(self.incident)

    @cached_property
    def drawing(self) -> Drawing | None:
        """The graph's own positions and their embedding, if no edges cross."""
        points = positions(self.graph)
        if not points:
            return None
        rotation = drawn_rotation(points, self.incident)
        return Drawing(points, rotation) if rotation else None

    def find(self, vertex: Vertex) -> Vertex:
        """The graph's own label of a vertex that is given as itself, or as people write it."""
        return self.vertices[self.number[vertex if vertex in self.graph else self.finder.find(name_of(vertex))]]

    def numbers(self, vertices: Iterable[Vertex]) -> tuple[int, ...]:
        return tuple(self.number[v] for v in vertices)

    def labels(self, numbers: Iterable[int]) -> tuple[Vertex, ...]:
        return tuple(self.vertices[v] for v in numbers)

    def in_order(self, vertices: Iterable[Vertex]) -> list[Vertex]:
        """The vertices in the graph's order. Labels need not be comparable, and a set's own order is arbitrary."""
        return sorted(vertices, key=self.number.__getitem__)

    def edges_in_order(self, edges: Iterable[Edge]) -> list[Edge]:
        return sorted(edges, key=self.edge_number.__getitem__)

    def edge_numbers(self, edges: Iterable[Edge]) -> list[int]:
        """The numbers of some edges, in order."""
        return sorted(map(self.edge_number.__getitem__, edges))

    def numbered_ends(self, edges: Iterable[Edge]) -> list[tuple[int, int]]:
        return [self.ends[edge] for edge in self.edge_numbers(edges)]

    def name(self, vertex: Vertex) -> str:
        return self.names[self.number[vertex]]

    def named_edges(self, edges: Iterable[Edge]) -> list[list[str]]:
        return [[self.names[u], self.names[v]] for u, v in self.numbered_ends(edges)]

    def spell(self, vertices: Sequence[Vertex], between: str = "  ", most: int = 12) -> str:
        """The names of some vertices in a row, for a message."""
        return some([self.name(v) for v in vertices], most, between)

    def edge_set(self, edges: EdgesLike) -> frozenset[Edge]:
        """The edges that a user gave, as the host writes them. Nothing of the user's objects is kept."""
        given_edges = each_of("the edges", "a collection of edges (u, v)", edges)
        listed = list(islice(given_edges, len(self.edges) + 1))  # with any more, one would come twice
        if not listed:  # which needs no table of the edges
            return frozenset()
        with suppress(Exception):  # the slower way below takes more kinds of edges, and names a fault
            quickly_found = frozenset(map(self._edge_for.__getitem__, listed))
            if len(quickly_found) == len(listed):
                return quickly_found
        found = set()
        for given in listed:
            try:
                u, v = given
                edge = self.edges[self.incident[self.number[u]][self.number[v]]]
            except MemoryError:
                raise
            except Exception:  # unpacking, hashing and comparing can all run the user's code
                raise InputError(f"{quoted(given)} is not an edge of the graph") from None
            if edge in found:
                raise InputError(f"the edge {quoted(given)} comes twice")
            found.add(edge)
        return frozenset(found)

    @cached_property
    def _edge_for(self) -> dict[object, Edge]:
        """Each edge under (u, v), (v, u) and {u, v}."""
        return {key: edge for edge in self.edges for key in (edge, edge[::-1], frozenset(edge))}

    def weights_of(self, edges: Iterable[Edge]) -> list[Weight]:
        return [self.weights[edge] for edge in self.edge_numbers(edges)]

    def weights_in_one_ring(self, budget: Budget = ASKED_FOR) -> tuple[Weight, ...]:
        """The weights in a form in which they can be multiplied."""
        if self.variables:
            budget.check_memory(len(self.edges), self.variables)
        return self._weights_in_one_ring

    def weight(self, edges: Iterable[Edge], budget: Budget = ASKED_FOR) -> Weight:
        """The product of the weights of some edges, multiplied out."""
        if not self.weighted:
            return 1
        weights = self.weights_in_one_ring(budget)
        return budget.product(weights[edge] for edge in self.edge_numbers(edges))

    def written_weight(self, edges: Collection[Edge]) -> str:
        """That product as exact text, which is multiplied out only if it is small."""
        try:
            return written(self.weight(edges, SMALL))
        except TooLargeError:
            return unexpanded(self.weights_of(edges))

    @cached_property
    def variables(self) -> int:
        """How many variables the weights have."""
        return len(variables_of(self.weights))

    @cached_property
    def _weights_in_one_ring(self) -> tuple[Weight, ...]:
        return tuple(in_one_ring(self.weights))

    @cached_property
    def finder(self) -> VertexFinder:
        return VertexFinder(self.graph)


def _weight_of_edge(edge: Edge, given: object) -> Weight:
    try:
        return exact(given)
    except InputError as error:
        raise InputError(f"on the edge {name_of(edge[0])} – {name_of(edge[1])}: {error}") from None


def _simple_copy(graph: Graph) -> Graph:
    """The graph without directions and loops, which no matching sees."""
    if not isinstance(graph, nx.Graph):
        raise InputError(f"expected a networkx graph, not {quoted(graph)}. Wrap edges in networkx.Graph().")
    check_order(len(graph))
    copy = copy_of(graph)
    copy.remove_edges_from(list(nx.selfloop_edges(copy)))
    if graph.is_multigraph() or graph.is_directed():
        for u, v, weight in graph.edges(data="weight", default=1):
            if u != v and (graph.number_of_edges(u, v) > 1 or weight != copy[u][v].get("weight", 1)):
                raise InputError(
                    f"{name_of(u)} and {name_of(v)} are joined by parallel edges."
                    " Merge them into one edge whose weight is the sum of theirs."
                )
    if isinstance(graph, nx.PlanarEmbedding):
        _keep_embedding(graph, copy)
    nx.freeze(copy)
    return copy


def _keep_embedding(embedding: Any, copy: Graph) -> None:
    """A PlanarEmbedding holds its order in attributes of its half-edges. The copy states it as `rotation`."""
    for _, _, attributes in copy.edges(data=True):
        attributes.pop("cw", None)
        attributes.pop("ccw", None)
    try:
        embedding.check_structure()
    except (nx.NetworkXException, KeyError) as error:
        warnings.warn(f"the PlanarEmbedding is not valid, so only its edges are used: {error}", stacklevel=5)
    else:
        copy.graph["rotation"] = embedding.get_data()


def copy_weights(given: Graph, graph: Graph) -> None:
    """Give the edges of the graph that `given` has their weights from it. Vertices are matched by name."""
    finder = VertexFinder(graph)
    vertex = {v: finder.find(name_of(v)) for v in given}
    for u, v, weight in given.edges(data="weight", default=1):
        if not graph.has_edge(vertex[u], vertex[v]):
            raise InputError(f"--weights has {name_of(u)} – {name_of(v)}, which is no edge of the graph.")
        graph.edges[vertex[u], vertex[v]]["weight"] = weight
