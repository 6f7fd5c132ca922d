"""A function in a Python file of the user's, held as text, so that any process runs the very same code.

The text of the user's modules that it imports is held too: those beside it, on PYTHONPATH, or in a folder that it
puts on `sys.path`. An importer serves them from that text, and not from a disk that may lack them, or from an earlier
import.
"""

import importlib.abc
import importlib.machinery
import importlib.util
import itertools
import os
import sys
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import lru_cache
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any, NamedTuple

from attrs import evolve, frozen

from bijection.errors import InputError
from bijection.wording import quoted
from bijection.workers.user_code import Raised, forget, imported_by_file, is_own_file


class UserFile(NamedTuple):
    """A Python file as it was when the command read it."""

    module: str
    path: str  # absolute
    text: bytes


@frozen
class FileFunction:
    """The function `name` of the file `main`. The `helpers` are the user's modules which that file imports."""

    name: str
    main: UserFile
    helpers: tuple[UserFile, ...]
    command: str  # tells one command from the next, for which a worker runs the file again

    def load(self) -> Callable[..., Any]:
        with _lock:
            _importer.serve(self.helpers, self.command)
            module = _run(self.main, self.command)
        function: Callable[..., Any] | None = getattr(module, self.name, None)
        if not callable(function):
            names = [key for key, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
            listing = ", ".join(names) if names else "none"
            raise InputError(f"{os.path.basename(self.main.path)} has no function {self.name}. It has: {listing}.")
        return function

    def __call__(self, *arguments: Any) -> Any:
        return self.load()(*arguments)


def file_function(spec: str, command: str = "") -> FileFunction:
    """The function that FILE.py:NAME names. The file is run at once, so that its faults are refused early.

    Functions of one file share one run of it if they are given the same `command`.
    """
    path, _, name = spec.rpartition(":")
    if not path or not name.isidentifier():
        raise InputError(f"{quoted(spec)} does not name a function. Write FILE.py:NAME, as in maps.py:swap.")
    if not os.path.isfile(path):
        raise InputError(f"there is no file {path}. Check the path.")
    main = _read("", Path(os.path.abspath(path)))
    folders = [os.path.dirname(main.path), *filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))]
    function = FileFunction(name, main, _helpers(main, folders), command)
    usual_folders = Counter(sys.path)
    function.load()
    added_folders = [folder for folder in Counter(sys.path) - usual_folders if folder not in folders]
    return evolve(function, helpers=_helpers(main, folders + added_folders)) if added_folders else function


def _read(module: str, path: Path) -> UserFile:
    try:
        return UserFile(module, str(path), path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}. Check its permissions.") from None


def _helpers(main: UserFile, folders: list[str]) -> tuple[UserFile, ...]:
    sources = [main]
    seen: set[str] = set()
    for source in sources:  # which grows as we go
        for name in sorted(imported_by_file(source.text) - seen - {""}):
            seen.add(name)
            for folder in folders:
                if found := list(_sources_in(Path(os.path.abspath(folder)), name)):
                    sources += found
                    break
    return tuple(sources[1:])


def _sources_in(folder: Path, name: str) -> Iterator[UserFile]:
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
            yield UserFile(".".join(package.relative_to(folder).parts), str(package / "__init__.py"), b"")


def _is_installed(name: str) -> bool:
    spec = importlib.machinery.PathFinder.find_spec(name)
    is_library = spec is not None and spec.origin is not None and not is_own_file(name, spec.origin)
    return is_library or name == "bijection" or name in sys.stdlib_module_names


class _Loader(importlib.machinery.SourceFileLoader):
    """Gives Python the held text. Tracebacks quote that text too, if the machine has no such file."""

    def __init__(self, source: UserFile) -> None:
        super().__init__(source.module, source.path)
        self.source = source

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self.source.text, self.source.path)

    def get_data(self, path: str) -> bytes:
        return self.source.text if path == self.source.path else Path(path).read_bytes()


class _Importer(importlib.abc.MetaPathFinder):
    """Serves the helpers of the latest command."""

    def __init__(self) -> None:
        self.command = ""
        self.sources: dict[str, UserFile] = {}

    def serve(self, helpers: tuple[UserFile, ...], command: str) -> None:
        if command != self.command:
            self.command = command
            forget(self.sources)
            self.sources = {}
        for source in helpers:
            if self.sources.get(source.module) != source:
                self.sources[source.module] = source
                forget([source.module])
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)

    def find_spec(self, fullname: str, path: Any, target: Any = None) -> importlib.machinery.ModuleSpec | None:
        source = self.sources.get(fullname)
        return None if source is None else _spec(fullname, source)


def _spec(name: str, source: UserFile) -> importlib.machinery.ModuleSpec | None:
    return importlib.util.spec_from_file_location(name, source.path, loader=_Loader(source))


_importer = _Importer()
_numbers = itertools.count()  # keep the modules of two files apart
_lock = threading.RLock()  # a worker of a cluster may have several threads


@lru_cache(8)
def _run(main: UserFile, command: str) -> ModuleType:
    """Run the file as Python would, but only once for a command."""
    name = f"bijection_user_map_{next(_numbers)}"
    module = ModuleType(name)
    module.__file__ = main.path
    loader = _Loader(main._replace(module=name))
    module.__loader__ = loader
    sys.modules[name] = module
    sys.path.append(os.path.dirname(main.path))  # for what it imports in other ways than by a statement
    try:
        with redirect_stdout(sys.stderr):  # what the file prints is no result
            loader.exec_module(module)
    except (Exception, SystemExit) as error:
        raised = Raised(error)
        lines = [frame.lineno for frame in raised.frames() if frame.filename == main.path]
        where = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{main.path}{where}: {raised.kind}: {raised.text}\nMend the file.") from None
    return module
