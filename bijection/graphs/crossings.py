"""Straight-line drawings: whether edges cross, decided exactly, and the embedding that a drawing gives.

A vertical line sweeps from left to right, and holds the edges that it meets, from bottom to top. The leftmost crossing
is between two edges that are next to each other there at some time, so only such pairs need a test. Points are
ordered by x and then by y, as if the line were slightly tilted, so an upright edge is no special case.

Source: M. I. Shamos and D. Hoey, "Geometric intersection problems" (1976).
Cost: O(m log m) tests of which side of a line a point is on, for m vertices and edges.
"""

from bisect import bisect_left, bisect_right
from functools import cmp_to_key, partial
from typing import Any, TypeAlias

import networkx as nx

from bijection.graphs.planarity import Adjacency, Rotation

Point: TypeAlias = tuple[float, float]
_WholePoint: TypeAlias = tuple[int, int]
_Segment: TypeAlias = tuple[int, int]  # an edge, as its left vertex and its right vertex

_MAX_COORDINATE = 1e100


def positions(graph: "nx.Graph[Any]") -> list[Point] | None:
    """The vertices' `pos` attributes, if each has a finite point of its own."""
    try:
        stated = [graph.nodes[v]["pos"] for v in graph]
        points = [(float(x), float(y)) for x, y in stated]
    except (KeyError, TypeError, ValueError, OverflowError):
        return None
    finite = all(abs(coordinate) < _MAX_COORDINATE for point in points for coordinate in point)
    distinct = len(set(points)) == len(points)
    return points if points and finite and distinct else None


def drawn_rotation(points: list[Point], adjacency: Adjacency) -> Rotation | None:
    """The clockwise order of the neighbours of each vertex; None if two edges cross or touch."""
    sweep = _Sweep(_whole_numbers(points), adjacency)
    rotation: Rotation = [[] for _ in points]
    for v in sorted(range(len(points)), key=lambda v: sweep.points[v]):
        clockwise = sweep.move_past(v)
        if clockwise is None:
            return None
        rotation[v] = clockwise
    return rotation


class _Sweep:
    """The sweep line. `segments` holds the edges that it meets, from bottom to top."""

    def __init__(self, points: list[_WholePoint], adjacency: Adjacency) -> None:
        self.points = points
        self.adjacency = adjacency
        self.segments: list[_Segment] = []

    def move_past(self, v: int) -> list[int] | None:
        """Replace the edges that end at v by those that start there.

        Returns the neighbours of v in clockwise order, or None if this shows that the drawing is not plane.
        """
        low, high = self._range_through(v)
        ending = self.segments[low:high]
        if any(right != v for _, right in ending):  # v lies inside an edge
            return None
        right_neighbours = self._right_neighbours(v)
        self.segments[low:high] = [(v, w) for w in right_neighbours]
        for i in (low, low + len(right_neighbours)):  # the two places where edges have newly come side by side
            if 0 < i < len(self.segments) and self._cross(self.segments[i - 1], self.segments[i]):
                return None
        left_neighbours = [left for left, _ in ending]
        return left_neighbours + right_neighbours[::-1]  # up the left side, then down the right

    def _range_through(self, v: int) -> tuple[int, int]:
        """The bounds of the slice of `segments` that pass through v or end there."""

        def height_above_v(segment: _Segment) -> int:
            """Only its sign has a meaning."""
            left, right = segment
            return self._turn(right, left, v)

        return bisect_left(self.segments, 0, key=height_above_v), bisect_right(self.segments, 0, key=height_above_v)

    def _right_neighbours(self, v: int) -> list[int]:
        """The neighbours that the line has yet to reach, with their edges in order from bottom to top."""
        neighbours = [w for w in self.adjacency[v] if self.points[w] > self.points[v]]
        clockwise = cmp_to_key(partial(self._turn, v))
        return sorted(neighbours, key=clockwise, reverse=True)

    def _cross(self, first: _Segment, second: _Segment) -> bool:
        return self._separates(first, second) and self._separates(second, first)

    def _separates(self, segment: _Segment, other: _Segment) -> bool:
        """Whether the ends of the other lie strictly on opposite sides of the line through the segment."""
        u, v = segment
        return self._turn(u, v, other[0]) * self._turn(u, v, other[1]) < 0

    def _turn(self, u: int, v: int, w: int) -> int:
        """Positive if w lies to the left of the line from u to v, zero if on it, and negative if to the right."""
        ux, uy = self.points[u]
        vx, vy = self.points[v]
        wx, wy = self.points[w]
        return (vx - ux) * (wy - uy) - (vy - uy) * (wx - ux)


def _whole_numbers(points: list[Point]) -> list[_WholePoint]:
    """The same points on a larger scale. A float's denominator is a power of 2, so nothing is rounded."""
    ratios = [coordinate.as_integer_ratio() for point in points for coordinate in point]
    scale = max(denominator for _, denominator in ratios)
    scaled = [numerator * (scale // denominator) for numerator, denominator in ratios]
    return list(zip(scaled[0::2], scaled[1::2], strict=True))
