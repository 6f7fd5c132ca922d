"""One side of an identity: a disjoint union of terms."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, overload

from attrs import frozen

from bijection.condensation.pair import Pair, Term
from bijection.condensation.repartition import admitting, repartition
from bijection.condensation.superposition import Superposition
from bijection.documentation import documented_attributes
from bijection.errors import InputError
from bijection.from_type import known_to_hypothesis
from bijection.graphs.as_python import side_source
from bijection.graphs.host import EdgesLike, Host
from bijection.notebook import formula
from bijection.parameters import wrong_kind
from bijection.wording import quoted


@known_to_hypothesis
@documented_attributes
@frozen(repr=False)
class Side:
    """The set of all pairs of some terms. It is never stored.

    Iteration lists the pairs lazily, term by term. `len(side)` and `side[n]` work without listing. `pair in side`
    goes by the edges, and also takes two collections of edges, `(first, second)`.

    Attributes:
        terms: The tuple of its `Term`s. A term with the coefficient 2 stands twice.

    Example:
        >>> import bijection, networkx
        >>> side = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3]).right
        >>> print(side, len(side), side[1] in side)
        M(G-ab) M(G-cd) + M(G-ad) M(G-bc) 2 True
    """

    terms: tuple[Term, ...]

    @property
    def host(self) -> Host:
        """The graph G."""
        return self.terms[0].host

    @property
    def size(self) -> int:
        """The number of pairs, which may be too large for `len`."""
        return sum(term.size for term in self.terms)

    def size_at_least(self, enough: int) -> int:
        """The size, or quickly a lower bound that is above `enough`."""
        pairs = 0
        for term in self.terms:
            if pairs <= enough and not term.empty:
                pairs += term.factors[0].count_at_least(enough) * term.factors[1].count_at_least(enough)
        return pairs

    def __iter__(self) -> Iterator[Pair]:
        return chain.from_iterable(self.terms)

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
        number = operator.index(number)
        place = number + self.size if number < 0 else number
        for term in self.terms:
            if 0 <= place < term.size:
                first, second = divmod(place, term.factors[1].count)
                return Pair(term, term.factors[0].nth(first), term.factors[1].nth(second))
            place -= term.size
        raise IndexError(f"there is no pair {number}: the side has {self.size:,}, numbered from 0")

    def __contains__(self, candidate: object) -> bool:
        try:
            self._pairs_like(candidate)
        except InputError:
            return False
        return True

    def partitions(self, h: Superposition) -> Iterator[Pair]:
        """Every pair of this side above H, built from H alone.

        Args:
            h: A `Superposition`, from a pair of either side.

        Yields:
            For each term that admits H, its 2^k pairs above H, where k is the number of cycles.

        Raises:
            InputError: `h` is no `Superposition`, or lies in another graph.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3])
            >>> list(kuo.right.partitions(bijection.superimpose(kuo.left[0])))
            [<Pair of M(G-ab) M(G-cd): first=[(2, 3)], second=[(0, 1)]>]
        """
        if not isinstance(h, Superposition):
            raise wrong_kind("h", "a Superposition, as `superimpose` makes of a pair", h)
        if h.host != self.host:
            raise InputError("this H lies in another graph. Superimpose a pair of the same identity.")
        if h.degrees == self.terms[0].degrees:
            for colouring in admitting(self.terms, h):
                yield from repartition(h, colouring)

    def pair(self, first: EdgesLike, second: EdgesLike) -> Pair:
        """The pair of this side with the given matchings.

        Args:
            first: The edges of the first matching, each either way round.
            second: The edges of the second matching.

        Returns:
            The `Pair`, of the term that these matchings fit.

        Raises:
            InputError: They fit no term. Or they fit several, and `side.terms[i].pair` must say which is meant.

        Example:
            >>> import bijection, networkx
            >>> bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3]).right.pair([(1, 2)], [(3, 0)])
            <Pair of M(G-ad) M(G-bc): first=[(1, 2)], second=[(0, 3)]>
        """
        return self.member((first, second))

    def member(self, candidate: object) -> Pair:
        """The pair of this side that a Pair, or two collections of edges, stand for. It is built anew."""
        pair, *others = self._pairs_like(candidate)
        if others:
            raise InputError(
                f"{pair.term} stands {len(others) + 1} times on this side."
                " Say which is meant, with side.terms[i].pair(first, second)."
            )
        return pair

    def _pairs_like(self, candidate: object) -> list[Pair]:
        """The one or more pairs of this side that have the candidate's edges. Raises, saying why, if none has."""
        terms: Iterable[Term]
        match candidate:
            case Pair(term=Term() as term, first=Iterable() as first_edges, second=Iterable() as second_edges):
                terms = self._terms_like(term)
            case [Iterable() as first_edges, Iterable() as second_edges]:
                terms = self.terms
            case _:
                raise InputError(f"{quoted(candidate)} is neither a Pair nor two matchings (first, second)")
        first, second = self.host.edge_set(first_edges), self.host.edge_set(second_edges)
        pairs = [
            Pair(term, first, second)
            for term in terms
            if term.factors[0].is_matched_by(first) and term.factors[1].is_matched_by(second)
        ]
        if not pairs:
            raise InputError("; ".join(f"for {term}, {term.flaw(first, second)}" for term in terms))
        return pairs

    def _terms_like(self, other: Term) -> list[Term]:
        """Our term with the same vertices and fixed edges as one that may belong to another graph."""
        terms = [
            term
            for term in self.terms
            if term.vertices == other.vertices
            and term.copy == other.copy
            and term.fixed == self.host.edge_set(other.fixed)
        ]
        if not terms:
            raise InputError(f"it is a pair of {other}, which is no term of the side {self}")
        return terms

    def __str__(self) -> str:
        return " + ".join(term.name for term in self.terms)

    def __repr__(self) -> str:
        return f"<Side {self}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis: the Python that rebuilds a side on a drawn graph."""
        printer.text(side_source(self.terms) or repr(self))

    def _repr_latex_(self) -> str | None:
        """For Jupyter."""
        return formula(self)
