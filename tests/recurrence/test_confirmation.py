"""A recurrence is printed as general only if it holds, as printed, at sizes that took no part in finding it."""

from fractions import Fraction
from itertools import product

import pytest
import sympy

from bijection import recurrences
from bijection.recurrence.confirmation import holds
from bijection.recurrence.finder import RecurrenceFinder
from tests.recurrence.examples import ladder, weighted_ladder


@pytest.fixture(autouse=True)
def short_shifts(monkeypatch):
    """Building all the nearby members would take most of a test's time."""
    monkeypatch.setattr("bijection.recurrence.family.LARGEST_STEP", 2)


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def with_rungs(weight):
    """The family of ladders in which the rung j has the weight `weight(j, *others)`. Its parameters are n, s and t."""

    def family(n, s=None, t=None):
        return weighted_ladder(n, lambda j: weight(j, *(value for value in (s, t) if value is not None)))

    return family


def is_true(recurrence, weight, size):
    """From the printed factors with q = 3 and x = 5, and sums that are worked out rung by rung."""
    values = {"q": 3, "x": 5, **dict(zip(recurrence.parameters, size, strict=True))}

    def number(text):
        return Fraction(str(sympy.sympify(str(text)).subs(values)))

    def total(n, *others):
        before, now = 0, 1
        for j in range(n):
            before, now = now, before + now * number(weight(j, *others))
        return now

    def side(terms):
        result = 0
        for term in terms:
            value = number(term["factor"])
            for shift in filter(None, term["shifts"]):
                value *= total(*map(sum, zip(size, shift, strict=True)))
            result += value
        return result

    return side(recurrence.to_json()["left"]) == side(recurrence.to_json()["right"])


@pytest.mark.parametrize(
    ("weight", "at", "factor"),
    [
        (lambda j, s: s, (5, 1), "s"),
        (lambda j: f"q^{j * (j - 1) // 2}", (5,), "q^(n^2/2-3*n/2+1)"),
        slow(lambda j, s: f"q^{s * j * j}", (6, 2), "q^(n^2*s-2*n*s+s)"),
        (lambda j: f"x^{j}/q^{j * j}", (5,), "q^(-n^2+2*n-1)*x^(n-1)"),
        slow(lambda j, s: j + s, (5, 1), "(n+s-1)"),
        slow(lambda j, s: 9 - s, (5, 2), "(-s+9)"),
        slow(lambda j, s: f"-{s}/2*q^{j}", (5, 2), "(-s/2)*q^(n-1)"),
        slow(lambda j, s, t: f"q^{(s - t) * j}", (6, 3, 2), "q^(n*s-n*t-s+t)"),
    ],
)
def test_the_true_factor_is_found(weight, at, factor):
    found = recurrences(with_rungs(weight), at)
    assert str(found[0]).split(" = ")[1].startswith(f"{factor} N(n-1")
    for recurrence, steps in product(found, [(0, 0, 0), (1, 11, 4), (7, 0, 9)]):
        assert recurrence.factors_are_general
        assert is_true(recurrence, weight, [value + step for value, step in zip(at, steps, strict=False)])


@pytest.mark.parametrize(
    ("weight", "at"),
    [
        pytest.param(lambda j: 1 if j % 4 else 2, (6,), id="period 4"),
        pytest.param(lambda j: 3 if j % 13 == 12 else 1, (5,), id="period 13"),
        pytest.param(lambda j: f"q^{j // 6}", (7,), id="stairs"),
        pytest.param(lambda j: "q*x^2" if j < 11 else "q^2*x", (5,), id="two variables"),
        pytest.param(lambda j: f"q^{j**4}", (5,), id="degree 4"),
        pytest.param(lambda j: f"q^{(j - 4) * (j - 5) * (j - 6) * (j - 7) * (j - 8)}", (5,), id="zero at first"),
        pytest.param(lambda j, s: 1 if s < 9 else 2, (5, 2), id="matters when large"),
        pytest.param(lambda j, s: f"q^{min(j, s)}", (5, 9), id="the smaller of two"),
        pytest.param(lambda j, s: s**j, (5, 1), id="a power of a parameter"),
        pytest.param(lambda j, s: 1 if (j + s) % 11 else 2, (5, 2), id="period in a sum"),
    ],
)
def test_other_factors_are_those_of_the_given_size_only(weight, at):
    found = recurrences(with_rungs(weight), at)
    assert found
    for recurrence in found:
        assert (recurrence.factors_are_general, recurrence.counted_at) == (False, ())
        assert str(recurrence).endswith("only")
        assert is_true(recurrence, weight, at)


def test_the_counted_sizes_are_fresh_and_differ_in_every_parameter():
    finder = RecurrenceFinder(with_rungs(lambda j, s: f"q^{s * j}"), (5, 2), None, None, None)
    (found,) = finder.run()
    assert len(found.counted_at) >= 3
    assert set(found.counted_at).isdisjoint([*found.found_at, *finder.findings, *finder.sizes_for_names])
    assert all(n > 5 and s > 2 for n, s in found.counted_at)


def test_members_that_fail_further_out_give_no_recurrence():
    def loses_a_rung(n, k):
        graph = ladder(n)
        if n > 12 and k > 6:
            graph.remove_edge((0, 5), (1, 5))
        return graph

    with pytest.warns(UserWarning, match=r"N\(n-2,k\) holds near the given size, but the counts contradict it at"):
        assert recurrences(loses_a_rung, (5, 2)) == []


@pytest.mark.parametrize(("largest", "counted_at"), [(8, ()), (10, ((9,), (10,)))])
def test_a_family_with_few_sizes_is_general_only_if_one_is_left_to_count(largest, counted_at):
    (found,) = recurrences(lambda n: ladder(range(largest + 1)[n]), 6)
    assert (found.counted_at, found.factors_are_general) == (counted_at, bool(counted_at))


def test_members_without_a_matching_are_not_built_for_ever():
    built = set()

    def odd_from_11(n):
        built.add(n)
        graph = ladder(n)
        graph.add_nodes_from(["alone"] if n >= 11 else [])
        return graph

    assert recurrences(odd_from_11, 6)[0].counted_at == ((9,), (10,))
    assert max(built) == 30


def test_an_exponent_that_is_no_whole_number_is_not_rounded(monkeypatch):
    monkeypatch.setattr("bijection.recurrence.family.LARGEST_STEP", 4)

    def even_only(n):
        return weighted_ladder(range(99)[n // 2 if n % 2 == 0 else 99], lambda j: f"q^{j}")

    finder = RecurrenceFinder(even_only, 10, None, None, None)
    found = finder.run()[0]
    assert "q^(n/2-1)" in str(found)

    def rounded(size):
        return finder.family.total((size[0] // 2 * 2,))

    assert holds(found, (12,), rounded)
    assert not holds(found, (13,), rounded)


def test_a_weight_that_changes_only_along_one_parameter_is_seen():
    """Without marks at other sizes, the sizes at which the names were chosen must be counted with weights too."""

    def weight(j, s):
        return 2 if (j, s) == (6, 2) else 1

    family = with_rungs(weight)
    found = recurrences(family, (5, 2), graph=family(5, 2), marks=[(0, 3), (1, 3), (1, 4), (0, 4)])
    assert [recurrence.factors_are_general for recurrence in found] == [False]
