"""`trace` and `audit` say what the letters and the names stand for, within the terminal's width."""

import re

import pytest
import sympy

from bijection import audit, families


def value_of_name(text):
    """By the product formulas, which know nothing of the graphs."""
    q = sympy.Symbol("q")

    def plane_partitions(r, s, t):
        return sympy.prod((1 - q ** (i + j + t + 1)) / (1 - q ** (i + j + 1)) for i in range(r) for j in range(s))

    known = {"P": plane_partitions, "A": lambda n: 2 ** (n * (n + 1) // 2), "N": families.tcpp_formula, "q": q}
    return sympy.sympify(eval(text.replace(" ", "*").replace("^", "**"), known))


@pytest.mark.parametrize(
    "identity",
    [
        families.aztec(3),
        families.tcpp(4, 2),
        families.hexagon(2, 3, 1, "q"),
        families.hexagon_adjacent(3, 2, 1, "q"),
        families.hexagon_surplus(2, 1, 3, "q"),
    ],
    ids=lambda identity: identity.source,
)
def test_the_papers_names_fit_the_terms_up_to_one_power_of_q(identity):
    report = audit(identity)
    ratios = set()
    for total in report.left + report.right:
        name = total.term.paper_name
        ratios.add(sympy.cancel(sympy.sympify(str(total.weight)) / value_of_name(str(name))))
        for factor, text in zip(total.factors, (name.first, name.second), strict=True):
            assert sympy.cancel(value_of_name(text)).subs("q", 1) == factor.matchings
    (ratio,) = ratios
    assert re.fullmatch(r"1|q(\*\*\d+)?", str(ratio))


def test_the_names_are_shown_and_the_json_keeps_its_term(run):
    text = run("audit hexagon:2,2,2 --weights q").out
    assert "P(2,2,2) P(1,1,2) = q^2 P(1,2,2) P(2,1,2) + P(1,1,3) P(2,2,1)" in text
    assert "Each of a, b, c, d is a strip" in text
    term = run("audit aztec:3 --json").json["left"][0]
    assert (term["term"], term["paper_name"]) == ("M(big) M(small)", "A(3) A(1)")


def test_a_changed_region_loses_the_names(run):
    assert run("audit aztec:3 --remove 2,2 2,3 --json").json["left"][0]["paper_name"] is None


def test_trace_accounts_for_each_edge_that_changes(run):
    text = run("trace aztec:3").out
    assert "2 from first to fixed, 3 from first to second" in text
    assert "~~~ fixed" in text


@pytest.mark.parametrize("command", ["trace aztec:3", "trace aztec:8", "trace hexagon:3,3,3", "audit hexagon:2,2,2"])
def test_lines_fit_the_terminal_and_lose_no_word(run, monkeypatch, command):
    plain = run(command).out
    monkeypatch.setenv("COLUMNS", "50")
    wrapped = run(command).out
    assert max(map(len, wrapped.splitlines())) <= 50 < max(map(len, plain.splitlines()))
    if command == "trace aztec:8":
        assert "widen the terminal to 64" in wrapped
    else:
        assert sorted(wrapped.split()) == sorted(plain.split())
