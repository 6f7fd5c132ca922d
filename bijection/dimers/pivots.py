"""The order in which the rows of a skew-symmetric matrix are eliminated, and the work that each step will take."""

import heapq
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from bijection.progress import Progress

# An operation takes about the same time, whatever its entries, while they depend on fewer steps than this. It is
# fitted to hexagons and grids.
FEW_STEPS = 150


def pivots(matrix: Sequence[Mapping[int, object]]) -> Iterator[tuple[int, int]]:
    """Pairs of rows, each of which the caller eliminates before it asks for the next.

    They end early at an empty row, where the Pfaffian is 0. The sparsest row goes first, with the sparsest of its
    neighbours, which keeps the others sparse. `queue` is a heap of (number of entries, row). A row is pushed again
    whenever it changes, and what is out of date is skipped.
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


class PivotStep(NamedTuple):
    """One step of an elimination: how many entries it changes, and its *depth*: on how many steps its pivot depends."""

    operations: int
    depth: int


def foreseen_steps(matrix: Sequence[Mapping[int, object]]) -> Iterator[PivotStep]:
    """The elimination without any arithmetic. The true one differs only where an entry happens to cancel.

    `sources[w]` has a bit for each step whose rows were added to row w, directly or through a chain of other rows. The
    step (u, v) adds row v to the neighbours of u, and row u to those of v. An entry changes only if its row and its
    column both do. So a pivot depends on the common sources of its rows, and their number tells its digits.
    """
    pattern = [dict.fromkeys(row) for row in matrix]
    sources = [0] * len(matrix)
    for step, (u, v) in enumerate(pivots(pattern)):
        del pattern[u][v], pattern[v][u]
        for row, other_row in (u, v), (v, u):
            added = sources[other_row] | (1 << step)
            for w in pattern[row]:
                del pattern[w][row]
                pattern[w] |= pattern[other_row]
                pattern[w].pop(w, None)
                sources[w] |= added
        yield PivotStep(1 + len(pattern[u]) * len(pattern[v]), 1 + (sources[u] & sources[v]).bit_count())
        sources[u] = sources[v] = 0  # which frees their memory


def work_before(matrix: Sequence[Mapping[int, object]]) -> list[int]:
    """The running totals of the work, from 0, for a matrix of numbers. They are estimates, in a unit of their own.

    A few steps near the end take most of the time: their rows are full, and the digits of an entry grow as the depth.
    """
    work = (step.operations * (FEW_STEPS + step.depth) for step in foreseen_steps(matrix))
    return list(accumulate(work, initial=0))


def pivots_with_progress(
    matrix: Sequence[Mapping[int, object]], progress: Progress | None, work: Sequence[int] | None = None
) -> Iterator[tuple[int, int]]:
    """The pivots. Before each it tells how much of the `work` is done, which by default is that for numbers."""
    if work is None:
        work = work_before(matrix) if progress else []
    for step, rows in enumerate(pivots(matrix)):
        if progress and step < len(work):
            progress(work[step], work[-1])
        yield rows
