"""An identity as arrays, cut into shards. A plan holds only numbers, so it can go to another machine."""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from bijection.auditing.fast.fallback import needing_numba
from bijection.auditing.fast.feeding import DiagramArrays, TermListing, check_shard, unrank
from bijection.auditing.fast.kernel import FIRST, SECOND, IdentityArrays, Pairs, Workspace
from bijection.auditing.fast.lanes import Ints, words
from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair
from bijection.dimers.diagram import Diagram
from bijection.errors import TooLargeError
from bijection.graphs.host import Matching

LEFT, RIGHT = 0, 1

# These fix which pairs a shard holds, so format 1 of the checkpoints depends on them.
SHARD_PAIRS = 2**24  # the most pairs in a shard
SHARD_SMALLER = 2**14  # the most matchings of the smaller factor
SHARD_LARGER_STEP = 1024  # those of the larger factor come in multiples of this, so that the lanes are full
FILLING_COST = 64  # a smaller factor counts as this many matchings at least, as filling the lanes takes time too


class Shard(NamedTuple):
    """The pairs of a term whose matchings lie in two ranges of places, each given as (start, stop)."""

    term: int
    larger: tuple[int, int]  # in the listing of the factor that has more matchings
    smaller: tuple[int, int]

    @property
    def pairs(self) -> int:
        return len(range(*self.larger)) * len(range(*self.smaller))


class ShardOutcome(NamedTuple):
    """The first fault of a shard and its place; if none, how many of its pairs have k cycles in their H.

    Only a pair whose term is the first of its side to admit H is counted, so each H is counted 2^k times.
    """

    shard: Shard
    fault: int
    places: tuple[int, int]  # in the larger factor, and in the smaller
    tally: Counter[int]


class Plan(NamedTuple):
    """All that a worker needs to run any shard."""

    identity: IdentityArrays
    listings: dict[int, TermListing]  # for each term that has pairs


class Planner:
    """Numbers the vertices and edges in the order of the listing, in which a tracing also needs few passes.

    `vertices` and `edges` lead from the kernel's numbers to the host's, and `vertex_number` and `edge_number` back.
    `counts` holds the numbers of matchings of each term's factors, and `sides` the terms of each side that have pairs.
    """

    def __init__(self, identity: Identity, diagrams: dict[int, tuple[Diagram, Diagram]]) -> None:
        self.host = identity.host
        self.terms = identity.terms
        self.vertices = list(chain.from_iterable(self.host.components))
        self.vertex_number = {v: i for i, v in enumerate(self.vertices)}
        self.edges = list(dict.fromkeys(edge for v in self.vertices for edge in self.host.incident[v].values()))
        self.edge_number = {edge: i for i, edge in enumerate(self.edges)}
        self.counts = {term: [diagram.sums()[0] for diagram in both] for term, both in diagrams.items()}
        if any(count >= 2**62 for counts in self.counts.values() for count in counts):
            raise TooLargeError("a factor has 2^62 matchings or more. Check random pairs with --sample N.")
        left_terms = len(identity.left.terms)
        self.sides = (
            [term for term in diagrams if term < left_terms],
            [term for term in diagrams if term >= left_terms],
        )
        listings = {term: self._listing(term, both) for term, both in diagrams.items()}
        self.plan = Plan(self._identity_arrays(), listings)

    def shards(self, side: int) -> Iterator[Shard]:
        """The shards of the LEFT or the RIGHT side. They are the same for the same identity, whatever runs them."""
        for term in self.sides[side]:
            smaller, larger = sorted(self.counts[term])
            cost_of_each = max(min(smaller, SHARD_SMALLER), FILLING_COST)
            step = SHARD_PAIRS // cost_of_each
            step -= step % SHARD_LARGER_STEP
            for i in range(0, larger, step):
                for j in range(0, smaller, SHARD_SMALLER):
                    yield Shard(term, (i, min(i + step, larger)), (j, min(j + SHARD_SMALLER, smaller)))

    def pair(self, outcome: ShardOutcome) -> Pair:
        """The pair at which a shard failed, as the kernel listed it."""
        listing = self.plan.listings[outcome.shard.term]
        term = self.terms[listing.term]
        diagrams, places = (listing.larger, listing.smaller), outcome.places
        if listing.larger_factor == SECOND:
            diagrams, places = diagrams[::-1], places[::-1]
        first = self._matching(diagrams[FIRST], places[FIRST], len(term.vertices[FIRST]) // 2)
        second = self._matching(diagrams[SECOND], places[SECOND], len(term.vertices[SECOND]) // 2)
        return Pair(term, first, second)

    def _matching(self, diagram: DiagramArrays, place: int, length: int) -> Matching:
        edges = np.zeros(length, np.int64)
        with needing_numba():
            unrank(diagram, place, edges)
        return frozenset(self.host.edges[self.edges[edge]] for edge in edges)

    def _identity_arrays(self) -> IdentityArrays:
        endpoints = [sorted(self.vertex_number[v] for v in self.host.ends[edge]) for edge in self.edges]
        incident = [[self.edge_number[edge] for edge in self.host.incident[v].values()] for v in self.vertices]
        labels = self.host.labels(self.vertices)
        in_factor, is_fixed = [], []
        for term in self.terms:
            in_factor.append([[v in factor.vertices for v in labels] for factor in term.factors])
            fixed = set(self.host.edge_numbers(term.fixed))
            is_fixed.append([edge in fixed for edge in self.edges])
        degrees = self.terms[0].degrees  # all terms have the same
        return IdentityArrays(
            endpoints=_ints(endpoints).reshape(-1, 2),
            incident=_ints(list(chain.from_iterable(incident))),
            incident_start=_ints([0, *accumulate(map(len, incident))]),
            in_factor=np.array(in_factor, bool),
            is_fixed=np.array(is_fixed, bool),
            ends=_ints([i for i, v in enumerate(labels) if degrees.get(v) == 1]),
        )

    def _listing(self, term: int, diagrams: tuple[Diagram, Diagram]) -> TermListing:
        own_side, other_side = self.sides if term in self.sides[LEFT] else self.sides[::-1]
        larger_factor = SECOND if self.counts[term][SECOND] > self.counts[term][FIRST] else FIRST
        larger = self._diagram_arrays(diagrams[larger_factor])
        smaller = self._diagram_arrays(diagrams[1 - larger_factor])
        return TermListing(term, _ints(own_side), _ints(other_side), larger_factor, larger, smaller)

    def _diagram_arrays(self, diagram: Diagram) -> DiagramArrays:
        counts = diagram.sums()
        arcs = [(self.edge_number[edge], target, counts[target]) for edge, target in chain.from_iterable(diagram.arcs)]
        return DiagramArrays(_ints(arcs).reshape(-1, 3), _ints([0, *accumulate(map(len, diagram.arcs))]))


def new_workspace(identity: IdentityArrays) -> Workspace:
    terms, _, vertices = identity.in_factor.shape
    edges = len(identity.endpoints)

    def new_pairs() -> Pairs:
        return Pairs(first=words(edges), second=words(edges), fixed=words(edges), in_term=words(terms))

    return Workspace(
        pairs=new_pairs(),
        images=new_pairs(),
        returned=new_pairs(),
        recoloured=new_pairs(),
        single=words(edges),
        reached=words(vertices),
        rank=words(terms + 1),
        single_edges=np.zeros(edges, np.int64),
        matchings=np.zeros((4, vertices // 2), np.int64),
        in_use=words(1),
    )


def run_shard(plan: Plan, shard: Shard) -> ShardOutcome:
    work = new_workspace(plan.identity)
    tally = np.zeros(len(plan.identity.incident_start), np.int64)  # no H has more cycles than vertices
    listing = plan.listings[shard.term]
    with needing_numba():
        fault, larger_place, smaller_place = check_shard(
            plan.identity, listing, shard.larger, shard.smaller, work, tally
        )
    pairs_by_cycles = Counter({k: pairs for k, pairs in enumerate(tally.tolist()) if pairs > 0})
    return ShardOutcome(shard, fault, (larger_place, smaller_place), pairs_by_cycles)


def _ints(values: object) -> Ints:
    return np.array(values, np.int64)
