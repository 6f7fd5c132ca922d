"""plantri's two forms of a plane graph: the binary planar_code, and ascii. Both give clockwise neighbours."""

import re
from collections.abc import Iterator
from typing import Literal

from bijection.errors import InputError
from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source
from bijection.graphs.labels import Vertex, name_of

HEADER = re.compile(rb">>planar_code( le| be)?<<")
# The number of vertices, and their lists between commas: "3 b,ac,b". The first list, a's own, names a later vertex.
ASCII_LINE = re.compile(r"\s*(\d{1,3}) +(a?[b-\U0010ffff][^ ,]*(?:,[^ ,]*)+)[ \t]*")


def read_code(source: Source) -> Iterator[Draft]:
    """A graph is its number of vertices and then the neighbours of each, with 0 after each list.

    The numbers have one byte each, or two if the graph begins with an extra 0.
    """
    stream = source.binary
    header = HEADER.match(source.head)
    stream.read(header.end() if header else 0)
    endian: Literal["big", "little"] = "big" if header and header[1] == b" be" else "little"

    def read_number(width: int) -> int:
        data = stream.read(width)
        if len(data) < width:
            raise InputError("it is cut off. Did the program that wrote it stop early?")
        return int.from_bytes(data, endian)

    while first := stream.read(1):
        width = 1 if first[0] else 2
        order = first[0] if width == 1 else read_number(width)
        arcs = 0
        rotation: dict[Vertex, list[Vertex]] = {v: [] for v in range(1, order + 1)}
        for around in rotation.values():
            while neighbour := read_number(width):
                around.append(neighbour)
                arcs += 1
                check_size(arcs // 2)
        yield _draft(rotation)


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
