"""Drawing an identity: a graph with marks, brought within what the caller asks for."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

import networkx as nx
from hypothesis import assume
from hypothesis import strategies as st

from bijection.claims.choosing_marks import turns
from bijection.claims.condense import on_marks
from bijection.claims.identity import Identity
from bijection.claims.patterns import pattern_of
from bijection.claims.theorems import THEOREMS
from bijection.dimers.subgraph import Subgraphs
from bijection.fuzzing.edits import connect, fill, raise_degrees, spoil_colours
from bijection.fuzzing.growth import Move, make
from bijection.fuzzing.labelling import Labels, Shuffle, WeightStrategy, draw_names, weigh
from bijection.fuzzing.marked import draw_marked
from bijection.fuzzing.plane import Plane
from bijection.graphs.host import Host


class IdentityKind(NamedTuple):
    """What the caller asks of an identity. `least` and `most` leave out the island of a disconnected graph."""

    theorems: Sequence[str]
    text: str | None
    mark_count: int
    may_turn: bool
    least: int
    most: int
    connected: bool | None
    min_degree: int
    max_pairs: int


def draw_identity(draw: st.DrawFn, kind: IdentityKind, labels: Labels, weights: WeightStrategy) -> Identity:
    theorem = draw(st.sampled_from(kind.theorems))
    turn = draw(st.sampled_from(turns(range(kind.mark_count)))) if kind.may_turn else range(kind.mark_count)
    shuffle = Shuffle.drawn(draw, kind.most + 2)
    plane, seed = draw_marked(draw, theorem, kind.mark_count, kind.least, kind.most)
    random = Random(f"repair {seed}")
    _repair(plane, kind, random)
    names = draw_names(draw, plane.order, labels)

    def stated() -> Identity:
        graph, label = shuffle.labelled(plane, names)
        return on_marks(Subgraphs(Host(graph)), [label[plane.marks[i]] for i in turn], kind.text)

    identity = stated()
    while True:
        if not _is_of_theorem(identity, theorem, kind):
            # Components can be coloured either way, so marks in different ones may suit another theorem.
            size = len(plane.edges())
            connect(plane, random, plane.marks)
            assume(len(plane.edges()) > size)
        elif _has_more_pairs(identity, kind.max_pairs):
            deleted = _delete_some_edges(plane, 3, random)  # a least degree of 3 is rare, so keep it if possible
            assume(deleted or _delete_some_edges(plane, kind.min_degree, random))
        else:
            break
        identity = stated()
    if weights is None:
        return identity
    graph, _ = shuffle.labelled(plane, names)
    weigh(draw, graph, weights)
    return on_marks(Subgraphs(Host(graph)), identity.marks, kind.text)


def _repair(plane: Plane, kind: IdentityKind, random: Random) -> None:
    if kind.connected:
        connect(plane, random)
        assume(plane.order > 0 and nx.is_connected(plane.graph()))
    raise_degrees(plane, random, kind.min_degree)
    if any(plane.degree(v) < kind.min_degree for v in plane.vertices):
        fill(plane, random)
        assume(all(plane.degree(v) >= kind.min_degree for v in plane.vertices))
    if not plane.bipartite and kind.mark_count >= 4:
        spoil_colours(plane, random)  # on a bipartite graph one of the paper's theorems would be chosen instead
    if kind.connected is False:
        assume(plane.order > 0)
        make(plane, Move("island", 0, 0))


def _is_of_theorem(identity: Identity, theorem: str, kind: IdentityKind) -> bool:
    if kind.text is not None:
        return True
    return identity.theorem == theorem and (kind.may_turn or pattern_of(identity) == THEOREMS[theorem].pattern())


def _has_more_pairs(identity: Identity, most: int) -> bool:
    """Whether a side has more pairs than that. The sparse graphs that shrinking tries need no count.

    Two matchings of a graph differ by cycles. So if it has r independent cycles, it has at most 2 ** r matchings, and
    the same holds for its subgraphs.
    """
    host = identity.host
    cycles = len(host.edges) - len(host.vertices) + len(host.components)
    sides = identity.left, identity.right
    return any(len(side.terms) * 4**cycles > most and side.size_at_least(most) > most for side in sides)


def _delete_some_edges(plane: Plane, min_degree: int, random: Random) -> bool:
    """Delete about a tenth of the spare edges, but no bridge and not the last odd cycle. Returns whether any went."""
    spare = plane.spare_edges()
    random.shuffle(spare)
    graph = plane.graph()
    has_odd_cycle = not nx.is_bipartite(graph)
    deleted = 0
    for u, v in spare:
        if deleted > len(spare) // 10:
            break
        if min(plane.degree(u), plane.degree(v)) > min_degree:
            graph.remove_edge(u, v)
            if nx.has_path(graph, u, v) and not (has_odd_cycle and nx.is_bipartite(graph)):
                plane.delete_edge(u, v)
                deleted += 1
            else:
                graph.add_edge(u, v)
    return deleted > 0
