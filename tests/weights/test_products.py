"""Weights are multiplied out only when that is small, or asked for."""

import math
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import TooLargeError, audit, checker, condense, explore
from bijection.families import grid
from bijection.graphs.host import Host
from bijection.strategies import weights
from bijection.weights import budget, products
from bijection.weights.products import same_product
from bijection.weights.reading import exact
from bijection.weights.rings import in_one_ring
from tests.support import weighted


def test_a_report_with_huge_weights_has_a_repr():
    report = audit(condense(weighted(grid(2, 4), lambda i: 10**1000)))
    assert repr(report).startswith("<Report bijective") and "0" * 5000 in repr(report.left)


def cycle(n):
    return weighted(nx.cycle_graph(n), lambda i: f"1 + x{i}")


@pytest.mark.parametrize("n", [24, 40])
def test_a_long_cycle_with_a_sum_on_each_edge(run, n):
    Path("g").write_text("".join(f"{i} {(i + 1) % n} 1+x{i}\n" for i in range(n)))
    for line in "audit g", "audit g --engine fast", "audit g --sample 2", "trace g":
        result = run(line)
        assert (result.status, len(result.out) < 20_000) == (0, True)
    assert " + 1)*(x" in result.out
    report = run("audit g --json --certificate c").json
    assert (report["checks"]["total-weight"], run("check c").status) == ("skipped", 0)
    point = {f"x{i}": i for i in range(n)}
    left, right = (sum(eval(t["weight"].replace("^", "**"), point) for t in report[side]) for side in ("left", "right"))
    numbers = audit(condense(numbered(n), report["marks"]))
    assert left == right == numbers.left[0].weight
    assert len(explore(condense(cycle(n)))) < 200_000


def numbered(n):
    return nx.Graph((i, (i + 1) % n, {"weight": 1 + i}) for i in range(n))


def test_a_weight_that_is_asked_for():
    report = audit(condense(cycle(16), [0, 1, 2, 3]))
    assert report.left[0].small_weight is None
    assert report.left[0].weight == sum(pair.weight for pair in report.identity.left)
    assert len(report.left[0].weight) > 2**14
    with pytest.raises(TooLargeError, match="too large to multiply out"):
        budget.Budget(monomials=10**9, memory=10**6).product(in_one_ring(Host(cycle(40)).weights))


def test_a_variable_on_each_edge_of_a_large_grid():
    report = audit(condense(weighted(grid(6, 6), lambda i: f"x{i}")))
    assert "of a weight that is too long to show" in str(report)
    assert (report.verdict, report.to_json()["left"][0]["weight"], len(str(report)) < 3000) == ("bijective", None, True)


@pytest.mark.slow
def test_many_variables_are_not_put_into_one_ring():
    identity = condense(weighted(nx.cycle_graph(5_000), lambda i: f"x{i}"), [0, 1, 2, 3])
    assert audit(identity).to_json()["left"][0]["weight"].startswith("(x0*x3*x5*")
    assert "_weights_in_one_ring" not in vars(identity.host)


def test_a_change_of_a_huge_weight_is_seen_and_certified(tmp_path):
    identity = condense(cycle(80), [0, 1, 2, 3])
    exchanged = dict(zip(identity.left, map(identity.forward, list(identity.left)[::-1]), strict=True))
    witness = audit(identity, exchanged.get, certificate=tmp_path / "c").witness
    assert (witness.check, len(witness.message) < 3000) == ("keeps-weight", True)
    assert "the weight changes" in checker.check(tmp_path / "c").words


SOME = st.lists(
    weights() | st.sampled_from(["x", "q", "x*q", "x + 1", "x - 1", "x^2 - 1", "x/2", 2]).map(exact), max_size=3
)


@given(SOME, SOME, SOME)
def test_comparing_products(common, one, other):
    together = in_one_ring([*common, *one, *common, *other])
    cut = len(common) + len(one)
    assert same_product(common + one, common + other) == (math.prod(together[:cut]) == math.prod(together[cut:]))


def test_equal_products_of_different_factors(monkeypatch):
    left, right = (list(map(exact, texts)) for texts in (["x + 1", "x/2 - 1/2", "y"], ["y*x^2 - y", Fraction(1, 2)]))
    assert same_product(left, right)
    monkeypatch.setattr(products, "PRIME", 1)  # at which all values agree
    assert not same_product(left, right[:1])
