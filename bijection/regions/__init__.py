"""Regions of a lattice: building one, and recognising a graph as one.

`lozenge_region` and `domino_region` make a networkx graph from the directions and lengths of a region's sides. `dent`
and `hole` cut cells out of it, `cell_along` finds a cell by its place along a side, and `q_weighted` weighs lozenges by
their height. Sides, and the cells along a side, are counted from 1.

Read the modules in this order:

    lattices.py           the square and the triangular lattice, with cells as (row, column)
    boundaries.py         a closed walk, and the cells inside it
    building.py           the public functions: a region, its dents and its holes
    three_coordinates.py  triangles as (x, y, z), which is how the paper's hexagons label them
    recognising.py        a graph as cells, for a figure, a picture in characters, or domino shuffling
    unfolding.py          the search for the cells of a graph that has no drawing
"""

from bijection.regions.building import cell_along, dent, domino_region, hole, lozenge_region, q_weighted

__all__ = ["cell_along", "dent", "domino_region", "hole", "lozenge_region", "q_weighted"]
