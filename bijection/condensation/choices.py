"""Choosing marks for the user: a good choice, or every choice."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import chain, combinations, islice
from typing import TypeAlias

from bijection.condensation.marks import NOT_PLANAR
from bijection.condensation.patterns import marked_identity
from bijection.condensation.theorems import THEOREMS
from bijection.errors import MarksError, TooLargeError
from bijection.graphs.faces import faces
from bijection.graphs.host import Host
from bijection.graphs.planarity import Walk
from bijection.limits import MAX_CHOICES

Marks: TypeAlias = tuple[int, ...]

EFFORT = 600_000  # choices tried, times the vertices of the graph
FUSSINESS = 30  # choices tried for one with no empty term, once one with some pairs is in hand


def full_terms(host: Host, marks: Sequence[int]) -> int:
    """How many terms have pairs, in the general theorem that covers the marks."""
    pattern = THEOREMS["odd" if len(host.vertices) % 2 else "even"].pattern()
    identity = marked_identity(host, marks, pattern, None)
    return sum(not term.empty for term in identity.left.terms + identity.right.terms)


def pick_marks(host: Host) -> Marks:
    """Marks that give a non-empty audit, far apart on a long face if that works.

    If every choice gives an empty audit, the first is returned.
    """
    walks = _faces(host)
    if not walks:
        raise MarksError("no face has four different vertices, so there are no marks. Take another graph.")
    tries = 20 + EFFORT // len(host.vertices)
    candidates = chain(islice(_guesses(walks), min(tries // 2, 4 * _number(walks))), _choices(walks))
    for marks in islice(candidates, tries):
        if full_terms(host, marks):
            rivals = islice(candidates, min(FUSSINESS, tries // 20))
            full = (rival for rival in chain([marks], rivals) if full_terms(host, rival) >= 3)
            return next(full, marks)
    if next(candidates, None) is None:
        return next(_choices(walks))
    raise MarksError(
        f"none of {tries:,} choices of marks gave a non-empty audit: the graph may be too far from having"
        " a perfect matching.\nGive --marks, and the audit will say why its terms are empty."
    )


def all_marks(host: Host) -> list[Marks]:
    """Every four vertices in order round a face of the host's embedding, up to rotation and reversal."""
    walks = _faces(host)
    if _number(walks) > MAX_CHOICES:
        raise TooLargeError(
            f"there are about {_number(walks):,} choices of marks, and the limit is {MAX_CHOICES:,}."
            " Give --marks, or take a smaller graph."
        )
    return list(_choices(walks))


def _faces(host: Host) -> list[Walk]:
    walks = faces(host)
    if walks is None:
        raise MarksError(NOT_PLANAR)
    return [walk for walk in walks if len(set(walk)) >= 4]


def _number(walks: list[Walk]) -> int:
    return sum(math.comb(len(walk), 4) for walk in walks)


def _choices(walks: list[Walk]) -> Iterator[Marks]:
    seen = set()
    for walk in walks:
        for a, b, c, d in combinations(walk, 4):
            diagonals = frozenset([frozenset([a, c]), frozenset([b, d])])  # they fix the cyclic order
            if len({a, b, c, d}) == 4 and diagonals not in seen:
                seen.add(diagonals)
                yield a, b, c, d


def _guesses(walks: list[Walk]) -> Iterator[Marks]:
    """Endless choices, from the longest face half of the time: evenly spread at first, and then anywhere."""
    rng = random.Random(0)
    attempt = 0
    while True:
        walk = walks[0] if attempt < 20 or attempt % 2 else walks[attempt // 2 % len(walks)]
        if attempt < 20:
            places = [(i * len(walk) // 4 + rng.randrange(2) * (attempt > 0)) % len(walk) for i in range(4)]
        else:
            places = rng.sample(range(len(walk)), 4)
        marks = tuple(walk[place] for place in sorted(places))
        attempt += 1
        if len(set(marks)) == 4:
            yield marks
