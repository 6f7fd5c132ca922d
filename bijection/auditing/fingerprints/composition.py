"""What one value consists of: its type and its whole state, as a label and a list of other values.

There are three kinds of value. Numbers, texts and the built-in collections are their content. A function, class or
module of an installed library is its name. Everything else is taken apart: code into its instructions and the
variables that it uses, and any other object into what a pickle of it would hold.

Checkpoints of format 3 depend on every label and part here.
"""

import builtins
import copyreg
import dis
import importlib
import re
import sys
import weakref
from collections.abc import ItemsView, Iterator, KeysView, Sequence, ValuesView
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import takewhile
from types import (
    BuiltinMethodType,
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
# What Python itself notes in a class. The text of a dataclass has addresses in it.
_NOTED_BY_PYTHON = {"_abc_impl", "__doc__", "__slotnames__", "__firstlineno__", "__static_attributes__"}
_PRINTED_IN_FULL = re.compile(r"fmp[zq](_m?poly)?")  # FLINT's types without a modulus or a precision
_LONGEST_PATH = 10  # attributes, in `a.b.c`; past that, all of the last module is taken
_PLAIN_WRAPPERS = (staticmethod, classmethod, type(lru_cache(abs)))  # they add nothing to what their function does
_WAYS_TO_ANY_VARIABLE = {
    "globals",
    "eval",
    "exec",
    "__import__",
    "import_module",
    "importlib.import_module",
    "sys.modules",
}


class Composition(NamedTuple):
    label: str
    parts: Sequence[Any] = ()
    is_ordered: bool = True
    has_identity: bool = False  # whether it matters if two places hold this very object, or equal copies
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
        return Composition(
            kind.__name__, list(value), is_ordered=kind in (list, tuple), has_identity=kind in (list, set)
        )
    if kind is dict:
        return Composition("dict", [*value.keys(), *value.values()], has_identity=True)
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
            members = {name: member for name, member in vars(value).items() if name not in _NOTED_BY_PYTHON}
            return Composition("class", [value.__name__, kind, value.__bases__, members])
        case ModuleType():
            names = [name for name in vars(value) if name == "__getattr__" or not name.startswith("__")]
            return Composition("module", [Variable(name, vars(value)[name]) for name in names])
        case FileFunction():
            helpers = [(file.module, file.text) for file in value.helpers]
            return Composition("file", [value.name, value.main.text, helpers])
    content = _content(value)
    # A class of the user's may keep attributes out of its pickle. Those that a library keeps out are its caches.
    is_own = _name_in_a_library(kind) is None
    parts = [kind, object.__getstate__(value) if is_own else None, *content.parts]
    has_identity = kind is object or (is_own and not isinstance(value, tuple))
    return Composition("object", parts, has_identity=has_identity, unseen=content.unseen)


def _name_in_a_library(definition: FunctionType | type | ModuleType) -> str | None:
    """None for the user's own code, and for what a library has made at the user's request, such as a closure."""
    module_name = definition.__name__ if isinstance(definition, ModuleType) else definition.__module__
    module = sys.modules.get(module_name)
    if module is None or is_own_module(module_name):
        return None
    if isinstance(definition, ModuleType):
        return module_name if module is definition else None
    if not _is_found_in(module, definition):
        return None
    home = "bijection" if module_name.startswith("bijection.") else module_name  # so that our files can be moved
    return f"{home}:{definition.__qualname__}"


def _is_found_in(module: ModuleType, definition: FunctionType | type) -> bool:
    """Whether its name leads to it. Some of Python's own types, such as that of None, have no name that does."""
    if module is builtins and isinstance(definition, type) and "__module__" not in vars(definition):
        return True
    found: Any = module
    for name in definition.__qualname__.split("."):
        found = getattr(found, name, None)
    return found is definition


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
    looked_up = {".".join([name, *attributes[:1]]) for name, attributes in _global_lookups(code)}
    if ways := sorted(_WAYS_TO_ANY_VARIABLE & looked_up):
        # Which variables it reaches is known only when it runs. Those that it mentions are the likely ones.
        unseen = f"what is reached through `{ways[0]}`"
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
    lookups = []
    for part in parts_of(code):
        steps = list(dis.get_instructions(part))
        for i, step in enumerate(steps):
            if step.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
                following = takewhile(_reads_an_attribute, steps[i + 1 : i + 1 + _LONGEST_PATH])
                lookups.append((step.argval, [later.argval for later in following]))
    return lookups


def _reads_an_attribute(step: dis.Instruction) -> bool:
    """Of the value just before it. If a jump leads here, as in `(a if x else b).c`, it may be of another."""
    return step.opname in ("LOAD_ATTR", "LOAD_METHOD") and not step.is_jump_target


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
        case MethodType() | BuiltinMethodType() if _is_function_of_a_library(value):
            return _Content([type(value.__self__), value.__name__])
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
    if type(value).__module__.startswith("flint.") and _PRINTED_IN_FULL.fullmatch(type(value).__name__):
        return _Content([str(value)])
    # A function under a decorator such as functools.cache or numba.njit.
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


def _is_function_of_a_library(method: MethodType | BuiltinMethodType) -> bool:
    """As `random.shuffle` is, although it is a method of a hidden generator."""
    owner = type(method.__self__)
    module = sys.modules.get(owner.__module__)
    return bool(_name_in_a_library(owner)) and getattr(module, getattr(method, "__name__", ""), None) is method


def _graph_parts(graph: Any) -> list[Any]:
    """A graph keeps each view of it that was asked for, and the results of some algorithms. They are left out."""
    views = {name for name in vars(graph) if isinstance(getattr(type(graph), name, None), cached_property)}
    of_networkx = {*views, *vars(nx.DiGraph())}
    attributes = {name: value for name, value in vars(graph).items() if name not in of_networkx}
    edges = list(graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True))
    orders = [list(around) for side in ("adj", "pred") for around in getattr(graph, side, {}).values()]
    return [graph.graph, list(graph.nodes(data=True)), edges, orders, attributes]


def _text(value: Any) -> str:
    try:
        return _ADDRESS.sub("", repr(value))
    except Exception:
        return f"an object of type {type(value).__name__}"
