"""What an audit found."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

from attrs import frozen

from bijection.auditing.checks import CHECKS, Status
from bijection.auditing.results.descriptions import heading, identity_json
from bijection.auditing.results.totals import Total
from bijection.auditing.results.witness import Witness
from bijection.claims.identity import Identity
from bijection.condensation.pair import Term
from bijection.dimers.obstacles import obstacle
from bijection.documentation import documented_attributes
from bijection.graphs.vertex_names import Vertex
from bijection.notebook import page, picture
from bijection.proving.generality import Generality, generality
from bijection.typesetting import bracketed
from bijection.weights.reading import written
from bijection.weights.rings import monomials
from bijection.wording import roughly

Verdict: TypeAlias = Literal["bijective", "injective", "vacuous", "refuted", "sampled"]

LONGEST_WEIGHT = 20_000  # characters, in the text of a report

LONGEST_FACTOR = 60  # characters of a weight; with a longer one, the line of weights is left out


@documented_attributes
@frozen(kw_only=True, repr=False)
class Report:
    """What `audit` found. `print` shows it in full. It is false if the verdict is "refuted", so it can be asserted.

    Attributes:
        identity: The `Identity` that was audited.
        engine: What did the work: "reference", "fast" or "sampling".
        left: For each term of the left side, an object with its `term`, its number of `pairs` and their `weight`.
            Its two `factors` each have a `name`, a number of `matchings` and their `weight`.
        right: The same for the right side.
        checks: The outcome of each check, by its key: "passed", "failed", "unfinished" after another failed,
            or "skipped" if it was too costly or could not have failed.
        witness: The `Witness` of a refutation, or None.
        cycles: For each k, the number of H with k cycles. It is None unless every H was seen.
        keeps_h: Whether each image has the H of its pair. It is None unless the map was shown to be right on all pairs.
        sampled: How many random pairs of each side were checked, or None if all pairs were.
        own_map: Whether a map of yours was audited.
        from_checkpoint: How many left pairs were not checked in this run, because a checkpoint had them as done.

    Example:
        >>> import bijection
        >>> from bijection.families import grid
        >>> report = bijection.audit(bijection.condense(grid(4, 4)))
        >>> report.verdict, [total.pairs for total in report.right], report.cycles
        ('bijective', [144, 144], {0: 200, 1: 40, 2: 2})
    """

    identity: Identity
    engine: str
    left: tuple[Total, ...]
    right: tuple[Total, ...]
    checks: Mapping[str, Status]
    witness: Witness | None
    cycles: Mapping[int, int] | None
    keeps_h: bool | None = None
    sampled: int | None = None
    own_map: bool = False
    from_checkpoint: int = 0

    @property
    def verdict(self) -> Verdict:
        """One of "bijective", "injective" (for an inequality), "vacuous", "sampled" and "refuted"."""
        if self.witness:
            return "refuted"
        if not any(self._sizes()):
            return "vacuous"
        if self.sampled is not None:
            return "sampled"
        return "bijective" if self.identity.relation == "=" else "injective"

    @property
    def left_over(self) -> int | None:
        """For the verdict "injective", how many right pairs are no images. Otherwise None."""
        left, right = self._sizes()
        return right - left if self.verdict == "injective" else None

    @property
    def in_general(self) -> Generality | None:
        """For a claim of your own that passed, what `prove` says of it: an object with `verdict` and `summary`."""
        if self.witness or self.identity.theorem:
            return None
        return generality(self.identity)

    @property
    def format(self) -> int:
        """The version of the JSON form, which is 1."""
        return 1

    @property
    def theorem(self) -> str | None:
        """The name of the theorem that was audited, or None for an identity of your own."""
        return self.identity.theorem

    @property
    def marks(self) -> tuple[Vertex, ...]:
        """The marked vertices. The JSON has their names."""
        return self.identity.marks

    @property
    def superpositions(self) -> int | None:
        """The number of different H, or None unless every H was seen."""
        return None if self.cycles is None else sum(self.cycles.values())

    @property
    def left_pairs(self) -> int:
        """How many left pairs the audit took on: the sample, or all."""
        return self.sampled or self._sizes()[0]

    @property
    def summary(self) -> str:
        """The verdict in words."""
        left, right = self._sizes()
        if self.verdict == "refuted":
            return self._why_refuted(left, right)
        if self.verdict == "vacuous":
            reasons = [_why_empty(total.term) for total in self.left + self.right]
            says = f"{'identity' if self.identity.relation == '=' else 'inequality'} says only"
            return "\n".join([f"both sides are empty, so the {says} 0 {self.identity.relation} 0.", *reasons])
        if self.verdict == "sampled":
            sides = "each side" if self.identity.relation == "=" else "the left side"
            return f"no fault in {self.sampled:,} random pairs of {sides}, out of {roughly(left)}. That is no proof."
        keeps = "keeps H" if self.keeps_h else "does not keep H"
        whose = "your map is " if self.own_map else ""
        if self.verdict == "bijective":
            return f"{whose}a bijection that {keeps}, checked on every pair: {left:,} on each side."
        right_pairs = "1 right pair" if right == 1 else f"{right:,} right pairs"
        words = f"{whose}an injection that {keeps}, checked on every left pair: {left:,}."
        words += f" Of the {right_pairs}, it leaves {right - left:,} over."
        if any(coefficient < 0 for weight in self.identity.host.weights for coefficient, _ in monomials(weight)):
            words += " Some weights are negative, so the weighted sums need not obey the inequality."
        return words

    def _why_refuted(self, left: int, right: int) -> str:
        left_pairs = "1 pair" if left == 1 else f"{roughly(left)} pairs"
        counts = f"{left_pairs} on the left and {roughly(right)} on the right"
        is_identity = self.identity.relation == "="
        if "failed" not in (self.checks.get("balanced"), self.checks.get("sizes")):
            kind = "bijection" if is_identity else "injection"
            if self.identity.host.weighted:
                kind += " of weighted pairs"
            words = f"your map is no {kind}" if self.own_map else "a check failed"
            words += f"; there {'is' if left == 1 else 'are'} {counts}."
            if self.own_map and self.identity.strips and not self.identity.marks:
                words += " This identity has strips in place of marks: identity.marks is empty, so use identity.strips."
            return words
        if is_identity and left != right:
            return f"the counts differ: {counts}."
        if is_identity:
            return f"the counts agree, at {left_pairs} a side, but no bijection keeps H."
        if left > right:
            return f"the left side is the larger: {counts}."
        return f"the left side is no larger, with {counts}, but no injection keeps H."

    def __bool__(self) -> bool:
        return self.witness is None

    def to_json(self) -> dict[str, Any]:
        """The report as plain data, as `bijection audit --json` prints it.

        Returns:
            A dictionary with a key for each attribute. Weights are exact texts, and vertices are names.

        Example:
            >>> import bijection, networkx
            >>> (term,) = bijection.audit(bijection.condense(networkx.cycle_graph(6), [0, 1, 2, 3])).to_json()["left"]
            >>> term["term"], term["pairs"], term["weight"], term["factors"][0]
            ('M(G) M(G-abcd)', 2, '2', {'graph': 'G', 'matchings': 2, 'weight': '2'})
        """
        general = self.in_general
        return {
            "format": self.format,
            "verdict": self.verdict,
            "summary": self.summary,
            **identity_json(self.identity),
            "left": [total.to_json() for total in self.left],
            "right": [total.to_json() for total in self.right],
            "superpositions": self.superpositions,
            "cycles": None if self.cycles is None else {str(k): n for k, n in self.cycles.items()},
            "engine": self.engine,
            "sampled": self.sampled,
            "from_checkpoint": self.from_checkpoint,
            "keeps_h": self.keeps_h,
            "left_over": self.left_over,
            "in_general": general.to_json() if general else None,
            "checks": dict(self.checks),
            "witness": self.witness.to_json() if self.witness else None,
        }

    def __str__(self) -> str:
        blocks = [heading(self.identity), self._table(), self._checklist()]
        if self.witness:
            blocks.insert(0, "Witness. " + textwrap.indent(str(self.witness), "  ").lstrip())
        if general := self.in_general:
            blocks.append(textwrap.fill(general.summary, 120, break_on_hyphens=False))
        return "\n\n".join([*blocks, self._conclusion()])

    def _conclusion(self) -> str:
        verdict = f"{self.verdict}: {self.summary}"
        if not self.from_checkpoint:
            return verdict
        return f"Left pairs taken from the checkpoint: {self.from_checkpoint:,} of {self.left_pairs:,}.\n{verdict}"

    def __repr__(self) -> str:
        return f"<Report {self.verdict}: {self.identity}>"

    def _repr_svg_(self) -> str | None:
        return picture(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter: the picture has no prose, so that stands under it."""
        message = f"{self.witness.message}\n" if self.witness else ""
        return page(self._repr_svg_(), str(self.identity), message + self._conclusion())

    def _sizes(self) -> tuple[int, int]:
        return sum(total.pairs for total in self.left), sum(total.pairs for total in self.right)

    def _table(self) -> str:
        rows = [("left", total) for total in self.left] + [("right", total) for total in self.right]
        names = max(len(total.term.name) for _, total in rows)
        digits = max(len(roughly(total.pairs)) for _, total in rows)
        lines = []
        for side, total in rows:
            noun = "pair" if total.pairs == 1 else "pairs"
            lines.append(f"  {side:6}{total.term.name:{names}}  {roughly(total.pairs):>{digits}} {noun}")
            if self.identity.host.weighted and total.listed:
                weight = total.written_weight
                short = weight is not None and len(weight) <= LONGEST_WEIGHT
                lines[-1] += f" of weight {weight}" if short else " of a weight that is too long to show"
        if self.cycles:
            by_k = ", ".join(f"{n:,} with k = {k}" for k, n in self.cycles.items())
            lines.append(f"  {self.superpositions:,} distinct H, by their k cycles: {by_k}")
        lines += [f"  {line}" for line in value_lines(self.identity, self.left, self.right)]
        return "\n".join(lines)

    def _checklist(self) -> str:
        shown = dict(self.checks)
        if self.witness and not self.identity.host.weighted:  # it would only suggest a cause that cannot be
            shown.pop("keeps-weight", None)
        width = max(map(len, shown.values()))
        return f"Checks, by the {self.engine} engine:\n" + "\n".join(
            f"  {status.upper() if status == 'failed' else status:{width}}  {CHECKS[check].words_for(self.identity)}"
            for check, status in shown.items()
        )


def _why_empty(term: Term) -> str:
    which = 1 if term.factors[0].matchable else 0
    return f"  {term}: the {('first', 'second')[which]} graph has no matching: {obstacle(term.factors[which])}."


def value_lines(identity: Identity, left: Sequence[Total], right: Sequence[Total]) -> list[str]:
    """The claim with the value of each factor in its place, as in 36 · 8 = 12 · 12 + 12 · 12.

    One line has the numbers of matchings, and another the weights if they are all known and short.
    """

    def line(label: str, texts_of: Callable[[Total], list[str]], relation: str) -> str:
        left_text, right_text = (" + ".join(_product(texts_of(total)) for total in side) for side in (left, right))
        return f"{label} {left_text} {relation} {right_text}"

    lines = [line("in numbers:", _numbers, _between_numbers(identity, left, right))]
    totals = [*left, *right]
    if identity.host.weighted and all(total.small_weight is not None for total in totals):
        short = all(len(text) <= LONGEST_FACTOR for total in totals for text in _weights(total))
        if short:
            lines.append(line("in weights:", _weights, _between_weights(identity, left, right)))
    return lines


def _numbers(total: Total) -> list[str]:
    return [f"M({factor.name})" if factor.matchings is None else roughly(factor.matchings) for factor in total.factors]


def _weights(total: Total) -> list[str]:
    """Fixed edges come first, unless they weigh 1."""
    texts = [f"M({factor.name})" if factor.weight is None else written(factor.weight) for factor in total.factors]
    fixed = total.term.host.written_weight(total.term.fixed)
    return texts if fixed == "1" else [fixed, *texts]


def _product(texts: list[str]) -> str:
    return " · ".join(map(bracketed, texts))


def _between_numbers(identity: Identity, left: Sequence[Total], right: Sequence[Total]) -> str:
    left_pairs, right_pairs = (sum(total.pairs for total in side) for side in (left, right))
    if identity.relation == "=":
        return "=" if left_pairs == right_pairs else "≠"
    return "≤" if left_pairs <= right_pairs else ">"


def _between_weights(identity: Identity, left: Sequence[Total], right: Sequence[Total]) -> str:
    if identity.relation != "=":
        return "against"  # polynomials have no order, and negative numbers need not obey the inequality
    left_weight, right_weight = (sum(total.weight or 0 for total in side) for side in (left, right))
    return "=" if left_weight == right_weight else "≠"
