"""Turning work into bytes for another process.

A pickle names a function, and the other process imports it. But a lambda has no name, and the user's file may be
missing there, or be an older copy. So the user's own functions are pickled by value, code and all.
"""

import functools
import io
import pickle
import secrets
import sys
import threading
from collections.abc import Callable
from types import FunctionType
from typing import Any

import cloudpickle
from attrs import frozen

from bijection.errors import BijectionError, InputError
from bijection.wording import printable
from bijection.workers.user_code import forget, imported_inside, is_own_module, names_in

_CACHED_FUNCTION = type(functools.cache(len))

_THIS_PROCESS = secrets.token_bytes()  # a cluster of threads runs in the user's own process

_runs: set[bytes] = set()  # for which this process has been prepared
_lock = threading.Lock()
_latest = threading.local()  # each thread has its own copy of the work, which need not be safe to share


def pack(work: Callable[[Any], Any]) -> bytes:
    registered = cloudpickle.list_registry_pickle_by_value()
    own = {module.__name__: module for name, module in list(sys.modules.items()) if is_own_module(name)}
    added = [module for name, module in own.items() if name in sys.modules and name not in registered]
    for module in added:
        cloudpickle.register_pickle_by_value(module)
    file = io.BytesIO()
    try:
        # The random bytes keep a worker from taking this for the work of an earlier run.
        pickle.dump((secrets.token_bytes(), _THIS_PROCESS, sys.getrecursionlimit()), file)
        _Pickler(file).dump(work)
    except Exception as error:
        raise InputError(printable(f"the map or the graph cannot be sent to another process: {error}.")) from None
    finally:
        for module in added:
            cloudpickle.unregister_pickle_by_value(module)
    return file.getvalue()


def unpacked(packed: bytes) -> Callable[[Any], Any]:
    """The work, which is kept for the next task."""
    if getattr(_latest, "packed", None) != packed:
        file = io.BytesIO(packed)
        _prepare(*pickle.load(file))
        try:
            _latest.work = pickle.load(file)
        except BijectionError:
            raise
        except Exception as error:
            cause = printable(f"{type(error).__name__}: {error}")
            raise InputError(f"a worker cannot load the work: {cause}. Install there what the map imports.") from None
        _latest.packed = packed
    work: Callable[[Any], Any] = _latest.work
    return work


def _prepare(run: bytes, sender: bytes, recursion_limit: int) -> None:
    """Once for each run, forget the user's modules that an earlier one has imported."""
    with _lock:
        if sender == _THIS_PROCESS or run in _runs:
            return
        _runs.add(run)
        kept = _modules_before_the_first_run()
        forget([name for name in list(sys.modules) if name not in kept and is_own_module(name)])
        sys.setrecursionlimit(max(recursion_limit, sys.getrecursionlimit()))


@functools.cache
def _modules_before_the_first_run() -> frozenset[str]:
    """They belong to the program that hosts this worker, which may be a notebook that still needs them."""
    return frozenset(sys.modules)


@frozen
class PackedWork:
    """Work that is unpacked at its first task, so that a fault in that is told like any other."""

    packed: bytes

    def __call__(self, task: Any) -> Any:
        return unpacked(self.packed)(task)


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """cloudpickle, but for two kinds of the user's functions that it would not send whole."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, FunctionType) and is_own_module(value.__module__):
            _check_self_contained(value)
        if type(value) is _CACHED_FUNCTION and not _is_of_a_library(value):
            return _with_cache, (value.__wrapped__, value.cache_parameters())
        return super().reducer_override(value)


def _is_of_a_library(function: Callable[..., Any]) -> bool:
    """Only then can the other process import it. A file that was run by its path is no loaded module at all."""
    module = getattr(function, "__module__", "")
    return module in sys.modules and not is_own_module(module)


def _check_self_contained(function: FunctionType) -> None:
    if modules := imported_inside(function.__code__):
        raise ValueError(
            f"{function.__name__} imports {min(modules)} inside itself; import that at the top of its file"
        )
    if "globals" in names_in(function.__code__):
        raise ValueError(f"{function.__name__} uses globals(), so it is not known what it needs")


def _with_cache(function: Callable[..., Any], parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)
