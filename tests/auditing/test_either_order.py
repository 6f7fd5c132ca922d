"""A right map is not refuted over the order of its two matchings, and a refutation says what to do."""

import shlex

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, Pair, assert_bijection, audit, checker, condense
from bijection.claims.theorems import THEOREMS
from bijection.families import aztec, grid
from bijection.strategies import identities, weights
from examples.wrong_map import swap, swap_and_tidy
from tests.support import ROOT, weighted

ADJACENT = condense(grid(2, 5))
MAPS = ROOT / "examples" / "wrong_map.py"


@pytest.mark.parametrize("theorem", THEOREMS)
@given(st.data())
def test_swapping_is_its_own_inverse_in_all_six_theorems(theorem, data):
    identity = data.draw(identities(theorem, max_vertices=10, weights=weights()))
    assert_bijection(identity, swap, swap, either_order=True)
    assert_bijection(identity, swap, swap, either_order=True, sample=3)


@pytest.mark.parametrize("sample", [None, 200])
def test_without_it_the_witness_names_the_flag(sample):
    witness = audit(ADJACENT, swap, sample=sample).witness
    assert witness.check == "lands"
    assert "With its two matchings exchanged, it is a pair of M(G" in witness.message
    assert "--either-order (in Python, either_order=True)" in witness.message


def test_a_pair_may_have_its_matchings_exchanged_too():
    def exchanged(pair):
        image = ADJACENT.forward(pair)
        return Pair(image.term, image.second, image.first)

    assert (bool(audit(ADJACENT, exchanged)), bool(audit(ADJACENT, exchanged, either_order=True))) == (False, True)


def test_it_excuses_no_other_fault():
    assert audit(ADJACENT, swap_and_tidy, either_order=True).witness.check == "one-to-one"
    for either_order in False, True:
        witness = audit(ADJACENT, lambda pair: (pair.first, pair.second), either_order=either_order).witness
        assert (witness.check, "either" in witness.message) == ("lands", False)


def test_where_both_orders_are_pairs_the_given_one_counts():
    squared = condense(nx.cycle_graph(4), [], identity="M(G)^2 = M(G)^2")
    assert audit(squared, lambda pair: (pair.first, pair.second), either_order=True)
    assert not audit(squared, lambda pair: sorted([pair.first, pair.second], key=sorted), either_order=True)


def test_a_certificate_holds_and_a_checkpoint_knows_the_flag(tmp_path):
    audit(ADJACENT, swap, either_order=True, certificate=tmp_path / "certificate")
    assert checker.check(tmp_path / "certificate").verdict == "bijective"
    for _ in range(2):
        assert audit(ADJACENT, swap, either_order=True, checkpoint=tmp_path / "checkpoint")
    for forward, either_order in (swap, False), (swap_and_tidy, True):
        with pytest.raises(InputError, match="another map"):
            audit(ADJACENT, forward, either_order=either_order, checkpoint=tmp_path / "checkpoint")


@pytest.mark.parametrize("line", ["audit grid:3x5", "audit pentomino:5x5", "audit grid:2x4 --all-marks"])
def test_the_flag(run, line):
    maps = ["--map", f"{MAPS}:swap", "--inverse", f"{MAPS}:swap"]
    assert (run(line, *maps).status, run(line, *maps, "--either-order").status) == (1, 0)


def test_the_flag_in_draw(run):
    line = f"draw grid:2x5 --show witness -o witness.svg --map {MAPS}:swap_and_tidy"
    assert "exchanged" in run(line).err
    assert "the same image" in run(line, "--either-order").err


@pytest.mark.slow
def test_the_flag_in_fuzz_and_in_the_command_that_shows_its_failure_again(run):
    assert run(f"fuzz --examples 30 --either-order --map {MAPS}:swap --inverse {MAPS}:swap").status == 0
    found = run(f"fuzz --json --theorem 2.3 --either-order --map {MAPS}:swap_and_tidy").json
    again = run("", *shlex.split(found["command"])[1:])
    assert (list(found["theorems"]), "the same image" in again.out) == (["adjacent"], True)


# The words of a refutation.


def test_a_refutation_leads_with_its_witness_and_speaks_of_weights_only_if_there_are_any():
    plain = str(audit(ADJACENT, lambda pair: None))
    assert (plain.startswith("Witness."), "weight" in plain) == (True, False)
    heavy = audit(condense(weighted(grid(2, 4), lambda i: i + 2)), lambda pair: None)
    assert ("no bijection of weighted pairs" in heavy.summary, "has the weight of its pair" in str(heavy)) == (
        True,
        True,
    )


def test_one_pair_is_singular():
    identity = condense(nx.path_graph(4), [0, 1, 2, 3])
    assert "there is 1 pair on the left and 1 on the right" in audit(identity, lambda pair: None).summary


def test_a_map_for_marks_is_told_that_there_are_strips():
    assert "has strips in place of marks" in audit(aztec(3), swap).summary
    assert "strips" not in audit(ADJACENT, swap).summary
    assert [(strip.name, len(strip.vertices)) for strip in aztec(3).strips] == [
        (name, 5) for name in ("V′", "W′", "T′", "U′")
    ]
    assert [strip.vertices for strip in ADJACENT.strips] == [{mark} for mark in ADJACENT.marks]
