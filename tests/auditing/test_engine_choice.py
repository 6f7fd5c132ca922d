"""Which engine an audit gets, and which audits are too large."""

import subprocess
import sys

import pytest

from bijection import TooLargeError, audit, condense
from bijection.auditing.fast import engine
from bijection.families import aztec, grid
from examples.wrong_map import swap
from tests.auditing.cases import LONG_LADDER


def test_a_large_audit_chooses_it():
    report = audit(aztec(5))
    assert (report.engine, report.cycles) == ("fast", {0: 714496, 1: 479296, 2: 95136, 3: 5296, 4: 72})


@pytest.mark.slow
def test_a_small_audit_imports_nothing_heavy():
    code = "from bijection.cli import main; import sys; main(['audit', 'grid:4x4']); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "networkx" in modules
    assert not {"numba", "numpy", "hypothesis", "distributed"} & set(modules)


def test_the_choice_of_the_engine_allows_for_compiling(monkeypatch):
    monkeypatch.setattr("bijection.auditing.engine_choice.FAST_FROM", 128)
    monkeypatch.setattr("bijection.auditing.engine_choice.PAIRS_WHILE_COMPILING", 100)
    monkeypatch.setattr(engine, "is_compiled", lambda: False)
    assert [audit(aztec(3), jobs=jobs).engine for jobs in (1, 2)] == ["fast", "reference"]
    monkeypatch.undo()
    assert engine.is_compiled()


def test_the_limits_of_the_reference_engine(monkeypatch):
    with pytest.raises(TooLargeError, match="limit is 1,000,000,000"):
        audit(aztec(6), swap)
    with pytest.raises(TooLargeError, match="limit is 10,000,000\\."):
        audit(condense(grid(6, 7)), certificate="never written")
    monkeypatch.setattr("bijection.auditing.engine_choice.MAX_PAIRS", 12)
    with pytest.raises(TooLargeError, match="more than 12 matchings"):
        audit(LONG_LADDER, swap)
    assert audit(LONG_LADDER, swap, max_pairs=100)
