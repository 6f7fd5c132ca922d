"""Telling the user's own code from installed libraries. The first is sent to workers, and checkpoints know it."""

import dis
import importlib.util
import os
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType

_LIBRARY_FOLDERS = {"site-packages", "dist-packages"}


def is_own_module(name: str) -> bool:
    """Whether a loaded module is the main program, or a Python file that is not installed."""
    path = getattr(sys.modules.get(name), "__dict__", {}).get("__file__")
    return name == "__main__" or (isinstance(path, str) and is_own_file(name, path))


def is_own_file(module_name: str, path: str) -> bool:
    """This package is not the user's own, even if it runs from a checkout."""
    top_name = module_name.partition(".")[0]
    if top_name == "bijection" or not path.endswith(".py"):
        return False
    in_standard_library = path.startswith(sysconfig.get_path("stdlib") + os.sep)
    return not in_standard_library and _LIBRARY_FOLDERS.isdisjoint(Path(path).parts)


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
