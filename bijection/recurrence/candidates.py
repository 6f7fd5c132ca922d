"""Narrowing down what the regions of a finding may be called, by comparing it with findings at other sizes.

At one size different members look alike: the hexagon (2, 3, 3) is the hexagon (3, 3, 2). A name for a region is kept
only if, at each other size, some marks give the same equation with the same shifts.
"""

from collections.abc import Iterable, Iterator
from itertools import permutations, product
from typing import NamedTuple, TypeAlias

from bijection.recurrence.coefficients import Factor
from bijection.recurrence.equations import simplicity
from bijection.recurrence.family import Shift
from bijection.recurrence.marks_search import Finding, Part, PartsOfTerm

# For each part of a finding, the names that are still possible.
Options: TypeAlias = tuple[frozenset[Shift | None], ...]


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


def _factor_of(term: PartsOfTerm) -> Factor:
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
