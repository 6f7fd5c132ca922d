"""An audit goes on from its checkpoint, and from no other. Here it is mostly the reference engine's."""

import base64
import json
import os
import shutil
import zlib
from itertools import count
from types import SimpleNamespace
from unittest import mock

import pytest

from bijection import InputError, audit
from bijection.auditing.reference import maps, shards
from bijection.families import aztec
from examples.wrong_map import swap, swap_and_tidy
from tests.auditing.cases import AUDITS, LONG_LADDER, LOPSIDED_LADDER
from tests.support import SAMPLES


def interrupted(after, *arguments, **options):
    calls = count(1)

    def progress(done, total):
        if next(calls) == after:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        audit(*arguments, **options, progress=progress)


@pytest.mark.parametrize("case", AUDITS)
def test_an_interrupted_audit_goes_on(tiny_shards, tmp_path, monkeypatch, case):
    monkeypatch.setattr("bijection.auditing.checkpoint.WORK_PER_SAVE", 0)
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    identity, *user_maps, check = AUDITS[case]
    options = {"engine": "reference", "checkpoint": tmp_path / "c"}
    interrupted(1, identity, *user_maps, **options)
    wanted = audit(identity, *user_maps).to_json()

    def resumed(**more):
        taken = json.loads((tmp_path / "c").read_text())["pairs"]
        report = audit(identity, *user_maps, **options, **more).to_json()
        assert report["from_checkpoint"] == taken
        return report | {"from_checkpoint": 0}

    progress = mock.Mock()
    assert resumed(progress=progress) == wanted
    if check is None:
        whole = mock.Mock()
        audit(identity, *user_maps, progress=whole)
        assert progress.call_args_list == whole.call_args_list[1:]
    assert resumed() == wanted


def test_a_checkpoint_is_saved_now_and_then_and_at_the_end(tiny_shards, tmp_path, monkeypatch):
    """This clock goes on by 1 whenever it is read. So a save takes 1, and the next is due 10 shards of 3 pairs later."""
    monkeypatch.setattr("bijection.auditing.checkpoint.time", SimpleNamespace(monotonic=count().__next__))
    monkeypatch.setattr("bijection.auditing.checkpoint.WORK_PER_SAVE", 10)
    file, saved = tmp_path / "c", set()

    def read_the_checkpoint(done, total):
        saved.add(json.loads(file.read_text())["next"])

    audit(LONG_LADDER, swap, checkpoint=file, progress=read_the_checkpoint)
    assert saved == {3, 33, 63, len(LONG_LADDER.left)}


def test_a_finished_checkpoint_leaves_nothing_to_do(tiny_shards, tmp_path):
    progress = mock.Mock()
    audit(LONG_LADDER, swap, checkpoint=tmp_path / "c")
    bits = zlib.decompress(base64.b64decode(json.loads((tmp_path / "c").read_text())["reached"]))
    assert bits == (2 ** len(LONG_LADDER.right) - 1).to_bytes(len(LONG_LADDER.right) // 8 + 1, "little")
    assert audit(LONG_LADDER, swap, checkpoint=tmp_path / "c", progress=progress).verdict == "bijective"
    progress.assert_not_called()


@pytest.mark.parametrize("sample", ["checkpoint-2.json", "checkpoint-3.json"])
def test_a_stored_checkpoint_of_a_map_goes_on_and_says_so(run, sample):
    taken = json.loads((SAMPLES / sample).read_text())["pairs"]
    assert 0 < taken < 1764
    line = f"audit grid:4x5 --map {SAMPLES / 'own_map.txt'}:image"
    resumed = run(f"{line} --json", "--checkpoint", shutil.copy(SAMPLES / sample, "."))
    assert resumed.json == run(f"{line} --json").json | {"verdict": "bijective", "from_checkpoint": taken}
    assert "Left pairs taken from the checkpoint: 1,764 of 1,764.\nbijective" in run(line, "--checkpoint", sample).out
    assert "checkpoint" not in run(line).out


@pytest.mark.parametrize(
    ("user_maps", "wanted"), [((None, None), (2, False)), ((swap, None), (3, True)), ((None, swap), (3, True))]
)
def test_the_format_depends_on_whose_map_it_is(tmp_path, user_maps, wanted):
    audit(LONG_LADDER, *user_maps, engine="reference", checkpoint=tmp_path / "c")
    stored = json.loads((tmp_path / "c").read_text())
    assert (stored["format"], stored["map"] is not None) == wanted


def test_a_checkpoint_refuses_another_run(tmp_path):
    file = tmp_path / "c"
    audit(LONG_LADDER, swap, checkpoint=file)
    text = file.read_text()
    for words, arguments in [
        ("another map", (LONG_LADDER, swap_and_tidy)),
        ("another map", (LONG_LADDER, swap, swap)),
        ("another map", (LONG_LADDER, None, swap)),
        ("another identity", (LOPSIDED_LADDER, swap)),
    ]:
        with pytest.raises(InputError, match=words):
            audit(*arguments, checkpoint=file)
    assert file.read_text() == text
    audit(LONG_LADDER, engine="reference", checkpoint=tmp_path / "kuo")
    with pytest.raises(InputError, match="another engine"):
        audit(LONG_LADDER, engine="fast", checkpoint=tmp_path / "kuo")
    with pytest.raises(InputError, match="a certificate and a checkpoint"):
        audit(LONG_LADDER, checkpoint=file, certificate=tmp_path / "other")


def test_the_first_change_of_h_is_kept_and_not_saved_over(monkeypatch, tmp_path):
    there = dict(zip(LONG_LADDER.left, LONG_LADDER.right, strict=True))
    both_ways = there | {image: pair for pair, image in there.items()}
    monkeypatch.setattr(maps, "image", lambda pair, *colourings: both_ways[pair])
    wanted = audit(LONG_LADDER).witness
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 3)
    for _ in range(2):
        assert audit(LONG_LADDER, engine="reference", checkpoint=tmp_path / "c").witness == wanted is not None


@pytest.mark.parametrize(
    ("words", "change"),
    [
        ("another identity", lambda text: text),
        ("damaged", lambda text: text.replace('"shards": 1', '"shards": 2')),
        ("format", lambda text: text.replace('"format": 1', '"format": 4')),
        ("cannot be read", lambda text: text[:50]),
    ],
)
def test_a_wrong_checkpoint_is_refused_and_left(tmp_path, words, change):
    (file := tmp_path / "checkpoint").write_text(text := change((SAMPLES / "checkpoint-1.json").read_text()))
    with pytest.raises(InputError, match=words):
        audit(aztec(3), checkpoint=file)
    assert file.read_text() == text
