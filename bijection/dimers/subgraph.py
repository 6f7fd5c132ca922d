"""A graph less some of its vertices, and its perfect matchings: what one factor M(...) of an identity counts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache, partial
from itertools import chain, islice

from bijection.dimers import counting, listing
from bijection.dimers.bits import EdgeCode
from bijection.dimers.blossom import perfect_matching
from bijection.dimers.unranking import Ranking
from bijection.errors import InputError, TooLargeError
from bijection.graphs.host import Graph, Host, Matching
from bijection.graphs.planarity import Adjacency, Rotation, embed, induced
from bijection.graphs.vertex_names import Vertex
from bijection.limits import MAX_PAIRS
from bijection.wording import quoted

PATIENTLY_COUNTED = 4_000  # vertices; a larger graph is counted for a patient caller only if it has few matchings
FEW_MATCHINGS = 10**30


def matchings(graph: Graph) -> Iterator[Matching]:
    """List the perfect matchings of any graph, planar or not.

    Args:
        graph: A networkx graph. Directions and loops are ignored.

    Returns:
        A lazy iterator of frozensets of edges (u, v), with u before v in the graph. Its order depends only on the
        order of the graph's vertices.

    Raises:
        InputError: The argument is no graph, or it has parallel edges or an edge with an unusable weight.
        TooLargeError: The graph has more than 100,000 vertices.

    Example:
        >>> import bijection, networkx
        >>> [sorted(matching) for matching in bijection.matchings(networkx.cycle_graph(4))]
        [[(0, 1), (2, 3)], [(0, 3), (1, 2)]]
    """
    return Subgraph(Host(graph)).matchings()


def subgraph_of(graph: Graph, without: Iterable[Vertex]) -> Subgraph:
    """A user's graph less the vertices that they name."""
    host = Host(graph)
    if isinstance(without, str) or not isinstance(without, Iterable):
        raise InputError(f"without={quoted(without)} is no list of vertices. Put a single vertex in a list.")
    return Subgraph(host, map(host.find, without))


class Subgraph:
    """The host without some vertices. Each fact about its matchings is worked out when it is first asked for."""

    def __init__(self, host: Host, removed: Iterable[Vertex] = (), code: EdgeCode | None = None) -> None:
        self.host = host
        self._code = EdgeCode(host) if code is None else code  # which all subgraphs of a host can share
        self.removed = frozenset(removed)
        self.vertices = frozenset(host.number) - self.removed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Subgraph) and self.removed == other.removed and self.host == other.host

    def __hash__(self) -> int:
        return hash(self.removed)

    def __reduce__(self) -> tuple[type[Subgraph], tuple[Host, frozenset[Vertex]]]:
        return Subgraph, (self.host, self.removed)

    @cached_property
    def order(self) -> list[int]:
        """The host's numbers of the vertices. The algorithms know a vertex by its place in this list."""
        removed = {self.host.number[v] for v in self.removed}
        return [v for v in chain.from_iterable(self.host.components) if v not in removed]

    @cached_property
    def adjacency(self) -> Adjacency:
        return induced(self.host.incident, self.order)

    @property
    def rotation(self) -> Rotation | None:
        """An embedding in the plane, if there is one: the host's will do."""
        if self.host.rotation is None:
            return embed(self.adjacency)
        place = {v: i for i, v in enumerate(self.order)}
        return [[place[w] for w in self.host.rotation[v] if w in place] for v in self.order]

    @cached_property
    def mates(self) -> list[int] | None:
        """One perfect matching, as the partner of each vertex; None if there is none."""
        return perfect_matching(self.adjacency) if len(self.vertices) % 2 == 0 else None

    @property
    def matchable(self) -> bool:
        return self.mates is not None

    @cached_property
    def count(self) -> int:
        """The number of perfect matchings, found without listing any."""
        if not all(self.adjacency):  # a vertex has no neighbour
            return 0
        return counting.count(self.adjacency, self.rotation)

    @property
    def count_or_zero(self) -> int:
        """The count, except that a graph without a matching is not counted, since it may be too large for that.

        An audit compares its listing with `count` itself, which does not rely on the search for a matching.
        """
        return self.count if self.matchable else 0

    def count_if_quick(self, patient: bool = False) -> int | None:
        """The count, or None where it could take long. A `patient` caller has asked for it, and waits some seconds."""
        try:
            if self.matchable and not self._may_be_counted(patient):
                return None
            return self.count_or_zero
        except TooLargeError:
            return None

    def _may_be_counted(self, patient: bool) -> bool:
        if patient:
            return len(self.vertices) <= PATIENTLY_COUNTED or self.count_at_least(FEW_MATCHINGS) <= FEW_MATCHINGS
        if len(self.vertices) > counting.LARGE:
            return False
        return self.host.rotation is not None or counting.is_narrow(self.adjacency)

    def count_at_least(self, enough: int) -> int:
        """The count, or for a large graph perhaps only a lower bound that is above `enough`."""
        if self.mates is None:
            return 0
        if len(self.vertices) > counting.LARGE:
            bound = counting.lower_bound(self.adjacency, self.mates, enough)
            if bound > enough:
                return bound
        return self.count

    def matchings(self) -> Iterator[Matching]:
        if self.mates is None:
            return iter(())
        return map(self._code.decode, listing.matchings(self.adjacency, self.mates))

    def nth(self, place: int) -> Matching:
        """The matching at a place in the listing."""
        if self._ranking:
            return self._code.decode(self._ranking.nth(place))
        if place > MAX_PAIRS:
            raise TooLargeError("the graph is not planar, so its matchings must be listed, and they are too many.")
        return next(islice(self.matchings(), place, None))

    def is_matched_by(self, edges: Matching) -> bool:
        """Whether some edges of the host cover each vertex of this graph once, and no other vertex."""
        return 2 * len(edges) == len(self.vertices) and self.vertices == set(chain.from_iterable(edges))

    def flaw(self, edges: Matching) -> str | None:
        """Why some edges of the host are not a perfect matching of this graph; None if they are one."""
        if self.is_matched_by(edges):
            return None
        covered = set()
        for v in chain.from_iterable(self.host.edges_in_order(edges)):
            if v in self.removed:
                return f"covers {self.host.name(v)}, which is removed"
            if v in covered:
                return f"covers {self.host.name(v)} twice"
            covered.add(v)
        uncovered = self.host.in_order(self.vertices - covered)
        return f"leaves {self.host.name(uncovered[0])} uncovered"

    @cached_property
    def _ranking(self) -> Ranking | None:
        rotation = self.rotation
        return None if rotation is None else Ranking(self.adjacency, rotation)


class Subgraphs:
    """Hands out the subgraphs of one host. The latest are kept, so that many choices of marks share their work."""

    def __init__(self, host: Host) -> None:
        self.host = host
        kept = 4 + 20_000 // (len(host.vertices) + 1)
        self._subgraph = lru_cache(kept)(partial(Subgraph, host, code=EdgeCode(host)))

    def without(self, removed: Iterable[Vertex]) -> Subgraph:
        return self._subgraph(frozenset(removed))
