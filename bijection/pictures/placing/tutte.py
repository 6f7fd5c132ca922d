"""Where to draw the vertices: the graph's own positions, or Tutte's embedding, relaxed.

A planar graph without a drawing of its own is first made connected, and its faces are filled with triangles. With the
outer cycle pinned to a circle and every other vertex at the mean of its neighbours, no edges cross. That drawing is
crowded in the middle, so a small one is then spread out by forces that keep it plane. A graph that is not planar
goes on a circle.

Source: W. T. Tutte, "How to draw a graph" (1963).
Cost: one sparse linear system of size O(n), and O(n^2) for each round of the forces.
"""

import math
import statistics
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

import networkx as nx
import numpy as np

from bijection.errors import TooLargeError
from bijection.graphs.crossings import Point, drawn_rotation
from bijection.graphs.faces import embed_with_wheel
from bijection.graphs.host import Host
from bijection.graphs.planarity import Rotation, Walk, steps, walks
from bijection.pictures.placing.forces import Array, barycentres, relax

MAX_LAID_OUT = 5_000  # vertices of a planar graph
MAX_RELAXED = 400  # vertices to which forces are applied, and vertices of a graph that is not planar

# A corner is the angle between two consecutive edges at a vertex, and it lies in one face. It is written as a vertex
# and the index in its rotation at which a new edge would be inserted to run into that face.
_Corner: TypeAlias = tuple[int, int]


def layout(host: Host, marks: Sequence[int] = ()) -> list[Point]:
    """A drawing without crossings if there is one. If it is not the graph's own, the marks are outermost."""
    if host.drawing:
        own_points, _ = host.drawing
        return own_points
    n = len(host.vertices)
    if n <= 2:
        return [(float(v), 0.0) for v in range(n)]
    limit = MAX_LAID_OUT if host.rotation else MAX_RELAXED
    if n > limit:
        raise TooLargeError("the graph is too large to lay out. Give its vertices coordinates, or take less.")
    if host.rotation is None:
        return _as_points(_unit_circle(n) * n / 4)
    rotation, outer_walk = _connected_embedding(host, host.rotation, marks)
    coordinates = _tutte(rotation, outer_walk)
    if n <= MAX_RELAXED:
        coordinates = _relaxed(coordinates, rotation)
    points = _as_points(_aligned_with_axes(coordinates, host))
    if len(set(points)) < n or drawn_rotation(points, host.incident) is None:
        return _grid_layout(host)  # Tutte's distances can shrink exponentially, past what floats tell apart
    return points


def unit_length(host: Host, points: list[Point]) -> float:
    """The length of a typical edge."""
    if not host.ends:
        return 1.0
    return statistics.median(math.dist(points[u], points[v]) for u, v in host.ends)


def _as_points(coordinates: Array) -> list[Point]:
    return [(x, y) for x, y in coordinates.tolist()]


def _unit_circle(n: int) -> Array:
    """The corners of a regular n-gon."""
    angles = np.linspace(0, 2 * np.pi, n, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _connected_embedding(host: Host, rotation: Rotation, marks: Sequence[int]) -> tuple[Rotation, Walk]:
    """An embedding with extra edges that join the components in a chain, and the walk that is to go outside.

    Each component turns one corner to the outside, and the extra edges end there. It is a corner of a face that
    has the marks in order if there can be one, and otherwise of the component's longest face.
    """
    marked_walks = [walk for walk in walks(rotation) if marks and _passes_in_order(walk, marks)]
    corners: list[_Corner] = []  # those that could go outside, the best first
    if not marked_walks and len(marks) > 2:
        with_wheel = embed_with_wheel(host, marks)
        if with_wheel:
            rotation, corners = _without_wheel(host, with_wheel, marks)
    for candidates in (marked_walks, walks(rotation)):
        corners += [_first_corner(rotation, walk) for walk in sorted(candidates, key=len, reverse=True)]
    outer_corners = _first_in_each_component(host, corners)
    connected = [list(around) for around in rotation]
    for (u, index_at_u), (v, index_at_v) in pairwise(outer_corners):
        connected[u].insert(index_at_u, v)
        connected[v].insert(index_at_v, u)
    return connected, _walk_through(connected, outer_corners[0])


def _passes_in_order(walk: Walk, marks: Sequence[int]) -> bool:
    """Whether the closed walk passes the marks in their cyclic order, in one direction or the other."""
    visits = [v for v in walk if v in marks]
    for directed in (visits, visits[::-1]):
        for start in range(len(directed)):
            unread = iter(directed[start:] + directed[:start])
            if all(mark in unread for mark in marks):  # each `in` reads on from where the last one stopped
                return True
    return False


def _without_wheel(host: Host, with_wheel: Rotation, marks: Sequence[int]) -> tuple[Rotation, list[_Corner]]:
    """The embedding that is left when the rim and the hub are deleted, and the corners where the spokes were."""
    hub = len(host.vertices)
    without_rim = [[w for w in with_wheel[v] if w == hub or w in host.incident[v]] for v in range(hub)]
    corners = [(v, without_rim[v].index(hub)) for v in marks]
    rotation = [[w for w in around if w != hub] for around in without_rim]
    return rotation, corners


def _first_corner(rotation: Rotation, walk: Walk) -> _Corner:
    """The corner of a face at the first vertex of its walk."""
    v = walk[0]
    if len(walk) == 1:
        return v, 0
    return v, rotation[v].index(walk[-1])


def _first_in_each_component(host: Host, corners: list[_Corner]) -> list[_Corner]:
    component_of = {v: i for i, component in enumerate(host.components) for v in component}
    first: dict[int, _Corner] = {}
    for v, index in corners:
        first.setdefault(component_of[v], (v, index))
    return list(first.values())


def _walk_through(rotation: Rotation, corner: _Corner) -> Walk:
    """The walk round the face in which the corner lies."""
    v, index = corner
    u = rotation[v][index % len(rotation[v])]
    return next(walk for walk in walks(rotation) if (u, v) in steps(walk))


def _tutte(rotation: Rotation, outer_walk: Walk) -> Array:
    """Tutte's drawing of a connected plane graph, scaled so that its area is proportional to its order.

    His theorem needs a 3-connected graph. So each face is lined with a ring of new vertices, one for each step of
    its walk, and each inner ring gets a new centre. That makes a triangulation of the inside of the outer ring.
    """
    n = len(rotation)
    edges = [(v, w) for v, around in enumerate(rotation) for w in around if v < w]
    size = n  # the number of vertices so far, and so the number of the next new one
    pinned: dict[int, Point] = {}
    for walk in walks(rotation):
        ring = list(range(size, size + len(walk)))
        size += len(ring)
        edges += steps(ring)
        for ring_vertex, (v, w) in zip(ring, steps(walk), strict=True):
            edges += [(ring_vertex, v), (ring_vertex, w)]
        if walk == outer_walk:
            pinned = dict(zip(ring, _as_points(_unit_circle(len(ring))), strict=True))
        else:
            centre = size
            size += 1
            edges += [(ring_vertex, centre) for ring_vertex in ring]
    coordinates = barycentres(size, np.array(edges), pinned)
    return coordinates[:n] * math.sqrt(n)


def _relaxed(coordinates: Array, rotation: Rotation) -> Array:
    graph: nx.Graph[int] = nx.from_dict_of_lists(dict(enumerate(rotation)))
    distance = dict(nx.all_pairs_shortest_path_length(graph))
    distances = np.array([[distance[v][w] for w in graph] for v in graph])
    return relax(coordinates, np.array(graph.edges), distances)


def _aligned_with_axes(coordinates: Array, host: Host) -> Array:
    """Turned so that many edges are level or upright, and the drawing is wider than it is high.

    As complex numbers, directions that differ by right angles have the same fourth power. So the sum of the
    fourth powers gives the mean tilt of the edges from the axes.
    """
    points = coordinates @ [1, 1j]
    directions = np.array([np.exp(1j * np.angle(points[u] - points[v])) for u, v in host.ends])
    four_times_tilt = np.angle((directions**4).sum())
    points = points * np.exp(-1j * four_times_tilt / 4)
    if np.ptp(points.imag) > np.ptp(points.real):
        points = points * 1j
    return np.stack([points.real, points.imag], axis=1)


def _grid_layout(host: Host) -> list[Point]:
    """The drawing by networkx on a grid of side O(n). It is less even than Tutte's, but needs little precision."""
    n = len(host.vertices)
    graph: nx.Graph[int] = nx.from_dict_of_lists({v: list(host.incident[v]) for v in range(n)})
    position = nx.planar_layout(graph, scale=n)
    return [(float(position[v][0]), float(position[v][1])) for v in range(n)]
