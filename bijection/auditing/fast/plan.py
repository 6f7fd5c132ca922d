"""An identity as arrays, cut into shards. A plan holds only numbers, so it can go to another machine."""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from bijection.auditing.fast.feeding import Job, Paths, run, unrank
from bijection.auditing.fast.kernel import Batch, Claim, Room
from bijection.auditing.fast.lanes import Ints, words
from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair
from bijection.dimers.diagram import Diagram
from bijection.errors import TooLargeError

# These two fix which pairs a shard holds, so format 1 of the checkpoints depends on them.
SHARD_PAIRS = 2**24
SHARD_FEW = 2**14


class Shard(NamedTuple):
    term: int
    many: tuple[int, int]
    few: tuple[int, int]

    @property
    def pairs(self) -> int:
        return (self.many[1] - self.many[0]) * (self.few[1] - self.few[0])


class Outcome(NamedTuple):
    """The first fault of a shard and its place; if none, how many of its pairs have k cycles in their H.

    Only a pair whose term is the first of its side to admit H is counted, so each H is counted 2^k times.
    """

    shard: Shard
    fault: int
    places: tuple[int, int]
    tally: Counter[int]


class Plan(NamedTuple):
    claim: Claim
    jobs: dict[int, Job]


class Planner:
    """Numbers the vertices and edges in the order of the listing, which also makes a flood quick."""

    def __init__(self, identity: Identity, diagrams: dict[int, tuple[Diagram, Diagram]]) -> None:
        self.host, self.terms = identity.host, identity.terms
        self.order = list(chain.from_iterable(self.host.components))
        self.place = {v: i for i, v in enumerate(self.order)}
        self.edges = list(dict.fromkeys(e for v in self.order for e in self.host.incident[v].values()))
        self.number = {e: i for i, e in enumerate(self.edges)}
        self.counts = {t: [diagram.sums()[0] for diagram in both] for t, both in diagrams.items()}
        if any(count >= 2**62 for counts in self.counts.values() for count in counts):
            raise TooLargeError("a factor has 2^62 matchings or more. Check random pairs with --sample N.")
        lefts = len(identity.left.terms)
        self.sides = [t for t in diagrams if t < lefts], [t for t in diagrams if t >= lefts]
        self.plan = Plan(self._claim(), {t: self._job(t, both) for t, both in diagrams.items()})

    def shards(self, side: int) -> Iterator[Shard]:
        """The same for the same identity, whatever runs them."""
        for term in self.sides[side]:
            few, many = sorted(self.counts[term])
            rows = SHARD_PAIRS // max(min(few, SHARD_FEW), 64) // 1024 * 1024
            for i in range(0, many, rows):
                for j in range(0, few, SHARD_FEW):
                    yield Shard(term, (i, min(i + rows, many)), (j, min(j + SHARD_FEW, few)))

    def pair(self, outcome: Outcome) -> Pair:
        """The pair at which a shard failed, as the kernel listed it."""
        job, term = self.plan.jobs[outcome.shard.term], self.terms[outcome.shard.term]
        matchings = {}
        for which, paths, place in zip((job.wide, 1 - job.wide), (job.many, job.few), outcome.places, strict=True):
            unrank(paths, place, edges := _ints([0] * (len(term.factors[which].vertices) // 2)))
            matchings[which] = frozenset(self.host.edges[self.edges[e]] for e in edges)
        return Pair(term, matchings[0], matchings[1])

    def _claim(self) -> Claim:
        around = [[self.number[e] for e in self.host.incident[v].values()] for v in self.order]
        fixed = [set(self.host.edge_numbers(term.fixed)) for term in self.terms]
        vertices, degrees = self.host.labels(self.order), self.terms[0].degrees
        return Claim(
            ends=_ints([sorted(self.place[v] for v in self.host.ends[e]) for e in self.edges]).reshape(-1, 2),
            starts=_ints([0, *accumulate(map(len, around))]),
            incident=_ints(list(chain.from_iterable(around))),
            covers=np.array([[[v in f.vertices for v in vertices] for f in t.factors] for t in self.terms], bool),
            fixes=np.array([[e in edges for e in self.edges] for edges in fixed], bool),
            loose=_ints([i for i, v in enumerate(vertices) if degrees.get(v) == 1]),
        )

    def _job(self, term: int, diagrams: tuple[Diagram, Diagram]) -> Job:
        source, target = self.sides if term in self.sides[0] else self.sides[::-1]
        wide = int(self.counts[term][1] > self.counts[term][0])
        many, few = self._paths(diagrams[wide]), self._paths(diagrams[1 - wide])
        return Job(term, _ints(source), _ints(target), wide, many, few)

    def _paths(self, diagram: Diagram) -> Paths:
        counts = diagram.sums()
        arcs = [(self.number[edge], to, counts[to]) for arcs in diagram.arcs for edge, to in arcs]
        return Paths(_ints([0, *accumulate(map(len, diagram.arcs))]), _ints(arcs).reshape(-1, 3))


def new_room(claim: Claim) -> Room:
    terms, _, vertices = claim.covers.shape
    edges = len(claim.ends)
    pair, image, back, trial = (Batch(words(edges), words(edges), words(edges), words(terms)) for _ in range(4))
    return Room(pair, image, back, trial, words(edges), words(vertices), words(terms + 1), _ints([0] * edges), words(1))


def run_shard(plan: Plan, shard: Shard) -> Outcome:
    room, tally = new_room(plan.claim), _ints([0] * len(plan.claim.starts))
    fault, many, few = run(plan.claim, plan.jobs[shard.term], shard.many, shard.few, room, tally)
    return Outcome(shard, fault, (many, few), +Counter(dict(enumerate(tally.tolist()))))


def _ints(values: object) -> Ints:
    return np.array(values, np.int64)
