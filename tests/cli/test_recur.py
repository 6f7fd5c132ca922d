"""`bijection recur`, and the members of the user's own family as subjects of the other commands."""

import json
from pathlib import Path

import pytest

FILE = """
import networkx as nx, sympy
def ladder(n):
    print("building")
    return nx.grid_2d_graph(2, n)
def strip(n):
    from bijection.regions import domino_region
    return domino_region("E N W S", [n, 2, n, 2])
def corners(n):
    return [(0, 0), (1, 0), (1, 1), (0, 1)]
def right(n):
    return sympy.fibonacci(n + 1)
def wrong_from_8(n):
    return right(n) + (n >= 8)
def inexact(n):
    return float(right(n))
def wrong_at_0(n):
    return right(n) if n else 0
def raises_at_0(n):
    return right(n) * n // n
def float_at_0(n):
    return right(n) if n else 0.5
def raises_at_2(n):
    return right(n) * (n - 2) // (n - 2)
def from_1(n):
    return nx.grid_2d_graph(2, n * n // n)
def with_rungs(n, weight):
    graph = nx.grid_2d_graph(2, n)
    nx.set_edge_attributes(graph, {((0, j), (1, j)): weight(j) for j in range(n)}, "weight")
    return graph
def continuant(n, weight):
    before, now = 0, 1
    for j in range(n):
        before, now = now, before + now * weight(j)
    return now
def rungs(n, k):
    return with_rungs(n, lambda j: k)
def rungs_formula(n, k):
    return continuant(n, lambda j: k) * (n + k) // (n + k)
def every_fourth(n):
    return with_rungs(n, lambda j: 1 if j % 4 else 2)
def every_fourth_formula(n):
    return continuant(n, lambda j: 1 if j % 4 else 2)
def late_weight(n):
    return with_rungs(n, lambda j: 2 if j == 40 else 1)
def late_weight_formula(n):
    return continuant(n, lambda j: 2 if j == 40 else 1)
def late_gap(n):
    return with_rungs(n, lambda j: 0 if j == 40 else 1)
def late_gap_formula(n):
    return continuant(n, lambda j: 0 if j == 40 else 1)
"""


@pytest.fixture
def own(run):
    Path("own.py").write_text(FILE)


@pytest.mark.usefixtures("own")
class TestTheCommand:
    @pytest.mark.parametrize("command", ["audit", "count", "info", "trace", "recur"])
    def test_a_member_is_a_subject_and_what_it_prints_is_no_result(self, run, command):
        result = run(f"{command} own.py:ladder:4 --json")
        assert (result.status, json.loads(result.out)["format"]) == (0, 1)

    def test_it_says_that_this_is_no_proof(self, run):
        assert "no proof for all sizes" in run("recur own.py:ladder:6").out

    def test_marks_by_side_and_position(self, run):
        places = json.loads(run("recur own.py:strip:6 --json").out)["marks_along"]
        assert f"cell_along  a = {tuple(places[0])}, b = {tuple(places[1])}" in run("recur own.py:strip:6").out
        assert "cell_along" not in run("recur own.py:ladder:6").out

    def test_marks_from_a_function(self, run):
        assert "N(n-2)^2" in run("recur own.py:ladder:6 --marks own.py:corners").out

    def test_a_right_formula(self, run):
        result = run("recur own.py:ladder:6 --formula own.py:right --json")
        trial = json.loads(result.out.splitlines()[-1])
        assert (result.status, trial["verdict"], trial["counts"], trial["equations"]) == (0, "agrees", 11, 5)

    def test_a_wrong_formula(self, run):
        result = run("recur own.py:ladder:6 --formula own.py:wrong_from_8 --json")
        witness = json.loads(result.out.splitlines()[-1])["witness"]
        assert (result.status, witness) == (1, {"at": [8], "recurrence": None, "formula": "35", "count": "34"})

    def test_a_formula_that_is_wrong_just_outside_the_box(self, run):
        command = "recur own.py:ladder:2 --formula own.py:wrong_at_0 --box 2..4"
        result = run(f"{command} --json")
        witness = json.loads(result.out.splitlines()[-1])["witness"]
        assert (result.status, witness["at"], witness["left"], witness["right"]) == (1, [2], "2", "1")
        assert witness["cause"] == {"at": [0], "formula": "0", "count": "1"}
        assert "outside the box, at n = 0" in run(command).out

    @pytest.mark.parametrize(
        ("family", "formula", "status", "box"),
        [
            ("ladder", "right", 0, [0, 10]),
            ("ladder", "wrong_at_0", 1, [0, 10]),
            ("ladder", "raises_at_0", 0, [1, 10]),
            ("ladder", "float_at_0", 0, [1, 10]),
            ("from_1", "wrong_at_0", 0, [1, 10]),
        ],
    )
    def test_the_default_box_has_0_if_there_is_a_member_and_a_value(self, run, family, formula, status, box):
        result = run(f"recur own.py:{family}:6 --formula own.py:{formula} --json")
        assert (result.status, json.loads(result.out.splitlines()[-1])["box"]) == (status, [box])

    def test_weights_that_begin_as_1_and_a_formula_without_a_value_at_one_size(self, run):
        result = run("recur own.py:rungs:5,1 --formula own.py:rungs_formula")
        assert result.status == 0
        for words in "sum of the weights", "= k N(n-1,k) + N(n-2,k)", "59 members with n = 0..9", "leaves out 1 member":
            assert words in result.out

    def test_the_recurrences_are_printed_even_if_the_formula_raises(self, run):
        result = run("recur own.py:ladder:6 --formula own.py:raises_at_2")
        assert (result.status, "N(n-1) + N(n-2)" in result.out, "ZeroDivisionError" in result.err) == (2, True, True)

    def test_periodic_weights_do_not_refute_a_right_formula(self, run):
        result = run("recur own.py:every_fourth:6 --formula own.py:every_fourth_formula")
        assert (result.status, "at (6) only" in result.out, "counted at" in result.out) == (0, True, False)
        assert run("recur own.py:every_fourth:6 --formula own.py:right").status == 1

    @pytest.mark.parametrize(("family", "still_printed"), [("late_weight", [False]), ("late_gap", [])])
    def test_a_recurrence_that_fails_in_the_box_is_withdrawn(self, run, family, still_printed):
        command = f"recur own.py:{family}:6 --formula own.py:{family}_formula --box 39..42"
        result = run(f"{command} --json")
        *found, trial = map(json.loads, result.out.splitlines())
        assert (result.status, trial["verdict"], trial["equations"]) == (0, "agrees", 0)
        assert trial["withdrawn"] == [{"recurrence": "N(n) = N(n-1) + N(n-2)", "at": [41]}]
        assert [recurrence["factors_are_general"] for recurrence in found] == still_printed
        assert "withdrawn: N(n) = N(n-1) + N(n-2)" in run(command).out

    @pytest.mark.parametrize(
        ("command", "words"),
        [
            ("recur own.py:ladder:6 --formula own.py:inexact", "float"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1-4", "no range"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1..4 1..4", "2 ranges"),
            ("recur own.py:ladder:6 --formula own.py:right --box 4..1", "empty"),
            ("recur own.py:ladder:6 --formula own.py:right --box -4..-1", "no member in the box"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1..999999999", "smaller"),
            ("recur own.py:ladder:6 --formula own.py:raises_at_0 --box 0..4", "ZeroDivisionError"),
            ("recur own.py:ladder:6 --box 1..4", "--formula"),
            ("recur own.py", "no member of a family"),
            ("count own.py:ladder:six", "whole numbers"),
            ("count own.py:ladder:1,2", "TypeError"),
            ("count own.py:right:3", "no networkx graph"),
            ("count own.py:lader:3", "It has: ladder"),
            ("audit own.py:ladder:3 --certificate own.py", "also an input"),
        ],
    )
    def test_refusals(self, run, command, words):
        result = run(command)
        assert result.status == 2
        assert words in result.err
