"""A table whose header names the two ends of an edge, as `source,target` does.

Such a header settles the separator, the format and the meaning of each column, so they are not guessed.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from bijection.errors import InputError
from bijection.formats.draft import check_size
from bijection.formats.source import check_items
from bijection.formats.tables.splitting import (
    SPACE,
    Row,
    is_no_row,
    is_number,
    is_rule,
    lacks_corner,
    split,
    without_link,
    without_terminators,
)

SEPARATORS = ",;\t|:" + SPACE
MOST_HEADINGS = 6  # titles, and the header

# The names of columns, as `word` simplifies them. Of several that a header has, the first here counts.
_NOUN = "(node|vertex|id|v|n|end|endpoint)"
_NAMES_OF_ENDS = [
    (f"{start}{_NOUN}?", f"{end}{_NOUN}?")  # "Source ID" is a source
    for start, end in [
        ("source", "target"),
        ("from", "to"),
        ("(source|src|from|start|origin)", "(target|dst|dest|destination|to|end)"),
        ("tail", "head"),
        ("first", "second"),
        ("left", "right"),
        ("u", "v"),
        ("i", "j"),
    ]
] + [(f"{_NOUN}(1|a|u|from)", f"{_NOUN}(2|b|v|to)")]  # "node_1" and "node_2", or "Vertex A" and "Vertex B"
_NAMES_OF_WEIGHTS = ["(edge)?weights?", "wt", "w"]
_SURE_NAMES = {"source", "target", "weight"}  # a line with one of these is no edge
_FINAL_NUMBER = re.compile(r"\d+$|(?<=[ _])[A-Z]$")  # as in v12 or Node C
_TUPLE_OF_NUMBERS = re.compile(r"[(\[][-.\d]+(\n[-.\d]+)+[)\]]")  # with each of its cells on a line


class Table(NamedTuple):
    """An edge list. `header` has the names of its columns, if they are known, and `titles` what else stood above it."""

    titles: list[Row]
    header: list[str]
    ends: tuple[int, int]  # the columns of the two ends
    rows: list[Row]
    separator: str


def find(lines: Sequence[str]) -> Table | None:
    """The table, if one of the first lines is such a header."""
    titles: list[Row] = []
    for number, line in enumerate(lines, 1):
        for separator in SEPARATORS:
            table = _table_under(Row(number, _names_in(line, separator)), separator, titles, lines)
            if table and _rows_fit(table) and not _may_be_data(table):
                return table
        if word(line) and not is_no_row(line) and not line.startswith("#"):
            titles.append(Row(number, [line.strip(SEPARATORS)]))
        if len(titles) == MOST_HEADINGS:
            break
    return None


def word(cell: str) -> str:
    """The letters and digits of the cell, in lower case."""
    return re.sub(r"[\W_]", "", cell).lower()


def weight_column(header: list[str]) -> int | None:
    columns = (_column(header, pattern) for pattern in _NAMES_OF_WEIGHTS)
    return next((column for column in columns if column is not None), None)


def _column(header: list[str], pattern: str) -> int | None:
    return next((i for i, name in enumerate(header) if re.fullmatch(pattern, word(name))), None)


def _names_in(line: str, separator: str) -> list[str]:
    """The cells of a line that may be a header. NumPy writes one as a comment, but most comments are prose."""
    names = without_link(split(line[:1000].removeprefix("#"), separator))
    if line.startswith("#") and list(map(word, names)) not in (["source", "target"], ["source", "target", "weight"]):
        return []
    if separator in (":", SPACE) and ": " in line:  # as above lists of neighbours
        return []
    has_an_unnamed_last_column = len(names) > 2 and separator in ",;\t" and line.endswith(separator)
    return [*names, ""] if has_an_unnamed_last_column else names


def _named_ends(header: list[str]) -> tuple[int, int] | None:
    for patterns in _NAMES_OF_ENDS:
        start, end = (_column(header, pattern) for pattern in patterns)
        if start is not None and end is not None and start != end:
            return start, end
    named = [i for i, name in enumerate(header) if name]
    if len(named) == 3 and word(header[named[2]]) == "weight":  # as in `person,task,weight`
        return named[0], named[1]
    return None


def _table_under(top: Row, separator: str, titles: list[Row], lines: Sequence[str]) -> Table | None:
    ends = _named_ends(top.cells)
    if ends is None:
        return None
    rows = _without_comments(list(_rows_below(top, separator, lines)), ends, lines)
    if lacks_corner([top, *rows], lines):
        return Table(titles, ["", *top.cells], (ends[0] + 1, ends[1] + 1), rows, separator)
    return Table(titles, top.cells, ends, rows, separator)


def _rows_fit(table: Table) -> bool:
    """Whether most rows have both ends. Where spaces separate, some row must fill the header, or it is a sentence."""
    widths = [len(row.cells) for row in table.rows]
    if 2 * sum(width > max(table.ends) for width in widths) <= len(widths):
        return False
    return table.separator != SPACE or max(widths) >= len(table.header)


def _may_be_data(table: Table) -> bool:
    """Whether the header may as well be an edge, or the names of the vertices above a matrix."""
    header, rows = table.header, table.rows
    if header[1:] == [row.cells[0] for row in rows]:  # a matrix has the same names down its side
        return True
    are_letters = all(len(header[i]) == 1 for i in table.ends)
    for title in table.titles:  # which may be an edge too
        cells = set(split(title.cells[0], table.separator))
        if len(cells) > 1 and (are_letters or any(cells.intersection(row.cells) for row in rows)):
            return True
    if _SURE_NAMES.intersection(map(word, header)):
        return False
    others = [name for i, name in enumerate(header) if i not in table.ends]
    if not all(name in ("", "w") or re.search(r"[^\W\d_]{2}", name) for name in others):  # no word, as in `u v 2`
        return True
    # The names v1 and v2 are those of vertices if v2 or v7 stands beside or below them.
    names = {_FINAL_NUMBER.sub("0", header[i]) for i in table.ends}
    elsewhere = others + [cell for row in rows for cell in row.cells[: max(table.ends) + 1]]
    return any(_FINAL_NUMBER.sub("0", cell) in names for cell in elsewhere)


def _rows_below(top: Row, separator: str, lines: Sequence[str]) -> Iterator[Row]:
    """By the rules of CSV. A line that they do not fit may have been typed, with a comment or with (0, 1) unquoted."""
    below = without_terminators(lines[top.line :])
    check_size(sum(not is_no_row(line) for line in below) // 2)  # an edge may be listed both ways
    check_items(sum(line.count(separator) + 1 for line in below))
    # Only a quote that is never closed goes on into the blank line that is added.
    records = csv.reader((f"{line}\n" for line in [*below, ""]), delimiter=separator, skipinitialspace=True)
    done = 0  # lines; a cell in quotes may have several
    while done < len(below):
        number = top.line + done + 1
        cells = None
        with suppress(csv.Error):  # a cell is too long
            cells = [cell.strip() for cell in next(records)]
        if cells is None or records.line_num > len(below):
            raise InputError(f"line {number}: a cell has no end. Is its closing quote missing?")
        if records.line_num == done + 1 and (len(cells) != len(top.cells) or _cut_a_tuple(cells)):
            cells = [] if is_no_row(below[done]) else split(below[done], separator)
        done = records.line_num
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, cells)


def _cut_a_tuple(cells: list[str]) -> bool:
    """As in the cells `(0` and `1)`. If its row lacks a weight, their number is right all the same."""
    return _TUPLE_OF_NUMBERS.search("\n".join(cells)) is not None


def _without_comments(rows: list[Row], ends: tuple[int, int], lines: Sequence[str]) -> list[Row]:
    """A label may have # in it, as #2 and Room # 2 do. So it begins a comment only beside what is a cell without it."""
    known = {cell for row in rows for cell in row.cells}
    kept = []
    for row in rows:
        line = lines[row.line - 1].lstrip()
        if is_rule(line):
            continue
        if line.startswith(("#", "%", "//")):
            after_sign = row.cells[0].lstrip("#%/")
            if len(row.cells) <= max(ends) or after_sign in known or not after_sign[:1].strip():
                continue
        last = row.cells[-1].partition(" # ")[0].strip()
        kept.append(row._replace(cells=[*row.cells[:-1], last]) if last in known or is_number(last) else row)
    return kept
