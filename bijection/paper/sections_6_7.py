"""The claims of sections 6 and 7: plane partitions."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, pairwise, product

from bijection.dimers.subgraph import matchings
from bijection.families.closed_forms import Q, macmahon_formula, tcpp_formula
from bijection.families.hexagons import hexagon, hexagon_adjacent, hexagon_graph, hexagon_surplus, tcpp
from bijection.families.partitions import Partition, from_plane_partition, from_tcpp, to_plane_partition, to_tcpp
from bijection.families.recurrences import macmahon_recurrence, tcpp_recurrence
from bijection.graphs.host import Host, Matching
from bijection.paper.rows import Audited, Compared, Corresponding, Instance, RowCheck, counted, listed_sum
from bijection.weights.rings import Weight

# From the OEIS: A008793 by the side, and A181119 by (r, t).
HEXAGONS = {1: 2, 2: 20, 3: 980, 4: 232848, 5: 267227532}
TCPP_CUBES = {(2, 1): 2, (4, 2): 84, (6, 3): 81796}

SMALL_BOXES = list(product(range(1, 4), repeat=3))
BOXES = list(product(range(1, 5), repeat=3))


def section_6() -> list[RowCheck]:
    adjacent = "Section 6, P(r+2,s,t) P(r,s,t)"
    surplus = "Section 6, P(r,s,t+1) P(r,s,t)"
    maps = to_plane_partition, from_plane_partition
    return [
        Corresponding("Section 6, plane partitions", "sides 1..3", SMALL_BOXES, _tilings_and_partitions, *maps),
        Compared("Section 6, weight q^volume × floor", "sides 1..3, each matching", SMALL_BOXES, _weights),
        Compared("Theorem 6.1", "sides 1..3; listed", SMALL_BOXES, _volumes),
        Compared("Theorem 6.1, regular hexagons", "sides 1..5; published", range(1, 6), _regular_hexagon),
        Audited("Theorem 6.2", "alternating", _hexagon, {"hexagon:3,3,2 --weights q": (2, 2, 2)}),
        Compared("Theorem 6.2, recurrence", "sides 1..4, in q", BOXES, _recurrence_and_formula),
        Audited(adjacent, "adjacent", _adjacent_hexagon, {"hexagon-adjacent:3,2,2 --weights q": (1, 2, 2)}),
        Compared(adjacent, "sides 1..4, in q", BOXES, _adjacent_relation),
        Audited(surplus, "surplus-one", _surplus_hexagon, {"hexagon-surplus:2,2,2 --weights q": (2, 2, 2)}),
        Compared(surplus, "sides 1..4, in q", BOXES, _surplus_relation),
        Audited("Zeilberger's relation", "surplus-one", _zeilberger, {"hexagon-surplus:2,3,1": (2, 3, 1)}),
    ]


def box_count(r: int, s: int, t: int) -> int:
    """The paper's N(r, s, t)."""
    return int(macmahon_formula(r, s, t)(1))


def _floor(r: int, s: int) -> Weight:
    """The weight of the matching that shows the empty box."""
    return Q ** (r * s * (s - 1) // 2)


def _hexagon_sum(r: int, s: int, t: int) -> Weight:
    """The weighted sum of H(r, s, t), as the paper gives it."""
    return _floor(r, s) * macmahon_formula(r, s, t)


def _volume(partition: Partition) -> int:
    return sum(map(sum, partition))


def _plane_partitions(r: int, s: int, t: int) -> set[Partition]:
    """By the definition, with no graph."""

    def columns_fall(rows: Sequence[tuple[int, ...]]) -> bool:
        return all(high >= low for column in zip(*rows, strict=True) for high, low in pairwise(column))

    falling_rows = list(combinations_with_replacement(range(t, -1, -1), s))
    return set(filter(columns_fall, combinations_with_replacement(falling_rows, r)))


def _tilings_and_partitions(r: int, s: int, t: int) -> tuple[list[Matching], set[Partition]]:
    return list(matchings(hexagon_graph(r, s, t))), _plane_partitions(r, s, t)


def _weights(r: int, s: int, t: int) -> list[list[Weight]]:
    """The weight of each matching: from its edges, and from the volume of its plane partition."""
    host = Host(hexagon_graph(r, s, t, Q))
    tilings = list(matchings(host.graph))
    volumes = [_volume(to_plane_partition(tiling, r, s, t)) for tiling in tilings]
    return [list(map(host.weight, tilings)), [_floor(r, s) * Q**volume for volume in volumes]]


def _volumes(r: int, s: int, t: int) -> list[Weight]:
    return [sum(Q ** _volume(partition) for partition in _plane_partitions(r, s, t)), macmahon_formula(r, s, t)]


def _regular_hexagon(n: int) -> list[int]:
    return [HEXAGONS[n], box_count(n, n, n), int(macmahon_recurrence(n, n, n)(1)), counted(hexagon_graph(n, n, n))]


def _hexagon(r: int, s: int, t: int) -> Instance:
    """The display in the proof of Theorem 6.2, whose largest hexagon is H(r + 1, s + 1, t)."""
    left = _hexagon_sum(r + 1, s + 1, t) * _hexagon_sum(r, s, t)
    first = Q ** (s + t) * _hexagon_sum(r, s + 1, t) * _hexagon_sum(r + 1, s, t)
    second = _hexagon_sum(r + 1, s + 1, t - 1) * _hexagon_sum(r, s, t + 1)
    return Instance(hexagon(r + 1, s + 1, t, Q), [left], [first, second])


def _recurrence_and_formula(r: int, s: int, t: int) -> list[Weight]:
    return [macmahon_recurrence(r, s, t), macmahon_formula(r, s, t)]


def _adjacent_hexagon(r: int, s: int, t: int) -> Instance:
    """The paper's display, with the term that it subtracts moved to the other side."""
    first = _hexagon_sum(r + 2, s, t) * _hexagon_sum(r, s, t)
    second = _hexagon_sum(r + 1, s - 1, t + 1) * _hexagon_sum(r + 1, s + 1, t - 1)
    return Instance(hexagon_adjacent(r + 2, s, t, Q), [_hexagon_sum(r + 1, s, t) ** 2], [first, second])


def _adjacent_relation(r: int, s: int, t: int) -> list[Weight]:
    left = macmahon_formula(r + 2, s, t) * macmahon_formula(r, s, t)
    subtracted = Q ** (r + 1) * macmahon_formula(r + 1, s - 1, t + 1) * macmahon_formula(r + 1, s + 1, t - 1)
    return [left, macmahon_formula(r + 1, s, t) ** 2 - subtracted]


def _surplus_hexagon(r: int, s: int, t: int) -> Instance:
    left = _hexagon_sum(r, s, t + 1) * _hexagon_sum(r, s, t)
    first = _hexagon_sum(r + 1, s, t) * _hexagon_sum(r - 1, s, t + 1)
    second = _hexagon_sum(r, s + 1, t) * _hexagon_sum(r, s - 1, t + 1)
    return Instance(hexagon_surplus(r, s, t, Q), [left], [first, second])


def _surplus_relation(r: int, s: int, t: int) -> list[Weight]:
    left = macmahon_formula(r, s, t + 1) * macmahon_formula(r, s, t)
    first = macmahon_formula(r + 1, s, t) * macmahon_formula(r - 1, s, t + 1)
    second = Q**r * macmahon_formula(r, s + 1, t) * macmahon_formula(r, s - 1, t + 1)
    return [left, first + second]


def _zeilberger(r: int, s: int, t: int) -> Instance:
    left = box_count(r, s, t + 1) * box_count(r, s, t)
    first = box_count(r + 1, s, t) * box_count(r - 1, s, t + 1)
    second = box_count(r, s + 1, t) * box_count(r, s - 1, t + 1)
    return Instance(hexagon_surplus(r, s, t), [left], [first, second])


def section_7() -> list[RowCheck]:
    listed = [(2, 1), (2, 3), (3, 1), (3, 2), (4, 1)]
    listed_text = "(r,t) = " + " ".join(f"({r},{t})" for r, t in listed)
    boxes = list(product(range(2, 13), range(1, 13)))
    return [
        Corresponding("Section 7, semihexagons", listed_text, listed, _tilings_and_tcpps, to_tcpp, from_tcpp),
        Compared("Theorem 7.1", "r = 2..12, t = 1..12; 3 published; 8 listed", boxes, _tcpp_counts),
        Audited("Proposition 7.2", "alternating", _semihexagon, {"tcpp:4,2": (4, 2), "tcpp:5,1": (5, 1)}),
    ]


def _tilings_and_tcpps(r: int, t: int) -> tuple[list[Matching], set[Partition]]:
    def transpose_complement(partition: Partition) -> Partition:
        return tuple(tuple(2 * t - partition[r - 1 - j][r - 1 - i] for j in range(r)) for i in range(r))

    tcpps = {partition for partition in _plane_partitions(r, r, 2 * t) if partition == transpose_complement(partition)}
    return list(matchings(tcpp(r, t).graph)), tcpps


def _tcpp_counts(r: int, t: int) -> list[int | Fraction]:
    counts: list[int | Fraction] = [tcpp_recurrence(r, t), tcpp_formula(r, t)]
    if (r, t) in TCPP_CUBES:
        counts.append(TCPP_CUBES[r, t])
    if r <= 5 and t <= 2:
        counts.append(listed_sum(tcpp(r, t).graph))
    return counts


def _semihexagon(r: int, t: int) -> Instance:
    left = tcpp_formula(r, t) * tcpp_formula(r - 2, t)
    right = [tcpp_formula(r - 1, t) ** 2, tcpp_formula(r, t - 1) * tcpp_formula(r - 2, t + 1)]
    return Instance(tcpp(r, t), [left], right)
