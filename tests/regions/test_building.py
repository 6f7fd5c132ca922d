import pickle
from itertools import product

import networkx as nx
import numpy as np
import pytest

from bijection import InputError, TooLargeError, audit, condense, draw, matchings
from bijection.families import aztec, grid, macmahon_formula
from bijection.graphs.host import Host
from bijection.regions import cell_along, dent, domino_region, hole, lozenge_region, q_weighted
from bijection.regions.lattices import TRIANGLES
from bijection.regions.unfolding import unfold
from bijection.weights.reading import exact
from tests.regions import by_inequalities

HEXAGON, TRIANGLE, BOX, DIAMOND = "E NE NW W SW SE", "E NW SW", "E N W S", "NE NW SW SE"
hexagon = lozenge_region(HEXAGON, [3] * 6)
board = domino_region(BOX, [5, 4, 5, 4])


def tilings(graph):
    return sum(1 for _ in matchings(graph))


def cut(before, after):
    return set(before) - set(after)


def test_notched_hexagons_down_to_nothing():
    for x, y, z, t, m in product(range(3), repeat=5):
        region = dent(lozenge_region(HEXAGON, [x + m + t, y, z + m, x + t, y + m, z]), 1, x + 1, size=m)
        wanted = by_inequalities.notched(x, y, z, t, m)
        assert nx.faster_could_be_isomorphic(region, wanted)
        if min(x, y, z, t) > 0:
            assert set(region) == set(unfold(Host(wanted)).cells)


def test_aztec_rectangles_either_way_round():
    for n, m in product(range(4), repeat=2):
        region = domino_region(DIAMOND, [n, m, n, m])
        assert nx.is_isomorphic(region, by_inequalities.aztec_rectangle(n, m))
        assert set(domino_region("NW NE SE SW", [m, n, m, n])) == set(region)
    assert list(domino_region(DIAMOND, [3] * 4).edges) == list(aztec(3).graph.edges)
    assert dict(board.nodes(data="pos")) == dict(grid(4, 5).nodes(data="pos"))


def test_a_zigzag_gives_the_semihexagon():
    for r, t in product(range(1, 5), range(3)):
        region = lozenge_region("E NE NW W SW-SE", [t, r - 1, r - 1, t, r - 1])
        assert nx.is_isomorphic(region, by_inequalities.semihexagon(r, t))


def test_degenerate_regions_are_empty():
    for region in lozenge_region(HEXAGON, [4, 0, 0] * 2), domino_region(BOX, [0, 3] * 2), domino_region("NE", [0]):
        assert len(dent(hole(region, "E W", [1, 1]), 1, 1, size=0)) == 0
        assert tilings(region) == 1


def test_holes_at_the_centre():
    for n in range(4):
        region = hole(lozenge_region(HEXAGON, [n + 1, n] * 3), TRIANGLE, [1, 1, 1])
        assert nx.is_isomorphic(region, by_inequalities.cored(n))
    assert tilings(hole(domino_region(BOX, [5] * 4), BOX, [1] * 4)) == 196
    assert len(hole(domino_region(DIAMOND, [4] * 4), DIAMOND, [2] * 4)) == 40 - 12
    uneven = lozenge_region(HEXAGON, [1 + 2, 3, 5 + 2, 1, 3 + 2, 5])
    assert len(cut(uneven, hole(uneven, TRIANGLE, [2, 2, 2]))) == 4


def test_holes_from_a_corner_or_a_cell():
    holed = hole(board, BOX, [2, 1, 2, 1], start=1, offset={"E": 1, "N": 2})
    assert cut(board, holed) == cut(board, hole(board, BOX, [2, 1, 2, 1], start=(1, 1))) == {(1, 1), (1, 2)}
    assert cut(board, hole(board, "W S E N", [1] * 4, start=3, offset={"NE": -1})) == {(1, 3)}
    assert [cell_along(holed, side, 1) for side in (5, 6, 7, 8)] == [(2, 1), (1, 3), (0, 2), (1, 0)]
    for cell, directions in ((2, 4), TRIANGLE), ((2, 5), "NE W SE"):
        assert cut(hexagon, hole(hexagon, directions, [1, 1, 1], start=cell)) == {cell}


@pytest.mark.parametrize("directions", [HEXAGON, "E SE SW W NW NE", BOX, "E S W N", DIAMOND, "NE SE SW NW"])
def test_cells_and_dents_along_each_side(directions):
    sides = len(directions.split())
    region = (lozenge_region if sides == 6 else domino_region)(directions, [4] * sides)
    for side in range(1, sides + 1):
        cells = [cell_along(region, side, i) for i in (1, 2, 3, 4)]
        assert cells == [cell_along(region, side, i) for i in (-4, -3, -2, -1)]
        assert cut(region, dent(region, side, 1, -2)) == {cells[0], cells[2]}
        assert nx.shortest_path_length(region, cells[-1], cell_along(region, side % sides + 1, 1)) <= 1
        if sides == 6 or "NE" not in directions:
            notch = cut(region, dent(region, side, 2, size=3))
            assert (len(notch), notch.intersection(cells)) == (9, set(cells[1:]))
            assert notch == cut(region, dent(region, side, -1, size=3))


def test_a_region_is_a_plain_graph_that_keeps_its_sides():
    dented = dent(hexagon, 1, 2)
    assert (type(dented), len(hexagon)) == (nx.Graph, 54)
    for copy in dented.copy(), pickle.loads(pickle.dumps(dented)), q_weighted(dented), Host(dented).graph:
        assert cell_along(copy, 1, 3) == cell_along(hexagon, 1, 3)
    assert set(lozenge_region(HEXAGON.lower().split(), np.full(6, 3))) == set(hexagon)
    assert all(hexagon.nodes[v]["cell"] == TRIANGLES.outline(v) for v in hexagon)


def test_cells_serve_as_marks_and_regions_draw_as_tilings():
    region = lozenge_region(HEXAGON, [2] * 6)
    kuo = condense(region, [cell_along(region, side, 1) for side in (1, 2, 3, 4)])
    assert audit(kuo).verdict == "bijective"
    assert "polygon" in draw(kuo, tiling=True).svg()


def test_q_counts_the_volume():
    host = Host(q_weighted(lozenge_region(HEXAGON, [2, 3, 1] * 2)))
    total = sum(host.weight(matching) for matching in matchings(host.graph))
    assert total == macmahon_formula(2, 3, 1) * exact("q") ** (2 * (0 + 1 + 2))


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: lozenge_region(HEXAGON, [3, 2, 2, 2, 2, 2]), "does not close: it ends 1 step E from its start"),
        (lambda: lozenge_region("SE SW", [2, 1]), "1 step SW and 2 steps SE"),
        (lambda: domino_region("E SE", [1, 2]), "2 steps S and 3 steps E"),
        (lambda: lozenge_region(TRIANGLE, [1, -1, 1]), "side 2, going 'NW', has the length -1"),
        (lambda: lozenge_region(TRIANGLE, [1, 1.5, 1]), "side 2 must be a whole number"),
        (lambda: lozenge_region(TRIANGLE, [1, 1]), "3 directions and 2 lengths"),
        (lambda: lozenge_region(TRIANGLE, 2), "as a list"),
        (lambda: lozenge_region("N SE SW", [1, 1, 1]), "'N' is no direction among triangles.*turn it"),
        (lambda: domino_region("E up", [1, 1]), "'up' is no direction among squares"),
        (lambda: domino_region("E N W S E N W S", [2] * 8), "crosses itself"),
        (lambda: domino_region("E N E S W S", [1, 2, 1, 1, 2, 1]), "crosses itself: side 5 meets side 2"),
        (lambda: dent(hexagon, 1, 4), "position 4 is off side 1, which has 3 cells"),
        (lambda: dent(hexagon, 1, -3, size=2), "size 2 at position -3 is off side 1"),
        (lambda: dent(hexagon, 1, 0), "no position 0"),
        (lambda: dent(hexagon, 0, 1), "no side 0"),
        (lambda: dent(hexagon, 1, 1, size=-1), "size -1"),
        (lambda: dent(hexagon, 1, 1, 2, size=2), "into a dent"),
        (lambda: dent(board, 1, 1, size=5), "outside the region.*5 cells of 25"),
        (lambda: dent(domino_region(DIAMOND, [3] * 4), 1, 1, size=2), "not straight"),
        (lambda: cell_along(dent(hexagon, 1, 2), 1, 2), "not in the region"),
        (lambda: cell_along(grid(2, 2), 1, 1), "does not know its sides"),
        (lambda: hole(hexagon, TRIANGLE, [1, 1, 1]), "would not be points of the lattice"),
        (lambda: hole(hexagon, TRIANGLE, [1, 1, 1], start=2), "the hole reaches outside"),
        (lambda: hole(hexagon, TRIANGLE, [1, 1, 1], start=(9, 9)), "no cell"),
        (lambda: hole(hexagon, TRIANGLE, [1, 1, 1], start=1, offset=(1, 1)), "directions with numbers"),
        (lambda: q_weighted(board), "weighs lozenges"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()


@pytest.mark.parametrize("length", [130, 10**4, 10**30])
def test_a_huge_region_is_refused(length):
    with pytest.raises(TooLargeError):
        lozenge_region(HEXAGON, [length] * 6)
