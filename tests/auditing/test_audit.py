"""What `audit` takes, which checks it makes, and how they end."""

from unittest import mock

import pytest

from bijection import InputError, TooLargeError, assert_bijection, audit, condense
from bijection.auditing.checks import CHECKS, Checklist, circumstances
from bijection.families import grid
from tests.auditing.cases import (
    WEIGHTED_LADDER,
    first_right_pair,
    forgets_the_cycles,
    having,
    kuos_inverse,
    kuos_map,
    square,
)
from tests.support import KUO

LISTING_AND_FIBRES = ["matchings", "distinct", "counted", "degrees", "repartitions"]


@pytest.mark.parametrize(
    ("identity", "user_maps", "checks"),
    [
        (None, [], "no-crossing balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (KUO, [], "balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (KUO, [None, kuos_inverse], "balanced no-exception lands one-to-one onto inverse keeps-weight keeps-h"),
        (None, [kuos_map], "no-exception lands one-to-one onto keeps-weight"),
        (None, [kuos_map, kuos_inverse], "no-exception lands one-to-one onto inverse keeps-weight"),
    ],
)
def test_a_report_lists_just_the_checks_that_apply(identity, user_maps, checks):
    report = audit(square(identity), *user_maps)
    assert list(report.checks) == having("passed", report) == LISTING_AND_FIBRES + checks.split()
    assert (report.own_map, report.keeps_h, report.engine) == (bool(user_maps), True, "reference")

    report = audit(square(identity), *user_maps, sample=8)
    assert list(report.checks) == having("passed", report)
    assert set(report.checks) == {"matchings", "degrees", "sizes", *checks.split()} - {"onto"}
    assert (report.own_map, report.engine) == (bool(user_maps), "sampling")


def test_the_fast_engine_has_its_own_list_of_checks():
    checklist = Checklist("fast", circumstances(square(weights=[2, 3, 5, 7])))
    planned = [check for check in CHECKS if check in checklist]
    assert planned == ["matchings", "distinct", "counted", "sizes", "lands", "inverse", "keeps-h", "total-weight"]


def test_a_map_without_an_inverse_is_not_checked_against_kuos():
    assert "inverse" not in Checklist("reference", circumstances(square(), own_forward=True))


def test_an_identity_with_weights_has_its_total_weights_compared():
    assert audit(square(weights=[2, 3, 5, 7])).checks["total-weight"] == "passed"


def test_a_failure_leaves_the_checks_that_rely_on_it_unfinished():
    report = audit(square(), first_right_pair)
    assert (having("passed", report), having("failed", report)) == (LISTING_AND_FIBRES, ["one-to-one"])
    assert having("unfinished", report) == ["no-exception", "lands", "onto", "keeps-weight"]
    assert (report.cycles, report.keeps_h) == ({0: 2}, None)


def test_an_engine_that_stops_at_a_failure_has_finished_nothing_else():
    report = audit(square(), first_right_pair, sample=8)
    assert having("failed", report) == ["one-to-one"]
    assert set(report.checks.values()) == {"failed", "unfinished"}


def test_progress_counts_the_pairs_of_both_sides():
    progress = mock.Mock()
    audit(square("M(G) M(G-abcd) = M(G-ab) M(G-cd) + 5 M(G-ad) M(G-bc)"), progress=progress)
    assert progress.call_args_list == [mock.call(8, 8)]
    progress = mock.Mock()
    audit(square(), sample=3, progress=progress)
    assert progress.call_args_list == [mock.call(2, 6), mock.call(4, 6), mock.call(6, 6)]


def test_the_assertion():
    assert assert_bijection(WEIGHTED_LADDER).verdict == "bijective"
    with pytest.raises(AssertionError, match=r"(?s)same image.*first .*cycle"):
        assert_bijection(WEIGHTED_LADDER, forward=forgets_the_cycles)


def test_limits_and_options():
    kuo = condense(grid(4, 4))
    assert audit(kuo, max_pairs=288)
    for too_large in lambda: audit(kuo, max_pairs=287), lambda: audit(condense(grid(60, 60))):
        with pytest.raises(TooLargeError, match=r"(?s)pairs.*--sample"):
            too_large()
    for options, words in [
        ({"sample": 0}, "from 1 up"),
        ({"engine": "turbo"}, "no engine"),
        ({"forward": 3}, "not a function"),
        ({"forward": lambda a, b, c: a}, "must take"),
        ({"forward": kuo.forward, "engine": "fast"}, "your own map and the fast engine"),
        ({"sample": 1, "certificate": "x"}, "a certificate and a sample"),
    ]:
        with pytest.raises(InputError, match=words):
            audit(kuo, **options)
    with pytest.raises(InputError, match="not an Identity"):
        audit(grid(2, 2))
