"""The size and the total weight of each term, and the check that the two sides weigh the same."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from attrs import frozen

from bijection.auditing.witness import Failure, Witness
from bijection.condensation.pair import Term
from bijection.documentation import documented_attributes
from bijection.errors import TooLargeError
from bijection.graphs.products import ASKED_FOR, SMALL, Budget, unexpanded
from bijection.graphs.rings import Weight
from bijection.graphs.weights import written

FEW_MATCHINGS = 16  # of a factor, up to which a large weight is written as a sum of products


@documented_attributes
@frozen(repr=False)
class Total:
    """What an audit found for one term.

    Attributes:
        term: The `Term`.
        pairs: The number of its pairs.
        listed: Whether they were all listed, and not just sampled.
        small_weight: The sum of their weights if they were listed and it is small, or else None.
    """

    term: Term
    pairs: int
    listed: bool = False
    small_weight: Weight | None = None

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
        """The term's name, its number of pairs and its written weight."""
        return {"term": self.term.name, "pairs": self.pairs, "weight": self.written_weight}


def listed_total(term: Term, pairs: int, factor_weight: Callable[[int, Budget], Weight]) -> Total:
    """`factor_weight` sums the weights of the matchings that an engine listed for the first (0) or second factor."""
    if pairs == 0 or not term.host.weighted:
        return Total(term, pairs, listed=True, small_weight=pairs)
    try:
        fixed = term.host.weight(term.fixed, SMALL)
        weight = SMALL.product([factor_weight(0, SMALL), factor_weight(1, SMALL), fixed])
    except TooLargeError:
        weight = None
    return Total(term, pairs, listed=True, small_weight=weight)


def check_total_weights(left: Sequence[Total], right: Sequence[Total]) -> bool:
    """Raise a Failure if the sides differ in weight. The result is False if they are too large to compare."""
    if any(total.small_weight is None for total in (*left, *right)):
        return False
    left_weight, right_weight = (sum(total.small_weight or 0 for total in side) for side in (left, right))
    if left_weight != right_weight:
        message = f"The left side has total weight {written(left_weight)}, and the right {written(right_weight)}."
        raise Failure(Witness("total-weight", message))
    return True
