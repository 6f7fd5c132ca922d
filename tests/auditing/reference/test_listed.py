"""The listing of a side: each matching is checked, and each pair has a place."""

import pytest

from bijection import Pair, condense
from bijection.auditing.reference.listed import NOWHERE, ListedSide
from bijection.dimers.subgraph import Subgraph
from bijection.families import grid
from tests.auditing.cases import failed, having, ladder, spoil_listing, square
from tests.support import KUO


def test_each_listed_pair_has_its_own_place():
    identity = ladder("M(G) M(G-abcd) = M(G-ad) M(G-bc) + M(G-ab) M(G-cd) + M(G) M(G-abcd)")
    listed, pairs = ListedSide(identity.right, "right"), list(identity.right)
    assert [listed[place] for place in range(listed.size)] == pairs
    assert [listed.place(pair) for pair in pairs] == list(range(9 + 1 + 10))
    with pytest.raises(IndexError):
        listed[listed.size]


def test_a_pair_of_another_term_has_no_place():
    identity = square("M(G) M(G-abcd) = 2 M(G) M(G-abcd)")
    first_copy = ListedSide(identity.right, "right").terms[identity.right.terms[0]]
    assert [first_copy.place(pair) for pair in identity.right] == [0, 1, NOWHERE, NOWHERE]
    assert ListedSide(identity.left, "left").place(identity.right[-1]) == NOWHERE


@pytest.mark.parametrize(
    ("check", "spoil"),
    [
        ("matchings", lambda listed: [listed[0] - {min(listed[0])}, *listed[1:]]),
        ("matchings", lambda listed: [listed[0] | listed[1], *listed[1:]]),
        ("distinct", lambda listed: [*listed[:-1], listed[0]]),
        ("counted", lambda listed: listed[:-1]),
        ("counted", lambda listed: []),
    ],
)
def test_broken_listings(audit_either, monkeypatch, check, spoil):
    honest = Subgraph.matchings
    monkeypatch.setattr(Subgraph, "matchings", lambda self: iter(spoil(list(honest(self)))))
    assert failed(condense(grid(4, 4)), audit_either).check == check


def test_a_graph_wrongly_thought_to_have_no_matching(audit_either, monkeypatch):
    kuo = condense(grid(4, 4), identity=KUO)
    fresh = condense(grid(4, 4), kuo.marks)
    monkeypatch.setattr("bijection.dimers.subgraph.perfect_matching", lambda adjacency: None)
    assert failed(fresh, audit_either).check == "counted"


def test_an_empty_term_lists_nothing_of_its_other_factor(audit_either):
    assert (
        audit_either(condense(grid(30, 30), [(0, 0), (0, 2)], identity="M(G) M(G-ab) = M(G-a) M(G-b)")).verdict
        == "vacuous"
    )


@pytest.mark.parametrize(("which", "ordinal"), [(0, "first"), (1, "second")])
def test_a_bad_matching_is_shown_in_its_factor(audit_either, monkeypatch, which, ordinal):
    identity = ladder()
    term = identity.right.terms[1]
    matchings = [identity.right[1].first, identity.right[1].second]
    matchings[which] = frozenset()
    spoil_listing(monkeypatch, term.factors[which], lambda listed: [frozenset()])
    report = audit_either(identity)
    assert (report.witness.check, report.witness.pair) == ("matchings", Pair(term, *matchings))
    assert f"the {ordinal} factor of M(G-ad) M(G-bc) leaves" in report.witness.message
    assert [[total.pairs for total in side] for side in (report.left, report.right)] == [[10], [1, 9]]
    assert (having("passed", report), report.cycles, report.left[0].weight) == ([], None, None)


@pytest.mark.parametrize(("listed", "counted"), [(4, 5), (5, 4)])
def test_a_listing_must_be_as_long_as_the_count(audit_either, monkeypatch, listed, counted):
    identity = ladder()
    factor = identity.left.terms[0].factors[0]
    factor.count = counted
    spoil_listing(monkeypatch, factor, lambda matchings: matchings[:listed])
    message = audit_either(identity).witness.message
    assert f"{listed} matchings are listed for the first factor of M(G) M(G-abcd)" in message
    assert f"finds {counted}" in message


def test_each_factor_gets_the_weight_of_its_own_matchings(audit_either):
    ab_cd, ad_bc = audit_either(square(weights=[2, 3, 5, 7])).right
    assert [(factor.name, factor.weight) for factor in ab_cd.factors] == [("G-ab", 5), ("G-cd", 2)]
    assert [(factor.name, factor.weight) for factor in ad_bc.factors] == [("G-ad", 3), ("G-bc", 7)]
