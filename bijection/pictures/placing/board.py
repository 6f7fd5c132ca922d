"""The geometry that all pictures of one graph share: its points, and its cells if it is the dual of a tiled region."""

import math
from collections.abc import Sequence

from bijection.graphs.crossings import Point
from bijection.graphs.host import Host
from bijection.pictures.placing.tutte import layout, unit_length
from bijection.regions.recognising import Shapes, as_shapes

MARGIN = 0.75

_DIGITS = 6  # lengths that agree to this many decimal places count as equal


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
        points, cells = as_shapes(host) or Shapes(layout(host, marks), None)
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
