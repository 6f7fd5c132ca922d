"""An identity written in letters, and what it becomes on a graph with marks."""

from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple, TypeAlias

from bijection.condensation.identity import Identity, Strip
from bijection.condensation.pairs import Term
from bijection.condensation.sides import Side
from bijection.graphs.host import Host

Removals: TypeAlias = tuple[str, str]  # ("ab", "cd") is the term M(G-ab) M(G-cd)


class Pattern(NamedTuple):
    left: tuple[Removals, ...]
    right: tuple[Removals, ...]


def term_name(removals: Removals) -> str:
    return " ".join(f"M(G-{letters})" if letters else "M(G)" for letters in removals)


def marked_identity(host: Host, marks: Sequence[int], pattern: Pattern, theorem: str | None) -> Identity:
    """The pattern with the letters a, b, c ... standing for the marks in turn."""
    mark = dict(zip(ascii_lowercase, marks, strict=False))

    def term(removals: Removals, copy: int) -> Term:
        first, second = (host.without(mark[letter] for letter in letters) for letters in removals)
        return Term(term_name(removals), (first, second), copy=copy)

    left, right = (Side(tuple(term(t, side[:i].count(t)) for i, t in enumerate(side))) for side in pattern)
    strips = tuple(Strip(letter, frozenset([v])) for letter, v in mark.items())
    return Identity(left, right, strips, host.labels(marks), theorem)
