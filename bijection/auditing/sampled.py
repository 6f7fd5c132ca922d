"""The sampling engine: an audit of random pairs, for sides that are too large to list.

Two random pairs almost never share an H, yet the likeliest wrong map merges pairs that do: it forgets the colours of
a cycle, or the term. So each random pair is mapped together with some other pairs above its H.
"""

from functools import partial
from random import Random
from typing import TypeAlias

from bijection.auditing.checks import Checklist, circumstances
from bijection.auditing.image_checks import IMAGE_CHECKS, CheckedMap, MapValue, changed_h, check_image, no_image
from bijection.auditing.results.report import Report
from bijection.auditing.results.totals import Total
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.superposition_checks import SuperpositionCheck, check_degrees
from bijection.auditing.user_maps import Map, apply
from bijection.claims.choosing_pairs import Sampler
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.image import recolour
from bijection.condensation.pair import Pair, Term
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import Superposition, lies_above, superimpose
from bijection.dimers.bits import MatchingTable
from bijection.errors import NoImageError
from bijection.progress import Progress

Stored: TypeAlias = tuple[Term, int, int]  # a pair, with its matchings as places in a table

MOST_FLIPS = 4  # cycles of one H that are flipped one at a time, and other terms that are tried


class Direction:
    """One of the two maps, and what it has done so far. It has no function if the user gave no inverse."""

    def __init__(self, name: str, function: CheckedMap | None, source: Side) -> None:
        self.name = name
        self.function = function
        self.source = source
        self._matchings = MatchingTable(source.host)  # a large sample of large pairs would fill the memory
        self.sources: dict[Stored, Stored] = {}  # the pair that each image came from

    def earlier_pair(self, pair: Pair, image: Pair) -> Pair | None:
        """Another pair that has had this image, if there is one. This value of the map is remembered."""
        stored = self._store(pair)
        earlier = self.sources.setdefault(self._store(image), stored)
        if earlier == stored:
            return None
        term, first, second = earlier
        return Pair(term, self._matchings.matching_at(first), self._matchings.matching_at(second))

    def _store(self, pair: Pair) -> Stored:
        self._matchings.add(pair.first)
        self._matchings.add(pair.second)
        return pair.term, self._matchings.place_of(pair.first), self._matchings.place_of(pair.second)


class SampledAudit:
    """Left pairs go forward and back, and right pairs backward and forth. An inequality has only the first."""

    def __init__(self, identity: Identity, forward: Map | None, backward: Map | None) -> None:
        self.identity = identity
        self.own_map = forward is not None or backward is not None
        self.kuos_map = forward is None
        left, right = identity.left, identity.right
        there: CheckedMap = partial(_kuos_image, identity.forward)
        back: CheckedMap | None = partial(_kuos_image, identity.backward)
        if forward is not None:
            there = partial(apply, forward, "forward", target=right)
            back = None  # Kuo's backward is no inverse of another forward
        if backward is not None:
            back = partial(apply, backward, "backward", target=left)
        self.forward = Direction("forward", there, left)
        self.backward = Direction("backward", back, right)
        self.proof = SuperpositionCheck(identity)
        self.checks = Checklist("sampling", circumstances(identity, forward is not None, backward is not None))

    def run(self, sample: int, seed: int, progress: Progress | None) -> Report:
        left, right = Sampler(self.identity.left), Sampler(self.identity.right)
        rng, witness = Random(seed), None
        try:
            for done in range(1, sample + 1):
                if left.size:
                    self._check(left.draw(rng), self.forward, self.backward, Random(done))
                if right.size and self.identity.relation == "=":
                    self._check(right.draw(rng), self.backward, self.forward, Random(done))
                if progress:
                    progress(2 * done, 2 * sample)
            if not self.identity.compares(left.size, right.size):
                message = "The sides differ in size. No sampled pair shows why, but a larger sample may."
                raise Failure(Witness("sizes", message))
            self._finish(left, right)
        except Failure as failure:
            witness = failure.witness
            self.checks.fail(witness.check)
        return Report(
            identity=self.identity,
            engine=self.checks.engine,
            left=_totals(left),
            right=_totals(right),
            checks=self.checks.outcomes(),
            witness=witness,
            cycles=None,
            sampled=sample,
            own_map=self.own_map,
        )

    def _finish(self, left: Sampler, right: Sampler) -> None:
        """No pair has shown a fault. A check that could not have failed is skipped."""
        on_pairs = [
            "matchings",
            "degrees",
            *SuperpositionCheck.makes,
            "no-exception",
            "lands",
            *IMAGE_CHECKS,
            "keeps-h",
        ]
        if len(self.forward.sources) < 2 and len(self.backward.sources) < 2:
            self.checks.finish(["one-to-one"], "skipped")
        self.checks.finish(on_pairs, "passed" if left.size else "skipped")
        sizes_are_assumed = left.size > 0 and left.sizes_are_assumed and right.sizes_are_assumed
        self.checks.finish(["sizes"], "skipped" if sizes_are_assumed else "passed")

    def _check(self, drawn: Pair, there: Direction, back: Direction, rng: Random) -> None:
        if flaw := drawn.term.flaw(drawn.first, drawn.second):
            raise Failure(Witness("matchings", f"In a random pair, {flaw}.", drawn))
        h = superimpose(drawn)
        check_degrees(h, drawn)
        faults = self.proof.faults(h) if self.kuos_map else []
        for fault in faults:
            self.checks.fail(fault.check)
        if faults:
            raise Failure(faults[0])
        if there.function is None:
            return
        for pair in [drawn, *others_above(drawn, h, there.source, rng)]:
            image = there.function(pair)
            keeps_h = lies_above(image, h)
            check_image(MapValue(pair, image, keeps_h, there.earlier_pair(pair, image), back.function, back.name))
            if self.kuos_map and not keeps_h:
                raise Failure(changed_h(pair, image))


def _kuos_image(function: CheckedMap, pair: Pair) -> Pair:
    """Any other exception from Kuo's map is a bug of ours. It refutes nothing, and so it is not caught."""
    try:
        return function(pair)
    except NoImageError:
        raise Failure(no_image(pair)) from None


def others_above(pair: Pair, h: Superposition, side: Side, rng: Random) -> list[Pair]:
    """A few other pairs of the side above the same H: with one cycle flipped, with all flipped, and in other terms."""
    cycles = [cycle.edges for cycle in h.cycle_trails]
    flips = rng.sample(cycles, min(len(cycles), MOST_FLIPS))
    if len(cycles) > 1:
        flips.append(frozenset().union(*cycles))
    others = [Pair(pair.term, pair.first ^ edges, pair.second ^ edges) for edges in flips]
    colourings = admitting(side.terms, h)
    own = next(colouring for colouring in colourings if colouring.term is pair.term)
    colourings.remove(own)
    for colouring in rng.sample(colourings, min(len(colourings), MOST_FLIPS)):
        others.append(recolour(pair, own, colouring))
    return others


def _totals(sampler: Sampler) -> tuple[Total, ...]:
    """The counts are the sampler's, which has those of large diamonds from a formula."""
    counts = {i: (first.count, second.count) for i, (first, second) in sampler.factors.items()}
    return tuple(Total(term, sampler.sizes[i], factor_counts=counts.get(i)) for i, term in enumerate(sampler.terms))
