"""Adjacency lists: `1: 2 3 6` as House of Graphs writes them, or `1 2 3 6` as networkx does."""

import re
from collections.abc import Iterator

from bijection.formats.cells import SPACE, Row, split
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items
from bijection.graphs.host import check_order
from bijection.graphs.labels import quoted

LIST = re.compile(r"\s*(\([^()]*\)|[^\s:{};]+)\s*:(\s[^:{}]*|[\d\s]*)")


def read(source: Source) -> Iterator[Draft]:
    """A new graph begins where the first numbered vertex gets a list again."""
    rows: list[Row] = []
    first, items = None, 0
    for number, line in enumerate(source.lines(), 1):
        listing = LIST.fullmatch(line)
        check_items(items := items + 1 + line.count(" ") + line.count(","))
        if line.lstrip().startswith(("#", "%")) or not (
            cells := _cells(" ".join(listing.groups()) if listing else line)
        ):
            continue
        if listing and cells[0] == first:
            yield _without_remarks(rows)
            rows, items = [], 0
        first = first or (cells[0] if cells[0].isdigit() else None)
        rows.append(Row(number, cells))
        check_order(len(rows) - 100)  # less some remarks
    yield _without_remarks(rows)


def _without_remarks(rows: list[Row]) -> Draft:
    """Among numbered lists, a line such as "Bipartite: No" is a remark, unless a list names its first word."""
    named = {cell for row in rows if row.cells[0].isdigit() for cell in row.cells}
    remarks = {row.line: " ".join(row.cells) for row in rows if named and row.cells[0] not in named}
    draft = from_rows([row for row in rows if row.line not in remarks])
    if remarks:
        draft.notes.append(f"lines such as {quoted(remarks[min(remarks)])} were set aside: {len(remarks)}")
    return draft


def from_rows(rows: list[Row]) -> Draft:
    draft = Draft()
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
