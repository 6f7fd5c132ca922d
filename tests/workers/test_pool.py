"""Running tasks in other processes of this machine."""

import functools
import multiprocessing
import os
import runpy
import subprocess
import sys
import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest

from bijection import audit, condense
from bijection.errors import Notice
from bijection.families import grid, hexagon
from bijection.workers import pool
from examples.wrong_map import swap
from tests.auditing.cases import far_collision
from tests.support import weighted


@pytest.fixture(
    params=[pytest.param(False, id="new processes", marks=pytest.mark.slow), pytest.param(True, id="forks")]
)
def processes(request, monkeypatch):
    if request.param and not hasattr(os, "fork"):
        pytest.skip("there is no fork")
    monkeypatch.setattr(pool, "_may_fork", lambda: request.param)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_closures_run_in_other_processes(processes, tmp_path):
    identity, here = condense(weighted(grid(4, 4), lambda i: f"q^{i}"), grid(4, 4).graph["corners"]), os.getpid()

    @functools.cache
    def elsewhere(pair):
        return far_collision(pair, identity) if os.getpid() != here else None

    report = audit(identity, lambda pair: elsewhere(pair), jobs=2)
    wanted = audit(identity, far_collision)
    assert (report.to_json(), report.witness) == (wanted.to_json(), wanted.witness)
    assert report.witness.pair.term is identity.left.terms[0]
    assert audit(identity, elsewhere).witness.check == "lands"


@pytest.mark.slow
def test_a_cached_function_is_sent_though_its_module_is_not_loaded(another_thread, tmp_path):
    file = tmp_path / "maps.py"
    file.write_text("import functools, os\n@functools.cache\ndef where(task):\n    return os.getpid()\n")
    where = runpy.run_path(str(file))["where"]
    assert os.getpid() not in pool.Workers(jobs=2).map(where, range(3))


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.slow
def test_a_certificate_is_the_same_from_several_processes(processes, tmp_path, monkeypatch):
    monkeypatch.setattr("bijection.auditing.audit.PROCESSES_FROM", 0)
    for jobs in 1, 2:
        audit(hexagon(3, 3, 2, "q"), certificate=tmp_path / f"{jobs}.gz", jobs=jobs)
    assert (tmp_path / "1.gz").read_bytes() == (tmp_path / "2.gz").read_bytes()


@pytest.fixture
def another_thread():
    stop = threading.Event()
    thread = threading.Thread(target=stop.wait)
    thread.start()
    yield
    stop.set()
    thread.join()


def test_a_map_that_cannot_be_sent_runs_here(another_thread):
    """Beside another thread there is no fork, which would have the map without sending it."""
    lock = threading.Lock()
    with pytest.warns(Notice, match="cannot be sent.*one core"):
        assert audit(condense(grid(4, 4)), lambda pair, identity: lock and swap(pair, identity), jobs=2)


def test_a_worker_of_another_pool_starts_no_processes(monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    assert list(pool.Workers(jobs=2).map(lambda task: os.getpid(), [1])) == [os.getpid()]


def test_no_fork_beside_another_thread(another_thread):
    assert not pool._may_fork()


def test_more_tasks_go_out_when_workers_come_while_a_result_is_awaited(monkeypatch):
    monkeypatch.setattr(pool, "SECONDS_BETWEEN_COUNTS", 0.001)
    futures, start = [], time.monotonic()

    def submit(task):
        futures.append(Future())
        if len(futures) == 3 * pool.TASKS_PER_WORKER:
            futures[0].set_result("first")
        return futures[-1]

    def count_workers():
        assert time.monotonic() < start + 300  # this only stops a test that hangs
        return 3 if futures else 1

    assert next(pool.in_order(submit, range(100), count_workers)) == "first"
    assert len(futures) == 3 * pool.TASKS_PER_WORKER


INTERRUPTED_WHILE_STARTING = """
import multiprocessing.process, signal
from bijection.workers.pool import Workers

def start(process, usual=multiprocessing.process.BaseProcess.start):
    usual(process)
    signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
multiprocessing.process.BaseProcess.start = start
try:
    list(Workers(jobs=2).map(abs, range(9)))
except KeyboardInterrupt:
    print("interrupted")
"""


@pytest.mark.slow
def test_an_interrupt_while_the_processes_start_leaves_none_to_wait_for():
    done = subprocess.run(
        [sys.executable, "-c", INTERRUPTED_WHILE_STARTING], capture_output=True, text=True, timeout=60
    )
    assert (done.returncode, done.stdout) == (0, "interrupted\n")


KILLED_AS_ON_WINDOWS = """
import os, time
from bijection.workers.pool import Workers

parent = os.getpid()
os.getppid = lambda: parent  # which the forks inherit

def work(task):
    os.write(1, b"%d\\n" % os.getpid())
    time.sleep(600)

list(Workers(jobs=2).map(work, range(2)))
"""


@pytest.mark.slow
@pytest.mark.parametrize("is_awaited", [True, False], ids=["gone", "a zombie"])
def test_workers_end_with_a_killed_parent_whose_id_they_keep(is_awaited):
    with subprocess.Popen([sys.executable, "-c", KILLED_AS_ON_WINDOWS], stdout=subprocess.PIPE) as parent:
        workers = [psutil.Process(int(parent.stdout.readline())) for _ in range(2)]
        parent.kill()
        if is_awaited:
            parent.wait()
        with ThreadPoolExecutor() as threads:
            try:
                # The pipe ends when no worker is left to write to it. The time only stops a test that hangs.
                assert threads.submit(parent.stdout.read).result(timeout=60) == b""
            finally:
                for worker in workers:
                    with suppress(psutil.NoSuchProcess):
                        worker.kill()


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_worker_keeps_a_large_cache(processes):
    cache = []

    def work(task):
        from loky import process_executor

        process_executor._MEMORY_LEAK_CHECK_DELAY = 0  # loky looks after each task, and not once a second
        if len(cache) < 2:  # it first measures after the first task
            cache.append(b"x" * 320_000_000 if cache else b"")
        return os.getpid()

    assert len(set(pool.Workers(jobs=2).map(work, range(20)))) <= 2
