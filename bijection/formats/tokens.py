"""A stream of tokens that knows its line, for the formats with brackets."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from bijection.errors import InputError, TooLargeError
from bijection.formats.source import check_items
from bijection.graphs.labels import quoted
from bijection.limits import MAX_NESTING


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise TooLargeError(f"it is nested more than {MAX_NESTING} deep, which is the limit.")


def check_punctuation(text: str) -> None:
    """A quick look, before the parse, at how many values the punctuation announces."""
    check_items(sum(map(text.count, ",[{;")))


class Tokens:
    """`next` is the token that comes next, or "" at the end."""

    def __init__(self, text: str, token: str, blank: str = r"\s") -> None:
        check_punctuation(text)
        self._text = text
        self._matches = re.finditer(rf"(?:{blank})*+({token}|\S|\Z)", text, re.DOTALL | re.MULTILINE)
        self._line, self._place, self._depth, self._count = 1, 0, 0, 0
        self.next = ""
        self._advance()

    @property
    def where(self) -> str:
        return f"line {self._line}"

    def take(self) -> str:
        if not (token := self.next):
            raise self.unexpected("more")
        self._advance()
        return token

    def skip(self, *options: str) -> bool:
        """Take the next token if it is one of these."""
        return self.next in options and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.skip(token):
            raise self.unexpected(token)

    def unexpected(self, wanted: str) -> InputError:
        found = f"found {quoted(self.next)}" if self.next else "the text ends. Is it cut off?"
        return InputError(f"{self.where}: expected {wanted}, but {found}")

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        check_nesting(self._depth)
        yield
        self._depth -= 1

    def _advance(self) -> None:
        match = next(self._matches)
        self._line += self._text.count("\n", self._place, match.start(1))
        self._place, self.next = match.start(1), match[1]
        self._count += 1
        check_items(self._count // 2)  # about every second token is punctuation or a key
