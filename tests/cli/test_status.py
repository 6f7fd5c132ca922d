"""Exit status 1 means refuted, and nothing else. Work that could not be finished gets one line and status 3."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from bijection import InputError, UnfinishedError, audit, checker
from bijection.families import aztec
from tests.cli.test_commands import COMMAND
from tests.support import ROOT, SAMPLES, without_progress

needs_dev_full = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")


@pytest.mark.slow
@needs_dev_full
@pytest.mark.parametrize(
    "command",
    [
        [*COMMAND, "audit", "grid:2x2"],
        [*COMMAND, "audit", "grid:2x3", "--all-marks"],
        [sys.executable, checker.__file__, SAMPLES / "refutation-1.jsonl"],
    ],
)
def test_a_full_disk_for_the_output(command):
    with open("/dev/full", "w") as full:
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
        lines = [line for line in without_progress(done.stderr) if not line.startswith("note:")]
        assert (done.returncode, len(lines), "No space left" in lines[0]) == (3, 1, True)
        assert subprocess.run(command, stdout=full, stderr=full, cwd=ROOT).returncode == 3


@needs_dev_full
def test_a_message_that_cannot_be_written_loses_no_verdict():
    with open("/dev/full", "w") as full:
        done = subprocess.run([*COMMAND, "audit", "grid:2x2"], stdout=subprocess.PIPE, stderr=full, text=True, cwd=ROOT)
    assert (done.returncode, "bijective" in done.stdout) == (0, True)


def test_a_full_disk_for_a_file(run, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    for line in "audit aztec:2 --certificate c", "draw aztec:2 -o f.svg":
        result = run(line)
        assert (result.status, result.err.count("\n"), os.listdir()) == (3, 1, [])
    for kind in InputError, UnfinishedError:
        with pytest.raises(kind, match="No space"):
            audit(aztec(2), certificate="c")


@pytest.mark.slow
def test_a_killed_child(run, sweep_in_workers):
    Path("g").write_bytes(b"".join(nx.to_graph6_bytes(nx.cycle_graph(n)) for n in (4, 6, 8)))
    Path("maps.py").write_text(
        "import os\ndef die(pair, kuo):\n    return kuo.forward(pair) if len(kuo.graph) == 4 else os._exit(1)\n"
    )
    result = run("audit g --jobs 2 --map maps.py:die")
    assert (result.status, "1 bijective" in result.out) == (3, True)
    assert result.err.splitlines()[-1].startswith("could not finish: a worker process was killed")


@pytest.mark.slow
def test_a_lost_scheduler(tmp_path):
    import distributed

    (tmp_path / "g").write_bytes(nx.to_graph6_bytes(nx.cycle_graph(4)) * 5000)
    options = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 1, "processes": False, "protocol": "tcp"}
    with distributed.LocalCluster(**options) as cluster:
        command = [*COMMAND, "audit", tmp_path / "g", "--json", "--scheduler", cluster.scheduler_address]
        job = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, cwd=ROOT)
        assert "bijective" in job.stdout.readline()
    _, errors = job.communicate(timeout=100)
    assert (job.returncode, "Traceback" in errors) == (3, False), errors
    assert errors.splitlines()[-1].startswith("could not finish: the scheduler was lost")


@pytest.mark.parametrize(
    ("error", "words"),
    [(ZeroDivisionError, "Traceback"), (GeneratorExit, "a bug in bijection"), (MemoryError, "memory")],
)
def test_a_bug_of_ours_and_a_want_of_memory(run, monkeypatch, error, words):
    def broken(*arguments):
        raise error

    monkeypatch.setattr("bijection.auditing.reference.fibres.superimpose", broken)
    result = run("audit grid:2x2")
    assert (result.status, words in result.err) == (3, True)
