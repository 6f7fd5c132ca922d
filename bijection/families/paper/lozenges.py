"""The claims of sections 6 and 7: plane partitions."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from bijection.dimers.subgraph import matchings
from bijection.families.formulas import Q, macmahon_formula, tcpp_formula
from bijection.families.hexagons import hexagon, hexagon_adjacent, hexagon_graph, hexagon_surplus, tcpp
from bijection.families.paper.rows import Row, audited, compared, corresponds, counted, listed_sum
from bijection.families.partitions import Partition, from_plane_partition, from_tcpp, to_plane_partition, to_tcpp
from bijection.families.recurrences import macmahon_recurrence, tcpp_recurrence
from bijection.graphs.host import Host
from bijection.graphs.weights import Weight

# From the OEIS: A008793 and A181119.
HEXAGONS = [2, 20, 980, 232848, 267227532]
TCPP_CUBES = [2, 84, 81796]

BOXES = list(product(range(1, 5), repeat=3))
p = cache(macmahon_formula)


def n(r: int, s: int, t: int) -> int:
    return int(p(r, s, t)(1))


def plane_partitions(r: int, s: int, t: int) -> set[Partition]:
    """By the definition, with no graph."""
    rows = list(combinations_with_replacement(range(t, -1, -1), s))
    stacks = combinations_with_replacement(rows, r)
    return {stack for stack in stacks if all(min(map(int.__sub__, *two)) >= 0 for two in pairwise(stack))}


def section_6() -> Iterator[Row]:
    def volumes(r: int, s: int, t: int) -> tuple[Weight, Weight]:
        return sum(Q ** sum(map(sum, stack)) for stack in plane_partitions(r, s, t)), p(r, s, t)

    def weights(r: int, s: int, t: int) -> tuple[list[Weight], list[Weight]]:
        host = Host(hexagon_graph(r, s, t, Q))
        listed = list(matchings(host.graph))
        stacks = [to_plane_partition(m, r, s, t) for m in listed]
        return list(map(host.weight, listed)), [Q ** (r * s * (s - 1) // 2 + sum(map(sum, x))) for x in stacks]

    def adjacent(r: int, s: int, t: int) -> tuple[Weight, Weight]:
        last = Q ** (r + 1) * p(r + 1, s - 1, t + 1) * p(r + 1, s + 1, t - 1)
        return p(r + 2, s, t) * p(r, s, t), p(r + 1, s, t) ** 2 - last

    def surplus(r: int, s: int, t: int) -> tuple[Weight, Weight]:
        last = Q**r * p(r, s + 1, t) * p(r, s - 1, t + 1)
        return p(r, s, t + 1) * p(r, s, t), p(r + 1, s, t) * p(r - 1, s, t + 1) + last

    def sets(r: int, s: int, t: int) -> tuple[list[Any], set[Partition]]:
        return list(matchings(hexagon_graph(r, s, t))), plane_partitions(r, s, t)

    def regular(k: int) -> tuple[int, ...]:
        return (
            HEXAGONS[k - 1],
            n(k, k, k),
            int(macmahon_recurrence(k, k, k)(1)),
            counted(hexagon_graph(k, k, k)),
        )

    small, sides = list(product(range(1, 4), repeat=3)), "sides 1..3"
    yield corresponds("Section 6, plane partitions", sides, small, sets, to_plane_partition, from_plane_partition)
    yield compared("Section 6, weight q^volume × floor", f"{sides}, each matching", small, weights)
    yield compared("Theorem 6.1", f"{sides}; listed", small, volumes)
    yield compared("Theorem 6.1, regular hexagons", "sides 1..5; published", range(1, 6), regular)
    yield audited("Theorem 6.2", {"hexagon:3,3,2 --weights q": hexagon(3, 3, 2, Q)}, "alternating")
    yield compared(
        "Theorem 6.2, recurrence",
        "sides 1..4, in q",
        BOXES,
        lambda *box: (macmahon_recurrence(*box), p(*box)),
    )
    claim = "Section 6, P(r+2,s,t) P(r,s,t)"
    yield audited(claim, {"hexagon-adjacent:3,2,2 --weights q": hexagon_adjacent(3, 2, 2, Q)}, "adjacent")
    yield compared(claim, "sides 1..4, in q", BOXES, adjacent)
    claim = "Section 6, P(r,s,t+1) P(r,s,t)"
    yield audited(claim, {"hexagon-surplus:2,2,2 --weights q": hexagon_surplus(2, 2, 2, Q)}, "surplus-one")
    yield compared(claim, "sides 1..4, in q", BOXES, surplus)
    yield audited("Zeilberger's relation", {"hexagon-surplus:2,3,1": hexagon_surplus(2, 3, 1)}, "surplus-one")


def section_7() -> Iterator[Row]:
    def sets(r: int, t: int) -> tuple[list[Any], set[Partition]]:
        def mirrored(x: Partition) -> Partition:
            return tuple(tuple(2 * t - x[~j][~i] for j in range(r)) for i in range(r))

        return list(matchings(tcpp(r, t).graph)), {x for x in plane_partitions(r, r, 2 * t) if x == mirrored(x)}

    def count(r: int, t: int) -> tuple[object, ...]:
        listed = [listed_sum(tcpp(r, t).graph)] if r <= 5 and t <= 2 else []
        return (
            tcpp_recurrence(r, t),
            tcpp_formula(r, t),
            *(TCPP_CUBES[t - 1 : t] if r == 2 * t else []),
            *listed,
        )

    cases = [(2, 1), (2, 3), (3, 1), (3, 2), (4, 1)]
    yield corresponds("Section 7, semihexagons", "5 boxes, to 4 × 4 × 2", cases, sets, to_tcpp, from_tcpp)
    yield compared("Theorem 7.1", "r = 2..12, t = 1..12; published; listed", product(range(2, 13), range(1, 13)), count)
    yield audited("Proposition 7.2", {"tcpp:4,2": tcpp(4, 2), "tcpp:5,1": tcpp(5, 1)}, "alternating")
