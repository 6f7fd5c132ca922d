"""Adjacency matrices, bare or with the vertices' names along the top and down the side; and biadjacency matrices."""

import re
from collections.abc import Iterator
from contextlib import suppress

from bijection.errors import InputError
from bijection.formats.draft import Draft
from bijection.formats.source import Source, check_items
from bijection.formats.tables.splitting import Row, is_number, table
from bijection.formats.weight_cells import with_decimal_point
from bijection.weights.reading import exact, written
from bijection.wording import quoted, some

_ZERO = re.compile(r"[-+]?0*+[.,]?0*+([eE][-+]?0+)?")  # 0, -0.0, 0,00, 0.0e+00, or an empty cell
OTHER_READINGS = (
    "If the rows are one colour and the columns the other, add --format biadjacency."
    "\nIf it is a picture in which 1 is a cell, add --format region."
)


def read(source: Source) -> Iterator[Draft]:
    rows, separator = table(source.all_lines())
    for block in blocks(rows):
        yield from_rows(block, separator)


def read_biadjacency(source: Source) -> Iterator[Draft]:
    """The rows are the vertices r0, r1, ... and the columns c0, c1, ..., unless an empty corner shows their names."""
    rows, separator = table(source.all_lines())
    if not rows:
        return
    draft = Draft(separator=separator)
    if rows[0].cells[:1] == [""] and all(row.cells and row.cells[0] for row in rows[1:]):
        across = rows[0].cells[1:]
        down = [row.cells[0] for row in rows[1:]]
        body = [row._replace(cells=row.cells[1:] + [""] * (len(across) + 1 - len(row.cells))) for row in rows[1:]]
        if len({*across, *down}) < len(across) + len(down):
            draft.notes.append("rows and columns share names, so r and c were put before them")
            across = [f"c{name}" for name in across]
            down = [f"r{name}" for name in down]
    else:
        body = [row._replace(cells=entries(row.cells)) for row in rows]
        if len(body) > 1 and _gives_size(rows[0], body[1:]):
            draft.notes.append(f"{body.pop(0).where} was taken for the size of the matrix")
        across = [f"c{j}" for j in range(len(body[0].cells))]
        down = [f"r{i}" for i in range(len(body))]
    if len({*across, *down}) < len(across) + len(down):
        raise InputError("two rows or two columns have the same name. Give each its own.")
    _fill(draft, down, across, body)
    yield draft


def _gives_size(row: Row, below: list[Row]) -> bool:
    height, width = str(len(below)), str(len(below[0].cells))
    return row.cells == [height, width] or (row.cells == [height] == [width] and len(below) > 1)


def blocks(rows: list[Row]) -> list[list[Row]]:
    """The rows of each matrix, if several of zeros and ones follow each other; or else all the rows, as one block."""
    entry_rows = _without_remarks(rows)
    found: list[list[Row]] = []
    start = 0
    while start < len(entry_rows):
        size = len(entries(entry_rows[start].cells))
        block = entry_rows[start : start + size]
        cells = [entries(row.cells) for row in block]
        least_size = 1 if found else 3  # rows of two cells at the top are edges
        if size < least_size or len(block) < size:
            return [rows]
        if not all(len(row) == size and set(row) <= {"0", "1"} for row in cells):
            return [rows]
        found.append(block)
        start += size
    return found if len(found) > 1 else [rows]


def square(rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    """The names of the vertices and the rows of entries, if after at most two titles there is a square of numbers."""
    if not all(row.cells for row in rows):
        return None
    if rows and not rows[0].cells[0] and (labelled := _labelled_square(rows[0].cells, rows[1:])):
        return labelled  # whose names may look like remarks
    rows = _without_remarks(rows)
    n = len(rows) - 1
    size_or_column_numbers = [str(n)], [str(n), str(n)], [str(i) for i in range(max(n, 3))]
    if n > 1 and rows[0].cells in size_or_column_numbers and len(entries(rows[1].cells)) == n:
        rows = rows[1:]
    for top, head in enumerate(rows[:3]):
        body = [row._replace(cells=entries(row.cells)) for row in rows[top:]]
        is_square = all(len(row.cells) == len(body) for row in body)
        if head.cells[0] and is_square and (_all_numbers(body) or _is_symbolic(body)):
            return [str(i) for i in range(len(body))], body
        if labelled := _labelled_square(head.cells, rows[top + 1 :]):
            return labelled
        if _all_numbers([head]) or not head.cells[0]:  # it is no title, which would not have an empty corner
            break
    return None


def _without_remarks(rows: list[Row]) -> list[Row]:
    """House of Graphs adds lines such as "Bipartite: No", and nauty "Graph 1, order 6."."""
    return [row for row in rows if not re.search(r":|^Graph \d+,? order", " ".join(row.cells))]


def _labelled_square(head: list[str], rows: list[Row]) -> tuple[list[str], list[Row]] | None:
    """As `square`, if the head repeats the names down the side. Without an empty corner, two names are too few."""
    names = [row.cells[0] for row in rows]
    n = len(names)
    head_repeats_names = head == ["", *names] or (n > 2 and names in (head, head[1:]))
    if len(set(names)) < n or not head_repeats_names:
        return None
    check_items(n * n)
    body = []
    for row in rows:
        padding = [""] * (n + 1 - len(row.cells))  # the table has dropped the empty cells at the end
        body.append(row._replace(cells=row.cells[1:] + padding))
    if _all_numbers(body) and all(len(row.cells) == n for row in body):
        return names, body
    return None


def _is_symbolic(rows: list[Row]) -> bool:
    """Entries such as q may be labels, unless they stand as in an adjacency matrix."""
    return len(rows) > 2 and is_hollow(rows) and _is_symmetric(rows)


def _is_symmetric(rows: list[Row]) -> bool:
    return next(_unlike_their_mirrors(rows), None) is None


def _is_skew(rows: list[Row]) -> bool:
    pairs = [(rows[i].cells[j], rows[j].cells[i]) for i in range(len(rows)) for j in range(i + 1)]
    return all(_value(entry) == _value(mirror, sign=-1) for entry, mirror in pairs)


def _unlike_their_mirrors(rows: list[Row]) -> Iterator[tuple[int, int]]:
    """The row and column of each entry above the diagonal that has another value than the one opposite it."""
    for i, row in enumerate(rows):
        for j in range(i + 1, len(rows)):
            entry, mirror = row.cells[j], rows[j].cells[i]
            if entry != mirror and _value(entry) != _value(mirror):
                yield i, j


def _value(entry: str, sign: int = 1) -> str:
    """One spelling for all the entries of one value, such as 2, 2.0 and 4/2."""
    if is_zero(entry):
        return "0"
    with suppress(InputError):
        return written(sign * exact(with_decimal_point(entry)))
    return entry


def is_zero(entry: str) -> bool:
    return bool(_ZERO.fullmatch(entry))


def is_hollow(rows: list[Row]) -> bool:
    """Whether the diagonal is zero, as it is without loops."""
    return all(is_zero(row.cells[i]) for i, row in enumerate(rows))


def is_laplacian(rows: list[Row]) -> bool:
    """Whether the matrix is symmetric, its diagonal is not zero, and each row sums to 0 up to rounding."""
    try:
        numbers = [[float(cell.replace(",", ".")) for cell in row.cells if cell] for row in rows]
    except ValueError:
        return False
    sums_vanish = all(abs(sum(row)) <= 1e-6 * sum(map(abs, row)) for row in numbers)
    return sums_vanish and not is_hollow(rows) and _is_symmetric(rows)


def from_unnamed_format(rows: list[Row], separator: str) -> Draft:
    """As `from_rows`, if the user has not said that the square is an adjacency matrix."""
    draft = from_rows(rows, separator)
    found = square(rows)
    body = found[1] if found else []
    if draft.directed and _is_skew(body):
        raise InputError(
            "it is a skew matrix, such as Kasteleyn's, whose signs are no weights."
            "\nRemove the signs.\nTo drop the weights too, add --format matrix --unweighted."
        )
    if draft.directed:
        i, j = next(_unlike_their_mirrors(body))
        raise InputError(
            f"the matrix is not symmetric: entry {j + 1} of {body[i].where} is {quoted(body[i].cells[j])},"
            f" and entry {i + 1} of {body[j].where} is {quoted(body[j].cells[i])}.\n{OTHER_READINGS}"
            "\nIf they are the same vertices, and direction can be dropped, add --format matrix."
        )
    if is_laplacian(body):
        draft.notes.append(
            "it seems to be a Laplacian, as each row sums to 0, but its entries were read as weights, signs and all;"
            " remove the signs, or add --unweighted"
        )
    elif not is_hollow(body):
        readings = OTHER_READINGS.replace("\n", " ")
        draft.notes.append(f"it was read as an adjacency matrix, although its diagonal is not zero. {readings}")
    return draft


def from_rows(rows: list[Row], separator: str) -> Draft:
    found = square(rows)
    if found is None:
        raise InputError("its rows do not form a square of numbers. Give a row and a column for each vertex.")
    names, body = found
    draft = Draft(directed=not _is_symmetric(body), separator=separator)
    with_entries = {row.line for row in body}
    if others := [row.where for row in rows if row.line not in with_entries and row.cells[-len(names) :] != names]:
        draft.notes.append(f"these were taken for headings or remarks: {some(others, between=', ')}")
    _fill(draft, names, names, body)
    return draft


def _fill(draft: Draft, down: list[str], across: list[str], body: list[Row]) -> None:
    for name in down + across:
        draft.vertex(name)
    for u, row in zip(down, body, strict=True):
        if len(row.cells) != len(across):
            raise InputError(f"{row.where}: expected {len(across)} entries, but found {len(row.cells)}.")
        for v, entry in zip(across, row.cells, strict=True):
            if not is_zero(entry):
                draft.edge(u, v, row.where, None if entry == "1" else entry)


def entries(cells: list[str]) -> list[str]:
    """The cells; but a row written without separators, such as 0110, has an entry for each digit."""
    if len(cells) == 1 and re.fullmatch("[01]+", cells[0]):
        check_items(len(cells[0]) ** 2)
        return list(cells[0])
    return cells


def _all_numbers(rows: list[Row]) -> bool:
    return all(not cell or is_number(cell) for row in rows for cell in row.cells)
