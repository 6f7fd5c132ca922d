"""The six four-vertex theorems, as data, and the choice among them."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

from bijection.claims.identity import Identity
from bijection.claims.patterns import Pattern, Removals
from bijection.graphs.colours import two_colouring
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import Vertex

Colours: TypeAlias = tuple[int, ...]


class Theorem(NamedTuple):
    """A term "ab|cd" is M(G-ab) M(G-cd). Colours are those of a, b, c, d; the surplus is the sum of all."""

    name: str
    left: str
    right: str
    colours: Colours | None = None
    surplus: int = 0
    numbers: tuple[str, ...] = ()  # in Kuo's paper: without weights, and with

    @cache  # noqa: B019 (the theorems live as long as the program)
    def pattern(self, turn: int = 0) -> Pattern:
        """The identity, restated for marks of which the theorem's a is the one at place `turn`."""
        letters = str.maketrans("abcd", "abcd"[turn:] + "abcd"[:turn])
        left, right = (
            tuple(sorted(_removals(term.translate(letters)) for term in side.split(" + ")))
            for side in (self.left, self.right)
        )
        return Pattern(tuple("abcd"), left, right)


THEOREMS = {
    theorem.name: theorem
    for theorem in [
        Theorem("alternating", "|abcd", "ab|cd + ad|bc", (+1, -1, +1, -1), 0, ("2.1", "5.1")),
        Theorem("adjacent", "ad|bc", "|abcd + ac|bd", (+1, +1, -1, -1), 0, ("2.3", "5.2")),
        Theorem("surplus-one", "b|acd", "a|bcd + c|abd", (+1, +1, +1, -1), 1, ("2.4", "5.3")),
        Theorem("surplus-two", "ac|bd", "ab|cd + ad|bc", (+1, +1, +1, +1), 2, ("2.5", "5.4")),
        Theorem("even", "|abcd + ac|bd", "ab|cd + ad|bc"),
        Theorem("odd", "a|bcd + c|abd", "b|acd + d|abc"),
    ]
}


def choose_theorem(host: Host, marks: Sequence[Vertex]) -> tuple[Theorem, int]:
    """The paper's theorem whose colours the marks have, perhaps turned; or else the general one.

    A component could be coloured either way. It is enough to make the larger class of each +1: if there
    are pairs at all, its marks then have the colours that some theorem asks for.
    """
    if colours := two_colouring(host):
        marked = tuple(colours[v] for v in host.numbers(marks))
        surplus = sum(colours)
        for theorem, turn in product(THEOREMS.values(), range(4)):
            if (marked[turn:] + marked[:turn], surplus) == (theorem.colours, theorem.surplus):
                return theorem, turn
    return general_theorem(host), 0


def general_theorem(host: Host) -> Theorem:
    """The paper's theorems are this one with a term struck out that the colours leave empty."""
    return THEOREMS["odd" if len(host.vertices) % 2 else "even"]


def _removals(term: str) -> Removals:
    """The factor that removes less comes first, as in the paper."""
    factors = [tuple(sorted(letters)) for letters in term.split("|")]
    first, second = sorted(factors, key=lambda letters: (len(letters), letters))
    return first, second


def citation(identity: Identity) -> str:
    """Where the identity comes from."""
    if identity.source:
        return identity.source
    if identity.theorem is None:
        return f"Your {'identity' if identity.relation == '=' else 'inequality'}, with no hypothesis assumed"
    numbers = THEOREMS[identity.theorem].numbers
    if not numbers:
        return f"The identity for any plane graph of {identity.theorem} order"
    plain, weighted = numbers
    return f"Kuo's Theorem {weighted if identity.host.weighted else plain} ({identity.theorem})"
