"""Matchings, products, unions and plain iterables as sets."""

import itertools
import pickle
import subprocess
import sys
from collections import Counter
from types import SimpleNamespace

import networkx as nx
import numpy as np
import psutil
import pytest
from hypothesis import given

from bijection import InputError, TooLargeError, audit_map, condense, count, matchings
from bijection.families import aztec, grid
from bijection.sets import Matchings, product, union
from bijection.weights.reading import exact
from tests.support import any_graphs, weighted

SQUARE = Matchings(weighted(nx.cycle_graph(4), lambda i: "wxyz"[i]))
LADDER = Matchings(grid(2, 3))
UPRIGHT = [((0, column), (1, column)) for column in range(3)]


@given(any_graphs())
def test_matchings_are_those_that_are_listed(graph):
    listed = list(matchings(graph))
    as_a_set = Matchings(graph)
    assert (list(as_a_set), len(as_a_set), as_a_set.size, bool(as_a_set)) == (listed, *[len(listed)] * 2, bool(listed))
    assert all(matching in as_a_set for matching in listed)


def test_vertices_can_be_left_out():
    assert list(Matchings(nx.cycle_graph(4), without=[0, 1])) == [{(2, 3)}]
    with pytest.raises(InputError, match="no vertex 9"):
        Matchings(nx.cycle_graph(4), without=[9])


@pytest.mark.parametrize(
    "form",
    [list, set, np.array, dict, nx.Graph, iter, lambda edges: [[list(v), list(u)] for u, v in edges], lambda edges: map(set, edges)],
)  # fmt: skip
def test_a_matching_may_be_any_collection_of_edges(form):
    assert form(UPRIGHT) in LADDER


def test_vertices_that_equal_only_themselves():
    u, v = object(), object()
    assert [(v, u)] in Matchings(nx.Graph([(u, v)]))
    assert [(u, object())] not in Matchings(nx.Graph([(u, v)]))


@pytest.mark.parametrize(
    ("target", "image", "words"),
    [
        (LADDER, UPRIGHT[:2], "it leaves 0,2 uncovered"),
        (LADDER, [*UPRIGHT, ((0, 0), (0, 1))], "it covers 0,0 twice"),
        (LADDER, [((0, 0), (1, 1))], "((0, 0), (1, 1)) is not an edge"),
        (LADDER, itertools.cycle(UPRIGHT), "comes twice"),
        (LADDER, None, "None is no collection of edges"),
        (Matchings(grid(2, 3), without=UPRIGHT[0]), UPRIGHT, "it covers 0,0, which is removed"),
        (product("ab", LADDER), ("a", UPRIGHT[1:]), "part 1 is not in set 1 of the product: it leaves 0,0 uncovered"),
        (product("ab", LADDER), ("a",), "fewer than 2 parts"),
        (product("ab", "ab"), itertools.repeat("a"), "more than 2 parts"),
        (product("ab", "ab"), {"a", "b"}, "is no tuple"),
        (product("ab", "ab"), "ab", "is no tuple"),
        (union("ab", LADDER), (0, "c"), "not in set 0 of the union: 'c' is not listed"),
        (union("ab", LADDER), (2, "a"), "begins with 2"),
        (union("ab", LADDER), (-1, UPRIGHT), "begins with -1"),
        (condense(grid(2, 4)).right, ([], []), "the first matching leaves 0,1 uncovered"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_set_says_why_an_image_is_no_member(target, image, words):
    witness = audit_map([0], target, lambda _: image).witness
    assert (witness.check, words in witness.message) == ("lands", True), witness.message


def test_products_and_unions():
    both = product(range(2), union("ab", SQUARE))
    assert list(both) == list(itertools.product(range(2), [(0, "a"), (0, "b"), *((1, m) for m in SQUARE)]))
    assert (len(both), [1, [0, "b"]] in both, (2, (0, "b")) in both) == (8, True, False)
    assert (list(product()), list(union()), list(product("ab", ""))) == ([()], [], [])


def test_weights():
    first, second = SQUARE
    kuo = condense(weighted(nx.cycle_graph(4), lambda i: i + 2), [0, 1, 2, 3])
    assert SQUARE.weight(first) + SQUARE.weight(second) == count(weighted(nx.cycle_graph(4), lambda i: "wxyz"[i]))
    other_ring = Matchings(nx.Graph([(0, 1, {"weight": "q"})]))
    assert str(product(SQUARE, "a", other_ring).weight((first, "a", [(0, 1)]))) == str(
        exact(f"q*{SQUARE.weight(first)}")
    )
    mixed = union("a", kuo.left)
    assert [mixed.weight(thing) for thing in mixed] == [1, *(pair.weight for pair in kuo.left)]
    with pytest.raises(InputError, match=r"no member.*uncovered"):
        SQUARE.weight([])


def test_huge_sets_are_not_listed():
    tilings = Matchings(aztec(12).graph)
    huge = union(product(tilings, tilings), tilings)
    first = next(iter(huge))
    assert (huge.size, first in huge, huge.weight(first), bool(huge)) == (2**156 + 2**78, True, 1, True)
    with pytest.raises(OverflowError, match="size"):
        len(huge)
    assert list(product(tilings, [])) == []


def test_a_sample_is_uniform_across_a_union_and_a_product():
    kuo = condense(grid(2, 3))
    mixed = union("a", product(LADDER, range(2)), kuo.left)
    drawn = Counter()
    for seed in range(100 * len(mixed)):
        audit_map(mixed, mixed, lambda thing: drawn.update([thing]) or thing, sample=1, seed=seed)
    assert set(drawn) == set(mixed)
    assert 65 < min(drawn.values()) <= max(drawn.values()) < 135  # 100, give or take 3.5 standard deviations


def test_a_set_can_be_pickled():
    mixed = product((letter for letter in "ab"), union(SQUARE, condense(grid(2, 3)).left))
    copy = pickle.loads(pickle.dumps(mixed))
    assert list(copy) == list(mixed)
    assert all(thing in copy for thing in mixed)


# Plain iterables.


def test_a_generator_may_yield_one_list_again_and_again():
    def counting():
        digits = [0]
        for digits[0] in range(5):
            yield digits

    assert list(product(counting())) == [([n],) for n in range(5)]


def test_a_generator_that_is_given_twice_is_one_set():
    letters = iter("ab")
    assert audit_map(letters, letters, lambda letter: letter).sizes == (2, 2)


def test_an_iterator_that_starts_again_when_it_is_asked_to():
    assert len(product(nx.SpanningTreeIterator(nx.cycle_graph(5)))) == 5


@pytest.mark.parametrize("forward", [None, lambda thing: thing])
@pytest.mark.parametrize(
    ("things", "words"), [([1, 2, 1], "1 twice, at the places 0 and 2"), ([0, [1], (1,)], r"\(1,\) twice")]
)
def test_an_object_that_is_listed_twice_is_named(things, words, forward):
    with pytest.raises(InputError, match=f"the source lists {words}"):
        audit_map(things, [1], forward)
    with pytest.raises(InputError, match=f"the target lists {words}"):
        audit_map([1], things, forward)
    with pytest.raises(InputError, match=f"set 1 of the union lists {words}"):
        audit_map([1], union([], things), forward)


@pytest.mark.parametrize("wrap", [lambda things: things, product, lambda things: union([], things)])
def test_an_endless_generator_is_read_only_to_the_limit(wrap):
    endless = itertools.count()
    with pytest.raises(TooLargeError, match="more than 2,500 objects"):
        audit_map([0], wrap(endless), lambda n: n, max_objects=2_500, sample=1)
    assert next(endless) == 2_501


def test_the_limit_on_objects():
    assert audit_map(iter(range(3)), LADDER, max_objects=3)
    for too_large in range(10**30), iter(range(3)), LADDER, product("ab", "ab"):
        with pytest.raises(TooLargeError, match="max_objects"):
            audit_map(too_large, [], max_objects=2)
    with pytest.raises(TooLargeError, match=r"limit is 10,000,000.*sample"):
        audit_map(Matchings(grid(60, 60)), [])


def test_a_generator_of_large_objects_is_refused_before_the_memory_is_full(monkeypatch):
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(available=20_000_000))
    with pytest.raises(TooLargeError, match="would fill the memory"):
        audit_map((str(n).rjust(50_000) for n in range(20_000)), [])


@pytest.mark.slow
def test_an_endless_generator_at_the_default_limit():
    code = (
        "import bijection, itertools, resource\n"
        "try: bijection.audit_map(itertools.count(), [])\n"
        "except bijection.TooLargeError as error: print(error, resource.getrusage(0).ru_maxrss < 800_000)"
    )
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "more than 10,000,000 objects" in printed
    assert printed.endswith("True\n")


def test_a_set_whose_reading_broke_off_is_not_taken_for_a_smaller_one():
    def breaking():
        yield 1
        raise KeyboardInterrupt

    broken = product(breaking())
    with pytest.raises(KeyboardInterrupt):
        len(broken)
    with pytest.raises(InputError, match="not read to its end"):
        len(broken)


@pytest.mark.parametrize("wrong", [3, None, aztec(2)])
def test_what_is_no_set(wrong):
    with pytest.raises(InputError, match=r"set 1 of the product, .*, is no set"):
        product("ab", wrong)
