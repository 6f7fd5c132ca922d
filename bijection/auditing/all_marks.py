"""Telling quickly, for many choices of marks on one graph, whether the identity has no pairs at all.

Most choices in a sweep have none. Their factors are few and come again and again, so each is decided only once, and no
`Identity` is built.
"""

from collections.abc import Sequence
from functools import lru_cache

from bijection.claims.notation.reading import parse
from bijection.claims.theorems import general_theorem
from bijection.dimers.subgraph import Subgraphs
from bijection.graphs.colours import two_colouring
from bijection.graphs.vertex_names import Vertex

MOST_REMEMBERED = 2**16  # factors


class Vacuity:
    """For the identity that the text states, or without one for the theorems.

    Each of Kuo's theorems is the general one less a term that has no pairs, so the general one can stand for them all.
    """

    def __init__(self, subgraphs: Subgraphs, text: str | None) -> None:
        self._subgraphs = subgraphs
        host = subgraphs.host
        pattern = general_theorem(host).pattern() if text is None else parse(text)
        # For each factor of each term, the places in the list of marks of those that it lacks.
        self._terms = [
            [[pattern.letters.index(letter) for letter in letters] for letters in sorted(term, key=len)]
            for term in pattern.left + pattern.right
        ]
        colours = two_colouring(host)
        self._colour = None if colours is None else dict(zip(host.vertices, colours, strict=True))
        self._surplus = sum(colours or [])
        self._has_no_matching = lru_cache(MOST_REMEMBERED)(self._decide)

    def is_vacuous(self, marks: Sequence[Vertex]) -> bool:
        def is_empty(places: list[int]) -> bool:
            return self._has_no_matching(frozenset([marks[place] for place in places]))

        return all(is_empty(first) or is_empty(second) for first, second in self._terms)

    def _decide(self, removed: frozenset[Vertex]) -> bool:
        """Whether the graph less these vertices has no matching, by its colours or by a search and a count.

        If the search and the count disagree, the answer is no, so that an audit will tell of it.
        """
        if self._colour is not None and sum(self._colour[v] for v in removed) != self._surplus:
            return True
        factor = self._subgraphs.without(removed)
        return not factor.matchable and factor.count == 0
