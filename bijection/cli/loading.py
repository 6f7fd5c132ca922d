"""The user's own functions, which the flags name as FILE.py:NAME."""

import secrets
import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import wraps
from typing import Any, NamedTuple

from bijection.workers.user_files import FileFunction, file_function


class UserMaps(NamedTuple):
    forward: FileFunction | None
    backward: FileFunction | None


def user_maps(options: Namespace) -> UserMaps:
    """The functions that --map and --inverse name, as their files are now."""
    command = secrets.token_hex()
    forward = None if options.map is None else file_function(options.map, command)
    backward = None if options.inverse is None else file_function(options.inverse, command)
    return UserMaps(forward, backward)


def quiet_function(spec: str) -> Callable[..., Any]:
    """The function, with what it prints sent to standard error, since that is no result."""
    function = file_function(spec).load()

    @wraps(function)
    def quiet(*arguments: Any) -> Any:
        with redirect_stdout(sys.stderr):
            return function(*arguments)

    return quiet
