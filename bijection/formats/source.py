"""A file or pipe as bytes or as lines of text, however it was saved."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import unicodedata
import zlib
from collections.abc import Callable, Iterator
from typing import IO, Any

from bijection.errors import InputError, TooLargeError
from bijection.limits import MAX_ITEMS, MAX_TEXT

HEAD_BYTES = 2**14  # from which the format is told
KEPT_BYTES = 2**21  # up to which a file can be read a second time

_UNPACKERS: dict[bytes, Callable[[Any], Any]] = {  # by a pattern for the first bytes
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d(1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
UNPACKING_ERRORS = (EOFError, gzip.BadGzipFile, lzma.LZMAError, zlib.error)
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
_UNDECODED = re.compile("[\udc80-\udcff]+")  # the surrogates that stand for bytes that are not UTF-8
# An encoding of one byte a character, as in <?xml version="1.0" encoding="ISO-8859-2"?>.
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding=.(ISO-8859-\d|windows-125\d)\b", re.IGNORECASE)


class Source:
    """Can be read once, in one of its forms. `head` shows its beginning beforehand."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.head = stream.read(HEAD_BYTES)
        for first_bytes, unpack in _UNPACKERS.items():
            if re.match(first_bytes, self.head):
                # It is unpacked only as far as it is read, so the limits on a text bound the work.
                stream = unpack(io.BufferedReader(_Rejoined(self.head, stream)))
                self.head = stream.read(HEAD_BYTES)
                break
        self._whole = _Rejoined(self.head, stream)
        self.binary = io.BufferedReader(self._whole)
        self.encoding = _encoding(self.head)
        self.notes: list[str] = []
        self._fallback = _fallback_encoding(self.head)

    def content(self) -> bytes | None:
        """All the bytes, however many have been read already; or None if there are too many to keep."""
        buffer = bytearray(HEAD_BYTES)
        while len(self._whole.kept) <= KEPT_BYTES:
            if not self._whole.readinto(buffer):
                return bytes(self._whole.kept)
        return None

    def head_lines(self) -> list[str]:
        """The whole lines of the head, or the start of a first line that is longer."""
        lines = re.split("\r\n|\r|\n", self.head.decode(self.encoding or "utf-8", "replace"))
        return lines[:-1] if len(self.head) == HEAD_BYTES and len(lines) > 1 else lines

    def raw_lines(self) -> Iterator[str]:
        """The lines without their ends. Bytes that are not UTF-8 are kept as surrogates."""
        text = io.TextIOWrapper(self.binary, self.encoding or "utf-8", "surrogateescape")
        blank_lines = blank_length = 0  # since the last line with text; a stream has no other bound on them
        try:
            while line := text.readline(MAX_TEXT + 1):
                _check_length(len(line))
                if line.isspace():
                    blank_lines += 1
                    blank_length += len(line)
                    check_items(blank_lines)
                    _check_length(blank_length)
                else:
                    blank_lines = blank_length = 0
                yield line.removesuffix("\n")
        except UnicodeError:
            raise InputError(f"its {self.encoding} text is damaged or cut off. Save it again.") from None

    def lines(self) -> Iterator[str]:
        """The lines, with stray bytes decoded, accents and spaces in one form, and no mark of byte order or end."""
        note = f"it is not UTF-8, so it was read as {self._fallback}"
        for line in self.raw_lines():
            if not line.isascii():
                line, strays = _UNDECODED.subn(self._decode_fallback, line)
                line = unicodedata.normalize("NFC", line).lstrip("\ufeff").replace("\xa0", " ")
                if strays > 0 and note not in self.notes:
                    self.notes.append(note)
            yield line.rstrip("\x1a")

    def _decode_fallback(self, stray: re.Match[str]) -> str:
        return stray[0].encode("utf-8", "surrogateescape").decode(self._fallback, "backslashreplace")

    def all_lines(self) -> list[str]:
        lines = []
        length = 0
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
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if b"\0" not in head:
        control_characters = len(re.findall(rb"[\x01-\x08\x0e-\x19]", head))
        return None if control_characters > 2 + len(head) / 20 else "utf-8"
    # Zero bytes mean binary data, or UTF-16 without its mark. Then most of the characters are plain ASCII.
    for encoding in "utf-16-le", "utf-16-be":
        text = head.decode(encoding, "replace")
        plain = sum(character.isascii() and character >= "\t" for character in text)
        if "\0" not in text and plain > 0.7 * len(text):
            return encoding
    return None


def _fallback_encoding(head: bytes) -> str:
    """The encoding for bytes that are not UTF-8."""
    declared = _DECLARED_ENCODING.match(head)
    if declared and not declared[1].endswith(b"-0"):  # there is no ISO-8859-0
        return declared[1].decode()
    return "Windows-1252"


class _Rejoined(io.RawIOBase):
    """A stream with its head put back, since a pipe cannot be rewound. It keeps the first bytes that it gives."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self.kept = bytearray()
        self._head = io.BytesIO(head)
        self._read_rest = getattr(rest, "read1", rest.read)  # read1 does not wait for a pipe to fill the buffer

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._head.read(len(buffer))
        if not data:
            data = self._read_rest(len(buffer))
        buffer[: len(data)] = data
        if len(self.kept) <= KEPT_BYTES:
            self.kept += data
        return len(data)
