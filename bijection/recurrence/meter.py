"""How much of the search is left. It goes in stages, and the work of each is estimated before it begins."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import TypeVar

from bijection.progress import Progress, stage

T = TypeVar("T")

WHOLE = 1_000_000  # a stage is reported in so many parts


class Meter:
    """The `total` of a stage may be corrected on the way. Its unit is the stage's own."""

    def __init__(self, progress: Progress | None) -> None:
        self.progress = progress
        self.done = 0.0
        self.total = 1.0

    @contextmanager
    def stage(self, doing: str, total: float = 1) -> Iterator[None]:
        """One stage may interrupt another."""
        interrupted = self.done, self.total
        self.done, self.total = 0, total
        try:
            with stage(self.progress, doing):
                yield
        finally:
            self.done, self.total = interrupted

    def through(self, items: Collection[T], work: float = 1) -> Iterator[T]:
        """The items, which take this work in equal shares."""
        start = self.done
        for place, item in enumerate(items):
            self.done = start + work * place / len(items)
            if self.progress:
                self.progress(int(WHOLE * self.done / self.total), WHOLE)
            yield item
        self.done = start + work
