"""Edge lists, CSV and TSV: two ends and perhaps a weight on each row."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import headings
from bijection.formats.cells import NESTED, Row, table, with_decimal_point
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

_LINKS = {"-", "--", "–", "—", "<->", "↔", "->", "→"}  # as in "a -- b"
_JOINED = re.compile(r"(\w+|\([^()]*\))(--|<->|->|[-–—↔→])(\w+|\([^()]*\))")  # as in "a-b"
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


def from_rows(rows: list[Row], separator: str) -> Draft:
    if 2 * sum(len(row.cells) == 1 and bool(_JOINED.fullmatch(row.cells[0])) for row in rows) > len(rows):
        rows = [_cut_at_link(row) for row in rows]
    draft = Draft(directed=any(row.cells[1:2] in (["->"], ["→"]) for row in rows))
    rows = [_without_link(row) for row in rows]
    start = 0 if separator == NESTED else headings.count(rows)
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
                f"{row.where}: expected two vertices and perhaps a weight, not {quoted(' | '.join(row.cells))}."
                "\nMend the line, or name another format with --format, such as adjacency or biadjacency."
            )
        weight = with_decimal_point(_weight(weight_cell), separator, row.where)
        draft.edge(renamed.get(u, u), renamed.get(v, v), row.where, weight)
    return draft


def _cut_at_link(row: Row) -> Row:
    joined = _JOINED.fullmatch(row.cells[0]) if row.cells else None
    return row._replace(cells=[*joined.groups(), *row.cells[1:]]) if joined else row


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
