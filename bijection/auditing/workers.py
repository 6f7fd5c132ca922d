"""Running tasks on local cores or on a Dask cluster, with the results in the order of the tasks."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from typing import Any, TypeAlias, TypeVar

from bijection.errors import UnfinishedError

Client: TypeAlias = Any  # a distributed.Client; Dask is optional, and is imported only when one is given

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")

TASKS_PER_WORKER = 4  # under way at a time: enough to keep it busy, without reading all the tasks into memory


def cores() -> int:
    """The cores that this process may use, which can be fewer than the machine has."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(
    function: Callable[[Shared, Task], Result],
    shared: Shared,
    tasks: Iterable[Task],
    pool: Executor | Client,
    jobs: int,
) -> Iterator[Result]:
    """function(shared, task) for each task. Only a few tasks for each worker are under way at a time.

    Results in order make the finished work a prefix, which is all that a checkpoint has to record.
    If making a task raises, the results of the earlier ones still come first.
    """
    if isinstance(pool, Executor):
        try:
            yield from _results(function, shared, tasks, pool, jobs)
        except BrokenExecutor:
            raise UnfinishedError(
                "a worker process was killed, perhaps for want of memory. Try fewer --jobs."
            ) from None
        return
    import asyncio

    from distributed import KilledWorker

    try:
        jobs = max(jobs, sum(pool.nthreads().values()))
        # The shared value is sent once, as a task, so that Dask can redo it if a worker dies.
        sent = pool.submit(_unbox, _Box(shared), pure=False)
        yield from _results(function, sent, tasks, pool, jobs)
    except KilledWorker:
        raise UnfinishedError("each worker that took up one task has died. Look at the workers' logs.") from None
    except (Exception, asyncio.CancelledError) as error:
        # What Dask raises for a lost scheduler depends on what it was doing at that moment.
        if isinstance(error, CancelledError | asyncio.CancelledError | OSError) or pool.status != "running":
            raise UnfinishedError("the scheduler was lost, or it cancelled the work.") from None
        raise


def _results(
    function: Callable[[Shared, Task], Result], shared: Shared, tasks: Iterable[Task], pool: Any, jobs: int
) -> Iterator[Result]:
    running: deque[Any] = deque()  # futures, the oldest first
    remaining = iter(tasks)
    postponed_error = None
    try:
        while True:
            try:
                task = next(remaining)
            except StopIteration:
                break
            except Exception as error:
                postponed_error = error
                break
            running.append(pool.submit(_apply, function, shared, _Box(task)))
            if len(running) > TASKS_PER_WORKER * jobs:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        for future in running:
            future.cancel()
    if postponed_error:
        raise postponed_error


class _Box:
    """Keeps Dask from taking a value apart in search of futures."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unbox(box: _Box) -> Any:
    return box.content


def _apply(function: Callable[[Any, Any], Result], shared: Any, task: _Box) -> Result:
    return function(shared, task.content)
