"""The readable engine: it forms every pair of both sides, and checks the proof on each H."""

from collections import Counter
from collections.abc import Callable
from typing import TypeAlias

from bijection.auditing.checks import CHECKS, FIBRES, LISTING, MAPS, PROOF, Status
from bijection.auditing.fibres import Fibre, fibres
from bijection.auditing.listed import ListedSide
from bijection.auditing.maps import Map, MapCheck, maps_to_check
from bijection.auditing.proof import proof_faults
from bijection.auditing.report import Report, Total
from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair

Progress: TypeAlias = Callable[[int, int], None]  # told the pairs done, and the pairs in all
Recorder: TypeAlias = Callable[[Fibre, list[Pair] | None], None]  # told each H, with its left pairs' images


class Audit:
    """One run. A fault in the listings or the re-partitions ends it, since the other checks rely on them.

    After any other fault it still goes through every H, to count them and to find the smallest witness.
    """

    def __init__(self, identity: Identity, forward: Map | None, backward: Map | None) -> None:
        self.identity, self.own_map = identity, bool(forward or backward)
        self.forward, self.backward = maps_to_check(identity, forward, backward)
        needless = {
            "sizes": True,  # it follows from the others
            "no-crossing": forward or not identity.theorem,
            "balanced": forward,
            "keeps-h": forward,  # another map may be a fine bijection without it
            "inverse": not self.backward,
        }
        self.checks: dict[str, Status] = {check: "unfinished" for check in CHECKS if not needless.get(check)}
        self.witnesses: dict[str, tuple[int, Witness]] = {}
        self.listed: dict[Side, ListedSide] = {}
        self.cycles: dict[int, int] | None = None
        self.keeps_h: bool | None = None

    def run(self, progress: Progress | None = None, record: Recorder | None = None) -> Report:
        try:
            left, right = ListedSide(self.identity.left, "left"), ListedSide(self.identity.right, "right")
            self.listed = {left.side: left, right.side: right}
            self._finish(LISTING)
            self._go_through(left, right, progress, record)
        except Failure as failure:
            self._note(failure.witness)
        witness = next((self.witnesses[check][1] for check in CHECKS if check in self.witnesses), None)
        return Report(
            identity=self.identity,
            engine="reference",
            left=self._totals(self.identity.left),
            right=self._totals(self.identity.right),
            checks=self.checks,
            witness=witness,
            cycles=self.cycles,
            keeps_h=self.keeps_h,
            own_map=self.own_map,
        )

    def _go_through(
        self, left: ListedSide, right: ListedSide, progress: Progress | None, record: Recorder | None
    ) -> None:
        maps = MapCheck(left, right, self.forward, self.backward)
        cycles: Counter[int] = Counter()
        done = 0
        for fibre in fibres(left, right):
            cycles[len(fibre.h.trails.cycles)] += 1
            self._check_proof(fibre)
            images = self._check_maps(fibre, maps)
            if record:
                record(fibre, images)
            if progress:
                done += len(fibre.left) + len(fibre.right)
                progress(done, left.size + right.size)
        self.cycles = dict(sorted(cycles.items()))
        self._finish(FIBRES | PROOF)
        if not self.witnesses:
            maps.finish()
            if maps.changed_h and "keeps-h" in self.checks:
                raise Failure(maps.changed_h)
            self.keeps_h = not maps.changed_h
            self._finish(MAPS)

    def _check_proof(self, fibre: Fibre) -> None:
        if "balanced" in self.checks:
            for witness in proof_faults(self.identity, fibre.h):
                self._note(witness, size=fibre.h.single_bits.bit_count())

    def _check_maps(self, fibre: Fibre, maps: MapCheck) -> list[Pair] | None:
        if not self.witnesses:
            try:
                return [maps.image(pair, fibre.h) for pair in fibre.left]
            except Failure as failure:
                self._note(failure.witness)
        return None

    def _note(self, witness: Witness, size: int = 0) -> None:
        self.checks[witness.check] = "failed"
        if witness.check not in self.witnesses or size < self.witnesses[witness.check][0]:
            self.witnesses[witness.check] = size, witness

    def _finish(self, checks: dict[str, str]) -> None:
        for check in checks:
            if self.checks.get(check) == "unfinished":
                self.checks[check] = "passed"

    def _totals(self, side: Side) -> tuple[Total, ...]:
        if side not in self.listed:
            return tuple(Total(term, term.size, None) for term in side.terms)
        return tuple(Total(term, listed.size, listed.weight) for term, listed in self.listed[side].terms.items())
