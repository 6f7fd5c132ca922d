"""Compiling with Numba. Its private names serve only to save time, so each use of one may fail."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba

from bijection.auditing.fast.fallback import trying_private_names

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """The function, compiled when it is first called. It may use only compiled code and constants of its own folder.

    It can neither make an array nor return one. Numba then need not count the references to arrays, which would take
    a quarter of the kernel's time.
    """
    dispatcher = numba.njit(nogil=True)(function)
    with trying_private_names():
        _require(dispatcher.targetdescr.options, "_nrt")
        dispatcher = numba.njit(nogil=True, _nrt=False)(function)
    with trying_private_names():
        from bijection.auditing.fast.code_cache import MachineCodeCache

        _require(dispatcher._cache, "load_overload", "save_overload")
        dispatcher._cache = MachineCodeCache(function)
    return cast(Function, dispatcher)


def _require(part_of_numba: object, *names: str) -> None:
    """For names whose loss would otherwise show only in compiling, or not at all."""
    for name in names:
        getattr(part_of_numba, name)


def has_machine_code(function: Any) -> bool:
    """Whether a `compiled` function has been compiled, in this run or in an earlier one."""
    with suppress(Exception):
        return bool(function.signatures) or bool(function._cache.has_sound_file(function.targetctx.codegen()))
    return False
