"""The checks of one H: its degrees may be wrong, its paths may join opposite marks, and its two sides may differ."""

from bijection.auditing.results.witness import Failure, Witness
from bijection.claims.identity import Identity
from bijection.claims.strips import joins, strip_numbers
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import Colouring, admitting, repartition
from bijection.condensation.superposition import Superposition
from bijection.condensation.tracing import join_opposite_marks


class SuperpositionCheck:
    """The two steps of the proof that can fail."""

    makes = ("no-crossing", "balanced")

    def __init__(self, identity: Identity) -> None:
        self.identity = identity
        self._mark_at = strip_numbers(identity.strips)

    def crossing(self, h: Superposition) -> bool:
        """This is a fault only under a theorem, for no other identity claims that its marks go round a face."""
        return self.identity.theorem is not None and join_opposite_marks(h.path_trails, self._mark_at)

    def faults(self, h: Superposition) -> list[Witness]:
        """What is wrong with this H, each time with a pair above it that has no partner."""
        return self.faults_among(h, admitting(self.identity.left.terms, h), admitting(self.identity.right.terms, h))

    def faults_among(self, h: Superposition, left: list[Colouring], right: list[Colouring]) -> list[Witness]:
        """The same, given the terms of each side that admit H."""
        crossing = self.crossing(h)
        balanced = self.identity.compares(len(left), len(right))
        if balanced and not crossing:
            return []
        larger_side = left if len(left) >= len(right) else right
        pair = next(repartition(h, larger_side[-1]))
        ways = 2 ** len(h.cycles)
        sizes = f"The pairs above this H number {len(left) * ways} on the left and {len(right) * ways} on the right."
        faults = []
        if crossing:
            one, other = joins(self.identity.strips, h)
            message = (
                f"The paths of H join opposite marks: {one}, and {other}."
                f" If the marks lay in order round a face, these two paths would have to meet. {sizes}"
            )
            faults.append(Witness("no-crossing", message, pair))
        if not balanced:
            faults.append(Witness("balanced", sizes, pair))
        return faults


def check_degrees(h: Superposition, pair: Pair) -> None:
    found, wanted = h.degrees, pair.term.degrees
    if found != wanted:
        v = next(v for v in h.host.vertices if found.get(v) != wanted.get(v))
        message = f"In H, {h.host.name(v)} has degree {found.get(v, 0)} instead of {wanted.get(v, 0)}."
        raise Failure(Witness("degrees", message, pair))
