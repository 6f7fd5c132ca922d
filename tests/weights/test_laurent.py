"""Negative powers in weights, from the text to the certificate."""

import copy
import json
import operator
import pickle
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, TooLargeError, audit, checker, condense, count, read
from bijection.families import aztec, grid, hexagon, weighted_recurrence
from bijection.graphs.host import Host
from bijection.weights.budget import SMALL
from bijection.weights.products import same_product
from bijection.weights.reading import exact, written
from bijection.weights.rings import in_one_ring, monomials
from tests.support import SAMPLES, weighted

NEGATIVE = ["q^-1", "-q^(-2)", "1/(x1*x2)", "(1+q)/q", "x1/(2*q) - 3 + q", "-1/q + 1"]


@pytest.mark.parametrize(
    ("value", "text", "kind"),
    [
        ("(1+q)/q", "1 + q^-1", "Laurent"),
        ("-x/(2*y^2) - 1", "-1/2*x*y^-2 - 1", "Laurent"),
        (sympy.Symbol("alpha") ** -2, "alpha^-2", "Laurent"),
        ("q^2/q", "q", "fmpq_mpoly"),
        ("2^-1", "1/2", "Fraction"),
    ],
)
def test_reading(value, text, kind):
    assert (written(exact(value)), type(exact(value)).__name__) == (text, kind)


@pytest.mark.parametrize("value", ["1/(1+q)", "(q^2-1)/(q-1)", "(1+1/q)^-1", 1 / (1 + sympy.Symbol("q"))])
def test_only_a_monomial_divides(value):
    with pytest.raises(InputError, match="only by a monomial"):
        exact(value)


@given(
    st.sampled_from(NEGATIVE),
    st.sampled_from([*NEGATIVE, "0", "3", "1/2", "q", "x1*y + 1"]),
    st.sampled_from([operator.add, operator.sub, operator.mul]),
    st.booleans(),
)
def test_arithmetic_agrees_with_sympy(first, second, operation, swap):
    texts = [second, first] if swap else [first, second]
    result = operation(*map(exact, texts))
    assert sympy.expand(sympy.sympify(written(result)) - operation(*map(sympy.sympify, texts))) == 0
    assert written(exact(written(result))) == written(result)
    assert written(exact(second) * exact(first) / exact(first)) == written(exact(second))


def test_it_is_a_value():
    weight = exact("1/q + 2")
    wider, _ = in_one_ring([weight, exact("a")])
    assert len({weight, wider, pickle.loads(pickle.dumps(weight)), copy.deepcopy(weight)}) == 1
    assert weight not in (2, Fraction(1, 2), exact("q"), exact("1/x + 2"))
    assert monomials(wider) == [(2, {}), (1, {"q": -1})]
    assert (exact("2/q") ** -2, weight**0) == (exact("q^2/4"), 1)
    with pytest.raises(AttributeError):
        weight.numerator = 1


def test_the_budgets_hold():
    with pytest.raises(InputError, match="too large"):
        exact("(1/x + 1/y + z)^9999")
    host = Host(weighted(nx.cycle_graph(40), lambda i: f"1 + 1/x{i}"))
    with pytest.raises(TooLargeError):
        host.weight(host.edges, SMALL)
    assert host.written_weight(host.edges).startswith("(1 + x0^-1)*(1 + x1^-1)")


@pytest.mark.parametrize(
    ("left", "right", "same"),
    [(["q", "1/q"], [1], True), (["1/q"], [1], False), (["1 + 1/q", "x/q"], ["q + 1", "x/q^2"], True)],
)
def test_products_are_compared(left, right, same):
    sides = [list(map(exact, side)) for side in (left, right)]
    assert same_product(*sides) == same

    def for_the_checker(weight):
        return checker.read_polynomial([(str(number), powers) for number, powers in monomials(weight)], True)

    assert checker.same_product(*(list(map(for_the_checker, side)) for side in sides)) == same


@pytest.mark.parametrize("weights", [["1/q", "x", 2], ["1/q", 0, "-q", 1, 0]])
def test_the_weighted_recurrence(weights):
    graph = weighted(aztec(3).graph, lambda i: weights[i % len(weights)])
    assert weighted_recurrence(3, nx.get_edge_attributes(graph, "weight")) == count(graph)


def test_an_identity():
    identity = hexagon(2, 2, 2, "1/q")
    assert identity == hexagon(2, 2, 2, sympy.Symbol("q") ** -1) != hexagon(2, 2, 2, "q")
    report = audit(identity)
    assert pickle.loads(pickle.dumps(report)) == report
    assert report.left == audit(identity, engine="fast").left == audit(identity, identity.forward).left
    assert (report.checks["total-weight"], audit(identity, sample=2).verdict) == ("passed", "sampled")


@pytest.mark.parametrize(
    "text",
    [
        "a b 1/(x1*x2)\nb c q^-1\n",
        "source,target,weight\na,b,1/(x1*x2)\nb,c,q^(-1)\n",
        'graph { a -- b [weight="1/(x1*x2)"]; b -- c [weight="q^-1"] }',
    ],
)
def test_files(text, tmp_path):
    (tmp_path / "g").write_text(text)
    assert [written(weight) for _, _, weight in read(tmp_path / "g").edges(data="weight")] == ["x1^-1*x2^-1", "q^-1"]


def test_the_commands(run):
    Path("weights").write_text("0,0 0,1 q^-1\n0,0 1,0 (1+q)/q\n")
    assert "q^-1" in run("trace grid:2x4 --weights weights").out
    for command, file, weight in ("draw --show graph", "figure.tikz", "q^{-1}"), ("explore", "page.html", "q^-1"):
        assert run(f"{command} grid:2x4 --weights weights -o {file}").status == 0
        assert weight in Path(file).read_text("utf-8")


def test_a_certificate_needs_format_2(tmp_path):
    sample, file = SAMPLES / "negative-powers-2.jsonl", tmp_path / "proof"
    audit(condense(weighted(grid(2, 3), lambda i: NEGATIVE[i % 6])), certificate=file)
    assert file.read_bytes() == sample.read_bytes()
    outcome = checker.check(sample)
    assert (outcome.verdict, "= x1^(-1)*x2^(-1);" in outcome.words) == ("bijective", True)
    claim, *rest = sample.read_text().splitlines()
    for change in {"format": 1}, {"weights": [[["1", {"q": 0}]]] * 7}:
        file.write_text("\n".join([json.dumps(json.loads(claim) | change), *rest]))
        assert checker.check(file).verdict == "unreadable"
