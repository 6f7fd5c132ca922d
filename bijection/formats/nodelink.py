"""networkx's JSON in the node-link and adjacency forms, and Sage's rotation dictionaries."""

from collections.abc import Iterator
from typing import Any, TypeAlias

from bijection.errors import InputError
from bijection.formats.draft import Draft, undeclared
from bijection.formats.literals import hashable, parse
from bijection.formats.source import Source
from bijection.graphs.labels import Vertex, bare, name_of, quoted

Link: TypeAlias = tuple[Any, Any, dict[Any, Any]]  # two ends, and the attributes


def read(source: Source) -> Iterator[Draft]:
    for value in parse(source.text()):
        if not isinstance(value, dict):
            raise InputError("expected networkx's JSON, or a dictionary {vertex: [neighbours]}")
        if "nodes" in value and value.keys() & {"links", "edges", "adjacency"}:
            yield _node_link(value)
        else:
            yield _rotation(value)


def _node_link(data: dict[Any, Any]) -> Draft:
    draft = Draft(directed=data.get("directed") is True, multigraph=data.get("multigraph") is True)
    nodes = [node if isinstance(node, dict) else {"id": node} for node in _list(data["nodes"], "nodes")]
    ids = [hashable(node.get("id", node.get("name", i))) for i, node in enumerate(nodes)]
    for vertex, node in zip(ids, nodes, strict=True):
        draft.vertex(vertex, node)
    if len(draft.graph) < len(ids):
        raise InputError("two nodes have the same id. Give each its own.")
    links = _links_from_adjacency(data["adjacency"], ids, draft.directed) if "adjacency" in data else _links(data)
    ends = [hashable(end) for u, v, _ in links for end in (u, v)]
    # In the old form a link gives the places of its ends in the list of nodes, not their ids.
    by_index = not set(ends) <= set(ids) and all(type(end) is int and 0 <= end < len(ids) for end in ends)
    if by_index:
        draft.notes.append("the links were read as places in the list of nodes")
    for number, (u, v, attributes) in enumerate(links, 1):
        if by_index:
            u, v = ids[u], ids[v]
        for end in u, v:
            if end not in draft.graph:
                raise undeclared(end, f"link {number}")
        draft.edge(u, v, f"link {number}", draft.weight_among(attributes))
    return draft


def _links(data: dict[Any, Any]) -> list[Link]:
    links = []
    for link in _list(data.get("links", data.get("edges")), "links"):
        match link:
            case {"source": u, "target": v} | {"from": u, "to": v}:
                links.append((u, v, link))
            case (u, v):
                links.append((u, v, {}))
            case (u, v, extra):
                links.append((u, v, extra if isinstance(extra, dict) else {"weight": extra}))
            case _:
                raise InputError(f"the link {quoted(link)} needs a source and a target")
    return links


def _links_from_adjacency(lists: Any, ids: list[Vertex], directed: bool) -> list[Link]:
    """An undirected edge is in two lists. Its second mention is dropped if it says nothing new."""
    if len(_list(lists, "adjacency")) != len(ids):
        raise InputError("`adjacency` must have one list for each node")
    links = []
    attributes = {}  # of each (u, v) so far, with the id blanked so that the two mentions can be compared
    for u, entries in zip(ids, lists, strict=True):
        for entry in _list(entries, "adjacency"):
            if not isinstance(entry, dict) or "id" not in entry:
                raise InputError(f"the neighbour {quoted(entry)} needs an id")
            v = hashable(entry["id"])
            attributes[u, v] = entry | {"id": None}
            if directed or u == v or attributes.get((v, u)) != attributes[u, v]:
                links.append((u, v, entry))
    return links


def _rotation(data: dict[Any, Any]) -> Draft:
    """{vertex: neighbours}. JSON makes the keys texts, so in {"1": [2], "2": [1]} the key "1" must become 1."""
    lists = {key: _list(around, f"the neighbours of {quoted(key)}") for key, around in data.items()}
    # The neighbours that are no keys, under their spelling.
    keyless = {bare(name_of(v)): v for around in lists.values() for v in around if hashable(v) not in data}
    names = {key: keyless.get(bare(name_of(key)), key) for key in lists}
    draft = Draft()
    draft.rotation({names[key]: [names.get(v, v) for v in around] for key, around in lists.items()})
    draft.graph.graph["format"] = "rotation"
    return draft


def _list(value: Any, what: str) -> tuple[Any, ...]:
    if not isinstance(value, tuple):
        raise InputError(f"{what} must be a list, not {quoted(value)}")
    return value
