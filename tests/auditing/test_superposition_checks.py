"""The checks of one H: its degrees, and the two steps of the proof that can fail."""

import attrs
import pytest

from bijection import audit, condense, superimpose
from bijection.auditing.reference import fibres
from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.families import grid
from tests.auditing.cases import beside_squares, either_engine, failed, having, square, square_with_diagonals
from tests.support import KUO, SAME_COUNTS, crossing, weighted

# Degrees.


@pytest.mark.parametrize(
    ("single", "words"), [({(0, 1)}, "2 has degree 0 instead of 1"), ({(0, 1), (1, 2)}, "1 has degree 2 instead of 1")]
)
def test_a_wrong_degree_is_told_with_its_vertex(single, words):
    pair = square().left[0]
    with pytest.raises(fibres.Failure, match=words):
        fibres.check_degrees(attrs.evolve(superimpose(pair), single=frozenset(single)), pair)


def test_a_vertex_that_no_factor_has_must_not_be_in_h():
    pair = square("M(G-abcd) M(G-cd) = M(G-cd) M(G-abcd)").left[0]
    with pytest.raises(fibres.Failure, match="2 has degree 1 instead of 0"):
        fibres.check_degrees(superimpose(square().left[0]), pair)


# Balance.


@either_engine
@pytest.mark.parametrize(("on_the_left", "relation", "on_the_right"), [(3, "=", 1), (1, "=", 3), (3, "<=", 1)])
def test_an_unbalanced_h_is_shown_by_a_pair_without_a_partner(sample, on_the_left, relation, on_the_right):
    identity = square(f"{on_the_left} M(G) M(G-abcd) {relation} {on_the_right} M(G) M(G-abcd)")
    witness = audit(identity, sample=sample).witness
    assert (witness.check, witness.pair.term.copy, identity.partner(witness.pair)) == ("balanced", 2, None)
    assert f"{on_the_left} on the left and {on_the_right} on the right" in witness.message


def test_each_cycle_doubles_the_pairs_of_an_unbalanced_h():
    identity = beside_squares(3, "3 M(G) M(G-abcd) = 2 M(G) M(G-abcd)")
    h = next(h for h in map(superimpose, identity.left) if len(h.cycles) == 3)
    (fault,) = SuperpositionCheck(identity).faults(h)
    assert "24 on the left and 16 on the right" in fault.message


def test_false_claims_stay_refuted_with_weights():
    same = condense(weighted(grid(4, 4), lambda i: "q"), identity=SAME_COUNTS)
    assert [audit(same).checks[check] for check in ("balanced", "total-weight")] == ["failed", "passed"]
    assert audit(crossing(), sample=50).witness.check == "no-crossing"


# Crossing paths.


def test_crossing_paths():
    witness = failed(crossing())
    assert (witness.check, witness.superposition.path_from((0, 0))[-1]) == ("no-crossing", (2, 2))
    assert "unfinished" in audit(crossing()).checks.values()


@either_engine
def test_crossing_paths_are_named_and_unbalance_their_h(sample):
    identity = attrs.evolve(square_with_diagonals(KUO), theorem="alternating")
    report = audit(identity, sample=sample)
    assert having("failed", report) == ["no-crossing", "balanced"]
    assert report.witness.check == "no-crossing"
    assert "a to c, and b to d" in report.witness.message
    assert "1 on the left and 0 on the right" in report.witness.message


def test_crossing_paths_are_a_fault_just_under_a_theorem():
    identity = square_with_diagonals("M(G) M(G-abcd) = M(G-abcd) M(G)")
    assert audit(identity).verdict == "bijective"
    report = audit(attrs.evolve(identity, theorem="alternating"))
    assert (having("failed", report), report.witness.pair in identity.left) == (["no-crossing"], True)
