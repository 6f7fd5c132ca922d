"""Choosing marks for the user: a good choice, or every choice."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import chain, combinations, count, islice
from typing import TypeAlias

from bijection.claims.marks import NOT_PLANAR
from bijection.claims.patterns import Pattern, marked_identity
from bijection.errors import MarksError, TooLargeError
from bijection.graphs.faces import faces
from bijection.graphs.host import Host
from bijection.graphs.planarity import Walk
from bijection.limits import MAX_CHOICES

Marks: TypeAlias = tuple[int, ...]

EFFORT = 600_000  # choices tried, times the vertices of the graph
FUSSINESS = 30  # further choices tried for one with three full terms, once one with some pairs is in hand


def full_terms(host: Host, marks: Sequence[int], pattern: Pattern) -> int:
    identity = marked_identity(host, marks, pattern, None)
    return sum(not term.empty for term in identity.terms)


def pick_marks(host: Host, pattern: Pattern) -> Marks:
    """Marks round a face for which the pattern has pairs: the graph's `corners` if they serve, or else
    far apart on a long face. If every choice gives an empty audit, the first is returned.
    """
    size = len(pattern.letters)
    corners = tuple(host.number[v] for v in host.graph.graph.get("corners", ()) if v in host.graph)
    if len(corners) == len(set(corners)) == size and full_terms(host, corners, pattern):
        return corners
    walks = _faces(host, size)
    tries = 20 + EFFORT // len(host.vertices)
    guesses = islice(_guesses(walks, size), min(tries // 2, 4 * _number(walks, size)))
    candidates = chain((marks for marks in guesses if len(set(marks)) == size), _choices(walks, size))
    for marks in islice(candidates, tries):
        if full_terms(host, marks, pattern):
            rivals = chain([marks], islice(candidates, min(FUSSINESS, tries // 20)))
            return next((rival for rival in rivals if full_terms(host, rival, pattern) >= 3), marks)
    if next(candidates, None) is None:
        return next(_choices(walks, size))
    raise MarksError(
        f"none of {tries:,} choices of marks gave a non-empty audit: the graph may be too far from having"
        " a perfect matching.\nGive --marks, and the audit will say why its terms are empty."
    )


def all_marks(host: Host, size: int) -> list[Marks]:
    """Every choice of vertices in order round a face of the host's embedding, up to rotation and reversal."""
    walks = _faces(host, size)
    if _number(walks, size) > MAX_CHOICES:
        raise TooLargeError(
            f"the choices of marks number more than {MAX_CHOICES:,}, which is the limit."
            "\nGive --marks, or take a smaller graph."
        )
    return list(_choices(walks, size))


def turns(marks: Marks) -> list[Marks]:
    """The rotations and reversals of a cyclic order."""
    both_ways = (way[i:] + way[:i] for way in (marks, marks[::-1]) for i in range(len(marks) or 1))
    return list(dict.fromkeys(both_ways))


def _faces(host: Host, size: int) -> list[Walk]:
    walks = faces(host)
    if walks is None:
        raise MarksError(NOT_PLANAR)
    if not host.vertices or not (walks := [walk for walk in walks if len(set(walk)) >= size]):
        raise MarksError(f"no face has {size} different vertices to mark.\nTake another graph.")
    return walks


def _number(walks: list[Walk], size: int) -> int:
    return sum(math.comb(len(walk), size) for walk in walks)


def _choices(walks: list[Walk], size: int) -> Iterator[Marks]:
    seen = set()
    for walk in walks:
        for marks in combinations(walk, size):
            if len(set(marks)) == size and (least := min(turns(marks))) not in seen:
                seen.add(least)
                yield marks


def _guesses(walks: list[Walk], size: int) -> Iterator[Marks]:
    """Endless choices, from the longest face half of the time: evenly spread at first, and then anywhere."""
    rng = random.Random(0)
    for attempt in count():
        walk = walks[0] if attempt < 20 or attempt % 2 else walks[attempt // 2 % len(walks)]
        if attempt < 20:
            places = [(i * len(walk) // size + rng.randrange(2) * (attempt > 0)) % len(walk) for i in range(size)]
        else:
            places = rng.sample(range(len(walk)), size)
        yield tuple(walk[place] for place in sorted(places))
