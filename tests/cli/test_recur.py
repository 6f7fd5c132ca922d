"""`bijection recur`, and the members of the user's own family as subjects of the other commands."""

import json
from pathlib import Path

import pytest

FILE = """
import networkx as nx, sympy
def ladder(n):
    print("building")
    return nx.grid_2d_graph(2, n)
def corners(n):
    return [(0, 0), (1, 0), (1, 1), (0, 1)]
def right(n):
    return sympy.fibonacci(n + 1)
def wrong_from_8(n):
    return right(n) + (n >= 8)
def inexact(n):
    return float(right(n))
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

    def test_marks_from_a_function(self, run):
        assert "N(n-2)^2" in run("recur own.py:ladder:6 --marks own.py:corners").out

    def test_a_right_formula(self, run):
        result = run("recur own.py:ladder:6 --formula own.py:right --json")
        trial = json.loads(result.out.splitlines()[-1])
        assert (result.status, trial["verdict"], trial["counts"], trial["equations"]) == (0, "agrees", 10, 5)

    def test_a_wrong_formula(self, run):
        result = run("recur own.py:ladder:6 --formula own.py:wrong_from_8 --json")
        witness = json.loads(result.out.splitlines()[-1])["witness"]
        assert (result.status, witness) == (1, {"at": [8], "recurrence": None, "formula": "35", "count": "34"})

    @pytest.mark.parametrize(
        ("command", "words"),
        [
            ("recur own.py:ladder:6 --formula own.py:inexact", "float"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1-4", "no range"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1..4 1..4", "2 ranges"),
            ("recur own.py:ladder:6 --formula own.py:right --box 4..1", "empty"),
            ("recur own.py:ladder:6 --formula own.py:right --box -4..-1", "no member in the box"),
            ("recur own.py:ladder:6 --formula own.py:right --box 1..999999999", "smaller"),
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
