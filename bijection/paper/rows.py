"""A row of the table of claims, the kinds of check that arrive at one, and the direct counts that they compare with."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import networkx as nx

from bijection.auditing.audit import audit
from bijection.auditing.results.report import Report
from bijection.claims.identity import Identity
from bijection.claims.theorems import THEOREMS
from bijection.dimers.subgraph import Subgraph
from bijection.errors import InputError
from bijection.graphs.host import Graph, Host
from bijection.graphs.vertex_names import Vertex
from bijection.proving.proof import decide
from bijection.weights.reading import written
from bijection.weights.rings import Weight, in_one_ring

Case: TypeAlias = Any  # the tuple of the arguments of a function, or its only argument

MAX_SHOWN = 70  # characters of one value in a row's detail


class ClaimRow(NamedTuple):
    claim: str
    instances: str
    by: str  # "objects", "numbers" or "shapes"
    verdict: str  # "bijective", "agrees", "proved", "vacuous" or "refuted"
    expected: str
    pairs: int = 0
    detail: str = ""

    @property
    def as_described(self) -> bool:
        return self.verdict == self.expected

    def to_json(self) -> dict[str, Any]:
        return {"format": 1, **self._asdict(), "as_described": self.as_described}


class Instance(NamedTuple):
    """An identity, with the weights that the paper gives to the terms of each side, in any order.

    An audit shows that the two sides correspond, but not that they are the regions which the claim names. The weights
    show that, so they must be found without the identity's terms. Without weights on the edges they are counts.
    """

    identity: Identity
    left: Sequence[Weight]
    right: Sequence[Weight]
    detail: str = ""  # for the row, if all is as described


class Audited(NamedTuple):
    """A claim that is checked on every pair of matchings. `cases` has the arguments of `build`, by their name."""

    claim: str
    theorem: str
    build: Callable[..., Instance]
    cases: Mapping[str, Case]
    expected: str = "bijective"

    def row(self) -> ClaimRow:
        row = ClaimRow(self.claim, " ".join(self.cases), "objects", self.expected, self.expected)
        every_term_seen = False
        for name, case in self.cases.items():
            instance = self.build(*_arguments(case))
            report = audit(instance.identity)
            row = row._replace(pairs=row.pairs + report.left_pairs, detail=instance.detail)
            verdict, reason = self._judge(instance, report)
            if verdict != self.expected:
                return row._replace(verdict=verdict, detail=f"{name} ({report.identity.theorem}): {reason}")
            if all(weight != 0 for weight in [*instance.left, *instance.right]):
                every_term_seen = True
        if row.verdict == "bijective" and not every_term_seen:
            return row._replace(verdict="vacuous", detail="in each instance some term is 0")
        return row

    def _judge(self, instance: Instance, report: Report) -> tuple[str, str]:
        """The verdict on one instance, and its reason."""
        if report.identity.theorem != self.theorem:
            return "refuted", f"it is no case of the theorem '{self.theorem}'"
        if report.verdict == self.expected:
            for totals, stated in (report.left, instance.left), (report.right, instance.right):
                found = _nonzero_texts(total.weight for total in totals)
                wanted = _nonzero_texts(stated)
                if found != wanted:
                    return "refuted", f"the terms weigh {_shown(found)}, but the paper's weigh {_shown(wanted)}"
        return report.verdict, report.summary


class Compared(NamedTuple):
    """A claim that is checked on numbers. For each case, `values` finds one number in several independent ways."""

    claim: str
    instances: str
    cases: Sequence[Case]
    values: Callable[..., Sequence[Any]]
    expected: str = "agrees"

    def row(self) -> ClaimRow:
        row = ClaimRow(self.claim, self.instances, "numbers", "agrees", self.expected)
        found = {case: self.values(*_arguments(case)) for case in self.cases}
        false_cases = [case for case, (first, *others) in found.items() if any(first != other for other in others)]
        if false_cases:
            case = false_cases[0]
            numbers = " ≠ ".join(map(_shown, found[case]))
            detail = f"false in {len(false_cases)} of {len(found)} cases; at {case}: {numbers}"
            return row._replace(verdict="refuted", detail=detail)
        if not found:
            return row._replace(verdict="vacuous", detail="there are no cases")
        for case, values in found.items():
            if len(values) < 2 or values[0] == 0:
                return row._replace(verdict="vacuous", detail=f"at {case}: only {' = '.join(map(_shown, values))}")
        return row


class Corresponding(NamedTuple):
    """A claim that two maps are inverse bijections between the two `sets`. All three functions take the case."""

    claim: str
    instances: str
    cases: Sequence[tuple[int, ...]]
    sets: Callable[..., tuple[Collection[Any], set[Any]]]
    there: Callable[..., Any]
    back: Callable[..., Any]

    def row(self) -> ClaimRow:
        row = ClaimRow(self.claim, self.instances, "objects", "bijective", "bijective")
        count = 0
        for case in self.cases:
            sources, targets = self.sets(*case)
            if not self._holds(sources, targets, case):
                return row._replace(verdict="refuted", detail=f"false at {case}")
            count += len(sources)
        if count == 0:
            return row._replace(verdict="vacuous", detail="the sets are empty")
        return row._replace(detail=f"{count:,} matchings, there and back")

    def _holds(self, sources: Collection[Any], targets: set[Any], case: tuple[int, ...]) -> bool:
        try:
            images = {source: self.there(source, *case) for source in sources}
            comes_back = all(self.back(image, *case) == source for source, image in images.items())
        except InputError:  # a map refuses a member of its own set
            return False
        return comes_back and set(images.values()) == targets


class Proved(NamedTuple):
    """A theorem on four marks, decided for every plane graph and all weights by the shapes of H."""

    claim: str
    theorem: str
    colours: str

    def row(self) -> ClaimRow:
        proof = decide(THEOREMS[self.theorem].pattern(), self.colours)
        instances = f"marks coloured {self.colours}; {len(proof.rows)} shapes of H"
        return ClaimRow(self.claim, instances, "shapes", proof.verdict, "proved", detail="" if proof else proof.summary)


RowCheck: TypeAlias = Audited | Compared | Corresponding | Proved


def _arguments(case: Case) -> tuple[Any, ...]:
    return case if isinstance(case, tuple) else (case,)


def _nonzero_texts(weights: Iterable[Weight]) -> list[str]:
    """Weights are compared as text, since FLINT tells equal polynomials apart by their rings."""
    return sorted(written(weight) for weight in weights if weight != 0)


def _shown(value: object) -> str:
    return str(value)[:MAX_SHOWN]


def counted(graph: Graph, without: Iterable[Vertex] = ()) -> int:
    """The number of perfect matchings, by a determinant."""
    return Subgraph(Host(graph), without).count


def listed_sum(graph: Graph, without: Iterable[Vertex] = ()) -> Weight:
    """The total weight of the perfect matchings, by listing them."""
    rest: Graph = nx.Graph(graph)
    rest.remove_nodes_from(without)
    host = Host(rest)
    return sum(map(host.weight, Subgraph(host).matchings()))


def times(*weights: Weight) -> Weight:
    """The product of weights that may have different variables."""
    return math.prod(in_one_ring(weights))
