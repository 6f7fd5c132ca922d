"""An identity between two sides, and the bijection that proves it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias

from attrs import frozen

from bijection.condensation.pairs import Pair
from bijection.condensation.repartition import split
from bijection.condensation.sides import Side
from bijection.condensation.superposition import Superposition, Trail, superimpose
from bijection.errors import InputError, NoImageError
from bijection.graphs.host import Graph, Host
from bijection.graphs.labels import Edge, Vertex

PairLike: TypeAlias = Pair | tuple[Iterable[Edge], Iterable[Edge]]


class Strip(NamedTuple):
    """Where a path of H may end: one marked vertex, or in the paper's regions a row of vertices."""

    name: str
    vertices: frozenset[int]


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

    def __attrs_post_init__(self) -> None:
        model, *others = self.left.terms + self.right.terms
        for term in others:
            if term.host != model.host or term.degrees != model.degrees:
                raise InputError(f"{model} and {term} do not cover each vertex equally often")

    @property
    def host(self) -> Host:
        return self.left.terms[0].host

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

    def crossing(self, h: Superposition) -> tuple[Trail, Trail] | None:
        """A path from a to c and one from b to d, which cannot both exist if the four lie round a face."""
        strip = self._strip_of.get
        joining = {strip(path.vertices[0], 0) | strip(path.vertices[-1], 0): path for path in h.trails.paths}
        return (joining[0b0101], joining[0b1010]) if 0b0101 in joining and 0b1010 in joining else None

    @cached_property
    def _strip_of(self) -> dict[int, int]:
        """For each vertex, the strips that hold it, as bits."""
        holders: Counter[int] = Counter()
        for i, strip in enumerate(self.strips):
            holders.update(dict.fromkeys(strip.vertices, 1 << i))
        return holders

    def joins_strips(self, path: Trail) -> bool:
        """Whether the path runs from one strip to another, as the two paths of the proof do."""
        start, end = (self._strip_of.get(path.vertices[i], 0) for i in (0, -1))
        return bool(start and end and not start & end)

    def end_name(self, vertex: int) -> str:
        """What the proof calls the end of a path: a mark's letter, or its strip's name."""
        names = [strip.name for strip in self.strips if vertex in strip.vertices]
        return names[0] if len(names) == 1 else self.host.names[vertex]

    def __str__(self) -> str:
        return f"{self.left} = {self.right}"

    def __repr__(self) -> str:
        return f"<Identity {self} on {len(self.host.vertices)} vertices, marks={list(self.marks)}>"


def carry(pair: PairLike, source: Side, target: Side) -> Pair:
    """Keep the colours of every cycle, and recolour the paths as the admitting term of the target demands.

    Where several terms of a side admit H, the i-th of the source goes to the i-th of the target.
    """
    if not (isinstance(pair, Pair) and pair.term in source.terms):
        pair = source.member(pair)
    h = superimpose(pair)
    sources, targets = source.admitting(h), target.admitting(h)
    for (term, old_paths), (new_term, new_paths) in zip(sources, targets, strict=False):
        if term is pair.term or term == pair.term:
            on_cycles = pair.first_bits ^ h.doubled_bits ^ old_paths
            return split(h, new_term, on_cycles | new_paths)
    raise NoImageError(
        f"the H of this pair is admitted by {len(sources)} of the terms {source}"
        f" and by {len(targets)} of the terms {target}, so the pair has no partner"
    )
