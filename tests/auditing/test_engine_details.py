"""What the reference engine and the sampled audit report, in detail and on very small graphs."""

import inspect
import json
import operator
from fractions import Fraction
from random import Random
from types import FunctionType
from unittest import mock

import attrs
import networkx as nx
import pytest

from bijection import InputError, Pair, TooLargeError, audit, checker, condense, superimpose
from bijection.auditing import sampled
from bijection.auditing.certificate import claim
from bijection.auditing.reference import fibres, maps
from bijection.auditing.reference.listed import NOWHERE, ListedSide
from bijection.auditing.results import totals
from bijection.auditing.results.totals import Total
from bijection.auditing.superpositions import SuperpositionCheck
from bijection.auditing.user_maps import bound
from bijection.claims.choosing_pairs import Sampler
from bijection.condensation.repartition import repartition
from bijection.dimers import counting
from bijection.dimers.subgraph import Subgraph
from bijection.families import aztec
from bijection.weights import products
from bijection.weights.budget import Budget
from bijection.weights.products import same_product
from bijection.weights.reading import exact
from bijection.weights.rings import monomials
from tests.support import KUO

MIRROR = "M(G-ab) M(G-cd) = M(G-ad) M(G-bc)"
TOO_FEW = "M(G) M(G-abcd) = M(G-ab) M(G-cd)"
TOO_MANY = "M(G-ab) M(G-cd) = M(G) M(G-abcd)"
LISTING_AND_FIBRES = ["matchings", "distinct", "counted", "degrees", "repartitions"]

either_engine = pytest.mark.parametrize("sample", [None, 8])


def square(identity=None, weights=(1, 1, 1, 1)):
    """Kuo's identity has two pairs a side here. The weights are those of ab, bc, cd and da."""
    graph = nx.Graph((i, (i + 1) % 4, {"weight": weight}) for i, weight in enumerate(weights))
    return condense(graph, [0, 1, 2, 3], identity=identity)


def ladder(identity=None):
    """Kuo's identity has 5 * 2 = 1 * 1 + 3 * 3 pairs here, and one H has a cycle."""
    graph = nx.cycle_graph(8)
    graph.add_edges_from([(1, 6), (2, 5)])
    return condense(graph, [0, 3, 4, 7], identity=identity)


def square_with_diagonals(identity):
    return condense(nx.complete_graph(4), [0, 1, 2, 3], identity=identity)


def beside_squares(n, identity=None):
    """A marked square and n more squares, each of which may be a cycle of H."""
    return condense(nx.disjoint_union_all([nx.cycle_graph(4)] * (n + 1)), [0, 1, 2, 3], identity=identity)


def kuos_map(pair, identity):
    return identity.forward(pair)


def kuos_inverse(pair, identity):
    return identity.backward(pair)


def first_right_pair(pair, identity):
    return identity.right[0]


def first_left_pair(pair, identity):
    return identity.left[0]


def crash(pair):
    raise KeyError("no such edge")


def having(status, report):
    return [check for check in report.checks if report.checks[check] == status]


# Which checks are made, and how they end.


@pytest.mark.parametrize(
    ("identity", "user_maps", "checks"),
    [
        (None, [], "no-crossing balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (KUO, [], "balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (KUO, [None, kuos_inverse], "balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (None, [kuos_map], "no-exception lands one-to-one onto keeps-weight"),
        (None, [kuos_map, kuos_inverse], "no-exception lands one-to-one onto inverse keeps-weight"),
    ],
)
def test_a_report_lists_just_the_checks_that_apply(identity, user_maps, checks):
    report = audit(square(identity), *user_maps)
    assert list(report.checks) == having("passed", report) == LISTING_AND_FIBRES + checks.split()
    assert (report.own_map, report.keeps_h, report.engine) == (bool(user_maps), True, "reference")

    report = audit(square(identity), *user_maps, sample=8)
    assert list(report.checks) == having("passed", report)
    assert set(report.checks) == {"matchings", "degrees", "sizes", *checks.split()} - {"onto"}
    assert (report.own_map, report.engine) == (bool(user_maps), "sampling")


def test_a_failure_leaves_the_checks_that_rely_on_it_unfinished():
    report = audit(square(), first_right_pair)
    assert (having("passed", report), having("failed", report)) == (LISTING_AND_FIBRES, ["one-to-one"])
    assert having("unfinished", report) == ["no-exception", "lands", "onto", "keeps-weight"]
    assert (report.cycles, report.keeps_h) == ({0: 2}, None)


def test_an_engine_that_stops_at_a_failure_has_finished_nothing_else():
    report = audit(square(), first_right_pair, sample=8)
    assert having("failed", report) == ["one-to-one"]
    assert set(report.checks.values()) == {"failed", "unfinished"}


def test_a_map_is_not_called_again_after_its_fault():
    calls = []
    audit(ladder(), calls.append)
    assert len(calls) == 1


def test_progress_counts_the_pairs_of_both_sides():
    progress = mock.Mock()
    audit(square("M(G) M(G-abcd) = M(G-ab) M(G-cd) + 5 M(G-ad) M(G-bc)"), progress=progress)
    assert progress.call_args_list == [mock.call(8, 8)]
    progress = mock.Mock()
    audit(square(), sample=3, progress=progress)
    assert progress.call_args_list == [mock.call(2, 6), mock.call(4, 6), mock.call(6, 6)]


def test_the_h_are_counted_in_the_order_of_their_cycles():
    assert list(audit(beside_squares(2)).cycles.items()) == [(0, 8), (1, 8), (2, 2)]


# Listings and fibres.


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


def spoil_listing(monkeypatch, spoilt_factor, spoil):
    honest = Subgraph.matchings

    def matchings(factor):
        return iter(spoil(list(honest(factor)))) if factor == spoilt_factor else honest(factor)

    monkeypatch.setattr(Subgraph, "matchings", matchings)


@pytest.mark.parametrize(("which", "ordinal"), [(0, "first"), (1, "second")])
def test_a_bad_matching_is_shown_in_its_factor(monkeypatch, which, ordinal):
    identity = ladder()
    term = identity.right.terms[1]
    matchings = [identity.right[1].first, identity.right[1].second]
    matchings[which] = frozenset()
    spoil_listing(monkeypatch, term.factors[which], lambda listed: [frozenset()])
    report = audit(identity)
    assert (report.witness.check, report.witness.pair) == ("matchings", Pair(term, *matchings))
    assert f"the {ordinal} factor of M(G-ad) M(G-bc) leaves" in report.witness.message
    assert [[total.pairs for total in side] for side in (report.left, report.right)] == [[10], [1, 9]]
    assert (having("passed", report), report.cycles, report.left[0].weight) == ([], None, None)


@pytest.mark.parametrize(("listed", "counted"), [(4, 5), (5, 4)])
def test_a_listing_must_be_as_long_as_the_count(monkeypatch, listed, counted):
    identity = ladder()
    factor = identity.left.terms[0].factors[0]
    factor.count = counted
    spoil_listing(monkeypatch, factor, lambda matchings: matchings[:listed])
    message = audit(identity).witness.message
    assert f"{listed} matchings are listed for the first factor of M(G) M(G-abcd)" in message
    assert f"finds {counted}" in message


@pytest.mark.parametrize(
    ("side", "copies", "words"), [("left", 0, "missing"), ("left", 2, "twice"), ("right", 2, "twice")]
)
def test_a_wrong_repartition_is_told_with_its_side(monkeypatch, side, copies, words):
    identity = square()

    def spoilt(h, colouring):
        pairs = list(repartition(h, colouring))
        return pairs * copies if colouring.term in getattr(identity, side).terms else pairs

    monkeypatch.setattr(fibres, "repartition", spoilt)
    witness = audit(identity).witness
    assert (witness.check, f" {side} " in witness.message, words in witness.message) == ("repartitions", True, True)


@pytest.mark.parametrize(
    ("single", "words"), [({(0, 1)}, "2 has degree 0 instead of 1"), ({(0, 1), (1, 2)}, "1 has degree 2 instead of 1")]
)
def test_a_wrong_degree_is_told_with_its_vertex(single, words):
    pair = square().left[0]
    with pytest.raises(fibres.Failure, match=words):
        fibres.check_degrees(attrs.evolve(superimpose(pair), single=frozenset(single)), pair)


def test_a_vertex_that_no_factor_has_must_not_be_in_h():
    pair = square("M(G-abcd) M(G-cd) = M(G-cd) M(G-abcd)").left[0]
    with pytest.raises(fibres.Failure, match="2 has degree 1 instead of 0"):
        fibres.check_degrees(superimpose(square().left[0]), pair)


# The steps of the proof that can fail.


@either_engine
@pytest.mark.parametrize(("on_the_left", "on_the_right"), [(3, 1), (1, 3)])
def test_an_unbalanced_h_is_shown_by_a_pair_without_a_partner(sample, on_the_left, on_the_right):
    identity = square(f"{on_the_left} M(G) M(G-abcd) = {on_the_right} M(G) M(G-abcd)")
    witness = audit(identity, sample=sample).witness
    assert (witness.check, witness.pair.term.copy, identity.partner(witness.pair)) == ("balanced", 2, None)
    assert f"{on_the_left} on the left and {on_the_right} on the right" in witness.message


def test_each_cycle_doubles_the_pairs_of_an_unbalanced_h():
    identity = beside_squares(3, "3 M(G) M(G-abcd) = 2 M(G) M(G-abcd)")
    h = next(h for h in map(superimpose, identity.left) if len(h.cycles) == 3)
    (fault,) = SuperpositionCheck(identity).faults(h)
    assert "24 on the left and 16 on the right" in fault.message


def test_the_witness_is_the_first_of_the_smallest_h():
    identity = ladder("2 M(G) M(G-abcd) = M(G) M(G-abcd)")
    smallest = min(map(superimpose, identity.left), key=lambda h: len(h.single))
    assert audit(identity).witness.superposition == smallest != superimpose(identity.left[0])


@either_engine
def test_crossing_paths_are_named_and_unbalance_their_h(sample):
    identity = attrs.evolve(square_with_diagonals(KUO), theorem="alternating")
    report = audit(identity, sample=sample)
    assert having("failed", report) == ["no-crossing", "balanced"]
    assert report.witness.check == "no-crossing"
    assert "a to c, and b to d" in report.witness.message
    assert "1 on the left and 0 on the right" in report.witness.message


def test_crossing_paths_are_a_fault_just_under_a_theorem():
    identity = square_with_diagonals("M(G) M(G-abcd) = M(G-abcd) M(G)")
    assert audit(identity).verdict == "bijective"
    report = audit(attrs.evolve(identity, theorem="alternating"))
    assert (having("failed", report), report.witness.pair in identity.left) == (["no-crossing"], True)


# Maps.


@pytest.mark.parametrize(("one", "other"), [(0, 1), (0, 9), (1, 2), (8, 9)])
def test_a_collision_is_found_wherever_its_pairs_stand(one, other):
    identity = ladder()
    values = {pair: identity.forward(pair) for pair in identity.left}
    values[identity.left[other]] = values[identity.left[one]]
    witness = audit(identity, values.get).witness
    assert (witness.check, witness.image) == ("one-to-one", values[identity.left[one]])
    assert {witness.pair, witness.other} == {identity.left[one], identity.left[other]}


@pytest.mark.parametrize("reached", [0, 1])
def test_the_right_pair_that_is_never_reached_is_shown(reached):
    identity = square(TOO_MANY)
    witness = audit(identity, lambda pair: identity.right[reached]).witness
    assert (witness.check, witness.pair) == ("onto", identity.right[1 - reached])


@either_engine
@pytest.mark.parametrize(("before", "after"), [("2", "3"), ("1/2", "1/3"), ("x", "y"), ("x", "x^2"), ("0", "1")])
def test_a_change_of_any_kind_of_weight_is_found(sample, before, after):
    witness = audit(square(MIRROR, [before, after, 1, 1]), first_right_pair, sample=sample).witness
    assert witness.check == "keeps-weight"
    assert f"weight {before}, but its image has weight {after}." in witness.message


@either_engine
def test_a_map_may_change_h_if_it_keeps_the_weight(sample):
    assert audit(square(MIRROR, ["2*x", "x^2", "x/2", 1]), first_right_pair, first_left_pair, sample=sample)


def test_a_change_of_h_is_remembered_when_later_pairs_keep_theirs():
    identity = ladder()
    images = list(map(identity.forward, identity.left))
    images[0], images[1] = images[1], images[0]
    assert audit(identity, dict(zip(identity.left, images, strict=True)).get).keeps_h is False


def test_kuos_map_is_refuted_at_the_first_pair_whose_h_it_changes(monkeypatch):
    identity = square()
    exchanged = dict(zip(identity.left, map(identity.forward, identity.left[::-1]), strict=True))
    exchanged |= {image: pair for pair, image in exchanged.items()}
    monkeypatch.setattr(maps, "image", lambda pair, *colourings: exchanged[pair])
    witness = audit(identity).witness
    assert (witness.check, witness.pair) == ("keeps-h", identity.left[0])


@either_engine
def test_kuos_map_must_find_a_partner_both_ways(monkeypatch, sample):
    identity = square()
    honest = maps.image
    for stranded, check in (identity.left, "lands"), (identity.right, "inverse"):

        def image(pair, *colourings, stranded=stranded):
            return None if pair.term in stranded.terms else honest(pair, *colourings)

        monkeypatch.setattr(maps, "image", image)
        monkeypatch.setattr("bijection.claims.identity.image", image)
        witness = audit(identity, sample=sample).witness
        assert (witness.check, witness.pair in identity.left, "no partner" in witness.message) == (check, True, True)


@either_engine
def test_a_fault_names_the_map_that_has_it(sample):
    def message(*user_maps):
        return audit(square(), *user_maps, sample=sample).witness.message

    assert message(crash) == "forward raises KeyError on this pair: 'no such edge'"
    assert message(kuos_map, crash) == "backward raises KeyError on this pair's image: 'no such edge'"
    assert message(lambda pair: 17).startswith("What forward makes of this pair ")
    assert "17 is neither" in message(lambda pair: 17)
    assert message(kuos_map, lambda pair: 17).startswith("What backward makes of this pair's image ")
    assert message(kuos_map, first_left_pair).startswith("backward is not the inverse")


@either_engine
def test_an_inverse_alone_is_checked_against_kuos_map(sample):
    assert audit(square(), backward=first_left_pair, sample=sample).witness.check == "inverse"


def test_the_traceback_has_the_frames_of_a_script():
    in_a_script = FunctionType(crash.__code__, {"__name__": "__main__"})
    assert "in crash" in audit(square(), in_a_script).witness.traceback


def test_the_words_of_the_users_exception_are_not_retold():
    def complain(pair):
        raise ValueError("not this pair")

    witness = audit(square(), kuos_map, complain).witness
    assert witness.message.endswith(": not this pair")
    assert "in complain" in witness.traceback


def test_a_map_that_exits_is_refuted():
    assert audit(square(), mock.Mock(side_effect=SystemExit)).witness.check == "no-exception"


def test_an_exception_without_a_text_is_still_told():
    class Shy(Exception):
        __str__ = None

    assert "cannot be shown" in audit(square(), mock.Mock(side_effect=Shy)).witness.message


def test_a_built_in_map_that_fails_has_no_frames_to_show():
    assert audit(square(), int).witness.traceback.startswith("TypeError")


def test_a_wrong_image_is_shown_just_if_it_is_a_true_pair_in_this_graph():
    identity = square()
    assert audit(identity, lambda pair: pair).witness.image == identity.left[0]
    for stranger in ladder().left[0], attrs.evolve(identity.left[0], first=frozenset()), 17:
        assert audit(identity, mock.Mock(return_value=stranger)).witness.image is None


def test_an_edge_too_many_is_not_cut_off_an_image():
    identity = condense(nx.path_graph(2), [0, 1], identity="M(G) M(G-ab) = M(G) M(G-ab)")
    assert audit(identity, lambda pair: ([(0, 1)], []))
    assert not audit(identity, lambda pair: ([(0, 1), (0, 1)], []))


def test_a_map_gets_the_identity_if_it_needs_or_names_it():
    assert bound(lambda pair, other: other, "the identity")("a pair") == "the identity"
    assert bound(lambda pair, identity=None, other=None: identity, "the identity")("a pair") == "the identity"
    assert bound(lambda pair, colour=None: colour, "the identity")("a pair") is None
    assert bound(lambda pair, weights=None: weights, "the identity")("a pair") is None
    assert bound(lambda pair, *, identity=None: identity, "the identity")("a pair") is None
    assert bound(operator.itemgetter(0), "the identity")("a pair") == "a"


def test_what_is_no_map_is_named():
    with pytest.raises(InputError, match="the map 17 "):
        audit(square(), 17)
    with pytest.raises(InputError, match=r"takes \(x, y, z\)"):
        audit(square(), lambda x, y, z: x)


# Samples.


@pytest.mark.parametrize("sample", [1, 40])
def test_as_many_pairs_are_drawn_from_each_side_as_are_reported(sample):
    identity = square()
    with mock.patch.object(Sampler, "draw", autospec=True, side_effect=Sampler.draw) as draw:
        assert audit(identity, sample=sample).sampled == sample
    assert [call.args[0].terms for call in draw.call_args_list] == [identity.left.terms, identity.right.terms] * sample


def test_the_seed_chooses_the_sample():
    def mapped_pairs(seed):
        identity = ladder()
        forward = mock.Mock(side_effect=identity.forward)
        audit(identity, lambda pair: forward(pair), sample=4, seed=seed)
        return forward.call_args_list

    assert mapped_pairs(1) == mapped_pairs(1) != mapped_pairs(2)


def test_a_sampled_right_pair_must_come_back_by_forward():
    identity = square(TOO_MANY)
    with mock.patch.object(Sampler, "draw", lambda sampler, rng: list(sampler.terms[0])[-1]):
        witness = audit(identity, first_right_pair, first_left_pair, sample=1).witness
    assert (witness.pair, witness.message.startswith("forward is not the inverse")) == (identity.right[1], True)


@pytest.mark.parametrize(("text", "sizes"), [(TOO_FEW, [2, 1]), (TOO_MANY, [1, 2])])
def test_a_sample_compares_the_sizes_of_the_sides(text, sizes):
    with mock.patch.object(Sampler, "draw", lambda sampler, rng: next(iter(sampler.terms[0]))):
        report = audit(square(text), first_right_pair, sample=1)
    assert (report.witness.check, [report.left[0].pairs, report.right[0].pairs]) == ("sizes", sizes)


@pytest.mark.parametrize("text", ["M(G-ac) M(G-bd) = M(G) M(G-abcd)", "M(G) M(G-abcd) = M(G-ac) M(G-bd)"])
def test_a_sample_draws_from_the_side_that_is_not_empty(text):
    assert audit(square(text), sample=1).witness.check == "balanced"


def test_a_drawn_pair_that_is_none_is_told_its_flaw(monkeypatch):
    monkeypatch.setattr(Sampler, "draw", lambda sampler, rng: Pair(sampler.terms[0], frozenset(), frozenset()))
    assert "the first matching leaves 0 uncovered" in audit(square(), sample=1).witness.message


@pytest.mark.parametrize(("left", "right"), [(True, False), (False, True)])
def test_sizes_are_compared_if_either_is_really_counted(monkeypatch, left, right):
    identity = square()
    assumed = {identity.left.terms: left, identity.right.terms: right}
    monkeypatch.setattr(Sampler, "sizes_are_assumed", property(lambda sampler: assumed[sampler.terms]))
    assert audit(identity, sample=1).checks["sizes"] == "passed"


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


def test_a_sample_tells_pairs_apart_by_either_matching():
    identity = ladder()
    for other in identity.left[1], identity.left[2]:  # they differ from the first pair in one matching each
        images = {pair: identity.forward(pair) for pair in identity.left}
        images[other] = images[identity.left[0]]
        witness = audit(identity, images.get, sample=60).witness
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


# Weights.


def test_a_total_is_the_product_of_both_factors_and_the_fixed_edges():
    report = audit(aztec(2, lambda u, v: 2))
    assert [total.weight for total in report.right] == [sum(pair.weight for pair in t.term) for t in report.right]
    report = audit(square("M(G) M(G-ab) = M(G-ab) M(G)", [2, 3, 5, 7]))
    assert report.left[0].to_json() == {
        "term": "M(G) M(G-ab)",
        "paper_name": None,
        "pairs": 2,
        "weight": str((2 * 5 + 3 * 7) * 5),
        "factors": [{"graph": "G", "matchings": 2, "weight": "31"}, {"graph": "G-ab", "matchings": 1, "weight": "5"}],
    }
    assert report.right[0].weight == report.left[0].weight


def test_totals_without_weights_are_counts_and_those_of_a_sample_are_unknown():
    assert [(total.weight, total.listed) for total in audit(ladder()).right] == [(1, True), (9, True)]
    total = audit(square(weights=[2, 3, 5, 7]), sample=1).left[0]
    assert (total.pairs, total.weight, total.written_weight) == (2, None, None)


def test_an_empty_term_weighs_0_however_large_its_other_factor_is(monkeypatch):
    monkeypatch.setattr(totals, "SMALL", Budget(monomials=0, memory=0))
    monkeypatch.setattr(totals, "ASKED_FOR", Budget(monomials=0, memory=0))
    report = audit(square("M(G-ac) M(G) = M(G-a) M(G-c)", "wxyz"))
    assert (report.left[0].weight, report.checks["total-weight"]) == (0, "passed")


def test_a_large_total_is_written_unexpanded_and_not_compared(monkeypatch):
    identity = aztec(2, lambda u, v: "1 + x")
    expanded = audit(identity).right[0].weight
    monkeypatch.setattr(totals, "SMALL", Budget(monomials=1, memory=10**6))
    report = audit(identity)
    total = report.right[0]
    assert (total.small_weight, total.weight, report.checks["total-weight"]) == (None, expanded, "skipped")
    assert total.written_weight == "((x + 1)^2 + (x + 1)^2)*((x + 1)^2 + (x + 1)^2)*((x + 1)^2)"
    assert report.left[0].written_weight.endswith(")*(1)")
    monkeypatch.setattr(totals, "FEW_MATCHINGS", 2)
    assert (total.written_weight is None, report.left[0].written_weight is None) == (False, True)


def test_totals_are_compared_only_if_all_are_known():
    term = square().left.terms[0]
    known, unknown = Total(term, 1, True, 5), Total(term, 1, True, None)
    assert not totals.check_total_weights([known], [known, unknown])
    assert not totals.check_total_weights([unknown], [known])
    assert totals.check_total_weights([known], [known, Total(term, 0, True, 0)])
    with pytest.raises(totals.Failure, match="weight 5, and the right 10"):
        totals.check_total_weights([known], [known, known])


def test_help_describes_each_attribute_of_a_total():
    assert all(inspect.getdoc(getattr(Total, field.name)) for field in attrs.fields(Total))


def are_equal(factors, other_factors):
    one, other = list(map(exact, factors)), list(map(exact, other_factors))
    assert same_product(one, other) == same_product(other, one)
    return same_product(one, other)


EQUAL_PRODUCTS = [
    ([2, 6], [3, 4]),
    ([0, "x"], [3, 0]),
    (["x^40/3", "x^40"], ["x^79/6", "2*x"]),
    (["x/10^50", "10^50*y"], ["x*y"]),
    (["x/2 + 1/3", "6*y", "1/5"], ["3*x*y/7 + 2*y/7", "7/5"]),
    (["x + 1", "x - 1", "y", "y"], ["y", "x^2*y - y"]),
]
DIFFERENT_PRODUCTS = [
    ([2], [3]),
    (["1/2"], ["1/3"]),
    ([0, "x"], ["x"]),
    (["x"], ["y"]),
    (["x", 2], [2]),
    (["x"], ["x^2"]),
    (["x", "x"], ["x"]),
    (["x/2"], ["x/3"]),
    (["x + 1"], ["x - 1"]),
]


@pytest.mark.parametrize("prime", [products.PRIME, 1])  # modulo 1 all values agree, and so all is multiplied out
def test_products_are_compared_exactly(monkeypatch, prime):
    monkeypatch.setattr(products, "PRIME", prime)
    assert all(are_equal(*both) for both in EQUAL_PRODUCTS)
    assert not any(are_equal(*both) for both in DIFFERENT_PRODUCTS)


def test_products_are_multiplied_out_only_as_a_last_resort(monkeypatch):
    monkeypatch.setattr(products, "ASKED_FOR", Budget(monomials=0, memory=0))
    assert are_equal(["x + 1", "y"], ["y", "1 + x"])
    assert not any(are_equal(*both) for both in DIFFERENT_PRODUCTS)
    assert not are_equal([0], [f"{products.PRIME}*x"])


def test_a_weight_is_split_into_its_monomials():
    assert monomials(exact("2*x^3*y/5 - y + 7")) == [(Fraction(2, 5), {"x": 3, "y": 1}), (-1, {"y": 1}), (7, {})]
    assert monomials(exact("1/2")) == [(Fraction(1, 2), {})]


# Certificates.


@pytest.fixture
def certify(tmp_path):
    """The lines of an audit's certificate, once the checker has come to the same verdict."""

    def certify(identity, *user_maps):
        file = tmp_path / "certificate"
        report = audit(identity, *user_maps, certificate=file)
        assert checker.check(file).verdict == report.verdict
        return [json.loads(line) for line in file.read_text().splitlines()]

    return certify


def test_a_certificate_states_the_claim_with_its_exact_weights(certify):
    claim = certify(square(weights=["x^3*y/2 + 1", 0, "2/3", "y^2"]))[0]
    assert claim["marks"] == {"a": 0, "b": 1, "c": 2, "d": 3}
    assert [term["without"] for term in claim["right"]] == [[[0, 1], [2, 3]], [[0, 3], [1, 2]]]
    assert claim["weights"] == [[["1/2", {"x": 3, "y": 1}], ["1", {}]], [["1", {"y": 2}]], [], [["2/3", {}]]]
    assert certify(square(weights=["-1", 1, 0, 1]))[0]["weights"][::3] == [[["-1", {}]], [["0", {}]]]
    assert certify(square(weights=["-1", 1, 1, "x"]))[0]["weights"][0] == [["-1", {}]]


def test_a_certificate_has_a_line_for_each_h(certify):
    assert len(certify(ladder())) == 1 + 9 + 1
    assert len(certify(aztec(2))) == 1 + audit(aztec(2)).superpositions + 1


def test_an_h_with_only_right_pairs_gets_no_line(certify):
    _, line, verdict = certify(square(MIRROR), first_right_pair)
    assert (line["paths"], verdict) == ([[0, 1], [2, 3]], {"verdict": "bijective", "keeps_h": False})


def test_a_refutation_keeps_only_its_evidence(certify):
    assert certify(ladder(TOO_MANY), kuos_map)[1:] == [{"verdict": "refuted"}]
    _, line = certify(square(TOO_FEW))
    assert line["superposition"] == {"paths": [[0, 3], [1, 2]], "cycles": [], "doubled": []}


def test_a_failed_listing_leaves_no_evidence_about_a_map(tmp_path, monkeypatch):
    identity = square()
    spoil_listing(monkeypatch, identity.left.terms[0].factors[0], lambda listed: listed * 2)
    audit(identity, certificate=tmp_path / "certificate")
    assert (tmp_path / "certificate").read_text().splitlines()[1:] == ['{"verdict":"refuted"}']


LEFT_0, LEFT_1, RIGHT_0, RIGHT_1 = [0, [0, 3], []], [0, [1, 2], []], [0, [3], [0]], [1, [2], [1]]


@pytest.mark.parametrize(
    ("user_maps", "values"),
    [
        ([crash], [{"left": LEFT_0, "right": None}]),
        ([lambda pair: pair], [{"left": LEFT_0, "right": None}]),
        ([first_right_pair], [{"left": LEFT_1, "right": RIGHT_0}, {"left": LEFT_0, "right": RIGHT_0}]),
        ([kuos_map, crash], [{"left": LEFT_0, "right": RIGHT_0, "back": None}]),
        ([kuos_map, first_left_pair], [{"left": LEFT_1, "right": RIGHT_1, "back": LEFT_0}]),
    ],
)
def test_a_refuted_map_is_certified_by_its_values(certify, user_maps, values):
    assert certify(square(), *user_maps)[-1] == {"verdict": "refuted", "map": values}


# Inequalities, and the two formats of a certificate.

AT_MOST = "M(G-ab) M(G-cd) <= M(G) M(G-abcd)"


def test_an_inequality_is_not_checked_for_what_only_an_identity_promises():
    weights = [2, 3, 5, 7]
    report = audit(square(AT_MOST, weights))
    assert report.verdict == "injective"
    assert set(audit(square(KUO, weights)).checks) - set(report.checks) == {"onto", "total-weight"}


def test_a_sample_of_an_inequality_leaves_the_spare_right_pairs_alone():
    assert audit(square(AT_MOST), sample=20).verdict == "sampled"


def test_the_checks_of_an_inequality_have_their_own_words():
    for words in "no H has more pairs above it on the left", "backward undoes forward":
        assert (words in str(audit(square(AT_MOST))), words in str(audit(square(KUO)))) == (True, False)
    assert "the left side has no more pairs" in str(audit(square(AT_MOST), sample=1))


@pytest.mark.parametrize(
    ("text", "weight", "version"),
    [(KUO, "q", (1, None)), (KUO, "q^(-1)", (2, "=")), (AT_MOST, "q", (2, "<="))],
)
def test_format_2_is_used_only_where_it_is_needed(text, weight, version):
    line = claim(square(text, [weight, 1, 1, 1]))
    assert (line["format"], line.get("relation")) == version


def test_a_certificate_names_its_marks_only_if_the_checker_can_read_them_all():
    assert claim(square(KUO.replace("d", "α")))["marks"] == {}


@pytest.mark.parametrize("extra", [[], [set()]])
def test_an_iterator_is_a_pair_only_if_it_has_two_items(extra):
    def forward(pair, identity):
        image = identity.forward(pair)
        return iter([image.first, image.second, *extra])

    assert bool(audit(square(), forward)) == (extra == [])


# The values of single factors.


def values(total):
    return [(factor.matchings, factor.weight) for factor in total.factors]


def total_without_pairs(graph, **options):
    """Of M(G) M(G-a), for a graph of even order."""
    return Total(condense(graph, [0], identity="M(G) M(G-a) = M(G-a) M(G)").left.terms[0], 0, **options)


def test_a_total_shows_its_term_and_its_values():
    assert repr(audit(square(weights=[2, 3, 5, 7])).left[0]) == "<Total of M(G) M(G-abcd): pairs=2, weight=31>"


def test_a_sample_counts_each_factor_and_weighs_none():
    assert values(audit(ladder(), sample=1).left[0]) == [(5, None), (2, None)]
    assert values(total_without_pairs(square(weights=[2, 3, 5, 7]).graph)) == [(2, None), (0, None)]


def test_the_factors_of_a_term_with_pairs_are_counted_whatever_their_size(monkeypatch):
    monkeypatch.setattr(counting, "LARGE", 0)
    assert values(audit(ladder()).left[0]) == [(5, 5), (2, 2)]


@pytest.mark.parametrize(("limit", "weight"), [(1, None), (2, 31), (3, 31)])
def test_a_factor_of_a_term_without_pairs_is_weighed_if_it_has_few_matchings(monkeypatch, limit, weight):
    monkeypatch.setattr(totals, "FEW_TO_WEIGH", limit)
    total = total_without_pairs(square(weights=[2, 3, 5, 7]).graph, listed=True)
    assert values(total) == [(2, weight), (0, 0)]


def test_a_factor_of_a_term_with_pairs_is_not_weighed_again():
    term = square(weights=[2, 3, 5, 7]).left.terms[0]
    assert values(Total(term, 2, listed=True)) == [(2, None), (1, None)]


@pytest.mark.parametrize(("limit", "expected"), [(2, (None, None)), (4, (2, 31)), (5, (2, 31))])
def test_a_large_factor_of_a_term_without_pairs_is_not_counted(monkeypatch, limit, expected):
    monkeypatch.setattr(counting, "LARGE", limit)
    assert values(total_without_pairs(square(weights=[2, 3, 5, 7]).graph, listed=True)) == [expected, (0, 0)]


@pytest.mark.parametrize(("order", "narrow", "count"), [(4, False, 3), (6, False, None), (6, True, 15)])
def test_a_factor_is_quick_to_count_if_it_is_planar_or_narrow(monkeypatch, order, narrow, count):
    monkeypatch.setattr(counting, "is_narrow", lambda adjacency: narrow)
    assert total_without_pairs(nx.complete_graph(order)).factors[0].matchings == count


@pytest.mark.parametrize(("large", "weights"), [(0, (None, 5)), (1, (3, None))])
def test_one_large_factor_leaves_the_term_without_a_small_weight(large, weights):
    def factor_weight(which, budget):
        if which == large:
            raise TooLargeError("too large")
        return [3, 5][which]

    total = totals.listed_total(square(weights=[2, 3, 5, 7]).left.terms[0], 2, factor_weight)
    assert (total.small_weight, total.factor_weights) == (None, weights)
