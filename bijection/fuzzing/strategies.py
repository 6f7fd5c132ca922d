"""The strategies. They build and never reject, and fewer or simpler moves give simpler graphs."""

from fractions import Fraction
from itertools import chain, cycle, islice

from hypothesis import note
from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from bijection.claims.choices import turns
from bijection.claims.condense import on_marks
from bijection.claims.identity import Identity
from bijection.claims.notation import parse
from bijection.claims.sides import Side
from bijection.claims.theorems import THEOREMS
from bijection.condensation.pair import Pair
from bijection.dimers.subgraph import Subgraphs
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.fuzzing.growth import COST, Growth, Move
from bijection.graphs.host import Graph, Host
from bijection.graphs.rings import Weight
from bijection.graphs.weights import exact
from bijection.limits import FUZZ_VERTICES, MAX_FUZZ_VERTICES

# A kind that is listed more than once is drawn more often. Moves shrink towards the first kind.
_KINDS = ["chord", "ear", "square", "tail", "stretch", "island", "chord", "chord", "ear", "square"]
_LAST_CORNER = 250
_MOVES = st.builds(Move, st.sampled_from(_KINDS), st.integers(0, _LAST_CORNER), st.integers(0, 11))

# The colours with which each theorem's marks are planted. The two general theorems assume no colours,
# and borrow those of a theorem whose graphs have the same parity.
_COLOURS = {name: theorem.colours for name, theorem in THEOREMS.items() if theorem.colours}
_COLOURS["even"] = _COLOURS["alternating"]
_COLOURS["odd"] = _COLOURS["surplus-one"]


@short_signature
def plane_graphs(
    *,
    min_vertices: int = 2,
    max_vertices: int = FUZZ_VERTICES,
    bipartite: bool | None = None,
    weights: st.SearchStrategy[object] | None = None,
) -> st.SearchStrategy[Graph]:
    """A strategy for plane graphs.

    Each graph has a perfect matching, unless the bounds allow only an odd number of vertices. It may have bridges,
    cut vertices and several components.

    Args:
        min_vertices: The fewest vertices that a graph may have.
        max_vertices: The most vertices that a graph may have, up to 200.
        bipartite: True for bipartite graphs, False for graphs with an odd cycle, or None for both.
        weights: A strategy for the `weight` of each edge, such as `weights()`. Without one, edges have no weights.

    Returns:
        A Hypothesis strategy for networkx graphs on the vertices 0, 1, 2 ... The embedding is
        `graph.graph["rotation"]`, which lists the neighbours of each vertex in clockwise order.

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
    _check_arguments(min_vertices, max_vertices, weights)
    if bipartite is not None and not isinstance(bipartite, bool):
        raise InvalidArgument(f"bipartite={bipartite!r} must be True, False or None")
    if bipartite is False and max_vertices < 4:
        raise InvalidArgument(f"max_vertices={max_vertices} leaves no room for a matching and an odd cycle")

    # Hypothesis shows a strategy by the name of this function, so it has the public name.
    @st.composite
    def plane_graphs(draw: st.DrawFn) -> Graph:
        keep_bipartite = bipartite
        if keep_bipartite is None:
            keep_bipartite = not draw(st.booleans())  # False is the simpler draw, so graphs shrink to bipartite ones
        growth = Growth(bipartite=keep_bipartite)
        if bipartite is False:  # start from a path of four vertices, on which a triangle can be closed
            growth.make(Move("island", 0, 0))
            growth.make(Move("tail", 0, 0))
        _grow(draw, growth, min_vertices, max_vertices)
        if growth.order < min_vertices:  # the bounds allow only an odd order
            growth.add_leaf()
        if bipartite is False:
            growth.spoil_colours()
        graph = _weighted(draw, growth.graph(), weights)
        note(f"plane graph with rotation {graph.graph['rotation']}")  # a graph's repr shows nothing
        return graph

    return plane_graphs()


@short_signature
def identities(
    theorem: str | None = None,
    *,
    min_vertices: int = 4,
    max_vertices: int = FUZZ_VERTICES,
    weights: st.SearchStrategy[object] | None = None,
    identity: str | None = None,
) -> st.SearchStrategy[Identity]:
    """A strategy for identities on plane graphs, with marks round a face.

    Each satisfies the hypothesis of its theorem and has at least one pair. An identity of your own may have none.

    Args:
        theorem: "alternating", "adjacent", "surplus-one", "surplus-two", "even" or "odd", or None for any of them.
        min_vertices: The fewest vertices that a graph may have.
        max_vertices: The most vertices that a graph may have, up to 200.
        weights: A strategy for the weight of each edge, such as `weights()`. Without one, edges have no weights.
        identity: An identity to claim in place of the theorem's, such as "M(G) M(G-abcd) = M(G-ab) M(G-cd)".
            It gets as many marks round a face as it names, and their colours repeat those of the theorem's marks.

    Returns:
        A Hypothesis strategy for `Identity` objects, whose graphs have the vertices 0, 1, 2 ...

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
    _check_arguments(min_vertices, max_vertices, weights)
    if theorem not in (None, *THEOREMS):
        raise InvalidArgument(f"theorem={theorem!r} must be None or one of {', '.join(THEOREMS)}")
    try:
        mark_count = 4 if identity is None else len(parse(identity).letters)
    except InputError as error:
        raise InvalidArgument(str(error)) from None
    names = [theorem] if theorem else list(THEOREMS)
    starts = {}  # for each theorem that has a graph within the bounds: the colours of the marks, and the shifts
    for name in names:
        colours = list(islice(cycle(_COLOURS[name]), mark_count))
        shifts = _fitting_shifts(colours, min_vertices, max_vertices)
        if shifts:
            starts[name] = colours, shifts
    if not starts:
        raise InvalidArgument(
            f"no graph for {theorem or 'any theorem'} has from {min_vertices} to {max_vertices} vertices."
            " The smallest has 4, 5 or 6 for four marks, and each theorem has its own parity. Widen the bounds"
        )

    @st.composite
    def identities(draw: st.DrawFn) -> Identity:
        name = draw(st.sampled_from(list(starts)))
        colours, shifts = starts[name]
        growth = Growth(bipartite=THEOREMS[name].colours is not None)
        shift = draw(st.sampled_from(shifts))
        closed = draw(st.integers(0, 3)) > 0  # mostly closed, but it shrinks to open, which has an edge fewer
        growth.plant(colours, shift, closed=closed)
        _grow(draw, growth, min_vertices, max_vertices)
        if not growth.bipartite and mark_count >= 4:
            growth.spoil_colours()  # on a bipartite graph one of the paper's theorems would be chosen instead
        mark_orders = turns(tuple(range(mark_count)))
        if theorem or identity:  # the caller may rely on which mark has which colour
            mark_orders = [mark_orders[0]]
        marks = draw(st.sampled_from(mark_orders))
        graph = _weighted(draw, growth.graph(), weights)
        return on_marks(Subgraphs(Host(graph)), marks, identity)

    return identities()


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
    if not isinstance(polynomials, bool):
        raise InvalidArgument(f"polynomials={polynomials!r} must be True or False")
    integers = st.integers(-4, 8).map(lambda n: n + 1)  # integers shrink to 0, but the simplest weight is 1
    numbers = integers | st.builds(Fraction, integers, st.integers(2, 6))
    if not polynomials:
        return numbers
    texts = st.builds("{} + {} * {}^{}".format, numbers, integers, st.sampled_from("qx"), st.integers(1, 3))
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


def _check_arguments(least: int, most: int, weights: object) -> None:
    for name, bound in ("min_vertices", least), ("max_vertices", most):
        if type(bound) is not int or not 0 <= bound <= MAX_FUZZ_VERTICES:
            raise InvalidArgument(f"{name}={bound!r} must be a whole number from 0 to {MAX_FUZZ_VERTICES}")
    if least > most:
        raise InvalidArgument(f"min_vertices={least} must not be above max_vertices={most}")
    if weights is not None and not isinstance(weights, st.SearchStrategy):
        raise InvalidArgument(f"weights={weights!r} must be a strategy, such as weights(), or None")


def _fitting_shifts(colours: list[int], least: int, most: int) -> list[int]:
    """The shifts for `Growth.plant` from which a graph within the bounds can grow, the smallest start first."""
    start_orders = {}
    for shift in 0, 1:
        start_order = _start_order(colours, shift)
        # Moves add vertices in twos, so the graph keeps the parity that it starts with.
        least_of_that_parity = least + (least - start_order) % 2
        if max(start_order, least_of_that_parity) <= most:
            start_orders[shift] = start_order
    return sorted(start_orders, key=lambda shift: start_orders[shift])


def _start_order(colours: list[int], shift: int) -> int:
    growth = Growth(bipartite=True)
    growth.plant(colours, shift, closed=False)
    return growth.order


def _grow(draw: st.DrawFn, growth: Growth, least: int, most: int) -> None:
    """Make those of the drawn moves that fit, and then add ears until the graph is large enough."""
    # Hypothesis keeps its lists short, so a list of runs of moves makes larger graphs than one list of moves.
    runs = draw(st.lists(st.lists(_MOVES, min_size=1, max_size=2 + most // 4), max_size=most))
    chords_left = 2 + most // 3  # more would only multiply the pairs
    for move in chain.from_iterable(runs):
        if move.kind == "chord":
            if chords_left == 0:
                continue
            chords_left -= 1
        kind_made = move.kind if growth.order > 0 else "island"  # in an empty graph every move is an island
        if growth.order + COST[kind_made] <= most:
            growth.make(move)
    while growth.order < least and growth.order + COST["ear"] <= most:
        growth.make(Move("ear", draw(st.integers(0, _LAST_CORNER)), 0))


def _weighted(draw: st.DrawFn, graph: Graph, weights: st.SearchStrategy[object] | None) -> Graph:
    if weights is not None:
        for _, _, attributes in graph.edges(data=True):
            attributes["weight"] = draw(weights)
    return graph
