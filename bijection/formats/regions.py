"""Regions typed as text: polyominoes of # or X, and Propp and Wilson's VAX pictures.

Each cell is a vertex, joined to the cells beside, above and below it. But A is not joined upwards, V downwards,
< to the left or > to the right. So A and V are triangles, and their matchings are lozenge tilings.
"""

import re
from collections.abc import Iterator, Sequence

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

ROW = re.compile(r"[#XAV<>. \t\xa0]*")  # cells and gaps
_SIZES = re.compile(r"\s*\d+\s+\d+\s*")  # the numbers of rows and columns
_BARRED = {"A": (-1, 0), "V": (1, 0), "<": (0, -1), ">": (0, 1)}  # the step (down, across) that a cell does not allow


def picture(lines: Sequence[str]) -> list[tuple[int, str]]:
    """The numbered rows, without comments. A row of # is no comment, except above a `rows columns` line."""
    rows = []
    for number, line in enumerate(lines, 1):
        row = line.partition("%")[0].rstrip()
        is_comment = line.lstrip().startswith("%") or (row.lstrip().startswith("#") and not ROW.fullmatch(row))
        if not is_comment:
            rows.append((number, row))
    first_text = next((i for i, (_, row) in enumerate(rows) if row.strip("# ")), 0)
    if rows and _SIZES.fullmatch(rows[first_text][1]):
        rows = rows[first_text + 1 :]
    top = next((i for i, (_, row) in enumerate(rows) if row), len(rows))
    return rows[top:]


def read(source: Source) -> Iterator[Draft]:
    """The vertices are (row, column), counted from 0 at the first row of the picture."""
    draft = Draft()
    cells = {}  # the character at each vertex
    for row, (number, text) in enumerate(picture(source.all_lines())):
        if "\t" in text:
            raise InputError(f"line {number}: a tab has no fixed width. Use spaces or dots.")
        if not ROW.fullmatch(text):
            raise InputError(f"line {number}: {quoted(text)} has other characters than # X A V < > and gaps.")
        for cell in re.finditer("[#XAV<>]", text):
            column = cell.start()
            cells[row, column] = cell[0]
            draft.vertex((row, column), {"pos": (column, -row)})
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
    middle = column / 2
    top, bottom = -row * height, (-row - 1) * height
    tip, base = (top, bottom) if up else (bottom, top)
    return {"pos": (middle, (tip + 2 * base) / 3), "cell": [(middle, tip), (middle - 0.5, base), (middle + 0.5, base)]}
