"""One side of an identity: a disjoint union of terms."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import overload

from attrs import field, frozen

from bijection.condensation.pairs import Pair, Term
from bijection.condensation.repartition import colour_paths, repartition
from bijection.condensation.superposition import Superposition
from bijection.dimers.bits import Bits
from bijection.errors import InputError
from bijection.graphs.labels import Edge, quoted


@frozen(repr=False)
class Side:
    """The set of all pairs of some terms. It is never stored: iteration lists it lazily, term by term."""

    terms: tuple[Term, ...]
    _latest: dict[Bits, list[tuple[Term, Bits]]] = field(factory=dict, init=False, eq=False)

    def __iter__(self) -> Iterator[Pair]:
        return chain.from_iterable(self.terms)

    @property
    def size(self) -> int:
        """The number of pairs, which may be too large for `len`."""
        return sum(term.size for term in self.terms)

    def __len__(self) -> int:
        if self.size > sys.maxsize:
            raise OverflowError("the side has too many pairs for len; use .size")
        return self.size

    def __bool__(self) -> bool:
        return not all(term.empty for term in self.terms)

    @overload
    def __getitem__(self, number: int) -> Pair: ...
    @overload
    def __getitem__(self, number: slice) -> list[Pair]: ...
    def __getitem__(self, number: int | slice) -> Pair | list[Pair]:
        if isinstance(number, slice):
            return [self[place] for place in range(self.size)[number]]
        place = number + self.size if number < 0 else number
        for term in self.terms:
            if 0 <= place < term.size:
                return term.nth(place)
            place -= term.size
        raise IndexError(f"there is no pair {number}: the side has {self.size:,}, numbered from 0")

    def __contains__(self, candidate: object) -> bool:
        try:
            return bool(self.readings(candidate))
        except InputError:
            return False

    def admitting(self, h: Superposition) -> list[tuple[Term, Bits]]:
        """The terms that admit an H of the right degrees, each with its colouring of the paths."""
        admitted = self._latest.get(h.single_bits)
        if admitted is None:
            paths = h.trails.paths
            admitted = [(t, taken) for t in self.terms if (taken := colour_paths(t, paths)) is not None]
            self._latest.clear()
            self._latest[h.single_bits] = admitted
        return admitted

    def partitions(self, h: Superposition) -> Iterator[Pair]:
        """Every pair of this side above H, built from H alone: 2^k for each term that admits it."""
        if h.host is not self.terms[0].host and h.host != self.terms[0].host:
            raise InputError("this H lies in another graph. Superimpose a pair of the same identity.")
        if h.degrees == self.terms[0].degrees:
            for term, path_edges in self.admitting(h):
                yield from repartition(h, term, path_edges)

    def pair(self, first: Iterable[Edge], second: Iterable[Edge]) -> Pair:
        """The pair of this side with the given matchings."""
        return self.member((first, second))

    def member(self, candidate: object) -> Pair:
        """The pair of this side that a Pair or two collections of edges stand for."""
        pair, *others = self.readings(candidate)
        if others:
            raise InputError(
                f"{pair.term} stands {len(others) + 1} times on this side."
                " Say which is meant, with side.terms[i].pair(first, second)."
            )
        return pair

    def readings(self, candidate: object) -> list[Pair]:
        """The one or more pairs of this side that the candidate can be. Raises, saying why, if none."""
        host = self.terms[0].host
        if isinstance(candidate, Pair):
            if candidate.term not in self.terms:
                raise InputError(f"it is a pair of {candidate.term}, which is no term of the side {self}")
            terms, first, second = (candidate.term,), candidate.first_bits, candidate.second_bits
            return _fitting(terms, first, second)
        match candidate:
            case [Iterable() as first_edges, Iterable() as second_edges]:
                return _fitting(self.terms, host.bits(first_edges), host.bits(second_edges))
        raise InputError(f"{quoted(candidate)} is neither a Pair nor two matchings (first, second)")

    def __str__(self) -> str:
        return " + ".join(term.name for term in self.terms)

    def __repr__(self) -> str:
        return f"<Side {self}>"


def _fitting(terms: tuple[Term, ...], first: Bits, second: Bits) -> list[Pair]:
    flaws = {term: term.flaw(first, second) for term in terms}
    if all(flaws.values()):
        raise InputError("; ".join(f"for {term}, {flaw}" for term, flaw in flaws.items()))
    return [Pair(term, first, second) for term, flaw in flaws.items() if not flaw]
