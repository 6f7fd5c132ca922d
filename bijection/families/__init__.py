"""The paper's regions as identities, and its formulas and recurrences. docs/paper.md describes them."""

from bijection.families.diamonds import aztec, fortress, holey, pythagorean, rectangle
from bijection.families.formulas import aztec_formula, fortress_formula, macmahon_formula, tcpp_formula
from bijection.families.fortresses import diabolo
from bijection.families.grids import fibonacci, grid, pentomino
from bijection.families.hexagons import hexagon, hexagon_adjacent, hexagon_surplus, tcpp
from bijection.families.partitions import from_plane_partition, from_tcpp, to_plane_partition, to_tcpp
from bijection.families.probabilities import probability
from bijection.families.recurrences import (
    aztec_recurrence,
    fortress_recurrence,
    holey_recurrence,
    macmahon_recurrence,
    placement_recurrence,
    rectangle_recurrence,
    tcpp_recurrence,
    weighted_recurrence,
)

__all__ = [
    "aztec", "aztec_formula", "aztec_recurrence", "diabolo", "fibonacci", "fortress", "fortress_formula",
    "fortress_recurrence", "from_plane_partition", "from_tcpp", "grid", "hexagon", "hexagon_adjacent",
    "hexagon_surplus", "holey", "holey_recurrence", "macmahon_formula", "macmahon_recurrence", "pentomino",
    "placement_recurrence", "probability", "pythagorean", "rectangle", "rectangle_recurrence", "tcpp",
    "tcpp_formula", "tcpp_recurrence", "to_plane_partition", "to_tcpp", "weighted_recurrence",
]  # fmt: skip
