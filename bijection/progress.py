"""How long work tells its caller how far it has got."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import TypeAlias

Progress: TypeAlias = Callable[[int, int], None]  # told the work done, and the work in all


class ShowsStages(ABC):
    """The command's line of progress can also say what takes the time, such as "compiling"."""

    @abstractmethod
    def stage(self, doing: str) -> AbstractContextManager[None]: ...


def stage(progress: Progress | None, doing: str) -> AbstractContextManager[None]:
    return progress.stage(doing) if isinstance(progress, ShowsStages) else nullcontext()
