"""`count`, against brute force and against product formulas."""

import math
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, TooLargeError, count
from bijection.dimers import counting
from bijection.families import grid, hexagon, macmahon_formula
from bijection.strategies import plane_graphs
from bijection.weights import budget, quotients
from bijection.weights.reading import exact, written
from bijection.weights.rings import in_one_ring
from tests import naive
from tests.support import any_graphs, weighted

NUMBERS = st.sampled_from([1, -1, 0, 2, Fraction(-1, 2)])  # few, so that pivots often cancel
POLYNOMIALS = NUMBERS | st.sampled_from(["q", "-q", "1/q", "1 - q", "x/2 + 1/q", "1/(x*y)"])
HOMOGENEOUS = st.sampled_from(["x", "-y", "x - y", "z^2/x", 0])
GRAPHS = plane_graphs(max_vertices=12) | any_graphs() | st.just(grid(4, 4)) | st.just(nx.icosahedral_graph())


def brute_force(graph):
    weights = in_one_ring(exact(weight) for _, _, weight in graph.edges(data="weight"))
    weight_of = dict(zip(map(frozenset, graph.edges), weights, strict=True))
    return sum(math.prod(map(weight_of.get, matching)) for matching in naive.matchings(graph))


@pytest.mark.parametrize(
    ("weights", "few_states"), [(NUMBERS, 0), (POLYNOMIALS, 0), (HOMOGENEOUS, 0), (POLYNOMIALS, 3_000)]
)
@given(graph=GRAPHS, data=st.data())
def test_against_brute_force(weights, few_states, graph, data):
    shuffled = nx.empty_graph(data.draw(st.permutations(list(graph))))
    shuffled.add_edges_from(graph.edges)
    graph = weighted(shuffled, lambda i: data.draw(weights))
    without = list(graph)[: len(graph) % 2 + data.draw(st.sampled_from([0, 2]))]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(counting, "FEW_STATES", few_states)
        total = count(graph, without)
    assert written(total) == written(brute_force(graph.subgraph(set(graph) - set(without))))


@pytest.mark.parametrize("box", [(1, 1, 1), (2, 3, 4), (7, 7, 7)])
def test_macmahon(box):
    total = count(hexagon(*box, "q").graph)
    assert total / total.term_content() == macmahon_formula(*box)
    assert count(hexagon(*box, -2).graph) == total(-2)
    assert count(hexagon(*box, "1/q").graph)(exact("q")(1) / 3) == total(3)


def test_the_kinds_of_results():
    results = [count(weighted(grid(2, 2), lambda i, weight=weight: weight)) for weight in (1, "1/2", "x", "1/x")]
    assert [type(result).__name__ for result in results] == ["int", "Fraction", "fmpq_mpoly", "Laurent"]
    assert (count(nx.Graph()), count(nx.path_graph(3)), count(nx.complete_graph(8))) == (1, 0, 105)


def test_vertices_are_found_as_marks_are():
    assert count(grid(7, 7), ["3,3"]) == count(grid(7, 7), [(3, 3)]) == 75272
    for without in ["9,9"], "3,3", 3, (3, 3):
        with pytest.raises(InputError):
            count(grid(7, 7), without)


def test_a_variable_on_each_edge():
    assert len(count(weighted(grid(6, 6), lambda i: f"x{i}"))) == 6728


@pytest.mark.parametrize(("side", "weight"), [(8, "x{}"), (16, "1 + x{}"), (16, "q^{}000000 + 1")])
def test_a_huge_polynomial_is_refused(side, weight, monkeypatch):
    monkeypatch.setattr(quotients, "MAX_HELD", 10**7)
    monkeypatch.setattr(budget, "MAX_PRODUCT", 10**6)
    with pytest.raises(TooLargeError, match="grow too large"):
        count(weighted(grid(side, side), lambda i: weight.format(i + 1)))


def test_quotients_that_have_gone_take_no_room(monkeypatch):
    polynomial = exact("1 + q") ** 100
    field = quotients.Field(polynomial.context())
    first = field.element(polynomial)
    monkeypatch.setattr(quotients, "MAX_HELD", 3 * field.held)
    for _ in range(10):
        field.element(polynomial)
    with pytest.raises(TooLargeError):
        [first, *(field.element(polynomial) for _ in range(3))]


@pytest.mark.slow
def test_no_interrupt_of_a_sum_is_lost():
    code = """
import signal
from bijection import count
from bijection.families import hexagon
graph = hexagon(6, 6, 12, "q").graph
signal.signal(signal.SIGALRM, signal.default_int_handler)
for attempt in range(300):
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.02 + attempt / 10_000)
        while True:
            count(graph)
    except KeyboardInterrupt:
        pass
"""
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120, check=False)
    assert (result.returncode, result.stderr) == (0, "")


def test_a_homogeneous_product_is_not_taken_for_a_huge_one():
    polynomial = exact("x + y") ** 1000
    element = quotients.Field(polynomial.context()).element(polynomial)
    assert len((element * element).numerator) == 2001


def test_the_command(run):
    assert run("count grid:7x7 --remove 3,3 --json").json == {
        "format": 1,
        "graph": 1,
        "matchings": 75272,
        "weight": "75272",
    }
    assert run("count grid:3x3 --factor").out.startswith("matchings   0\nfactors     0\n")
    factors = run("count hexagon:1,1,1 --weights 1/q --factor --json").json["factors"]
    assert [tuple(factor.values()) for factor in factors] == [
        ("q", -1, "variable", None),
        ("q + 1", 1, "cyclotomic", 2),
    ]
    Path("several.g6").write_bytes(b"".join(nx.to_graph6_bytes(nx.complete_graph(n), header=False) for n in (4, 6)))
    assert [line["matchings"] for line in run("count several.g6 --json").lines] == [3, 15]
    Path("huge").write_text(f"a b {(2**521 - 1) * (2**607 - 1)}\n")
    assert "340 digits is composite" in run("count huge --factor").out
