"""A stream of tokens that knows its line, for the formats with brackets."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from bijection.errors import InputError, TooLargeError
from bijection.formats.source import check_items
from bijection.limits import MAX_NESTING
from bijection.wording import quoted


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise TooLargeError(f"it is nested more than {MAX_NESTING} deep, which is the limit.")


def check_punctuation(text: str) -> None:
    """A quick look, before the parse, at how many values the punctuation announces."""
    check_items(sum(map(text.count, ",[{;")))


class Tokens:
    """Cuts a text by two regular expressions: `token`, and `blank` for what may lie between tokens.

    A character that fits neither is a token by itself. `next` is the token that comes next, or "" at the end.
    """

    def __init__(self, text: str, token: str, blank: str = r"\s") -> None:
        check_punctuation(text)
        self._text = text
        self._matches = re.finditer(rf"(?:{blank})*+({token}|\S|\Z)", text, re.DOTALL | re.MULTILINE)
        self._line = 1
        self._offset = 0  # of `next` in the text
        self._depth = 0  # how many brackets are open
        self._count = 0  # of the tokens so far
        self.next = ""
        self._advance()

    @property
    def where(self) -> str:
        return f"line {self._line}"

    def take(self) -> str:
        token = self.next
        if not token:
            raise self.unexpected("more")
        self._advance()
        return token

    def skip(self, *options: str) -> bool:
        """Take the next token if it is one of these."""
        if self.next not in options:
            return False
        self.take()
        return True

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
        self._line += self._text.count("\n", self._offset, match.start(1))
        self._offset = match.start(1)
        self.next = match[1]
        self._count += 1
        check_items(self._count // 2)  # about every second token is punctuation or a key
