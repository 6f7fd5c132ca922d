"""The regions of Kuo's paper as identities, and its formulas and recurrences.

The paper is Eric H. Kuo, "Applications of graphical condensation for enumerating matchings and tilings", Theoretical
Computer Science 319 (2004), 29–57. The numbers of theorems and sections are those of its version of 22 August 2003.

A function that is named after a region returns an `Identity`, which `bijection.audit` checks. The two exceptions are
`grid` and `diabolo`, which return a graph for `bijection.condense`.

Read the modules in this order:

    grids.py             grids, and the Fibonacci numbers
    strip_identities.py  an identity with rows of cells in place of marks, as all the others have
    diamonds.py          Aztec diamonds and Aztec rectangles
    fortresses.py        fortresses, and their diabolos
    rectangles.py        rectangles inside diamonds
    hexagons.py          hexagons and semihexagons
    partitions.py        their tilings as plane partitions
    closed_forms.py      the paper's formulas
    recurrences.py       the paper's recurrences, run on numbers
    subdiamonds.py       the recurrence of Theorem 5.5, for any weights
    probabilities.py     the chance of some edges in a random matching
"""

from bijection.families.closed_forms import aztec_formula, fortress_formula, macmahon_formula, tcpp_formula
from bijection.families.diamonds import aztec, holey, pythagorean
from bijection.families.fortresses import diabolo, fortress
from bijection.families.grids import fibonacci, grid, pentomino
from bijection.families.hexagons import hexagon, hexagon_adjacent, hexagon_surplus, tcpp
from bijection.families.partitions import from_plane_partition, from_tcpp, to_plane_partition, to_tcpp
from bijection.families.probabilities import probability
from bijection.families.rectangles import rectangle, rectangle_recurrence
from bijection.families.recurrences import (
    aztec_recurrence,
    fortress_recurrence,
    holey_recurrence,
    macmahon_recurrence,
    placement_recurrence,
    tcpp_recurrence,
)
from bijection.families.subdiamonds import weighted_recurrence

__all__ = [
    "aztec", "aztec_formula", "aztec_recurrence", "diabolo", "fibonacci", "fortress", "fortress_formula",
    "fortress_recurrence", "from_plane_partition", "from_tcpp", "grid", "hexagon", "hexagon_adjacent",
    "hexagon_surplus", "holey", "holey_recurrence", "macmahon_formula", "macmahon_recurrence", "pentomino",
    "placement_recurrence", "probability", "pythagorean", "rectangle", "rectangle_recurrence", "tcpp",
    "tcpp_formula", "tcpp_recurrence", "to_plane_partition", "to_tcpp", "weighted_recurrence",
]  # fmt: skip
