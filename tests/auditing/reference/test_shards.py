"""The reference engine in shards: the same report however they are cut, and wherever they run."""

from unittest import mock

import cloudpickle
import pytest

from bijection import Witness, audit, condense
from bijection.auditing.reference import engine, fibres, shards
from bijection.errors import UnfinishedError
from bijection.families import grid
from examples.wrong_map import swap
from tests.auditing.cases import AUDITS, LONG_LADDER, raises_late


def test_shards_cover_a_side_and_grow_with_it():
    for side, length in (range(5, 600), 256), (range(256_000), 1000), (range(10**7), 2**14):
        cut = list(shards.cut(side))
        assert (cut[0].start, cut[-1].stop, len(cut[0]), sum(map(len, cut))) == (
            side.start,
            side.stop,
            length,
            len(side),
        )


@pytest.mark.parametrize("case", AUDITS)
@pytest.mark.parametrize("length", [1, 7])
def test_the_report_does_not_depend_on_the_shards(monkeypatch, case, length):
    identity, forward, backward, check = AUDITS[case]
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 10**6)
    whole = audit(identity, forward, backward)
    assert (whole.witness and whole.witness.check) == check
    monkeypatch.setattr(shards, "SMALLEST_SHARD", length)
    monkeypatch.setattr(fibres, "MOST_REMEMBERED", 5)
    assert audit(identity, forward, backward).to_json() == whole.to_json()


@pytest.mark.parametrize("case", AUDITS)
def test_nor_on_copies_that_run_ahead(tiny_shards, case):
    """As workers do, but in this process."""

    class WorkersInReverse:
        def map(self, work, tasks):
            copy = cloudpickle.loads(cloudpickle.dumps(work))
            yield from [copy(task) for task in reversed(list(tasks))][::-1]

    identity, forward, backward, _ = AUDITS[case]
    report = engine.ReferenceAudit(identity, forward, backward, WorkersInReverse(), None, None).run()
    assert report.to_json() == audit(identity, forward, backward).to_json()
    for pair in filter(None, report.witness.roles().values() if report.witness else ()):
        assert pair.term.host is identity.host


def test_each_pair_of_a_copy_becomes_our_own():
    identity = condense(grid(2, 4), identity="M(G-ad) M(G-bc) + 2 M(G-ab) M(G-cd) = M(G) M(G-abcd)")
    copy = cloudpickle.loads(cloudpickle.dumps(identity))
    for theirs, ours in zip([*copy.left, *copy.right], [*identity.left, *identity.right], strict=True):
        moved = shards.on_our_identity(Witness("onto", "", theirs), identity).pair
        assert (moved, moved.term is ours.term) == (ours, True)


def test_a_fault_that_only_a_worker_has_refutes_nothing():
    class WorkersWithAnotherMap:
        def map(self, work, tasks):
            copy = shards.ShardCheck(
                cloudpickle.loads(cloudpickle.dumps(LONG_LADDER)), raises_late, None, certify=False
            )
            yield from map(copy, tasks)

    for ours in swap, lambda pair: None, lambda pair: LONG_LADDER.right[0]:
        with pytest.raises(UnfinishedError, match=r"fails on a worker.*ZeroDivisionError"):
            engine.ReferenceAudit(LONG_LADDER, ours, None, WorkersWithAnotherMap(), None, None).run()


def test_progress_comes_after_each_shard(audit_either, monkeypatch):
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 100)
    progress = mock.Mock()
    audit_either(condense(grid(4, 4)), progress=progress)
    done = [call.args[0] for call in progress.call_args_list]
    assert (len(done), sorted(set(done)), progress.call_args.args) == (3, done, (576, 576))
