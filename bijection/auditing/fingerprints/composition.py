"""What one value consists of: its type and its whole state, as a label and a list of other values.

There are three kinds of value. Numbers, texts and the built-in collections are their content. A function, class or
module of an installed library is its name. Everything else is taken apart: code into its instructions and the
variables that it uses, and any other object into what a pickle of it would hold.

Checkpoints of format 3 depend on every label and part here.
"""

import copyreg
import dis
import importlib
import re
import sys
import weakref
from collections.abc import ItemsView, Iterator, KeysView, Sequence, ValuesView
from contextlib import suppress
from functools import cached_property, lru_cache
from types import (
    CodeType,
    FunctionType,
    GetSetDescriptorType,
    MappingProxyType,
    MemberDescriptorType,
    MethodType,
    ModuleType,
)
from typing import Any, NamedTuple

import networkx as nx

from bijection.workers.user_code import imported_inside, is_own_module, names_in, parts_of
from bijection.workers.user_files import FileFunction

_ADDRESS = re.compile(r" at 0x[0-9a-fA-F]+")
_BOOKKEEPING = ("_abc", "__slotnames__", "__firstlineno__", "__static_attributes__")  # what Python notes in a class
_PLAIN_WRAPPERS = (staticmethod, classmethod, type(lru_cache(abs)))  # they add nothing to what their function does
_WAYS_TO_ANY_VARIABLE = {"globals", "eval", "exec", "modules", "import_module", "__import__"}


class Composition(NamedTuple):
    label: str
    parts: Sequence[Any] = ()
    is_ordered: bool = True
    unseen: str | None = None  # in words, what may matter and is in neither the label nor the parts


class Variable(NamedTuple):
    """A value under the name by which the user's code knows it."""

    name: str
    value: Any


def text_of_atom(value: Any) -> str | None:
    """All of a value that has no parts. Subclasses do not count, since they may have methods and attributes."""
    if type(value) is int:
        return hex(value)  # repr refuses a very long number
    if type(value) in (type(None), bool, float, complex, str, bytes):
        return repr(value)
    return None


def composition_of(value: Any) -> Composition:
    kind = type(value)
    if kind in (list, tuple, set, frozenset):
        return Composition(kind.__name__, list(value), is_ordered=kind in (list, tuple))
    if kind is dict:
        return Composition("dict", [*value.keys(), *value.values()])
    if isinstance(value, FunctionType | type | ModuleType) and (name := _name_in_a_library(value)):
        return Composition(f"library {name}")
    match value:
        case Variable():
            return Composition("variable", [value.name, value.value])
        case FunctionType():
            return _of_function(value)
        case CodeType():
            return _of_code(value)
        case type():
            members = {name: member for name, member in vars(value).items() if not name.startswith(_BOOKKEEPING)}
            return Composition("class", [value.__name__, kind, value.__bases__, members])
        case ModuleType():
            variables = [Variable(name, member) for name, member in vars(value).items() if not name.startswith("__")]
            return Composition("module", variables)
        case FileFunction():
            helpers = [(file.module, file.text) for file in value.helpers]
            return Composition("file", [value.name, value.main.text, helpers])
    content = _content(value)
    # A class of the user's may keep attributes out of its pickle. Those that a library keeps out are its caches.
    attributes = None if _name_in_a_library(kind) else object.__getstate__(value)
    return Composition("object", [kind, attributes, *content.parts], unseen=content.unseen)


def _name_in_a_library(definition: FunctionType | type | ModuleType) -> str | None:
    """None for the user's own code, and for what a library has made at the user's request, such as a closure."""
    module_name = definition.__name__ if isinstance(definition, ModuleType) else definition.__module__
    found: Any = sys.modules.get(module_name)
    if found is None or is_own_module(module_name):
        return None
    if isinstance(definition, ModuleType):
        return module_name if found is definition else None
    for name in definition.__qualname__.split("."):
        found = getattr(found, name, None)
    is_built_in = isinstance(definition, type) and module_name == "builtins" and "__module__" not in vars(definition)
    if found is not definition and not is_built_in:  # the type of None, for one, is not found under its name
        return None
    home = "bijection" if module_name.startswith("bijection.") else module_name  # so that our files can be moved
    return f"{home}:{definition.__qualname__}"


# Code.


def _of_code(code: CodeType) -> Composition:
    if code.co_name == "__hash__" and code.co_filename.startswith("<attrs generated"):
        return Composition("hash of the fields")  # its code has a number that differs from run to run
    arguments = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
    signature = [arguments, code.co_argcount, code.co_posonlyargcount, code.co_flags]
    return Composition("code", [code.co_code, code.co_exceptiontable, code.co_consts, code.co_names, *signature])


def _of_function(function: FunctionType) -> Composition:
    code = function.__code__
    used = dict(_global_variables(function))
    for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # the variable has no value yet
            used[name] = cell.cell_contents
    unseen = None
    if ways := sorted(_WAYS_TO_ANY_VARIABLE & names_in(code)):
        # Which variables it reaches is known only when it runs. Those that it mentions are the likely ones.
        unseen = f"what {function.__name__} reaches through `{ways[0]}`"
        used |= {name: function.__globals__[name] for name in _words_in(code) if name in function.__globals__}
    variables = [Variable(name, value) for name, value in used.items()]
    modules = [Variable(name, importlib.import_module(name)) for name in sorted(imported_inside(code))]
    parts = [function.__name__, code, function.__defaults__, function.__kwdefaults__, vars(function)]
    return Composition("function", [*parts, variables, modules], unseen=unseen)


def _words_in(code: CodeType) -> list[str]:
    texts = [constant for part in parts_of(code) for constant in part.co_consts if isinstance(constant, str)]
    return sorted({*names_in(code), *re.findall(r"\w+", " ".join(texts))})


def _global_variables(function: FunctionType) -> Iterator[Variable]:
    """Where the code says `settings.STEP`, it uses that variable alone. Where it says `settings`, the whole module."""
    for name, attributes in _global_lookups(function.__code__):
        if name not in function.__globals__:  # a built-in, such as len
            continue
        path, value = name, function.__globals__[name]
        for attribute in attributes:
            if not isinstance(value, ModuleType) or _name_in_a_library(value) or attribute not in vars(value):
                break
            path, value = f"{path}.{attribute}", vars(value)[attribute]
        yield Variable(path, value)


def _global_lookups(code: CodeType) -> list[tuple[str, list[str]]]:
    """Each global name that the code reads, with the attributes that follow it: `a.b.c` gives ("a", ["b", "c"])."""
    lookups: list[tuple[str, list[str]]] = []
    for part in parts_of(code):
        attributes: list[str] = []
        for step in dis.get_instructions(part):
            if step.opname in ("LOAD_ATTR", "LOAD_METHOD") and not step.is_jump_target:
                attributes.append(step.argval)
            elif step.opname != "EXTENDED_ARG" or step.is_jump_target:
                attributes = []
                if step.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
                    lookups.append((step.argval, attributes))
    return lookups


# Other objects.


class _Content(NamedTuple):
    parts: list[Any]
    unseen: str | None = None


def _content(value: Any) -> _Content:
    """What a pickle would hold. The cases are the values whose pickle is missing, or differs from run to run."""
    match value:
        case set() | frozenset():
            return _Content([set(value)])
        case MappingProxyType():
            return _Content([dict(value)])
        case KeysView() | ValuesView() | ItemsView() if type(value).__module__ == "builtins":
            return _Content([*value])
        case weakref.ref():
            return _Content([value()])
        case MethodType():
            return _Content([value.__func__, value.__self__])
        case property():
            return _Content([value.fget, value.fset, value.fdel])
        case cached_property():
            return _Content([value.func])
        case GetSetDescriptorType() | MemberDescriptorType():
            return _Content([value.__name__])
        case nx.Graph():
            return _Content(_graph_parts(value))
    if type(value).__module__.startswith("flint."):  # an exact number or polynomial
        return _Content([str(value)])
    if _name_in_a_library(type(value)) and hasattr(type(value), "__get__") and hasattr(value, "__wrapped__"):
        unseen = None if isinstance(value, _PLAIN_WRAPPERS) else f"the settings of {_text(value)}"
        return _Content([value.__wrapped__], unseen)
    try:
        registered = copyreg.dispatch_table.get(type(value))
        pickled = registered(value) if registered else value.__reduce_ex__(4)
    except Exception:
        return _Content([_text(value), getattr(value, "__dict__", None)], _text(value))
    if isinstance(pickled, str):  # the name of a function that is not written in Python, or the like
        return _Content([getattr(value, "__module__", None), pickled])
    return _Content([list(part) if isinstance(part, Iterator) else part for part in pickled])


def _graph_parts(graph: Any) -> list[Any]:
    """A graph keeps each view of it that was asked for, and the results of some algorithms. They are left out."""
    of_networkx = {*dir(nx.MultiDiGraph), *vars(nx.DiGraph())}
    attributes = {name: value for name, value in vars(graph).items() if name not in of_networkx}
    return [graph.graph, dict(graph.nodes(data=True)), nx.to_dict_of_dicts(graph), attributes]


def _text(value: Any) -> str:
    try:
        return _ADDRESS.sub("", repr(value))
    except Exception:
        return f"an object of type {type(value).__name__}"
