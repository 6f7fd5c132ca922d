"""An identity, a pair and an H as lines of text, and as JSON. Vertices are given by their names."""

import json
import re
from typing import Any

from bijection.claims.identity import Identity
from bijection.claims.theorems import citation
from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition
from bijection.dimers.subgraph import Subgraph
from bijection.graphs.host import Host, Matching
from bijection.graphs.vertex_names import Vertex
from bijection.typesetting import bracketed
from bijection.wording import some

LONGEST_LIST = 60  # vertices or edges in one line of text


def mark_names(identity: Identity) -> list[str]:
    return [identity.host.name(mark) for mark in identity.marks]


def identity_json(identity: Identity) -> dict[str, Any]:
    return {"theorem": identity.theorem, "identity": str(identity), "marks": mark_names(identity)}


def heading(identity: Identity) -> str:
    """Where the identity comes from, and all that it says about its graph G."""
    host = identity.host
    left, right = (" + ".join(map(_with_its_factor, side.terms)) for side in (identity.left, identity.right))
    lines = [citation(identity), f"{left} {identity.relation} {right}"]
    if identity.marks:
        named = zip(identity.strips, identity.marks, strict=True)
        lines.append("   ".join(f"{strip.name} = {_shown(host, mark)}" for strip, mark in named))
    else:  # a region with strips
        if all(term.paper_name for term in identity.terms):
            sides = identity.left, identity.right
            left, right = (" + ".join(str(term.paper_name) for term in side.terms) for side in sides)
            lines.append(f"in the paper's names: {left} = {right}")
        letters = ", ".join(strip.name for strip in identity.strips)
        lines.append(f"Each of {letters} is a strip: a whole row of vertices, which a factor has or lacks together.")
        factors: dict[str, Subgraph] = {}
        for term in identity.terms:
            factors.update(zip(term.factor_names, term.factors, strict=True))
        factors.pop("G", None)
        for name, factor in factors.items():
            removed = " ".join(_shown(host, v) for v in host.in_order(factor.removed))
            lines.append(f"{name} is G without {removed}" if removed else f"{name} is G")
    for term in identity.terms:
        if term.fixed:
            noun = "edge" if len(term.fixed) == 1 else "edges"
            weight = f", of weight {host.written_weight(term.fixed)}" if host.weighted else ""
            lines.append(f"{term} also has the fixed {noun} {_edges(host, term.fixed)}{weight}")
    return "\n".join(lines)


def with_paper_name(term: Term) -> str:
    return term.name if term.paper_name is None else f"{term}, the paper's {term.paper_name}"


def term_json(term: Term) -> dict[str, Any]:
    return {"term": term.name, "paper_name": None if term.paper_name is None else str(term.paper_name)}


def _with_its_factor(term: Term) -> str:
    """The weight of a term's fixed edges multiplies it."""
    weight = term.host.written_weight(term.fixed)
    if weight == "1":
        return term.name
    return bracketed(weight, unless=r"[\w^/]+") + f" · {term}"


def _shown(host: Host, vertex: Vertex) -> str:
    """The name, in quotes if it could be taken for several names or for a part of the sentence round it."""
    name = host.name(vertex)
    return json.dumps(name, ensure_ascii=False) if re.search(r'[\s="–]', name) else name


def pair_json(pair: Pair) -> dict[str, Any]:
    named = pair.term.host.named_edges
    return {**term_json(pair.term), "first": named(pair.first), "second": named(pair.second)}


def pair_lines(pair: Pair) -> list[str]:
    parts = {"first": pair.first, "second": pair.second}
    if pair.term.fixed:
        parts["fixed"] = pair.term.fixed
    return [f"  {which:8}{_edges(pair.term.host, edges)}" for which, edges in parts.items()]


def superposition_json(h: Superposition) -> dict[str, Any]:
    return {
        "paths": [list(map(h.host.name, path)) for path in h.paths],
        "cycles": [list(map(h.host.name, cycle)) for cycle in h.cycles],
        "doubled": h.host.named_edges(h.doubled),
    }


def superposition_lines(h: Superposition) -> list[str]:
    def walk(vertices: tuple[Vertex, ...]) -> str:
        return some([_shown(h.host, v) for v in vertices], LONGEST_LIST, " – ")

    return [
        *(f"  path    {walk(path)}" for path in h.paths),
        *(f"  cycle   {walk(cycle + cycle[:1])}" for cycle in h.cycles),
        f"  doubled {_edges(h.host, h.doubled)}",
    ]


def _edges(host: Host, edges: Matching) -> str:
    texts = [f"{_shown(host, u)}–{_shown(host, v)}" for u, v in host.edges_in_order(edges)]
    return some(texts, LONGEST_LIST) or "(no edges)"
