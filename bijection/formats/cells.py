"""Cutting the lines of a table into cells, whichever separator it uses."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from bijection.errors import InputError
from bijection.formats.draft import check_size
from bijection.formats.source import check_items

SPACE = " "
_GROUP = r'"(?:[^"]|"")*+"|\((?:[^()]|\([^()]*+\))*+\)|\[[^\[\]]*+\]|\{(?:[^{}]|\{[^{}]*+\})*+\}'
_SPECIAL = re.compile(r'["(\[{#]')
_SAMPLE = 200


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def where(self) -> str:
        return f"line {self.line}"


def table(lines: Sequence[str]) -> tuple[list[Row], str]:
    """The rows that are not blank or comments, and their separator."""
    plain = [line for line in lines if line.strip(" \t,;\xa0") and not _comment(line)]
    separator = _separator((plain or [line for line in lines if line.strip()])[:_SAMPLE])
    check_size(len(plain) // 2)  # an edge may be listed both ways
    check_items(sum(line.count(separator) + 1 for line in plain))
    rows = []
    for number, line in enumerate(lines, 1):
        if not re.match(r"\s*(%|//|#\s|#$)", line) and (row := split(line, separator)):
            rows.append(Row(number, row))
    labels = {cell for row in rows if not _comment(row.cells[0]) for cell in row.cells[:2]}

    def is_data(row: Row) -> bool:
        """A line may begin with a label that begins with #."""
        hashed = len(row.cells) > 1 and all(re.fullmatch(r"#\w+", cell) for cell in row.cells[:2])
        return not _comment(lines[row.line - 1]) or row.cells[0] in labels or hashed

    return _without_empty_columns(list(filter(is_data, rows))), separator


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    used = {i for row in rows for i, cell in enumerate(row.cells) if cell}
    if len(used) > max(used, default=-1):
        return rows
    return [Row(row.line, [cell for i, cell in enumerate(row.cells) if i in used]) for row in rows]


def split(line: str, separator: str) -> list[str]:
    """The cells, less empty ones at the end. Brackets and quotes protect a separator.

    >>> split("(0, 0) (1, 0) {}  # a remark", SPACE)
    ['(0, 0)', '(1, 0)', '{}']
    """
    if separator == SPACE and not _SPECIAL.search(line):
        return line.split()
    cells = [cell.strip() for cell in _cell(separator).findall(re.sub(r"\s#(\s.*)?$", "", line))]
    cells = [cell for cell in cells if cell or separator != SPACE]
    if separator == SPACE:
        cells = cells[: next((i for i, cell in enumerate(cells) if i > 1 and cell[0] == "#"), None)]
    cells = [c[1:-1].replace('""', '"').strip() if len(c) > 1 and c[0] == c[-1] == '"' else c for c in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def number(cell: str, separator: str, where: str) -> str:
    """The cell, with a decimal comma made a point."""
    if not re.fullmatch(r"[-+−]?\d+,\d+([eE][-+]?\d+)?", cell):
        return cell
    if separator != ";" and re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", cell):
        point, whole = cell.replace(",", "."), cell.replace(",", "")
        raise InputError(f"{where}: the comma in {cell} is ambiguous. Write {point} or {whole}.")
    return cell.replace(",", ".")


def _comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%", "//"))


@cache
def _cell(separator: str) -> re.Pattern[str]:
    gap = r"\s" if separator == SPACE else re.escape(separator)
    return re.compile(rf"((?:{_GROUP}|[^{gap}])*+)(?:[{gap}]|$)")


def _separator(lines: Sequence[str]) -> str:
    """The first that cuts most lines, unless it seems to be a part of labels that spaces separate."""

    def most(test: Callable[[list[str]], bool], separator: str) -> bool:
        rows = (split(line[:1000], separator) for line in lines)
        return 2 * sum(len(cells) > 1 and test(cells) for cells in rows) >= len(lines)

    def inside_labels(mark: str) -> bool:
        """As in "0,0 0,1", or in "1 2 0,5" with its decimal comma."""
        return most(lambda c: c[0].count(mark) == c[1].count(mark) > 0 and c[0][-1:] != mark, SPACE) or most(
            lambda cells: bool(re.fullmatch(r"\S+\s+\S+\s+[-+]?\d+", cells[0]) and cells[1].isdigit()), mark
        )

    mixed = any(re.fullmatch(r"[\d./\s-]+", line) and re.search(r"\d +\d", line) for line in lines)
    candidates = ";|,:" if mixed else "\t;|,:"
    return next((mark for mark in candidates if most(bool, mark) and not inside_labels(mark)), SPACE)
