"""The reference engine in shards: the same report however they are cut, run or resumed."""

import base64
import functools
import gzip
import json
import multiprocessing
import os
import shutil
import sys
import threading
import zlib
from itertools import count
from unittest import mock

import cloudpickle
import networkx as nx
import pytest

from bijection import InputError, TooLargeError, Witness, audit, checker, condense, superimpose
from bijection.auditing.checkpoint import Checkpoint
from bijection.auditing.fingerprint import fingerprint
from bijection.auditing.reference import engine as reference
from bijection.auditing.reference import fibres, shards
from bijection.auditing.reference import maps as map_checks
from bijection.claims.sides import Side
from bijection.errors import Notice, UnfinishedError
from bijection.families import aztec, grid, hexagon
from bijection.workers import pool
from bijection.workers.packing import pack
from bijection.workers.user_files import file_function
from examples.wrong_map import swap, swap_and_tidy
from tests.support import SAME_COUNTS, SAMPLES, crossing, weighted

LADDER = condense(grid(2, 6))
LARGER_RIGHT = condense(grid(2, 6), LADDER.marks, identity="M(G) M(G-abcd) = 2 M(G-ab) M(G-cd) + M(G-ad) M(G-bc)")


@pytest.fixture
def tiny_shards(monkeypatch):
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 3)


def far_collision(pair, identity):
    """Right but for the last pair, which gets the image of an early one."""
    return identity.forward(identity.left[4] if pair == identity.left[-1] else pair)


def raises_late(pair, identity):
    return identity.forward(pair) if pair != identity.left[-2] else 1 / 0


def by_place(pair, identity):
    """A bijection that does not keep H."""
    return identity.right[list(identity.left).index(pair)]


CASES = {
    "Kuo's map": (LADDER, None, None, None),
    "with an inverse": (LADDER, swap, swap, None),
    "another H": (LADDER, by_place, None, None),
    "near collision": (LADDER, swap_and_tidy, None, "one-to-one"),
    "far collision": (LADDER, far_collision, None, "one-to-one"),
    "far collision, with an inverse": (LADDER, far_collision, swap, "one-to-one"),
    "exception": (LADDER, raises_late, None, "no-exception"),
    "missed": (LARGER_RIGHT, lambda pair, identity: identity.forward(pair), None, "onto"),
    "wrong inverse": (LADDER, swap, swap_and_tidy, "inverse"),
    "empty left": (
        condense(grid(2, 2), [(0, 0), (0, 1), (1, 1), (1, 0)], identity="M(G-ac) M(G-bd) <= M(G) M(G-abcd)"),
        None,
        None,
        None,
    ),
    "crossing": (crossing(), None, None, "no-crossing"),
    "labels that equal only themselves": (
        condense(
            nx.relabel_nodes(nx.Graph(grid(2, 3).edges), lambda v: type("Label", (), {"__repr__": lambda _: str(v)})()),
            identity="M(G) M(G-abcd) = M(G-ab) M(G-cd)",
        ),
        None,
        None,
        "balanced",
    ),
    "unbalanced": (condense(grid(4, 4), identity=SAME_COUNTS), None, None, "balanced"),
    "inequality": (condense(grid(2, 6), identity="M(G-ab) M(G-cd) <= M(G) M(G-abcd)"), None, None, None),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("length", [1, 7])
def test_the_report_does_not_depend_on_the_shards(monkeypatch, case, length):
    identity, forward, backward, check = CASES[case]
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 10**6)
    whole = audit(identity, forward, backward)
    assert (whole.witness and whole.witness.check) == check
    monkeypatch.setattr(shards, "SMALLEST_SHARD", length)
    monkeypatch.setattr(fibres, "MOST_REMEMBERED", 5)
    assert audit(identity, forward, backward).to_json() == whole.to_json()


@pytest.mark.parametrize("case", CASES)
def test_nor_on_copies_that_run_ahead(tiny_shards, case):
    """As workers do, but in this process."""

    class WorkersInReverse:
        def map(self, work, tasks):
            copy = cloudpickle.loads(cloudpickle.dumps(work))
            yield from [copy(task) for task in reversed(list(tasks))][::-1]

    identity, forward, backward, _ = CASES[case]
    report = reference.ReferenceAudit(identity, forward, backward, WorkersInReverse(), None, None).run()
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
            copy = shards.ShardCheck(cloudpickle.loads(cloudpickle.dumps(LADDER)), raises_late, None, certify=False)
            yield from map(copy, tasks)

    for ours in swap, lambda pair: None, lambda pair: LADDER.right[0]:
        with pytest.raises(UnfinishedError, match=r"fails on a worker.*ZeroDivisionError"):
            reference.ReferenceAudit(LADDER, ours, None, WorkersWithAnotherMap(), None, None).run()


def test_each_h_is_traced_once_and_its_images_are_not_checked_again(monkeypatch):
    tracings = mock.Mock(side_effect=superimpose)
    monkeypatch.setattr(fibres, "superimpose", tracings)
    monkeypatch.setattr(Side, "member", None)
    assert audit(LADDER, swap, swap).superpositions == tracings.call_count < len(LADDER.left)


def test_only_the_pairs_of_the_other_side_are_known_images():
    def same(pair):
        return pair.first, pair.second

    assert audit(LADDER, same).witness.message.startswith("What forward makes of this pair is no pair")
    assert audit(LADDER, swap, same).witness.message.startswith("What backward makes of this pair's image is no pair")
    assert "stands 2 times" in audit(LARGER_RIGHT, swap).witness.message


def test_a_map_from_a_file_gets_the_identity():
    assert audit(LADDER, file_function(f"{SAMPLES / 'own_map.txt'}:image"))


def test_shards_cover_a_side_and_grow_with_it():
    for side, length in (range(5, 600), 256), (range(256_000), 1000), (range(10**7), 2**14):
        cut = list(shards.cut(side))
        assert (cut[0].start, cut[-1].stop, len(cut[0]), sum(map(len, cut))) == (
            side.start,
            side.stop,
            length,
            len(side),
        )


def test_progress_comes_after_each_shard(monkeypatch):
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 100)
    progress = mock.Mock()
    audit(condense(grid(4, 4)), progress=progress)
    done = [call.args[0] for call in progress.call_args_list]
    assert (len(done), sorted(set(done)), progress.call_args.args) == (3, done, (576, 576))


def test_a_refuted_map_ends_a_large_audit(monkeypatch, tiny_shards):
    for limit, is_counted in (len(LADDER.left), True), (len(LADDER.left) - 1, False):
        monkeypatch.setattr(reference, "FEW_PAIRS", limit)
        report = audit(LADDER, swap_and_tidy)
        assert (report.witness.check, report.cycles is not None) == ("one-to-one", is_counted)
        assert report.checks["repartitions"] == ("passed" if is_counted else "unfinished")
    smaller_right = condense(grid(2, 6), LADDER.marks, identity="M(G) M(G-abcd) = M(G-ab) M(G-cd)")
    for identity in LARGER_RIGHT, smaller_right:
        monkeypatch.setattr(reference, "FEW_PAIRS", min(len(identity.left), len(identity.right)))
        progress = mock.Mock()
        assert (audit(identity, lambda pair: None, progress=progress).cycles, progress.call_count) == (None, 1)
    assert audit(crossing()).cycles


def test_a_map_is_not_run_after_its_fault(tiny_shards):
    wrong = mock.Mock(return_value=None)
    assert audit(LADDER, lambda pair: wrong()).cycles == audit(LADDER).cycles
    assert wrong.call_count == 1


def test_an_inverse_spares_the_bits_of_a_large_audit(monkeypatch, tiny_shards, tmp_path):
    def has_bits(*maps, identity=LADDER):
        (tmp_path / "c").unlink(missing_ok=True)
        audit(identity, *maps, checkpoint=tmp_path / "c")
        return json.loads((tmp_path / "c").read_text())["reached"] is not None

    monkeypatch.setattr(reference, "FEW_BITS", len(LADDER.right))
    assert has_bits(swap, swap)
    monkeypatch.setattr(reference, "FEW_BITS", len(LADDER.right) - 1)
    assert (has_bits(swap, swap), has_bits(swap), has_bits(swap, swap, identity=LARGER_RIGHT)) == (False, True, True)
    assert audit(LADDER, swap, swap).verdict == "bijective"
    assert audit(LADDER, far_collision, swap).witness.check == "inverse"
    assert audit(LARGER_RIGHT, LARGER_RIGHT.forward, LARGER_RIGHT.backward).witness.check == "onto"


def test_an_inverse_that_only_remembers_hides_no_collision(tiny_shards):
    given = []

    def forward(pair):
        given.append(pair)
        return far_collision(pair, LADDER)

    assert audit(LADDER, forward, lambda image: given[-1]).witness.other == LADDER.left[4]


def test_a_collision_that_does_not_come_again(tiny_shards):
    calls = count()

    def fickle(pair):
        is_second_time = next(calls) >= len(LADDER.left)
        return far_collision(LADDER.left[3] if is_second_time and pair == LADDER.left[4] else pair, LADDER)

    witness = audit(LADDER, fickle).witness
    assert (witness.check, witness.other, "no function" in witness.message) == ("one-to-one", None, True)


def test_fibres_that_hold_another_number_of_pairs_are_caught(monkeypatch):
    honest = fibres.Fibres.beginning_in
    monkeypatch.setattr(fibres.Fibres, "beginning_in", lambda self, numbers: list(honest(self, numbers))[1:])
    assert audit(condense(grid(2, 2))).witness.message == "The fibres hold 1 left pairs, of 2."
    monkeypatch.setattr(fibres.Fibres, "beginning_in", lambda self, numbers: list(honest(self, numbers)) * 2)
    assert audit(condense(grid(2, 2))).witness.message == "The fibres hold 4 left pairs, of 2."


@pytest.mark.parametrize(("case", "side"), [("Kuo's map", "left"), ("empty left", "right")])
def test_a_pair_that_its_own_h_leaves_out_ends_the_audit_at_once(monkeypatch, tiny_shards, case, side):
    monkeypatch.setattr(fibres, "repartition", lambda h, colouring: [])
    progress = mock.Mock()
    witness = audit(CASES[case][0], progress=progress).witness
    assert (witness.message.split()[1], witness.pair, progress.call_count) == (
        side,
        getattr(CASES[case][0], side)[0],
        0,
    )


def test_a_fault_of_the_fibres_does_not_hide_an_earlier_one_of_the_map(monkeypatch):
    monkeypatch.setattr(fibres, "lies_above", lambda pair, h: pair != LADDER.left[-1])
    checks = audit(LADDER, lambda pair: None).checks
    assert (checks["repartitions"], checks["lands"]) == ("failed", "failed")


def test_the_first_change_of_h_is_kept_and_not_saved_over(monkeypatch, tmp_path):
    there = dict(zip(LADDER.left, LADDER.right, strict=True))
    both_ways = there | {image: pair for pair, image in there.items()}
    monkeypatch.setattr(map_checks, "image", lambda pair, *colourings: both_ways[pair])
    wanted = audit(LADDER).witness
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 3)
    for _ in range(2):
        assert audit(LADDER, engine="reference", checkpoint=tmp_path / "c").witness == wanted is not None


# Checkpoints.


def interrupted(after, *arguments, **options):
    calls = count(1)

    def progress(done, total):
        if next(calls) == after:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        audit(*arguments, **options, progress=progress)


@pytest.mark.parametrize("case", CASES)
def test_an_interrupted_audit_goes_on(tiny_shards, tmp_path, monkeypatch, case):
    monkeypatch.setattr("bijection.auditing.checkpoint.WORK_PER_SAVE", 0)
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    identity, *maps, check = CASES[case]
    options = {"engine": "reference", "checkpoint": tmp_path / "c"}
    interrupted(1, identity, *maps, **options)
    wanted = audit(identity, *maps).to_json()
    progress = mock.Mock()
    assert audit(identity, *maps, **options, progress=progress).to_json() == wanted
    if check is None:
        whole = mock.Mock()
        audit(identity, *maps, progress=whole)
        assert progress.call_args_list == whole.call_args_list[1:]
    assert audit(identity, *maps, **options).to_json() == wanted


def test_a_finished_checkpoint_leaves_nothing_to_do(tiny_shards, tmp_path, monkeypatch):
    progress, if_due = mock.Mock(), mock.Mock()
    monkeypatch.setattr(Checkpoint, "save_if_due", if_due)
    audit(LADDER, swap, checkpoint=tmp_path / "c")
    assert if_due.call_count == len(list(shards.cut(range(len(LADDER.left))))) - 1
    bits = zlib.decompress(base64.b64decode(json.loads((tmp_path / "c").read_text())["reached"]))
    assert bits == (2 ** len(LADDER.right) - 1).to_bytes(len(LADDER.right) // 8 + 1, "little")
    assert audit(LADDER, swap, checkpoint=tmp_path / "c", progress=progress).verdict == "bijective"
    progress.assert_not_called()


def test_a_stored_checkpoint_of_format_2_goes_on(run):
    file = shutil.copy(SAMPLES / "checkpoint-2.json", ".")
    assert 0 < json.loads((SAMPLES / "checkpoint-2.json").read_text())["pairs"] < 1764
    line = f"audit grid:4x5 --json --map {SAMPLES / 'own_map.txt'}:image"
    assert run(line, "--checkpoint", file).json == run(line).json | {"verdict": "bijective"}


def test_a_checkpoint_refuses_another_run(tmp_path):
    file = tmp_path / "c"
    audit(LADDER, swap, checkpoint=file)
    text = file.read_text()
    for words, arguments in [
        ("another map", (LADDER, swap_and_tidy)),
        ("another map", (LADDER, swap, swap)),
        ("another map", (LADDER, None, swap)),
        ("another identity", (LARGER_RIGHT, swap)),
    ]:
        with pytest.raises(InputError, match=words):
            audit(*arguments, checkpoint=file)
    assert file.read_text() == text
    audit(LADDER, engine="reference", checkpoint=tmp_path / "kuo")
    with pytest.raises(InputError, match="another engine"):
        audit(LADDER, checkpoint=tmp_path / "kuo")
    with pytest.raises(InputError, match="a certificate and a checkpoint"):
        audit(LADDER, checkpoint=file, certificate=tmp_path / "other")


PROGRAM = """
import functools, math, networkx, numpy
TABLE = numpy.zeros(5000)
TABLE[2500] = 8
GRAPH = networkx.Graph([(0, 1, {"colour": "red"})])
LIMIT = {"a", "b", 1}
@functools.cache
def helper(n):
    return helper(n - 1) + 2 if n else math.pi
class Shift:
    __slots__ = ["by"]
    def __init__(self, by):
        self.by = by
    def __call__(self, pair):
        return pair + self.by, TABLE, GRAPH, make.note
def make(step):
    shift = Shift(3)
    return lambda pair, extra=4: [helper(step) + shift(x) for x in LIMIT]
make.note = "plain"
image = functools.partial(make(5), extra=6)
"""


def fingerprint_of(text):
    names = {"__name__": "a_program"}
    exec(text, names)
    return fingerprint(names["image"])


@pytest.mark.parametrize(
    "change", [("= 8", "= 9"), ("red", "blue"), ("plain", "other"), ("1}", "2}"), ("+ 2", "- 2"), ("math.pi", "math.e"), ("pair + ", "pair - "), ("3", "7"), ("4", "7"), ("(5)", "(7)"), ("6", "7")]
)  # fmt: skip
def test_a_map_is_known_by_all_that_it_uses(change):
    assert fingerprint_of(PROGRAM.replace(*change)) != fingerprint_of(PROGRAM)


def test_a_module_that_a_map_imports_inside_itself(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "my_settings.py").write_text("STEP = 1")

    def image(pair):
        import my_settings

        return my_settings.STEP

    before = fingerprint(image)
    sys.modules["my_settings"].STEP = 2
    assert fingerprint(image) != before
    for function, words in (image, "imports my_settings inside"), (lambda: globals()["swap"], "uses globals"):
        with pytest.raises(InputError, match=words):
            pack(function)
    del sys.modules["my_settings"]


def test_but_not_by_the_rest_of_its_file():
    assert fingerprint_of(f"# A remark.\nunused = 1\n{PROGRAM}") == fingerprint_of(PROGRAM)


# Certificates and limits.


def test_a_certificate_can_be_packed(tiny_shards, tmp_path):
    plain, packed = tmp_path / "c.jsonl", tmp_path / "c.jsonl.gz"
    for maps, verdict in ((), "bijective"), ((far_collision,), "refuted"):
        for file in plain, packed:
            audit(LADDER, *maps, certificate=file)
        assert gzip.decompress(packed.read_bytes()) == plain.read_bytes()
        assert checker.check(packed).verdict == verdict
    before = packed.read_bytes()
    with mock.patch("time.time", return_value=10**9):
        audit(LADDER, far_collision, certificate=packed)
    assert packed.read_bytes() == before


def test_the_limits_of_the_reference_engine(monkeypatch):
    with pytest.raises(TooLargeError, match="limit is 1,000,000,000"):
        audit(aztec(6), swap)
    with pytest.raises(TooLargeError, match="limit is 10,000,000\\."):
        audit(condense(grid(6, 7)), certificate="never written")
    monkeypatch.setattr("bijection.auditing.engine_choice.MAX_PAIRS", 12)
    with pytest.raises(TooLargeError, match="more than 12 matchings"):
        audit(LADDER, swap)
    assert audit(LADDER, swap, max_pairs=100)


# Other processes.


@pytest.fixture(params=[False, True], ids=["new processes", "forks"])
def processes(request, monkeypatch):
    if request.param and not hasattr(os, "fork"):
        pytest.skip("there is no fork")
    monkeypatch.setattr(pool, "_may_fork", lambda: request.param)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_closures_run_in_other_processes(processes, tmp_path):
    identity, here = condense(weighted(grid(4, 4), lambda i: f"q^{i}"), grid(4, 4).graph["corners"]), os.getpid()

    @functools.cache
    def elsewhere(pair):
        return far_collision(pair, identity) if os.getpid() != here else None

    report = audit(identity, lambda pair: elsewhere(pair), jobs=2)
    wanted = audit(identity, far_collision)
    assert (report.to_json(), report.witness) == (wanted.to_json(), wanted.witness)
    assert report.witness.pair.term is identity.left.terms[0]
    assert audit(identity, elsewhere).witness.check == "lands"


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_certificate_is_the_same_from_several_processes(processes, tmp_path, monkeypatch):
    monkeypatch.setattr("bijection.auditing.audit.PROCESSES_FROM", 0)
    for jobs in 1, 2:
        audit(hexagon(3, 3, 2, "q"), certificate=tmp_path / f"{jobs}.gz", jobs=jobs)
    assert (tmp_path / "1.gz").read_bytes() == (tmp_path / "2.gz").read_bytes()


def test_a_map_that_cannot_be_sent_runs_here(monkeypatch):
    monkeypatch.setattr(pool, "_may_fork", lambda: False)
    lock = threading.Lock()
    with pytest.warns(Notice, match="cannot be sent.*one core"):
        assert audit(condense(grid(4, 4)), lambda pair, identity: lock and swap(pair, identity), jobs=2)


def test_a_worker_of_another_pool_starts_no_processes(monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    assert list(pool.Workers(jobs=2).map(lambda task: os.getpid(), [1])) == [os.getpid()]


def test_no_fork_beside_another_thread():
    stop = threading.Event()
    threading.Thread(target=stop.wait).start()
    may_fork = pool._may_fork()
    stop.set()
    assert not may_fork
