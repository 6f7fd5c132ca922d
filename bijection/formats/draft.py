"""A graph while it is read. The rules that all formats share are here."""

import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx

from bijection.errors import InputError, TooLargeError
from bijection.graphs.drawing import drawn_rotation, positions
from bijection.graphs.host import Graph, check_order
from bijection.graphs.labels import Edge, Vertex, bare, name_of, quoted, some
from bijection.graphs.planarity import stated_rotation
from bijection.graphs.rings import Weight
from bijection.graphs.weights import exact, written
from bijection.limits import MAX_EDGES


class Draft:
    """A reader adds vertices, edges and notes, and `finish` gives a simple undirected graph.

    `directed` and `multigraph` say what the file claims to be. In a multigraph an edge that comes again is a parallel
    edge, and is refused; elsewhere it is the same edge. `where` is always a place for messages, such as "line 3".
    """

    def __init__(self, *, directed: bool = False, multigraph: bool = False) -> None:
        self.directed = directed
        self.multigraph = multigraph
        self.graph: Graph = nx.Graph()
        self.notes: list[str] = []
        self._listed: dict[Edge, tuple[Weight | None, str]] = {}  # each edge as listed: its weight, and where
        self._loops: dict[Vertex, None] = {}  # the vertices with loops, as an ordered set

    def vertex(self, vertex: Vertex, attributes: Mapping[str, Any] | None = None) -> None:
        """Of the attributes, `label` and a position (`pos`, or `x` and `y`) are kept."""
        if vertex is None:
            raise InputError("a vertex has no name")
        self.graph.add_node(vertex)
        check_order(len(self.graph))
        if attributes:
            if point := _position(attributes):
                self.graph.nodes[vertex]["pos"] = point
            label = attributes.get("label")
            if isinstance(label, str):
                self.graph.nodes[vertex]["label"] = label

    def edge(self, u: Vertex, v: Vertex, where: str, weight: object = None) -> None:
        self.vertex(u)
        self.vertex(v)
        try:
            weight = None if weight is None or weight == "" else exact(weight)
        except InputError as error:
            raise InputError(f"{where}: {error}") from None
        if u == v:
            self._loops[u] = None
            return
        for ends in (u, v), (v, u):
            if ends in self._listed:
                self._check_repeat(ends, weight, where, opposite=self.directed and ends != (u, v))
        self._listed[u, v] = weight, where
        check_size(len(self._listed) // 2)
        if weight is None:
            self.graph.add_edge(u, v)
        else:
            self.graph.add_edge(u, v, weight=weight)

    def weight_among(self, attributes: Mapping[Any, Any]) -> object:
        """The attribute `weight` of an edge, in capitals or not, or None."""
        weight = next((value for key, value in attributes.items() if str(key).lower() == "weight"), None)
        note = "the edges' `value` was set aside; rename it `weight` to use it"
        if weight is None and attributes.get("value") is not None and note not in self.notes:
            self.notes.append(note)
        return weight

    def neighbours(self, vertex: Vertex, around: Sequence[Vertex], where: str) -> None:
        others = [other for other in around if other != vertex]
        if len(set(others)) < len(others):
            raise _parallel_edges_error(f"{where}: {name_of(vertex)} has a repeated neighbour, which means")
        self.vertex(vertex)
        for other in around:
            self.edge(vertex, other, where)

    def rotation(self, rotation: Mapping[Vertex, Sequence[Vertex]]) -> None:
        """The whole graph, from the neighbours of each vertex in clockwise order."""
        for vertex in rotation:
            self.vertex(vertex)
        for vertex, around in rotation.items():
            self.neighbours(vertex, around, f"vertex {name_of(vertex)}")
        self.graph.graph["rotation"] = {vertex: list(around) for vertex, around in rotation.items()}
        if stated_rotation(self.graph) is None:
            del self.graph.graph["rotation"]
            self.notes.append("the order of the neighbours is no embedding in the plane, and was set aside")

    def finish(self) -> Graph:
        check_size(self.graph.size())
        if self.directed:
            self.notes.append("the direction of the edges was dropped")
        if self._loops:
            self.notes.append(f"loops were dropped, at {some([name_of(v) for v in self._loops])}")
        if alike := _lookalikes(self.graph):
            self.notes.append(f"{' and '.join(map(quoted, alike))} look alike, but were kept as two vertices")
        if nx.get_node_attributes(self.graph, "pos") and not self._is_drawn_without_crossings():
            self.notes.append("the coordinates are no drawing without crossings, and were set aside")
            for _, attributes in self.graph.nodes(data=True):
                attributes.pop("pos", None)
        return self.graph

    def _is_drawn_without_crossings(self) -> bool:
        points = positions(self.graph)
        number = {vertex: i for i, vertex in enumerate(self.graph)}
        adjacency = [{number[w]: 0 for w in self.graph[v]} for v in self.graph]
        return bool(points and drawn_rotation(points, adjacency))

    def _check_repeat(self, ends: Edge, weight: Weight | None, where: str, opposite: bool) -> None:
        """Refuse an edge that comes again, if it is parallel or has another weight. Opposite arcs are one edge."""
        earlier_weight, earlier = self._listed[ends]
        edge = f"{name_of(ends[0])} – {name_of(ends[1])}"
        if self.multigraph and not opposite:
            raise _parallel_edges_error(f"{earlier} and {where} both join {edge}, so they are")
        old, new = (written(1 if given is None else given) for given in (earlier_weight, weight))
        if old != new:
            raise InputError(f"the edge {edge} has weight {old} at {earlier}, and {new} at {where}. Keep one.")


def check_size(edges: int) -> None:
    if edges > MAX_EDGES:
        raise TooLargeError(f"the graph has more than {MAX_EDGES:,} edges, which is the limit.")


def undeclared(vertex: object, where: str) -> InputError:
    return InputError(f"{where} ends at {quoted(vertex)}, which is not among the nodes. Declare that node.")


def _lookalikes(graph: Graph) -> tuple[Vertex, Vertex] | None:
    """Two names that differ only in case, width, spaces, brackets or a final full stop."""
    first: dict[str, Vertex] = {}  # the first vertex with each simplified name
    for vertex in graph:
        simplified = unicodedata.normalize("NFKC", bare(name_of(vertex))).casefold().rstrip(".")
        if first.setdefault(simplified, vertex) != vertex:
            return first[simplified], vertex
    return None


def _parallel_edges_error(cause: str) -> InputError:
    return InputError(f"{cause} parallel edges. Merge them into one edge whose weight is the sum of theirs.")


def _position(attributes: Mapping[str, Any]) -> tuple[float, float] | None:
    """From `pos`, which is two numbers or a text such as "1,2!" or "(1, 2)"; or else from `x` and `y`."""
    place: Any = attributes.get("pos")
    if not place:
        place = attributes.get("x"), attributes.get("y")
    try:
        x, y = place.strip("()[]! ").split(",") if isinstance(place, str) else place
        return float(x), float(y)
    except (TypeError, ValueError, OverflowError):
        return None
