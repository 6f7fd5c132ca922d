"""Splitting H into two matchings again: the paths leave no choice, and each cycle leaves two."""

from collections.abc import Iterator
from itertools import product

from bijection.condensation.pairs import Pair, Term
from bijection.condensation.superposition import Superposition, Trail
from bijection.dimers.bits import Bits


def colour_paths(term: Term, paths: list[Trail]) -> Bits | None:
    """The edges of the paths that go to the term's first matching; None if the term does not admit them.

    The end of a path lies in just one factor, which therefore takes the edge there. Colours alternate from
    that end, and must suit the other end too: the same factor after an odd length, the other after an even.
    """
    first, second = term.factors[0].inside, term.factors[1].inside
    taken = 0
    for vertices, leading, following in paths:
        start, end = vertices[0], vertices[-1]
        odd_length = len(vertices) % 2 == 0
        if start in first and end in (first if odd_length else second):
            taken |= leading
        elif start in second and end in (second if odd_length else first):
            taken |= following
        elif following or not leading & term.fixed_bits:
            return None
    return taken


def split(h: Superposition, term: Term, taken: Bits) -> Pair:
    """Both matchings get each doubled edge. The first gets the single edges taken, the second the rest."""
    return Pair(term, h.doubled_bits | taken, h.doubled_bits | h.single_bits ^ taken ^ term.fixed_bits)


def repartition(h: Superposition, term: Term, path_edges: Bits) -> Iterator[Pair]:
    """The 2^k pairs above H of a term that admits it: the first matching takes either half of each cycle."""
    for halves in product(*[(cycle.leading, cycle.following) for cycle in h.trails.cycles]):
        yield split(h, term, sum(halves, path_edges))
