"""The claims of sections 2 to 5: the theorems on four marks, and domino and diabolo tilings."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, product

import networkx as nx

from bijection.claims.condense import condense
from bijection.claims.identity import Identity
from bijection.claims.theorems import THEOREMS
from bijection.dimers.subgraph import matchings
from bijection.families import recurrences as by
from bijection.families.diamonds import (
    Cell,
    aztec,
    aztec_graph,
    holey,
    holey_graph,
    pythagorean,
)
from bijection.families.formulas import aztec_formula, fortress_formula
from bijection.families.formulas import fibonacci_number as fib
from bijection.families.fortresses import diabolo, fortress, fortress_weights
from bijection.families.grids import fibonacci, grid, pentomino
from bijection.families.paper.rows import Row, audited, compared, counted, listed_sum
from bijection.families.probabilities import probability
from bijection.families.rectangles import rectangle, rectangle_recurrence
from bijection.families.subdiamonds import weighted_recurrence
from bijection.graphs.host import Graph
from bijection.graphs.labels import Edge

# From the OEIS: A006125, A004003, A028468, A232997 and A143659.
DIAMONDS = [2, 8, 64, 1024, 32768, 2097152]
SQUARES = [2, 36, 6728, 12988816, 258584046368]
SIX_BY_N = [1, 13, 41, 281, 1183, 6728, 31529, 167089]
FORTRESSES = [1, 5, 50, 625, 15625]
HOLED_SQUARES = [2, 196, 75272]


def four_marks(weighted: bool) -> Iterator[Row]:
    """With weights, each edge has a variable of its own, so every weighting of these graphs is covered."""
    instances = {
        "alternating": ("grid:4x4", condense(grid(4, 4))),
        "adjacent": ("grid:4x5", condense(grid(4, 5))),
        "surplus-one": ("grid:3x5", condense(grid(3, 5), [(0, 0), (0, 4), (2, 4), (1, 0)])),
        "surplus-two": ("pentomino:5x5", pentomino(5, 5)),
    }
    for theorem, (name, identity) in instances.items():
        if weighted:
            graph: Graph = nx.Graph(identity.graph)
            nx.set_edge_attributes(graph, {edge: f"x{i}" for i, edge in enumerate(graph.edges)}, "weight")
            name, identity = f"{name}, a variable on each edge", condense(graph, identity.marks)
        yield audited(f"Theorem {THEOREMS[theorem].numbers[weighted]}", {name: identity}, theorem)


def section_2() -> Iterator[Row]:
    def alternating_face(row: int, column: int) -> tuple[Fraction, Fraction]:
        graph = grid(4, 5)
        a, b, c, d = (row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)
        ways: list[list[Edge]] = [[(a, b), (d, c)], [(b, c), (a, d)]]
        listed = [any(matching.issuperset(way) for way in ways) for matching in matchings(graph)]
        products = [math.prod(probability(graph, [edge]) for edge in way) for way in ways]
        return Fraction(sum(listed), len(listed)), 2 * Fraction(sum(products))

    def cassini(n: int) -> tuple[int, ...]:
        return fib(n + 1) * fib(n - 1), fib(n) ** 2 + (-1) ** n, counted(grid(2, n)) * counted(grid(2, n - 2))

    def general(n: int, i: int, j: int) -> tuple[int, int]:
        return fib(n + 1) * fib(j - i), fib(n - i + 1) * fib(j) + (-1) ** (j - i - 1) * fib(i) * fib(n - j + 1)

    yield from four_marks(weighted=False)
    yield compared("Corollary 2.2", "each face of grid:4x5", product(range(3), range(4)), alternating_face)
    for parity, n, theorem in ("even", 8, "alternating"), ("odd", 9, "adjacent"):
        yield audited(f"Cassini's identity, n {parity}", {f"fibonacci:{n}": fibonacci(n)}, theorem)
    yield compared("Cassini's identity", "n = 3..50", range(3, 51), cassini)
    for parity, j, theorem in ("odd", 6, "alternating"), ("even", 7, "adjacent"):
        yield audited(f"Fibonacci relation, j-i {parity}", {f"fibonacci:9,3,{j}": fibonacci(9, 3, j)}, theorem)
    triples = [(n, i, j) for n in range(2, 21) for i, j in combinations(range(1, n + 1), 2)]
    yield compared("Fibonacci relation", "1 ≤ i < j ≤ n ≤ 20", triples, general)


def section_3() -> Iterator[Row]:
    def tilings(n: int) -> tuple[int, ...]:
        listed = [listed_sum(aztec_graph(n, n))] if n <= 5 else []
        return by.aztec_recurrence(n), aztec_formula(n), *DIAMONDS[n - 1 : n], *listed

    yield audited("Proposition 3.1", {f"aztec:{n}": aztec(n) for n in (2, 3, 4)}, "alternating")
    yield compared("Theorem 3.2", "n = 1..50; published to 6, listed to 5", range(1, 51), tilings)


def section_4() -> Iterator[Row]:
    def placement(u: Cell, v: Cell) -> tuple[Fraction, Fraction]:
        return by.placement_recurrence(5, u, v), probability(aztec_graph(5, 5), [(u, v)])

    def holes(n: int, a: int, b: int) -> tuple[int, int]:
        return by.holey_recurrence(n, a, b), (listed_sum if n <= 3 else counted)(holey_graph(n, a, b))

    def rim(n: int, a: int) -> tuple[int, int]:
        return by.holey_recurrence(n, a, 0), math.comb(n, a) * aztec_formula(n)

    def corner(n: int) -> tuple[int, int]:
        larger, smaller = (counted(holey_graph(m, m, 0)) for m in (n, n - 1))
        return larger * aztec_formula(n - 1), smaller * aztec_formula(n)

    def holed_square(k: int) -> tuple[int, int]:
        graph = grid(2 * k + 1, 2 * k + 1)
        graph.remove_node((k, k))
        return counted(graph), HOLED_SQUARES[k - 1]

    placed = {"aztec:4 --remove 3,3 3,4": aztec(4).without((3, 3), (3, 4))}
    yield audited("Section 4.1, a domino removed", placed, "alternating")
    yield compared("Section 4.1, placement probabilities", "each domino of aztec:5", aztec_graph(5, 5).edges, placement)
    yield audited("Theorem 4.1", {f"holey:{n},{a},1": holey(n, a, 1) for n, a in [(3, 1), (4, 2)]}, "alternating")
    yield audited("Theorem 4.2", {f"holey:3,{a},0": holey(3, a, 0) for a in (1, 2)}, "surplus-one")
    every = [(n, a, b) for n in range(1, 7) for a, b in product(range(n + 1), repeat=2)]
    yield compared("Theorems 4.1 and 4.2, recurrence", "each hole, n = 1..6", every, holes)
    yield compared("Theorem 4.2, at a = n", "n = 2..8", range(2, 9), corner)
    yield compared("Theorem 4.2, C(n,a) T(A_n)", "n = 50, a = 7 and 25", [(50, 7), (50, 25)], rim)
    yield audited("Section 4.3, trominoes", {f"pythagorean:{n}": pythagorean(n) for n in (1, 3)}, "surplus-two")
    yield compared("Section 4.3, two equal factors", "pythagorean:3,5,7", (3, 5, 7), lambda n: _squares(pythagorean(n)))
    yield audited("Section 4.3, pentominoes", {"pentomino:5x5": pentomino(5, 5)}, "surplus-two")
    yield compared("Section 4.3, Z² = U² + T²", "pentomino:5x5,9x9", (5, 9), lambda n: _squares(pentomino(n, n)))
    yield compared("Odd squares less their centre", "side 3, 5, 7; published", (1, 2, 3), holed_square)


def _squares(identity: Identity) -> tuple[int, int]:
    left, right = (sum(t.factors[0].count ** 2 for t in side.terms) for side in (identity.left, identity.right))
    return left, right


def section_5() -> Iterator[Row]:
    def mixed(u: Cell, v: Cell) -> object:
        return [2, Fraction(1, 3), "x", -1, 0, "1 + y", 5][(3 * u[0] + 5 * v[1]) % 7]

    def weighted(n: int) -> tuple[object, object]:
        return weighted_recurrence(n, mixed), listed_sum(aztec_graph(n, n, mixed))

    def sums(n: int, half: bool) -> tuple[object, ...]:
        general = [weighted_recurrence(n, fortress_weights(n, half))] if n <= 10 or n == 50 else []
        listed = [listed_sum(fortress(n, half).graph)] if n <= 4 else []
        return by.fortress_recurrence(n, half), fortress_formula(n, half), *general, *listed

    def diabolos(n: int, half: bool) -> tuple[object, ...]:
        halves = (n * n + half) // 2
        published = FORTRESSES[n - 1 : n] if half else []
        return (
            (listed_sum if n <= 4 else counted)(diabolo(n, half)),
            fortress_formula(n, half) * 2**halves,
            *published,
        )

    def rectangles(rows: int, columns: int) -> tuple[int, ...]:
        published = SQUARES[rows // 2 - 1 : rows // 2] if rows == columns else SIX_BY_N[columns - 1 : columns]
        return rectangle_recurrence(rows, columns), counted(grid(rows, columns)), *published

    yield from four_marks(weighted=True)
    yield audited("Theorem 5.5", {"aztec:3, mixed weights": aztec(3, mixed)}, "alternating")
    yield compared("Theorem 5.5, recurrence", "n = 1..4, mixed weights; listed", range(1, 5), weighted)
    forts = {"fortress:3": fortress(3), "fortress:3,half": fortress(3, half=True), "fortress:4": fortress(4)}
    yield audited("Section 5, fortress weights", forts, "alternating")
    yield compared("Section 5, A, B and C", "n = 1..50; listed to 4", product(range(1, 51), (False, True)), sums)
    yield compared(
        "Section 5, diabolo tilings",
        "n = 1..8; published to 5",
        product(range(1, 9), (False, True)),
        diabolos,
    )
    yield audited(
        "Section 5, rectangles",
        {"rectangle:4x4": rectangle(4, 4), "rectangle:3x4": rectangle(3, 4)},
        "alternating",
    )
    shapes = [(n, n) for n in range(2, 13, 2)] + [(6, n) for n in range(1, 9)]
    yield compared("Section 5, rectangles by 5.5", "to 12 × 12; 6 × 1..8; published", shapes, rectangles)
