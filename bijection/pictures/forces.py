"""The numerical part of the layout. Only pictures use floating point."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

ROOM = 0.75  # the distance that a vertex likes to keep from an edge, in edge lengths


def barycentres(size: int, edges: Array, pinned: Mapping[int, tuple[float, float]]) -> Array:
    """Each vertex that is not pinned at the mean of its neighbours, by conjugate gradients."""
    here, there = np.r_[edges[:, 0], edges[:, 1]], np.r_[edges[:, 1], edges[:, 0]]
    free = np.ones((size, 1))
    points = np.zeros((size, 2))
    free[list(pinned)], points[list(pinned)] = 0, list(pinned.values())

    def laplacian(x: Array) -> Array:
        return _sums(here, x[here] - x[there], size) * free

    direction = residual = -laplacian(points)
    for _ in range(4 * size):
        if (error := (residual**2).sum()) < 1e-26:
            break
        pull = laplacian(direction)
        step = error / (direction * pull).sum()
        points, residual = points + step * direction, residual - step * pull
        direction = residual + (residual**2).sum() / error * direction
    return points


def relax(points: Array, edges: Array, distances: Array) -> Array:
    """Move the vertices towards their distances in the graph, and away from edges.

    No vertex or edge moves by more than a third of the gap between them, so none passes through another.
    """
    n, (u, v) = len(points), edges.T
    rounds = int(np.clip(2e7 / (n * len(edges)), 60, 500))
    springs = np.divide(1.0, distances**2.0, out=np.zeros((n, n)), where=distances > 0)
    apart = (np.arange(n)[:, None] != u) & (np.arange(n)[:, None] != v)
    for heat in np.linspace(0.4, 0.01, rounds):
        between = points[:, None] - points
        lengths = np.hypot(between[..., 0], between[..., 1]) + 1e-12
        force = ((springs * (distances / lengths - 1))[..., None] * between).sum(1)
        along, offset = points[v] - points[u], between[:, u]
        share = np.clip((offset * along).sum(2) / ((along**2).sum(1) + 1e-24), 0, 1)
        away = offset - share[..., None] * along
        gaps = np.where(apart, np.hypot(away[..., 0], away[..., 1]) + 1e-12, np.inf)
        push = (4 * np.maximum(ROOM / gaps - 1, 0) / gaps)[..., None] * away
        force += push.sum(1) - _sums(u, ((1 - share)[..., None] * push).sum(0), n)
        force -= _sums(v, (share[..., None] * push).sum(0), n)
        free = gaps.min(1)
        for end in u, v:
            np.minimum.at(free, end, gaps.min(0))
        size = np.hypot(force[:, 0], force[:, 1]) + 1e-12
        points = points + force * (np.minimum(np.minimum(size * 0.12, heat), free / 3) / size)[:, None]
    return points


def _sums(places: Array, vectors: Array, size: int) -> Array:
    return np.stack([np.bincount(places, vectors[:, axis], size) for axis in (0, 1)], axis=1)
