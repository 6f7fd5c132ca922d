"""One pair's way through the proof, in words and text pictures."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from bijection.auditing.results.descriptions import (
    heading,
    identity_json,
    pair_json,
    pair_lines,
    superposition_json,
    superposition_lines,
    with_paper_name,
)
from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.claims.identity import Identity, kuos_map
from bijection.claims.strips import joins, letters
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import superimpose
from bijection.graphs.host import Matching
from bijection.graphs.vertex_names import Edge
from bijection.pictures.terminal import DOUBLED, FIRST, FIXED, SECOND, TRACED, Picture, Sheet, side_by_side
from bijection.wording import counted

INDENT = "   "


class Story:
    """Superimpose, trace the paths, re-partition, and return. The pair may be of either side."""

    def __init__(self, identity: Identity, pair: Pair, width: int | None = None) -> None:
        self.width = width  # of the terminal, which the pictures must fit
        self.identity = identity
        self.host = identity.host
        self.pair = pair
        self.h = superimpose(pair)
        if pair in identity.left:
            self.source_name, self.target_name = "left", "right"
            self.source, self.target = identity.left, identity.right
        else:
            self.source_name, self.target_name = "right", "left"
            self.source, self.target = identity.right, identity.left
        self.joins = joins(identity.strips, self.h)
        names = letters(identity.strips, identity.marks, self.h)
        initials = {v: name[0] for v, name in names.items()}  # a text picture has one character for a vertex
        self.lattice = Sheet.of(self.host, initials)
        self.remarks = []
        if self.lattice and width and len(INDENT) + self.lattice.width > width:
            self.remarks.append(f"For pictures, widen the terminal to {len(INDENT) + self.lattice.width} columns.")
            self.lattice = None
        self.image = identity.partner(pair)
        self.returned = self.image is not None and kuos_map(self.image, self.target, self.source) == pair
        self.holds = self.returned or not identity.needs_a_partner(pair)

    def __str__(self) -> str:
        blocks = [heading(self.identity)]
        for number, (title, *lines) in enumerate(self._steps(), 1):
            indented = [f"{INDENT}{line}".rstrip() for line in lines]
            blocks.append("\n".join([f"{number}. {title}", *indented]))
        return "\n\n".join(blocks + self.remarks)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": 1,
            "verdict": "sampled" if self.holds else "refuted",
            **identity_json(self.identity),
            "side": self.source_name,
            "pair": pair_json(self.pair),
            "superposition": superposition_json(self.h),
            "image": pair_json(self.image) if self.image else None,
        }

    def _steps(self) -> Iterator[list[str]]:
        """The lines of each step, of which the first is its title."""
        yield [f"Take a pair of the {self.source_name} term {with_paper_name(self.pair.term)}.", *self._show(self.pair)]
        yield self._superimpose()
        yield self._trace()
        yield self._find_terms()
        if self.image:
            yield self._swap(self.image)
            yield [f"Take H apart. This is a pair of {with_paper_name(self.image.term)}.", *self._show(self.image)]
            outcome = "returns" if self.returned else "DOES NOT return"
            yield [f"Go back. The same rule, applied to the new pair, {outcome} the pair of step 1."]

    def _superimpose(self) -> list[str]:
        doubled = counted(len(self.h.doubled), "doubled edge")
        cycles = counted(len(self.h.cycles), "cycle")
        paths = counted(len(self.h.paths), "path")
        title = f"Superimpose them. The multigraph H has {doubled}, {cycles} and {paths}."
        if not self.lattice:
            return [title, *map(str.strip, superposition_lines(self.h))]
        return [title, *self.lattice.draw(self._layers(self.pair)), _key(self.pair)]

    def _trace(self) -> list[str]:
        if not self.joins:
            return ["Trace the paths. Here none runs from one mark to another."]
        lines = [f"Trace the path from {self.joins[0].start}."]
        for join in self.joins:
            route = self.host.spell(join.vertices, " – ", 40)
            lines.append(f"{join}, of length {len(join.edges)}:  {route}")
        if self.lattice:
            lines += self.lattice.draw([*self._layers(self.pair), (self.joins[0].edges, TRACED)])
            lines.append(f"{TRACED[0] * 3} the path from {self.joins[0].start}")
        return lines

    def _find_terms(self) -> list[str]:
        k = len(self.h.cycles)
        admitted = [colouring.term for colouring in admitting(self.target.terms, self.h)]
        lines = [
            f"Find the {self.target_name} terms that admit H.",
            "Along a path the two matchings alternate, and each end must get the one that covers it.",
        ]
        for term in self.target.terms:
            answer = f"yes, in 2^{k} = {counted(2**k, 'way')}" if term in admitted else "no"
            lines.append(f"{term}: {answer}")
        if SuperpositionCheck(self.identity).crossing(self.h):
            one, other = self.joins
            lines.append(
                f"The paths join opposite marks: {one}, and {other}."
                " If the marks lay in order round a face, these two paths would have to meet."
            )
        if not self.image and self.holds:
            lines.append("No term is left for this pair. It is one of those that the inequality leaves over.")
        elif not self.image:
            lines.append("No term is left for this pair. It has no partner, and the proof fails here.")
        return lines

    def _swap(self, image: Pair) -> list[str]:
        changed = self.pair.first ^ image.first
        swapped = " and ".join(str(join) for join in self.joins if join.edges & changed)
        title = f"Swap the two matchings along the path from {swapped}." if swapped else "No path needs to be swapped."
        picture = [*self.lattice.draw(self._layers(image)), _key(image)] if self.lattice else []
        return [f"{title} Cycles and doubled edges stay as they are.", *self._other_changes(image), *picture]

    def _other_changes(self, image: Pair) -> list[str]:
        """With strips, H also has paths that end where they began: in one strip."""
        others = self.h.single.difference(*(join.edges for join in self.joins))
        moves = Counter((_role(edge, self.pair), _role(edge, image)) for edge in others)
        changes = [f"{number} from {old} to {new}" for (old, new), number in sorted(moves.items()) if old != new]
        if not changes:
            return []
        lines = [f"Edges within the strips change too, since other factors now have them: {', '.join(changes)}."]
        if image.term.fixed or self.pair.term.fixed:
            lines.append("A fixed edge lies where both factors lack their vertices. It counts as a part of the pair.")
        return lines

    def _show(self, pair: Pair) -> Picture:
        if self.lattice:
            first = self.lattice.draw([(pair.first, FIRST)])
            second = self.lattice.draw([(pair.second, SECOND)])
            lines = side_by_side({"first": first, "second": second}, (self.width or 100) - len(INDENT))
        else:
            lines = [line.strip() for line in pair_lines(pair)]
        if self.host.weighted:
            lines.append(f"Its weight is {self.host.written_weight(pair.edges)}.")
        return lines

    def _layers(self, pair: Pair) -> list[tuple[Matching, str]]:
        return [
            (pair.first, FIRST),
            (pair.second, SECOND),
            (self.h.doubled, DOUBLED),
            (pair.term.fixed, FIXED),
        ]


def _role(edge: Edge, pair: Pair) -> str:
    if edge in pair.term.fixed:
        return "fixed"
    return "first" if edge in pair.first else "second"


def _key(pair: Pair) -> str:
    key = f"{FIRST[0] * 3} first   {SECOND[0] * 3} second   {DOUBLED[0] * 3} both"
    return f"{key}   {FIXED[0] * 3} fixed" if pair.term.fixed else key
