"""Step 4 of the proof of Theorem 2.1: split H into two matchings again, in 2^k ways.

To *colour* an edge of H is to give it to the first matching or to the second. (The black and white of the vertices are
another matter.) Take a term whose pairs have the same degrees as H. Which colourings make a pair of that term?

- A doubled edge goes to both matchings.
- A cycle has two colourings: the first matching takes its odd edges, or its even edges.
- A path has at most one. Its end lies in just one factor, whose matching must take the edge there. From then on the
  colours alternate, and they may or may not suit the other end.

The term *admits* H if each path can be coloured for it. It then has exactly 2^k pairs above H, and otherwise none.

In Theorem 2.1 the path from a ends at b or at d, by step 3. So each path joins a black vertex to a white one, and has
odd length; this is all that black and white are needed for. The first and the last edge of such a path have the same
colour, so its two ends must lie in the same factor. In M(G-ab) M(G-cd), for instance, a and b lie only in the second
factor and c and d only in the first, so a path from a to d does not suit it.

    the paths of H     M(G) M(G-abcd)   M(G-ab) M(G-cd)   M(G-ad) M(G-bc)
    a to b, c to d     admits           admits            does not
    a to d, b to c     admits           does not          admits

So the left term admits every H, and so does exactly one right term: each side has 2^k pairs above each H.
"""

from collections.abc import Iterable, Iterator, Set
from itertools import product
from typing import Literal, NamedTuple

from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition
from bijection.graphs.host import Matching
from bijection.graphs.vertex_names import Vertex


class Colouring(NamedTuple):
    """A term that admits H, and the colours that it forces: those of everything but the cycles."""

    term: Term
    first: Matching  # the doubled edges, and the edges of the paths that go to the first matching
    second: Matching


def colour_at_start(
    start: Vertex, end: Vertex, length: int, first: Set[Vertex], second: Set[Vertex]
) -> Literal["first", "second"] | None:
    """The matching that takes a path's edge at its start, or None if no colouring suits both ends.

    This is the rule of step 4 of the proof of Theorem 2.1. `first` and `second` are the vertices of the two factors.
    A path of odd length ends in the colour in which it began, and one of even length in the other.
    """
    odd = length % 2 == 1
    if start in first and end in (first if odd else second):
        return "first"
    if start in second and end in (second if odd else first):
        return "second"
    return None


def colour_paths(term: Term, h: Superposition) -> Colouring | None:
    """Colour each path of H for the term, in step 4 of the proof of Theorem 2.1. None if it does not admit H.

    H must have the term's degrees. The ends of a fixed edge lie in neither factor, so they have degree 1, and a path
    that starts with that edge has no other. The term admits H only if the edge is such a path, and gives it to neither
    matching. For another term the same edge may be an ordinary path.
    """
    first_factor, second_factor = term.vertices
    first = second = h.doubled
    for vertices, odd_edges, even_edges in h.path_trails:
        length = len(vertices) - 1
        colour = colour_at_start(vertices[0], vertices[-1], length, first_factor, second_factor)
        if colour == "first":
            first, second = first | odd_edges, second | even_edges
        elif colour == "second":
            first, second = first | even_edges, second | odd_edges
        elif not odd_edges <= term.fixed:
            return None
    return Colouring(term, first, second)


def admitting(terms: Iterable[Term], h: Superposition) -> list[Colouring]:
    """Those of the terms that admit H, each with its colouring of the paths. H must have the terms' degrees."""
    colourings = []
    for term in terms:
        colouring = colour_paths(term, h)
        if colouring is not None:
            colourings.append(colouring)
    return colourings


def repartition(h: Superposition, colouring: Colouring) -> Iterator[Pair]:
    """The 2^k pairs above H of a term that admits it: the end of step 4 of the proof of Theorem 2.1.

    Each of the k cycles is shared out between the two matchings in one of its two ways. No cycle has a fixed edge.
    """
    two_ways_each = [[(odd, even), (even, odd)] for _, odd, even in h.cycle_trails]
    for choice in product(*two_ways_each):
        term, first, second = colouring
        for to_first, to_second in choice:
            first, second = first | to_first, second | to_second
        yield Pair(term, first, second)
