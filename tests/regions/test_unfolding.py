from random import Random
from xml.etree import ElementTree

import networkx as nx
import pytest

from bijection import InputError, condense, draw
from bijection.families import grid
from bijection.graphs.host import Host
from bijection.pictures.panels import HOLE_COLOUR
from bijection.pictures.placing.board import Board
from bijection.regions.lattices import SQUARES, TRIANGLES
from bijection.regions.unfolding import unfold
from tests.regions.by_inequalities import aztec_rectangle, cored, hexagon, notched, semihexagon

REGIONS = {
    "grid": (SQUARES, nx.grid_2d_graph(4, 6)),
    "ladder": (SQUARES, nx.grid_2d_graph(2, 7)),
    "diamond": (SQUARES, aztec_rectangle(4, 4)),
    "two boards": (SQUARES, nx.union(nx.grid_2d_graph(2, 3), nx.grid_2d_graph([4, 5], [2, 3]))),
    "honeycomb": (TRIANGLES, nx.hexagonal_lattice_graph(3, 4, with_positions=False)),
    "hexagon": (TRIANGLES, hexagon(2, 3, 4)),
    "one ring": (TRIANGLES, hexagon(1, 1, 1)),
    "semihexagon": (TRIANGLES, semihexagon(4, 2)),
    "notched": (TRIANGLES, notched(2, 2, 3, 2, 1)),
    "deep notch": (TRIANGLES, notched(1, 1, 1, 1, 3)),
    "cored": (TRIANGLES, cored(3)),
}


def shuffled(graph, seed=0):
    """The same graph on numbers that say nothing, in another order."""
    vertices = list(graph)
    Random(seed).shuffle(vertices)
    copy = nx.empty_graph(len(vertices))
    number = {v: i for i, v in enumerate(vertices)}
    copy.add_edges_from(sorted((number[u], number[v]) for u, v in graph.edges))
    return copy


def tile_corners(graph):
    matching = nx.max_weight_matching(graph)
    polygons = ElementTree.fromstring(draw(graph, matching=matching, tiling=True).svg()).findall("{*}polygon")
    polygons = [polygon for polygon in polygons if polygon.get("fill") != f"#{HOLE_COLOUR}"]
    assert len(polygons) == len(graph) + len(matching)
    return {len(polygon.get("points").split()) for polygon in polygons}


@pytest.mark.parametrize("name", REGIONS)
def test_a_region_is_found_with_any_labels(name):
    lattice, graph = REGIONS[name]
    for copy in graph, nx.relabel_nodes(graph, str), *(shuffled(graph, seed) for seed in range(10)):
        host = Host(copy)
        found, cells = unfold(host)
        assert found is lattice
        edges = {frozenset((cells[u], cells[v])) for u, v in host.ends}
        assert (len(set(cells)), edges) == (len(graph), set(map(frozenset, lattice.graph(cells).edges)))
    assert tile_corners(graph) == ({4, 6} if lattice is SQUARES else {3, 4})


def test_a_grid_looks_like_the_family():
    marks = [(0, 0), (0, 3), (5, 3), (5, 0)]
    for tiling in False, True:
        plain, family = (draw(condense(graph, marks), tiling=tiling) for graph in (nx.grid_2d_graph(6, 4), grid(6, 4)))
        assert plain.svg() == family.svg()


def test_labels_decide_where_the_structure_cannot():
    for lattice, graph in (SQUARES, nx.grid_2d_graph(1, 4)), (TRIANGLES, hexagon(3, 1, 0)), (TRIANGLES, cored(1)):
        assert unfold(Host(graph)).lattice is lattice
        assert unfold(Host(shuffled(graph))) is None


def test_labels_that_mislead_are_set_aside():
    graph = nx.relabel_nodes(shuffled(nx.grid_2d_graph(3, 4)), lambda v: divmod(v, 4))
    assert unfold(Host(graph)).lattice is SQUARES
    far_apart = nx.union(nx.grid_2d_graph(2, 2), nx.grid_2d_graph([10**9, 10**9 + 1], 2))
    assert Board(Host(far_apart)).width < 10


def test_a_board_may_lack_an_edge():
    graph = nx.grid_2d_graph(5, 6)
    graph.remove_edge((2, 2), (2, 3))
    assert unfold(Host(graph)).cells == list(graph)
    assert unfold(Host(shuffled(graph))).lattice is SQUARES


@pytest.mark.parametrize(
    "graph",
    [
        nx.hypercube_graph(3),
        nx.complete_bipartite_graph(2, 3),
        nx.grid_2d_graph(6, 8, periodic=(True, False)),
        nx.hexagonal_lattice_graph(4, 4, periodic=True, with_positions=False),
        nx.triangular_lattice_graph(3, 3, with_positions=False),
        nx.cycle_graph(5),
    ],
)
def test_other_graphs_have_no_tiling_view(graph):
    with pytest.raises(InputError, match="no tiling view"):
        draw(graph, tiling=True)


def test_stated_faces_are_kept():
    ladder = nx.grid_2d_graph(2, 4)
    ladder.graph["rotation"] = dict(zip(ladder, map(Host(ladder).labels, Host(grid(2, 4)).rotation), strict=True))
    assert unfold(Host(ladder))
    for v in (0, 2), (1, 2):  # the last square is folded over
        ladder.graph["rotation"][v] = ladder.graph["rotation"][v][::-1]
    assert unfold(Host(ladder)) is None


def test_own_coordinates_on_a_lattice_get_cells():
    honeycomb = nx.hexagonal_lattice_graph(2, 3)
    assert tile_corners(honeycomb) == {3, 4}
    for _, attributes in honeycomb.nodes(data=True):
        attributes["pos"] = tuple(round(coordinate, 2) for coordinate in attributes["pos"])
    assert Board(Host(honeycomb)).cells
    turned = aztec_rectangle(2, 2)
    nx.set_node_attributes(turned, {v: v for v in turned}, "pos")
    assert tile_corners(turned) == {4, 6}


def test_the_host_is_left_alone():
    host = Host(nx.grid_2d_graph(4, 4))
    Board(host)
    assert (host.drawing, host.rotation) == (None, Host(nx.grid_2d_graph(4, 4)).rotation)
    assert not nx.get_node_attributes(host.graph, "pos")


def test_a_file_draws_and_traces(run):
    for graph in nx.grid_2d_graph(4, 4), hexagon(2, 2, 2):
        nx.write_edgelist(shuffled(graph), "region.edges", data=False)
        assert run("draw region.edges --tiling -o region.svg").status == 0
        assert "─── first" in run("trace region.edges").out
