"""The parts of a figure: what each says, and that it can be hidden."""

import runpy
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

from bijection import InputError, audit, condense, draw, prove, recurrences, superimpose
from bijection.families import aztec, diabolo, fortress, grid, hexagon
from bijection.graphs.host import Host
from bijection.latex import maths
from bijection.pictures.output.scene import INK, WHITE
from bijection.pictures.placing.board import Board
from bijection.pictures.strips import TINTS, whole_strips
from bijection.pictures.tiles import DOMINO_COLOURS
from bijection.typesetting import formula
from tests.pictures.reading import elements, texts
from tests.support import ROOT, crossing

kuo = condense(grid(4, 4))
cubes = hexagon(2, 2, 2, q="q")
EVERYTHING = ["marks", "names", "weights", "captions", "legend"]


@pytest.mark.parametrize(
    ("part", "text"),
    [("marks", "a"), ("names", "0,0"), ("captions", "M(G) M(G−abcd)"), ("legend", "first matching")],
)
def test_each_part_is_hidden_alone(part, text):
    shown = {"a", "0,0", "M(G) M(G−abcd)", "first matching"}
    assert shown - set(texts(draw(kuo, hide=part, names=True))) == {text}


@pytest.mark.parametrize("show", ["step", "graph", "matching", "pair", "superposition", "partitions", "regions"])
def test_with_everything_hidden_no_words_are_left(show):
    assert set(texts(draw(cubes, show=show, hide=EVERYTHING))) <= {"+", "="}


def test_what_cannot_be_hidden_is_refused():
    for subject, hide in (kuo, ["edges"]), (kuo, 3), (prove(str(kuo)), "legend"):
        with pytest.raises(InputError, match="hid"):
            draw(subject, hide=hide)


def test_strips_are_drawn_whole_and_explained():
    assert [len(strip.vertices) for strip in whole_strips(cubes)] == [5, 5, 5, 5]
    figure = draw(cubes, show="graph")
    assert sum(len(elements(figure, "polygon", fill=tint)) for tint in TINTS) == 4
    equation = "P(2,2,2) P(1,1,2) = q2 P(1,2,2) P(2,1,2) + P(1,1,3) P(2,2,1)"
    assert {*"abcd", "Each letter is a whole strip of vertices.", equation} <= set(texts(figure))
    assert "A(2) A(2)" in texts(draw(aztec(3)))


def test_each_corner_of_a_diamond_has_its_own_colour():
    tiles = elements(draw(aztec(12), show="matching", tiling=True), "polygon", stroke=INK)
    corners = [
        (*map(float, point.split(",")), tile.get("fill")[1:]) for tile in tiles for point in tile.get("points").split()
    ]
    outermost = [extreme(corners, key=lambda corner: corner[i]) for extreme in (min, max) for i in (0, 1)]
    assert {colour for _, _, colour in outermost} == set(DOMINO_COLOURS)


def test_parallel_diabolos_have_one_tint():
    board = Board(Host(diabolo(4)))
    tints = {}
    for u, v in board.host.ends:
        step = complex(*board.points[u]) - complex(*board.points[v])
        doubled_angle = (step / abs(step)) ** 2
        tints.setdefault((round(doubled_angle.real, 3), round(doubled_angle.imag, 3)), set()).add(board.direction(u, v))
    assert {len(found) for found in tints.values()} == {1}


def test_colours_weights_and_coordinates():
    assert Counter(dot.get("fill")[1:] for dot in elements(draw(grid(3, 3)), "circle")) == {INK: 5, WHITE: 4}
    assert not elements(draw(nx.cycle_graph(5)), "circle", fill=WHITE)
    assert "1/2" in texts(draw(fortress(2)))
    assert texts(draw(grid(2, 2))) == []
    assert texts(draw(grid(2, 2), names=True)) == ["0,0", "0,1", "1,0", "1,1"]


def test_formulas_are_typeset():
    figure = draw(recurrences(aztec, 3)[0])
    raised = [span.text for text in elements(figure, "text") for span in text if float(span.get("dy", 0)) < 0]
    assert raised == ["2"]
    assert r"{$N(n)\,N(n-2)=2\,N(n-1)^{2}$}" in figure.tikz()
    assert maths(formula("q^(s+t-1)*x1^-2 N(n_rows)")) == r"q^{s+t-1}\,x_{1}^{-2}\,N(\mbox{n\texttt{\char95}rows})"
    assert "\\input" not in maths(formula(r"x^(\input{f}) $\input{f}$"))


@pytest.mark.slow
def test_the_command_finds_the_regions_of_a_recurrence_and_hides_parts(run):
    assert run("draw hexagon:2,2,2 --show regions --hide marks captions --hide legend names -o f.svg").status == 0
    assert "strip" not in Path("f.svg").read_text()


def test_the_command(run):
    assert run("draw grid:2x4 --hide legend -o f.svg").status == 0
    assert "first matching" not in Path("f.svg").read_text()
    assert run("draw grid:2x4 --names -o f.svg").status == 0
    assert ">0,0<" in Path("f.svg").read_text()
    result = run("draw grid:4x4 --marks 0,0 0,1 2,2 1,2 --anyway --show witness -o f.svg")
    assert audit(crossing()).witness.message in result.err
    assert "refuted" not in Path("f.svg").read_text()


def test_a_graph_without_four_marks(run):
    for subject in "grid:1x3", "grid:1x2", "grid:1x2 --show matching":
        assert run(f"draw {subject} -o f.svg").status == 0
    for flags in "--show step", "--show matching", "--pair 0":
        assert run(f"draw grid:1x3 {flags} -o f.svg").status == 2


def test_pairs_keep_their_letters():
    for pair in kuo.right[0], cubes.left[0], kuo.without((1, 1), (1, 2)).left[0]:
        for subject in pair, superimpose(pair):
            assert set("abcd") <= set(texts(draw(subject)))
    assert "T′" in texts(draw(aztec(2).left[0]))


def test_notebooks():
    assert r"M(G)\,M(G-abcd)=" in kuo._repr_latex_()
    assert "q^{2}" in cubes._repr_latex_()
    assert r"M(\mbox{top})" in aztec(2).right._repr_latex_()
    assert "G-abcd" in kuo.left.terms[0]._repr_latex_()
    assert kuo._repr_html_().startswith("<img")
    assert "have the same image" in audit(kuo, lambda pair: kuo.right[0])._repr_html_()


@pytest.mark.slow
def test_the_gallery_is_current(tmp_path):
    runpy.run_path(ROOT / "examples" / "gallery.py")["write_gallery"](tmp_path)
    page = (ROOT / "docs" / "guide" / "gallery.md").read_text("utf-8")
    stored = {file.name: file.read_bytes() for file in (ROOT / "docs" / "guide" / "gallery").iterdir()}
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == stored, (
        "run examples/gallery.py docs/guide/gallery"
    )
    assert all(f"(gallery/{name})" in page for name in stored)
