"""A figure shows what is there, and nothing else; and it fits the page that it is put on."""

import re
import shutil
import subprocess
from pathlib import Path

import networkx as nx
import pytest

from bijection import condense, draw, prove, recurrences, superimpose
from bijection.families import aztec, diabolo, grid, hexagon
from bijection.pictures.output.scene import INK
from bijection.pictures.panels import HOLE_COLOUR
from bijection.pictures.tiles import DOMINO_COLOURS
from bijection.regions import lozenge_region
from tests.pictures.reading import elements, texts
from tests.support import KUO, need

WALL = "wall, which no tile crosses"


def dominoes(file):
    return sum(Path(file).read_text().count(f'fill="#{colour}"') for colour in DOMINO_COLOURS)


@pytest.mark.parametrize("rows", ["###\n###", ".##.\n####\n####\n##..", "###.\n####\n.###"])
@pytest.mark.parametrize("flags", ["", "--seed 3", "--hide marks"])
def test_a_matching_tiles_the_whole_region(run, rows, flags):
    Path("region.txt").write_text(rows)
    assert run(f"draw region.txt --show matching --tiling {flags} -o f.svg").status == 0
    assert 2 * dominoes("f.svg") == rows.count("#")
    assert "<circle" not in Path("f.svg").read_text()


def test_unless_marks_are_given_or_it_cannot_be_tiled(run):
    marks = "--marks 0,0 0,2 2,2 1,0"
    assert run(f"draw grid:3x3 --show matching --tiling {marks} -o f.svg").status == 0
    assert dominoes("f.svg") in (3, 4)
    assert "less some marks" in run("draw grid:3x3 --show matching --tiling -o f.svg").err


def without(graph, vertices=(), edges=()):
    graph = nx.Graph(graph)
    graph.remove_nodes_from(vertices)
    graph.remove_edges_from(edges)
    return graph


def walls(figure):
    return len(elements(figure, "polyline", stroke=INK)) - (WALL in texts(figure))


def holes(figure):
    return len(elements(figure, "polygon", fill=HOLE_COLOUR)) - ("hole" in texts(figure))


@pytest.mark.parametrize(
    ("graph", "wanted"),
    [
        (grid(4, 4), (0, 0)),
        (diabolo(2), (0, 0)),
        (without(grid(4, 4), edges=[((1, 1), (1, 2)), ((0, 0), (1, 0))]), (2, 0)),
        (without(grid(4, 4), [(1, 1), (1, 2)]), (0, 1)),
        (without(grid(5, 5), [(1, 1), (2, 2)]), (0, 2)),
        (without(grid(4, 4), [(0, 0), (1, 1)]), (0, 1)),
        (without(grid(4, 4), [(0, 1), (1, 1)]), (0, 0)),
        (without(grid(5, 5), [(1, 1), (1, 2), (1, 3), (2, 1), (2, 3), (3, 1), (3, 2), (3, 3)]), (0, 1)),
    ],
)
def test_walls_and_holes(graph, wanted):
    figure = draw(graph, tiling=True)
    assert (walls(figure), holes(figure)) == wanted
    assert (WALL in texts(figure), "hole" in texts(figure)) == tuple(map(bool, wanted))


def test_walls_and_holes_among_triangles():
    region = lozenge_region("E NE NW W SW SE", [3] * 6)
    figure = draw(without(region, nx.center(region)[:1], [next(iter(region.edges))]), tiling=True)
    assert (walls(figure), holes(figure)) == (1, 1)


def test_in_a_step_of_tilings_the_terms_stand_on_top_and_the_weights_are_legible():
    figure = draw(hexagon(2, 2, 2, q="q"), tiling=True)
    labels = [("".join(text.itertext()), text) for text in elements(figure, "text")]
    heights = {words: float(text.get("y")) for words, text in labels}
    assert heights["M(G) M(G−abcd)"] < heights["G"] < heights["G−abcd"]
    sizes = {words: float(text.get("font-size")) for words, text in labels}
    assert min(float(text.get("font-size")) for words, text in labels if words == "q") > sizes["G"] / 2


def test_a_proof_has_its_letters_in_italics_and_explains_only_what_it_shows():
    figure = draw(prove(KUO, "bwbw"))
    letters = [text for text in elements(figure, "text") if text.text in set("abcd")]
    assert {text.get("font-style") for text in letters} == {"italic"}
    assert '<tspan font-style="italic">G</tspan><tspan> with ' in figure.svg()
    assert "even" not in " ".join(texts(figure))
    assert "even" in " ".join(texts(draw(prove(KUO))))


def test_each_picture_in_a_notebook_shrinks_to_its_cell():
    kuo = condense(grid(2, 4))
    recurrence = recurrences(lambda n: grid(2, n), (6,))[0]
    for thing in kuo, kuo.left[0], superimpose(kuo.left[0]), prove(KUO), draw(kuo), recurrence:
        assert "max-width: 100%" in thing._repr_html_()


FIGURES = {
    "step": lambda: draw(condense(grid(4, 6))),
    "tilings": lambda: draw(aztec(4), tiling=True),
    "weights": lambda: draw(hexagon(2, 2, 2, q="q"), tiling=True),
    "regions": lambda: draw(hexagon(3, 3, 3), show="regions"),
    "partitions": lambda: draw(condense(grid(4, 5)), show="partitions"),
    "proof": lambda: draw(prove(KUO, "bwbw")),
    "tall": lambda: draw(grid(40, 2)),
}


@pytest.mark.parametrize("name", [name for name in FIGURES if name != "tall"])
def test_no_label_is_printed_in_less_than_five_points(name):
    assert min(map(float, re.findall(r"\\node\[[^]]*scale=([\d.]+)", FIGURES[name]().tikz()))) * 10 >= 5


@pytest.mark.slow
@pytest.mark.parametrize("options", ["", "twocolumn"])
def test_tikz_fits_the_line(tmp_path, options):
    latex = need(shutil.which("pdflatex"), "install texlive-latex-base and texlive-pictures to test TikZ")
    body = ""
    for name, make in FIGURES.items():
        make().save(tmp_path / f"{name}.tikz")
        body += rf"\input{{{name}.tikz}}\par\begin{{figure}}\centering\input{{{name}.tikz}}\caption{{x}}\end{{figure}}\clearpage"
    head = rf"\documentclass[{options}]{{article}}\usepackage{{tikz}}\begin{{document}}"
    (tmp_path / "paper.tex").write_text(head + body + r"\end{document}")
    done = subprocess.run([latex, "-halt-on-error", "paper.tex"], cwd=tmp_path, capture_output=True, input=b"")
    assert b"Output written on paper.pdf" in done.stdout
    assert not re.search(b"Overfull|too large", done.stdout)
