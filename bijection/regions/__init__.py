"""Regions of a lattice, and the recurrences of a family of regions.

`lozenge_region` and `domino_region` make a networkx graph from the directions and lengths of a region's sides. `dent`
and `hole` cut cells out of it, `cell_along` finds a cell by its place along a side, and `q_weighted` weighs lozenges by
their height. Sides, and the cells along a side, are counted from 1.
"""

from bijection.regions.building import cell_along, dent, domino_region, hole, lozenge_region, q_weighted

__all__ = ["cell_along", "dent", "domino_region", "hole", "lozenge_region", "q_weighted"]
