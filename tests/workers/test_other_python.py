"""A Dask cluster on loopback with another version of Python, which our bytecode could crash.

OTHER_PYTHON names that Python, which must have this version of `distributed`. `.ci/run` makes one if it can.
"""

import json
import os
import subprocess
from contextlib import contextmanager

import distributed
import pytest

from bijection import InputError, audit
from bijection.families import aztec
from bijection.workers import cluster
from tests.workers.test_cluster import DEADLINE, LOOPBACK

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:Mismatched versions")]

OTHER_PYTHON = os.environ.get("OTHER_PYTHON")
with_other_python = pytest.mark.skipif(not OTHER_PYTHON, reason="OTHER_PYTHON names no second version of Python")


@contextmanager
def dask_on_other_python(*arguments):
    command = [OTHER_PYTHON, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
    with subprocess.Popen([*command, "--dashboard-address", "127.0.0.1:0"]) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture
def client():
    with (
        distributed.LocalCluster(n_workers=0, processes=False, protocol="tcp", **LOOPBACK) as local,
        distributed.Client(local) as client,
    ):
        yield client


@with_other_python
def test_a_scheduler_is_refused_and_lives_on(run, tmp_path):
    file = tmp_path / "scheduler.json"
    with (
        dask_on_other_python("scheduler", "--port", "0", "--scheduler-file", file) as scheduler,
        distributed.Client(scheduler_file=str(file), timeout=DEADLINE) as client,
    ):
        result = run("audit aztec:2 --scheduler", json.loads(file.read_text())["address"])
        assert (result.status, "the scheduler runs Python 3." in result.err) == (2, True)
        assert (client.nthreads(), scheduler.poll()) == ({}, None)


@with_other_python
def test_a_worker_is_refused_and_lives_on(client, monkeypatch):
    with dask_on_other_python("worker", client.scheduler.address, "--no-nanny") as worker:
        client.wait_for_workers(1, timeout=DEADLINE)
        with pytest.raises(InputError, match=r"the worker at tcp.* runs Python 3\."):
            audit(aztec(2), client=client, engine="reference")

        checks = iter([lambda client: None, cluster._check_versions])  # as if it had joined after the first
        monkeypatch.setattr(cluster, "_check_versions", lambda client: next(checks)(client))
        with pytest.raises(InputError, match=r"the worker at tcp.* runs Python 3\."):
            audit(aztec(2), client=client, engine="reference")
        assert (len(client.nthreads()), worker.poll()) == (1, None)


def test_no_code_is_sent_before_the_versions_are_known(client, monkeypatch):
    """This needs no second Python: the client takes itself for another."""
    monkeypatch.setattr(cluster, "_PYTHON", "3.1")
    for way_to_send in "run", "run_on_scheduler", "submit":
        monkeypatch.setattr(client, way_to_send, lambda *arguments, **options: pytest.fail("code was sent"))
    with pytest.raises(InputError, match=r"the scheduler runs Python 3\.\d\d, and this program runs Python 3\.1\."):
        audit(aztec(2), client=client, engine="reference")
