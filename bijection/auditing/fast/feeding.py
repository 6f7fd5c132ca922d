"""Filling the lanes with the pairs of a shard, straight from the diagrams of their matchings."""

from typing import NamedTuple

import numpy as np

from bijection.auditing.fast.kernel import FINE, FIRST, OUT_OF_ORDER, Claim, Room, check
from bijection.auditing.fast.lanes import LANES, Ints, compiled, lanes_if, no_lanes, put


class Paths(NamedTuple):
    """A diagram of the matchings of one factor, in arrays."""

    starts: Ints  # node -> where its arcs begin
    arcs: Ints  # arc -> its edge, its target, and the number of paths from the target


@compiled
def unrank(paths: Paths, place: int, edges: Ints) -> None:
    """The edges of the matching at a place in the listing."""
    node = 0
    for i in range(len(edges)):
        arc = paths.starts[node]
        while place >= paths.arcs[arc, 2]:
            place -= paths.arcs[arc, 2]
            arc += 1
        edges[i], node = paths.arcs[arc, 0], paths.arcs[arc, 1]


@compiled
def fetch(paths: Paths, place: int, edges: Ints, earlier: Ints) -> bool:
    """Unrank, and say whether the matching comes strictly after the one before it. So none comes twice."""
    unrank(paths, place, edges)
    if place == 0:
        return True
    unrank(paths, place - 1, earlier)
    for i in range(len(edges)):
        if edges[i] != earlier[i]:
            return bool(edges[i] > earlier[i])
    return False


class Job(NamedTuple):
    """One term. The matchings of its factor with more of them fill the lanes; the others take turns."""

    term: int
    source: Ints
    target: Ints
    wide: int  # FIRST or SECOND
    many: Paths
    few: Paths


@compiled
def run(
    claim: Claim, job: Job, many: tuple[int, int], few: tuple[int, int], room: Room, tally: Ints
) -> tuple[int, int, int]:
    """Check the pairs of two ranges of places. Returns a fault or FINE, and the two places where it arose."""
    pair = room.pair
    spread, repeated = (pair.first, pair.second) if job.wide == FIRST else (pair.second, pair.first)
    long = np.zeros((2, claim.covers[job.term, job.wide].sum() // 2), np.int64)
    short = np.zeros((2, claim.covers[job.term, 1 - job.wide].sum() // 2), np.int64)
    put(pair.term, job.term, ~no_lanes())
    for e in range(len(claim.ends)):
        put(pair.fixed, e, lanes_if(claim.fixes[job.term, e]))
    for block in range(many[0], many[1], LANES):
        spread[:], room.lanes[:] = 0, 0
        for lane in range(min(LANES, many[1] - block)):
            if not fetch(job.many, block + lane, long[0], long[1]):
                return OUT_OF_ORDER, block + lane, few[0]
            bit = np.uint64(1) << np.uint64(lane % 64)
            room.lanes[0, lane // 64] |= bit
            for e in long[0]:
                spread[e, lane // 64] |= bit
        for place in range(few[0], few[1]):
            if not fetch(job.few, place, short[0], short[1]):
                return OUT_OF_ORDER, block, place
            for e in range(len(repeated)):
                put(repeated, e, no_lanes())
            for e in short[0]:
                put(repeated, e, ~no_lanes())
            fault, lane = check(claim, job.term, job.source, job.target, room, tally)
            if fault != FINE:
                return fault, block + lane, place
    return FINE, 0, 0
