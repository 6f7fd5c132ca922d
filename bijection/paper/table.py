"""The whole table."""

from collections.abc import Iterator

from bijection.paper.misprints import misprints
from bijection.paper.rows import ClaimRow, RowCheck
from bijection.paper.section_2 import section_2
from bijection.paper.section_5 import section_5
from bijection.paper.sections_3_4 import section_3, section_4
from bijection.paper.sections_6_7 import section_6, section_7


def checks() -> list[RowCheck]:
    """The check for each row, in the order of the table. None is computed yet."""
    return [*section_2(), *section_3(), *section_4(), *section_5(), *section_6(), *section_7(), *misprints()]


def claims() -> Iterator[ClaimRow]:
    """The rows, each computed when it is reached."""
    for check in checks():
        yield check.row()
