"""A picture as plain shapes, which SVG and TikZ both can write. One unit is one edge, and y runs down."""

from collections.abc import Sequence
from typing import NamedTuple

from bijection.graphs.drawing import Point

# Okabe and Ito's blue and vermilion, which stay apart under every common colour blindness.
BLUE, ORANGE, INK, GREY, PALE, GLOW, WHITE = (
    "0072B2",
    "D55E00",
    "1F2933",
    "8A949E",
    "DDE2E7",
    "FBE9A0",
    "FFFFFF",
)
LETTER = 0.56  # the width of an average letter, in font sizes


class Line(NamedTuple):
    """Open, unless it is filled."""

    points: Sequence[Point]
    colour: str
    width: float
    dashed: bool = False
    fill: str | None = None


class Dot(NamedTuple):
    at: Point
    radius: float
    fill: str
    colour: str = INK


class Text(NamedTuple):
    """Centred on its point."""

    at: Point
    text: str
    size: float
    colour: str = INK


Shape = Line | Dot | Text


class Scene(NamedTuple):
    width: float
    height: float
    shapes: Sequence[Shape]

    def moved(self, dx: float, dy: float) -> list[Shape]:
        return [
            shape._replace(points=[(x + dx, y + dy) for x, y in shape.points])
            if isinstance(shape, Line)
            else shape._replace(at=(shape.at[0] + dx, shape.at[1] + dy))
            for shape in self.shapes
        ]


def words(text: str, size: float, colour: str = INK) -> Scene:
    width = LETTER * size * len(text) + size
    return Scene(width, 1.6 * size, [Text((width / 2, 0.8 * size), text, size, colour)])


def row(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    height, x = max(scene.height for scene in scenes), 0.0
    shapes: list[Shape] = []
    for scene in scenes:
        shapes += scene.moved(x, (height - scene.height) / 2)
        x += scene.width + gap
    return Scene(x - gap, height, shapes)


def column(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    width, y = max(scene.width for scene in scenes), 0.0
    shapes: list[Shape] = []
    for scene in scenes:
        shapes += scene.moved((width - scene.width) / 2, y)
        y += scene.height + gap
    return Scene(width, y - gap, shapes)


def arrow(size: float) -> Scene:
    shaft, head = [(0.2, 0.5), (1.7, 0.5)], [(1.3, 0.15), (1.7, 0.5), (1.3, 0.85)]
    return Scene(2 * size, size, [Line([(x * size, y * size) for x, y in p], GREY, size / 8) for p in (shaft, head)])
