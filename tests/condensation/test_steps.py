"""Each step of the proof, on pairs that are written out. Most lie in this ladder, whose corners are the marks:

a = 0 - 1 - 2 - 3 = b
    |   |   |   |
d = 7 - 6 - 5 - 4 = c
"""

import inspect
from itertools import pairwise
from unittest import mock

import attrs
import networkx as nx
import pytest
from hypothesis import Phase, find, settings
from hypothesis import strategies as st
from hypothesis.vendor.pretty import pretty

from bijection import InputError, Pair, Superposition, Term, condense, superimpose
from bijection.condensation.image import image
from bijection.condensation.pair import PaperName
from bijection.condensation.repartition import admitting, colour_at_start, colour_paths, repartition
from bijection.condensation.superposition import lies_above
from bijection.condensation.tracing import Trail, join_opposite_marks
from bijection.dimers.subgraph import Subgraph
from bijection.strategies import plane_graph

ladder = nx.cycle_graph(8)
ladder.add_edges_from([(1, 6), (2, 5)])
ladder.edges[1, 2]["weight"] = 2
ladder.edges[0, 7]["weight"] = 3
kuo = condense(ladder, [0, 3, 4, 7])
(LEFT,) = kuo.left.terms
AB_CD, AD_BC = kuo.right.terms

END_RUNGS, MIDDLE_RUNGS, MIDDLE_RAILS = {(0, 7), (3, 4)}, {(1, 6), (2, 5)}, {(1, 2), (5, 6)}
END_RAILS = {(0, 1), (2, 3), (4, 5), (6, 7)}


def with_a_cycle():
    return LEFT.pair(END_RUNGS | MIDDLE_RAILS, MIDDLE_RUNGS)


def with_doubled_edges():
    return LEFT.pair(END_RUNGS | MIDDLE_RAILS, MIDDLE_RAILS)


def along_the_rails():
    return LEFT.pair(END_RAILS, MIDDLE_RAILS)


def term_without(first, second, fixed=(), names=("A", "B")):
    return Term(names, (Subgraph(kuo.host, first), Subgraph(kuo.host, second)), frozenset(fixed))


def with_a_fixed_edge():
    """It has the H of `with_a_cycle`, but the edge from a to d is fixed."""
    return term_without([0, 7], [0, 3, 4, 7], fixed=[(0, 7)]).pair({(3, 4)} | MIDDLE_RAILS, MIDDLE_RUNGS)


# Step 1: terms and pairs.


def test_pairs_are_equal_just_if_their_terms_and_both_matchings_are():
    assert with_a_cycle() == with_a_cycle()
    assert len({with_a_cycle(), with_a_cycle()}) == 1
    assert with_a_cycle() != with_doubled_edges() != along_the_rails()
    assert with_a_cycle() != attrs.evolve(with_a_cycle(), term=attrs.evolve(LEFT, copy=1))
    assert with_a_cycle() != (with_a_cycle().first, with_a_cycle().second)
    assert with_a_cycle() == mock.ANY


def test_a_pair_of_a_subclass_is_equal_by_its_contents():
    class Annotated(Pair):
        pass

    assert Annotated(*attrs.astuple(with_a_cycle(), recurse=False)) == with_a_cycle()


def test_a_term_works_out_its_own_vertices_and_ends():
    assert list(inspect.signature(Term).parameters) == [
        "factor_names",
        "factors",
        "fixed",
        "copy",
        "paper_name",
        "letters",
    ]


def test_a_pair_is_hashed_by_both_matchings():
    assert len(set(map(hash, LEFT))) == LEFT.size


def test_terms_are_equal_whatever_their_factors_are_called():
    assert term_without([], [0, 3, 4, 7]) == LEFT
    assert hash(term_without([], [0, 3, 4, 7])) == hash(LEFT)
    assert term_without([0, 3, 4, 7], []) != LEFT


def test_a_term_is_the_product_of_its_factors():
    assert (LEFT.size, len(set(LEFT)), LEFT.empty) == (5 * 2, 5 * 2, False)
    assert (AD_BC.size, AD_BC.vertices) == (3 * 3, ({1, 2, 3, 4, 5, 6}, {0, 1, 2, 5, 6, 7}))
    assert all(LEFT.flaw(pair.first, pair.second) is None for pair in LEFT)


@pytest.mark.parametrize("removed", [([0], []), ([], [0])])
def test_a_term_with_an_empty_factor_neither_lists_nor_counts_the_other(monkeypatch, removed):
    term = term_without(*removed)
    monkeypatch.delattr(Subgraph, "matchings")
    monkeypatch.delattr(Subgraph, "count")
    assert (term.empty, term.size, list(term)) == (True, 0, [])


def test_the_marks_have_degree_1_in_each_term():
    for term in LEFT, AB_CD, AD_BC, with_a_fixed_edge().term:
        assert term.ends == (0, 3, 4, 7)
        assert term.degrees == {0: 1, 1: 2, 2: 2, 3: 1, 4: 1, 5: 2, 6: 2, 7: 1}


@pytest.mark.parametrize(
    ("first", "second", "fixed"),
    [([], [0, 1], [(0, 1)]), ([0, 1], [], [(0, 1)]), ([], [], [(0, 1)]), ([0, 1, 2], [0, 1, 2], [(0, 1), (1, 2)])],
)
def test_fixed_edges_avoid_each_other_and_both_factors(first, second, fixed):
    with pytest.raises(InputError, match=r"fixed edges of M\(A\) M\(B\)"):
        term_without(first, second, fixed)


def test_a_refused_pair_is_told_its_term_the_matching_and_the_vertex():
    with pytest.raises(InputError, match=r"M\(G\) M\(G-abcd\): the first matching leaves 1 uncovered"):
        LEFT.pair(END_RUNGS, MIDDLE_RUNGS)
    with pytest.raises(InputError, match="the second matching covers 0"):
        LEFT.pair(END_RAILS, END_RAILS)


def test_a_pair_and_its_h_weigh_a_doubled_edge_twice_and_a_fixed_edge_once():
    for pair, edges, weight in [
        (with_doubled_edges(), [(0, 7), (1, 2), (1, 2), (3, 4), (5, 6), (5, 6)], 3 * 2 * 2),
        (with_a_fixed_edge(), [(0, 7), (1, 2), (1, 6), (2, 5), (3, 4), (5, 6)], 3 * 2),
    ]:
        h = superimpose(pair)
        assert (pair.edges, pair.weight) == (h.edges, h.weight) == (edges, weight)
        assert h.degrees == LEFT.degrees


def test_pairs_terms_and_h_show_their_contents():
    pair, h = with_doubled_edges(), superimpose(with_doubled_edges())
    assert repr(pair) == "<Pair of M(G) M(G-abcd): first=[(0, 7), (1, 2), (3, 4), (5, 6)], second=[(1, 2), (5, 6)]>"
    assert (repr(LEFT), str(LEFT)) == ("<Term M(G) M(G-abcd)>", "M(G) M(G-abcd)")
    assert repr(h) == "<Superposition: paths=((0, 7), (3, 4)), cycles=(), doubled=[(1, 2), (5, 6)]>"
    assert pretty(pair) == repr(pair)


def test_pairs_and_h_show_pictures_in_jupyter():
    assert "<svg" in with_a_cycle()._repr_svg_()
    assert "<svg" in superimpose(with_a_cycle())._repr_svg_()
    assert 'alt="A pair of M(G) M(G-abcd)"' in with_a_cycle()._repr_html_()
    assert 'alt="A superposition"' in superimpose(with_a_cycle())._repr_html_()


@pytest.mark.parametrize("cls", [Pair, Term, Superposition])
def test_hypothesis_has_a_strategy_for_each_class(cls):
    value = find(st.from_type(cls), lambda value: True, settings=settings(phases=[Phase.generate]))
    assert isinstance(value, cls)
    if cls is Pair:  # by itself, Hypothesis would make one of a term and any two sets
        assert value.term.pair(value.first, value.second) == value


@pytest.mark.parametrize("cls", [Pair, Term, Superposition])
def test_help_describes_each_attribute(cls):
    assert all(inspect.getdoc(getattr(cls, field.name)) for field in attrs.fields(cls))


# Steps 2 and 3: H, and its paths and cycles.


def test_paths_start_at_their_earlier_end_and_alternate():
    h = superimpose(along_the_rails())
    assert h.path_trails == (
        Trail((0, 1, 2, 3), {(0, 1), (2, 3)}, {(1, 2)}),
        Trail((4, 5, 6, 7), {(4, 5), (6, 7)}, {(5, 6)}),
    )
    assert (h.cycles, h.doubled, h.path_trails[0].edges) == ((), set(), {(0, 1), (1, 2), (2, 3)})


def test_a_cycle_starts_with_its_earliest_edge_and_alternates():
    h = superimpose(with_a_cycle())
    assert h.cycle_trails == (Trail((1, 2, 5, 6), MIDDLE_RAILS, MIDDLE_RUNGS),)
    assert (h.paths, h.cycles) == (((0, 7), (3, 4)), ((1, 2, 5, 6),))


def test_a_path_can_be_read_from_either_end_and_from_nowhere_else():
    h = superimpose(along_the_rails())
    assert [h.path_from(end) for end in (0, 3, 7)] == [(0, 1, 2, 3), (3, 2, 1, 0), (7, 6, 5, 4)]
    with pytest.raises(InputError, match="ends at 2"):
        h.path_from(2)


def test_the_labels_of_a_path_need_no_order():
    labels = ["a", 1, (2,), "d"]
    h = superimpose(condense(nx.cycle_graph(labels), labels).left[0])
    assert h.path_from(1) == (1, "a")


def test_h_is_equal_by_its_edges_alone():
    h = superimpose(with_a_cycle())
    assert h == superimpose(with_a_fixed_edge()) == attrs.evolve(h, path_trails=(), cycle_trails=())
    assert h != superimpose(with_doubled_edges())


def test_what_is_no_pair_is_named():
    with pytest.raises(InputError, match="17 is not a Pair"):
        superimpose(17)


def test_h_as_a_networkx_graph_keeps_the_attributes():
    graph = nx.cycle_graph(6)
    graph.nodes[0]["colour"] = "black"
    graph.edges[4, 5]["weight"] = 7
    h = superimpose(condense(graph, [0, 1, 2, 3]).left[0]).to_networkx()
    assert list(h.edges(data="weight")) == [(0, 1, None), (2, 3, None), (4, 5, 7), (4, 5, 7)]
    assert h.nodes[0] == {"colour": "black"}


def test_a_pair_lies_above_its_own_h_only():
    pairs = [*kuo.left, *kuo.right, with_a_fixed_edge()]
    for h in map(superimpose, kuo.left):
        assert [lies_above(pair, h) for pair in pairs] == [superimpose(pair) == h for pair in pairs]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (END_RUNGS | {(1, 2), (2, 3)}, MIDDLE_RAILS),  # the first lacks a doubled edge
        (END_RUNGS | MIDDLE_RAILS, {(1, 2), (2, 3)}),  # the second does
        ({(0, 7), (2, 3)} | MIDDLE_RAILS, MIDDLE_RAILS),  # both lack a single edge
        (END_RUNGS | MIDDLE_RAILS, MIDDLE_RAILS | {(2, 3)}),  # an edge is too many
        (END_RUNGS | MIDDLE_RAILS, MIDDLE_RAILS | {(3, 4)}),  # a single edge is doubled
    ],
)
def test_edges_that_differ_from_h_in_one_place_do_not_lie_above_it(first, second):
    assert not lies_above(Pair(LEFT, frozenset(first), frozenset(second)), superimpose(with_doubled_edges()))


def test_a_fixed_edge_that_h_lacks_is_noticed():
    h = superimpose(with_a_cycle())
    assert not lies_above(with_a_fixed_edge(), attrs.evolve(h, single=h.single - {(0, 7)} | {(0, 1)}))
    assert not lies_above(with_a_fixed_edge(), attrs.evolve(h, single=h.single - {(0, 7), (3, 4)} | {(0, 1), (2, 3)}))


@pytest.mark.parametrize(
    ("paths", "crossing"),
    [(["axyc", "bzwd"], True), (["db", "ca"], True), (["ab", "cd"], False), (["ac", "bx"], False), (["bd"], False)],
)
def test_paths_cross_if_they_join_both_pairs_of_opposite_marks(paths, crossing):
    trails = [Trail(tuple(path), frozenset(), frozenset()) for path in paths]
    assert join_opposite_marks(trails, {"a": 0, "b": 1, "c": 2, "d": 3}) == crossing


# Steps 4 and 5: re-partitions, and the map.


@pytest.mark.parametrize(
    ("first", "second", "if_odd", "if_even"),
    [("uv", "", "first", None), ("", "uv", "second", None), ("u", "v", None, "first"), ("v", "u", None, "second")],
)
def test_a_path_of_odd_length_has_both_ends_in_one_factor(first, second, if_odd, if_even):
    colours = [colour_at_start("u", "v", length, set(first), set(second)) for length in range(1, 7)]
    assert colours == [if_odd, if_even] * 3


def test_one_right_term_admits_each_h():
    for pair, term in (with_a_cycle(), AD_BC), (along_the_rails(), AB_CD):
        assert [colouring.term for colouring in admitting(kuo.terms, superimpose(pair))] == [LEFT, term]


def test_doubled_edges_go_to_both_matchings():
    colouring = colour_paths(AD_BC, superimpose(with_doubled_edges()))
    assert colouring == (AD_BC, MIDDLE_RAILS | {(3, 4)}, MIDDLE_RAILS | {(0, 7)})


def test_a_fixed_edge_must_be_a_whole_path_and_goes_to_neither_matching():
    term = with_a_fixed_edge().term
    assert colour_paths(term, superimpose(with_a_cycle())) == (term, {(3, 4)}, set())
    assert colour_paths(term, superimpose(along_the_rails())) is None
    both_ends_fixed = term_without([0, 3, 4, 7], [0, 3, 4, 7], fixed=END_RUNGS)
    assert colour_paths(both_ends_fixed, superimpose(with_a_cycle())) == (both_ends_fixed, set(), set())


def test_a_path_that_is_one_edge_but_not_fixed_must_suit_the_term():
    assert colour_paths(AB_CD, superimpose(with_a_cycle())) is None


def test_each_cycle_is_shared_out_in_two_ways():
    h = superimpose(with_a_cycle())
    assert list(repartition(h, colour_paths(LEFT, h))) == [
        LEFT.pair(END_RUNGS | MIDDLE_RAILS, MIDDLE_RUNGS),
        LEFT.pair(END_RUNGS | MIDDLE_RUNGS, MIDDLE_RAILS),
    ]


def test_the_map_swaps_the_path_from_a_and_keeps_the_cycles():
    assert kuo.forward(with_a_cycle()) == AD_BC.pair({(3, 4)} | MIDDLE_RAILS, {(0, 7)} | MIDDLE_RUNGS)
    top, bottom = set(pairwise([0, 1, 2, 3])), set(pairwise([4, 5, 6, 7]))
    pair = along_the_rails()
    assert kuo.forward(pair) == AB_CD.pair(pair.first ^ top, pair.second ^ top)
    assert kuo.forward(pair).first & bottom == pair.first & bottom


def test_the_admitting_terms_of_the_two_sides_are_matched_in_order():
    h = superimpose(with_doubled_edges())
    own_side = admitting([attrs.evolve(LEFT, copy=i) for i in range(4)], h)
    other_side = admitting([attrs.evolve(AD_BC, copy=i) for i in range(2)], h)
    images = [image(Pair(*colouring), own_side, other_side) for colouring in own_side]
    assert images == [Pair(*other_side[0]), Pair(*other_side[1]), None, None]


def test_a_papers_name_has_its_three_parts():
    assert str(PaperName("A(2)", "A(1)", "q")) == "q A(2) A(1)"


def test_pairs_and_terms_print_for_hypothesis_and_for_jupyter():
    square = plane_graph({0: [1, 3], 1: [2, 0], 2: [3, 1], 3: [0, 2]})
    term = condense(square, [0, 1, 2, 3]).right.terms[0]
    for value in term, *term:
        assert eval(pretty(value), {"condense": condense, "plane_graph": plane_graph}) == value
    assert "ab" in term._repr_latex_()
    assert attrs.evolve(term, paper_name=PaperName("A(1)", "A(1)")) == term
