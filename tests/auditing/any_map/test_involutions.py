"""`audit_involution`."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, audit_involution


def negative(n):
    return -n


def sign(n):
    return -5 if n < 0 else 2


@given(st.lists(st.integers(0, 3), min_size=4, max_size=4))
def test_the_verdict_and_the_witness_are_those_of_the_definition(values):
    report = audit_involution(range(4), values.__getitem__)
    faults = [n for n in range(4) if values[values[n]] != n]
    if faults:
        assert (report.witness.check, report.witness.object, report.fixed_points) == ("inverse", faults[0], None)
    else:
        assert (report.verdict, report.fixed_points) == ("bijective", sum(values[n] == n for n in range(4)))


def test_an_involution_that_reverses_signs():
    report = audit_involution(range(-3, 4), negative, sign=sign, fixed=lambda n: n == 0, keeps={"size": abs})
    assert (report.verdict, report.sizes, report.fixed_points, report.to_json()["fixed_points"]) == (
        "bijective",
        (7, 7),
        1,
        1,
    )
    assert report.checks == dict.fromkeys(
        ["no-exception", "lands", "one-to-one", "inverse", "keeps", "sign", "fixed"], "passed"
    )
    assert "keeps size, reverses signs and has the given fixed points" in report.summary


@pytest.mark.parametrize(
    ("arguments", "check", "thing", "words"),
    [
        ({"involution": lambda n: n + 9}, "lands", -3, "no object of the set"),
        ({"involution": lambda n: 3 if n == -2 else -n}, "inverse", -2, "The map itself is not the inverse"),
        ({"sign": lambda n: -1 if n < -1 else 1}, "sign", -1, "its image has the sign +1 too"),
        ({"sign": lambda n: -1}, "sign", -3, "its image has the sign -1 too"),
        ({"fixed": lambda n: n in (0, 2)}, "fixed", 2, "moves, but"),
        ({"fixed": lambda n: False}, "fixed", 0, "stays where it is, but"),
        ({"keeps": {"n": lambda n: n}}, "keeps", -3, "has n -3, but its image has n 3"),
        ({"sign": lambda n: 1 / 0}, "no-exception", -3, "sign raises"),
        ({"fixed": lambda n: 1 / 0}, "no-exception", -3, "fixed raises"),
    ],
)
@pytest.mark.parametrize("sample", [None, 100])
def test_each_fault(arguments, check, thing, words, sample):
    witness = audit_involution(range(-3, 4), **{"involution": negative} | arguments, sample=sample).witness
    assert witness.check == check
    assert sample or (witness.object, words in witness.message) == (thing, True)


def test_a_fixed_point_needs_no_sign():
    for sample in None, 3:
        report = audit_involution([0], negative, sign=lambda n: 1 / n, sample=sample)
        assert (bool(report), report.checks["sign"], "signs" in report.summary) == (True, "skipped", False)


@pytest.mark.parametrize("wrong", [0, True, "+", None])
def test_a_sign_must_be_positive_or_negative(wrong):
    with pytest.raises(InputError, match=r"sign gives .* on 1\. It must give a positive or a negative number"):
        audit_involution([1, -1], negative, sign=lambda n: wrong)


def test_a_sample_does_not_count_the_fixed_points():
    report = audit_involution(range(-3, 4), negative, sample=20)
    assert (report.verdict, report.fixed_points) == ("sampled", None)


def test_an_involution_in_place():
    def toggle(subset):
        subset ^= {0}
        return subset

    subsets = [set(), {0}, {1}, {0, 1}]
    assert audit_involution(subsets, toggle, sign=lambda subset: (-1) ** len(subset)).fixed_points == 0


def test_the_involution_must_be_given():
    with pytest.raises(InputError, match="involution is None"):
        audit_involution([0], None)
