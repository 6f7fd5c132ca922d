"""Reading graphs from a file or a pipe, in any format."""

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import islice
from typing import IO, TypeAlias

from bijection.errors import InputError, TooLargeError
from bijection.formats.detection import ALIASES, READERS, detect
from bijection.formats.source import Source
from bijection.graphs.host import Graph
from bijection.graphs.labels import printable, quoted

File: TypeAlias = str | os.PathLike[str] | IO[bytes]

_STREAMS = {"graph6", "sparse6", "planar_code", "plantri"}  # their messages name the graph, not the line


def read(file: File, *, format: str | None = None) -> Graph:
    """The graph in a file, given by its path or opened in binary. The content tells the format.

    `graph.graph["format"]` says what was seen, and `graph.graph["notes"]` what was set aside or assumed.
    """
    graph, *more = islice(read_all(file, format=format), 2)
    if more:
        raise InputError(f"{_name(file)} holds several graphs. Go through them with read_all.")
    return graph


def read_all(file: File, *, format: str | None = None) -> Iterator[Graph]:
    """Each graph in a file, lazily."""
    format = format and ALIASES.get(format.lower(), format.lower())
    if format and format not in READERS:
        raise InputError(f"there is no format {quoted(format)}. Choose among {', '.join(READERS)}.")
    number = 1
    try:
        with ExitStack() as stack:
            source = Source(_opened(file, stack))
            if not source.head.strip():
                raise InputError("it is empty. Give a file with a graph in it, such as one edge a line.")
            format, reader = (format, READERS[format]) if format else detect(source)
            for draft in reader(source):
                graph = draft.finish()
                if not graph and format not in _STREAMS:
                    break
                graph.graph.setdefault("format", format)
                graph.graph["notes"] = source.notes + draft.notes
                yield graph
                number += 1
            if number == 1:
                raise InputError("it is empty of vertices. Give a file with a graph in it.")
    except OSError as error:
        raise InputError(f"cannot read {_name(file)}: {error.strerror or error}. Check the path.") from None
    except (InputError, TooLargeError) as error:
        place = _name(file) + (f" (read as {format})" if format and format != "table" else "")
        place += f", graph {number}" if format in _STREAMS or number > 1 else ""
        raise type(error)(f"{place}: {error}") from None


def _opened(file: File, stack: ExitStack) -> IO[bytes]:
    if isinstance(file, str | os.PathLike):
        return stack.enter_context(open(file, "rb"))
    if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
        raise InputError("give a path, or a file opened in binary mode")
    return file


def _name(file: File) -> str:
    return printable(str(file if isinstance(file, str | os.PathLike) else getattr(file, "name", "the input")))
