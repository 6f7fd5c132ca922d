"""What an audit found."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from typing import Any, Literal, TypeAlias

from attrs import field, frozen

from bijection.auditing.checks import CHECKS, Status
from bijection.auditing.size import roughly
from bijection.auditing.witness import Witness
from bijection.claims.identity import Identity
from bijection.claims.theorems import citation
from bijection.condensation.pairs import Term
from bijection.dimers.obstacles import obstacle
from bijection.graphs.weights import Weight, written
from bijection.notebook import picture

Verdict: TypeAlias = Literal["bijective", "vacuous", "refuted", "sampled"]


@frozen
class Total:
    """The number of pairs of a term, and the sum of their weights if they were all listed."""

    term: Term
    pairs: int
    weight: Weight | None

    def to_json(self) -> dict[str, Any]:
        weight = None if self.weight is None else written(self.weight)
        return {"term": self.term.name, "pairs": self.pairs, "weight": weight}


@frozen(kw_only=True)
class Report:
    """A verdict with its evidence. It is false if the verdict is `refuted`, so it can be asserted."""

    identity: Identity
    engine: str
    left: tuple[Total, ...]
    right: tuple[Total, ...]
    checks: Mapping[str, Status]
    witness: Witness | None
    cycles: Mapping[int, int] | None  # k -> the number of H with k cycles; None unless every H was seen
    keeps_h: bool | None = None  # None unless the map is a bijection
    sampled: int | None = None  # how many random pairs of each side were checked, if not all were
    own_map: bool = field(default=False, repr=False)

    @property
    def verdict(self) -> Verdict:
        if self.witness:
            return "refuted"
        if not any(self._sizes()):
            return "vacuous"
        return "bijective" if self.sampled is None else "sampled"

    @property
    def superpositions(self) -> int | None:
        return None if self.cycles is None else sum(self.cycles.values())

    @property
    def left_pairs(self) -> int:
        """How many left pairs the audit took on: the sample, or all."""
        return self.sampled or self._sizes()[0]

    @property
    def summary(self) -> str:
        """The verdict in words."""
        left, right = self._sizes()
        counts = f"{roughly(left)} pairs on the left and {roughly(right)} on the right"
        if self.verdict == "vacuous":
            reasons = [_why_empty(total.term) for total in self.left + self.right]
            return "\n".join(["both sides are empty, so the identity says only 0 = 0.", *reasons])
        if self.verdict == "sampled":
            return f"no fault in {self.sampled:,} random pairs of each side, out of {roughly(left)}. That is no proof."
        if self.verdict == "bijective":
            keeps = "keeps H" if self.keeps_h else "does not keep H"
            whose = "your map is " if self.own_map else ""
            return f"{whose}a bijection that {keeps}, checked on every pair: {left:,} on each side."
        if "failed" not in (self.checks.get("balanced"), self.checks.get("sizes")):
            culprit = "your map is no bijection of weighted pairs" if self.own_map else "a check failed"
            return f"{culprit}; there are {counts}."
        if left != right:
            return f"the counts differ: {counts}."
        return f"the counts agree, at {roughly(left)} pairs a side, but no bijection keeps H."

    def __bool__(self) -> bool:
        return self.witness is None

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": self.verdict,
            "summary": self.summary,
            **identity_json(self.identity),
            "left": [total.to_json() for total in self.left],
            "right": [total.to_json() for total in self.right],
            "superpositions": self.superpositions,
            "cycles": None if self.cycles is None else {str(k): n for k, n in self.cycles.items()},
            "engine": self.engine,
            "sampled": self.sampled,
            "keeps_h": self.keeps_h,
            "checks": dict(self.checks),
            "witness": self.witness and self.witness.to_json(),
        }

    def __str__(self) -> str:
        blocks = [heading(self.identity), self._table(), self._checklist()]
        if self.witness:
            blocks.append("Witness. " + textwrap.indent(str(self.witness), "  ").lstrip())
        return "\n\n".join([*blocks, f"{self.verdict}: {self.summary}"])

    def _repr_svg_(self) -> str | None:
        return picture(self)

    def _sizes(self) -> tuple[int, int]:
        return sum(total.pairs for total in self.left), sum(total.pairs for total in self.right)

    def _table(self) -> str:
        rows = [("left", total) for total in self.left] + [("right", total) for total in self.right]
        names = max(len(total.term.name) for _, total in rows)
        digits = max(len(roughly(total.pairs)) for _, total in rows)
        lines = []
        for side, total in rows:
            lines.append(
                f"  {side:6}{total.term.name:{names}}  {roughly(total.pairs):>{digits}} pair{'s' * (total.pairs != 1)}"
            )
            if self.identity.host.weighted and total.weight is not None:
                lines[-1] += f" of weight {written(total.weight)}"
        if self.cycles:
            by_k = ", ".join(f"{n:,} with k = {k}" for k, n in self.cycles.items())
            lines.append(f"  {self.superpositions:,} distinct H, by their k cycles: {by_k}")
        return "\n".join(lines)

    def _checklist(self) -> str:
        width = max(map(len, self.checks.values()))
        return f"Checks, by the {self.engine} engine:\n" + "\n".join(
            f"  {status.upper() if status == 'failed' else status:{width}}  {CHECKS[check]}"
            for check, status in self.checks.items()
        )


def identity_json(identity: Identity) -> dict[str, Any]:
    return {"theorem": identity.theorem, "identity": str(identity), "marks": mark_names(identity)}


def mark_names(identity: Identity) -> list[str]:
    return [identity.host.names[v] for v in identity.host.numbers(identity.marks)]


def heading(identity: Identity) -> str:
    marks = [f"{strip.name} = {name}" for strip, name in zip(identity.strips, mark_names(identity), strict=False)]
    lines = [citation(identity), str(identity), "   ".join(marks)]
    return "\n".join(filter(None, lines))


def _why_empty(term: Term) -> str:
    which = 1 if term.factors[0].matchable else 0
    return f"  {term}: the {('first', 'second')[which]} graph has no matching: {obstacle(term.factors[which])}."
