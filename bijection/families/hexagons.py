"""Hexagons and semihexagons of triangles, sections 6 and 7 of the paper.

A triangle is (x, y, z) with sum -1 or -2, and its neighbours differ from it by 1 in one coordinate.
"""

from collections.abc import Callable
from itertools import product
from typing import TypeAlias

import networkx as nx

from bijection.claims.identity import Identity
from bijection.families.regions import strip_identity
from bijection.graphs.host import Graph, check_order
from bijection.graphs.parameters import within
from bijection.graphs.weights import exact

Triangle: TypeAlias = tuple[int, int, int]
Bounds: TypeAlias = tuple[range, range, range]

UNITS = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
HEIGHT = 3**0.5 / 2


def box(r: int, s: int, t: int) -> Bounds:
    """H(r, s, t)."""
    return range(s + t), range(-s - t, r - s), range(-r, s)


def triangles(bounds: Bounds) -> list[Triangle]:
    xs, ys, zs = bounds
    found: list[Triangle] = []
    for z, total in product(zs, (-1, -2)):
        fitting = range(max(xs.start, total - z - ys.stop + 1), min(xs.stop, total - z - ys.start + 1))
        found += [(x, total - x - z, z) for x in fitting]
    return sorted(found)


def triangle_graph(cells: list[Triangle], q: object = 1, upright: int = 2) -> Graph:
    """An edge that changes z weighs q^x. In the drawing, the coordinate `upright` is constant on verticals."""
    q = exact(q)
    graph: Graph = nx.Graph()
    for cell in cells:
        offsets = UNITS if sum(cell) == -1 else [tuple(1 - u for u in unit) for unit in UNITS]
        corners = [[c + o for c, o in zip(cell, offset, strict=True)] for offset in offsets]
        points = [(c[upright] * HEIGHT, (c[upright - 2] - c[upright - 1]) / 2) for c in corners]
        graph.add_node(cell, cell=points, pos=tuple(sum(xs) / 3 for xs in zip(*points, strict=True)))
    for (x, y, z), (dx, dy, dz) in product(cells, UNITS):
        if (other := (x + dx, y + dy, z + dz)) in graph:
            graph.add_edge((x, y, z), other, weight=q**x if dz else 1)
    return graph


def hexagon_graph(r: int, s: int, t: int, q: object = 1) -> Graph:
    return triangle_graph(triangles(box(r, s, t)), q)


def _strips(bounds: Bounds, names: str) -> dict[str, Callable[[Triangle], bool]]:
    """The strips a to d, from names such as "z-high"."""

    def strip(name: str) -> Callable[[Triangle], bool]:
        axis = "xyz".index(name[0])
        return lambda cell: cell[axis] == bounds[axis][-1 if name.endswith("high") else 0]

    return dict(zip("abcd", map(strip, names.split()), strict=True))


def _check(r: int, s: int, t: int, least_r: int) -> None:
    within("R", r, least_r)
    within("S", s, 1)
    within("T", t, 1)
    check_order(2 * (r * s + s * t + t * r))


def hexagon(r: int, s: int, t: int, q: object = 1) -> Identity:
    """Theorem 6.2, with H(r, s, t) as its largest hexagon. `q` is any exact weight, such as "q"."""
    _check(r, s, t, 1)
    strips = _strips(box(r, s, t), "z-high y-low x-high z-low")
    source = f"Kuo's Theorem 6.2, for the hexagon H({r}, {s}, {t})"
    return strip_identity(hexagon_graph(r, s, t, q), strips, "alternating", source)


def hexagon_adjacent(r: int, s: int, t: int, q: object = 1) -> Identity:
    """The relation for P(r, s, t) P(r - 2, s, t)."""
    _check(r, s, t, 2)
    strips = _strips(box(r, s, t), "y-high z-high y-low z-low")
    source = f"Kuo's section 6, the relation for P({r}, {s}, {t}) P({r - 2}, {s}, {t})"
    return strip_identity(hexagon_graph(r, s, t, q), strips, "adjacent", source)


def hexagon_surplus(r: int, s: int, t: int, q: object = 1) -> Identity:
    """The relation for P(r, s, t + 1) P(r, s, t)."""
    _check(r, s, t, 1)
    _, ys, zs = box(r + 1, s, t)
    bounds = range(s + t + 1), ys, zs
    source = f"Kuo's section 6, the relation for P({r}, {s}, {t + 1}) P({r}, {s}, {t})"
    strips = _strips(bounds, "x-high z-high y-high z-low")
    return strip_identity(triangle_graph(triangles(bounds), q), strips, "surplus-one", source)


def semihexagon(r: int, t: int) -> tuple[Bounds, list[Triangle]]:
    bounds = range(1, 2 * r - 1), range(-t - r, t), range(-t - r, t)
    return bounds, [(x, y, z) for x, y, z in triangles(bounds) if z < y]


def tcpp(r: int, t: int) -> Identity:
    """Proposition 7.2, on the semihexagon for transpose complement plane partitions in an r × r × 2t box."""
    within("R", r, 2)
    within("T", t, 1)
    check_order((r - 1) * (r + 4 * t - 2))
    bounds, cells = semihexagon(r, t)
    source = f"Kuo's Proposition 7.2, for the box {r} × {r} × {2 * t}"
    strips = _strips(bounds, "x-low y-high z-low x-high")
    return strip_identity(triangle_graph(cells, upright=0), strips, "alternating", source)
