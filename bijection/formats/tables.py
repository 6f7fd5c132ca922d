"""A table of cells may be lists of neighbours, a matrix or an edge list.

No reading is the last resort. Each must account for the whole table, and a table that fits none is refused. If two
fit, a note or the refusal names the other one.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import combinations

from bijection.errors import InputError
from bijection.formats import adjacency, edgelist, headings, matrix, regions
from bijection.formats.cells import Row, check_labels, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

_BETWEEN_NAMES = re.compile(r"(?:[\s,;|→]|->)+")
_SPARSE_ENTRY = re.compile(r"\(\d+, *\d+\) [-+.\d][-+.\deE/]*")  # (2, 1) 0.5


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
    elif _is_mask(rows) and len(matrix.entries(rows[0].cells)) > 2:
        raise InputError(f"its zeros and ones form no square, from {rows[0].where} on.\n{matrix.OTHER_READINGS}")
    elif draft := _as_lists_in_cells(rows):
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


def _as_lists_in_cells(rows: list[Row]) -> Draft | None:
    """Mutual lists of neighbours that share a cell, as in `A,"B,D"` or `A -> B, D`, or whose header says so."""
    lists = [row._replace(cells=_BETWEEN_NAMES.sub(" ", " ".join(row.cells)).split()) for row in rows]
    notes = ["each row was read as a vertex and its neighbours; for edges, add --format edgelist"]
    header = ""
    if lists and {name for row in lists[1:] for name in row.cells}.isdisjoint(lists[0].cells[:1]):
        header = " ".join(lists.pop(0).cells)
        notes.append(f"{rows[0].where} was taken for a heading: {quoted(header)}")
        rows = rows[1:]
    has_sign = lists != rows or re.search("neighbo|adj", header, re.IGNORECASE)
    is_wide = any(len(row.cells) > 2 for row in lists)
    if has_sign and is_wide and adjacency.are_complete(lists) and adjacency.are_mutual(lists):
        return adjacency.from_rows(lists, notes)
    return None


def _as_edges(rows: list[Row], separator: str) -> Draft:
    rows, notes = headings.without_numbering(rows, separator)
    draft = edgelist.from_rows(rows, separator)
    draft.notes += notes
    check_labels(draft.graph, "edgelist")
    numeric_rows = [" ".join(row.cells) for row in rows if re.match(r"\(?\d", "".join(row.cells))]
    if numeric_rows and all(map(_SPARSE_ENTRY.fullmatch, numeric_rows)) and 2 * len(numeric_rows) >= draft.graph.size():
        raise InputError(
            "it seems to be a sparse matrix, printed as `(i, j) value`. Write `i j value` on each line."
            "\nIf the pairs and the numbers are all vertices, add --format edgelist."
        )
    for label in draft.graph:
        parts = _BETWEEN_NAMES.split(str(label))
        if len(parts) > 1 and all(part in draft.graph for part in parts):
            draft.notes.append(f"{quoted(label)} was read as one vertex; if it lists neighbours, write `a: b c`")
            break
    if len({str(label).startswith("[") for label in draft.graph}) > 1:
        draft.notes.append("only some labels have square brackets; if those number the rows, remove them")
    if headings.begins_with_other_sizes(rows):
        raise InputError(
            f"{rows[0].where} seems to give the numbers of vertices and edges, but the first does not fit."
            "\nRemove the line; or if it is an edge, add --format edgelist."
        )
    if regions.may_be_cells(rows):
        if regions.names_coordinates(rows[0]):
            raise InputError("its rows may be coordinates, or edges.\nAdd --format cells or --format edgelist.")
        draft.notes.append("the rows were read as edges; if they are the coordinates of cells, add --format cells")
    if len(rows) > 3 and adjacency.numbered_by_place(rows):
        draft.notes.append("the rows were read as edges; if they list neighbours, begin each with its vertex and :")
    if _may_be_triples(rows):
        draft.notes.append(
            "the third column was read as weights, but may hold vertices; for a vertex and two neighbours add"
            " --format adjacency, and for triangles or tagged rows such as `e 1 2`, write one edge a line"
        )
    is_one_plain_edge = len(draft.graph) == 2 and all(len(str(v)) == 1 or str(v).isdigit() for v in draft.graph)
    if len(draft.graph) == 2 * draft.graph.size() and not is_one_plain_edge:
        draft.notes.append("no two edges meet, so this may be no edge list; another format can be named with --format")
    return draft


def _may_be_triples(rows: list[Row]) -> bool:
    """Whether each row of three has different cells, and shares two with another, as adjacent triangles do."""
    triples = [sorted(set(row.cells)) for row in rows if len(row.cells) == 3]
    third_cells = {row.cells[2] for row in rows if len(row.cells) == 3}
    if len(third_cells) < 2 or any(len(triple) < 3 for triple in triples):
        return False
    sides = Counter(side for triple in triples for side in combinations(triple, 2))
    return all(any(sides[side] > 1 for side in combinations(triple, 2)) for triple in triples)


def _is_mask(rows: list[Row]) -> bool:
    """Whether there are rows, and they have only zeros and ones, with separators or without."""
    if not rows:
        return False
    if all(len(row.cells) == 1 for row in rows):
        return all(set(row.cells[0]) <= {"0", "1"} for row in rows)
    return all(cell in ("0", "1") for row in rows for cell in row.cells)
