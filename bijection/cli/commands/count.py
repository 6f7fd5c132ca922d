"""`bijection count`: the number of matchings of each graph and the sum of their weights, perhaps in factors."""

from argparse import Namespace
from typing import Any

from bijection.cli import HOLDS
from bijection.cli.console import ProgressLine, RecentPaceLine, say, say_json
from bijection.cli.subjects import host_of, say_what_was_read, subjects, tell_notes, what_was_read
from bijection.dimers import counting
from bijection.dimers.obstacles import obstacle
from bijection.dimers.subgraph import Subgraph
from bijection.dimers.weighted_sums import weighted_sum
from bijection.typesetting import bracketed
from bijection.weights.factoring import Factor, factors
from bijection.weights.reading import written
from bijection.weights.rings import Weight

ESTIMATED_FROM = 100  # vertices
REMARKS = {
    "probable prime": "is probably prime",
    "composite": "is composite, but its factors were not found",
    "not examined": "was not examined, since it is too large",
}


def run(options: Namespace) -> int:
    with RecentPaceLine("counting") as progress:
        for number, subject in enumerate(subjects(options), 1):
            tell_notes(subject)
            graph = Subgraph(host_of(subject, options))
            matchings, weight = _counted(graph, progress)
            facts: dict[str, Any] = {"matchings": matchings, "weight": written(weight)}
            found = factors(weight) if options.factor else None
            why_none = None if matchings else obstacle(graph)
            if options.json:
                if found is not None:
                    facts["factors"] = list(map(_factor_json, found))
                if why_none:
                    facts["why_none"] = why_none
                say_json({"format": 1, "graph": number, **facts, **what_was_read(subject)})
            else:
                if number > 1:
                    say(f"\ngraph {number}")
                say_what_was_read(subject)
                say(_text(facts, graph.host.weighted, found))
                if why_none:
                    say(f"The graph has no perfect matching: {why_none}.")
    return HOLDS


def _counted(graph: Subgraph, progress: ProgressLine) -> tuple[int, Weight]:
    """The number of matchings and the sum of their weights. For a small graph, the work is not worth estimating."""
    may_take_long = len(graph.vertices) > ESTIMATED_FROM or bool(graph.host.variables)
    report = progress if may_take_long else None
    weight = None
    if graph.host.weighted:  # first, since it may be refused
        with progress.stage("summing"):
            weight = weighted_sum(graph, report)
    with progress.stage("counting"):
        matchings = counting.count(graph.adjacency, graph.rotation, report) if graph.matchable else 0
    if weight is None:
        weight = matchings
    return matchings, weight


def _factor_json(factor: Factor) -> dict[str, Any]:
    return {"factor": written(factor.base), "power": factor.power, "kind": factor.kind, "order": factor.order}


def _text(facts: dict[str, Any], weighted: bool, found: list[Factor] | None) -> str:
    rows = [("matchings", facts["matchings"])]
    if weighted:
        rows.append(("weight", facts["weight"]))
    if found is not None:
        rows.append(("factors", " * ".join(map(_power, found)) if found else "1"))
        if any(factor.kind == "cyclotomic" for factor in found):
            rows.append(("", "Phi_n is the n-th cyclotomic polynomial."))
        rows += [("", _remark(factor)) for factor in found if factor.kind in REMARKS]
    return "\n".join(f"{name:12}{value}" for name, value in rows)


def _power(factor: Factor) -> str:
    text = written(factor.base)
    if factor.kind == "cyclotomic":
        (variable,) = set(factor.base.context().names()) - set(factor.base.unused_gens())
        text = f"Phi_{factor.order}({variable})"
    elif factor.kind != "unit":  # -1 stands first, where it needs no brackets
        text = bracketed(text)
    return text if factor.power == 1 else f"{text}^{factor.power}"


def _remark(factor: Factor) -> str:
    if isinstance(factor.base, int):
        size = f"with {len(written(factor.base)):,} digits"
    else:
        size = f"of degree {factor.base.total_degree()}"
    return f"The factor {size} {REMARKS[factor.kind]}."
