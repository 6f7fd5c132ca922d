"""Pieces of the square, hexagonal and triangular lattices.

A piece is the first cells of a strip, numbered to and fro along its rows. That numbering is a path through all the
cells, whose every other edge is planted. The cost is linear.
"""

from bijection.fuzzing.plane import Plane

# The steps (across, down) to the neighbours, clockwise. The hexagonal lattice is the square one less some edges.
_SQUARE = [(1, 0), (0, 1), (-1, 0), (0, -1)]
_TRIANGULAR = [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]


def piece(lattice: str, order: int, width: int, bipartite: bool) -> Plane:
    number = {}
    for v in range(order):
        row, column = divmod(v, width)
        if row % 2:
            column = width - 1 - column
        number[column, row] = v
    plane = Plane(bipartite)
    steps = _TRIANGULAR if lattice == "triangular" else _SQUARE
    for (column, row), v in number.items():
        cells = [(column + across, row + down) for across, down in steps]
        plane.rotation[v] = [number[cell] for cell in cells if cell in number]
        plane.colours[v] = (-1) ** v
    if lattice == "hexagonal":
        for u, v in plane.edges():
            if v > u + 1 and u % 2:
                plane.delete_edge(u, v)
    plane.match(plane.vertices)
    return plane
