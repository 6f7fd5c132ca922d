"""The matching at any place in the listing, found by counting instead of listing."""

import math
from functools import lru_cache
from itertools import accumulate

from flint import fmpq, fmpq_mat

from bijection.dimers.bits import Bits
from bijection.dimers.counting import eliminate, kasteleyn_matrix, root_of_determinant
from bijection.errors import TooLargeError
from bijection.graphs.adjacency import Adjacency
from bijection.graphs.planarity import Rotation

ANY_SHAPE = 600  # vertices; a larger graph must be narrow enough for its windows to hold MAX_ENTRIES
MAX_ENTRIES = 4_000_000
DENSE = 64  # rows, up to which a dense determinant is quicker than sparse elimination


class Ranking:
    """Follows the listing's choices, and at each one counts the matchings that it would skip.

    The choices up to vertex v touch only a window of later vertices. Everything beyond that window is
    eliminated from Kasteleyn's matrix beforehand, so that each count is one small determinant.
    """

    def __init__(self, adjacency: Adjacency, rotation: Rotation) -> None:
        self.adjacency = adjacency
        reach = list(accumulate((max([v, *around]) for v, around in enumerate(adjacency)), max))
        if len(adjacency) > ANY_SHAPE and sum((last - v) ** 2 for v, last in enumerate(reach)) > MAX_ENTRIES:
            raise TooLargeError(
                "the graph is too large to draw uniform random matchings from."
                "\nTake one of up to about a thousand vertices, or a whole Aztec diamond."
            )
        matrix, pivots = kasteleyn_matrix(rotation), fmpq(1)
        left: set[int] = set()  # the vertices after v that are not eliminated
        self.windows: dict[int, tuple[fmpq, dict[int, dict[int, fmpq]]]] = {}
        for v in reversed(range(len(adjacency))):
            while pivot := next(((x, y) for x in left if x > reach[v] for y in matrix[x] if y > reach[v]), None):
                pivots *= eliminate(matrix, *pivot)
                left -= set(pivot)
            self.windows[v] = pivots, {x: dict(matrix[x]) for x in left}
            left.add(v)
        self.count = lru_cache(2**14)(self._count)

    def nth(self, place: int) -> Bits:
        edges, covered = 0, frozenset[int]()  # of the covered vertices, only the later ones are kept
        for v, neighbours in enumerate(self.adjacency):
            if v in covered:
                covered -= {v}
                continue
            *earlier, partner = (w for w in neighbours if w > v and w not in covered)
            for w in earlier:
                if place < (ways := self.count(v, covered | {w})):
                    partner = w
                    break
                place -= ways
            edges |= 1 << neighbours[partner]
            covered |= {partner}
        return edges

    def _count(self, v: int, covered: frozenset[int]) -> int:
        """The matchings of the vertices after v that are not covered."""
        pivots, window = self.windows[v]
        rest = [x for x in window if x not in covered]
        if len(rest) > DENSE:
            place = {x: i for i, x in enumerate(rest)}
            rows = [{place[y]: entry for y, entry in window[x].items() if y in place} for x in rest]
            return int(abs(pivots) * root_of_determinant(rows))
        minor = fmpq_mat(len(rest), len(rest), [window[x].get(y, 0) for x in rest for y in rest])
        return math.isqrt(int(minor.det() * pivots * pivots))
