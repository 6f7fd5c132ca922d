"""Listing every perfect matching, lazily.

The search matches the first uncovered vertex to each of its neighbours in turn. It carries along a perfect matching
that agrees with its choices, and makes a choice only if one augmenting path can bring that matching into agreement
again. So it never enters a dead end.

The ways to finish a matching, its endings, depend only on which vertices are uncovered. Near the end of the search
the same few sets of vertices come up again and again, so their endings are remembered.

Source: backtracking that tests each branch before it enters, as in R. C. Read and R. E. Tarjan, "Bounds on backtrack
algorithms for listing cycles, paths, and spanning trees" (1975).
Cost: between two matchings, at most two searches for an augmenting path for each edge of the graph. A matching with
a remembered ending costs one union of sets.
"""

from collections import deque
from collections.abc import Iterator
from itertools import islice

from bijection.dimers.bits import Bits
from bijection.dimers.blossom import rematch
from bijection.graphs.planarity import Adjacency

# The endings of a partial matching are remembered only within these limits, which bound the memory.
MAX_TAIL = 96  # vertices, from the first uncovered one to the last of the graph
MAX_ENDINGS = 256  # for one tail
MAX_REMEMBERED = 2**14  # tails


def matchings(adjacency: Adjacency, mates: list[int]) -> Iterator[Bits]:
    """All perfect matchings of a graph, given one of them. The order does not depend on which."""
    if not adjacency:
        yield 0
        return
    search = _Search(adjacency, mates)
    stack = [search.branches(0)]  # a generator for each chosen edge: recursion would overflow on a large graph
    while stack:
        branch = next(stack[-1], None)
        if branch is None:
            stack.pop()
        elif isinstance(branch, list):
            yield from branch
        else:
            stack.append(search.branches(branch))


class _Search:
    """The state that all levels of the search share.

    Attributes:
        adjacency: The graph.
        chosen: The edges chosen so far.
        mates: A perfect matching that has all the chosen edges.
        covered: For each vertex, whether a chosen edge covers it. Its tail is the part from the first uncovered
            vertex on, which is enough to tell which vertices are uncovered.
        endings: For a tail, the perfect matchings of its uncovered vertices, in the order of the listing.
        listed: How many matchings have been listed.
        latest: The last MAX_ENDINGS of them, from which the endings are read when a branch is finished.
    """

    def __init__(self, adjacency: Adjacency, mates: list[int]) -> None:
        self.adjacency = adjacency
        self.chosen: Bits = 0
        self.mates = list(mates)
        self.covered = bytearray(len(adjacency))
        self.endings: dict[bytes, list[Bits]] = {b"": [0]}  # with every vertex covered, the one ending has no edges
        self.listed = 0
        self.latest: deque[Bits] = deque(maxlen=MAX_ENDINGS)

    def branches(self, v: int) -> Iterator[list[Bits] | int]:
        """Match v, the first uncovered vertex, to each of its uncovered neighbours in turn.

        If the endings are then known, this yields the list of whole matchings. If not, it yields the next vertex
        to match, and the caller must finish that branch before it asks for another.
        """
        covered, endings = self.covered, self.endings
        n = len(covered)
        for w, edge in self.adjacency[v].items():
            if covered[w]:
                continue
            covered[v] = covered[w] = True
            self.chosen ^= 1 << edge
            next_vertex = covered.find(False, v)
            if next_vertex == -1:
                next_vertex = n
            tail = bytes(covered[next_vertex:]) if n - next_vertex <= MAX_TAIL else None
            if tail in endings:
                found = [self.chosen | ending for ending in endings[tail]]
                self.listed += len(found)
                self.latest.extend(found)
                yield found
            else:
                listed_before = self.listed
                if rematch(self.adjacency, self.mates, v, w, covered):
                    yield next_vertex
                if tail is not None:
                    self._remember(tail, self.listed - listed_before)
            self.chosen ^= 1 << edge
            covered[v] = covered[w] = False

    def _remember(self, tail: bytes, how_many: int) -> None:
        """Keep the endings of the branch just finished: the last matchings listed, less the chosen edges."""
        if how_many <= MAX_ENDINGS and len(self.endings) < MAX_REMEMBERED:
            newest_first = [matching ^ self.chosen for matching in islice(reversed(self.latest), how_many)]
            self.endings[tail] = newest_first[::-1]
