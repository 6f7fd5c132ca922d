"""Small helpers for the words of messages: numbers, lists, and users' own texts made harmless."""

from collections.abc import Sequence
from decimal import Decimal


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "cycle"), counted(2, "cycle")
    ('1 cycle', '2 cycles')
    """
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def printable(text: str) -> str:
    """The text with control characters spelled out, so that a terminal cannot obey them."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)


def quoted(value: object, width: int = 60) -> str:
    """A short, harmless rendering of a user's value, for a message."""
    try:
        text = printable(repr(value))
    except Exception:
        text = f"<an object of type {printable(type(value).__name__)}>"
    return shortened(text, width)


def shortened(text: str, width: int) -> str:
    return text if len(text) <= width else text[: width - 3] + "..."


def some(names: Sequence[str], most: int = 12, between: str = "  ") -> str:
    """The names in a row, less the middle ones if there are many."""
    if len(names) > most:
        first, last = names[: most - 3], names[-2:]
        left_out = len(names) - (most - 1)
        names = [*first, f"({left_out:,} more)", *last]
    return between.join(names)


def roughly(number: int) -> str:
    """The number, rounded down if it is long.

    >>> roughly(2**31), roughly(3**100)
    ('2,147,483,648', '5.1 × 10^47')
    """
    digits = str(Decimal(number))  # `str` alone refuses more than 4,300 digits
    return f"{number:,}" if len(digits) <= 18 else f"{digits[0]}.{digits[1]} × 10^{len(digits) - 1}"
