"""Finding the cells of a graph that has no drawing, if it is a region of squares or of triangles.

Labels such as (row, column) or (x, y, z) are tried first, since they also say which way up the region is. Otherwise the
shortest cycles tell the lattice: four squares lie round a lattice point, or six triangles. Each such cycle has only one
place beside a cycle with which it shares an edge, so the graph unfolds cycle by cycle. Pendant cells and narrow
passages leave choices, and a backtracking search makes them. Either way the result is checked: the cells are distinct,
and each edge joins neighbours.

A graph without such labels and without a cycle of 4 or 6 is not recognised, since nothing says which lattice is meant.

Cost: linear in the size of the graph, since the search gives up after a fixed number of tries for each vertex.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from bijection.graphs.crossings import drawn_rotation
from bijection.graphs.faces import shortest_cycles
from bijection.graphs.host import Host
from bijection.graphs.planarity import Adjacency, Rotation, stated_rotation, walks
from bijection.regions.lattices import LATTICES, SQUARES, TRIANGLES, Cell, Lattice, moved, shift_to_top_left

TRIES_FOR_A_VERTEX = 20
SPARE_TRIES = 20_000  # for the whole graph
GAP = 2  # empty columns between components
MAX_SPREAD = 10  # rows or columns for each vertex; labels that are further apart would make a nearly empty picture

_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,18}")


class Unfolding(NamedTuple):
    """`cells[v]` is the cell of vertex number v, counted from the top left."""

    lattice: Lattice
    cells: list[Cell]


def unfold(host: Host) -> Unfolding | None:
    """The graph as cells of a lattice, whatever its `pos`; None if no way is found that keeps its stated faces."""
    if not host.ends or max(map(len, host.incident)) > max(lattice.sides for lattice in LATTICES):
        return None
    for lattice, cells in _guesses(host):
        if _fits(host, lattice, cells) and _keeps_stated_faces(host, lattice, cells):
            shift = shift_to_top_left(lattice, cells)
            return Unfolding(lattice, [moved(cell, shift) for cell in cells])
    return None


def _guesses(host: Host) -> Iterator[Unfolding]:
    # Names are read and not labels, since a file turns (0, 1) into a text.
    numbers = [tuple(map(int, _WHOLE_NUMBER.findall(name))) for name in host.names]
    if all(len(label) == 2 for label in numbers):
        yield from _from_pairs(host, [(i, j) for i, j in numbers])
    if all(len(label) == 3 for label in numbers):
        yield from _as_triangles([(-x, y - z) for x, y, z in numbers])
    yield from _from_cycles(host)


def _from_pairs(host: Host, pairs: list[Cell]) -> Iterator[Unfolding]:
    """Triangles in rows also look like squares, but then some neighbouring squares are not joined."""
    present = set(pairs)
    contacts = sum(other in present for cell in pairs for other in SQUARES.neighbours(cell)) // 2
    if contacts > len(host.ends):
        yield from _as_triangles(pairs)
        yield from _as_triangles([(j, i) for i, j in pairs])
    yield Unfolding(SQUARES, pairs)
    yield Unfolding(SQUARES, [((i + j) // 2, (j - i) // 2) for i, j in pairs])  # neighbours that differ by (±1, ±1)


def _as_triangles(cells: list[Cell]) -> Iterator[Unfolding]:
    """Both choices of the triangles that point up."""
    yield Unfolding(TRIANGLES, cells)
    yield Unfolding(TRIANGLES, [(row, column + 1) for row, column in cells])


def _from_cycles(host: Host) -> Iterator[Unfolding]:
    """First as a true region, in which cells that touch are joined. Then with edges missing, if no cell hangs loose."""
    cycles = shortest_cycles(host.incident)
    cycles_at: list[list[list[int]]] = [[] for _ in host.vertices]
    for cycle in cycles:
        for v in cycle:
            cycles_at[v].append(cycle)
    for lattice in LATTICES:
        if not cycles or len(cycles[0]) != lattice.ring:
            continue
        orders = [_order(host.incident, cycles_at, component) for component in host.components]
        pieces = _Search(host.incident, lattice, may_touch=False).place_all(orders)
        if pieces is None and all(cycles_at):
            pieces = _Search(host.incident, lattice, may_touch=True).place_all(orders)
        if pieces is not None:
            yield Unfolding(lattice, _side_by_side(lattice, pieces))


def _order(adjacency: Adjacency, cycles_at: list[list[list[int]]], component: list[int]) -> list[int]:
    """The vertices, each after a neighbour. A cycle is finished once it is begun, so a wrong turn shows at once."""
    order: list[int] = []
    seen = set()
    waiting = [max(component, key=lambda v: len(cycles_at[v]))]
    while waiting:
        root = waiting.pop()
        if root in seen:
            continue
        seen.add(root)
        block = [root]  # all that can be reached from the root through shortest cycles
        for v in block:  # which grows as we go
            for cycle in cycles_at[v]:
                i = cycle.index(v)
                block += [w for w in cycle[i:] + cycle[:i] if w not in seen]
                seen.update(cycle)
        order += block
        waiting += [w for v in block for w in adjacency[v] if w not in seen]
    return order


class _Search:
    """Places vertices in cells. With `may_touch`, two that are not joined may lie in neighbouring cells."""

    def __init__(self, adjacency: Adjacency, lattice: Lattice, may_touch: bool) -> None:
        self.adjacency = adjacency
        self.lattice = lattice
        self.may_touch = may_touch
        self.tries_left = SPARE_TRIES + TRIES_FOR_A_VERTEX * len(adjacency)

    def place_all(self, orders: list[list[int]]) -> list[dict[int, Cell]] | None:
        """The cells of each component, each in a plane of its own."""
        pieces = []
        for order in orders:
            piece = self._place(order)
            if piece is None:
                return None
            pieces.append(piece)
        return pieces

    def _place(self, order: list[int]) -> dict[int, Cell] | None:
        """`untried[i]` holds the cells that are still to be tried for `order[i]`, given those of the earlier ones."""
        cell_of: dict[int, Cell] = {}
        taken: set[Cell] = set()
        untried = [[(0, 0)]]
        while untried and self.tries_left > 0:
            v = order[len(untried) - 1]
            if v in cell_of:
                taken.remove(cell_of.pop(v))
            if not untried[-1]:
                untried.pop()
                continue
            self.tries_left -= 1
            cell_of[v] = untried[-1].pop(0)
            taken.add(cell_of[v])
            if len(cell_of) == len(order):
                return cell_of
            untried.append(self._free_cells(order[len(untried)], cell_of, taken))
        return None

    def _free_cells(self, v: int, cell_of: dict[int, Cell], taken: set[Cell]) -> list[Cell]:
        """The cells that touch those of all the neighbours of v that have a place."""
        wanted = {cell_of[w] for w in self.adjacency[v] if w in cell_of}
        free = []
        for cell in self.lattice.neighbours(min(wanted)):
            touched = taken.intersection(self.lattice.neighbours(cell))
            if cell not in taken and (touched == wanted or (self.may_touch and touched > wanted)):
                free.append(cell)
        return free


def _side_by_side(lattice: Lattice, pieces: list[dict[int, Cell]]) -> list[Cell]:
    """The cell of each vertex, with the components in a row. One of squares is laid on its longer side."""
    cell_of: dict[int, Cell] = {}
    first_free_column = 0
    for piece in pieces:
        rows, columns = _extent(list(piece.values()))
        if lattice is SQUARES and rows > columns:
            piece = {v: (column, row) for v, (row, column) in piece.items()}
        even_column = first_free_column + first_free_column % 2  # an odd shift would turn triangles over
        shift = moved(shift_to_top_left(lattice, piece.values()), (0, even_column))
        cell_of |= {v: moved(cell, shift) for v, cell in piece.items()}
        first_free_column = max(cell_of[v][1] for v in piece) + 1 + GAP
    return [cell_of[v] for v in range(len(cell_of))]


def _extent(cells: list[Cell]) -> tuple[int, int]:
    """How many rows and columns the cells span."""
    rows, columns = zip(*cells, strict=True)
    return max(rows) - min(rows) + 1, max(columns) - min(columns) + 1


def _fits(host: Host, lattice: Lattice, cells: list[Cell]) -> bool:
    distinct = len(set(cells)) == len(cells)
    compact = max(_extent(cells)) <= MAX_SPREAD * len(cells)
    return distinct and compact and all(cells[v] in lattice.neighbours(cells[u]) for u, v in host.ends)


def _keeps_stated_faces(host: Host, lattice: Lattice, cells: list[Cell]) -> bool:
    stated = stated_rotation(host.graph)
    if stated is None:
        return True
    drawn = drawn_rotation([lattice.centre(cell) for cell in cells], host.incident)
    return drawn is not None and _faces(drawn) == _faces(stated)


def _faces(rotation: Rotation) -> Counter[frozenset[int]]:
    """The vertices of each face, which a reflection does not change."""
    return Counter(map(frozenset, walks(rotation)))
