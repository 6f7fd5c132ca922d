"""An identity between two sides, and the bijection that proves it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import networkx as nx
from attrs import evolve, frozen

from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair, Term
from bijection.condensation.repartition import split
from bijection.condensation.superposition import Superposition, Trail, superimpose
from bijection.errors import InputError, NoImageError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Edge, Vertex, some
from bijection.notebook import picture

PairLike: TypeAlias = Pair | tuple[Iterable[Edge], Iterable[Edge]]


class Strip(NamedTuple):
    """Where a path of H may end: one marked vertex, or in the paper's regions a row of vertices."""

    name: str
    vertices: frozenset[int]


class Join(NamedTuple):
    """A path of H, and the places of the strips in which it starts and ends."""

    start: int
    end: int
    path: Trail


@frozen(repr=False, slots=False)
class Identity:
    """A graph and two sides.

    `theorem` names the pattern that is claimed to hold because four strips lie in order round a face.
    It is None for an identity that assumes nothing.
    """

    left: Side
    right: Side
    strips: tuple[Strip, ...] = ()
    marks: tuple[Vertex, ...] = ()
    theorem: str | None = None
    source: str | None = None  # where the paper has it, if not among the theorems on four marks

    def __attrs_post_init__(self) -> None:
        model, *others = self.terms
        for term in others:
            if term.host != model.host or term.degrees != model.degrees:
                raise InputError(f"{model} and {term} do not cover each vertex equally often")

    @property
    def host(self) -> Host:
        return self.left.terms[0].host

    @property
    def terms(self) -> tuple[Term, ...]:
        return self.left.terms + self.right.terms

    @property
    def graph(self) -> Graph:
        """A frozen copy of the graph."""
        return self.host.graph

    def forward(self, pair: PairLike) -> Pair:
        """The right pair with the same H and the same colours on its cycles."""
        return carry(pair, self.left, self.right)

    def backward(self, pair: PairLike) -> Pair:
        """The inverse of `forward`."""
        return carry(pair, self.right, self.left)

    def partner(self, pair: Pair) -> Pair | None:
        """The image of a pair of either side, if it has one."""
        try:
            return self.forward(pair) if pair.term in self.left.terms else self.backward(pair)
        except NoImageError:
            return None

    def without(self, *vertices: Vertex) -> Identity:
        """The same terms with some vertices, which every factor must have, removed from all of them."""
        gone = set(self.host.numbers(vertices))
        if outer := sorted(v for v in gone if self.left.terms[0].degrees[v] < 2):
            raise InputError(
                f"not every factor has {self.host.spell(outer)}. Remove only vertices away from the marks"
                " or strips, such as a domino of the inner diamond."
            )
        graph: Graph = nx.Graph(self.graph)
        graph.remove_nodes_from(self.host.labels(gone))
        return self.moved_to(Host(graph))

    def moved_to(self, host: Host) -> Identity:
        """The same terms on a host that has other weights, or fewer vertices."""

        def moved(vertices: frozenset[int]) -> frozenset[int]:
            return frozenset(host.number[v] for v in self.host.labels(vertices) if v in host.number)

        def term(old: Term) -> Term:
            first, second = (host.subgraph(moved(factor.inside)) for factor in old.factors)
            return evolve(old, factors=(first, second), fixed_bits=host.bits(old.fixed))

        left, right = (Side(tuple(map(term, side.terms))) for side in (self.left, self.right))
        strips = tuple(Strip(name, moved(vertices)) for name, vertices in self.strips)
        return evolve(self, left=left, right=right, strips=strips)

    def joins(self, h: Superposition) -> list[Join]:
        """The paths of H that run from one strip to another, beginning with the path from a."""
        found = []
        for path in h.trails.paths:
            start, end = self._strip_of.get(path.vertices[0]), self._strip_of.get(path.vertices[-1])
            if start is not None and end is not None and start != end:
                found.append(Join(start, end, path) if start < end else Join(end, start, path.reversed()))
        return sorted(found)

    def crossing(self, h: Superposition) -> bool:
        """Whether one path joins a to c and the other b to d. Round a face, they would have to meet.

        That is a fault only under a theorem, for no other identity claims that its marks go round a face.
        """
        if self.theorem is None:
            return False
        strip = self._strip_of.get
        ends = [{strip(path.vertices[0]), strip(path.vertices[-1])} for path in h.trails.paths]
        return {0, 2} in ends and {1, 3} in ends

    def letters(self, h: Superposition) -> dict[int, str]:
        """What the proof calls the marks, and the ends of the paths between strips."""
        letters = {min(strip.vertices): strip.name for strip in self.strips if self.marks}
        for start, end, path in self.joins(h):
            letters |= {path.vertices[0]: self.strips[start].name, path.vertices[-1]: self.strips[end].name}
        return letters

    def span(self, join: Join) -> str:
        return f"{self.strips[join.start].name} to {self.strips[join.end].name}"

    @cached_property
    def _strip_of(self) -> dict[int, int]:
        return {v: i for i, strip in enumerate(self.strips) for v in strip.vertices}

    def __str__(self) -> str:
        return f"{self.left} = {self.right}"

    def _repr_svg_(self) -> str | None:
        return picture(self, "graph")

    def __repr__(self) -> str:
        edges = some(list(map(repr, self.host.edges)), 60, ", ")
        return f"<Identity {self}: marks={list(self.marks)}, edges=[{edges}]>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis, which would otherwise print every field."""
        printer.text(repr(self))


def carry(pair: PairLike, source: Side, target: Side) -> Pair:
    """Keep the colours of every cycle, and recolour the paths as the admitting term of the target demands.

    Where several terms of a side admit H, the i-th of the source goes to the i-th of the target.
    """
    if not (isinstance(pair, Pair) and pair.term in source.terms):
        pair = source.member(pair)
    h = superimpose(pair)
    sources, targets = source.admitting(h), target.admitting(h)
    for i, (term, old_paths) in enumerate(sources):
        if (term is pair.term or term == pair.term) and i < len(targets):
            new_term, new_paths = targets[i]
            on_cycles = pair.first_bits ^ h.doubled_bits ^ old_paths
            return split(h, new_term, on_cycles | new_paths)
    raise NoImageError(
        f"the H of this pair is admitted by {len(sources)} of the terms {source}"
        f" and by {len(targets)} of the terms {target}, so the pair has no partner"
    )
