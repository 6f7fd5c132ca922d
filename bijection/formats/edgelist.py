"""Edge lists, CSV and TSV: two ends and perhaps a weight on each row."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats.cells import Row, number, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

_NOUN = r"(?:node|vertex|id|v|n|end|endpoint)"
_START = re.compile(rf"(source|src|from|start|tail|origin|first|left|u|i){_NOUN}?|{_NOUN}(1|a|u|from)")
_END = re.compile(rf"(target|dst|dest|destination|to|end|head|second|right|v|j){_NOUN}?|{_NOUN}(2|b|v|to)")
_WEIGHT = re.compile(r"(edge)?weights?|w|wt")
_NUMERIC = re.compile(r"[-+\s.,()\[\]_]*+\d[-+\d\s.,()\[\]_]*+")
_TOP = 20  # rows among which a header is sought


def read(source: Source) -> Iterator[Draft]:
    yield from_rows(*table(source.all_lines()))


def from_rows(rows: list[Row], separator: str) -> Draft:
    draft = Draft()
    skipped = preamble(rows)
    header = rows[skipped - 1].cells if skipped else []
    draft.notes += [f"{row.where} was taken for a heading: {quoted(' '.join(row.cells))}" for row in rows[:skipped]]
    columns, width = _columns(header, rows[skipped:], draft.notes)
    for row in rows[skipped:]:
        u, v, weight = (row.cells[i] if i is not None and i < len(row.cells) else "" for i in columns)
        if not u or not v or len(row.cells) > width:
            raise InputError(
                f"{row.where}: expected two vertices and perhaps a weight, not {quoted(' | '.join(row.cells))}."
                "\nMend the line, or name another format with --format."
            )
        draft.edge(u, v, row.where, number(_weight(weight), separator, row.where))
    if not skipped and len(rows) > 2 and not _numbered(rows[0]) and _stands_apart(rows[0], rows[1:]):
        draft.notes.append(f"{rows[0].where} was read as an edge; if it is a heading, put # before it")
    return draft


def preamble(rows: list[Row]) -> int:
    """How many rows at the top are titles or a header. None of their words may be a vertex further down."""
    for i, row in enumerate(rows[:_TOP]):
        if _named_ends(row.cells) and _stands_apart(row, rows[:i] + rows[i + 1 :]):
            return i + 1
    words = next((i for i, row in enumerate(rows[:4]) if _numbered(row)), 0)
    if words and all(map(_numbered, rows[words:])) and all(_stands_apart(row, rows[words:]) for row in rows[:words]):
        return words
    return int(len(rows) > 1 and len(rows[1].cells) > 1 and (_is_title(rows) or _are_sizes(rows)))


def _numbered(row: Row) -> bool:
    return len(row.cells) > 1 and all(map(_NUMERIC.fullmatch, row.cells[:2]))


def _stands_apart(row: Row, others: list[Row]) -> bool:
    cells = set(row.cells[:2])
    return all(cells.isdisjoint(other.cells[:2]) for other in others)


def _is_title(rows: list[Row]) -> bool:
    """One word, or several of which the third can be no weight."""
    cells = rows[0].cells
    wordy = len(cells) == 1 or (len(cells) > 2 and cells[2].isalpha() and len(cells[2]) > 1)
    return wordy and _stands_apart(rows[0], rows[1:])


def _are_sizes(rows: list[Row]) -> bool:
    """Whether the first row gives the numbers of vertices and of edges, and cannot be an edge."""
    labels = {cell for row in rows[1:] for cell in row.cells[:2]}
    sizes = [str(len(labels)), str(len(rows) - 1)]
    return len(rows) > 3 and rows[0].cells == sizes and not labels.issuperset(sizes)


def _word(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell).lower()


def _named_ends(cells: list[str]) -> tuple[int, int] | None:
    start, end = ([i for i, cell in enumerate(cells) if name.fullmatch(_word(cell))] for name in (_START, _END))
    return (start[0], end[0]) if start and end else None


def _columns(header: list[str], rows: list[Row], notes: list[str]) -> tuple[tuple[int, int, int | None], int]:
    """Where the two ends and the weight stand, and how many cells a row may have."""
    ends = _named_ends(header)
    if ends is None or len(header) == 2:
        return (0, 1, 2), 3
    others = [i for i in range(len(header)) if i not in ends]
    weight = next((i for i in others if _WEIGHT.fullmatch(_word(header[i]))), None)
    if weight is None and others == [2] and all(re.fullmatch(r"[-+\d.,/]*", "".join(r.cells[2:])) for r in rows):
        weight = 2
        notes.append(f"the column {quoted(header[2])} was read as the weight")
    notes += [f"the column {quoted(header[i])} was set aside" for i in others if i != weight]
    return (*ends, weight), len(header)


def _weight(cell: str) -> str:
    """The weight in a cell, which may be a dictionary of attributes as networkx writes it."""
    if not (cell.startswith("{") and cell.endswith("}")):
        return cell
    found = re.search(r"""['"]weight['"]\s*:\s*((?:\([^()]*\)|[^,}])*)""", cell, re.IGNORECASE)
    value = re.sub(r"^Fraction\((.*), (.*)\)$", r"\1/\2", found[1].strip()) if found else ""
    return re.sub(r"^(?:np\.\w+|Decimal)\((.*)\)$", r"\1", value).strip("'\"")
