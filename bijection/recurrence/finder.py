"""The recurrences of a family of regions, found as the paper finds them.

Mark four cells of a member, strip the forced tiles from the six regions of the identity, and recognise what is left of
each as a member. Do the same at other sizes, and keep the equations that are found at all of them. Then test
each by exact counts at sizes that the search has not seen.
"""

import math
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import Any

from attrs import evolve

from bijection.documentation import short_signature
from bijection.errors import InputError
from bijection.graphs.host import Graph
from bijection.graphs.vertex_names import Vertex
from bijection.parameters import check_functions
from bijection.progress import Progress
from bijection.recurrence import other_sizes
from bijection.recurrence.advice import most_promising, why_none
from bijection.recurrence.along_sides import best_placed
from bijection.recurrence.choosing_names import Named, simplest_forms, with_simplest_names
from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.confirmation import Confirmation
from bijection.recurrence.equations import simplicity
from bijection.recurrence.exponents import GeneralCoefficient, fitted_terms
from bijection.recurrence.family import Family, Shift, Size, checked_size, shifted, written_size
from bijection.recurrence.fixed_parameters import FixedEquation, with_fixed_parameter
from bijection.recurrence.marks_search import Finding, Marking, Search
from bijection.recurrence.meter import Meter
from bijection.recurrence.other_sizes import Candidate, distinct, narrowed
from bijection.recurrence.result import Recurrence
from bijection.recurrence.statement import stated

HIGHEST_DEGREE = 3  # of a polynomial in the parameters, in a factor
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
        # Without other sizes to search, the counts are the only evidence for the names.
        fewest = 0 if self.marking.has_other_sizes else len(self.steps) + 1
        named = [
            with_simplest_names(candidate, self.family, self.sizes_for_names, fewest)
            for candidate in self.meter.through(candidates)
        ]
        chosen = simplest_forms(filter(None, named))
        shifts = {shift for one in chosen for shift in one.shifts}
        tested = [self._tested(one, shifts) for one in self.meter.through(chosen)]
        return list({str(recurrence): recurrence for recurrence in tested if recurrence}.values())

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

    def _tested(self, named: Named, shifts: set[Shift | None]) -> Recurrence | None:
        """With the first general factors that pass the test, or else with those of the given size.

        None if the counts contradict its members.
        """
        here = named.factors(named.finding.parts)
        ways = {self.at: [here]}
        constants = list(map(GeneralCoefficient.constant, here))
        local = stated(self.first_search, named, constants)
        if failure := self.confirmation.failure_of_members(local, self._sizes_used()):
            self.failures.setdefault(local.equation, failure)
            return None
        for factors in self._guesses(named, shifts, ways):
            guess = stated(self.first_search, named, factors)
            guess = evolve(guess, found_at=self._in_order(ways), factors_are_general=True)
            if confirmed := self.confirmation.confirmed(guess, self._sizes_used()):
                return self._with_places(confirmed, named, factors)
        return self._with_places(evolve(local, found_at=self._in_order(ways)), named, constants)

    def _with_places(self, recurrence: Recurrence, named: Named, factors: list[GeneralCoefficient]) -> Recurrence:
        """With its `marks_along`, and with the marks that have these places."""
        sizes = recurrence.found_at if recurrence.factors_are_general else [self.at]
        factors_at = {size: [factor.at(size) for factor in factors] for size in sizes}
        placed, places = best_placed(named, [self.searches[size] for size in recurrence.found_at], factors_at)
        if placed.finding.marks != named.finding.marks:
            new = stated(self.first_search, placed, factors)
            recurrence = evolve(recurrence, identity=new.identity, products=new.products, namings=new.namings)
        return evolve(recurrence, marks_along=places)

    def _sizes_used(self) -> list[Size]:
        return [*self.findings, *self.sizes_for_names]

    def _in_order(self, sizes: Iterable[Size]) -> tuple[Size, ...]:
        return (self.at, *sorted(set(sizes) - {self.at}))

    def _guesses(
        self, named: Named, shifts: set[Shift | None], ways: dict[Size, list[list[Coefficient]]]
    ) -> Iterator[list[GeneralCoefficient]]:
        """General factors for the terms, the lowest degree first. The factors at each size are added to `ways`."""

        def look_at(sizes: Iterable[Size]) -> None:
            new = [size for size in dict.fromkeys(sizes) if size not in ways and self.marking.is_usable(size)]
            work = sum(self._work(size) for size in new if size not in self.findings)
            with self.meter.stage("stage 3 of 3, fitting factors", work):
                for size in new:
                    if there := named.factors_among(self._search(size, shifts)):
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
