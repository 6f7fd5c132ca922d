"""The perfect matchings of a graph as a set, and the pairs of a side. Sizes and members are found without listing."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from random import Random
from typing import Any

import networkx as nx

from bijection.claims.choosing_pairs import Sampler
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair
from bijection.dimers.bits import EdgeCode
from bijection.dimers.sampling import RandomMatchings
from bijection.dimers.subgraph import subgraph_of
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host, Matching
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.sets.finite import EdgesInGraph, FiniteSet, Key, NoMember, parts_of
from bijection.sets.showing import shown
from bijection.sets.values import NoValue, value_of
from bijection.weights.rings import Weight
from bijection.wording import quoted


class Matchings(FiniteSet):
    """The set of the perfect matchings of a graph, as `bijection.matchings` gives them.

    It has `len`, `size`, iteration, `in` and `weight(matching)`, none of which lists the matchings first. A member may
    be given as any collection of edges, each either way round, or as a networkx graph with those edges.

    Args:
        graph: A networkx graph. It is copied.
        without: Vertices to leave out.

    Raises:
        InputError: The graph or a weight cannot be used, or it lacks one of those vertices.

    Example:
        >>> import networkx
        >>> hexagon = Matchings(networkx.cycle_graph(6))
        >>> len(hexagon), [[1, 0], [2, 3], [5, 4]] in hexagon, [(0, 1)] in hexagon
        (2, True, False)
    """

    def __init__(self, graph: Graph, without: Iterable[Vertex] = ()) -> None:
        self._subgraph = subgraph_of(graph, without)
        self._edges = _Edges(self._subgraph.host)

    def __repr__(self) -> str:
        return f"<Matchings of a graph on {len(self._subgraph.vertices):,} vertices>"

    def __getstate__(self) -> dict[str, Any]:
        return {"_subgraph": self._subgraph, "_edges": self._edges}

    @property
    def size(self) -> int:
        """The number of perfect matchings, which may be too large for `len`."""
        return self._subgraph.count_or_zero

    def size_at_least(self, enough: int) -> int:
        return self._subgraph.count_at_least(enough)

    def __bool__(self) -> bool:
        return self._subgraph.matchable

    def __iter__(self) -> Iterator[Matching]:
        return self._subgraph.matchings()

    def all_keys(self) -> Iterator[Key]:
        return map(self._edges.code.encode, self)

    @cached_property
    def _random(self) -> RandomMatchings:
        return RandomMatchings(self._subgraph)

    def random_key(self, rng: Random) -> Key:
        return self._edges.code.encode(self._random.draw(rng))

    def key_of(self, candidate: object) -> Key:
        edges = self._edges.read(candidate)
        if flaw := self._subgraph.flaw(edges):
            raise NoMember(f"it {flaw}")
        return self._edges.code.encode(edges)

    def at(self, key: Key) -> Matching:
        return self._edges.code.decode(key)

    def weight_at(self, key: Key) -> Weight:
        return self._subgraph.host.weight(self.at(key))

    def parts_to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        return self._edges.to_draw(candidate)


class PairsOfSide(FiniteSet):
    """The key of a pair is the place of its term, and its two matchings."""

    def __init__(self, side: Side) -> None:
        self._side = side
        self._edges = _Edges(side.host)

    def __repr__(self) -> str:
        return repr(self._side)

    def __reduce__(self) -> tuple[Any, ...]:
        return PairsOfSide, (self._side,)

    @property
    def size(self) -> int:
        return self._side.size

    def size_at_least(self, enough: int) -> int:
        return self._side.size_at_least(enough)

    def all_keys(self) -> Iterator[Key]:
        return map(self._key, self._side)

    @cached_property
    def _sampler(self) -> Sampler:
        return Sampler(self._side)

    def random_key(self, rng: Random) -> Key:
        return self._key(self._sampler.draw(rng))

    def key_of(self, candidate: object) -> Key:
        try:
            return self._key(self._side.member(self._with_our_edges(candidate)))
        except InputError as reason:
            raise NoMember(reason) from None

    def _with_our_edges(self, candidate: Any) -> object:
        if isinstance(candidate, Pair):
            return Pair(candidate.term, self._edges.read(candidate.first), self._edges.read(candidate.second))
        return [self._edges.read(matching) for matching in parts_of(candidate, 2)]

    def _key(self, pair: Pair) -> Key:
        place = next(i for i, term in enumerate(self._side.terms) if term is pair.term)
        return place, self._edges.code.encode(pair.first), self._edges.code.encode(pair.second)

    def at(self, key: Key) -> Pair:
        place, first, second = key
        return Pair(self._side.terms[place], self._edges.code.decode(first), self._edges.code.decode(second))

    def weight_at(self, key: Key) -> Weight:
        return self.at(key).weight

    def parts_to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        with suppress(NoMember):
            both = (candidate.first, candidate.second) if isinstance(candidate, Pair) else parts_of(candidate, 2)
            return [part for matching in both for part in self._edges.to_draw(matching)]
        return super().parts_to_draw(candidate)


class _Edges:
    """Reads a collection of edges of one graph by value, so that [[0, 1], [0, 0]] is the edge of (0, 0) and (0, 1)."""

    def __init__(self, host: Host) -> None:
        self.host = host
        self.code = EdgeCode(host)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Edges, (self.host,)

    @cached_property
    def _edge_with_value(self) -> dict[Hashable, Edge]:
        try:
            value = {v: value_of(v, by_identity=True) for v in self.host.vertices}
        except NoValue as reason:
            raise InputError(f"a vertex of the graph cannot be compared: {reason}. Relabel it.") from None
        edge_with_value: dict[Hashable, Edge] = {}
        for edge in self.host.edges:
            u, v = value[edge[0]], value[edge[1]]
            edge_with_value |= dict.fromkeys([(u, v), (v, u), frozenset([u, v])], edge)
        return edge_with_value

    def read(self, candidate: object) -> Matching:
        edges: set[Edge] = set()
        for given in self._listed(candidate):
            edge = self._edge(given)
            if edge is None:
                raise NoMember(f"{quoted(given)} is not an edge of the graph")
            if edge in edges:
                raise NoMember(f"the edge {quoted(given)} comes twice")
            edges.add(edge)
        return frozenset(edges)

    def to_draw(self, candidate: object) -> list[EdgesInGraph | str]:
        """Those of its edges that the graph has, and the others in words."""
        try:
            listed = self._listed(candidate)
        except NoMember:
            return [shown(candidate, 40)]
        edges = EdgesInGraph(self.host, frozenset(edge for edge in map(self._edge, listed) if edge is not None))
        others = [given for given in listed if self._edge(given) is None]
        return [edges, f"and not in the graph: {shown(others, 40)}"] if others else [edges]

    def _listed(self, candidate: Any) -> list[Any]:
        if isinstance(candidate, nx.Graph):
            candidate = candidate.edges()
        elif isinstance(candidate, dict):
            candidate = candidate.items()
        if not isinstance(candidate, Iterable) or isinstance(candidate, str | bytes):
            raise NoMember(f"{quoted(candidate)} is no collection of edges")
        return list(islice(candidate, len(self.host.edges) + 1))  # with any more, one would come twice

    def _edge(self, given: object) -> Edge | None:
        try:
            return self._edge_with_value.get(value_of(given, by_identity=True))
        except NoValue:
            return None
