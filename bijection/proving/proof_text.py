"""A proof for every plane graph, or its counterexample, in words."""

import shlex
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from bijection.claims.identity import Identity
from bijection.claims.patterns import Pattern, term_name
from bijection.proving.shapes import ShapeRow, can_have_pairs, count_diagrams, ends_of
from bijection.wording import counted

MOST_ROWS = 700  # in the text; the 672 shapes on ten marks fit
WIDTH = 100


def scope(pattern: Pattern, colours: str | None) -> str:
    """The graphs that a claim is about."""
    graphs = "every plane graph G" if colours is None else "every bipartite plane graph G"
    if not pattern.letters:
        return graphs
    graphs += f" with {', '.join(pattern.letters)} in this order round a face"
    if colours is None:
        return graphs
    classes = []
    for colour, word in ("b", "black"), ("w", "white"):
        letters = [letter for letter, own in zip(pattern.letters, colours, strict=True) if own == colour]
        if letters:
            classes.append(f"{', '.join(letters)} {word}")
    return f"{graphs}, {' and '.join(classes)}"


def statement(pattern: Pattern, colours: str | None) -> str:
    weights = "all weights" if pattern.relation == "=" else "all weights that are not negative"
    return _wrapped(f"Claim. For {scope(pattern, colours)}, and for {weights} on its edges:") + f"\n\n  {pattern}"


def argument(pattern: Pattern, colours: str | None, rows: Sequence[ShapeRow]) -> list[str]:
    ends = ends_of(pattern)
    shapes = count_diagrams(len(ends))
    if colours is None:
        shapes *= 2 ** (len(ends) // 2)
        lengths = "Each path has odd or even length."
    else:
        lengths = "A path has odd length exactly when its ends have different colours."
    paths = f"paths that join {', '.join(ends)} in twos" if ends else "no paths"
    blocks = [
        _wrapped(
            "Proof. Lay the two matchings of a pair over each other. The multigraph H that results has doubled edges,"
            f" k cycles, and {paths}. The marks lie round a face, so the paths do not cross. {lengths}"
            f" That leaves {counted(shapes, 'shape')} of H. A term admits a shape if it removes the two ends of each"
            " odd path from the same factor, and those of each even path from different factors. It then has 2^k"
            " pairs above each H of that shape, all of the weight of H, and otherwise none."
        ),
        _table(pattern, rows[:MOST_ROWS]),
    ]
    if len(rows) > MOST_ROWS:
        blocks.append(f"  Only the first {MOST_ROWS} of {len(rows):,} rows are shown. --json has them all.")
    if shapes == len(rows) + 1:
        blocks.append("  No term admits the one other shape.")
    elif shapes > len(rows):
        blocks.append(f"  No term admits any other shape. There are {shapes - len(rows):,} of those.")
    return blocks


def refutation(
    pattern: Pattern, row: ShapeRow, example: Identity, colourings: list[str] | None, most_colourings: int
) -> list[str]:
    edges = "  ".join("–".join(edge) for edge in example.host.named_edges(example.host.edges)) or "none"
    left, right = (" + ".join(str(term.size) for term in side.terms) for side in (example.left, example.right))
    fails = "≠" if pattern.relation == "=" else ">"
    blocks = [
        "The paths of H can have this shape, and the terms that admit it do not balance:",
        _table(pattern, [row]),
        _wrapped(
            f"Counterexample. The tree with the edges  {edges}  has only one H, which has this shape."
            f" On it the claim reads {left} {fails} {right}. This audits it:"
        ),
        f"  {audit_command(example)}",
    ]
    if colourings:
        blocks.append(_wrapped(_where_it_holds(pattern, colourings, len(colourings) == most_colourings)))
    elif colourings is not None:
        blocks.append("No colours of the marks make it true, except where every term is 0.")
    return blocks


def _where_it_holds(pattern: Pattern, colourings: list[str], perhaps_more: bool) -> str:
    """An inequality holds wherever its smaller side is 0. Such colours are not worth recommending."""
    trivial = [colours for colours in colourings if _left_is_zero(pattern, colours)]
    others = [colours for colours in colourings if colours not in trivial]
    graphs = f"bipartite graphs in which the marks {', '.join(pattern.letters)} have the colours"
    sentences = []
    if others:
        sentences.append(
            f"It does hold for {graphs} {' or '.join(others)}. Add --colours {others[0]} to see the proof."
        )
    if trivial:
        sentences.append(f"For {graphs} {' or '.join(trivial)}, it holds only because the left side is always 0.")
    if perhaps_more:
        sentences.append("It may hold with other colours too.")
    return " ".join(sentences)


def _left_is_zero(pattern: Pattern, colours: str) -> bool:
    colour_of = dict(zip(pattern.letters, colours, strict=True))
    ends = ends_of(pattern)
    return not any(can_have_pairs(term, ends, colour_of) for term in pattern.left)


def summary(pattern: Pattern, colours: str | None, rows: Sequence[ShapeRow], breaking: ShapeRow | None) -> str:
    if breaking:
        left, right = counted(len(breaking.left), "left term"), counted(len(breaking.right), "right term")
        return f"the shape {breaking.shape} is admitted by {left} and {right}."
    if rows and pattern.relation == "=":
        return "each shape of H is admitted by as many left terms as right terms."
    if rows and not any(row.left for row in rows):
        return "no left term admits any shape of H, so the left side is always 0."
    if rows:
        return "no shape of H is admitted by more left terms than right terms."
    if len(ends_of(pattern)) % 2:
        return "in each term one factor has an odd number of vertices, so the claim only compares 0 with 0."
    return "with these colours, each term has a factor with more of one colour, so the claim only compares 0 with 0."


def audit_command(example: Identity) -> str:
    """A shell command that pipes the graph, in the DOT language, to an audit."""
    graph = example.graph
    statements = [f"{_dot(u)} -- {_dot(v)}" for u, v in graph.edges] or [_dot(v) for v in graph]
    marks = ["--marks", *(f"{mark}={mark}" for mark in example.marks)] if example.marks else []
    audit = ["bijection", "audit", "-", "--identity", str(example), *marks]
    return f"echo 'graph {{ {'; '.join(statements)} }}' | {shlex.join(audit)}"


def _dot(name: str) -> str:
    return name if name.isalnum() else f'"{name}"'


def _table(pattern: Pattern, rows: Sequence[ShapeRow]) -> str:
    lines = [("shape of H", "left terms that admit it", "right terms that admit it")]
    for row in rows:
        left = [term_name(pattern.left[place]) for place in row.left] or ["none"]
        right = [term_name(pattern.right[place]) for place in row.right] or ["none"]
        lines += zip_longest([str(row.shape)], left, right, fillvalue="")
    shape_width, left_width = (max(len(line[i]) for line in lines) for i in (0, 1))
    return "\n".join(
        f"  {shape:{shape_width}}   {left:{left_width}}   {right}".rstrip() for shape, left, right in lines
    )


def _wrapped(text: str) -> str:
    return textwrap.fill(text, WIDTH, break_on_hyphens=False, break_long_words=False)
