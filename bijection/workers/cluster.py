"""Running tasks on a Dask cluster. Dask itself redoes the task of a worker that dies.

Dask gets only bytes, and two small functions that name nothing of this package. So a machine without the package can
say so, where it would otherwise die in unpickling and leave the client waiting.

Those functions travel as bytecode, which can crash another version of Python. So no machine loads them before its
version is known.
"""

import asyncio
import pickle
import sysconfig
import time
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import CancelledError
from importlib import import_module
from typing import Any

import cloudpickle
from distributed import Client, KilledWorker

from bijection.errors import InputError, Notice, NumbaError, UnfinishedError
from bijection.wording import printable
from bijection.workers.packing import pack, unpacked
from bijection.workers.pool import SECONDS_BETWEEN_COUNTS, Result, Results, Task, in_order

SECONDS_FOR_A_FIRST_WORKER = 20

_PYTHON = sysconfig.get_python_version()  # such as "3.11"; the third number does not change the bytecode
# A worker may have joined after the cluster was checked. So each task begins as text, which any Python can run.
_RUN_IF_SAME_PYTHON = """(
    __import__("pickle").loads(function)(version, work, task)
    if __import__("sysconfig").get_python_version() == python
    else None
)"""


def on_cluster(work: Callable[[Task], Result], tasks: Iterable[Task], client: Client) -> Results[Result]:
    if not isinstance(client, Client):
        raise InputError("the client must be a distributed.Client. Make one with Client(address).")
    installed_version, run_if_same_version = _functions_to_send()
    version = installed_version()
    try:
        _check_versions(client)
        # The work is sent once, as a task, so that Dask can redo that too.
        sent = client.submit(bytes, pack(work), pure=False)
        names = {
            "python": _PYTHON,
            "function": cloudpickle.dumps(run_if_same_version),
            "version": version,
            "work": sent,
        }

        def submit(task: Task) -> Any:
            return client.submit(eval, _RUN_IF_SAME_PYTHON, names | {"task": cloudpickle.dumps(task)}, pure=False)

        for answer in in_order(submit, tasks, _WorkerCount(client)):
            if answer is None:
                _check_versions(client)
                raise InputError(
                    f"a worker that has left again lacked Python {_PYTHON} or kuo-bijection {version}."
                    " Install them on all."
                )
            yield pickle.loads(answer)
    except KilledWorker:
        raise UnfinishedError("each worker that took up one task has died. Look at the workers' logs.") from None
    except (Exception, asyncio.CancelledError) as error:
        # What Dask raises for a lost scheduler depends on what it was doing at that moment.
        if isinstance(error, CancelledError | asyncio.CancelledError | OSError) or client.status != "running":
            raise UnfinishedError("the scheduler was lost, or it cancelled the work.") from None
        raise


def run_packed(work: bytes, task: bytes) -> bytes:
    """What a worker does with a task."""
    try:
        return bytes(cloudpickle.dumps(unpacked(work)(pickle.loads(task))))
    except InputError as error:
        raise InputError(f"on a worker: {error}") from None
    except NumbaError as error:
        raise NumbaError(f"on a worker, {error}") from None


def _functions_to_send() -> tuple[Callable[[], str | None], Callable[[str | None, bytes, bytes], bytes | None]]:
    """They are inner functions because these are pickled by value."""
    this_module = __name__

    def installed_version() -> str | None:
        try:
            return str(getattr(import_module("bijection"), "__version__", "an earlier version"))
        except ImportError:
            return None

    def run_if_same_version(version: str | None, work: bytes, task: bytes) -> bytes | None:
        """A worker may have joined after the cluster was checked."""
        if installed_version() != version:
            return None
        return bytes(import_module(this_module).run_packed(work, task))

    return installed_version, run_if_same_version


def _check_versions(client: Client) -> None:
    workers = _check_pythons(client)
    installed_version, _ = _functions_to_send()
    ours = installed_version()
    found = {"the scheduler": client.run_on_scheduler(installed_version)}
    for address, version in client.run(installed_version, workers=workers, on_error="ignore").items():
        found[f"the worker at {address}"] = version
    for who, version in found.items():
        if version != ours:
            has = "does not have kuo-bijection" if version is None else f"has kuo-bijection in {_in_words(version)}"
            raise InputError(printable(f"{who} {has}. Install version {ours} there, and start it again."))


def _check_pythons(client: Client) -> list[str]:
    """Dask's own question sends no code. Returns the addresses of the workers that have answered it."""
    versions = client.get_versions()
    found = {"the scheduler": versions["scheduler"]}
    found |= {f"the worker at {address}": answer for address, answer in versions["workers"].items()}
    for who, answer in found.items():
        python = ".".join(answer["host"]["python"].split(".")[:2])
        if python != _PYTHON:
            cause = f"{who} runs Python {python}, and this program runs Python {_PYTHON}"
            raise InputError(printable(f"{cause}. Use the same version on all machines."))
    return list(versions["workers"])


def _in_words(version: str) -> str:
    return f"version {version}" if version[:1].isdigit() else version


class _WorkerCount:
    """How many threads the cluster has. It asks the scheduler only now and then, and says so if there are none."""

    def __init__(self, client: Client) -> None:
        self.client = client
        self.threads: int | None = None
        self.has_had_workers = False
        self.start = time.monotonic()
        self.asked = self.start

    def __call__(self) -> int:
        now = time.monotonic()
        if self.threads is not None and now < self.asked + SECONDS_BETWEEN_COUNTS:
            return self.threads
        self.asked = now
        threads: int = sum(self.client.nthreads().values())
        if threads == 0 and self.threads != 0:
            warnings.warn("the scheduler has no workers; waiting for one", Notice, stacklevel=2)
        self.threads = threads
        self.has_had_workers |= threads > 0
        if now > self.start + SECONDS_FOR_A_FIRST_WORKER and not self._expects_workers():
            raise UnfinishedError(
                f"the scheduler has no workers, and none came in {SECONDS_FOR_A_FIRST_WORKER} seconds."
                " Start one with `dask worker ADDRESS`."
            )
        return threads

    def _expects_workers(self) -> bool:
        """Workers that were lost may be restarted, and those that a cluster has asked for may wait in a queue."""
        return self.has_had_workers or bool(getattr(self.client.cluster, "plan", None))
