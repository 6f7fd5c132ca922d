"""Loading the user's own function from FILE.py:NAME."""

import os
import sys
import traceback
from argparse import Namespace
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import cache, wraps
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from bijection.auditing.usermaps import UserMap
from bijection.errors import InputError
from bijection.graphs.labels import quoted


class Source(NamedTuple):
    """A Python file as it was when the command read it."""

    path: str  # absolute
    text: bytes


def user_maps(options: Namespace) -> tuple[UserMap | None, UserMap | None]:
    """The functions that --map and --inverse name.

    The first call reads their files into the options. A worker that is sent the options therefore runs this very text,
    and not a file of its own, or one that it loaded for an earlier audit.
    """
    if not hasattr(options, "sources"):
        options.sources = {spec: _source(spec) for spec in (options.map, options.inverse) if spec is not None}
    forward = None if options.map is None else _function(options.map, options.sources[options.map])
    backward = None if options.inverse is None else _function(options.inverse, options.sources[options.inverse])
    return forward, backward


def quiet_function(spec: str) -> Callable[..., Any]:
    """The function, with what it prints sent to standard error, since that is no result."""
    function = _function(spec, _source(spec))

    @wraps(function)
    def quiet(*arguments: Any) -> Any:
        with redirect_stdout(sys.stderr):
            return function(*arguments)

    return quiet


def _source(spec: str) -> Source:
    path, _, name = spec.rpartition(":")
    if not path or not name.isidentifier():
        raise InputError(f"{quoted(spec)} does not name a function. Write FILE.py:NAME, as in maps.py:swap.")
    if not os.path.isfile(path):
        raise InputError(f"there is no file {path}. Check the path.")
    try:
        return Source(os.path.abspath(path), Path(path).read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}. Check its permissions.") from None


def _function(spec: str, source: Source) -> Callable[..., Any]:
    path, _, name = spec.rpartition(":")
    module = _module(source)
    function: Callable[..., Any] | None = getattr(module, name, None)
    if not callable(function):
        defined = [key for key, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
        listing = ", ".join(defined) if defined else "none"
        raise InputError(f"{path} has no function {name}. It has: {listing}.")
    return function


@cache
def _module(source: Source) -> ModuleType:
    """Run the file as Python would, so that it can import the files beside it. Each text is run only once."""
    path = source.path
    module = ModuleType(f"bijection_user_map_{len(sys.modules)}")  # the number keeps two files apart
    module.__file__ = path
    sys.modules[module.__name__] = module
    sys.path.append(os.path.dirname(path))
    loader = SourceFileLoader(module.__name__, path)
    try:
        with redirect_stdout(sys.stderr):  # what the file prints is no result
            code = loader.source_to_code(source.text, path)
            exec(code, vars(module))
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == path]
        where = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{path}{where}: {type(error).__name__}: {error}\nMend the file.") from None
    return module
