"""The claims of section 2: the theorems on four marks, and the Fibonacci numbers."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from itertools import combinations, product

import networkx as nx

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.dimers.subgraph import matchings
from bijection.families.closed_forms import fibonacci_number as fib
from bijection.families.grids import fibonacci, grid, pentomino
from bijection.families.probabilities import probability
from bijection.graphs.host import Graph
from bijection.paper.rows import Audited, Compared, Instance, Proved, RowCheck, counted, listed_sum, times
from bijection.weights.rings import Weight

# The terms of each side as the paper prints them, by the marks that the two factors lack. They are written out again,
# and not taken from the library's theorems, because those are what is checked.
STATEMENTS = {
    "alternating": ([("", "abcd")], [("ab", "cd"), ("ad", "bc")]),
    "adjacent": ([("ad", "bc")], [("", "abcd"), ("ac", "bd")]),
    "surplus-one": ([("b", "acd")], [("a", "bcd"), ("c", "abd")]),
    "surplus-two": ([("ac", "bd")], [("ab", "cd"), ("ad", "bc")]),
}
COLOURS = {"alternating": "bwbw", "adjacent": "bbww", "surplus-one": "bbbw", "surplus-two": "bbbb"}


def section_2() -> list[RowCheck]:
    faces = list(product(range(3), range(4)))
    columns = [(n, i, j) for n in range(2, 21) for i, j in combinations(range(1, n + 1), 2)]
    return [
        *four_marks(["2.1", "2.3", "2.4", "2.5"], weighted=False),
        Compared("Corollary 2.2", "each bounded face of grid:4x5", faces, _alternating_face),
        Audited("Cassini's identity, n even", "alternating", _ladder, {"fibonacci:8": (8, 1, 8)}),
        Audited("Cassini's identity, n odd", "adjacent", _ladder, {"fibonacci:9": (9, 1, 9)}),
        Compared("Cassini's identity", "n = 3..50", range(3, 51), _cassini),
        Audited("Fibonacci relation, j-i odd", "alternating", _ladder, {"fibonacci:9,3,6": (9, 3, 6)}),
        Audited("Fibonacci relation, j-i even", "adjacent", _ladder, {"fibonacci:9,3,7": (9, 3, 7)}),
        Compared("Fibonacci relation", "1 ≤ i < j ≤ n ≤ 20", columns, _fibonacci_relation),
    ]


def four_marks(numbers: list[str], weighted: bool) -> list[RowCheck]:
    """The four theorems. With weights, each edge has a variable of its own, so every weighting is covered."""
    subjects: dict[str, tuple[str, Callable[[], Identity]]] = {
        "alternating": ("grid:4x4", lambda: condense(grid(4, 4))),
        "adjacent": ("grid:4x5", lambda: condense(grid(4, 5))),
        "surplus-one": ("grid:3x5", lambda: condense(grid(3, 5))),
        "surplus-two": ("pentomino:5x5", lambda: pentomino(5, 5)),
    }
    checks: list[RowCheck] = []
    for number, (theorem, (name, subject)) in zip(numbers, subjects.items(), strict=True):
        if weighted:
            name += ", a variable on each edge"
        checks.append(Audited(f"Theorem {number}", theorem, partial(_marked, theorem, subject), {name: weighted}))
        checks.append(Proved(f"Theorem {number}, every plane graph", theorem, COLOURS[theorem]))
    return checks


def _marked(theorem: str, subject: Callable[[], Identity], weighted: bool) -> Instance:
    identity = subject()
    graph: Graph = nx.Graph(identity.graph)
    if weighted:
        nx.set_edge_attributes(graph, {edge: f"x{i}" for i, edge in enumerate(graph.edges)}, "weight")
        identity = condense(graph, identity.marks)
    mark_of = dict(zip("abcd", identity.marks, strict=True))

    def weight(term: tuple[str, str]) -> Weight:
        first, second = (listed_sum(graph, without=[mark_of[letter] for letter in letters]) for letters in term)
        return times(first, second)

    left, right = STATEMENTS[theorem]
    return Instance(identity, list(map(weight, left)), list(map(weight, right)))


def _alternating_face(row: int, column: int) -> list[Fraction]:
    """The share of the listed matchings that alternate round a face, and the corollary's value for it."""
    graph = grid(4, 5)
    top = (row, column), (row, column + 1)
    bottom = (row + 1, column), (row + 1, column + 1)
    left = (row, column), (row + 1, column)
    right = (row, column + 1), (row + 1, column + 1)
    alternates = [{top, bottom} <= matching or {left, right} <= matching for matching in matchings(graph)]
    chance = {edge: probability(graph, [edge]) for edge in (top, bottom, left, right)}
    stated = 2 * (chance[top] * chance[bottom] + chance[left] * chance[right])
    return [Fraction(sum(alternates), len(alternates)), stated]


def _ladder(n: int, i: int, j: int) -> Instance:
    """The three products of the relation before it is simplified. The sign of the last decides the sides."""
    ends = fib(i) * fib(n - j + 1)
    whole = fib(n + 1) * fib(j - i) * ends
    overlapping = fib(n - i + 1) * fib(j) * ends
    if (j - i) % 2 == 1:
        return Instance(fibonacci(n, i, j), [whole], [overlapping, ends**2])
    return Instance(fibonacci(n, i, j), [overlapping], [whole, ends**2])


def _cassini(n: int) -> list[int]:
    return [fib(n + 1) * fib(n - 1), fib(n) ** 2 + (-1) ** n, counted(grid(2, n)) * counted(grid(2, n - 2))]


def _fibonacci_relation(n: int, i: int, j: int) -> list[int]:
    sign = (-1) ** (j - i - 1)
    return [fib(n + 1) * fib(j - i), fib(n - i + 1) * fib(j) + sign * fib(i) * fib(n - j + 1)]
