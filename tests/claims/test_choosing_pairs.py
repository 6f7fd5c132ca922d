from collections import Counter
from random import Random

import networkx as nx
import pytest

from bijection import TooLargeError, condense, superimpose
from bijection.claims.choosing_pairs import Sampler, example_pair
from bijection.families import aztec, grid
from bijection.graphs.host import Host
from bijection.regions.recognising import as_diamond
from tests.support import crossing


@pytest.mark.parametrize(
    "side",
    [aztec(3).left, aztec(3).right, condense(grid(2, 6)).right, condense(nx.triangular_lattice_graph(2, 5)).left],
    ids=["shuffled", "shuffled, two terms", "ranked, unequal terms", "not bipartite"],
)
def test_draws_are_uniform(side):
    sampler, rng, listed = Sampler(side), Random(1), list(side)
    counts = Counter(sampler.draw(rng) for _ in range(60 * len(listed)))
    assert set(counts) == set(listed)
    chi_squared = sum((count - 60) ** 2 / 60 for count in counts.values())
    assert chi_squared < len(listed) + 4 * (2 * len(listed)) ** 0.5  # four standard deviations


def test_only_a_whole_diamond_is_shuffled():
    assert [as_diamond(factor.host, factor.vertices)[0] for factor in aztec(4).left.terms[0].factors] == [4, 2]
    cut = nx.Graph(aztec(2).graph)
    cut.remove_edge((1, 1), (1, 2))
    assert as_diamond(Host(cut), frozenset(cut)) is None
    assert as_diamond(Host(grid(3, 4)), frozenset(grid(3, 4))) is None


def test_large_graphs():
    for kuo in aztec(50), condense(grid(16, 16)):
        assert Sampler(kuo.left).draw(Random(0)) in kuo.left
    with pytest.raises(TooLargeError, match="too large to draw"):
        Sampler(condense(grid(80, 80)).left)


def test_the_default_pair_is_instructive():
    h = superimpose(example_pair(condense(grid(4, 4))))
    assert h.cycles
    assert min(map(len, h.paths)) > 2
    assert crossing().partner(example_pair(crossing())) is None
