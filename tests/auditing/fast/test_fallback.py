"""Audits with a Numba that is missing, broken or changed. Each runs in a new process, as do its workers."""

import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import distributed
import networkx as nx
import pytest

from bijection import audit
from bijection.auditing.engine_choice import notify_once
from bijection.errors import Notice
from bijection.families import aztec
from tests.support import ROOT, SAMPLES
from tests.workers.test_cluster import LOOPBACK

pytestmark = pytest.mark.slow

MISSING = "sys.modules['numba'] = None"
NO_COMPILING = "import numba.core.base; del numba.core.base.BaseContext.make_array"
UNUSABLE = {
    "missing": MISSING,
    "failing at import": "import numpy; numpy.__version__ = '99.0.0'",
    "without llvmlite": "sys.modules['llvmlite'] = None",
    "without a public name": "import numba.extending; del numba.extending.register_model",
    "failing to compile": NO_COMPILING,
    "switched off": "import os; os.environ['NUMBA_DISABLE_JIT'] = '1'",
}
WITHOUT_A_PRIVATE_NAME = {
    # Numba first loads those of its own modules that need the class, as they would have been changed with it.
    "a class": "import numba; numba.njit(lambda: 0)(); del numba.core.caching.FunctionCache",
    "an option": "from numba.core import cpu; del cpu._options_mixin._nrt",
    "a method": "from numba.core import caching; del caching.CompileResultCacheImpl.check_cachable, caching.CacheImpl.check_cachable",
}


@pytest.fixture
def command(tmp_path):
    def command(change, line):
        """The change is made as Python starts, and so in the workers too."""
        (tmp_path / "sitecustomize.py").write_text(f"import sys\n{change}\n")
        path = os.pathsep.join([str(tmp_path), str(ROOT)])
        environment = os.environ | {"PYTHONPATH": path, "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        arguments = [sys.executable, "-B", "-m", "bijection", *line.split(), "--json"]
        done = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert "Traceback" not in done.stderr
        lines = [json.loads(line) for line in done.stdout.splitlines()]
        results = [(line["verdict"], line["engine"]) for line in lines if "engine" in line]
        return SimpleNamespace(status=done.returncode, err=done.stderr, results=results)

    return command


@pytest.mark.parametrize("fault", UNUSABLE)
def test_the_reference_engine_takes_over(command, fault):
    result = command(UNUSABLE[fault], "audit aztec:2 --engine fast")
    assert (result.status, result.results) == (0, [("bijective", "reference")])
    assert result.err.count("note: the fast engine cannot run: Numba fails with") == 1


@pytest.mark.parametrize("name", WITHOUT_A_PRIVATE_NAME)
def test_the_public_means_come_first(command, name):
    result = command(WITHOUT_A_PRIVATE_NAME[name], "audit aztec:3 --engine fast")
    assert (result.status, result.results) == (0, [("bijective", "fast")]), result.err
    assert result.err.count("note: the fast engine falls back on Numba's public means") == 1


def test_a_sound_numba_gives_no_note(run):
    notify_once.cache_clear()
    assert "Numba" not in run("audit aztec:3 --engine fast").err


def test_the_choice_by_size_and_the_limits(command):
    result = command(f"{MISSING}; import bijection.limits; bijection.limits.FAST_FROM = 100", "audit aztec:3")
    assert (result.results, "cannot run" in result.err) == ([("bijective", "reference")], True)
    result = command(MISSING, "audit aztec:6")
    assert (result.status, "cannot run" in result.err, "limit is 1,000,000,000" in result.err) == (2, True, True)


def test_a_sweep_says_it_once_in_each_process(command, tmp_path):
    (tmp_path / "graphs").write_bytes(nx.to_graph6_bytes(nx.cycle_graph(6)) * 12)
    at_once = "from bijection.cli.sweeps import sweep; sweep.SECONDS_BEFORE_WORKERS = -1"
    no_fork = "from bijection.workers import pool; pool._may_fork = lambda: False"
    result = command(f"{MISSING}; {at_once}; {no_fork}", "audit graphs --engine fast --jobs 2")
    assert (result.status, result.results) == (0, [("bijective", "reference")] * 12)
    assert 1 <= result.err.count("the fast engine cannot run") <= 3


@pytest.mark.parametrize("change", [MISSING, NO_COMPILING])
def test_a_checkpoint_that_was_begun_without_numba_goes_on_with_or_without_it(command, change):
    for now in change, change, "":
        assert command(now, "audit aztec:3 --checkpoint state").results == [("bijective", "reference")]


def test_a_checkpoint_of_the_fast_engine_is_kept_for_it(command, tmp_path):
    shutil.copy(SAMPLES / "checkpoint-1.json", tmp_path / "state")
    result = command(MISSING, "audit aztec:3 --checkpoint state")
    assert (result.status, "Only that engine can go on from 'state'" in result.err) == (2, True)
    assert (tmp_path / "state").read_bytes() == (SAMPLES / "checkpoint-1.json").read_bytes()


def test_a_worker_of_a_cluster_lacks_numba(tmp_path):
    notify_once.cache_clear()
    with distributed.LocalCluster(n_workers=1, **LOOPBACK) as cluster, distributed.Client(cluster) as client:
        client.run(exec, f"import sys; {MISSING}", {})
        with pytest.warns(Notice, match="cannot run: on a worker, Numba fails with ModuleNotFoundError"):
            report = audit(aztec(3), client=client, checkpoint=tmp_path / "state")
    assert (report.verdict, report.engine) == ("bijective", "reference")
