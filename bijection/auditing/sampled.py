"""The audit of random pairs, for sides that are too large to list."""

from random import Random

from bijection.auditing.checks import statuses
from bijection.auditing.fibres import check_degrees
from bijection.auditing.maps import Map, call, changed_h, check_return, check_weight, collision, landing, maps_to_check
from bijection.auditing.proof import proof_faults
from bijection.auditing.reference import Progress
from bijection.auditing.report import Report, Total
from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity
from bijection.claims.sampling import Sampler
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import superimpose


class SampledAudit:
    """Left pairs go forward and back, and right pairs backward and forth."""

    def __init__(self, identity: Identity, forward: Map | None, backward: Map | None) -> None:
        self.identity, self.own_map, self.kuo = identity, bool(forward or backward), not forward
        forward, backward = maps_to_check(identity, forward, backward)
        self.maps = {"forward": forward, "backward": backward}
        self.sources: dict[tuple[str, Pair], Pair] = {}
        self.failed: list[str] = []

    def run(self, sample: int, seed: int, progress: Progress | None) -> Report:
        left, right = Sampler(self.identity.left), Sampler(self.identity.right)
        rng, witness = Random(seed), None
        try:
            for done in range(sample):
                for sampler, there, back in (left, "forward", "backward"), (right, "backward", "forward"):
                    if sampler.size:
                        self._check(sampler.draw(rng), there, back)
                if progress:
                    progress(2 * done + 2, 2 * sample)
            if left.size != right.size:
                message = "The sides differ in size. No sampled pair shows why, but a larger sample may."
                raise Failure(Witness("sizes", message))
        except Failure as failure:
            witness = failure.witness
            self.failed.append(witness.check)
        left_totals, right_totals = (
            tuple(Total(term, size, None) for term, size in zip(side.terms, side.sizes, strict=True))
            for side in (left, right)
        )
        return Report(
            identity=self.identity,
            engine="sampling",
            left=left_totals,
            right=right_totals,
            checks=statuses(self._planned(), self.failed),
            witness=witness,
            cycles=None,
            sampled=sample,
            own_map=self.own_map,
        )

    def _planned(self) -> list[str]:
        planned = ["matchings", "degrees", "sizes", "no-exception", "lands", "one-to-one", "keeps-weight"]
        planned += ["inverse"] * bool(self.maps["backward"]) + ["balanced", "keeps-h"] * self.kuo
        return planned + ["no-crossing"] * (self.kuo and bool(self.identity.theorem))

    def _check(self, pair: Pair, there: str, back: str) -> None:
        if flaw := pair.term.flaw(pair.first_bits, pair.second_bits):
            raise Failure(Witness("matchings", f"In a random pair, {flaw}.", pair))
        check_degrees(h := superimpose(pair), pair)
        if self.kuo and (faults := proof_faults(self.identity, h)):
            self.failed += [fault.check for fault in faults]
            raise Failure(faults[0])
        if (function := self.maps[there]) is None:
            return
        sides = {"forward": self.identity.right, "backward": self.identity.left}
        image = landing(call(function, there, pair), sides[there], there, pair)
        if (other := self.sources.setdefault((there, image), pair)) != pair:
            raise Failure(collision(pair, image, other))
        check_weight(pair, image)
        if inverse := self.maps[back]:
            check_return(inverse, back, pair, image, sides[back])
        if self.kuo and not h.lies_under(image):
            raise Failure(changed_h(pair, image))
