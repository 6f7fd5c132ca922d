"""Edge lists, CSV and TSV: two ends and perhaps a weight on each row."""

import re
from collections.abc import Iterator
from itertools import takewhile

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.formats.tables import header, headings, splitting
from bijection.formats.tables.header import Table
from bijection.formats.tables.splitting import ARROWS, Row, is_number, without_link
from bijection.wording import quoted, some

_END = r"\w+|\([^()]*\)"
_LINK = r"--|<->|->|=>|[-–—~↔→]"
_JOINED = re.compile(rf"(?:{_END})(?:(?:{_LINK})(?:{_END}))+")  # as in "a-b", or the path "a-b-c"
_END_OR_LINK = re.compile(f"{_END}|{_LINK}")
_TAGGED = re.compile(r"(e|edge) \d+ (\S+ )?\d+", re.IGNORECASE)  # "e 1 2", or "Edge 1 => 2"
_WHOLE = re.compile(r"-?\d+")
_WHOLE_FLOAT = re.compile(r"-?\d+\.0")
# networkx writes the attributes of an edge as {} or {'weight': 6, ...}.
_ATTRIBUTES = re.compile(r"\{(['\"].*:.*)?\}")
# Group 1 is what follows 'weight':, up to the next comma outside brackets.
_WEIGHT_ENTRY = re.compile(r"""['"]weight['"]\s*:\s*((?:\([^()]*\)|[^,}])*)""", re.IGNORECASE)
_FRACTION = re.compile(r"^Fraction\((.*), (.*)\)$")
_WRAPPED_NUMBER = re.compile(r"^(?:np\.\w+|Decimal)\((.*)\)$")  # np.float64(0.5) or Decimal('0.5')


def read(source: Source) -> Iterator[Draft]:
    lines = source.all_lines()
    stated = header.find(lines)
    yield from_table(stated if stated else guessed_table(*splitting.table(lines)))


def without_tags(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """The rows and a note, less the word `edge` that some programs put before each numbered edge."""
    if rows and all(_TAGGED.fullmatch(" ".join(row.cells)) for row in rows):
        note = f"the {quoted(rows[0].cells[0])} that begins each row was set aside"
        return [row._replace(cells=row.cells[1:]) for row in rows], [note]
    return rows, []


def _without_end_marker(rows: list[Row], draft: Draft) -> list[Row]:
    if len(rows) > 2 and set(rows[-1].cells) in ({"-1"}, {"0"}, {"END"}):
        *edges, last = rows
        if not any(last.cells[0] in row.cells[:2] for row in edges):
            draft.notes.append(f"{last.where} was taken for an end marker")
            return edges
    return rows


def guessed_table(rows: list[Row], separator: str) -> Table:
    """The table of rows that no known header explains. Its last title, if it has any, may be a header."""
    if _are_joined_edges(rows):
        rows = _cut_at_links(rows)
    start = headings.count([_without_link(row) for row in rows], separator)
    titles = rows[:start]
    names = titles[-1].cells if titles else []
    ends = headings.likely_ends(names)
    return Table(titles, names if ends else [], ends or (0, 1), rows[start:], separator)


def from_table(table: Table) -> Draft:
    draft = Draft(separator=table.separator)
    rows = _without_end_marker(table.rows, draft)
    draft.notes += [f"{row.where} was taken for a heading: {quoted(' '.join(row.cells))}" for row in table.titles]
    weight_column: int | None
    if table.ends == (0, 1) and len(table.header) < 3:  # nothing is said of a third cell: it is a link, or a weight
        draft.directed = any(len(row.cells) > 2 and row.cells[1] in ARROWS for row in rows)
        rows = [_without_link(row) for row in rows]
        weight_column, width = 2, 3
        if table.header and any(len(row.cells) == 3 for row in rows):
            draft.notes.append(
                "the header names two columns, and a third was read as the weight;"
                " if the first holds row numbers, give it a name"
            )
    else:
        weight_column, width = _weight_column(table, draft), len(table.header)
    first_column, second_column = table.ends
    first_cells = [_cell(row, first_column) for row in rows]
    second_cells = [_cell(row, second_column) for row in rows]
    firsts = _without_point_zero(first_cells, second_cells, draft)
    seconds = _without_point_zero(second_cells, first_cells, draft)
    for row, u, v in zip(rows, firsts, seconds, strict=True):
        has_a_stray_quote = "\n" in u + v  # which has joined several lines into one label
        if not u or not v or has_a_stray_quote or len(row.cells) > width or _ATTRIBUTES.fullmatch(v):
            raise _misfit(row, table)
        draft.edge(u, v, row.where, _weight(_cell(row, weight_column)))
    return draft


def _weight_column(table: Table, draft: Draft) -> int | None:
    """The column that is called weight; or else, with a note, the only other one, if it has numbers."""
    if (column := header.weight_column(table.header)) is not None:
        return column
    others = [i for i, name in enumerate(table.header) if name and i not in table.ends]
    for i in others:
        cells = [cell for row in table.rows if (cell := _weight(_cell(row, i)))]
        if i < max(table.ends) or header.word(table.header[i]) == "id" or not any(map(is_number, cells)):
            continue
        if len(others) == 1 and all(map(is_number, cells)):
            draft.notes.append(f"the column {quoted(table.header[i])} was read as the weight")
            return i
        draft.notes.append(f"the column {quoted(table.header[i])} was set aside; rename it `weight` to use it")
    return None


def _without_point_zero(column: list[str], other_column: list[str], draft: Draft) -> list[str]:
    """pandas may have made floats of one whole column, so that 2.0 stands for the vertex 2 of the other."""
    if not all(map(_WHOLE_FLOAT.fullmatch, column)) or not all(map(_WHOLE.fullmatch, other_column)):
        return column
    if column:
        draft.notes.append(f"labels such as {column[0]} were read as {column[0].removesuffix('.0')}")
    return [cell.removesuffix(".0") for cell in column]


def _misfit(row: Row, table: Table) -> InputError:
    found = some(list(map(quoted, row.cells)), between=", ")
    if table.header:
        names = some(list(map(quoted, table.header)), between=", ")
        return InputError(
            f"{row.where}: expected two vertices under the header {names}, but the cells are {found}."
            "\nGive each row both its ends, and put a label in double quotes if it has the separator in it."
        )
    return InputError(
        f"{row.where}: expected two vertices and perhaps a weight, but the cells are {found}."
        "\nGive one edge a line, under a header such as source,target."
        "\nIf each line is a vertex and its neighbours, add --format adjacency."
        "\nIf the lines are a matrix between two colours, add --format biadjacency."
    )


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
    return row._replace(cells=without_link(row.cells))


def _cell(row: Row, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def _weight(cell: str) -> str | None:
    """The weight in a cell, which may be a dictionary of attributes as networkx writes it."""
    if not (cell.startswith("{") and cell.endswith("}")):
        return cell
    entry = _WEIGHT_ENTRY.search(cell)
    if entry is None:
        return None
    value = _FRACTION.sub(r"\1/\2", entry[1].strip())
    return _WRAPPED_NUMBER.sub(r"\1", value).strip("'\"")
