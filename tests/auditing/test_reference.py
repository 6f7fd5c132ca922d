"""Each check of the readable engine catches something broken."""

import attrs
import pytest

from bijection import InputError, TooLargeError, audit, condense, superimpose
from bijection.auditing.reference import fibres, maps
from bijection.condensation import repartition
from bijection.dimers.subgraph import Subgraph
from bijection.families import grid, pythagorean
from tests.support import KUO, SAME_COUNTS, crossing


def failed(identity):
    report = audit(identity)
    assert (report.verdict, bool(report)) == ("refuted", False)
    assert report.checks[report.witness.check] == "failed"
    assert report.witness.message in str(report)
    assert report.to_json()["witness"]["check"] == report.witness.check
    return report.witness


def test_a_passing_report():
    report = audit(condense(grid(4, 4)))
    assert (report.verdict, report.witness, report.keeps_h, report.engine) == ("bijective", None, True, "reference")
    assert (report.superpositions, report.cycles) == (242, {0: 200, 1: 40, 2: 2})
    assert set(report.checks.values()) == {"passed"}


@pytest.mark.parametrize(
    ("check", "spoil"),
    [
        ("matchings", lambda listed: [listed[0] - {min(listed[0])}, *listed[1:]]),
        ("matchings", lambda listed: [listed[0] | listed[1], *listed[1:]]),
        ("distinct", lambda listed: [*listed[:-1], listed[0]]),
        ("counted", lambda listed: listed[:-1]),
        ("counted", lambda listed: []),
    ],
)
def test_broken_listings(monkeypatch, check, spoil):
    honest = Subgraph.matchings
    monkeypatch.setattr(Subgraph, "matchings", lambda self: iter(spoil(list(honest(self)))))
    assert failed(condense(grid(4, 4))).check == check


def test_a_graph_wrongly_thought_to_have_no_matching(monkeypatch):
    kuo = condense(grid(4, 4), identity=KUO)
    fresh = condense(grid(4, 4), kuo.marks)
    monkeypatch.setattr("bijection.dimers.subgraph.perfect_matching", lambda adjacency: None)
    assert failed(fresh).check == "counted"


def test_a_broken_superposition(monkeypatch):
    monkeypatch.setattr(fibres, "superimpose", lambda pair: superimpose(attrs.evolve(pair, second=frozenset())))
    assert failed(condense(grid(4, 4))).check == "degrees"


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
def test_broken_repartitions(monkeypatch, which, words, spoil):
    kuo = condense(grid(4, 4))
    side = getattr(kuo, which)

    def spoilt(h, colouring):
        pairs = list(repartition.repartition(h, colouring))
        return spoil(pairs, list(colouring.term)) if colouring.term in side.terms and h.cycles else pairs

    monkeypatch.setattr(fibres, "repartition", spoilt)
    witness = failed(kuo)
    assert (witness.check, bool(witness.superposition.cycles)) == ("repartitions", True)
    assert words in witness.message or (words == "missing" and "twice" in witness.message)


def test_broken_colouring_of_paths(monkeypatch):
    monkeypatch.setattr(repartition, "colour_at_start", lambda *path_and_factors: "first")
    assert failed(condense(grid(4, 4))).check == "repartitions"


def test_the_built_in_map_must_keep_h(monkeypatch):
    kuo = condense(grid(2, 4))
    there = dict(zip(kuo.left, kuo.right, strict=True))
    both_ways = there | {image: pair for pair, image in there.items()}
    monkeypatch.setattr(maps, "image", lambda pair, *fibre: both_ways[pair])
    assert failed(kuo).check == "keeps-h"


@pytest.mark.parametrize("broken", [lambda pair, *fibre: None, lambda pair, *fibre: pair])
def test_the_built_in_map_must_land(monkeypatch, broken):
    monkeypatch.setattr(maps, "image", broken)
    assert failed(condense(grid(2, 4))).check == "lands"


def test_crossing_paths():
    witness = failed(crossing())
    assert (witness.check, witness.superposition.path_from((0, 0))[-1]) == ("no-crossing", (2, 2))
    assert "unfinished" in audit(crossing()).checks.values()


def test_three_results_in_words():
    corners = grid(4, 5).graph["corners"]
    assert "a bijection that keeps H" in audit(condense(grid(4, 4), identity=KUO)).summary
    assert "counts differ: 1,235" in audit(condense(grid(4, 5), corners, identity=KUO)).summary
    same = condense(grid(4, 4), identity=SAME_COUNTS)
    assert "counts agree, at 288 pairs a side, but no bijection keeps H" in audit(same).summary
    assert failed(same).check == "balanced"


def test_an_empty_audit_says_why():
    report = audit(pythagorean(4))
    assert (report.verdict, report.cycles) == ("vacuous", {})
    assert "of one colour" in report.summary


def test_an_empty_term_lists_nothing_of_its_other_factor():
    assert audit(condense(grid(30, 30), [(0, 0), (0, 2)], identity="M(G) M(G-ab) = M(G-a) M(G-b)")).verdict == "vacuous"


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
