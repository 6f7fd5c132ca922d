import importlib.metadata
import io
import itertools
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import networkx as nx
import psutil
import pytest

from bijection.auditing.all_marks import Vacuity
from bijection.cli.console import ProgressLine
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.host import Host
from tests.support import KUO, ROOT, SAMPLES, need


def pipe(monkeypatch, data):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))


def summary(text):
    rows = (line.split(maxsplit=1) for line in text.splitlines() if line[:12].strip().replace(",", "").isdigit())
    return {what: int(count.replace(",", "")) for count, what in rows}


def test_all_marks_of_one_graph(run):
    result = run("audit grid:2x4 --all-marks --json")
    assert len({frozenset(line["marks"]) for line in result.lines}) == len(result.lines) == 70
    assert (result.status, summary(result.err)["choices of marks"]) == (0, 70)


def test_a_refutation_in_a_sweep(run):
    result = run("audit grid:2x3 --all-marks --identity", KUO)
    assert (result.status, "Witness" in result.out) == (1, True)


@pytest.mark.slow
def test_every_connected_bipartite_plane_graph_up_to_8_vertices(run, monkeypatch):
    installed = [d for d in importlib.metadata.distributions() if "plantri" in d.name]
    programs = [file.locate() for d in installed for file in d.files if file.name == "plantri"]
    plantri = need(programs, "pip install passagemath-plantri")[0]
    found = {}
    for order in range(4, 9):
        pipe(
            monkeypatch,
            subprocess.run([plantri, "-bp", "-c1", "-m1", str(order)], capture_output=True, check=True).stdout,
        )
        result = run("audit - --all-marks --jobs 1")
        found[order] = counts = summary(result.out)
        assert (result.status, counts["refuted"], counts["passed over"]) == (0, 0, 0)
        assert counts["bijective"] + counts["vacuous"] == counts["choices of marks"] > counts["vacuous"]
    assert [found[order]["graphs"] for order in (4, 6, 8)] == [3, 19, 346]


@pytest.mark.parametrize("where", [pytest.param("in processes", marks=pytest.mark.slow), "alone"])
def test_a_stream_with_graphs_passed_over_and_a_cut_off_end(run, monkeypatch, request, where):
    graphs = [nx.cycle_graph(6), nx.complete_graph(5), nx.path_graph(2), nx.cycle_graph(8), nx.cycle_graph(9)]
    if where == "in processes":
        request.getfixturevalue("sweep_in_workers")
    pipe(monkeypatch, b"".join(map(nx.to_graph6_bytes, graphs))[:-3])
    result = run("audit - --json --jobs 2")
    assert (result.status, [line["graph"] for line in result.lines]) == (2, [1, 4])
    assert summary(result.err)["passed over"] == 2
    assert "graph 2: passed over: the graph is not planar" in result.err
    assert "graph 5: the line is cut off" in result.err.splitlines()[-1]


def test_a_cut_off_second_graph_comes_after_the_first_result(run):
    Path("g").write_bytes(b"Cl\nGr`")
    result = run("audit g --json")
    assert (result.status, result.json["verdict"]) == (2, "bijective")


def test_a_sweep_that_audits_nothing_does_not_hold(run):
    Path("g").write_bytes(b"A_\nA_\n")
    assert run("audit g").status == 2


@pytest.mark.parametrize("flags", ["", "--map own.py:image", "--identity M(G-ab)M(G-cd)<=M(G)M(G-abcd)"])
def test_vacuous_choices_give_what_their_audits_would(run, monkeypatch, flags):
    graphs = [
        nx.path_graph(6),
        nx.star_graph(4),
        nx.wheel_graph(5),
        nx.disjoint_union(nx.cycle_graph(3), nx.path_graph(3)),
    ]
    Path("g").write_bytes(b"".join(map(nx.to_graph6_bytes, graphs)))
    Path("own.py").write_text("def image(pair, identity):\n    return identity.forward(pair)\n")
    line = f"audit g --all-marks --jobs 1 {flags}"
    quick = run(line).out, run(f"{line} --json").out
    monkeypatch.setattr(Vacuity, "is_vacuous", lambda self, marks: False)
    assert (run(line).out, run(f"{line} --json").out) == quick
    assert 0 < summary(quick[0])["vacuous"] < summary(quick[0])["choices of marks"]


def test_a_search_that_misses_a_matching_makes_no_choice_vacuous(monkeypatch):
    monkeypatch.setattr("bijection.dimers.subgraph.perfect_matching", lambda adjacency: None)
    assert not Vacuity(Subgraphs(Host(nx.cycle_graph(6))), None).is_vacuous([0, 1, 2, 3])


CYCLES = b"".join(nx.to_graph6_bytes(graph) for graph in [nx.complete_graph(5), *map(nx.cycle_graph, (4, 5, 6))])


def interrupt_after(patch, calls):
    counter = itertools.count(1)

    def progress(self, done):
        if next(counter) == calls:
            raise KeyboardInterrupt

    patch.setattr(ProgressLine, "__call__", progress)


@pytest.mark.parametrize("subject", ["g", "grid:2x3"])
def test_an_interrupted_sweep_goes_on(run, monkeypatch, subject):
    Path("g").write_bytes(CYCLES)
    line = f"audit {subject} --all-marks --json --jobs 1"
    whole, lines = run(line), []
    for calls in 2, 1:
        with monkeypatch.context() as patch:
            interrupt_after(patch, calls)
            part = run(f"{line} --checkpoint c")
        assert part.status == 130
        lines += part.lines
    for _ in range(2):
        rest = run(f"{line} --checkpoint c")
        lines += rest.lines
        assert (rest.status, lines, summary(rest.err)) == (0, whole.lines, summary(whole.err))


def test_workers_give_what_one_process_gives(run, request):
    Path("g").write_bytes(CYCLES)
    Path("own.py").write_text("def image(pair, identity):\n    return identity.forward(pair)\n")
    line = "audit g --all-marks --json --jobs 2 --map own.py:image --checkpoint"
    alone = run(line, "one")
    request.getfixturevalue("sweep_in_workers")
    in_workers = run(line, "other")
    assert (in_workers.status, in_workers.lines, in_workers.err) == (0, alone.lines, alone.err)


def test_a_resumed_sweep_remembers_a_refutation(run):
    Path("g").write_bytes(CYCLES)
    first, again = (run("audit g --all-marks --checkpoint c --identity", KUO) for _ in range(2))
    assert (first.status, again.status, summary(again.out)) == (1, 1, summary(first.out))
    assert "Witness" in again.err


def test_a_checkpoint_refuses_another_sweep(run):
    Path("g").write_bytes(CYCLES)
    Path("other").write_bytes(CYCLES.replace(b"Cl", b"Ch"))
    Path("shorter").write_bytes(CYCLES[: CYCLES.rindex(b">>graph6")])
    Path("own.py").write_text("def image(pair, identity):\n    return identity.forward(pair)\n")
    assert run("audit g --map own.py:image --checkpoint c").status == 0
    stored = Path("c").read_text()

    def refusal(line):
        result = run(f"audit {line} --checkpoint c")
        assert (result.status, Path("c").read_text(), summary(result.out)) == (2, stored, {})
        return result.err

    assert "other graphs" in refusal("other --map own.py:image")
    assert "other graphs" in refusal("shorter --map own.py:image")
    assert "another sweep" in refusal("g --map own.py:image --all-marks")
    assert "another sweep" in refusal("grid:2x2 --map own.py:image")
    assert "another map" in refusal("g")
    Path("own.py").write_text("def image(pair, identity):\n    return pair\n")
    assert "another map" in refusal("g --map own.py:image")


def test_a_stored_checkpoint_of_a_sweep_goes_on(run):
    Path("g").write_bytes(CYCLES)
    resumed = run("audit g --all-marks --json --checkpoint", shutil.copy(SAMPLES / "checkpoint-2-sweep.json", "."))
    whole = run("audit g --all-marks --json")
    assert (resumed.lines, summary(resumed.err)) == (whole.lines[6:], summary(whole.err))


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="POSIX signals")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_no_worker_outlives_a_sweep(tmp_path, name):
    (tmp_path / "g").write_bytes(nx.to_graph6_bytes(nx.cycle_graph(10)) * 5000)
    command = [sys.executable, "-m", "bijection", "audit", tmp_path / "g", "--all-marks", "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, cwd=ROOT) as job:
        while job.poll() is None and len(psutil.Process(job.pid).children()) < 2:
            time.sleep(0.05)
        assert job.poll() is None, "the sweep ended before it had workers"
        job.send_signal(getattr(signal, name))
        try:
            output, errors = job.communicate(timeout=60)  # which ends only when no child holds the pipes
        finally:
            job.kill()
    if name == "SIGTERM":
        assert (job.returncode, errors.splitlines()[-1], summary(output)["refuted"]) == (143, "terminated", 0)
    assert "Traceback" not in errors
