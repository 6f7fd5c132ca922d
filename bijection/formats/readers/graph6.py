"""graph6 and sparse6, one graph a line. networkx decodes a line once its size is known to be safe.

Each character from ? to ~ stands for six bits. A line gives the number of vertices, and then the body. In graph6 the
body has a bit for each two vertices. In sparse6, which begins with a colon, it is a list of entries: an entry is one
bit and a vertex in binary, and either gives an edge or moves on to that vertex.
"""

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
_ZERO = ord("?")


def read(source: Source) -> Iterator[Draft]:
    for line in source.lines():
        code = HEADER.sub("", line).strip()
        if code:
            yield _draft(code)


def is_whole(word: str) -> bool:
    """Whether the word is sparse6, or graph6 of just the length that its size asks for."""
    if not LINE.fullmatch(word) or (word.startswith("~") and len(word) < 8):
        return False
    if word.startswith(":"):
        return True
    order, body = _order_and_body(word)
    unused_bits = 6 * len(body) - order * (order - 1) // 2
    return len(body) == _body_length(order) and (not body or (ord(body[-1]) - _ZERO) % 2**unused_bits == 0)


def _body_length(order: int) -> int:
    bits = order * (order - 1) // 2
    return (bits + 5) // 6


def _draft(line: str) -> Draft:
    if not LINE.fullmatch(line):
        raise InputError("the line has characters that graph6 and sparse6 do not use")
    sparse = line.startswith(":")
    order, body = _order_and_body(line.removeprefix(":"))
    check_order(order)
    if sparse:
        bits_per_entry = 1 + max(order - 1, 1).bit_length()
        entries = 6 * len(body) // bits_per_entry
        check_size(entries - order)
    else:
        needed = _body_length(order)
        if len(body) != needed:
            fault = "cut off" if len(body) < needed else "too long"
            raise InputError(f"the line is {fault}: {order} vertices need {needed} characters after the size")
        if not is_whole(line):
            raise InputError("the unused bits at the end of the line are not zero, so it is damaged or no graph6")
        edges = sum(body.count(chr(_ZERO + value)) * value.bit_count() for value in range(1, 64))
        check_size(edges)
    decode: Any = nx.from_sparse6_bytes if sparse else nx.from_graph6_bytes
    graph = decode(line.encode())
    draft = Draft(multigraph=True)
    draft.graph.graph["format"] = "sparse6" if sparse else "graph6"
    for vertex in graph:
        draft.vertex(vertex)
    for number, (u, v) in enumerate(graph.edges(), 1):
        draft.edge(u, v, f"edge {number}")
    return draft


def _order_and_body(text: str) -> tuple[int, str]:
    """The number of vertices is written in base 64: one digit, or ~ and three digits, or ~~ and six."""
    if text.startswith("~~"):
        start, end = 2, 8
    elif text.startswith("~"):
        start, end = 1, 4
    else:
        start, end = 0, 1
    if len(text) < end:
        raise InputError("the line is cut off")
    order = 0
    for digit in text[start:end]:
        order = 64 * order + ord(digit) - _ZERO
    return order, text[end:]
