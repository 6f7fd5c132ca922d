"""The user's own code: telling it from installed libraries, what it imports, and what it has raised.

Own code is sent to workers, and checkpoints know it. So the same rules must say what belongs to it.
"""

import ast
import dis
import importlib.abc
import importlib.machinery
import importlib.util
import os
import sys
import sysconfig
import traceback
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import CodeType

from bijection.wording import printable

_PACKAGE_FOLDER = os.path.dirname(os.path.dirname(__file__)) + os.sep
_LIBRARY_NAMES = {"site-packages", "dist-packages"}


def is_own_module(name: str) -> bool:
    """Whether a loaded module is the main program, or a Python file that is not installed."""
    path = getattr(sys.modules.get(name), "__dict__", {}).get("__file__")
    return name == "__main__" or (isinstance(path, str) and is_own_file(name, path))


def is_own_file(module_name: str, path: str) -> bool:
    """This package is not the user's own, even if it runs from a checkout."""
    top_name = module_name.partition(".")[0]
    if top_name == "bijection" or not path.endswith(".py"):
        return False
    # The path as it is written counts too, since some installers fill a library's folder with links to their store.
    return not _is_in_a_library(Path(path)) and not _is_in_a_library(Path(os.path.realpath(path)))


def _is_in_a_library(file: Path) -> bool:
    return not _LIBRARY_NAMES.isdisjoint(file.parts) or any(map(file.is_relative_to, _library_folders()))


@cache
def _library_folders() -> set[Path]:
    """Those of the standard library and of installed packages, both as Python names them and as real paths."""
    folders = [sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")]
    return {Path(path) for folder in folders for path in (folder, os.path.realpath(folder))}


def names_in(code: CodeType) -> set[str]:
    """The global names and the attributes that some code mentions, inner functions included."""
    return {name for part in parts_of(code) for name in part.co_names}


def imported_inside(code: CodeType) -> set[str]:
    """The user's own modules that some code imports while it runs."""
    found = set()
    for part in parts_of(code):
        for name in (step.argval for step in dis.get_instructions(part) if step.opname == "IMPORT_NAME"):
            with suppress(ImportError, ValueError):
                spec = importlib.util.find_spec(name)
                if spec and spec.origin and is_own_file(name, spec.origin):
                    found.add(name)
    return found


def parts_of(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from parts_of(constant)


def imported_by_file(text: bytes) -> set[str]:
    """The first part of each module's name that is imported, also inside a function or by `import_module`.

    This reads the text, where `imported_inside` has only bytecode. Bytecode lacks the imports that can never run, and
    stored checkpoints of a file's function count those too.
    """
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):  # running the file will tell of it
        return set()
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [node.module for node in nodes if isinstance(node, ast.ImportFrom) and node.module and node.level == 0]
    for node in nodes:
        match node:
            case ast.Call(
                ast.Name("import_module") | ast.Attribute(attr="import_module"), [ast.Constant(str(name)), *_]
            ):
                names.append(name)
    return {name.partition(".")[0] for name in names}


def forget(module_names: Iterable[str]) -> None:
    """Make the next import of these modules run them again, since they may have been edited."""
    for name in module_names:
        sys.modules.pop(name, None)
    importlib.invalidate_caches()


class Raised:
    """An exception of the user's code, in the parts from which a message is made."""

    def __init__(self, error: BaseException) -> None:
        self.error = error
        self.kind = type(error).__name__
        try:
            self.text = str(error)
        except Exception:
            self.text = "(its message cannot be shown)"

    def frames(self) -> list[traceback.FrameSummary]:
        """Those outside this package, the outermost first."""
        frames = traceback.extract_tb(self.error.__traceback__)
        return [frame for frame in frames if _PACKAGE_FOLDER not in frame.filename]

    def traceback_text(self) -> str:
        """The traceback, without the frames of the module that called the user's code."""
        first = shown = self.error.__traceback__
        while first and shown and shown.tb_frame.f_globals is first.tb_frame.f_globals:
            shown = shown.tb_next
        text = "".join(traceback.format_exception(type(self.error), self.error, shown))
        return "\n".join(map(printable, text.splitlines()))
