"""A table of cells may be lists of neighbours, a matrix or an edge list.

No reading is the last resort. Each must account for the whole table, and a table that fits none is refused. If two
fit, a note or the refusal names the other one.
"""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.formats.tables import adjacency, doubts, edgelist, matrix
from bijection.formats.tables.splitting import Row, table
from bijection.wording import quoted

_NAME = re.compile(r"(?<![\w-])-\d+|\w+")  # a negative number, or letters and digits


def read(source: Source) -> Iterator[Draft]:
    return from_rows(*table(source.all_lines()))


def from_rows(rows: list[Row], separator: str) -> Iterator[Draft]:
    below_size = rows[1:] if rows and len(rows[0].cells) == 1 and rows[0].cells[0].isdigit() else rows
    may_be_edges = {len(row.cells) for row in below_size} <= {2, 3}
    blocks = matrix.blocks(rows)
    square = matrix.square(blocks[0])
    if draft := _as_lists(rows):
        yield draft.named("adjacency")
    elif square and (
        not may_be_edges or _is_mask(below_size) or matrix.is_hollow(square[1]) or matrix.is_laplacian(square[1])
    ):
        for block in blocks:
            yield matrix.from_unnamed_format(block, separator).named("matrix")
    elif _is_mask(rows) and len(matrix.entries(rows[0].cells)) > 2 and (len(rows) > 1 or not may_be_edges):
        raise InputError(f"its zeros and ones form no square, from {rows[0].where} on.\n{matrix.OTHER_READINGS}")
    elif draft := _as_decorated_lists(rows):
        yield draft.named("adjacency")
    else:
        yield _as_edges(rows, separator).named("edgelist")


def _as_lists(rows: list[Row]) -> Draft | None:
    widths = {len(row.cells) for row in rows}
    lists, notes = (rows, []) if widths <= {2, 3} else adjacency.without_end_markers(rows)
    if adjacency.are_complete(lists):
        may_be_lists = not widths <= {2, 3} and widths != {1}
        if may_be_lists and (adjacency.name_only_later_vertices(lists) or adjacency.are_mutual(lists)):
            return adjacency.from_rows(lists, notes)
        if 3 in widths and adjacency.are_mutual(lists):
            raise InputError(
                "its rows may be weighted edges, or vertices with their neighbours.\n"
                "Add --format edgelist or --format adjacency."
            )
    if max(widths, default=0) > 2 and (numbered := adjacency.numbered_by_place(rows)):
        note = "each row was read as the neighbours of the next vertex in turn; for edges, add --format edgelist"
        return adjacency.from_rows(numbered, [note])
    return None


def _as_decorated_lists(rows: list[Row]) -> Draft | None:
    """Lists of neighbours with any signs between the names, as in `A,"B,D"` or `Node 1 -> [2, 4]`.

    It is safe to drop so much, because lists are hardly ever complete and mutual by chance.
    """
    lists = [row._replace(cells=_NAME.findall(" ".join(row.cells))) for row in rows]
    notes = ["each row was read as a vertex and its neighbours; for edges, add --format edgelist"]
    header = ""
    if lists and {name for row in lists[1:] for name in row.cells}.isdisjoint(lists[0].cells[:1]):
        header = " ".join(lists.pop(0).cells)
        notes.append(f"{rows[0].where} was taken for a heading: {quoted(header)}")
        rows = rows[1:]
    if len({tuple(row.cells[:1]) for row in lists}) == 1:  # a word such as Node begins every row
        lists = [row._replace(cells=row.cells[1:]) for row in lists]
    lists, marker_notes = adjacency.without_end_markers(lists)
    widest = max((len(row.cells) for row in lists), default=0)
    # Plain rows of three cells may as well be weighted edges.
    has_sign = lists != rows or widest > 3 or re.search("neighbo|adj", header, re.IGNORECASE)
    if has_sign and widest > 2 and adjacency.are_complete(lists) and adjacency.are_mutual(lists):
        return adjacency.from_rows(lists, notes + marker_notes)
    return None


def _as_edges(rows: list[Row], separator: str) -> Draft:
    rows, notes = edgelist.without_extras(rows)
    try:
        draft = edgelist.from_rows(rows, separator)
    except InputError as error:
        if 2 * sum(len(row.cells) in (2, 3) for row in rows) > len(rows):
            raise
        single_words = [row for row in rows if len(row.cells) == 1]
        if 2 * len(single_words) > len(rows):
            raise InputError(
                f"its format is not known: most lines, such as {single_words[0].where}, are one word and no edge."
                "\nGive one edge a line. Or for a region, write only X for each cell and . for each gap."
            ) from None
        raise InputError(f"its format is not known, and it is no edge list: {error}") from None
    doubts.refuse_sure_signs(draft.graph, rows)
    draft.notes += [*notes, *doubts.notes(draft.graph, rows, separator)]
    return draft


def _is_mask(rows: list[Row]) -> bool:
    """Whether there are rows, and they have only zeros and ones, with separators or without."""
    if not rows:
        return False
    if all(len(row.cells) == 1 for row in rows):
        return all(set(row.cells[0]) <= {"0", "1"} for row in rows)
    return all(cell in ("0", "1") for row in rows for cell in row.cells)
