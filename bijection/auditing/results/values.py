"""The claim with the value of each factor in its place, as in 36 · 8 = 12 · 12 + 12 · 12."""

from collections.abc import Callable, Sequence

from bijection.auditing.results.totals import Total
from bijection.claims.identity import Identity
from bijection.weights.reading import written
from bijection.wording import roughly

LONGEST_FACTOR = 60  # characters of a weight; with a longer one, the line of weights is left out


def value_lines(identity: Identity, left: Sequence[Total], right: Sequence[Total]) -> list[str]:
    """A line with the numbers of matchings, and one with the weights if they are all known and short."""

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
    return " · ".join(f"({text})" if " " in text or text.startswith("-") else text for text in texts)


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
