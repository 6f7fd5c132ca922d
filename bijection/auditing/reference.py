"""The reference engine: it forms every pair of both sides, and runs the proof of `condensation/` on each H."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from bijection.auditing.checks import CHECKS, FIBRES, LISTING, MAPS, PROOF, Status
from bijection.auditing.fibres import Fibre, fibres
from bijection.auditing.listed import ListedSide
from bijection.auditing.maps import MapCheck
from bijection.auditing.proof import ProofCheck
from bijection.auditing.report import Report
from bijection.auditing.totals import Total, check_total_weights
from bijection.auditing.usermaps import Map
from bijection.auditing.witness import Failure, Witness
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair

Progress: TypeAlias = Callable[[int, int], None]  # told the pairs done, and the pairs in all
Recorder: TypeAlias = Callable[[Fibre, list[Pair]], None]  # told each H, with its left pairs' images


class Audit:
    """One run. A fault in the listings or the re-partitions ends it, since the other checks rely on them.

    After any other fault it still goes through every H, to count them and to find the smallest witness.
    """

    def __init__(self, identity: Identity, forward: Map | None, backward: Map | None) -> None:
        self.identity = identity
        self.forward, self.backward = forward, backward
        self.checks: dict[str, Status] = dict.fromkeys(self._planned(), "unfinished")
        self.witnesses: dict[str, tuple[int, Witness]] = {}  # for each failed check, the smallest with its size
        self.cycles: dict[int, int] | None = None
        self.keeps_h: bool | None = None

    def _planned(self) -> list[str]:
        needless = {"sizes"}  # it follows from the others
        if self.identity.relation == "<=":  # with negative weights, the totals need not compare
            needless.update(["onto", "total-weight"])
        if not self.identity.host.weighted:
            needless.add("total-weight")
        if self.identity.theorem is None:
            needless.add("no-crossing")
        if self.forward is not None:  # another map may be a fine bijection without keeping H
            needless.update(["no-crossing", "balanced", "keeps-h"])
            if self.backward is None:
                needless.add("inverse")
        return [check for check in CHECKS if check not in needless]

    def run(self, progress: Progress | None = None, record: Recorder | None = None) -> Report:
        left_totals, right_totals = _counted(self.identity.left), _counted(self.identity.right)
        with self._noting_failures():
            left, right = ListedSide(self.identity.left, "left"), ListedSide(self.identity.right, "right")
            left_totals, right_totals = left.totals(), right.totals()
            self._finish(LISTING)
            with self._noting_failures():
                self._go_through(left, right, progress, record)
            if "total-weight" in self.checks:
                compared = check_total_weights(left_totals, right_totals)
                self.checks["total-weight"] = "passed" if compared else "skipped"
        witnesses = [self.witnesses[check][1] for check in CHECKS if check in self.witnesses]
        return Report(
            identity=self.identity,
            engine="reference",
            left=left_totals,
            right=right_totals,
            checks=self.checks,
            witness=witnesses[0] if witnesses else None,
            cycles=self.cycles,
            keeps_h=None if witnesses else self.keeps_h,
            own_map=self.forward is not None or self.backward is not None,
        )

    def _go_through(
        self, left: ListedSide, right: ListedSide, progress: Progress | None, record: Recorder | None
    ) -> None:
        proof, maps = ProofCheck(self.identity), MapCheck(left, right, self.forward, self.backward)
        cycles: Counter[int] = Counter()
        done = 0
        for fibre in fibres(left, right):
            cycles[len(fibre.h.cycle_trails)] += 1
            if self.forward is None:
                for witness in proof.faults_among(fibre.h, fibre.left.colourings, fibre.right.colourings):
                    self._note(witness, size=len(fibre.h.single))
            if not self.witnesses:
                self._check_maps(fibre, maps, record)
            if progress:
                done += len(fibre.left.places) + len(fibre.right.places)
                progress(done, left.size + right.size)
        self.cycles = dict(sorted(cycles.items()))
        self._finish(FIBRES | PROOF)
        if not self.witnesses:
            if "onto" in self.checks:
                maps.check_onto()
            if maps.changed_h and "keeps-h" in self.checks:
                raise Failure(maps.changed_h)
            self.keeps_h = maps.changed_h is None
            self._finish(MAPS)

    def _check_maps(self, fibre: Fibre, maps: MapCheck, record: Recorder | None) -> None:
        try:
            images = maps.images(fibre)
        except Failure as failure:
            self._note(failure.witness)
        else:
            if record and images:
                record(fibre, images)

    @contextmanager
    def _noting_failures(self) -> Iterator[None]:
        try:
            yield
        except Failure as failure:
            self._note(failure.witness)

    def _note(self, witness: Witness, size: int = 0) -> None:
        self.checks[witness.check] = "failed"
        if witness.check not in self.witnesses or size < self.witnesses[witness.check][0]:
            self.witnesses[witness.check] = size, witness

    def _finish(self, checks: Iterable[str]) -> None:
        for check in checks:
            if self.checks.get(check) == "unfinished":
                self.checks[check] = "passed"


def _counted(side: Side) -> tuple[Total, ...]:
    """What is known of a side if its listing fails."""
    return tuple(Total(term, term.size) for term in side.terms)
