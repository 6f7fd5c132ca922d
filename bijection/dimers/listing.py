"""Listing every perfect matching, lazily."""

from collections import deque
from collections.abc import Iterator
from itertools import islice

from bijection.dimers.augmenting import rematch
from bijection.dimers.bits import Bits
from bijection.graphs.adjacency import Adjacency

# The ways to finish a matching are remembered if few vertices are left and the ways are few.
FEW_VERTICES, FEW_WAYS, REMEMBERED = 96, 256, 2**14


def matchings(adjacency: Adjacency, mates: list[int]) -> Iterator[Bits]:
    """All perfect matchings of a graph, given one of them. The order does not depend on which.

    The search matches the first uncovered vertex to each of its neighbours in turn. It carries along
    a perfect matching that agrees with its choices, and makes a choice only if one augmenting path can
    bring that matching into agreement again. So it never enters a dead end.
    """
    n, mates = len(adjacency), list(mates)
    if n == 0:
        yield 0
        return
    covered = bytearray(n)
    endings: dict[bytes, list[Bits]] = {b"": [0]}
    latest: deque[Bits] = deque(maxlen=FEW_WAYS)
    edges = listed = 0

    def step(v: int) -> Iterator[int | list[Bits]]:
        """For each partner of v: the next vertex to match, or all the matchings if their ends are known."""
        nonlocal edges
        for w, edge in adjacency[v].items():
            if covered[w]:
                continue
            covered[v] = covered[w] = True
            edges ^= 1 << edge
            following = covered.find(False, v) % (n + 1)  # n, if none is left
            rest = bytes(covered[following:]) if n - following <= FEW_VERTICES else None
            if rest in endings:
                yield [edges | ending for ending in endings[rest]]
            else:
                before = listed
                if rematch(adjacency, mates, v, w, covered):
                    yield following
                if rest is not None and listed - before <= FEW_WAYS and len(endings) < REMEMBERED:
                    endings[rest] = [m ^ edges for m in islice(reversed(latest), listed - before)][::-1]
            edges ^= 1 << edge
            covered[v] = covered[w] = False

    stack = [step(0)]
    while stack:
        match next(stack[-1], None):
            case int(following):
                stack.append(step(following))
            case list(found):
                listed += len(found)
                latest.extend(found)
                yield from found
            case None:
                stack.pop()
