from itertools import combinations, pairwise

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import MarksError, audit, condense
from bijection.claims.choosing_marks import all_marks, turns
from bijection.families import grid, pentomino
from bijection.graphs.host import Host
from bijection.strategies import identities, plane_graphs


@pytest.mark.parametrize(
    ("graph", "marks", "theorem", "text"),
    [
        (grid(4, 4), None, "alternating", "M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)"),
        (grid(4, 5), None, "adjacent", "M(G-ad) M(G-bc) = M(G) M(G-abcd) + M(G-ac) M(G-bd)"),
        (grid(5, 4), None, "adjacent", "M(G-ab) M(G-cd) = M(G) M(G-abcd) + M(G-ac) M(G-bd)"),
        (nx.path_graph(5), [0, 2, 4, 3], "surplus-one", "M(G-b) M(G-acd) = M(G-a) M(G-bcd) + M(G-c) M(G-abd)"),
        (nx.path_graph(5), [3, 0, 2, 4], "surplus-one", "M(G-c) M(G-abd) = M(G-b) M(G-acd) + M(G-d) M(G-abc)"),
        (
            pentomino(5, 5).graph,
            pentomino(5, 5).marks,
            "surplus-two",
            "M(G-ac) M(G-bd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)",
        ),
        (
            nx.wheel_graph(6),
            [1, 2, 3, 4],
            "even",
            "M(G) M(G-abcd) + M(G-ac) M(G-bd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)",
        ),
        (
            nx.cycle_graph(5),
            [0, 1, 2, 3],
            "odd",
            "M(G-a) M(G-bcd) + M(G-c) M(G-abd) = M(G-b) M(G-acd) + M(G-d) M(G-abc)",
        ),
    ],
)
def test_the_marks_choose_the_theorem(graph, marks, theorem, text):
    kuo = condense(graph, marks)
    assert (kuo.theorem, str(kuo), audit(kuo).verdict) == (theorem, text, "bijective")


@given(identities(max_vertices=12))
def test_marks_may_be_turned_and_reversed(kuo):
    for marks in turns(kuo.marks):
        turned = condense(kuo.graph, marks)
        assert (turned.theorem, turned.marks, audit(turned).verdict) == (kuo.theorem, marks, "bijective")


@given(
    st.integers(2, 3), st.integers(2, 5).flatmap(lambda n: plane_graphs(min_vertices=n, max_vertices=n, bipartite=True))
)
def test_one_of_the_papers_theorems_fits_however_the_components_are_coloured(length, other):
    graph = nx.disjoint_union(nx.path_graph(length), other)
    for marks in all_marks(Host(graph), 4):
        kuo = condense(graph, marks)
        assert (audit(kuo).verdict, kuo.theorem in ("even", "odd")) in [
            ("bijective", False),
            ("vacuous", False),
            ("vacuous", True),
        ]


def test_the_face_may_be_in_any_embedding():
    lanes = nx.Graph(edge for i in range(4) for edge in pairwise(["n", f"p{i}", f"q{i}", "s"]))
    for i, j in combinations(range(4), 2):
        assert audit(condense(lanes, [f"q{i}", f"q{j}", f"p{j}", f"p{i}"])).verdict == "bijective"


@pytest.mark.parametrize(
    ("graph", "marks", "words"),
    [
        (grid(4, 4), [(0, 0), (3, 3), (0, 3), (3, 0)], "they read 0,0  0,3  3,3  3,0"),
        (grid(4, 4), [(0, 0), (0, 3), (3, 0), (3, 3)], "they read 0,0  0,3  3,3  3,0"),
        (grid(4, 4), [(0, 0), (0, 1), (2, 2), (1, 2)], "no common face"),
        (grid(4, 4), [(0, 0), (0, 3), (3, 3), (9, 9)], "no vertex 9,9"),
        (grid(4, 4), [(0, 0), (0, 3), (3, 3), (0, 0)], "0,0 is repeated"),
        (grid(4, 4), [(0, 0), (0, 3), (3, 3)], "four marks, not 3"),
        (nx.path_graph(4), {0, 1, 2, 3}, "no order"),
        (nx.complete_bipartite_graph(3, 3), [0, 3, 1, 4], "not planar"),
        (nx.complete_bipartite_graph(3, 3), None, "not planar"),
        (nx.octahedral_graph(), None, "no face has 4"),
        (nx.Graph(), None, "no face has 4"),
        pytest.param(nx.star_graph(300), None, "none of .* choices", marks=pytest.mark.slow),
    ],
)
def test_bad_marks(graph, marks, words):
    with pytest.raises(MarksError, match=words):
        condense(graph, marks)
