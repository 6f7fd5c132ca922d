"""All the mathematics of one chapter of the page, as plain data. The page's script only shows it."""

import json
from itertools import zip_longest
from random import Random
from typing import Any

from bijection.auditing.size import roughly
from bijection.claims.examples import example_pair, is_small, some_pairs
from bijection.claims.identity import Identity
from bijection.claims.sampling import Sampler
from bijection.claims.sides import Side
from bijection.claims.theorems import citation
from bijection.condensation.pairs import Term
from bijection.condensation.superposition import Superposition, Trail, superimpose
from bijection.dimers.bits import Bits, members
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.weights import written
from bijection.pictures.board import Board
from bijection.teaching.lesson import Chapter

FIRST, SECOND, FIXED = 0, 1, 2  # who has the first edge of a path
ALL_UP_TO = 20_000  # pairs of a side, all of whose H are found
DRAWS = 30_000  # otherwise: random pairs, times the vertices of the graph


def as_json(value: Any) -> str:
    """JSON that can stand inside a script element."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def chapter_data(chapter: Chapter, room: int) -> dict[str, Any]:
    """As many H as fit in `room` bytes, the instructive one first."""
    identity, sides = chapter.identity, (chapter.identity.left, chapter.identity.right)
    if len(identity.host.vertices) > room // 50:
        raise _too_large()
    found = [superimpose(example_pair(identity))]
    complete = all(is_small(side, ALL_UP_TO) for side in sides)
    for side in sides:
        found += map(superimpose, side if complete else some_pairs(side, DRAWS // len(identity.host.vertices)))
    first, *others = dict.fromkeys(found)
    entries = [superposition_data(identity, first)]
    data = {
        "title": chapter.title,
        "text": chapter.text,
        "source": citation(identity),
        "left": _terms(identity.left),
        "right": _terms(identity.right),
        "total": 1 + len(others) if complete else None,
        **_geometry(identity),
        "hs": entries,
    }
    if (room := room - len(as_json(data))) < 0:
        raise _too_large()
    Random(0).shuffle(others)  # so that those that fit are a fair share
    kept = []
    for h in others:
        entry = superposition_data(identity, h)
        if (room := room - len(as_json(entry)) - 1) < 0:
            break
        kept.append(entry)
    return data | {"hs": entries + sorted(kept, key=_order)}


def _order(entry: dict[str, Any]) -> tuple[bool, int]:
    """First those at which the proof fails, and then by the number of cycles."""
    return all(map(all, entry["rows"])), len(entry["cycles"])


def superposition_data(identity: Identity, h: Superposition) -> dict[str, Any]:
    """`rows` match the admitting terms of the two sides. The first edge of a cycle may go to either matching."""
    joins = identity.joins(h)
    paths = [join.path for join in joins]
    paths += [path for path in h.trails.paths if all(path.edges != join.path.edges for join in joins)]

    def colouring(side: Side, admitted: tuple[Term, Bits] | None) -> dict[str, Any] | None:
        return admitted and {"term": side.terms.index(admitted[0]), "starts": [_start(p, *admitted) for p in paths]}

    rows = zip_longest(identity.left.admitting(h), identity.right.admitting(h))
    return {
        "doubled": members(h.doubled_bits),
        "paths": [path.vertices for path in paths],
        "cycles": [cycle.vertices for cycle in h.trails.cycles],
        "joins": [[identity.strips[join.start].name, identity.strips[join.end].name] for join in joins],
        "rows": [[colouring(identity.left, left), colouring(identity.right, right)] for left, right in rows],
        **({"crossing": True} if identity.crossing(h) else {}),
        **({"weight": written(h.weight)} if h.host.weighted else {}),
    }


def _start(path: Trail, term: Term, taken: Bits) -> int:
    return FIXED if path.leading & term.fixed_bits else FIRST if path.leading & taken else SECOND


def _terms(side: Side) -> list[dict[str, str | None]]:
    sizes: list[str | None]
    try:
        sizes = list(map(roughly, Sampler(side).sizes))
    except TooLargeError:
        sizes = [None] * len(side.terms)
    return [{"name": term.name.replace("-", "−"), "pairs": n} for term, n in zip(side.terms, sizes, strict=True)]


def _geometry(identity: Identity) -> dict[str, Any]:
    """Each cell is one of a few shapes, given relative to its vertex."""
    host = identity.host
    marks = host.numbers(identity.marks)
    board = Board(host, marks)
    shapes: dict[tuple[tuple[float, float], ...], int] = {}
    cells = [
        shapes.setdefault(tuple((round(x - px, 3) + 0, round(y - py, 3) + 0) for x, y in cell), len(shapes))
        for cell, (px, py) in zip(board.cells or [], board.points, strict=False)
    ]
    return {
        "size": [round(board.width, 3), round(board.height, 3)],
        "points": [[round(x, 3), round(y, 3)] for x, y in board.points],
        "edges": host.ends,
        "shapes": list(shapes),
        "cells": cells,
        "shaded": [v for v, colour in enumerate(two_colouring(host) or []) if colour > 0],
        "marks": [[v, strip.name, host.names[v]] for v, strip in zip(marks, identity.strips, strict=False)],
    }


def _too_large() -> TooLargeError:
    return TooLargeError("the graph is too large for a page of 1 MB. Take a smaller one, or use `bijection draw`.")
