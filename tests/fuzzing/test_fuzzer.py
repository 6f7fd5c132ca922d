import json
import shlex
from pathlib import Path

import pytest

from bijection.fuzzing import fuzzer
from tests.fuzzing import bugs, planted
from tests.support import KUO


@pytest.mark.parametrize(
    ("bug", "most"),
    [
        (["--map", f"{planted.__file__}:never_swaps"], 10),
        pytest.param(["--map", f"{planted.__file__}:same_colouring"], 10, marks=pytest.mark.slow),
        pytest.param(["--map", f"{planted.__file__}:wrong_for_two_cycles"], 14, marks=pytest.mark.slow),
        pytest.param(["--map", f"{planted.__file__}:wrong_at_a_cut_vertex"], 12, marks=pytest.mark.slow),
        (["--identity", "M(G) M(G-abcd) = M(G-ab) M(G-cd)", "--theorem", "alternating"], 10),
    ],
)
def test_planted_bugs_are_found_shrunk_and_shown_again(run, bug, most):
    found = run("fuzz --json", *bug)
    assert (found.status, found.json["verdict"]) == (1, "refuted")
    assert len(json.loads(Path(found.json["file"]).read_text())["nodes"]) <= most
    again = run("audit --json", *shlex.split(found.json["command"])[2:])
    assert (again.status, again.json["witness"]) == (1, found.json["witness"])


def test_the_command_says_once_that_it_is_shrinking(run):
    assert run("fuzz --map", f"{planted.__file__}:never_swaps").err.count("Shrinking it") == 1
    assert "Shrinking" not in run("fuzz --examples 3").err


@pytest.mark.slow
def test_a_clean_run_reports_its_coverage_and_leaves_nothing(run, tmp_path):
    found = run("fuzz --json --examples 60 --seed 5")
    assert (found.status, found.json["verdict"], found.json["examples"], found.json["witness"]) == (
        0,
        "sampled",
        60,
        None,
    )
    assert len(found.json["theorems"]) == 6
    assert found.json == run("fuzz --json --examples 60 --seed 5").json != run("fuzz --json --examples 60").json
    assert list(tmp_path.iterdir()) == []


def test_a_true_claim_passes_and_large_examples_are_sampled(run, monkeypatch):
    monkeypatch.setattr(fuzzer, "MOST_PAIRS", 0)
    found = run("fuzz --theorem alternating --examples 10 --identity", KUO)
    assert (found.status, "10 too large to check in full" in found.out) == (0, True)


def test_a_run_that_tests_nothing_says_so(run):
    found = run("fuzz --theorem odd --examples 5 --identity", KUO)
    assert "nothing was tested" in found.err
    assert (found.status, "\nvacuous: " in found.out) == (0, True)
    assert run("fuzz --json --theorem odd --examples 5 --identity", KUO).json["verdict"] == "vacuous"


@pytest.mark.slow
def test_a_failure_with_labels_and_weights_is_shown_again(run):
    found = run("fuzz --json --labels --weighted --max-vertices 6 --map", f"{bugs.__file__}:writes_edges_sorted")
    again = run("audit --json", *shlex.split(found.json["command"])[2:])
    assert (again.status, again.json["witness"]) == (1, found.json["witness"])


@pytest.mark.slow
@pytest.mark.parametrize("name", bugs.BUGS)
def test_a_planted_bug_is_found(name):
    assert any(bugs.smallest_failure(bugs.BUGS[name], seed, shrink=False) is not None for seed in range(2))


@pytest.mark.parametrize("flags", ["--theorem 2.2", "--examples 0", "--max-vertices 3", "--identity M("])
def test_refusals(run, flags):
    assert run(f"fuzz {flags}").status == 2
