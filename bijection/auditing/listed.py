"""A side as it is actually listed, with every matching checked and every pair given a place."""

from bijection.auditing.witness import Failure, Witness
from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair, Term
from bijection.dimers.bits import Bits
from bijection.graphs.weights import Weight

NOWHERE = -1


class ListedTerm:
    """The two lists of matchings of a term. Its pairs are their product, and are not stored."""

    def __init__(self, term: Term, start: int) -> None:
        self.term, self.start = term, start
        self.first_places, self.second_places = (_list_factor(term, which) for which in (0, 1))
        self.firsts, self.seconds = list(self.first_places), list(self.second_places)
        self.size = len(self.firsts) * len(self.seconds)

    @property
    def weight(self) -> Weight:
        weight = self.term.host.weight
        return sum(map(weight, self.firsts)) * sum(map(weight, self.seconds)) * weight(self.term.fixed_bits)


class ListedSide:
    def __init__(self, side: Side, name: str) -> None:
        self.side, self.name, self.size = side, name, 0
        self.terms: dict[Term, ListedTerm] = {}
        for term in side.terms:
            self.terms[term] = ListedTerm(term, self.size)
            self.size += self.terms[term].size

    def place(self, pair: Pair) -> int:
        """Where the pair stands in the list, or NOWHERE."""
        try:
            listed = self.terms[pair.term]
            row, column = listed.first_places[pair.first_bits], listed.second_places[pair.second_bits]
        except KeyError:
            return NOWHERE
        return listed.start + row * len(listed.seconds) + column

    def __getitem__(self, place: int) -> Pair:
        for listed in self.terms.values():
            if place < listed.start + listed.size:
                row, column = divmod(place - listed.start, len(listed.seconds))
                return Pair(listed.term, listed.firsts[row], listed.seconds[column])
        raise IndexError(place)


def _list_factor(term: Term, which: int) -> dict[Bits, int]:
    """The matchings of one factor with their places. None are needed if the other factor has none."""
    factor = term.factors[which]
    if factor.matchable and term.empty:
        return {}
    where = f"the {('first', 'second')[which]} factor of {term}"

    def failure(check: str, fault: str, matching: Bits) -> Failure:
        other = next(term.factors[1 - which].matchings(), 0)
        pair = Pair(term, other, matching) if which else Pair(term, matching, other)
        return Failure(Witness(check, f"A matching listed for {where} {fault}.", pair))

    places: dict[Bits, int] = {}
    for matching in factor.matchings():
        if flaw := factor.flaw(matching):
            raise failure("matchings", flaw, matching)
        if matching in places:
            raise failure("distinct", "comes twice", matching)
        places[matching] = len(places)
    if len(places) != factor.count:
        message = f"{len(places):,} matchings are listed for {where}, but the count finds {factor.count:,}."
        raise Failure(Witness("counted", message))
    return places
