"""The size and the total weight of each term, and the check that the two sides weigh the same."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from attrs import frozen

from bijection.auditing.results.descriptions import term_json
from bijection.auditing.results.witness import Failure, Witness
from bijection.condensation.pair import Term
from bijection.documentation import documented_attributes
from bijection.errors import TooLargeError
from bijection.weights.budget import ASKED_FOR, SMALL, Budget
from bijection.weights.products import unexpanded
from bijection.weights.reading import written
from bijection.weights.rings import Weight

FEW_MATCHINGS = 16  # of a factor, up to which a large weight is written as a sum of products
FEW_TO_WEIGH = 1_000  # matchings of a factor in a term without pairs, up to which they are listed for their weight


class FactorValue(NamedTuple):
    """One factor of a term. Its number of matchings and their weight are None where they would be costly."""

    name: str
    matchings: int | None
    weight: Weight | None

    def to_json(self) -> dict[str, Any]:
        weight = None if self.weight is None else written(self.weight)
        return {"graph": self.name, "matchings": self.matchings, "weight": weight}


@documented_attributes
@frozen(repr=False)
class Total:
    """What an audit found for one term.

    Attributes:
        term: The `Term`.
        pairs: The number of its pairs.
        listed: Whether they were all listed, and not just sampled.
        small_weight: The sum of their weights if they were listed and it is small, or else None.
        factor_counts: The numbers of matchings of the two factors, if a sampler gave them, or else None.
        factor_weights: For each factor, the weight of its matchings if they were listed and it is small, or else None.
    """

    term: Term
    pairs: int
    listed: bool = False
    small_weight: Weight | None = None
    factor_counts: tuple[int, int] | None = None
    factor_weights: tuple[Weight | None, Weight | None] = (None, None)

    @property
    def factors(self) -> tuple[FactorValue, FactorValue]:
        """For each of the two factors, its `name`, its number of `matchings` and their `weight`.

        The number is None only for a large factor of a term without pairs. The weight is None if it is large, and in
        a sampled audit.
        """
        return self._factor(0), self._factor(1)

    def _factor(self, which: int) -> FactorValue:
        factor = self.term.factors[which]
        if self.factor_counts is not None:
            matchings: int | None = self.factor_counts[which]
        else:
            # No limit on pairs has kept a term without pairs small.
            matchings = factor.count if self.pairs else factor.count_if_quick()
        weight = self.factor_weights[which]
        if self.listed and not factor.host.weighted:
            weight = matchings
        elif self.listed and self.pairs == 0 and matchings is not None and matchings <= FEW_TO_WEIGH:
            weight = _if_small(lambda: SMALL.sum(factor.host.weight(edges, SMALL) for edges in factor.matchings()))
        return FactorValue(self.term.factor_names[which], matchings, weight)

    @property
    def weight(self) -> Weight | None:
        """The sum of the pairs' weights, or None if they were not all listed.

        A large polynomial is multiplied out only now. One past ten million monomials raises `TooLargeError`.
        """
        if self.small_weight is not None or not self.listed:
            return self.small_weight
        host = self.term.host
        sums = [ASKED_FOR.sum(map(host.weight, factor.matchings())) for factor in self.term.factors]
        return ASKED_FOR.product([*sums, host.weight(self.term.fixed)])

    @property
    def written_weight(self) -> str | None:
        """The weight as exact text, which is multiplied out only if it is small. None if no text is short."""
        if self.small_weight is not None:
            return written(self.small_weight)
        if not self.listed or any(factor.count > FEW_MATCHINGS for factor in self.term.factors):
            return None
        host = self.term.host
        sums = [
            " + ".join(unexpanded(host.weights_of(matching)) for matching in factor.matchings())
            for factor in self.term.factors
        ]
        if self.term.fixed:
            sums.append(unexpanded(host.weights_of(self.term.fixed)))
        return "*".join(f"({text})" for text in sums)

    def __repr__(self) -> str:
        return f"<Total of {self.term}: pairs={written(self.pairs)}, weight={self.written_weight}>"

    def to_json(self) -> dict[str, Any]:
        """The term's name, its number of pairs, its written weight and its factors."""
        factors = [factor.to_json() for factor in self.factors]
        return {**term_json(self.term), "pairs": self.pairs, "weight": self.written_weight, "factors": factors}


def _if_small(weigh: Callable[[], Weight]) -> Weight | None:
    try:
        return weigh()
    except TooLargeError:
        return None


def listed_total(term: Term, pairs: int, factor_weight: Callable[[int, Budget], Weight]) -> Total:
    """`factor_weight` sums the weights of the matchings that an engine listed for the first (0) or second factor."""
    if pairs == 0 or not term.host.weighted:
        return Total(term, pairs, listed=True, small_weight=pairs)
    first = _if_small(lambda: factor_weight(0, SMALL))
    second = _if_small(lambda: factor_weight(1, SMALL))
    weight = None
    if first is not None and second is not None:
        weight = _if_small(lambda: SMALL.product([first, second, term.host.weight(term.fixed, SMALL)]))
    return Total(term, pairs, listed=True, small_weight=weight, factor_weights=(first, second))


def check_total_weights(left: Sequence[Total], right: Sequence[Total]) -> bool:
    """Raise a Failure if the sides differ in weight. The result is False if they are too large to compare."""
    if any(total.small_weight is None for total in (*left, *right)):
        return False
    left_weight, right_weight = (sum(total.small_weight or 0 for total in side) for side in (left, right))
    if left_weight != right_weight:
        message = f"The left side has total weight {written(left_weight)}, and the right {written(right_weight)}."
        raise Failure(Witness("total-weight", message))
    return True
