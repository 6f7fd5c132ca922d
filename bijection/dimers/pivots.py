"""The order in which the rows of a skew-symmetric matrix are eliminated, and the work that each step will take."""

import heapq
from collections.abc import Iterator, Mapping, Sequence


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


def operations_before(matrix: Sequence[Mapping[int, object]]) -> list[int]:
    """How many entries are changed before each step, and last how many in all.

    The number of steps would say little, since the last few rows are by far the fullest. So the elimination is gone
    through without any arithmetic. The true one differs only where an entry happens to cancel.
    """
    pattern = [dict.fromkeys(row) for row in matrix]
    operations = [0]
    for u, v in pivots(pattern):
        del pattern[u][v], pattern[v][u]
        for row, other_row in (u, v), (v, u):
            for w in pattern[row]:
                del pattern[w][row]
                pattern[w] |= pattern[other_row]
                pattern[w].pop(w, None)
        operations.append(operations[-1] + 1 + len(pattern[u]) * len(pattern[v]))
    return operations
