"""A long count knows how much of its work is left."""

import subprocess
import sys
from statistics import correlation
from types import SimpleNamespace

import networkx as nx
import pytest

from bijection.cli.console import RecentPaceLine
from bijection.dimers import counting
from bijection.dimers.pivots import foreseen_steps
from bijection.dimers.subgraph import subgraph_of
from bijection.dimers.weighted_sums import weighted_sum
from bijection.families import grid, hexagon


def test_the_operations_and_the_length_of_the_pivots_are_foreseen(monkeypatch):
    eliminate, operations, digits = counting.eliminate, [], []

    def measured(matrix, u, v):
        operations.append(1 + (len(matrix[u]) - 1) * (len(matrix[v]) - 1))
        digits.append(matrix[u][v].height_bits())
        return eliminate(matrix, u, v)

    monkeypatch.setattr(counting, "eliminate", measured)
    graph = subgraph_of(grid(20, 20), [])
    steps = list(foreseen_steps(counting.kasteleyn_matrix(graph.rotation)))
    assert graph.count > 0
    assert sum(step.operations for step in steps) == pytest.approx(sum(operations), rel=0.1)  # an entry may cancel
    assert correlation([step.depth for step in steps], digits) > 0.9


def test_with_polynomials_the_last_steps_have_more_of_the_work():
    def share_of_the_last_ten(graph):
        told = []
        weighted_sum(subgraph_of(graph, []), lambda done, total: told.append(done / total))
        return 1 - told[-10]

    assert share_of_the_last_ten(hexagon(8, 8, 8, "q").graph) > 2 * share_of_the_last_ten(hexagon(8, 8, 8, 2).graph)


@pytest.mark.parametrize("graph", [hexagon(8, 8, 8, "q").graph, hexagon(2, 2, 2, "q").graph, nx.complete_graph(6)])
def test_each_method_tells_its_progress(graph):
    told = []
    weighted_sum(subgraph_of(graph, []), lambda done, total: told.append(done / total))
    assert told == sorted(set(told))
    assert told[0] == 0 < told[-1] < 1


def test_the_time_left_follows_the_latest_pace(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr("bijection.cli.console.time", SimpleNamespace(monotonic=lambda: clock.now))
    progress = RecentPaceLine("counting")
    for clock.now, done in (0, 0), (10, 900), (20, 910):
        progress(done, 1000)
    assert progress.status() == "counting: 20 s, about 91% done, 1 min 30 s left at this pace"


@pytest.mark.slow
def test_the_command_shows_it():
    command = [sys.executable, "-m", "bijection", "count", "grid:150x150"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        line = next((line for line in process.stderr if "left" in line), "")
        process.kill()
    assert "% done" in line
