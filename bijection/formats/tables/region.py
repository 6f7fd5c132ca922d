"""Regions typed as text: polyominoes, Propp and Wilson's VAX pictures, and lists of the coordinates of cells.

Each cell is a vertex, joined to the cells beside, above and below it. But A is not joined upwards, V downwards,
< to the left or > to the right. So A and V are triangles, and their matchings are lozenge tilings.
"""

import re
from collections.abc import Iterator, Sequence

import networkx as nx

from bijection.errors import InputError
from bijection.formats import literals
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.formats.tables.splitting import Row, table
from bijection.graphs.host import check_order
from bijection.regions.lattices import SQUARES, typed_triangle
from bijection.wording import quoted

ROW = re.compile(r"[#XAV<>. \t]*")  # cells and gaps
_GAPS = ". \t_-·□⬜"  # in a picture whose cells are all one other character
_MASK = re.compile(r"[01\s,;]*")
_COORDINATE = re.compile(r"-?[0-9]{1,9}")
_AXES = {("x", "y"), ("y", "x"), ("row", "col"), ("row", "column"), ("col", "row"), ("column", "row"), ("r", "c")}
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
    if rows and _SIZES.fullmatch(rows[first_text][1]) and not all(_MASK.fullmatch(row) for _, row in rows):
        rows = rows[first_text + 1 :]
    top = next((i for i, (_, row) in enumerate(rows) if row), len(rows))
    return rows[top:]


def own_symbol(rows: Sequence[str]) -> str | None:
    """The one character, such as o or *, of which a picture is made apart from gaps."""
    characters = set("".join(_without_borders(rows) if _is_spreadsheet(rows) else rows))
    symbols = characters - set(_GAPS)
    if not symbols:  # an empty square is a gap only beside full ones
        symbols = characters & set("□⬜")
    return symbols.pop() if len(symbols) == 1 else None


def read(source: Source) -> Iterator[Draft]:
    """The vertices are (row, column), counted from 0 at the first row of the picture."""
    lines = source.all_lines()
    if literals.begins_nested(lines):
        lines = ["".join(row.cells) for row in table(lines)[0]]
    numbered = picture(lines)
    rows, notes = _in_standard_characters([text for _, text in numbered])
    cells = {}  # the character at each vertex
    for row, ((number, _), text) in enumerate(zip(numbered, rows, strict=True)):
        if "\t" in text:
            raise InputError(f"line {number}: a tab has no fixed width. Use spaces or dots.")
        if not ROW.fullmatch(text):
            raise InputError(f"line {number}: {quoted(text)} has other characters than # X A V < > and gaps. Write X.")
        for cell in re.finditer("[#XAV<>]", text):
            cells[row, cell.start()] = cell[0]
            check_order(len(cells))
    draft = _joined(cells)
    draft.notes += notes
    for number, line in enumerate(lines, 1):
        if re.fullmatch(r"\s*#\S+\s*", line) and "%" not in line and not ROW.fullmatch(line):
            draft.notes.append(f"line {number} was taken for a comment, and not for a row: {quoted(line)}")
    pieces = nx.number_connected_components(draft.graph)
    dots = "".join(rows).count(".")
    if dots and (pieces > 1 or dots > len(cells) or _is_walled(rows)):
        draft.notes.append("the dots were read as gaps; if they are the cells, write X for them and . for the rest")
    elif pieces > 1:
        draft.notes.append(f"the picture falls into {pieces} pieces")
    if {"#", "X"} <= set(cells.values()):
        draft.notes.append("both # and X were read as cells; write . for a gap")
    yield draft


def _is_walled(rows: list[str]) -> bool:
    """Whether # goes all round a rectangle, as the wall of a maze does."""
    filled = [row for row in rows if row]
    border = filled[0] + filled[-1] + "".join(row[0] + row[-1] for row in filled)
    return set(border) == {"#"} and len(set(map(len, filled))) == 1


def read_detected(source: Source) -> Iterator[Draft]:
    """As `read`, if the user has not said that this is a region."""
    for draft in read(source):
        if len(draft.graph) > 1 and not draft.graph.edges:
            raise InputError(
                "the picture falls apart into single cells. Write X for each cell and . for each gap, with nothing"
                " between them.\nIf single cells are meant, add --format region."
            )
        yield draft


def _in_standard_characters(rows: list[str]) -> tuple[list[str], list[str]]:
    """The picture with X for 1 or for its own symbol, and without spaces between its columns; and notes on that."""
    if all(map(_MASK.fullmatch, rows)):
        return [re.sub(r"[^01]", "", row).replace("1", "X").replace("0", " ") for row in rows], []
    notes = []
    if _is_spreadsheet(rows):
        rows = _without_borders(rows)
        notes.append("each tab or comma was taken for the border between two columns, as in a spreadsheet")
    spaced = {cell.start() % 2 for row in rows for cell in re.finditer(r"\S", row)}
    has_triangles = any(re.search("[AV<>]", row) for row in rows)  # whose columns are never spaced
    if len(spaced) == 1 and not has_triangles and any(re.search(r"\S \S", row) for row in rows):
        first = spaced.pop()
        rows = [row[first::2] for row in rows]
        notes.append("every second column is blank, and was left out; to keep such gaps, write them as dots")
    symbol = own_symbol(rows)
    if symbol and not all(map(ROW.fullmatch, rows)):
        rows = [re.sub(r"[^X.\t]", " ", row.replace(symbol, "X")) for row in rows]
        notes.append(f"each {quoted(symbol)} was read as a cell")
    return rows, notes


def _is_spreadsheet(rows: Sequence[str]) -> bool:
    """Whether tabs or commas stand between single characters."""
    text = "\n".join(rows)
    return bool(re.search(r"[^\s,][\t,][^\s,]", text)) and not re.search(r"[^\t,\n]{2}", text)


def _without_borders(rows: Sequence[str]) -> list[str]:
    return ["".join(cell or " " for cell in re.split("[\t,]", row)) for row in rows]


def read_cells(source: Source) -> Iterator[Draft]:
    """Two whole numbers on each row, which are the vertex. They are drawn as (row, column)."""
    rows, _ = table(source.all_lines())
    notes = []
    if rows and rows[0].cells and not any(map(_COORDINATE.search, rows[0].cells)):
        notes.append(f"{rows[0].where} was taken for a heading: {quoted(' '.join(rows.pop(0).cells))}")
    cells = {}
    for row in rows:
        cell = _coordinates(row)
        if cell is None:
            raise InputError(f"{row.where}: expected two whole numbers, not {quoted(' '.join(row.cells))}.")
        if cell in cells:
            raise InputError(f"{row.where}: the cell {cell} comes twice. Keep one.")
        cells[cell] = "X"
    draft = _joined(cells)
    draft.notes += notes
    yield draft


def names_coordinates(row: Row) -> bool:
    return tuple(cell.lower() for cell in row.cells) in _AXES


def may_be_cells(rows: list[Row]) -> bool:
    """Whether the rows below any heading are different points, each beside another."""
    points = [_coordinates(row) for row in rows]
    if points and points[0] is None:
        del points[0]
    cells = {point for point in points if point is not None}
    if len(cells) < max(len(points), 4):
        return False
    return all(cells & {(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)} for i, j in cells)


def _coordinates(row: Row) -> tuple[int, int] | None:
    if len(row.cells) == 2 and all(map(_COORDINATE.fullmatch, row.cells)):
        return int(row.cells[0]), int(row.cells[1])
    return None


def _joined(cells: dict[tuple[int, int], str]) -> Draft:
    draft = Draft()
    for row, column in cells:
        draft.vertex((row, column), {"pos": SQUARES.centre((row, column))})
    for (row, column), kind in cells.items():
        for down, across in (0, 1), (1, 0):
            other = row + down, column + across
            if other in cells and _BARRED.get(kind) != (down, across) and _BARRED.get(cells[other]) != (-down, -across):
                draft.edge((row, column), other, f"row {row}")
    if set(cells.values()) == {"A", "V"}:
        for (row, column), kind in cells.items():
            draft.graph.nodes[row, column].update(typed_triangle(row, column, up=kind == "A"))
    return draft
