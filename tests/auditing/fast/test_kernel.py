"""Each clause of the kernel's checks, with a fault that only it can see. tests/mutation/kernel.py tests these tests.

The kernel runs uncompiled here, with Python's integers as its words. That needs no time to compile, and it lets a test
step in between two of its functions. test_engine.py runs the compiled kernel.
"""

from itertools import product

import attrs
import networkx as nx
import numba
import numpy as np
import pytest

from bijection import condense
from bijection.auditing.fast import engine, feeding, kernel, lanes, plan
from bijection.auditing.fast.lanes import LANES, WORDS
from bijection.dimers.diagram import Diagram
from bijection.families import aztec, grid, hexagon, hexagon_adjacent
from bijection.workers.pool import Workers
from tests.auditing.cases import with_relation
from tests.support import SAME_COUNTS, crossing

ALL = 2**LANES - 1


def get(words, i):
    return int.from_bytes(words[i].astype("<u8").tobytes(), "little")


def put(words, i, word):
    words[i] = np.frombuffer((word & ALL).to_bytes(8 * WORDS, "little"), "<u8")


# Python's ~ gives a negative number, which has infinitely many bits set. Hence each `& ALL`.
PLAIN_WORDS = {
    "get": get,
    "put": put,
    "no_lanes": lambda: 0,
    "lanes_if": lambda condition: ALL if condition else 0,
    "where": lambda lanes, inside, outside: (inside & lanes) | (outside & ~lanes),
    "any_lane": lambda word: (word & ALL) != 0,
    "count_lanes": lambda word: (word & ALL).bit_count(),
    "first_lane": lambda word: (word & -word).bit_length() - 1,
}


@pytest.fixture(autouse=True)
def uncompiled(monkeypatch):
    for module in kernel, feeding, plan:
        for name, value in list(vars(module).items()):
            if name in PLAIN_WORDS:
                monkeypatch.setattr(module, name, PLAIN_WORDS[name])
            elif hasattr(value, "py_func"):
                monkeypatch.setattr(module, name, value.py_func)


@pytest.fixture
def planner_of(relation):
    def planner_of(identity):
        identity = with_relation(identity, relation)
        return plan.Planner(identity, engine.FastAudit(identity, Workers(1), None).diagrams)

    return planner_of


@pytest.mark.slow  # it compiles a function of its own
def test_the_compiled_words_behave_as_the_integers_do():
    @numba.njit
    def operate(given, made):
        one, other, third = lanes.get(given, 0), lanes.get(given, 1), lanes.get(given, 2)
        lanes.put(made, 0, one & other)
        lanes.put(made, 1, one | other)
        lanes.put(made, 2, one ^ other)
        lanes.put(made, 3, ~one)
        lanes.put(made, 4, lanes.where(one, other, third))
        lanes.put(made, 5, lanes.lanes_if(lanes.any_lane(one)))
        lanes.put(made, 6, lanes.no_lanes())
        return lanes.count_lanes(one), lanes.first_lane(one)

    other, third = 3**640, 5**440
    for one in 0, 1, 2**63, 2**64, 2 ** (LANES - 1), 7**300 * 2**100, ALL:
        given, made = lanes.words(3), lanes.words(7)
        for i, word in enumerate([one, other, third]):
            put(given, i, word)
        count, first = operate(given, made)
        mixed = PLAIN_WORDS["where"](one, other, third)
        wanted = [one & other, one | other, one ^ other, ALL - one, mixed, ALL if one else 0, 0]
        assert [get(made, i) for i in range(7)] == wanted
        assert count == one.bit_count()
        assert one == 0 or first == PLAIN_WORDS["first_lane"](one)


IDENTITIES = {
    "grid": lambda: condense(grid(4, 4)),
    "several cycles": lambda: condense(grid(2, 8), [(0, 0), (0, 1), (1, 1), (1, 0)]),
    "fixed edges": lambda: aztec(3),
    "hexagon": lambda: hexagon(2, 2, 2),
    "adjacent strips": lambda: hexagon_adjacent(3, 2, 2),
    "several terms admit H": lambda: condense(
        nx.complete_graph(6), [0, 1], identity="3 M(G) M(G-ab) = 2 M(G-ab) M(G) + M(G) M(G-ab)"
    ),
    "even paths": lambda: condense(nx.complete_graph(5), [0, 1], identity="M(G-a) M(G-b) = M(G-b) M(G-a)"),
    "false, with equal counts": lambda: condense(grid(4, 4), identity=SAME_COUNTS),
    "false, with crossing paths": crossing,
}


@pytest.mark.parametrize("name", IDENTITIES)
def test_the_report_is_that_of_the_plain_proof(audit_either, relation, name):
    identity = IDENTITIES[name]()
    if relation == "<=":  # no theorem is an inequality
        identity = attrs.evolve(identity, theorem=None)
    fast, reference = audit_either(identity, engine="fast", jobs=1), audit_either(identity, engine="reference")
    assert fast.verdict == reference.verdict
    if reference:
        assert fast.cycles == (reference.cycles if len(identity.left) == len(identity.right) else None)
    else:
        assert fast.witness.check == reference.witness.check


def test_pairs_with_fixed_edges_pass_too(planner_of):
    """Only the right terms have fixed edges, and an audit of a true identity never starts from those."""
    identity = aztec(3)
    assert all(term.fixed for term in identity.right.terms)
    planner = planner_of(identity)
    assert {plan.run_shard(planner.plan, shard).fault for shard in planner.shards(plan.RIGHT)} == {kernel.FINE}


def test_a_path_is_traced_however_often_it_turns_back():
    path = [0, 7, 1, 6, 2, 5, 3, 4]  # its edges, in the order in which it takes them
    endpoints = np.array([(path.index(edge), path.index(edge) + 1) for edge in range(8)])
    single, reached = lanes.words(8), lanes.words(9)
    for edge in range(8):
        put(single, edge, 0b011 if edge == 2 else 0b111)
    put(reached, 0, 0b101)
    put(reached, 8, 0b010)
    kernel.trace(endpoints, np.arange(8), single, reached)
    assert [get(reached, v) for v in range(9)] == [0b111] * 5 + [0b011] * 4


@pytest.mark.parametrize("factor", [kernel.FIRST, kernel.SECOND])
@pytest.mark.parametrize("text", ["M(G) M(G-ab) = M(G-ab) M(G)", "M(G-ab) M(G) = M(G) M(G-ab)"])
def test_of_all_sets_of_edges_only_the_matchings_pass(planner_of, text, factor):
    """Lane n holds the n-th set of edges of K4 in one factor, and a true matching in the other."""
    identity = condense(nx.complete_graph(4), [0, 1], identity=text)
    planner, term = planner_of(identity), identity.terms[0]
    edges = [identity.host.edges[edge] for edge in planner.edges]
    subsets = [
        frozenset(edge for edge, chosen in zip(edges, choice, strict=True) if chosen)
        for choice in product([False, True], repeat=len(edges))
    ]
    matching = next(iter(term.factors[1 - factor].matchings()))
    both = [lanes.words(len(edges)), lanes.words(len(edges))]
    for i, edge in enumerate(edges):
        put(both[factor], i, sum(2**n for n, subset in enumerate(subsets) if edge in subset))
        put(both[1 - factor], i, ALL if edge in matching else 0)
    passed = kernel.is_pair(planner.plan.identity, 0, *both) & ALL
    assert passed == sum(2 ** subsets.index(wanted) for wanted in term.factors[factor].matchings())


def test_a_term_does_not_admit_an_h_that_lacks_its_fixed_edge(planner_of):
    planner = planner_of(aztec(2))
    arrays, work = planner.plan.identity, plan.new_workspace(planner.plan.identity)
    term = next(term for term in planner.plan.listings if arrays.is_fixed[term].any())
    feeding.check_shard(arrays, planner.plan.listings[term], (0, 1), (0, 1), work, np.zeros(9, np.int64))
    edges = work.single_edges[: kernel.superimpose(work.pairs, 1, work)]
    assert kernel.recolour(arrays, work.pairs, term, 1, edges, work) == 1
    put(work.pairs.fixed, np.flatnonzero(arrays.is_fixed[term])[0], 0)
    assert kernel.recolour(arrays, work.pairs, term, 1, edges, work) == 0


SHARD = plan.Shard(0, larger=(10, 30), smaller=(2, 4))
LANE = 5  # the one that is spoiled
PLACES = (10 + LANE, 2)  # those of the first pair in that lane


def flip(words, i):
    put(words, i, get(words, i) ^ 2**LANE)


def flip_edge(pairs, held_by, changed):
    """In LANE, change the named parts of the pair at an edge that is in just the matchings `held_by`."""
    for edge in range(len(pairs.first)):
        holders = [name for name in ("first", "second") if get(getattr(pairs, name), edge) & 2**LANE]
        if holders == held_by:
            for name in changed:
                flip(getattr(pairs, name), edge)
            return
    raise AssertionError("the pair has no such edge")


def outcome_if_spoiled_before(planner_of, monkeypatch, name, spoil):
    """The fault and its places, if the workspace is spoiled whenever the named function is about to run."""
    module = feeding if name == "check" else kernel
    honest = getattr(module, name)

    def spoiled(*arguments):
        spoil(next(argument for argument in arguments if isinstance(argument, kernel.Workspace)))
        return honest(*arguments)

    monkeypatch.setattr(module, name, spoiled)
    outcome = plan.run_shard(planner_of(condense(grid(4, 4))).plan, SHARD)
    return outcome.fault, outcome.places


@pytest.mark.parametrize("matching", ["first", "second"])
def test_a_listed_pair_with_an_extra_edge_is_caught(planner_of, monkeypatch, matching):
    outcome = outcome_if_spoiled_before(
        planner_of, monkeypatch, "check", lambda work: flip_edge(work.pairs, [], [matching])
    )
    assert outcome == (kernel.NO_MATCHING, PLACES)


def test_a_pair_that_no_term_admits_is_caught(planner_of, monkeypatch):
    honest = kernel.recolour
    monkeypatch.setattr(kernel, "recolour", lambda *arguments: honest(*arguments) & ~(2**LANE))
    outcome = plan.run_shard(planner_of(condense(grid(4, 4))).plan, SHARD)
    assert (outcome.fault, outcome.places) == (kernel.NO_PARTNER, PLACES)


@pytest.mark.parametrize(
    ("held_by", "changed"),
    [
        ([], ["first"]),
        ([], ["second"]),
        ([], ["fixed"]),
        (["first"], ["first"]),
        (["second"], ["second"]),
        (["first"], ["second"]),  # a single edge is doubled
        (["first", "second"], ["first"]),  # a doubled edge becomes single
    ],
)
def test_an_image_above_another_h_is_caught(planner_of, monkeypatch, held_by, changed):
    outcome = outcome_if_spoiled_before(
        planner_of, monkeypatch, "compare", lambda work: flip_edge(work.images, held_by, changed)
    )
    assert outcome == (kernel.OTHER_H, PLACES)


@pytest.mark.parametrize("part", ["first", "second", "in_term"])
def test_a_return_to_another_pair_is_caught(planner_of, monkeypatch, part):
    outcome = outcome_if_spoiled_before(
        planner_of, monkeypatch, "compare", lambda work: flip(getattr(work.returned, part), 0)
    )
    assert outcome == (kernel.NO_RETURN, PLACES)


@pytest.mark.parametrize(("pairs", "fault"), [("images", kernel.OTHER_H), ("returned", kernel.NO_RETURN)])
def test_the_last_edge_is_compared_too(planner_of, monkeypatch, pairs, fault):
    outcome = outcome_if_spoiled_before(
        planner_of, monkeypatch, "compare", lambda work: flip(getattr(work, pairs).first, -1)
    )
    assert outcome == (fault, PLACES)


def test_an_image_without_a_partner_is_caught_though_the_last_pairs_came_back(planner_of):
    planner = planner_of(condense(grid(4, 4)))
    arrays, listing = planner.plan.identity, planner.plan.listings[0]
    work, tally = plan.new_workspace(arrays), np.zeros(9, np.int64)
    assert feeding.check_shard(arrays, listing, (0, 36), (0, 1), work, tally) == (kernel.FINE, 0, 0)
    no_way_back = listing.own_side[:0]
    assert kernel.check(arrays, 0, no_way_back, listing.other_side, work, tally) == (kernel.NO_RETURN, 0)


def diagram_of(matchings):
    """A diagram that lists just these sequences of edges, in this order, each on a branch of its own."""
    length = len(matchings[0])
    end = 1 + len(matchings) * (length - 1)
    arcs = [[] for _ in range(end + 1)]
    for i, matching in enumerate(matchings):
        nodes = [0, *range(1 + i * (length - 1), 1 + (i + 1) * (length - 1)), end]
        for j, edge in enumerate(matching):
            arcs[nodes[j]].append((edge, nodes[j + 1]))
    return Diagram(arcs)


@pytest.mark.parametrize("factor", ["larger", "smaller"])
@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize(
    ("order", "wrong_place"),
    [([0, 1, 2, 3], None), ([0, 0, 2, 3], 1), ([0, 1, 2, 2], 3), ([0, 2, 1, 3], 2), ([0, 1, 2, 0], 3)],
)
def test_a_matching_that_is_listed_twice_or_out_of_order_is_caught(planner_of, factor, start, order, wrong_place):
    """A shard that starts in the middle must look back past its start, at the last matching of another shard."""
    identity = condense(grid(4, 4))
    planner = planner_of(identity)
    honest = planner.plan.listings[0]
    length = {"larger": 8, "smaller": 6}[factor]
    matchings = []
    for place in order:
        edges = np.zeros(length, np.int64)
        feeding.unrank(getattr(honest, factor), place, edges)
        matchings.append([planner.edges[edge] for edge in edges])
    planner.plan.listings[0] = honest._replace(**{factor: planner._diagram_arrays(diagram_of(matchings))})
    ranges = {"larger": (1, 3), "smaller": (1, 3), factor: (start, 4)}
    outcome = plan.run_shard(planner.plan, plan.Shard(0, **ranges))
    if wrong_place is None:
        assert outcome.fault == kernel.FINE
    else:
        places = {"larger": 1, "smaller": 1, factor: wrong_place}
        assert (outcome.fault, outcome.places) == (kernel.OUT_OF_ORDER, (places["larger"], places["smaller"]))


@pytest.mark.parametrize("text", ["M(G) M(G-ab) = M(G-ab) M(G)", "M(G-ab) M(G) = M(G) M(G-ab)"])
def test_each_pair_is_fed_once(planner_of, monkeypatch, text):
    """With 70 lanes in use, the 105 matchings of K8 fill more than one column, and then part of a second block."""
    identity = condense(nx.complete_graph(8), [0, 1], identity=text)
    planner = planner_of(identity)
    edges = [identity.host.edges[edge] for edge in planner.edges]
    fed = []

    def record(arrays, term, own_side, other_side, work, tally):
        def matching(words, lane):
            return frozenset(edge for i, edge in enumerate(edges) if get(words, i) & 2**lane)

        for lane in range(LANES):
            if get(work.in_use, 0) & 2**lane:
                fed.append(
                    identity.terms[term].pair(matching(work.pairs.first, lane), matching(work.pairs.second, lane))
                )
        return kernel.FINE, 0

    monkeypatch.setattr(feeding, "LANES", 70)
    monkeypatch.setattr(feeding, "check", record)
    for shard in planner.shards(plan.LEFT):
        plan.run_shard(planner.plan, shard)
    assert len(fed) == identity.left.size
    assert set(fed) == set(identity.left)
