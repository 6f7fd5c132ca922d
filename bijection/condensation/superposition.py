"""Step 2 of the proof of Theorem 2.1: lay the two matchings over each other.

The result is the multigraph H, and the pair is said to lie *above* it. Each mark is in just one of the two factors, so
it has degree 1 in H. Every other vertex has degree 2. That holds for all three terms of the theorem, and so a left
pair and a right pair can lie above the same H.
"""

from __future__ import annotations

from collections import Counter
from itertools import chain
from typing import Any

import networkx as nx
from attrs import field, frozen

from bijection.condensation.pair import LetteredVertices, Pair
from bijection.condensation.tracing import Trail, trace
from bijection.documentation import documented_attributes
from bijection.errors import InputError
from bijection.from_type import known_to_hypothesis
from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.notebook import page, picture
from bijection.weights.rings import Weight
from bijection.wording import quoted


def superimpose(pair: Pair) -> Superposition:
    """Lay the two matchings of a pair over each other: step 2 of the proof of Theorem 2.1.

    An edge of both matchings is doubled in H, and an edge of just one is single. A fixed edge of the term is single
    too. It meets no other edge, so it is a path of length 1.

    Args:
        pair: A `Pair` of either side of an identity.

    Returns:
        The multigraph H, as a `Superposition`.

    Raises:
        InputError: The argument is not a `Pair`.

    Example:
        >>> import bijection, networkx
        >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
        >>> bijection.superimpose(kuo.left[0])
        <Superposition: paths=((0, 1), (2, 3)), cycles=(), doubled=[(4, 5)]>
    """
    if not isinstance(pair, Pair):
        raise InputError(f"{quoted(pair)} is not a Pair. Make one with identity.left.pair(first, second).")
    graph = pair.term.host
    doubled = pair.first & pair.second
    single = (pair.first ^ pair.second) | pair.term.fixed
    paths, cycles = trace(single, pair.term.ends, graph)
    return Superposition(graph, doubled, single, paths, cycles, pair.term.letters)


def lies_above(pair: Pair, h: Superposition) -> bool:
    """Whether H is what step 2 makes of the pair: the pair has every edge of H, and no more edges than H."""
    first, second, fixed = pair.first, pair.second, pair.term.fixed
    return (
        h.doubled <= first
        and h.doubled <= second
        and h.single - first - second == fixed
        and len(first) + len(second) + len(fixed) == 2 * len(h.doubled) + len(h.single)
    )


@known_to_hypothesis
@documented_attributes
@frozen(repr=False)
class Superposition:
    """The multigraph H: doubled edges, paths and cycles. It does not remember which pair it came from.

    Two are equal if their graphs and their edges are.

    Attributes:
        host: The graph G in which H lies.
        doubled: The frozenset of the edges that both matchings have.
        single: The frozenset of its other edges.
        path_trails: The paths that the single edges form, each with its edges.
        cycle_trails: The cycles that the single edges form, each with its edges.
        letters: The name of each mark or strip, with its vertices. Figures of H show them.

    Example:
        >>> import bijection, networkx
        >>> h = bijection.superimpose(bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3]).left[1])
        >>> h.paths, h.cycles
        (((0, 5, 4, 3), (1, 2)), ())
    """

    host: Host
    doubled: Matching
    single: frozenset[Edge]
    path_trails: tuple[Trail, ...] = field(eq=False)
    cycle_trails: tuple[Trail, ...] = field(eq=False)
    letters: LetteredVertices = field(default=(), eq=False)

    @property
    def paths(self) -> tuple[tuple[Vertex, ...], ...]:
        """The vertices of each path, from the end that comes first in the graph."""
        return tuple(path.vertices for path in self.path_trails)

    @property
    def cycles(self) -> tuple[tuple[Vertex, ...], ...]:
        """The vertices of each cycle, with none repeated. A doubled edge is no cycle."""
        return tuple(cycle.vertices for cycle in self.cycle_trails)

    @property
    def edges(self) -> list[Edge]:
        """All the edges, a doubled one twice."""
        return self.host.edges_in_order([*self.single, *self.doubled, *self.doubled])

    @property
    def degrees(self) -> dict[Vertex, int]:
        """How many edges of H meet at each vertex."""
        return dict(Counter(chain(*self.single, *self.doubled, *self.doubled)))

    @property
    def weight(self) -> Weight:
        """The product of the weights of the edges, a doubled one twice. Every pair above H has this weight."""
        return self.host.weight(self.edges)

    def path_from(self, end: Vertex) -> tuple[Vertex, ...]:
        """The path from a vertex of degree 1, such as the mark a, to its other end.

        Args:
            end: The vertex to start from.

        Returns:
            The vertices of the path, in order.

        Raises:
            InputError: No path of H ends at that vertex.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
            >>> bijection.superimpose(kuo.left[1]).path_from(3)
            (3, 4, 5, 0)
        """
        for path in self.paths:
            if end in (path[0], path[-1]):
                return path if path[0] == end else path[::-1]
        raise InputError(f"no path of H ends at {quoted(end)}. Start from a vertex of degree 1.")

    def to_networkx(self) -> nx.MultiGraph[Any]:
        """H as a networkx graph.

        Returns:
            A new `MultiGraph` on all the vertices of G, in which a doubled edge is two edges.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
            >>> list(bijection.superimpose(kuo.left[0]).to_networkx().edges())
            [(0, 1), (2, 3), (4, 5), (4, 5)]
        """
        graph = self.host.graph
        h: nx.MultiGraph[Any] = nx.MultiGraph()
        h.add_nodes_from(graph.nodes(data=True))
        for edges in self.single, self.doubled, self.doubled:
            h.add_edges_from((u, v, graph[u][v]) for u, v in self.host.edges_in_order(edges))
        return h

    def __repr__(self) -> str:
        doubled = self.host.edges_in_order(self.doubled)
        return f"<Superposition: paths={self.paths}, cycles={self.cycles}, doubled={doubled}>"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter, which scales this form to fit."""
        return page(self._repr_svg_(), "A superposition")
