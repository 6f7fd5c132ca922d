"""Telling the user's own code from installed libraries. The first is sent to workers, and checkpoints know it."""

import os
import sys
import sysconfig
from pathlib import Path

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
