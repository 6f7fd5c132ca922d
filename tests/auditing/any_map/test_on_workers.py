"""`audit_map` on several cores and on a cluster gives the report of one core."""

import os

import pytest

from bijection import UnfinishedError, audit_involution, audit_map, condense, superimpose
from bijection.families import grid
from bijection.sets import Matchings, product

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")]


@pytest.fixture(scope="module", params=["cores", "cluster"])
def workers(request):
    if request.param == "cores":
        yield {"jobs": 2}
        return
    from distributed import Client, LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, dashboard_address=None) as cluster, Client(cluster) as client:
        yield {"client": client}


def mirror(both):
    tiling, bits = both
    return [[(row, 3 - column) for row, column in domino] for domino in tiling], bits


def audits():
    """Each is made anew, since some of the sets are generators."""
    kuo = condense(grid(4, 4))
    tilings = product(Matchings(grid(4, 4)), ([n] for n in range(20)))
    keeps = {"weight": tilings.weight}
    yield lambda **where: audit_map(kuo.left, kuo.right, keeps={"H": superimpose}, **where)
    yield lambda **where: audit_map(kuo.left, kuo.right.terms[0], keeps={"H": superimpose}, **where)
    yield lambda **where: audit_involution(tilings, mirror, keeps=keeps, **where)
    yield lambda **where: audit_map(
        tilings, tilings, lambda both: (both[0], [min(both[1][0], 18)]), sample=900, **where
    )
    yield lambda **where: audit_map(range(3_000), range(3_000), lambda n: {2_000: 3, 2_900: -1}.get(n, n), **where)
    yield lambda **where: audit_map(range(3_000), range(3_000), lambda n: n + 0 // ((n - 700) * (n - 2_000)), **where)


def test_the_report_is_the_same(workers):
    reports = [(audit(**workers).to_json(), audit().to_json()) for audit in audits()]
    assert [there for there, _ in reports] == [here for _, here in reports]
    checks = [here["witness"] and here["witness"]["check"] for _, here in reports]
    assert checks == [None, "balanced", None, "one-to-one", "one-to-one", "no-exception"]


def test_a_fault_that_shows_only_on_a_worker_refutes_nothing(workers):
    here = os.getpid()
    with pytest.raises(UnfinishedError, match="fails on a worker, but not in the same way here"):
        audit_map(range(600), range(600), lambda n: n if os.getpid() == here else None, **workers)
