"""The objects of the proof, as sets, against brute force."""

import math
import pickle
from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

from bijection import InputError, NoImageError, audit, condense, superimpose
from bijection.condensation.pair import Term
from bijection.families import aztec, grid, hexagon_adjacent, holey, pentomino, tcpp
from bijection.strategies import identities, weights
from tests import naive
from tests.support import SAME_COUNTS, crossing

MIXED = ["a", 1, (2, "x"), frozenset([3]), "1", 2.5, b"b", ()]
PFAFFIAN = (
    "M(G) M(G-abcdef) + M(G-bd) M(G-acef) + M(G-bf) M(G-acde) + M(G-df) M(G-abce)"
    " = M(G-ab) M(G-cdef) + M(G-ad) M(G-bcef) + M(G-af) M(G-bcde) + M(G-abdf) M(G-ce)"
)
EXAMPLES = {
    "grid": lambda: condense(grid(4, 4)),
    "bridge": lambda: condense(
        nx.Graph([*pairwise([1, 2, 3, 4, 1]), (4, 5), *pairwise([5, 6, 7, 8, 5])]), [1, 4, 5, 8]
    ),
    "cut vertex": lambda: condense(nx.Graph(pairwise([0, 1, 2, 3, 0, 4, 5, 6, 0]))),
    "components": lambda: condense(nx.disjoint_union(grid(2, 3), nx.cycle_graph(4)), [0, 1, 6, 7]),
    "hole": lambda: pentomino(5, 5),
    "mixed labels": lambda: condense(nx.relabel_nodes(nx.ladder_graph(4), dict(enumerate(MIXED)))),
    "triangles": lambda: condense(nx.triangular_lattice_graph(2, 5)),
    "six marks": lambda: condense(nx.triangular_lattice_graph(2, 6), identity=PFAFFIAN),
    "fixed edges": lambda: aztec(3),
    "fixed on both sides": lambda: hexagon_adjacent(3, 2, 1),
    "strips, odd": lambda: holey(2, 1, 0),
    "semihexagon": lambda: tcpp(3, 2),
}


def check_against_brute_force(kuo):
    graph, images = kuo.graph, {}
    above = {side: naive.fibres(graph, side) for side in (kuo.left, kuo.right)}
    for side, fibres in above.items():
        listed = list(map(naive.as_naive, side))
        assert set(listed) == set().union(*fibres.values())
        assert len(listed) == len(set(listed)) == len(side) > 0
    for pair in kuo.left:
        h, union = superimpose(pair), naive.union(naive.as_naive(pair))
        assert Counter(frozenset(edge) for edge in h.to_networkx().edges()) == dict(union)
        assert naive.plain(h.doubled) == {edge for edge, times in union if times == 2}
        paths, cycles = naive.parts(union)
        assert {naive.plain(pairwise(path)) for path in h.paths} == paths
        assert {naive.plain(pairwise(cycle + cycle[:1])) for cycle in h.cycles} == cycles
        for side, fibres in above.items():
            assert Counter(map(naive.as_naive, side.partitions(h))) == Counter(fibres[union])
        image = kuo.forward(pair)
        assert (superimpose(image), image.weight, kuo.backward(image)) == (h, pair.weight, pair)
        assert all(cycle & naive.plain(image.first) == cycle & naive.plain(pair.first) for cycle in cycles)
        images[naive.as_naive(image)] = pair
    assert set(images) == naive.pairs(graph, kuo.right)
    report = audit(kuo)
    assert report.verdict == "bijective"
    assert report.cycles == Counter(len(naive.parts(h)[1]) for h in above[kuo.left])


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples(name):
    check_against_brute_force(EXAMPLES[name]())


@given(identities(max_vertices=14))
def test_random_plane_graphs(kuo):
    check_against_brute_force(kuo)


@given(identities(max_vertices=10, weights=weights()))
def test_weighted_sums(kuo):
    weight = {frozenset(edge): w for edge, w in zip(kuo.host.edges, kuo.host.weights_in_one_ring(), strict=True)}
    wanted = sum(math.prod(weight[e] for e in [*a, *b]) for _, a, b in naive.pairs(kuo.graph, kuo.left))
    report = audit(kuo)
    assert sum(t.weight for t in report.left) == sum(t.weight for t in report.right) == wanted
    assert all(pair.weight == superimpose(pair).weight for pair in kuo.left)


@given(identities("alternating"))
def test_theorem_2_1_swaps_the_path_from_a(kuo):
    a, b, _, d = kuo.marks
    for pair in kuo.left:
        path = superimpose(pair).path_from(a)
        assert path[-1] in (b, d)
        assert naive.plain(kuo.forward(pair).first) == naive.plain(pair.first) ^ naive.plain(pairwise(path))


def test_values_compare_and_pickle():
    one, other = condense(grid(2, 4)), condense(grid(2, 4))
    assert set(one.left) == set(other.left) == set(pickle.loads(pickle.dumps(one)).left)
    assert set(map(superimpose, one.left)) == set(map(superimpose, other.right))
    assert one.forward(other.left[3]) == other.forward(one.left[3])
    assert pickle.loads(pickle.dumps(one.left[3])) == one.left[3]
    assert one.left[1:3] == list(one.left)[1:3]


def test_a_side_is_a_container():
    kuo = condense(grid(2, 4))
    pair = kuo.right[-1]
    turned = [(v, u) for u, v in pair.first], pair.second
    assert pair == list(kuo.right)[-1] == kuo.right.pair(*turned) == pair.term.pair(*turned)
    assert turned in kuo.right
    assert not any(thing in kuo.left for thing in (pair, turned, None, ([1], [2]), "ab"))
    with pytest.raises(IndexError):
        kuo.left[len(kuo.left)]


def test_a_huge_side_is_lazy():
    kuo = condense(grid(30, 30))
    with pytest.raises(OverflowError, match=r"use \.size"):
        len(kuo.left)
    pair = next(iter(kuo.left))
    assert kuo.backward(kuo.forward(pair)) == pair


def test_the_callers_graph_is_neither_changed_nor_kept():
    graph = grid(2, 4)
    before = nx.node_link_data(graph, edges="edges")
    kuo = condense(graph)
    audit(kuo)
    assert nx.node_link_data(graph, edges="edges") == before
    graph.clear()
    assert len(kuo.graph) == 8


def test_misuse_is_refused():
    kuo, other = condense(grid(2, 4)), condense(grid(4, 4), identity=SAME_COUNTS)
    pair, h, doubled = kuo.left[0], superimpose(kuo.left[0]), other.right[0]
    stranded = next(p for p in crossing().right if crossing().partner(p) is None)
    for attempt, error, words in [
        (lambda: kuo.backward(pair), InputError, "no term of the side"),
        (lambda: pair.term.pair(pair.second, pair.first), InputError, "leaves 0,0 uncovered"),
        (lambda: kuo.left.pair([((0, 0), (1, 1))], []), InputError, "not an edge"),
        (lambda: kuo.left.pair([*pair.first, *pair.first], []), InputError, "twice"),
        (lambda: other.right.pair(doubled.first, doubled.second), InputError, "stands 2 times"),
        (lambda: list(other.left.partitions(h)), InputError, "another graph"),
        (lambda: h.path_from((0, 1)), InputError, "no path"),
        (lambda: superimpose((pair.first, pair.second)), InputError, "not a Pair"),
        (lambda: crossing().backward(stranded), NoImageError, "no partner"),
        (lambda: Term(("A", "B"), pair.term.factors, pair.first), InputError, "fixed edges"),
        (lambda: type(kuo)(kuo.left, other.right), InputError, "equally often"),
    ]:
        with pytest.raises(error, match=words):
            attempt()


def test_an_h_of_other_degrees_has_no_partitions():
    graph = grid(2, 4)
    h = superimpose(condense(graph, [(0, 0), (0, 1), (1, 1), (1, 0)]).left[0])
    assert list(condense(graph).left.partitions(h)) == []
