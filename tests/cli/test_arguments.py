"""Command lines that people try first."""

import pytest

from bijection.claims.theorems import THEOREMS
from bijection.cli.arguments import parse


@pytest.mark.parametrize(
    ("line", "same"), [("help", "--help"), ("help help", "--help"), ("help audit", "audit --help")]
)
def test_help(run, line, same):
    assert (run(line).status, run(line).out) == (0, run(same).out)


def test_a_theorem_may_be_given_by_its_number():
    for theorem in THEOREMS.values():
        for word in theorem.name, *theorem.numbers:
            assert parse(["fuzz", "--theorem", word]).theorem == theorem.name


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("audit --marks 0,0 0,3 3,3 3,0 grid:4x4", "no SUBJECT, since --marks takes all the words after it"),
        ("draw -o a.svg --marks 0,0 0,3 3,3 3,0 grid:4x4", "Give it first: bijection draw SUBJECT --marks"),
        ("count --remove 0,0 grid:3x3", "since --remove takes"),
        ("recur --marks 0,0 0,3 3,3 3,0 grid:4x4", "no MEMBER, since --marks"),
        ("explore -o a.html --marks 0,0 0,3 3,3 3,0 grid:4x4", "since --marks takes"),
        ("audit --json", "arguments are required: SUBJECT"),
    ],
)
def test_a_subject_that_a_flag_has_taken(run, line, words):
    result = run(line)
    assert (result.status, words in result.err) == (2, True)


@pytest.mark.parametrize(
    "text",
    [
        "det(A) det(A-abcd) = det(A-ab) det(A-cd)",
        "Pf(A) Pf(A-abcd) = Pf(A-ab) Pf(A-cd)",
        "M(G) = M(G-ab) + M(G-cd)",
        "M(G) M(H) = M(G-ab) M(H-cd)",
        "M(G_1) M(G_2) = M(G_3) M(G_4)",
        "M(A_{n+1}) M(A_{n-1}) = 2 M(A_n)^2",
    ],
)
def test_a_claim_of_another_shape_is_sent_to_audit_map(run, text):
    result = run("prove", text)
    assert (result.status, "audit_map: see docs/guide/any-bijection.md" in result.err) == (2, True)
    assert text.startswith("M") or "two factors" not in result.err
