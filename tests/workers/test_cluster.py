"""A Dask cluster of real processes on loopback. Starting one takes seconds, so one test goes through all that needs it."""

import importlib
import subprocess
import sys
import threading
import warnings
from contextlib import contextmanager
from pathlib import Path

import distributed
import networkx as nx
import psutil
import pytest

from bijection import InputError, audit, condense
from bijection.auditing.fast import plan
from bijection.errors import Notice, UnfinishedError
from bijection.families import aztec, grid
from tests.cli.test_commands import COMMAND

DEADLINE = 300  # seconds; it only stops a test that hangs
LOOPBACK = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
KUO = condense(grid(4, 5), [(0, 0), (0, 3), (3, 3), (3, 0)])


def the_fast_engine_survives_a_killed_worker(cluster, client, run):
    wanted, killed = audit(aztec(5)).to_json(), []

    def kill_one(done, total):
        if not killed and done > total // 4:
            killed.append(cluster.workers[0].pid)
            psutil.Process(killed[0]).kill()

    assert audit(aztec(5), client=client, progress=kill_one).to_json() == wanted
    assert killed
    assert run(f"audit aztec:5 --json --scheduler {cluster.scheduler_address}").json == wanted


def a_sweep_gives_the_same_lines(cluster, run):
    Path("graphs").write_bytes(b"".join(nx.to_graph6_bytes(nx.cycle_graph(n)) for n in range(4, 9)))
    Path("weights").write_text("0 1 5\n")  # which the workers, in their own folder, cannot see
    sweep = "audit graphs --all-marks --json --weights weights"
    assert run(f"{sweep} --scheduler {cluster.scheduler_address}").lines == run(sweep).lines != []


def the_workers_run_the_files_as_they_are_now(cluster, run):
    Path("own.py").write_text(
        "def image(pair, identity):\n    from beside.inner import image\n    return image(pair, identity)\n"
    )
    Path("beside").mkdir()
    for image, status in ("identity.forward(pair)", 0), ("1 / 0", 1):
        Path("beside/inner.py").write_text(f"def image(pair, identity):\n    return {image}\n")
        for subject in "grid:4x4", "graphs":
            line = f"audit {subject} --json --map own.py:image"
            there, here = run(f"{line} --scheduler {cluster.scheduler_address}"), run(line)
            assert (there.status, there.lines) == (status, here.lines)


def no_module_is_kept_from_an_earlier_audit(cluster, run):
    Path("far").mkdir()
    start = f"import sys\nsys.path.append({str(Path('far').absolute())!r})\n"
    Path("by_path.py").write_text(start + "from distant import image\n")
    Path("unseen.py").write_text(start + "image = __import__('unnamed').image\n")
    for image, status in ("identity.forward(pair)", 0), ("pair", 1):
        for module in "distant", "unnamed":
            Path(f"far/{module}.py").write_text(f"def image(pair, identity):\n    return {image}\n")
            sys.modules.pop(module, None)  # as a new command would not have it
        for file in "by_path.py", "unseen.py":
            assert run(f"audit grid:2x2 --map {file}:image --scheduler {cluster.scheduler_address}").status == status


def a_file_that_the_workers_lack_refutes_nothing(cluster, run):
    Path("reads.py").write_text(
        "def image(pair, identity):\n    open('weights').close()\n    return identity.forward(pair)\n"
    )
    for subject in "grid:2x2", "graphs":
        result = run(f"audit {subject} --map reads.py:image --scheduler {cluster.scheduler_address}")
        assert (result.status, "FileNotFoundError" in result.err) == (3, True)


def the_workers_run_a_module_that_they_lack(client, monkeypatch):
    monkeypatch.syspath_prepend(Path.cwd())
    Path("only_here.py").write_text(
        "WRONG = False\ndef image(pair, kuo):\n    return pair if WRONG else kuo.forward(pair)\n"
    )
    module = importlib.import_module("only_here")
    assert audit(KUO, module.image, client=client).verdict == "bijective"
    module.WRONG = True
    assert audit(KUO, module.image, client=client).witness == audit(KUO, module.image).witness is not None
    del sys.modules["only_here"]
    lock = threading.Lock()
    with pytest.raises(InputError, match="cannot be sent"):
        audit(KUO, lambda pair: lock, client=client)


@contextmanager
def changed(run_there, statement):
    """The package as it would be on a machine that lacks it, or has another version."""
    run_there(exec, f"import sys, bijection; sys.kept = bijection, bijection.__version__; {statement}", {})
    yield
    run_there(exec, "import sys; sys.modules['bijection'] = sys.kept[0]; sys.kept[0].__version__ = sys.kept[1]", {})


def the_workers_must_have_this_version(client, monkeypatch):
    client.wait_for_workers(2, timeout=DEADLINE)
    with changed(client.run, "sys.modules['bijection'] = None"), pytest.raises(InputError, match=r"worker.*not have"):
        audit(KUO, client=client)
    with changed(client.run, "bijection.__version__ = '0.0.1'"):
        with pytest.raises(InputError, match=r"worker at tcp.*version 0\.0\.1"):
            audit(KUO, client=client)
        monkeypatch.setattr(
            "bijection.workers.cluster._check_versions", lambda client: None
        )  # as if they had joined later
        with pytest.raises(InputError, match="lacked"):
            audit(KUO, client=client)


@pytest.mark.slow
def test_a_cluster(run, monkeypatch):
    monkeypatch.setattr(plan, "SHARD_PAIRS", 2**16)
    monkeypatch.setattr(plan, "SHARD_SMALLER", 40)
    folder = Path.cwd()
    monkeypatch.chdir(folder.parent)
    with distributed.LocalCluster(n_workers=2, **LOOPBACK) as cluster, distributed.Client(cluster) as client:
        monkeypatch.chdir(folder)
        a_sweep_gives_the_same_lines(cluster, run)
        the_workers_run_the_files_as_they_are_now(cluster, run)
        no_module_is_kept_from_an_earlier_audit(cluster, run)
        a_file_that_the_workers_lack_refutes_nothing(cluster, run)
        the_workers_run_a_module_that_they_lack(client, monkeypatch)
        the_fast_engine_survives_a_killed_worker(cluster, client, run)
        the_workers_must_have_this_version(client, monkeypatch)


@contextmanager
def starting_a_worker_on_notice(cluster):
    """As a user does who reads the warning. Yields the list of the notices so far."""
    notices = []

    def on_warning(message, category, *place):
        if category is Notice:
            notices.append(str(message))
            cluster.scale(1)

    with warnings.catch_warnings(action="always", category=Notice):
        warnings.showwarning = on_warning
        yield notices


@pytest.mark.slow
def test_a_scheduler_without_workers(run, monkeypatch):
    monkeypatch.setattr("bijection.workers.cluster.SECONDS_FOR_A_FIRST_WORKER", 0)
    options = {"n_workers": 0, "processes": False, "protocol": "tcp", **LOOPBACK}
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        result = run(f"audit aztec:2 --engine reference --scheduler {cluster.scheduler_address}")
        assert (result.status, result.err.count("the scheduler has no workers")) == (3, 2)
        with pytest.warns(Notice, match="no workers"), pytest.raises(UnfinishedError, match="none came"):
            audit(KUO, client=client, engine="reference")

        monkeypatch.setattr("bijection.workers.cluster.SECONDS_FOR_A_FIRST_WORKER", DEADLINE)
        with starting_a_worker_on_notice(cluster) as notices:
            assert audit(KUO, client=client, engine="reference")
        assert "no workers" in notices[0]

        monkeypatch.setattr(client, "run_on_scheduler", lambda function: None)
        with pytest.raises(InputError, match="the scheduler does not have kuo-bijection"):
            audit(KUO, client=client, engine="reference")


HOST_OF_A_CLUSTER = f"""
import subprocess, sys
import distributed
import bijection.workers.cluster  # as an audit with a client does
import mine

with distributed.LocalCluster(n_workers=1, processes=False, protocol="tcp", **{LOOPBACK}) as cluster:
    command = [*{COMMAND}, "audit", "grid:2x3", "--engine", "reference", "--scheduler", cluster.scheduler_address]
    for _ in range(2):
        subprocess.run(command, check=True)
print("kept" if sys.modules.get("mine") is mine else "lost")
"""


@pytest.mark.slow
def test_a_program_that_hosts_a_worker_keeps_its_modules(tmp_path):
    (tmp_path / "mine.py").touch()
    (tmp_path / "host.py").write_text(HOST_OF_A_CLUSTER)
    done = subprocess.run([sys.executable, "host.py"], cwd=tmp_path, capture_output=True, text=True, timeout=DEADLINE)
    assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, ["kept"]), done.stderr


def test_a_client_is_no_address(run):
    assert run("audit aztec:2 --scheduler", "").status == 2
    with pytest.raises(InputError, match=r"must be a distributed\.Client"):
        audit(KUO, client="the address of a scheduler", engine="reference")
