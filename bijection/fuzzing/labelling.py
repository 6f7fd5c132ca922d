"""From a finished plane graph to the networkx graph that a test gets: its labels, their order, and its weights."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import chain, product, zip_longest
from typing import Any, NamedTuple, TypeAlias

import networkx as nx
from hypothesis import strategies as st

from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.fuzzing.draws import draw_bytes
from bijection.fuzzing.plane import Plane
from bijection.graphs.as_python import graph_source
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.limits import FUZZ_VERTICES
from bijection.parameters import each_of, wrong_kind
from bijection.weights.reading import exact
from bijection.wording import quoted

Labels: TypeAlias = st.SearchStrategy[Hashable] | None
WeightStrategy: TypeAlias = st.SearchStrategy[object] | None


class PlaneGraph(nx.Graph):  # type: ignore[type-arg]
    """A networkx graph that prints as the Python that rebuilds it."""

    def __repr__(self) -> str:
        return graph_source(self) or super().__repr__()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


@short_signature
def plane_graph(
    rotation: Mapping[Any, Sequence[Any]],
    *,
    weights: Mapping[Edge, object] | None = None,
    polynomials: Mapping[Edge, str] | None = None,
) -> Graph:
    """Rebuild a drawn graph. A failing example prints as a call of this function, ready for `hypothesis.example`.

    Args:
        rotation: The vertices in order, each with its neighbours in clockwise order.
        weights: The `weight` of each edge (u, v) that has one.
        polynomials: The same for weights that are polynomials, as text.

    Returns:
        A networkx graph, with the embedding as `graph.graph["rotation"]`.

    Raises:
        KeyError: A weight is given for what is not an edge. This error is an `InputError` too.
        InputError: An argument is no dictionary, or a polynomial cannot be read.

    Example:
        >>> from bijection.strategies import plane_graph
        >>> list(plane_graph({1: [0], 0: [1]}, weights={(1, 0): 3}).edges(data="weight"))
        [(1, 0, 3)]
    """
    for name, given in ("rotation", rotation), ("weights", weights or {}), ("polynomials", polynomials or {}):
        if not hasattr(given, "items"):
            raise wrong_kind(name, "a dictionary", given)
    lists = {v: list(each_of("each value of the rotation", "a list", around)) for v, around in rotation.items()}
    graph = PlaneGraph(rotation=lists)
    graph.add_nodes_from(rotation)
    graph.add_edges_from((v, w) for v, around in rotation.items() for w in around)
    for edge, weight in (weights or {}).items():
        _attributes(graph, edge)["weight"] = weight
    for edge, text in (polynomials or {}).items():
        _attributes(graph, edge)["weight"] = exact(text)
    return graph


class NoEdgeError(InputError, KeyError):
    """A weight is given for what is not an edge."""


def _attributes(graph: Graph, edge: Edge) -> dict[str, Any]:
    if not isinstance(edge, Collection) or len(edge) != 2:
        raise wrong_kind("each key of the weights", "an edge (u, v)", edge)
    if not graph.has_edge(*edge):
        raise NoEdgeError(f"{quoted(edge)} has a weight, but is no edge.")
    return graph.edges[edge]


class Shuffle(NamedTuple):
    """Two permutations: one deals the labels to the vertices, and the other orders the labels in the graph.

    They are drawn first, and for the most vertices, so that they stay the same while the graph shrinks.
    """

    places: Sequence[int]
    order: Sequence[int]

    @classmethod
    def drawn(cls, draw: st.DrawFn, most: int) -> "Shuffle":
        return cls(_draw_permutation(draw, most), _draw_permutation(draw, most))

    def labelled(self, plane: Plane, names: Sequence[Vertex]) -> tuple[Graph, dict[int, Vertex]]:
        """The graph, and the label of each vertex. Without shuffling, the marks come first."""
        vertices = plane.marks + [v for v in plane.vertices if v not in plane.marks]
        dealt = [vertices[i] for i in self.places if i < len(vertices)]
        label = dict(zip(dealt, names, strict=True))
        in_order = [dealt[i] for i in self.order if i < len(vertices)]
        return plane_graph({label[v]: [label[w] for w in plane.neighbours(v)] for v in in_order}), label


def _draw_permutation(draw: st.DrawFn, length: int) -> Sequence[int]:
    """One in four is the plain order. The others sort by drawn keys, which shrink towards being all equal."""
    choice, *keys = draw_bytes(draw, 1 + length)
    return sorted(range(length), key=keys.__getitem__) if choice % 4 else range(length)


def mixed_labels(integers: Sequence[int], letters: str, *others: Iterable[Hashable]) -> st.SearchStrategy[Hashable]:
    """The integers, texts of up to three letters, and the other labels. They shrink towards the first integers.

    They are listed, because Hypothesis then draws distinct ones without retries, and shrinks them many times faster.
    It prefers the start of a long list, so after the first integers the kinds take turns.
    """
    texts = ["".join(text) for length in (1, 2, 3) for text in product(letters, repeat=length)]
    in_turn = chain.from_iterable(zip_longest(integers[FUZZ_VERTICES:], texts, *others))
    return st.sampled_from([*integers[:FUZZ_VERTICES], *(label for label in in_turn if label is not None)])


def draw_names(draw: st.DrawFn, order: int, labels: Labels) -> Sequence[Vertex]:
    return range(order) if labels is None else draw(_distinct(labels, order))


@lru_cache(maxsize=256)  # to make a strategy takes longer than to draw from it
def _distinct(labels: st.SearchStrategy[Hashable], count: int) -> st.SearchStrategy[list[Hashable]]:
    # networkx allows no vertex None, and could never find NaN again.
    usable = labels.filter(lambda label: label is not None and label == label)
    return st.lists(usable, min_size=count, max_size=count, unique=True)


def weigh(draw: st.DrawFn, graph: Graph, weights: WeightStrategy) -> None:
    if weights is not None:
        for _, _, attributes in graph.edges(data=True):
            attributes["weight"] = draw(weights)
