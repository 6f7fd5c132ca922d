"""Recognising a region: its core is matched, piece by piece, with a *model* by an explicit isomorphism.

With weights, the isomorphism must also multiply the weight of every matching by one and the same factor. That is so if
the ratio of the weights on each edge uv is g(u) g(v) for some g on the vertices. Counts play no part.
"""

from itertools import islice
from typing import NamedTuple

from bijection.dimers.forced import Reducer, Reduction
from bijection.graphs.host import Graph, Host, Matching
from bijection.graphs.vertex_names import Vertex
from bijection.recurrence.coefficients import ONE, Coefficient, coefficient_of, product
from bijection.recurrence.isomorphism import isomorphisms, refined

MOST_ISOMORPHISMS = 200  # that are tried for one that suits the weights


class Region:
    """A graph, ready to have many of its subgraphs reduced. An edge of weight 0 is left out."""

    def __init__(self, graph: Graph) -> None:
        host = Host(graph)
        if any(weight == 0 for weight in host.weights):
            graph = host.graph.copy()
            graph.remove_edges_from(edge for edge, weight in zip(host.edges, host.weights, strict=True) if weight == 0)
            host = Host(graph)
        self.host = host
        self.reducer = Reducer(host)
        # Many subgraphs leave the same piece, and its vertices determine it.
        self.likenesses: dict[frozenset[int], Likeness] = {}
        self._factors: dict[int, Coefficient] = {}

    def weight(self, v: int, w: int) -> Coefficient:
        if not self.host.weighted:
            return ONE
        edge = self.host.incident[v][w]
        if edge not in self._factors:
            self._factors[edge] = coefficient_of(self.host.weights[edge])
        return self._factors[edge]


class Piece(NamedTuple):
    """A component of a core, with its vertices numbered afresh."""

    labels: tuple[Vertex, ...]
    neighbours: list[list[int]]  # the first of each vertex is its mate in one matching
    weights: list[dict[int, Coefficient]]
    colours: list[int]


class Likeness(NamedTuple):
    """How a piece is like a model. Each matching of the piece weighs `factor` times as much as its image."""

    model: int
    image: dict[Vertex, int]
    factor: Coefficient


class Recognised(NamedTuple):
    """Two regions with the same `kind` have the same matchings, up to their forced edges and their `factor`."""

    pieces: tuple[Likeness, ...]  # in the order of their models
    forced: Matching
    factor: Coefficient

    @property
    def kind(self) -> tuple[int, ...]:
        return tuple(piece.model for piece in self.pieces)

    def vertex_map(self, other: "Recognised") -> dict[Vertex, Vertex]:
        """The isomorphism from this core to another of the same kind."""
        found: dict[Vertex, Vertex] = {}
        for piece, other_piece in zip(self.pieces, other.pieces, strict=True):
            vertex_at = {place: v for v, place in other_piece.image.items()}
            found |= {v: vertex_at[place] for v, place in piece.image.items()}
        return found


class Models:
    """One piece of each kind that has been met."""

    def __init__(self) -> None:
        self._models: list[Piece] = []
        self._by_colours: dict[tuple[int, ...], list[int]] = {}

    def recognise(self, region: Region, reduction: Reduction) -> Recognised:
        pieces = []
        for vertices in reduction.pieces():
            key = frozenset(vertices)
            if key not in region.likenesses:
                region.likenesses[key] = self._likeness(_piece(region, reduction, vertices))
            pieces.append(region.likenesses[key])
        forced = (
            region.weight(v, mate) for v, mate in enumerate(reduction.mates) if v < mate and v not in reduction.core
        )
        factor = product([*forced, *(piece.factor for piece in pieces)])
        return Recognised(tuple(sorted(pieces, key=lambda piece: piece.model)), reduction.forced, factor)

    def _likeness(self, piece: Piece) -> Likeness:
        numbers = self._by_colours.setdefault(tuple(sorted(piece.colours)), [])
        for number in numbers:
            model = self._models[number]
            found = isomorphisms(piece.neighbours, piece.colours, model.neighbours, model.colours)
            for image in islice(found, MOST_ISOMORPHISMS):
                factor = _common_factor(piece, model, image)
                if factor is not None:
                    return Likeness(number, dict(zip(piece.labels, image, strict=True)), factor)
        numbers.append(len(self._models))
        self._models.append(piece)
        return Likeness(numbers[-1], {label: v for v, label in enumerate(piece.labels)}, ONE)


def _piece(region: Region, reduction: Reduction, vertices: list[int]) -> Piece:
    place = {v: i for i, v in enumerate(vertices)}
    neighbours = [[place[w] for w in reduction.core[v]] for v in vertices]
    weights = [{place[w]: region.weight(v, w) for w in reduction.core[v]} for v in vertices]
    return Piece(region.host.labels(vertices), neighbours, weights, refined(neighbours))


def _common_factor(piece: Piece, model: Piece, image: list[int]) -> Coefficient | None:
    """The factor between the weights of the matchings and of their images, or None if there is no g.

    g is spread from vertex 0 along a tree. Any value t at vertex 0 would do: it multiplies g at even depths and divides
    it at odd ones. Only an edge between two depths of the same parity sees t, and all such must ask for the same t².
    """

    def ratio(v: int, w: int) -> Coefficient:
        return piece.weights[v][w] / model.weights[image[v]][image[w]]

    g = {0: ONE}
    odd_depth = {0: False}
    squares_of_t = set()
    for v, around in enumerate(piece.neighbours):  # they are numbered breadth first
        for w in around:
            if w not in g:
                g[w] = ratio(v, w) / g[v]
                odd_depth[w] = not odd_depth[v]
            elif odd_depth[v] == odd_depth[w]:
                excess = ratio(v, w) / (g[v] * g[w])
                squares_of_t.add(ONE / excess if odd_depth[v] else excess)
            elif ratio(v, w) != g[v] * g[w]:
                return None
    if len(squares_of_t) > 1:
        return None
    return product(ratio(v, around[0]) for v, around in enumerate(piece.neighbours) if v < around[0])
