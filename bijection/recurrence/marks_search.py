"""At one size: the marks for which all the regions of the identity are members of the family.

Recognise G-uv for each two vertices u, v on a long face. Then try only those four marks of which two pairs were
recognised: their product is a term. What is left of a region may look like several members, and all are kept for now.

Cost: one reduction for each two vertices of a long face, which grows as the square of the region's area.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import combinations, groupby
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from bijection.claims.marks import check_hypothesis, distinct_marks, named_marks
from bijection.claims.patterns import Pattern
from bijection.claims.theorems import general_theorem
from bijection.errors import BijectionError, InputError, MarksError
from bijection.graphs.colours import two_colouring
from bijection.graphs.faces import natural_rotation
from bijection.graphs.planarity import Walk, walks
from bijection.recurrence.coefficients import Coefficient
from bijection.recurrence.cores import Region
from bijection.recurrence.family import Family, Shift, Size, call, graph_of, shifted, written_size
from bijection.recurrence.meter import Meter

Removed: TypeAlias = frozenset[int]
Names: TypeAlias = Mapping[Shift | None, Coefficient]  # the members that a region is like, and its weight over theirs

MOST_EMPTY_MEMBERS = 300  # a family may have thousands of members with a single matching


class Part(NamedTuple):
    """One of the regions: G without some of the marks. It has no names if it was not recognised."""

    removed: Removed
    core_vertices: int
    core: bytes  # 1 for each vertex of G that is in it, and 0 for the others
    names: Names


PartsOfTerm: TypeAlias = tuple[Part, Part]


class Finding(NamedTuple):
    """Four marks in order round a face, and the terms of their identity that have pairs."""

    marks: tuple[int, ...]
    left: tuple[PartsOfTerm, ...]
    right: tuple[PartsOfTerm, ...]

    @property
    def parts(self) -> list[Part]:
        return [part for term in self.left + self.right for part in term]


class Search:
    """Only the members at the given shifts from the size are considered, and only the given marks if there are any."""

    def __init__(
        self, family: Family, size: Size, region: Region, given_marks: tuple[int, ...] | None, shifts: Iterable[Shift]
    ) -> None:
        self.family = family
        self.size = size
        self.region = region
        self.given_marks = given_marks
        self.pattern: Pattern = general_theorem(region.host).pattern()
        self.promising: list[tuple[int, ...]] = []  # the marks that were worth trying
        self._parts: dict[Removed, Part | None] = {}
        self._shifts_by_core_size: dict[tuple[int, int] | None, list[Shift]] = {}
        for shift in shifts:
            self._shifts_by_core_size.setdefault(family.core_size(shifted(size, shift)), []).append(shift)
        del self._shifts_by_core_size.setdefault((0, 0), [])[MOST_EMPTY_MEMBERS:]

    def part(self, removed: Removed) -> Part | None:
        """None if that region has no matching."""
        if removed not in self._parts:
            self._parts[removed] = self._recognise(removed)
        return self._parts[removed]

    def _recognise(self, removed: Removed) -> Part | None:
        reduction = self.region.reducer.without(removed)
        if reduction is None:
            return None
        names: dict[Shift | None, Coefficient] = {}
        if reduction.size in self._shifts_by_core_size:
            own = self.family.models.recognise(self.region, reduction)
            if not reduction.core:
                names[None] = own.factor
            for shift in self._shifts_by_core_size[reduction.size]:
                member = self.family.recognised(shifted(self.size, shift))
                if member.kind == own.kind:
                    names[shift] = own.factor / member.factor
        core = bytes(v in reduction.core for v in range(len(reduction.mates)))
        return Part(removed, len(reduction.core), core, names)

    def finding(self, marks: tuple[int, ...]) -> Finding:
        mark_of = dict(zip(self.pattern.letters, marks, strict=True))
        sides = []
        for side in self.pattern.left, self.pattern.right:
            terms = []
            for term in side:
                first, second = (frozenset(mark_of[letter] for letter in letters) for letters in term)
                one = self.part(first)
                other = self.part(second) if one else None
                if one and other:
                    terms.append((one, other))
            sides.append(tuple(terms))
        return Finding(marks, *sides)

    @cached_property
    def faces(self) -> list[list[int]]:
        """Those that are searched for marks, each with its vertices once and in order."""
        return [list(dict.fromkeys(face)) for face in _long_faces(self.region)]

    def findings(self, meter: Meter, work: float) -> list[Finding]:
        """Those whose regions were all recognised. The work is shared out among the loops about as their time is."""
        if self.given_marks:
            self.promising = [self.given_marks]
            found = [self.finding(marks) for marks in meter.through(self.promising, work)]
        else:
            self._recognise_pairs(meter, 0.6 * work)
            self.promising = self._promising_marks(meter, 0.3 * work)
            # Only if each G-uv is recognised is it worth looking at G-abcd.
            hopeful = [marks for marks in self.promising if _unknown(self._terms_of_pairs(marks)) == 0]
            found = [self.finding(marks) for marks in meter.through(hopeful, 0.1 * work)]
        return [finding for finding in found if all(part.names for part in finding.parts)]

    def _recognise_pairs(self, meter: Meter, work: float) -> None:
        colours = two_colouring(self.region.host)
        pairs = [pair for face in self.faces for pair in combinations(face, 2)]
        if colours:  # G has a matching, so G-uv has none if u and v have the same colour
            pairs = [(u, v) for u, v in pairs if colours[u] != colours[v]]
        for pair in meter.through(pairs, work):
            self.part(frozenset(pair))

    def _promising_marks(self, meter: Meter, work: float) -> list[tuple[int, ...]]:
        """Those for which at most one G-uv is not recognised, with the least degrees first.

        The identity fixes G-abcd once the other regions are known. So marks that leave the same cores of these give
        the same equation, as do neighbours along a strip of forced tiles. One choice of them is enough.
        """
        best: dict[object, tuple[int, int, tuple[int, ...]]] = {}
        for number, marks in enumerate(self._marks_of_recognised_pairs(meter, work)):
            terms = self._terms_of_pairs(marks)
            if _unknown(terms) <= 1:
                cores = tuple(frozenset(part.core for part in term) for term in terms)
                ranked = self._degrees(marks), number, marks
                best[cores] = min(ranked, best.get(cores, ranked))
        return [marks for _, _, marks in sorted(best.values())]

    def _marks_of_recognised_pairs(self, meter: Meter, work: float) -> Iterator[tuple[int, ...]]:
        """Each four vertices, in order round a face, that are two recognised pairs."""
        for face in self.faces:
            parts = {
                (i, j): self._parts.get(frozenset([face[i], face[j]])) for i, j in combinations(range(len(face)), 2)
            }
            pairs = [pair for pair, part in parts.items() if part and part.names]  # as places on the face
            share = work * len(face) / sum(map(len, self.faces))
            for first, with_first in groupby(meter.through(pairs, share), key=itemgetter(0)):
                later = [pair for pair in pairs if pair[0] > first]
                tried = set()
                for _, second in with_first:
                    for pair in later:
                        others = tuple(sorted((second, *pair)))
                        if second not in pair and others not in tried:
                            tried.add(others)
                            yield face[first], *(face[place] for place in others)

    def _degrees(self, marks: tuple[int, ...]) -> int:
        """Cells with a side on the boundary have few neighbours, and are the marks that a reader expects."""
        return sum(len(self.region.host.incident[v]) for v in marks)

    def _terms_of_pairs(self, marks: tuple[int, ...]) -> list[tuple[Part, ...]]:
        """The parts for ab and cd, for ac and bd, and for ad and bc. A term without pairs has none."""
        a, b, c, d = marks
        terms: list[tuple[Part, ...]] = []
        for first, second in ((a, b), (c, d)), ((a, c), (b, d)), ((a, d), (b, c)):
            one, other = self._parts.get(frozenset(first)), self._parts.get(frozenset(second))
            terms.append((one, other) if one and other else ())
        return terms

    def unrecognised_pairs(self) -> list[Part]:
        """The largest first."""
        parts = [part for part in self._parts.values() if part and not part.names and len(part.removed) == 2]
        return sorted(parts, key=lambda part: -part.core_vertices)


def _unknown(terms: list[tuple[Part, ...]]) -> int:
    return sum(not part.names for term in terms for part in term)


def _long_faces(region: Region) -> list[Walk]:
    """The boundary and the holes: the faces that are longer than the commonest kind, or else all."""
    rotation = natural_rotation(region.host)
    if rotation is None:
        raise MarksError("the member is not planar, so it has no face to put marks on.")
    faces = sorted(walks(rotation), key=len, reverse=True)
    lengths = [len(face) for face in faces]
    commonest = max(sorted(set(lengths)), key=lengths.count, default=0)
    return [face for face in faces if len(face) > commonest] or faces


class Marking:
    """What is marked at each size, and where: the member and a search, unless the user gives a graph or marks.

    `graph` and `marks` may each be None, a value for the first size, or a function of the parameters.
    """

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
        check_hypothesis(region.host, marks, has_anyway=False)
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

    def search(self, size: Size, shifts: Iterable[Shift]) -> Search:
        region = self.region(size)
        return Search(self.family, size, region, self.marks_in(region, size), shifts)
