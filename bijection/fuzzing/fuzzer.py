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
from bijection.auditing.results.report import Report
from bijection.auditing.user_maps import UserMap
from bijection.claims.choosing_pairs import is_small
from bijection.claims.identity import Identity
from bijection.claims.notation.reading import parse
from bijection.claims.patterns import marked_identity
from bijection.claims.theorems import choose_theorem
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import InputError

MOST_PAIRS = 20_000  # on a side, for an example to be checked in full
SAMPLE_SIZE = 50  # a larger example is checked on this many random pairs


@define
class FuzzReport:
    """What was covered up to the first failure, and the report on the smallest failure.

    `verdicts`, `theorems` and `vertices` count the examples by verdict, by theorem and by number of vertices.
    `cycles[k]` counts the H with k cycles, and `pairs` the left pairs of all the examples.
    """

    verdicts: Counter[str] = field(factory=Counter)
    theorems: Counter[str] = field(factory=Counter)
    vertices: Counter[int] = field(factory=Counter)
    cycles: Counter[int] = field(factory=Counter)
    pairs: int = 0
    failure: Report | None = None

    @property
    def examples(self) -> int:
        return self.verdicts.total()

    @property
    def verdict(self) -> str:
        if self.failure is not None:
            return "refuted"
        return "vacuous" if self.verdicts["vacuous"] == self.examples else "sampled"

    def note(self, report: Report) -> None:
        host = report.identity.host
        marks = report.identity.marks
        if len(marks) == 4:
            theorem, _ = choose_theorem(host, marks)
            self.theorems[theorem.name] += 1
        else:
            self.theorems["other"] += 1
        self.verdicts[report.verdict] += 1
        self.vertices[len(host.vertices)] += 1
        self.cycles.update(report.cycles or {})
        self.pairs += report.left_pairs

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": self.verdict,
            "examples": self.examples,
            "vacuous": self.verdicts["vacuous"],
            "pairs": self.pairs,
            "theorems": dict(sorted(self.theorems.items())),
            "vertices": {str(n): count for n, count in sorted(self.vertices.items())},
            "cycles": {str(k): count for k, count in sorted(self.cycles.items())},
            "witness": None if self.failure is None else self.failure.to_json()["witness"],
        }

    def __str__(self) -> str:
        vacuous = self.verdicts["vacuous"]
        percent_vacuous = 100 * vacuous // self.examples
        return (
            f"examples  {self.examples:,}, of which {vacuous:,} vacuous ({percent_vacuous}%)"
            f" and {self.verdicts['sampled']:,} too large to check in full\n"
            f"pairs     {self.pairs:,}\n"
            f"theorems  {_listed(self.theorems)}\n"
            f"vertices  {_listed(self.vertices)}\n"
            f"H by k    {_listed(self.cycles)}"
        )


def _listed(counts: Counter[Any]) -> str:
    if not counts:
        return "none"
    return ", ".join(f"{key} ({count:,})" for key, count in sorted(counts.items()))


def fuzz(
    identities: SearchStrategy[Identity],
    forward: UserMap | None = None,
    backward: UserMap | None = None,
    *,
    examples: int,
    seed: int,
    progress: Callable[[int, int], None] | None = None,
    shrinking: Callable[[Report], None] | None = None,
) -> FuzzReport:
    """Audit up to `examples` identities, with the user's maps if there are any, and shrink the first that fails.

    `shrinking` is called with the report on that first failure, before it is shrunk.
    """
    findings = FuzzReport()

    def fails(identity: Identity) -> bool:
        small = is_small(identity.left, MOST_PAIRS) and is_small(identity.right, MOST_PAIRS)
        report = audit(identity, forward, backward, sample=None if small else SAMPLE_SIZE)
        if findings.failure is None:  # the examples after a failure only shrink it, and are not counted
            findings.note(report)
            if progress:
                progress(findings.examples, examples)
            if report.witness and shrinking:
                shrinking(report)
        if report.witness:
            findings.failure = report  # Hypothesis tries its smallest failure last
        return report.witness is not None

    search_settings = settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[Phase.generate, Phase.shrink],
        verbosity=Verbosity.quiet,
    )
    with suppress(NoSuchExample, Flaky):  # a map that fails only at times has failed all the same
        find(identities, fails, settings=search_settings, random=Random(seed))
    return findings


def with_marks_named(strategy: SearchStrategy[Identity], text: str, names: list[str]) -> SearchStrategy[Identity]:
    """The same graphs and marked vertices, which get these names of the text in turn."""
    pattern = parse(text)
    unused = [name for name in names if name not in pattern.letters]
    if unused:
        raise InputError(f"the identity has no mark {unused[0]}. Give --order just {' '.join(pattern.letters)}.")
    pattern = pattern.in_order(names)
    return strategy.map(lambda identity: marked_identity(Subgraphs(identity.host), identity.marks, pattern, None))
