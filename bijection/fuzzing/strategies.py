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
from bijection.errors import InputError
from bijection.fuzzing.growth import COST, Growth, Move
from bijection.graphs.host import Graph, Host
from bijection.graphs.weights import Weight, exact
from bijection.limits import FUZZ_VERTICES, MAX_FUZZ_VERTICES

_KINDS = ["chord", "ear", "square", "tail", "stretch", "island", "chord", "chord", "ear", "square"]
_MOVES = st.builds(Move, st.sampled_from(_KINDS), st.integers(0, 250), st.integers(0, 11))
_COLOURS = {name: theorem.colours for name, theorem in THEOREMS.items() if theorem.colours}
_COLOURS |= {"even": _COLOURS["alternating"], "odd": _COLOURS["surplus-one"]}


def plane_graphs(
    *,
    min_vertices: int = 2,
    max_vertices: int = FUZZ_VERTICES,
    bipartite: bool | None = None,
    weights: st.SearchStrategy[object] | None = None,
) -> st.SearchStrategy[Graph]:
    """networkx graphs on 0, 1, 2 ..., with `graph.graph["rotation"]` the clockwise neighbours of each vertex.

    Each has a perfect matching, unless the bounds allow only an odd number of vertices.
    `bipartite` may be True, False (there is an odd cycle), or None for either.
    """
    _check(min_vertices, max_vertices, weights)
    if bipartite is not None and not isinstance(bipartite, bool):
        raise InvalidArgument(f"bipartite={bipartite!r} must be True, False or None")
    if bipartite is False and max_vertices < 4:
        raise InvalidArgument(f"max_vertices={max_vertices} leaves no room for a matching and an odd cycle")

    @st.composite
    def plane_graphs(draw: st.DrawFn) -> Graph:
        growth = Growth(bipartite=not draw(st.booleans()) if bipartite is None else bipartite)
        for kind in ["island", "tail"] * (bipartite is False):
            growth.make(Move(kind, 0, 0))
        _grow(draw, growth, min_vertices, max_vertices)
        if growth.order < min_vertices:
            growth.add_leaf()
        if bipartite is False:
            growth.spoil_colours()
        graph = _weighted(draw, growth.graph(), weights)
        note(f"plane graph with rotation {graph.graph['rotation']}")  # a graph's repr shows nothing
        return graph

    return plane_graphs()


def identities(
    theorem: str | None = None,
    *,
    min_vertices: int = 4,
    max_vertices: int = FUZZ_VERTICES,
    weights: st.SearchStrategy[object] | None = None,
    identity: str | None = None,
) -> st.SearchStrategy[Identity]:
    """Identities that satisfy the hypothesis of a theorem, or of any, and have at least one pair.

    With `identity`, that text is claimed instead, on as many marks round a face as it names.
    Their colours repeat the theorem's.
    """
    _check(min_vertices, max_vertices, weights)
    if theorem not in (None, *THEOREMS):
        raise InvalidArgument(f"theorem={theorem!r} must be None or one of {', '.join(THEOREMS)}")
    try:
        size = 4 if identity is None else len(parse(identity).letters)
    except InputError as error:
        raise InvalidArgument(str(error)) from None
    starts = {}
    for name in [theorem] if theorem else THEOREMS:
        colours = list(islice(cycle(_COLOURS[name]), size))
        orders = {shift: _start_order(colours, shift) for shift in (0, 1)}
        fitting = [s for s, n in orders.items() if max(n, min_vertices + (min_vertices - n) % 2) <= max_vertices]
        if fitting:
            starts[name] = colours, sorted(fitting, key=orders.__getitem__)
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
        growth.plant(colours, draw(st.sampled_from(shifts)), closed=draw(st.integers(0, 3)) > 0)
        _grow(draw, growth, min_vertices, max_vertices)
        if not growth.bipartite and size >= 4:
            growth.spoil_colours()
        marks = draw(st.sampled_from(turns(tuple(range(size)))[: 1 if theorem or identity else None]))
        return on_marks(Subgraphs(Host(_weighted(draw, growth.graph(), weights))), marks, identity)

    return identities()


def weights(*, polynomials: bool = True) -> st.SearchStrategy[Weight]:
    """Small exact weights: integers and fractions of any sign, zero too, and polynomials in q and x."""
    if not isinstance(polynomials, bool):
        raise InvalidArgument(f"polynomials={polynomials!r} must be True or False")
    integers = st.integers(-4, 8).map(lambda n: n + 1)
    numbers = integers | st.builds(Fraction, integers, st.integers(2, 6))
    texts = st.builds("{} + {} * {}^{}".format, numbers, integers, st.sampled_from("qx"), st.integers(1, 3))
    return numbers | texts.map(exact) if polynomials else numbers


def pairs(side: Side) -> st.SearchStrategy[Pair]:
    """Pairs of a side, such as `identity.left`. They shrink towards the first."""
    if not isinstance(side, Side):
        raise InvalidArgument(f"side={side!r} must be a Side, such as identity.left")
    return st.integers(0, side.size - 1).map(side.__getitem__) if side else st.nothing()


def _check(least: int, most: int, weights: object) -> None:
    for name, bound in ("min_vertices", least), ("max_vertices", most):
        if type(bound) is not int or not 0 <= bound <= MAX_FUZZ_VERTICES:
            raise InvalidArgument(f"{name}={bound!r} must be a whole number from 0 to {MAX_FUZZ_VERTICES}")
    if least > most:
        raise InvalidArgument(f"min_vertices={least} must not be above max_vertices={most}")
    if weights is not None and not isinstance(weights, st.SearchStrategy):
        raise InvalidArgument(f"weights={weights!r} must be a strategy, such as weights(), or None")


def _start_order(colours: list[int], shift: int) -> int:
    growth = Growth(bipartite=True)
    growth.plant(colours, shift, closed=False)
    return growth.order


def _grow(draw: st.DrawFn, growth: Growth, least: int, most: int) -> None:
    """Moves come in runs, which makes for more of them than one list would hold."""
    runs = draw(st.lists(st.lists(_MOVES, min_size=1, max_size=2 + most // 4), max_size=most))
    chords = 2 + most // 3  # more would only multiply the pairs
    for move in chain.from_iterable(runs):
        chords -= move.kind == "chord"
        if growth.order + (COST[move.kind] if growth.order else 2) <= most and (chords >= 0 or COST[move.kind]):
            growth.make(move)
    while growth.order < least and growth.order + 2 <= most:
        growth.make(Move("ear", draw(st.integers(0, 250)), 0))


def _weighted(draw: st.DrawFn, graph: Graph, weights: st.SearchStrategy[object] | None) -> Graph:
    if weights is not None:
        for _, _, attributes in graph.edges(data=True):
            attributes["weight"] = draw(weights)
    return graph
