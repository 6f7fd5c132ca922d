"""The geometry that all pictures of one graph share: its points, and its cells if it is the dual of a tiled region."""

import cmath
import math
from collections.abc import Mapping, Sequence

from bijection.graphs.crossings import Point
from bijection.graphs.host import Host
from bijection.pictures.placing.tutte import layout, unit_length
from bijection.regions.recognising import unfold

MARGIN = 0.75

_DIGITS = 6  # lengths that agree to this many decimal places count as equal
_TOLERANCE = 0.02  # of an edge's length, since a file may round the coordinates of a lattice
_SQUARE = [-0.5 - 0.5j, 0.5 - 0.5j, 0.5 + 0.5j, -0.5 + 0.5j]
_THIRDS = [cmath.rect(1, k * math.tau / 3) for k in range(3)]


class Board:
    """A graph's place in a picture: in units of one typical edge, with y running down from (0, 0) at the top left.

    Attributes:
        host: The graph.
        points: The point of each vertex.
        cells: The corners of the polygon that each vertex stands for; None if the graph has no such polygons.
        width: The width of the picture, with its margins.
        height: Its height, likewise.
    """

    def __init__(self, host: Host, marks: Sequence[int] = ()) -> None:
        self.host = host
        points, cells = _points_and_cells(host, marks)
        unit = unit_length(host, points)
        margin = MARGIN / 2 if cells else MARGIN
        to_enclose = _points_to_enclose(points, cells)
        min_x = min(x for x, _ in to_enclose)
        max_y = max(y for _, y in to_enclose)

        def placed(original: Sequence[Point]) -> list[Point]:
            return [((point[0] - min_x) / unit + margin, (max_y - point[1]) / unit + margin) for point in original]

        self.points = placed(points)
        self.cells = None if cells is None else [placed(cell) for cell in cells]
        enclosed = placed(to_enclose)
        self.width = max(x for x, _ in enclosed) + margin
        self.height = max(y for _, y in enclosed) + margin

    def tile(self, u: int, v: int, shrink: float = 1) -> list[Point]:
        """The outline of two neighbouring cells, scaled about its centre: a domino, a lozenge or a diabolo.

        All of these are convex, so sorting the corners by their angle at the centre puts them in order.
        """
        cells = [] if self.cells is None else self.cells
        corners = {(round(x, _DIGITS), round(y, _DIGITS)) for x, y in cells[u] + cells[v]}
        centre_x = sum(x for x, _ in corners) / len(corners)
        centre_y = sum(y for _, y in corners) / len(corners)

        def angle(corner: Point) -> float:
            x, y = corner
            return math.atan2(y - centre_y, x - centre_x)

        outline = sorted(corners, key=angle)
        return [(centre_x + shrink * (x - centre_x), centre_y + shrink * (y - centre_y)) for x, y in outline]

    def direction(self, u: int, v: int) -> int:
        """0 for an edge that is about level, 1 for one that falls or is upright, 2 for one that rises."""
        ux, uy = self.points[u]
        vx, vy = self.points[v]
        degrees = math.degrees(math.atan2(vy - uy, vx - ux))
        # The three sectors start at -22.5 degrees. So no multiple of 15 is on a border, where rounding would decide.
        return int((degrees + 22.5) % 180 // 60)


def _points_to_enclose(points: list[Point], cells: list[list[Point]] | None) -> list[Point]:
    """What the picture must hold. For an empty graph it is the origin, so that there is still a box."""
    if not points:
        return [(0, 0)]
    if cells is None:
        return points
    return points + [corner for cell in cells for corner in cell]


def _points_and_cells(host: Host, marks: Sequence[int]) -> tuple[list[Point], list[list[Point]] | None]:
    """The graph's own drawing, or else its place in a lattice, or else any layout."""
    if host.drawing:
        return host.drawing.points, _cells(host, host.drawing.points)
    unfolding = unfold(host)
    if unfolding is None:
        return layout(host, marks), None
    lattice, cells = unfolding
    return [lattice.centre(cell) for cell in cells], [lattice.outline(cell) for cell in cells]


def _cells(host: Host, points: list[Point]) -> list[list[Point]] | None:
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
