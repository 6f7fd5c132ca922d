"""Reading graphs from a file or a pipe, in any format."""

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from itertools import islice
from typing import IO, TypeAlias

from bijection.documentation import short_signature
from bijection.errors import InputError, TooLargeError
from bijection.formats.advice import without_vain_advice
from bijection.formats.detection import ALIASES, READERS, detect
from bijection.formats.draft import ParallelEdgesError
from bijection.formats.source import UNPACKING_ERRORS, Source
from bijection.graphs.host import Graph
from bijection.parameters import wrong_kind
from bijection.wording import printable, quoted

File: TypeAlias = str | os.PathLike[str] | IO[bytes]

_BAD_BZIP2 = "Invalid data stream"  # bz2 has no error of its own, and raises OSError with this text
_STREAMS = {"graph6", "sparse6", "planar_code", "plantri"}  # their messages name the graph, not the line


@short_signature
def read(file: File, *, format: str | None = None, unweighted: bool = False) -> Graph:
    r"""Read the one graph in a file. The content tells the format; the file's name plays no part.

    Args:
        file: A path, or a file opened in binary mode, which is left open. It may be packed with gzip, bzip2 or xz.
        format: The format, if the content does not tell: "edgelist" (also CSV and TSV), "adjacency", "matrix",
            "biadjacency", "dimacs", "json" (also printed lists), "rotation", "graphml", "gml", "dot", "graph6",
            "sparse6", "planar_code", "plantri", "region" or "cells".
        unweighted: Whether to ignore the file's weights, which then need not be numbers.

    Returns:
        An undirected networkx graph without loops. Labels stay as the file gives them, so in an edge list 1 is the
        text "1". Weights are exact, in the edges' attribute `weight`. `graph.graph["format"]` names the format, and
        `graph.graph["notes"]` lists what was set aside or assumed.

    Raises:
        InputError: The format is unknown; or the file cannot be opened, is empty or damaged, could be read in two
            ways, has parallel edges or two weights for one edge, or holds several graphs (use `read_all`).
        TooLargeError: The file is past a limit on vertices, edges, length or nesting. The message says which.

    Example:
        >>> import io
        >>> from bijection import read
        >>> graph = read(io.BytesIO(b"a b 1/2\nb c 3\nc c\n"))
        >>> list(graph.edges(data="weight"))
        [('a', 'b', Fraction(1, 2)), ('b', 'c', 3)]
        >>> graph.graph["format"], graph.graph["notes"]
        ('edgelist', ['loops were dropped, at c'])
    """
    graph, *more = islice(read_all(file, format=format, unweighted=unweighted), 2)
    if more:
        raise InputError(f"{_name(file)} holds several graphs. Go through them with read_all.")
    return graph


@short_signature
def read_all(file: File, *, format: str | None = None, unweighted: bool = False) -> Iterator[Graph]:
    r"""Read the graphs in a file, one at a time.

    graph6, sparse6, plantri's two forms and numbered adjacency lists are read as a stream, so the file may be an
    endless pipe. Errors are raised during the iteration, not by the call.

    Args:
        file: A path, or a file opened in binary mode, which is left open.
        format: The format, if the content does not tell. The names are those that `read` takes.
        unweighted: Whether to ignore the file's weights, which then need not be numbers.

    Yields:
        Each graph in the order of the file, as `read` would return it.

    Raises:
        InputError: The format is unknown; or the file cannot be opened, is empty or damaged, could be read in two
            ways, or has parallel edges or two weights for one edge.
        TooLargeError: A graph is past a limit on vertices, edges, length or nesting. The message says which.

    Example:
        >>> import io
        >>> from bijection import read_all
        >>> graph6 = io.BytesIO(b"Bg\nC~\n")  # a path, and the complete graph on four vertices
        >>> [(len(graph), graph.size()) for graph in read_all(graph6)]
        [(3, 2), (4, 6)]
    """
    for graph in graphs_or_refusals(file, format, unweighted):
        if isinstance(graph, ParallelEdgesError):
            raise graph
        yield graph


def graphs_or_refusals(file: File, format: str | None, unweighted: bool) -> Iterator["Graph | ParallelEdgesError"]:
    """As `read_all`, but the refusal of a multigraph is yielded in its place, so that a sweep can go on."""
    if format:
        if not isinstance(format, str):
            raise wrong_kind("format", "the name of a format", format)
        format = ALIASES.get(format.lower(), format.lower())
    if format and format not in READERS:
        raise InputError(f"there is no format {quoted(format)}. Choose among {', '.join(READERS)}.")
    try:
        with ExitStack() as stack:
            source = Source(_opened(file, stack))
            try:
                yield from _graphs(source, _name(file), format, unweighted)
            except InputError as error:
                is_readable = partial(_is_readable, source, format, unweighted)
                raise type(error)(without_vain_advice(str(error), is_readable)) from None
    except (OSError, *UNPACKING_ERRORS) as error:
        if isinstance(error, OSError) and not isinstance(error, UNPACKING_ERRORS) and str(error) != _BAD_BZIP2:
            raise InputError(f"cannot read {_name(file)}: {error.strerror or error}. Check the path.") from None
        raise InputError(f"{_name(file)}: it is packed, and damaged or cut off. Pack it again.") from None


def _graphs(source: Source, name: str, format: str | None, unweighted: bool) -> Iterator["Graph | ParallelEdgesError"]:
    number = 1  # of the graph that is being read
    try:
        if not source.head.strip():
            raise InputError("it is empty. Give a file with a graph in it, such as one edge a line.")
        if format:
            reader = READERS[format]
        else:
            format, reader = detect(source)
        for draft in reader(source):
            if not draft.graph and format not in _STREAMS:
                break
            if len(draft.graph) > 1 and not draft.graph.edges and format not in _STREAMS:
                draft.notes.append("the graph has no edges, so the file may be in another format")
            draft.graph.graph.setdefault("format", format)
            try:
                graph = draft.finish(unweighted)
            except ParallelEdgesError as error:
                yield ParallelEdgesError(f"{_place(name, format, number)}: {error}")
            else:
                graph.graph["notes"] = source.notes + draft.notes
                yield graph
            number += 1
        if number == 1:
            raise InputError("it is empty of vertices. Give a file with a graph in it.")
    except (InputError, TooLargeError) as error:
        raise type(error)(f"{_place(name, format, number)}: {error}") from None


def _is_readable(
    source: Source, given_format: str | None, given_unweighted: bool, format: str | None, unweighted: bool
) -> bool:
    """Whether the file can be read if some flags are added to the given ones. A large file is not tried."""
    content = source.content()
    if content is None:
        return True
    graphs = _graphs(Source(io.BytesIO(content)), "", format or given_format, unweighted or given_unweighted)
    try:
        return not any(isinstance(graph, ParallelEdgesError) for graph in graphs)
    except (InputError, TooLargeError):
        return False


def _place(name: str, format: str | None, number: int) -> str:
    place = name
    if format and format != "table":
        place += f" (read as {format})"
    if format in _STREAMS or number > 1:
        place += f", graph {number}"
    return place


def _opened(file: File, stack: ExitStack) -> IO[bytes]:
    if isinstance(file, str | os.PathLike):
        return stack.enter_context(open(file, "rb"))
    if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
        raise InputError(f"{_name(file)}: give a path, or a file opened in binary mode")
    return file


def _name(file: File) -> str:
    return printable(str(file if isinstance(file, str | os.PathLike) else getattr(file, "name", "the input")))
