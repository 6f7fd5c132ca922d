"""Regions typed as text: polyominoes of # or X, and Propp and Wilson's VAX pictures."""

import re
from collections.abc import Iterator, Sequence

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

ROW = re.compile(r"[#XAV<>. \t\xa0]*")
_SIZES = re.compile(r"\s*\d+\s+\d+\s*")
_BARRED = {"A": (-1, 0), "V": (1, 0), "<": (0, -1), ">": (0, 1)}  # the step that a cell does not allow


def picture(lines: Sequence[str]) -> list[tuple[int, str]]:
    """The numbered rows, without comments. A row of # is no comment, except above a `rows columns` line."""
    rows = [(n, line.partition("%")[0].rstrip()) for n, line in enumerate(lines, 1) if line.lstrip()[:1] != "%"]
    rows = [(n, row) for n, row in rows if ROW.fullmatch(row) or row.lstrip()[0] != "#"]
    first = next((i for i, (_, row) in enumerate(rows) if row.strip("# ")), 0)
    if rows and _SIZES.fullmatch(rows[first][1]):
        rows = rows[first + 1 :]
    return rows[next((i for i, (_, row) in enumerate(rows) if row), len(rows)) :]


def read(source: Source) -> Iterator[Draft]:
    """The vertices are (row, column), counted from 0 at the first row of the picture."""
    draft, cells = Draft(), {}
    for row, (number, text) in enumerate(picture(source.all_lines())):
        if "\t" in text:
            raise InputError(f"line {number}: a tab has no fixed width. Use spaces or dots.")
        if not ROW.fullmatch(text):
            raise InputError(f"line {number}: {quoted(text)} has other characters than # X A V < > and gaps.")
        for cell in re.finditer("[#XAV<>]", text):
            cells[row, cell.start()] = cell[0]
            draft.vertex((row, cell.start()), {"pos": (cell.start(), -row)})
    for (row, column), kind in cells.items():
        for down, across in (0, 1), (1, 0):
            other = row + down, column + across
            if other in cells and _BARRED.get(kind) != (down, across) and _BARRED.get(cells[other]) != (-down, -across):
                draft.edge((row, column), other, f"row {row}")
    if set(cells.values()) == {"A", "V"}:
        for (row, column), kind in cells.items():
            draft.graph.nodes[row, column].update(_triangle(row, column, up=kind == "A"))
    yield draft


def _triangle(row: int, column: int, up: bool) -> dict[str, object]:
    """The true shape of a cell, for pictures of lozenges."""
    height = 3**0.5 / 2
    x, top, bottom = column / 2, -row * height, (-row - 1) * height
    tip, base = (top, bottom) if up else (bottom, top)
    return {"pos": (x, (tip + 2 * base) / 3), "cell": [(x, tip), (x - 0.5, base), (x + 0.5, base)]}
