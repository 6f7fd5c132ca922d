"""All the mathematics of one chapter of the page, as plain data. The page's script only shows it."""

import json
from collections.abc import Sequence
from itertools import zip_longest
from random import Random
from typing import Any

from bijection.auditing.proof import ProofCheck
from bijection.auditing.size import roughly
from bijection.claims.examples import example_pair, is_small, some_pairs
from bijection.claims.identity import Identity
from bijection.claims.sampling import Sampler
from bijection.claims.sides import Side
from bijection.claims.strips import joins
from bijection.claims.theorems import citation
from bijection.condensation.pair import Term
from bijection.condensation.repartition import Colouring, admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.labels import Vertex
from bijection.graphs.weights import written
from bijection.pictures.board import Board
from bijection.teaching.lesson import Chapter

FIRST, SECOND, FIXED = 0, 1, 2  # who has the first edge of a path
ALL_UP_TO = 20_000  # pairs of a side, all of whose H are found
DRAWS = 30_000  # otherwise: random pairs, times the vertices of the graph


def as_json(value: Any) -> str:
    """JSON that can stand inside a script element."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def chapter_data(chapter: Chapter, free_bytes: int) -> dict[str, Any]:
    """As many H as fit in `free_bytes` bytes, the instructive one first."""
    identity, sides = chapter.identity, (chapter.identity.left, chapter.identity.right)
    if len(identity.host.vertices) > free_bytes // 50:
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
    free_bytes -= len(as_json(data))
    if free_bytes < 0:
        raise _too_large()
    Random(0).shuffle(others)  # so that those that fit are a fair share
    kept = []
    for h in others:
        entry = superposition_data(identity, h)
        free_bytes -= len(as_json(entry)) + 1  # and a comma
        if free_bytes < 0:
            break
        kept.append(entry)
    return data | {"hs": entries + sorted(kept, key=_order)}


def _order(entry: dict[str, Any]) -> tuple[bool, int]:
    """First those at which the proof fails, and then by the number of cycles."""
    return all(map(all, entry["rows"])), len(entry["cycles"])


def superposition_data(identity: Identity, h: Superposition) -> dict[str, Any]:
    """`rows` match the admitting terms of the two sides. The first edge of a cycle may go to either matching."""
    host, joined = identity.host, joins(identity.strips, h)
    joined_edges = {join.edges for join in joined}
    paths = [join.vertices for join in joined]
    paths += [path.vertices for path in h.path_trails if path.edges not in joined_edges]

    def cell(side: Side, colouring: Colouring | None) -> dict[str, Any] | None:
        if colouring is None:
            return None
        return {"term": side.terms.index(colouring.term), "starts": [_start(path, colouring.term) for path in paths]}

    rows = zip_longest(admitting(identity.left.terms, h), admitting(identity.right.terms, h))
    data: dict[str, Any] = {
        "doubled": host.edge_numbers(h.doubled),
        "paths": [host.numbers(path) for path in paths],
        "cycles": [host.numbers(cycle) for cycle in h.cycles],
        "joins": [[join.start, join.end] for join in joined],
        "rows": [[cell(identity.left, left), cell(identity.right, right)] for left, right in rows],
    }
    if ProofCheck(identity).crossing(h):
        data["crossing"] = True
    if host.weighted:
        data["weight"] = written(h.weight)
    return data


def _start(path: Sequence[Vertex], term: Term) -> int:
    """Who has the first edge of a path, in a term that admits it: the factor that has the first vertex."""
    first, second = term.vertices
    if path[0] in first:
        return FIRST
    return SECOND if path[0] in second else FIXED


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
