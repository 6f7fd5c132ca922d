"""An identity written in letters, and what it becomes on a graph with marks or strips."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from bijection.claims.identity import Identity, Strip
from bijection.claims.sides import Side
from bijection.condensation.pairs import Term
from bijection.graphs.host import Host

Letters: TypeAlias = tuple[str, ...]
Removals: TypeAlias = tuple[Letters, Letters]  # (("a", "b"), ("c", "d")) is the term M(G-ab) M(G-cd)


class Pattern(NamedTuple):
    letters: Letters
    left: tuple[Removals, ...]
    right: tuple[Removals, ...]


def factor_name(letters: Letters) -> str:
    removed = "".join(letters) if all(len(letter) == 1 for letter in letters) else f"{{{','.join(letters)}}}"
    return f"M(G-{removed})" if letters else "M(G)"


def marked_identity(host: Host, marks: Sequence[int], pattern: Pattern, theorem: str | None) -> Identity:
    """The pattern with its letters standing for the marks in turn."""
    strips = tuple(Strip(letter, frozenset([v])) for letter, v in zip(pattern.letters, marks, strict=True))
    left, right = sides(host, pattern, dict(strips), {})
    return Identity(left, right, strips, host.labels(marks), theorem)


def sides(
    host: Host, pattern: Pattern, strips: Mapping[str, frozenset[int]], names: Mapping[str, str]
) -> tuple[Side, Side]:
    """The pattern with each letter standing for a set of vertices. `names` may rename factors, as "ab": "top".

    Where two strips share a corner and go to different factors, neither covers the edge at that corner,
    and the term carries it as a fixed edge.
    """

    def term(removals: Removals, copy: int) -> Term:
        first, second = (host.without(v for letter in part for v in strips[letter]) for part in removals)
        corners = [host.labels(strips[x] & strips[y]) for x, y in product(*removals)]
        fixed = host.bits((c[0], c[1]) for c in corners if len(c) == 2 and host.graph.has_edge(*c))
        name = " ".join(f"M({names[key]})" if (key := "".join(p)) in names else factor_name(p) for p in removals)
        return Term(name, (first, second), fixed, copy)

    def side(terms: tuple[Removals, ...]) -> Side:
        return Side(tuple(term(removals, terms[:i].count(removals)) for i, removals in enumerate(terms)))

    return side(pattern.left), side(pattern.right)
