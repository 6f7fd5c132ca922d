"""GML, which is nested records of keys and values: `graph [ node [ id 1 ] ... edge [ source 1 target 2 ] ]`.

networkx's parser refuses real files: it allows no key such as `_pos` and no edge listed twice.
"""

import html
import re
from collections.abc import Iterator
from typing import Any, TypeAlias

from bijection.errors import InputError
from bijection.formats.draft import Draft, undeclared
from bijection.formats.source import Source
from bijection.formats.tokens import Tokens

Record: TypeAlias = dict[str, list[Any]]  # a key may come many times; a value is a text or a record

_TOKEN = r'"[^"]*+"|[^\s\[\]"]++'  # a quoted text, or anything up to a space or a bracket
_BLANK = r"\s|#[^\n]*+"  # white space or a comment
_OVERLONG_REFERENCE = re.compile(r"&#\d{9,}")  # like &#233;, but with more digits than any character needs


def read(source: Source) -> Iterator[Draft]:
    tokens = Tokens(source.text(), _TOKEN, _BLANK)
    whole_file = _parse_record(tokens, end="")
    for graph in _records(whole_file, "graph"):
        yield _draft(graph)


def _parse_record(tokens: Tokens, end: str) -> Record:
    record: Record = {}
    while tokens.next != end:
        if not re.match(r"\w", tokens.next):
            raise tokens.unexpected("a key or ]")
        values = record.setdefault(tokens.take().lower(), [])
        if tokens.skip("["):
            with tokens.nested():
                values.append(_parse_record(tokens, end="]"))
            tokens.take()
        elif tokens.next in ("]", '"'):
            raise tokens.unexpected("a value")
        else:
            text = _OVERLONG_REFERENCE.sub("", tokens.take().strip('"'))
            values.append(html.unescape(text))
    return record


def _records(record: Record, key: str) -> list[Record]:
    if not all(isinstance(value, dict) for value in record.get(key, [])):
        raise InputError(f"`{key}` must be followed by [ ... ]")
    return record.get(key, [])


def _texts(record: Record) -> dict[str, str]:
    """The plain values. networkx writes a list, such as a position, by repeating its key."""
    return {key: ",".join(values) for key, values in record.items() if all(isinstance(item, str) for item in values)}


def _node_attributes(node: Record) -> dict[str, str]:
    """The plain values, with the position that `graphics [ x 1 y 2 ]` gives."""
    attributes = _texts(node)
    for graphics in _records(node, "graphics"):
        attributes |= {key: text for key, text in _texts(graphics).items() if key in ("x", "y")}
    return attributes


def _draft(graph: Record) -> Draft:
    draft = Draft(directed=graph.get("directed") == ["1"], multigraph=graph.get("multigraph") == ["1"])
    edges = [_texts(edge) for edge in _records(graph, "edge")]
    ends = {edge.get(end) for edge in edges for end in ("source", "target")}
    nodes = [_node_attributes(node) for node in _records(graph, "node")]
    # A group is a box that yEd draws round other nodes.
    nodes = [node for node in nodes if node.get("isgroup") != "1" or node.get("id") in ends]
    # igraph and gv2gml put a vertex's name in `name`.
    values = {key: {node.get(key) for node in nodes} - {None, ""} for key in ("label", "name")}
    naming_key = next((key for key in values if len(values[key]) == len(nodes)), "id")
    if naming_key == "id" and any(values.values()):
        draft.notes.append("the labels are not all there and different, so vertices go by their ids")
    names = {node.get("id"): node.get(naming_key) for node in nodes}
    if None in names or len(names) < len(nodes):
        raise InputError("each node needs an id of its own")
    for node in nodes:
        draft.vertex(node[naming_key], node)
    for number, edge in enumerate(edges, 1):
        u, v = edge.get("source"), edge.get("target")
        where = f"edge {number}"
        for end in u, v:
            if end not in names:
                raise undeclared(end, where)
        draft.edge(names[u], names[v], where, draft.weight_among(edge), edge.get("key", edge.get("id")))
    return draft
