"""A table of plain cells may be an edge list, an adjacency matrix or an adjacency list.

Rows of two or three cells are edges, unless they form a square of zeros and ones. Other rows are tried as lists of
neighbours, and then as a matrix. A table that makes sense in two ways is refused.
"""

from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import adjacency, edgelist, matrix
from bijection.formats.cells import Row, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    widths = {len(row.cells) for row in rows}
    may_be_edges = widths <= {2, 3}
    if adjacency.are_complete(rows):
        may_be_lists = not may_be_edges and widths != {1}
        if may_be_lists and (adjacency.name_only_later_vertices(rows) or adjacency.are_mutual(rows)):
            yield _with_format("adjacency", adjacency.from_rows(rows))
            return
        if 3 in widths and adjacency.are_mutual(rows):
            raise InputError(
                "its rows may be weighted edges, or vertices with their neighbours.\n"
                "Add --format edgelist or --format adjacency."
            )
    blocks = matrix.blocks(rows)
    if matrix.square(blocks[0]) and (not may_be_edges or _zeros_and_ones(rows)):
        for block in blocks:
            draft = matrix.from_rows(block, separator)
            if draft.directed:
                raise InputError(
                    "the matrix is not symmetric, so its rows and columns may stand for different vertices.\n"
                    "If they are the same vertices, and direction can be dropped, add --format matrix."
                )
            yield _with_format("matrix", draft)
    else:
        yield _with_format("edgelist", edgelist.from_rows(rows, separator))


def _zeros_and_ones(rows: list[Row]) -> bool:
    return all(cell in ("0", "1") for row in rows for cell in row.cells)


def _with_format(name: str, draft: Draft) -> Draft:
    draft.graph.graph["format"] = name
    return draft
