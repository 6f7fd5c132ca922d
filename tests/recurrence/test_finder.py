"""Recurrences are found, are true, and keep their objects."""

import re

import networkx as nx
import pytest
import sympy

from bijection import InputError, MarksError, audit, count, draw, matchings, recurrences
from bijection.families import aztec
from bijection.regions import cell_along, hole, lozenge_region
from tests.recurrence.examples import hexagon, ladder, q_strip, weighted_ladder


def value(recurrence, side, family, size):
    """One side of a recurrence, from its JSON and the counts of the members."""
    total = 0
    for term in recurrence.to_json()[side]:
        product = sympy.sympify(term["factor"]).subs(dict(zip(recurrence.parameters, size, strict=True)))
        for shift in filter(None, term["shifts"]):
            product *= sympy.sympify(str(count(family(*(n + step for n, step in zip(size, shift, strict=True))))))
        total += product
    return sympy.expand(total)


def holds(recurrence, family, size):
    return value(recurrence, "left", family, size) == value(recurrence, "right", family, size) != 0


@pytest.fixture
def short_shifts(monkeypatch):
    """With three parameters, building all the nearby members would take most of a test's time."""
    monkeypatch.setattr("bijection.recurrence.family.LARGEST_STEP", 2)


def test_a_ladder_gives_fibonacci_once():
    assert list(map(str, recurrences(ladder, 7))) == ["N(n) = N(n-1) + N(n-2)"]


def test_a_graph_that_is_not_bipartite():
    def strip_of_triangles(n):
        return nx.Graph((i, j) for i in range(2 * n) for j in (i + 1, i + 2) if j < 2 * n)

    found = recurrences(strip_of_triangles, 5)
    assert "N(n-1)" in str(found[0])
    assert holds(found[0], strip_of_triangles, (9,))


@pytest.mark.slow
def test_members_that_look_alike_at_one_size_give_no_false_recurrence(short_shifts):
    found = recurrences(hexagon, (2, 2, 2))
    assert "N(r,s,t) N(r-1,s-1,t) = N(r-1,s,t) N(r,s-1,t) + N(r,s,t-1) N(r-1,s-1,t+1)" in map(str, found)
    assert all(holds(recurrence, hexagon, (3, 5, 4)) for recurrence in found)
    assert all({(3, 2, 2), (2, 3, 2), (2, 2, 3)} <= set(recurrence.found_at) for recurrence in found)


def test_a_coincidence_at_one_size_is_dropped():
    def spoiled(n):
        return ladder(n if n <= 6 else 2 * n)

    with pytest.warns(UserWarning, match="looks like a member at"):
        assert recurrences(spoiled, 6) == []


@pytest.mark.slow
def test_a_member_near_the_edge_of_the_domain(short_shifts):
    def without_a_staircase(a, b, c):
        return lozenge_region("E NE NW W SW-SE SE", [c, a, b, c, a, b - a])

    found = recurrences(without_a_staircase, (2, 3, 1))
    assert (3, 4, 1) in found[0].found_at
    assert all(holds(recurrence, without_a_staircase, (4, 7, 3)) for recurrence in found)


def test_an_exception_in_the_family_is_named_if_nothing_is_found():
    with pytest.warns(UserWarning, match=r"\(5\) raises KeyError"):
        recurrences(lambda n: {size: ladder(size) for size in range(6, 13)}[n], 6)


def test_equal_counts_do_not_make_a_member():
    def disguised(n):
        """Only the ladders from 6 up are ladders. The others have the same counts."""
        graph = ladder(n)
        if n < 6:
            graph.remove_edge((0, 0), (1, 0))
            nx.add_path(graph, [(0, 0), "u", "v", (1, 0)])
        return graph

    assert [count(disguised(n)) for n in range(1, 8)] == [count(ladder(n)) for n in range(1, 8)]
    with pytest.warns(UserWarning, match="not recognised"):
        assert recurrences(disguised, 6) == []


@pytest.mark.slow
def test_exponents_are_polynomials_in_the_parameters():
    found = recurrences(q_strip, (2, 3))
    assert any("q^(" in str(recurrence) or "q^r" in str(recurrence) for recurrence in found)
    assert all(recurrence.factors_are_general and holds(recurrence, q_strip, (6, 5)) for recurrence in found)


@pytest.mark.parametrize(("rung", "factor"), [("-1/2", "(-1/2)"), ("1+x", "(x + 1)"), ("1/q", "q^(-1)")])
def test_a_constant_factor(rung, factor):
    assert str(recurrences(lambda n: weighted_ladder(n, lambda j: rung), 6)[0]) == f"N(n) = {factor} N(n-1) + N(n-2)"


def test_factors_that_fit_no_formula_say_so():
    def family(n):
        return weighted_ladder(n, lambda j: f"x{j}")

    found = recurrences(family, 6)[0]
    assert (str(found), found.factors_are_general) == ("N(n) = x5 N(n-1) + N(n-2), with the factors at (6) only", False)
    assert holds(found, family, (6,))


def test_each_pair_becomes_matchings_of_the_members_and_comes_back():
    recurrence = recurrences(aztec, 3)[0]
    assert audit(recurrence.identity).verdict == "bijective"
    for term in recurrence.products:
        images = [recurrence.to_members(pair) for pair in term]
        assert len(set(images)) == term.size
        for members in zip(*images, strict=True):
            assert {member.matching for member in members} == set(matchings(aztec(*members[0].parameters).graph))
        assert [recurrence.from_members(term, one.matching, other.matching) for one, other in images] == list(term)
    with pytest.raises(InputError, match="no matching of N"):
        recurrence.from_members(term, [], [])


def with_a_surplus(r, s, t):
    return lozenge_region("E NE NW W SW SE", [r + 1, s, t + 1, r, s + 1, t])


def surplus_marks(r, s, t):
    region = with_a_surplus(r, s, t)
    return [cell_along(region, side, 1) for side in (1, 2, 3, 5)]


def test_a_marked_graph_that_is_no_member(short_shifts):
    (found,) = recurrences(hexagon, (2, 3, 2), graph=with_a_surplus, marks=surplus_marks)
    assert (found.identity.theorem, len(found.found_at)) == ("surplus-one", 5)
    assert holds(found, hexagon, (5, 3, 4))


def test_such_a_graph_at_one_size_is_confirmed_by_counts_only(short_shifts):
    (found,) = recurrences(hexagon, (2, 3, 2), graph=with_a_surplus(2, 3, 2), marks=surplus_marks(2, 3, 2))
    assert (found.found_at, len(found.counted_at)) == (((2, 3, 2),), 3)
    assert holds(found, hexagon, (5, 3, 4))


@pytest.mark.parametrize(
    ("family", "at", "options", "words"),
    [
        (ladder, (), {}, "whole numbers"),
        (ladder, 2.5, {}, "whole numbers"),
        ("ladder", 3, {}, "not a function"),
        (lambda n: 1 // 0, 3, {}, "ZeroDivisionError"),
        (lambda n: [n], 3, {}, "no networkx graph"),
        (nx.path_graph, 3, {}, "no perfect matching"),
        (nx.complete_graph, 6, {}, "not planar"),
        (ladder, 4, {"graph": ladder(4)}, "needs marks"),
        (ladder, 4, {"marks": ["0,0", "1,3", "0,3", "1,0"]}, "order"),
    ],
)
def test_refusals(family, at, options, words):
    with pytest.raises((InputError, MarksError), match=words):
        recurrences(family, at, **options)


def test_a_family_that_lacks_a_parameter_names_what_was_not_recognised():
    def cored(n):
        return hole(lozenge_region("E NE NW W SW SE", [n + 1, n] * 3), "E NW SW", [1, 1, 1])

    with pytest.warns(UserWarning, match=r"(?s)is not recognised.*parameter"):
        assert recurrences(cored, 2) == []


def test_the_figure_shades_the_forced_tiles_and_names_the_regions():
    svg = draw(recurrences(aztec, 3)[0]).svg()
    assert [re.sub("<.*?>", "", svg).count(f": {name}") for name in ("N(n)", "N(n−1)", "N(n−2)")] == [1, 4, 1]
    # Of 12 dominoes, two marks take 1 and the smaller diamond 6; four marks take 2 and the smallest diamond 2.
    assert svg.count('fill="#DDE2E7"') == 4 * 5 + 8 + 1  # and one in the legend
