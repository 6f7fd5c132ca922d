"""An identity: a graph and two sides, with Kuo's map between them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias

import networkx as nx
from attrs import evolve, field, frozen

from bijection.claims.sides import Side
from bijection.claims.strips import Strip
from bijection.condensation.image import image
from bijection.condensation.pair import Pair, Term
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import superimpose
from bijection.dimers.subgraph import Subgraphs
from bijection.documentation import documented_attributes
from bijection.errors import InputError, NoImageError
from bijection.from_type import known_to_hypothesis
from bijection.graphs.as_python import claim_source
from bijection.graphs.host import EdgesLike, Graph, Host
from bijection.graphs.vertex_names import Vertex
from bijection.notebook import formula, page, picture
from bijection.weights.reading import written
from bijection.wording import some

Relation: TypeAlias = Literal["=", "<="]
PairLike: TypeAlias = Pair | Sequence[EdgesLike]  # a Pair, or (first, second)


def _written_weights(host: Host) -> list[str]:
    """Weights are compared as text, since FLINT tells equal polynomials apart by their rings."""
    return [written(weight) for weight in host.weights]


@known_to_hypothesis
@documented_attributes
@frozen(repr=False)
class Identity:
    """A claim that two sets of pairs of matchings are equally large, or that the left one is no larger.

    `condense` makes one, and `audit` checks it. Two identities are equal if their graphs, weights, marks and terms are.

    Attributes:
        left: The left `Side`.
        right: The right `Side`.
        strips: For each letter of the identity, an object with its `name` and the frozen set of its `vertices`: one
            mark, or in the paper's regions the row of vertices that stands in for it. They are in order round the face.
        marks: The tuple of the marked vertices a, b, c, ... It is empty for a region with strips.
        theorem: The name of the theorem that is claimed, such as "alternating". It is None for an identity that you
            wrote yourself, which assumes nothing about the marks.
        source: Where the paper has the identity, if not among its theorems on four marks.
        relation: "=", or "<=" for an inequality. One that was written with >= is turned round, so that its left side is
            the smaller one.
        host: The graph G, numbered for the algorithms.

    Example:
        >>> import bijection, networkx
        >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
        >>> kuo.theorem, len(kuo.left), len(kuo.right)
        ('alternating', 2, 2)
    """

    left: Side
    right: Side
    strips: tuple[Strip, ...] = ()
    marks: tuple[Vertex, ...] = ()
    theorem: str | None = None
    source: str | None = None
    relation: Relation = "="
    host: Host = field(init=False, eq=_written_weights, hash=False)

    @host.default
    def _host_of_the_sides(self) -> Host:
        return self.left.host

    def __attrs_post_init__(self) -> None:
        model, *others = self.terms
        degrees = model.degrees
        for term in others:
            if term.host != model.host or term.degrees != degrees:
                raise InputError(f"{model} and {term} do not cover each vertex equally often")

    @property
    def terms(self) -> tuple[Term, ...]:
        """The terms of the left side, and then those of the right."""
        return self.left.terms + self.right.terms

    @property
    def graph(self) -> Graph:
        """A frozen copy of the networkx graph."""
        return self.host.graph

    def forward(self, pair: PairLike) -> Pair:
        """Kuo's map: the right pair with the same H, and the same colours on its cycles.

        Args:
            pair: A left `Pair`, or two collections of edges `(first, second)`. A pair of another identity is taken
                by its edges.

        Returns:
            A `Pair` of the right side.

        Raises:
            InputError: It is no pair of the left side.
            NoImageError: The identity fails at this pair's H, and leaves the pair without a partner.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3])
            >>> kuo.forward(([(0, 1), (2, 3)], []))
            <Pair of M(G-ab) M(G-cd): first=[(2, 3)], second=[(0, 1)]>
        """
        return kuos_map(pair, self.left, self.right)

    def backward(self, pair: PairLike) -> Pair:
        """The inverse of `forward`.

        Args:
            pair: A right `Pair`, or two collections of edges `(first, second)`.

        Returns:
            The `Pair` of the left side with the same H, and the same colours on its cycles.

        Raises:
            InputError: It is no pair of the right side.
            NoImageError: The identity fails at this pair's H, or the pair is one that an inequality leaves over.

        Example:
            >>> import bijection, networkx
            >>> kuo = bijection.condense(networkx.cycle_graph(4), [0, 1, 2, 3])
            >>> kuo.backward(([(2, 3)], [(0, 1)]))
            <Pair of M(G) M(G-abcd): first=[(0, 1), (2, 3)], second=[]>
        """
        return kuos_map(pair, self.right, self.left)

    def partner(self, pair: Pair) -> Pair | None:
        """The image of a pair of either side, if it has one."""
        try:
            return self.forward(pair) if pair.term in self.left.terms else self.backward(pair)
        except NoImageError:
            return None

    def compares(self, left: int, right: int) -> bool:
        """Whether two numbers of pairs stand in the relation that is claimed."""
        return left == right if self.relation == "=" else left <= right

    def needs_a_partner(self, pair: Pair) -> bool:
        """An inequality may leave right pairs over."""
        return self.relation == "=" or pair.term in self.left.terms

    def without(self, *vertices: Vertex) -> Identity:
        """The same identity with some vertices removed from every factor, as in section 4.1 of the paper.

        Args:
            *vertices: Vertices that every factor has, so none of the marks or strips.

        Returns:
            A new `Identity` on the smaller graph.

        Raises:
            InputError: One of them is no vertex, or some factor lacks it.

        Example:
            >>> from bijection.families import aztec
            >>> len(aztec(3).left), len(aztec(3).without((2, 2), (2, 3)).left)
            (128, 16)
        """
        return self.moved_to(smaller_host(self.left, vertices))

    def moved_to(self, host: Host) -> Identity:
        """The same terms on a host that has other weights, or fewer vertices."""
        subgraphs = Subgraphs(host)
        return evolve(
            self,
            left=moved_side(self.left, subgraphs),
            right=moved_side(self.right, subgraphs),
            strips=tuple(moved_strip(strip, host) for strip in self.strips),
        )

    def __str__(self) -> str:
        return f"{self.left} {self.relation} {self.right}"

    def __repr__(self) -> str:
        edges = some(list(map(repr, self.host.edges)), 60, ", ")
        return f"<Identity {self}: marks={list(self.marks)}, edges=[{edges}]>"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self, "graph")

    def _repr_latex_(self) -> str | None:
        """For Jupyter, where there can be no picture."""
        return formula(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter, which would otherwise prefer the formula alone to the picture that has it too."""
        return page(self._repr_svg_(), str(self))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """For Hypothesis: the Python that rebuilds an identity on a drawn graph."""
        source = claim_source(self.graph, self.strips, None if self.theorem else str(self))
        printer.text(repr(self) if source is None or self.source else source)


def kuos_map(given: PairLike, source: Side, target: Side) -> Pair:
    """All the steps of the proof for one pair of the source side."""
    pair = source.member(given)
    h = superimpose(pair)
    own_side, other_side = admitting(source.terms, h), admitting(target.terms, h)
    partner = image(pair, own_side, other_side)
    if partner is None:
        raise NoImageError(
            f"the H of this pair is admitted by {len(own_side)} of the terms {source}"
            f" and by {len(other_side)} of the terms {target}, so the pair has no partner"
        )
    return partner


def smaller_host(side: Side, vertices: Iterable[Vertex]) -> Host:
    """The side's graph without some vertices, which every factor must have."""
    host, degrees = side.host, side.terms[0].degrees
    removed = {host.find(v) for v in vertices}
    marked = [v for v in host.in_order(removed) if degrees.get(v) != 2]
    if marked:
        raise InputError(
            f"not every factor has {host.spell(marked)}. Remove only vertices away from the marks"
            " or strips, such as a domino of the inner diamond."
        )
    graph: Graph = nx.Graph(host.graph)
    graph.remove_nodes_from(removed)
    return Host(graph)


def moved_side(side: Side, subgraphs: Subgraphs) -> Side:
    host = subgraphs.host
    terms = []
    for term in side.terms:
        first, second = (subgraphs.without(factor.removed.intersection(host.graph)) for factor in term.factors)
        fixed = host.edge_set(term.fixed)
        letters = tuple((name, vertices.intersection(host.graph)) for name, vertices in term.letters)
        # With other weights or vertices the factors are no longer what the paper names.
        terms.append(evolve(term, factors=(first, second), fixed=fixed, paper_name=None, letters=letters))
    return Side(tuple(terms))


def moved_strip(strip: Strip, host: Host) -> Strip:
    return Strip(strip.name, strip.vertices.intersection(host.graph))
