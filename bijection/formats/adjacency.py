"""Adjacency lists: `1: 2 3 6` as House of Graphs writes them, or `1 2 3 6` as networkx does."""

import re
from collections.abc import Iterable, Iterator

from bijection.formats.cells import SPACE, Row, split
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

LIST = re.compile(r"\s*(\([^()]*\)|[^\s:{};]+)\s*:(\s[^:{}]*|[\d\s]*)")


def read(source: Source) -> Iterator[Draft]:
    """A new graph begins where the first vertex gets a list again."""
    rows: list[Row] = []
    remarks: list[str] = []
    numbered = False
    for number, line in enumerate(source.lines(), 1):
        if not line.strip() or line.lstrip().startswith(("#", "%")):
            continue
        listing = LIST.fullmatch(line)
        if listing and listing[1].isdigit() and not numbered and len(rows) < 3:
            numbered, remarks, rows = True, [" ".join(row.cells) for row in rows], []  # those were titles
        if numbered and not (listing and listing[1].isdigit()) and not line.lstrip()[0].isdigit():
            remarks.append(line.strip())  # such as "Bipartite: No"
            continue
        cells = _cells(f"{listing[1]} {listing[2]}" if listing else line)
        if rows and listing and cells[:1] == rows[0].cells[:1]:
            yield from_rows(rows, remarks)
            rows, remarks = [], []
        rows += [Row(number, cells)] if cells else []
    yield from_rows(rows, remarks)


def from_rows(rows: list[Row], remarks: Iterable[str] = ()) -> Draft:
    draft = Draft()
    if remarks := list(remarks):
        draft.notes.append(f"lines such as {quoted(remarks[0])} were set aside: {len(remarks)}")
    for row in rows:
        draft.vertex(row.cells[0])
    for row in rows:
        draft.neighbours(row.cells[0], row.cells[1:], row.where)
    if len(draft.graph) > len(heads := {row.cells[0] for row in rows}):
        draft.notes.append(f"vertices without a list of their own: {len(draft.graph) - len(heads)}")
    return draft


def closed(rows: list[Row]) -> bool:
    """Whether each row begins with another vertex, and goes on with different vertices that begin one too."""
    heads = {row.cells[0] for row in rows}
    return len(heads) == len(rows) and all(len(heads.intersection(row.cells)) == len(row.cells) for row in rows)


def onward(rows: list[Row]) -> bool:
    """Whether closed lists name only later vertices, as networkx's do."""
    line = {row.cells[0]: row.line for row in rows}
    return all(line[other] > row.line for row in rows for other in row.cells[1:])


def mutual(rows: list[Row]) -> bool:
    arcs = {(row.cells[0], other) for row in rows for other in row.cells[1:]}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def _cells(text: str) -> list[str]:
    cells = [cell.rstrip(",") for cell in split(text, SPACE)]
    if len(cells) == 2 and "," not in cells[0]:  # 1: 2,3,6
        cells[1:] = split(cells[1], ",")
    return [cell for cell in cells if cell]
