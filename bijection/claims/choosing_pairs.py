"""Choosing pairs: uniformly at random, by number, or one from which there is something to learn."""

from bisect import bisect_right
from itertools import accumulate, islice
from random import Random
from typing import NamedTuple

from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.claims.strips import joins
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import superimpose
from bijection.dimers.sampling import RandomMatchings
from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError, TooLargeError
from bijection.graphs.host import Host, Matching

FEW_PAIRS = 3_000  # a side with no more is looked at in full
SAMPLE_BUDGET = 6_000  # otherwise: the random pairs looked at, times the vertices of the graph


class Sampler:
    """Exactly uniform random pairs of a side. Weights play no part in the draw.

    It draws a term with a chance in proportion to its size, and then a matching of each of its factors.
    """

    def __init__(self, side: Side) -> None:
        self.terms = side.terms
        self.factors: dict[int, tuple[RandomMatchings, RandomMatchings]] = {}  # of each term that has pairs
        self.sizes = [0] * len(side.terms)
        for i, term in enumerate(side.terms):
            if not term.empty:
                first, second = map(RandomMatchings, term.factors)
                self.factors[i] = first, second
                self.sizes[i] = first.count * second.count
        self.size = sum(self.sizes)

    @property
    def sizes_are_assumed(self) -> bool:
        """Whether the sizes all come from the Aztec diamond theorem, which is one of those that an audit checks."""
        factors = [factor for both in self.factors.values() for factor in both]
        return all(factor.diamond or not factor.subgraph.vertices for factor in factors)

    def draw(self, rng: Random) -> Pair:
        i = bisect_right(list(accumulate(self.sizes)), rng.randrange(self.size))
        first, second = self.factors[i]
        return Pair(self.terms[i], first.draw(rng), second.draw(rng))


class Interest(NamedTuple):
    """How much a pair has to teach. Pairs are compared by these, from the top down."""

    has_no_partner: bool
    is_on_the_left: bool
    has_weight: bool
    has_a_long_path: bool
    has_a_cycle: bool
    has_a_doubled_edge: bool
    path_lengths: int  # a score that likes all paths long, and the one from a the longest


def example_pair(identity: Identity, number: int | None = None, seed: int | None = None) -> Pair:
    if not identity.left and (number is not None or not identity.right):
        raise InputError("the left side has no pairs. An audit says why; choose other marks.")
    if number is not None:
        return _numbered(identity.left, number)
    if seed is not None:
        return Sampler(identity.left or identity.right).draw(Random(seed))
    count = 1 + SAMPLE_BUDGET // (len(identity.host.vertices) + 1)
    pairs = some_pairs(identity.left, count) + some_pairs(identity.right, count)
    return max(pairs, key=lambda pair: interest(identity, pair))


def whole_matching(host: Host, identity: Identity | None, seed: int | None = None) -> Matching | None:
    """A perfect matching of the whole graph, or None. It is that of the identity's example, if that covers all."""
    whole = Subgraph(host)
    if not whole.matchable:
        return None
    if identity and identity.left and whole.is_matched_by(first := example_pair(identity, seed=seed).first):
        return first
    try:
        return RandomMatchings(whole).draw(Random(seed or 0))
    except TooLargeError:
        return next(whole.matchings())


def _numbered(side: Side, number: int) -> Pair:
    """An early pair is found by listing, which spares a huge graph the count."""
    if 0 <= number < FEW_PAIRS:
        for pair in islice(side, number, None):
            return pair
    size = Sampler(side).size
    if not 0 <= number < size:
        raise InputError(f"there is no pair {number}. Choose from 0 to {size - 1}.")
    return side[number]


def interest(identity: Identity, pair: Pair) -> Interest:
    h = superimpose(pair)
    lengths = [len(join.edges) for join in joins(identity.strips, h)] or [0]
    return Interest(
        has_no_partner=identity.needs_a_partner(pair) and identity.partner(pair) is None,
        is_on_the_left=pair.term in identity.left.terms,
        has_weight=all(weight != 0 for weight in identity.host.weights_of(pair.edges)),
        has_a_long_path=max(lengths) > 1,
        has_a_cycle=bool(h.cycles),
        has_a_doubled_edge=bool(h.doubled),
        path_lengths=2 * (sum(lengths) + min(lengths)) + lengths[0],
    )


def is_small(side: Side, most: int = FEW_PAIRS) -> bool:
    return side.size_at_least(most) <= most


def some_pairs(side: Side, count: int) -> list[Pair]:
    """All the pairs if they are few, or else the same random ones each time, or failing that the first."""
    if is_small(side, min(FEW_PAIRS, 100 * count)):
        return list(side)
    try:
        sampler, rng = Sampler(side), Random(0)
        return [sampler.draw(rng) for _ in range(count)]
    except TooLargeError:
        return [pair for term in side.terms for pair in islice(term, count)]
