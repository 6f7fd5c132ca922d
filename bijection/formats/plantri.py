"""plantri's two forms of a plane graph: the binary planar_code, and ascii. Both give clockwise neighbours."""

import re
from collections.abc import Iterator
from typing import Literal

from bijection.errors import InputError
from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source
from bijection.graphs.labels import Vertex, name_of

HEADER = re.compile(rb">>planar_code( le| be)?<<")
ASCII_LINE = re.compile(r"\s*(\d{1,3}) +(a?[b-\U0010ffff][^ ,]*(?:,[^ ,]*)+)[ \t]*")


def read_code(source: Source) -> Iterator[Draft]:
    stream, header = source.binary, HEADER.match(source.head)
    stream.read(header.end() if header else 0)
    endian: Literal["big", "little"] = "big" if header and header[1] == b" be" else "little"

    def number(width: int) -> int:
        if len(data := stream.read(width)) < width:
            raise InputError("it is cut off. Did the program that wrote it stop early?")
        return int.from_bytes(data, endian)

    while first := stream.read(1):
        width = 1 if first[0] else 2
        order, arcs = first[0] or number(2), 0
        rotation: dict[Vertex, list[Vertex]] = {v: [] for v in range(1, order + 1)}
        for around in rotation.values():
            while neighbour := number(width):
                around.append(neighbour)
                check_size((arcs := arcs + 1) // 2)
        yield _draft(rotation)


def read_ascii(source: Source) -> Iterator[Draft]:
    """The names are bytes from `a` on. Past `z` they are no letters, and get their numbers, from 27."""

    def name(byte: int) -> str:
        return chr(byte) if ord("a") <= byte <= ord("z") else str(byte - ord("a") + 1)

    for line in source.raw_lines():
        if line := line.strip(" \t"):
            order, _, lists = line.encode("utf-8", "surrogateescape").partition(b" ")
            if not order.isdigit() or order.lstrip(b"0") != b"%d" % (lists.count(b",") + 1):
                raise InputError("expected the number of vertices and as many lists. Is the line cut off?")
            parts = enumerate(lists.lstrip(b" ").split(b","), ord("a"))
            yield _draft({name(byte): list(map(name, around)) for byte, around in parts})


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
