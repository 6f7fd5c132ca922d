"""Auditing random identities until one fails, and shrinking that one."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from random import Random
from typing import Any

from attrs import define, field
from hypothesis import Phase, Verbosity, find, settings
from hypothesis.errors import Flaky, NoSuchExample
from hypothesis.strategies import SearchStrategy

from bijection.auditing.audit import audit
from bijection.auditing.report import Report
from bijection.auditing.usermaps import UserMap
from bijection.claims.examples import is_small
from bijection.claims.identity import Identity
from bijection.claims.theorems import choose_theorem

MOST_PAIRS, SAMPLE = 20_000, 50  # a larger example is checked on this many random pairs


@define
class Findings:
    """What was covered up to the first failure, and the report on the smallest failure."""

    verdicts: Counter[str] = field(factory=Counter)
    theorems: Counter[str] = field(factory=Counter)
    vertices: Counter[int] = field(factory=Counter)
    cycles: Counter[int] = field(factory=Counter)
    pairs: int = 0
    failure: Report | None = None

    @property
    def examples(self) -> int:
        return self.verdicts.total()

    def note(self, report: Report) -> None:
        host, marks = report.identity.host, report.identity.marks
        self.verdicts[report.verdict] += 1
        self.theorems[choose_theorem(host, marks)[0].name if len(marks) == 4 else "other"] += 1
        self.vertices[len(host.vertices)] += 1
        self.cycles.update(report.cycles or {})
        self.pairs += report.left_pairs

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": "sampled" if self.failure is None else "refuted",
            "examples": self.examples,
            "vacuous": self.verdicts["vacuous"],
            "pairs": self.pairs,
            "theorems": dict(sorted(self.theorems.items())),
            "vertices": {str(n): count for n, count in sorted(self.vertices.items())},
            "cycles": {str(k): count for k, count in sorted(self.cycles.items())},
            "witness": None if self.failure is None else self.failure.to_json()["witness"],
        }

    def __str__(self) -> str:
        def listed(counts: Counter[Any]) -> str:
            return ", ".join(f"{key} ({count:,})" for key, count in sorted(counts.items())) or "none"

        vacuous = self.verdicts["vacuous"]
        return (
            f"examples  {self.examples:,}, of which {vacuous:,} vacuous ({100 * vacuous // self.examples}%)"
            f" and {self.verdicts['sampled']:,} too large to check in full\n"
            f"pairs     {self.pairs:,}\ntheorems  {listed(self.theorems)}\n"
            f"vertices  {listed(self.vertices)}\nH by k    {listed(self.cycles)}"
        )


def fuzz(
    identities: SearchStrategy[Identity],
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
    examples: int,
    seed: int,
    progress: Callable[[int, int], None] | None = None,
) -> Findings:
    findings = Findings()

    def fails(identity: Identity) -> bool:
        small = is_small(identity.left, MOST_PAIRS) and is_small(identity.right, MOST_PAIRS)
        report = audit(identity, forward, backward, sample=None if small else SAMPLE)
        if findings.failure is None:
            findings.note(report)
            if progress:
                progress(findings.examples, examples)
        if report.witness:
            findings.failure = report  # Hypothesis tries its smallest failure last
        return report.witness is not None

    chosen = settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[Phase.generate, Phase.shrink],
        verbosity=Verbosity.quiet,
    )
    with suppress(NoSuchExample, Flaky):  # a map that fails only at times has failed all the same
        find(identities, fails, settings=chosen, random=Random(seed))
    return findings
