"""Steps 2 to 5 of the proof in `condensation/`, and their checks, on LANES pairs at once.

Each pair has a *lane*: the same bit of every word. So a word is a set of lanes, and &, |, ^ and ~ are intersection,
union, symmetric difference and complement. A matching is one word for each edge: the lanes whose matching has it.
All lanes run the same instructions, and so three steps differ from the plain proof:

- A path is not followed edge by edge. Its end is marked as *reached*, and passes over the edges spread that mark.
- The colour of a path is not read from its length. The two matchings are swapped along each path that has an end
  which the new term gives to the other factor. The term admits H if the result is one of its pairs, and that is tested.
- Cycles are traced only to count them. A swap along paths leaves their colours alone, as step 5 asks.

Source: this use of words is called bit slicing. See E. Biham, "A fast new DES implementation in software" (1997).
Cost: for LANES pairs, one tracing for each term that is tried, and one for each cycle of the H that has most. A tracing
makes a few word operations for each edge in each pass. It needs about one pass for each time that a path turns back in
the order of the edges, and so never many more passes than there are vertices.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bijection.auditing.fast.lanes import (
    Ints,
    Word,
    Words,
    any_lane,
    count_lanes,
    first_lane,
    get,
    lanes_if,
    no_lanes,
    put,
    where,
)
from bijection.auditing.fast.machine_code import compiled

FIRST, SECOND = 0, 1  # the two factors of a term
FINE, NO_MATCHING, OUT_OF_ORDER, NO_PARTNER, OTHER_H, NO_RETURN = range(6)  # the faults; engine.py has their words


class IdentityArrays(NamedTuple):
    """The graph and the terms of both sides, the left ones first. Vertices, edges and terms are numbers from 0."""

    endpoints: Ints  # edge -> its two vertices
    incident: Ints  # the edges at vertex 0, then those at vertex 1, and so on
    incident_start: Ints  # vertex -> where its edges begin in `incident`; one more entry closes the last
    in_factor: NDArray[np.bool_]  # term, FIRST or SECOND, vertex -> whether that factor has the vertex
    is_fixed: NDArray[np.bool_]  # term, edge -> whether the term fixes the edge
    ends: Ints  # the vertices of degree 1 in H, at which its paths end


class Pairs(NamedTuple):
    """A pair in each lane."""

    first: Words  # edge -> the lanes whose first matching has it
    second: Words  # edge -> the lanes whose second matching has it
    fixed: Words  # edge -> the lanes whose term fixes it
    in_term: Words  # term -> the lanes whose pair belongs to it


class Workspace(NamedTuple):
    """The memory that a shard works in. It is made once, so that the kernel never has to ask for more."""

    pairs: Pairs  # the pairs to check
    images: Pairs  # their partners on the other side
    returned: Pairs  # the partners of the images, which must be the pairs again
    recoloured: Pairs  # the two matchings that `recolour` made last
    single: Words  # edge -> the lanes in which it is a single edge of H
    reached: Words  # vertex -> the lanes in which the tracing has reached it
    rank: Words  # i -> the lanes whose pair goes to the i-th of the terms still to be tried that admit its H
    single_edges: Ints  # begins with the edges that are single in some lane
    matchings: Ints  # four rows, each with room for the edges of a matching that is being put into the lanes
    in_use: Words  # just one word: the lanes that hold a pair


@compiled
def clear(words: Words) -> None:
    for i in range(len(words)):
        put(words, i, no_lanes())


@compiled
def superimpose(pairs: Pairs, lanes: Word, work: Workspace) -> int:
    """Step 2: fill `work.single` and `work.single_edges`. Returns how many edges are single in some lane.

    A fixed edge is left out. It is a whole path, so there is nothing to trace.
    """
    found = 0
    for edge in range(len(work.single)):
        single = (get(pairs.first, edge) ^ get(pairs.second, edge)) & lanes
        put(work.single, edge, single)
        work.single_edges[found] = edge
        found += any_lane(single)  # this keeps the edge or not, without a branch that the processor must guess
    return found


@compiled
def trace(endpoints: Ints, edges: Ints, single: Words, reached: Words) -> None:
    """Step 3: extend `reached` to the whole of each path or cycle that has a reached vertex.

    The passes go forwards and backwards in turn, since one pass follows a path only while its edges come in order.
    """
    i = 0
    direction = 1
    while True:
        changed = no_lanes()
        for _ in range(len(edges)):
            edge = edges[i]
            u, v = endpoints[edge, 0], endpoints[edge, 1]
            at_u, at_v = get(reached, u), get(reached, v)
            crossed = (at_u ^ at_v) & get(single, edge)
            put(reached, u, at_u | crossed)
            put(reached, v, at_v | crossed)
            changed |= crossed
            i += direction
        if not any_lane(changed):
            return
        direction = -direction
        i += direction


@compiled
def is_pair(identity: IdentityArrays, term: int, first: Words, second: Words) -> Word:
    """The lanes in which each matching covers each vertex of its factor once, and no other vertex."""
    wrong = no_lanes()
    for v in range(len(identity.incident_start) - 1):
        covered_by_first = no_lanes()
        covered_by_second = no_lanes()
        for i in range(identity.incident_start[v], identity.incident_start[v + 1]):
            edge = identity.incident[i]
            in_first, in_second = get(first, edge), get(second, edge)
            wrong |= covered_by_first & in_first
            wrong |= covered_by_second & in_second
            covered_by_first |= in_first
            covered_by_second |= in_second
        wrong |= covered_by_first ^ lanes_if(identity.in_factor[term, FIRST, v])
        wrong |= covered_by_second ^ lanes_if(identity.in_factor[term, SECOND, v])
    return ~wrong


@compiled
def recolour(identity: IdentityArrays, pairs: Pairs, term: int, lanes: Word, edges: Ints, work: Workspace) -> Word:
    """Step 4: colour the paths for the term, into `work.recoloured`. Returns the lanes whose H the term admits."""
    reached = work.reached
    clear(reached)
    for old_term in range(len(pairs.in_term)):
        members = get(pairs.in_term, old_term) & lanes
        if any_lane(members):
            for v in identity.ends:
                old, new = identity.in_factor[old_term], identity.in_factor[term]
                if (old[FIRST, v] and new[SECOND, v]) or (old[SECOND, v] and new[FIRST, v]):
                    put(reached, v, get(reached, v) | members)
    trace(identity.endpoints, edges, work.single, reached)

    first, second = work.recoloured.first, work.recoloured.second
    for edge in range(len(identity.endpoints)):
        u = identity.endpoints[edge, 0]
        in_first, in_second = get(pairs.first, edge), get(pairs.second, edge)
        was_fixed = get(pairs.fixed, edge)
        if identity.is_fixed[term, edge]:  # then H must have the edge, and neither matching gets it
            lanes &= in_first | in_second | was_fixed
            put(first, edge, no_lanes())
            put(second, edge, no_lanes())
        else:  # an edge that was fixed joins the matching whose factor has its ends
            swapped = (in_first ^ in_second) & get(reached, u)
            joins_first = lanes_if(identity.in_factor[term, FIRST, u])
            put(first, edge, (in_first ^ swapped) | (was_fixed & joins_first))
            put(second, edge, (in_second ^ swapped) | (was_fixed & ~joins_first))
    return lanes & is_pair(identity, term, first, second)


@compiled
def find_images(
    identity: IdentityArrays,
    pairs: Pairs,
    lanes: Word,
    own_side: Ints,
    other_side: Ints,
    images: Pairs,
    work: Workspace,
) -> tuple[Word, Word]:
    """Step 5: a pair of the i-th term of its side that admits H goes to the i-th such term of the other side.

    Returns the lanes that got an image, and the lanes whose term is the first of its side to admit their H.
    """
    found = superimpose(pairs, lanes, work)
    edges = work.single_edges[:found]

    # A lane's rank starts at 0, and rises with each term before its own that admits its H.
    rank = work.rank
    clear(rank)
    put(rank, 0, lanes)
    in_later_term = lanes
    for term in own_side:
        in_later_term &= ~get(pairs.in_term, term)
        if any_lane(in_later_term):
            admitted = recolour(identity, pairs, term, in_later_term, edges, work)
            for i in range(len(own_side), 0, -1):
                put(rank, i, where(admitted, get(rank, i - 1), get(rank, i)))
            put(rank, 0, get(rank, 0) & ~admitted)
    in_first_admitting = get(rank, 0)

    # It falls with each term of the other side that admits its H. The term that finds it at 0 has the image.
    clear(images.in_term)
    unmapped = lanes
    for term in other_side:
        if not any_lane(unmapped):
            break
        admitted = recolour(identity, pairs, term, unmapped, edges, work)
        mapped = admitted & get(rank, 0)
        put(images.in_term, term, mapped)
        unmapped &= ~mapped
        for i in range(len(own_side)):
            put(rank, i, where(admitted, get(rank, i + 1), get(rank, i)))
        for edge in range(len(identity.endpoints)):
            put(images.first, edge, where(mapped, get(work.recoloured.first, edge), get(images.first, edge)))
            put(images.second, edge, where(mapped, get(work.recoloured.second, edge), get(images.second, edge)))
            put(images.fixed, edge, where(mapped, lanes_if(identity.is_fixed[term, edge]), get(images.fixed, edge)))
    return lanes & ~unmapped, in_first_admitting


@compiled
def count_cycles(identity: IdentityArrays, pairs: Pairs, lanes: Word, work: Workspace, tally: Ints) -> None:
    """Add to tally[k] the number of lanes whose H has k cycles.

    Round 0 traces the paths, and strikes out their edges. Each later round does that to one cycle of each lane.
    """
    found = superimpose(pairs, lanes, work)
    edges = work.single_edges[:found]
    endpoints, single, reached = identity.endpoints, work.single, work.reached
    clear(reached)
    for v in identity.ends:
        put(reached, v, lanes)
    for k in range(len(tally)):
        trace(endpoints, edges, single, reached)
        has_another_cycle = no_lanes()
        kept = 0
        for edge in edges:
            u, v = endpoints[edge, 0], endpoints[edge, 1]
            untraced = get(single, edge) & ~get(reached, u)
            put(single, edge, untraced)
            starts_here = untraced & ~has_another_cycle  # a lane's next cycle is that of its first untraced edge
            put(reached, v, get(reached, v) | starts_here)
            has_another_cycle |= untraced
            edges[kept] = edge
            kept += any_lane(untraced)
        tally[k] += count_lanes(lanes & ~has_another_cycle)
        if kept == 0:
            return
        lanes = has_another_cycle
        edges = edges[:kept]


@compiled
def compare(work: Workspace, term: int, lanes: Word) -> tuple[int, int]:
    """Check that each image lies above the H of its pair, and was mapped back to that pair. Returns as `check` does."""
    pairs, images, returned = work.pairs, work.images, work.returned
    other_h = no_lanes()
    other_pair = ~get(returned.in_term, term)
    for edge in range(len(pairs.first)):
        first, second = get(pairs.first, edge), get(pairs.second, edge)
        image_first, image_second = get(images.first, edge), get(images.second, edge)
        in_h = first | second | get(pairs.fixed, edge)
        in_image_h = image_first | image_second | get(images.fixed, edge)
        other_h |= in_h ^ in_image_h
        other_h |= (first & second) ^ (image_first & image_second)  # doubled in just one of the two
        other_pair |= first ^ get(returned.first, edge)
        other_pair |= second ^ get(returned.second, edge)
    if any_lane(lanes & other_h):
        return OTHER_H, first_lane(lanes & other_h)
    if any_lane(lanes & other_pair):
        return NO_RETURN, first_lane(lanes & other_pair)
    return FINE, 0


@compiled
def check(
    identity: IdentityArrays, term: int, own_side: Ints, other_side: Ints, work: Workspace, tally: Ints
) -> tuple[int, int]:
    """Map `work.pairs`, which all belong to the term, to the other side and back, and tally their cycles.

    Returns a fault and the first lane that has it, or (FINE, 0).
    """
    pairs = work.pairs
    lanes = get(work.in_use, 0)
    not_pairs = lanes & ~is_pair(identity, term, pairs.first, pairs.second)
    if any_lane(not_pairs):
        return NO_MATCHING, first_lane(not_pairs)
    mapped, in_first_admitting = find_images(identity, pairs, lanes, own_side, other_side, work.images, work)
    unmapped = lanes & ~mapped
    if any_lane(unmapped):
        return NO_PARTNER, first_lane(unmapped)
    # An image that has no partner is returned to no term at all, which `compare` sees.
    find_images(identity, work.images, lanes, other_side, own_side, work.returned, work)
    count_cycles(identity, pairs, in_first_admitting, work, tally)
    return compare(work, term, lanes)
