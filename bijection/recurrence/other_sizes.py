"""The other sizes at which a recurrence must be found or hold in numbers, and comparing the findings there.

At one size different members look alike: the hexagon (2, 3, 3) is the hexagon (3, 3, 2). A name for a region is kept
only if, at each other size, some marks give the same equation with the same shifts.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations_with_replacement, permutations, product
from typing import NamedTuple, TypeAlias

from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.equations import simplicity
from bijection.recurrence.family import Shift, Size, shifted
from bijection.recurrence.marks_search import Finding, Part, PartsOfTerm

# For each part of a finding, the names that are still possible.
Options: TypeAlias = tuple[frozenset[Shift | None], ...]


def steps(at: Size, usable: Callable[[Size], bool], members_lost: Callable[[Size], int]) -> list[Shift]:
    """A way to change each parameter: up by 1 if the family allows it. One that cannot be changed has none.

    Near the edge of a family's domain, a step can lead to a size at which the members that a recurrence needs do not
    exist. So the first way is taken that loses none of them, or else the one that loses the fewest.
    """
    found: list[Shift] = []
    for i in range(len(at)):
        losses: dict[Shift, int] = {}
        for step in _ways_to_change(i, len(at)):
            if step not in found and usable(shifted(at, step)):
                losses[step] = members_lost(shifted(at, step))
                if losses[step] == 0:
                    break
        if losses:
            found.append(min(losses, key=losses.__getitem__))
    return found


def _ways_to_change(i: int, parameters: int) -> Iterator[Shift]:
    """Its parity may matter, it may be tied to another, or it may be at its largest."""

    def changing(amounts: dict[int, int]) -> Shift:
        return tuple(amounts.get(k, 0) for k in range(parameters))

    yield changing({i: 1})
    yield changing({i: 2})
    for j in range(parameters):
        if j != i:
            yield changing({i: 1, j: 1})
            yield changing({i: 1, j: -1})
    yield changing({i: -1})


def by_one(parameters: int) -> list[Shift]:
    """The steps that raise one parameter by 1."""
    return [tuple(int(i == j) for j in range(parameters)) for i in range(parameters)]


def after(at: Size, moves: list[Shift] | tuple[Shift, ...]) -> Size:
    for step in moves:
        at = shifted(at, step)
    return at


def neighbours(at: Size, moves: list[Shift]) -> list[Size]:
    """All parameters changed at once, and each in turn.

    The first matters when a region is empty for two reasons at the given size, and so stays empty in all the others.
    A single parameter is changed once and twice.
    """
    together = after(at, moves if len(moves) > 1 else 2 * moves)
    return [size for size in dict.fromkeys([together, *(shifted(at, step) for step in moves)]) if size != at]


def along_each_step(at: Size, moves: list[Shift], degree: int) -> list[Size]:
    """Along each step, one size more than a polynomial of this degree needs there."""
    return [after(at, [step] * times) for step in moves for times in range(1, degree + 2)]


def to_fit(at: Size, moves: list[Shift], degree: int) -> list[Size]:
    """Enough sizes to fix a polynomial of this degree."""
    return [after(at, way) for d in range(1, degree + 1) for way in combinations_with_replacement(moves, d)]


class Candidate(NamedTuple):
    finding: Finding  # at the first size
    options: Options


def distinct(findings: Iterable[Finding]) -> list[Finding]:
    """Many choices of marks give the same equation, and one is enough. So is none, if its sides are the same."""
    found: dict[object, Finding] = {}
    for finding in findings:
        left, right = (sorted(map(_members_of, side)) for side in (finding.left, finding.right))
        if left != right:
            terms = sorted(finding.left + finding.right, key=_members_of)
            ratios = [_factor_of(term) / _factor_of(terms[0]) for term in terms]
            found.setdefault(str([sorted([left, right]), ratios]), finding)
    return list(found.values())


def _members_of(term: PartsOfTerm) -> list[list[tuple[int, int, Shift]]]:
    return sorted(sorted(map(simplicity, part.names)) for part in term)


def _factor_of(term: PartsOfTerm) -> Coefficient:
    first, second = (part.names[min(part.names, key=simplicity)] for part in term)
    return first * second


def arrangements(finding: Finding, like: Finding) -> Iterator[list[Part]]:
    """The parts of a finding, in each order of its sides, terms and factors that has the form of another."""
    for left, right in (finding.left, finding.right), (finding.right, finding.left):
        if (len(left), len(right)) == (len(like.left), len(like.right)):
            for left_terms, right_terms in product(permutations(left), permutations(right)):
                terms: tuple[PartsOfTerm, ...] = left_terms + right_terms
                for turned in product(*(permutations(term) for term in terms)):
                    yield [part for term in turned for part in term]


def narrowed(candidates: list[Candidate], findings: list[Finding]) -> list[Candidate]:
    """Those that are also found at another size, each with the names that serve at both."""
    survivors: dict[tuple[tuple[int, ...], Options], Candidate] = {}
    for candidate in candidates:
        for finding in findings:
            names = set().union(*(part.names for part in finding.parts))
            if any(option.isdisjoint(names) for option in candidate.options):
                continue
            for parts in arrangements(finding, candidate.finding):
                options = tuple(
                    option.intersection(part.names) for option, part in zip(candidate.options, parts, strict=True)
                )
                if all(options):
                    survivors.setdefault((candidate.finding.marks, options), Candidate(candidate.finding, options))
    return list(survivors.values())
