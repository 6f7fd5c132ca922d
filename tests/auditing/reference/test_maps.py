"""Running a map on each fibre. Kuo's must land and keep H, and another need not keep H."""

import pytest

from bijection import condense
from bijection.auditing.reference import maps
from bijection.families import grid
from tests.auditing.cases import PASSED, failed, ladder, square
from tests.support import SAME_COUNTS


@pytest.mark.parametrize("broken", [lambda pair, *fibre: None, lambda pair, *fibre: pair])
def test_the_built_in_map_must_land(audit_either, monkeypatch, broken):
    monkeypatch.setattr(maps, "image", broken)
    assert failed(condense(grid(2, 4)), audit_either).check == "lands"


def test_the_built_in_map_must_keep_h(audit_either, monkeypatch):
    kuo = condense(grid(2, 4))
    there = dict(zip(kuo.left, kuo.right, strict=True))
    both_ways = there | {image: pair for pair, image in there.items()}
    monkeypatch.setattr(maps, "image", lambda pair, *fibre: both_ways[pair])
    assert failed(kuo, audit_either).check == "keeps-h"


def test_kuos_map_is_refuted_at_the_first_pair_whose_h_it_changes(audit_either, monkeypatch):
    identity = square()
    exchanged = dict(zip(identity.left, map(identity.forward, identity.left[::-1]), strict=True))
    exchanged |= {image: pair for pair, image in exchanged.items()}
    monkeypatch.setattr(maps, "image", lambda pair, *colourings: exchanged[pair])
    witness = audit_either(identity).witness
    assert (witness.check, witness.pair) == ("keeps-h", identity.left[0])


def test_a_bijection_need_not_keep_h(audit_either, relation):
    same = condense(grid(4, 4), identity=SAME_COUNTS)
    report = audit_either(same, dict(zip(same.left, same.right, strict=True)).get)
    assert (report.verdict, report.keeps_h) == (PASSED[relation], False)
    assert "does not keep H" in report.summary


def test_a_change_of_h_is_remembered_when_later_pairs_keep_theirs(audit_either):
    identity = ladder()
    images = list(map(identity.forward, identity.left))
    images[0], images[1] = images[1], images[0]
    assert audit_either(identity, dict(zip(identity.left, images, strict=True)).get).keeps_h is False
