"""Adjacency matrices, bare or with the vertices' names along the top and down the side."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.cells import Row, table, with_decimal_point
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items

_ZERO = re.compile(r"[-+]?0*+[.,]?0*+(e[-+]?0+)?")  # 0, -0.0, 0,00, 0.0e+00, or an empty cell
_ENTRY = re.compile(r"[-+\d.,/e]*")  # the characters of a number


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    for block in blocks(rows):
        yield from_rows(block, separator)


def blocks(rows: list[Row]) -> list[list[Row]]:
    """The rows of each matrix, if several of zeros and ones follow each other; or else all the rows, as one block."""
    entry_rows = _without_remarks(rows)
    found: list[list[Row]] = []
    start = 0
    while start < len(entry_rows):
        size = len(_entries(entry_rows[start].cells))
        block = entry_rows[start : start + size]
        entries = [_entries(row.cells) for row in block]
        least_size = 1 if found else 3  # rows of two cells at the top are edges
        if size < least_size or len(block) < size:
            return [rows]
        if not all(len(row) == size and set(row) <= {"0", "1"} for row in entries):
            return [rows]
        found.append(block)
        start += size
    return found if len(found) > 1 else [rows]


def square(rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    """The names of the vertices and the rows of entries, if after at most two titles there is a square of numbers."""
    rows = _without_remarks(rows)
    for top, head in enumerate(rows[:3]):
        body = [Row(row.line, _entries(row.cells)) for row in rows[top:]]
        if head.cells[0] and all(len(row.cells) == len(body) for row in body) and _all_numbers(body):
            return [str(i) for i in range(len(body))], body
        if labelled := _labelled_square(head.cells, rows[top + 1 :]):
            return labelled
        if _all_numbers([head]):  # it is no title
            break
    return None


def _without_remarks(rows: list[Row]) -> list[Row]:
    """House of Graphs adds lines such as "Bipartite: No"."""
    return [row for row in rows if ":" not in "".join(row.cells)]


def _labelled_square(head: list[str], rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    """As `square`, if the head repeats the names down the side. Without an empty corner, two names are too few."""
    names = [row.cells[0] for row in rows]
    n = len(names)
    head_repeats_names = head == ["", *names] or (n > 2 and names in (head, head[1:]))
    if len(set(names)) < n or not head_repeats_names:
        return None
    check_items(n * n)
    body = []
    for row in rows:
        entries = row.cells[1:]
        padding = [""] * (n - len(entries))  # the table has dropped the empty cells at the end
        body.append(Row(row.line, entries + padding))
    if _all_numbers(body) and all(len(row.cells) == n for row in body):
        return names, body
    return None


def _is_symmetric(rows: list[Row]) -> bool:
    for i, row in enumerate(rows):
        for j, entry in enumerate(row.cells):
            mirror = rows[j].cells[i]
            if entry != mirror and not (_ZERO.fullmatch(entry) and _ZERO.fullmatch(mirror)):
                return False
    return True


def from_rows(rows: list[Row], separator: str) -> Draft:
    found = square(rows)
    if found is None:
        raise InputError("its rows do not form a square of numbers. Give a row and a column for each vertex.")
    names, body = found
    draft = Draft(directed=not _is_symmetric(body))
    extra = len(rows) - len(body)
    if extra > 0:
        draft.notes.append(f"lines that hold no entries were set aside: {extra}")
    for name in names:
        draft.vertex(name)
    for u, row in zip(names, body, strict=True):
        for v, entry in zip(names, row.cells, strict=True):
            if not _ZERO.fullmatch(entry):
                weight = None if entry == "1" else with_decimal_point(entry, separator, row.where)
                draft.edge(u, v, row.where, weight)
    return draft


def _entries(cells: list[str]) -> list[str]:
    """The cells; but a row written without separators, such as 0110, has an entry for each digit."""
    if len(cells) == 1 and re.fullmatch("[01]+", cells[0]):
        check_items(len(cells[0]) ** 2)
        return list(cells[0])
    return cells


def _all_numbers(rows: list[Row]) -> bool:
    return all(_ENTRY.fullmatch(cell) for row in rows for cell in row.cells)
