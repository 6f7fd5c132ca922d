"""Matchings of hexagons as plane partitions, and back.

The top of the stack in row i and column j is the edge that changes z from j - i - 1 to j - i, at
x = s - 1 - j + height. So a matching weighs q^volume times the floor's q^(rs(s-1)/2).
"""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import Any, TypeAlias

from bijection.errors import InputError
from bijection.families.hexagons import Triangle, box, semihexagon, triangles
from bijection.graphs.labels import quoted

Partition: TypeAlias = tuple[tuple[int, ...], ...]
Lozenge: TypeAlias = tuple[Triangle, Triangle]


def to_plane_partition(matching: Iterable[Any], r: int, s: int, t: int) -> Partition:
    """The r × s array of heights up to t, for a matching of `hexagon(r, s, t).graph`."""
    lozenges = {(min(u, v), max(u, v)) for u, v in matching}
    partition = _heights([v for u, v in lozenges if u[2] != v[2]], r, s)
    if not _fits(partition, r, s, t) or from_plane_partition(partition, r, s, t) != lozenges:
        raise InputError(f"the edges are not a perfect matching of the hexagon H({r}, {s}, {t}).")
    return partition


def from_plane_partition(partition: Sequence[Sequence[int]], r: int, s: int, t: int) -> frozenset[Lozenge]:
    """The tops of the stacks, and between them in each column of triangles the walls, which are forced."""
    if not _fits(partition, r, s, t):
        raise InputError(
            f"{quoted(partition)} is no plane partition in the box: give {r} rows of {s} heights"
            f" from 0 to {t} that never rise along a row or down a column."
        )
    lozenges = []
    for i, row in enumerate(partition):
        for j, height in enumerate(row):
            x, z = s - 1 - j + height, j - i
            lozenges.append(((x, -1 - x - z, z - 1), (x, -1 - x - z, z)))
    bare = set(triangles(box(r, s, t))).difference(*lozenges)
    walls = sorted(bare, key=lambda cell: (cell[2], cell[0] - cell[1]))
    return frozenset(lozenges + [(min(u, v), max(u, v)) for u, v in zip(walls[::2], walls[1::2], strict=True)])


def to_tcpp(matching: Iterable[Any], r: int, t: int) -> Partition:
    """The transpose complement plane partition in an r × r × 2t box, for a matching of `tcpp(r, t).graph`."""
    lozenges = {(min(u, v), max(u, v)) for u, v in matching}
    tops = [v for u, v in lozenges if u[0] != v[0]]
    axis = [(2 * i + 1, -1 - i, -1 - i) for i in range(r)]
    whole = tops + [(x, z, y) for x, y, z in tops] + axis
    partition = _heights([(y + t + r, z - t, x - r) for x, y, z in whole], r, r)
    if not _is_tcpp(partition, r, t) or from_tcpp(partition, r, t) != lozenges:
        raise InputError(f"the edges are not a perfect matching of the ({r}, {t})-semihexagon.")
    return partition


def from_tcpp(partition: Sequence[Sequence[int]], r: int, t: int) -> frozenset[Lozenge]:
    if not _is_tcpp(partition, r, t):
        raise InputError(
            f"{quoted(partition)} is no transpose complement plane partition in the box {r} × {r} × {2 * t}."
        )
    inside = set(semihexagon(r, t)[1])
    whole = from_plane_partition(partition, r, r, 2 * t)
    moved = [[(z + r, x - t - r, y + t) for x, y, z in lozenge] for lozenge in whole]
    return frozenset((u, v) for u, v in moved if u in inside and v in inside)


def _heights(tops: list[Triangle], r: int, s: int) -> Partition:
    """Along each diagonal of the array the tops stand in order of falling x."""
    heights = {}
    for z, diagonal in groupby(sorted(tops, key=lambda top: (top[2], -top[0])), key=lambda top: top[2]):
        for j, (x, _, _) in enumerate(diagonal, max(z, 0)):
            heights[j - z, j] = x - (s - 1 - j)
    return tuple(tuple(heights.get((i, j), -1) for j in range(s)) for i in range(r))


def _fits(partition: Sequence[Sequence[int]], r: int, s: int, t: int) -> bool:
    if [len(row) for row in partition] != [s] * r or not all(isinstance(h, int) for row in partition for h in row):
        return False
    lines = [*partition, *zip(*partition, strict=True)]
    return all(high >= low for line in lines for high, low in pairwise([t, *line, 0]))


def _is_tcpp(partition: Sequence[Sequence[int]], r: int, t: int) -> bool:
    cells = [(i, j) for i in range(r) for j in range(r)]
    return _fits(partition, r, r, 2 * t) and all(partition[i][j] + partition[~j][~i] == 2 * t for i, j in cells)
