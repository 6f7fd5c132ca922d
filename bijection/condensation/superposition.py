"""Laying two matchings over each other, and tracing the multigraph H that results."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import networkx as nx
from attrs import frozen

from bijection.condensation.pairs import Pair
from bijection.errors import InputError
from bijection.graphs.bits import Bits, chosen
from bijection.graphs.host import Host, Matching
from bijection.graphs.labels import Vertex, quoted
from bijection.graphs.weights import Weight
from bijection.notebook import picture


def superimpose(pair: Pair) -> Superposition:
    """H: an edge of both matchings is doubled; an edge of one, or a fixed edge, is single."""
    if not isinstance(pair, Pair):
        raise InputError(f"{quoted(pair)} is not a Pair. Make one with identity.left.pair(first, second).")
    host, first, second = pair.term.host, pair.first_bits, pair.second_bits
    return _shared(id(host), host, first & second, first ^ second | pair.term.fixed_bits)


class Trail(NamedTuple):
    """A path or a cycle of H. Its edges fall alternately into two halves, one for each matching."""

    vertices: list[int]
    leading: Bits  # the 1st, 3rd, 5th ... edge
    following: Bits  # the 2nd, 4th, 6th ... edge

    @property
    def edges(self) -> Bits:
        return self.leading | self.following

    def reversed(self) -> Trail:
        """The path from its other end."""
        if len(self.vertices) % 2:
            return Trail(self.vertices[::-1], self.following, self.leading)
        return Trail(self.vertices[::-1], self.leading, self.following)


class Trails(NamedTuple):
    paths: list[Trail]
    cycles: list[Trail]


def follow(host: Host, start: int, edges: Bits) -> Trail:
    """Walk from a vertex until the edges run out. None has more than two, so there is one way on."""
    vertices, incident, this, other = [start], host.incident, 0, 0
    for v in vertices:
        for w, edge in incident[v].items():
            if bit := edges & 1 << edge:
                edges ^= bit
                this, other = other, this | bit
                if w == start:
                    return Trail(vertices, this, other)
                vertices.append(w)
                break
    return Trail(vertices, this, other) if len(vertices) % 2 else Trail(vertices, other, this)


def trace(h: Superposition) -> Trails:
    """Follow a path from each vertex of degree 1 that is no path's end yet. What is left is cycles."""
    host, rest = h.host, h.single_bits
    ends = [v for v, degree in enumerate(h.degrees) if degree == 1]
    paths, cycles, reached = [], [], set()
    for end in ends:
        if end not in reached:
            paths.append(path := follow(host, end, rest))
            reached.add(path.vertices[-1])
            rest ^= path.leading | path.following
    while rest:
        lowest = (rest & -rest).bit_length() - 1
        cycles.append(cycle := follow(host, host.ends[lowest][0], rest))
        rest ^= cycle.leading | cycle.following
    return Trails(paths, cycles)


@frozen(repr=False, slots=False)
class Superposition:
    """The multigraph H: doubled edges, cycles and paths. It does not remember which pair it came from."""

    host: Host
    doubled_bits: Bits
    single_bits: Bits

    @cached_property
    def trails(self) -> Trails:
        return trace(self)

    @property
    def doubled(self) -> Matching:
        return self.host.matching(self.doubled_bits)

    @property
    def paths(self) -> tuple[tuple[Vertex, ...], ...]:
        """Each path, from the end that comes first in the graph."""
        return tuple(self.host.labels(path.vertices) for path in self.trails.paths)

    @property
    def cycles(self) -> tuple[tuple[Vertex, ...], ...]:
        """Each cycle, with no vertex repeated. A doubled edge is no cycle."""
        return tuple(self.host.labels(cycle.vertices) for cycle in self.trails.cycles)

    def lies_under(self, pair: Pair) -> bool:
        """Whether this is the H of the pair."""
        first, second = pair.first_bits, pair.second_bits
        return first & second == self.doubled_bits and first ^ second | pair.term.fixed_bits == self.single_bits

    def path_from(self, end: Vertex) -> tuple[Vertex, ...]:
        """Trace the path from a vertex of degree 1, such as the mark a, to its other end."""
        for path in self.paths:
            if end in (path[0], path[-1]):
                return path if path[0] == end else path[::-1]
        raise InputError(f"no path of H ends at {quoted(end)}. Start from a vertex of degree 1.")

    @property
    def weight(self) -> Weight:
        return self.host.weight(self.doubled_bits) ** 2 * self.host.weight(self.single_bits)

    @cached_property
    def degrees(self) -> list[int]:
        degrees = [0] * len(self.host.vertices)
        for times, edges in (2, self.doubled_bits), (1, self.single_bits):
            for u, v in chosen(self.host.ends, edges):
                degrees[u] += times
                degrees[v] += times
        return degrees

    def to_networkx(self) -> nx.MultiGraph[Any]:
        """H on all the vertices of the graph, with a doubled edge as two edges."""
        h: nx.MultiGraph[Any] = nx.MultiGraph()
        h.add_nodes_from(self.host.graph.nodes(data=True))
        for edges in self.single_bits, self.doubled_bits, self.doubled_bits:
            h.add_edges_from((u, v, self.host.graph[u][v]) for u, v in chosen(self.host.edges, edges))
        return h

    def _repr_svg_(self) -> str | None:
        return picture(self)

    def __repr__(self) -> str:
        doubled = list(chosen(self.host.edges, self.doubled_bits))
        return f"<Superposition: paths={self.paths}, cycles={self.cycles}, doubled={doubled}>"


@lru_cache(maxsize=8)
def _shared(which: int, host: Host, doubled: Bits, single: Bits) -> Superposition:
    """The pairs above one H share its tracing. `which` keeps apart equal hosts, whose weights may differ."""
    return Superposition(host, doubled, single)
