"""Writing an audit down for `checker.py`, line by line as it runs. docs/reference/certificates.md gives the format."""

import gzip
import json
import re
from functools import lru_cache
from typing import Any, BinaryIO

from bijection.auditing.checks import CHECKS
from bijection.auditing.reference.fibres import Fibre
from bijection.auditing.results.report import Report
from bijection.auditing.results.witness import Witness
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.condensation.pair import Pair, Term
from bijection.condensation.superposition import Superposition
from bijection.condensation.tracing import Trail
from bijection.graphs.host import Host, Matching
from bijection.weights.laurent import Laurent
from bijection.weights.reading import written
from bijection.weights.rings import Weight, monomials

MATCHINGS_AT_HAND = 2**13
COMPRESSION = 3  # gzip's level; its default would take longer than the audit


class Certificate:
    """Writes to a file that can be rewound, packed with gzip if that is asked for."""

    def __init__(self, identity: Identity, file: BinaryIO, packed: bool) -> None:
        self.identity = identity
        self.file = file
        self.packed = packed
        self._write(claim(identity))
        self._body = file.tell()

    def add(self, lines: list[str]) -> None:
        """gzip's pieces can be joined end to end. They bear no time, so that the same audit gives the same bytes."""
        data = "".join(line + "\n" for line in lines).encode()
        self.file.write(gzip.compress(data, COMPRESSION, mtime=0) if self.packed else data)

    def close(self, report: Report) -> None:
        """A refutation needs only its witness, so the lines before it are taken back."""
        if report.witness is None:
            self._write({"verdict": report.verdict, "keeps_h": report.keeps_h})
        else:
            self.file.seek(self._body)
            self.file.truncate()
            self._write({"verdict": "refuted", **self._evidence(report.witness)})

    def _evidence(self, witness: Witness) -> dict[str, Any]:
        kind = CHECKS[witness.check].evidence
        if kind == "H" and witness.superposition:
            return {"superposition": _superposition(witness.superposition)}
        if kind != "map" or not witness.pair:
            return {}  # which claims that the counts differ
        left, right = self.identity.left, self.identity.right
        values = [{"left": _result(witness.pair, left), "right": _result(witness.image, right)}]
        if witness.check in ("inverse", "no-exception") and witness.image:
            values[0]["back"] = _result(witness.other, left)
        elif witness.other:
            values.append({"left": _result(witness.other, left), "right": _result(witness.image, right)})
        return {"map": values}

    def _write(self, line: dict[str, Any]) -> None:
        self.add([_compact(line)])


class FibreLines:
    """Makes the line of each H. A matching stands in many pairs, so its text is kept for the next one."""

    def __init__(self, identity: Identity) -> None:
        self.host = identity.host
        self._left_numbers = {id(term): i for i, term in enumerate(identity.left.terms)}  # a term is slow to hash
        self._right_numbers = {id(term): i for i, term in enumerate(identity.right.terms)}
        self._vertex_texts = {vertex: str(i) for vertex, i in self.host.number.items()}
        self._edge_texts = [str(i) for i in range(len(self.host.edges))]
        self._edges = lru_cache(MATCHINGS_AT_HAND)(self._edges_text)

    def line(self, fibre: Fibre, images: list[Pair]) -> str:
        paths = ",".join(map(self._trail, fibre.h.path_trails))
        cycles = ",".join(map(self._trail, fibre.h.cycle_trails))
        pairs = ",".join(map(self._entry, fibre.left.places, images))
        return f'{{"paths":[{paths}],"cycles":[{cycles}],"doubled":{self._edges(fibre.h.doubled)},"pairs":[{pairs}]}}'

    def _entry(self, pair: Pair, image: Pair) -> str:
        left = f"[{self._left_numbers[id(pair.term)]},{self._edges(pair.first)},{self._edges(pair.second)}]"
        right = f"[{self._right_numbers[id(image.term)]},{self._edges(image.first)},{self._edges(image.second)}]"
        return f'{{"left":{left},"right":{right}}}'

    def _trail(self, trail: Trail) -> str:
        return "[" + ",".join(map(self._vertex_texts.__getitem__, trail.vertices)) + "]"

    def _edges_text(self, edges: Matching) -> str:
        return "[" + ",".join(map(self._edge_texts.__getitem__, self.host.edge_numbers(edges))) + "]"


def _compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))


def claim(identity: Identity) -> dict[str, Any]:
    host = identity.host

    def term_json(term: Term) -> dict[str, Any]:
        without = [sorted(host.numbers(factor.removed)) for factor in term.factors]
        return {"without": without, "fixed": host.edge_numbers(term.fixed)}

    # Format 1 is used wherever it will do, since the checker of every release can verify it.
    needs_format_2 = identity.relation != "=" or any(isinstance(weight, Laurent) for weight in host.weights)
    version = {"format": 2, "relation": identity.relation} if needs_format_2 else {"format": 1}
    marks = {strip.name: host.number[mark] for strip, mark in zip(identity.strips, identity.marks, strict=False)}
    return {
        "certificate": "kuo-bijection",
        **version,
        "vertices": host.names,
        "edges": host.ends,
        "weights": [_monomials(weight, host) for weight in host.weights],
        "marks": marks if all(re.fullmatch("[a-z][0-9]*", name) for name in marks) else {},  # the checker's letters
        "left": [term_json(term) for term in identity.left.terms],
        "right": [term_json(term) for term in identity.right.terms],
    }


def _monomials(weight: Weight, host: Host) -> list[tuple[str, dict[str, int]]]:
    if weight == 0 and host.variables:  # among polynomials, 0 is the empty sum
        return []
    return [(written(coefficient), exponents) for coefficient, exponents in monomials(weight)]


def _superposition(h: Superposition) -> dict[str, Any]:
    return {
        "paths": [h.host.numbers(path) for path in h.paths],
        "cycles": [h.host.numbers(cycle) for cycle in h.cycles],
        "doubled": h.host.edge_numbers(h.doubled),
    }


def _pair(pair: Pair, side: Side) -> tuple[int, list[int], list[int]]:
    return side.terms.index(pair.term), side.host.edge_numbers(pair.first), side.host.edge_numbers(pair.second)


def _result(pair: Pair | None, side: Side) -> tuple[int, list[int], list[int]] | None:
    """What a map gave, which is null unless it is a pair of the side."""
    return _pair(side.member(pair), side) if pair in side else None
