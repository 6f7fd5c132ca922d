"""Adjacency lists: `1: 2 3 6` as House of Graphs writes them, or `1 2 3 6` as networkx does."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import literals
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items
from bijection.formats.tables.splitting import SPACE, Row, check_labels, guess_separator, split, table
from bijection.graphs.host import check_order
from bijection.wording import quoted

# A vertex, a colon and the neighbours, as in "1: 2 3", "1:2 3" or "(0, 0): (0, 1) (1, 0)".
LIST = re.compile(r"\s*(\([^()]*\)|[^\s:{};]+)\s*:(\s[^:{}]*|[\d\s,;]*|\s*[\[{][^:{}]*[\]}][,;]?\s*)")
# The number of vertices, above the lists: "Graph 1, order 6." as nauty writes it, "N=6", or "6".
ORDER = re.compile(r"\s*(?:Graph \d+, order |[nN]\s*=\s*)?([0-9]{1,9})\.?\s*")
_CONTINUATION = re.compile(r"\s+\d[\d\s]*;?\s*")  # nauty breaks a long list, and indents the rest
_BEGINS_AS_CSV = re.compile(r"[^\s,]+(,|$)")
_ROOM_FOR_REMARKS = 100  # rows that may turn out to be no vertices


def read(source: Source) -> Iterator[Draft]:
    """A new graph begins where the first numbered vertex gets a list again."""
    if literals.begins_nested(source.head_lines()):
        yield _from_nested(table(source.all_lines())[0])
        return
    rows: list[Row] = []
    first_vertex = None
    orders: dict[int, int] = {}  # the declared numbers of vertices, by the line below which their lists begin
    initials = {line.lstrip()[0] for line in source.head_lines() if LIST.fullmatch(line)}  # of the vertices' names
    has_colons = bool(initials)
    plain_lines = [line for line in source.head_lines() if line.strip() and line.lstrip()[0] not in "#%"]
    is_csv = not has_colons and guess_separator(plain_lines) == "," and all(map(_BEGINS_AS_CSV.match, plain_lines))
    items = 0
    for number, line in enumerate(source.lines(), 1):
        items += 1 + line.count(" ") + line.count(",")
        check_items(items)
        if line.lstrip().startswith(("#", "%")) or not line.strip():
            continue
        with_colon = LIST.fullmatch(line)
        if with_colon:
            cells = _list_cells(with_colon[1], with_colon[2], initials)
        else:
            cells = list(filter(None, split(line, ","))) if is_csv else _cells(line)
        if not cells:
            continue
        if has_colons and not with_colon:
            if rows and _CONTINUATION.fullmatch(line):
                rows[-1].cells.extend(cells)
                continue
            order = ORDER.fullmatch(line)
            if order and not (rows and line.strip().isdigit()):  # which would be an isolated vertex
                orders[number] = int(order[1])
                continue
            if not rows and cells[0].isdigit():
                raise InputError(f"line {number}: expected a vertex and a colon, not {quoted(line)}. Remove the line.")
        if with_colon and cells[0] == first_vertex:
            yield _without_remarks(rows, orders)
            rows = []
            items = 0
        if first_vertex is None and cells[0].isdigit():
            first_vertex = cells[0]
        rows.append(Row(number, cells))
        check_order(len(rows) - _ROOM_FOR_REMARKS)
    yield _without_remarks(rows, orders)


def _from_nested(rows: list[Row]) -> Draft:
    """A printed list of lists. Each begins with its vertex, or else the vertex is its place in the list."""
    lists = numbered_by_place(rows) or rows
    if not are_complete(lists):
        raise InputError("it is not plain whose neighbours each list has. Write them as {1: [2, 4], 2: [1, 3], ...}.")
    return from_rows(lists, [])


def read_detected(source: Source) -> Iterator[Draft]:
    """As `read`, if the user has not said that these are lists of neighbours."""
    for draft in read(source):
        check_labels(draft.graph, "adjacency")
        if draft.without_list and len({str(vertex)[-1] in ")]" for vertex in draft.graph}) > 1:
            raise InputError("only some names have brackets, which may hold weights.\nIf not, add --format adjacency.")
        yield draft


def _without_remarks(rows: list[Row], orders: dict[int, int]) -> Draft:
    """Among numbered lists, a line such as "Bipartite: No" is a remark, unless a list names its first word."""
    named = {cell for row in rows if row.cells[0].isdigit() for cell in row.cells}
    lists = [row for row in rows if not named or row.cells[0] in named]
    draft = from_rows(*without_end_markers(lists))
    remarks = [" ".join(row.cells) for row in rows if named and row.cells[0] not in named]
    if remarks:
        draft.notes.append(f"lines such as {quoted(remarks[0])} were set aside, {len(remarks)} in all")
    for line in [line for line in orders if rows and line < rows[0].line]:
        order = orders.pop(line)
        if order != len(draft.graph):
            raise InputError(f"line {line} declares {order} vertices, but there are {len(draft.graph)}. Is it cut off?")
    return draft


def without_end_markers(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """The rows and a note, if every list ends in the same marker, which has no list of its own."""
    lasts = {row.cells[-1] if len(row.cells) > 1 else "" for row in rows}
    if len(lasts) != 1 or lasts & {"", *(row.cells[0] for row in rows if row.cells)}:
        return rows, []
    (marker,) = lasts
    shorter = [row._replace(cells=row.cells[:-1]) for row in rows]
    has_neighbours = any(len(row.cells) > 1 for row in shorter)  # if not, a name is the centre of a star
    if re.fullmatch(r"-1|\W+", marker) or (has_neighbours and (marker == "0" or are_mutual(shorter))):
        return shorter, [f"the {quoted(marker)} that ends each list was taken for an end marker, and not for a vertex"]
    return rows, []


def from_rows(rows: list[Row], notes: list[str]) -> Draft:
    draft = Draft()
    draft.notes += notes
    for row in rows:
        draft.vertex(row.cells[0])
    for row in rows:
        draft.neighbours(row.cells[0], row.cells[1:], row.where)
    draft.note_missing_lists(row.cells[0] for row in rows)
    return draft


def numbered_by_place(rows: list[Row]) -> list[Row] | None:
    """The rows with their vertices put in front, if the i-th row lists the neighbours of i, from 0 or from 1."""
    if rows and rows[0].cells[:1] == [str(len(rows) - 1)] and (below_sizes := _numbered(rows[1:])):
        return below_sizes
    return _numbered(rows)


def _numbered(rows: list[Row]) -> list[Row] | None:
    for first in 0, 1:
        numbered = [row._replace(cells=[str(i), *row.cells]) for i, row in enumerate(rows, first)]
        numbered, _ = without_end_markers(numbered)
        if are_complete(numbered) and are_mutual(numbered):
            return numbered
    return None


def are_complete(rows: list[Row]) -> bool:
    """Whether each vertex that the rows name begins exactly one row, and no row names a vertex twice."""
    heads = {row.cells[0] for row in rows if row.cells}
    return len(heads) == len(rows) and all(len(heads.intersection(row.cells)) == len(row.cells) for row in rows)


def name_only_later_vertices(rows: list[Row]) -> bool:
    """Whether each neighbour has its own row further down, as networkx writes them. The lists must be complete."""
    line_of = {row.cells[0]: row.line for row in rows}
    return all(line_of[other] > row.line for row in rows for other in row.cells[1:])


def are_mutual(rows: list[Row]) -> bool:
    """Whether v lists u whenever u lists v, and no vertex lists itself."""
    arcs = {(row.cells[0], other) for row in rows for other in row.cells[1:]}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def _list_cells(vertex: str, neighbours: str, initials: set[str]) -> list[str]:
    """A bracket round all the neighbours, as in "1: [2, 4]", is dropped, unless vertices have such brackets too."""
    text = neighbours.strip().rstrip(",;")
    if text[:1] not in {*initials, vertex[0]} and re.fullmatch(r"\[[^\[\]]*\]|\{.*\}|\([^()]*\)", text):
        inside = split(text[1:-1], "," if "," in text else SPACE)
        return [cell.strip("'\"") for cell in [vertex, *inside] if cell]
    return _cells(f"{vertex} {neighbours}")


def _cells(text: str) -> list[str]:
    cells = [cell.rstrip(",;") for cell in split(text, SPACE)]
    if len(cells) == 2 and "," not in cells[0]:  # 1 2,3,6
        cells[1:] = split(cells[1], ",")
    return [cell for cell in cells if cell]
