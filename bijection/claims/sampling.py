"""Exactly uniform random pairs of a side. Weights play no part in the draw."""

from bisect import bisect_right
from itertools import accumulate
from random import Random

from bijection.claims.sides import Side
from bijection.condensation.pair import Pair
from bijection.dimers.sampling import RandomMatchings


class Sampler:
    """Draws a term with a chance in proportion to its size, and then a matching of each of its factors."""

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
