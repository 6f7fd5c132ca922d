"""The audit as users call it."""

import os
from typing import Literal

from bijection.auditing.certificate import Certificate
from bijection.auditing.engine_choice import able_engines, check_limits, give_up_fast_engine, uses_fast_engine
from bijection.auditing.reference.engine import ReferenceAudit
from bijection.auditing.reference.shards import SMALLEST_SHARD
from bijection.auditing.results.report import Report
from bijection.auditing.sampled import SampledAudit
from bijection.auditing.user_maps import UserMap, bound, in_either_order
from bijection.claims.identity import Identity
from bijection.documentation import short_signature
from bijection.errors import InputError, NumbaError
from bijection.limits import (
    PROCESSES_FROM,
)
from bijection.parameters import check_functions, check_paths, usable_seed, whole_number
from bijection.progress import Progress
from bijection.storage import PathLike, replacing
from bijection.wording import quoted
from bijection.workers.pool import Client, Workers, cores


@short_signature
def audit(
    identity: Identity,
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
    either_order: bool = False,
    max_pairs: int | None = None,
    certificate: PathLike | None = None,
    sample: int | None = None,
    seed: int = 0,
    engine: Literal["auto", "reference", "fast"] = "auto",
    jobs: int | None = None,
    client: Client | None = None,
    checkpoint: PathLike | None = None,
    progress: Progress | None = None,
) -> Report:
    """Check, as sets, that a map is a bijection between the two sides: Kuo's map, unless you give your own.

    Args:
        identity: The `Identity`, from `condense` or from `bijection.families`.
        forward: Your map from left pairs to right pairs. It takes a `Pair`, and the identity too if it has a second
            parameter. It returns a `Pair`, or two collections of edges `(first, second)`.
        backward: Its inverse, in the same form. It is optional.
        either_order: Let your maps return their two matchings in either order.
        max_pairs: Refuse a side with more pairs. The default is 10,000,000,000; with your own map or the
            reference engine it is 1,000,000,000, and with a certificate 10,000,000.
        certificate: A file to write evidence to, which `bijection check` verifies. A name that ends in .gz
            is packed with gzip.
        sample: Check only this many uniform random pairs of each side.
        seed: The seed of that sample.
        engine: "reference" runs the proof as it is written, in plain Python. "fast" runs compiled code, for Kuo's map
            only. "auto" chooses by size.
        jobs: How many cores to use. Without it the fast engine uses all, and anything else runs in this process.
            With it, copies of your map run in other processes; it may be a lambda or a closure.
        client: A `distributed.Client`, on whose cluster the audit runs.
        checkpoint: A file in which the audit records its progress, and from which it goes on.
        progress: A function that is called now and then with the work done and the work in all.

    Returns:
        A `Report`. A wrong map or a false identity raises nothing: it gives the verdict "refuted", with a witness.

    Raises:
        TooLargeError: A side has more than `max_pairs` pairs.
        InputError: An argument cannot be used, two options exclude each other, or a file cannot be written.
        UnfinishedError: A worker process or the cluster was lost, so the audit could not be finished.

    Example:
        >>> import bijection, networkx
        >>> kuo = bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])
        >>> bijection.audit(kuo).verdict
        'bijective'
        >>> bijection.audit(kuo, forward=lambda pair: (pair.first, pair.second)).witness.check
        'lands'
    """
    if not isinstance(identity, Identity):
        raise InputError(f"{quoted(identity)} is not an Identity. Make one with condense(graph, marks).")
    max_pairs, sample, jobs = checked_options(max_pairs, sample, jobs)
    check_paths(certificate=certificate, checkpoint=checkpoint)
    check_functions(progress=progress or None)
    if either_order:
        forward, backward = in_either_order(forward), in_either_order(backward)
    bound_forward, bound_backward = (None if f is None else bound(f, identity) for f in (forward, backward))
    own_map = backward if forward is None else forward
    given = {
        "your own map": own_map,
        "a certificate": certificate,
        "a sample": sample,
        "a checkpoint": checkpoint,
        "a cluster": client,
    }
    wishes = [wish for wish, value in given.items() if value is not None]
    able = able_engines(engine, wishes, checkpoint)
    if sample:
        return SampledAudit(identity, bound_forward, bound_backward).run(sample, usable_seed(seed), progress)
    check_limits(identity, able, wishes, max_pairs)
    pairs = max(identity.left.size, identity.right.size)
    try:
        if uses_fast_engine(able, wishes, pairs, jobs or 1):
            from bijection.auditing.fast.engine import FastAudit  # imports Numba

            return FastAudit(identity, Workers(jobs or cores(), client), checkpoint).run(progress)
    except NumbaError as error:
        give_up_fast_engine(error, checkpoint)
        check_limits(identity, {"reference"}, wishes, max_pairs)

    # A map of the user's may be slow, but Kuo's is known to be done with a small audit before a process has started.
    is_small = pairs < (SMALLEST_SHARD if own_map is not None else PROCESSES_FROM)
    workers = Workers(1 if jobs is None or is_small else jobs, client)
    if certificate is None:
        run = ReferenceAudit(identity, forward, backward, workers, progress, None)
        if checkpoint is not None:
            run.resume(checkpoint)
        return run.run()
    with replacing(certificate) as file:
        writer = Certificate(identity, file, packed=os.fspath(certificate).lower().endswith(".gz"))
        report = ReferenceAudit(identity, forward, backward, workers, progress, writer).run()
        writer.close(report)
    return report


@short_signature
def assert_bijection(
    identity: Identity,
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
    either_order: bool = False,
    max_pairs: int | None = None,
    certificate: PathLike | None = None,
    sample: int | None = None,
    seed: int = 0,
    engine: Literal["auto", "reference", "fast"] = "auto",
    jobs: int | None = None,
    client: Client | None = None,
    checkpoint: PathLike | None = None,
    progress: Progress | None = None,
) -> Report:
    """Audit an identity in a test, and fail the test if it is refuted.

    Args:
        identity: The `Identity`.
        forward: Your map from left pairs to right pairs, as for `audit`. Without it, Kuo's map is checked.
        backward: Its inverse, which is optional.
        either_order: Let your maps return their two matchings in either order.
        max_pairs: Refuse a side with more pairs. The default is 10,000,000,000; with your own map or the
            reference engine it is 1,000,000,000, and with a certificate 10,000,000.
        certificate: A file to write evidence to, which `bijection check` verifies. A name that ends in .gz
            is packed with gzip.
        sample: Check only this many uniform random pairs of each side.
        seed: The seed of that sample.
        engine: "reference" runs the proof as it is written, in plain Python. "fast" runs compiled code, for Kuo's map
            only. "auto" chooses by size.
        jobs: How many cores to use. Without it the fast engine uses all, and anything else runs in this process.
            With it, copies of your map run in other processes; it may be a lambda or a closure.
        client: A `distributed.Client`, on whose cluster the audit runs.
        checkpoint: A file in which the audit records its progress, and from which it goes on.
        progress: A function that is called now and then with the work done and the work in all.

    Returns:
        The `Report`.

    Raises:
        AssertionError: The verdict is "refuted". The message shows the witness.
        TooLargeError: A side has too many pairs.
        InputError: An argument cannot be used.

    Example:
        >>> import bijection, networkx
        >>> bijection.assert_bijection(bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])).verdict
        'bijective'
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    report = audit(
        identity,
        forward,
        backward,
        either_order=either_order,
        max_pairs=max_pairs,
        certificate=certificate,
        sample=sample,
        seed=seed,
        engine=engine,
        jobs=jobs,
        client=client,
        checkpoint=checkpoint,
        progress=progress,
    )
    if report.witness:
        raise AssertionError(f"{report.witness.message}\n\n{report}")
    return report


def checked_options(max_pairs: int | None, sample: int | None, jobs: int | None) -> tuple[int | None, ...]:
    return (
        None if max_pairs is None else whole_number("max-pairs", max_pairs, 0),
        None if sample is None else whole_number("sample", sample, 1),
        None if jobs is None else whole_number("jobs", jobs, 1),
    )
