"""A term M(G1) M(G2) of an identity, and the pairs of matchings that it stands for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain
from typing import Any

from attrs import field, frozen

from bijection.dimers.bits import Bits, chosen
from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError
from bijection.graphs.host import Host, Matching
from bijection.graphs.labels import Edge, Vertex
from bijection.graphs.weights import Weight
from bijection.notebook import picture


@frozen(cache_hash=True, repr=False, slots=False)
class Term:
    """All pairs of a matching of one subgraph and a matching of another, with perhaps some fixed edges.

    `copy` tells apart the equal terms of a side, which a coefficient such as 2 brings.
    """

    name: str = field(eq=False)
    factors: tuple[Subgraph, Subgraph]
    fixed_bits: Bits = 0
    copy: int = 0

    def __attrs_post_init__(self) -> None:
        ends = list(chain.from_iterable(chosen(self.host.ends, self.fixed_bits)))
        if len(set(ends)) < len(ends) or any(v in factor.inside for factor in self.factors for v in ends):
            raise InputError(f"the fixed edges of {self.name} must avoid each other and both factors")

    @cached_property
    def host(self) -> Host:
        return self.factors[0].host

    @property
    def vertices(self) -> tuple[frozenset[Vertex], frozenset[Vertex]]:
        """The vertices that the first matching covers, and those that the second covers."""
        first, second = (frozenset(self.host.labels(factor.inside)) for factor in self.factors)
        return first, second

    @property
    def fixed(self) -> Matching:
        return self.host.matching(self.fixed_bits)

    @cached_property
    def degrees(self) -> list[int]:
        """The degree of each vertex in the H of any pair."""
        first, second = (factor.inside for factor in self.factors)
        fixed = set(chain.from_iterable(chosen(self.host.ends, self.fixed_bits)))
        return [(v in first) + (v in second) + (v in fixed) for v in range(len(self.host.vertices))]

    @property
    def empty(self) -> bool:
        return not all(factor.matchable for factor in self.factors)

    @property
    def size(self) -> int:
        """The number of pairs, found without listing them."""
        return 0 if self.empty else self.factors[0].count * self.factors[1].count

    def size_at_least(self, enough: int) -> int:
        """The size, or quickly a lower bound that is above `enough`."""
        if self.empty:
            return 0
        return self.factors[0].count_at_least(enough) * self.factors[1].count_at_least(enough)

    def __iter__(self) -> Iterator[Pair]:
        if not self.empty:
            for first in self.factors[0].matchings():
                for second in self.factors[1].matchings():
                    yield Pair(self, first, second)

    def nth(self, number: int) -> Pair:
        """The pair that iteration gives at this place, without forming those before it."""
        first, second = divmod(number, self.factors[1].count)
        return Pair(self, self.factors[0].nth(first), self.factors[1].nth(second))

    def flaw(self, first: Bits, second: Bits) -> str | None:
        """Why the two edge sets are not a pair of this term; None if they are one."""
        for which, factor, edges in zip(("first", "second"), self.factors, (first, second), strict=True):
            if flaw := factor.flaw(edges):
                return f"the {which} matching {flaw}"
        return None

    def pair(self, first: Iterable[Edge], second: Iterable[Edge]) -> Pair:
        """The pair of this term with the given matchings."""
        bits = self.host.bits(first), self.host.bits(second)
        if flaw := self.flaw(*bits):
            raise InputError(f"not a pair of {self.name}: {flaw}")
        return Pair(self, *bits)

    def __repr__(self) -> str:
        return f"<Term {self.name}>"

    def __str__(self) -> str:
        return self.name


@frozen(repr=False, eq=False)
class Pair:
    """Two perfect matchings, one of each factor of a term."""

    term: Term
    first_bits: Bits
    second_bits: Bits

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Pair)
            and self.first_bits == other.first_bits
            and self.second_bits == other.second_bits
            and (self.term is other.term or self.term == other.term)
        )

    def __hash__(self) -> int:
        return hash((self.first_bits, self.second_bits))

    @property
    def first(self) -> Matching:
        return self.term.host.matching(self.first_bits)

    @property
    def second(self) -> Matching:
        return self.term.host.matching(self.second_bits)

    @property
    def sound(self) -> bool:
        """Whether these really are matchings of the term's factors. Only a broken map or listing makes others."""
        return self.term.flaw(self.first_bits, self.second_bits) is None

    @property
    def weight(self) -> Weight:
        """The product of the weights of both matchings and of the term's fixed edges."""
        weight = self.term.host.weight
        return weight(self.first_bits) * weight(self.second_bits) * weight(self.term.fixed_bits)

    def _repr_svg_(self) -> str | None:
        return picture(self)

    def __repr__(self) -> str:
        first, second = (list(chosen(self.term.host.edges, m)) for m in (self.first_bits, self.second_bits))
        return f"<Pair of {self.term.name}: first={first}, second={second}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis, which would otherwise print every field."""
        printer.text(repr(self))
