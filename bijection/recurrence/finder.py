"""The recurrences of a family of regions, found as the paper finds them.

Mark four cells of a member, strip the forced tiles from the six regions of the identity, and recognise what is left of
each as a member. Do the same at other sizes, and keep the equations that are found at all of them.
"""

import math
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product
from typing import Any, NamedTuple

from bijection.claims.condense import on_marks
from bijection.dimers.subgraph import Subgraph, Subgraphs
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex
from bijection.recurrence import other_sizes
from bijection.recurrence.advice import why_none
from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.equations import Product, essence, simplicity
from bijection.recurrence.exponents import GeneralCoefficient, fitted_terms
from bijection.recurrence.family import Family, Shift, Size, checked_size, length, shifted, written_size
from bijection.recurrence.marks_search import Finding, Marking, Part
from bijection.recurrence.other_sizes import Candidate, arrangements, distinct, narrowed
from bijection.recurrence.result import Naming, Recurrence

HIGHEST_DEGREE = 2  # of an exponent in the parameters
MOST_OPTIONS = 12  # names for one region that are tried against the counts
MOST_TRIES = 100_000  # ways to name all the regions


@short_signature
def recurrences(
    family: Callable[..., Any],
    at: int | Iterable[int],
    *,
    graph: "Graph | Callable[..., Any] | None" = None,
    marks: Iterable[Vertex] | Callable[..., Iterable[Vertex]] | None = None,
    progress: Callable[[int], None] | None = None,
) -> list[Recurrence]:
    """Find the recurrences that condensation gives for a family of regions.

    Each is found at the given size, and again with each parameter changed. That is strong evidence, but no proof for
    all sizes.

    Args:
        family: A function from whole numbers to a networkx graph. It may raise an exception outside its domain.
        at: The parameters of the member to start from. Take them different from each other, and 2 or more.
        graph: The graph to mark, if it is no member, as in Theorems 2.4 and 2.5. It needs `marks`. Give both as
            functions of the parameters, or else other sizes can be compared by their counts only.
        marks: Four marks in order round a face, or a function of the parameters that gives them. Without them, all
            marks on the boundary and round the holes are tried.
        progress: A function that is called now and then with the number of regions that have been looked at.

    Returns:
        A list with one `Recurrence` for each, the simplest first. If it is empty, a warning says which regions were not
        recognised.

    Raises:
        InputError: The family fails or has no matching at `at`, or it has no other sizes.
        MarksError: The marks are not four vertices in order round a face, or the member is not planar.

    Example:
        >>> from bijection import recurrences
        >>> from bijection.families import aztec
        >>> print(recurrences(aztec, 3)[0])
        N(n) N(n-2) = 2 N(n-1)^2
    """
    finder = RecurrenceFinder(family, at, graph, marks, progress)
    found = finder.run()
    if not found:
        warnings.warn(finder.why_none(), stacklevel=2)
    return found


class Named(NamedTuple):
    """A finding with one name chosen for each of its regions."""

    finding: Finding
    shifts: tuple[Shift | None, ...]
    counted_at: tuple[Size, ...]

    def terms(self) -> list[tuple[Shift | None, Shift | None]]:
        return list(zip(self.shifts[0::2], self.shifts[1::2], strict=True))


class RecurrenceFinder:
    def __init__(
        self, function: Callable[..., Any], at: Any, graph: Any, marks: Any, progress: Callable[[int], None] | None
    ) -> None:
        self.at = checked_size(at)
        self.family = Family(function, self.at)
        if self.family.core_size(self.at) is None:
            raise InputError(f"the member at {written_size(self.at)} has no perfect matching. Start from one that has.")
        self.marking = Marking(self.family, graph, marks)
        self.progress = progress
        self.looked_at = 0
        self.first_search, first = self.marking.search(self.at, self._nearby(), self._tick)
        self.findings: dict[Size, list[Finding]] = {self.at: distinct(sorted(first, key=self._degrees))}
        self.steps = other_sizes.steps(self.at, self.marking.is_usable, self._members_lost)
        if not self.steps:
            raise InputError(
                f"the family has no member with a matching next to {written_size(self.at)}, so nothing can be"
                " confirmed. Start from another size."
            )

    def _tick(self) -> None:
        self.looked_at += 1
        if self.progress:
            self.progress(self.looked_at)

    def _nearby(self) -> Iterator[Shift]:
        for shift in self.family.nearby_shifts():
            self._tick()
            yield shift

    def run(self) -> list[Recurrence]:
        first = self.findings[self.at]
        candidates = [Candidate(one, tuple(frozenset(part.names) for part in one.parts)) for one in first]
        neighbours = list(filter(self.marking.is_usable, other_sizes.neighbours(self.at, self.steps)))
        to_count = [other_sizes.after(self.at, [step, step]) for step in self.steps] + [
            other_sizes.after(self.at, 2 * self.steps)
        ]
        if self.marking.has_other_sizes:
            for size in neighbours:
                shifts = {shift for candidate in candidates for option in candidate.options for shift in option}
                candidates = narrowed(candidates, self._search(size, shifts)) if candidates else []
        else:
            to_count = neighbours + to_count
        named = [one for candidate in candidates if (one := self._name(candidate, list(dict.fromkeys(to_count))))]
        chosen = _simplest_forms(named)
        shifts = {shift for one in chosen for shift in one.shifts}
        found = [self._recurrence(one, shifts) for one in chosen]
        return list({str(recurrence): recurrence for recurrence in found}.values())

    def _degrees(self, finding: Finding) -> int:
        """Cells with a side on the boundary have few neighbours, and are the marks that a reader expects."""
        return sum(len(self.first_search.region.host.incident[v]) for v in finding.marks)

    def _members_lost(self, size: Size) -> int:
        """How many regions that were recognised at the first size would have no member to be called after."""
        options = {frozenset(part.names) for finding in self.findings[self.at] for part in finding.parts}

        def exists(shift: Shift | None) -> bool:
            return shift is None or self.family.core_size(shifted(size, shift)) is not None

        return sum(not any(map(exists, sorted(names, key=simplicity))) for names in options)

    def why_none(self) -> str:
        return why_none(self.first_search, self.findings[self.at])

    def _search(self, size: Size, shifts: set[Shift | None]) -> list[Finding]:
        if size not in self.findings:
            in_order = [shift for shift in sorted(shifts, key=simplicity) if shift is not None]
            self.findings[size] = distinct(self.marking.search(size, in_order, self._tick)[1])
        return self.findings[size]

    def _name(self, candidate: Candidate, to_count: list[Size]) -> Named | None:
        """The simplest names that are left, and that also fit the numbers of matchings at further sizes."""
        options = [sorted(option, key=simplicity)[:MOST_OPTIONS] for option in candidate.options]
        left_parts = 2 * len(candidate.finding.left)
        for shifts in islice(product(*options), MOST_TRIES):
            counted_at = []
            for size in to_count:
                counts = [1 if shift is None else self.family.count(shifted(size, shift)) for shift in shifts]
                if None not in counts:
                    if _sum_of_products(counts[:left_parts]) != _sum_of_products(counts[left_parts:]):
                        break
                    counted_at.append(size)
            else:
                if self.marking.has_other_sizes or len(counted_at) > len(self.steps):
                    return Named(candidate.finding, shifts, tuple(counted_at))
        return None

    def _recurrence(self, named: Named, shifts: set[Shift | None]) -> Recurrence:
        host = self.first_search.region.host
        identity = on_marks(Subgraphs(host), host.labels(named.finding.marks), None)
        factors, are_general, found_at = self._general_factors(named, shifts)
        shift_of = {part.removed: shift for part, shift in zip(named.finding.parts, named.shifts, strict=True)}
        factor_of = {
            frozenset([first.removed, second.removed]): factor
            for (first, second), factor in zip(named.finding.left + named.finding.right, factors, strict=True)
        }
        products, namings = {}, {}
        for term in identity.terms:
            if not term.empty:
                first, second = (frozenset(host.numbers(region.removed)) for region in term.factors)
                products[term] = Product((shift_of[first], shift_of[second]), factor_of[frozenset([first, second])])
                for region, removed in zip(term.factors, (first, second), strict=True):
                    namings[region] = self._naming(region, shift_of[removed])
        found_at = (self.at, *sorted(set(found_at) - {self.at}))
        counted_at = tuple(sorted(set(named.counted_at) - set(found_at)))
        return Recurrence(self.family.names, self.at, identity, found_at, counted_at, are_general, products, namings)

    def _naming(self, subgraph: Subgraph, shift: Shift | None) -> Naming:
        region = self.first_search.region
        reduction = region.reducer.without(region.host.numbers(subgraph.removed))
        member = None if shift is None else self.family.member(shifted(self.at, shift))
        if reduction is None or shift is None or member is None:
            return Naming(None, next(subgraph.matchings()), None, frozenset(), ())
        own = self.family.models.recognise(region, reduction)
        theirs = self.family.recognised(shifted(self.at, shift))
        return Naming(shift, own.forced, member.host, theirs.forced, tuple(own.vertex_map(theirs).items()))

    def _general_factors(
        self, named: Named, shifts: set[Shift | None]
    ) -> tuple[list[GeneralCoefficient], bool, tuple[Size, ...]]:
        """The factor of each term, whether these are formulas for all sizes, and the sizes at which they were found."""
        here = _term_factors(named.finding.parts, named)
        ways: dict[Size, list[list[Coefficient]]] = {self.at: [here]}
        wanted = list(self.findings)
        for degree in range(HIGHEST_DEGREE + 1 if self.marking.has_other_sizes else 0):
            if degree > 0:
                wanted += filter(self.marking.is_usable, other_sizes.to_fit(self.at, self.steps, degree))
            for size in wanted:
                if size not in ways and (there := _factors_among(self._search(size, shifts), named)):
                    ways[size] = there
            # With no more sizes than a polynomial has coefficients, anything would fit.
            if len(ways) > math.comb(len(self.steps) + degree, degree) and (general := fitted_terms(ways, degree)):
                return general, True, tuple(ways)
        weighted = self.first_search.region.host.weighted or self.family.base.host.weighted
        return [GeneralCoefficient.constant(factor) for factor in here], not weighted, tuple(ways)


def _simplest_forms(named: list[Named]) -> list[Named]:
    """Drop the multiples of an equation, and its restatements at a shifted size. Other factors make no restatement."""
    members_of_form: dict[object, object] = {}
    kept: dict[object, Named] = {}
    for one in sorted(named, key=_complexity):
        terms = [Product(term, GeneralCoefficient(())) for term in one.terms()]
        form = essence(terms[: len(one.finding.left)], terms[len(one.finding.left) :])
        members = [tuple(sorted(map(simplicity, term))) for term in one.terms()]
        if form is not None and members_of_form.setdefault(form, sorted(members)) == sorted(members):
            factors = _term_factors(one.finding.parts, one)
            kept.setdefault((form, *sorted(zip(members, factors, strict=True))), one)
    return list(kept.values())


def _sum_of_products(counts: list[Any]) -> int:
    return sum(first * second for first, second in zip(counts[0::2], counts[1::2], strict=True))


def _complexity(named: Named) -> tuple[object, ...]:
    members = [shift for shift in named.shifts if shift is not None]
    return len(members), sum(map(length, members)), sorted(map(simplicity, members))


def _term_factors(parts: list[Part], named: Named) -> list[Coefficient]:
    """The weight of each term over that of its two members, scaled so that a term of the shorter side has 1."""
    weights = [part.names[shift] for part, shift in zip(parts, named.shifts, strict=True)]
    terms = [first * second for first, second in zip(weights[0::2], weights[1::2], strict=True)]
    unit = terms[0] if len(named.finding.left) <= len(named.finding.right) else terms[-1]
    return [term / unit for term in terms]


def _factors_among(findings: list[Finding], named: Named) -> list[list[Coefficient]]:
    """The factors of each equation among the same members at another size."""
    return [
        _term_factors(parts, named)
        for finding in findings
        for parts in arrangements(finding, named.finding)
        if all(shift in part.names for part, shift in zip(parts, named.shifts, strict=True))
    ]
