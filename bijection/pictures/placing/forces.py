"""The numerical part of the layout. Only pictures use floating point.

Points are an array with a row (x, y) for each vertex, and edges an array with a row (u, v) for each edge.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

# Lengths are in units of one edge.
CLEARANCE = 0.75  # an edge pushes away the vertices that are nearer than this
REPULSION = 4  # the strength of that push, against 1 for the spring of an edge
MOVE_PER_FORCE = 0.12
FIRST_MAX_MOVE, LAST_MAX_MOVE = 0.4, 0.01  # the limit falls from round to round, so that the drawing settles

MIN_ROUNDS, MAX_ROUNDS = 60, 500
WORK = 2e7  # pairs of a vertex and an edge, over all rounds; within those limits it sets the number of rounds

_TINY = 1e-12  # added to a length that is to be divided by
_TINY_SQUARED = 1e-24
_SOLVED = 1e-26  # the squared residual at which a linear system counts as solved


def barycentres(size: int, edges: Array, pinned: Mapping[int, tuple[float, float]]) -> Array:
    """Points for `size` vertices, such that each one that is not pinned is at the mean of its neighbours.

    That is a linear system in the graph's Laplacian, which is positive definite on the vertices that are not
    pinned. It is solved by conjugate gradients, which need only products with the Laplacian and never the matrix.
    `residual` holds the net pull of its neighbours on each vertex, and `direction` the next line to move along.

    Source: M. R. Hestenes and E. Stiefel, "Methods of conjugate gradients for solving linear systems" (1952).
    Cost: a pass over the edges for each iteration. In exact arithmetic `size` iterations would be enough.
    """
    tails = np.concatenate([edges[:, 0], edges[:, 1]])  # each edge in both directions
    heads = np.concatenate([edges[:, 1], edges[:, 0]])
    movable = np.ones((size, 1))
    movable[list(pinned)] = 0
    points = np.zeros((size, 2))
    points[list(pinned)] = list(pinned.values())

    def laplacian(vectors: Array) -> Array:
        return _sum_by_vertex(tails, vectors[tails] - vectors[heads], size) * movable

    residual = -laplacian(points)
    direction = residual
    for _ in range(4 * size):
        error = (residual**2).sum()
        if error < _SOLVED:
            break
        change = laplacian(direction)
        step = error / (direction * change).sum()
        points = points + step * direction
        residual = residual - step * change
        new_error = (residual**2).sum()
        direction = residual + new_error / error * direction
    return points


class _Gaps(NamedTuple):
    """How each vertex lies to the nearest point of each edge. The arrays are indexed by vertex, then by edge."""

    fraction: Array  # where that point is: 0 at the first end of the edge, and 1 at the second
    vector: Array  # from that point to the vertex
    length: Array  # of that vector; infinite if the vertex is an end of the edge


def relax(points: Array, edges: Array, distances: Array) -> Array:
    """Move the vertices towards their distances in the graph, and away from edges, without making a crossing.

    A spring joins every two vertices, whose natural length is their distance d and whose stiffness is 1 / d^2. In one
    round no vertex or edge moves by more than a third of the gap between them, so none passes through another.

    Sources: for the springs, T. Kamada and S. Kawai, "An algorithm for drawing general undirected graphs" (1989); for
    limiting the moves, F. Bertault, "A force-directed algorithm that preserves edge-crossing properties" (2000).
    Cost: O(n^2 + nm) time for each round, and as much memory, for n vertices and m edges.
    """
    n = len(points)
    rounds = int(np.clip(WORK / (n * len(edges)), MIN_ROUNDS, MAX_ROUNDS))
    stiffness = np.divide(1.0, distances**2.0, out=np.zeros((n, n)), where=distances > 0)
    vertices = np.arange(n)[:, None]
    not_an_end = (vertices != edges[:, 0]) & (vertices != edges[:, 1])  # by vertex, then by edge
    for max_move in np.linspace(FIRST_MAX_MOVE, LAST_MAX_MOVE, rounds):
        differences = points[:, None] - points  # at [v, w], the vector from w to v
        forces = _spring_forces(differences, distances, stiffness)
        gaps = _gaps(points, differences, edges, not_an_end)
        _add_repulsion(forces, gaps, edges)
        strengths = _lengths(forces)
        moves = np.minimum(strengths * MOVE_PER_FORCE, max_move)
        moves = np.minimum(moves, _least_gaps(gaps, edges) / 3)
        points = points + forces * (moves / strengths)[:, None]
    return points


def _spring_forces(differences: Array, distances: Array, stiffness: Array) -> Array:
    """The total force of the springs on each vertex."""
    compression = distances / _lengths(differences) - 1  # negative if the spring is stretched
    forces: Array = ((stiffness * compression)[..., None] * differences).sum(axis=1)
    return forces


def _gaps(points: Array, differences: Array, edges: Array, not_an_end: Array) -> _Gaps:
    first_ends, second_ends = edges.T
    along_edge = points[second_ends] - points[first_ends]
    from_first_end = differences[:, first_ends]
    projection = (from_first_end * along_edge).sum(axis=2) / ((along_edge**2).sum(axis=1) + _TINY_SQUARED)
    fraction = np.clip(projection, 0, 1)
    vector = from_first_end - fraction[..., None] * along_edge
    return _Gaps(fraction, vector, np.where(not_an_end, _lengths(vector), np.inf))


def _add_repulsion(forces: Array, gaps: _Gaps, edges: Array) -> None:
    """An edge pushes away each vertex that is too near. Its ends share the reaction, the nearer end taking more."""
    n = len(forces)
    strength = REPULSION * np.maximum(CLEARANCE / gaps.length - 1, 0)
    push = (strength / gaps.length)[..., None] * gaps.vector
    on_first_ends = ((1 - gaps.fraction)[..., None] * push).sum(axis=0)
    on_second_ends = (gaps.fraction[..., None] * push).sum(axis=0)
    forces += push.sum(axis=1) - _sum_by_vertex(edges[:, 0], on_first_ends, n)
    forces -= _sum_by_vertex(edges[:, 1], on_second_ends, n)


def _least_gaps(gaps: _Gaps, edges: Array) -> Array:
    """For each vertex, the least gap that its move could close: from it to an edge, or from one of its edges."""
    least_at_vertex: Array = gaps.length.min(axis=1)
    least_at_edge = gaps.length.min(axis=0)
    for ends in edges.T:
        np.minimum.at(least_at_vertex, ends, least_at_edge)
    return least_at_vertex


def _lengths(vectors: Array) -> Array:
    """The lengths of the vectors along the last axis, never quite zero."""
    lengths: Array = np.hypot(vectors[..., 0], vectors[..., 1]) + _TINY
    return lengths


def _sum_by_vertex(vertices: Array, vectors: Array, size: int) -> Array:
    """Row v is the sum of the vectors[i] for which vertices[i] is v."""
    return np.stack([np.bincount(vertices, vectors[:, axis], size) for axis in (0, 1)], axis=1)
