"""Hexagons and semihexagons of triangles, sections 6 and 7 of the paper.

A triangle is (x, y, z), as `regions/three_coordinates.py` says. A hexagon is a range for each coordinate, and a strip
is one end of one range.
"""

from collections.abc import Callable
from typing import TypeAlias

from bijection.claims.identity import Identity
from bijection.condensation.pair import PaperName
from bijection.families.strip_identities import StripTests, strip_identity
from bijection.graphs.host import Graph, check_order
from bijection.parameters import whole_number
from bijection.regions.three_coordinates import (
    X_AXIS,
    Y_AXIS,
    Z_AXIS,
    Bounds,
    Triangle,
    triangle_graph,
    triangles,
)
from bijection.typesetting import bracketed
from bijection.weights.reading import exact, written

End: TypeAlias = tuple[int, int]  # a coordinate, and the place of a value in its range: 0 the first, -1 the last

X_LOW, X_HIGH = (X_AXIS, 0), (X_AXIS, -1)
Y_LOW, Y_HIGH = (Y_AXIS, 0), (Y_AXIS, -1)
Z_LOW, Z_HIGH = (Z_AXIS, 0), (Z_AXIS, -1)


def hexagon_bounds(r: int, s: int, t: int) -> Bounds:
    """The paper's H(r, s, t)."""
    return range(s + t), range(-s - t, r - s), range(-r, s)


def hexagon_graph(r: int, s: int, t: int, q: object = 1) -> Graph:
    return triangle_graph(triangles(hexagon_bounds(r, s, t)), q)


def _strips(bounds: Bounds, ends: list[End]) -> StripTests:
    """The strips a to d, at four ends of the ranges."""

    def strip_at(axis: int, place: int) -> Callable[[Triangle], bool]:
        return lambda cell: cell[axis] == bounds[axis][place]

    return {letter: strip_at(*end) for letter, end in zip("abcd", ends, strict=True)}


def _named(first: tuple[int, int, int], second: tuple[int, int, int], coefficient: str = "") -> PaperName:
    """A term of two hexagons, each given by its three sides."""
    return PaperName("P({},{},{})".format(*first), "P({},{},{})".format(*second), coefficient)


def _power(q: object, exponent: int) -> str:
    """A power of q as a coefficient, which is left out if it is 1."""
    power = written(exact(q) ** exponent)
    if power == "1":
        return ""
    return bracketed(power)


def _checked_sides(r: int, s: int, t: int, least_r: int) -> tuple[int, int, int]:
    r = whole_number("R", r, least_r)
    s = whole_number("S", s, 1)
    t = whole_number("T", t, 1)
    check_order(2 * (r * s + s * t + t * r))
    return r, s, t


def hexagon(r: int, s: int, t: int, q: object = 1) -> Identity:
    """Theorem 6.2, on the lozenge tilings of the hexagon H(r, s, t): the plane partitions in an r × s × t box.

    With P for their generating function by volume, the identity comes to
    P(r,s,t) P(r-1,s-1,t) = q^t P(r-1,s,t) P(r,s-1,t) + P(r,s,t-1) P(r-1,s-1,t+1).

    Args:
        r: The lower right side of the largest hexagon, from 1 up.
        s: Its lower left side, from 1 up.
        t: Its vertical side, from 1 up.
        q: The weight of one cube: a number, a polynomial, or a text such as "q".

    Returns:
        The `Identity`. A vertex is a triangle (x, y, z) with the sum -1 or -2, and an edge that changes z weighs q^x.

    Raises:
        InputError: A side is out of range, or `q` is no weight.
        TooLargeError: The hexagon has more than 100,000 triangles.

    Example:
        >>> from bijection import audit
        >>> from bijection.families import hexagon
        >>> audit(hexagon(1, 1, 2, "q")).left[0].weight
        q^2 + q + 1
    """
    r, s, t = _checked_sides(r, s, t, least_r=1)
    strips = _strips(hexagon_bounds(r, s, t), [Z_HIGH, Y_LOW, X_HIGH, Z_LOW])
    source = f"Kuo's Theorem 6.2, for the hexagon H({r}, {s}, {t})"
    names = [
        _named((r, s, t), (r - 1, s - 1, t)),
        _named((r - 1, s, t), (r, s - 1, t), _power(q, t)),
        _named((r - 1, s - 1, t + 1), (r, s, t - 1)),
    ]
    return strip_identity(hexagon_graph(r, s, t, q), strips, "alternating", source, names)


def hexagon_adjacent(r: int, s: int, t: int, q: object = 1) -> Identity:
    """The relation of section 6 that has the pattern of Theorem 2.3, on the hexagon H(r, s, t).

    It comes to P(r-1,s,t)² = P(r,s,t) P(r-2,s,t) + q^(r-1) P(r-1,s-1,t+1) P(r-1,s+1,t-1), with P as for `hexagon`.

    Args:
        r: The lower right side of the largest hexagon, from 2 up.
        s: Its lower left side, from 1 up.
        t: Its vertical side, from 1 up.
        q: The weight of one cube: a number, a polynomial, or a text such as "q".

    Returns:
        The `Identity`, on the graph of `hexagon(r, s, t, q)`.

    Raises:
        InputError: A side is out of range, or `q` is no weight.
        TooLargeError: The hexagon has more than 100,000 triangles.

    Example:
        >>> from bijection.families import hexagon_adjacent
        >>> [term.size for term in hexagon_adjacent(3, 2, 2).terms]
        [400, 300, 100]
    """
    r, s, t = _checked_sides(r, s, t, least_r=2)
    strips = _strips(hexagon_bounds(r, s, t), [Y_HIGH, Z_HIGH, Y_LOW, Z_LOW])
    source = f"Kuo's section 6, the relation for P({r}, {s}, {t}) P({r - 2}, {s}, {t})"
    names = [
        _named((r - 1, s, t), (r - 1, s, t)),
        _named((r, s, t), (r - 2, s, t)),
        _named((r - 1, s + 1, t - 1), (r - 1, s - 1, t + 1), _power(q, r - 1)),
    ]
    return strip_identity(hexagon_graph(r, s, t, q), strips, "adjacent", source, names)


def hexagon_surplus(r: int, s: int, t: int, q: object = 1) -> Identity:
    """The relation of section 6 that has the pattern of Theorem 2.4. At q = 1 it is Zeilberger's relation.

    It comes to P(r,s,t+1) P(r,s,t) = P(r+1,s,t) P(r-1,s,t+1) + q^r P(r,s+1,t) P(r,s-1,t+1), with P as for `hexagon`.

    Args:
        r: The number of rows of the box r × s × t, from 1 up.
        s: Its number of columns, from 1 up.
        t: Its height, from 1 up.
        q: The weight of one cube: a number, a polynomial, or a text such as "q".

    Returns:
        The `Identity`. Its graph is the hexagon with the sides r, s + 1, t, r + 1, s, t + 1, which has one triangle
        too many to be tiled.

    Raises:
        InputError: A side is out of range, or `q` is no weight.
        TooLargeError: The hexagon has more than 100,000 triangles.

    Example:
        >>> from bijection.families import hexagon_surplus
        >>> [term.size for term in hexagon_surplus(2, 2, 2).terms]
        [1000, 500, 500]
    """
    r, s, t = _checked_sides(r, s, t, least_r=1)
    x_range, y_range, z_range = hexagon_bounds(r + 1, s, t)
    bounds = range(x_range.start, x_range.stop + 1), y_range, z_range
    strips = _strips(bounds, [X_HIGH, Z_HIGH, Y_HIGH, Z_LOW])
    source = f"Kuo's section 6, the relation for P({r}, {s}, {t + 1}) P({r}, {s}, {t})"
    names = [
        _named((r, s, t + 1), (r, s, t)),
        _named((r + 1, s, t), (r - 1, s, t + 1)),
        _named((r, s + 1, t), (r, s - 1, t + 1), _power(q, r)),
    ]
    return strip_identity(triangle_graph(triangles(bounds), q), strips, "surplus-one", source, names)


def _semihexagon_bounds(r: int, t: int) -> Bounds:
    """The hexagon with the sides r, r, 2t, symmetric in y and z, less the forced strips along its sides 2t."""
    return range(1, 2 * r - 1), range(-t - r, t), range(-t - r, t)


def semihexagon(r: int, t: int) -> list[Triangle]:
    """The paper's stripped (r, t)-semihexagon: the triangles on one side of the axis y = z."""
    return [(x, y, z) for x, y, z in triangles(_semihexagon_bounds(r, t)) if z < y]


def tcpp(r: int, t: int) -> Identity:
    """Proposition 7.2, on the semihexagon for the transpose complement plane partitions in an r × r × 2t box.

    With N for their number, the identity comes to N(r,t) N(r-2,t) = N(r-1,t)² + N(r,t-1) N(r-2,t+1).

    Args:
        r: The number of rows and of columns, from 2 up.
        t: Half the height of the box, from 1 up.

    Returns:
        The `Identity`. A vertex is a triangle (x, y, z) with the sum -1 or -2.

    Raises:
        InputError: A parameter is out of range.
        TooLargeError: The semihexagon has more than 100,000 triangles.

    Example:
        >>> from bijection.families import tcpp
        >>> [term.size for term in tcpp(4, 2).terms]
        [252, 196, 56]
    """
    r = whole_number("R", r, 2)
    t = whole_number("T", t, 1)
    check_order((r - 1) * (r + 4 * t - 2))
    strips = _strips(_semihexagon_bounds(r, t), [X_LOW, Y_HIGH, Z_LOW, X_HIGH])
    source = f"Kuo's Proposition 7.2, for the box {r} × {r} × {2 * t}"
    names = [
        PaperName(f"N({r},{t})", f"N({r - 2},{t})"),
        PaperName(f"N({r - 1},{t})", f"N({r - 1},{t})"),
        PaperName(f"N({r - 2},{t + 1})", f"N({r},{t - 1})"),
    ]
    return strip_identity(triangle_graph(semihexagon(r, t), across=X_AXIS), strips, "alternating", source, names)
