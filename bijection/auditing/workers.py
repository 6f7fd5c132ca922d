"""Running tasks on local cores or on a Dask cluster, with the results in the order of the tasks."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from typing import Any, TypeAlias, TypeVar

Client: TypeAlias = Any  # a distributed.Client; Dask is optional, and is not imported here

S = TypeVar("S")
T = TypeVar("T")
R = TypeVar("R")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    function: Callable[[S, T], R], shared: S, tasks: Iterable[T], pool: Executor | Client, jobs: int
) -> Iterator[R]:
    """function(shared, task) for each task. Only a few tasks for each worker are under way at a time.

    Results in order make the finished work a prefix, which is all that a checkpoint has to record.
    If making a task raises, the results of the earlier ones still come first.
    """
    if not isinstance(pool, Executor):  # sent once, as a task, so that Dask can redo it if a worker dies
        jobs, shared = max(jobs, sum(pool.nthreads().values())), pool.submit(_unbox, _Box(shared), pure=False)
    running: deque[Any] = deque()
    remaining, interruption = iter(tasks), None
    try:
        while True:
            try:
                task = next(remaining)
            except StopIteration:
                break
            except Exception as error:
                interruption = error
                break
            running.append(pool.submit(_apply, function, shared, _Box(task)))
            if len(running) > 4 * jobs:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        for future in running:
            future.cancel()
    if interruption:
        raise interruption


class _Box:
    """Keeps Dask from taking a value apart in search of futures."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unbox(box: _Box) -> Any:
    return box.content


def _apply(function: Callable[[Any, Any], R], shared: Any, task: _Box) -> R:
    return function(shared, task.content)
