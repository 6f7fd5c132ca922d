"""The fast audit. Each left pair goes to a right pair and comes back, so no two have one image.

As the two sides also have the same size, that is a bijection, and none of it has to be stored.
For an inequality it is enough that no two have one image.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import closing, nullcontext
from functools import partial
from itertools import islice
from typing import NamedTuple

from bijection.auditing.certificate import claim
from bijection.auditing.checkpoint import Checkpoint, State, digest
from bijection.auditing.checks import Checklist, circumstances
from bijection.auditing.fast import kernel
from bijection.auditing.fast.fallback import tell_of_private_faults
from bijection.auditing.fast.feeding import check_shard
from bijection.auditing.fast.machine_code import has_machine_code
from bijection.auditing.fast.plan import LEFT, RIGHT, Planner, Shard, ShardOutcome, run_shard
from bijection.auditing.results.report import Report
from bijection.auditing.results.totals import Total, check_total_weights, listed_total
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.claims.identity import Identity
from bijection.condensation.superposition import superimpose
from bijection.dimers.diagram import Diagram, diagram
from bijection.dimers.subgraph import Subgraph
from bijection.progress import Progress, stage
from bijection.storage import PathLike
from bijection.weights.budget import Budget
from bijection.weights.rings import Weight
from bijection.workers.pool import Workers

# The checks that the kernel makes: for each fault that it can find, the key of its check and the words for it.
FAULTS = {
    kernel.NO_MATCHING: ("matchings", "This listed pair is not two perfect matchings."),
    kernel.OUT_OF_ORDER: (
        "distinct",
        "A matching of this pair is listed out of order, so it may come twice.",
    ),
    kernel.NO_PARTNER: ("lands", "This pair got no image on the other side."),
    kernel.OTHER_H: ("keeps-h", "The image of this pair lies above another H."),
    kernel.NO_RETURN: ("inverse", "The image of this pair is not mapped back to it."),
}


class Done(NamedTuple):
    """The shards that are done, which are always the first ones. It is all that a checkpoint has to hold."""

    shards: int
    pairs: int
    tally: Counter[int]  # k -> pairs whose H has k cycles

    def state(self) -> State:
        return {"shards": self.shards, "pairs": self.pairs, "tally": {str(k): n for k, n in sorted(self.tally.items())}}


def _done_from(state: State) -> Done:
    tally = Counter({int(k): int(n) for k, n in state["tally"].items()})
    return Done(int(state["shards"]), int(state["pairs"]), tally)


def is_compiled() -> bool:
    return has_machine_code(check_shard)


class FastAudit:
    """One run. `diagrams` holds the diagrams of the two factors of each term that has pairs, by the term's number."""

    def __init__(self, identity: Identity, workers: Workers, checkpoint: PathLike | None) -> None:
        self.identity = identity
        self.workers = workers
        self.done = Done(0, 0, Counter())
        self.checkpoint = None
        if checkpoint is not None:
            self.checkpoint = Checkpoint(checkpoint, {"format": 1, "identity": digest(claim(identity))})
            self.done = self.checkpoint.resume(_done_from, self.done.state())
        self.terms = identity.terms
        self.diagrams = {
            i: (_diagram(term.factors[0]), _diagram(term.factors[1]))
            for i, term in enumerate(self.terms)
            if not term.empty
        }
        self.checks = Checklist("fast", circumstances(identity))

    def run(self, progress: Progress | None) -> Report:
        witness, cycles = None, None
        from_checkpoint = self.done.pairs
        totals = tuple(self._total(i) for i in range(len(self.terms)))
        left_terms = len(self.identity.left.terms)
        left, right = totals[:left_terms], totals[left_terms:]
        try:
            self._check_counts()
            self._check_pairs(Planner(self.identity, self.diagrams), progress)
            if "total-weight" in self.checks:
                compared = check_total_weights(left, right)
                self.checks.finish(["total-weight"], "passed" if compared else "skipped")
            self.checks.finish(["counted", "sizes", *(key for key, _ in FAULTS.values())])
            if self.identity.left.size == self.identity.right.size:  # or else some H may have right pairs only
                cycles = {k: pairs // 2**k for k, pairs in sorted(self.done.tally.items())}
        except Failure as failure:
            witness = failure.witness
            self.checks.fail(witness.check)
        return Report(
            identity=self.identity,
            engine=self.checks.engine,
            left=left,
            right=right,
            checks=self.checks.outcomes(),
            witness=witness,
            cycles=cycles,
            keeps_h=None if witness else True,
            from_checkpoint=from_checkpoint,
        )

    def _check_counts(self) -> None:
        """A factor that is thought to have no matching is counted too, since its term is left out."""
        for i, term in enumerate(self.terms):
            for which, factor in enumerate(term.factors):
                if factor.matchable and term.empty:
                    continue
                listed = self.diagrams[i][which].sums()[0] if factor.matchable else 0
                if listed != factor.count:
                    message = f"A factor of {term} lists {listed:,} matchings, but has {factor.count:,}."
                    raise Failure(Witness("counted", message))

    def _check_pairs(self, planner: Planner, progress: Progress | None) -> None:
        if self.workers.client is None and planner.plan.listings:
            with nullcontext() if is_compiled() else stage(progress, "compiling"):
                run_shard(planner.plan, Shard(min(planner.plan.listings), larger=(0, 0), smaller=(0, 0)))
            tell_of_private_faults()
        left, right = self.identity.left.size, self.identity.right.size
        if not self.identity.compares(left, right):  # then some pair of the larger side has no partner
            self.checks.fail("sizes")
            done = 0
            for outcome in self._outcomes(planner, planner.shards(RIGHT if right > left else LEFT)):
                done += outcome.shard.pairs
                if progress:
                    progress(done, max(left, right))
            raise Failure(Witness("sizes", "The sides differ in size."))
        remaining = islice(planner.shards(LEFT), self.done.shards, None)
        for outcome in self._outcomes(planner, remaining):
            shards, pairs, tally = self.done
            self.done = Done(shards + 1, pairs + outcome.shard.pairs, tally + outcome.tally)
            if self.checkpoint:
                self.checkpoint.save(self.done.state())
            if progress:
                progress(self.done.pairs, left)
        if self.done.pairs != left:
            raise Failure(Witness("counted", f"The shards hold {self.done.pairs:,} pairs of {left:,}."))

    def _outcomes(self, planner: Planner, shards: Iterator[Shard]) -> Iterator[ShardOutcome]:
        work = partial(run_shard, planner.plan)
        with closing(self.workers.map(work, shards, compiled=True)) as outcomes:
            for outcome in outcomes:
                if outcome.fault != kernel.FINE:
                    raise Failure(self._witness(planner, outcome))
                yield outcome

    def _witness(self, planner: Planner, outcome: ShardOutcome) -> Witness:
        """The fault in words. Where a pair has no partner, the plain proof can say why."""
        pair = planner.pair(outcome)
        if outcome.fault == kernel.NO_PARTNER:
            faults = SuperpositionCheck(self.identity).faults(superimpose(pair))
            for fault in faults:
                self.checks.fail(fault.check)
            if faults:
                return faults[0]
        return Witness(*FAULTS[outcome.fault], pair)

    def _total(self, i: int) -> Total:
        def factor_weight(which: int, budget: Budget) -> Weight:
            return self.diagrams[i][which].weight(self.identity.host.weights_in_one_ring(budget), budget)

        return listed_total(self.terms[i], self.terms[i].size, factor_weight)


def _diagram(factor: Subgraph) -> Diagram:
    return diagram(factor.adjacency, [] if factor.mates is None else factor.mates)
