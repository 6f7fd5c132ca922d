"""The geometry that all pictures of one graph share: points, cells, and where the marks' letters go."""

import math
from collections.abc import Mapping, Sequence

from bijection.graphs.drawing import Point
from bijection.graphs.host import Host
from bijection.pictures.layout import layout, unit_length

MARGIN = 0.75


class Board:
    """In units of one typical edge, with y running down and the top left corner at (0, 0)."""

    def __init__(self, host: Host, marks: Sequence[int] = ()) -> None:
        self.host = host
        points = layout(host, marks)
        unit, cells = unit_length(host, points), _cells(host, points)
        extent = points + [corner for cell in cells or [] for corner in cell] or [(0, 0)]
        margin = MARGIN / 2 if cells else MARGIN
        left, top = min(x for x, _ in extent), max(y for _, y in extent)

        def placed(point: Point) -> Point:
            return (point[0] - left) / unit + margin, (top - point[1]) / unit + margin

        self.points = list(map(placed, points))
        self.cells = cells and [list(map(placed, cell)) for cell in cells]
        self.width, self.height = (max(placed(point)[axis] for point in extent) + margin for axis in (0, 1))

    def tile(self, u: int, v: int, shrink: float = 1) -> list[Point]:
        """The outline of two neighbouring cells: a domino, a lozenge or a diabolo. All are convex."""
        cells = self.cells or []
        corners = {(round(x, 6), round(y, 6)) for x, y in cells[u] + cells[v]}
        cx, cy = (sum(corner[axis] for corner in corners) / len(corners) for axis in (0, 1))
        around = sorted(corners, key=lambda corner: math.atan2(corner[1] - cy, corner[0] - cx))
        return [(cx + shrink * (x - cx), cy + shrink * (y - cy)) for x, y in around]

    def direction(self, u: int, v: int) -> int:
        """0 for an edge that is about level, 1 for one that falls or is upright, 2 for one that rises."""
        (ux, uy), (vx, vy) = self.points[u], self.points[v]
        return int((math.degrees(math.atan2(vy - uy, vx - ux)) + 15) % 180 // 60)


def _cells(host: Host, points: list[Point]) -> list[list[Point]] | None:
    """The vertices' `cell` attributes, or unit squares if the graph is drawn on the square lattice."""
    if not host.drawing or not host.ends:
        return None
    attributes: Mapping[object, object] = dict(host.graph.nodes(data="cell"))
    if all(isinstance(cell, list) for cell in attributes.values()):
        return [host.graph.nodes[v]["cell"] for v in host.vertices]
    side = unit_length(host, points)
    moves = {
        tuple(sorted(round(abs(a - b) / side, 6) for a, b in zip(points[u], points[v], strict=True)))
        for u, v in host.ends
    }
    if moves != {(0, 1)}:
        return None
    return [[(x + i * side / 2, y + j * side / 2) for i, j in [(-1, -1), (1, -1), (1, 1), (-1, 1)]] for x, y in points]
