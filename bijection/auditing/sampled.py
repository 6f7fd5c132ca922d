"""The audit of random pairs, for sides that are too large to list."""

from functools import partial
from random import Random
from typing import NamedTuple

from bijection.auditing.checks import statuses
from bijection.auditing.fibres import check_degrees
from bijection.auditing.maps import changed_h, check_return, check_weight, collision
from bijection.auditing.proof import ProofCheck
from bijection.auditing.reference import Progress
from bijection.auditing.report import Report, Total
from bijection.auditing.usermaps import Map, apply
from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity
from bijection.claims.sampling import Sampler
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import lies_above, superimpose


class Direction(NamedTuple):
    """One of the two maps. The function is None if the user gave a forward map and no inverse."""

    name: str
    function: Map | None
    target: Side
    sources: dict[Pair, Pair]  # the pair that each image so far came from


class SampledAudit:
    """Left pairs go forward and back, and right pairs backward and forth."""

    def __init__(self, identity: Identity, forward: Map | None, backward: Map | None) -> None:
        self.identity = identity
        self.own_map = forward is not None or backward is not None
        self.kuos_map = forward is None
        if forward is None:  # his backward is no inverse of another forward
            forward = identity.forward
            backward = identity.backward if backward is None else backward
        self.forward = Direction("forward", forward, identity.right, {})
        self.backward = Direction("backward", backward, identity.left, {})
        self.proof = ProofCheck(identity)
        self.failed: list[str] = []

    def run(self, sample: int, seed: int, progress: Progress | None) -> Report:
        left, right = Sampler(self.identity.left), Sampler(self.identity.right)
        rng, witness = Random(seed), None
        try:
            for done in range(1, sample + 1):
                if left.size:
                    self._check(left.draw(rng), self.forward, self.backward)
                if right.size:
                    self._check(right.draw(rng), self.backward, self.forward)
                if progress:
                    progress(2 * done, 2 * sample)
            if left.size != right.size:
                message = "The sides differ in size. No sampled pair shows why, but a larger sample may."
                raise Failure(Witness("sizes", message))
        except Failure as failure:
            witness = failure.witness
            self.failed.append(witness.check)
        return Report(
            identity=self.identity,
            engine="sampling",
            left=_totals(left),
            right=_totals(right),
            checks=statuses(self._planned(), self.failed),
            witness=witness,
            cycles=None,
            sampled=sample,
            own_map=self.own_map,
        )

    def _planned(self) -> list[str]:
        planned = ["matchings", "degrees", "sizes", "no-exception", "lands", "one-to-one", "keeps-weight"]
        if self.backward.function is not None:
            planned.append("inverse")
        if self.kuos_map:
            planned += ["balanced", "keeps-h"]
            if self.identity.theorem:
                planned.append("no-crossing")
        return planned

    def _check(self, pair: Pair, there: Direction, back: Direction) -> None:
        if flaw := pair.term.flaw(pair.first, pair.second):
            raise Failure(Witness("matchings", f"In a random pair, {flaw}.", pair))
        h = superimpose(pair)
        check_degrees(h, pair)
        faults = self.proof.faults(h) if self.kuos_map else []
        if faults:
            self.failed += [fault.check for fault in faults]
            raise Failure(faults[0])
        if there.function is None:
            return
        image = apply(there.function, there.name, pair, there.target)
        earlier = there.sources.setdefault(image, pair)
        if earlier != pair:
            raise Failure(collision(pair, image, earlier))
        check_weight(pair, image)
        if back.function is not None:
            check_return(partial(apply, back.function, back.name, target=back.target), back.name, pair, image)
        if self.kuos_map and not lies_above(image, h):
            raise Failure(changed_h(pair, image))


def _totals(sampler: Sampler) -> tuple[Total, ...]:
    return tuple(Total(term, size, None) for term, size in zip(sampler.terms, sampler.sizes, strict=True))
