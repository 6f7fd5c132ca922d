"""The reference engine as a whole: what it counts, when it stops, and how it joins its shards."""

import json
from itertools import count
from unittest import mock

from bijection import audit, condense, superimpose
from bijection.auditing.reference import engine
from bijection.families import grid
from examples.wrong_map import swap, swap_and_tidy
from tests.auditing.cases import LONG_LADDER, LOPSIDED_LADDER, PASSED, beside_squares, far_collision, ladder
from tests.support import crossing


def test_a_passing_report(audit_either, relation):
    report = audit_either(condense(grid(4, 4)))
    assert (report.verdict, report.witness, report.keeps_h, report.engine) == (
        PASSED[relation],
        None,
        True,
        "reference",
    )
    assert (report.superpositions, report.cycles) == (242, {0: 200, 1: 40, 2: 2})
    assert set(report.checks.values()) == {"passed"}


def test_the_h_are_counted_in_the_order_of_their_cycles(audit_either):
    assert list(audit_either(beside_squares(2)).cycles.items()) == [(0, 8), (1, 8), (2, 2)]


def test_the_witness_is_the_first_of_the_smallest_h(audit_either):
    identity = ladder("2 M(G) M(G-abcd) = M(G) M(G-abcd)")
    smallest = min(map(superimpose, identity.left), key=lambda h: len(h.single))
    assert audit_either(identity).witness.superposition == smallest != superimpose(identity.left[0])


# After a fault of the map.


def test_a_map_is_not_called_again_after_its_fault(audit_either):
    calls = []
    audit_either(ladder(), calls.append)
    assert len(calls) == 1


def test_a_map_is_not_run_after_its_fault(audit_either, tiny_shards):
    wrong = mock.Mock(return_value=None)
    assert audit_either(LONG_LADDER, lambda pair: wrong()).cycles == audit_either(LONG_LADDER).cycles
    assert wrong.call_count == 1


def test_a_refuted_map_ends_a_large_audit(audit_either, monkeypatch, tiny_shards):
    for limit, is_counted in (len(LONG_LADDER.left), True), (len(LONG_LADDER.left) - 1, False):
        monkeypatch.setattr(engine, "FEW_PAIRS", limit)
        report = audit_either(LONG_LADDER, swap_and_tidy)
        assert (report.witness.check, report.cycles is not None) == ("one-to-one", is_counted)
        assert report.checks["repartitions"] == ("passed" if is_counted else "unfinished")
    smaller_right = condense(grid(2, 6), LONG_LADDER.marks, identity="M(G) M(G-abcd) = M(G-ab) M(G-cd)")
    for identity in LOPSIDED_LADDER, smaller_right:
        monkeypatch.setattr(engine, "FEW_PAIRS", min(len(identity.left), len(identity.right)))
        progress = mock.Mock()
        assert (audit_either(identity, lambda pair: None, progress=progress).cycles, progress.call_count) == (None, 1)
    assert audit_either(crossing()).cycles


# Collisions between shards.


def test_an_inverse_spares_the_bits_of_a_large_audit(audit_either, relation, monkeypatch, tiny_shards, tmp_path):
    def has_bits(*user_maps, identity=LONG_LADDER):
        (tmp_path / "c").unlink(missing_ok=True)
        audit_either(identity, *user_maps, checkpoint=tmp_path / "c")
        return json.loads((tmp_path / "c").read_text())["reached"] is not None

    monkeypatch.setattr(engine, "FEW_BITS", len(LONG_LADDER.right))
    assert has_bits(swap, swap)
    monkeypatch.setattr(engine, "FEW_BITS", len(LONG_LADDER.right) - 1)
    assert (has_bits(swap, swap), has_bits(swap)) == (False, True)
    assert has_bits(swap, swap, identity=LOPSIDED_LADDER) == (relation == "=")  # to find the pair that is missed
    assert audit_either(LONG_LADDER, swap, swap).verdict == PASSED[relation]
    assert audit_either(LONG_LADDER, far_collision, swap).witness.check == "inverse"
    assert audit(LOPSIDED_LADDER, LOPSIDED_LADDER.forward, LOPSIDED_LADDER.backward).witness.check == "onto"


def test_an_inverse_that_only_remembers_hides_no_collision(audit_either, tiny_shards):
    given = []

    def forward(pair):
        given.append(pair)
        return far_collision(pair, LONG_LADDER)

    assert audit_either(LONG_LADDER, forward, lambda image: given[-1]).witness.other == LONG_LADDER.left[4]


def test_a_collision_that_does_not_come_again(audit_either, tiny_shards):
    calls = count()

    def fickle(pair):
        is_second_time = next(calls) >= len(LONG_LADDER.left)
        return far_collision(
            LONG_LADDER.left[3] if is_second_time and pair == LONG_LADDER.left[4] else pair, LONG_LADDER
        )

    witness = audit_either(LONG_LADDER, fickle).witness
    assert (witness.check, witness.other, "no function" in witness.message) == ("one-to-one", None, True)
