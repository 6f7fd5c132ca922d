"""An induced subgraph of the host: what one factor M(...) of an identity counts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING

from attrs import frozen

from bijection.dimers import counting, listing
from bijection.dimers.augmenting import perfect_matching
from bijection.dimers.bits import Bits, chosen
from bijection.dimers.ranking import Ranking
from bijection.errors import TooLargeError
from bijection.graphs.adjacency import Adjacency, induced
from bijection.graphs.planarity import Rotation, embed
from bijection.limits import MAX_PAIRS

if TYPE_CHECKING:
    from bijection.graphs.host import Host


@frozen(cache_hash=True, repr=False, slots=False)
class Subgraph:
    inside: frozenset[int]
    host: Host

    def __reduce__(self) -> tuple[type[Subgraph], tuple[frozenset[int], Host]]:
        return Subgraph, (self.inside, self.host)  # without what is cached

    @cached_property
    def order(self) -> list[int]:
        """The host's numbers of the vertices. The algorithms know a vertex by its place in this list."""
        return [v for v in chain.from_iterable(self.host.components) if v in self.inside]

    @cached_property
    def adjacency(self) -> Adjacency:
        return induced(self.host.incident, self.order)

    @cached_property
    def mates(self) -> list[int] | None:
        """One perfect matching, if there is any."""
        return perfect_matching(self.adjacency) if len(self.inside) % 2 == 0 else None

    @property
    def matchable(self) -> bool:
        return self.mates is not None

    @cached_property
    def count(self) -> int:
        """The number of perfect matchings, found without listing any."""
        return counting.count(self.adjacency, self.rotation)

    @property
    def rotation(self) -> Rotation | None:
        """An embedding in the plane, if there is one: the host's will do."""
        if self.host.rotation is None:
            return embed(self.adjacency)
        place = {v: i for i, v in enumerate(self.order)}
        return [[place[w] for w in self.host.rotation[v] if w in place] for v in self.order]

    def count_at_least(self, enough: int) -> int:
        """The count, or for a large graph perhaps only a lower bound that is above `enough`."""
        if self.mates is None:
            return 0
        if len(self.inside) > counting.LARGE:
            bound = counting.lower_bound(self.adjacency, self.mates, enough)
            if bound > enough:
                return bound
        return self.count

    def matchings(self) -> Iterator[Bits]:
        return iter(()) if self.mates is None else listing.matchings(self.adjacency, self.mates)

    def nth(self, place: int) -> Bits:
        """The matching at a place in the listing."""
        if self._ranking:
            return self._ranking.nth(place)
        if place > MAX_PAIRS:
            raise TooLargeError("the graph is not planar, so its matchings must be listed, and they are too many.")
        return next(islice(self.matchings(), place, None))

    @cached_property
    def _ranking(self) -> Ranking | None:
        rotation = self.rotation
        return None if rotation is None else Ranking(self.adjacency, rotation)

    def flaw(self, edges: Bits) -> str | None:
        """Why the edges are not a perfect matching of this graph; None if they are one."""
        ends = list(chain.from_iterable(chosen(self.host.ends, edges)))
        if len(ends) == len(self.inside) == 2 * edges.bit_count() and self.inside == set(ends):
            return None
        covered = set()
        for v in ends:
            if v not in self.inside:
                return f"covers {self.host.names[v]}, which is removed"
            if v in covered:
                return f"covers {self.host.names[v]} twice"
            covered.add(v)
        if bare := self.inside - covered:
            return f"leaves {self.host.names[min(bare)]} uncovered"
        return "has an edge that is not in the graph"
