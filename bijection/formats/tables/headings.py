"""Guessing which rows above an edge list are headings, where no header names the ends in words that we know.

`Von Nach` could be an edge. So a row with several cells is a heading only on evidence: its words are no vertices
elsewhere, and it differs in kind from the rows below. In doubt it is an edge, with a note.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from bijection.formats.tables.header import MOST_HEADINGS, word
from bijection.formats.tables.splitting import NESTED, SPACE, Row

_CAPTION = re.compile(r"graph|table|figure|sheet|example", re.IGNORECASE)
_NUMERIC_LABEL = re.compile(r"[-+\s.,()\[\]_]*+\d[-+\d\s.,()\[\]_]*+")  # digits and punctuation: 7, (0, 1) or -1_1


def count(rows: list[Row], separator: str) -> int:
    """How many rows at the top are titles or a header: up to the last that can be told from an edge."""
    if not rows:
        return 0
    if separator == NESTED:  # where ("u", "v") is more likely an edge
        return int(rows[0].cells[:2] in (["source", "target"], ["from", "to"]))
    if rows[0].cells == ["0", "1", "2"] and separator == "," and _weighs_0_1_otherwise(rows[1:]):
        return 1
    found = 0
    for i, row in enumerate(rows[:MOST_HEADINGS]):
        below = rows[i + 1 :]
        if len(row.cells) == 1 or (i == 0 and _is_caption(row, below)):
            found = i + 1
        elif not _shares_no_label(row, rows[:i] + below):
            break
        elif _is_numeric(row):
            if not _is_default_header(row, below):
                break
            found = i + 1
        elif below and likely_ends(row.cells) and not row.cells[0].isdigit():
            return i + 1
        elif separator != SPACE and any(map(_NUMERIC_LABEL.fullmatch, row.cells)):  # no column is named so
            break
        elif _has_words_for_a_weight(row) or (below and all(map(_is_numeric, below))):
            found = i + 1
    return min(found, len(rows) - 1)


def doubts(header: list[str], rows: list[Row]) -> Iterator[str]:
    """Notes on a first edge that may be a heading after all, and on a first column that may count the rows."""
    if len(rows) < 3:
        return
    firsts = [row.cells[0] for row in rows]
    is_wider = len(header) > 1 and all(len(row.cells) > len(header) for row in rows)
    if is_wider and len(set(firsts)) == len(firsts) and all(map(str.isdigit, firsts)):
        yield "the first column was read as vertices; if it holds row numbers, remove it"
    if likely_ends(header):  # no heading follows such a one
        return
    if _may_give_sizes(rows[0], rows[1:]) or _is_odd_one_out(rows[0], rows[1:]):
        yield f"{rows[0].where} was read as an edge; if it is a heading, put # before it"


def begins_with_other_sizes(rows: list[Row]) -> bool:
    """Whether the first row joins no vertex of the others, and counts their edges but not their vertices."""
    if len(rows) < 4 or _gives_sizes(rows[0], rows[1:]):
        return False
    head, *below = rows
    return _may_give_sizes(head, below) and head.cells[1] == str(len(below)) and _shares_no_label(head, below)


def likely_ends(cells: list[str]) -> tuple[int, int] | None:
    """The columns named as Atom 1 and Atom 2 are, or those after pandas's index."""
    words = list(map(word, cells[:100]))
    for i, (one, other) in enumerate(pairwise(words)):
        stem = one[:-1]
        if len(stem) > 2 and stem.isalpha() and (one, other) in [(stem + "1", stem + "2"), (stem + "a", stem + "b")]:
            return i, i + 1
    if len(cells) in (3, 4) and cells[0] == "":  # pandas leaves its index without a name
        return 1, 2
    return None


def _is_numeric(row: Row) -> bool:
    return len(row.cells) > 1 and all(map(_NUMERIC_LABEL.fullmatch, row.cells[:2]))


def _shares_no_label(row: Row, others: list[Row]) -> bool:
    """No word of a heading is a vertex elsewhere."""
    cells = set(row.cells[:2]) if row.cells[0] else set()
    return all(cells.isdisjoint(other.cells[:2]) for other in others)


def _has_words_for_a_weight(row: Row) -> bool:
    return any(cell.replace(" ", "").isalpha() and len(cell) > 1 for cell in row.cells[2:])


def _is_default_header(row: Row, below: list[Row]) -> bool:
    """pandas numbers columns that have no names. They are no edge if the vertices below are words."""
    return row.cells in (["0", "1"], ["0", "1", "2"]) and bool(below) and not any(map(_is_numeric, below))


def _weighs_0_1_otherwise(rows: list[Row]) -> bool:
    return any(set(row.cells[:2]) == {"0", "1"} and row.cells[2:] != ["2"] for row in rows)


def _is_caption(row: Row, below: list[Row]) -> bool:
    """As in "Graph 1"; or the numbers of vertices and edges where those cannot be an edge."""
    if not below:
        return False
    labels = _labels(below)
    if _CAPTION.fullmatch(row.cells[0]) and row.cells[0] not in labels:
        return True
    return _gives_sizes(row, below) and not labels.issuperset(row.cells)


def _labels(rows: list[Row]) -> set[str]:
    return {cell for row in rows for cell in row.cells[:2]}


def _gives_sizes(row: Row, below: list[Row]) -> bool:
    """Whether the row holds the numbers of vertices and of edges below it."""
    return len(below) > 2 and row.cells == [str(len(_labels(below))), str(len(below))]


def _may_give_sizes(row: Row, below: list[Row]) -> bool:
    """As `_gives_sizes`, if some vertices are isolated or the number of edges is wrong."""
    if (
        len(below) < 3
        or len(row.cells) not in (2, 3)
        or not all(re.fullmatch("[0-9]{1,9}", cell) for cell in row.cells)
    ):
        return False
    order, size = int(row.cells[0]), int(row.cells[-1])
    labels = _labels(below)
    if (size, order) == (len(labels), len(below)):  # some programs put the edges first
        return True
    if order < len(labels):
        return size == len(below) and _shares_no_label(row, below)
    return size in (len(below), len(below) / 2) or row.cells[1] not in labels


def _is_odd_one_out(row: Row, below: list[Row]) -> bool:
    return not _is_numeric(row) and (_shares_no_label(row, below) or all(map(_is_numeric, below)))
