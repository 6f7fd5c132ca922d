"""What comes along when a formula is pasted from a LaTeX source, and means nothing for the claim."""

import re

_ENVIRONMENT = "equation|align|aligned|flalign|gather|gathered|multline|eqnarray|split|displaymath|math|subequations"
_CLUTTER = re.compile(
    rf"""
    (?P<comment> (?<!\\) % .* )
    | \\ (?:begin|end) \s* \{{ (?:{_ENVIRONMENT}) \*? \}}
    | \\ (?:label|tag|[hv]space|[hv]?phantom) \*? \s* \{{ (?: [^{{}}] | \{{ [^{{}}]* \}} )*+ \}}
    | \\ (?:nonumber|notag|displaystyle|textstyle|allowbreak|qedhere) (?![A-Za-z])
    | \\\\ \*? \[ \s* -? [0-9.]+ \s* [a-z]{{2}} \s* \]
    """,
    re.VERBOSE,
)


def without_clutter(text: str) -> str:
    r"""Spaces take its place, so that all else stays in its column.

    >>> without_clutter(r"a \tag{1} b % c")
    'a         b    '
    """
    return _CLUTTER.sub(lambda found: " " * len(found[0]), text)


def notes_on_comments(text: str) -> list[str]:
    """If line breaks were lost in pasting, a comment swallows the terms after it."""
    return [
        f"the text from the % at column {found.start() + 1} to the end of its line is skipped as a comment."
        for found in _CLUTTER.finditer(text)
        if found["comment"] and "(" in found["comment"]
    ]
