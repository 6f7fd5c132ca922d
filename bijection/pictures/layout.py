"""Where to draw the vertices: the graph's own positions, or Tutte's embedding, relaxed."""

import math
import statistics
from collections.abc import Sequence

import networkx as nx
import numpy as np

from bijection.errors import TooLargeError
from bijection.graphs.drawing import Point, drawn_rotation
from bijection.graphs.faces import embed_with_wheel
from bijection.graphs.host import Host
from bijection.graphs.planarity import Rotation, Walk, steps, walks
from bijection.pictures.forces import Array, barycentres, relax

MAX_LAID_OUT = 5_000
MAX_RELAXED = 400


def layout(host: Host, marks: Sequence[int] = ()) -> list[Point]:
    """A drawing without crossings if there is one. If it is not the graph's own, the marks are outermost."""
    if host.drawing:
        return host.drawing[0]
    n = len(host.vertices)
    if n <= 2:
        return [(float(v), 0.0) for v in range(n)]
    if n > (MAX_LAID_OUT if host.rotation else MAX_RELAXED):
        raise TooLargeError("the graph is too large to lay out. Give its vertices coordinates, or take less.")
    if host.rotation is None:
        angles = np.linspace(0, 2 * np.pi, n, endpoint=False)
        return _points(np.c_[np.cos(angles), np.sin(angles)] * n / 4)
    rotation, outer = _connected(host, host.rotation, marks)
    points = _tutte(rotation, outer)
    if n <= MAX_RELAXED:
        graph: nx.Graph[int] = nx.from_dict_of_lists(dict(enumerate(rotation)))
        distances = np.array([[row[w] for w in range(n)] for _, row in nx.all_pairs_shortest_path_length(graph)])
        points = relax(points, np.array(graph.edges), distances)
    result = _points(_squared_up(points, host))
    if len(set(result)) < n or drawn_rotation(result, host.incident) is None:  # too cramped for floats
        graph = nx.from_dict_of_lists(dict(enumerate(map(list, host.incident))))
        return [(float(x), float(y)) for _, (x, y) in sorted(nx.planar_layout(graph, scale=n).items())]
    return result


def unit_length(host: Host, points: list[Point]) -> float:
    return statistics.median([math.dist(points[u], points[v]) for u, v in host.ends] or [1.0])


def _points(array: Array) -> list[Point]:
    return [(x, y) for x, y in array.tolist()]


def _connected(host: Host, rotation: Rotation, marks: Sequence[int]) -> tuple[Rotation, Walk]:
    """An embedding with extra edges that chain the components, and the walk that goes outside."""
    holders = [walk for walk in walks(rotation) if marks and _in_order(marks, walk)]
    doors: dict[int, int] = {}  # vertex -> a gap in its rotation that opens to the outside
    if not holders and len(marks) > 2 and (wheel := embed_with_wheel(host, marks)):
        hub = len(host.vertices)
        kept = [[w for w in wheel[v] if w == hub or w in host.incident[v]] for v in range(hub)]
        doors = {v: kept[v].index(hub) for v in marks}
        rotation = [[w for w in around if w != hub] for around in kept]
    rotation = [list(around) for around in rotation]
    for walk in [*sorted(holders, key=len, reverse=True), *sorted(walks(rotation), key=len, reverse=True)]:
        doors.setdefault(walk[0], rotation[walk[0]].index(walk[-1]) if len(walk) > 1 else 0)
    component = {v: i for i, vertices in enumerate(host.components) for v in vertices}
    first_doors: dict[int, int] = {}
    for v in doors:
        first_doors.setdefault(component[v], v)
    chain = list(first_doors.values())
    for u, v in steps(chain)[:-1]:
        rotation[u].insert(doors[u], v)
        rotation[v].insert(doors[v], u)
    v = chain[0]
    arriving = rotation[v][doors[v] % len(rotation[v])], v
    return rotation, next(walk for walk in walks(rotation) if arriving in steps(walk))


def _in_order(marks: Sequence[int], walk: Walk) -> bool:
    met = [v for v in walk if v in marks]
    for way in met, met[::-1]:
        for start in range(len(way)):
            rest = iter(way[start:] + way[:start])
            if all(mark in rest for mark in marks):
                return True
    return False


def _tutte(rotation: Rotation, outer: Walk) -> Array:
    """Line each face with a ring of new vertices round a new centre, which makes a triangulation.

    Pin the outer ring to a circle and put every other vertex at the mean of its neighbours:
    by Tutte's theorem no edges cross.
    """
    edges = [(v, w) for v, around in enumerate(rotation) for w in around if v < w]
    size, pinned = len(rotation), {}
    for walk in walks(rotation):
        ring = list(range(size, size := size + len(walk)))
        edges += steps(ring) + [(r, v) for r, step in zip(ring, steps(walk), strict=True) for v in step]
        if walk == outer:
            angles = np.linspace(0, 2 * np.pi, len(ring), endpoint=False)
            pinned = dict(zip(ring, zip(np.cos(angles), np.sin(angles), strict=True), strict=True))
        else:
            edges += [(r, size) for r in ring]
            size += 1
    return barycentres(size, np.array(edges), pinned)[: len(rotation)] * math.sqrt(len(rotation))


def _squared_up(points: Array, host: Host) -> Array:
    """Turned so that many edges are level or upright, and the drawing is wider than it is high."""
    z = points @ [1, 1j]
    directions = np.array([np.exp(1j * np.angle(z[u] - z[v])) for u, v in host.ends])
    z = z * np.exp(-1j * np.angle((directions**4).sum()) / 4)
    z = z * 1j if np.ptp(z.imag) > np.ptp(z.real) else z
    return np.stack([z.real, z.imag], axis=1)
