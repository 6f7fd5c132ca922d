"""How checkpoints of format 2 know a map, and whether that description is whole. It must never change.

It is whole for a map from the command line, which is the text of its files, so sweeps are content with it. Of a map
from Python it leaves some things out. A checkpoint of such a map cannot show that the map is still the same.
"""

import importlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import networkx as nx

from bijection.auditing.certificate import claim
from bijection.auditing.checkpoint import digest
from bijection.auditing.user_maps import InEitherOrder
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition
from bijection.errors import InputError
from bijection.graphs.host import Host
from bijection.workers.user_code import imported_inside, is_own_module, names_in, parts_of
from bijection.workers.user_files import FileFunction

_BOOKKEEPING = ("_abc", "__slotnames__", "__firstlineno__")  # how Python's own notes in a class begin
_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")


class Description:
    """`digest` is what the checkpoint has. `in_part` has the values of which something that may matter is not in it."""

    def __init__(self, maps: Any, audited: Host | None = None) -> None:
        self._audited = audited  # the graph that the checkpoint knows through its identity
        self.in_part: list[Any] = []
        self._definitions: list[Any] = []  # the functions and classes met so far
        self._modules_read: set[ModuleType] = set()  # those whose variables were looked up
        try:
            self.digest = digest(self._describe(maps, within=()))
        except RecursionError:
            raise InputError("the map uses a value that is nested too deeply for a checkpoint to know it.") from None

    def _describe(self, value: Any, within: tuple[int, ...]) -> Any:
        """Nested lists of texts. `within` has the ids of the values that hold this one."""
        if id(value) in within:
            return f"up {len(within) - within.index(id(value))}"
        if isinstance(value, FunctionType | type) and _is_own(value):
            if value in self._definitions:
                return f"definition {self._definitions.index(value)}"
            self._definitions.append(value)
        if self._is_described_in_part(value):
            self.in_part.append(value)

        def each(*parts: Any) -> list[Any]:
            return [self._describe(part, (*within, id(value))) for part in parts]

        match value:
            case None | int() | float() | str() | bytes():
                return repr(value)
            case FileFunction():
                return each(value.name, value.main.text, [(helper.module, helper.text) for helper in value.helpers])
            case InEitherOrder():
                return ["in either order", *each(value.function)]
            case FunctionType() if _is_own(value):
                named = _values_named_by(value)
                self._modules_read.update(module for module in named if isinstance(module, ModuleType))
                return each(value.__code__, value.__defaults__, value.__kwdefaults__, vars(value), named)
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

    def _is_described_in_part(self, value: Any) -> bool:
        kind = type(value)
        match value:
            case defaultdict():
                return True
            case int() | float() | str() | bytes() | list() | tuple() | dict() | set() | frozenset() | nx.Graph():
                return _has_more_than_content(value)
            case FunctionType():
                return not _is_own(value) and _is_more_than_a_name(value)
            case property():
                return _is_own(kind)
            case ModuleType():
                is_read = value in self._modules_read and "__getattr__" not in vars(value)
                return is_own_module(value.__name__) and not is_read
            case type():  # whose metaclass is left out
                return _is_own(value) and _is_own(kind)
            case Pair():
                return self._is_described_in_part(value.term)
            case Side() | Term() | Superposition():  # whose texts do not have their graph
                return value.host != self._audited
        hides_its_state = {"__wrapped__", "__getstate__", "__reduce__", "__reduce_ex__"}
        return _is_own(kind) and any(name in hides_its_state for name in [*_written_members(kind), *_attributes(value)])


def _is_more_than_a_name(function: FunctionType) -> bool:
    """As a closure of a library is, or the user's function with a borrowed name. Those of a Protocol hold nothing."""
    is_closure = "<locals>" in function.__qualname__ and function.__module__ != "typing"
    written_in = function.__globals__.get("__name__", "")
    return is_closure or written_in not in sys.modules or is_own_module(written_in)


def _has_more_than_content(value: Any) -> bool:
    """Whether an instance of a built-in type or of a graph has a subclass of the user's that adds anything."""
    kind = type(value)
    if not _is_own(kind):
        return False
    usual = {*dir(nx.MultiDiGraph), *vars(nx.DiGraph())} if isinstance(value, nx.Graph) else set()
    # The names that end in _ are those that an Enum gives to its members.
    attributes = [name for name in _attributes(value) if name not in usual and not name.endswith("_")]
    return bool(attributes or _written_members(kind))


def _attributes(value: Any) -> list[str]:
    return list(getattr(value, "__dict__", {}))


def _written_members(kind: type) -> list[str]:
    """The methods and constants that the user wrote into a class, less its fields and the members of an Enum."""
    names = []
    for base in filter(_is_own, kind.__mro__):
        for name, member in vars(base).items():
            is_method = isinstance(member, FunctionType) and _is_own(member)
            is_field = name in getattr(base, "_fields", ()) or type(member) is base
            if is_method or not (name.startswith("_") or is_field):
                names.append(name)
    return names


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
