"""The public strategies: their arguments and what they promise. Simpler draws give simpler graphs."""

from collections.abc import Callable, Hashable
from fractions import Fraction
from itertools import combinations_with_replacement, product
from random import Random

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bijection.claims.identity import Identity
from bijection.claims.notation.notes import warn_about
from bijection.claims.notation.reading import parse
from bijection.claims.sides import Side
from bijection.claims.theorems import THEOREMS
from bijection.condensation.pair import Pair
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.fuzzing.draws import afresh, draw_order, draw_seed
from bijection.fuzzing.graphs import GraphKind, draw_plane, filled, side_by_side
from bijection.fuzzing.identities import IdentityKind, draw_identity
from bijection.fuzzing.labelling import Labels, Shuffle, WeightStrategy, draw_names, mixed_labels, weigh
from bijection.fuzzing.marked import plain_shapes
from bijection.fuzzing.plane import Plane
from bijection.graphs.host import Graph
from bijection.limits import FUZZ_VERTICES, MAX_FUZZ_VERTICES
from bijection.parameters import allowed_numbers, as_whole_number
from bijection.weights.reading import exact
from bijection.weights.rings import Weight

USUAL_PAIRS = 400  # on a side, so that an audit of a drawn identity is quick

_ROOM = 8  # the default upper bound is at least this far above the lower one


@short_signature
def plane_graphs(
    *,
    min_vertices: int | None = None,
    max_vertices: int | None = None,
    bipartite: bool | None = None,
    connected: bool | None = None,
    min_degree: int = 0,
    allow_unmatchable: bool = False,
    weights: WeightStrategy = None,
    labels: Labels = None,
) -> st.SearchStrategy[Graph]:
    """A strategy for plane graphs. They shrink towards few vertices and edges, in the plain order.

    Each graph has a perfect matching, unless the bounds allow only an odd number of vertices or `allow_unmatchable` is
    set. It may have bridges, cut vertices and several components.

    Args:
        min_vertices: The fewest vertices that a graph may have. The default is 2, if `max_vertices` allows.
        max_vertices: The most, up to 200. The default is 18, or 8 more than a `min_vertices` above that.
        bipartite: True for bipartite graphs, False for graphs with an odd cycle, or None for both.
        connected: True for connected graphs, False for graphs with several components, or None for both.
        min_degree: The least degree of a vertex, up to 5, or 3 for bipartite graphs. Those two need an even order.
        allow_unmatchable: Whether a graph may lack a perfect matching.
        weights: A strategy for the `weight` of each edge, such as `weights()`. Without one, edges have no weights.
        labels: A strategy for the vertices, such as `labels()`. Without one they are 0, 1, 2 ..., in any order.

    Returns:
        A Hypothesis strategy for networkx graphs. The embedding is `graph.graph["rotation"]`, which lists the
        neighbours of each vertex in clockwise order.

    Raises:
        hypothesis.errors.InvalidArgument: An argument is of the wrong kind, or no graph fits the bounds.

    Example:
        >>> import networkx
        >>> from hypothesis import given, settings
        >>> from bijection.strategies import plane_graphs
        >>> @settings(max_examples=10, deadline=None, derandomize=True)
        ... @given(plane_graphs(max_vertices=8, bipartite=True))
        ... def test_graph(graph):
        ...     assert networkx.is_planar(graph) and networkx.is_bipartite(graph)
        >>> test_graph()
    """
    _check_flags(or_none=True, bipartite=bipartite, connected=connected)
    _check_flags(or_none=False, allow_unmatchable=allow_unmatchable)
    min_degree = _checked_number("min_degree", min_degree, 0, 3 if bipartite else 5)
    _check_strategies(weights=weights, labels=labels)
    if max_vertices is None and min_vertices in (None, *range(24)) and connected is False and min_degree == 5:
        max_vertices = 32  # each component needs 12 vertices
    least, most = _bounds(min_vertices, max_vertices, usual_least=2)
    kind = GraphKind(bipartite, bool(connected), min_degree, allow_unmatchable)
    second_kind = kind._replace(bipartite=True if bipartite else None)  # one odd cycle is enough

    def splits(order: int) -> list[int]:
        """The orders that the second part of a disconnected graph may have."""
        step = 1 if allow_unmatchable or order % 2 else 2
        return [n for n in range(step, order, step) if second_kind.has_order(n) and kind.has_order(order - n)]

    def possible(order: int) -> bool:
        return bool(splits(order)) if connected is False else kind.has_order(order)

    orders = _possible_orders(least, most, allow_unmatchable, possible)

    def draw_graph(draw: st.DrawFn) -> Graph:
        shuffle = Shuffle.drawn(draw, most)
        if connected is False:
            order = draw_order(draw, orders)
            part = draw(st.sampled_from(splits(order)))
            plane = side_by_side(draw_plane(draw, kind, [order - part]), draw_plane(draw, second_kind, [part]))
        else:
            plane = draw_plane(draw, kind, orders)
        return _finished(draw, plane, shuffle, labels, weights)

    return afresh("plane_graphs", draw_graph)


@short_signature
def triangulations(
    *,
    min_vertices: int | None = None,
    max_vertices: int | None = None,
    min_degree: int = 0,
    weights: WeightStrategy = None,
    labels: Labels = None,
) -> st.SearchStrategy[Graph]:
    """A strategy for plane graphs whose faces are all triangles. They may lack a perfect matching.

    Args:
        min_vertices: The fewest vertices that a graph may have. The default is 4, and no triangulation has below 3.
        max_vertices: The most, up to 200. The default is 18, or 8 more than a `min_vertices` above that.
        min_degree: The least degree of a vertex, up to 5. With 5 the order is even.
        weights: A strategy for the `weight` of each edge, such as `weights()`. Without one, edges have no weights.
        labels: A strategy for the vertices, such as `labels()`. Without one they are 0, 1, 2 ..., in any order.

    Returns:
        A Hypothesis strategy for networkx graphs, in the same form as `plane_graphs`.

    Raises:
        hypothesis.errors.InvalidArgument: An argument is of the wrong kind, or no graph fits the bounds.

    Example:
        >>> from hypothesis import Phase, find, settings
        >>> from bijection.strategies import triangulations
        >>> quickly = settings(database=None, phases=[Phase.generate, Phase.shrink])
        >>> find(triangulations(), lambda graph: True, settings=quickly).size()
        6
    """
    min_degree = _checked_number("min_degree", min_degree, 0, 5)
    _check_strategies(weights=weights, labels=labels)
    least, most = _bounds(min_vertices, max_vertices, usual_least=4)
    kind = GraphKind(bipartite=False, connected=True, min_degree=min_degree, unmatched=True)
    orders = _possible_orders(least, most, True, kind.has_order)

    def draw_graph(draw: st.DrawFn) -> Graph:
        shuffle = Shuffle.drawn(draw, most)
        return _finished(
            draw, filled(draw_order(draw, orders), kind, Random(draw_seed(draw))), shuffle, labels, weights
        )

    return afresh("triangulations", draw_graph)


def _finished(draw: st.DrawFn, plane: Plane, shuffle: Shuffle, labels: Labels, weights: WeightStrategy) -> Graph:
    graph, _ = shuffle.labelled(plane, draw_names(draw, plane.order, labels))
    weigh(draw, graph, weights)
    return graph


@short_signature
def identities(
    theorem: str | None = None,
    *,
    min_vertices: int | None = None,
    max_vertices: int | None = None,
    connected: bool | None = None,
    min_degree: int = 0,
    max_pairs: int | None = None,
    weights: WeightStrategy = None,
    labels: Labels = None,
    identity: str | None = None,
) -> st.SearchStrategy[Identity]:
    """A strategy for identities on plane graphs, with marks round a face.

    Each satisfies the hypothesis of its theorem and has at least one pair. An identity of your own may have none.
    They shrink towards few vertices and edges, in the plain order, with the marks first.

    Args:
        theorem: "alternating", "adjacent", "surplus-one", "surplus-two", "even" or "odd", or None for any of them.
        min_vertices: The fewest vertices that a graph may have. The default is 4, if `max_vertices` allows.
        max_vertices: The most, up to 200. The default is 18, or 8 more than a `min_vertices` above that.
        connected: True for connected graphs, False for graphs with several components, or None for both.
        min_degree: The least degree of a vertex: up to 3 for "even" and "odd", 2 for the other theorems, and 1 with
            `connected=False`.
        max_pairs: The most pairs on a side. The default is 400, or 2 ** (max_vertices // 2) if that is above 512.
        weights: A strategy for the `weight` of each edge, such as `weights()`. Without one, edges have no weights.
        labels: A strategy for the vertices, such as `labels()`. Without one they are 0, 1, 2 ..., in any order.
        identity: An identity to claim in place of the theorem's, such as "M(G) M(G-abcd) = M(G-ab) M(G-cd)".
            It gets as many marks round a face as it names, and their colours repeat those of the theorem's marks.

    Returns:
        A Hypothesis strategy for `Identity` objects.

    Raises:
        hypothesis.errors.InvalidArgument: An argument is of the wrong kind, the theorem is unknown, the identity
            cannot be read, or no graph fits the bounds.

    Example:
        >>> from hypothesis import given, settings
        >>> from bijection import assert_bijection
        >>> from bijection.strategies import identities
        >>> @settings(max_examples=10, deadline=None, derandomize=True)
        ... @given(identities("alternating", max_vertices=8))
        ... def test_condensation(identity):
        ...     assert_bijection(identity)
        >>> test_condensation()
    """
    if theorem not in (None, *THEOREMS):
        raise InvalidArgument(f"theorem={theorem!r} must be None or one of {', '.join(THEOREMS)}")
    if identity is not None and not isinstance(identity, str):
        raise InvalidArgument(f"identity={identity!r} must be a text or None")
    try:
        mark_count = 4 if identity is None else len(parse(identity).letters)
    except InputError as error:
        raise InvalidArgument(str(error)) from None
    if identity is not None:
        warn_about(identity)
    _check_flags(or_none=True, connected=connected)
    min_degree = _checked_number("min_degree", min_degree, 0, 3)
    if connected is False and min_degree > 1:
        raise InvalidArgument(f"with connected=False a separate edge is added, so min_degree={min_degree} is too large")
    _check_strategies(weights=weights, labels=labels)
    least, most = _bounds(min_vertices, max_vertices, usual_least=4)
    if max_pairs is None:
        max_pairs = USUAL_PAIRS if most < 20 else 2 ** (most // 2)
    max_pairs = _checked_number("max_pairs", max_pairs, 1)
    names = [theorem] if theorem else list(THEOREMS)
    if min_degree == 3:
        names = [name for name in names if THEOREMS[name].colours is None]
        if not names:
            raise InvalidArgument(f"min_degree=3 needs the theorem even or odd, not {theorem}")
    island = 2 if connected is False else 0
    room = least - island, most - island
    names = [name for name in names if any(shape.orders(*room) for shape in plain_shapes(name, mark_count))]
    if not names:
        raise InvalidArgument(
            f"no graph for {theorem or 'any theorem'} has from {least} to {most} vertices."
            " The smallest has 4, 5 or 6 for four marks, and each theorem has its own parity."
            " With connected=False, two more vertices are needed for a separate edge. Widen the bounds"
        )
    may_turn = not theorem and not identity  # otherwise the caller may rely on which mark has which colour
    kind = IdentityKind(names, identity, mark_count, may_turn, *room, connected, min_degree, max_pairs)

    return afresh("identities", lambda draw: draw_identity(draw, kind, labels, weights))


def labels() -> st.SearchStrategy[Hashable]:
    """A strategy for vertices of mixed types, which cannot be sorted. They shrink towards small integers.

    Returns:
        A Hypothesis strategy for integers of either sign, short texts, tuples and frozensets. Pass it as the `labels`
        of `plane_graphs`, `triangulations` or `identities`.

    Example:
        >>> from hypothesis import find, settings
        >>> from bijection.strategies import labels
        >>> find(labels(), lambda label: True, settings=settings(database=None))
        0
    """
    integers = sorted(range(-200, 201), key=lambda n: (abs(n), -n))
    sets = map(frozenset, combinations_with_replacement(range(10), 2))
    return mixed_labels(integers, "abcdxy01", product(range(10), repeat=2), sets)


@short_signature
def weights(*, polynomials: bool = True) -> st.SearchStrategy[Weight]:
    """A strategy for small exact edge weights. They shrink towards 1.

    Args:
        polynomials: Whether to give polynomials in q or x, as well as numbers.

    Returns:
        A Hypothesis strategy for integers and fractions of either sign, zero among them, and perhaps polynomials.
        Pass it as the `weights` of `plane_graphs` or `identities`.

    Raises:
        hypothesis.errors.InvalidArgument: `polynomials` is neither True nor False.

    Example:
        >>> from hypothesis import find, settings
        >>> from bijection.strategies import weights
        >>> find(weights(), lambda weight: True, settings=settings(database=None))
        1
    """
    _check_flags(or_none=False, polynomials=polynomials)
    # The values are listed, since Hypothesis shrinks one choice from a list faster than a choice for each part.
    integers = sorted(range(-3, 10), key=lambda n: (abs(n - 1), -n))
    fractions = [Fraction(n, denominator) for denominator in range(2, 7) for n in integers]
    numbers: st.SearchStrategy[Weight] = st.sampled_from(integers) | st.sampled_from(fractions)
    if not polynomials:
        return numbers
    monomials = [f"{n} * {symbol}^{power}" for n in integers for power in (1, 2, 3) for symbol in "qx"]
    texts = st.builds("{} + {}".format, numbers, st.sampled_from(monomials))
    return numbers | texts.map(exact)


@short_signature
def pairs(side: Side) -> st.SearchStrategy[Pair]:
    """A strategy for the pairs of one side of an identity. They shrink towards the first.

    Args:
        side: A `Side`, such as `identity.left` or `identity.right`.

    Returns:
        A Hypothesis strategy for `Pair` objects. It gives nothing if the side has no pairs.

    Raises:
        hypothesis.errors.InvalidArgument: `side` is not a `Side`.
        TooLargeError: The side is too large to count.

    Example:
        >>> from hypothesis import given, settings
        >>> from bijection.families import aztec
        >>> from bijection.strategies import pairs
        >>> identity = aztec(3)
        >>> @settings(max_examples=10, deadline=None, derandomize=True)
        ... @given(pairs(identity.left))
        ... def test_round_trip(pair):
        ...     assert identity.backward(identity.forward(pair)) == pair
        >>> test_round_trip()
    """
    if not isinstance(side, Side):
        raise InvalidArgument(f"side={side!r} must be a Side, such as identity.left")
    if not side:
        return st.nothing()
    return st.integers(0, side.size - 1).map(side.__getitem__)


def _checked_number(name: str, value: object, least: int, most: int | None = None) -> int:
    number = as_whole_number(value, least, most)
    if number is None:
        raise InvalidArgument(f"{name}={value!r} must be {allowed_numbers(least, most)}")
    return number


def _check_flags(*, or_none: bool, **flags: object) -> None:
    for name, flag in flags.items():
        if not isinstance(flag, bool) and not (or_none and flag is None):
            raise InvalidArgument(f"{name}={flag!r} must be {'True, False or None' if or_none else 'True or False'}")


def _check_strategies(**strategies: object) -> None:
    for name, strategy in strategies.items():
        if strategy is not None and not isinstance(strategy, st.SearchStrategy):
            raise InvalidArgument(f"{name}={strategy!r} must be a strategy, such as {name}(), or None")


def _bounds(least: int | None, most: int | None, usual_least: int) -> tuple[int, int]:
    """The bounds on the number of vertices. One that is not given makes way for the other."""
    if least is not None:
        least = _checked_number("min_vertices", least, 0, MAX_FUZZ_VERTICES)
    if most is not None:
        most = _checked_number("max_vertices", most, 0, MAX_FUZZ_VERTICES)
    if least is None:
        least = usual_least if most is None else min(usual_least, most)
    if most is None:
        most = FUZZ_VERTICES if least <= FUZZ_VERTICES else min(least + _ROOM, MAX_FUZZ_VERTICES)
    if least > most:
        raise InvalidArgument(f"min_vertices={least} must not be above max_vertices={most}")
    return least, most


def _possible_orders(least: int, most: int, unmatched: bool, possible: Callable[[int], bool]) -> list[int]:
    """A graph has a perfect matching, and so an even order, unless the bounds allow only an odd one."""
    orders = [n for n in range(least, most + 1) if (unmatched or n % 2 == 0 or least == most) and possible(n)]
    if not orders:
        raise InvalidArgument(f"no such graph can be drawn on {least} to {most} vertices. Widen the bounds")
    return orders
