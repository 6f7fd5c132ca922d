"""A proof for every plane graph as a picture: each shape of H as a chord diagram, beside the terms that admit it."""

import math
import re

from bijection.claims.patterns import Removals, term_name
from bijection.graphs.crossings import Point
from bijection.pictures.output.scene import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    PALE,
    WHITE,
    Dot,
    Drawable,
    Line,
    Scene,
    Text,
    column,
    row,
    words,
)
from bijection.proving.proof import Proof
from bijection.proving.proof_text import scope
from bijection.proving.shapes import ODD, Shape, ShapeRow, first_colour
from bijection.typesetting import Formula, formula, plain

MOST_ROWS = 42
MOST_TERMS = 4  # of one side, in one row
FONT = 0.3
MOST_IN_ONE_COLUMN = 6  # rows of a table that is not split


def proof_scene(proof: Proof) -> Scene:
    """A refuted claim shows only the shape at which it fails."""
    rows = [proof.breaking_row] if proof.breaking_row else list(proof.rows[:MOST_ROWS])
    cells = [_cells(proof, one) for one in rows]
    widths = [max(line[i].width for line in cells) for i in range(5)] if cells else []
    lines = [
        row([column([cell, Scene(width, 0, [])]) for cell, width in zip(line, widths, strict=True)]) for line in cells
    ]
    if lines:
        lines = [_in_columns(lines)]
    if len(proof.rows) > MOST_ROWS and proof:
        lines.append(words(f"only the first {MOST_ROWS} of {len(proof.rows):,} shapes are shown", FONT, GREY))
    claim = str(proof.pattern).replace("<=", "≤")
    heading = [words(formula(line), 1.15 * FONT) for line in _broken(claim)]
    heading.append(
        words(_with_italic_letters(f"for {scope(proof.pattern, proof.colours)}: {proof.verdict}"), 0.85 * FONT)
    )
    keys = []
    if any(one.left or one.right for one in rows):
        keys.append(_legend())
    if any(length != ODD for one in rows for length in one.shape.lengths):
        keys.append(words("a path with a dot in its middle has an even number of edges", 0.85 * FONT, GREY))
    return column([column(heading), *lines, *keys], 0.2)


def _with_italic_letters(sentence: str) -> Formula:
    """G and the marks are mathematics. The article in "a face" is not."""
    parts = re.split(r"((?<![\w′])[^\W\d]\d*′*(?![\w′]| face))", sentence)
    return sum((formula(part) if i % 2 else plain(part) for i, part in enumerate(parts)), ())


def _in_columns(lines: list[Scene]) -> Scene:
    """A long table is made about square, since a figure is scaled to fit its longer side."""
    length = len(lines)  # of a column
    if len(lines) > MOST_IN_ONE_COLUMN:
        columns = max(1, round(math.sqrt(column(lines).height / lines[0].width)))
        length = math.ceil(len(lines) / columns)
    parts = [column(lines[start : start + length], 0.2) for start in range(0, len(lines), length)]
    height = parts[0].height
    rule = Scene(0.8, height, [Line([(0.4, 0), (0.4, height)], GREY, 0.03)])
    scenes = [parts[0]]
    for part in parts[1:]:
        scenes += [rule, part._replace(height=height)]  # so that a shorter column starts at the top
    return row(scenes)


def _broken(claim: str) -> list[str]:
    """A long claim in lines, of which only the first few are kept."""
    lines = [""]
    for term in claim.split(" + "):
        if len(lines[-1]) > 70:
            lines.append("")
        lines[-1] += term if lines == [""] else f" + {term}"
    return lines if len(lines) <= 6 else [*lines[:5], "…"]


def _cells(proof: Proof, one: ShapeRow) -> list[Scene]:
    """The shape, a gap, the left terms, how their number compares, and the right terms."""
    left, right = len(one.left), len(one.right)
    sign = "=" if left == right else "<" if left < right else ">"
    return [
        column([_diagram(proof, one.shape, None), words(formula("H"), FONT)]),
        Scene(0.6, 0, []),
        _terms(proof, one.shape, [proof.pattern.left[place] for place in one.left]),
        words(f"{left} {sign} {right}", 1.3 * FONT, ORANGE if one.breaks(proof.pattern.relation) else INK),
        _terms(proof, one.shape, [proof.pattern.right[place] for place in one.right]),
    ]


def _terms(proof: Proof, shape: Shape, terms: list[Removals]) -> Scene:
    scenes = [
        column([_diagram(proof, shape, term), words(formula(term_name(term)), FONT)]) for term in terms[:MOST_TERMS]
    ]
    if len(terms) > MOST_TERMS:
        scenes.append(words(f"and {len(terms) - MOST_TERMS} more", FONT, GREY))
    return row(scenes or [words("no term", FONT, GREY)], 0.2)


def _diagram(proof: Proof, shape: Shape, term: Removals | None) -> Scene:
    """The marks round a circle, and the paths inside it. For a term, each half of a path has the colour of its end."""
    letters = proof.pattern.letters
    radius = max(0.85, 0.18 * len(letters))
    centre = radius + 0.35

    def on_circle(turn: float) -> Point:
        angle = 2 * math.pi * turn - 3 * math.pi / 4
        return centre + radius * math.cos(angle), centre + radius * math.sin(angle)

    point_of = {letter: on_circle(i / len(letters)) for i, letter in enumerate(letters)}
    drawn: list[Drawable] = [Line([on_circle(i / 48) for i in range(49)], PALE, 0.03)]
    for chord, length in zip(shape.chords, shape.lengths, strict=True):
        curve = _curve(point_of[chord[0]], point_of[chord[1]], centre)
        middle = len(curve) // 2
        colours = [INK, INK]
        if term is not None:
            colours = [BLUE, ORANGE] if first_colour(term, chord, length) == "first" else [ORANGE, BLUE]
        pieces = [curve] if length == ODD else [curve[: middle + 1], curve[middle:]]
        drawn += [Line(piece, colour, 0.07, colour == ORANGE) for piece, colour in zip(pieces, colours, strict=False)]
        if length != ODD:
            drawn.append(Dot(curve[middle], 0.07, INK))
    for i, letter in enumerate(letters):
        fill, ink = (PALE, INK) if proof.colours is None else (INK, WHITE) if proof.colours[i] == "b" else (WHITE, INK)
        drawn += [
            Dot(point_of[letter], 0.2, fill),
            Text(point_of[letter], formula(letter), 0.28 / len(letter) ** 0.5, ink),
        ]
    return Scene(2 * centre, 2 * centre, drawn)


def _curve(start: Point, end: Point, centre: float) -> list[Point]:
    """A chord that bends towards the centre, so that it stands clear of the rim: a quadratic Bézier curve."""
    control = [centre + 0.55 * ((a + b) / 2 - centre) for a, b in zip(start, end, strict=True)]
    points = []
    for step in range(13):
        t = step / 12
        x, y = ((1 - t) ** 2 * a + 2 * t * (1 - t) * c + t**2 * b for a, c, b in zip(start, control, end, strict=True))
        points.append((x, y))
    return points


def _legend() -> Scene:
    keys = []
    for name, colour in ("first matching", BLUE), ("second matching", ORANGE):
        sample = Scene(0.8, 0.4, [Line([(0, 0.2), (0.8, 0.2)], colour, 0.07, colour == ORANGE)])
        keys.append(row([sample, words(name, 0.85 * FONT)]))
    return row(keys, 0.4)
