"""The order in which the rows of a skew-symmetric matrix are eliminated, and the work that each step will take."""

import heapq
from collections.abc import Iterator, Mapping, Sequence

from networkx.utils import UnionFind

# To change an entry into which n vertices have gone takes about 1 + (n / scale)^power units of time.
# These pairs (scale, power) were fitted to the times on grids and hexagons.
_GROWTH_OF_NUMBERS = 800, 1.4
_GROWTH_OF_POLYNOMIALS = 130, 2.5


def pivots(matrix: Sequence[Mapping[int, object]]) -> Iterator[tuple[int, int]]:
    """Pairs of rows, each of which the caller eliminates before it asks for the next. They end at an empty row.

    The sparsest row goes first, which keeps the others sparse. `queue` is a heap of (number of entries, row).
    A row is pushed again whenever it changes, and what is out of date is skipped.
    """
    eliminated = set()
    queue = sorted((len(row), u) for u, row in enumerate(matrix))
    while queue:
        entries, u = heapq.heappop(queue)
        if u in eliminated or entries != len(matrix[u]):
            continue
        if entries == 0:
            return
        v = min(matrix[u], key=lambda w: len(matrix[w]))
        eliminated |= {u, v}
        changed = {*matrix[u], *matrix[v]}
        yield u, v
        for w in changed:
            heapq.heappush(queue, (len(matrix[w]), w))


def expected_work(matrix: Sequence[Mapping[int, object]], in_numbers: bool) -> list[int]:
    """An estimate of the work that is done before each step, and last of the work in all.

    The number of steps says little: the last few rows are the fullest, and have the longest entries. So the elimination
    is gone through without any arithmetic. That shows how many entries each step changes. Their length is decided by
    the connected piece of the graph that has been eliminated round them.
    """
    scale, power = _GROWTH_OF_NUMBERS if in_numbers else _GROWTH_OF_POLYNOMIALS
    pattern = [dict.fromkeys(row) for row in matrix]
    pieces: UnionFind[int] = UnionFind()
    work = [0]
    for u, v in pivots(pattern):
        pieces.union(u, v, *(w for w in [*matrix[u], *matrix[v]] if w in pieces.parents))
        del pattern[u][v], pattern[v][u]
        for row, other_row in (u, v), (v, u):
            for w in pattern[row]:
                del pattern[w][row]
                pattern[w] |= pattern[other_row]
                pattern[w].pop(w, None)
        time_of_a_change = 1 + (pieces.weights[pieces[u]] / scale) ** power
        work.append(work[-1] + 1 + round(len(pattern[u]) * len(pattern[v]) * time_of_a_change))
    return work
