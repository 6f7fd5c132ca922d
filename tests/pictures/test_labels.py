"""No label lies on an edge, a vertex or another label. The boxes are measured in the SVG, by sampling."""

from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

from bijection import condense, draw
from bijection.families import aztec, fortress, grid, hexagon
from bijection.pictures.output.scene import GLOW
from tests.pictures.reading import elements, texts
from tests.support import nasty, weighted


def with_weights(graph):
    return weighted(graph, lambda i: ["x1", "2*y^2", 1, "1/3", "q+1"][i % 5])


FIGURES = {
    "grid": lambda: draw(condense(with_weights(grid(4, 4))), show="graph", names=True),
    "step": lambda: draw(condense(with_weights(grid(4, 4))), names=True),
    "hexagon": lambda: draw(hexagon(2, 2, 2, q="q"), show="graph", names=True),
    "cubes": lambda: draw(hexagon(2, 2, 2, q="q"), show="pair", tiling=True),
    "fortress": lambda: draw(fortress(3)),
    "diamond": lambda: draw(aztec(3), show="graph", names=True),
    "long names": lambda: draw(nasty(), show="graph"),
    "dodecahedron": lambda: draw(with_weights(nx.dodecahedral_graph())),
    "wheel": lambda: draw(with_weights(nx.wheel_graph(12))),
    "not planar": lambda: draw(with_weights(nx.complete_graph(7))),
}


def box(text):
    """The centre and the half sides, at 0.45 of the font's size for a character."""
    size = float(text.get("font-size"))
    spans = list(text) or [text]
    width = sum(0.45 * float(span.get("font-size", size)) * len(span.text.replace(" ", "")) for span in spans)
    return np.array([float(text.get("x")), float(text.get("y")) - 0.3 * size]), np.array([width, 0.9 * size]) / 2


def distance(points, centre, half):
    return np.linalg.norm(np.maximum(np.abs(points - centre) - half, 0), axis=-1).min()


@pytest.mark.parametrize("name", FIGURES)
def test_labels_lie_clear(name):
    figure = FIGURES[name]()
    boxes = [box(text) for text in elements(figure, "text")]
    for (centre, half), (other_centre, other_half) in combinations(boxes, 2):
        assert (np.abs(centre - other_centre) > half + other_half).any()
    discs = [
        (np.array([float(dot.get("cx")), float(dot.get("cy"))]), float(dot.get("r")))
        for dot in elements(figure, "circle")
    ]
    labels = [label for label in boxes if not any(np.linalg.norm(label[0] - at) < radius / 4 for at, radius in discs)]
    assert labels  # all but the letters inside the marks
    for at, radius in discs:
        assert all(distance(at, *label) > radius for label in labels)
    for line in elements(figure, "polyline"):
        if line.get("stroke") != f"#{GLOW}":
            corners = [np.array(point.split(","), float) for point in line.get("points").split()]
            points = np.concatenate([np.linspace(start, end, 80) for start, end in pairwise(corners)])
            assert all(distance(points, *label) > float(line.get("stroke-width")) / 2 for label in labels)


def test_every_label_is_written_or_the_legend_says_so():
    assert len(texts(draw(with_weights(grid(4, 4)), names=True))) == 16 + 19
    assert texts(draw(with_weights(nx.complete_graph(12))))[-1].startswith("There is no room for")
