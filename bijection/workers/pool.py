"""Running tasks, with the results in the order of the tasks.

The finished work is then a prefix, which is all that a checkpoint records.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any, TypeAlias, TypeVar

from attrs import frozen

from bijection.errors import InputError, Notice, UnfinishedError
from bijection.workers import ThreadSafeToFork

Client: TypeAlias = Any  # a distributed.Client; Dask is optional, and is imported only when one is given
Task = TypeVar("Task")
Result = TypeVar("Result")
Results: TypeAlias = Generator[Result, None, None]  # closing it stops the work

TASKS_PER_WORKER = 4  # under way at a time: enough to keep it busy, without reading all the tasks into memory
SECONDS_BETWEEN_COUNTS = 0.5  # of the workers, while a result is awaited

SECONDS_BETWEEN_LOOKS = 0.2  # of a worker, at whether its parent still lives

_work: Callable[[Any], Any]  # in a worker process


@frozen
class Workers:
    """The cluster of a client, or without one `jobs` cores of this machine."""

    jobs: int = 1
    client: Client | None = None

    def map(self, work: Callable[[Task], Result], tasks: Iterable[Task], compiled: bool = False) -> Results[Result]:
        """The result of each task, in order. `compiled` work does not hold Python's lock, so threads will do."""
        if self.client is not None:
            from bijection.workers.cluster import on_cluster  # imports Dask

            return on_cluster(work, tasks, self.client)
        if compiled:
            return _on_threads(work, tasks, self.jobs)
        return _on_processes(work, tasks, self.jobs)


def in_order(submit: Callable[[Task], Any], tasks: Iterable[Task], count_workers: Callable[[], int]) -> Results[Any]:
    """The result of each task. `submit` starts one and returns its future.

    The workers are counted again and again, since a cluster may grow. If making a task raises, the results of the
    earlier ones still come first.
    """
    running: deque[Any] = deque()  # futures, the oldest first
    remaining = iter(tasks)
    more_tasks = True
    postponed_error = None
    try:
        while more_tasks or running:
            room = TASKS_PER_WORKER * max(count_workers(), 1)
            while more_tasks and len(running) < room:
                try:
                    task = next(remaining)
                except StopIteration:
                    more_tasks = False
                except Exception as error:
                    more_tasks = False
                    postponed_error = error
                else:
                    running.append(submit(task))
            if running and _finishes_soon(running[0]):
                yield running.popleft().result()
    finally:
        running.clear()  # Dask drops a task when nothing refers to its future
    if postponed_error:
        raise postponed_error


def _finishes_soon(future: Any) -> bool:
    if not future.done():
        with suppress(TimeoutError):
            future.exception(SECONDS_BETWEEN_COUNTS)  # waits, and does not raise what the task raised
    return bool(future.done())


def cores() -> int:
    """The cores that this process may use, which can be fewer than the machine has."""
    import loky

    return int(loky.cpu_count())


def _on_threads(work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int) -> Results[Result]:
    threads = ThreadPoolExecutor(jobs)
    try:
        yield from in_order(lambda task: threads.submit(work, task), tasks, lambda: jobs)
    finally:
        threads.shutdown(cancel_futures=True)


def _on_processes(work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int) -> Results[Result]:
    """One job runs in this very process."""
    may_have_children = not multiprocessing.current_process().daemon  # a worker of the user's own pool may not
    pool = _pool(work, jobs) if jobs > 1 and may_have_children else None
    if pool is None:
        yield from map(work, tasks)
        return

    def submit(task: Task) -> Any:
        # The first task starts the processes. If that were interrupted, the pool would not know that it has to stop
        # them, and Python would wait for them for ever as it exits.
        with _interrupts_postponed():
            return pool.submit(_run, task)

    try:
        yield from in_order(submit, tasks, lambda: jobs)
    except BrokenExecutor:
        raise UnfinishedError("a worker process was killed, perhaps for want of memory. Try fewer --jobs.") from None
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def _interrupts_postponed() -> Iterator[None]:
    """A handler of Ctrl-C or SIGTERM runs only after the block. Only the main thread is ever interrupted by one."""
    is_main = threading.current_thread() is threading.main_thread()
    handled = [number for number in (signal.SIGINT, signal.SIGTERM) if is_main and callable(signal.getsignal(number))]
    caught: list[int] = []
    usual = {number: signal.signal(number, lambda arrived, frame: caught.append(arrived)) for number in handled}
    try:
        yield
    finally:
        for number, handler in usual.items():
            signal.signal(number, handler)
        for arrived in caught:
            signal.raise_signal(arrived)


def _pool(work: Callable[[Any], Any], jobs: int) -> Any:
    """Processes that have the work; or None, with a warning, if it cannot be sent to them."""
    # Unlike the standard library's pool, loky's can be stopped at once, and does not run the main script again.
    import loky

    from bijection.workers.packing import PackedWork, pack

    context = None
    if _may_fork():
        context = multiprocessing.get_context("fork")
    else:
        try:
            work = PackedWork(pack(work))
        except InputError as error:
            warnings.warn(f"{error} So it runs on one core.", Notice, stacklevel=2)
            return None
    return loky.ProcessPoolExecutor(jobs, context=context, initializer=_start_worker, initargs=(work, os.getpid()))


def _may_fork() -> bool:
    """A fork has the work at once, where a new Python takes half a second to import it.

    But a fork may hang on a lock that another thread held. So Linux must show that there is no other thread,
    except those that are known to be safe.
    """
    try:
        threads = len(os.listdir("/proc/self/task"))
    except OSError:
        return False
    return threads == 1 + sum(isinstance(thread, ThreadSafeToFork) for thread in threading.enumerate())


def _start_worker(work: Callable[[Any], Any], parent: int) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends its workers
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    sys.stdout = sys.stderr  # what a user's map prints is no result
    gc.freeze()  # or the collector would go through all the loaded modules again and again
    _allow_growth()
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()


def _allow_growth() -> None:
    """loky replaces a worker that grows by 300 MB, taking that for a leak. But a map may fill so large a cache.

    loky has no argument for this, and a fork does not read its environment variable again. The limit is changed in the
    worker alone, so the user's own pools keep theirs.
    """
    with suppress(ImportError):
        from loky import process_executor

        process_executor._MAX_MEMORY_LEAK_SIZE = sys.maxsize


def _end_with(parent: int) -> None:
    """A parent that is killed cannot end its workers, so each watches for that.

    It looks at the process itself, since on Windows `os.getppid` goes on naming a parent that has ended.
    """
    import psutil

    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(SECONDS_BETWEEN_LOOKS)
    os._exit(1)


def _run(task: object) -> Any:
    return _work(task)
