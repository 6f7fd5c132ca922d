"""The `bijection` command. A command's module is imported only when it runs, so that `--help` is instant."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from bijection.cli.arguments import parse
from bijection.cli.console import tell
from bijection.errors import BijectionError

HOLDS, REFUTED, REFUSED, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    sys.set_int_max_str_digits(0)  # counts are exact, however long
    gc.set_threshold(50_000)  # large graphs are many small objects, none of them garbage
    try:
        options = parse(sys.argv[1:] if arguments is None else arguments)
        status: int = import_module(f"bijection.cli.{options.command}").run(options)
        sys.stdout.flush()
    except BijectionError as error:
        tell(f"error: {error}")
        return REFUSED
    except MemoryError:
        tell("error: out of memory. Take a smaller graph.")
        return REFUSED
    except KeyboardInterrupt:
        tell("interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    return status
