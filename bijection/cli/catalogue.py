"""The families that can be a SUBJECT. They are named here and not imported, so that `--help` is instant."""

import re
from typing import NamedTuple


class Family(NamedTuple):
    function: str  # its name in bijection.families
    parameters: str  # what follows the colon, as --help shows it
    about: str


FAMILIES = {
    "grid": Family("grid", "RxC", "a grid; its vertices are row,column from 0"),
    "fibonacci": Family("fibonacci", "N[,I,J]", "the 2 x N grid, marked at its corners or in columns I and J"),
    "aztec": Family("aztec", "N", "the Aztec diamond, as row,column in its 2N x 2N box"),
    "holey": Family("holey", "N,A,B", "an Aztec rectangle less its square (A, B); 0 < A < N, 0 <= B < N"),
    "pythagorean": Family("pythagorean", "N", "an Aztec rectangle with trominoes at its centre; N odd"),
    "pentomino": Family("pentomino", "RxC", "a grid with pentominoes at its centre; R and C odd"),
    "fortress": Family("fortress", "N[,half]", "the Aztec diamond with the weights 1 and 1/2"),
    "diabolo": Family("diabolo", "N[,half]", "the fortress's own graph, for its diabolo tilings"),
    "rectangle": Family("rectangle", "RxC", "a rectangle inside a diamond, by zero weights"),
    "hexagon": Family("hexagon", "R,S,T", "lozenge tilings, Theorem 6.2; try --weights q"),
    "hexagon-adjacent": Family("hexagon_adjacent", "R,S,T", "the relation for P(R,S,T) P(R-2,S,T)"),
    "hexagon-surplus": Family("hexagon_surplus", "R,S,T", "the relation for P(R,S,T+1) P(R,S,T)"),
    "tcpp": Family("tcpp", "R,T", "transpose complement plane partitions in the box R x R x 2T"),
}

OWN_FAMILY = re.compile(r"(?P<file>.+\.py):(?P<name>[^:]*)(:(?P<numbers>[^:]*))?")

LISTING = "\n".join(
    [
        "A SUBJECT is a graph file in any common format, - for standard input, or a member of a family:",
        *(f"  {name + ':' + family.parameters:24}{family.about}" for name, family in FAMILIES.items()),
        f"  {'FILE.py:NAME:2,3,4':24}the graph that your own function returns for these whole numbers",
    ]
)
