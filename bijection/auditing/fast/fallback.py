"""What happens where Numba is missing, or has changed.

Without its private names, the fast engine still runs on its public means. Any other failure of Numba becomes a
`NumbaError`, in this process or on a worker, and the audit then goes to the reference engine.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from bijection.auditing.engine_choice import notify_once
from bijection.errors import NumbaError
from bijection.wording import printable, shortened

_private_faults: list[str] = []


@contextmanager
def needing_numba() -> Iterator[None]:
    """For a block that imports Numba, or that may compile."""
    try:
        yield
    except Exception as error:
        raise NumbaError(f"Numba fails with {_in_one_line(error)}") from error


@contextmanager
def trying_private_names() -> Iterator[None]:
    """For a block that only saves time. If it fails, the work goes on after it."""
    try:
        yield
    except OSError:  # a file of machine code is missing or cannot be written, which is no fault of Numba
        pass
    except Exception as error:
        _private_faults.append(_in_one_line(error))


def tell_of_private_faults() -> None:
    if _private_faults:
        notify_once(
            f"the fast engine falls back on Numba's public means, after {_private_faults[0]}."
            " So it may be slower, or be compiled for each run."
        )


def _in_one_line(error: Exception) -> str:
    return shortened(printable(" ".join(f"{type(error).__name__}: {error}".split())), 200).rstrip(".")
