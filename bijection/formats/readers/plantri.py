"""plantri's two forms of a plane graph: the binary planar_code, and ascii. Both give clockwise neighbours."""

import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import IO, Literal, TypeAlias

from bijection.errors import InputError
from bijection.formats.draft import Draft, check_size
from bijection.formats.source import HEAD_BYTES, Source
from bijection.graphs.vertex_names import Vertex, name_of

_Endian: TypeAlias = Literal["big", "little"]

_CUT_OFF = "it is cut off. Did the program that wrote it stop early?"
HEADER = re.compile(rb">>planar_code( le| be)?<<")
# The number of vertices, and their lists between commas: "3 b,ac,b". The first list, a's own, names a later vertex.
ASCII_LINE = re.compile(r"\s*(\d{1,3}) +(a?[b-\U0010ffff][^ ,]*(?:,[^ ,]*)+)[ \t]*")


def read_code(source: Source) -> Iterator[Draft]:
    """A graph is its number of vertices and then the neighbours of each, with 0 after each list.

    The numbers have one byte each, or two if the graph begins with an extra 0. Files may be joined end to end, so a
    header may come before any graph.
    """
    stream = source.binary
    endians: list[_Endian] = ["little", "big"]
    # No graph begins with >>p, which would be 62 vertices and a neighbour 112.
    while start := stream.read(1):
        if start == b">":
            start += stream.read(2)
        if start == b">>p":
            endians = _stated_endians(stream)
        elif start == b"\0":
            yield _draft(_rotation(_words(stream, 2), endians))
        else:
            words = chain((bytes([byte]) for byte in start), _words(stream, 1))
            yield _draft(_rotation(words, ["little"]))


def begins_as_code(head: bytes) -> bool:
    """Whether binary data without a header begins with a graph, or with as much of a long one as the head holds."""
    try:
        next(read_code(Source(io.BytesIO(head))))
    except (InputError, StopIteration) as error:
        return str(error) == _CUT_OFF and len(head) == HEAD_BYTES
    return True


def _stated_endians(stream: IO[bytes]) -> list[_Endian]:
    """Read the rest of a header. Under the plain one plantri writes little-endian, and nauty big-endian."""
    header = b">>p" + stream.read(12)
    if not header.endswith(b"<<"):
        header += stream.read(3)
    if not HEADER.fullmatch(header):
        raise InputError("its header is damaged or cut off.")
    if b" be" in header:
        return ["big"]
    return ["little"] if b" le" in header else ["little", "big"]


def _words(stream: IO[bytes], width: int) -> Iterator[bytes]:
    while len(word := stream.read(width)) == width:
        yield word
    raise InputError(_CUT_OFF)


def _rotation(words: Iterator[bytes], endians: list[_Endian]) -> dict[Vertex, list[Vertex]]:
    """The graph, in the first order of bytes in which each neighbour is a vertex.

    The order that gives fewer vertices is tried first. The 0 after a list is the same in both, so the other one can
    go on from the lists that have been read.
    """
    size = next(words)
    orders = {endian: int.from_bytes(size, endian) for endian in endians}
    lists: list[list[bytes]] = []
    arcs = 0
    for endian in sorted(endians, key=orders.__getitem__):
        while len(lists) < orders[endian]:
            lists.append([])
            while any(word := next(words)):
                lists[-1].append(word)
                arcs += 1
                check_size(arcs // 2)
        if arcs == 0 and orders[endian] < min(256, max(orders.values())):  # a few isolated vertices need no 16 bits
            continue
        numbers = [[int.from_bytes(word, endian) for word in around] for around in lists]
        if all(neighbour <= len(lists) for around in numbers for neighbour in around):
            return {v: list(around) for v, around in enumerate(numbers, 1)}
    raise InputError("a neighbour is past the number of vertices. The data is damaged or cut off.")


def read_ascii(source: Source) -> Iterator[Draft]:
    """The names are bytes from `a` on. Past `z` they are no letters, and get their numbers, from 27."""

    def name(byte: int) -> str:
        return chr(byte) if ord("a") <= byte <= ord("z") else str(byte - ord("a") + 1)

    for line in source.raw_lines():
        data = line.strip(" \t").encode("utf-8", "surrogateescape")
        if not data:
            continue
        order, _, rest = data.partition(b" ")
        list_count = rest.count(b",") + 1
        if order.lstrip(b"0") != str(list_count).encode():
            raise InputError("expected the number of vertices and as many lists. Is the line cut off?")
        lists = rest.lstrip(b" ").split(b",")
        yield _draft({name(byte): list(map(name, around)) for byte, around in enumerate(lists, ord("a"))})


def _draft(rotation: dict[Vertex, list[Vertex]]) -> Draft:
    arcs = {(v, w) for v, around in rotation.items() for w in around}
    for v, around in rotation.items():
        for w in around:
            if (w, v) not in arcs:
                raise InputError(
                    f"{name_of(v)} lists {name_of(w)}, which does not list it. The data is damaged or cut off."
                )
    if not rotation:
        raise InputError("it has no vertices. The data is damaged.")
    draft = Draft()
    draft.rotation(rotation)
    return draft
