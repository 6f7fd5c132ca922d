"""A file or pipe as bytes or as lines of text, however it was saved."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import IO, Any

from bijection.errors import InputError, TooLargeError
from bijection.limits import MAX_ITEMS, MAX_TEXT

HEAD = 2**14  # bytes from which the format is told

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
_UNDECODED = re.compile("[\udc80-\udcff]+")


class Source:
    """Can be read once, in one of its forms. `head` shows its beginning beforehand."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.head = stream.read(HEAD)
        self.binary = io.BufferedReader(_Rejoined(self.head, stream))
        self.encoding = _encoding(self.head)
        self.notes: list[str] = []
        declared = re.match(rb"\s*<\?xml[^>]*encoding=.(ISO-8859-\d|windows-125\d)\b", self.head, re.IGNORECASE)
        self._legacy = declared[1].decode() if declared and not declared[1].endswith(b"-0") else "Windows-1252"

    def head_lines(self) -> list[str]:
        """The whole lines of the head, or the start of a first line that is longer."""
        lines = re.split("\r\n|\r|\n", self.head.decode(self.encoding or "utf-8", "replace"))
        return lines[:-1] if len(self.head) == HEAD and len(lines) > 1 else lines

    def raw_lines(self) -> Iterator[str]:
        """The lines without their ends. Bytes that are not UTF-8 are kept as surrogates."""
        text = io.TextIOWrapper(self.binary, self.encoding or "utf-8", "surrogateescape")
        try:
            while line := text.readline(MAX_TEXT + 1):
                _check_length(len(line))
                yield line.removesuffix("\n")
        except UnicodeError:
            raise InputError(f"its {self.encoding} text is damaged or cut off. Save it again.") from None

    def lines(self) -> Iterator[str]:
        note = f"it is not UTF-8, so it was read as {self._legacy}"
        for line in self.raw_lines():
            if not line.isascii():
                line, strays = _UNDECODED.subn(self._decode_legacy, line)
                line = unicodedata.normalize("NFC", line).lstrip("\ufeff")
                self.notes += [note] * (strays > 0 and note not in self.notes)
            yield line.rstrip("\x1a")

    def _decode_legacy(self, stray: re.Match[str]) -> str:
        return stray[0].encode("utf-8", "surrogateescape").decode(self._legacy, "backslashreplace")

    def all_lines(self) -> list[str]:
        lines, length = [], 0
        for line in self.lines():
            lines.append(line)
            length += len(line) + 1
            _check_length(length)
            check_items(len(lines))
        return lines

    def text(self) -> str:
        return "\n".join(self.all_lines())


def check_items(items: int) -> None:
    if items > MAX_ITEMS:
        raise TooLargeError(f"it has more than {MAX_ITEMS:,} lines, tags or values, which is the limit.")


def _check_length(length: int) -> None:
    if length > MAX_TEXT:
        raise TooLargeError(f"it has more than {MAX_TEXT:,} characters, which is the limit for one graph.")


def _encoding(head: bytes) -> str | None:
    """None if the bytes are no text."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if b"\0" not in head:
        return "utf-8"
    for encoding in "utf-16-le", "utf-16-be":
        text = head.decode(encoding, "replace")
        if "\0" not in text and sum(c.isascii() and c >= "\t" for c in text) > 0.7 * len(text):
            return encoding
    return None


class _Rejoined(io.RawIOBase):
    """A stream with its head put back, since a pipe cannot be rewound."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head, self._read = io.BytesIO(head), getattr(rest, "read1", rest.read)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._head.read(len(buffer)) or self._read(len(buffer))
        buffer[: len(data)] = data
        return len(data)
