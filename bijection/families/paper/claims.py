"""The whole table."""

from collections.abc import Iterator

from bijection.families.paper.dominoes import section_3, section_4
from bijection.families.paper.lozenges import section_6, section_7
from bijection.families.paper.marks import section_2
from bijection.families.paper.misprints import misprints
from bijection.families.paper.rows import Check, Row
from bijection.families.paper.weighted import section_5


def checks() -> list[Check]:
    """The check for each row, in the order of the table. None is computed yet."""
    return [*section_2(), *section_3(), *section_4(), *section_5(), *section_6(), *section_7(), *misprints()]


def claims() -> Iterator[Row]:
    """The rows, each computed when it is reached."""
    for check in checks():
        yield check.row()
