import inspect
import math
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, TooLargeError, audit, condense, families, matchings, superimpose
from bijection.claims.strips import joins
from bijection.families import aztec, grid, hexagon
from bijection.graphs.host import Host
from bijection.paper.rows import counted, listed_sum
from bijection.pictures.placing.board import Board
from bijection.strategies import plane_graphs
from bijection.weights.reading import written
from tests import naive
from tests.support import any_graphs, weighted


@pytest.mark.parametrize(
    ("subject", "left", "right", "superpositions"),
    [
        ("aztec:3", [128], [64, 64], 120),
        ("aztec:4 --remove 3,3 3,4", [384], [128, 256], 336),
        ("holey:3,1,1", [192], [64, 128], 176),
        ("holey:3,1,0", [1536], [512, 1024], 1260),
        ("pythagorean:3", [1600], [576, 1024], 1266),
        ("pentomino:5x5", [100], [36, 64], 99),
        ("fibonacci:6", [65], [1, 64], 45),
        ("fortress:3,half", [128], [64, 64], 120),
        ("rectangle:4x4", [128], [64, 64], 120),
        ("hexagon:3,3,2", [3500], [1000, 2500], 2360),
        ("hexagon-adjacent:3,2,2 --weights q", [400], [100, 300], 316),
        ("hexagon-surplus:2,2,2", [1000], [500, 500], 792),
        ("tcpp:4,2", [252], [56, 196], 204),
    ],
)
def test_known_audits(run, subject, left, right, superpositions):
    report = run(f"audit {subject} --json").json
    sizes = [sorted(term["pairs"] for term in report[side]) for side in ("left", "right")]
    assert (report["verdict"], *sizes, report["superpositions"]) == ("bijective", left, right, superpositions)


@pytest.mark.parametrize(
    "family",
    [families.hexagon, families.hexagon_adjacent, pytest.param(families.hexagon_surplus, marks=pytest.mark.slow)],
)
def test_the_smallest_hexagons_hold_in_q(family):
    for box in product((2, 3), (1, 2), (1, 2)):
        assert audit(family(*box, q="q")).verdict == "bijective"


def test_each_doubled_aztec_graph_has_one_path_end_in_each_strip():
    kuo = aztec(3)
    ends = {tuple(map(str, joins(kuo.strips, superimpose(pair)))) for pair in kuo.left}
    assert ends == {("V′ to W′", "T′ to U′"), ("V′ to U′", "W′ to T′")}
    assert [term.fixed for term in kuo.right.terms] == [
        {((2, 0), (3, 0)), ((2, 5), (3, 5))},
        {((0, 2), (0, 3)), ((5, 2), (5, 3))},
    ]


@given(any_graphs(8) | plane_graphs(max_vertices=10), st.data())
def test_weighted_probabilities(graph, data):
    graph = weighted(graph, lambda i: data.draw(st.sampled_from([1, 0, 3, Fraction(1, 2)])))
    edges = data.draw(st.lists(st.sampled_from(list(graph.edges)), unique=True, max_size=2)) if graph.edges else []
    weights = {m: math.prod(graph.edges[tuple(edge)]["weight"] for edge in m) for m in naive.matchings(graph)}
    if sum(weights.values()):
        wanted = Fraction(sum(w for m, w in weights.items() if naive.plain(edges) <= m)) / sum(weights.values())
        assert families.probability(graph, edges, weighted=True) == wanted
    else:
        with pytest.raises(InputError, match=r"no (weighted )?probabilities"):
            families.probability(graph, edges, weighted=True)


@pytest.mark.parametrize("weight", [-1, "q"])
def test_weights_that_give_no_probabilities(weight):
    with pytest.raises(InputError, match="numbers, and not negative"):
        families.probability(weighted(grid(2, 2), lambda i: weight), [], weighted=True)


def test_weights():
    assert audit(families.fortress(3)).left[0].weight == Fraction(25, 8)
    assert written(audit(hexagon(1, 1, 1, "q")).left[0].weight) == "q + 1"
    assert written(families.weighted_recurrence(1, {((0, 0), (0, 1)): "x"})) == "x + 1"


def test_weights_that_cancel_are_no_zero_divisor():
    weights = {((1, 2), (2, 2)): 1, ((2, 2), (2, 3)): -1}  # the middle square of order 1 sums to 0
    assert families.weighted_recurrence(3, weights) == listed_sum(aztec(3, weights).graph)


def test_rectangles_of_every_parity():
    for shape in product(range(1, 7), repeat=2):
        if shape[0] * shape[1] % 2 == 0:
            assert families.rectangle_recurrence(*shape) == counted(grid(*shape))


def test_diabolos_tile_the_fortress():
    def area(polygon):
        return abs(sum(p[0] * q[1] - q[0] * p[1] for p, q in zip(polygon, polygon[1:] + polygon[:1], strict=True))) / 2

    host = Host(families.diabolo(3, half=True))
    board = Board(host)
    assert all(area(board.tile(u, v)) == pytest.approx(2 * area(board.cells[u]), 1e-4) for u, v in host.ends)
    assert len(list(matchings(host.graph))) == 50
    assert audit(condense(host.graph)).verdict == "bijective"


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: families.holey(3, 3, 0), "A must be a whole number from 1 to 2"),
        (lambda: families.fibonacci(5, 3, 3), "J must be a whole number from 4 to 5"),
        (lambda: families.pentomino(4, 5), "odd numbers"),
        (lambda: families.rectangle(3, 3), "even"),
        (lambda: aztec(2.5), "whole number"),
        (lambda: aztec(2, {((0, 0), (9, 9)): 2}), "no edge"),
        (lambda: aztec(3).without((0, 2), (0, 3)), "not every factor has 0,2"),
        (lambda: families.from_plane_partition([[0, 1]], 1, 2, 1), "no plane partition"),
        (lambda: families.to_plane_partition([], 1, 1, 1), "not a perfect matching"),
        (lambda: families.from_tcpp([[0, 0], [0, 0]], 2, 1), "no transpose complement"),
        (lambda: families.to_tcpp([], 3, 1), "not a perfect matching"),
        (lambda: families.probability(grid(1, 3), []), "no perfect matching"),
        (lambda: families.placement_recurrence(3, (0, 0), (0, 1)), "not neighbouring cells"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()


def test_huge_regions_are_refused_before_they_are_built():
    for family, arity in (aztec, 1), (families.diabolo, 1), (grid, 2), (families.tcpp, 2), (hexagon, 3):
        with pytest.raises(TooLargeError, match="vertices"):
            family(*[10**9] * arity)


@pytest.mark.parametrize("name", families.__all__)
def test_help_is_enough(name):
    function = getattr(families, name)
    text = inspect.getdoc(function)
    assert all(f"\n{heading}:\n" in text for heading in ("Args", "Returns", "Example"))
    assert all(f"\n    {parameter}: " in text for parameter in inspect.signature(function).parameters)
