"""The reference engine: it forms every pair of both sides, and runs the proof of `condensation/` on each H.

The work is cut into shards, whose findings are joined here in order. So the report is the same wherever they ran.

No image is stored. A bit for each right pair shows whether it is reached twice, or never. With an inverse the bits can
be spared: if that takes each image back to its pair, no two pairs have one image, and if the sides are equally large,
every right pair is then reached.
"""

import base64
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count

from attrs import Factory, define

from bijection.auditing.certificate import Certificate, claim
from bijection.auditing.checkpoint import Checkpoint, State, digest
from bijection.auditing.checks import CHECKS, Checklist, circumstances
from bijection.auditing.fingerprints.map_checkpoint import MapCheckpoint
from bijection.auditing.image_checks import IMAGE_CHECKS
from bijection.auditing.map_faults import OF_PAIRS
from bijection.auditing.reference.fibres import Fibres, check_all_met
from bijection.auditing.reference.listed import ListedSide
from bijection.auditing.reference.maps import MapCheck
from bijection.auditing.reference.shards import (
    ShardCheck,
    ShardResult,
    ShardTask,
    Smallest,
    cut,
    keep_smallest,
    on_our_identity,
)
from bijection.auditing.results.report import Report
from bijection.auditing.results.totals import Total, check_total_weights
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.auditing.user_maps import UserMap, differs_on_a_worker
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair
from bijection.progress import Progress, stage
from bijection.storage import PathLike
from bijection.workers.pool import Workers

FEW_PAIRS = 50_000  # on a side, up to which the H are still counted when the user's map has been refuted
# Up to this many right pairs, or 8 MB, the bits are kept even with an inverse. They catch one that is no function, but
# only remembers what forward was given last.
FEW_BITS = 2**26


class Reached:
    """A set of places of right pairs, with one bit for each."""

    def __init__(self, bits: bytes) -> None:
        self.bits = bytearray(bits)

    def __contains__(self, place: int) -> bool:
        byte, bit = divmod(place, 8)
        return bool(self.bits[byte] & (1 << bit))

    def add(self, place: int) -> None:
        byte, bit = divmod(place, 8)
        self.bits[byte] |= 1 << bit

    def first_missing(self) -> int:
        return next(place for place in count() if place not in self)


@define
class Tally:
    """The sum of the shards that are finished. It is all that a checkpoint has to hold."""

    reached: Reached | None  # None if an inverse makes it needless
    next_number: int = 0  # the fibres that begin before it are done
    left_pairs: int = 0  # in those fibres
    right_pairs: int = 0
    cycles: Counter[int] = Factory(Counter)
    keeps_h: bool = True

    def add(self, found: ShardResult) -> None:
        self.next_number = found.numbers.stop
        self.left_pairs += found.left_pairs
        self.right_pairs += found.right_pairs
        self.cycles += found.cycles
        self.keeps_h = self.keeps_h and found.changed_h is None

    def state(self) -> State:
        packed = None if self.reached is None else base64.b64encode(zlib.compress(self.reached.bits, 1)).decode()
        return {
            "next": self.next_number,
            "pairs": self.left_pairs,
            "right_pairs": self.right_pairs,
            "cycles": {str(k): n for k, n in sorted(self.cycles.items())},
            "keeps_h": self.keeps_h,
            "reached": packed,
        }


def tally_from(state: State) -> Tally:
    packed = state["reached"]
    return Tally(
        reached=None if packed is None else Reached(zlib.decompress(base64.b64decode(packed))),
        next_number=int(state["next"]),
        left_pairs=int(state["pairs"]),
        right_pairs=int(state["right_pairs"]),
        cycles=Counter({int(k): int(n) for k, n in state["cycles"].items()}),
        keeps_h=bool(state["keeps_h"]),
    )


class ReferenceAudit:
    """One run. A fault in the listings or the re-partitions ends it, since the other checks rely on them.

    After any other fault it still goes through every H, to count them and to find the smallest witness. But a user's
    map has no smaller witness than its first, so its large audit ends there.
    """

    def __init__(
        self,
        identity: Identity,
        forward: UserMap | None,
        backward: UserMap | None,
        workers: Workers,
        progress: Progress | None,
        certificate: Certificate | None,
    ) -> None:
        self.identity = identity
        self.forward, self.backward = forward, backward
        self.workers = workers
        self.progress = progress
        self.certificate = certificate
        self.work = ShardCheck(identity, forward, backward, certify=certificate is not None)
        self.checks = Checklist("reference", circumstances(identity, forward is not None, backward is not None))
        self.witnesses: Smallest = {}
        self.changed_h: Witness | None = None
        self.cycles: dict[int, int] | None = None
        self.tally = Tally(self._no_pairs_reached())
        self.checkpoint: Checkpoint | None = None
        self.from_checkpoint = 0

    def _no_pairs_reached(self) -> Reached | None:
        right_pairs = self.identity.right.size
        if right_pairs > FEW_BITS and "inverse" in self.checks and not self._must_miss_a_pair():
            return None
        return Reached(bytes(right_pairs // 8 + 1))

    def _must_miss_a_pair(self) -> bool:
        return "onto" in self.checks and self.identity.right.size > self.identity.left.size

    def resume(self, path: PathLike) -> None:
        """Go on from a checkpoint, and keep it up to date."""
        if self.forward is None and self.backward is None:
            self.checkpoint = Checkpoint(path, {"format": 2, "identity": digest(claim(self.identity)), "map": None})
        else:
            self.checkpoint = MapCheckpoint(path, self.identity, self.forward, self.backward)
        self.tally = self.checkpoint.resume(tally_from, self.tally.state())
        self.from_checkpoint = self.tally.left_pairs

    def run(self) -> Report:
        left_totals, right_totals = _counted(self.identity.left), _counted(self.identity.right)
        with self._noting_failures():
            left_totals, right_totals = self.work.fibres.left.totals(), self.work.fibres.right.totals()
            self.checks.finish(ListedSide.makes)
            with self._noting_failures():
                self._go_through_both_sides()
            if "total-weight" in self.checks:
                compared = check_total_weights(left_totals, right_totals)
                self.checks.finish(["total-weight"], "passed" if compared else "skipped")
        witnesses = [self.witnesses[check][1] for check in CHECKS if check in self.witnesses]
        return Report(
            identity=self.identity,
            engine=self.checks.engine,
            left=left_totals,
            right=right_totals,
            checks=self.checks.outcomes(),
            witness=on_our_identity(witnesses[0], self.identity) if witnesses else None,
            cycles=self.cycles,
            keeps_h=None if witnesses else self.tally.keeps_h,
            own_map=self.forward is not None or self.backward is not None,
            from_checkpoint=self.from_checkpoint,
        )

    def _go_through_both_sides(self) -> None:
        left, right = self.work.fibres.left, self.work.fibres.right
        self._go_through(range(left.size))
        if self._may_end_early():
            return
        check_all_met(left, self.tally.left_pairs)
        if self.tally.right_pairs < right.size:  # some H have right pairs only
            self._go_through(range(left.size, left.size + right.size))
        check_all_met(right, self.tally.right_pairs)
        self.cycles = dict(sorted(self.tally.cycles.items()))
        self.checks.finish([*Fibres.makes, *SuperpositionCheck.makes])
        if self.witnesses:
            return
        if self.tally.reached and self._must_miss_a_pair():
            missed = right[self.tally.reached.first_missing()]
            raise Failure(OF_PAIRS.never_reached(missed))
        if self.changed_h:
            raise Failure(self.changed_h)
        self.checks.finish([*MapCheck.makes, *IMAGE_CHECKS, "onto"])

    def _may_end_early(self) -> bool:
        pairs = max(self.work.fibres.left.size, self.work.fibres.right.size)
        return self.forward is not None and bool(self.witnesses) and pairs > FEW_PAIRS

    def _go_through(self, side: range) -> None:
        """Join the shards of one side that are not done yet."""
        left, right = self.work.fibres.left, self.work.fibres.right
        to_do = (numbers for numbers in cut(side) if numbers.start >= self.tally.next_number)
        shards = (ShardTask(numbers, with_maps=not self.witnesses) for numbers in to_do)
        with closing(self.workers.map(self.work, shards)) as results:
            for found in results:
                self._join(found)
                self._save(is_last=found.numbers.stop == side.stop)
                if self.progress:
                    self.progress(self.tally.left_pairs + self.tally.right_pairs, left.size + right.size)
                if self._may_end_early():
                    break

    def _join(self, found: ShardResult) -> None:
        if not self.witnesses:  # after a witness, what a worker has found of the maps does not count
            if fault := self._collision_with_earlier_shards(found) or self._confirmed_map_fault(found):
                self._note(fault)
            if "keeps-h" in self.checks and not self.changed_h:
                self.changed_h = found.changed_h
            if self.certificate:
                self.certificate.add(found.lines)
        for size, witness in found.proof_faults.values():
            self._note(witness, size)
        if found.fibre_fault:
            raise Failure(found.fibre_fault)
        self.tally.add(found)

    def _confirmed_map_fault(self, found: ShardResult) -> Witness | None:
        """A worker may lack a file or a setting that the map needs. So its fault counts only if it shows here too."""
        theirs = found.map_fault
        if theirs is None or theirs.pair is None or theirs.pair.term.host is self.identity.host:
            return theirs
        ours = self.work(ShardTask(found.numbers, with_maps=True)).map_fault
        if ours is None or ours.check != theirs.check:
            raise differs_on_a_worker(theirs.message)
        return ours

    def _save(self, is_last: bool) -> None:
        """A checkpoint holds no witness. It stays before the first fault, which a resumed run then finds again."""
        if self.checkpoint is None or self.witnesses or self.changed_h:
            return
        if is_last:
            self.checkpoint.save(self.tally.state())
        else:
            self.checkpoint.save_if_due(self.tally.state)

    def _collision_with_earlier_shards(self, found: ShardResult) -> Witness | None:
        if self.tally.reached is None:
            return None
        left, right = self.work.fibres.left, self.work.fibres.right
        for target, source in found.sources.items():
            if target in self.tally.reached:
                with stage(self.progress, "refuted; looking for the other pair"):
                    other = self._earlier_source(target, before=found.numbers.start)
                return OF_PAIRS.collision(left[source], right[target], other)
            self.tally.reached.add(target)
        return None

    def _earlier_source(self, target: int, before: int) -> Pair | None:
        """A bit does not say which pair has set it. So the earlier shards are run again, until one has that image."""
        left = self.work.fibres.left
        shards = (ShardTask(numbers, with_maps=True) for numbers in cut(range(left.size)) if numbers.start < before)
        with closing(self.workers.map(self.work, shards)) as results:
            for found in results:
                if target in found.sources:
                    return left[found.sources[target]]
        return None

    @contextmanager
    def _noting_failures(self) -> Iterator[None]:
        try:
            yield
        except Failure as failure:
            self._note(failure.witness)

    def _note(self, witness: Witness, size: int = 0) -> None:
        self.checks.fail(witness.check)
        keep_smallest(self.witnesses, witness, size)


def _counted(side: Side) -> tuple[Total, ...]:
    """What is known of a side if its listing fails."""
    return tuple(Total(term, term.size) for term in side.terms)
