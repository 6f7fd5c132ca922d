"""Sorting the pairs by their H. Each check of the fibres catches something broken."""

from unittest import mock

import attrs
import pytest

from bijection import condense, superimpose
from bijection.auditing.reference import fibres
from bijection.claims.sides import Side
from bijection.condensation.repartition import repartition
from bijection.families import grid
from examples.wrong_map import swap
from tests.auditing.cases import AUDITS, LONG_LADDER, failed, ladder, square


def test_a_broken_superposition(audit_either, monkeypatch):
    monkeypatch.setattr(fibres, "superimpose", lambda pair: superimpose(attrs.evolve(pair, second=frozenset())))
    assert failed(condense(grid(4, 4)), audit_either).check == "degrees"


@pytest.mark.parametrize("which", ["left", "right"])
@pytest.mark.parametrize(
    ("words", "spoil"),
    [
        ("missing", lambda pairs, listed: pairs[:1]),
        ("twice", lambda pairs, listed: pairs + pairs[:1]),
        ("another H", lambda pairs, listed: [*pairs, listed[-1], listed[0]]),
        ("not a listed", lambda pairs, listed: [*pairs, attrs.evolve(pairs[0], first=frozenset())]),
    ],
)
def test_broken_repartitions(audit_either, monkeypatch, which, words, spoil):
    kuo = condense(grid(4, 4))
    side = getattr(kuo, which)

    def spoilt(h, colouring):
        pairs = list(repartition(h, colouring))
        return spoil(pairs, list(colouring.term)) if colouring.term in side.terms and h.cycles else pairs

    monkeypatch.setattr(fibres, "repartition", spoilt)
    witness = failed(kuo, audit_either)
    assert (witness.check, bool(witness.superposition.cycles)) == ("repartitions", True)
    assert words in witness.message or (words == "missing" and "twice" in witness.message)


def test_broken_colouring_of_paths(audit_either, monkeypatch):
    monkeypatch.setattr("bijection.condensation.repartition.colour_at_start", lambda *path_and_factors: "first")
    assert failed(condense(grid(4, 4)), audit_either).check == "repartitions"


@pytest.mark.parametrize(
    ("side", "copies", "words"), [("left", 0, "missing"), ("left", 2, "twice"), ("right", 2, "twice")]
)
def test_a_wrong_repartition_is_told_with_its_side(audit_either, monkeypatch, side, copies, words):
    identity = square()

    def spoilt(h, colouring):
        pairs = list(repartition(h, colouring))
        return pairs * copies if colouring.term in getattr(identity, side).terms else pairs

    monkeypatch.setattr(fibres, "repartition", spoilt)
    witness = audit_either(identity).witness
    assert (witness.check, f" {side} " in witness.message, words in witness.message) == ("repartitions", True, True)


def test_fibres_that_hold_another_number_of_pairs_are_caught(audit_either, monkeypatch):
    honest = fibres.Fibres.beginning_in
    monkeypatch.setattr(fibres.Fibres, "beginning_in", lambda self, numbers: list(honest(self, numbers))[1:])
    assert audit_either(condense(grid(2, 2))).witness.message == "The fibres hold 1 left pairs, of 2."
    monkeypatch.setattr(fibres.Fibres, "beginning_in", lambda self, numbers: list(honest(self, numbers)) * 2)
    assert audit_either(condense(grid(2, 2))).witness.message == "The fibres hold 4 left pairs, of 2."


@pytest.mark.parametrize(("case", "side"), [("Kuo's map", "left"), ("empty left", "right")])
def test_a_pair_that_its_own_h_leaves_out_ends_the_audit_at_once(audit_either, monkeypatch, tiny_shards, case, side):
    monkeypatch.setattr(fibres, "repartition", lambda h, colouring: [])
    progress = mock.Mock()
    witness = audit_either(AUDITS[case][0], progress=progress).witness
    assert (witness.message.split()[1], witness.pair, progress.call_count) == (
        side,
        getattr(AUDITS[case][0], side)[0],
        0,
    )


def test_a_fault_of_the_fibres_does_not_hide_an_earlier_one_of_the_map(audit_either, monkeypatch):
    monkeypatch.setattr(fibres, "lies_above", lambda pair, h: pair != LONG_LADDER.left[-1])
    checks = audit_either(LONG_LADDER, lambda pair: None).checks
    assert (checks["repartitions"], checks["lands"]) == ("failed", "failed")


def test_each_h_is_traced_once_and_its_images_are_not_checked_again(audit_either, monkeypatch):
    tracings = mock.Mock(side_effect=superimpose)
    monkeypatch.setattr(fibres, "superimpose", tracings)
    monkeypatch.setattr(Side, "member", None)
    assert audit_either(LONG_LADDER, swap, swap).superpositions == tracings.call_count < len(LONG_LADDER.left)


def test_an_h_with_two_left_pairs_is_refuted_when_the_right_side_is_empty(audit_either):
    report = audit_either(ladder("M(G) M(G-abcd) = M(G-ac) M(G-bd)"))
    assert (report.witness.check, report.cycles) == ("balanced", {0: 8, 1: 1})
