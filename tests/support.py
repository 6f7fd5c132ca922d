"""What several test files need."""

import os
import re
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import strategies as st

from bijection import condense
from bijection.families import grid

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "tests" / "samples"
KUO = "M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)"
SAME_COUNTS = "M(G) M(G-abcd) = 2 M(G-ab) M(G-cd)"  # true in numbers on a square grid, but not H by H
NASTY = ["</script><script>alert(1)</script>", "a&b", "x_1%", "\\input{x}$^~#\x1b[31m 北"]


def need(thing, advice):
    """Skip without an outside program, except in CI."""
    if not thing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(advice)
    return thing


def without_progress(errors):
    """The lines that another process wrote to standard error, less those which tell how long it has been auditing."""
    return [line for line in errors.splitlines() if not re.match(r"auditing: \d", line)]


def crossing():
    return condense(grid(4, 4), [(0, 0), (0, 1), (2, 2), (1, 2)], anyway=True)


def weighted(graph, weight):
    graph = nx.Graph(graph)
    nx.set_edge_attributes(graph, {edge: weight(i) for i, edge in enumerate(graph.edges)}, "weight")
    return graph


def nasty():
    ladder = nx.relabel_nodes(nx.Graph(grid(2, 4).edges), dict(zip(grid(2, 4).graph["corners"], NASTY, strict=True)))
    return condense(ladder, NASTY)


@st.composite
def any_graphs(draw, most=10):
    """Planar or not, with or without matchings."""
    graph = nx.empty_graph(n := draw(st.integers(0, most)))
    if n:
        ends = st.integers(0, n - 1)
        edges = draw(st.lists(st.tuples(ends, ends), min_size=n, max_size=4 * n))
        graph.add_edges_from((u, v) for u, v in edges if u != v)
    return graph
