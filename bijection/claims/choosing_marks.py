"""Choosing marks for the user: a good choice, or every choice. The search works on the vertices' numbers."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import chain, combinations, count, islice
from typing import TypeAlias, TypeVar

from bijection.claims.marks import NOT_PLANAR
from bijection.claims.patterns import Pattern, marked_identity
from bijection.dimers.blossom import FREE, largest_matching
from bijection.dimers.subgraph import Subgraphs
from bijection.errors import MarksError, TooLargeError
from bijection.graphs.faces import face_walks
from bijection.graphs.host import Host
from bijection.graphs.planarity import Walk
from bijection.graphs.vertex_names import Vertex
from bijection.limits import MAX_CHOICES

Choice: TypeAlias = tuple[int, ...]
T = TypeVar("T")

SEARCH_BUDGET = 600_000  # choices tried, times the vertices of the graph
FURTHER_TRIES = 30  # for a choice with three non-empty terms, once one with some pairs is in hand
SPREAD_GUESSES = 20

CHOICES_PER_FACE = 4


def pick_marks(subgraphs: Subgraphs, pattern: Pattern) -> tuple[Vertex, ...]:
    """Marks round a face for which the pattern has pairs. If every choice gives an empty audit, the first.

    The graph's `corners` come first, then guesses far apart on a long face, and then all choices in turn. If
    those are too many to try, the last resort is to read marks off a largest matching.
    """
    host, size = subgraphs.host, len(pattern.letters)

    def terms_with_pairs(choice: Choice) -> int:
        identity = marked_identity(subgraphs, host.labels(choice), pattern, None)
        return sum(not term.empty for term in identity.terms)

    corners = host.numbers(v for v in host.graph.graph.get("corners", ()) if v in host.graph)
    if len(corners) == len(set(corners)) == size and terms_with_pairs(corners):
        return host.labels(corners)
    walks = _faces(host, size)
    tries = 20 + SEARCH_BUDGET // len(host.vertices)
    guesses = islice(_guesses(walks, size), min(tries // 2, 4 * _number(walks, size)))
    candidates = chain((guess for guess in guesses if len(set(guess)) == size), _choices(walks, size))
    for choice in islice(candidates, tries):
        if terms_with_pairs(choice):
            for rival in chain([choice], islice(candidates, min(FURTHER_TRIES, tries // 20))):
                if terms_with_pairs(rival) >= 3:
                    return host.labels(rival)
            return host.labels(choice)
    if next(candidates, None) is None:
        return host.labels(next(_choices(walks, size)))
    for choice in islice(matched_marks(host, walks, size), tries):
        if terms_with_pairs(choice):
            return host.labels(choice)
    raise MarksError(
        f"none of {tries:,} choices of marks gave a non-empty audit: the graph may be too far from having"
        " a perfect matching.\nGive --marks (in Python, marks), and the audit will say why its terms are empty."
    )


def all_marks(host: Host, size: int) -> list[tuple[Vertex, ...]]:
    """Every choice of vertices in order round a face of the host's embedding, up to rotation and reversal."""
    walks = _faces(host, size)
    if _number(walks, size) > MAX_CHOICES:
        raise TooLargeError(
            f"the choices of marks number more than {MAX_CHOICES:,}, which is the limit."
            "\nGive --marks, or take a smaller graph."
        )
    return [host.labels(choice) for choice in _choices(walks, size)]


def turns(marks: Sequence[T]) -> list[tuple[T, ...]]:
    """The rotations and reversals of a cyclic order."""
    found = [tuple(marks)]
    for way in tuple(marks), tuple(reversed(marks)):
        found += [way[i:] + way[:i] for i in range(len(way))]
    return list(dict.fromkeys(found))


def _faces(host: Host, size: int) -> list[Walk]:
    """The faces that have room for the marks, longest first."""
    walks = face_walks(host)
    if walks is None:
        raise MarksError(NOT_PLANAR)
    walks = [walk for walk in walks if len(set(walk)) >= size]
    if not host.vertices or not walks:
        raise MarksError(f"no face has {size} different vertices to mark.\nTake another graph.")
    return walks


def _number(walks: list[Walk], size: int) -> int:
    """An upper bound for the number of choices."""
    return sum(math.comb(len(walk), size) for walk in walks)


def _choices(walks: list[Walk], size: int) -> Iterator[Choice]:
    seen = set()
    for walk in walks:
        for choice in combinations(walk, size):
            if len(set(choice)) == size:  # a walk may pass a vertex twice
                least_turn = _least_turn(choice)
                if least_turn not in seen:
                    seen.add(least_turn)
                    yield choice


def _least_turn(choice: Choice) -> Choice:
    """As `min(turns(choice))`, which would be slow in a sweep. Only the turns that begin at the least vertex matter."""
    start = choice.index(min(choice))
    forwards = choice[start:] + choice[:start]
    backwards = (forwards[0], *reversed(forwards[1:]))
    return min(forwards, backwards)


def _guesses(walks: list[Walk], size: int) -> Iterator[Choice]:
    """Endless choices: at first about evenly spread round the longest face, and then anywhere."""
    rng = random.Random(0)
    longest = walks[0]
    for attempt in range(SPREAD_GUESSES):
        places = []
        for i in range(size):
            nudge = rng.randrange(2)
            even_place = i * len(longest) // size
            places.append((even_place + nudge) % len(longest) if attempt else even_place)
        yield tuple(longest[place] for place in sorted(places))
    for attempt in count(SPREAD_GUESSES):
        walk = longest if attempt % 2 else walks[attempt // 2 % len(walks)]
        yield tuple(walk[place] for place in sorted(rng.sample(range(len(walk)), size)))


def matched_marks(host: Host, walks: list[Walk], size: int) -> Iterator[tuple[int, ...]]:
    """Some choices of `size` vertices round a face, read off a largest matching. They serve where few others do.

    Removing the two ends of a matched edge leaves a graph with a matching. So if G has a perfect matching, the ends of
    any of its edges make M(G) M(G-abcd) non-empty. If a largest matching misses some vertices, mark these, and for each
    of them another vertex that could be missed in its place. Then one factor can lack the first kind, and the other the
    rest.

    Cost: one largest matching, and a pass round each face.
    """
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
