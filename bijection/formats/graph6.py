"""graph6 and sparse6, one graph a line. networkx decodes a line once its size is known to be safe."""

import re
from collections.abc import Iterator
from typing import Any

import networkx as nx

from bijection.errors import InputError
from bijection.formats.draft import Draft, check_size
from bijection.formats.source import Source
from bijection.graphs.host import check_order

HEADER = re.compile(">>(graph6|sparse6)<<")
LINE = re.compile(":?[?-~]+")


def read(source: Source) -> Iterator[Draft]:
    for line in source.lines():
        if line := HEADER.sub("", line).strip():
            yield _draft(line)


def _draft(line: str) -> Draft:
    if not LINE.fullmatch(line):
        raise InputError("the line has characters that graph6 and sparse6 do not use")
    sparse = line.startswith(":")
    order, body = _order(line.removeprefix(":"))
    check_order(order)
    if sparse:
        check_size(6 * len(body) // (max(order - 1, 1).bit_length() + 1) - order)
    else:
        needed = (order * (order - 1) // 2 + 5) // 6
        if len(body) != needed:
            fault = "cut off" if len(body) < needed else "too long"
            raise InputError(f"the line is {fault}: {order} vertices need {needed} characters after the size")
        check_size(sum(body.count(chr(63 + value)) * value.bit_count() for value in range(1, 64)))
    decode: Any = nx.from_sparse6_bytes if sparse else nx.from_graph6_bytes
    graph = decode(line.encode())
    draft = Draft(multigraph=True)
    draft.graph.graph["format"] = "sparse6" if sparse else "graph6"
    for vertex in graph:
        draft.vertex(vertex)
    for number, (u, v) in enumerate(graph.edges(), 1):
        draft.edge(u, v, f"edge {number}")
    return draft


def _order(text: str) -> tuple[int, str]:
    start, end = (2, 8) if text.startswith("~~") else (1, 4) if text.startswith("~") else (0, 1)
    if len(text) < end:
        raise InputError("the line is cut off")
    return sum((ord(c) - 63) << 6 * i for i, c in enumerate(reversed(text[start:end]))), text[end:]
