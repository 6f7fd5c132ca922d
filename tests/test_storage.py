"""Replacing a file that another program holds open, which Windows refuses."""

import errno
import os
from pathlib import Path

import pytest

from bijection import InputError, audit, storage
from bijection.families import aztec


def refuse(*arguments):
    raise PermissionError(errno.EACCES, "Access is denied")


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(storage, "SECONDS_BETWEEN_TRIES", [0] * len(storage.SECONDS_BETWEEN_TRIES))


def test_an_audit_outlasts_a_refusal(tmp_path, monkeypatch):
    tries = []

    def every_third_time(draft, target, replace=os.replace):
        tries.append(target)
        (refuse if len(tries) % 3 else replace)(draft, target)

    monkeypatch.setattr(os, "replace", every_third_time)
    assert audit(aztec(2), engine="reference", checkpoint=tmp_path / "state")
    assert len(tries) >= 3
    assert os.listdir(tmp_path) == ["state"]


@pytest.mark.parametrize("draft_is_held", [False, True])
def test_a_refusal_that_lasts_is_told(tmp_path, monkeypatch, draft_is_held):
    storage.write(tmp_path / "file", "old")
    monkeypatch.setattr(os, "replace", refuse)
    if draft_is_held:
        monkeypatch.setattr(Path, "unlink", refuse)
    with pytest.raises(InputError, match="Access is denied"):
        storage.write(tmp_path / "file", "new")
    assert (tmp_path / "file").read_text() == "old"
    assert len(os.listdir(tmp_path)) == 1 + draft_is_held
