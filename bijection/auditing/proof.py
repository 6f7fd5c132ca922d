"""The two steps of the proof that can fail for one H: its paths may cross, and its fibres may differ."""

from bijection.auditing.witness import Witness
from bijection.claims.identity import Identity
from bijection.condensation.repartition import repartition
from bijection.condensation.superposition import Superposition


def proof_faults(identity: Identity, h: Superposition) -> list[Witness]:
    """What is wrong with this H, each time with a pair above it that has no partner."""
    left, right = identity.left.admitting(h), identity.right.admitting(h)
    crossing = identity.crossing(h)
    if len(left) == len(right) and not crossing:
        return []
    pair = next(repartition(h, *max(left, right, key=len)[-1]))
    k = len(h.trails.cycles)
    sizes = f"The pairs above this H number {len(left) << k} on the left and {len(right) << k} on the right."
    faults = []
    if crossing:
        one, other = map(identity.span, identity.joins(h))
        message = (
            f"The paths of H cross: one joins {one}, and the other {other}."
            f" One slips round an end of the other, which marks round a face would forbid. {sizes}"
        )
        faults.append(Witness("no-crossing", message, pair))
    if len(left) != len(right):
        faults.append(Witness("balanced", sizes, pair))
    return faults
