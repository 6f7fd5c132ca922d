"""The strips of the paper's regions as shapes: a band under their vertices, or a bracket beside their cells."""

import cmath
from collections.abc import Sequence
from typing import NamedTuple

from bijection.claims.identity import Identity
from bijection.claims.strips import Strip
from bijection.graphs.crossings import Point
from bijection.pictures.output.scene import INK, Line
from bijection.pictures.placing.board import Board

BAND_WIDTH = 0.5  # how much wider a band is than its vertices
TINTS = ("D5EBD9", "E6DCF0")  # neighbouring strips differ


class DrawnStrip(NamedTuple):
    """A whole strip. `outward` is the unit vector at right angles to it that points away from the region."""

    name: str
    vertices: tuple[int, ...]
    tint: str
    outward: complex


def whole_strips(identity: Identity) -> list[Strip]:
    """The identity's marks or strips. A corner that two strips share, which it lists only once, is in both."""
    if identity.marks:
        return list(identity.strips)
    removals = [frozenset(factor.removed) for term in identity.terms for factor in term.factors]
    strips = []
    for i, strip in enumerate(identity.strips):
        # The corner is that part of the strip before which is removed whenever this strip is.
        with_strip = [removed for removed in removals if strip.vertices <= removed]
        corner = identity.strips[i - 1].vertices.intersection(*with_strip) if with_strip else frozenset()
        strips.append(Strip(strip.name, strip.vertices | corner))
    return strips


def drawn_strips(board: Board, strips: Sequence[Strip]) -> list[DrawnStrip]:
    drawn = []
    for i, strip in enumerate(strips):
        if strip.vertices:
            vertices = tuple(sorted(board.host.numbers(strip.vertices)))
            drawn.append(DrawnStrip(strip.name, vertices, TINTS[i % 2], _outward(board, vertices)))
    return drawn


def band(board: Board, strip: DrawnStrip) -> Line:
    """The convex hull of the vertices, thickened."""
    hull = _convex_hull([board.points[v] for v in strip.vertices])
    return Line(hull, strip.tint, BAND_WIDTH, fill=strip.tint)


def outer_side(board: Board, strip: DrawnStrip, tiling: bool) -> tuple[complex, complex]:
    """The ends of a segment that runs along the strip, and touches its cells or its band from the outside."""
    # Divided by `outward`, a point has its distance outward as the real part, and its place along as the other.
    centres = [complex(*board.points[v]) / strip.outward for v in strip.vertices]
    if tiling and board.cells:
        distance = max((complex(*corner) / strip.outward).real for v in strip.vertices for corner in board.cells[v])
    else:
        distance = max(centre.real for centre in centres) + BAND_WIDTH / 2
    first = min(centre.imag for centre in centres)
    last = max(centre.imag for centre in centres)
    inset = min(0.7, (last - first) / 4)  # keeps the brackets of two strips apart at their corner
    start = complex(distance, first + inset)
    end = complex(distance, last - inset)
    return start * strip.outward, end * strip.outward


def bracket(board: Board, strip: DrawnStrip, zoom: float) -> Line:
    start, end = outer_side(board, strip, tiling=True)
    near = 0.08 * zoom * strip.outward
    far = 0.2 * zoom * strip.outward
    corners = [start + near, start + far, end + far, end + near]
    return Line([(corner.real, corner.imag) for corner in corners], INK, 0.022 * zoom)


def _outward(board: Board, vertices: Sequence[int]) -> complex:
    """Opposite offsets have the same square, so the sum of their squares gives twice the tilt of the strip."""
    points = [complex(*board.points[v]) for v in vertices]
    middle = sum(points) / len(points)
    away = middle - sum(complex(*point) for point in board.points) / len(board.points)
    squares = sum((point - middle) ** 2 for point in points)
    if len(points) <= 2:  # too few to show which way the strip runs
        return cmath.rect(1, cmath.phase(away))
    normal = 1j * cmath.rect(1, cmath.phase(squares) / 2)
    return normal if (away / normal).real >= 0 else -normal


def _convex_hull(points: Sequence[Point]) -> list[Point]:
    """Andrew's monotone chain: one half of the hull from left to right, and the other on the way back."""
    ordered = sorted((round(x, 6), round(y, 6)) for x, y in points)
    hull: list[Point] = []
    for sweep in ordered, ordered[::-1]:
        chain: list[complex] = []
        for point in (complex(x, y) for x, y in sweep):
            while len(chain) >= 2 and ((point - chain[-1]) / (chain[-1] - chain[-2])).imag <= 1e-4:
                chain.pop()
            chain.append(point)
        hull += [(point.real, point.imag) for point in chain]
    return hull
