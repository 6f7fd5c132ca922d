"""Calling a user's map. Nothing that it returns is trusted but its edges and its choice of term."""

import inspect
import operator
from itertools import count, repeat
from types import FunctionType
from unittest import mock

import attrs
import networkx as nx
import numpy as np
import pytest

from bijection import InputError, Pair, audit, checker, condense, draw
from bijection.auditing.user_maps import bound
from bijection.families import aztec
from bijection.workers.user_files import file_function
from examples.wrong_map import swap
from tests.auditing.cases import (
    LONG_LADDER,
    LOPSIDED_LADDER,
    WEIGHTED_LADDER,
    crash,
    either_engine,
    first_left_pair,
    kuos_map,
    ladder,
    square,
)
from tests.support import SAMPLES

# What a map is given.


def test_a_map_gets_the_identity_if_it_needs_or_names_it():
    assert bound(lambda pair, other: other, "the identity")("a pair") == "the identity"
    assert bound(lambda pair, identity=None, other=None: identity, "the identity")("a pair") == "the identity"
    assert bound(lambda pair, colour=None: colour, "the identity")("a pair") is None
    assert bound(lambda pair, weights=None: weights, "the identity")("a pair") is None
    assert bound(lambda pair, *, identity=None: identity, "the identity")("a pair") is None
    assert bound(operator.itemgetter(0), "the identity")("a pair") == "a"


def test_what_is_no_map_is_named():
    with pytest.raises(InputError, match="the map 17 "):
        audit(square(), 17)
    with pytest.raises(InputError, match=r"takes \(x, y, z\)"):
        audit(square(), lambda x, y, z: x)


def test_a_map_from_a_file_gets_the_identity():
    assert audit(LONG_LADDER, file_function(f"{SAMPLES / 'own_map.txt'}:image"))


# What it may return.


def test_good_maps():
    def as_lists(pair, identity=None):
        image = identity.forward(pair)
        return [edge[::-1] for edge in image.first], (list(edge) for edge in image.second)

    report = audit(WEIGHTED_LADDER, as_lists)
    assert (report.verdict, report.keeps_h, "inverse" in report.checks) == ("bijective", True, False)
    assert audit(WEIGHTED_LADDER, backward=WEIGHTED_LADDER.backward).checks["inverse"] == "passed"


def test_the_two_matchings_may_come_lazily():
    assert audit(
        WEIGHTED_LADDER,
        lambda pair: map(set, (WEIGHTED_LADDER.forward(pair).first, WEIGHTED_LADDER.forward(pair).second)),
    )
    assert audit(WEIGHTED_LADDER, lambda pair: repeat(pair.first)).witness.check == "lands"


@pytest.mark.parametrize("extra", [[], [set()]])
def test_an_iterator_is_a_pair_only_if_it_has_two_items(extra):
    def forward(pair, identity):
        image = identity.forward(pair)
        return iter([image.first, image.second, *extra])

    assert bool(audit(square(), forward)) == (extra == [])


def test_an_edge_too_many_is_not_cut_off_an_image():
    identity = condense(nx.path_graph(2), [0, 1], identity="M(G) M(G-ab) = M(G) M(G-ab)")
    assert audit(identity, lambda pair: ([(0, 1)], []))
    assert not audit(identity, lambda pair: ([(0, 1), (0, 1)], []))


class EqualToAll(Pair):
    __hash__ = Pair.__hash__

    def __eq__(self, other):
        return True


class Unprintable:
    def __repr__(self):
        raise RuntimeError

    def __hash__(self):
        raise RuntimeError


NO_PAIRS = {
    "ANY": lambda pair: mock.ANY,
    "a mock": lambda pair: mock.MagicMock(),
    "a mock of a pair": lambda pair: mock.MagicMock(spec=Pair),
    "two ANY": lambda pair: (mock.ANY, mock.ANY),
    "edges of ANY": lambda pair: ([mock.ANY] * 6, [(mock.ANY, mock.ANY)] * 4),
    "an array": lambda pair: np.zeros((2, 3)),
    "two arrays": lambda pair: (np.zeros((6, 2)), np.zeros(4)),
    "endless": lambda pair: (count(), repeat(min(pair.first))),
    "unprintable": lambda pair: Unprintable(),
    "unhashable": lambda pair: ([(Unprintable(), 0)], []),
    "equal to all": lambda pair: EqualToAll(pair.term, pair.first, pair.second),
    "no term": lambda pair: Pair(None, pair.first, pair.second),
    "no edges": lambda pair: attrs.evolve(pair, first=frozenset([(0, 1)])),
    "another graph": lambda pair: aztec(2).left[0],
}


@either_engine
@pytest.mark.parametrize("name", NO_PAIRS)
def test_what_is_no_pair_is_refuted_and_can_be_shown(name, sample, tmp_path):
    certificate = None if sample else tmp_path / "proof"
    for check, both in ("lands", (NO_PAIRS[name], None)), ("inverse", (WEIGHTED_LADDER.forward, NO_PAIRS[name])):
        report = audit(WEIGHTED_LADDER, *both, sample=sample, certificate=certificate)
        assert report.to_json()["witness"]["check"] == check
        assert report.witness.message in str(report)
        assert "<svg" in draw(report).svg()
        assert sample or checker.check(certificate).verdict == "refuted"


def test_only_the_pairs_of_the_other_side_are_known_images():
    def same(pair):
        return pair.first, pair.second

    assert audit(LONG_LADDER, same).witness.message.startswith("What forward makes of this pair is no pair")
    assert audit(LONG_LADDER, swap, same).witness.message.startswith(
        "What backward makes of this pair's image is no pair"
    )
    assert "stands 2 times" in audit(LOPSIDED_LADDER, swap).witness.message


def test_a_wrong_image_is_shown_just_if_it_is_a_true_pair_in_this_graph():
    identity = square()
    assert audit(identity, lambda pair: pair).witness.image == identity.left[0]
    for stranger in ladder().left[0], attrs.evolve(identity.left[0], first=frozenset()), 17:
        assert audit(identity, mock.Mock(return_value=stranger)).witness.image is None


@either_engine
def test_a_fault_names_the_map_that_has_it(sample):
    def message(*user_maps):
        return audit(square(), *user_maps, sample=sample).witness.message

    assert message(crash) == "forward raises KeyError on this pair: 'no such edge'"
    assert message(kuos_map, crash) == "backward raises KeyError on this pair's image: 'no such edge'"
    assert message(lambda pair: 17).startswith("What forward makes of this pair ")
    assert "17 is neither" in message(lambda pair: 17)
    assert message(kuos_map, lambda pair: 17).startswith("What backward makes of this pair's image ")
    assert message(kuos_map, first_left_pair).startswith("backward is not the inverse")


# What it may raise.


def test_an_exception_shows_the_users_traceback():
    text = audit(WEIGHTED_LADDER, crash).witness.traceback
    assert "in crash" in text
    assert "KeyError: 'no such edge'" in text
    assert "user_maps.py" not in text


def test_the_traceback_has_the_frames_of_a_script():
    in_a_script = FunctionType(crash.__code__, {"__name__": "__main__"})
    assert "in crash" in audit(square(), in_a_script).witness.traceback


def test_the_words_of_the_users_exception_are_not_retold():
    def complain(pair):
        raise ValueError("not this pair")

    witness = audit(square(), kuos_map, complain).witness
    assert witness.message.endswith(": not this pair")
    assert "in complain" in witness.traceback


def test_a_map_that_exits_is_refuted():
    assert audit(square(), mock.Mock(side_effect=SystemExit)).witness.check == "no-exception"


def test_an_exception_without_a_text_is_still_told():
    class Shy(Exception):
        __str__ = None

    assert "cannot be shown" in audit(square(), mock.Mock(side_effect=Shy)).witness.message


def test_a_built_in_map_that_fails_has_no_frames_to_show():
    assert audit(square(), int).witness.traceback.startswith("TypeError")


def test_an_exception_that_cannot_be_printed():
    class Shy(Exception):
        def __str__(self):
            raise RuntimeError

    def shy(pair, identity):
        raise Shy

    witness = audit(WEIGHTED_LADDER, shy).witness
    assert (witness.check, "Shy" in witness.message) == ("no-exception", True)
    assert inspect.getfile(bound) not in witness.traceback


@either_engine
def test_running_out_of_memory_refutes_nothing(sample):
    def greedy(pair):
        raise MemoryError

    with pytest.raises(MemoryError):
        audit(WEIGHTED_LADDER, greedy, sample=sample)


@either_engine
def test_a_bug_in_our_own_map_refutes_nothing(monkeypatch, sample):
    for module in "bijection.auditing.reference.maps", "bijection.claims.identity":
        monkeypatch.setattr(f"{module}.image", lambda *arguments: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        audit(WEIGHTED_LADDER, sample=sample)
