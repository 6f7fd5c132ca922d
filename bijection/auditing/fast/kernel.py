"""The proof on LANES pairs at once. A matching is one word for each edge, and a lane is one bit of each.

No lane ever takes a branch of its own. A path is traced by flooding it from its end, and a term admits H
exactly in those lanes where recolouring the paths for it leaves two perfect matchings of its factors.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bijection.auditing.fast.lanes import (
    Ints,
    Word,
    Words,
    any_lane,
    compiled,
    count_lanes,
    first_lane,
    get,
    lanes_if,
    no_lanes,
    put,
)

FIRST, SECOND = 0, 1
FINE, NO_MATCHING, OUT_OF_ORDER, NO_PARTNER, OTHER_H, NO_RETURN = range(6)


class Claim(NamedTuple):
    """The graph, with its vertices in sweeping order, and the terms of both sides, the left ones first."""

    ends: Ints  # edge -> its two vertices
    starts: Ints  # vertex -> where its edges begin in `incident`
    incident: Ints
    covers: NDArray[np.bool_]  # term, FIRST or SECOND, vertex -> whether that factor has the vertex
    fixes: NDArray[np.bool_]  # term, edge -> whether it is fixed
    loose: Ints  # the vertices of degree 1


class Batch(NamedTuple):
    """A pair in each lane."""

    first: Words
    second: Words
    fixed: Words
    term: Words  # term -> the lanes whose pair belongs to it


class Room(NamedTuple):
    """All the memory that a shard needs."""

    pair: Batch
    image: Batch
    back: Batch
    trial: Batch
    single: Words  # edge -> the lanes in which it is a single edge of H
    wet: Words  # vertex -> the lanes in which the flood has reached it
    rank: Words  # i -> the lanes whose term is the i-th of its side that admits H
    busy: Ints  # the edges that are single in some lane
    lanes: Words  # one word: the lanes in use


@compiled
def flood(ends: Ints, edges: Ints, single: Words, wet: Words) -> None:
    """Spread along the single edges, sweeping forth and back until nothing more gets wet."""
    place, step = 0, 1
    while True:
        changed = no_lanes()
        for _ in range(len(edges)):
            e = edges[place]
            u, v = ends[e, 0], ends[e, 1]
            here, there = get(wet, u), get(wet, v)
            flow = (here ^ there) & get(single, e)
            put(wet, u, here | flow)
            put(wet, v, there | flow)
            changed |= flow
            place += step
        if not any_lane(changed):
            return
        step = -step
        place += step


@compiled
def is_pair(claim: Claim, term: int, first: Words, second: Words) -> Word:
    """The lanes in which each matching covers each vertex of its factor once, and no other vertex."""
    wrong = no_lanes()
    for v in range(len(claim.starts) - 1):
        in_first = in_second = no_lanes()
        for i in range(claim.starts[v], claim.starts[v + 1]):
            one, other = get(first, claim.incident[i]), get(second, claim.incident[i])
            wrong |= in_first & one | in_second & other
            in_first |= one
            in_second |= other
        wrong |= in_first ^ lanes_if(claim.covers[term, FIRST, v])
        wrong |= in_second ^ lanes_if(claim.covers[term, SECOND, v])
    return ~wrong


@compiled
def recolour(claim: Claim, pair: Batch, term: int, lanes: Word, edges: Ints, room: Room) -> Word:
    """Swap each path with an end that the term gives to the other factor. Returns the lanes that it admits."""
    wet, first, second = room.wet, room.trial.first, room.trial.second
    for v in range(len(wet)):
        put(wet, v, no_lanes())
    for own in range(len(pair.term)):
        members = get(pair.term, own) & lanes
        if any_lane(members):
            for v in claim.loose:
                was, will = claim.covers[own], claim.covers[term]
                if (was[FIRST, v] and will[SECOND, v]) or (was[SECOND, v] and will[FIRST, v]):
                    put(wet, v, get(wet, v) | members)
    flood(claim.ends, edges, room.single, wet)
    for e in range(len(claim.ends)):
        u = claim.ends[e, 0]
        one, other, neither = get(pair.first, e), get(pair.second, e), get(pair.fixed, e)
        if claim.fixes[term, e]:
            lanes &= one | other | neither
            put(first, e, no_lanes())
            put(second, e, no_lanes())
        else:
            swap = (one ^ other) & get(wet, u)
            put(first, e, one ^ swap | neither & lanes_if(claim.covers[term, FIRST, u]))
            put(second, e, other ^ swap | neither & lanes_if(not claim.covers[term, FIRST, u]))
    return lanes & is_pair(claim, term, first, second)


@compiled
def superimpose(pair: Batch, lanes: Word, room: Room) -> Ints:
    """Fills `single`, but for the fixed edges, and returns the edges that a flood must sweep."""
    busy = 0
    for e in range(len(room.single)):
        single = (get(pair.first, e) ^ get(pair.second, e)) & lanes
        put(room.single, e, single)
        room.busy[busy] = e
        busy += any_lane(single)
    return room.busy[:busy]


@compiled
def carry(
    claim: Claim, pair: Batch, lanes: Word, source: Ints, target: Ints, image: Batch, room: Room
) -> tuple[Word, Word]:
    """The i-th source term that admits H goes to the i-th target term.

    Returns the lanes that got an image, and those whose term is the first to admit its H.
    """
    edges, rank = superimpose(pair, lanes, room), room.rank
    for i in range(len(source) + 1):
        put(rank, i, lanes_if(i == 0) & lanes)
    later = lanes
    for term in source:
        later &= ~get(pair.term, term)
        if any_lane(later):
            admitted = recolour(claim, pair, term, later, edges, room)
            for i in range(len(source), 0, -1):
                put(rank, i, get(rank, i) & ~admitted | get(rank, i - 1) & admitted)
            put(rank, 0, get(rank, 0) & ~admitted)
    leading, waiting = get(rank, 0), lanes
    for term in range(len(image.term)):
        put(image.term, term, no_lanes())
    for term in target:
        if not any_lane(waiting):
            break
        admitted = recolour(claim, pair, term, waiting, edges, room)
        arrived = admitted & get(rank, 0)
        put(image.term, term, arrived)
        waiting &= ~arrived
        for i in range(len(source)):
            put(rank, i, get(rank, i) & ~admitted | get(rank, i + 1) & admitted)
        for e in range(len(claim.ends)):
            put(image.first, e, get(image.first, e) & ~arrived | get(room.trial.first, e) & arrived)
            put(image.second, e, get(image.second, e) & ~arrived | get(room.trial.second, e) & arrived)
            put(image.fixed, e, get(image.fixed, e) & ~arrived | lanes_if(claim.fixes[term, e]) & arrived)
    return lanes & ~waiting, leading


@compiled
def count_cycles(claim: Claim, pair: Batch, lanes: Word, room: Room, tally: Ints) -> None:
    """Drain the paths, and then one cycle after another. tally[k] grows by the lanes with k cycles."""
    edges, single, wet, ends = superimpose(pair, lanes, room), room.single, room.wet, claim.ends
    for v in range(len(wet)):
        put(wet, v, no_lanes())
    for v in claim.loose:
        put(wet, v, lanes)
    for k in range(len(tally)):
        flood(ends, edges, single, wet)
        seeded, busy = no_lanes(), 0
        for e in edges:
            dry = get(single, e) & ~get(wet, ends[e, 0])
            put(single, e, dry)
            put(wet, ends[e, 1], get(wet, ends[e, 1]) | dry & ~seeded)
            edges[busy] = e
            busy += any_lane(dry)
            seeded |= dry
        tally[k] += count_lanes(lanes & ~seeded)
        if busy == 0:
            return
        lanes, edges = seeded, edges[:busy]


@compiled
def check(claim: Claim, term: int, source: Ints, target: Ints, room: Room, tally: Ints) -> tuple[int, int]:
    """Take the pairs in the room there and back. Returns a fault and its lane, or FINE."""
    pair, image, back, lanes = room.pair, room.image, room.back, get(room.lanes, 0)
    bad = lanes & ~is_pair(claim, term, pair.first, pair.second)
    if any_lane(bad):
        return NO_MATCHING, first_lane(bad)
    mapped, leading = carry(claim, pair, lanes, source, target, image, room)
    bad = lanes & ~mapped
    if any_lane(bad):
        return NO_PARTNER, first_lane(bad)
    carry(claim, image, lanes, target, source, back, room)
    count_cycles(claim, pair, leading, room, tally)
    return compare(room, term, lanes)


@compiled
def compare(room: Room, term: int, lanes: Word) -> tuple[int, int]:
    """Whether each image has the H of its pair, and came back to it."""
    pair, image, back = room.pair, room.image, room.back
    moved, astray = no_lanes(), ~get(back.term, term)
    for e in range(len(pair.first)):
        one, other = get(pair.first, e), get(pair.second, e)
        new_one, new_other = get(image.first, e), get(image.second, e)
        moved |= one & other ^ new_one & new_other
        moved |= (one | other | get(pair.fixed, e)) ^ (new_one | new_other | get(image.fixed, e))
        astray |= one ^ get(back.first, e) | other ^ get(back.second, e)
    if any_lane(lanes & moved):
        return OTHER_H, first_lane(lanes & moved)
    if any_lane(lanes & astray):
        return NO_RETURN, first_lane(lanes & astray)
    return FINE, 0
