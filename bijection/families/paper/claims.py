"""The whole table."""

from collections.abc import Iterator

from bijection.families.paper.dominoes import section_2, section_3, section_4, section_5
from bijection.families.paper.lozenges import section_6, section_7
from bijection.families.paper.misprints import misprints
from bijection.families.paper.rows import Row


def claims() -> Iterator[Row]:
    for section in section_2, section_3, section_4, section_5, section_6, section_7, misprints:
        yield from section()
