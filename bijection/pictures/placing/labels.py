"""Where to write a label, so that it lies on no edge, no vertex and no other label.

The method is greedy. Each label has a list of places, the best first, and takes the first at which its box is free.
If there is none, it tries again in smaller type. What is drawn is filed under the unit squares that it may touch, so
one try costs about as much as there is ink near it.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from bijection.graphs.crossings import Point
from bijection.pictures.output.scene import Dot, Drawable, Line, Text
from bijection.typesetting import Formula, text_width

GAP = 0.025  # that is kept free round a label
TEXT_HEIGHT = 1.1  # in font sizes
_SIZES_TRIED = 6

# Points are complex numbers here. A label's `half` leads from its centre to its lower right corner.
Places: TypeAlias = Callable[[complex], Iterable[complex]]  # from the half to the centres that are to be tried


class _Ink(NamedTuple):
    """What a rectangle with this half covers, when its centre moves from start to end."""

    start: complex
    end: complex
    half: complex
    radius: float = 0  # by which all that is thickened


class Labeller:
    """Finds room for labels among some shapes, within a box from `corner` to `opposite`."""

    def __init__(self, shapes: Iterable[Drawable], corner: Point, opposite: Point) -> None:
        self.corner = complex(*corner)
        self.opposite = complex(*opposite)
        self.ink_in_square: dict[tuple[int, int], list[_Ink]] = defaultdict(list)
        for shape in shapes:
            self._add(shape)

    def place(self, text: str | Formula, largest: float, colour: str, places: Places, smallest: float) -> Text | None:
        """The label at its best free place, which is then taken. None if there is no room for it."""
        for step in range(_SIZES_TRIED):
            size = largest + (smallest - largest) * step / (_SIZES_TRIED - 1)
            half = _half(text, size) + complex(GAP, GAP)
            for centre in places(half):
                if self._is_free(centre, half):
                    label = Text((centre.real, centre.imag), text, size, colour)
                    self._add(label)
                    return label
        return None

    def _add(self, shape: Drawable) -> None:
        match shape:
            case Line():
                points = [complex(*point) for point in shape.points]
                if shape.fill:
                    points.append(points[0])
                inks = [_Ink(start, end, 0, shape.width / 2) for start, end in pairwise(points)]
            case Dot():
                inks = [_Ink(complex(*shape.at), complex(*shape.at), 0, shape.radius + shape.outline_width / 2)]
            case Text():
                inks = [_Ink(complex(*shape.at), complex(*shape.at), _half(shape.text, shape.size))]
        for ink in inks:
            for square in _squares(ink):
                self.ink_in_square[square].append(ink)

    def _is_free(self, centre: complex, half: complex) -> bool:
        for margin in centre - half - self.corner, self.opposite - centre - half:
            if margin.real < 0 or margin.imag < 0:
                return False
        squares = _squares(_Ink(centre, centre, half))
        return not any(_meets(ink, centre, half) for square in squares for ink in self.ink_in_square[square])


def round_vertex(point: Point, radius: float) -> Places:
    """Next to a disc: the diagonals first, where a grid has no edges."""

    def places(half: complex) -> Iterator[complex]:
        for distance in radius, radius + 0.08, radius + 0.18:
            for corner in half, -half.conjugate(), half.conjugate(), -half:  # the box turns a corner to the disc
                diagonal = complex(math.copysign(1, corner.real), math.copysign(1, corner.imag)) / math.sqrt(2)
                yield complex(*point) + distance * diagonal + corner
            for degrees in 90, -90, 0, 180, *range(15, 360, 30):
                direction = cmath.rect(1, math.radians(degrees))
                yield complex(*point) + direction * (distance + _reach(half, direction))

    return places


def beside_edge(start: Point, end: Point) -> Places:
    """Next to an edge, as near to its middle as may be, and rather above it or to its right."""
    along = complex(*end) - complex(*start)
    normal = 1j * along / abs(along)
    if normal.imag > 0.1 * normal.real:
        normal = -normal

    def places(half: complex) -> Iterator[complex]:
        for fraction, distance, side in product((0.5, 0.4, 0.6, 0.3, 0.7), (0.03, 0.06, 0.13), (1, -1)):
            yield complex(*start) + fraction * along + side * normal * (distance + _reach(half, normal))

    return places


def exactly_at(point: Point) -> Places:
    return lambda half: [complex(*point)]


def _half(text: str | Formula, size: float) -> complex:
    return complex(text_width(text), TEXT_HEIGHT) * size / 2


def _reach(half: complex, direction: complex) -> float:
    """How far a box extends from its centre, measured along a unit vector."""
    return half.real * abs(direction.real) + half.imag * abs(direction.imag)


def _squares(ink: _Ink) -> Iterable[tuple[int, int]]:
    def span(one: float, other: float, half: float) -> range:
        reach = half + ink.radius
        return range(math.floor(min(one, other) - reach), math.floor(max(one, other) + reach) + 1)

    across = span(ink.start.real, ink.end.real, ink.half.real)
    down = span(ink.start.imag, ink.end.imag, ink.half.imag)
    return product(across, down)


def _meets(ink: _Ink, centre: complex, half: complex) -> bool:
    """Whether the ink may meet the box. It does not if their projections to some line are apart."""
    along = ink.end - ink.start
    between = (ink.start + ink.end) / 2 - centre
    for axis in 1, 1j, 1j * along, between:
        if axis:
            unit = axis / abs(axis)
            reach = _reach(half + ink.half, unit) + abs((along / unit).real) / 2 + ink.radius
            if abs((between / unit).real) > reach:
                return False
    return True
