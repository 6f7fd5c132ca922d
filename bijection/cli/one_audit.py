"""One audit, as the flags of `bijection audit` ask for it."""

import sys
from argparse import Namespace
from contextlib import redirect_stdout

from bijection.auditing.audit import audit
from bijection.auditing.results.report import Report
from bijection.claims.identity import Identity
from bijection.cli.functions import UserMaps
from bijection.cli.subjects import check_marks
from bijection.limits import PROCESSES_FROM
from bijection.progress import Progress
from bijection.workers.pool import Client, cores


def audit_with(
    identity: Identity,
    options: Namespace,
    maps: UserMaps,
    client: Client | None = None,
    progress: Progress | None = None,
) -> Report:
    check_marks(identity, options)
    passed_on = ["max_pairs", "certificate", "sample", "seed", "engine", "checkpoint"]
    flags = {name: getattr(options, name) for name in passed_on}
    with redirect_stdout(sys.stderr):  # what the user's map prints is no result
        return audit(identity, *maps, **flags, jobs=_jobs(identity, options), client=client, progress=progress)


def _jobs(identity: Identity, options: Namespace) -> int | None:
    """Without --jobs, a large audit gets all the cores."""
    if options.jobs is not None or options.sample is not None:
        jobs: int | None = options.jobs
        return jobs
    return cores() if identity.left.size_at_least(PROCESSES_FROM) >= PROCESSES_FROM else None
