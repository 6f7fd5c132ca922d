"""The triangular lattice in three coordinates, as the paper's hexagons label it.

Three families of parallel lines cut the plane into triangles. A triangle is (x, y, z): the numbers of the three bands
between lines in which it lies. Their sum is -1 or -2, as it points one way or the other, and its neighbours differ from
it by 1 in one coordinate.
"""

from itertools import product
from typing import TypeAlias

import networkx as nx

from bijection.graphs.crossings import Point
from bijection.graphs.host import Graph
from bijection.regions.lattices import TRIANGLE_HEIGHT
from bijection.weights.reading import exact

Triangle: TypeAlias = tuple[int, int, int]
Bounds: TypeAlias = tuple[range, range, range]
X_AXIS, Y_AXIS, Z_AXIS = range(3)
# From a triangle to its three corners, which are the points with sum 0, by the sum of the triangle.
CORNER_STEPS = {-1: [(1, 0, 0), (0, 1, 0), (0, 0, 1)], -2: [(0, 1, 1), (1, 0, 1), (1, 1, 0)]}


def triangles(bounds: Bounds) -> list[Triangle]:
    """The triangles within the bounds, in order. No others are tried, so a long thin hexagon is cheap."""
    x_range, y_range, z_range = bounds
    found: list[Triangle] = []
    for z, total in product(z_range, (-1, -2)):
        x_plus_y = total - z
        least_x = max(x_range.start, x_plus_y - (y_range.stop - 1))
        most_x = min(x_range.stop - 1, x_plus_y - y_range.start)
        found += [(x, x_plus_y - x, z) for x in range(least_x, most_x + 1)]
    return sorted(found)


def triangle_graph(cells: list[Triangle], q: object = 1, across: int = Z_AXIS) -> Graph:
    """An edge that changes z weighs q^x. In the drawing, the coordinate `across` grows from left to right."""
    q = exact(q)
    graph: Graph = nx.Graph()
    for cell in cells:
        corners = _drawn_corners(cell, across)
        centre = tuple(sum(values) / 3 for values in zip(*corners, strict=True))
        graph.add_node(cell, cell=corners, pos=centre)
    for x, y, z in cells:
        weight_to = {(x + 1, y, z): 1, (x, y + 1, z): 1, (x, y, z + 1): q**x}
        for neighbour, weight in weight_to.items():
            if neighbour in graph:
                graph.add_edge((x, y, z), neighbour, weight=weight)
    return graph


def _drawn_corners(cell: Triangle, across: int) -> list[Point]:
    x, y, z = cell
    corners = [(x + step_x, y + step_y, z + step_z) for step_x, step_y, step_z in CORNER_STEPS[x + y + z]]
    upward = (across + 1) % 3
    downward = (across + 2) % 3
    return [(corner[across] * TRIANGLE_HEIGHT, (corner[upward] - corner[downward]) / 2) for corner in corners]
