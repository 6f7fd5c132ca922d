"""A side as it is actually listed, with every matching checked and every pair given a place."""

from bijection.auditing.results.totals import Total, listed_total
from bijection.auditing.results.witness import Failure, Witness
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair, Term
from bijection.dimers.bits import MatchingTable
from bijection.graphs.host import Matching
from bijection.weights.budget import Budget
from bijection.weights.rings import Weight

NOWHERE = -1


class ListedTerm:
    """The two lists of matchings of a term. Its pairs are their product, and are not stored."""

    def __init__(self, term: Term, start: int) -> None:
        self.term = term
        self.start = start  # the place of its first pair on its side
        self.firsts = _list_factor(term, 0)
        self.seconds = _list_factor(term, 1)
        self.columns = len(self.seconds)
        self.size = len(self.firsts) * self.columns

    def place(self, pair: Pair) -> int:
        """Where the pair stands in the list of its side, or NOWHERE if it is not of this term."""
        if pair.term is not self.term:
            return NOWHERE
        try:
            return self.start + self.firsts.place_of(pair.first) * self.columns + self.seconds.place_of(pair.second)
        except KeyError:
            return NOWHERE

    def total(self) -> Total:
        def factor_weight(which: int, budget: Budget) -> Weight:
            table = self.seconds if which else self.firsts
            return budget.sum(self.term.host.weight(matching, budget) for matching in table)

        return listed_total(self.term, self.size, factor_weight)


class ListedSide:
    makes = ("matchings", "distinct", "counted")  # the checks, as it is built

    def __init__(self, side: Side, name: str) -> None:
        self.side = side
        self.name = name
        self.size = 0
        self.terms: dict[Term, ListedTerm] = {}
        for term in side.terms:
            self.terms[term] = ListedTerm(term, self.size)
            self.size += self.terms[term].size

    def place(self, pair: Pair) -> int:
        """Where the pair stands in the list, or NOWHERE."""
        listed = self.terms.get(pair.term)
        return NOWHERE if listed is None else listed.place(pair)

    def totals(self) -> tuple[Total, ...]:
        return tuple(listed.total() for listed in self.terms.values())

    def __getitem__(self, place: int) -> Pair:
        for listed in self.terms.values():
            if place < listed.start + listed.size:
                row, column = divmod(place - listed.start, listed.columns)
                return Pair(listed.term, listed.firsts.matching_at(row), listed.seconds.matching_at(column))
        raise IndexError(place)


def _list_factor(term: Term, which: int) -> MatchingTable:
    """The matchings of the first (0) or second (1) factor. None are needed if only the other factor has none."""
    factor, table = term.factors[which], MatchingTable(term.host)
    if factor.matchable and term.empty:
        return table
    where = f"the {('first', 'second')[which]} factor of {term}"

    def failure(check: str, fault: str, matching: Matching) -> Failure:
        other: Matching = next(term.factors[1 - which].matchings(), frozenset())
        pair = Pair(term, other, matching) if which else Pair(term, matching, other)
        return Failure(Witness(check, f"A matching listed for {where} {fault}.", pair))

    for matching in factor.matchings():
        if flaw := factor.flaw(matching):
            raise failure("matchings", flaw, matching)
        if not table.add(matching):
            raise failure("distinct", "comes twice", matching)
    if len(table) != factor.count:
        message = f"{len(table):,} matchings are listed for {where}, but the count finds {factor.count:,}."
        raise Failure(Witness("counted", message))
    return table
