"""The graph that is marked at each size, and the marks: the member and a search, unless the user gives their own."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from bijection.claims.marks import check_hypothesis, distinct_marks, named_marks
from bijection.errors import BijectionError, InputError, MarksError
from bijection.recurrence.cores import Region
from bijection.recurrence.family import Family, Shift, Size, call, graph_of, written_size
from bijection.recurrence.marks_search import Finding, Search


class Marking:
    """`graph` and `marks` may each be None, a value for the first size, or a function of the parameters."""

    def __init__(self, family: Family, graph: Any, marks: Any) -> None:
        if graph is not None and marks is None:
            raise InputError("a graph of your own needs marks of your own. Give both, or neither.")
        self.family = family
        self.graph = graph
        self.marks = marks
        # With marks for the first size only, the members can still be searched at the others. Another graph cannot.
        self.has_other_sizes = graph is None or (callable(graph) and callable(marks))

    def region(self, size: Size) -> Region:
        if self.graph is not None:
            return Region(graph_of(call(self.graph, size) if callable(self.graph) else self.graph))
        member = self.family.member(size)
        if member is None:
            raise InputError(f"the family has no member at {written_size(size)}.")
        return member

    def marks_in(self, region: Region, size: Size) -> tuple[int, ...] | None:
        """None if they are to be searched for."""
        if self.marks is None or (size != self.family.at and not callable(self.marks)):
            return None
        given = call(self.marks, size) if callable(self.marks) else self.marks
        named = named_marks(region.host, given)
        marks = distinct_marks(region.host, given) if named is None else tuple(named.values())
        if len(marks) != 4:
            raise MarksError(f"a recurrence needs four marks, not {len(marks)}. Give them in order round a face.")
        check_hypothesis(region.host, marks)
        return region.host.numbers(marks)

    def is_usable(self, size: Size) -> bool:
        if self.family.core_size(size) is None:
            return False
        try:
            if self.has_other_sizes:
                self.marks_in(self.region(size), size)
        except BijectionError:
            return False
        return True

    def search(self, size: Size, shifts: Iterable[Shift], tick: Callable[[], None]) -> tuple[Search, Iterator[Finding]]:
        """The search at a size, and its findings in which every region was recognised."""
        region = self.region(size)
        marks = self.marks_in(region, size)
        search = Search(self.family, size, region, shifts)
        if marks is None:
            return search, search.findings(tick)
        finding = search.finding(marks)
        search.near_misses.append(finding)
        return search, iter([finding] if all(part.names for part in finding.parts) else [])
