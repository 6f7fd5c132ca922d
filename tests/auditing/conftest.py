"""Fixtures for the tests of audits."""

import pytest

from bijection.auditing.reference import shards


@pytest.fixture
def tiny_shards(monkeypatch):
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 3)
