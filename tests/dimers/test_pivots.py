"""A long count knows how much of its work is left."""

import subprocess
import sys
from types import SimpleNamespace

import networkx as nx
import pytest

from bijection.cli.console import SlowingProgressLine
from bijection.dimers import counting
from bijection.dimers.subgraph import subgraph_of
from bijection.dimers.weighted_sums import weighted_sum
from bijection.families import grid, hexagon


def test_the_operations_are_foreseen(monkeypatch):
    eliminate, made, told = counting.eliminate, [0], []

    def counted(matrix, u, v):
        made.append(made[-1] + 1 + (len(matrix[u]) - 1) * (len(matrix[v]) - 1))
        return eliminate(matrix, u, v)

    monkeypatch.setattr(counting, "eliminate", counted)
    graph = subgraph_of(grid(8, 8), [])
    assert counting.count(graph.adjacency, graph.rotation, lambda *numbers: told.append(numbers)) == 12988816
    assert [done for done, _ in told] == pytest.approx(made[:-1], rel=0.05)  # an entry may cancel
    assert told[0][1] == pytest.approx(made[-1], rel=0.05)


@pytest.mark.parametrize("graph", [hexagon(8, 8, 8, "q").graph, hexagon(2, 2, 2, "q").graph, nx.complete_graph(6)])
def test_each_method_tells_its_progress(graph):
    told = []
    weighted_sum(subgraph_of(graph, []), lambda done, total: told.append(done / total))
    assert told == sorted(set(told))
    assert told[0] == 0 < told[-1] < 1


def test_the_time_left_follows_the_latest_pace(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr("bijection.cli.console.time", SimpleNamespace(monotonic=lambda: clock.now))
    progress = SlowingProgressLine("counting")
    for clock.now, done in (0, 0), (10, 900), (20, 910):
        progress(done, 1000)
    assert progress.status() == "counting: 20 s, 910 of 1,000 operations (91%), 1 min 30 s left at this pace"


@pytest.mark.slow
def test_the_command_shows_it():
    command = [sys.executable, "-m", "bijection", "count", "grid:150x150"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        line = next((line for line in process.stderr if "left" in line), "")
        process.kill()
    assert "operations (" in line
