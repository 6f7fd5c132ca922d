"""Telling a file's format from its beginning. Its name is never asked, for names mislead."""

import re
from collections.abc import Callable, Iterator
from typing import TypeAlias

from bijection.errors import InputError
from bijection.formats import (
    adjacency,
    dimacs,
    dot,
    edgelist,
    gml,
    graph6,
    graphml,
    matrix,
    nodelink,
    plantri,
    regions,
    tables,
)
from bijection.formats.draft import Draft
from bijection.formats.source import Source

Reader: TypeAlias = Callable[[Source], Iterator[Draft]]

READERS: dict[str, Reader] = {
    "edgelist": edgelist.read,
    "adjacency": adjacency.read,
    "matrix": matrix.read,
    "dimacs": dimacs.read,
    "json": nodelink.read,
    "rotation": nodelink.read,
    "graphml": graphml.read,
    "gml": gml.read,
    "dot": dot.read,
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "planar_code": plantri.read_code,
    "plantri": plantri.read_ascii,
    "region": regions.read,
}
ALIASES = {"csv": "edgelist", "tsv": "edgelist", "edges": "edgelist", "adjlist": "adjacency", "g6": "graph6",
           "s6": "sparse6", "vax": "region", "polyomino": "region"}  # fmt: skip

_FOREIGN = {b"PK\3\4": "a zip archive or a workbook", b"\x1f\x8b": "compressed", b"\x89PNG": "a picture",
            b"%PDF": "a PDF", b"\xd0\xcf\x11\xe0": "a workbook", b"\xff\xd8\xff": "a picture"}  # fmt: skip
_DOT = rf'(?:{dot.BLANK})*+(strict\s+)?(di)?graph\b\s*+("[^"]*+"|[\w.]++)?(?:{dot.BLANK})*+\{{'
_GML = r'(?:\s|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+graph\s*+\['
_LITERAL = r"""(?:\s|#[^\n]*+)*+\{\s*+(\}\s*\Z|("[^"]*+"|'[^']*+'|[^{}:]++)\s*+:)"""


def detect(source: Source) -> tuple[str, Reader]:
    """The name of the format, and its reader."""
    for magic, what in _FOREIGN.items():
        if source.head.startswith(magic):
            raise InputError(f"it is {what}. Unpack it, or save the graph as CSV or GraphML.")
    name = "planar_code" if source.encoding is None or plantri.HEADER.match(source.head) else _text_format(source)
    return (name, READERS[name]) if name else ("table", tables.read)


def _text_format(source: Source) -> str | None:
    lines = source.head_lines()
    text, flags = "\n".join(lines), re.IGNORECASE | re.DOTALL | re.MULTILINE
    data = [line.strip(" \t") for line in lines if line.strip() and line.lstrip()[0] not in "#%"]
    rows = [row for _, row in regions.picture(lines)]
    lists = [bool(adjacency.LIST.fullmatch(line)) for line in data[:20]]
    if re.match(r"\s*<(\?xml|!|\w+[\s:]+xmlns|graphml|[\w:]+>\s*<)", text):
        return "graphml"
    if re.match(_LITERAL, text) or re.match(r"\s*\[\s*[\[{]", text):
        return "json"
    if re.match(_DOT, text, flags):
        return "dot"
    if re.match(_GML, text, flags):
        return "gml"
    if any(map(dimacs.PROBLEM.fullmatch, data)):
        return "dimacs"
    if any(rows) and all(map(regions.ROW.fullmatch, rows)):
        return "region"
    if not data:
        return None
    if graph6.HEADER.match(data[0]) or (
        graph6.LINE.fullmatch(data[0]) and not re.search(r"[\d\s,;]", "".join(data[:2]))
    ):
        return "graph6"
    if plantri.ASCII_LINE.fullmatch(data[0]):
        return "plantri"
    if 2 * sum(lists) > len(lists) or (len(lists) > 1 and all(lists[:2])):
        return "adjacency" if not re.fullmatch(r"[01\s]+", data[0]) else None
    return None
