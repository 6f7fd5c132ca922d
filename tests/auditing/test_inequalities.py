"""`left <= right` as an injection that keeps the weight, wherever an identity works."""

import copy
import json
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import NoImageError, audit, checker, condense, draw, explore, superimpose
from bijection.families import grid
from bijection.strategies import identities
from tests import naive
from tests.auditing.cases import AT_MOST, square
from tests.support import KUO, SAMPLES, weighted

AT_LEAST = "M(G) M(G-abcd) <= M(G-ab) M(G-cd)"
BY_SYMMETRY = "M(G-ab) M(G-cd) <= M(G-ad) M(G-bc)"
TWICE = "2 M(G-ab) M(G-cd) + M(G-ac) M(G-bd) <= 2 M(G) M(G-abcd) + M(G-ab) M(G-cd)"
CORNERS = grid(4, 4).graph["corners"]


def claim(text, graph=None):
    return condense(graph or grid(4, 4), CORNERS, identity=text)


@given(
    st.sampled_from([AT_MOST, AT_LEAST, BY_SYMMETRY, TWICE]).flatmap(
        lambda text: identities(identity=text, max_vertices=14)
    )
)
def test_both_engines_and_the_checker_against_brute_force(tmp_path_factory, identity):
    left, right = (naive.fibres(identity.graph, side) for side in (identity.left, identity.right))
    holds = all(len(pairs) <= len(right.get(h, ())) for h, pairs in left.items())
    wanted = "refuted" if not holds else "injective" if right else "vacuous"
    file = tmp_path_factory.getbasetemp() / "inequality"
    reference, fast = audit(identity, certificate=file), audit(identity, engine="fast")
    assert reference.verdict == fast.verdict == checker.check(file).verdict == wanted
    assert (reference.summary, reference.left_over) == (fast.summary, fast.left_over)
    assert fast.cycles in (None, reference.cycles)
    assert wanted != "injective" or reference.left_over == len(identity.right) - len(identity.left)


@pytest.mark.parametrize("text", [AT_MOST.replace("<=", sign) for sign in ["≤", r"\le", r"\leq ", r"\leqslant"]])
def test_spellings(text):
    turned = [f"M(G) M(G-abcd) {sign} M(G-ab) M(G-cd)" for sign in [">=", "≥", r"\ge", r"\geq"]]
    assert all(claim(other) == claim(AT_MOST) for other in [text, *turned, "M(G) M(G-abcd) - M(G-ab) M(G-cd) >= 0"])
    assert claim(AT_MOST) != claim(AT_MOST.replace("<=", "="))


def test_the_reports():
    report = audit(claim(AT_MOST))
    assert (report.verdict, report.left_over, report.to_json()["left_over"], report.keeps_h) == (
        "injective",
        144,
        144,
        True,
    )
    assert "onto" not in report.checks
    assert "left side is the larger: 288" in audit(claim(AT_LEAST)).summary
    assert (
        "no larger, with 144 pairs on the left and 144 on the right, but no injection"
        in audit(claim(BY_SYMMETRY)).summary
    )
    assert "weights are negative" in audit(claim(AT_MOST, weighted(grid(4, 4), lambda i: i - 3))).summary
    assert "negative" not in audit(claim(AT_MOST, weighted(grid(4, 4), lambda i: "1 + q"))).summary


@pytest.mark.parametrize("sample", [None, 40])
def test_own_maps(sample):
    identity = claim(AT_MOST, weighted(grid(4, 4), lambda i: i + 1))
    assert audit(identity, identity.forward, identity.backward, sample=sample)
    forgetful = audit(identity, lambda pair: next(identity.right.partitions(superimpose(pair))), sample=sample)
    assert (forgetful.witness.check, "no injection" in forgetful.summary) == ("one-to-one", True)
    assert (
        audit(identity, dict(zip(identity.left, identity.right, strict=False)).get, sample=sample).witness.check
        == "keeps-weight"
    )
    assert audit(identity, identity.forward, lambda pair: identity.left[0], sample=sample).witness.check == "inverse"
    assert audit(claim(AT_LEAST), sample=sample).witness.check == "balanced"


def test_a_sample_compares_the_sizes():
    rare = condense(grid(2, 20), identity="M(G) M(G-abcd) <= M(G-ad) M(G-bc)")
    assert audit(rare, sample=3).witness.check == "sizes"


def test_pairs_that_are_left_over():
    identity = claim(AT_MOST)
    spare = [pair for pair in identity.right if identity.partner(pair) is None]
    assert len(spare) == 144
    with pytest.raises(NoImageError):
        identity.backward(spare[0])
    assert "left over" in draw(identity, pair=spare[0]).svg()
    assert '"inequality":true' in explore(identity)


def test_the_commands(run):
    assert "returns the pair of step 1" in run("trace grid:4x4 --identity", AT_MOST).out
    assert run("trace grid:4x4 --marks 0,0 0,3 3,3 3,0 --identity", AT_LEAST).status == 1
    only_right = run("trace grid:2x3 --marks 0,0 0,2 1,2 1,0 --identity", AT_MOST)
    assert (only_right.status, "leaves over" in only_right.out) == (0, True)
    assert run("draw grid:4x4 --show partitions -o f.svg --identity", AT_MOST).status == 0
    assert run("fuzz --theorem alternating --examples 30 --identity", AT_MOST).status == 0
    assert run("fuzz --theorem alternating --identity", AT_LEAST).status == 1
    assert " injective" in run("audit grid:2x2 --all-marks --identity", AT_MOST).out
    assert run("audit grid:2x4 --checkpoint k --identity", AT_MOST).status == 0
    assert "another identity" in run("audit grid:2x4 --checkpoint k --identity", AT_MOST.replace("<=", "=")).err


def test_the_stored_certificate_of_format_2(tmp_path):
    sample, file = SAMPLES / "injection-2.jsonl", tmp_path / "proof"
    outcome = checker.check(sample)
    assert (outcome.verdict, outcome.status, AT_MOST in outcome.words, "1 into 10" in outcome.words) == (
        "injective",
        0,
        True,
        True,
    )
    audit(condense(weighted(grid(2, 4), lambda i: i + 2), identity=AT_MOST), certificate=file)
    assert file.read_bytes() == sample.read_bytes()
    good = [json.loads(line) for line in sample.read_text().splitlines()]
    for spoil, words in [
        (lambda lines: lines.pop(1), "'complete'"),
        (lambda lines: lines[0].update(relation="="), "'complete'"),
        (lambda lines: lines[0].update(format=1), "'complete'"),
        (lambda lines: lines[0].update(relation=">="), "unreadable"),
        (lambda lines: lines[-1].update(verdict="bijective"), "'verdict'"),
        (lambda lines: lines[-1].update(verdict="refuted"), "'refutation'"),
        (lambda lines: lines[-1].update(verdict="refuted", superposition=lines[1]), "'refutation'"),
    ]:
        spoil(lines := copy.deepcopy(good))
        Path(file).write_text("".join(json.dumps(line) + "\n" for line in lines))
        assert words in checker.check(file).words


def test_an_inequality_with_an_empty_left_side():
    report = audit(condense(nx.path_graph(4), [0, 1, 2, 3], identity="M(G-ac) M(G-bd) <= M(G) M(G-abcd)"))
    assert (report.verdict, report.left_over) == ("injective", 1)


def test_an_inequality_is_not_checked_for_what_only_an_identity_promises():
    weights = [2, 3, 5, 7]
    report = audit(square(AT_MOST, weights))
    assert report.verdict == "injective"
    assert set(audit(square(KUO, weights)).checks) - set(report.checks) == {"onto", "total-weight"}


def test_a_sample_of_an_inequality_leaves_the_spare_right_pairs_alone():
    assert audit(square(AT_MOST), sample=20).verdict == "sampled"


def test_the_checks_of_an_inequality_have_their_own_words():
    for words in "no H has more pairs above it on the left", "backward undoes forward":
        assert (words in str(audit(square(AT_MOST))), words in str(audit(square(KUO)))) == (True, False)
    assert "the left side has no more pairs" in str(audit(square(AT_MOST), sample=1))


def test_its_other_checks_keep_their_usual_words():
    assert "no two pairs have the same image" in str(audit(square(AT_MOST)))
