"""A description of a map by which a checkpoint tells it from another. It is the same in every run.

A map from the command line is described by the text of its files. A map from Python may have no file, so it is
described by its compiled code, and by the values and the user's own functions that this code names. What a map reads
from a disk or from the environment is not seen.
"""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from bijection.auditing.ownership import is_own_module
from bijection.auditing.userfiles import FileFunction

_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")


def fingerprint(value: Any) -> Any:
    """Nested lists of texts. Format 2 of the checkpoints depends on them."""
    return _describe(value, (), [])


def _describe(value: Any, within: tuple[int, ...], definitions: list[Any]) -> Any:
    """`within` has the ids of the values that hold this one. `definitions` has the functions and classes met so far."""
    if id(value) in within:
        return f"up {len(within) - within.index(id(value))}"
    if isinstance(value, FunctionType | type) and _is_own(value):
        if value in definitions:
            return f"definition {definitions.index(value)}"
        definitions.append(value)

    def each(*parts: Any) -> list[Any]:
        return [_describe(part, (*within, id(value)), definitions) for part in parts]

    match value:
        case FileFunction():
            return each(value.name, value.main.text, [(helper.module, helper.text) for helper in value.helpers])
        case FunctionType() if _is_own(value):
            return each(value.__code__, value.__defaults__, value.__kwdefaults__, _values_named_by(value))
        case CodeType():
            return each(value.co_code, value.co_consts, value.co_names)
        case MethodType():
            return each(value.__func__, value.__self__)
        case partial():
            return each(value.func, value.args, value.keywords)
        case list() | tuple():
            return each(*value)
        case dict():
            return sorted(each(*value.items()), key=str)
        case set() | frozenset():  # whose order changes from run to run
            return sorted(each(*value), key=str)
        case type() if _is_own(value):
            members = {name: member for name, member in vars(value).items() if not name.startswith("_abc")}
            return each(value.__bases__, members)
        case property():
            return each(value.fget)
        case ModuleType():
            return value.__name__
        case _ if hasattr(value, "__wrapped__"):
            return each(value.__wrapped__)
        case _ if _is_own(type(value)) and hasattr(value, "__dict__"):
            return each(type(value), vars(value))
    return _ADDRESS.sub("", repr(value))


def _is_own(definition: Any) -> bool:
    """Code that was run from a text has no module."""
    return definition.__module__ not in sys.modules or is_own_module(definition.__module__)


def _values_named_by(function: FunctionType) -> list[Any]:
    """Those of its closure, of its module, and of the user's own modules that it names."""
    values = []
    for cell in function.__closure__ or ():
        with suppress(ValueError):  # the variable has no value yet
            values.append(cell.cell_contents)
    names = sorted(set(_names_in(function.__code__)))
    values += [function.__globals__[name] for name in names if name in function.__globals__]
    modules_seen = set()
    for value in values:  # which grows as we go
        if isinstance(value, ModuleType) and value not in modules_seen and is_own_module(value.__name__):
            modules_seen.add(value)
            values += [vars(value)[name] for name in names if name in vars(value)]
    return values


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)
