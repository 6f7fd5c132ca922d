"""Results in the order of their tasks. The finished work is then a prefix, which is all that a checkpoint records."""

from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from typing import Any, TypeAlias, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")
Results: TypeAlias = Generator[Result, None, None]  # closing it stops the work

TASKS_PER_WORKER = 4  # under way at a time: enough to keep it busy, without reading all the tasks into memory
SECONDS_BETWEEN_COUNTS = 0.5  # of the workers, while a result is awaited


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
