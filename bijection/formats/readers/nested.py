"""What nested lists and dictionaries mean, as JSON has them or as Python, Sage, NumPy and Mathematica print them.

A list of lists is a table. A dictionary has nodes and edges, or gives each vertex its neighbours, or holds a graph
under one of its keys.
"""

import re
from collections.abc import Iterator
from typing import Any

from bijection.errors import InputError
from bijection.formats import literals
from bijection.formats.draft import Draft
from bijection.formats.readers import nodelink
from bijection.formats.source import Source
from bijection.formats.tables import guessing
from bijection.formats.tables.splitting import NESTED, nested_rows
from bijection.graphs.vertex_names import bare, name_of
from bijection.wording import quoted, some

_GRAPH_KEY = re.compile(r"adj|neighbo|matrix|graph|rotation|embedding|edge|link|bond", re.IGNORECASE)
_COLUMN_KEYS = {"source", "sources", "target", "targets", "from", "to", "src", "dst", "nodes", "vertices"}


def read(source: Source) -> Iterator[Draft]:
    for value in literals.parse(source.text()):
        may_be_several = isinstance(value, literals.Rows) and all(
            isinstance(end, tuple) for row in value for end in row
        )
        for draft in _drafts(value):
            if may_be_several:
                draft.notes.append(
                    "each list was read as one edge; if it is a graph of two edges, give it its own file"
                )
            yield draft


def _drafts(value: Any) -> Iterator[Draft]:
    if isinstance(value, tuple) and value and all(map(_is_vertex_and_list, value)):
        value = literals.dictionary(value)
    if isinstance(value, dict):
        yield from _from_dictionary(value)
    elif not isinstance(value, tuple):
        raise InputError(f"expected a list of edges, a matrix or a dictionary, not {quoted(value)}")
    elif _is_vertices_and_edges(value):
        yield nodelink.from_dictionary({"nodes": value[0], "edges": value[1]})
    elif value and all(isinstance(item, dict) and nodelink.has_edges(item) for item in value):
        yield from map(nodelink.from_dictionary, value)
    elif all(isinstance(item, dict | literals.Link) for item in value):
        yield nodelink.from_dictionary({"edges": value}).named("edgelist")
    else:
        yield from guessing.from_rows(nested_rows(value), NESTED)


def _is_vertex_and_list(item: Any) -> bool:
    """As (1, [2, 3]) is, or Mathematica's 1 -> {2, 3}."""
    return isinstance(item, tuple) and len(item) == 2 and isinstance(item[0], int | str) and isinstance(item[1], tuple)


def _is_vertices_and_edges(value: tuple[Any, ...]) -> bool:
    """As ([1, 2, 3], [(1, 2), (2, 3)]) is, or (3, [(1, 2), (2, 3)])."""
    if len(value) != 2 or not isinstance(value[1], tuple) or not value[1]:
        return False
    vertices, edges = value
    is_plain = isinstance(vertices, tuple) and not any(isinstance(v, tuple | dict) for v in vertices)
    return (is_plain or isinstance(vertices, int)) and all(isinstance(edge, tuple) for edge in edges)


def _from_dictionary(data: dict[Any, Any]) -> Iterator[Draft]:
    if nodelink.has_edges(data):
        yield nodelink.from_dictionary(data)
    elif isinstance(data.get("elements"), dict) and nodelink.has_edges(data["elements"]):  # Cytoscape's
        yield nodelink.from_dictionary(data | data["elements"])
    elif _is_matrix(data):
        names = list(data)
        rows = [("", *names), *((name, *data[name].values()) for name in names)]
        yield from guessing.from_rows(nested_rows(tuple(rows)), NESTED)
    elif _gives_neighbours(data):
        yield _from_neighbours(data)
    elif all(isinstance(key, tuple) and len(key) == 2 for key in data):  # {(u, v): weight}
        yield nodelink.from_dictionary({"edges": tuple((*ends, extra) for ends, extra in data.items())})
    else:
        keys = [key for key, value in data.items() if value and isinstance(value, dict | tuple)]
        likely = [key for key in keys if _is_graph_key(key, data[key])]
        if likely:
            keys = likely
        if len(keys) != 1:
            raise InputError(
                f"it is not plain where the graph is, among the keys {some(list(map(quoted, data)))}."
                '\nGive {"edges": [[u, v], ...]}, or {vertex: [neighbours], ...}.'
            )
        for draft in _drafts(data[keys[0]]):
            draft.notes.append(f"only what is under the key {quoted(keys[0])} was read")
            yield draft


def _is_matrix(data: dict[Any, Any]) -> bool:
    """Whether each vertex has a number for each vertex, as pandas writes a matrix. Then 0 is no edge."""
    if len(data) < 2 or not all(isinstance(row, dict) and list(row) == list(data) for row in data.values()):
        return False
    return not any(isinstance(entry, dict) for row in data.values() for entry in row.values())


def _is_graph_key(key: Any, value: Any) -> bool:
    """Whether the key, or one further in, has a name such as "edges"."""
    if _GRAPH_KEY.search(str(key)):
        return True
    return isinstance(value, dict) and any(_is_graph_key(*entry) for entry in value.items())


def _gives_neighbours(data: dict[Any, Any]) -> bool:
    """Whether all values are collections, and hold keys again or else plain names, as one colour lists the other."""
    if not all(isinstance(around, tuple | dict) for around in data.values()):
        return False
    members = [member for around in data.values() for member in around]
    if any(isinstance(member, dict) for member in members):
        return False
    if {bare(name_of(key)) for key in data} & {bare(name_of(member)) for member in members}:
        return True
    if any(isinstance(key, str) and (key.lower() in _COLUMN_KEYS or _GRAPH_KEY.search(key)) for key in data):
        return False
    kinds = {isinstance(name, tuple) for name in [*data, *members]}
    return len(kinds) < 2 and all(isinstance(around, tuple) for around in data.values())


def _from_neighbours(data: dict[Any, Any]) -> Draft:
    """{vertex: neighbours}. JSON makes the keys texts, so in {"1": [2], "2": [1]} the key "1" must become 1."""
    # The neighbours that are no keys, under their spelling. A program may have written 2 as 2.0.
    keyless = {
        bare(name_of(v)).removesuffix(".0"): v
        for around in data.values()
        for v in around
        if literals.hashable(v) not in data
    }
    names = {key: keyless.get(bare(name_of(key)), key) for key in data}
    draft = Draft()
    if all(type(around) is tuple for around in data.values()):
        draft.rotation({names[key]: [names.get(v, v) for v in around] for key, around in data.items()})
        draft.named("rotation")
    else:  # sets, or {neighbour: attributes or weight}; their order means nothing
        for key, around in data.items():
            draft.vertex(names[key])
            for v in around:
                extra = around[v] if isinstance(around, dict) else None
                weight = draft.weight_among(extra) if isinstance(extra, dict) else extra
                draft.edge(names[key], names.get(v, v), f"vertex {name_of(key)}", weight)
    draft.note_missing_lists(names.values())
    return draft
