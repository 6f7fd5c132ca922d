"""Edge lists, CSV and TSV: two ends and perhaps a weight on each row."""

import re
from collections.abc import Iterator

from bijection.errors import InputError
from bijection.formats import headings
from bijection.formats.cells import Row, number, table
from bijection.formats.draft import Draft
from bijection.formats.source import Source
from bijection.graphs.labels import quoted

_LINKS = {"-", "--", "–", "—", "<->", "↔", "->", "→"}  # as in "a -- b"


def read(source: Source) -> Iterator[Draft]:
    yield from_rows(*table(source.all_lines()))


def from_rows(rows: list[Row], separator: str) -> Draft:
    draft = Draft(directed=any(row.cells[1:2] in (["->"], ["→"]) for row in rows))
    rows = [Row(n, cells[:1] + cells[2:] if len(cells) > 2 and cells[1] in _LINKS else cells) for n, cells in rows]
    skipped = headings.preamble(rows)
    above, rows = rows[:skipped], rows[skipped:]
    draft.notes += [f"{row.where} was taken for a heading: {quoted(' '.join(row.cells))}" for row in above]
    draft.notes += headings.doubts(rows)
    columns, width = headings.columns(above[-1].cells if above else [], rows, draft.notes)
    edges = [[row.cells[i] if i is not None and i < len(row.cells) else "" for i in columns] for row in rows]
    labels = {end for edge in edges for end in edge[:2]}
    whole = {label: label[:-2] for label in labels if re.fullmatch(r"-?\d+\.0", label) and label[:-2] in labels}
    if whole:  # a spreadsheet has made floats of one column
        draft.notes.append(f"labels such as {min(whole)} were read as {whole[min(whole)]}")
    for row, (u, v, weight) in zip(rows, edges, strict=True):
        if not u or not v or len(row.cells) > width or re.fullmatch(r"\{(['\"].*:.*)?\}", v):
            raise InputError(
                f"{row.where}: expected two vertices and perhaps a weight, not {quoted(' | '.join(row.cells))}."
                "\nMend the line, or name another format with --format."
            )
        draft.edge(whole.get(u, u), whole.get(v, v), row.where, number(_weight(weight), separator, row.where))
    return draft


def _weight(cell: str) -> str:
    """The weight in a cell, which may be a dictionary of attributes as networkx writes it."""
    if not (cell.startswith("{") and cell.endswith("}")):
        return cell
    found = re.search(r"""['"]weight['"]\s*:\s*((?:\([^()]*\)|[^,}])*)""", cell, re.IGNORECASE)
    value = re.sub(r"^Fraction\((.*), (.*)\)$", r"\1/\2", found[1].strip()) if found else ""
    return re.sub(r"^(?:np\.\w+|Decimal)\((.*)\)$", r"\1", value).strip("'\"")
