"""A table of plain cells may be an edge list, an adjacency matrix or an adjacency list."""

from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import adjacency, edgelist, matrix
from bijection.formats.cells import table
from bijection.formats.draft import Draft
from bijection.formats.source import Source


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    widths = {len(row.cells) for row in rows}
    square = matrix.square(rows)
    if square and (widths - {2, 3} or all(set(row.cells) <= {"0", "1"} for row in rows)) and len(rows) > 1:
        if not matrix.symmetric(square[1]) and not (adjacency.closed(rows) and adjacency.mutual(rows)):
            raise InputError(
                "the matrix is not symmetric, so its rows and columns may stand for different vertices.\n"
                "If they are the same vertices, and direction can be dropped, add --format matrix."
            )
        if matrix.symmetric(square[1]):
            yield _as("matrix", matrix.from_rows(rows, separator))
            return
    if adjacency.closed(rows) and widths - {2, 3}:
        yield _as("adjacency", adjacency.from_rows(rows))
    elif 3 in widths and adjacency.closed(rows) and adjacency.mutual(rows):
        raise InputError(
            "its rows may be weighted edges, or vertices with their neighbours.\n"
            "Add --format edgelist or --format adjacency."
        )
    else:
        yield _as("edgelist", edgelist.from_rows(rows, separator))


def _as(name: str, draft: Draft) -> Draft:
    draft.graph.graph["format"] = name
    return draft
