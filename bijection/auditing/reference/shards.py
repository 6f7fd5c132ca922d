"""One shard of the reference engine: a range of the pairs' numbers, and all checks on the fibres that begin in it.

A shard needs nothing from the others, so it can run in any process. `engine.py` joins what the shards find.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from attrs import Factory, define, evolve

from bijection.auditing.certificate import FibreLines
from bijection.auditing.reference.fibres import Fibre, Fibres
from bijection.auditing.reference.listed import ListedSide
from bijection.auditing.reference.maps import MapCheck
from bijection.auditing.results.witness import Failure, Witness
from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.auditing.user_maps import Map, UserMap, bound
from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair, Term
from bijection.graphs.host import Matching

SHARDS_WANTED = 256  # for one side, so that many workers have a share, and progress is smooth
SMALLEST_SHARD = 256  # pairs; fewer would not repay sending them
LARGEST_SHARD = 2**14  # pairs, which take a second or two


Smallest: TypeAlias = dict[str, tuple[int, Witness]]  # for each failed check, the smallest witness with its size


def keep_smallest(smallest: Smallest, witness: Witness, size: int) -> None:
    """Of two witnesses of one size, the earlier is kept."""
    if witness.check not in smallest or size < smallest[witness.check][0]:
        smallest[witness.check] = size, witness


class ShardTask(NamedTuple):
    numbers: range
    with_maps: bool  # once there is a witness, only the H are still looked at


def cut(numbers: range) -> Iterator[range]:
    """The shards of a side. They depend on nothing else, and so neither does the witness."""
    length = min(max(len(numbers) // SHARDS_WANTED, SMALLEST_SHARD), LARGEST_SHARD)
    return (numbers[start : start + length] for start in range(0, len(numbers), length))


@define
class ShardResult:
    """What a shard has shown. The maps are run only up to its first fault of any kind."""

    numbers: range
    left_pairs: int = 0  # in its fibres
    right_pairs: int = 0
    cycles: Counter[int] = Factory(Counter)  # k -> the number of H with k cycles
    sources: dict[int, int] = Factory(dict)  # the place of each image, in turn -> the place of its left pair
    changed_h: Witness | None = None  # the first image that lies above another H
    map_fault: Witness | None = None
    proof_faults: Smallest = Factory(dict)
    fibre_fault: Witness | None = None  # which has ended the shard
    lines: list[str] = Factory(list)  # of the certificate


class ShardCheck:
    """The work that is sent to a worker: called with a shard, it returns the findings."""

    def __init__(self, identity: Identity, forward: UserMap | None, backward: UserMap | None, certify: bool) -> None:
        self.identity = identity
        self.forward = forward
        self.backward = backward
        self.certify = certify

    def __reduce__(self) -> tuple[Any, ...]:
        """Each process lists the matchings for itself."""
        return ShardCheck, (self.identity, self.forward, self.backward, self.certify)

    @cached_property
    def fibres(self) -> Fibres:
        return Fibres(ListedSide(self.identity.left, "left"), ListedSide(self.identity.right, "right"))

    @cached_property
    def _maps(self) -> list[Map | None]:
        return [None if given is None else bound(given, self.identity) for given in (self.forward, self.backward)]

    @cached_property
    def _lines(self) -> FibreLines:
        return FibreLines(self.identity)

    def __call__(self, shard: ShardTask) -> ShardResult:
        proof = SuperpositionCheck(self.identity)
        maps = MapCheck(self.fibres.left, self.fibres.right, *self._maps)
        found = ShardResult(shard.numbers)
        try:
            for fibre in self.fibres.beginning_in(shard.numbers):
                found.left_pairs += len(fibre.left.places)
                found.right_pairs += len(fibre.right.places)
                found.cycles[len(fibre.h.cycle_trails)] += 1
                if self.forward is None:
                    for witness in proof.faults_among(fibre.h, fibre.left.colourings, fibre.right.colourings):
                        keep_smallest(found.proof_faults, witness, size=len(fibre.h.single))
                if shard.with_maps and not found.proof_faults and not found.map_fault:
                    self._check_maps(fibre, maps, found)
        except Failure as failure:
            found.fibre_fault = failure.witness
        found.sources = maps.sources
        found.changed_h = maps.changed_h
        return found

    def _check_maps(self, fibre: Fibre, maps: MapCheck, found: ShardResult) -> None:
        try:
            images = maps.images(fibre)
        except Failure as failure:
            found.map_fault = failure.witness
        else:
            if self.certify and images:
                found.lines.append(self._lines.line(fibre, images))


def on_our_identity(witness: Witness, identity: Identity) -> Witness:
    """A worker's pairs lie in its own copy of the graph. Even the labels are copies, so this goes by their numbers."""

    def numbered(term: Term) -> object:
        removed = [sorted(term.host.numbers(factor.removed)) for factor in term.factors]
        return removed, term.host.edge_numbers(term.fixed), term.copy

    def our_edges(pair: Pair, edges: Matching) -> Matching:
        return frozenset(identity.host.edges[i] for i in pair.term.host.edge_numbers(edges))

    def our_pair(pair: Pair | None) -> Pair | None:
        if pair is None or pair.term.host is identity.host:
            return pair
        ours = (term for term in identity.terms if numbered(term) == numbered(pair.term))
        return Pair(next(ours, pair.term), our_edges(pair, pair.first), our_edges(pair, pair.second))

    return evolve(witness, pair=our_pair(witness.pair), image=our_pair(witness.image), other=our_pair(witness.other))
