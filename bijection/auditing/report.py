"""What an audit found."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from typing import Any, Literal, TypeAlias

from attrs import field, frozen

from bijection.auditing.checks import CHECKS
from bijection.auditing.witness import Witness
from bijection.condensation.identity import Identity
from bijection.condensation.pairs import Term
from bijection.condensation.theorems import citation
from bijection.graphs.obstacles import obstacle
from bijection.graphs.weights import Weight, written

Verdict: TypeAlias = Literal["bijective", "vacuous", "refuted"]
Status: TypeAlias = Literal["passed", "failed", "unfinished"]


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
    left: tuple[Total, ...]
    right: tuple[Total, ...]
    checks: Mapping[str, Status]
    witness: Witness | None
    cycles: Mapping[int, int] | None  # k -> the number of H with k cycles; None unless every H was seen
    keeps_h: bool | None = None  # None unless the map is a bijection
    own_map: bool = field(default=False, repr=False)

    @property
    def verdict(self) -> Verdict:
        if self.witness:
            return "refuted"
        return "bijective" if any(self._sizes()) else "vacuous"

    @property
    def superpositions(self) -> int | None:
        return None if self.cycles is None else sum(self.cycles.values())

    @property
    def summary(self) -> str:
        """The verdict in words."""
        left, right = self._sizes()
        counts = f"{left:,} pairs on the left and {right:,} on the right"
        if self.verdict == "vacuous":
            reasons = [_why_empty(total.term) for total in self.left + self.right]
            return "\n".join(["both sides are empty, so the identity says only 0 = 0.", *reasons])
        if self.verdict == "bijective":
            keeps = "keeps H" if self.keeps_h else "does not keep H"
            whose = "your map is " if self.own_map else ""
            return f"{whose}a bijection that {keeps}, checked on all {left:,} pairs of each side."
        if self.checks.get("balanced") != "failed":
            culprit = "your map is no bijection of weighted pairs" if self.own_map else "a check failed"
            return f"{culprit}; there are {counts}."
        if left != right:
            return f"the counts differ: {counts}."
        return f"the counts agree, at {left:,} pairs a side, but no bijection keeps H."

    def __bool__(self) -> bool:
        return self.witness is None

    def to_json(self) -> dict[str, Any]:
        identity, host = self.identity, self.identity.host
        return {
            "format": 1,
            "verdict": self.verdict,
            "summary": self.summary,
            "theorem": identity.theorem,
            "identity": str(identity),
            "marks": [host.names[v] for v in host.numbers(identity.marks)],
            "left": [total.to_json() for total in self.left],
            "right": [total.to_json() for total in self.right],
            "superpositions": self.superpositions,
            "cycles": None if self.cycles is None else {str(k): n for k, n in self.cycles.items()},
            "keeps_h": self.keeps_h,
            "checks": dict(self.checks),
            "witness": self.witness and self.witness.to_json(),
        }

    def __str__(self) -> str:
        blocks = [heading(self.identity), self._table(), self._checklist()]
        if self.witness:
            blocks.append("Witness. " + textwrap.indent(str(self.witness), "  ").lstrip())
        return "\n\n".join([*blocks, f"{self.verdict}: {self.summary}"])

    def _sizes(self) -> tuple[int, int]:
        return sum(total.pairs for total in self.left), sum(total.pairs for total in self.right)

    def _table(self) -> str:
        rows = [("left", total) for total in self.left] + [("right", total) for total in self.right]
        names = max(len(total.term.name) for _, total in rows)
        digits = max(len(f"{total.pairs:,}") for _, total in rows)
        lines = []
        for side, total in rows:
            lines.append(f"  {side:6}{total.term.name:{names}}  {total.pairs:{digits},} pairs")
            if self.identity.host.weighted and total.weight is not None:
                lines[-1] += f" of weight {written(total.weight)}"
        if self.cycles:
            by_k = ", ".join(f"{n:,} with k = {k}" for k, n in self.cycles.items())
            lines.append(f"  {self.superpositions:,} superpositions H, with k cycles: {by_k}")
        return "\n".join(lines)

    def _checklist(self) -> str:
        width = max(map(len, self.checks.values()))
        return "\n".join(
            f"  {status.upper() if status == 'failed' else status:{width}}  {CHECKS[check]}"
            for check, status in self.checks.items()
        )


def heading(identity: Identity) -> str:
    host = identity.host
    marks = [f"{identity.end_name(v)} = {host.names[v]}" for v in host.numbers(identity.marks)]
    lines = [citation(identity), str(identity), "   ".join(marks)]
    return "\n".join(filter(None, lines))


def _why_empty(term: Term) -> str:
    which = 1 if term.factors[0].matchable else 0
    return (
        f"  {term}: the {('first', 'second')[which]} graph has no matching: {obstacle(term.factors[which])}."
    )
