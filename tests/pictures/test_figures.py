import shutil
import subprocess
import sys
from itertools import combinations
from math import dist
from xml.etree import ElementTree

import networkx as nx
import pytest
from hypothesis import given

from bijection import Figure, InputError, audit, condense, draw, superimpose
from bijection.claims.choosing_pairs import example_pair
from bijection.families import aztec, fortress, grid, hexagon, rectangle
from bijection.graphs.crossings import drawn_rotation
from bijection.graphs.host import Host
from bijection.pictures.output.scene import BLUE, INK, ORANGE, column, words
from bijection.pictures.placing.tutte import layout, unit_length
from bijection.strategies import identities
from bijection.typesetting import formula
from tests.fuzzing.reach import marks_apart
from tests.pictures.reading import elements, texts
from tests.support import NASTY, crossing, nasty, need

kuo = condense(grid(4, 4))


@given(identities().filter(lambda kuo: not marks_apart(kuo)))
def test_layouts_are_plane_and_roomy_with_the_marks_outermost(identity):
    host, marks = identity.host, identity.host.numbers(identity.marks)
    points = layout(host, marks)
    rotation = drawn_rotation(points, host.incident)
    assert rotation
    assert min(dist(*two) for two in combinations(points, 2)) > 0.1 * unit_length(host, points)
    embedding = nx.PlanarEmbedding()
    embedding.set_data(dict(enumerate(rotation)))
    leftmost = min(host.numbers(nx.node_connected_component(identity.graph, identity.marks[0])), key=points.__getitem__)
    assert set(marks) <= set(embedding.traverse_face(leftmost, rotation[leftmost][-1]))


@pytest.mark.parametrize(
    "graph",
    [
        nx.empty_graph(0),
        nx.path_graph(2),
        nx.empty_graph(5),
        nx.star_graph(20),
        nx.cycle_graph(450),
        nx.dodecahedral_graph(),
    ],
)
def test_awkward_layouts(graph):
    points = layout(Host(graph))
    assert len(set(points)) == len(graph)
    assert not graph or drawn_rotation(points, Host(graph).incident)
    assert len(elements(draw(graph), "circle")) == len(graph)


def test_a_step_shows_both_pairs_in_two_styles_and_doubled_edges_twice():
    pair = next(p for p in kuo.left if superimpose(p).doubled)
    figure, image = draw(kuo, pair=pair), kuo.forward(pair)
    blue, orange = (elements(figure, "polyline", stroke=colour) for colour in (BLUE, ORANGE))
    assert len(blue) == len(pair.first) + len(image.first) + 1  # and one in the legend
    assert len(orange) == len(pair.second) + len(image.second) + 1
    assert len({line.get("points") for line in blue + orange}) == len(blue + orange)
    assert [{line.get("stroke-dasharray") is None for line in lines} for lines in (blue, orange)] == [{True}, {False}]
    assert {pair.term.name.replace("-", "−"), image.term.name.replace("-", "−"), *"abcd"} <= set(texts(figure))


def test_partitions_show_the_whole_fibre():
    pair = next(p for p in kuo.left if len(superimpose(p).cycles) == 2)
    assert texts(draw(kuo, show="partitions", pair=pair)).count("a") == 1 + 4 + 4


def test_weights_are_written_and_edges_of_weight_0_left_out():
    assert "1/2" in texts(draw(fortress(2), show="graph"))
    assert len(elements(draw(rectangle(2, 4).graph), "polyline")) == 10 + 2
    assert example_pair(rectangle(4, 4)).weight == 1


def test_tilings():
    assert len(elements(draw(aztec(3), show="matching", tiling=True), "polygon", stroke=INK)) == 12
    lozenges = elements(draw(hexagon(2, 2, 2), show="matching", tiling=True), "polygon", stroke=INK)
    assert ({len(tile.get("points").split()) for tile in lozenges}, len(lozenges)) == ({4}, 12)


def test_witnesses():
    assert "H joins a to c, b to d" in texts(draw(audit(crossing())))
    assert max(map(len, texts(draw(audit(crossing()))))) < 30
    assert "no partner" in texts(draw(crossing()))
    assert "pair: M(G) M(G−abcd)" in texts(draw(audit(kuo, lambda pair: None)))
    assert len(texts(draw(condense(nx.complete_graph(6), [0, 1, 2, 3], anyway=True)))) > 4


def test_objects_show_themselves():
    for thing in kuo, kuo.left[0], superimpose(kuo.left[0]), audit(kuo), draw(kuo.graph, matching=kuo.left[0].first):
        assert ElementTree.fromstring(thing._repr_svg_()).findall("{*}polyline")


def test_labels_stay_text_in_svg():
    figure = draw(nasty(), show="graph")
    assert {"a&b", "x_1%", NASTY[0][:11] + "…"} <= set(texts(figure))
    assert "<script" not in figure.svg()


@pytest.mark.slow
def test_tikz_compiles_whatever_the_labels(tmp_path):
    latex = need(shutil.which("pdflatex"), "install texlive-latex-base and texlive-pictures to test TikZ")
    symbols = nx.path_graph(["\\{}_$^~", '<>|"`#%&', "é北′−αω", "--"])
    names = [*symbols, "q^(a^b)^2 x_1^2^3 a′′^2 b1′ ο Α ϑ G-{α,a1′} <= }{ x1_2", "^", "^()", "2^x1^y"]
    formulas = Figure(column([words(formula(name), 0.3) for name in names]), "")
    for figure in draw(nasty(), show="graph"), draw(symbols), draw(hexagon(2, 2, 2, q="q"), tiling=True), formulas:
        figure.save(tmp_path / "figure.tex")
        done = subprocess.run([latex, "-halt-on-error", "figure.tex"], cwd=tmp_path, capture_output=True, input=b"")
        assert b"figure.pdf (1 page" in done.stdout


def test_files(run, tmp_path, monkeypatch):
    for name, start in ("f.svg", b"<svg"), ("f.PNG", b"\x89PNG"), ("f.tikz", b"\\begin{tikz"), ("f.tex", b"\\document"):
        assert run(f"draw grid:2x4 --pair 3 -o {name}").status == 0
        assert (tmp_path / name).read_bytes().startswith(start)
    assert run("draw grid:1x3 --show graph -o f.svg").status == 0
    assert run("draw grid:4x4 --marks 0,0 0,1 2,2 1,2 --anyway --show witness -o f.svg").status == 0
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    assert "extra `png`" in run("draw grid:2x4 -o f.png").err


def test_refusals():
    for attempt, cause in [
        (lambda: draw(kuo, "figure.jpg"), "format"),
        (lambda: draw(audit(kuo), show="witness"), "failed audit"),
        (lambda: draw(kuo.graph, show="step"), "Choose among graph"),
        (lambda: draw(nx.wheel_graph(5), tiling=True), "no tiling view"),
        (lambda: draw(kuo, pair=aztec(2).left[0]), "neither side"),
        (lambda: draw("grid"), "networkx graph"),
    ]:
        with pytest.raises(InputError, match=cause):
            attempt()
