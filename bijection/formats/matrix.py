"""Adjacency matrices, bare or with the vertices' names along the top and down the side."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.cells import Row, number, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items

_ZERO = re.compile(r"[-+]?0*+[.,]?0*+(e[-+]?0+)?")
_ENTRY = re.compile(r"[-+\d.,/e]*")


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    for one in apart(rows):
        yield from_rows(one, separator)


def apart(rows: list[Row]) -> list[list[Row]]:
    """The rows of each matrix, if several of zeros and ones follow each other; or else all the rows."""
    entries, blocks, start = [row for row in rows if ":" not in "".join(row.cells)], [], 0
    while start < len(entries):
        size = len(_digits(entries[start].cells))
        blocks.append(block := entries[start : (start := start + size)])
        cells = [_digits(row.cells) for row in block]
        if (
            size < (3 if len(blocks) == 1 else 1)
            or len(block) < size
            or not all(len(row) == size and set(row) <= {"0", "1"} for row in cells)
        ):
            return [rows]
    return blocks if len(blocks) > 1 else [rows]


def square(rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    """The names of the vertices and the rows of entries, if the table holds a square of numbers."""
    rows = [row for row in rows if ":" not in "".join(row.cells)]  # House of Graphs adds "Bipartite: No"
    for top, head in enumerate(rows[:3]):
        body = [Row(row.line, _digits(row.cells)) for row in rows[top:]]
        if head.cells[0] and all(len(row.cells) == len(body) for row in body) and _numbers(body):
            return [str(i) for i in range(len(body))], body
        if labelled := _labelled(head.cells, rows[top + 1 :]):
            return labelled
        if _numbers([head]):  # it is no title
            break
    return None


def _labelled(head: list[str], rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    names = [row.cells[0] for row in rows]
    n, has_corner = len(names), head == ["", *names]
    if len(set(names)) < n or not (has_corner or (n > 2 and names in (head, head[1:]))):
        return None
    check_items(n * n)
    body = [Row(row.line, row.cells[1:] + [""] * (n + 1 - len(row.cells))) for row in rows]
    return (names, body) if _numbers(body) and all(len(row.cells) == n for row in body) else None


def symmetric(rows: list[Row]) -> bool:
    return all(
        entry == (mirror := rows[j].cells[i]) or (_ZERO.fullmatch(entry) and _ZERO.fullmatch(mirror))
        for i, row in enumerate(rows)
        for j, entry in enumerate(row.cells)
    )


def from_rows(rows: list[Row], separator: str) -> Draft:
    found = square(rows)
    if found is None:
        raise InputError("its rows do not form a square of numbers. Give a row and a column for each vertex.")
    names, body = found
    draft = Draft(directed=not symmetric(body))
    if (extra := len(rows) - len(body)) > 0:
        draft.notes.append(f"lines that hold no entries were set aside: {extra}")
    for name in names:
        draft.vertex(name)
    for u, row in zip(names, body, strict=True):
        for v, entry in zip(names, row.cells, strict=True):
            if not _ZERO.fullmatch(entry):
                draft.edge(u, v, row.where, None if entry == "1" else number(entry, separator, row.where))
    return draft


def _digits(cells: list[str]) -> list[str]:
    if len(cells) == 1 and re.fullmatch("[01]+", cells[0]):
        check_items(len(cells[0]) ** 2)
        return list(cells[0])
    return cells


def _numbers(rows: list[Row]) -> bool:
    return all(_ENTRY.fullmatch(cell) for row in rows for cell in row.cells)
