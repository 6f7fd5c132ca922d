"""An identity written in letters, and what it becomes on a graph with marks or strips."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from bijection.claims.identity import Identity, Relation
from bijection.claims.notation.mark_names import alphabetical
from bijection.claims.sides import Side
from bijection.claims.strips import Strip
from bijection.condensation.pair import Term
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import InputError
from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Vertex

Letters: TypeAlias = tuple[str, ...]
Removals: TypeAlias = tuple[Letters, Letters]  # (("a", "b"), ("c", "d")) is the term M(G-ab) M(G-cd)
Strips: TypeAlias = Mapping[str, frozenset[Vertex]]  # the vertices that each letter stands for


class Pattern(NamedTuple):
    """An identity without a graph: the letters of its marks, and what each factor of each term removes."""

    letters: Letters
    left: tuple[Removals, ...]
    right: tuple[Removals, ...]
    relation: Relation = "="

    def in_order(self, names: Sequence[str]) -> "Pattern":
        """The same terms with the marks in this order. It may have further marks, which no term removes."""
        if len(set(names)) < len(names):
            raise InputError(f"a name comes twice among the marks {' '.join(names)}. Give each once.")
        missing = [letter for letter in self.letters if letter not in names]
        if missing:
            raise InputError(
                f"the identity has the marks {' '.join(self.letters)}, but {' '.join(names)} are given."
                f" Give {' '.join(missing)} too."
            )
        return self._replace(letters=tuple(names))

    def __str__(self) -> str:
        left, right = (" + ".join(map(term_name, side)) for side in (self.left, self.right))
        return f"{left} {self.relation} {right}"


@lru_cache(1024)
def factor_name(letters: Letters) -> str:
    if not letters:
        return "G"
    if all(len(letter) == 1 and letter.isalpha() for letter in letters):
        return "G-" + "".join(letters)
    return "G-{" + ",".join(letters) + "}"


def term_name(removals: Removals) -> str:
    return " ".join(f"M({factor_name(letters)})" for letters in removals)


def marked_identity(subgraphs: Subgraphs, marks: Sequence[Vertex], pattern: Pattern, theorem: str | None) -> Identity:
    """The pattern with its letters standing for the marks in turn."""
    strips = tuple(Strip(letter, frozenset([v])) for letter, v in zip(pattern.letters, marks, strict=True))
    left, right = sides(subgraphs, pattern, dict(strips), {})
    return Identity(left, right, strips, tuple(marks), theorem, relation=pattern.relation)


def pattern_of(identity: Identity) -> Pattern:
    """The converse of `marked_identity`."""
    letter_of = {mark: strip.name for mark, strip in zip(identity.marks, identity.strips, strict=True)}

    def removals(term: Term) -> Removals:
        first, second = (alphabetical(letter_of[v] for v in factor.removed) for factor in term.factors)
        return first, second

    left, right = (tuple(map(removals, side.terms)) for side in (identity.left, identity.right))
    return Pattern(tuple(letter_of.values()), left, right, identity.relation)


def sides(subgraphs: Subgraphs, pattern: Pattern, strips: Strips, names: Mapping[str, str]) -> tuple[Side, Side]:
    """The pattern with each letter standing for a set of vertices. `names` may rename factors, as "ab": "top"."""
    are_marks = all(len(strip) == 1 for strip in strips.values())

    def name(letters: Letters) -> str:
        return names.get("".join(letters), factor_name(letters))

    def term(removals: Removals, copy: int) -> Term:
        first, second = (subgraphs.without(v for letter in letters for v in strips[letter]) for letters in removals)
        fixed = frozenset() if are_marks else _corner_edges(subgraphs.host, removals, strips)
        names_of_factors = (name(removals[0]), name(removals[1]))
        return Term(names_of_factors, (first, second), fixed, copy, letters=tuple(strips.items()))

    def side(terms: tuple[Removals, ...]) -> Side:
        return Side(tuple(term(removals, terms[:i].count(removals)) for i, removals in enumerate(terms)))

    return side(pattern.left), side(pattern.right)


def _corner_edges(host: Host, removals: Removals, strips: Strips) -> Matching:
    """The fixed edges of a term: where a strip that one factor lacks shares an edge with one that the other lacks."""
    corners = [strips[one] & strips[other] for one, other in product(*removals)]
    return host.edge_set(corner for corner in corners if len(corner) == 2 and host.graph.has_edge(*corner))
