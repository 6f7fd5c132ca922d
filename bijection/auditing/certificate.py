"""Writing an audit down for `checker.py`, line by line as it runs. docs/auditing.md gives the format."""

import json
from typing import Any, BinaryIO

from flint import fmpq_mpoly

from bijection.auditing.checks import MAPS, PROOF
from bijection.auditing.fibres import Fibre
from bijection.auditing.report import Report
from bijection.auditing.witness import Witness
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import Superposition
from bijection.dimers.bits import members
from bijection.graphs.weights import Weight, written


class Certificate:
    def __init__(self, identity: Identity, file: BinaryIO) -> None:
        self.identity, self.file = identity, file
        self._write(claim(identity))
        self._body = file.tell()

    def record(self, fibre: Fibre, images: list[Pair] | None) -> None:
        if images:
            pairs = [self._match(pair, image) for pair, image in zip(fibre.left, images, strict=True)]
            self._write({**_superposition(fibre.h), "pairs": pairs})

    def close(self, report: Report) -> None:
        """A refutation needs only its witness, so the lines before it are taken back."""
        if report.witness is None:
            self._write({"verdict": report.verdict, "keeps_h": report.keeps_h})
        else:
            self.file.truncate(self.file.seek(self._body))
            self._write({"verdict": "refuted", **self._evidence(report.witness)})

    def _evidence(self, witness: Witness) -> dict[str, Any]:
        if witness.check in PROOF and (h := witness.superposition):
            return {"superposition": _superposition(h)}
        if witness.check not in MAPS or witness.check == "onto" or not witness.pair:
            return {}
        entries = [self._match(witness.pair, witness.image)]
        if witness.check in ("inverse", "no-exception") and witness.image:
            entries[0]["back"] = _pair(witness.other, self.identity.left)
        elif witness.other:
            entries.append(self._match(witness.other, witness.image))
        return {"map": entries}

    def _match(self, pair: Pair, image: Pair | None) -> dict[str, Any]:
        return {"left": _pair(pair, self.identity.left), "right": _pair(image, self.identity.right)}

    def _write(self, line: dict[str, Any]) -> None:
        self.file.write(json.dumps(line, separators=(",", ":")).encode() + b"\n")


def claim(identity: Identity) -> dict[str, Any]:
    host = identity.host

    def terms(side: Side) -> list[dict[str, Any]]:
        everything = frozenset(range(len(host.vertices)))
        return [
            {
                "without": [sorted(everything - f.inside) for f in term.factors],
                "fixed": members(term.fixed_bits),
            }
            for term in side.terms
        ]

    return {
        "certificate": "kuo-bijection",
        "format": 1,
        "vertices": host.names,
        "edges": host.ends,
        "weights": list(map(_monomials, host.weights)),
        "marks": {s.name: v for s, v in zip(identity.strips, host.numbers(identity.marks), strict=False)},
        "left": terms(identity.left),
        "right": terms(identity.right),
    }


def _monomials(weight: Weight) -> list[tuple[str, dict[str, int]]]:
    if not isinstance(weight, fmpq_mpoly):
        return [(written(weight), {})]
    names = weight.context().names()
    return [
        (str(coefficient), {name: int(power) for name, power in zip(names, powers, strict=True) if power})
        for powers, coefficient in weight.terms()
    ]


def _superposition(h: Superposition) -> dict[str, Any]:
    paths, cycles = ([trail.vertices for trail in trails] for trails in h.trails)
    return {"paths": paths, "cycles": cycles, "doubled": members(h.doubled_bits)}


def _pair(pair: Pair | None, side: Side) -> tuple[int, list[int], list[int]] | None:
    if pair is None or pair.term not in side.terms or not pair.sound:
        return None
    return side.terms.index(pair.term), members(pair.first_bits), members(pair.second_bits)
