"""An identity, a pair and an H as lines of text, and as JSON. Vertices are given by their names."""

from typing import Any

from bijection.claims.identity import Identity
from bijection.claims.theorems import citation
from bijection.condensation.pair import Pair
from bijection.condensation.superposition import Superposition
from bijection.graphs.host import Host, Matching
from bijection.graphs.labels import some

LONGEST_LIST = 60  # vertices or edges in one line of text


def mark_names(identity: Identity) -> list[str]:
    return [identity.host.name(mark) for mark in identity.marks]


def identity_json(identity: Identity) -> dict[str, Any]:
    return {"theorem": identity.theorem, "identity": str(identity), "marks": mark_names(identity)}


def heading(identity: Identity) -> str:
    marks = [f"{strip.name} = {name}" for strip, name in zip(identity.strips, mark_names(identity), strict=False)]
    lines = [citation(identity), str(identity), "   ".join(marks)]
    return "\n".join(filter(None, lines))


def pair_json(pair: Pair) -> dict[str, Any]:
    named = pair.term.host.named_edges
    return {"term": pair.term.name, "first": named(pair.first), "second": named(pair.second)}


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
    return [
        *(f"  path    {h.host.spell(path, ' – ', LONGEST_LIST)}" for path in h.paths),
        *(f"  cycle   {h.host.spell(cycle + cycle[:1], ' – ', LONGEST_LIST)}" for cycle in h.cycles),
        f"  doubled {_edges(h.host, h.doubled)}",
    ]


def _edges(host: Host, edges: Matching) -> str:
    return some(["–".join(edge) for edge in host.named_edges(edges)], LONGEST_LIST) or "(no edges)"
