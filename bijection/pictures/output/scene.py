"""A picture as plain shapes, which SVG and TikZ both can write. One unit is one edge, and y runs down."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bijection.graphs.crossings import Point
from bijection.typesetting import Formula, text_width

# Okabe and Ito's blue and vermilion, which stay apart under every common colour blindness.
BLUE = "0072B2"
ORANGE = "D55E00"

INK = "1F2933"  # nearly black
GREY = "8A949E"
PALE = "DDE2E7"  # a light grey
GLOW = "FBE9A0"  # a light yellow, for highlighting
WHITE = "FFFFFF"

BASELINE = 0.28  # how far below the middle of a text its baseline is, in font sizes


class Line(NamedTuple):
    """Straight segments through the points. If it has a fill, it is closed to a polygon."""

    points: Sequence[Point]
    colour: str
    width: float
    dashed: bool = False
    fill: str | None = None

    @property
    def dash_pattern(self) -> tuple[float, float]:
        """The lengths of a dash and of the gap after it."""
        return 1.1 * self.width, 1.9 * self.width


class Dot(NamedTuple):
    """A disc, with an outline in `colour`."""

    at: Point
    radius: float
    fill: str
    colour: str = INK
    dashed: bool = False

    @property
    def outline_width(self) -> float:
        return max(self.radius / 8, 0.022)

    @property
    def dash_pattern(self) -> tuple[float, float]:
        """The lengths of a dash and of the gap after it. Eight of each go round the disc."""
        eighth = math.tau * self.radius / 8
        return 0.4 * eighth, 0.6 * eighth


class Text(NamedTuple):
    """Centred on its point."""

    at: Point
    text: str | Formula
    size: float
    colour: str = INK


Drawable = Line | Dot | Text


class Scene(NamedTuple):
    """Shapes in a box whose top left corner is (0, 0). Later shapes are drawn over earlier ones."""

    width: float
    height: float
    shapes: Sequence[Drawable]

    def moved(self, dx: float, dy: float) -> list[Drawable]:
        """The shapes, moved right by dx and down by dy."""
        return [_moved(shape, dx, dy) for shape in self.shapes]

    def scaled(self, factor: float) -> "Scene":
        return Scene(factor * self.width, factor * self.height, [_scaled(shape, factor) for shape in self.shapes])


def _scaled(shape: Drawable, factor: float) -> Drawable:
    if isinstance(shape, Line):
        return shape._replace(points=[(factor * x, factor * y) for x, y in shape.points], width=factor * shape.width)
    at = (factor * shape.at[0], factor * shape.at[1])
    if isinstance(shape, Dot):
        return shape._replace(at=at, radius=factor * shape.radius)
    return shape._replace(at=at, size=factor * shape.size)


def _moved(shape: Drawable, dx: float, dy: float) -> Drawable:
    if isinstance(shape, Line):
        return shape._replace(points=[(x + dx, y + dy) for x, y in shape.points])
    x, y = shape.at
    return shape._replace(at=(x + dx, y + dy))


def words(text: str | Formula, size: float, colour: str = INK) -> Scene:
    """One line of text with a margin. Its width is an estimate, since the font is not known here."""
    width = size * text_width(text) + size
    height = 1.6 * size
    if not text:
        return Scene(width, height, [])
    return Scene(width, height, [Text((width / 2, height / 2), text, size, colour)])


def row(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    """The scenes from left to right, with their middles level."""
    height = max(scene.height for scene in scenes)
    shapes: list[Drawable] = []
    x = 0.0
    for scene in scenes:
        shapes += scene.moved(x, (height - scene.height) / 2)
        x += scene.width + gap
    return Scene(x - gap, height, shapes)


def column(scenes: Sequence[Scene], gap: float = 0) -> Scene:
    """The scenes from top to bottom, centred."""
    width = max(scene.width for scene in scenes)
    shapes: list[Drawable] = []
    y = 0.0
    for scene in scenes:
        shapes += scene.moved((width - scene.width) / 2, y)
        y += scene.height + gap
    return Scene(width, y - gap, shapes)


def arrow(size: float) -> Scene:
    """An arrow to the right, in a box that is `size` high and twice as wide."""
    shaft = [(0.2, 0.5), (1.7, 0.5)]
    head = [(1.3, 0.15), (1.7, 0.5), (1.3, 0.85)]
    lines = []
    for stroke in (shaft, head):
        points = [(x * size, y * size) for x, y in stroke]
        lines.append(Line(points, GREY, size / 8))
    return Scene(2 * size, size, lines)
