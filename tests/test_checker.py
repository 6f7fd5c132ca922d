"""The checker alone, on certificates that are small enough to write out.

Most are about the square with the vertices p, q, r, s, whose edges 0, 1, 2, 3 are pq, qr, rs, ps.
"""

import ast
import copy
import gzip
import json
import re
import runpy
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from itertools import combinations, permutations
from pathlib import Path
from random import Random
from types import SimpleNamespace
from unittest import mock

import networkx as nx
import pytest
from flint import fmpz
from hypothesis import given
from hypothesis import strategies as st

from bijection import checker
from tests import naive
from tests.support import SAMPLES, any_graphs

ALL = [0, 1, 2, 3]
ONE = [["1", {}]]


def term(without_first, without_second, fixed=()):
    return {"without": [without_first, without_second], "fixed": list(fixed)}


def h(paths=(), cycles=(), doubled=()):
    return {"paths": list(paths), "cycles": list(cycles), "doubled": list(doubled)}


def matched(left, right):
    return {"left": left, "right": right}


def above(multigraph, *entries):
    return multigraph | {"pairs": list(entries)}


def monomial(coefficient="1", **exponents):
    return [[coefficient, exponents]]


# M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc). Each side has one pair above each of two H.
AB_CD, AD_BC = term([0, 1], [2, 3]), term([0, 3], [1, 2])
KUO = {
    "certificate": "kuo-bijection",
    "format": 1,
    "vertices": ["p", "q", "r", "s"],
    "edges": [[0, 1], [1, 2], [2, 3], [0, 3]],
    "weights": [ONE, ONE, ONE, ONE],
    "marks": {"a": 0, "b": 1, "c": 2, "d": 3},
    "left": [term([], ALL)],
    "right": [AB_CD, AD_BC],
}
H_0, LEFT_0, RIGHT_0 = h(paths=[[0, 1], [2, 3]]), [0, [0, 2], []], [0, [2], [0]]
H_1, LEFT_1, RIGHT_1 = h(paths=[[1, 2], [0, 3]]), [0, [1, 3], []], [1, [1], [3]]
LINE_0, LINE_1 = above(H_0, matched(LEFT_0, RIGHT_0)), above(H_1, matched(LEFT_1, RIGHT_1))
EXCHANGED = [above(H_0, matched(LEFT_0, RIGHT_1)), above(H_1, matched(LEFT_1, RIGHT_0))]
KEEPS_H = {"verdict": "bijective", "keeps_h": True}
CHANGES_H = {"verdict": "bijective", "keeps_h": False}
REFUTED = {"verdict": "refuted"}
EQUAL = {"format": 2, "relation": "="}
AT_MOST = {"format": 2, "relation": "<="}

# M(G) M(G) = M(G) M(G), which has doubled edges and a cycle.
SQUARED = KUO | {"left": [term([], [])], "right": [term([], [])]}
# M(G) = w(pq) M(G-ab) + w(ps) M(G-ad), which has fixed edges.
EXPANSION = KUO | {"right": [term([0, 1], ALL, fixed=[0]), term(ALL, [0, 3], fixed=[3])]}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "certificate"


def checked(file, lines):
    file.write_text("".join(json.dumps(line) + "\n" for line in lines))
    return checker.check(str(file))


@pytest.fixture
def check_as_written(file):
    return lambda *lines: checked(file, lines)


@pytest.fixture(params=["=", "<="])
def relation(request):
    """A test that asks for this runs twice, since the checker could skip a rule for one relation only."""
    return request.param


@pytest.fixture
def passed(relation):
    return "bijective" if relation == "=" else "injective"


@pytest.fixture
def check(file, relation, passed):
    """Checks the certificate of an identity as it is, or as that of the inequality between the same sides."""

    def check(claim, *lines):
        if relation == "<=":
            claim = claim | AT_MOST
        return checked(file, [claim, *(line | {"verdict": passed} if is_bijective(line) else line for line in lines)])

    return check


def is_bijective(line):
    return line.get("verdict") == "bijective"


def broken_rule(outcome):
    assert (outcome.verdict, outcome.status) == ("wrong", 1), outcome.words
    return outcome.words.split("'")[1]


def finding(outcome):
    return outcome.words.splitlines()[-1]


# Bijections.


def test_a_bijection_is_verified_and_its_claim_is_printed(check_as_written):
    outcome = check_as_written(KUO, LINE_0, LINE_1, KEEPS_H)
    assert (outcome.verdict, outcome.status) == ("bijective", 0)
    assert outcome.words.splitlines() == [
        "M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)",
        "G has 4 vertices and 4 edges; a = p; b = q; c = r; d = s",
        "vertices: p q r s",
        "edges, with their weights: w(p q) = 1; w(q r) = 1; w(r s) = 1; w(p s) = 1",
        "verified, bijective: a bijection of weighted pairs, 2 a side, that keeps H.",
    ]


def test_a_bijection_may_change_h(check):
    assert ", that does not keep H" in finding(check(KUO, *EXCHANGED, CHANGES_H))


@pytest.mark.parametrize(("multigraph", "edges", "other_edges"), [(H_0, [0, 2], [1, 3]), (H_1, [1, 3], [0, 2])])
def test_one_changed_h_is_noticed(check, passed, multigraph, edges, other_edges):
    claim = KUO | {"left": [term(ALL, ALL, fixed=edges)], "right": [term(ALL, ALL, fixed=other_edges)]}
    only_pair = [0, [], []]
    assert check(claim, above(multigraph, matched(only_pair, only_pair)), CHANGES_H).verdict == passed


def test_h_may_have_doubled_edges_and_cycles(check):
    def unmoved(first, second):
        return matched([0, first, second], [0, first, second])

    lines = [
        above(h(doubled=[0, 2]), unmoved([0, 2], [2, 0])),
        above(h(doubled=[1, 3]), unmoved([1, 3], [1, 3])),
        above(h(cycles=[ALL]), unmoved([0, 2], [1, 3]), unmoved([1, 3], [0, 2])),
    ]
    assert re.search("4 (a side|into 4), that keeps H", finding(check(SQUARED, *lines, KEEPS_H)))


def test_fixed_edges_belong_to_h(check, passed):
    lines = [above(H_0, matched(LEFT_0, [0, [2], []])), above(H_1, matched(LEFT_1, [1, [], [1]]))]
    outcome = check(EXPANSION, *lines, KEEPS_H)
    assert outcome.verdict == passed
    assert "= w(p q) M(G-ab) M(G-abcd) + w(p s) M(G-abcd) M(G-ad)\n" in outcome.words


def test_two_empty_sides_are_vacuous(check):
    claim = KUO | {"left": [term([0], [1])], "right": [term([1], [0])]}
    assert check(claim, {"verdict": "vacuous", "keeps_h": True})[:2] == ("vacuous", 0)
    assert broken_rule(check(claim, KEEPS_H)) == "verdict"


@pytest.mark.parametrize(
    ("rule", "lines"),
    [
        ("complete", [KUO | {"right": [AB_CD]}, LINE_0, KEEPS_H]),  # a left pair is missing
        ("once", [KUO | {"right": [AB_CD]}, LINE_0, above(H_1, matched(LEFT_1, RIGHT_0)), CHANGES_H]),  # 2 into 1
        ("once", [KUO, LINE_0, above(H_0, matched(LEFT_1, RIGHT_1)), KEEPS_H]),
        ("once", [KUO, above(H_0, matched(LEFT_0, RIGHT_0), matched([0, [2, 0], []], RIGHT_1)), KEEPS_H]),
        ("once", [KUO, LINE_0, above(H_1, matched(LEFT_1, RIGHT_0)), CHANGES_H]),
        ("above", [KUO, above(H_0), KEEPS_H]),
        ("above", [KUO, above(H_0, matched(LEFT_1, RIGHT_1)), KEEPS_H]),
        ("above", [KUO, above(H_1, matched(LEFT_0, RIGHT_0)), KEEPS_H]),
        ("verdict", [KUO, LINE_0, LINE_1, CHANGES_H]),
        ("verdict", [KUO, *EXCHANGED, KEEPS_H]),
        ("verdict", [KUO, LINE_0, LINE_1, KEEPS_H | {"keeps_h": 1}]),
        ("verdict", [KUO, LINE_0, LINE_1, KEEPS_H | {"verdict": "vacuous"}]),
        ("verdict", [KUO, LINE_0, LINE_1, KEEPS_H | {"verdict": "all is well"}]),
        ("verdict", [KUO, LINE_0, LINE_1, KEEPS_H, KEEPS_H]),
    ],
)
def test_what_is_no_bijection_as_stated_is_wrong(check, rule, lines):
    assert broken_rule(check(*lines)) == rule


def test_a_bijection_must_have_each_right_pair(check_as_written):
    assert broken_rule(check_as_written(KUO | {"right": [AB_CD, AD_BC, AD_BC]}, LINE_0, LINE_1, KEEPS_H)) == "complete"


def test_a_count_below_the_listing_is_not_complete_either(check, relation, monkeypatch):
    for short_side in ["left", "right"] if relation == "=" else ["left"]:
        sizes = {"left": 2, "right": 2, short_side: 1}
        monkeypatch.setattr(checker.Claim, "count_pairs", staticmethod(sizes.get))
        assert broken_rule(check(KUO, LINE_0, LINE_1, KEEPS_H)) == "complete"


@pytest.mark.parametrize(
    ("rule", "right"),
    [
        ("matching", [0, [], [0]]),
        ("matching", [0, [0], [0]]),
        ("matching", [0, [2], []]),
        ("matching", [0, [2], [2]]),
        ("matching", [1, [2], [3]]),
        ("matching", [1, [1], [0]]),
        ("numbers", [2, [2], [0]]),
        ("numbers", [-2, [2], [0]]),
        ("numbers", [0, [2], [4]]),
        ("numbers", [0, [2], [5]]),
        ("numbers", [0, [2], [-1]]),
        ("numbers", [0, [2, 2], [0]]),
    ],
)
def test_an_image_must_be_a_pair_of_its_term(check, rule, right):
    assert broken_rule(check(KUO, above(H_0, matched(LEFT_0, right)), LINE_1, KEEPS_H)) == rule


@pytest.mark.parametrize("left", [[0, [0], []], [0, [0, 2], [1]]])
def test_a_left_pair_must_be_one_of_its_term_too(check, left):
    assert broken_rule(check(KUO, above(H_0, matched(left, RIGHT_0)), LINE_1, KEEPS_H)) == "matching"


@pytest.mark.parametrize(
    "multigraph",
    [
        h(paths=[[0]]),
        h(paths=[[0, 1], [1, 2]]),
        h(paths=[[0, 1, 3]]),
        h(paths=[[0, 1]], doubled=[1]),
        h(cycles=[[0, 1]]),
        h(cycles=[[0, 1, 2]]),
        h(cycles=[ALL], paths=[[0, 1]]),
    ],
)
def test_the_parts_of_h_must_lie_apart_in_the_graph(check, multigraph):
    assert broken_rule(check(KUO, LINE_0 | multigraph, LINE_1, KEEPS_H)) == "shape"


def test_long_paths_and_triangles_are_read_as_their_edges():
    claim = checker.Claim(KUO | {"edges": [[0, 1], [1, 2], [2, 3], [0, 2]]})
    assert claim.read_multigraph(h(paths=[[3, 2, 1, 0]])) == (0, 1, 2)
    assert claim.read_multigraph(h(cycles=[[0, 1, 2]])) == (0, 1, 3)


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("graph", {"vertices": ["p", "q", "r", "p"]}),
        ("graph", {"edges": [[0, 1], [1, 2], [2, 3], [1, 0]]}),
        ("graph", {"weights": [ONE] * 3}),
        ("graph", {"weights": [ONE] * 5}),
        ("graph", {"marks": {"a": 0, "bc": 1}}),
        ("numbers", {"edges": [[0, 1], [1, 2], [2, 3], [3, 3]]}),
        ("numbers", {"marks": {"a": 0, "b": 0}}),
        ("terms", {"left": []}),
        ("terms", {"right": []}),
        ("terms", {"left": [term([0], ALL, fixed=[0])]}),
        ("terms", {"left": [term(ALL, [0], fixed=[0])]}),
        ("terms", {"left": [term([], [], fixed=[0])]}),
        ("terms", {"left": [term(ALL, ALL, fixed=[0, 1])]}),
    ],
)
def test_a_claim_must_make_sense(check, rule, changes):
    assert broken_rule(check(KUO | changes, LINE_0, LINE_1, KEEPS_H)) == rule


def test_a_wrong_certificate_is_told_its_line_and_the_rule(check):
    words = check(KUO, LINE_0, LINE_0).words
    assert f"line 3 breaks the rule 'once': {checker.RULES['once']}" in words


# Weights.

X_PLUS_1, X_MINUS_1 = [["1", {"x": 1}], ["1", {}]], [["1", {"x": 1}], ["-1", {}]]
PRIME = str(checker.PRIME)


@pytest.fixture
def compare(check):
    """Checks the map that exchanges the two H. It keeps weights just if the two products are equal."""

    def compare(factors, other_factors):
        weights = [factors[0], other_factors[0], factors[1], other_factors[1]]
        return check(KUO | {"weights": weights}, *EXCHANGED, CHANGES_H)

    return compare


@pytest.mark.parametrize(
    ("factors", "other_factors"),
    [
        ([monomial("2"), monomial("6")], [monomial("3"), monomial("4")]),
        ([monomial("2/3"), monomial("3/2")], [ONE, ONE]),
        ([monomial(x=1), monomial(x=3)], [monomial(x=2), monomial(x=2)]),
        ([monomial("2", x=1), monomial("3", y=40)], [monomial("6", x=1, y=20), monomial(y=20)]),
        ([monomial(x=40), monomial(x=40)], [monomial(x=79), monomial(x=1)]),
        ([X_PLUS_1, X_MINUS_1], [[["1", {"x": 2}], ["-1", {}]], ONE]),
        ([[["1", {}], ["2", {}]], ONE], [monomial("3"), ONE]),
        ([monomial("0"), monomial("2")], [monomial("3"), []]),
        ([monomial(f"1/{PRIME}", x=40), monomial(x=40)], [monomial(f"1/{PRIME}", x=79), monomial(x=1)]),
        ([monomial(x=40), monomial(f"1/{PRIME}", x=40)], [monomial("1/2", x=79), monomial(f"2/{PRIME}", x=1)]),
        ([monomial(f"1/{PRIME}0", x=40), monomial(x=40)], [monomial(f"1/{PRIME}0", x=79), monomial(x=1)]),
    ],
)
def test_equal_products_are_the_same_weight(compare, passed, factors, other_factors):
    assert compare(factors, other_factors).verdict == passed


@pytest.mark.parametrize(
    ("weight", "other"),
    [
        (monomial("2"), monomial("3")),
        (monomial("1/2"), monomial("1/3")),
        (monomial("-1"), ONE),
        (monomial("0"), ONE),
        (ONE, []),
        (monomial(x=1), monomial(y=1)),
        (monomial(x=1), monomial(x=2)),
        (X_PLUS_1, X_MINUS_1),
        (monomial(PRIME), monomial(PRIME, x=1)),  # these agree modulo the prime
        (monomial(PRIME, x=1), monomial(PRIME)),
        (monomial(f"1/{PRIME}"), monomial(f"2/{PRIME}")),
    ],
)
def test_a_change_of_any_kind_of_weight_is_wrong(compare, weight, other):
    outcome = compare([weight, monomial("5")], [other, monomial("5")])
    assert (broken_rule(outcome), "line 2" in outcome.words) == ("weight", True)


def test_polynomials_are_multiplied_exactly():
    factors = [[["2", {"x": 1}], ["3", {}]], [["2", {"x": 1}], ["-3", {}]], monomial("1/2", y=2)]
    product = checker.multiply(checker.read_polynomial(factor, allow_negative_exponents=False) for factor in factors)
    assert checker.write_polynomial(product) == "2*x^2*y^2 + -9/2*y^2"


def test_the_modulus_is_a_large_prime():
    """Modulo another number some denominators would have no inverse, and equal weights could be told apart."""
    assert fmpz(checker.PRIME).is_prime()
    assert checker.PRIME > 2**64


def test_weights_are_multiplied_out_only_as_a_last_resort(compare, passed, monkeypatch):
    monkeypatch.setattr(checker, "MAX_MONOMIALS", 0)
    assert compare([X_PLUS_1, X_MINUS_1], [X_MINUS_1, X_PLUS_1]).verdict == passed
    assert broken_rule(compare([[], ONE], [monomial(PRIME), ONE])) == "weight"
    assert broken_rule(compare([monomial(PRIME), ONE], [[], ONE])) == "weight"
    for other in X_MINUS_1, [["1", {"y": 1}], ["1", {}]], [["1", {"x": 2}], ["1", {}]], monomial("1/2"):
        assert broken_rule(compare([X_PLUS_1, ONE], [other, ONE])) == "weight"
        assert broken_rule(compare([other, ONE], [X_PLUS_1, ONE])) == "weight"


def test_a_product_past_the_limit_leaves_the_check_unfinished(compare, passed, monkeypatch):
    three_summands = [["1", {"x": 2}], ["1", {"x": 1}], ["1", {}]]
    products = [three_summands, X_MINUS_1], [[["1", {"x": 3}], ["-1", {}]], ONE]
    monkeypatch.setattr(checker, "MAX_MONOMIALS", 3 * 2)
    assert compare(*products).verdict == passed
    monkeypatch.setattr(checker, "MAX_MONOMIALS", 3 * 2 - 1)
    outcome = compare(*products)
    assert (outcome.verdict, outcome.status, "weight is too large" in outcome.words) == ("unfinished", 3, True)


@pytest.mark.parametrize(
    ("weight", "text"),
    [
        ([], "0"),
        ([["1", {"x": 1}], ["-1", {"x": 1}]], "0"),
        (monomial("-3/6"), "-1/2"),
        (monomial("2", y=1, x=3), "2*x^3*y"),
        (monomial("1/2", x=2), "1/2*x^2"),
        (monomial(x=1, y=1), "x*y"),
        (X_PLUS_1, "1 + x"),
        (monomial(x=-1, y=-2), "x^(-1)*y^(-2)"),
        (monomial(**{"x^2": 1}), "'x^2'"),
    ],
)
def test_a_weight_is_printed_exactly(weight, text):
    assert checker.write_polynomial(checker.read_polynomial(weight, allow_negative_exponents=True)) == text


def test_vertices_without_a_mark_are_printed_by_name():
    claim = checker.Claim(KUO | {"vertices": ["p", "q q", "é", "s"], "marks": {"a": 0}, "left": [term([0], [0, 1, 2])]})
    assert checker.write_claim(claim).startswith("M(G-a) M(G-{p 'q q' '\\xe9'}) = ")


# Refutations.

TWICE_AB_CD = KUO | {"right": [AB_CD, AB_CD]}


@pytest.mark.parametrize(("right", "size"), [([AB_CD], 1), ([AB_CD, AD_BC, AD_BC], 3)])
def test_different_counts_refute_a_claim(check_as_written, right, size):
    outcome = check_as_written(KUO | {"right": right}, REFUTED)
    assert (outcome.verdict, outcome.status) == ("refuted", 1)
    assert outcome.words.startswith("M(G) M(G-abcd) = M(G-ab) M(G-cd)")
    assert "there is no bijection" in finding(outcome)
    assert f"counts differ: 2 pairs on the left and {size} on the right" in finding(outcome)


@pytest.mark.parametrize(("multigraph", "right_pairs"), [(H_0, 2), (H_1, 0)])
def test_an_unbalanced_h_refutes_a_claim_whose_counts_agree(check_as_written, multigraph, right_pairs):
    words = finding(check_as_written(TWICE_AB_CD, REFUTED | {"superposition": multigraph}))
    assert "counts agree: 2 pairs on the left and 2 on the right" in words
    assert f"1 left pair and {right_pairs} right pairs" in words


@pytest.mark.parametrize(
    ("claim", "evidence"),
    [
        (KUO, {}),
        (KUO, {"superposition": H_0}),
        (EXPANSION, {"superposition": H_0}),
        (TWICE_AB_CD, {"superposition": h(cycles=[ALL])}),
        (KUO, {"map": []}),
        (EXPANSION | {"weights": [monomial("2")] * 4}, {"map": [matched(LEFT_0, [0, [2], []])]}),
        (KUO, {"map": [matched(LEFT_0, RIGHT_0), matched(LEFT_1, RIGHT_1)]}),
        (KUO, {"map": [matched(LEFT_0, RIGHT_0), matched(LEFT_0, RIGHT_0)]}),
        (KUO, {"map": [matched(LEFT_0, RIGHT_1) | {"back": LEFT_0}]}),
    ],
)
def test_evidence_that_shows_no_fault_is_wrong(check, claim, evidence):
    assert broken_rule(check(claim, REFUTED | evidence)) == "refutation"


@pytest.mark.parametrize(
    ("counted", "multigraph", "pairs"),
    [
        (term([], []), h(cycles=[ALL]), 2),
        (term([], []), h(doubled=[0, 2]), 1),
        (term([], []), H_0, 0),
        (term([], ALL), h(cycles=[ALL]), 0),
        (term([], ALL), h(paths=[[0, 1]]), 0),
        (term(ALL, ALL, fixed=[0, 2]), H_0, 1),
        (term(ALL, ALL, fixed=[0, 2]), H_1, 0),
        (term([0, 1], ALL, fixed=[0]), H_0, 1),
        (term(ALL, [0, 1], fixed=[0]), H_1, 0),
    ],
)
def test_the_pairs_above_an_h_have_its_degrees_and_their_fixed_edges_in_it(counted, multigraph, pairs):
    claim = checker.Claim(KUO | {"left": [counted] * 3})
    assert claim.count_pairs_above("left", claim.read_multigraph(multigraph)) == 3 * pairs


@pytest.mark.parametrize(
    ("fault", "entries"),
    [
        ("no pair", [matched(LEFT_0, None)]),
        ("no pair", [matched(LEFT_0, None), matched(LEFT_1, RIGHT_0)]),
        ("one image", [matched(LEFT_0, RIGHT_0), matched(LEFT_1, RIGHT_0)]),
        ("one image", [matched(LEFT_1, RIGHT_1), matched(LEFT_0, RIGHT_1)]),
        ("lead back", [matched(LEFT_0, RIGHT_0) | {"back": None}]),
        ("lead back", [matched(LEFT_0, RIGHT_0) | {"back": LEFT_1}]),
        ("lead back", [matched(LEFT_1, RIGHT_1) | {"back": LEFT_0}]),
        ("weight changes", [matched(LEFT_0, RIGHT_1)]),
        ("weight changes", [matched(LEFT_1, RIGHT_0)]),
    ],
)
def test_a_map_is_refuted_by_its_first_fault(check, relation, fault, entries):
    outcome = check(KUO | {"weights": [monomial("2"), ONE, ONE, ONE]}, REFUTED | {"map": entries})
    assert (outcome.verdict, fault in finding(outcome)) == ("refuted", True)
    assert f"The {'identity' if relation == '=' else 'inequality'} is not judged" in finding(outcome)


def test_the_values_of_a_refuted_map_are_all_checked(check):
    entries = [matched(LEFT_0, None), matched([0, [], []], None)]
    assert broken_rule(check(KUO, REFUTED | {"map": entries})) == "matching"


# Format 2: inequalities and negative powers.

INJECTIVE = {"verdict": "injective", "keeps_h": True}


@pytest.mark.parametrize("right", [[AB_CD, AD_BC], [AB_CD, AD_BC, AD_BC]])
def test_an_injection_may_leave_right_pairs_over(check_as_written, right):
    outcome = check_as_written(KUO | AT_MOST | {"right": right}, LINE_0, LINE_1, INJECTIVE)
    assert (outcome.verdict, outcome.status) == ("injective", 0)
    assert outcome.words.startswith("M(G) M(G-abcd) <= M(G-ab) M(G-cd)")
    assert f"2 into {len(right)}, that keeps H" in finding(outcome)


def test_an_injection_must_have_each_left_pair_and_its_own_verdict(check_as_written):
    assert broken_rule(check_as_written(KUO | AT_MOST, LINE_0, INJECTIVE)) == "complete"
    assert broken_rule(check_as_written(KUO | AT_MOST, LINE_0, LINE_1, KEEPS_H)) == "verdict"
    assert broken_rule(check_as_written(KUO | EQUAL, LINE_0, LINE_1, INJECTIVE)) == "verdict"


def test_an_inequality_with_a_right_pair_is_not_vacuous(check_as_written):
    claim = KUO | AT_MOST | {"left": [term([0], [1])], "right": [AB_CD]}
    assert "0 into 1," in finding(check_as_written(claim, INJECTIVE))


def test_an_unknown_format_is_refused_by_name(check_as_written):
    assert "this checker reads format 1, and format 2" in check_as_written(KUO | {"format": 3}).words


def test_format_1_has_no_relation(check_as_written):
    assert check_as_written(KUO | {"relation": "<="}, LINE_0, LINE_1, KEEPS_H).verdict == "bijective"


def test_only_a_larger_left_side_refutes_an_inequality(check_as_written):
    assert "there is no injection" in finding(check_as_written(KUO | AT_MOST | {"right": [AB_CD]}, REFUTED))
    words = finding(check_as_written(TWICE_AB_CD | AT_MOST, REFUTED | {"superposition": H_1}))
    assert "No injection keeps H: above one H lie 1 left pair and 0 right pairs" in words
    for evidence in {}, {"superposition": H_0}:
        assert broken_rule(check_as_written(TWICE_AB_CD | AT_MOST, REFUTED | evidence)) == "refutation"


def test_a_refuted_map_does_not_judge_the_inequality(check_as_written):
    words = finding(check_as_written(KUO | AT_MOST, REFUTED | {"map": [matched(LEFT_0, None)]}))
    assert "is no injection" in words
    assert "The inequality is not judged" in words


def test_one_pair_is_in_the_singular(check_as_written):
    assert "1 pair on the left and 2 on" in finding(check_as_written(KUO | {"left": [AB_CD]}, REFUTED))


def test_negative_powers_cancel(check, passed):
    weights = [monomial(x=-2), monomial(y=-1), monomial(x=2), monomial(y=1)]
    assert check(KUO | EQUAL | {"weights": weights}, *EXCHANGED, CHANGES_H).verdict == passed
    weights = [monomial(x=-1), monomial(x=1), ONE, ONE]
    assert broken_rule(check(KUO | EQUAL | {"weights": weights}, *EXCHANGED, CHANGES_H)) == "weight"


def test_a_product_keeps_its_negative_powers():
    assert checker.multiply_monomials(frozenset([("x", 1)]), frozenset([("x", -2)])) == {("x", -1)}


# Counting.


def random_graphs(order, chance):
    rng = Random(order)
    for _ in range(40):
        edges = [edge for edge in combinations(range(order), 2) if rng.random() < chance]
        yield checker.make_graph(order, edges)


@pytest.mark.parametrize(("order", "chance"), [(0, 1), (1, 1), (2, 0.5), (5, 0.5), (6, 0.5), (8, 0.5), (12, 0.3)])
def test_matchings_are_counted_as_by_brute_force(order, chance):
    for graph in random_graphs(order, chance):
        assert checker.count_matchings(graph) == len(naive.matchings(nx.Graph(graph)))


def test_the_pairs_of_a_side_are_a_sum_of_products():
    claim = checker.Claim(
        KUO
        | {"edges": list(map(list, combinations(ALL, 2))), "weights": [ONE] * 6}
        | {"left": [term([], []), term([], [0, 1]), term([0], [1]), term([0, 1], [])]}
    )
    assert claim.count_pairs("left") == 3 * 3 + 3 * 1 + 0 + 1 * 3


def test_odd_components_are_found():
    for graph in random_graphs(8, 0.2):
        sizes = map(len, nx.connected_components(nx.Graph(graph)))
        assert checker.has_odd_component(graph) == any(size % 2 for size in sizes)


def test_halls_condition_is_decided_as_by_brute_force():
    for graph in random_graphs(6, 0.4):
        possible = any(all(choice[v] in graph[v] for v in graph) for choice in permutations(graph))
        assert checker.can_choose_different_neighbours(graph) == possible


def test_forced_edges_are_removed_one_after_another():
    square = [(0, 1), (1, 2), (2, 3), (3, 0)]
    with_a_tail = checker.make_graph(8, [*square, (3, 7), (7, 6), (6, 5), (5, 4)])
    assert checker.without_forced_edges(with_a_tail) == checker.make_graph(4, square)
    assert len(with_a_tail) == 8


@pytest.mark.parametrize("edges", [[(0, 1), (0, 2), (0, 3)], [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5)]])
def test_a_graph_that_plainly_has_no_matching_costs_no_work(monkeypatch, edges):
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 0)
    assert checker.count_matchings(checker.make_graph(len(nx.Graph(edges)), edges)) == 0


def test_nothing_is_counted_for_a_term_with_an_empty_factor(monkeypatch):
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 0)
    assert checker.Claim(KUO | {"left": [term([], [0]), term([0], [])]}).count_pairs("left") == 0


def test_a_count_past_the_limit_leaves_the_check_unfinished(check, passed, monkeypatch):
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 2 * 4)  # the first vertex of the square has two partners
    assert check(KUO, LINE_0, LINE_1, KEEPS_H).verdict == passed
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 2 * 4 - 1)
    outcome = check(KUO, LINE_0, LINE_1, KEEPS_H)
    assert (outcome.verdict, outcome.status, "too wide" in outcome.words) == ("unfinished", 3, True)


# Files that cannot be read, and the command.


@pytest.mark.parametrize(
    "changes",
    [
        {"certificate": "another program"},
        {"certificate": "some other program"},
        {"format": 0},
        {"format": 99},
        {"format": 2},
        {"format": 2, "relation": ">="},
        {"format": 0, "relation": "="},
        {"format": 3, "relation": "="},
        {"vertices": "pqrs"},
        {"vertices": ["p", "q", "r", 4]},
        {"marks": {"a": True}},
        {"marks": []},
        {"left": None},
        {"left": [{}]},
        {"left": [term("", ALL)]},
        {"left": [term([0, 1.0], ALL)]},
        *({"weights": [monomial(coefficient)] * 4} for coefficient in ["0.5", "1/0", 1]),
        *({"weights": [monomial(x=1, y=exponent)] * 4} for exponent in [0, -1, 1.0]),
    ],
    ids=str,
)
def test_a_claim_of_another_form_is_unreadable(check_as_written, changes):
    outcome = check_as_written(KUO | changes, LINE_0, LINE_1, KEEPS_H)
    assert (outcome.verdict, outcome.status, "line 1 " in outcome.words) == ("unreadable", 2, True)


def test_an_unreadable_file_is_named_with_the_cause(check, file):
    assert f"{str(file)!r}: No such file" in checker.check(str(file)).words
    assert "cut off after line 2," in check(KUO, LINE_0).words
    assert "line 2 is damaged or cut off (KeyError: 'paths')" in check(KUO, {}).words
    file.write_text("[" * 100_000)
    assert checker.check(str(file)).verdict == "unreadable"


def test_a_packed_certificate(check_as_written, file):
    assert check_as_written(KUO, LINE_0, LINE_1, KEEPS_H).verdict == "bijective"
    packed = gzip.compress(file.read_bytes())
    file.write_bytes(packed)
    assert checker.check(str(file)).verdict == "bijective"
    wrong = gzip.compress(gzip.decompress(packed).replace(b"bijective", b"vacuous") + b"{}\n{}\n")
    file.write_bytes(wrong)
    assert checker.check(str(file)).verdict == "wrong"
    for damaged in wrong[:-8] + bytes(8), packed[:-3], packed[:-8] + bytes(8), packed[:10] + b"\xff" * 20:
        file.write_bytes(damaged)
        assert "packed, and damaged" in checker.check(str(file)).words


def test_a_line_past_the_limit_leaves_the_check_unfinished(check_as_written, monkeypatch):
    longest = len(json.dumps(KUO) + "\n")
    monkeypatch.setattr(checker, "MAX_LINE", longest + 1)
    assert check_as_written(KUO, LINE_0, LINE_1, KEEPS_H).verdict == "bijective"
    monkeypatch.setattr(checker, "MAX_LINE", longest - 1)
    outcome = check_as_written(KUO, LINE_0, LINE_1, KEEPS_H)
    assert (outcome.verdict, outcome.status) == ("unfinished", 3)
    assert "could not finish: line 1 is too long" in outcome.words


def test_blank_lines_are_skipped_but_counted(file):
    file.write_text(f"\n{json.dumps(KUO)}\n \n{json.dumps(KEEPS_H)}\n\n")
    assert "line 5 breaks the rule 'complete'" in checker.check(str(file)).words


@pytest.fixture
def command(capsys):
    digits = sys.get_int_max_str_digits()

    def command(*arguments):
        status = checker.main(list(map(str, arguments)))
        return status, *capsys.readouterr()

    yield command
    sys.set_int_max_str_digits(digits)


def test_a_result_goes_to_the_output_and_trouble_to_the_errors(check, command, file):
    words = check(KUO, LINE_0, LINE_1, KEEPS_H).words
    assert command(file) == (0, words + "\n", "")
    words = check(KUO, KEEPS_H).words
    assert command(file) == (1, words + "\n", "")
    words = check(KUO).words
    assert command(file) == (2, "", words + "\n")


def test_the_command_takes_one_file(command):
    for arguments in [], ["one", "other"]:
        status, out, err = command(*arguments)
        assert (status, out, err.startswith("usage")) == (2, "", True)


def test_the_command_prints_only_ascii(command, tmp_path):
    assert "\\xe9" in command(tmp_path / "é")[2]


def test_a_weight_may_have_any_number_of_digits(check, command, file):
    check(KUO | {"weights": [monomial("7" * 5000), ONE, ONE, ONE]}, LINE_0, LINE_1, KEEPS_H)
    assert command(file)[0] == 0


def failing(error):
    return mock.Mock(side_effect=error)


def test_a_crash_does_not_exit_like_a_refutation(monkeypatch, command):
    monkeypatch.setattr(checker, "check", failing(ZeroDivisionError))
    status, out, err = command("file")
    assert (status, out, "ZeroDivisionError" in err) == (3, "", True)


def test_a_lack_of_memory_ends_the_process_at_once(monkeypatch, capsys, command):
    monkeypatch.setattr(checker, "check", failing(MemoryError))
    monkeypatch.setattr(checker, "os", SimpleNamespace(_exit=sys.exit))
    with pytest.raises(SystemExit) as stop:
        command("file")
    assert (stop.value.code, "MemoryError" in capsys.readouterr().err) == (3, True)


def test_a_result_that_cannot_be_written_is_no_result(check_as_written, command, file, monkeypatch):
    check_as_written(KUO, LINE_0, LINE_1, KEEPS_H)
    full_disk = mock.Mock(flush=failing(OSError))
    monkeypatch.setattr(checker, "os", SimpleNamespace(_exit=sys.exit))
    with redirect_stdout(full_disk), redirect_stderr(full_disk), pytest.raises(SystemExit) as stop:
        command(file)
    assert (stop.value.code, full_disk.flush.call_count) == (3, 2)


def test_the_file_runs_as_a_script(check_as_written, command, file, monkeypatch):
    check_as_written(KUO, KEEPS_H)
    monkeypatch.setattr(sys, "argv", ["checker.py", str(file)])
    monkeypatch.delitem(sys.modules, "bijection.checker")
    with pytest.raises(SystemExit) as stop:
        runpy.run_module("bijection.checker", run_name="__main__")
    assert stop.value.code == 1


# Stored certificates, damaged in many ways.


def lines_of(name):
    return [json.loads(line) for line in (SAMPLES / name).read_text().splitlines()]


GOOD, REFUTATION = lines_of("bijection-1.jsonl"), lines_of("refutation-1.jsonl")


def exchange_images(lines):
    one, other = lines[1]["pairs"][0], lines[2]["pairs"][0]
    one["right"], other["right"] = other["right"], one["right"]


CORRUPTIONS = [
    ("numbers", 2, lambda lines: lines[1]["pairs"][0]["left"][1].append(-1)),
    ("graph", 1, lambda lines: lines[0]["weights"].pop()),
    ("graph", 1, lambda lines: lines[0]["marks"].update({"a) = M(": lines[0]["marks"].pop("a")})),
    ("terms", 1, lambda lines: lines[0]["left"][0]["fixed"].append(0)),
    ("graph", 1, lambda lines: lines[0]["vertices"].append("0,0")),
    ("terms", 1, lambda lines: lines[0]["right"].clear()),
    ("shape", 2, lambda lines: lines[1]["paths"].append(lines[1]["paths"][0])),
    ("shape", 2, lambda lines: lines[1]["cycles"].append([1])),
    ("matching", 2, lambda lines: lines[1]["pairs"][0]["right"][1].pop()),
    ("above", 2, lambda lines: lines[1].update(pairs=lines[2]["pairs"])),
    ("above", 2, lambda lines: lines[1]["pairs"].clear()),
    ("once", 3, lambda lines: lines.insert(1, lines[1])),
    ("once", 3, lambda lines: lines[2]["pairs"][0].update(right=lines[1]["pairs"][0]["right"])),
    ("weight", 2, exchange_images),
    ("complete", len(GOOD) - 1, lambda lines: lines.pop(1)),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted")),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted", superposition=lines[1])),
    ("refutation", len(GOOD), lambda lines: lines[-1].update(verdict="refuted", map=lines[1]["pairs"] * 2)),
    ("verdict", len(GOOD), lambda lines: lines[-1].update(keeps_h=False)),
    ("verdict", len(GOOD) + 1, lambda lines: lines.append(lines[1])),
]


@pytest.mark.parametrize(("rule", "line", "corrupt"), CORRUPTIONS)
def test_each_rule_catches_a_corruption(check, rule, line, corrupt):
    corrupt(lines := copy.deepcopy(GOOD))
    wanted = f"wrong certificate: line {line} breaks the rule '{rule}'"
    assert check(*lines)[2].startswith(wanted)


@pytest.mark.slow
@pytest.mark.parametrize(("rule", "line", "corrupt"), CORRUPTIONS)
def test_each_rule_catches_a_corruption_also_alone_and_optimised(check, file, tmp_path, rule, line, corrupt):
    corrupt(lines := copy.deepcopy(GOOD))
    wanted = f"wrong certificate: line {line} breaks the rule '{rule}'"
    check(*lines)  # which writes the file
    alone = subprocess.run(
        [sys.executable, "-O", "-I", "-S", shutil.copy(checker.__file__, tmp_path), file],
        capture_output=True,
        text=True,
    )
    assert (alone.returncode, alone.stdout[: len(wanted)]) == (1, wanted)


def test_no_rule_is_untested():
    assert {rule for rule, _, _ in CORRUPTIONS} == set(checker.RULES)


def test_unreadable_certificates(check_as_written, file):
    whole = (SAMPLES / "bijection-1.jsonl").read_bytes()
    for data in [*(whole[:end] for end in range(0, len(whole) - 1, 13)), whole[: whole.rindex(b"{")], b"[" * 10**5]:
        file.write_bytes(data)
        assert checker.check(file)[1] == 2
    assert "format 1" in check_as_written(GOOD[0] | {"format": 3}, *GOOD[1:])[2]
    assert "No such file" in checker.check(file.with_name("none"))[2]


def test_a_count_that_is_too_hard_is_no_damage(check, file, monkeypatch, run):
    monkeypatch.setattr(checker, "MAX_COUNTING_WORK", 1)
    assert check(*GOOD)[:2] == ("unfinished", 3)
    result = run("check", file)
    assert (result.status, result.out, "too wide" in result.err) == (3, "", True)


JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 12) | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=2), inner, max_size=2),
    max_leaves=4,
)


@given(data=st.data())
def test_any_change_gives_a_result_and_no_changed_pair_passes(tmp_path_factory, data):
    lines = copy.deepcopy(original := data.draw(st.sampled_from([GOOD, REFUTATION])))
    holder, key = lines, data.draw(st.integers(0, len(lines) - 1))
    while isinstance(inner := holder[key], list | dict) and inner and data.draw(st.integers(0, 9)) < 9:
        holder, key = inner, data.draw(st.sampled_from(list(inner) if isinstance(inner, dict) else range(len(inner))))
    holder[key] = data.draw(st.integers(0, 9) | JSON)
    if checked(tmp_path_factory.getbasetemp() / "changed", lines)[1] == 0:
        assert original is GOOD
        assert [line["pairs"] for line in lines[1:-1]] == [line["pairs"] for line in GOOD[1:-1]]


@given(data=st.binary())
def test_any_bytes_are_refused(tmp_path_factory, data):
    file = tmp_path_factory.getbasetemp() / "bytes"
    file.write_bytes(data)
    assert checker.check(file)[1] == 2


# The checker's independence, and its printed claim.


def test_the_checker_imports_only_the_standard_library():
    nodes = list(ast.walk(ast.parse(Path(checker.__file__).read_text())))
    modules = [n.module for n in nodes if isinstance(n, ast.ImportFrom)]
    modules += [alias.name for n in nodes if isinstance(n, ast.Import) for alias in n.names]
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names


@given(any_graphs())
def test_the_checkers_count(graph):
    assert checker.count_matchings(checker.make_graph(len(graph), graph.edges)) == len(naive.matchings(graph))


def test_different_claims_are_printed_differently():
    def printed(**changes):
        terms = [{"without": [[0, 1], [0, 1, 2]], "fixed": []}]
        line = GOOD[0] | {"vertices": ["a b", "c", "d"], "edges": [[0, 1]], "marks": {}, "left": terms, "right": terms}
        return checker.write_claim(checker.Claim(line | {"weights": [[["1", {"x": 2}]]]} | changes))

    texts = [
        printed(),
        printed(vertices=["a", "b c", "d"]),
        printed(vertices=["'a b'", "c", "d"]),
        printed(vertices=["a b", "c", "\u0501"]),
        printed(vertices=["a b", "c", "\\u0501"]),
        printed(edges=[[0, 2]]),
        printed(weights=[[["1", {"x^2": 1}]]]),
        printed(weights=[[["1", {"x": 1}]]]),
        printed(weights=[[["2", {"x": 1}]]]),
        printed(weights=[[["1", {"2": 1, "x": 1}]]]),
        printed(marks={"a": 0}),
        printed(left=[{"without": [[0, 1], [0, 1, 2]], "fixed": [0]}]),
        printed(right=[{"without": [[0, 1, 2], [0, 1]], "fixed": []}]),
    ]
    assert len(set(texts)) == len(texts)
    assert all(text.isascii() for text in texts)
