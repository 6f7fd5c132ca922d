"""Laying two matchings over each other, and tracing the multigraph H that results."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

import networkx as nx
from attrs import field, frozen

from bijection.condensation.pairs import Pair
from bijection.dimers.bits import Bits, chosen
from bijection.errors import InputError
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


def trace(host: Host, single: Bits) -> tuple[Trails, list[int]]:
    """The paths and cycles that the single edges form, and how many of these edges each vertex has."""
    incident, degrees, sums = host.incident, [0] * len(host.vertices), [0] * len(host.vertices)
    for u, v in chosen(host.ends, single):
        degrees[u] += 1
        degrees[v] += 1
        sums[u] += v
        sums[v] += u

    if max(degrees, default=0) > 2:
        raise InputError("these edges are not two matchings: more than two of them meet at a vertex.")

    def follow(start: int, v: int) -> Trail:
        """A vertex has just two neighbours, so the way on is their sum less the one that we came from."""
        vertices, u, this, other = [start], start, 0, 1 << incident[start][v]
        while v != start and degrees[v] == 2:
            vertices.append(v)
            u, v = v, sums[v] - u
            this, other = other, this | 1 << incident[u][v]
        if v == start:
            return Trail(vertices, this, other)
        vertices.append(v)
        return Trail(vertices, this, other) if len(vertices) % 2 else Trail(vertices, other, this)

    paths, cycles, end = [], [], -1
    for _ in range(degrees.count(1)):
        end = degrees.index(1, end + 1)
        if single >> incident[end][sums[end]] & 1:  # or else it was reached from its other end
            paths.append(path := follow(end, sums[end]))
            single ^= path.leading | path.following
    while single:
        cycles.append(cycle := follow(*host.ends[(single & -single).bit_length() - 1]))
        single ^= cycle.leading | cycle.following
    return Trails(paths, cycles), degrees


@frozen(repr=False)
class Superposition:
    """The multigraph H: doubled edges, cycles and paths. It does not remember which pair it came from."""

    host: Host
    doubled_bits: Bits
    single_bits: Bits
    trails: Trails = field(eq=False)
    degrees: list[int] = field(eq=False)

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
    trails, degrees = trace(host, single)
    for u, v in chosen(host.ends, doubled):
        degrees[u] += 2
        degrees[v] += 2
    return Superposition(host, doubled, single, trails, degrees)
