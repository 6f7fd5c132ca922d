"""The chapters of the lesson."""

from typing import NamedTuple

from bijection.condensation.condense import condense
from bijection.condensation.identity import Identity
from bijection.families import aztec, grid, pentomino


class Chapter(NamedTuple):
    title: str
    text: str
    identity: Identity


def lesson() -> list[Chapter]:
    return [
        Chapter(
            "The idea",
            "A perfect matching pairs each vertex with one neighbour, and M(G) counts them. Mark four vertices"
            " round one face; G−ab is the graph without a and b. Each side of the identity counts pairs of"
            " matchings, and we prove it by turning every pair on the left into its own pair on the right.",
            condense(grid(4, 4)),
        ),
        Chapter(
            "Adjacent colours",
            "Colour the grid like a chessboard. Here a and b have one colour, and c and d the other, so a path"
            " from a to b has even length. The argument is the same, but another term now stands alone.",
            condense(grid(4, 5)),
        ),
        Chapter(
            "One vertex over",
            "This grid has one more vertex of one colour than of the other, so it has no perfect matching until"
            " an odd number of marks is removed. One path of H is now even and the other odd.",
            condense(grid(3, 5), [(0, 0), (0, 4), (2, 4), (1, 0)]),
        ),
        Chapter(
            "Two vertices over",
            "The face need not be the outer one. These four marks stand round a hole, and all have the colour"
            " that is two vertices ahead. Both paths are even, and the count is Pythagorean: 10² = 8² + 6².",
            pentomino(5, 5),
        ),
        Chapter(
            "Where it fails",
            "These marks lie on no common face. So a path from a to c can slip round the end of a path from b"
            " to d, which marks round a face would forbid. Such an H has no partner, and the counts differ.",
            condense(grid(4, 4), [(0, 0), (0, 1), (2, 2), (1, 2)], anyway=True),
        ),
        Chapter(
            "The Aztec diamond",
            "Now each mark is a whole side of the diamond, and one path ends in each side. A big and a small"
            " tiling become two of the size between, in two ways: T(n) T(n−2) = 2 T(n−1)². So the diamond of"
            " order n has 2 to the power n(n+1)/2 domino tilings.",
            aztec(4),
        ),
    ]
