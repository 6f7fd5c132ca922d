"""The evidence for a failed check."""

from __future__ import annotations

from typing import Any

from attrs import frozen

from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.bits import Bits
from bijection.graphs.host import Host
from bijection.graphs.labels import some


@frozen
class Witness:
    """The check that failed, what is wrong in words, and the pair at which it went wrong.

    `image` is what a map made of the pair, and `other` a further pair that the message mentions.
    """

    check: str
    message: str
    pair: Pair | None = None
    image: Pair | None = None
    other: Pair | None = None
    traceback: str | None = None

    @property
    def superposition(self) -> Superposition | None:
        """The H of the pair, if the pair is sound enough to have one."""
        return superimpose(self.pair) if self.pair and self.pair.sound else None

    def to_json(self) -> dict[str, Any]:
        h = self.superposition
        return {
            "check": self.check,
            "message": self.message,
            **{role: pair and pair_json(pair) for role, pair in self.roles().items()},
            "superposition": h and superposition_json(h),
            "traceback": self.traceback,
        }

    def __str__(self) -> str:
        lines = [self.message]
        for role, pair in self.roles().items():
            if pair:
                lines += [f"{role}, in {pair.term}:", *pair_lines(pair)]
        if h := self.superposition:
            lines += ["H of the pair:", *superposition_lines(h)]
        return "\n".join([*lines, self.traceback.rstrip()] if self.traceback else lines)

    def roles(self) -> dict[str, Pair | None]:
        return {"pair": self.pair, "image": self.image, "other": self.other}


class Failure(Exception):
    """Carries a witness out of a check."""

    def __init__(self, witness: Witness) -> None:
        super().__init__(witness.message)
        self.witness = witness


def pair_json(pair: Pair) -> dict[str, Any]:
    named = pair.term.host.named_edges
    return {"term": pair.term.name, "first": named(pair.first_bits), "second": named(pair.second_bits)}


def superposition_json(h: Superposition) -> dict[str, Any]:
    paths, cycles = ([[h.host.names[v] for v in trail.vertices] for trail in trails] for trails in h.trails)
    return {"paths": paths, "cycles": cycles, "doubled": h.host.named_edges(h.doubled_bits)}


def pair_lines(pair: Pair) -> list[str]:
    parts = {"first": pair.first_bits, "second": pair.second_bits}
    if pair.term.fixed_bits:
        parts["fixed"] = pair.term.fixed_bits
    return [f"  {which:8}{_edges(pair.term.host, edges)}" for which, edges in parts.items()]


def superposition_lines(h: Superposition) -> list[str]:
    paths, cycles = h.trails
    return [
        *(f"  path    {h.host.spell(path.vertices, ' – ', 60)}" for path in paths),
        *(f"  cycle   {h.host.spell(cycle.vertices + cycle.vertices[:1], ' – ', 60)}" for cycle in cycles),
        f"  doubled {_edges(h.host, h.doubled_bits)}",
    ]


def _edges(host: Host, edges: Bits) -> str:
    return some(["–".join(edge) for edge in host.named_edges(edges)], 60) or "(no edges)"
