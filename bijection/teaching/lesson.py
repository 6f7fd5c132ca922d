"""The chapters of the lesson."""

from typing import NamedTuple

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.families import aztec, grid, pentomino


class Chapter(NamedTuple):
    title: str
    text: str
    identity: Identity


def lesson() -> list[Chapter]:
    return [
        Chapter(
            "The idea",
            "A perfect matching pairs each vertex with a neighbour. M(G) counts them, and G−ab is G without a and"
            " b. Shade G like a chessboard, and mark four vertices round one face, shaded and plain in turn."
            " We prove the identity by turning each pair of matchings on its left into its own pair on its right.",
            condense(grid(4, 4)),
        ),
        Chapter(
            "Marks in twos",
            "Here a and b are shaded, and c and d are plain. Every edge joins shaded to plain, so a path from a to"
            " b has even length. The argument is the same, but another term now stands alone.",
            condense(grid(4, 5)),
        ),
        Chapter(
            "One vertex over",
            "This grid has one more shaded vertex than plain ones, and three of the marks are shaded. Each term"
            " removes one mark from one graph and three from the other. One path of H is even and the other odd.",
            condense(grid(3, 5), [(0, 0), (0, 4), (2, 4), (1, 0)]),
        ),
        Chapter(
            "Two vertices over",
            "The face need not be the outer one: these marks stand round a hole. All four are shaded, and the"
            " shaded vertices are two ahead. Both paths are even, and the count is Pythagorean: 10² = 8² + 6².",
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
            "Now each mark is a whole side of the diamond, and a long path ends in each side, at T′, U′, V′ and W′."
            " Without two neighbouring sides the diamond is one order smaller: the top one keeps T′ and U′, the left"
            " one T′ and W′. So its numbers of tilings obey A(n) A(n−2) = 2 A(n−1)², and A(n) is 2 to the n(n+1)/2.",
            aztec(4),
        ),
    ]
