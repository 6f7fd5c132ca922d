"""The audit as users call it, and the choice of the engine."""

from typing import Literal

from bijection.auditing.certificate import Certificate
from bijection.auditing.maps import UserMap, bound
from bijection.auditing.reference import Audit, Progress
from bijection.auditing.report import Report
from bijection.auditing.sampled import SampledAudit
from bijection.auditing.size import check_size
from bijection.auditing.workers import Client, cores
from bijection.claims.identity import Identity
from bijection.errors import InputError
from bijection.graphs.labels import quoted
from bijection.graphs.parameters import within
from bijection.limits import FAST_FROM, MAX_FAST_PAIRS, MAX_PAIRS
from bijection.storage import PathLike, replacing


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

    docs/reference.md describes the options.

    >>> import networkx as nx
    >>> from bijection import condense
    >>> audit(condense(nx.cycle_graph(6), [0, 1, 2, 3])).verdict
    'bijective'
    """
    if not isinstance(identity, Identity):
        raise InputError(f"{quoted(identity)} is not an Identity. Make one with condense(graph, marks).")
    check_options(max_pairs, sample, jobs)
    forward, backward = (None if f is None else bound(f, identity) for f in (forward, backward))
    engines = _able_engines(
        engine,
        {
            "your own map": (forward or backward, ["reference", "sampling"]),
            "a certificate": (certificate, ["reference"]),
            "a sample": (sample, ["sampling"]),
            "a checkpoint": (checkpoint, ["fast"]),
            "a cluster": (client, ["fast"]),
        },
    )
    if sample:
        return SampledAudit(identity, forward, backward).run(sample, seed, progress)
    check_size(identity, (MAX_FAST_PAIRS if "fast" in engines else MAX_PAIRS) if max_pairs is None else max_pairs)
    large = max(identity.left.size, identity.right.size) >= FAST_FROM
    if "fast" in engines and (large or "reference" not in engines):
        from bijection.auditing.fast.engine import FastAudit  # imports Numba

        return FastAudit(identity, jobs or cores(), client, checkpoint).run(progress)
    if certificate is None:
        return Audit(identity, forward, backward).run(progress)
    with replacing(certificate) as file:
        writer = Certificate(identity, file)
        writer.close(report := Audit(identity, forward, backward).run(progress, writer.record))
    return report


def assert_bijection(identity: Identity, forward: UserMap | None = None, backward: UserMap | None = None) -> Report:
    """For tests: audit, and raise an AssertionError that shows the witness if the verdict is `refuted`."""
    __tracebackhide__ = True
    report = audit(identity, forward, backward)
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
