"""The audit as users call it, and the choice of the engine."""

from typing import Literal

from bijection.auditing.certificate import Certificate
from bijection.auditing.reference import Audit, Progress
from bijection.auditing.report import Report
from bijection.auditing.sampled import SampledAudit
from bijection.auditing.size import check_size
from bijection.auditing.usermaps import UserMap, bound
from bijection.auditing.workers import Client, cores
from bijection.claims.identity import Identity
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.labels import quoted
from bijection.graphs.parameters import within
from bijection.limits import FAST_FROM, MAX_FAST_PAIRS, MAX_PAIRS
from bijection.storage import PathLike, replacing


@short_signature
def audit(
    identity: Identity,
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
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
        max_pairs: Refuse a side with more pairs. The default is 10,000,000,000; with your own map, a certificate or
            the reference engine it is 10,000,000.
        certificate: A file to write evidence to, which `bijection check` verifies.
        sample: Check only this many uniform random pairs of each side.
        seed: The seed of that sample.
        engine: "reference" runs the proof as it is written, in plain Python. "fast" runs compiled code, for Kuo's map
            only. "auto" chooses by size.
        jobs: How many cores the fast engine uses. The default is all of them.
        client: A `distributed.Client`, on whose cluster the fast engine runs.
        checkpoint: A file in which the fast engine records its progress, and from which it goes on.
        progress: A function that is called now and then with the work done and the work in all.

    Returns:
        A `Report`. A wrong map or a false identity raises nothing: it gives the verdict "refuted", with a witness.

    Raises:
        TooLargeError: A side has more than `max_pairs` pairs.
        InputError: An argument cannot be used, two options exclude each other, or a file cannot be written.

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
    check_options(max_pairs, sample, jobs)
    forward, backward = (None if f is None else bound(f, identity) for f in (forward, backward))
    engines = _able_engines(
        engine,
        {
            "your own map": (backward if forward is None else forward, ["reference", "sampling"]),
            "a certificate": (certificate, ["reference"]),
            "a sample": (sample, ["sampling"]),
            "a checkpoint": (checkpoint, ["fast"]),
            "a cluster": (client, ["fast"]),
        },
    )
    if sample:
        return SampledAudit(identity, forward, backward).run(sample, seed, progress)
    if max_pairs is None:
        max_pairs = MAX_FAST_PAIRS if "fast" in engines else MAX_PAIRS
    check_size(identity, max_pairs)
    large = max(identity.left.size, identity.right.size) >= FAST_FROM
    if "fast" in engines and (large or "reference" not in engines):
        from bijection.auditing.fast.engine import FastAudit  # imports Numba

        return FastAudit(identity, jobs or cores(), client, checkpoint).run(progress)
    if certificate is None:
        return Audit(identity, forward, backward).run(progress)
    with replacing(certificate) as file:
        writer = Certificate(identity, file)
        report = Audit(identity, forward, backward).run(progress, writer.record)
        writer.close(report)
    return report


@short_signature
def assert_bijection(
    identity: Identity,
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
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
        max_pairs: Refuse a side with more pairs. The default is 10,000,000,000; with your own map, a certificate or
            the reference engine it is 10,000,000.
        certificate: A file to write evidence to, which `bijection check` verifies.
        sample: Check only this many uniform random pairs of each side.
        seed: The seed of that sample.
        engine: "reference" runs the proof as it is written, in plain Python. "fast" runs compiled code, for Kuo's map
            only. "auto" chooses by size.
        jobs: How many cores the fast engine uses. The default is all of them.
        client: A `distributed.Client`, on whose cluster the fast engine runs.
        checkpoint: A file in which the fast engine records its progress, and from which it goes on.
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


def check_options(max_pairs: int | None, sample: int | None, jobs: int | None) -> None:
    for name, number, least in ("max-pairs", max_pairs, 0), ("sample", sample, 1), ("jobs", jobs, 1):
        if number is not None:
            within(name, number, least)


def _able_engines(engine: str, wishes: dict[str, tuple[object, list[str]]]) -> set[str]:
    """The engines that can serve all that is wished for."""
    if engine not in ("auto", "reference", "fast"):
        raise InputError(f"there is no engine {quoted(engine)}. Choose auto, reference or fast.")
    needs = {wish: engines for wish, (value, engines) in wishes.items() if value is not None}
    if engine != "auto":
        needs[f"the {engine} engine"] = [engine]
    able = {"reference", "fast", "sampling"}.intersection(*needs.values())
    if not able:
        raise InputError(f"one audit cannot have {' and '.join(needs)}. Leave one out.")
    return able
