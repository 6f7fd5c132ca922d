"""The numbered form of graphs and edge sets, on which the algorithms work."""

from collections.abc import Iterable, Iterator
from itertools import compress
from typing import TypeAlias, TypeVar

Bits: TypeAlias = int  # a set of edges: bit i stands for edge i, so & | ^ are the operations on sets

T = TypeVar("T")
_DIGITS = bytes.maketrans(b"01", b"\0\1")


def chosen(items: Iterable[T], bits: Bits) -> Iterator[T]:
    """
    >>> list(chosen("abc", 0b101))
    ['a', 'c']
    """
    return compress(items, bin(bits)[:1:-1].encode().translate(_DIGITS))


def members(bits: Bits) -> list[int]:
    """The numbers of the edges in a set."""
    return list(chosen(range(bits.bit_length()), bits))
