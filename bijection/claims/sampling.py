"""Exactly uniform random pairs of a side. Weights play no part in the draw."""

import math
from bisect import bisect_right
from itertools import accumulate
from random import Random

from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair
from bijection.dimers.bits import Bits
from bijection.dimers.shuffling import as_diamond, shuffle
from bijection.dimers.subgraph import Subgraph


class _Matchings:
    """An Aztec diamond is shuffled. From any other graph, the matching at a random place is taken."""

    def __init__(self, factor: Subgraph) -> None:
        self.factor, self.diamond = factor, as_diamond(factor)
        if self.diamond:
            self.count: int = 2 ** math.comb(self.diamond[0] + 1, 2)
        else:
            factor.nth(0)  # refuses a graph that is too large, before the count would take long over it
            self.count = factor.count

    def draw(self, rng: Random) -> Bits:
        if not self.diamond:
            return self.factor.nth(rng.randrange(self.count))
        order, at = self.diamond
        return sum(1 << self.factor.host.incident[at[one]][at[other]] for one, other in shuffle(order, rng))


class Sampler:
    def __init__(self, side: Side) -> None:
        self.terms = side.terms
        self._factors = [[] if term.empty else list(map(_Matchings, term.factors)) for term in side.terms]
        self.sizes = [math.prod(f.count for f in factors) if factors else 0 for factors in self._factors]
        self.size = sum(self.sizes)

    def draw(self, rng: Random) -> Pair:
        which = bisect_right(list(accumulate(self.sizes)), rng.randrange(self.size))
        first, second = self._factors[which]
        return Pair(self.terms[which], first.draw(rng), second.draw(rng))
