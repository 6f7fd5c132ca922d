"""The compiled fast engine against the readable one; its own checks; its shards and checkpoints."""

import json
import shutil
from random import Random

import attrs
import networkx as nx
import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bijection import audit, condense
from bijection.auditing.fast import engine, feeding, kernel, plan
from bijection.auditing.fast.lanes import get
from bijection.auditing.fast.plan import Planner
from bijection.cli.console import ProgressLine
from bijection.dimers.diagram import Diagram
from bijection.families import aztec, fortress, grid, hexagon, hexagon_adjacent, holey, pythagorean
from bijection.strategies import identities, weights
from bijection.workers.pool import Workers
from tests.auditing.cases import LARGER_LEFT, square
from tests.condensation.test_proof import PFAFFIAN
from tests.support import KUO, SAME_COUNTS, SAMPLES, crossing


def agree(identity):
    fast, reference = (audit(identity, engine=name) for name in ("fast", "reference"))
    assert (fast.engine, reference.engine) == ("fast", "reference")
    keys = ["verdict", "summary", "left", "right", "keeps_h"]
    if reference and not reference.left_over:  # the fast engine does not meet the H that have right pairs only
        keys += ["superpositions", "cycles"]
    assert {key: fast.to_json()[key] for key in keys} == {key: reference.to_json()[key] for key in keys}
    if not reference:
        h = fast.witness.superposition
        assert fast.witness.pair in identity.left or fast.witness.pair in identity.right
        assert len(list(identity.left.partitions(h))) != len(list(identity.right.partitions(h)))
    return fast


@given(identities() | identities(weights=weights(), max_vertices=12))
def test_the_engines_agree(identity):
    assert agree(identity)


@given(st.sampled_from([KUO, SAME_COUNTS, PFAFFIAN]).flatmap(lambda text: identities(identity=text)))
def test_they_agree_on_true_and_false_claims(identity):
    agree(identity)


def subdivided(identity, order, rng):
    """The same marks on a graph of more than `order` vertices, in which random edges have become paths of three."""
    graph = nx.Graph(identity.graph.edges)
    while len(graph) <= order:
        u, v = rng.choice(list(graph.edges))
        graph.remove_edge(u, v)
        nx.add_path(graph, [u, len(graph), len(graph) + 1, v])
    return condense(graph, identity.marks)


@pytest.mark.parametrize("order", [64, 128, 200])
def test_they_agree_past_64_and_128_vertices(order):
    assert agree(subdivided(condense(grid(4, 4)), order, Random(order)))


@pytest.mark.slow
@given(identities(max_vertices=14), st.sampled_from([64, 128, 200]), st.randoms())
def test_they_agree_on_any_graph_past_64_and_128_vertices(identity, order, rng):
    assert agree(subdivided(identity, order, rng))


@pytest.mark.parametrize(
    "make",
    [
        lambda: aztec(1),
        lambda: fortress(4),
        lambda: holey(3, 1, 0),
        lambda: hexagon(2, 2, 2, "q"),
        lambda: hexagon_adjacent(3, 2, 2),
        lambda: pythagorean(2),
        lambda: condense(grid(4, 4), identity=SAME_COUNTS),
        lambda: condense(nx.complete_graph(6), [0, 1], identity="3 M(G) M(G-ab) = 2 M(G-ab) M(G) + M(G) M(G-ab)"),
        lambda: condense(nx.complete_graph(5), [0, 1], identity="M(G-a) M(G-b) = M(G-b) M(G-a)"),
        lambda: condense(nx.empty_graph(2), [0, 1], identity="M(G-ab)^2 = M(G-ab)^2"),
        crossing,
    ],
)
def test_they_agree_on_examples(make, relation):
    identity = make()
    if relation == "<=" and identity.marks:  # then it is a claim of the user's, whose paths may cross
        identity = attrs.evolve(identity, theorem=None)
    agree(attrs.evolve(identity, relation=relation))


@pytest.mark.parametrize(
    ("check", "spoil"),
    [
        ("counted", lambda arcs: arcs[:1]),
        ("distinct", lambda arcs: arcs[::-1]),
        ("matchings", lambda arcs: [(arcs[0][0], arcs[1][1]), (arcs[1][0], arcs[0][1])]),
    ],
)
def test_a_broken_listing_is_caught(audit_either, monkeypatch, check, spoil):
    honest = engine._diagram
    monkeypatch.setattr(engine, "_diagram", lambda f: Diagram([spoil(honest(f).arcs[0]), *honest(f).arcs[1:]]))
    assert audit_either(condense(grid(4, 4)), engine="fast").witness.check == check


def test_a_graph_wrongly_thought_to_have_no_matching_is_caught(audit_either, monkeypatch):
    identity = aztec(3)
    monkeypatch.setattr("bijection.dimers.subgraph.perfect_matching", lambda adjacency: None)
    assert audit_either(identity, engine="fast").witness.check == "counted"


def test_a_broken_recolouring_is_caught(audit_either, monkeypatch):
    honest = Planner._identity_arrays
    monkeypatch.setattr(Planner, "_identity_arrays", lambda self: honest(self)._replace(ends=np.zeros(0, np.int64)))
    assert audit_either(condense(grid(4, 4)), engine="fast").witness.check == "lands"


@pytest.mark.slow  # it compiles a function of its own
@pytest.mark.parametrize(("batch", "fault"), [("images", kernel.OTHER_H), ("returned", kernel.NO_RETURN)])
def test_a_changed_image_or_return_is_caught(batch, fault):
    @numba.njit
    def compare(work, term):
        return kernel.compare(work, term, get(work.in_use, 0))

    identity = condense(grid(4, 4))
    planner = Planner(identity, engine.FastAudit(identity, Workers(1), None).diagrams)
    work, shard = plan.new_workspace(planner.plan.identity), next(planner.shards(0))
    feeding.check_shard(
        planner.plan.identity, planner.plan.listings[0], shard.larger, shard.smaller, work, np.zeros(9, np.int64)
    )
    assert compare(work, 0) == (kernel.FINE, 0)
    getattr(work, batch).first[3, 0] ^= np.uint64(1 << 5)
    assert compare(work, 0) == (fault, 5)


def test_a_larger_left_side_is_refuted_even_if_no_pair_shows_why(audit_either, monkeypatch):
    monkeypatch.setattr(Planner, "shards", lambda self, side: iter([]))
    assert audit_either(square(LARGER_LEFT), engine="fast").witness.check == "sizes"


@pytest.fixture
def small_shards(monkeypatch):
    monkeypatch.setattr(plan, "SHARD_PAIRS", 2**16)
    monkeypatch.setattr(plan, "SHARD_SMALLER", 40)


def test_shards_add_up(audit_either, small_shards, monkeypatch):
    assert audit_either(aztec(5), jobs=3).superpositions == 1294296
    honest = Planner.shards
    monkeypatch.setattr(Planner, "shards", lambda self, side: iter(list(honest(self, side))[1:]))
    assert audit_either(aztec(5)).witness.check == "counted"


def test_an_interrupted_run_goes_on(audit_either, small_shards, tmp_path):
    seen, file = [], tmp_path / "checkpoint"

    def interrupt(done, total):
        seen.append(done)
        if len(seen) % 25 == 0:
            raise KeyboardInterrupt

    for _ in range(2):
        with pytest.raises(KeyboardInterrupt):
            audit_either(aztec(5), checkpoint=file, progress=interrupt)
    wanted = audit_either(aztec(5)).to_json() | {"from_checkpoint": seen[-1]}
    assert audit_either(aztec(5), checkpoint=file, progress=interrupt).to_json() == wanted
    assert seen == sorted(set(seen))
    assert len(seen) == json.loads(file.read_text())["shards"] == 64


@pytest.mark.slow
def test_a_stored_checkpoint_of_format_1_goes_on(tmp_path):
    file, seen = shutil.copy(SAMPLES / "checkpoint-1.json", tmp_path), []
    report = audit(condense(grid(6, 7)), checkpoint=file, progress=lambda done, total: seen.append(done))
    taken = json.loads((SAMPLES / "checkpoint-1.json").read_text())["pairs"]
    assert report.to_json() == audit(condense(grid(6, 7))).to_json() | {"from_checkpoint": taken}
    assert seen[0] > taken > 0


def test_the_line_of_progress_says_compiling(monkeypatch):
    progress, said = ProgressLine("auditing"), []
    monkeypatch.setattr(engine, "is_compiled", lambda: False)
    monkeypatch.setattr(engine, "run_shard", lambda *task: said.append(progress.status()) or plan.run_shard(*task))
    assert audit(aztec(3), engine="fast", progress=progress)
    assert [line.partition(":")[0] for line in said] == ["compiling", "auditing"]
