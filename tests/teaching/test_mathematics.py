"""The lesson's mathematics.js against the Python, on seeded random regions."""

from itertools import product
from random import Random

import networkx as nx
import pytest

from bijection import condense, count, superimpose
from bijection.families.hexagons import hexagon_graph

# All that the script says about a region: its theorem, and for each term its counts and a few pairs with partners.
STUDY = """([lattice, cells, marks]) => {
  const region = makeRegion(lattice, cells);
  const claim = theorem(region, marks);
  const counts = ["", "a", "ab", "acd", "abcd"].map((letters) => String(matchings(region, marked(marks, letters)).count));
  return { counts, claim, onAFace: inOrderOnAFace(region, marks) };
}"""
FOLLOW = """([lattice, cells, marks, terms, targets]) => {
  const region = makeRegion(lattice, cells);
  return terms.map((term) => {
    const { count, at } = pairs(region, marks, term);
    const chosen = count ? [0n, count / 2n, count - 1n].map(at) : [];
    return [String(count), chosen.map((pair) => ({
      pair: pair.map(edgesOf),
      kinds: superimpose(pair, marks).map(({ kind }) => kind),
      image: partner(region, marks, pair, targets).map(edgesOf),
    }))];
  });
}"""


def random_region(lattice, random):
    """Its cells, its graph on their places in that list, and four marks, which are in order round it more often than not."""
    rows = random.randint(3, 5)
    columns = random.randint(4, 6 if lattice == "squares" else 9)
    graph = nx.grid_2d_graph(rows, columns)
    if lattice == "triangles":
        graph.remove_edges_from(((i, j), (i + 1, j)) for i, j in list(graph) if (i + j) % 2)
    graph.remove_nodes_from(random.sample(sorted(graph), random.randint(0, 3)))
    cells = sorted(max(nx.connected_components(graph), key=len))
    graph = nx.relabel_nodes(graph.subgraph(cells), {cell: v for v, cell in enumerate(cells)})
    rim = [(0, j) for j in range(columns)] + [(rows - 1, j) for j in reversed(range(columns))]
    places = [cells.index(cell) for cell in rim if cell in cells]
    if len(places) < 4 or random.random() < 0.2:
        places = list(range(len(cells)))
    signs = [(-1) ** (i + j) for i, j in cells]
    for _ in range(20):  # few sets of marks have colours that suit a theorem
        marks = [places[i] for i in sorted(random.sample(range(len(places)), 4))]
        if sum(signs[v] for v in marks) == 2 * sum(signs):
            break
    return [list(cell) for cell in cells], graph, marks


def letters(terms):
    return [[name.removeprefix("G").removeprefix("-") for name in term.factor_names] for term in terms]


def unordered(side):
    return {frozenset(term) for term in side}


@pytest.mark.parametrize("lattice", ["squares", "triangles"])
def test_random_regions(lesson, lattice):
    page = lesson()
    random = Random(15)
    theorems = set()
    followed = 0
    for _ in range(60):
        cells, graph, marks = random_region(lattice, random)
        found = page.evaluate(STUDY, [lattice, cells, marks])
        removals = [[marks["abcd".index(letter)] for letter in text] for text in ["", "a", "ab", "acd", "abcd"]]
        assert found["counts"] == [str(count(graph, without=removed)) for removed in removals]
        if not found["claim"] or not found["onAFace"]:
            continue
        kuo = condense(graph, marks)
        left, right = letters(kuo.left.terms), letters(kuo.right.terms)
        assert unordered(left) == unordered(found["claim"]["left"])
        assert unordered(right) == unordered(found["claim"]["right"])
        theorems.add(found["claim"]["number"])
        for side, other, move in (kuo.left, right, kuo.forward), (kuo.right, left, kuo.backward):
            answers = page.evaluate(FOLLOW, [lattice, cells, marks, letters(side.terms), other])
            for term, (size, examples) in zip(side.terms, answers, strict=True):
                assert int(size) == term.size
                for example in examples:
                    pair = term.pair(*example["pair"])
                    image = move(pair)
                    assert image.term.pair(*example["image"]) == image
                    assert example["kinds"].count("cycle") == len(superimpose(pair).cycles)
                    followed += 1
    assert theorems == {"2.1", "2.3", "2.4", "2.5"}
    assert followed > 30


def test_hexagons(lesson):
    boxes = [list(box) for box in product(range(1, 5), repeat=3)]
    script = "(boxes) => boxes.map((box) => [macMahon(...box), matchings(hexagon(...box)).count].map(String))"
    assert lesson().evaluate(script, boxes) == [[str(count(hexagon_graph(*box)))] * 2 for box in boxes]


def test_the_numbers_in_the_prose(lesson):
    script = """[[DIAMOND, TIPS], [LARGE_BOX, BOX_MARKS]].map(([region, marks]) =>
      FACTORS.map((letters) => Number(matchings(region, marked(marks, letters)).count)))"""
    assert lesson().evaluate(script) == [[1024, 8, 64, 64, 64, 64], [980, 50, 175, 175, 105, 175]]
