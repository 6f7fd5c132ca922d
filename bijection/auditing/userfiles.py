"""A function in a Python file of the user's, held as text, so that any process runs the very same code.

The text of the modules beside the file that it imports is held too. An importer serves them from that text, and not
from a disk that may lack them, or from an earlier import.
"""

import ast
import importlib.abc
import importlib.machinery
import importlib.util
import itertools
import os
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from attrs import frozen

from bijection.auditing.ownership import is_own_file
from bijection.errors import InputError
from bijection.graphs.labels import quoted


class Source(NamedTuple):
    """A Python file as it was when the command read it."""

    module: str
    path: str  # absolute
    text: bytes


@frozen
class FileFunction:
    """The function `name` of the file `main`. The `helpers` are the modules beside that file which it imports."""

    name: str
    main: Source
    helpers: tuple[Source, ...]

    def load(self) -> Callable[..., Any]:
        with _lock:
            _importer.serve(self.helpers)
            module = _run(self.main, self.helpers)
        function: Callable[..., Any] | None = getattr(module, self.name, None)
        if not callable(function):
            names = [key for key, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
            listing = ", ".join(names) if names else "none"
            raise InputError(f"{os.path.basename(self.main.path)} has no function {self.name}. It has: {listing}.")
        return function

    def __call__(self, *arguments: Any) -> Any:
        return self.load()(*arguments)


def file_function(spec: str) -> FileFunction:
    """The function that FILE.py:NAME names. The file is run at once, so that its faults are refused early."""
    path, _, name = spec.rpartition(":")
    if not path or not name.isidentifier():
        raise InputError(f"{quoted(spec)} does not name a function. Write FILE.py:NAME, as in maps.py:swap.")
    if not os.path.isfile(path):
        raise InputError(f"there is no file {path}. Check the path.")
    main = _read("", Path(os.path.abspath(path)))
    function = FileFunction(name, main, _helpers(main))
    function.load()
    return function


def _read(module: str, path: Path) -> Source:
    try:
        return Source(module, str(path), path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}. Check its permissions.") from None


def _helpers(main: Source) -> tuple[Source, ...]:
    folder = Path(main.path).parent
    sources = [main]
    seen: set[str] = set()
    for source in sources:  # which grows as we go
        for name in sorted(_imported_names(source.text) - seen):
            seen.add(name)
            sources += _sources_beside(folder, name)
    return tuple(sources[1:])


def _imported_names(text: bytes) -> set[str]:
    """The first part of each module's name that an import statement has, also inside a function."""
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):  # running the file will tell of it
        return set()
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [node.module for node in nodes if isinstance(node, ast.ImportFrom) and node.module and node.level == 0]
    return {name.partition(".")[0] for name in names}


def _sources_beside(folder: Path, name: str) -> Iterator[Source]:
    """The module of that name in the folder, or all the modules of that package. An installed one comes first."""
    single = folder / f"{name}.py"
    files = [single] if single.is_file() else sorted((folder / name).rglob("*.py"))
    if not files or _is_installed(name):
        return
    for file in files:
        parts = file.relative_to(folder).with_suffix("").parts
        yield _read(".".join(parts).removesuffix(".__init__"), file)
    for package in sorted({file.parent for file in files} - {folder}):
        if not (package / "__init__.py").is_file():  # Python takes such a folder for a package all the same
            yield Source(".".join(package.relative_to(folder).parts), str(package / "__init__.py"), b"")


def _is_installed(name: str) -> bool:
    spec = importlib.machinery.PathFinder.find_spec(name)
    is_library = spec is not None and spec.origin is not None and not is_own_file(name, spec.origin)
    return is_library or name == "bijection" or name in sys.stdlib_module_names


class _Loader(importlib.abc.SourceLoader):
    """Gives Python the held text. Tracebacks quote that text too, if the machine has no such file."""

    def __init__(self, source: Source) -> None:
        self.source = source

    def get_filename(self, fullname: str) -> str:
        return self.source.path

    def get_data(self, path: str) -> bytes:
        return self.source.text if path == self.source.path else Path(path).read_bytes()


class _Importer(importlib.abc.MetaPathFinder):
    """Serves the helpers of the function that was loaded last, and earlier ones that have other names."""

    def __init__(self) -> None:
        self.sources: dict[str, Source] = {}

    def serve(self, helpers: tuple[Source, ...]) -> None:
        if all(self.sources.get(source.module) == source for source in helpers):
            return
        for source in helpers:  # all are imported anew, since an unchanged one may use a changed one
            self.sources[source.module] = source
            sys.modules.pop(source.module, None)
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)

    def find_spec(self, fullname: str, path: Any, target: Any = None) -> importlib.machinery.ModuleSpec | None:
        source = self.sources.get(fullname)
        return None if source is None else _spec(fullname, source)


def _spec(name: str, source: Source) -> importlib.machinery.ModuleSpec | None:
    return importlib.util.spec_from_file_location(name, source.path, loader=_Loader(source))


_importer = _Importer()
_numbers = itertools.count()  # keep the modules of two files apart
_lock = threading.RLock()  # a worker of a cluster may have several threads


@cache
def _run(main: Source, helpers: tuple[Source, ...]) -> ModuleType:
    """Run the file as Python would. It is run only once for each text of itself and of its helpers."""
    name = f"bijection_user_map_{next(_numbers)}"
    module = ModuleType(name)
    module.__file__ = main.path
    module.__loader__ = _Loader(main)
    sys.modules[name] = module
    sys.path.append(os.path.dirname(main.path))  # for what it imports in other ways than by a statement
    try:
        with redirect_stdout(sys.stderr):  # what the file prints is no result
            _Loader(main).exec_module(module)
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == main.path]
        where = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{main.path}{where}: {type(error).__name__}: {error}\nMend the file.") from None
    return module
