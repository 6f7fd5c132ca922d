"""The table of checks: a row without code cannot pass, and each check of each engine can fail."""

import operator

import attrs
import networkx as nx
import pytest

from bijection import Pair, audit_involution, audit_map, condense, superimpose
from bijection.auditing import sampled
from bijection.auditing.checks import CHECKS, Check, Checklist, circumstances
from bijection.auditing.fast import engine as fast_engine
from bijection.auditing.fast import kernel
from bijection.auditing.image_checks import IMAGE_CHECKS
from bijection.auditing.reference import fibres, maps
from bijection.auditing.results.witness import Failure, Witness
from bijection.claims.choosing_pairs import Sampler
from bijection.claims.identity import Identity
from bijection.dimers.subgraph import Subgraph
from tests.auditing import cases
from tests.auditing.cases import LARGER_LEFT, LARGER_RIGHT, MIRROR, first_left_pair, first_right_pair, kuos_map
from tests.support import KUO

OPTIONS = {"reference": {"engine": "reference"}, "fast": {"engine": "fast"}, "sampling": {"sample": 20}}


def square(identity=None):
    """Kuo's identity has two pairs a side here, of different weights."""
    return cases.square(identity, weights=[2, 3, 5, 7])


@pytest.mark.parametrize("engine", OPTIONS)
def test_a_check_without_code_cannot_pass(audit_either, monkeypatch, engine):
    monkeypatch.setitem(CHECKS, "new", Check("something new holds", engines=(engine,)))
    with pytest.raises(NotImplementedError, match=f"the {engine} engine has no code for the check new"):
        audit_either(square(), **OPTIONS[engine])
    refuted = audit_either(square("M(G) M(G-abcd) = M(G-ab) M(G-cd)"), **OPTIONS[engine])
    assert refuted.checks["new"] == "unfinished"


@pytest.mark.parametrize("engine", OPTIONS)
def test_nor_can_a_check_whose_code_is_in_another_engine(audit_either, monkeypatch, engine):
    key = next(key for key, check in CHECKS.items() if engine not in check.engines)
    monkeypatch.setitem(CHECKS, key, attrs.evolve(CHECKS[key], engines=(engine,)))
    with pytest.raises(NotImplementedError, match=key):
        audit_either(square(), **OPTIONS[engine])


@pytest.mark.parametrize("engine", ["reference", "sampling"])
@pytest.mark.parametrize(("heaviest", "status"), [(21, "passed"), (20, "failed")])
def test_a_row_and_a_function_make_a_check(audit_either, monkeypatch, engine, heaviest, status):
    def check_light(value):
        if value.image.weight > heaviest:
            raise Failure(Witness("light", "The image is too heavy.", value.pair, value.image))

    monkeypatch.setitem(CHECKS, "light", Check("no image is heavy", engines=("reference", "sampling")))
    monkeypatch.setitem(IMAGE_CHECKS, "light", check_light)
    report = audit_either(square(), **OPTIONS[engine])
    assert (report.checks["light"], bool(report)) == (status, status == "passed")
    assert "no image is heavy" in str(report)


def test_a_checklist_keeps_a_failure_and_adds_no_check_by_finishing():
    checklist = Checklist("fast", circumstances(square()))
    checklist.fail("balanced")  # which the fast engine does not plan
    checklist.fail("lands")
    checklist.finish(["inverse"], "skipped")
    checklist.finish(["lands", "inverse", "sizes", "onto"])
    assert list(checklist.outcomes().items()) == [
        ("matchings", "unfinished"),
        ("distinct", "unfinished"),
        ("counted", "unfinished"),
        ("balanced", "failed"),
        ("sizes", "passed"),
        ("lands", "failed"),
        ("inverse", "skipped"),
        ("keeps-h", "unfinished"),
        ("total-weight", "unfinished"),
    ]


def test_the_first_check_without_code_is_named():
    with pytest.raises(NotImplementedError, match="for the check matchings"):
        Checklist("fast", circumstances(square())).outcomes()


# Faults. Each takes pytest's `monkeypatch`, may break the package with it, and returns the arguments of an audit.


def claiming(text):
    return lambda patch: [square(text)]


def mapping(forward, backward=None, text=None):
    return lambda patch: [square(text), forward, backward]


def listing(spoil):
    def fault(patch):
        honest = Subgraph.matchings
        patch.setattr(Subgraph, "matchings", lambda factor: iter(spoil(list(honest(factor)))))
        return [square()]

    return fault


def a_wrong_count(patch):
    identity = square()
    identity.left.terms[0].factors[0].count = 3
    return [identity]


def drawing_no_matchings(patch):
    patch.setattr(Sampler, "draw", lambda sampler, rng: Pair(sampler.terms[0], frozenset(), frozenset()))
    return [square()]


def superimposing_nothing(patch):
    for module in fibres, sampled:
        patch.setattr(module, "superimpose", lambda pair: superimpose(attrs.evolve(pair, first=frozenset())))
    return [square()]


def splitting_in_no_way(patch):
    patch.setattr(fibres, "repartition", lambda h, colouring: [])
    return [square()]


def crossing_paths(patch):
    return [attrs.evolve(condense(nx.complete_graph(4), [0, 1, 2, 3], identity=KUO), theorem="alternating")]


def kuos_map_changing_h(patch):
    identity = condense(nx.cycle_graph(4), [0, 1, 2, 3])
    exchanged = dict(zip(identity.left, map(identity.forward, identity.left[::-1]), strict=True))
    exchanged |= {image: pair for pair, image in exchanged.items()}
    patch.setattr(maps, "image", lambda pair, *colourings: exchanged[pair])
    for direction in "forward", "backward":
        patch.setattr(Identity, direction, lambda self, pair: exchanged[pair])
    return [identity]


def the_kernel_finding(found):
    """That the kernel does find each fault is shown by its own tests."""

    def fault(patch):
        honest = fast_engine.run_shard
        patch.setattr(fast_engine, "run_shard", lambda plan, shard: honest(plan, shard)._replace(fault=found))
        return [square()]

    return fault


def a_wrong_total(patch):
    honest = fast_engine.listed_total
    patch.setattr(fast_engine, "listed_total", lambda *given: attrs.evolve(honest(*given), small_weight=1))
    return [square()]


def a_larger_left_side_whose_spare_pair_is_not_drawn(patch):
    patch.setattr(Sampler, "draw", lambda sampler, rng: next(iter(sampler.terms[0])))
    return [square(LARGER_LEFT)]


def constant_map(patch):
    return [condense(nx.cycle_graph(4), [0, 1, 2, 3]), first_right_pair]


# For each check, and each engine that makes it, a fault that it must catch.
FAULTS = {
    "matchings": {
        "reference": listing(lambda listed: [frozenset()]),
        "fast": the_kernel_finding(kernel.NO_MATCHING),
        "sampling": drawing_no_matchings,
    },
    "distinct": {"reference": listing(lambda listed: listed * 2), "fast": the_kernel_finding(kernel.OUT_OF_ORDER)},
    "counted": dict.fromkeys(["reference", "fast"], a_wrong_count),
    "degrees": dict.fromkeys(["reference", "sampling"], superimposing_nothing),
    "repartitions": {"reference": splitting_in_no_way},
    "no-crossing": dict.fromkeys(["reference", "sampling"], crossing_paths),
    "balanced": dict.fromkeys(["reference", "sampling"], claiming(MIRROR)),
    "sizes": {"fast": claiming(LARGER_LEFT), "sampling": a_larger_left_side_whose_spare_pair_is_not_drawn},
    "no-exception": dict.fromkeys(["reference", "sampling"], mapping(lambda pair: 1 / 0)),
    "lands": {
        "reference": mapping(lambda pair: pair),
        "fast": the_kernel_finding(kernel.NO_PARTNER),
        "sampling": mapping(lambda pair: pair),
    },
    "one-to-one": dict.fromkeys(["reference", "sampling"], constant_map),
    "onto": {"reference": mapping(first_right_pair, text=LARGER_RIGHT)},
    "inverse": {
        "reference": mapping(kuos_map, first_left_pair),
        "fast": the_kernel_finding(kernel.NO_RETURN),
        "sampling": mapping(kuos_map, first_left_pair),
    },
    "keeps-weight": dict.fromkeys(["reference", "sampling"], mapping(first_right_pair, text=MIRROR)),
    "keeps-h": {
        "reference": kuos_map_changing_h,
        "fast": the_kernel_finding(kernel.OTHER_H),
        "sampling": kuos_map_changing_h,
    },
    "total-weight": {"reference": claiming(MIRROR), "fast": a_wrong_total},
}


@pytest.mark.parametrize(
    ("key", "engine"), [(key, engine) for key in CHECKS for engine in CHECKS[key].engines if engine != "sets"]
)
def test_each_check_of_each_engine_can_fail(audit_either, relation, monkeypatch, key, engine):
    assert engine in FAULTS.get(key, {}), f"FAULTS needs a fault that the {engine} engine catches by {key}"
    report = audit_either(*FAULTS[key][engine](monkeypatch), **OPTIONS[engine])
    if relation == "<=" and "an equality" in CHECKS[key].needs:
        assert key not in report.checks
    else:
        assert (report.engine, report.verdict, report.checks[key]) == (engine, "refuted", "failed")


@pytest.mark.parametrize("engine", OPTIONS)
def test_a_larger_right_side_refutes_just_an_identity(audit_either, relation, engine):
    assert bool(audit_either(square(LARGER_RIGHT), **OPTIONS[engine])) == (relation == "<=")


# The same for the engine "sets", each as a whole audit.
FAULTS_ON_ANY_SETS = {
    "balanced": lambda: audit_map("a", "b", keeps={"letter": str}),
    "no-exception": lambda: audit_map("a", "a", int),
    "lands": lambda: audit_map("a", "a", str.upper),
    "one-to-one": lambda: audit_map("aA", "ab", str.lower),
    "onto": lambda: audit_map("a", "ab", str),
    "inverse": lambda: audit_map("aA", "aA", str.swapcase, str),
    "keeps": lambda: audit_map("a", "A", str.upper, keeps={"letter": str}),
    "sign": lambda: audit_involution("aA", str.swapcase, sign=ord),
    "fixed": lambda: audit_involution("aA", str.swapcase, fixed=str.islower),
}


@pytest.mark.parametrize("key", [key for key in CHECKS if "sets" in CHECKS[key].engines])
def test_each_check_on_any_sets_can_fail(key):
    report = FAULTS_ON_ANY_SETS[key]()
    assert (report.witness.check, report.checks[key]) == (key, "failed")


def test_the_checks_on_any_sets_are_planned_if_they_are_asked_for():
    plain = audit_involution([1, -1], operator.neg).checks
    full = audit_involution([1, -1], operator.neg, keeps={"size": abs}, sign=int, fixed=operator.not_).checks
    assert [key for key in full if key not in plain] == ["keeps", "sign", "fixed"]


def test_nor_can_a_check_on_any_sets_pass_without_code(monkeypatch):
    monkeypatch.setitem(CHECKS, "new", Check("something new holds", engines=("sets",)))
    with pytest.raises(NotImplementedError, match="the sets engine has no code for the check new"):
        audit_map("a", "a", str)
