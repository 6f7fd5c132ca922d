"""The `bijection` command. It reads flags and prints results, and holds no mathematics.

`main` below turns each error into an exit status. A command's module is imported only when it runs, so that `--help` is
instant. Read the modules in this order:

    arguments.py  the commands, their flags, and the names of the families
    commands/     one module for each command
    subjects.py   from SUBJECT and its flags to a graph or an identity
    functions.py  the families and the user's functions that a command line names
    one_audit.py  one audit, as the flags ask for it
    sweeps/       many audits in one run
    console.py    printing results, notes and the line of progress
"""

import gc
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module

from bijection.cli.arguments import parse
from bijection.cli.console import tell
from bijection.errors import BijectionError, UnfinishedError

HOLDS, REFUTED, REFUSED, UNFINISHED, INTERRUPTED, PIPE_CLOSED, TERMINATED = 0, 1, 2, 3, 130, 141, 143


class Terminated(KeyboardInterrupt):
    """The process has got SIGTERM."""


def main(arguments: Sequence[str] | None = None) -> int:
    """No exception may escape: Python would exit with status 1, which means that the claim is refuted."""
    sys.set_int_max_str_digits(0)  # counts are exact, however long
    gc.set_threshold(50_000)  # large graphs are many small objects, none of them garbage
    try:
        if sys.stdout is None:
            raise UnfinishedError("standard output is closed.")
        try:
            options = parse(sys.argv[1:] if arguments is None else arguments)
            status: int = import_module(f"bijection.cli.commands.{options.command}").run(options)
        finally:
            sys.stdout.flush()
    except UnfinishedError as error:
        return _stop(UNFINISHED, f"could not finish: {error}")
    except BijectionError as error:
        return _stop(REFUSED, f"error: {error}")
    except Terminated:
        return _stop(TERMINATED, "terminated")
    except KeyboardInterrupt:
        return _stop(INTERRUPTED, "interrupted")
    except BrokenPipeError:
        return _stop(PIPE_CLOSED, None)
    except MemoryError:
        return _stop(UNFINISHED, "could not finish: out of memory. Take a smaller graph.")
    except OSError as error:
        return _stop(UNFINISHED, f"could not finish: {error.strerror or error}.")
    except SystemExit:  # from --help, or from a wrong flag
        raise
    except BaseException:
        return _stop(UNFINISHED, f"{traceback.format_exc()}could not finish: this is a bug in bijection.")
    return _stop(status, None)


def _stop(status: int, message: str | None) -> int:
    if message is not None:
        tell(message)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try again as it exits, and on failing change the status
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    return status
