"""One pair's way through the proof, in words and text pictures."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from bijection.auditing.report import heading, identity_json
from bijection.auditing.witness import pair_json, pair_lines, superposition_json, superposition_lines
from bijection.claims.identity import Identity, carry
from bijection.condensation.pairs import Pair
from bijection.condensation.superposition import superimpose
from bijection.dimers.bits import Bits
from bijection.graphs.weights import written
from bijection.pictures.text import DOUBLED, FIRST, FIXED, SECOND, TRACED, Lattice, Picture, side_by_side


class Story:
    """Superimpose, trace the paths, re-partition, and return. The pair may be of either side."""

    def __init__(self, identity: Identity, pair: Pair) -> None:
        self.identity, self.pair, self.h, self.host = identity, pair, superimpose(pair), identity.host
        sides = [("left", identity.left), ("right", identity.right)]
        (self.here, self.source), (self.there, self.target) = sides[:: 1 if pair in identity.left else -1]
        self.joins = identity.joins(self.h)
        self.lattice = Lattice.of(self.host, {v: name[0] for v, name in identity.letters(self.h).items()})
        self.image = identity.partner(pair)
        self.returned = bool(self.image and carry(self.image, self.target, self.source) == pair)

    def __str__(self) -> str:
        blocks = [heading(self.identity)]
        for number, (title, *lines) in zip(count(1), self._steps()):
            blocks.append("\n".join([f"{number}. {title}", *(f"   {line}".rstrip() for line in lines)]))
        return "\n\n".join(blocks)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": "sampled" if self.returned else "refuted",
            **identity_json(self.identity),
            "side": self.here,
            "pair": pair_json(self.pair),
            "superposition": superposition_json(self.h),
            "image": self.image and pair_json(self.image),
        }

    def _steps(self) -> Iterator[list[str]]:
        yield [f"Take a pair of the {self.here} term {self.pair.term}.", *self._show(self.pair)]
        yield self._superimpose()
        yield self._trace()
        yield self._predict()
        if self.image:
            yield self._swap(self.image)
            yield [f"Take H apart. This is a pair of {self.image.term}.", *self._show(self.image)]
            outcome = "returns" if self.returned else "DOES NOT return"
            yield [f"Go back. The same rule, applied to the new pair, {outcome} the pair of step 1."]

    def _superimpose(self) -> list[str]:
        paths, cycles = self.h.trails
        parts = [
            (self.h.doubled_bits.bit_count(), "doubled edge"),
            (len(cycles), "cycle"),
            (len(paths), "path"),
        ]
        doubled, closed, open_ = (f"{n} {noun}{'s' * (n != 1)}" for n, noun in parts)
        title = f"Superimpose them. The multigraph H has {doubled}, {closed} and {open_}."
        if not self.lattice:
            return [title, *map(str.strip, superposition_lines(self.h))]
        legend = f"{FIRST[0] * 3} first   {SECOND[0] * 3} second   {DOUBLED[0] * 3} both"
        legend += f"   {FIXED[0] * 3} fixed" * bool(self.pair.term.fixed_bits)
        return [title, *self.lattice.draw(self._layers(self.pair)), legend]

    def _trace(self) -> list[str]:
        if not self.joins:
            return ["Trace the paths. Here none runs from one mark to another."]
        lines = [f"Trace the path from {self.identity.strips[self.joins[0].start].name}."]
        for join in self.joins:
            length, route = len(join.path.vertices) - 1, self.host.spell(join.path.vertices, " – ", 40)
            lines.append(f"{self.identity.span(join)}, of length {length}:  {route}")
        if self.lattice:
            lines += self.lattice.draw([*self._layers(self.pair), (self.joins[0].path.edges, TRACED)])
        return lines

    def _predict(self) -> list[str]:
        k, admitting = len(self.h.trails.cycles), dict(self.target.admitting(self.h))
        lines = [
            f"Find the {self.there} terms that admit H.",
            "Along a path the two matchings alternate, and each end must get the one that covers it.",
        ]
        for term in self.target.terms:
            answer = f"yes, in 2^{k} = {2**k} way{'s' * (k > 0)}" if term in admitting else "no"
            lines.append(f"{term}: {answer}")
        if self.identity.crossing(self.h):
            one, other = map(self.identity.span, self.joins)
            lines.append(f"The paths {one} and {other} cross. Between marks in order on a face they cannot.")
        if not self.image:
            lines.append("No term is left for this pair. It has no partner, and the proof fails here.")
        return lines

    def _swap(self, image: Pair) -> list[str]:
        changed = self.pair.first_bits ^ image.first_bits
        swapped = " and ".join(self.identity.span(join) for join in self.joins if join.path.edges & changed)
        title = f"Swap the two matchings along the path from {swapped}." if swapped else "No path needs to be swapped."
        picture = self.lattice.draw(self._layers(image)) if self.lattice else []
        return [f"{title} Cycles and doubled edges stay as they are.", *picture]

    def _show(self, pair: Pair) -> Picture:
        if self.lattice:
            first = self.lattice.draw([(pair.first_bits, FIRST)])
            second = self.lattice.draw([(pair.second_bits, SECOND)])
            lines = side_by_side({"first": first, "second": second})
        else:
            lines = [line.strip() for line in pair_lines(pair)]
        return [*lines, f"Its weight is {written(pair.weight)}."] if self.host.weighted else lines

    def _layers(self, pair: Pair) -> list[tuple[Bits, str]]:
        return [
            (pair.first_bits, FIRST),
            (pair.second_bits, SECOND),
            (self.h.doubled_bits, DOUBLED),
            (pair.term.fixed_bits, FIXED),
        ]
