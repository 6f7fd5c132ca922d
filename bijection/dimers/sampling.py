"""Exactly uniform random matchings. Weights play no part in the draw."""

import math
from random import Random

from bijection.dimers.shuffling import as_diamond, shuffle
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.host import Matching


class RandomMatchings:
    """An Aztec diamond is shuffled. From any other graph, the matching at a random place of the listing is taken."""

    def __init__(self, subgraph: Subgraph) -> None:
        self.subgraph = subgraph
        self.diamond = as_diamond(subgraph)
        if self.diamond:
            self.count: int = 2 ** math.comb(self.diamond.order + 1, 2)  # Kuo's Theorem 3.2
        else:
            subgraph.nth(0)  # refuses a graph that is too large, before the count would take long over it
            self.count = subgraph.count

    def draw(self, rng: Random) -> Matching:
        if not self.diamond:
            return self.subgraph.nth(rng.randrange(self.count))
        vertex_in = self.diamond.vertex_in
        dominoes = shuffle(self.diamond.order, rng)
        return self.subgraph.host.edge_set((vertex_in[one], vertex_in[other]) for one, other in dominoes)
