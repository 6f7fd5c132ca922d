"""What is said when no recurrence is found is true, and worth reading."""

import re
from itertools import combinations

import networkx as nx
import pytest

from bijection import count, recurrences
from bijection.recurrence.finder import RecurrenceFinder
from tests.recurrence.examples import chevron, gale_robinson, ladder


def advice(family, at, **options):
    with pytest.warns(UserWarning, match="No recurrence") as caught:
        assert recurrences(family, at, **options) == []
    return str(caught[0].message)


def shown_marks(text):
    return [line.split() for line in re.findall("With the marks a, b, c, d at (.*)", text)]


def spoiled(n):
    return ladder(n if n <= 6 else 2 * n)


def from_five(n):
    """Many regions would be shorter ladders, which this family lacks."""
    return ladder(n) if n >= 5 else nx.cycle_graph(2 * n + 20)


@pytest.fixture
def all_are_shown(monkeypatch):
    monkeypatch.setattr("bijection.recurrence.advice.SHOWN", 1_000)


def test_with_few_parameters_every_smaller_member_is_tried():
    assert str(recurrences(gale_robinson, 16)[0]) == "N(n) N(n-7) = N(n-2) N(n-5) + N(n-3) N(n-4)"


def test_a_member_with_a_fixed_parameter_is_named():
    text = advice(chevron, (3, 4, 2))
    assert "fixed parameter" in text
    assert "N(k,m,n) = N(k,m,n-1) + N(k-1,1,n) N(1,m-1,n)" in text
    assert "not recognised" not in text
    assert count(chevron(5, 3, 4)) == count(chevron(5, 3, 3)) + count(chevron(4, 1, 4)) * count(chevron(1, 2, 4))


@pytest.mark.slow
def test_that_cause_is_not_named_if_the_counts_contradict_it():
    def changed_further_out(k, m, n):
        return chevron(k, m, n + (n >= 4))

    assert "fixed parameter" not in advice(changed_further_out, (3, 4, 2))


def test_no_cause_is_named_for_an_equation_of_one_size():
    text = advice(spoiled, 6)
    assert "every region looks like a member at (6)" in text
    assert not re.search("coincidence|fixed parameter", text)


def test_near_misses_differ_by_more_than_one_mark(all_are_shown):
    _, *misses = shown_marks(advice(spoiled, 6))
    assert len(misses) > 3
    assert all(len(set(one) & set(other)) <= 2 for one, other in combinations(misses, 2))


def test_marks_that_only_ask_whether_an_edge_is_used_are_shown_only_if_they_were_given(all_are_shown, monkeypatch):
    monkeypatch.setattr("bijection.recurrence.advice._are_alike", lambda one, other: False)
    # The corner (0, 0) is matched with one of its two neighbours, and the fourth mark adds a common factor.
    marks = [(1, 0), (0, 0), (0, 1), (1, 5)]
    assert shown_marks(advice(from_five, 6, marks=marks)) == [["1,0", "0,0", "0,1", "1,5"]]
    finder = RecurrenceFinder(from_five, 6, None, None, None)
    assert finder.run() == []
    host = finder.first_search.region.host
    corners = [{v, *around} for v, around in enumerate(host.incident) if len(around) == 2]
    assert any(corner < set(marks) for corner in corners for marks in finder.first_search.promising)
    for marks in shown_marks(finder.why_none()):
        assert not any(corner < set(host.numbers(map(host.find, marks))) for corner in corners)


def test_given_marks_without_pairs():
    assert "These marks give no identity" in advice(ladder, 6, marks=[(1, 0), (0, 0), (0, 1), (0, 5)])


def test_the_ends_of_an_edge_are_not_shown_as_a_region():
    pairs = re.findall(r"G without (\d),(\d) and (\d),(\d)", advice(lambda n: nx.grid_2d_graph(2 * n, 2 * n), 2))
    assert pairs
    assert all(abs(int(a) - int(c)) + abs(int(b) - int(d)) > 1 for a, b, c, d in pairs)


@pytest.mark.parametrize("marks", ["0,2 5,3 2,0 3,5", "0,2 2,2 5,3 3,3"])
def test_wrong_marks_get_no_advice_to_use_a_flag_that_recur_lacks(run, marks):
    refusal = run(f"recur aztec:3 --marks {marks}")
    assert refusal.status == 2
    assert "face" in refusal.err
    assert "anyway" not in refusal.err


def test_a_figure_that_is_refused_gets_no_note_on_its_names(run):
    refusal = run("draw aztec:2 --show regions --marks 0,1 1,0 -o f.svg")
    assert refusal.status == 2
    assert refusal.err.startswith("error: the theorems need four marks, not 2.")
