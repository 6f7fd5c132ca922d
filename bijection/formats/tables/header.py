"""A table whose header names the two ends of an edge, as `source,target` does.

Such a header settles the separator, the format and the meaning of each column, so nothing below it is guessed.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bijection.errors import InputError
from bijection.formats.draft import check_size
from bijection.formats.source import check_items
from bijection.formats.tables.splitting import (
    SPACE,
    Row,
    has_comment,
    is_no_row,
    lacks_corner,
    split,
    without_link,
    without_terminators,
)

SEPARATORS = ",;\t|:" + SPACE
MOST_HEADINGS = 6  # titles, and the header

# The names of columns, as `word` simplifies them: "Source ID" and "node_1" are starts, "To" and "Vertex B" are ends.
_NOUN = r"(?:node|vertex|id|v|n|end|endpoint)"
_START = re.compile(rf"(source|src|from|start|tail|origin|first|left|u|i){_NOUN}?|{_NOUN}(1|a|u|from)")
_END = re.compile(rf"(target|dst|dest|destination|to|end|head|second|right|v|j){_NOUN}?|{_NOUN}(2|b|v|to)")
WEIGHT = re.compile(r"(edge)?weights?|w|wt")
_NEVER_A_FIRST_EDGE = {"source", "target", "weight"}
_NAME_OF_A_COLUMN = re.compile(r"|w|.*[^\W\d_]{2}.*")  # none, or one with a word in it
_FINAL_NUMBER = re.compile(r"\d+$|(?<=[ _])[A-Z]$")  # as in v12 or Node C


class Table(NamedTuple):
    titles: list[Row]
    header: list[str]
    ends: tuple[int, int]  # the columns of the two ends
    rows: list[Row]
    separator: str


def find(lines: Sequence[str]) -> Table | None:
    """The table, if one of the first lines is such a header. It may be a comment, as NumPy writes it."""
    titles: list[Row] = []
    for number, line in enumerate(lines, 1):
        text = line.removeprefix("#")
        for separator in SEPARATORS:
            header = without_link(split(text[:1000], separator))
            if (ends := _named_ends(header)) and (table := _table(titles, Row(number, header), ends, separator, lines)):
                return table
        if not is_no_row(line) and not line.startswith("#"):
            titles.append(Row(number, [line.strip()]))
        if len(titles) == MOST_HEADINGS:
            break
    return None


def word(cell: str) -> str:
    """The letters and digits of the cell, in lower case."""
    return re.sub(r"[\W_]", "", cell).lower()


def _named_ends(cells: list[str]) -> tuple[int, int] | None:
    words = list(map(word, cells))
    starts = [i for i, name in enumerate(words) if _START.fullmatch(name)]
    ends = [i for i, name in enumerate(words) if _END.fullmatch(name)]
    return (starts[0], ends[0]) if starts and ends and starts[0] != ends[0] else None


def _table(titles: list[Row], top: Row, ends: tuple[int, int], separator: str, lines: Sequence[str]) -> Table | None:
    """None if the line only looks like a header: if it is a sentence, an edge, or the top of a matrix."""
    header = top.cells
    if (
        separator in ",;\t" and lines[top.line - 1].endswith(separator) and len(header) > 2
    ):  # the last column has no name
        header = [*header, ""]
    rows = _without_comments(list(_rows_below(top._replace(cells=header), separator, lines)), ends, lines)
    if lacks_corner([top, *rows], lines):
        header, ends = ["", *header], (ends[0] + 1, ends[1] + 1)
    with_both_ends = [row for row in rows if len(row.cells) > max(ends)]
    if 2 * len(with_both_ends) <= len(rows):
        return None
    if separator == SPACE and all(len(row.cells) < len(header) for row in rows):
        return None
    if _NEVER_A_FIRST_EDGE.isdisjoint(map(word, header)) and _may_be_vertices(header, ends, rows):
        return None
    if any(_may_be_an_edge(split(title.cells[0], separator), header, rows) for title in titles):
        return None
    return Table(titles, header, ends, rows, separator)


def _may_be_vertices(header: list[str], ends: tuple[int, int], rows: list[Row]) -> bool:
    """Whether a line such as `u v` or `v1,v2` has a weight beside it, or names like those of the vertices below."""
    others = [cell for i, cell in enumerate(header) if i not in ends]
    if not all(_NAME_OF_A_COLUMN.fullmatch(cell) for cell in others):
        return True
    names = {_FINAL_NUMBER.sub("0", header[i]) for i in ends}
    return any(_FINAL_NUMBER.sub("0", cell) in names for row in rows for cell in row.cells[: max(ends) + 1])


def _may_be_an_edge(cells: list[str], header: list[str], rows: list[Row]) -> bool:
    """Whether a line above the header names a vertex. Above mere letters, as in `i j`, any line of cells may."""
    has_only_letters = all(len(name) == 1 for name in header[:2])
    return len(cells) > 1 and (has_only_letters or any(cells[0] in row.cells or cells[1] in row.cells for row in rows))


def _rows_below(top: Row, separator: str, lines: Sequence[str]) -> Iterator[Row]:
    """By the rules of CSV. A line that they do not fit may have been typed, with a comment or with (0, 1) unquoted."""
    below = without_terminators(lines[top.line :])
    check_size(sum(not is_no_row(line) for line in below) // 2)  # an edge may be listed both ways
    check_items(sum(line.count(separator) + 1 for line in below))
    records = csv.reader((f"{line}\n" for line in below), delimiter=separator, skipinitialspace=True)
    done = 0  # lines; a cell in quotes may have several
    try:
        for record in records:
            number, line, is_one_line = top.line + done + 1, below[done], records.line_num == done + 1
            done = records.line_num
            cells = [cell.strip() for cell in record]
            if is_one_line and is_no_row(line):
                continue
            if is_one_line and (len(cells) != len(top.cells) or has_comment(line)):
                cells = split(line, separator)
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield Row(number, cells)
    except csv.Error:
        raise InputError(f"line {top.line + done + 1}: a cell is too long. Is its closing quote missing?") from None


def _without_comments(rows: list[Row], ends: tuple[int, int], lines: Sequence[str]) -> list[Row]:
    """A label may begin with #. So a line that does is a comment only if it is no edge, or is one that # turns off."""
    cells = {cell for row in rows for cell in row.cells}

    def is_comment(row: Row) -> bool:
        is_an_edge = len(row.cells) > max(ends)
        return lines[row.line - 1].lstrip().startswith("#") and (not is_an_edge or row.cells[0][1:] in cells)

    return [row for row in rows if not is_comment(row)]
