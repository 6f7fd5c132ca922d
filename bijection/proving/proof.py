"""Deciding a claim for every plane graph at once.

Each term that admits an H has 2^k pairs above it, all of the same weight. So an identity holds on every plane graph,
with any weights, if each shape of H is admitted by as many left terms as right terms. If some shape is not, a tree with
that one H refutes it. In the same way `left <= right` holds for all weights that are not negative exactly when no shape
has more left terms than right terms.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Any, Literal

from attrs import frozen

from bijection.claims.identity import Identity
from bijection.claims.notation.mark_names import names_in
from bijection.claims.notation.notes import order_in_a_proof, warn_about
from bijection.claims.notation.reading import parse
from bijection.claims.patterns import Pattern, term_name
from bijection.documentation import documented_attributes, short_signature
from bijection.errors import InputError
from bijection.notebook import page, picture
from bijection.proving import proof_text
from bijection.proving.counterexamples import counterexample
from bijection.proving.shapes import ODD, LetterColours, ShapeRow, ends_of, good_colourings, table
from bijection.wording import quoted

MOST_COLOURINGS = 32  # that are listed
MOST_ENDS_TO_COLOUR = 16


@short_signature
def prove(text: str, colours: str | None = None, *, order: Iterable[str] | None = None) -> Proof:
    """Decide a claim for all plane graphs with the marks in order round a face, and for all weights.

    Args:
        text: An identity or an inequality whose terms have two factors each, as `condense` takes it.
        colours: One letter "b" or "w" for each mark in turn, such as "bwbw". The claim is then about the bipartite
            graphs whose marks have these colours.
        order: The names of the marks in their order round the face. The default is alphabetical.

    Returns:
        A `Proof`, whose verdict is "proved", "refuted" or "vacuous".

    Raises:
        InputError: The text cannot be read, or the colours or the order do not fit its marks.
        TooLargeError: There are too many marks and terms. The limit is 1,024 terms on 16 marks.

    Example:
        >>> from bijection import prove
        >>> kuo = "M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)"
        >>> prove(kuo, "bwbw").verdict, prove(kuo).verdict, prove(kuo).colourings
        ('proved', 'refuted', ['bwbw'])
    """
    proof = _decide_text(text, colours, order)
    warn_about(text, order_in_a_proof, order_is_given=order is not None)
    return proof


def _decide_text(text: str, colours: str | None, order: Iterable[str] | None) -> Proof:
    colours = None if colours is None else checked_colours(colours)
    if order is None:
        pattern = parse(text, None if colours is None else len(colours))
    else:
        pattern = parse(text).in_order(names_in(order))
    if colours is not None and len(colours) != len(pattern.letters):
        raise InputError(f"there are {len(pattern.letters)} marks, but {len(colours)} colours. Give one for each.")
    return decide(pattern, colours)


def checked_colours(colours: str) -> str:
    if not isinstance(colours, str) or not set(colours.lower()) <= {"b", "w"}:
        raise InputError(f"{quoted(colours)} are no colours. Give b or w for each mark, as in bwbw.")
    return colours.lower()


def decide(pattern: Pattern, colours: str | None) -> Proof:
    rows = table(pattern, _by_letter(pattern, colours))
    breaking = (row for row in rows if row.breaks(pattern.relation))
    return Proof(pattern, colours, rows, min(breaking, key=lambda row: sum(row.shape.lengths), default=None))


def _by_letter(pattern: Pattern, colours: str | None) -> LetterColours | None:
    return None if colours is None else dict(zip(pattern.letters, colours, strict=True))


@documented_attributes
@frozen(repr=False)
class Proof:
    """What `prove` found. `print` shows the proof or the counterexample, and `draw` its chord diagrams.

    It is false if the verdict is "refuted", so it can be asserted.

    Attributes:
        pattern: The claim, with its marks in their order round the face.
        colours: The colours of the marks that were assumed, or None.
        rows: Each shape of H that some term admits, with the places of the left and the right terms that do.
        breaking_row: Of the rows at which the claim fails, the one whose shape has the fewest edges; or None.

    Example:
        >>> from bijection import audit, prove
        >>> proof = prove("M(G) M(G-abcd) <= M(G-ab) M(G-cd)", "bwbw")
        >>> proof.verdict, audit(proof.counterexample).verdict
        ('refuted', 'refuted')
    """

    pattern: Pattern
    colours: str | None
    rows: tuple[ShapeRow, ...]
    breaking_row: ShapeRow | None

    @property
    def verdict(self) -> Literal["proved", "refuted", "vacuous"]:
        """One of "proved", "refuted", and "vacuous" if every term is 0 on every such graph."""
        if self.breaking_row:
            return "refuted"
        return "proved" if self.rows else "vacuous"

    @property
    def counterexample(self) -> Identity | None:
        """The claim on a small tree on which it fails, as an `Identity` to audit or draw. None unless it is refuted."""
        row = self.breaking_row
        return counterexample(self.pattern, row.shape, _by_letter(self.pattern, self.colours)) if row else None

    @property
    def colourings(self) -> list[str] | None:
        """For a refuted claim, up to 32 colourings of the marks under which it is proved. None past 16 marks."""
        if self or len(ends_of(self.pattern)) > MOST_ENDS_TO_COLOUR:
            return None
        rows = self.rows if self.colours is None else table(self.pattern, None)
        return list(islice(good_colourings(self.pattern, rows), MOST_COLOURINGS))

    @property
    def summary(self) -> str:
        """The verdict in words."""
        return proof_text.summary(self.pattern, self.colours, self.rows, self.breaking_row)

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `bijection prove --json` prints it.

        Returns:
            A dictionary with the claim, the `verdict`, the table as `shapes`, and the `witness` of a refutation.

        Example:
            >>> from bijection import prove
            >>> prove("M(G-a) M(G-b) = M(G-b) M(G-a)").to_json()["shapes"]
            [{'odd': [], 'even': [['a', 'b']], 'left': [0], 'right': [0]}]
        """
        row, example = self.breaking_row, self.counterexample
        witness = None
        if row and example:
            witness = {
                "shape": _row_json(row),
                "edges": example.host.named_edges(example.host.edges),
                "left": example.left.size,
                "right": example.right.size,
                "command": proof_text.audit_command(example),
            }
        return {
            "format": 1,
            "verdict": self.verdict,
            "summary": self.summary,
            "identity": str(self.pattern),
            "marks": list(self.pattern.letters),
            "colours": self.colours,
            "left": [term_name(term) for term in self.pattern.left],
            "right": [term_name(term) for term in self.pattern.right],
            "shapes": [_row_json(row) for row in self.rows],
            "witness": witness,
            "colourings": self.colourings,
        }

    def __bool__(self) -> bool:
        return self.breaking_row is None

    def __str__(self) -> str:
        row, example = self.breaking_row, self.counterexample
        blocks = [proof_text.statement(self.pattern, self.colours)]
        if row and example:
            blocks += proof_text.refutation(self.pattern, row, example, self.colourings, MOST_COLOURINGS)
        elif self.rows:
            blocks += proof_text.argument(self.pattern, self.colours, self.rows)
        return "\n\n".join([*blocks, f"{self.verdict}: {self.summary}"])

    def __repr__(self) -> str:
        return f"<Proof {self.verdict}: {self.pattern}>"

    def _repr_svg_(self) -> str | None:
        """For Jupyter."""
        return picture(self)

    def _repr_html_(self) -> str | None:
        """For Jupyter, which scales this form to fit."""
        return page(self._repr_svg_(), str(self.pattern))


def _row_json(row: ShapeRow) -> dict[str, Any]:
    paths = list(zip(row.shape.chords, row.shape.lengths, strict=True))
    return {
        "odd": [list(chord) for chord, length in paths if length == ODD],
        "even": [list(chord) for chord, length in paths if length != ODD],
        "left": list(row.left),
        "right": list(row.right),
    }
