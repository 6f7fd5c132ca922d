"""A graph while it is read. The rules that all formats share are here."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Self

import networkx as nx

from bijection.errors import InputError, TooLargeError
from bijection.formats.weight_cells import BLANK, WeightCell, weights_in
from bijection.graphs.crossings import drawn_rotation, positions
from bijection.graphs.host import Graph, check_order
from bijection.graphs.planarity import stated_rotation
from bijection.graphs.vertex_names import Edge, Vertex, name_of
from bijection.limits import MAX_EDGES
from bijection.weights.reading import written
from bijection.wording import quoted, some

_LIKELY_WEIGHTS = {"weight", "value"}  # attributes of an edge, in lower case
_WEIGHTS_IF_NUMBERS = {"label", "w", "wt", "cost", "length", "capacity"}
_NUMBER = re.compile(r"[-+]?[\d.][-+\d./eE]*")


class ParallelEdgesError(InputError):
    """The graph is a multigraph. The graphs after it in the file can still be read."""


class _Mention(NamedTuple):
    """One listing of an edge. `key` is the id or key that the file gives it, if any."""

    ends: Edge
    where: str
    weight: object
    key: object


class Draft:
    """A reader adds vertices, edges and notes, and `finish` gives a simple undirected graph.

    `directed` and `multigraph` say what the file claims to be. An edge that comes again is refused as parallel in a
    multigraph, or if it has another key; elsewhere it is counted once. `where` is a place for messages, as "line 3".
    `separator` is that of a table.
    """

    def __init__(self, *, directed: bool = False, multigraph: bool = False, separator: str | None = None) -> None:
        self.separator = separator
        self.directed = directed
        self.multigraph = multigraph
        self.graph: Graph = nx.Graph()
        self.notes: list[str] = []
        self.without_list: list[str] = []  # the names that lists of neighbours mention, but give no list
        self._mentions: list[_Mention] = []
        self._repeated_neighbour = ""  # the first that was found, in words
        self._loops: dict[Vertex, None] = {}  # the vertices with loops, as an ordered set

    def named(self, format: str) -> Self:
        self.graph.graph["format"] = format
        return self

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

    def edge(self, u: Vertex, v: Vertex, where: str, weight: object = None, key: object = None) -> None:
        self.vertex(u)
        self.vertex(v)
        if u == v:
            self._loops[u] = None
            return
        self._mentions.append(_Mention((u, v), where, weight, key))
        check_size(len(self._mentions) // 2)
        self.graph.add_edge(u, v)

    def weight_among(self, attributes: Mapping[Any, Any]) -> object:
        """The attribute `weight` of an edge, in capitals or not, or None."""
        for key, value in attributes.items():
            if str(key).lower() == "weight":
                return BLANK if value is None else value
        self.note_other_weights(attributes)
        return None

    def note_other_weights(self, attributes: Mapping[Any, Any]) -> None:
        """An edge without `weight` may have one under another name."""
        for key, value in attributes.items():
            name = str(key).lower()
            is_likely = name in _LIKELY_WEIGHTS and value is not None
            if is_likely or (name in _WEIGHTS_IF_NUMBERS and _NUMBER.fullmatch(str(value))):
                note = f"the edges' `{key}` was set aside; rename it `weight` to use it"
                if note not in self.notes:
                    self.notes.append(note)

    def neighbours(self, vertex: Vertex, around: Sequence[Vertex], where: str) -> None:
        others = [other for other in around if other != vertex]
        if len(set(others)) < len(others) and not self._repeated_neighbour:
            self._repeated_neighbour = f"{where}: {name_of(vertex)} has a repeated neighbour"
        self.vertex(vertex)
        for other in around:
            self.edge(vertex, other, where)

    def note_missing_lists(self, heads: Iterable[Vertex]) -> None:
        with_list = set(heads)
        self.without_list = [quoted(vertex) for vertex in self.graph if vertex not in with_list]
        if self.without_list:
            self.notes.append(f"these have no list of their own, but were read as vertices: {some(self.without_list)}")

    def rotation(self, rotation: Mapping[Vertex, Sequence[Vertex]]) -> None:
        """The whole graph, from the neighbours of each vertex in clockwise order."""
        for vertex in rotation:
            self.vertex(vertex)
        for vertex, around in rotation.items():
            self.neighbours(vertex, around, f"vertex {name_of(vertex)}")
        self.graph.graph["rotation"] = {vertex: list(around) for vertex, around in rotation.items()}
        if not self._repeated_neighbour and stated_rotation(self.graph) is None:
            del self.graph.graph["rotation"]
            self.notes.append("the order of the neighbours is no embedding in the plane, and was set aside")

    def finish(self, unweighted: bool = False) -> Graph:
        check_size(self.graph.size())
        self._check_repeats()
        if not unweighted:
            self._set_weights()
        if self.directed:
            self.notes.append("the direction of the edges was dropped")
        if self._loops:
            self.notes.append(f"loops were dropped, at {some([name_of(v) for v in self._loops])}")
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

    def _check_repeats(self) -> None:
        """Refuse edges that the file tells apart, and note other repeats, unless every edge is listed both ways."""
        if self._repeated_neighbour:
            raise _parallel_edges_error(f"{self._repeated_neighbour}, which means")
        arcs = {mention.ends for mention in self._mentions}
        all_both_ways = len(self._mentions) == len(arcs) == 2 * self.graph.size()
        seen: dict[Edge, _Mention] = {}
        repeats = []
        for mention in self._mentions:
            u, v = mention.ends
            earlier = seen.get((u, v), seen.get((v, u)))
            seen[u, v] = mention
            if earlier is None:
                continue
            opposite_arcs = self.directed and earlier.ends != mention.ends
            keys_differ = None not in (earlier.key, mention.key) and earlier.key != mention.key
            if not opposite_arcs and (self.multigraph or (keys_differ and not all_both_ways)):
                places = f"{earlier.where} and {mention.where}"
                raise _parallel_edges_error(f"{places} both join {_spelled(mention)}, so they are")
            repeats.append(mention)
        if repeats and not all_both_ways:
            self.notes.append(
                f"edges that come twice, as {_spelled(repeats[0])} does at {repeats[0].where}, were counted once;"
                " if they are parallel edges, merge them into one whose weight is the sum of theirs"
            )

    def _set_weights(self) -> None:
        is_given = [mention.weight is not None and mention.weight != BLANK for mention in self._mentions]
        if not any(is_given):
            return
        cells = [WeightCell(mention.weight, mention.where) for mention in self._mentions]
        if blanks := [cell.where for cell in cells if cell.content == BLANK]:
            self.notes.append(f"a missing weight was read as 1, at {some(blanks, between=', ')}")
        first: dict[frozenset[Vertex], tuple[Any, str]] = {}  # the first weight of each edge, and where it is
        for mention, weight, given in zip(self._mentions, weights_in(cells, self.separator), is_given, strict=True):
            old, earlier = first.setdefault(frozenset(mention.ends), (weight, mention.where))
            if old is not weight and written(old) != written(weight):
                if weight == 1 and all(other == 0 for other, _ in first.values()):
                    places = f"{earlier} and {mention.where} both join {_spelled(mention)}"
                    raise _parallel_edges_error(f"{places}, and 0 and 1 seem to be a MultiGraph's keys, so they are")
                raise InputError(
                    f"the edge {_spelled(mention)} has weight {written(old)} at {earlier},"
                    f" and {written(weight)} at {mention.where}. Keep one, or if they are parallel, give their sum."
                )
            if given:
                self.graph.edges[mention.ends]["weight"] = weight
        if all(weight == 0 for weight, _ in first.values()):
            self.notes.append("every weight is 0; if these are no weights, as a MultiGraph's keys, add --unweighted")


def _spelled(mention: _Mention) -> str:
    return " – ".join(map(name_of, mention.ends))


def check_size(edges: int) -> None:
    if edges > MAX_EDGES:
        raise TooLargeError(f"the graph has more than {MAX_EDGES:,} edges, which is the limit.")


def undeclared(vertex: object, where: str) -> InputError:
    return InputError(f"{where} ends at {quoted(vertex)}, which is not among the nodes. Declare that node.")


def _parallel_edges_error(cause: str) -> InputError:
    return ParallelEdgesError(f"{cause} parallel edges. Merge them into one edge whose weight is the sum of theirs.")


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
