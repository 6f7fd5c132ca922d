"""Adjacency lists: `1: 2 3 6` as House of Graphs writes them, or `1 2 3 6` as networkx does."""

import re
from collections.abc import Iterator

from bijection.formats.cells import SPACE, Row, split
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items
from bijection.graphs.host import check_order
from bijection.graphs.labels import quoted

# A vertex, a colon and the neighbours, as in "1: 2 3", "1:2 3" or "(0, 0): (0, 1) (1, 0)".
LIST = re.compile(r"\s*(\([^()]*\)|[^\s:{};]+)\s*:(\s[^:{}]*|[\d\s]*)")
_ROOM_FOR_REMARKS = 100  # rows that may turn out to be no vertices


def read(source: Source) -> Iterator[Draft]:
    """A new graph begins where the first numbered vertex gets a list again."""
    rows: list[Row] = []
    first_vertex = None
    items = 0
    for number, line in enumerate(source.lines(), 1):
        with_colon = LIST.fullmatch(line)
        items += 1 + line.count(" ") + line.count(",")
        check_items(items)
        if line.lstrip().startswith(("#", "%")):
            continue
        cells = _cells(" ".join(with_colon.groups()) if with_colon else line)
        if not cells:
            continue
        if with_colon and cells[0] == first_vertex:
            yield _without_remarks(rows)
            rows = []
            items = 0
        if first_vertex is None and cells[0].isdigit():
            first_vertex = cells[0]
        rows.append(Row(number, cells))
        check_order(len(rows) - _ROOM_FOR_REMARKS)
    yield _without_remarks(rows)


def _without_remarks(rows: list[Row]) -> Draft:
    """Among numbered lists, a line such as "Bipartite: No" is a remark, unless a list names its first word."""
    named = {cell for row in rows if row.cells[0].isdigit() for cell in row.cells}
    if not named:
        return from_rows(rows)
    draft = from_rows([row for row in rows if row.cells[0] in named])
    remarks = [" ".join(row.cells) for row in rows if row.cells[0] not in named]
    if remarks:
        draft.notes.append(f"lines such as {quoted(remarks[0])} were set aside: {len(remarks)}")
    return draft


def from_rows(rows: list[Row]) -> Draft:
    draft = Draft()
    for row in rows:
        draft.vertex(row.cells[0])
    for row in rows:
        draft.neighbours(row.cells[0], row.cells[1:], row.where)
    without_list = len(draft.graph) - len({row.cells[0] for row in rows})
    if without_list > 0:
        draft.notes.append(f"vertices without a list of their own: {without_list}")
    return draft


def are_complete(rows: list[Row]) -> bool:
    """Whether each vertex that the rows name begins exactly one row, and no row names a vertex twice."""
    heads = {row.cells[0] for row in rows}
    return len(heads) == len(rows) and all(len(heads.intersection(row.cells)) == len(row.cells) for row in rows)


def name_only_later_vertices(rows: list[Row]) -> bool:
    """Whether each neighbour has its own row further down, as networkx writes them. The lists must be complete."""
    line_of = {row.cells[0]: row.line for row in rows}
    return all(line_of[other] > row.line for row in rows for other in row.cells[1:])


def are_mutual(rows: list[Row]) -> bool:
    """Whether v lists u whenever u lists v, and no vertex lists itself."""
    arcs = {(row.cells[0], other) for row in rows for other in row.cells[1:]}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def _cells(text: str) -> list[str]:
    cells = [cell.rstrip(",") for cell in split(text, SPACE)]
    if len(cells) == 2 and "," not in cells[0]:  # 1: 2,3,6
        cells[1:] = split(cells[1], ",")
    return [cell for cell in cells if cell]
