"""Nothing that a user's map returns is trusted but its edges and its choice of term."""

from itertools import count, repeat
from unittest import mock

import attrs
import networkx as nx
import numpy as np
import pytest

from bijection import Pair, audit, checker, condense, draw, superimpose
from bijection.auditing.images import IMAGE_CHECKS
from bijection.auditing.reference import maps
from bijection.claims import identity as identity_module
from bijection.families import aztec, grid
from tests.auditing.test_maps import kuo
from tests.support import KUO, SAME_COUNTS, crossing, weighted

MIRROR = "M(G-ab) M(G-cd) = M(G-ad) M(G-bc)"
either_engine = pytest.mark.parametrize("sample", [None, 5])


def square(heavy_edge):
    graph = nx.cycle_graph(4)
    graph.edges[heavy_edge]["weight"] = 5
    return condense(graph, [0, 1, 2, 3], identity=MIRROR)


@either_engine
def test_an_image_is_weighed_in_the_audited_graph(sample):
    report = audit(square((0, 1)), lambda pair: square((0, 3)).right[0], sample=sample)
    assert (report.witness.check, report.witness.image.weight) == ("keeps-weight", 1)
    assert "weight 5, but its image has weight 1" in report.witness.message


@either_engine
def test_the_map_of_the_unweighted_graph_serves_the_weighted_one(sample):
    plain = condense(grid(2, 6))
    assert audit(kuo, plain.forward, plain.backward, sample=sample)
    assert audit(plain, kuo.forward, kuo.backward, sample=sample)


def test_total_weights_are_compared_on_their_own(monkeypatch):
    identity = square((0, 1))
    assert audit(kuo).checks["total-weight"] == "passed"
    assert audit(identity).checks["total-weight"] == "failed"
    monkeypatch.setitem(IMAGE_CHECKS, "keeps-weight", lambda value: None)
    report = audit(identity, lambda pair: identity.right[0])
    assert (report.witness.check, report.keeps_h) == ("total-weight", None)
    assert "total weight 5, and the right 1" in report.witness.message


class EqualToAll(Pair):
    __hash__ = Pair.__hash__

    def __eq__(self, other):
        return True


class Unprintable:
    def __repr__(self):
        raise RuntimeError

    def __hash__(self):
        raise RuntimeError


NO_PAIRS = {
    "ANY": lambda pair: mock.ANY,
    "a mock": lambda pair: mock.MagicMock(),
    "a mock of a pair": lambda pair: mock.MagicMock(spec=Pair),
    "two ANY": lambda pair: (mock.ANY, mock.ANY),
    "edges of ANY": lambda pair: ([mock.ANY] * 6, [(mock.ANY, mock.ANY)] * 4),
    "an array": lambda pair: np.zeros((2, 3)),
    "two arrays": lambda pair: (np.zeros((6, 2)), np.zeros(4)),
    "endless": lambda pair: (count(), repeat(min(pair.first))),
    "unprintable": lambda pair: Unprintable(),
    "unhashable": lambda pair: ([(Unprintable(), 0)], []),
    "equal to all": lambda pair: EqualToAll(pair.term, pair.first, pair.second),
    "no term": lambda pair: Pair(None, pair.first, pair.second),
    "no edges": lambda pair: attrs.evolve(pair, first=frozenset([(0, 1)])),
    "another graph": lambda pair: aztec(2).left[0],
}


@either_engine
@pytest.mark.parametrize("name", NO_PAIRS)
def test_what_is_no_pair_is_refuted_and_can_be_shown(name, sample, tmp_path):
    certificate = None if sample else tmp_path / "proof"
    for check, both in ("lands", (NO_PAIRS[name], None)), ("inverse", (kuo.forward, NO_PAIRS[name])):
        report = audit(kuo, *both, sample=sample, certificate=certificate)
        assert report.to_json()["witness"]["check"] == check
        assert report.witness.message in str(report)
        assert "<svg" in draw(report).svg()
        assert sample or checker.check(certificate).verdict == "refuted"


def test_the_two_matchings_may_come_lazily():
    assert audit(kuo, lambda pair: map(set, (kuo.forward(pair).first, kuo.forward(pair).second)))
    assert audit(kuo, lambda pair: repeat(pair.first)).witness.check == "lands"


def test_an_exception_that_cannot_be_printed():
    class Shy(Exception):
        def __str__(self):
            raise RuntimeError

    def shy(pair, identity):
        raise Shy

    witness = audit(kuo, shy).witness
    assert (witness.check, "Shy" in witness.message, "user_maps" in witness.traceback) == ("no-exception", True, False)


@either_engine
def test_running_out_of_memory_refutes_nothing(sample):
    def greedy(pair):
        raise MemoryError

    with pytest.raises(MemoryError):
        audit(kuo, greedy, sample=sample)


@either_engine
def test_a_bug_in_our_own_map_refutes_nothing(monkeypatch, sample):
    for module in maps, identity_module:
        monkeypatch.setattr(module, "image", lambda *arguments: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        audit(kuo, sample=sample)


def test_an_inverse_that_leads_to_a_pair_without_a_partner():
    identity = condense(grid(2, 20), identity="M(G) M(G-abcd) = M(G-ad) M(G-bc)")
    stranded = condense(grid(2, 20), identity=KUO).backward(condense(grid(2, 20), identity=KUO).right[0])
    assert identity.partner(identity.left.member(stranded)) is None
    calls = count()
    report = audit(identity, backward=lambda pair: stranded if next(calls) > 5 else identity.backward(pair), sample=9)
    assert report.witness.check == "inverse"


def forgets_the_cycles(pair, identity):
    return next(identity.right.partitions(superimpose(pair)))


def test_a_sample_maps_other_pairs_above_the_same_h():
    identity = condense(grid(8, 8))
    for seed in range(3):
        witness = audit(identity, forgets_the_cycles, sample=3, seed=seed).witness
        assert (witness.check, witness.pair != witness.other) == ("one-to-one", True)
        assert forgets_the_cycles(witness.pair, identity) == forgets_the_cycles(witness.other, identity)


def test_a_sample_sees_a_map_that_confuses_a_colouring_with_its_opposite():
    def confused(pair, identity):
        cycles = frozenset().union(*(cycle.edges for cycle in superimpose(pair).cycle_trails))
        if len(superimpose(pair).cycles) > 1 and min(cycles) in pair.first:
            pair = (pair.first ^ cycles, pair.second ^ cycles)
        return identity.forward(pair)

    assert audit(condense(grid(8, 8)), confused, sample=20).witness.check == "one-to-one"


def test_a_sample_sees_a_map_that_forgets_the_term():
    twice = condense(grid(2, 40), identity="2 M(G) M(G-abcd) = 2 M(G) M(G-abcd)")
    report = audit(twice, lambda pair: twice.right.terms[0].pair(pair.first, pair.second), sample=1)
    assert report.witness.check == "one-to-one"


def test_a_check_that_could_not_fail_is_not_passed():
    assert audit(aztec(8), sample=2).checks["sizes"] == "skipped"
    assert audit(condense(aztec(4).graph), sample=2).checks["sizes"] == "passed"
    alone = audit(condense(nx.cycle_graph(6), [0, 1, 2, 3]), lambda pair, identity: identity.forward(pair), sample=1)
    assert (alone.checks["one-to-one"], alone.checks["lands"]) == ("skipped", "passed")
    empty = audit(condense(grid(3, 3), grid(3, 3).graph["corners"]), sample=5)
    assert {check for check, status in empty.checks.items() if status != "skipped"} == {"sizes"}


def test_the_heading_has_the_whole_claim():
    text = str(audit(aztec(2, lambda u, v: 2)))
    assert "M(big) M(small) = 4 · M(top) M(bottom) + 4 · M(left) M(right)" in text
    assert "top is G without 1,0 1,3 2,0 2,1 2,2 2,3 3,1 3,2\n" in text
    assert "M(top) M(bottom) also has the fixed edges 1,0–2,0  1,3–2,3, of weight 4" in text
    assert "= (x^2 + 2*x + 1) · M(top)" in str(audit(aztec(2, lambda u, v: "1 + x")))
    names = ["p   b = q", "r", "s t", "u"]
    assert 'a = "p   b = q"   b = r   c = "s t"   d = u' in str(audit(condense(nx.cycle_graph(names), names)))


def test_false_claims_stay_refuted_with_weights():
    same = condense(weighted(grid(4, 4), lambda i: "q"), identity=SAME_COUNTS)
    assert [audit(same).checks[check] for check in ("balanced", "total-weight")] == ["failed", "passed"]
    assert audit(crossing(), sample=50).witness.check == "no-crossing"
