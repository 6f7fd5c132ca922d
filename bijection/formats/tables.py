"""A table of plain cells may be an edge list, an adjacency matrix or an adjacency list."""

from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import adjacency, edgelist, matrix
from bijection.formats.cells import Row, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    widths = {len(row.cells) for row in rows}
    may_be_edges, may_be_lists = widths <= {2, 3}, adjacency.closed(rows)
    if may_be_lists and not may_be_edges and widths != {1} and (adjacency.onward(rows) or adjacency.mutual(rows)):
        yield _as("adjacency", adjacency.from_rows(rows))
    elif may_be_lists and 3 in widths and adjacency.mutual(rows):
        raise InputError(
            "its rows may be weighted edges, or vertices with their neighbours.\n"
            "Add --format edgelist or --format adjacency."
        )
    elif matrix.square((several := matrix.apart(rows))[0]) and (not may_be_edges or _zeros_and_ones(rows)):
        for one in several:
            if (draft := matrix.from_rows(one, separator)).directed:
                raise InputError(
                    "the matrix is not symmetric, so its rows and columns may stand for different vertices.\n"
                    "If they are the same vertices, and direction can be dropped, add --format matrix."
                )
            yield _as("matrix", draft)
    else:
        yield _as("edgelist", edgelist.from_rows(rows, separator))


def _zeros_and_ones(rows: list[Row]) -> bool:
    return all(cell in ("0", "1") for row in rows for cell in row.cells)


def _as(name: str, draft: Draft) -> Draft:
    draft.graph.graph["format"] = name
    return draft
