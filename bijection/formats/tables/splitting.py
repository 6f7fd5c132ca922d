"""Cutting the lines of a table into cells, whichever separator it uses.

The separator is guessed from the first lines. Inside quotes or brackets it does not count, so `(0, 1)` is one cell.
"""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from bijection.errors import InputError
from bijection.formats import literals
from bijection.formats.draft import check_size
from bijection.formats.source import check_items
from bijection.wording import quoted

SPACE = " "  # as a separator, any run of white space
NESTED = "[]"  # stands for the separator of a table that was a list of lists
ARROWS = {"->", "-->", "→"}
_LINKS = {"-", "--", "---", "–", "—", "~", "<->", "↔", "=>", *ARROWS}  # as in "a -- b"
_SAMPLE_LINES = 200  # from which the separator is guessed

# The parts of a cell in which a separator does not count.
_PROTECTED = "|".join(
    [
        r'(?<![^\s,;|:])"(?:[^"]|"")*+"',  # "a, b" at the start of a cell, with "" for a quote inside
        r"\((?:[^()]|\([^()]*+\))*+\)",  # (0, 1), or ((0, 1), 2)
        r"\[[^\[\]]*+\]",  # [0, 1]
        r"\{(?:[^{}]|\{[^{}]*+\})*+\}",  # {'weight': 2}, or braces two deep
    ]
)
_QUOTE_BRACKET_OR_HASH = re.compile(r'["(\[{#]')
_SURE_COMMENT = re.compile(r"\s*(%|//|#\s|#$)")  # "# text" is a comment, but "#2" may be a label
_RULE = re.compile(r"(?=.*[-=]{3})[-=+|:\s]+")  # |---|---|, below the header of a table in Markdown
_TERMINATED = re.compile(r"[^;]*; *|[^,]*, *")  # "1 2;" or "1-2,", where the last sign separates nothing
_FINAL_COMMENT = re.compile(r"\s#(\s.*)?$")  # the end of "1 2 # text"
_HASH_LABEL = re.compile(r"#\w+")
_EDGE_AND_INTEGER = re.compile(r"\S+\s+\S+\s+[-+]?\d+")  # what comes before the comma in "a b 0,5"
_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+|/\d+)?")
_ONLY_NUMBERS = re.compile(r"[\d./\s-]+")
# What belongs to a format and not to a name: a separator or quote at an end, a link, a stray bracket, or only signs.
_PUNCTUATION = re.compile(r"""^[,;:='"]|[,;:="]$|--|->|[\[\](){}]|^[!-/:-?|]+$""")
_BRACKETS = re.compile(r"^'[^']*+'$|\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}")
_SPACED_DIGITS = re.compile(r"\d +\d")


class Row(NamedTuple):
    """The cells of a line, with the number of that line in the file."""

    line: int
    cells: list[str]
    unit: str = "line"  # or "item", in a list of lists

    @property
    def where(self) -> str:
        return f"{self.unit} {self.line}"


def table(lines: Sequence[str]) -> tuple[list[Row], str]:
    """The rows that are not blank or comments, and their separator."""
    if literals.begins_nested(lines):
        value, *more = literals.parse("\n".join(line for line in lines if not line.startswith("%")))
        if more or not isinstance(value, tuple):
            raise InputError("expected one list of rows")
        return nested_rows(value), NESTED
    lines = without_terminators(lines)
    data_lines = _data_lines(lines)
    separator = guess_separator(data_lines if data_lines else [line for line in lines if line.strip()])
    check_size(len(data_lines) // 2)  # an edge may be listed both ways
    check_items(sum(line.count(separator) + 1 for line in data_lines))
    rows = []
    for number, line in enumerate(lines, 1):
        if not is_no_row(line) and (cells := split(line, separator)):
            rows.append(Row(number, cells))
    labels = {cell for row in rows if not _may_be_comment(row.cells[0]) for cell in row.cells[:2]}

    def is_data(row: Row) -> bool:
        """A line that begins with #2 is data if another row names #2, or if its second cell is such a label too."""
        if not _may_be_comment(lines[row.line - 1]) or row.cells[0] in labels:
            return True
        return len(row.cells) > 1 and all(_HASH_LABEL.fullmatch(cell) for cell in row.cells[:2])

    rows = [row for row in rows if is_data(row)]
    if lacks_corner(rows, lines):
        rows[0].cells.insert(0, "")
    return _without_empty_columns(rows), separator


def _data_lines(lines: Sequence[str]) -> list[str]:
    return [line for line in lines if line.strip(" \t,;") and not _may_be_comment(line)]


def without_terminators(lines: Sequence[str]) -> Sequence[str]:
    """The lines, less a semicolon or comma that ends each of them and separates nothing."""
    data_lines = _data_lines(lines)
    if len(data_lines) > 1 and all(_TERMINATED.fullmatch(line) for line in data_lines[:-1]):
        return [line.rstrip(" ,;") for line in lines]
    return lines


def without_link(cells: list[str]) -> list[str]:
    return cells[:1] + cells[2:] if len(cells) > 2 and cells[1] in _LINKS else cells


def lacks_corner(rows: list[Row], lines: Sequence[str]) -> bool:
    """Whether the header has no cell above a column of row numbers, which pandas outdents and R quotes."""
    if len(rows) < 2 or len(rows[0].cells) < 2:
        return False
    head, *below = rows
    if max(len(row.cells) for row in below) != len(head.cells) + 1 or not all(row.cells[0].isdigit() for row in below):
        return False
    top = lines[head.line - 1]
    first = lines[below[0].line - 1]
    is_outdented = top.startswith(" ") and not first.startswith(" ")
    is_quoted = top.startswith('"') and first.startswith('"1"')
    return (is_outdented or is_quoted) and len({row.cells[0] for row in below}) == len(below)


def nested_rows(items: tuple[Any, ...]) -> list[Row]:
    rows = []
    for number, item in enumerate(items, 1):
        if not isinstance(item, tuple):
            raise InputError(f"item {number}: expected an edge or a row in brackets, not {quoted(item)}")
        if len(item) == 3 and item[2] is None:  # Sage's edge without a label
            item = item[:2]
        rows.append(Row(number, [str(int(cell) if isinstance(cell, bool) else cell) for cell in item], "item"))
    return rows


def check_labels(labels: Collection[Any], format: str) -> None:
    """Refuse a reading that leaves punctuation, or several vertices, in one label. Brackets in pairs may stay."""
    for label in labels:
        outline = label.replace("\x1b[", "")  # a terminal's code has no closing bracket
        for _ in range(3):
            outline = _BRACKETS.sub("x", outline)
        holds_vertices = " " in label and all(part.isdigit() and part in labels for part in label.split())
        if holds_vertices or _PUNCTUATION.search(outline):
            raise InputError(
                f"its format is not known: as {format} it would have a vertex called {quoted(label)}."
                f"\nIf that is meant, add --format {format}."
                "\nGive one edge a line, under a header such as source,target."
            )


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    used = {i for row in rows for i, cell in enumerate(row.cells) if cell}
    if used == set(range(len(used))):
        return rows
    return [Row(row.line, [cell for i, cell in enumerate(row.cells) if i in used]) for row in rows]


def split(line: str, separator: str) -> list[str]:
    """The cells, less empty ones at the end. Brackets and quotes protect a separator.

    >>> split("(0, 0) (1, 0) {}  # a remark", SPACE)
    ['(0, 0)', '(1, 0)', '{}']
    """
    if separator == SPACE and not _QUOTE_BRACKET_OR_HASH.search(line):
        return line.split()
    line = _FINAL_COMMENT.sub("", line)
    cells = [cell.strip() for cell in _cell_pattern(separator).findall(line)]
    if separator == SPACE:
        cells = _before_comment([cell for cell in cells if cell])
    cells = [_unquoted(cell) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _before_comment(cells: list[str]) -> list[str]:
    """The first two cells may be labels such as #2. After them, # begins a comment."""
    for i in range(2, len(cells)):
        if cells[i].startswith("#"):
            return cells[:i]
    return cells


def _unquoted(cell: str) -> str:
    if len(cell) > 1 and cell[0] == cell[-1] == '"':
        return cell[1:-1].replace('""', '"').strip()
    return cell


def is_no_row(line: str) -> bool:
    """Whether the line is blank, surely a comment, or a rule."""
    return bool(not line.strip() or _SURE_COMMENT.match(line) or is_rule(line))


def is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line))


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def _may_be_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "%", "//"))


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    """Matches a cell, as group 1, and then the separator or the end of the line."""
    gap = r"\s" if separator == SPACE else re.escape(separator)
    return re.compile(rf"((?:{_PROTECTED}|[^{gap}])*+)(?:[{gap}]|$)")


def guess_separator(all_lines: Sequence[str]) -> str:
    """The candidate that cuts the most lines, unless it seems to be a part of cells that spaces separate."""
    lines = all_lines[:_SAMPLE_LINES]

    def lines_cut(separator: str, test: Callable[[list[str]], bool] = bool) -> int:
        """How many lines fall into several cells that pass the test."""
        rows = (split(line[:1000], separator) for line in lines)
        return sum(len(cells) > 1 and test(cells) for cells in rows)

    # If spaces separate numbers somewhere, then a tab elsewhere is only more white space.
    spaced_numbers = any(_ONLY_NUMBERS.fullmatch(line) and _SPACED_DIGITS.search(line) for line in lines)
    half = len(lines) / 2
    candidates = [
        candidate
        for candidate in (";|,:" if spaced_numbers else "\t;|,:")
        if lines_cut(candidate) >= half and lines_cut(SPACE, partial(_both_labels_hold, candidate)) < half
    ]
    if "," in candidates and lines_cut(",", _is_cut_in_a_weight) >= half:
        candidates.remove(",")
    return max(candidates, key=lines_cut, default=SPACE)


def _both_labels_hold(character: str, cells: list[str]) -> bool:
    """As the labels in "0,0 0,1" and "Lee,Ann Lee,Bob" hold a comma, and those in "0,Room 1,Room 2" do not."""
    first, second = (cell.split(character) for cell in cells[:2])
    kinds_of_parts = {bool(re.search(r"[^\W\d]{2}", part)) for part in first + second}  # words, or else coordinates
    return len(first) == len(second) > 1 and len(kinds_of_parts) == 1 and bool(first[-1])


def _is_cut_in_a_weight(cells: list[str]) -> bool:
    """As when "1 2 0,5" is cut at its decimal comma."""
    return bool(_EDGE_AND_INTEGER.fullmatch(cells[0])) and cells[1].isdigit()
