"""Matchings of hexagons as plane partitions, and back: sections 6 and 7 of the paper.

A lozenge tiling is a picture of stacks of cubes in the corner of a box. The lozenges that change z are the *tops* of
the stacks, and the others are *walls*. The top in row i and column j is the edge that changes z from j - i - 1 to
j - i, at x = s - 1 - j + height. So a matching weighs q^volume times the floor's q^(rs(s-1)/2).

The tops determine the walls, and each map costs one sorting of the triangles.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Sized
from itertools import pairwise, product
from typing import Any, TypeAlias

from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.families.hexagons import hexagon_bounds, semihexagon
from bijection.parameters import as_whole_number, each_of, whole_number, wrong_kind
from bijection.regions.three_coordinates import X_AXIS, Z_AXIS, Triangle, triangles
from bijection.wording import quoted

Partition: TypeAlias = tuple[tuple[int, ...], ...]
Lozenge: TypeAlias = tuple[Triangle, Triangle]  # the triangle with the sum -2, and then that with the sum -1


@short_signature
def to_plane_partition(matching: Iterable[Any], r: int, s: int, t: int) -> Partition:
    """The plane partition that a lozenge tiling of the hexagon H(r, s, t) shows.

    Args:
        matching: The edges of a perfect matching of `hexagon(r, s, t).graph`, either way round.
        r: The number of rows of the box.
        s: Its number of columns.
        t: Its height.

    Returns:
        A tuple of r rows of s heights from 0 to t, which never rise along a row or down a column.

    Raises:
        InputError: The edges are not a perfect matching of that hexagon.

    Example:
        >>> from bijection import matchings
        >>> from bijection.families import hexagon, to_plane_partition
        >>> sorted(to_plane_partition(matching, 1, 2, 1) for matching in matchings(hexagon(1, 2, 1).graph))
        [((0, 0),), ((1, 0),), ((1, 1),)]
    """
    r, s, t = whole_number("r", r), whole_number("s", s), whole_number("t", t)
    lozenges = _lozenges(matching, f"hexagon({r}, {s}, {t})")
    tops = [v for u, v in lozenges if u[Z_AXIS] != v[Z_AXIS]]
    partition = _heights(tops, r, s)
    if not _fits(partition, r, s, t) or from_plane_partition(partition, r, s, t) != lozenges:
        raise InputError(f"the edges are not a perfect matching of the hexagon H({r}, {s}, {t}).")
    return partition


@short_signature
def from_plane_partition(partition: Sequence[Sequence[int]], r: int, s: int, t: int) -> frozenset[Lozenge]:
    """The lozenge tiling of the hexagon H(r, s, t) that shows a plane partition: the inverse of `to_plane_partition`.

    Args:
        partition: r rows of s heights from 0 to t, which never rise along a row or down a column.
        r: The number of rows of the box.
        s: Its number of columns.
        t: Its height.

    Returns:
        A perfect matching of `hexagon(r, s, t).graph`, as a frozenset of edges like those that `matchings` gives.

    Raises:
        InputError: The heights are no plane partition in that box.

    Example:
        >>> from bijection.families import from_plane_partition
        >>> sorted(from_plane_partition([[1]], 1, 1, 1))
        [((0, -2, 0), (0, -1, 0)), ((0, -1, -1), (1, -1, -1)), ((1, -2, -1), (1, -2, 0))]
    """
    r, s, t = whole_number("r", r), whole_number("s", s), whole_number("t", t)
    if not _fits(partition, r, s, t):
        raise InputError(
            f"{quoted(partition)} is no plane partition in the box: give {r} rows of {s} heights"
            f" from 0 to {t} that never rise along a row or down a column."
        )
    tops = []
    for i, row in enumerate(partition):
        for j, height in enumerate(row):
            x = s - 1 - j + int(height)
            z = j - i
            y = -1 - x - z
            tops.append(((x, y, z - 1), (x, y, z)))
    # A wall keeps z. So in each vertical band, the triangles that no top covers are paired off from the bottom.
    uncovered = sorted(set(triangles(hexagon_bounds(r, s, t))).difference(*tops), key=_band_and_level)
    walls = [_lozenge(u, v) for u, v in zip(uncovered[::2], uncovered[1::2], strict=True)]
    return frozenset(tops + walls)


def to_tcpp(matching: Iterable[Any], r: int, t: int) -> Partition:
    """The transpose complement plane partition that a lozenge tiling of the (r, t)-semihexagon is half of.

    Args:
        matching: The edges of a perfect matching of `tcpp(r, t).graph`, either way round.
        r: The number of rows and of columns of the box.
        t: Half its height.

    Returns:
        A tuple of r rows of r heights. Two heights that mirror each other in the antidiagonal add up to 2t.

    Raises:
        InputError: The edges are not a perfect matching of that semihexagon.

    Example:
        >>> from bijection import matchings
        >>> from bijection.families import tcpp, to_tcpp
        >>> sorted(to_tcpp(matching, 2, 1) for matching in matchings(tcpp(2, 1).graph))
        [((1, 1), (1, 1)), ((2, 1), (1, 0))]
    """
    r, t = whole_number("r", r), whole_number("t", t)
    lozenges = _lozenges(matching, f"tcpp({r}, {t})")
    tops = [v for u, v in lozenges if u[X_AXIS] != v[X_AXIS]]  # the semihexagon's x is the hexagon's z
    mirrored_tops = [(x, z, y) for x, y, z in tops]
    tops_on_axis = [(2 * i + 1, -1 - i, -1 - i) for i in range(r)]
    partition = _heights([_in_hexagon(top, r, t) for top in tops + mirrored_tops + tops_on_axis], r, r)
    if not _is_tcpp(partition, r, t) or from_tcpp(partition, r, t) != lozenges:
        raise InputError(f"the edges are not a perfect matching of the ({r}, {t})-semihexagon.")
    return partition


@short_signature
def from_tcpp(partition: Sequence[Sequence[int]], r: int, t: int) -> frozenset[Lozenge]:
    """The tiling of the (r, t)-semihexagon for a transpose complement plane partition: the inverse of `to_tcpp`.

    Args:
        partition: A plane partition in the box r × r × 2t, in which two heights that mirror each other in the
            antidiagonal add up to 2t.
        r: The number of rows and of columns of the box.
        t: Half its height.

    Returns:
        A perfect matching of `tcpp(r, t).graph`, as a frozenset of edges like those that `matchings` gives.

    Raises:
        InputError: The heights are no transpose complement plane partition in that box.

    Example:
        >>> from bijection.families import from_tcpp, to_tcpp
        >>> to_tcpp(from_tcpp([[2, 1], [1, 0]], 2, 1), 2, 1)
        ((2, 1), (1, 0))
    """
    r, t = whole_number("r", r), whole_number("t", t)
    if not _is_tcpp(partition, r, t):
        raise InputError(
            f"{quoted(partition)} is no transpose complement plane partition in the box {r} × {r} × {2 * t}."
        )
    inside = set(semihexagon(r, t))
    whole_tiling = from_plane_partition(partition, r, r, 2 * t)
    lozenges = [(_in_semihexagon(u, r, t), _in_semihexagon(v, r, t)) for u, v in whole_tiling]
    return frozenset((u, v) for u, v in lozenges if u in inside and v in inside)


def _lozenges(matching: Iterable[Any], region: str) -> set[Lozenge]:
    """The edges that a user gave. Cells (row, column) are refused: they do not say which way up the box stands."""
    lozenges = set()
    for edge in each_of("the matching", "a collection of edges", matching):
        ends = list(edge) if isinstance(edge, Iterable) else []
        if len(ends) != 2 or not all(map(_is_triangle, ends)):
            raise wrong_kind("each edge", f"two triangles (x, y, z), as in {region}.graph", edge)
        lozenges.add(_lozenge(*ends))
    return lozenges


def _is_triangle(cell: object) -> bool:
    return isinstance(cell, tuple) and len(cell) == 3 and all(as_whole_number(x) is not None for x in cell)


def _lozenge(u: Triangle, v: Triangle) -> Lozenge:
    return min(u, v), max(u, v)


def _band_and_level(cell: Triangle) -> tuple[int, int]:
    x, y, z = cell
    return z, x - y


def _in_hexagon(cell: Triangle, r: int, t: int) -> Triangle:
    """A triangle of the (r, t)-semihexagon, in the coordinates of H(r, r, 2t)."""
    x, y, z = cell
    return y + t + r, z - t, x - r


def _in_semihexagon(cell: Triangle, r: int, t: int) -> Triangle:
    """The inverse of `_in_hexagon`."""
    x, y, z = cell
    return z + r, x - t - r, y + t


def _heights(tops: list[Triangle], r: int, s: int) -> Partition:
    """The heights under the tops, each given by its triangle with the sum -1. A stack without a top gets -1.

    The tops with one z belong to the diagonal j - i = z of the array, and stand along it in order of falling x.
    """
    diagonals = defaultdict(list)
    for x, _, z in tops:
        diagonals[z].append(x)
    heights = {}
    for z, diagonal in diagonals.items():
        first_column = max(z, 0)
        for j, x in enumerate(sorted(diagonal, reverse=True), first_column):
            heights[j - z, j] = x - (s - 1 - j)
    return tuple(tuple(heights.get((i, j), -1) for j in range(s)) for i in range(r))


def _fits(partition: Sequence[Sequence[int]], r: int, s: int, t: int) -> bool:
    """Whether the heights are a plane partition in the box r × s × t."""
    if not isinstance(partition, Sized) or not isinstance(partition, Iterable):
        raise wrong_kind("the partition", "a list of rows", partition)
    for row in partition:
        if not isinstance(row, Sized):
            raise wrong_kind("each row of the partition", "a list of heights", row)
    if len(partition) != r or any(len(row) != s for row in partition):
        return False
    if any(as_whole_number(height) is None for row in partition for height in row):
        return False
    columns = zip(*partition, strict=True)
    return all(high >= low for line in [*partition, *columns] for high, low in pairwise([t, *line, 0]))


def _is_tcpp(partition: Sequence[Sequence[int]], r: int, t: int) -> bool:
    if not _fits(partition, r, r, 2 * t):
        return False
    last = r - 1
    return all(partition[i][j] == 2 * t - int(partition[last - j][last - i]) for i, j in product(range(r), repeat=2))
