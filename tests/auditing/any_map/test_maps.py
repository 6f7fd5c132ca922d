"""`audit_map` with a map: its verdicts and witnesses, and what it does not trust."""

import json
import subprocess
import sys
from itertools import permutations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import InputError, audit_map, condense, superimpose
from bijection.families import aztec, grid
from bijection.sets import Matchings, product
from tests.support import weighted

WORDS = list(permutations("abc"))


def same(thing):
    return thing


def reverse(word):
    return word[::-1]


def having(status, report):
    return [check for check, outcome in report.checks.items() if outcome == status]


@given(st.lists(st.integers(0, 5), max_size=5), st.integers(0, 5), st.booleans())
def test_the_verdict_and_the_witness_are_those_of_the_definition(values, size, onto):
    report = audit_map(range(len(values)), range(size), values.__getitem__, onto=onto)
    faults = [(i, "lands" if y >= size else "one-to-one") for i, y in enumerate(values) if y >= size or y in values[:i]]
    faults += [(y, "onto") for y in range(size) if onto and y not in values]
    if faults:
        assert (report.verdict, bool(report)) == ("refuted", False)
        assert (report.witness.object, report.witness.check) == faults[0]
        assert having("failed", report) == [report.witness.check]
    else:
        assert report.verdict == ("vacuous" if size == 0 else "bijective" if onto else "injective")
        assert (report.witness, having("passed", report)) == (None, list(report.checks))
    assert (report.sizes, report.fixed_points) == ((len(values), size), None)
    assert json.loads(json.dumps(report.to_json())) == report.to_json()


def test_only_the_checks_that_apply_are_listed():
    assert list(audit_map(WORDS, WORDS, reverse).checks) == ["no-exception", "lands", "one-to-one", "onto"]
    report = audit_map(WORDS, WORDS, reverse, reverse, keeps={"length": len}, onto=False)
    assert list(report.checks) == ["no-exception", "lands", "one-to-one", "inverse", "keeps"]
    assert "an injection that keeps length, checked on every object" in report.summary


def test_a_missed_object_leaves_the_other_checks_passed():
    report = audit_map("ab", "abc", same)
    assert (having("passed", report), report.witness.object) == (["no-exception", "lands", "one-to-one"], "c")


def test_a_collision_has_both_objects_however_far_apart_they_are():
    witness = audit_map(range(2_000), range(1, 2_001), lambda n: 8 if n == 1_900 else n + 1).witness
    assert (witness.check, witness.object, witness.image, witness.other) == ("one-to-one", 1_900, 8, 7)


@pytest.mark.parametrize(
    ("first", "second"), list(permutations(["no-exception", "lands", "one-to-one", "inverse", "keeps"], 2))
)
def test_the_witness_is_the_first_object_with_any_fault(first, second):
    fault_at = {5: first, 6: second}

    def forward(n):
        if fault_at.get(n) == "no-exception":
            raise ValueError
        return {"lands": -1, "one-to-one": 0}.get(fault_at.get(n), n)

    def backward(n):
        return 0 if fault_at.get(n) == "inverse" else n

    keeps = {"size": (same, lambda n: -1 if fault_at.get(n) == "keeps" else n)}
    witness = audit_map(range(9), range(9), forward, backward, keeps=keeps).witness
    assert (witness.object, witness.check) == (5, first)


def test_a_statistic_that_changes_is_named_with_both_values():
    witness = audit_map(WORDS, WORDS, reverse, keeps={"length": len, "initial": lambda word: word[0]}).witness
    assert (witness.check, witness.object, witness.image) == ("keeps", ("a", "b", "c"), ("c", "b", "a"))
    assert witness.message == "The object has initial 'a', but its image has initial 'c'."
    assert audit_map(WORDS, WORDS, reverse, keeps={"end": (lambda word: word[:1], lambda word: [word[-1]])})


def test_weights_are_kept_whatever_ring_they_lie_in():
    source = Matchings(weighted(nx.path_graph(4), lambda i: "xyq"[i]))
    for weight, verdict in ("q*x", "bijective"), ("q*y", "refuted"):
        target = Matchings(nx.Graph([(0, 1, {"weight": weight})]))
        keeps = {"weight": (source.weight, target.weight)}
        assert audit_map(source, target, lambda matching: [(0, 1)], keeps=keeps).verdict == verdict


@pytest.mark.parametrize(
    ("backward", "check", "words", "other"),
    [
        (same, "inverse", "backward is not the inverse", 1),
        (lambda n: 9, "inverse", "What backward makes of this object's image is no object of the source", None),
        (lambda n: 1 / 0, "no-exception", "backward raises ZeroDivisionError on this object's image", None),
    ],
)
def test_a_wrong_inverse(backward, check, words, other):
    witness = audit_map(range(3), range(1, 4), lambda n: n + 1, backward).witness
    assert (witness.check, witness.object, witness.image, witness.other) == (check, 0, 1, other)
    assert words in witness.message


def test_kuos_map_is_one_case():
    kuo = aztec(3)
    assert audit_map(kuo.left, kuo.right, kuo.forward, kuo.backward, keeps={"H": superimpose}).sizes == (128, 128)
    as_edges = audit_map(kuo.left, kuo.right, lambda pair: [kuo.forward(pair).first, kuo.forward(pair).second])
    assert as_edges.verdict == "bijective"
    assert audit_map(kuo.right.terms[1], kuo.left, kuo.backward, onto=False).verdict == "injective"
    assert audit_map(list(kuo.left), list(kuo.right), kuo.forward).verdict == "bijective"


# Nothing of the user's is trusted.


@pytest.mark.parametrize("error", [KeyError, StopIteration, SystemExit, InputError])
def test_an_exception_is_a_witness_with_the_users_traceback(error):
    def raising(n):
        if n == 2:
            raise error
        return n

    for report in audit_map(range(4), range(4), raising), audit_map(range(4), range(4), same, keeps={"n": raising}):
        assert (report.witness.check, report.witness.object) == ("no-exception", 2)
        assert ("raise error" in report.witness.traceback, "rules.py" in report.witness.traceback) == (True, False)


def test_an_exception_within_a_lazy_image():
    edge = Matchings(nx.path_graph(2))
    assert audit_map(edge, edge, lambda matching: (1 / 0 for _ in matching)).witness.check == "no-exception"


@pytest.mark.parametrize("error", [MemoryError, KeyboardInterrupt])
def test_a_fault_of_the_machine_refutes_nothing(error):
    def failing(thing):
        raise error

    for arguments in {"forward": failing}, {"keeps": {"n": failing}}:
        with pytest.raises(error):
            audit_map([0], [0], **arguments)


def test_functions_may_change_their_arguments():
    def reverse_in_place(word):
        word[0].reverse()
        return word

    def emptying_length(word):
        length = len(word[0])
        word[0].clear()
        return length

    words = [[list(word)] for word in WORDS]
    assert audit_map(words, words, reverse_in_place, reverse_in_place, keeps={"length": emptying_length})
    assert words == [[list(word)] for word in WORDS]
    witness = audit_map(words, words, lambda word: word[0].sort() or word).witness
    assert (witness.object, witness.other) == ([["a", "c", "b"]], [["a", "b", "c"]])
    assert audit_map(words, words, reverse_in_place, same).witness.check == "inverse"


def test_a_map_may_change_a_graph_that_it_is_given():
    paths = [nx.path_graph(3), nx.path_graph([1, 0, 2])]

    def relabelled_in_place(graph):
        edges = [({0: 1, 1: 0}.get(u, u), {0: 1, 1: 0}.get(v, v)) for u, v in graph.edges]
        graph.clear_edges()
        graph.add_edges_from(edges)
        return graph

    assert audit_map(paths, paths, relabelled_in_place, relabelled_in_place).verdict == "bijective"


@pytest.mark.parametrize("target", [[(n, (n,)) for n in range(5)], [[n, [n]] for n in range(5)]])
def test_a_map_may_return_one_list_again_and_again(target):
    inner = [0]

    def forward(n):
        inner[0] = n
        return (n, (n,)) if n % 3 == 0 else (n, inner)

    assert audit_map(range(5), target, forward).verdict == "bijective"


def test_the_map_is_called_once_for_each_object_and_in_order():
    given = []
    assert audit_map(range(600), range(600), lambda n: given.append(n) or n)
    assert given == list(range(600))


# Samples.

TILINGS = Matchings(aztec(8).graph)


def mirror(tiling):
    return [[(row, 15 - column) for row, column in domino] for domino in tiling]


def test_a_sample_of_a_set_that_is_too_large_to_list():
    report = audit_map(TILINGS, TILINGS, mirror, mirror, keeps={"dominoes": len}, sample=5)
    assert (report.verdict, report.sizes, set(report.checks.values())) == ("sampled", (2**36, 2**36), {"passed"})
    assert "no fault in 5 random objects, out of 68,719,476,736. That is no proof." in report.summary
    assert having("skipped", audit_map(TILINGS, TILINGS, mirror, sample=1)) == ["one-to-one", "onto"]


def test_a_sample_depends_on_its_seed_alone():
    def witness(seed):
        return audit_map(TILINGS, TILINGS, lambda tiling: [], sample=3, seed=seed).witness.object

    assert witness(1) == witness(1) != witness(2)


def test_an_object_that_is_drawn_twice_is_no_collision():
    assert audit_map("ab", "ab", same, sample=50).verdict == "sampled"
    assert audit_map("ab", "ab", lambda letter: "a", sample=50).witness.check == "one-to-one"


def test_a_sample_still_compares_the_sizes():
    twice = product(TILINGS, "ab")
    assert audit_map(twice, TILINGS, lambda both: both[0], sample=2).witness.check == "one-to-one"
    assert audit_map(TILINGS, twice, lambda tiling: (tiling, "a"), sample=2).witness.check == "onto"
    assert audit_map(TILINGS, twice, lambda tiling: (tiling, "a"), sample=2, onto=False).verdict == "sampled"
    assert audit_map([], "a", same, sample=2).witness.check == "onto"
    assert having("passed", audit_map([], [], same, same, sample=2)) == []


def test_a_sample_of_the_target_goes_backward():
    keeps = {"letter": (same, str.lower)}
    assert audit_map("ab", "AB", str.upper, str.lower, keeps=keeps, sample=20).verdict == "sampled"
    witness = audit_map("a", "AB", str.upper, lambda letter: "a", sample=20).witness
    assert (witness.check, witness.object, witness.image, witness.other) == ("inverse", "B", "a", "A")


# Arguments and reports.


def test_progress():
    told = []
    audit_map(range(600), range(600), same, progress=lambda *done_and_total: told.append(done_and_total))
    assert told == [(256, 600), (512, 600), (600, 600)]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"forward": {"a": "a"}}, "forward must be a function"),
        ({"backward": same}, "backward needs a map"),
        ({"sample": 3}, "a sample needs a map"),
        ({"forward": same, "sample": 0}, "sample must be a whole number from 1 up"),
        ({"jobs": 1.0}, "jobs must be a whole number"),
        ({"max_objects": -1}, "max_objects must be a whole number"),
        ({"keeps": len}, "dictionary of functions"),
        ({"keeps": {"n": (len,)}}, "the statistic 'n' must be a function or a pair"),
        ({"keeps": {"n": lambda letter: float("nan")}}, "the statistic n gives a value that cannot be compared on 'a'"),
        ({"forward": same, "client": "tcp://127.0.0.1:1"}, "must be a distributed.Client"),
    ],
)
def test_bad_arguments(arguments, words):
    with pytest.raises(InputError, match=words):
        audit_map("a", "a", **arguments)


def test_the_text_leads_with_the_witness_and_users_text_stays_text():
    text = str(audit_map(["\x1b[31m"], [0], lambda text: {"b", "a"}))
    assert text.startswith("Witness. What forward makes of this object is no object of the target: {'a', 'b'} is not")
    assert ("\x1b" in text, text.splitlines()[-1].startswith("refuted: your map is no bijection")) == (False, True)


def test_a_witness_in_json():
    pair = condense(nx.cycle_graph(4), [0, 1, 2, 3]).left[0]
    witness = audit_map([({2, 1}, {"a": None})], [0], lambda thing: [nx.path_graph(2), pair]).to_json()["witness"]
    assert witness["object"] == [[1, 2], [["a", None]]]
    assert witness["image"] == [
        {"vertices": [0, 1], "edges": [[0, 1]]},
        {"term": "M(G) M(G-abcd)", "first": [[0, 1], [2, 3]], "second": []},
    ]


def test_the_repr_is_short_enough_for_pytest():
    tilings = Matchings(grid(4, 4))
    text = repr(audit_map(tilings, product("a", tilings), lambda tiling: ("a", sorted(tiling)[1:])))
    assert ("it leaves 0,0 uncovered" in text, "object={((0, 0)" in text, len(text) <= 240) == (True, True, True)


@pytest.mark.slow
def test_pytest_shows_the_witness(tmp_path):
    code = "from bijection import audit_map\ndef test():\n    assert audit_map('ab', 'ab', lambda letter: 'a')\n"
    (tmp_path / "test_it.py").write_text(code)
    done = subprocess.run([sys.executable, "-m", "pytest"], cwd=tmp_path, capture_output=True, text=True)
    assert "This object and the other have the same image. object='b' image='a' other='a'" in done.stdout
