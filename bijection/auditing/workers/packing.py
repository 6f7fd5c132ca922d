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
from typing import Any

import cloudpickle
from attrs import frozen

from bijection.auditing.ownership import is_own_module
from bijection.errors import BijectionError, InputError
from bijection.graphs.labels import printable

_CACHED_FUNCTION = type(functools.cache(len))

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
        _Pickler(file).dump((secrets.token_bytes(), work))
    except Exception as error:
        raise InputError(printable(f"the map or the graph cannot be sent to another process: {error}.")) from None
    finally:
        for module in added:
            cloudpickle.unregister_pickle_by_value(module)
    return file.getvalue()


def unpacked(packed: bytes) -> Callable[[Any], Any]:
    """The work, which is kept for the next task."""
    if getattr(_latest, "packed", None) != packed:
        try:
            _, _latest.work = pickle.loads(packed)
        except BijectionError:
            raise
        except Exception as error:
            cause = printable(f"{type(error).__name__}: {error}")
            raise InputError(f"a worker cannot load the work: {cause}. Install there what the map imports.") from None
        _latest.packed = packed
    work: Callable[[Any], Any] = _latest.work
    return work


@frozen
class PackedWork:
    """Work that is unpacked at its first task, so that a fault in that is told like any other."""

    packed: bytes

    def __call__(self, task: Any) -> Any:
        return unpacked(self.packed)(task)


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """cloudpickle would pickle a function under `functools.cache` by its name."""

    def reducer_override(self, value: Any) -> Any:
        if type(value) is _CACHED_FUNCTION and is_own_module(getattr(value, "__module__", "")):
            return _with_cache, (value.__wrapped__, value.cache_parameters())
        return super().reducer_override(value)


def _with_cache(function: Callable[..., Any], parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)
