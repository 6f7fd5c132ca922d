"""The table that `bijection paper` prints, and the verdicts of its rows."""

import pytest

from bijection import families
from bijection.paper import table
from bijection.paper.rows import Audited, Compared, Corresponding, Instance
from tests.support import crossing


@pytest.mark.slow
def test_the_paper(run):
    result = run("paper --json")
    verdicts = {row["claim"]: row["verdict"] for row in result.lines}
    assert result.status == 0
    assert all(row["as_described"] for row in result.lines)
    for number in [
        "2.1",
        "2.2",
        "2.3",
        "2.4",
        "2.5",
        "3.1",
        "3.2",
        "4.1",
        "4.2",
        "5.1",
        "5.2",
        "5.3",
        "5.4",
        "5.5",
        "6.1",
        "6.2",
        "7.1",
        "7.2",
    ]:
        assert any(f"{kind} {number}" in verdicts for kind in ("Theorem", "Corollary", "Proposition"))
    assert {verdict for claim, verdict in verdicts.items() if "Misprint" in claim} == {"refuted", "vacuous"}
    assert "18 ≠ 14" in "".join(row["detail"] for row in result.lines)


def test_rows_are_computed_only_when_they_are_reached(monkeypatch):
    computed = []
    for kind in Audited, Compared, Corresponding:
        monkeypatch.setattr(kind, "row", lambda check: computed.append(check.claim))
    next(table.claims())
    assert computed == ["Theorem 2.1"]


def audited(identity, theorem, left, right):
    return Audited("a claim", theorem, lambda: Instance(identity, left, right), {"an instance": ()})


def test_each_way_to_fail(run, monkeypatch):
    diamond = families.aztec(2)
    assert audited(diamond, "alternating", [8], [4, 4]).row().as_described
    refuted = [
        audited(crossing(), "alternating", [1], [1, 1]),
        audited(diamond, "adjacent", [8], [4, 4]),
        audited(diamond, "alternating", [8], [2, 6]),
        Compared("numbers", "", [1, 2], lambda n: (n, n, n * n)),
        Corresponding("not onto", "", [()], lambda: ([1], {1, 2}), lambda x: x, lambda x: x),
        Corresponding("no inverse", "", [()], lambda: ([1, 2], {1, 2}), lambda x: x, lambda x: 1),
    ]
    vacuous = [
        audited(families.pythagorean(2), "even", [0], [0, 0]),
        audited(families.pythagorean(1), "surplus-two", [1], [1, 0]),
        Compared("no cases", "", [], lambda n: (n, n)),
        Compared("nothing to compare with", "", [1], lambda n: (n,)),
        Compared("0 = 0", "", [1, 0], lambda n: (n, n)),
        Corresponding("empty sets", "", [()], lambda: ([], set()), lambda x: x, lambda x: x),
    ]
    assert {check.row().verdict for check in refuted} == {"refuted"}
    assert {check.row().verdict for check in vacuous} == {"vacuous"}
    monkeypatch.setattr(table, "checks", lambda: refuted + vacuous)
    result = run("paper")
    assert (result.status, "12 rows are not as described" in result.out) == (1, True)
