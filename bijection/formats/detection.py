"""Telling a file's format from its beginning. Its name is never asked, for names mislead.

A signature is looked for first, then a header that names the columns, and only then at the shape of the text. Text
that fits nothing is left to `tables`, which refuses what it cannot account for.
"""

import re
from collections.abc import Callable, Iterator
from typing import TypeAlias

from bijection.errors import InputError
from bijection.formats import foreign, literals
from bijection.formats.draft import Draft
from bijection.formats.readers import dimacs, dot, gml, graph6, graphml, nested, plantri
from bijection.formats.source import Source
from bijection.formats.tables import adjacency, edgelist, guessing, header, matrix, region

Reader: TypeAlias = Callable[[Source], Iterator[Draft]]

READERS: dict[str, Reader] = {
    "edgelist": edgelist.read,
    "adjacency": adjacency.read,
    "matrix": matrix.read,
    "biadjacency": matrix.read_biadjacency,
    "dimacs": dimacs.read,
    "json": nested.read,
    "rotation": nested.read,
    "graphml": graphml.read,
    "gml": gml.read,
    "dot": dot.read,
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "planar_code": plantri.read_code,
    "plantri": plantri.read_ascii,
    "region": region.read,
    "cells": region.read_cells,
}
# These also refuse what is legal in the format, but more likely a sign of another one.
_WARY_READERS: dict[str, Reader] = {"adjacency": adjacency.read_detected, "region": region.read_detected}
ALIASES = {"csv": "edgelist", "tsv": "edgelist", "edges": "edgelist", "adjlist": "adjacency", "g6": "graph6",
           "s6": "sparse6", "vax": "region", "polyomino": "region"}  # fmt: skip

_FLAGS = re.IGNORECASE | re.DOTALL | re.MULTILINE
# `<?xml`, `<!--`, a tag with a namespace, `<graphml`, or two tags in a row.
_XML_START = re.compile(r"\s*<(\?xml|!|\w+[\s:]+xmlns|graphml|[\w:]+>\s*<)")
# After any comments, `{}` alone, or `{` with a key and a colon.
_DICTIONARY_START = re.compile(r"""(?:\s|#[^\n]*+)*+\{\s*+(\}\s*\Z|("[^"]*+"|'[^']*+'|[^{}:]++)\s*+:)""")
# After any comments, `graph {`, or as much as `strict digraph "name" {`.
_DOT_START = re.compile(
    rf'(?:{dot.BLANK})*+(strict\s+)?(di)?graph\b\s*+("[^"]*+"|<[^{{]*>|-?[\w.]++)?(?:{dot.BLANK})*+\{{', _FLAGS
)
# After any comments and entries such as `Creator "yEd"` or `Version 2.2`, `graph [`.
_GML_START = re.compile(r'(?:\s|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+graph\s*+\[', _FLAGS)
_DIGIT_OR_SEPARATOR = re.compile(r"[\d\s,;]")
_TWO_NUMBERS = re.compile(r"\d+ *: *\d+")
_ZEROS_AND_ONES = re.compile(r"[01\s]+")


def detect(source: Source) -> tuple[str, Reader]:
    """The name of the format, and its reader."""
    foreign.refuse_binary(source.head)
    if plantri.HEADER.match(source.head) or (source.encoding is None and plantri.begins_as_code(source.head)):
        return "planar_code", READERS["planar_code"]
    if source.encoding is None:
        raise InputError(
            "it is a binary file of an unknown kind. Save the graph as CSV or GraphML."
            "\nIf it is planar_code, then graph 1 is damaged or cut off."
        )
    name = _text_format(source.head_lines())
    if name is None:
        return "table", guessing.read
    return name, _WARY_READERS.get(name, READERS[name])


def _text_format(lines: list[str]) -> str | None:
    text = "\n".join(lines)
    if _XML_START.match(text):
        return "graphml"
    foreign.refuse_prompts(lines)
    if _DICTIONARY_START.match(text) or literals.begins_nested(lines):
        return "json"
    if _DOT_START.match(text):
        return "dot"
    if _GML_START.match(text):
        return "gml"
    data_lines = [line.strip(" \t") for line in lines if line.strip() and line.lstrip()[0] not in "#%"]
    if any(map(dimacs.PROBLEM.fullmatch, data_lines)):
        return "dimacs"
    foreign.refuse_signatures(lines)
    if header.find(lines):
        return None
    if _is_region(lines):
        return "region"
    foreign.refuse_shapes(lines)
    if not data_lines:
        return None
    if _is_graph6(data_lines):
        return "graph6"
    if plantri.ASCII_LINE.fullmatch(data_lines[0]):
        return "plantri"
    if _is_adjacency(data_lines):
        return "adjacency"
    return None


def _is_region(lines: list[str]) -> bool:
    rows = [row for _, row in region.picture(lines)]
    if any(rows) and all(map(region.ROW.fullmatch, rows)):
        return True
    symbol = region.own_symbol(rows)
    filled = [row.strip() for row in rows if row]
    return bool(symbol) and not str(symbol).isdigit() and len(filled) > 1 and not graph6.is_whole(filled[0])


def _is_graph6(lines: list[str]) -> bool:
    """Any word is made of graph6's characters, so the next line must show that it is not the title of a table."""
    if graph6.HEADER.match(lines[0]):
        return True
    if len(lines) > 1 and not any(map(graph6.is_whole, lines)) and not lines[0].startswith(":"):
        return False  # one line may be cut off, but hardly all
    return bool(graph6.LINE.fullmatch(lines[0])) and not _DIGIT_OR_SEPARATOR.search("".join(lines[:2]))


def _is_adjacency(lines: list[str]) -> bool:
    """Whether the first two lines, or most of the first twenty, are lists with a colon."""
    if _ZEROS_AND_ONES.fullmatch(lines[0]):  # a matrix, which remarks such as "Bipartite: No" may follow
        return False
    if adjacency.ORDER.fullmatch(lines[0]):
        lines = lines[1:]
    if all(map(_TWO_NUMBERS.fullmatch, lines)) and len({line.split(":")[0].strip() for line in lines}) < len(lines):
        return False  # edges such as 1:2, since a vertex has only one list
    is_list = [bool(adjacency.LIST.fullmatch(line)) for line in lines[:20]]
    return is_list[:2] == [True, True] or 2 * sum(is_list) > len(is_list)
