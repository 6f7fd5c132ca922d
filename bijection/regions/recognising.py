"""Recognising a graph as a region of a lattice, for pictures and for domino shuffling.

The graph's own drawing is believed first. If it has none, `unfolding.py` finds its cells from its names or its cycles.
"""

import cmath
import math
from collections.abc import Mapping
from typing import NamedTuple

from bijection.graphs.crossings import Point, positions
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import Vertex
from bijection.regions.lattices import SQUARES, TRIANGLES, Cell, diamond_cells
from bijection.regions.unfolding import unfold

_TOLERANCE = 0.02  # of an edge's length, since a file may round the coordinates of a lattice
_SQUARE = [-0.5 - 0.5j, 0.5 - 0.5j, 0.5 + 0.5j, -0.5 + 0.5j]
_THIRDS = [cmath.rect(1, k * math.tau / 3) for k in range(3)]


class Shapes(NamedTuple):
    """Where each vertex is, and the corners of its cell. `outlines` is None for a drawing on no lattice."""

    points: list[Point]
    outlines: list[list[Point]] | None


class Diamond(NamedTuple):
    order: int
    vertex_in: dict[Cell, Vertex]  # for each of `diamond_cells`


def as_shapes(host: Host) -> Shapes | None:
    """For a figure. None if the graph has no drawing and is no region."""
    if host.drawing:
        return Shapes(host.drawing.points, _drawn_outlines(host, host.drawing.points))
    unfolding = unfold(host)
    if unfolding is None:
        return None
    lattice, cells = unfolding
    return Shapes([lattice.centre(cell) for cell in cells], [lattice.outline(cell) for cell in cells])


def as_rows_and_columns(host: Host) -> list[Cell] | None:
    """The cell of each vertex, counted from the top left, for a picture in characters.

    Only triangles may stand in for the graph's own drawing, since their true places are in no rows and columns.
    """
    if squares := _drawn_squares(host):
        return squares
    unfolding = unfold(host)
    in_rows_and_columns = [TRIANGLES] if host.drawing else [SQUARES, TRIANGLES]
    return unfolding.cells if unfolding and unfolding.lattice in in_rows_and_columns else None


def as_diamond(host: Host, vertices: frozenset[Vertex]) -> Diamond | None:
    """Some vertices as an Aztec diamond, if the graph's own drawing shows them to be one, with every edge there.

    A diamond is sampled in another way than other graphs. So to recognise more of them would change seeded samples.
    """
    order = math.isqrt(len(vertices) // 2)
    if not host.drawing or order == 0 or len(vertices) != 2 * order * (order + 1):
        return None
    vertex_at = {host.drawing.points[host.number[v]]: v for v in vertices}
    centre_x = min(x for x, _ in vertex_at) + order
    centre_y = max(y for _, y in vertex_at) - order
    try:
        vertex_in = {
            (row, column): vertex_at[centre_x + column, centre_y - row] for row, column in diamond_cells(order)
        }
    except KeyError:
        return None
    for cell, v in vertex_in.items():
        beside = {vertex_in[other] for other in SQUARES.neighbours(cell) if other in vertex_in}
        if beside != vertices.intersection(host.graph[v]):
            return None
    return Diamond(order, vertex_in)


def _drawn_outlines(host: Host, points: list[Point]) -> list[list[Point]] | None:
    """The vertices' `cell` attributes, or squares or triangles if the graph is drawn on their lattice, at any tilt."""
    attributes: Mapping[object, object] = dict(host.graph.nodes(data="cell"))
    if all(isinstance(cell, list) for cell in attributes.values()):
        return [host.graph.nodes[v]["cell"] for v in host.vertices]
    if not host.ends:
        return None
    centres = [complex(x, y) for x, y in points]
    edges_at = [[centres[w] - centres[v] for w in neighbours] for v, neighbours in enumerate(host.incident)]
    some_edge = next(edges[0] for edges in edges_at if edges)
    if all(_is_turned(edge, some_edge, 4) for edges in edges_at for edge in edges):
        side = max((some_edge * turn for turn in (1, 1j, -1, -1j)), key=lambda edge: edge.real)
        corners = [[centre + side * corner for corner in _SQUARE] for centre in centres]
    elif all(_is_turned(edge, some_edge, 6) and _is_turned(edge, edges[0], 3) for edges in edges_at for edge in edges):
        # A triangle has a corner opposite each neighbour, and as far away. A lone one may point either way.
        first_edges = [edges[0] if edges else some_edge for edges in edges_at]
        corners = [[centres[v] - edge * turn for turn in _THIRDS] for v, edge in enumerate(first_edges)]
    else:
        return None
    return [[(corner.real, corner.imag) for corner in cell] for cell in corners]


def _is_turned(edge: complex, other: complex, n: int) -> bool:
    """Whether the edge is the other one, turned by a multiple of 1/n of a full turn."""
    return any(abs(edge - other * cmath.rect(1, k * math.tau / n)) < _TOLERANCE * abs(other) for k in range(n))


def _drawn_squares(host: Host) -> list[Cell] | None:
    """The graph's positions, if each of its edges is a unit step across or down."""
    points = positions(host.graph)
    if not points or not all(x.is_integer() and y.is_integer() for x, y in points):
        return None
    left = min(x for x, _ in points)
    top = max(y for _, y in points)
    cells = [(int(top - y), int(x - left)) for x, y in points]
    return cells if all(math.dist(cells[u], cells[v]) == 1 for u, v in host.ends) else None
