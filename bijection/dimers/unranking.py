"""The matching at any place in the listing of a plane graph, found by counting instead of listing.

Follow the listing's choices. At each one, count the matchings that begin with the first partner. If the place is
among them, take that partner. If not, subtract their number from the place and try the next.

Each count is a Pfaffian of Kasteleyn's matrix without the covered vertices. The choices up to vertex v can cover only
a window of later vertices. Everything beyond that window is eliminated from the matrix beforehand, so that each count
is one small determinant.

Source: unranking by counts, as in A. Nijenhuis and H. S. Wilf, "Combinatorial Algorithms" (1978).
Cost: with windows of k vertices, O(n k^2) entries are stored, and a matching takes at most one determinant of order k
for each edge of the graph.
"""

import math
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from flint import fmpq, fmpq_mat

from bijection.dimers.bits import Bits
from bijection.dimers.counting import Matrix, eliminate, kasteleyn_matrix, root_of_determinant
from bijection.errors import TooLargeError
from bijection.graphs.planarity import Adjacency, Rotation

ALWAYS_ALLOWED = 600  # vertices; a larger graph must be narrow enough for its windows to hold MAX_ENTRIES
MAX_ENTRIES = 4_000_000
DENSE = 64  # rows, up to which a dense determinant is quicker than sparse elimination


class _Window(NamedTuple):
    """Kasteleyn's matrix on the vertices after some v, when those that no choice up to v can cover are eliminated.

    A few of those may remain, for want of a pivot.
    """

    pivot_product: fmpq  # the factor that the elimination took out of the Pfaffian
    rows: dict[int, dict[int, fmpq]]  # for each vertex that remains, its entries that are not zero


class Ranking:
    """The windows of one graph, and the counts that have been made with them."""

    def __init__(self, adjacency: Adjacency, rotation: Rotation) -> None:
        self.adjacency = adjacency
        reach = _reach(adjacency)
        entries = sum((last - v) ** 2 for v, last in enumerate(reach))
        if len(adjacency) > ALWAYS_ALLOWED and entries > MAX_ENTRIES:
            raise TooLargeError(
                "the graph is too large to draw uniform random matchings from."
                "\nTake one of up to about a thousand vertices, or a whole Aztec diamond."
            )
        self.windows = _windows(kasteleyn_matrix(rotation), reach)
        self.count = lru_cache(2**14)(self._count)

    def nth(self, place: int) -> Bits:
        """The matching at a place in the listing, counted from 0."""
        edges = 0
        covered: frozenset[int] = frozenset()  # only from v on, so that equal counts share an entry in the cache
        for v, neighbours in enumerate(self.adjacency):
            if v in covered:
                covered -= {v}
                continue
            candidates = [w for w in neighbours if w > v and w not in covered]
            partner = candidates[-1]  # if the others are all passed over, this one needs no count
            for w in candidates[:-1]:
                ways = self.count(v, covered | {w})
                if place < ways:
                    partner = w
                    break
                place -= ways
            edges |= 1 << neighbours[partner]
            covered |= {partner}
        return edges

    def _count(self, v: int, covered: frozenset[int]) -> int:
        """The number of perfect matchings of the vertices after v that are not covered."""
        pivot_product, rows = self.windows[v]
        uncovered = [u for u in rows if u not in covered]
        if len(uncovered) > DENSE:
            index = {u: i for i, u in enumerate(uncovered)}
            sparse = [{index[w]: entry for w, entry in rows[u].items() if w in index} for u in uncovered]
            return int(abs(pivot_product) * root_of_determinant(sparse))
        dense = fmpq_mat(len(uncovered), len(uncovered), [rows[u].get(w, 0) for u in uncovered for w in uncovered])
        return math.isqrt(int(dense.det() * pivot_product * pivot_product))


def _reach(adjacency: Adjacency) -> list[int]:
    """For each v, the last vertex that is at most v or has a neighbour that is."""
    last_neighbours = (max([v, *neighbours]) for v, neighbours in enumerate(adjacency))
    return list(accumulate(last_neighbours, max))


def _windows(matrix: Matrix, reach: list[int]) -> dict[int, _Window]:
    """The window of each vertex. Going from the last to the first, each elimination goes on from the one before."""
    windows = {}
    pivot_product = fmpq(1)
    remaining: set[int] = set()  # the vertices after v that are not eliminated
    for v in reversed(range(len(matrix))):
        while pair := _pivot_beyond(matrix, remaining, reach[v]):
            pivot_product *= eliminate(matrix, *pair)
            remaining -= set(pair)
        windows[v] = _Window(pivot_product, {u: dict(matrix[u]) for u in remaining})
        remaining.add(v)
    return windows


def _pivot_beyond(matrix: Matrix, remaining: set[int], last: int) -> tuple[int, int] | None:
    """Two remaining vertices after `last` whose entry is not zero, if there are any."""
    for u in remaining:
        if u > last:
            for w in matrix[u]:
                if w > last:
                    return u, w
    return None
