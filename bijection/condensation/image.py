"""Step 5 of the proof of Theorem 2.1: the bijection.

The paper stops when it has shown that each H has as many left pairs as right pairs above it. To get a map, note that
the 2^k pairs of a term differ only in the colours of their cycles. So send a pair to the pair of the other side that
has the same H and the same colours on its cycles.

The same rule leads back from the right to the left, and the two maps undo each other. A pair has the weight of its H,
so they keep weights too.
"""

from bijection.condensation.pair import Pair
from bijection.condensation.repartition import Colouring


def recolour(pair: Pair, old: Colouring, new: Colouring) -> Pair:
    """Keep the colours of the cycles, and colour the paths the new way: step 5 of the proof of Theorem 2.1.

    In that theorem the result has the two matchings swapped along the path from a. A fixed edge of the old term
    joins a matching if the new term has its ends, and an edge that the new term fixes leaves its matching.
    """
    first_on_cycles = pair.first - old.first
    second_on_cycles = pair.second - old.second
    return Pair(new.term, new.first | first_on_cycles, new.second | second_on_cycles)


def image(pair: Pair, own_side: list[Colouring], other_side: list[Colouring]) -> Pair | None:
    """The partner of a pair, given the terms of its own side and of the other side that admit its H.

    In Theorem 2.1 each side has just one such term. In other identities there may be several, and the i-th of one side
    goes to the i-th of the other. If the other side has no i-th, the pair has no partner, and the result is None.
    The pair must have been built on the very `Term` object that stands on its side, as `Side.member` ensures.
    """
    for i, old in enumerate(own_side):
        if old.term is pair.term and i < len(other_side):
            return recolour(pair, old, other_side[i])
    return None
