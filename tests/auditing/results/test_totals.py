"""The size and the weight of each term and of its factors."""

import inspect

import attrs
import networkx as nx
import pytest

from bijection import TooLargeError, audit, condense, count
from bijection.auditing.image_checks import IMAGE_CHECKS
from bijection.auditing.results import totals
from bijection.auditing.results.totals import Total
from bijection.dimers import counting
from bijection.families import aztec, grid
from bijection.weights.budget import Budget
from tests.auditing.cases import MIRROR, WEIGHTED_LADDER, ladder, square
from tests.support import weighted

# Terms.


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


def test_a_total_shows_its_term_and_its_values():
    assert repr(audit(square(weights=[2, 3, 5, 7])).left[0]) == "<Total of M(G) M(G-abcd): pairs=2, weight=31>"


def test_help_describes_each_attribute_of_a_total():
    assert all(inspect.getdoc(getattr(Total, field.name)) for field in attrs.fields(Total))


# Comparing the sides.


def test_totals_are_compared_only_if_all_are_known():
    term = square().left.terms[0]
    known, unknown = Total(term, 1, True, 5), Total(term, 1, True, None)
    assert not totals.check_total_weights([known], [known, unknown])
    assert not totals.check_total_weights([unknown], [known])
    assert totals.check_total_weights([known], [known, Total(term, 0, True, 0)])
    with pytest.raises(totals.Failure, match="weight 5, and the right 10"):
        totals.check_total_weights([known], [known, known])


def test_total_weights_are_compared_on_their_own(monkeypatch):
    identity = square(MIRROR, [5, 1, 1, 1])
    assert audit(WEIGHTED_LADDER).checks["total-weight"] == "passed"
    assert audit(identity).checks["total-weight"] == "failed"
    monkeypatch.setitem(IMAGE_CHECKS, "keeps-weight", lambda value: None)
    report = audit(identity, lambda pair: identity.right[0])
    assert (report.witness.check, report.keeps_h) == ("total-weight", None)
    assert "total weight 5, and the right 1" in report.witness.message


# Single factors.


def values(total):
    return [(factor.matchings, factor.weight) for factor in total.factors]


def total_without_pairs(graph, **options):
    """Of M(G) M(G-a), for a graph of even order."""
    return Total(condense(graph, [0], identity="M(G) M(G-a) = M(G-a) M(G)").left.terms[0], 0, **options)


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


def test_a_term_without_pairs():
    graph = weighted(grid(2, 4), lambda i: i - 3)
    report = audit(condense(graph, graph.graph["corners"], identity="M(G) M(G-a) = M(G-a) M(G)"))
    assert report.left[0].factors == (("G", 5, count(graph)), ("G-a", 0, 0))


@pytest.mark.parametrize("graph", [nx.grid_2d_graph(40, 40), nx.complete_graph(60)])
def test_a_large_factor_beside_an_empty_one_is_not_counted(graph):
    report = audit(condense(graph, list(graph)[:1], identity="M(G) M(G-a) = M(G-a) M(G)"))
    assert "in numbers: M(G) · 0 = 0 · M(G)" in str(report)
    assert report.to_json()["left"][0]["factors"][0] == {"graph": "G", "matchings": None, "weight": None}


def test_a_sampled_diamond_is_not_counted():
    (total,) = audit(aztec(8), sample=1).left
    assert [factor[1:] for factor in total.factors] == [(2**36, None), (2**21, None)]
    assert not any("count" in vars(factor) for factor in total.term.factors)


# Counting a factor only if that is quick. A report is never patient, but the command `info` is.


def factor_of(graph):
    return total_without_pairs(graph).term.factors[0]


@pytest.mark.parametrize(
    ("most_vertices", "few_matchings", "expected"),
    [(5, 2, None), (6, 2, 3), (7, 2, 3), (5, 3, 3), (5, 4, 3)],
)
def test_a_patient_caller_gets_the_count_if_the_vertices_or_the_matchings_are_few(
    monkeypatch, most_vertices, few_matchings, expected
):
    monkeypatch.setattr("bijection.dimers.subgraph.PATIENTLY_COUNTED", most_vertices)
    monkeypatch.setattr("bijection.dimers.subgraph.FEW_MATCHINGS", few_matchings)
    assert factor_of(nx.ladder_graph(3)).count_if_quick(patient=True) == expected


def test_a_count_that_turns_out_too_hard_is_left_out(monkeypatch):
    def refuse(adjacency, rotation):
        raise TooLargeError("too wide")

    factor = factor_of(nx.ladder_graph(3))
    monkeypatch.setattr(counting, "count", refuse)
    assert factor.count_if_quick() is None


def test_a_factor_without_a_matching_has_none_whatever_its_size(monkeypatch):
    two_triangles = factor_of(nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(3)))
    monkeypatch.setattr(counting, "LARGE", 0)
    monkeypatch.setattr(counting, "count", None)
    assert two_triangles.count_if_quick() == 0
