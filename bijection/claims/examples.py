"""Choosing one pair to show: by number, at random, or one from which there is something to learn."""

from itertools import islice
from random import Random

from bijection.claims.identity import Identity
from bijection.claims.sampling import Sampler
from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import superimpose
from bijection.errors import InputError, TooLargeError

FEW = 3_000  # pairs of a side that are all looked at
LOOK = 6_000  # otherwise: the random pairs looked at, times the vertices of the graph


def example_pair(identity: Identity, number: int | None = None, seed: int | None = None) -> Pair:
    if not identity.left and (number is not None or not identity.right):
        raise InputError("the left side has no pairs. An audit says why; choose other marks.")
    if number is not None:
        return _numbered(identity.left, number)
    if seed is not None:
        return Sampler(identity.left or identity.right).draw(Random(seed))
    count = 1 + LOOK // (len(identity.host.vertices) + 1)
    pairs = some_pairs(identity.left, count) + some_pairs(identity.right, count)
    return max(pairs, key=lambda pair: interest(identity, pair))


def _numbered(side: Side, number: int) -> Pair:
    """An early pair is found by listing, which spares a huge graph the count."""
    if 0 <= number < FEW and (pair := next(islice(side, number, None), None)):
        return pair
    size = Sampler(side).size
    if not 0 <= number < size:
        raise InputError(f"there is no pair {number}. Choose from 0 to {size - 1}.")
    return side[number]


def interest(identity: Identity, pair: Pair) -> tuple[int, ...]:
    """Best is a pair with no partner; then a left one that counts, with paths worth tracing and a cycle."""
    h = superimpose(pair)
    on_left = pair.term in identity.left.terms
    lengths = [len(join.path.vertices) - 1 for join in identity.joins(h)] or [0]
    winding = 2 * (sum(lengths) + min(lengths)) + lengths[0]
    stranded, counts = identity.partner(pair) is None, pair.weight != 0
    return stranded, on_left, counts, max(lengths) > 1, bool(h.trails.cycles), bool(h.doubled_bits), winding


def is_small(side: Side, most: int = FEW) -> bool:
    return all(term.size_at_least(most) <= most for term in side.terms) and side.size <= most


def some_pairs(side: Side, count: int) -> list[Pair]:
    """All the pairs if they are few, or else the same random ones each time, or failing that the first."""
    if is_small(side, min(FEW, 100 * count)):
        return list(side)
    try:
        sampler, rng = Sampler(side), Random(0)
        return [sampler.draw(rng) for _ in range(count)]
    except TooLargeError:
        return [pair for term in side.terms for pair in islice(term, count)]
