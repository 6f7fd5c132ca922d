"""The checks of the images of a map, in full audits and in sampled ones."""

from itertools import combinations, count

import pytest

from bijection import audit, condense, superimpose
from bijection.auditing.reference import maps
from bijection.families import grid
from tests.auditing.cases import (
    BROKEN_MAPS,
    LARGER_RIGHT,
    MIRROR,
    WEIGHTED_LADDER,
    either_engine,
    first_left_pair,
    first_right_pair,
    forgets_the_cycles,
    ladder,
    square,
)
from tests.support import KUO, crossing


@pytest.mark.parametrize("sample", [None, 60])
@pytest.mark.parametrize("name", BROKEN_MAPS)
def test_broken_maps(audit_either, name, sample):
    check, forward, backward = BROKEN_MAPS[name]
    report = audit_either(WEIGHTED_LADDER, forward, backward, sample=sample)
    assert (report.verdict, report.witness.check) == ("refuted", check)
    assert report.witness.pair in WEIGHTED_LADDER.left or sample
    assert report.witness.superposition == superimpose(report.witness.pair)


# One-to-one and onto.


def test_the_witness_of_a_collision_has_both_pairs(audit_either):
    witness = audit_either(WEIGHTED_LADDER, forgets_the_cycles).witness
    assert witness.pair != witness.other
    assert (
        forgets_the_cycles(witness.pair, WEIGHTED_LADDER)
        == forgets_the_cycles(witness.other, WEIGHTED_LADDER)
        == witness.image
    )


@pytest.mark.parametrize(("one", "other"), list(combinations(range(10), 2)))
def test_a_collision_is_found_wherever_its_pairs_stand(audit_either, one, other):
    identity = ladder()
    values = {pair: identity.forward(pair) for pair in identity.left}
    values[identity.left[other]] = values[identity.left[one]]
    witness = audit_either(identity, values.get).witness
    assert (witness.check, witness.image) == ("one-to-one", values[identity.left[one]])
    assert {witness.pair, witness.other} == {identity.left[one], identity.left[other]}


def test_a_pair_that_is_never_reached():
    identity = crossing()
    witness = audit(identity, identity.forward).witness
    assert (witness.check, identity.partner(witness.pair)) == ("onto", None)


@pytest.mark.parametrize("reached", [0, 1])
def test_the_right_pair_that_is_never_reached_is_shown(reached):
    identity = square(LARGER_RIGHT)
    witness = audit(identity, lambda pair: identity.right[reached]).witness
    assert (witness.check, witness.pair) == ("onto", identity.right[1 - reached])


# Weights.


@either_engine
@pytest.mark.parametrize(("before", "after"), [("2", "3"), ("1/2", "1/3"), ("x", "y"), ("x", "x^2"), ("0", "1")])
def test_a_change_of_any_kind_of_weight_is_found(audit_either, sample, before, after):
    witness = audit_either(square(MIRROR, [before, after, 1, 1]), first_right_pair, sample=sample).witness
    assert witness.check == "keeps-weight"
    assert f"weight {before}, but its image has weight {after}." in witness.message


@either_engine
def test_a_map_may_change_h_if_it_keeps_the_weight(audit_either, sample):
    assert audit_either(square(MIRROR, ["2*x", "x^2", "x/2", 1]), first_right_pair, first_left_pair, sample=sample)


@either_engine
def test_an_image_is_weighed_in_the_audited_graph(audit_either, sample):
    report = audit_either(
        square(MIRROR, [5, 1, 1, 1]), lambda pair: square(MIRROR, [1, 1, 1, 5]).right[0], sample=sample
    )
    assert (report.witness.check, report.witness.image.weight) == ("keeps-weight", 1)
    assert "weight 5, but its image has weight 1" in report.witness.message


@either_engine
def test_the_map_of_the_unweighted_graph_serves_the_weighted_one(audit_either, sample):
    plain = condense(grid(2, 6))
    assert audit_either(WEIGHTED_LADDER, plain.forward, plain.backward, sample=sample)
    assert audit_either(plain, WEIGHTED_LADDER.forward, WEIGHTED_LADDER.backward, sample=sample)


# Inverses.


@either_engine
def test_an_inverse_alone_is_checked_against_kuos_map(audit_either, sample):
    assert audit_either(square(), backward=first_left_pair, sample=sample).witness.check == "inverse"


@either_engine
def test_kuos_map_must_find_a_partner_both_ways(audit_either, monkeypatch, sample):
    identity = square()
    honest = maps.image
    for stranded, check in (identity.left, "lands"), (identity.right, "inverse"):

        def image(pair, *colourings, stranded=stranded):
            return None if pair.term in stranded.terms else honest(pair, *colourings)

        monkeypatch.setattr(maps, "image", image)
        monkeypatch.setattr("bijection.claims.identity.image", image)
        witness = audit_either(identity, sample=sample).witness
        assert (witness.check, witness.pair in identity.left, "no partner" in witness.message) == (check, True, True)


def test_an_inverse_that_leads_to_a_pair_without_a_partner(audit_either):
    identity = condense(grid(2, 20), identity="M(G) M(G-abcd) = M(G-ad) M(G-bc)")
    stranded = condense(grid(2, 20), identity=KUO).backward(condense(grid(2, 20), identity=KUO).right[0])
    assert identity.partner(identity.left.member(stranded)) is None
    calls = count()
    report = audit_either(
        identity, backward=lambda pair: stranded if next(calls) > 5 else identity.backward(pair), sample=9
    )
    assert report.witness.check == "inverse"
