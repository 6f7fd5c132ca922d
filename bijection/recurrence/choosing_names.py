"""Choosing one name for each region of a finding, and one form of each equation.

A region may still look like several members after the search at the other sizes. The simplest names that fit the
numbers of matchings are taken.
"""

from collections.abc import Iterable, Sequence
from itertools import islice, product
from typing import Any, NamedTuple

from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.equations import Product, essence, simplicity
from bijection.recurrence.exponents import GeneralCoefficient
from bijection.recurrence.family import Family, Shift, Size, length, shifted
from bijection.recurrence.marks_search import Finding, Part
from bijection.recurrence.other_sizes import Candidate, arrangements

MOST_OPTIONS = 12  # names for one region that are tried against the counts
MOST_TRIES = 100_000  # ways to name all the regions


class Named(NamedTuple):
    """A finding with one name chosen for each of its regions."""

    finding: Finding
    shifts: tuple[Shift | None, ...]

    def terms(self) -> list[tuple[Shift | None, Shift | None]]:
        return list(zip(self.shifts[0::2], self.shifts[1::2], strict=True))

    def factors(self, parts: Sequence[Part]) -> list[Coefficient]:
        """The weight of each term over that of its two members, scaled so that a term of the shorter side has 1.

        The parts are its own, or those with the same names at another size.
        """
        weights = [part.names[shift] for part, shift in zip(parts, self.shifts, strict=True)]
        terms = [first * second for first, second in zip(weights[0::2], weights[1::2], strict=True)]
        unit = terms[0] if len(self.finding.left) <= len(self.finding.right) else terms[-1]
        return [term / unit for term in terms]

    def factors_among(self, findings: Iterable[Finding]) -> list[list[Coefficient]]:
        """The factors of each equation among the same members at another size."""
        return [
            self.factors(parts)
            for finding in findings
            for parts in arrangements(finding, self.finding)
            if all(shift in part.names for part, shift in zip(parts, self.shifts, strict=True))
        ]


def with_simplest_names(candidate: Candidate, family: Family, sizes: Sequence[Size], fewest: int) -> Named | None:
    """The names must fit the counts at each size that has all their members, and need at least `fewest` of these."""
    options = [sorted(option, key=simplicity)[:MOST_OPTIONS] for option in candidate.options]
    left_parts = 2 * len(candidate.finding.left)
    for shifts in islice(product(*options), MOST_TRIES):
        agreements = 0
        for size in sizes:
            counts = [1 if shift is None else family.count(shifted(size, shift)) for shift in shifts]
            if None not in counts:
                if _sum_of_products(counts[:left_parts]) != _sum_of_products(counts[left_parts:]):
                    break
                agreements += 1
        else:
            if agreements >= fewest:
                return Named(candidate.finding, shifts)
    return None


def _sum_of_products(counts: list[Any]) -> int:
    return sum(first * second for first, second in zip(counts[0::2], counts[1::2], strict=True))


def simplest_forms(named: Iterable[Named]) -> list[Named]:
    """Drop the multiples of an equation, and its restatements at a shifted size. Other factors make no restatement."""
    members_of_form: dict[object, object] = {}
    kept: dict[object, Named] = {}
    for one in sorted(named, key=_complexity):
        terms = [Product(term, GeneralCoefficient(())) for term in one.terms()]
        form = essence(terms[: len(one.finding.left)], terms[len(one.finding.left) :])
        members = [tuple(sorted(map(simplicity, term))) for term in one.terms()]
        if form is not None and members_of_form.setdefault(form, sorted(members)) == sorted(members):
            factors = one.factors(one.finding.parts)
            kept.setdefault((form, *sorted(zip(members, factors, strict=True))), one)
    return list(kept.values())


def _complexity(named: Named) -> tuple[object, ...]:
    members = [shift for shift in named.shifts if shift is not None]
    return len(members), sum(map(length, members)), sorted(map(simplicity, members))
