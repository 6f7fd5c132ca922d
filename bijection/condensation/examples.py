"""Choosing a pair from which there is something to learn."""

from itertools import chain, islice, product

from bijection.condensation.identity import Identity
from bijection.condensation.pairs import Pair, Term
from bijection.condensation.superposition import superimpose

LOOK = 60_000  # pairs looked at in each term, times the vertices of the graph


def instructive_pair(identity: Identity) -> Pair | None:
    """Of the early pairs: one without a partner if there is any, or else one with long paths and a cycle."""

    def interest(pair: Pair) -> tuple[bool, bool, bool, int, bool]:
        h = superimpose(pair)
        lefts, rights = len(identity.left.admitting(h)), len(identity.right.admitting(h))
        on_left = pair.term in identity.left.terms
        lengths = sorted((len(path.vertices) for path in h.trails.paths), reverse=True)[:2]
        stranded = lefts > rights if on_left else rights > lefts
        return stranded, on_left, bool(h.trails.cycles), min(lengths, default=0), bool(h.doubled_bits)

    pairs = chain.from_iterable(map(_some_pairs, identity.left.terms + identity.right.terms))
    return max(pairs, key=interest, default=None)


def _some_pairs(term: Term) -> list[Pair]:
    if term.empty:
        return []
    enough = 2 + int((LOOK / (len(term.host.vertices) + 1)) ** 0.5)
    firsts, seconds = (list(islice(factor.matchings(), enough)) for factor in term.factors)
    return [Pair(term, first, second) for first, second in product(firsts, seconds)]
