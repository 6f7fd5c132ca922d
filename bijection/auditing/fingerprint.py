"""A description of a map by which a checkpoint tells it from another. It is the same in every run.

A map from the command line is described by the text of its files. A map from Python may have no file, so it is
described by its compiled code, and by the values and the user's own functions that this code names. What a map reads
from a disk or from the environment is not seen.
"""

import importlib
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import networkx as nx

from bijection.auditing.certificate import claim
from bijection.auditing.user_maps import InEitherOrder
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.workers.user_code import imported_inside, is_own_module, names_in, parts_of
from bijection.workers.user_files import FileFunction

_BOOKKEEPING = ("_abc", "__slotnames__", "__firstlineno__")  # what Python itself notes in a class
_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")


def fingerprint(value: Any) -> Any:
    """Nested lists of texts. Format 2 of the checkpoints depends on them."""
    try:
        return _describe(value, (), [])
    except RecursionError:
        raise InputError("the map uses a value that is nested too deeply for a checkpoint to know it.") from None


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
        case None | int() | float() | str() | bytes():
            return repr(value)
        case FileFunction():
            return each(value.name, value.main.text, [(helper.module, helper.text) for helper in value.helpers])
        case InEitherOrder():
            return ["in either order", *each(value.function)]
        case FunctionType() if _is_own(value):
            return each(value.__code__, value.__defaults__, value.__kwdefaults__, vars(value), _values_named_by(value))
        case CodeType():
            return each(value.co_code, value.co_consts, value.co_names)
        case list() | tuple():
            return each(*value)
        case dict():
            return each(*value.items())
        case set() | frozenset():  # whose order changes from run to run
            return sorted(each(*value), key=str)
        case type() if _is_own(value):
            members = {name: member for name, member in vars(value).items() if not name.startswith(_BOOKKEEPING)}
            return each(value.__bases__, members)
        case type() | FunctionType() | ModuleType():
            return value.__name__
        case MethodType():
            return each(value.__func__, value.__self__)
        case property():
            return each(value.fget)
        case _ if hasattr(type(value), "__get__") and hasattr(value, "__wrapped__"):  # as under functools.cache
            return each(value.__wrapped__)
        # The inner state of the next three has caches, and may differ between releases.
        case nx.Graph():
            return each(value.graph, list(value.nodes(data=True)), list(value.edges(data=True)))
        case Identity():
            return each(claim(value))
        case _ if type(value).__module__.startswith("bijection."):
            return _ADDRESS.sub("", repr(value))
    return each(type(value), _state(value))


def _state(value: Any) -> Any:
    """What a pickle would hold. An object that cannot be pickled, such as a lock, has only its text."""
    try:
        parts = value.__reduce_ex__(4)
    except Exception:
        return _ADDRESS.sub("", repr(value))
    if isinstance(parts, str):
        return parts
    return [list(part) if isinstance(part, Iterator) else part for part in parts[1:]]


def _is_own(definition: Any) -> bool:
    """Code that was run from a text has no module."""
    return definition.__module__ not in sys.modules or is_own_module(definition.__module__)


def _values_named_by(function: FunctionType) -> list[Any]:
    """Those of its closure, of its module, and of the user's own modules that it names."""
    values = []
    for cell in function.__closure__ or ():
        with suppress(ValueError):  # the variable has no value yet
            values.append(cell.cell_contents)
    code = function.__code__
    texts = {constant for part in parts_of(code) for constant in part.co_consts if isinstance(constant, str)}
    names = sorted(names_in(code) | texts)  # a text may be a name too, as in getattr(settings, "step")
    for name in sorted(imported_inside(code)):
        values.append(importlib.import_module(name))
    values += [function.__globals__[name] for name in names if name in function.__globals__]
    modules_seen = set()
    for value in values:  # which grows as we go
        if isinstance(value, ModuleType) and value not in modules_seen and is_own_module(value.__name__):
            modules_seen.add(value)
            values += [vars(value)[name] for name in names if name in vars(value)]
    return values
