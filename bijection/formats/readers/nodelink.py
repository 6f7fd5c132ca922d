"""A dictionary of nodes and edges, such as networkx's JSON in the node-link and adjacency forms."""

from typing import Any, TypeAlias

from bijection.errors import InputError
from bijection.formats.draft import Draft, undeclared
from bijection.formats.literals import Arrow, hashable
from bijection.graphs.vertex_names import Vertex
from bijection.wording import quoted

LinkRecord: TypeAlias = tuple[Any, Any, dict[Any, Any]]  # two ends, and the attributes

_NODE_KEYS = ("nodes", "vertices", "V", "n", "order", "num_nodes", "num_vertices")  # for their list or their number
_EDGE_KEYS = ("links", "edges", "E")
_WEIGHT_KEYS = ("weights", "EdgeWeight")


def has_edges(data: dict[Any, Any]) -> bool:
    if "nodes" in data and data.keys() & {"links", "edges", "adjacency"}:
        return True
    edges = _first(data, _EDGE_KEYS)
    if not isinstance(edges, tuple) or not all(isinstance(edge, tuple | dict) for edge in edges):
        return False
    return "E" not in data or ("V" in data and bool(edges))  # E may be a vertex


def _first(data: dict[Any, Any], keys: tuple[str, ...]) -> Any:
    return next((data[key] for key in keys if key in data), None)


def from_dictionary(data: dict[Any, Any]) -> Draft:
    draft = Draft(directed=data.get("directed") is True, multigraph=data.get("multigraph") is True)
    declared = _first(data, _NODE_KEYS)
    if declared is None or isinstance(declared, int):
        named = dict.fromkeys(hashable(end) for u, v, _ in _links(data) for end in (u, v))
        if declared not in (None, len(named)):
            raise InputError(f'it declares {declared} vertices, but its edges name {len(named)}. List them as "nodes".')
        declared = tuple(named)
    nodes = [_unwrapped(node) if isinstance(node, dict) else {"id": node} for node in _list(declared, "nodes")]
    ids = [hashable(node.get("id", node.get("name", i))) for i, node in enumerate(nodes)]
    for vertex, node in zip(ids, nodes, strict=True):
        draft.vertex(vertex, node)
    if len(draft.graph) < len(ids):
        raise InputError("two nodes have the same id. Give each its own.")
    if "adjacency" in data:
        links = _links_from_adjacency(data["adjacency"], ids, draft.directed)
    else:
        links = _links(data)
        draft.directed |= any(isinstance(link, Arrow) for link in _first(data, _EDGE_KEYS))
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
        draft.edge(u, v, f"link {number}", draft.weight_among(attributes), _first(attributes, ("key", "id")))
    return draft


def _unwrapped(item: Any) -> Any:
    """Cytoscape puts all that it knows of a node or an edge under the key "data"."""
    is_wrapped = isinstance(item, dict) and isinstance(item.get("data"), dict) and not item.keys() & {"id", "source"}
    return item["data"] if is_wrapped else item


def _links(data: dict[Any, Any]) -> list[LinkRecord]:
    links = []
    for link in _list(_first(data, _EDGE_KEYS), "links"):
        match _unwrapped(link):
            case {"source": u, "target": v} | {"from": u, "to": v} | {"u": u, "v": v} as attributes:
                links.append((u, v, attributes))
            case (u, v):
                links.append((u, v, {}))
            case (u, v, extra):
                links.append((u, v, extra if isinstance(extra, dict) else {"weight": extra}))
            case _:
                raise InputError(f"the link {quoted(link)} needs a source and a target")
    weights = _first(data, _WEIGHT_KEYS)
    if weights is None:
        return links
    if len(_list(weights, "the weights")) != len(links) or any(isinstance(weight, tuple) for weight in weights):
        raise InputError("the list of weights must have one number for each edge")
    return [(u, v, extra | {"weight": weight}) for (u, v, extra), weight in zip(links, weights, strict=True)]


def _links_from_adjacency(lists: Any, ids: list[Vertex], directed: bool) -> list[LinkRecord]:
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
                links.append((u, v, attributes[u, v]))
    return links


def _list(value: Any, what: str) -> tuple[Any, ...]:
    if not isinstance(value, tuple):
        raise InputError(f"{what} must be a list, not {quoted(value)}")
    return value
