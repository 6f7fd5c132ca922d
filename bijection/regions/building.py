"""Regions from a few numbers: a boundary, and dents and holes in what it encloses.

A region is a plain networkx graph. It remembers its sides in the graph attribute `boundary`, so that later calls can
count cells along them. No function changes the graph that it is given.
"""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import networkx as nx

from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.copying import copy_of
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex, name_of
from bijection.parameters import whole_number, wrong_kind
from bijection.regions.boundaries import BoundarySide, boundary, centre_of, enclosed, notch, shifted, steps_of
from bijection.regions.lattices import (
    SQUARES,
    TRIANGLES,
    Cell,
    Lattice,
    LatticePoint,
    Step,
    moved,
    points_up,
    shift_to_top_left,
)
from bijection.weights.reading import exact
from bijection.wording import counted, quoted

Place: TypeAlias = tuple[int, int]  # a side and a position along it


class Boundary(NamedTuple):
    """What a region remembers. `sides` has the outer sides and then those of each hole; the rest is of the outer."""

    lattice: Lattice
    sides: tuple[BoundarySide, ...]
    centre: tuple[Fraction, Fraction]
    last_row: int


@short_signature
def lozenge_region(directions: str | Sequence[str], lengths: Iterable[int]) -> Graph:
    """The triangles inside a boundary, as a graph whose perfect matchings are their lozenge tilings.

    Args:
        directions: The way in which each side runs, in order round the region, clockwise or not: E, NE, NW, W, SW or
            SE. A zigzag is written as its steps, such as NE-NW, which are then taken as many times as its length.
        lengths: The length of each side, from 0 up.

    Returns:
        A networkx graph, which is empty if the boundary encloses nothing. A vertex is a triangle (row, column), from
        the top left, and points up if row + column is even. It has its centre as `pos` and its corners as `cell`.

    Raises:
        InputError: A direction is unknown, a length is negative, or the boundary does not close or crosses itself.
        TooLargeError: The region has more than 100,000 triangles.

    Example:
        >>> from bijection import matchings
        >>> from bijection.regions import lozenge_region
        >>> hexagon = lozenge_region("E NE NW W SW SE", [2, 2, 2, 2, 2, 2])
        >>> len(hexagon), len(list(matchings(hexagon)))
        (24, 20)
    """
    return _region(TRIANGLES, directions, lengths)


@short_signature
def domino_region(directions: str | Sequence[str], lengths: Iterable[int]) -> Graph:
    """The squares inside a boundary, as a graph whose perfect matchings are their domino tilings.

    Args:
        directions: The way in which each side runs, in order round the region, clockwise or not. E, N, W and S are
            straight. NE, NW, SW and SE are staircases, with one square in each stair, as on an Aztec diamond. Any
            other zigzag is written as its steps, such as N-E-E, which are then taken as many times as its length.
        lengths: The length of each side, from 0 up. That of a staircase is its number of stairs.

    Returns:
        A networkx graph, which is empty if the boundary encloses nothing. A vertex is a square (row, column), from
        (0, 0) at the top left. It has its centre as `pos` and its corners as `cell`.

    Raises:
        InputError: A direction is unknown, a length is negative, or the boundary does not close or crosses itself.
        TooLargeError: The region has more than 100,000 squares.

    Example:
        >>> from bijection import matchings
        >>> from bijection.regions import domino_region
        >>> diamond = domino_region("NE NW SW SE", [3, 3, 3, 3])
        >>> len(diamond), len(list(matchings(diamond)))
        (24, 64)
    """
    return _region(SQUARES, directions, lengths)


def cell_along(region: Graph, side: int, position: int) -> Cell:
    """The cell at a position along a side. Only cells with an edge on the side count, and dents keep their positions.

    Args:
        region: A graph from `lozenge_region` or `domino_region`, perhaps with dents and holes.
        side: The number of the side, from 1, in the order given. The sides of holes follow those of the boundary.
        position: 1 for the first cell in the direction of the side, 2 for the next, and so on. -1 is the last.

    Returns:
        The vertex (row, column).

    Raises:
        InputError: There is no such side or position, or the cell there is not in the region.

    Example:
        >>> from bijection.regions import cell_along, domino_region
        >>> board = domino_region("E N W S", [4, 3, 4, 3])
        >>> cell_along(board, 1, 1), cell_along(board, 1, -1), cell_along(board, 2, 2)
        ((2, 0), (2, 3), (1, 3))
    """
    cells = _side(region, side).cells()
    cell = cells[_offset(side, len(cells), position, 1)]
    if cell not in region:
        raise InputError(f"the cell at position {position} of side {side} is not in the region. Choose another.")
    return cell


def places_of(region: Graph) -> dict[Vertex, list[Place]]:
    """The cells along the sides, each with all the sides and positions for which `cell_along` gives it.

    A graph that does not know its sides has none.
    """
    known = region.graph.get("boundary")
    places: dict[Vertex, list[Place]] = {}
    for number, side in enumerate(known.sides if isinstance(known, Boundary) else (), 1):
        cells = side.cells()
        for before, cell in enumerate(cells):
            places.setdefault(cell, []).extend([(number, before + 1), (number, before - len(cells))])
    return places


def dent(region: Graph, side: int, *positions: int, size: int = 1) -> Graph:
    """The region less single cells along a side, or less a triangular or square notch there.

    Args:
        region: A graph from `lozenge_region` or `domino_region`, perhaps with dents and holes.
        side: The number of the side, from 1, in the order given.
        positions: Where each dent begins: 1 is the first cell along the side. A negative position counts from the
            end of the side, and its dent reaches back towards the start.
        size: The length of each dent along the side, from 0 up. A staircase or zigzag takes only 0 and 1.

    Returns:
        A new graph. The cells that are left keep their names.

    Raises:
        InputError: A dent runs off its side, reaches out of the region, or overlaps another dent or a hole.

    Example:
        >>> from bijection import matchings
        >>> from bijection.regions import dent, lozenge_region
        >>> trapezoid = lozenge_region("E NW W SW", [5, 3, 2, 3])
        >>> len(list(matchings(dent(trapezoid, 1, 1, 3, 5))))
        8
        >>> len(trapezoid) - len(dent(trapezoid, 1, 2, size=3))
        9
    """
    line = _side(region, side)
    size = whole_number("the size of a dent", size)
    if size < 0:
        raise InputError(f"a dent has the size {size}. A size must be 0 or more.")
    if size > 1 and len(line.steps) > 1:
        raise InputError(f"side {side} is not straight, so its dents are single cells. Cut a larger one with `hole`.")
    along = line.cells()
    dented = copy_of(region)
    for position in positions:
        offset = _offset(side, len(along), position, size)
        cells = notch(_boundary(region).lattice, line, offset, size) if size > 1 else along[offset : offset + size]
        _cut(dented, cells, f"the dent at position {position} of side {side}")
    return dented


@short_signature
def hole(
    region: Graph,
    directions: str | Sequence[str],
    lengths: Iterable[int],
    *,
    start: int | Cell | None = None,
    offset: Mapping[str, int] | None = None,
) -> Graph:
    """The region less the cells inside another boundary. The hole may touch the rim.

    Args:
        region: A graph from `lozenge_region` or `domino_region`, perhaps with dents and holes.
        directions: The way in which each side of the hole runs, as for the region.
        lengths: The length of each side, from 0 up.
        start: Where the hole's first side starts. A number is the corner at which the region's side of that number
            starts. A cell (row, column) stands for its lowest corner, or the left one of two. By default the hole is
            at the centre: the mean of its corners is that of the region's corners.
        offset: Steps by which the hole is moved from there, such as {"E": 2, "NE": 1}.

    Returns:
        A new graph. The cells that are left keep their names, and the hole's sides get the next numbers.

    Raises:
        InputError: The boundary is refused as a region's would be, or the hole cannot lie exactly at the centre,
            reaches out of the region, or overlaps a dent or another hole.
        TooLargeError: The hole has more than 100,000 cells.

    Example:
        >>> from bijection import matchings
        >>> from bijection.regions import hole, lozenge_region
        >>> hexagon = lozenge_region("E NE NW W SW SE", [3, 2, 3, 2, 3, 2])
        >>> len(list(matchings(hole(hexagon, "E NW SW", [1, 1, 1]))))
        54
        >>> set(hexagon) - set(hole(hexagon, "E NW SW", [1, 1, 1], start=1, offset={"NE": 1}))
        {(3, 3)}
    """
    known = _boundary(region)
    sides = boundary(known.lattice, directions, lengths)
    cells = enclosed(sides)
    shift = _shift_to_centre(known, sides, exactly=bool(cells)) if start is None else _corner(region, start)
    if not isinstance(offset, Mapping | None):
        raise InputError(f'give the offset as directions with numbers, such as {{"E": 2}}, not {quoted(offset)}.')
    for direction, times in (offset or {}).items():
        for step in steps_of(known.lattice, direction):
            shift = moved(shift, step, whole_number("an offset", times))
    holed = copy_of(region)
    _cut(holed, [moved(cell, shift) for cell in cells], "the hole")
    rim = [side._replace(region_on_left=not side.region_on_left) for side in shifted(sides, shift)]
    holed.graph["boundary"] = known._replace(sides=(*known.sides, *rim))
    return holed


def q_weighted(region: Graph, q: object = "q") -> Graph:
    """The region with the weight q^h on each lozenge that leans to the right, h rows above the lowest row.

    Such a lozenge is a triangle that points up and the next one to its right. Adding a cube to a stack lifts one of
    them by a row. So without holes the weighted sum counts stacks of cubes by volume, up to a power of q.

    Args:
        region: A graph from `lozenge_region`, perhaps with dents and holes.
        q: A number, a polynomial, or a text such as "q".

    Returns:
        A new graph, in which those edges have the attribute `weight`. Other edges are as they were.

    Raises:
        InputError: The region is one of squares, or `q` is no weight.

    Example:
        >>> from bijection.regions import lozenge_region, q_weighted
        >>> hexagon = q_weighted(lozenge_region("E NE NW W SW SE", [1, 1, 1, 1, 1, 1]))
        >>> hexagon.edges[(0, 0), (0, 1)], hexagon.edges[(1, 1), (1, 2)]
        ({'weight': q}, {'weight': 1})
    """
    known = _boundary(region)
    if known.lattice.name != TRIANGLES.name:
        raise InputError("q_weighted weighs lozenges. For dominoes, set the attribute `weight` of the edges yourself.")
    for cell in region:  # networkx keeps the boundary when it renames the vertices
        if not isinstance(cell, tuple) or len(cell) != 2:
            raise wrong_kind("each vertex", "a cell (row, column), as `lozenge_region` names it", cell)
    base = exact(q)
    weighted = copy_of(region)
    for u, v, attributes in weighted.edges(data=True):
        left, right = sorted([u, v])
        if left[0] == right[0] and points_up(left):
            attributes["weight"] = base ** (known.last_row - left[0])
    return weighted


def _region(lattice: Lattice, directions: str | Sequence[str], lengths: Iterable[int]) -> Graph:
    sides = boundary(lattice, directions, lengths)
    cells = enclosed(sides)
    shift = shift_to_top_left(lattice, cells)
    sides = shifted(sides, shift)
    graph = lattice.region(moved(cell, shift) for cell in cells)
    last_row = max((row for row, _ in graph), default=0)
    graph.graph["boundary"] = Boundary(lattice, tuple(sides), centre_of(sides), last_row)
    return graph


def _boundary(region: Graph) -> Boundary:
    known = region.graph.get("boundary") if isinstance(region, nx.Graph) else None
    if not isinstance(known, Boundary):
        raise InputError("the region does not know its sides. Build it with `lozenge_region` or `domino_region`.")
    return known


def _side(region: Graph, number: int) -> BoundarySide:
    sides = _boundary(region).sides
    number = whole_number("a side", number)
    if not 1 <= number <= len(sides):
        raise InputError(f"there is no side {number}. The sides are numbered from 1 to {len(sides)}.")
    return sides[number - 1]


def _offset(side: int, room: int, position: int, size: int) -> int:
    """How many of the `room` cells along a side come before the `size` cells at a position."""
    position = whole_number("a position", position)
    if position == 0:
        raise InputError("there is no position 0. The first cell along a side is 1, and the last is -1.")
    offset = position - 1 if position > 0 else room + position + 1 - size
    if not 0 <= offset <= room - size:
        what = f"position {position}" if size == 1 else f"a dent of size {size} at position {position}"
        raise InputError(f"{what} is off side {side}, which has {counted(room, 'cell')} along it.")
    return offset


def _corner(region: Graph, start: int | Cell) -> LatticePoint:
    if not isinstance(start, tuple):
        return _side(region, start).start
    if start not in region:
        raise InputError(f"{quoted(start)} is no cell of the region. Find one with `cell_along`.")
    return _boundary(region).lattice.corners(start)[0]


def _shift_to_centre(known: Boundary, sides: Sequence[BoundarySide], exactly: bool) -> Step:
    """The shift that takes a hole to the centre, or unless `exactly`, to a place next to it."""
    row, column = centre_of(sides)
    down = known.centre[0] - row
    across = known.centre[1] - column
    shift = (round(down), round(across))
    if not known.lattice.is_corner(*shift):
        shift = moved(shift, (0, 1))
    if exactly and (down != shift[0] or across != shift[1]):
        raise InputError(
            "at the centre, the hole's corners would not be points of the lattice."
            " Change its size or turn it over, or place it with `start` and `offset`."
        )
    return shift


def _cut(graph: Graph, cells: Sequence[Cell], what: str) -> None:
    missing = [cell for cell in cells if cell not in graph]
    if missing:
        raise InputError(
            f"{what} reaches outside the region, or into a dent or a hole, with {counted(len(missing), 'cell')} of"
            f" {len(cells)}, first at {name_of(min(missing))}. Move it, or make it smaller."
        )
    graph.remove_nodes_from(cells)
