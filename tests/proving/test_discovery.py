"""`discover` against the published dimensions."""

import pytest
import sympy

from bijection import discover, prove
from bijection.claims.notation.reading import parse
from bijection.proving import discovery


@pytest.mark.parametrize(
    ("marks", "bipartite", "general"), [(0, 0, 0), (2, 0, 0), (4, 1, 1), (6, 5, 6), (8, 21, 29), (10, 84, 130)]
)
def test_the_dimensions(marks, bipartite, general):
    for colours in "bw" * (marks // 2), "b" * marks, ("bbw" * 4)[:marks]:
        found = discover(marks, colours)
        assert len(found) == bipartite
        assert all(text.count("M(") == marks + 2 for text in found)
    for odd in False, True:
        found = discover(marks, odd=odd)
        assert len(found) == general
        assert all(text.count("M(") == 2 * marks for text in found)


@pytest.mark.parametrize("options", [{}, {"odd": True}, {"colours": "bbwbwwwb"}])
def test_a_basis_is_true_and_independent(options):
    texts = discover(8, **options)
    assert {prove(text, options.get("colours")).verdict for text in texts} == {"proved"}
    patterns = list(map(parse, texts))
    terms = sorted({term for p in patterns for term in p.left + p.right})
    assert sympy.Matrix([[p.left.count(t) - p.right.count(t) for t in terms] for p in patterns]).rank() == len(texts)


@pytest.mark.parametrize(
    ("spoil", "words"),
    [(lambda relations: relations[:2], "2 independent"), (lambda relations: [{0: 1, 1: -1}], "no identity")],
)
def test_a_wrong_basis_is_caught(monkeypatch, spoil, words):
    honest = discovery._exchanges
    monkeypatch.setattr(discovery, "_exchanges", lambda *arguments: spoil(list(honest(*arguments))))
    with pytest.raises(RuntimeError, match=words):
        discover(6)
