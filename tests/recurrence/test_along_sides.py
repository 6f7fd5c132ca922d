"""The side and position of each mark give the recurrence again."""

import re
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

from bijection import count, recurrences
from bijection.recurrence.coefficients import coefficient_of
from bijection.recurrence.exponents import GeneralCoefficient
from bijection.recurrence.family import shifted
from bijection.recurrence.finder import RecurrenceFinder
from bijection.regions import cell_along, dent, domino_region, lozenge_region
from bijection.regions.building import places_of
from tests.recurrence.examples import hexagon, ladder, q_strip


def diamond(n):
    return domino_region("NE NW SW SE", [n] * 4)


def strip(n):
    return domino_region("E N W S", [n, 2, n, 2])


def marks_at_places(family, recurrence):
    return lambda *size: [cell_along(family(*size), *place) for place in recurrence.marks_along]


@pytest.mark.parametrize(("family", "at"), [(diamond, (3,)), pytest.param(q_strip, (2, 3), marks=pytest.mark.slow)])
def test_the_places_give_the_same_recurrence_as_marks_of_ones_own(family, at):
    complete = [recurrence for recurrence in recurrences(family, at) if all(recurrence.marks_along)]
    assert complete
    for recurrence in complete:
        marks = marks_at_places(family, recurrence)
        assert tuple(marks(*at)) == recurrence.identity.marks
        (again,) = recurrences(family, at, marks=marks)
        assert (str(again), again.found_at) == (str(recurrence), recurrence.found_at)
        assert again.to_json()["marks_along"] == list(map(list, recurrence.marks_along))


@pytest.mark.slow
def test_in_a_symmetric_member_each_recurrence_gets_marks_of_its_own_that_suit_other_sizes():
    found = recurrences(hexagon, (2, 2, 2))
    assert len({recurrence.identity.marks for recurrence in found}) == len(found) == 6
    for recurrence in found:
        marks = marks_at_places(hexagon, recurrence)
        assert tuple(marks(2, 2, 2)) == recurrence.identity.marks
        assert list(map(str, recurrences(hexagon, (2, 3, 4), marks=marks))) == [str(recurrence)]


@pytest.mark.slow
def test_the_printed_marks_draw_their_own_recurrence(run):
    Path("mine.py").write_text("from tests.recurrence.examples import hexagon")
    second = run("recur mine.py:hexagon:2,2,2 --json").lines[1]
    assert run(f"draw mine.py:hexagon:2,2,2 --show regions --marks {' '.join(second['marks'])} -o f.svg").status == 0
    text = "".join(ElementTree.parse("f.svg").getroot().itertext()).replace("−", "-")
    assert all(member in text for member in re.findall(r"N\(.*?\)", second["recurrence"]))


@pytest.mark.slow
def test_a_note_says_which_recurrence_is_drawn_if_the_marks_give_several(run):
    marks = run("recur hexagon:2,2,2 --json").json["marks"]
    found = run("recur hexagon:2,2,2 --json --marks", *marks).lines
    note = run("draw hexagon:2,2,2 --show regions -o f.svg --marks", *marks).err
    assert len(found) > 1
    assert f"these marks give {len(found)} recurrences" in note
    assert sum(line["recurrence"] in note for line in found) == 1


def test_a_mark_that_moves_along_its_side_has_no_place():
    def marks(n):
        """The last is the cell of the right colour at the far end, which is at the top and the bottom by turns."""
        return [(0, 1), (0, 0), (1, 0), (0, n - 1) if n % 2 else (1, n - 1)]

    for given in marks, marks(6):
        (found,) = recurrences(strip, 6, marks=given)
        assert [place is None for place in found.marks_along] == [False, False, False, True]


@pytest.mark.slow
def test_beside_a_dent_each_place_gives_the_counts_of_the_members():
    def dented(a, b, c, k):
        return dent(lozenge_region("E NE NW W SW SE", [a + 1, b, c + 1, a, b + 1, c]), 1, k)

    found = [recurrence for recurrence in recurrences(dented, (3, 2, 3, 2)) if all(recurrence.marks_along)]
    assert len({recurrence.marks_along for recurrence in found}) == len(found) > 1
    for recurrence in found:
        for size in recurrence.found_at:
            mark_for = dict(zip(recurrence.identity.marks, marks_at_places(dented, recurrence)(*size), strict=True))
            for region, naming in recurrence.namings.items():
                without = [mark_for[mark] for mark in region.removed]
                assert count(dented(*size), without=without) == count(dented(*shifted(size, naming.shift)))


def test_marks_that_give_other_factors_have_no_places(monkeypatch):
    def weighted(n):
        graph = diamond(n)
        nx.set_edge_attributes(graph, 3, "weight")
        return graph

    def with_false_factors(finder, recurrence, named, factors):
        return with_places(finder, recurrence, named, [GeneralCoefficient.constant(coefficient_of(7))] * len(factors))

    assert all(recurrences(weighted, 3)[0].marks_along)
    with_places = RecurrenceFinder._with_places
    monkeypatch.setattr(RecurrenceFinder, "_with_places", with_false_factors)
    assert not any(recurrences(weighted, 3)[0].marks_along)


def test_a_graph_without_sides_has_no_places():
    assert recurrences(ladder, 5)[0].to_json()["marks_along"] == [None] * 4


def test_the_places_of_a_cell_are_those_that_cell_along_takes():
    board = domino_region("E N W S", [4, 3, 4, 3])
    assert places_of(board)[2, 0] == [(1, 1), (1, -4), (4, 3), (4, -1)]
    assert (1, 1) not in places_of(board)
    assert all(cell_along(board, *place) == cell for cell, places in places_of(board).items() for place in places)
