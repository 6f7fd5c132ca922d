"""All the mathematics of the page of a subject, as plain data. The page's script only shows it."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import product, zip_longest
from random import Random
from typing import Any

from bijection.auditing.superposition_checks import SuperpositionCheck
from bijection.claims.choosing_pairs import Sampler, example_pair, is_small, some_pairs
from bijection.claims.identity import Identity
from bijection.claims.sides import Side
from bijection.claims.strips import joins
from bijection.claims.theorems import THEOREMS, citation
from bijection.condensation.pair import Term
from bijection.condensation.repartition import Colouring, admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.subgraph import Subgraph
from bijection.errors import TooLargeError
from bijection.graphs.colours import two_colouring
from bijection.graphs.planarity import Adjacency
from bijection.graphs.vertex_names import Vertex
from bijection.pictures.placing.board import Board
from bijection.wording import counted, roughly

# Who has the first edge of a path. The page's script knows these numbers.
FIRST = 0
SECOND = 1
FIXED = 2

MAX_LISTED_PAIRS = 20_000  # if no side has more pairs, every H is found
SAMPLED_VERTICES = 30_000  # otherwise a side gives this many random pairs, divided by the number of vertices
MIN_BYTES_PER_VERTEX = 50  # a graph that would not fit at this rate is refused before any pair is sought
MAX_FORCED_VERTICES = 1_000  # longer strips get no marks, since their forced edges might not fit in the page

# The region that each of the paper's names counts, by its letter.
REGIONS = {
    "A": "the Aztec diamond of order {}",
    "P": "the hexagon of a {} × {} × {} box",
    "N": "the ({},{})-semihexagon",
}


def as_json(value: Any) -> str:
    """JSON that can stand inside a script element."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def subject_data(identity: Identity, free_bytes: int) -> dict[str, Any]:
    """As many H as fit in `free_bytes` bytes, the instructive one first.

    A link gives an H by its place among those that fit. So what is said of strips and terms, which is small, is not
    counted: a change to it would move the H of links that people have kept.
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
    data |= _names(identity) | _factors(identity)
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
    return {
        "strips": [[name, sorted(strip)] for name, strip in _whole_strips(identity).items()],
        "paper": [
            [str(term.paper_name) if term.paper_name else None for term in side.terms]
            for side in (identity.left, identity.right)
        ],
    }


def _whole_strips(identity: Identity) -> dict[str, set[int]]:
    """The strips that stand in for marks, by their names. A corner that two of them share is in both."""
    strips = () if identity.marks else identity.terms[0].letters or identity.strips
    return {name: set(identity.host.numbers(vertices)) for name, vertices in strips}


def _factors(identity: Identity) -> dict[str, Any]:
    """The two factors of each term, the left terms first: the strips that each `lacks`, and the `region` that is left.

    If one mark in each strip forces the rest, these marks are `strip_marks`, and each factor has its `forced` edges.
    """
    strips = list(_whole_strips(identity).values())
    lacked = _lacked_strips(identity, strips)
    if not lacked:
        return {}
    marks, forced = _marks_that_force(identity.host.incident, strips, lacked)
    factors = [
        {"name": f"M({name})".replace("-", "−"), "region": _region(factor, paper_name)}
        for term in identity.terms
        for name, factor, paper_name in zip(term.factor_names, term.factors, term.paper_name or ("", ""), strict=False)
    ]
    entries = [
        {**factor, "lacks": lacks, "forced": edges}
        for factor, lacks, edges in zip(factors, lacked, forced, strict=True)
    ]
    return {"strip_marks": marks, "factors": [entries[i : i + 2] for i in range(0, len(entries), 2)]}


def _lacked_strips(identity: Identity, strips: list[set[int]]) -> list[list[int]]:
    """For each factor, the places of the strips that it lacks. Empty unless the identity is a theorem's, with strips.

    The vertices alone would not tell: in a small region, two strips can cover a third.
    """
    if identity.theorem is None or len(strips) != 4:
        return []
    pattern = THEOREMS[identity.theorem].pattern()
    lacked = [list(map(pattern.letters.index, letters)) for term in pattern.left + pattern.right for letters in term]
    removed = [set(identity.host.numbers(factor.removed)) for term in identity.terms for factor in term.factors]
    return lacked if removed == [_union(strips, lacks) for lacks in lacked] else []


def _union(strips: list[set[int]], places: list[int]) -> set[int]:
    return {v for i in places for v in strips[i]}


def _marks_that_force(
    adjacency: Adjacency, strips: list[set[int]], lacked: list[list[int]]
) -> tuple[Sequence[int], Sequence[list[tuple[int, int]] | None]]:
    """A mark in each strip, such that each factor's marks force just its strips; and the edges that they force."""
    if sum(map(len, strips)) <= MAX_FORCED_VERTICES:
        for marks in _likely_marks(adjacency, strips):
            forced = [_forced(adjacency, _union(strips, lacks), {marks[i] for i in lacks}) for lacks in lacked]
            if len(set(marks)) == len(strips) and None not in forced:
                return marks, forced
    return [], [None] * len(lacked)


def _likely_marks(adjacency: Adjacency, strips: list[set[int]]) -> Iterator[Sequence[int]]:
    """Marks that each force their own strip. First come the lesson's: at the tips of a diamond, or else mid-strip."""
    forcing = [[v for v in sorted(strip) if _forced(adjacency, strip, {v}) is not None] for strip in strips]
    following = strips[1:] + strips[:1]
    yield from product(*(sorted(strip.intersection(own)) for own, strip in zip(forcing, following, strict=True)))
    if all(forcing):
        yield from product(*([own[len(own) // 2], own[0], own[-1]] for own in forcing))


def _forced(adjacency: Adjacency, vertices: set[int], marks: set[int]) -> list[tuple[int, int]] | None:
    """The edges that are forced in turn on `vertices` without `marks`. None unless they cover just those."""
    used = set(marks)
    edges = []
    waiting = sorted(vertices)
    for v in waiting:
        free = [w for w in adjacency[v] if w not in used]
        if v in vertices and v not in used and len(free) == 1:
            (mate,) = free
            edges.append((v, mate))
            used |= {v, mate}
            waiting += adjacency[mate]
    return edges if used == vertices else None


def _region(factor: Subgraph, paper_name: str) -> str:
    """What is left of the graph in a factor, in words."""
    if not factor.vertices:
        return "the empty region"
    if paper_name[:1] in REGIONS:
        return REGIONS[paper_name[0]].format(*re.findall(r"-?\d+", paper_name))
    return _aztec_region(list(factor.vertices)) or f"a region of {counted(len(factor.vertices), 'cell')}"


def _aztec_region(cells: list[Any]) -> str | None:
    """The name of the Aztec rectangle that these cells (row, column) fill but for some holes, if there is one."""
    if not all(isinstance(cell, tuple) and list(map(type, cell)) == [int, int] for cell in cells):
        return None
    # Turned by 45°, the n × m rectangle is the points (i, j) from (0, 0) to (2n, 2m) for which i + j is odd.
    i_values = [row - column for row, column in cells]
    j_values = [row + column for row, column in cells]
    (n, n_is_broken), (m, m_is_broken) = (divmod(max(values) - min(values), 2) for values in (i_values, j_values))
    if n_is_broken or m_is_broken or (min(i_values) + min(j_values)) % 2 == 0:
        return None
    name = REGIONS["A"].format(n) if n == m else f"the {n} × {m} Aztec rectangle"
    holes = 2 * n * m + n + m - len(cells)
    return f"{name} less {counted(holes, 'cell')}" if holes else name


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
