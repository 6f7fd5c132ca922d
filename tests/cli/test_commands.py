import os
import signal
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import pytest

from bijection.cli.arguments import FAMILIES
from bijection.cli.console import ProgressLine
from tests.support import KUO, ROOT, without_progress

COMMAND = [sys.executable, "-m", "bijection"]
CROSSING = "grid:4x4 --marks 0,0 0,1 2,2 1,2"


def spawn(*words, **environment):
    return subprocess.run([*COMMAND, *words], capture_output=True, env=os.environ | environment, cwd=ROOT)


def test_the_json_of_an_audit(run):
    result = run("audit grid:4x4 --marks 0,0 0,3 3,3 3,0 --json")
    factors = [term.pop("factors") for term in result.json["left"] + result.json["right"]]
    assert [[factor["matchings"] for factor in both] for both in factors] == [[36, 8], [12, 12], [12, 12]]
    assert [term.pop("paper_name") for term in result.json["left"] + result.json["right"]] == [None] * 3
    wanted = {
        "format": 1,
        "verdict": "bijective",
        "theorem": "alternating",
        "marks": ["0,0", "0,3", "3,3", "3,0"],
        "left": [{"term": "M(G) M(G-abcd)", "pairs": 288, "weight": "288"}],
        "right": [
            {"term": "M(G-ab) M(G-cd)", "pairs": 144, "weight": "144"},
            {"term": "M(G-ad) M(G-bc)", "pairs": 144, "weight": "144"},
        ],
        "superpositions": 242,
        "cycles": {"0": 200, "1": 40, "2": 2},
        "witness": None,
    }
    assert (result.status, result.err, {key: result.json[key] for key in wanted}) == (0, "", wanted)


def test_picked_marks_are_told(run):
    result = run("audit grid:3x3")
    assert (result.status, "the marks are" in result.err, "bijective:" in result.out) == (0, True, True)


def test_anyway(run):
    result = run(f"audit {CROSSING} --anyway")
    assert (result.status, "join opposite marks" in result.out) == (1, True)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"audit {CROSSING}", "no common face"),
        (f"trace {CROSSING}", "no common face"),
        ("audit grid:4x4 --marks 0,0 3,3 0,3 3,0", "not in this order"),
        ("audit grid:4x4 --marks 0,0 0,3 3,3 3,0 --remove 0,0", "also removed"),
        ("audit grid:4x4 --remove 7,7", "no vertex 7,7"),
        ("audit grid:4x4 --max-pairs 100", "288 pairs"),
        ("audit grid:4x4 --all-marks --max-pairs -1", "from 0 up"),
        ("audit grid:4x4 --all-marks --marks 0,0", "Leave out"),
        ("audit grid:4x4 --all-marks --certificate c", "for one audit"),
        ("audit grid:4x4 --weights q", "only a hexagon"),
        ("audit grid:4x4 --map maps.py", "FILE.py:NAME"),
        ("audit grid:4x4 --map maps.py:f", "no file maps.py"),
        ("audit grid:4x4 --frobnicate", "unrecognized"),
        ("audit grid:100000x100000", "100,000 vertices"),
        ("audit grid:4", "write grid:RxC"),
        ("audit aztec:0", "from 1 up"),
        ("audit azteca:3", "The families are"),
        ("audit missing.edges", "cannot read missing.edges"),
        ("trace grid:4x4 --pair 288", "from 0 to 287"),
        ("trace grid:4x4 --pair -1", "from 0 to 287"),
        ("trace pythagorean:2", "no pairs"),
        ("draw grid:4x4 --map maps.py:f -o f.svg", "--show witness"),
        ("check missing.jsonl", "unreadable"),
        ("", "usage"),
    ],
)
def test_refusals(run, line, words):
    result = run(line)
    assert (result.status, result.out) == (2, "")
    assert words in result.err


def test_labels_may_start_with_a_minus_and_cannot_drive_the_terminal(run):
    Path("g").write_text("-a -1_1\n-1_1 \x1b[2J\n\x1b[2J -2\n-2 -a\n")
    result = run("audit g --marks -a -1_1 \x1b[2J -2 --engine reference")
    assert (result.status, "\x1b" in result.out, "c = \\x1b[2J" in result.out) == (0, False, True)


def test_weights_from_a_file(run):
    Path("w").write_text("1,1 1,2 x\n")
    assert run("audit aztec:2 --weights w --json").json["left"][0]["weight"] == "2*x + 6"


def test_remove_keeps_a_familys_marks(run):
    assert run("audit fibonacci:6,2,5 --remove 0,0 1,0 --json").json["marks"] == ["1,1", "0,1", "0,4", "1,4"]


def test_the_users_identity_map_and_certificate(run):
    Path("maps.py").write_text(
        "def good(pair, kuo):\n    print('hi')\n    return kuo.forward(pair)\ndef bad(p): 1 / 0\n"
    )
    Path("broken.py").write_text("\nimport no_such_module\n")
    good = run("audit grid:2x4 --json --map maps.py:good --certificate c --identity", KUO)
    assert (good.status, good.json["theorem"], "hi" in good.err) == (0, None, True)
    assert (run("check c").status, run("check c --json").json["verdict"]) == (0, "bijective")
    bad = run("audit grid:2x4 --map maps.py:good --inverse maps.py:bad --certificate c")
    assert (bad.status, 'maps.py", line 4' in bad.out, run("check c").status) == (1, True, 1)
    assert "It has: good, bad" in run("audit grid:2x4 --map maps.py:f").err
    assert "line 2: ModuleNotFoundError" in run("audit grid:2x4 --map broken.py:f").err
    for line in "audit maps.py --certificate maps.py", "fuzz --map maps.py:bad -o maps.py":
        assert "also an input" in run(line).err


def test_trace(run):
    story = run("trace grid:4x4").out
    assert all(words in story for words in ["a───·", "═══", "Trace the path from a", "returns the pair of step 1"])
    assert all(f"{end}′" in run("trace aztec:3").out for end in "TUVW")
    assert "Its weight is q" in run("trace hexagon:2,2,2 --weights q").out
    failing = run(f"trace {CROSSING} --anyway")
    assert (failing.status, "opposite marks" in failing.out) == (1, True)
    choices = ["--pair 0", "--pair 287", "--seed 1", "--seed 2", "--seed 2"]
    assert len({str(run(f"trace grid:4x4 --json {choice}").json["pair"]) for choice in choices}) == 4


def test_info(run):
    nx.write_edgelist(nx.petersen_graph(), "g")
    facts = run("info g --json").json
    assert [facts[key] for key in ("read_as", "vertices", "edges", "matchings", "planar")] == [
        "edgelist",
        10,
        15,
        6,
        False,
    ]
    assert "matchings   36\ncolours     8 and 8\nfaces       10" in run("info grid:4x4").out
    assert run("info grid:70x70 --json").json["matchings"] is None


def test_help_lists_the_families_and_imports_no_mathematics():
    done = spawn("--help", PYTHONPROFILEIMPORTTIME="1")
    assert all(f"{name}:".encode() in done.stdout for name in FAMILIES)
    assert b"argparse" in done.stderr
    assert b"networkx" not in done.stderr


@pytest.mark.slow
def test_output_does_not_depend_on_the_hash_seed(tmp_path):
    (file := tmp_path / "g").write_text("".join(f"v{u} v{v}\n" for u, v in nx.frucht_graph().edges))
    for words in ["trace", file], ["audit", file, "--all-marks", "--json"]:
        one, other = (spawn(*words, PYTHONHASHSEED=seed).stdout for seed in "12")
        assert one == other != b""


def test_a_terminal_with_only_ascii():
    assert b"a---+" in spawn("trace", "grid:4x4", PYTHONIOENCODING="ascii").stdout


@pytest.mark.slow
def test_progress_and_an_interrupt():
    """The audit has two thousand million pairs, so it is still under way whenever the signal comes."""
    command = [*COMMAND, "audit", "aztec:6", "--engine", "reference", "--max-pairs", str(2**31)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, cwd=ROOT) as job:
        try:
            assert job.stderr.readline().startswith(b"auditing")
            job.send_signal(signal.SIGINT)
            _, errors = job.communicate(timeout=100)
        finally:
            job.kill()
    assert (without_progress(errors.decode()), job.returncode) == (["interrupted"], 130)


def test_progress_tells_the_time_left(monkeypatch):
    seconds = 0
    monkeypatch.setattr("bijection.cli.console.time", SimpleNamespace(monotonic=lambda: seconds))
    progress = ProgressLine("auditing")
    progress(10, 1000)
    progress(500, 1000)
    assert progress.status() == "auditing: 0 s, 500 of 1,000 pairs (50%), 0 s left"
    seconds = 49  # for 490 pairs
    assert progress.status() == "auditing: 49 s, 500 of 1,000 pairs (50%), 50 s left"
