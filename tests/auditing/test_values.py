"""A report gives the value of each factor."""

import io
import sys

import networkx as nx
import pytest

from bijection import audit, condense, count
from bijection.cli.console import say
from bijection.families import aztec, grid, hexagon
from tests.support import weighted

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


def test_a_product_is_no_sum_in_ascii(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "ascii"))
    say("36 · 8 = (q + 1) · (-2)   ·───·   ·")
    assert sys.stdout.buffer.getvalue().strip() == b"36 * 8 = (q + 1) * (-2)   +---+   +"
