"""Marks that are read off a largest matching, for graphs in which almost no choice of marks gives a pair.

Removing the two ends of a matched edge leaves a graph with a matching. So if G has a perfect matching, the ends of any
of its edges make M(G) M(G-abcd) non-empty. If a largest matching misses some vertices, mark these, and for each of
them another vertex that could be missed in its place. Then one factor can lack the first kind, and the other the rest.

Cost: one largest matching, and a pass round each face.
"""

from collections.abc import Iterator
from itertools import chain

from bijection.dimers.blossom import FREE, largest_matching
from bijection.graphs.host import Host
from bijection.graphs.planarity import Walk

CHOICES_PER_FACE = 4


def matched_marks(host: Host, walks: list[Walk], size: int) -> Iterator[tuple[int, ...]]:
    """Some choices of `size` vertices, each in order round one of the faces."""
    mates = largest_matching(host.incident, most_missed=size // 2)
    if mates is None:
        return
    missed = [v for v, mate in enumerate(mates) if mate == FREE]
    edges_needed = size // 2 - len(missed)
    for walk in walks:
        place = {v: i for i, v in enumerate(walk)}
        stand_ins = _stand_ins(host, mates, missed, place)
        if stand_ins is None:
            continue
        taken = {*stand_ins, *(mates[v] for v in stand_ins)}
        edges = [(v, mates[v]) for v in place if v < mates[v] and mates[v] in place and v not in taken]
        for start in range(min(CHOICES_PER_FACE, len(edges) - edges_needed + 1)):
            marks = [*missed, *stand_ins, *chain(*edges[start : start + edges_needed])]
            if len(marks) == size:
                yield tuple(sorted(marks, key=place.__getitem__))


def _stand_ins(host: Host, mates: list[int], missed: list[int], face: dict[int, int]) -> list[int] | None:
    """For each missed vertex, the mate of one of its neighbours. None unless they can all be on the face."""
    found: list[int] = []
    for v in missed:
        candidates = [mates[w] for w in host.incident[v] if mates[w] in face and mates[w] not in found]
        if v not in face or not candidates:
            return None
        found.append(candidates[0])
    return found
