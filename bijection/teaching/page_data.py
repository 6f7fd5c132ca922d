"""All the mathematics of the page of a subject, as plain data. The page's script only shows it."""

import json
from collections.abc import Sequence
from itertools import zip_longest
from random import Random
from typing import Any

from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.claims.choosing_pairs import Sampler, example_pair, is_small, some_pairs
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.claims.strips import joins
from bijection.claims.theorems import citation
from bijection.condensation.pair import Term
from bijection.condensation.repartition import Colouring, admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.vertex_names import Vertex
from bijection.pictures.placing.board import Board
from bijection.wording import roughly

# Who has the first edge of a path. The page's script knows these numbers.
FIRST = 0
SECOND = 1
FIXED = 2

MAX_LISTED_PAIRS = 20_000  # if no side has more pairs, every H is found
SAMPLED_VERTICES = 30_000  # otherwise a side gives this many random pairs, divided by the number of vertices
MIN_BYTES_PER_VERTEX = 50  # a graph that would not fit at this rate is refused before any pair is sought


def as_json(value: Any) -> str:
    """JSON that can stand inside a script element."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def subject_data(identity: Identity, free_bytes: int) -> dict[str, Any]:
    """As many H as fit in `free_bytes` bytes, the instructive one first.

    A link gives an H by its place among those that fit. So the names of strips and terms, which are small, are not
    counted: a change to them would move the H of links that people have kept.
    """
    if len(identity.host.vertices) > free_bytes // MIN_BYTES_PER_VERTEX:
        raise _too_large()
    (instructive, *others), complete = _superpositions(identity)
    first_entry = superposition_data(identity, instructive)
    data = {
        "source": citation(identity),
        **({"inequality": True} if identity.relation == "<=" else {}),
        "left": _terms(identity.left),
        "right": _terms(identity.right),
        "total": 1 + len(others) if complete else None,
        **_geometry(identity),
        "hs": [first_entry],
    }
    free_bytes -= len(as_json(data))
    if free_bytes < 0:
        raise _too_large()
    data |= _names(identity)
    Random(0).shuffle(others)  # so that those that fit are a fair share
    kept = []
    for h in others:
        entry = superposition_data(identity, h)
        free_bytes -= len(as_json(entry)) + 1  # and a comma
        if free_bytes < 0:
            break
        kept.append(entry)
    return data | {"hs": [first_entry, *sorted(kept, key=_failures_first)]}


def _superpositions(identity: Identity) -> tuple[list[Superposition], bool]:
    """Different H of the identity, the instructive one first, and whether these are all that it has."""
    sides = (identity.left, identity.right)
    found = [superimpose(example_pair(identity))]
    complete = all(is_small(side, MAX_LISTED_PAIRS) for side in sides)
    for side in sides:
        pairs = side if complete else some_pairs(side, SAMPLED_VERTICES // len(identity.host.vertices))
        found += map(superimpose, pairs)
    return list(dict.fromkeys(found)), complete


def _failures_first(entry: dict[str, Any]) -> tuple[bool, int]:
    """A key that puts first the H at which the proof fails, and then goes by the number of cycles."""
    proof_holds = all(left is not None and right is not None for left, right in entry["rows"])
    return proof_holds, len(entry["cycles"])


def superposition_data(identity: Identity, h: Superposition) -> dict[str, Any]:
    """One H. Each of its `rows` sets a left term that admits H beside a right one, or beside None if none is left.

    A term says who has the first edge of each path. That of a cycle may go to either matching, so it is not given.
    """
    host = identity.host
    joined = joins(identity.strips, h)
    joined_edges = {join.edges for join in joined}
    paths = [join.vertices for join in joined]
    paths += [path.vertices for path in h.path_trails if path.edges not in joined_edges]

    def term_data(side: Side, colouring: Colouring | None) -> dict[str, Any] | None:
        if colouring is None:
            return None
        starts = [_start(path, colouring.term) for path in paths]
        return {"term": side.terms.index(colouring.term), "starts": starts}

    rows = zip_longest(admitting(identity.left.terms, h), admitting(identity.right.terms, h))
    data: dict[str, Any] = {
        "doubled": host.edge_numbers(h.doubled),
        "paths": [host.numbers(path) for path in paths],
        "cycles": [host.numbers(cycle) for cycle in h.cycles],
        "joins": [[join.start, join.end] for join in joined],
        "rows": [[term_data(identity.left, left), term_data(identity.right, right)] for left, right in rows],
    }
    if SuperpositionCheck(identity).crossing(h):
        data["crossing"] = True
    if host.weighted:
        data["weight"] = host.written_weight(h.edges)
    return data


def _start(path: Sequence[Vertex], term: Term) -> int:
    """Who has the first edge of a path, in a term that admits it: the factor that has the first vertex."""
    first, second = term.vertices
    if path[0] in first:
        return FIRST
    if path[0] in second:
        return SECOND
    return FIXED


def _terms(side: Side) -> list[dict[str, str | None]]:
    sizes: list[str | None]
    try:
        sizes = list(map(roughly, Sampler(side).sizes))
    except TooLargeError:
        sizes = [None] * len(side.terms)
    return [{"name": term.name.replace("-", "−"), "pairs": n} for term, n in zip(side.terms, sizes, strict=True)]


def _names(identity: Identity) -> dict[str, Any]:
    """The strips, if they stand in for marks, and what the paper calls the terms of each side."""
    strips = () if identity.marks else identity.strips
    return {
        "strips": [[strip.name, sorted(identity.host.numbers(strip.vertices))] for strip in strips],
        "paper": [
            [str(term.paper_name) if term.paper_name else None for term in side.terms]
            for side in (identity.left, identity.right)
        ],
    }


def _geometry(identity: Identity) -> dict[str, Any]:
    """Each cell is one of a few shapes, given relative to its vertex."""
    host = identity.host
    marks = host.numbers(identity.marks)
    board = Board(host, marks)
    shapes: dict[tuple[tuple[float, float], ...], int] = {}  # the number of each shape
    cells = []
    for cell, (vertex_x, vertex_y) in zip(board.cells or [], board.points, strict=False):
        # Adding 0 turns -0.0 into 0.0, which is shorter in JSON.
        shape = tuple((round(x - vertex_x, 3) + 0, round(y - vertex_y, 3) + 0) for x, y in cell)
        if shape not in shapes:
            shapes[shape] = len(shapes)
        cells.append(shapes[shape])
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
