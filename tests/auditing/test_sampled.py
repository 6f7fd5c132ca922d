"""The sampling engine: an audit of random pairs."""

from random import Random
from unittest import mock

import attrs
import networkx as nx
import pytest

from bijection import Identity, Pair, audit, condense, superimpose
from bijection.auditing import sampled
from bijection.claims.choosing_pairs import Sampler
from bijection.families import aztec, grid
from tests.auditing.cases import (
    LARGER_LEFT,
    LARGER_RIGHT,
    beside_squares,
    first_left_pair,
    first_right_pair,
    forgets_the_cycles,
    having,
    ladder,
    square,
    square_with_diagonals,
)
from tests.support import KUO, SAME_COUNTS, crossing

# Verdicts.


def test_a_sample_is_never_bijective(audit_either):
    report = audit_either(aztec(12), sample=5, seed=3)
    assert (report.verdict, report.sampled, report.superpositions, report.keeps_h) == ("sampled", 5, None, None)
    assert report.left[0].pairs == 2 ** (78 + 55)
    assert audit_either(condense(grid(3, 3), grid(3, 3).graph["corners"]), sample=5).verdict == "vacuous"


def test_a_sample_refutes(audit_either):
    assert audit(crossing(), sample=50).witness.check == "no-crossing"
    assert audit_either(condense(grid(4, 4), identity=SAME_COUNTS), sample=50).witness.check == "balanced"
    rare = condense(grid(2, 20), identity="M(G) M(G-abcd) = M(G-ad) M(G-bc)")
    assert audit_either(rare, sample=3).witness.check == "sizes"
    assert audit_either(condense(grid(2, 20), identity=KUO), sample=3).verdict == "sampled"


def test_a_sample_checks_the_engine(audit_either, monkeypatch):
    plain = condense(grid(2, 6))
    there = dict(zip(plain.left, plain.right, strict=True))
    for check, owner, changes in [
        ("matchings", Sampler, {"draw": lambda self, rng: Pair(self.terms[0], frozenset(), frozenset())}),
        ("degrees", sampled, {"superimpose": lambda pair: superimpose(attrs.evolve(pair, first=frozenset()))}),
        ("keeps-h", Identity, {"forward": there.get, "backward": {v: k for k, v in there.items()}.get}),
    ]:
        with monkeypatch.context() as patch:
            for name, value in changes.items():
                patch.setattr(owner, name, value)
            assert audit_either(plain, sample=20).witness.check == check


def test_a_drawn_pair_that_is_none_is_told_its_flaw(audit_either, monkeypatch):
    monkeypatch.setattr(Sampler, "draw", lambda sampler, rng: Pair(sampler.terms[0], frozenset(), frozenset()))
    assert "the first matching leaves 0 uncovered" in audit_either(square(), sample=1).witness.message


def test_a_sampled_right_pair_must_come_back_by_forward():
    identity = square(LARGER_RIGHT)
    with mock.patch.object(Sampler, "draw", lambda sampler, rng: list(sampler.terms[0])[-1]):
        witness = audit(identity, first_right_pair, first_left_pair, sample=1).witness
    assert (witness.pair, witness.message.startswith("forward is not the inverse")) == (identity.right[1], True)


@pytest.mark.parametrize(("text", "sizes"), [(LARGER_LEFT, [2, 1]), (LARGER_RIGHT, [1, 2])])
def test_a_sample_compares_the_sizes_of_the_sides(audit_either, relation, text, sizes):
    with mock.patch.object(Sampler, "draw", lambda sampler, rng: next(iter(sampler.terms[0]))):
        report = audit_either(square(text), first_right_pair, sample=1)
    assert [report.left[0].pairs, report.right[0].pairs] == sizes
    assert having("failed", report) == ([] if (text, relation) == (LARGER_RIGHT, "<=") else ["sizes"])


# What is drawn.


@pytest.mark.parametrize("sample", [1, 40])
def test_as_many_pairs_are_drawn_from_each_side_as_are_reported(sample):
    """On the square each pair is alone above its H. So the maps are given only the drawn pairs and their images."""
    identity, journey = square(), []

    def forward(pair):
        journey.append("to the right")
        return identity.forward(pair)

    def backward(pair):
        journey.append("to the left")
        return identity.backward(pair)

    assert audit(identity, forward, backward, sample=sample).sampled == sample
    of_a_left_pair, of_a_right_pair = ["to the right", "to the left"], ["to the left", "to the right"]
    assert journey == (of_a_left_pair + of_a_right_pair) * sample


def test_the_seed_chooses_the_sample(audit_either):
    def mapped_pairs(seed):
        pairs = []

        def forward(pair, identity):
            pairs.append(pair)
            return identity.forward(pair)

        audit_either(ladder(), forward, sample=4, seed=seed)
        return pairs

    assert mapped_pairs(1) == mapped_pairs(1) != mapped_pairs(2)


@pytest.mark.parametrize("text", ["M(G-ac) M(G-bd) = M(G) M(G-abcd)", "M(G) M(G-abcd) = M(G-ac) M(G-bd)"])
def test_a_sample_draws_from_the_side_that_is_not_empty(text):
    assert audit(square(text), sample=1).witness.check == "balanced"


# Checks that could not have failed.


def test_a_check_that_could_not_fail_is_not_passed(audit_either):
    assert audit_either(aztec(8), sample=2).checks["sizes"] == "skipped"
    assert audit_either(condense(aztec(4).graph), sample=2).checks["sizes"] == "passed"
    alone = audit_either(
        condense(nx.cycle_graph(6), [0, 1, 2, 3]), lambda pair, identity: identity.forward(pair), sample=1
    )
    assert (alone.checks["one-to-one"], alone.checks["lands"]) == ("skipped", "passed")
    empty = audit_either(condense(grid(3, 3), grid(3, 3).graph["corners"]), sample=5)
    assert {check for check, status in empty.checks.items() if status != "skipped"} == {"sizes"}


def test_an_inequality_without_left_pairs_passes_no_check_of_pairs():
    """Its right side has pairs, but those are never drawn."""
    report = audit(square("M(G-ac) M(G-bd) <= M(G) M(G-abcd)"), sample=3)
    assert having("passed", report) == ["sizes"]
    assert set(report.checks.values()) == {"passed", "skipped"}


def test_the_one_matching_of_a_graph_without_vertices_is_assumed(audit_either):
    assert audit_either(square("M(G-abcd)^2 = M(G-abcd)^2"), sample=1).checks["sizes"] == "skipped"


def test_an_empty_left_side_is_never_assumed(monkeypatch):
    monkeypatch.setattr(Sampler, "sizes_are_assumed", True)
    assert audit(square("M(G-ac) M(G-bd) <= M(G) M(G-abcd)"), sample=1).checks["sizes"] == "passed"


@pytest.mark.parametrize(("left", "right"), [(True, False), (False, True)])
def test_sizes_are_compared_if_either_is_really_counted(audit_either, monkeypatch, left, right):
    identity = square()
    assumed = {identity.left.terms: left, identity.right.terms: right}
    monkeypatch.setattr(Sampler, "sizes_are_assumed", property(lambda sampler: assumed[sampler.terms]))
    assert audit_either(identity, sample=1).checks["sizes"] == "passed"


@pytest.mark.parametrize(
    ("left", "right", "status"),
    [
        ([0, 0], [0, 0], "skipped"),
        ([0, 1], [0, 0], "passed"),
        ([0, 0], [0, 1], "passed"),
        ([0, 1, 2], [0, 0, 0], "passed"),
        ([0, 0, 0], [0, 1, 2], "passed"),
    ],
)
def test_a_collision_is_ruled_out_only_by_two_different_pairs(monkeypatch, left, right, status):
    identity = square_with_diagonals("M(G) M(G-abcd) = M(G-abcd) M(G)")
    draws = [pair for i, j in zip(left, right, strict=True) for pair in (identity.left[i], identity.right[j])]
    monkeypatch.setattr(Sampler, "draw", mock.Mock(side_effect=draws))
    assert audit(identity, sample=len(left)).checks["one-to-one"] == status


# Collisions, and the other pairs above the H of a drawn one.


def test_a_sample_tells_pairs_apart_by_either_matching(audit_either):
    identity = ladder()
    for other in identity.left[1], identity.left[2]:  # they differ from the first pair in one matching each
        images = {pair: identity.forward(pair) for pair in identity.left}
        images[other] = images[identity.left[0]]
        witness = audit_either(identity, images.get, sample=60).witness
        assert witness.check == "one-to-one"
        assert {witness.pair, witness.other} == {identity.left[0], other}


@pytest.mark.parametrize(("cycles", "flips"), [(0, []), (1, [1]), (2, [1, 1, 2]), (5, [1, 1, 1, 1, 5])])
def test_a_drawn_pair_is_mapped_with_some_cycles_flipped(cycles, flips):
    identity = beside_squares(cycles, KUO)
    matchings = identity.left.terms[0].factors
    pair = identity.left.pair(matchings[0].nth(0), matchings[1].nth(2**cycles - 1))
    h = superimpose(pair)
    others = sampled.others_above(pair, h, identity.left, Random(0))
    assert [len(other.first ^ pair.first) // 4 for other in others] == flips
    assert len(set(others)) == len(others)
    assert set(others) <= set(identity.left.partitions(h))


@pytest.mark.parametrize(("terms", "tried"), [(1, 0), (3, 2), (7, 4)])
def test_a_drawn_pair_is_mapped_with_its_like_in_some_other_terms(terms, tried):
    identity = square(f"{terms} M(G) M(G-abcd) = M(G) M(G-abcd)")
    pair = identity.left[-1]
    others = sampled.others_above(pair, superimpose(pair), identity.left, Random(0))
    assert len({other.term for other in others} - {pair.term}) == len(others) == tried


def test_a_sample_maps_other_pairs_above_the_same_h(audit_either):
    identity = condense(grid(8, 8))
    for seed in range(3):
        witness = audit_either(identity, forgets_the_cycles, sample=3, seed=seed).witness
        assert (witness.check, witness.pair != witness.other) == ("one-to-one", True)
        assert forgets_the_cycles(witness.pair, identity) == forgets_the_cycles(witness.other, identity)


def test_a_sample_sees_a_map_that_confuses_a_colouring_with_its_opposite(audit_either):
    def confused(pair, identity):
        cycles = frozenset().union(*(cycle.edges for cycle in superimpose(pair).cycle_trails))
        if len(superimpose(pair).cycles) > 1 and min(cycles) in pair.first:
            pair = (pair.first ^ cycles, pair.second ^ cycles)
        return identity.forward(pair)

    assert audit_either(condense(grid(8, 8)), confused, sample=20).witness.check == "one-to-one"


def test_a_sample_sees_a_map_that_forgets_the_term(audit_either):
    twice = condense(grid(2, 40), identity="2 M(G) M(G-abcd) = 2 M(G) M(G-abcd)")
    report = audit_either(twice, lambda pair: twice.right.terms[0].pair(pair.first, pair.second), sample=1)
    assert report.witness.check == "one-to-one"
