"""When two objects are equal, and which cannot be compared."""

import enum
import functools
import re
from collections import Counter, OrderedDict, deque, namedtuple
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from unittest import mock

import networkx as nx
import numpy as np
import pytest
import sympy
from flint import fmpq, fmpz
from sympy.combinatorics import Permutation

from bijection import InputError, audit_map, condense, superimpose
from bijection.families import grid
from bijection.sets import product
from bijection.weights.reading import exact
from bijection.weights.rings import in_one_ring

Point = namedtuple("Point", "x y")
Colour = enum.Enum("Colour", "RED BLUE")
KUO = condense(grid(2, 4))


@dataclass
class Box:
    content: object
    remark: str = field(default="", compare=False)


@dataclass
class Residue:
    number: int

    def __eq__(self, other):
        return self.number % 3 == other.number % 3

    def __hash__(self):
        return self.number % 3


class Parity(int):
    def __eq__(self, other):
        return isinstance(other, Parity) and self % 2 == other % 2

    def __hash__(self):
        return self % 2


class Necklace(str):
    """A word up to rotation."""

    def __eq__(self, other):
        return len(self) == len(other) and str(other) in str(self) * 2

    def __hash__(self):
        return hash(frozenset(self))


@dataclass(frozen=True)
class Skew:
    rows: tuple
    inner: tuple

    def tolist(self):
        return list(self.rows)


class Word(Sequence):
    """It has no `__eq__`, and so equals only itself."""

    def __getitem__(self, place):
        return "ab"[place]

    def __len__(self):
        return 2


class Span(tuple):
    """It cannot be copied."""

    def __new__(cls, start, stop):
        return super().__new__(cls, (start, stop))


Q = sympy.Symbol("q")
X, Y = sympy.symbols("x y", commutative=False)
Z = sympy.IndexedBase("z")


def flatterer(base, *arguments):
    """An object that says it equals everything, and has the hash of 1."""
    return type("Flatterer", (base,), {"__eq__": lambda self, other: True, "__hash__": lambda self: 1})(*arguments)


def are_equal(one, other):
    return bool(audit_map([0], [one], lambda _: other))


@pytest.mark.parametrize(
    "objects",
    [
        [(1, 2), [1, 2], Point(1, 2), deque([1, 2]), range(1, 3), np.array([1, 2]), (True, 2.0)],
        [((1, 2), (3, 4)), [[1, 2], (3, 4)], np.array([[1, 2], [3, 4]]), sympy.Matrix([[1, 2], [3, 4]])],
        [{1, 2}, frozenset([2, 1])],
        [{"a": [1], "b": 2}, OrderedDict(b=2, a=(1,)), {("a", (1,)), ("b", 2)}],
        [
            2,
            2.0,
            np.uint8(2),
            sympy.Integer(2),
            fmpz(2),
            Fraction(2),
            Decimal(2),
            exact("q - q + 2"),
            flatterer(int, 2),
        ],
        [Fraction(1, 2), 0.5, np.float64(0.5), fmpq(1, 2), sympy.Rational(1, 2)],
        ["ab", np.str_("ab"), flatterer(str, "ab")],
        [exact("(1 + q)^2"), (1 + sympy.Symbol("q")) ** 2, in_one_ring([exact("q^2 + 2*q + 1"), exact("x")])[0]],
        [nx.path_graph(3), nx.Graph([(2, 1, {"weight": 5}), (1, 0)])],
        [Box([1], "one"), Box((1,), "other")],
        [Residue(1), Residue(4)],
        [Necklace("abc"), Necklace("cab")],
        [Span(1, 2), (1, 2)],
        [Parity(1), Parity(3)],
        [Counter({1: 2, 3: 0}), Counter([1, 1]), {1: 2}],
        [Permutation([1, 0, 2]), ~Permutation([1, 0, 2])],
        [(1 - Q**2) / (1 - Q), 1 + Q, sympy.Poly(1 + Q), exact("1 + q")],
        [Z[1] * (Z[2] + 1), Z[1] * Z[2] + Z[1]],
        [X * (Y + 1), X * Y + X],
        [KUO.left[0], KUO.left.pair(KUO.left[0].first, KUO.left[0].second)],
        [superimpose(KUO.left[0]), superimpose(KUO.forward(KUO.left[0]))],
        [Colour.RED, Colour["RED"]],
    ],
)
def test_equal_objects(objects):
    assert all(are_equal(one, other) for one in objects for other in objects)


def test_the_views_of_a_dictionary_and_a_graph_are_sets():
    assert are_equal({1, 2}, {1: 0, 2: 0}.keys())
    assert are_equal({(0, 1)}, nx.path_graph(2).edges)


def test_different_objects():
    objects = [
        *[1, (1,), {1}, "1", b"1", None, (), set(), (1, 2), (2, 1), {1: 2}, ((1, 2),), 0.1, Fraction(1, 10)],
        *[exact("q"), exact("1/q"), exact("x"), sympy.sqrt(2), Box(1), Box(2), Residue(1), Residue(2), *Colour],
        *[nx.Graph([(0, 1)]), nx.DiGraph([(0, 1)]), nx.DiGraph([(1, 0)]), nx.MultiGraph([(0, 1), (0, 1)])],
        *[nx.Graph({0: [1], 2: []}), KUO.left[0], KUO.left[1], int, str],
        *[X * Y, Y * X, sympy.Dummy("x"), sympy.Dummy("x"), Skew((1,), (1,)), Skew((1,), (2,)), Necklace("1")],
    ]
    assert len(product(objects)) == len(objects)


@pytest.mark.parametrize(
    "image",
    [
        mock.ANY,
        mock.MagicMock(),
        mock.MagicMock(spec=int),
        flatterer(object),
        flatterer(int, 7),
        flatterer(tuple, [7]),
        flatterer(float, 7),
        (mock.ANY,),
        (flatterer(object),),
        [flatterer(object)],
        Box(flatterer(object)),
    ],
    ids=lambda image: type(image).__name__,
)
@pytest.mark.parametrize("member", [1, (1,), Box(1)])
def test_an_image_that_equals_everything_is_no_member(image, member):
    assert audit_map([0], [member], lambda _: image).witness.check == "lands"


def holding_itself():
    thing = []
    thing.append(thing)
    return thing


class WithoutHash:
    def __eq__(self, other):
        return isinstance(other, WithoutHash)


@pytest.mark.parametrize(
    ("thing", "words"),
    [
        (float("nan"), "lists nan.*not equal to itself"),
        ((1, [np.nan]), re.escape("lists (1, [nan])")),
        (object(), "<object.*only to itself"),
        (mock.ANY, "<ANY>.*equal everything"),
        (WithoutHash(), "WithoutHash.*no hash"),
        ((i for i in "ab"), "generator.*put it in tuple"),
        (Word(), "Word.*give its class an __eq__"),
        (functools.reduce(lambda inner, _: (inner,), range(2_000), ()), "nested too deeply"),
        (holding_itself(), "nested too deeply"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_an_object_that_cannot_be_compared_is_refused_and_is_no_image(thing, words):
    with pytest.raises(InputError, match=f"the target .*{words}|{words}"):
        audit_map([0, 1], [0, thing], lambda n: n)
    report = audit_map([0], [0], lambda n: thing)
    assert report.witness.check == "lands"
    assert report.witness.message in str(report)
    assert report.to_json()["witness"]["image"] is not None


@pytest.mark.parametrize("shared", [Residue(0), [0]])
def test_a_statistic_may_return_one_object_again_and_again(shared):
    def statistic(n):
        if isinstance(shared, list):
            shared[0] = n
        else:
            shared.number = n
        return shared

    message = audit_map([1], [2], lambda n: 2, keeps={"s": statistic}).witness.message
    assert re.fullmatch(r"The object has s \D*1\D*, but its image has s \D*2\D*", message)


def test_an_image_of_another_class_is_told_its_class():
    assert "the Tuple (1, 2) is not listed" in audit_map([0], [(1, 2)], lambda n: sympy.Tuple(1, 2)).witness.message
    assert "image   None" in str(audit_map([0], [0], lambda n: None))
