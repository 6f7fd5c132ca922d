"""Filling the lanes with the pairs of a shard, straight from the diagrams of their matchings.

The factor with more matchings is the *larger* one. LANES of its matchings go into the lanes, one to each. Then each
matching of the *smaller* factor in turn goes into all the lanes, and the kernel checks the pairs that this makes.

Cost: two walks through a diagram for each matching that is put in. Those of the larger factor are put in bit by bit,
which is slow, but they then stay for all the shard's matchings of the smaller one.
"""

from typing import NamedTuple

import numpy as np

from bijection.auditing.fast.kernel import FINE, FIRST, OUT_OF_ORDER, IdentityArrays, Workspace, check, clear
from bijection.auditing.fast.lanes import LANES, Ints, lanes_if, no_lanes, put
from bijection.auditing.fast.machine_code import compiled

EDGE, TARGET, COUNT = range(3)  # the columns of `DiagramArrays.arcs`


class DiagramArrays(NamedTuple):
    """The `Diagram` of the matchings of one factor."""

    arcs: Ints  # arc -> its edge, the node that it leads to, and the number of ways from that node to the end
    arcs_start: Ints  # node -> where its arcs begin in `arcs`


class TermListing(NamedTuple):
    """What is needed to list the pairs of one term, and to map them."""

    term: int
    own_side: Ints  # the terms of its side that have pairs
    other_side: Ints
    larger_factor: int  # FIRST or SECOND
    larger: DiagramArrays
    smaller: DiagramArrays


@compiled
def unrank(diagram: DiagramArrays, place: int, edges: Ints) -> None:
    """Fill `edges` with the matching at a place in the listing."""
    node = 0
    for i in range(len(edges)):
        arc = diagram.arcs_start[node]
        while place >= diagram.arcs[arc, COUNT]:
            place -= diagram.arcs[arc, COUNT]
            arc += 1
        edges[i] = diagram.arcs[arc, EDGE]
        node = diagram.arcs[arc, TARGET]


@compiled
def unrank_in_order(diagram: DiagramArrays, place: int, edges: Ints, previous: Ints) -> bool:
    """Unrank, and say whether the matching comes strictly after the previous one. If all do, none comes twice."""
    unrank(diagram, place, edges)
    if place == 0:
        return True
    unrank(diagram, place - 1, previous)
    for i in range(len(edges)):
        if edges[i] != previous[i]:
            return bool(edges[i] > previous[i])
    return False


@compiled
def check_shard(
    identity: IdentityArrays,
    listing: TermListing,
    larger_range: tuple[int, int],
    smaller_range: tuple[int, int],
    work: Workspace,
    tally: Ints,
) -> tuple[int, int, int]:
    """Check the pairs of two ranges of places. Returns a fault and the two places of its pair, or (FINE, 0, 0)."""
    term, pairs = listing.term, work.pairs
    if listing.larger_factor == FIRST:
        larger, smaller = pairs.first, pairs.second
    else:
        larger, smaller = pairs.second, pairs.first
    larger_start, larger_stop = larger_range
    smaller_start, smaller_stop = smaller_range
    larger_length = identity.in_factor[term, listing.larger_factor].sum() // 2
    smaller_length = identity.in_factor[term, 1 - listing.larger_factor].sum() // 2
    larger_edges, larger_previous = work.matchings[0, :larger_length], work.matchings[1, :larger_length]
    smaller_edges, smaller_previous = work.matchings[2, :smaller_length], work.matchings[3, :smaller_length]

    put(pairs.in_term, term, ~no_lanes())
    for edge in range(len(identity.endpoints)):
        put(pairs.fixed, edge, lanes_if(identity.is_fixed[term, edge]))
    for block_start in range(larger_start, larger_stop, LANES):
        clear(larger)
        clear(work.in_use)
        for lane in range(min(LANES, larger_stop - block_start)):
            if not unrank_in_order(listing.larger, block_start + lane, larger_edges, larger_previous):
                return OUT_OF_ORDER, block_start + lane, smaller_start
            column = lane // 64
            bit = np.uint64(1) << np.uint64(lane % 64)
            work.in_use[0, column] |= bit
            for edge in larger_edges:
                larger[edge, column] |= bit
        for place in range(smaller_start, smaller_stop):
            if not unrank_in_order(listing.smaller, place, smaller_edges, smaller_previous):
                return OUT_OF_ORDER, block_start, place
            clear(smaller)
            for edge in smaller_edges:
                put(smaller, edge, ~no_lanes())
            fault, lane = check(identity, term, listing.own_side, listing.other_side, work, tally)
            if fault != FINE:
                return fault, block_start + lane, place
    return FINE, 0, 0
