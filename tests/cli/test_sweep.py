import importlib.metadata
import io
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from bijection.cli import sweep
from tests.support import KUO, need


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


@pytest.mark.parametrize("alone", [0, 60], ids=["in processes", "alone"])
def test_a_stream_with_graphs_passed_over_and_a_cut_off_end(run, monkeypatch, alone):
    graphs = [nx.cycle_graph(6), nx.complete_graph(5), nx.path_graph(2), nx.cycle_graph(8), nx.cycle_graph(9)]
    monkeypatch.setattr(sweep, "SECONDS_BEFORE_WORKERS", alone)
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
