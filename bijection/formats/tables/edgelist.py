"""Edge lists, CSV and TSV: two ends and perhaps a weight on each row."""

import re
from collections.abc import Iterator
from itertools import takewhile

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.formats.tables import headings
from bijection.formats.tables.splitting import NESTED, Row, table, with_decimal_point
from bijection.wording import quoted

_ARROWS = {"->", "-->", "→"}
_LINKS = {"-", "--", "---", "–", "—", "~", "<->", "↔", "=>", *_ARROWS}  # as in "a -- b"
_END = r"\w+|\([^()]*\)"
_LINK = r"--|<->|->|=>|[-–—~↔→]"
_JOINED = re.compile(rf"(?:{_END})(?:(?:{_LINK})(?:{_END}))+")  # as in "a-b", or the path "a-b-c"
_END_OR_LINK = re.compile(f"{_END}|{_LINK}")
_TAGGED = re.compile(r"(e|edge) \d+ (\S+ )?\d+", re.IGNORECASE)  # "e 1 2", or "Edge 1 => 2"
_WHOLE_FLOAT = re.compile(r"-?\d+\.0")
# networkx writes the attributes of an edge as {} or {'weight': 6, ...}.
_ATTRIBUTES = re.compile(r"\{(['\"].*:.*)?\}")
# Group 1 is what follows 'weight':, up to the next comma outside brackets.
_WEIGHT_ENTRY = re.compile(r"""['"]weight['"]\s*:\s*((?:\([^()]*\)|[^,}])*)""", re.IGNORECASE)
_FRACTION = re.compile(r"^Fraction\((.*), (.*)\)$")
_WRAPPED_NUMBER = re.compile(r"^(?:np\.\w+|Decimal)\((.*)\)$")  # np.float64(0.5) or Decimal('0.5')


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    yield from_rows(rows, separator)


def without_extras(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """The rows and notes, less what some programs add to numbered edges: the word `edge`, and an end marker."""
    notes = []
    if rows and all(_TAGGED.fullmatch(" ".join(row.cells)) for row in rows):
        notes.append(f"the {quoted(rows[0].cells[0])} that begins each row was set aside")
        rows = [row._replace(cells=row.cells[1:]) for row in rows]
    if len(rows) > 2 and set(rows[-1].cells) in ({"-1"}, {"0"}, {"END"}):
        *edges, last = rows
        if not any(last.cells[0] in row.cells[:2] for row in edges):
            notes.append(f"{last.where} was taken for an end marker")
            rows = edges
    return rows, notes


def from_rows(rows: list[Row], separator: str) -> Draft:
    if _are_joined_edges(rows):
        rows = _cut_at_links(rows)
    draft = Draft(directed=any(_ARROWS.intersection(row.cells[1:2]) for row in rows))
    rows = [_without_link(row) for row in rows]
    start = headings.count(rows, separator)
    above, rows = rows[:start], rows[start:]
    draft.notes += [f"{row.where} was taken for a heading: {quoted(' '.join(row.cells))}" for row in above]
    header = above[-1].cells if above else []
    if separator != NESTED:
        draft.notes += headings.doubts(header, rows)
    columns, width = headings.columns(header, rows, draft.notes)
    edges = [[_cell(row, column) for column in columns] for row in rows]

    # A spreadsheet may have made floats of one column, so that 2.0 stands for the vertex 2.
    labels = {end for edge in edges for end in edge[:2]}
    renamed = {label: label[:-2] for label in labels if _WHOLE_FLOAT.fullmatch(label) and label[:-2] in labels}
    if renamed:
        example = min(renamed)
        draft.notes.append(f"labels such as {example} were read as {renamed[example]}")

    for row, (u, v, weight_cell) in zip(rows, edges, strict=True):
        if not u or not v or len(row.cells) > width or _ATTRIBUTES.fullmatch(v):
            raise InputError(
                f"{row.where}: expected two vertices and perhaps a weight, not {quoted(' '.join(row.cells))}."
                "\nGive one edge a line. Or if each line is a vertex and its neighbours, add --format adjacency;"
                " and if the lines are a matrix between two colours, add --format biadjacency."
            )
        weight = with_decimal_point(_weight(weight_cell), separator, row.where)
        draft.edge(renamed.get(u, u), renamed.get(v, v), row.where, weight)
    return draft


def _are_joined_edges(rows: list[Row]) -> bool:
    """Whether cells such as 1-2 are edges. Vertices that are named so stand two in a row, or come again."""
    rows_of_one = [row for row in rows if len(row.cells) == 1 and _JOINED.fullmatch(row.cells[0])]
    if 2 * len(rows_of_one) > len(rows):
        return True
    if all(len(row.cells) == 2 for row in rows):
        return False
    cells = [cell for row in rows for cell in row.cells]
    return all(map(_JOINED.fullmatch, cells)) and len(set(cells)) == len(cells)


def _cut_at_links(rows: list[Row]) -> list[Row]:
    """A row for each edge of each path, with its link as the middle cell."""
    cut = []
    for row in rows:
        paths = list(takewhile(_JOINED.fullmatch, row.cells))
        weight = row.cells[len(paths) :]
        if not paths:
            cut.append(row)
        for parts in map(_END_OR_LINK.findall, paths):
            cut += [row._replace(cells=parts[i : i + 3] + weight) for i in range(0, len(parts) - 1, 2)]
    return cut


def _without_link(row: Row) -> Row:
    if len(row.cells) > 2 and row.cells[1] in _LINKS:
        return row._replace(cells=row.cells[:1] + row.cells[2:])
    return row


def _cell(row: Row, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def _weight(cell: str) -> str:
    """The weight in a cell, which may be a dictionary of attributes as networkx writes it."""
    if not (cell.startswith("{") and cell.endswith("}")):
        return cell
    entry = _WEIGHT_ENTRY.search(cell)
    if entry is None:
        return ""
    value = _FRACTION.sub(r"\1/\2", entry[1].strip())
    return _WRAPPED_NUMBER.sub(r"\1", value).strip("'\"")
