"""A recurrence that was found, with the objects behind it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from attrs import frozen

from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair, Term
from bijection.dimers.subgraph import Subgraph
from bijection.documentation import documented_attributes
from bijection.errors import InputError
from bijection.graphs.host import EdgesLike, Host, Matching
from bijection.graphs.vertex_names import Vertex
from bijection.latex import for_a_paper
from bijection.notebook import page, picture
from bijection.recurrence import equations
from bijection.recurrence.equations import Product, in_order, members
from bijection.recurrence.family import Family, Shift, Size, shifted, written_size


class Naming(NamedTuple):
    """How one region of the identity is a member: without their forced edges, the two are isomorphic."""

    shift: Shift | None
    forced: Matching
    member: Host | None
    member_forced: Matching
    image: tuple[tuple[Vertex, Vertex], ...]  # each vertex of the region's core, with its vertex in the member


class Member(NamedTuple):
    """A matching of the member with these parameters. Both are None for a region that has a single matching."""

    parameters: Size | None
    matching: Matching | None


@documented_attributes
@frozen(repr=False, eq=False)
class Recurrence:
    """A recurrence of a family, which `recurrences` found. `print` shows it, and `draw` its regions.

    N stands for the number of matchings of a member, or with weights for the sum of their weights.

    Attributes:
        parameters: The names of the family's parameters.
        at: Their values, at which `identity` lies.
        identity: The `Identity` of the marked graph, which `audit` checks pair by pair.
        found_at: The sizes at which the regions of some marks were recognised as these members, beginning with `at`.
        counted_at: Sizes that took no part in finding it, at which it holds as it is printed, with factors and weights.
        factors_are_general: False if no formula for the factors was confirmed. They are then those at `at`, and
            `counted_at` is empty.
        products: For each term of the identity that has pairs, the shifts of its two members, and its factor.
        namings: For each region of these terms, the isomorphism to its member.
        marks_along: For each mark, its `(side, position)` as `cell_along` takes them, if these are the same at all the
            sizes of `found_at`, and otherwise None. Only a region from `bijection.regions` has sides.

    Example:
        >>> import bijection, networkx
        >>> fibonacci = bijection.recurrences(lambda n: networkx.grid_2d_graph(2, n), 6)[0]
        >>> print(fibonacci)
        N(n) = N(n-1) + N(n-2)
        >>> bijection.audit(fibonacci.identity).verdict
        'bijective'
    """

    parameters: tuple[str, ...]
    at: Size
    identity: Identity
    found_at: tuple[Size, ...]
    counted_at: tuple[Size, ...]
    factors_are_general: bool
    products: Mapping[Term, Product]
    namings: Mapping[Subgraph, Naming]
    marks_along: tuple[tuple[int, int] | None, ...] = (None, None, None, None)

    @property
    def left(self) -> list[Product]:
        """The terms of the left side."""
        return [self.products[term] for term in self.identity.left.terms if term in self.products]

    @property
    def right(self) -> list[Product]:
        """The terms of the right side."""
        return [self.products[term] for term in self.identity.right.terms if term in self.products]

    @property
    def equation(self) -> str:
        """The recurrence as text, without any remark."""
        return equations.written(self.left, self.right, self.parameters)

    @property
    def latex(self) -> str:
        """The recurrence in LaTeX, without dollar signs."""
        return for_a_paper(self.equation)

    def name_of(self, region: Subgraph) -> str | None:
        """What a factor of the identity is called, such as N(n-1). None if its term has no pairs."""
        naming = self.namings.get(region)
        return None if naming is None else equations.member_name(naming.shift, self.parameters)

    def to_members(self, pair: Pair) -> tuple[Member, Member]:
        """Turn a pair of the identity into matchings of the two members that its term names.

        Args:
            pair: A `Pair` of either side of `identity`.

        Returns:
            For its first and its second matching, a tuple `(parameters, matching)`, where the matching is one of
            `family(*parameters)`. For a region with a single matching that is no member, both are None.

        Raises:
            InputError: It is no pair of the identity.

        Example:
            >>> import bijection, networkx
            >>> fibonacci = bijection.recurrences(lambda n: networkx.grid_2d_graph(2, n), 6)[0]
            >>> [parameters for parameters, matching in fibonacci.to_members(fibonacci.identity.left[0])]
            [(6,), None]
        """
        side = self.identity.left if pair in self.identity.left else self.identity.right
        pair = side.member(pair)
        first, second = pair.term.factors
        return self._to_member(first, pair.first), self._to_member(second, pair.second)

    def from_members(self, term: Term, first: EdgesLike | None, second: EdgesLike | None) -> Pair:
        """The inverse of `to_members`.

        Args:
            term: A term of `identity` that has pairs.
            first: The edges of a matching of the term's first member, or None if that region is no member.
            second: The same for its second member.

        Returns:
            The `Pair` of that term.

        Raises:
            InputError: The term has no pairs, or the edges are no matchings of its members.

        Example:
            >>> import bijection, networkx
            >>> fibonacci = bijection.recurrences(lambda n: networkx.grid_2d_graph(2, n), 6)[0]
            >>> pair = fibonacci.identity.right[3]
            >>> first, second = fibonacci.to_members(pair)
            >>> fibonacci.from_members(pair.term, first.matching, second.matching) == pair
            True
        """
        if not isinstance(term, Term) or term not in self.products:
            raise InputError(f"{term} is no term of this recurrence. Take one of its identity's that has pairs.")
        return term.pair(self._from_member(term.factors[0], first), self._from_member(term.factors[1], second))

    def _to_member(self, region: Subgraph, matching: Matching) -> Member:
        shift, forced, member, member_forced, image = self.namings[region]
        if shift is None or member is None:
            return Member(None, None)
        vertex_of = dict(image)
        moved = member.edge_set((vertex_of[u], vertex_of[v]) for u, v in matching - forced)
        return Member(tuple(value + step for value, step in zip(self.at, shift, strict=True)), moved | member_forced)

    def _from_member(self, region: Subgraph, edges: EdgesLike | None) -> Matching:
        _, forced, member, member_forced, image = self.namings[region]
        if member is None:
            return forced
        matching = member.edge_set(() if edges is None else edges)
        if flaw := Subgraph(member).flaw(matching):
            raise InputError(f"that is no matching of {self.name_of(region)}: it {flaw}.")
        vertex_of = {in_member: in_region for in_region, in_member in image}
        return region.host.edge_set((vertex_of[u], vertex_of[v]) for u, v in matching - member_forced) | forced

    def to_json(self) -> dict[str, Any]:
        """The recurrence as plain data, as `bijection recur --json` prints it.

        Returns:
            A dictionary. Each term under `left` and `right` has the `shifts` of its two members, and its `factor`.

        Example:
            >>> import bijection, networkx
            >>> bijection.recurrences(lambda n: networkx.grid_2d_graph(2, n), 6)[0].to_json()["left"]
            [{'shifts': [[0], None], 'factor': '1'}]
        """

        def term_json(term: Product) -> dict[str, Any]:
            shifts = [None if shift is None else list(shift) for shift in term.shifts]
            return {"shifts": shifts, "factor": term.factor.written(self.parameters)}

        return {
            "format": 1,
            "recurrence": self.equation,
            "latex": self.latex,
            "parameters": list(self.parameters),
            "at": list(self.at),
            "marks": [self.identity.host.name(mark) for mark in self.identity.marks],
            "marks_along": [list(place) if place else None for place in self.marks_along],
            "left": list(map(term_json, self.left)),
            "right": list(map(term_json, self.right)),
            "factors_are_general": self.factors_are_general,
            "found_at": list(map(list, self.found_at)),
            "counted_at": list(map(list, self.counted_at)),
        }

    def __str__(self) -> str:
        if self.factors_are_general:
            return self.equation
        return f"{self.equation}, with the factors at {written_size(self.at)} only"

    def __repr__(self) -> str:
        return f"<Recurrence {self}>"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter, which scales this form to fit."""
        return page(self._repr_svg_(), str(self))


def in_numbers(recurrence: Recurrence, family: Family) -> str:
    """The recurrence at its own size, with each member replaced by its number of matchings. Weights play no part."""

    def product(term: Product) -> str:
        return " · ".join(str(family.count(shifted(recurrence.at, shift))) for shift in members(term)) or "1"

    return " = ".join(" + ".join(map(product, in_order(side))) for side in (recurrence.left, recurrence.right))
