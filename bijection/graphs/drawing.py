"""Straight-line drawings: whether edges cross, decided exactly, and the embedding that a drawing gives."""

from bisect import bisect_left, bisect_right
from functools import cmp_to_key, partial
from typing import Any, TypeAlias

import networkx as nx

from bijection.graphs.adjacency import Adjacency
from bijection.graphs.planarity import Rotation

Point: TypeAlias = tuple[float, float]
Exact: TypeAlias = tuple[int, int]


def positions(graph: "nx.Graph[Any]") -> list[Point] | None:
    """The vertices' `pos` attributes, if each has a finite point of its own."""
    try:
        points = [(float(x), float(y)) for x, y in (graph.nodes[v]["pos"] for v in graph)]
    except (KeyError, TypeError, ValueError, OverflowError):
        return None
    finite = all(abs(x) < 1e100 for point in points for x in point)
    return points if points and finite and len(set(points)) == len(points) else None


def drawn_rotation(points: list[Point], adjacency: Adjacency) -> Rotation | None:
    """The clockwise order of the neighbours of each vertex; None if two edges cross or touch.

    A line sweeps from left to right and holds the edges that it meets, from bottom to top. The leftmost
    crossing is between edges that are next to each other there, so only those need a test (Shamos and Hoey).
    """
    at = _whole_numbers(points)

    def turn(u: int, v: int, w: int) -> int:
        """Positive if w lies to the left of the line from u to v."""
        (ux, uy), (vx, vy), (wx, wy) = at[u], at[v], at[w]
        return (vx - ux) * (wy - uy) - (vy - uy) * (wx - ux)

    def cross(e: Exact, f: Exact) -> bool:
        return turn(*e, f[0]) * turn(*e, f[1]) < 0 and turn(*f, e[0]) * turn(*f, e[1]) < 0

    def visit(v: int) -> bool:
        low, high = (search(met, 0, key=lambda e: turn(e[1], e[0], v)) for search in (bisect_left, bisect_right))
        ending = met[low:high]
        onward = [w for w in adjacency[v] if at[w] > at[v]]
        onward.sort(key=cmp_to_key(partial(turn, v)), reverse=True)
        met[low:high] = [(v, w) for w in onward]
        rotation[v] = [u for u, _ in ending] + onward[::-1]
        return all(end == v for _, end in ending) and not any(
            cross(met[i - 1], met[i]) for i in (low, low + len(onward)) if 0 < i < len(met)
        )

    met: list[tuple[int, int]] = []
    rotation: Rotation = [[] for _ in points]
    return rotation if all(map(visit, sorted(range(len(at)), key=at.__getitem__))) else None


def _whole_numbers(points: list[Point]) -> list[Exact]:
    """The same points on a larger scale. A float's denominator is a power of 2, so nothing is rounded."""
    ratios = [(x.as_integer_ratio(), y.as_integer_ratio()) for x, y in points]
    scale = max(denominator for ratio in ratios for _, denominator in ratio)
    return [(x * (scale // dx), y * (scale // dy)) for (x, dx), (y, dy) in ratios]
