r"""The ways in which one claim writes each thing.

The parser takes M and W for one function, and \phi and \varphi for one mark. That is a guess about a text that has
both, since its writer may mean two things. So the parser records here how each thing is written, and a note tells.
"""

import re
from collections import defaultdict

from bijection.wording import printable, some

_NEEDLESS_BRACES = re.compile(r"(?<!\\)\{(\\[A-Za-z]+|[^\\{}])\}")


class Spellings:
    def __init__(self) -> None:
        # For each thing, its spellings as they are first written, by their forms without layout.
        self._of: dict[str, dict[str, str]] = defaultdict(dict)

    def record(self, thing: str, spelling: str) -> None:
        """White space, and braces round a single symbol, make no new spelling: v_1 and v_{1} are printed alike."""
        without_layout = _NEEDLESS_BRACES.sub(r"\1", "".join(spelling.split()))
        self._of[thing].setdefault(without_layout, " ".join(spelling.split()))

    def notes(self) -> list[str]:
        r"""One for each thing that is written in several ways.

        >>> spellings = Spellings()
        >>> for spelling in "v_1", "v_{1}", "v1":
        ...     spellings.record("the mark v1", spelling)
        >>> spellings.notes()
        ['v_1 and v1 are read as the same: the mark v1. If they are meant to differ, this is not your claim.']
        """
        notes = []
        for thing, spellings in self._of.items():
            *others, last = map(printable, spellings.values())
            if others:
                notes.append(
                    f"{some(others, between=', ')} and {last} are read as the same: {thing}."
                    " If they are meant to differ, this is not your claim."
                )
        return notes
