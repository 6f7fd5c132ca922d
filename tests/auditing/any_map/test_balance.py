"""`audit_map` without a map: is there any bijection that keeps the statistics?"""

from itertools import combinations, permutations

from hypothesis import given
from hypothesis import strategies as st

from bijection import audit, audit_map, condense, superimpose
from bijection.families import grid
from tests.support import SAME_COUNTS, crossing


def inversions(word):
    return sum(x > y for x, y in combinations(word, 2))


def major_index(word):
    return sum(i for i in range(1, len(word)) if word[i - 1] > word[i])


def test_macmahons_two_statistics_are_equally_distributed():
    report = audit_map(permutations(range(5)), permutations(range(5)), keeps={"q": (inversions, major_index)})
    assert (report.verdict, dict(report.checks)) == ("bijective", {"balanced": "passed", "no-exception": "passed"})
    assert report.summary.startswith("there is a bijection that keeps q;")


@given(st.text("abc", max_size=4), st.text("abc", max_size=4), st.booleans())
def test_the_verdict_is_that_of_trying_every_map(left, right, onto):
    exists = tuple(left) in permutations(right, len(left)) and (not onto or len(left) == len(right))
    assert (
        bool(audit_map(enumerate(left), enumerate(right), keeps={"letter": lambda both: both[1]}, onto=onto)) == exists
    )


def test_several_statistics_must_be_kept_at_once():
    source, target = [(0, 0), (1, 1)], [(0, 1), (1, 0)]
    x, y = {"x": lambda point: point[0]}, {"y": lambda point: point[1]}
    assert audit_map(source, target, keeps=x)
    assert audit_map(source, target, keeps=y)
    assert "1 object with x 0 and y 0, but the target has 0" in audit_map(source, target, keeps=x | y).witness.message


def test_the_witness_is_the_rarest_value_that_is_unbalanced_with_its_objects():
    source = ["a1", "a2", "a3", "b1", "c1"]
    target = ["A1", "A2", "B1", "C1", "C2"]
    keeps = {"letter": lambda word: word[0].lower()}
    witness = audit_map(source, target, keeps=keeps).witness
    assert (witness.check, witness.object, witness.image, witness.other) == ("balanced", "C1", None, "c1")
    assert witness.message.splitlines() == [
        "The source has 1 object with letter 'c', but the target has 2.",
        "in the source: 'c1'",
        "in the target: 'C1'",
        "in the target: 'C2'",
    ]
    witness = audit_map(source, target, keeps=keeps, onto=False).witness
    assert (witness.object, witness.other) == ("a1", "A1")


def test_without_statistics_the_sizes_decide():
    assert audit_map(range(3), "abc")
    report = audit_map(range(9), "abc")
    assert report.witness.message.startswith("The source has 9 objects, but the target has 3.")
    assert "and 5 more in the source" in report.witness.message
    assert report.summary.startswith("there is no bijection;")


def test_a_statistic_that_raises_says_nothing_of_bijections():
    report = audit_map([1], [0], keeps={"inverse": lambda n: 1 / n})
    assert (report.witness.check, report.witness.object, report.checks["balanced"]) == ("no-exception", 0, "unfinished")
    assert report.summary.startswith("a statistic fails")


def test_kuos_argument_is_one_case():
    for identity in condense(grid(4, 4)), condense(grid(4, 4), identity=SAME_COUNTS), crossing():
        report = audit_map(identity.left, identity.right, keeps={"H": superimpose})
        assert report.verdict == audit(identity).verdict
        assert report or identity.partner(report.witness.object) is None
