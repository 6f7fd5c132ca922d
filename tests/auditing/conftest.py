"""Fixtures for the tests of audits."""

import pytest

from bijection import audit
from bijection.auditing.reference import shards
from tests.auditing.cases import with_relation


@pytest.fixture
def tiny_shards(monkeypatch):
    monkeypatch.setattr(shards, "SMALLEST_SHARD", 3)


@pytest.fixture(params=["=", "<="])
def relation(request):
    """A test that asks for this runs twice, since an engine could skip a rule for one relation only."""
    return request.param


@pytest.fixture
def audit_either(relation):
    """`audit`, with either relation between the two sides. Only what is special to one relation is tested without it."""
    return lambda identity, *maps, **options: audit(with_relation(identity, relation), *maps, **options)
