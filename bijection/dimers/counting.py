"""Counting perfect matchings without listing them. Nothing here is shared with the listing."""

import heapq
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import TypeAlias

from flint import fmpq

from bijection.errors import TooLargeError
from bijection.graphs.adjacency import Adjacency, induced
from bijection.graphs.planarity import Rotation, embed, steps, walks

Matrix: TypeAlias = list[dict[int, fmpq]]  # skew-symmetric; a row holds its entries that are not zero

LARGE = 1_000  # vertices, past which a lower bound is tried before the exact count
BLOCK = 300  # vertices in one block of that bound
MAX_STATES = 300_000


def count(adjacency: Adjacency, rotation: Rotation | None) -> int:
    """By Kasteleyn's determinant if the graph has an embedding, and by a transfer matrix if not."""
    if len(adjacency) % 2:
        return 0
    return transfer_count(adjacency) if rotation is None else int(root_of_determinant(kasteleyn_matrix(rotation)))


def kasteleyn_matrix(rotation: Rotation) -> Matrix:
    """The adjacency matrix, signed so that every inner face has an odd number of clockwise edges."""
    matrix = [{w: fmpq(1 if v < w else -1) for w in around} for v, around in enumerate(rotation)]
    faces = [steps(walk) for walk in walks(rotation)]
    face_of = {step: face for face, boundary in enumerate(faces) for step in boundary}
    seen = set()
    for outer in range(len(faces)):
        if outer in seen:
            continue
        seen.add(outer)
        tree, doors = [outer], []  # a spanning tree of the dual, and the edge through which it enters a face
        for face in tree:
            for v, w in faces[face]:
                if face_of[w, v] not in seen:
                    seen.add(face_of[w, v])
                    tree.append(face_of[w, v])
                    doors.append((w, v))
        for v, w in reversed(doors):
            if sum(matrix[x][y] > 0 for x, y in faces[face_of[v, w]]) % 2 == 0:
                matrix[v][w], matrix[w][v] = matrix[w][v], matrix[v][w]
    return matrix


def root_of_determinant(matrix: Matrix) -> fmpq:
    """|Pfaffian|, by exact elimination of two rows at a time, the sparsest first. Uses up the matrix."""
    pfaffian, done = fmpq(1), set[int]()
    queue = sorted((len(row), u) for u, row in enumerate(matrix))
    while queue:
        size, u = heapq.heappop(queue)
        if u in done or size != len(matrix[u]):
            continue
        if size == 0:
            return fmpq(0)
        v = min(matrix[u], key=lambda w: len(matrix[w]))
        done.update((u, v))
        touched = {*matrix[u], *matrix[v]}
        pfaffian *= eliminate(matrix, u, v)
        for w in touched:
            heapq.heappush(queue, (len(matrix[w]), w))
    return abs(pfaffian)


def eliminate(matrix: Matrix, u: int, v: int) -> fmpq:
    """Replace the matrix by its Schur complement on the rows other than u and v. Returns the pivot."""
    pivot = matrix[u].pop(v)
    del matrix[v][u]
    for row in (u, v):
        for w in matrix[row]:
            del matrix[w][row]
    for i, x in matrix[u].items():
        factor = x / pivot
        for j, y in matrix[v].items():
            if i != j:
                if entry := matrix[i].get(j, 0) - factor * y:
                    matrix[i][j], matrix[j][i] = entry, -entry
                else:
                    del matrix[i][j], matrix[j][i]
    return pivot


def transfer_count(adjacency: Adjacency) -> int:
    """Sweep the vertices, counting the ways to reach each set of later vertices that are already matched."""
    ways = Counter({0: 1})
    for v, neighbours in enumerate(adjacency):
        later = [1 << (w - v) for w in neighbours if w > v]
        following: Counter[int] = Counter()
        for taken, number in ways.items():
            for partner in [0] if taken & 1 else later:
                if not taken & partner:
                    following[(taken | partner) >> 1] += number
            if len(following) > MAX_STATES:
                raise TooLargeError("the graph is not planar, and too wide to count. Take a smaller one.")
        ways = following
    return ways[0]


def lower_bound(adjacency: Adjacency, mates: list[int], enough: int) -> int:
    """Cut a perfect matching into blocks and rematch each block by itself, until that gives enough."""
    bound = 1
    for block in _blocks(adjacency, mates):
        part = induced(adjacency, block)
        if sum(map(len, part)) >= 2 * len(part):  # or else it is a tree
            bound *= count(part, embed(part))
        if bound > enough:
            break
    return bound


def _blocks(adjacency: Adjacency, mates: list[int]) -> Iterator[list[int]]:
    """Balls, first round the short alternating cycles: a matching may be frozen everywhere else."""

    def on_a_short_cycle(v: int) -> bool:
        reached = {v}
        for _ in range(3):
            reached = {mates[w] for u in reached if len(adjacency[u]) <= 6 for w in adjacency[u] if w != mates[u]}
            if v in reached:
                return True
        return False

    used: set[int] = set()
    for seed in chain(filter(on_a_short_cycle, range(len(mates))), range(len(mates))):
        block, queue = list[int](), [seed]
        for v in queue:
            if v not in used and len(block) < BLOCK:
                used.update((v, mates[v]))
                block += [v, mates[v]]
                queue += [*adjacency[v], *adjacency[mates[v]]]
        if len(block) > 2:
            yield block
