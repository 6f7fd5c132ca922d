"""GML. networkx's parser refuses real files: it allows no key such as `_pos` and no edge listed twice."""

import html
import re
from collections.abc import Iterator
from typing import Any, TypeAlias

from bijection.errors import InputError
from bijection.formats.draft import Draft, undeclared
from bijection.formats.source import Source
from bijection.formats.tokens import Tokens

Record: TypeAlias = dict[str, list[Any]]  # a key may come many times; a value is a text or a record


def read(source: Source) -> Iterator[Draft]:
    tokens = Tokens(source.text(), r'"[^"]*+"|[^\s\[\]"]++', blank=r"\s|#[^\n]*+")
    for graph in _records(_record(tokens, end=""), "graph"):
        yield _draft(graph)


def _record(tokens: Tokens, end: str) -> Record:
    record: Record = {}
    while tokens.next != end:
        if not re.match(r"\w", tokens.next):
            raise tokens.unexpected("a key or ]")
        values = record.setdefault(tokens.take().lower(), [])
        if tokens.skip("["):
            with tokens.nested():
                values.append(_record(tokens, end="]"))
            tokens.take()
        elif tokens.next in ("]", '"'):
            raise tokens.unexpected("a value")
        else:
            values.append(html.unescape(re.sub(r"&#\d{9,}", "", tokens.take().strip('"'))))
    return record


def _records(record: Record, key: str) -> list[Record]:
    if not all(isinstance(value, dict) for value in record.get(key, [])):
        raise InputError(f"`{key}` must be followed by [ ... ]")
    return record.get(key, [])


def _texts(record: Record) -> dict[str, str]:
    """The plain values. networkx writes a list, such as a position, by repeating its key."""
    return {key: ",".join(values) for key, values in record.items() if all(isinstance(v, str) for v in values)}


def _draft(graph: Record) -> Draft:
    draft = Draft(directed=graph.get("directed") == ["1"], multigraph=graph.get("multigraph") == ["1"])
    nodes = [
        _texts(node) | {k: v for box in _records(node, "graphics") for k, v in _texts(box).items() if k in ("x", "y")}
        for node in _records(graph, "node")
    ]
    labels = {node.get("label") for node in nodes}
    key = "label" if len(labels - {None, ""}) == len(nodes) else "id"
    if key == "id" and labels != {None}:
        draft.notes.append("the labels are not all there and different, so vertices go by their ids")
    names = {node.get("id"): node.get(key) for node in nodes}
    if None in names or len(names) < len(nodes):
        raise InputError("each node needs an id of its own")
    for node in nodes:
        draft.vertex(node[key], node)
    for number, edge in enumerate(map(_texts, _records(graph, "edge")), 1):
        u, v, where = edge.get("source"), edge.get("target"), f"edge {number}"
        for end in u, v:
            if end not in names:
                raise undeclared(end, where)
        draft.edge(names[u], names[v], where, draft.weight_among(edge))
    return draft
