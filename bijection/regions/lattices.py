"""The square and the triangular lattice, in one system of coordinates.

A cell is (row, column), with rows counted downward. A square has four neighbours. A triangle is joined to the two
beside it in its row, and to the one across its level side. It points up if row + column is even.

A lattice point is (row, column) too. It is the top left corner of the square of that name, or the tip of the triangle
of that name that points up. So a column of the triangular lattice is half a side wide.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import ClassVar, TypeAlias

from bijection.graphs.copying import Attributes, graph_from
from bijection.graphs.crossings import Point
from bijection.graphs.host import Graph

Cell: TypeAlias = tuple[int, int]
LatticePoint: TypeAlias = tuple[int, int]  # a lattice point
Step: TypeAlias = tuple[int, int]  # (down, across), from one lattice point to another

TRIANGLE_HEIGHT = 3**0.5 / 2


class Lattice(ABC):
    """A tiling of the plane by equal cells.

    Attributes:
        name: What its cells are called.
        steps: The unit step in each direction, anticlockwise from east.
        staircases: The directions that are two steps, in the order that has the corner between them on the right.
        sides: How many sides a cell has.
        ring: How many cells lie round a lattice point.
    """

    name: ClassVar[str]
    steps: ClassVar[Mapping[str, Step]]
    staircases: ClassVar[Mapping[str, tuple[str, str]]]
    sides: ClassVar[int]
    ring: ClassVar[int]

    @abstractmethod
    def neighbours(self, cell: Cell) -> list[Cell]:
        """The cells that share a side with it."""

    @abstractmethod
    def is_corner(self, row: int, column: int) -> bool:
        """Whether that is a lattice point. A shift by it then takes each cell to one of the same shape."""

    @abstractmethod
    def corners(self, cell: Cell) -> list[LatticePoint]:
        """Its corners, anticlockwise from the left one of the lowest."""

    @abstractmethod
    def drawn(self, corner: LatticePoint) -> Point:
        """Where a lattice point is in a picture, in which y runs upward and a side has length 1."""

    def outline(self, cell: Cell) -> list[Point]:
        return list(_outline(self, cell))

    def centre(self, cell: Cell) -> Point:
        xs, ys = zip(*_outline(self, cell), strict=True)
        return sum(xs) / self.sides, sum(ys) / self.sides

    def graph(self, cells: Iterable[Cell]) -> Graph:
        """The cells row by row, each with its centre as `pos`, and joined to its neighbours."""
        vertices = {cell: {"pos": _centre(self, cell)} for cell in sorted(cells)}

        def around(cell: Cell) -> dict[Cell, Attributes]:
            return {other: {} for other in self.neighbours(cell) if other in vertices}

        return graph_from(vertices.items(), ((cell, around(cell)) for cell in vertices))

    def region(self, cells: Iterable[Cell]) -> Graph:
        """That graph, with the outline of each cell as `cell`, from which figures draw its tiles."""
        graph = self.graph(cells)
        for cell, attributes in graph.nodes(data=True):
            attributes["cell"] = self.outline(cell)
        return graph


@lru_cache(4096)  # the members of a family have most of their cells in common
def _outline(lattice: Lattice, cell: Cell) -> tuple[Point, ...]:
    return tuple(lattice.drawn(corner) for corner in lattice.corners(cell))


@lru_cache(4096)
def _centre(lattice: Lattice, cell: Cell) -> Point:
    return lattice.centre(cell)


class Squares(Lattice):
    name = "squares"
    steps: ClassVar = {"E": (0, 1), "N": (-1, 0), "W": (0, -1), "S": (1, 0)}
    staircases: ClassVar = {"NE": ("E", "N"), "NW": ("N", "W"), "SW": ("W", "S"), "SE": ("S", "E")}
    sides = 4
    ring = 4

    def neighbours(self, cell: Cell) -> list[Cell]:
        row, column = cell
        return [(row, column + 1), (row + 1, column), (row, column - 1), (row - 1, column)]

    def is_corner(self, row: int, column: int) -> bool:
        return True

    def corners(self, cell: Cell) -> list[LatticePoint]:
        row, column = cell
        return [(row + 1, column), (row + 1, column + 1), (row, column + 1), (row, column)]

    def drawn(self, corner: LatticePoint) -> Point:
        row, column = corner
        return column - 0.5, 0.5 - row

    def centre(self, cell: Cell) -> Point:
        row, column = cell
        return column, -row


class Triangles(Lattice):
    name = "triangles"
    steps: ClassVar = {"E": (0, 2), "NE": (-1, 1), "NW": (-1, -1), "W": (0, -2), "SW": (1, -1), "SE": (1, 1)}
    staircases: ClassVar = {}
    sides = 3
    ring = 6

    def neighbours(self, cell: Cell) -> list[Cell]:
        row, column = cell
        other_row = row + 1 if points_up(cell) else row - 1
        return [(row, column + 1), (other_row, column), (row, column - 1)]

    def is_corner(self, row: int, column: int) -> bool:
        return (row + column) % 2 == 0

    def corners(self, cell: Cell) -> list[LatticePoint]:
        row, column = cell
        if points_up(cell):
            return [(row + 1, column - 1), (row + 1, column + 1), (row, column)]
        return [(row + 1, column), (row, column + 1), (row, column - 1)]

    def drawn(self, corner: LatticePoint) -> Point:
        row, column = corner
        return column / 2, -row * TRIANGLE_HEIGHT


SQUARES = Squares()
TRIANGLES = Triangles()
LATTICES = (SQUARES, TRIANGLES)  # those that a graph is recognised as a region of


def points_up(triangle: Cell) -> bool:
    return sum(triangle) % 2 == 0


def moved(place: tuple[int, int], step: Step, times: int = 1) -> tuple[int, int]:
    """A cell or a lattice point, after some steps."""
    return place[0] + times * step[0], place[1] + times * step[1]


def shift_to_top_left(lattice: Lattice, cells: Iterable[Cell]) -> Step:
    """The shift after which the first row is 0, and the first column 0, or 1 where triangles would turn over."""
    cells = list(cells)
    down = -min((row for row, _ in cells), default=0)
    across = -min((column for _, column in cells), default=0)
    return (down, across) if lattice.is_corner(down, across) else (down, across + 1)


def diamond_cells(order: int) -> list[Cell]:
    """The squares of an Aztec diamond, row by row. Its centre is the lattice point (0, 0)."""
    span = range(-order, order)
    return [(row, column) for row in span for column in span if abs(2 * row + 1) + abs(2 * column + 1) <= 2 * order]


def typed_triangle(row: int, column: int, up: bool) -> dict[str, object]:
    """The attributes `pos` and `cell` of a triangle in a typed picture, which may point either way wherever it stands.

    `TRIANGLES.centre` would round otherwise, and a checkpoint knows a graph by the exact text of its positions.
    """
    middle = column / 2
    top, bottom = -row * TRIANGLE_HEIGHT, (-row - 1) * TRIANGLE_HEIGHT
    tip, base = (top, bottom) if up else (bottom, top)
    return {"pos": (middle, (tip + 2 * base) / 3), "cell": [(middle, tip), (middle - 0.5, base), (middle + 0.5, base)]}
