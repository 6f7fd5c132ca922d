"""The recurrences of a family of regions, found as the paper finds them.

Mark four cells of a member, strip the forced tiles from the six regions of the identity, and recognise what is left of
each as a member. Do the same at other sizes, and keep the equations that are found at all of them. Then test
each by exact counts at sizes that the search has not seen.
"""

import math
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice, product
from typing import Any, NamedTuple

from attrs import evolve

from bijection.claims.condense import on_marks
from bijection.dimers.subgraph import Subgraph, Subgraphs
from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex
from bijection.parameters import check_functions
from bijection.progress import Progress
from bijection.recurrence import other_sizes
from bijection.recurrence.advice import most_promising, why_none
from bijection.recurrence.along_sides import places_of_marks
from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.confirmation import Confirmation
from bijection.recurrence.equations import Product, essence, simplicity
from bijection.recurrence.exponents import GeneralCoefficient, fitted_terms
from bijection.recurrence.family import Family, Shift, Size, checked_size, length, shifted, written_size
from bijection.recurrence.fixed_parameters import FixedEquation, with_fixed_parameter
from bijection.recurrence.marks_search import Finding, Marking, Part, Search
from bijection.recurrence.meter import Meter
from bijection.recurrence.other_sizes import Candidate, arrangements, distinct, narrowed
from bijection.recurrence.result import Naming, Recurrence

HIGHEST_DEGREE = 3  # of a polynomial in the parameters, in a factor
MOST_OPTIONS = 12  # names for one region that are tried against the counts
MOST_TRIES = 100_000  # ways to name all the regions
FEW_PARAMETERS = 2  # with no more than these, every smaller member is tried before the search gives up
MOST_EXPLAINED = 10  # findings that are examined for a member with a fixed parameter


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

    Each is found at the given size, and again with each parameter changed. It is then tested, with its factors, by
    exact counts at further sizes. That is strong evidence, but no proof for all sizes.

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
    check_functions(progress=progress or None)
    looked_at = count(1)
    finder = RecurrenceFinder(family, at, graph, marks, (lambda *_: progress(next(looked_at))) if progress else None)
    found = finder.run()
    if not found:
        warnings.warn(finder.why_none(), stacklevel=2)
    return found


class Named(NamedTuple):
    """A finding with one name chosen for each of its regions."""

    finding: Finding
    shifts: tuple[Shift | None, ...]

    def terms(self) -> list[tuple[Shift | None, Shift | None]]:
        return list(zip(self.shifts[0::2], self.shifts[1::2], strict=True))


class RecurrenceFinder:
    """The progress that it reports is that of one stage at a time."""

    def __init__(
        self, function: Callable[..., Any], at: Any, graph: Any, marks: Any, progress: Progress | None
    ) -> None:
        self.at = checked_size(at)
        self.family = Family(function, self.at)
        if self.family.core_size(self.at) is None:
            raise InputError(f"the member at {written_size(self.at)} has no perfect matching. Start from one that has.")
        self.marking = Marking(self.family, graph, marks)
        self.meter = Meter(progress)
        self.failures: dict[str, Size] = {}
        self.out_of_reach: FixedEquation | None = None

    def run(self) -> list[Recurrence]:
        shifts = self.family.nearby_shifts()
        found = self._found_with(shifts)
        # The longer shifts come second, since with them a long region has many more marks to try.
        if not found and len(self.at) <= FEW_PARAMETERS:
            longer = self.family.nearby_shifts(down_to_zero=True)
            if longer != shifts:
                found = self._found_with(longer)
        if not found and not self.failures and self.marking.has_other_sizes:
            with self.meter.stage("looking for a cause", sum(map(self._work, self.neighbours))):
                findings = most_promising(self.findings[self.at])[:MOST_EXPLAINED]
                self.out_of_reach = with_fixed_parameter(
                    self.family, findings, self._search_aside, self.neighbours, self.sizes_for_names
                )
        return found

    def _found_with(self, shifts: list[Shift]) -> list[Recurrence]:
        with self.meter.stage("stage 1 of 3, building members"):
            vertices = len(self.marking.region(self.at).host.vertices)
            small = self.family.small_enough(self.meter.through(shifts), vertices)
            self.first_search = self.marking.search(self.at, small)
        # Until the steps are known, each parameter is expected to go up by 1.
        expected = other_sizes.neighbours(self.at, other_sizes.by_one(len(self.at)))
        with self.meter.stage("stage 2 of 3, trying marks", sum(map(self._work, [self.at, *expected]))):
            self.searches: dict[Size, Search] = {self.at: self.first_search}
            self.findings = {self.at: distinct(self.first_search.findings(self.meter, self._work(self.at)))}
            self.steps = self._steps()
            self.neighbours = list(filter(self.marking.is_usable, other_sizes.neighbours(self.at, self.steps)))
            self.meter.total = sum(map(self._work, [self.at, *self.neighbours]))
            candidates = self._found_at_neighbours()
        with self.meter.stage("stage 3 of 3, testing", 2):
            return self._confirmed(candidates)

    def _confirmed(self, candidates: list[Candidate]) -> list[Recurrence]:
        self.confirmation = Confirmation(self.family, self.steps)
        self.sizes_for_names = self._sizes_for_names()  # at which the counts choose between the names of a region
        named = [one for candidate in self.meter.through(candidates) if (one := self._name(candidate))]
        chosen = _simplest_forms(named)
        shifts = {shift for one in chosen for shift in one.shifts}
        tested = [(one, self._tested(one, shifts)) for one in self.meter.through(chosen)]
        found = [self._with_places(recurrence, one) for one, recurrence in tested if recurrence]
        return list({str(recurrence): recurrence for recurrence in found}.values())

    def _work(self, size: Size) -> int:
        """An estimate for the search at a size, in a unit of its own."""
        if self.first_search.given_marks and (size == self.at or callable(self.marking.marks)):
            return 1
        return max(1, self.family.vertices(size)) ** 2

    def _steps(self) -> list[Shift]:
        steps = other_sizes.steps(self.at, self.marking.is_usable, self._members_lost)
        if not steps:
            raise InputError(
                f"the family has no member with a matching next to {written_size(self.at)}, so nothing can be"
                " confirmed. Start from another size."
            )
        return steps

    def _found_at_neighbours(self) -> list[Candidate]:
        first = self.findings[self.at]
        candidates = [Candidate(one, tuple(frozenset(part.names) for part in one.parts)) for one in first]
        for size in self.neighbours if self.marking.has_other_sizes else []:
            shifts = {shift for candidate in candidates for option in candidate.options for shift in option}
            candidates = narrowed(candidates, self._search(size, shifts)) if candidates else []
        return candidates

    def _sizes_for_names(self) -> list[Size]:
        sizes = [] if self.marking.has_other_sizes else list(self.neighbours)
        sizes += [other_sizes.after(self.at, [step, step]) for step in self.steps]
        sizes.append(other_sizes.after(self.at, 2 * self.steps))
        return list(dict.fromkeys(sizes))

    def _members_lost(self, size: Size) -> int:
        """How many regions that were recognised at the first size would have no member to be called after."""
        options = {frozenset(part.names) for finding in self.findings[self.at] for part in finding.parts}

        def exists(shift: Shift | None) -> bool:
            return shift is None or self.family.core_size(shifted(size, shift)) is not None

        return sum(not any(map(exists, sorted(names, key=simplicity))) for names in options)

    def why_none(self) -> str:
        return why_none(self.first_search, self.findings[self.at], self.failures, self.out_of_reach)

    def _search(self, size: Size, shifts: set[Shift | None]) -> list[Finding]:
        if size not in self.findings:
            self.searches[size] = self.marking.search(size, _in_order_of_simplicity(shifts))
            self.findings[size] = distinct(self.searches[size].findings(self.meter, self._work(size)))
        return self.findings[size]

    def _search_aside(self, size: Size, shifts: set[Shift | None]) -> list[Finding]:
        """With other shifts than the search for recurrences has, so that nothing of it is kept."""
        search = self.marking.search(size, _in_order_of_simplicity(shifts))
        return distinct(search.findings(self.meter, self._work(size)))

    def _name(self, candidate: Candidate) -> Named | None:
        """The simplest names that are left, and that also fit the numbers of matchings at further sizes."""
        options = [sorted(option, key=simplicity)[:MOST_OPTIONS] for option in candidate.options]
        left_parts = 2 * len(candidate.finding.left)
        for shifts in islice(product(*options), MOST_TRIES):
            agreements = 0
            for size in self.sizes_for_names:
                counts = [1 if shift is None else self.family.count(shifted(size, shift)) for shift in shifts]
                if None not in counts:
                    if _sum_of_products(counts[:left_parts]) != _sum_of_products(counts[left_parts:]):
                        break
                    agreements += 1
            else:
                if self.marking.has_other_sizes or agreements > len(self.steps):
                    return Named(candidate.finding, shifts)
        return None

    def _tested(self, named: Named, shifts: set[Shift | None]) -> Recurrence | None:
        """With the first general factors that pass the test, or else with those of the given size.

        None if the counts contradict its members.
        """
        here = _term_factors(named.finding.parts, named)
        ways = {self.at: [here]}
        local = self._recurrence(named, list(map(GeneralCoefficient.constant, here)))
        if failure := self.confirmation.failure_of_members(local, self._sizes_used()):
            self.failures.setdefault(local.equation, failure)
            return None
        for factors in self._guesses(named, shifts, ways):
            guess = evolve(self._recurrence(named, factors), found_at=self._in_order(ways), factors_are_general=True)
            if confirmed := self.confirmation.confirmed(guess, self._sizes_used()):
                return confirmed
        return evolve(local, found_at=self._in_order(ways))

    def _with_places(self, recurrence: Recurrence, named: Named) -> Recurrence:
        identity = recurrence.identity
        factors = {
            frozenset(frozenset(identity.host.numbers(region.removed)) for region in term.factors): product.factor
            for term, product in recurrence.products.items()
        }
        terms = named.finding.left + named.finding.right
        in_order = [factors[frozenset(part.removed for part in term)] for term in terms]

        def has_its_factors(size: Size, parts: list[Part]) -> bool:
            if not recurrence.factors_are_general:
                return True
            return _term_factors(parts, named) == [factor.at(size) for factor in in_order]

        searches = [self.searches[size] for size in recurrence.found_at]
        return evolve(recurrence, marks_along=places_of_marks(named.finding, named.shifts, searches, has_its_factors))

    def _sizes_used(self) -> list[Size]:
        return [*self.findings, *self.sizes_for_names]

    def _in_order(self, sizes: Iterable[Size]) -> tuple[Size, ...]:
        return (self.at, *sorted(set(sizes) - {self.at}))

    def _recurrence(self, named: Named, factors: list[GeneralCoefficient]) -> Recurrence:
        """As yet it claims nothing about other sizes."""
        host = self.first_search.region.host
        identity = on_marks(Subgraphs(host), host.labels(named.finding.marks), None)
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
        return Recurrence(self.family.names, self.at, identity, (self.at,), (), False, products, namings)

    def _naming(self, subgraph: Subgraph, shift: Shift | None) -> Naming:
        region = self.first_search.region
        reduction = region.reducer.without(region.host.numbers(subgraph.removed))
        member = None if shift is None else self.family.member(shifted(self.at, shift))
        if reduction is None or shift is None or member is None:
            return Naming(None, next(subgraph.matchings()), None, frozenset(), ())
        own = self.family.models.recognise(region, reduction)
        theirs = self.family.recognised(shifted(self.at, shift))
        return Naming(shift, own.forced, member.host, theirs.forced, tuple(own.vertex_map(theirs).items()))

    def _guesses(
        self, named: Named, shifts: set[Shift | None], ways: dict[Size, list[list[Coefficient]]]
    ) -> Iterator[list[GeneralCoefficient]]:
        """General factors for the terms, the lowest degree first. The factors at each size are added to `ways`."""

        def look_at(sizes: Iterable[Size]) -> None:
            new = [size for size in dict.fromkeys(sizes) if size not in ways and self.marking.is_usable(size)]
            work = sum(self._work(size) for size in new if size not in self.findings)
            with self.meter.stage("stage 3 of 3, fitting factors", work):
                for size in new:
                    if there := _factors_among(self._search(size, shifts), named):
                        ways[size] = there

        look_at(list(self.findings))
        yield from fitted_terms(ways, 0)
        for degree in range(1, HIGHEST_DEGREE + 1) if self.marking.has_other_sizes else []:
            look_at(other_sizes.along_each_step(self.at, self.steps, degree))
            if any(fitted_terms(ways, degree)):  # or else the search at the many other sizes can be spared
                look_at(other_sizes.to_fit(self.at, self.steps, degree))
                # With no more sizes than a polynomial has coefficients, anything would fit.
                if len(ways) > math.comb(len(self.steps) + degree, degree):
                    yield from fitted_terms(ways, degree)


def _in_order_of_simplicity(shifts: set[Shift | None]) -> list[Shift]:
    return [shift for shift in sorted(shifts, key=simplicity) if shift is not None]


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
