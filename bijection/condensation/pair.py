"""Step 1 of the proof of Theorem 2.1: a term stands for a set of pairs of matchings.

The term M(G-ab) M(G-cd) has the two *factors* G-ab and G-cd. Its pairs are a matching of the first factor together
with a matching of the second.

Fixed edges. In the Aztec diamond the strips a, b, c, d run along the four sides, and two neighbouring strips share the
two adjacent vertices u, v at the tip between them. In M(G-ab) M(G-cd), the tip between b and c is missing from both
factors, so no pair covers u and v. A pair of M(G) M(G-abcd) does cover them. If it does so by the edge uv, all that
sets it apart from a pair of the first term is this edge. So we let that term carry uv as a *fixed edge*, which belongs
to each of its pairs but to neither matching. Then all terms cover each vertex equally often, and can be compared.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from attrs import field, frozen

from bijection.dimers.subgraph import Subgraph
from bijection.documentation import documented_attributes
from bijection.errors import InputError
from bijection.from_type import known_to_hypothesis
from bijection.graphs.as_python import side_source
from bijection.graphs.host import EdgesLike, Host, Matching
from bijection.graphs.vertex_names import Edge, Vertex
from bijection.notebook import formula, page, picture
from bijection.weights.rings import Weight

LetteredVertices: TypeAlias = tuple[tuple[str, frozenset[Vertex]], ...]


@known_to_hypothesis
@documented_attributes
@frozen(repr=False, eq=False)
class Pair:
    """Two perfect matchings, one of each factor of a term.

    Pairs are equal if their terms and edges are. Get one from a side, as in `identity.left[0]` or
    `identity.left.pair(first, second)`.

    Attributes:
        term: The `Term` that the pair belongs to.
        first: The matching of the first factor: a frozenset of edges (u, v), with u before v in the graph.
        second: The matching of the second factor, in the same form.

    Example:
        >>> import bijection, networkx
        >>> pair = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3]).left[0]
        >>> sorted(pair.first), sorted(pair.second)
        ([(0, 1), (2, 3), (4, 5)], [(4, 5)])
    """

    term: Term
    first: Matching
    second: Matching

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Pair):
            return NotImplemented
        return (self.first, self.second, self.term) == (other.first, other.second, other.term)

    def __hash__(self) -> int:
        return hash((self.first, self.second))

    @property
    def edges(self) -> list[Edge]:
        """The edges of both matchings and the term's fixed edges. An edge of both matchings comes twice."""
        return self.term.host.edges_in_order([*self.first, *self.second, *self.term.fixed])

    @property
    def weight(self) -> Weight:
        """The product of the weights of the edges of both matchings, and of the term's fixed edges."""
        return self.term.host.weight(self.edges)

    def __repr__(self) -> str:
        in_order = self.term.host.edges_in_order
        return f"<Pair of {self.term.name}: first={in_order(self.first)}, second={in_order(self.second)}>"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter, which scales this form to fit."""
        return page(self._repr_svg_(), f"A pair of {self.term}")

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis: the Python that rebuilds a pair on a drawn graph."""
        side = side_source([self.term])
        in_order = self.term.host.edges_in_order
        if side is None:
            printer.text(repr(self))
        else:
            printer.text(f"{side}.pair({in_order(self.first)}, {in_order(self.second)})")


class PaperName(NamedTuple):
    """What the paper calls the two factors of a term, and what stands before them, as in q^2 P(1,2,2) P(2,1,2)."""

    first: str
    second: str
    coefficient: str = ""

    def __str__(self) -> str:
        return f"{self.coefficient} {self.first} {self.second}".strip()


@known_to_hypothesis
@documented_attributes
@frozen(repr=False)
class Term:
    """A product such as M(G-ab) M(G-cd), as the set of its pairs. Iteration lists them lazily.

    Attributes:
        factor_names: What the two factors are called, such as "G-ab" and "G-cd".
        factors: The two subgraphs whose matchings are paired.
        fixed: A frozenset of edges that lie in neither factor, but count towards the H and the weight of each pair.
            It is empty except in the paper's regions, where two removed strips may share a corner.
        copy: 0, or for a term that stands several times on its side, how many equal ones come before it.
        paper_name: For a term of one of the paper's regions, what the paper calls it; otherwise None.
        letters: The name of each mark or strip, with its vertices. Figures of a pair show them.
        vertices: Two frozensets: the vertices that the first matching covers, and those that the second covers.
        ends: The vertices that a pair covers just once, in the graph's order. In Theorem 2.1 they are the marks.

    Example:
        >>> import bijection, networkx
        >>> term = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3]).right.terms[0]
        >>> term.name, term.size, [sorted(vertices) for vertices in term.vertices]
        ('M(G-ab) M(G-cd)', 1, [[2, 3, 4, 5], [0, 1, 4, 5]])
    """

    factor_names: tuple[str, str] = field(eq=False)
    factors: tuple[Subgraph, Subgraph] = field(hash=False)
    fixed: Matching = frozenset()
    copy: int = 0
    paper_name: PaperName | None = field(default=None, eq=False)
    letters: LetteredVertices = field(default=(), eq=False)
    vertices: tuple[frozenset[Vertex], frozenset[Vertex]] = field(init=False)
    ends: tuple[Vertex, ...] = field(init=False, eq=False)

    @vertices.default
    def _vertices_of_the_factors(self) -> tuple[frozenset[Vertex], frozenset[Vertex]]:
        return self.factors[0].vertices, self.factors[1].vertices

    @ends.default
    def _vertices_with_one_edge(self) -> tuple[Vertex, ...]:
        first, second = self.vertices
        return tuple(self.host.in_order((first ^ second).union(*self.fixed)))

    def __attrs_post_init__(self) -> None:
        first, second = self.vertices
        free_ends = set(chain(*self.fixed)) - first - second
        if len(free_ends) != 2 * len(self.fixed):
            raise InputError(f"the fixed edges of {self.name} must avoid each other and both factors")

    def __iter__(self) -> Iterator[Pair]:
        if not self.empty:
            for first in self.factors[0].matchings():
                for second in self.factors[1].matchings():
                    yield Pair(self, first, second)

    @property
    def name(self) -> str:
        """The product as text, such as "M(G-ab) M(G-cd)"."""
        return " ".join(f"M({name})" for name in self.factor_names)

    @property
    def host(self) -> Host:
        """The graph G."""
        return self.factors[0].host

    @property
    def empty(self) -> bool:
        """Whether there is no pair, because a factor has no matching."""
        return not (self.factors[0].matchable and self.factors[1].matchable)

    @property
    def size(self) -> int:
        """The number of pairs, found without listing them."""
        return 0 if self.empty else self.factors[0].count * self.factors[1].count

    @property
    def degrees(self) -> dict[Vertex, int]:
        """How many edges of any pair meet at each vertex. In Theorem 2.1 that is 1 at a mark, and 2 elsewhere."""
        first, second = self.vertices
        return dict(Counter(chain(first, second, *self.fixed)))

    def flaw(self, first: Matching, second: Matching) -> str | None:
        """Why two sets of edges of G are not a pair of this term, or None if they are one."""
        if flaw := self.factors[0].flaw(first):
            return f"the first matching {flaw}"
        if flaw := self.factors[1].flaw(second):
            return f"the second matching {flaw}"
        return None

    def pair(self, first: EdgesLike, second: EdgesLike) -> Pair:
        """The pair of this term with the given matchings.

        Args:
            first: The edges of a matching of the first factor, each either way round.
            second: The same for the second factor.

        Returns:
            The `Pair`.

        Raises:
            InputError: The edges are not such matchings.

        Example:
            >>> import bijection, networkx
            >>> term = bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3]).right.terms[0]
            >>> term.pair([(3, 2)], [(0, 1)])
            <Pair of M(G-ab) M(G-cd): first=[(2, 3)], second=[(0, 1)]>
        """
        pair = Pair(self, self.host.edge_set(first), self.host.edge_set(second))
        if flaw := self.flaw(pair.first, pair.second):
            raise InputError(f"not a pair of {self.name}: {flaw}")
        return pair

    def __repr__(self) -> str:
        return f"<Term {self.name}>"

    def _repr_latex_(self) -> str | None:
        """For Jupyter."""
        return formula(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis: the Python that rebuilds a term on a drawn graph."""
        side = side_source([self])
        printer.text(repr(self) if side is None else f"{side}.terms[0]")

    def __str__(self) -> str:
        return self.name
