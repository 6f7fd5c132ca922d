"""A long count knows how much of its work is left."""

import subprocess
import sys
from collections import defaultdict
from contextlib import contextmanager
from itertools import accumulate
from statistics import correlation, mean
from types import SimpleNamespace

import networkx as nx
import pytest

from bijection.cli.console import RecentPaceLine
from bijection.dimers import counting, trial
from bijection.dimers.pivots import foreseen_steps
from bijection.dimers.subgraph import subgraph_of
from bijection.dimers.weighted_sums import weighted_sum
from bijection.families import grid, hexagon
from bijection.progress import ShowsStages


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


class Stages(ShowsStages):
    """Keeps the shares of the work that are told, for each stage."""

    def __init__(self):
        self.doing = "summing"
        self.told = defaultdict(list)

    def __call__(self, done, total):
        self.told[self.doing].append(done / total)

    @contextmanager
    def stage(self, doing):
        self.doing = doing
        yield
        self.doing = "summing"


def shares_told(graph):
    stages = Stages()
    subgraph = subgraph_of(graph, [])
    assert weighted_sum(subgraph, stages) == weighted_sum(subgraph)
    return stages.told


def wide_grid(weight):
    graph = grid(14, 14)
    nx.set_edge_attributes(graph, weight, "weight")
    return graph


def test_the_trial_foresees_the_degrees_of_the_polynomials(monkeypatch):
    eliminate, work = counting.eliminate, []

    def measured(matrix, u, v):
        entries = [*matrix[u].values(), *matrix[v].values()]
        degree = mean(span(entry.numerator) + span(entry.denominator) for entry in entries)
        work.append(len(matrix[u]) * len(matrix[v]) * (trial.FEW_BITS + degree) ** 3)
        return eliminate(matrix, u, v)

    def span(polynomial):
        return int(max(polynomial.monoms())[0] - min(polynomial.monoms())[0])

    monkeypatch.setattr(counting, "eliminate", measured)
    stages = Stages()
    weighted_sum(subgraph_of(hexagon(10, 10, 10, "q").graph, []), stages)
    true_shares = [done / sum(work) for done in accumulate(work[:-1], initial=0)]
    assert stages.told["summing"] == pytest.approx(true_shares, abs=0.02)


@pytest.mark.parametrize("graph", [hexagon(8, 8, 8, "q").graph, hexagon(2, 2, 2, "q").graph, nx.complete_graph(6)])
def test_each_method_tells_its_progress(graph):
    stages = shares_told(graph)
    assert "summing" in stages
    for told in stages.values():
        assert told == sorted(set(told))
        assert told[0] == 0 < told[-1] < 1


def test_a_high_power_does_not_hold_up_the_trial():
    assert set(shares_told(wide_grid("q^1000000000000"))) == {"estimating the work", "summing"}


def test_the_trial_loses_no_edge_whose_weight_vanishes():
    def shares_with_rows_of(weight):
        graph = wide_grid(1)
        nx.set_edge_attributes(graph, {(u, v): weight for u, v in graph.edges if u[0] == v[0]}, "weight")
        return shares_told(graph)["summing"]

    assert shares_with_rows_of("q - 2") == pytest.approx(shares_with_rows_of("q - 5"), abs=0.05)


def test_high_powers_stay_different_in_the_trial():
    def shares_from(lowest):
        graph = wide_grid(f"q^{lowest}")
        nx.set_edge_attributes(graph, {(u, v): f"q^{lowest + u[0]}" for u, v in graph.edges if u[0] == v[0]}, "weight")
        return shares_told(graph)["summing"]

    assert shares_from(1000) == pytest.approx(shares_from(0), abs=0.02)


def test_nothing_is_told_after_a_trial_that_ends_early():
    graph = wide_grid(1)
    graph.add_weighted_edges_from([("a", "b", "q"), ("b", "c", -2), ("c", "d", 1), ("d", "a", 1)])  # its sum is q - 2
    assert "summing" not in shares_told(graph)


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
