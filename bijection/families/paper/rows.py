"""A row of the table of claims, and the three ways of arriving at one."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from bijection.auditing.audit import audit
from bijection.claims.identity import Identity
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.host import Graph, Host
from bijection.graphs.weights import Weight


class Row(NamedTuple):
    claim: str
    instances: str
    by: str  # "objects" or "numbers"
    verdict: str  # "bijective", "agrees", "vacuous" or "refuted"
    expected: str
    pairs: int = 0
    detail: str = ""

    @property
    def as_described(self) -> bool:
        return self.verdict == self.expected

    def to_json(self) -> dict[str, Any]:
        return {"format": 1, **self._asdict(), "as_described": self.as_described}


def audited(claim: str, identities: Mapping[str, Identity], theorem: str, expected: str = "bijective") -> Row:
    """Audit each instance in full. One that does not fall under the theorem is no evidence for it."""
    reports = {name: audit(identity) for name, identity in identities.items()}
    verdicts = {name: r.verdict if r.identity.theorem == theorem else "refuted" for name, r in reports.items()}
    odd = next((name for name, verdict in verdicts.items() if verdict != expected), None)
    pairs = sum(report.left_pairs for report in reports.values())
    detail = f"{odd} ({reports[odd].identity.theorem}): {reports[odd].summary}" if odd else ""
    return Row(claim, " ".join(identities), "objects", verdicts[odd] if odd else expected, expected, pairs, detail)


def compared(
    claim: str,
    instances: str,
    cases: Iterable[Any],
    sides: Callable[..., tuple[Any, ...]],
    expected: str = "agrees",
) -> Row:
    """`sides` gives values for each case that should all be equal."""
    values = {case: sides(*case if isinstance(case, tuple) else (case,)) for case in cases}
    false = [case for case, (first, *others) in values.items() if any(first != other for other in others)]
    if not false:
        return Row(claim, instances, "numbers", "agrees" if values else "vacuous", expected)
    numbers = " ≠ ".join(str(value)[:70] for value in values[false[0]])
    detail = f"false in {len(false)} of {len(values)} cases; at {false[0]}: {numbers}"
    return Row(claim, instances, "numbers", "refuted", expected, detail=detail)


def corresponds(
    claim: str,
    instances: str,
    cases: Iterable[tuple[int, ...]],
    sets: Callable[..., tuple[Collection[Any], set[Any]]],
    there: Callable[..., Any],
    back: Callable[..., Any],
) -> Row:
    """Check that two maps are inverse bijections between two sets, for each case."""
    count = 0
    for case in cases:
        sources, targets = sets(*case)
        images = {source: there(source, *case) for source in sources}
        count += len(images)
        if set(images.values()) != targets or any(back(image, *case) != x for x, image in images.items()):
            return Row(claim, instances, "objects", "refuted", "bijective", detail=f"false at {case}")
    return Row(claim, instances, "objects", "bijective", "bijective", detail=f"{count:,} matchings, there and back")


def listed_sum(graph: Graph) -> Weight:
    """The total weight of the listed matchings."""
    host = Host(graph)
    return sum(map(host.weight, Subgraph(host).matchings()))


def counted(graph: Graph) -> int:
    return Subgraph(Host(graph)).count
