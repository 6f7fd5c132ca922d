"""What a report says, in words and in numbers."""

import io
import sys

import networkx as nx
import pytest

from bijection import audit, condense
from bijection.cli.console import say
from bijection.families import aztec, grid, hexagon, pythagorean
from tests.auditing.cases import failed
from tests.support import KUO, SAME_COUNTS, weighted


def test_three_results_in_words():
    corners = grid(4, 5).graph["corners"]
    assert "a bijection that keeps H" in audit(condense(grid(4, 4), identity=KUO)).summary
    assert "counts differ: 1,235" in audit(condense(grid(4, 5), corners, identity=KUO)).summary
    same = condense(grid(4, 4), identity=SAME_COUNTS)
    assert "counts agree, at 288 pairs a side, but no bijection keeps H" in audit(same).summary
    assert failed(same).check == "balanced"


def test_an_empty_audit_says_why():
    report = audit(pythagorean(4))
    assert (report.verdict, report.cycles) == ("vacuous", {})
    assert "of one colour" in report.summary


def test_the_heading_has_the_whole_claim():
    text = str(audit(aztec(2, lambda u, v: 2)))
    assert "M(big) M(small) = 4 · M(top) M(bottom) + 4 · M(left) M(right)" in text
    assert "top is G without 1,0 1,3 2,0 2,1 2,2 2,3 3,1 3,2\n" in text
    assert "M(top) M(bottom) also has the fixed edges 1,0–2,0  1,3–2,3, of weight 4" in text
    assert "= (x^2 + 2*x + 1) · M(top)" in str(audit(aztec(2, lambda u, v: "1 + x")))
    names = ["p   b = q", "r", "s t", "u"]
    assert 'a = "p   b = q"   b = r   c = "s t"   d = u' in str(audit(condense(nx.cycle_graph(names), names)))


CORNERS = grid(4, 4).graph["corners"]


@pytest.mark.parametrize(
    ("claim", "line"),
    [
        (None, "36 · 8 = 12 · 12 + 12 · 12"),
        ("M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ac) M(G-bd)", "36 · 8 ≠ 12 · 12 + 0 · 0"),
        ("M(G) M(G-abcd) >= M(G-ab) M(G-cd)", "12 · 12 ≤ 36 · 8"),
    ],
)
def test_the_numbers(claim, line):
    assert str(audit(condense(grid(4, 4), CORNERS, identity=claim))).count(f"\n  in numbers: {line}\n") == 1


def test_the_weights():
    report = audit(hexagon(2, 1, 1, "1/q"))
    assert "in weights: (1 + q^-1 + q^-2) · 1 = q^-1 · " in str(report)
    assert report.to_json()["left"][0]["factors"][0] == {"graph": "G", "matchings": 3, "weight": "1 + q^-1 + q^-2"}
    assert "in weights" not in str(audit(condense(weighted(grid(4, 4), lambda i: f"x{i}"))))


def test_a_product_is_no_sum_in_ascii(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "ascii"))
    say("36 · 8 = (q + 1) · (-2)   ·───·   ·")
    assert sys.stdout.buffer.getvalue().strip() == b"36 * 8 = (q + 1) * (-2)   +---+   +"
