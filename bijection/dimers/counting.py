"""Counting perfect matchings without listing them: exactly, or from below when that is enough.

Nothing here is shared with the listing, so that each is a check on the other.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any, TypeAlias

from flint import fmpq

from bijection.dimers.pivots import pivots_with_progress
from bijection.errors import TooLargeError
from bijection.graphs.planarity import Adjacency, Dart, Rotation, embed, induced, steps, walks
from bijection.progress import Progress
from bijection.weights.rings import Weight

Entry: TypeAlias = Any  # an element of a field: an fmpq, or a quotient of polynomials
Matrix: TypeAlias = list[dict[int, Entry]]  # skew-symmetric; a row holds its entries that are not zero

LARGE = 1_000  # vertices, past which a lower bound is tried before the exact count
BLOCK = 300  # vertices in one block of that bound
MAX_STATES = 300_000  # at one vertex of the transfer count
FEW_STATES = 3_000

# The search for short alternating cycles, round which the first blocks are grown, keeps within these limits.
_SHORT_CYCLE = 3  # matched edges
_LOW_DEGREE = 6


def count(adjacency: Adjacency, rotation: Rotation | None, progress: Progress | None = None) -> int:
    """The number of perfect matchings: by Kasteleyn's Pfaffian given an embedding, and by a transfer matrix if not."""
    if len(adjacency) % 2:
        return 0
    if rotation is None:
        return int(transfer_count(adjacency, progress=progress))
    return int(root_of_determinant(kasteleyn_matrix(rotation), progress))


def kasteleyn_matrix(rotation: Rotation) -> Matrix:
    """The adjacency matrix, signed so that its Pfaffian is plus or minus the number of perfect matchings.

    An entry +1 at (v, w) directs the edge from v to w. All matchings have the same sign in the Pfaffian if each
    inner face has an odd number of edges directed along its walk. To get there, start with any directions and take a
    spanning tree of the dual. From its leaves to its root, put each face right by reversing, if need be, the edge
    that it shares with its parent. That disturbs only the parent, whose turn is still to come.

    Source: P. W. Kasteleyn, "Graph theory and crystal physics" (1967).
    Cost: linear.
    """
    matrix = [{w: fmpq(1 if v < w else -1) for w in around} for v, around in enumerate(rotation)]
    faces = [steps(walk) for walk in walks(rotation)]
    for face, (v, w) in reversed(_dual_forest(faces)):
        directed_along = sum(matrix[start][end] > 0 for start, end in faces[face])
        if directed_along % 2 == 0:
            matrix[v][w], matrix[w][v] = matrix[w][v], matrix[v][w]
    return matrix


def _dual_forest(faces: list[list[Dart]]) -> list[tuple[int, Dart]]:
    """A spanning tree of the dual of each component, whose root serves as the outer face.

    Every other face is listed after its parent, with the step of its walk that lies between the two.
    """
    face_of = {step: face for face, boundary in enumerate(faces) for step in boundary}
    forest = []
    seen = set()
    for root in range(len(faces)):
        if root in seen:
            continue
        seen.add(root)
        queue = [root]
        for face in queue:
            for v, w in faces[face]:
                neighbour = face_of[w, v]
                if neighbour not in seen:
                    seen.add(neighbour)
                    queue.append(neighbour)
                    forest.append((neighbour, (w, v)))
    return forest


def root_of_determinant(matrix: Matrix, progress: Progress | None = None) -> fmpq:
    """The absolute value of the Pfaffian, which is the square root of the determinant. Uses up the matrix."""
    value: fmpq = pfaffian(matrix, fmpq(1), progress)
    return abs(value)


def pfaffian(matrix: Matrix, one: Entry, progress: Progress | None = None, work: list[int] | None = None) -> Entry:
    """The Pfaffian of a matrix over the field whose unit is `one`. Uses up the matrix.

    It is the product of the pivots when rows are eliminated two at a time, times the sign of the order in which they
    go. `work` is the estimate by which progress is told. Without it, the entries are taken to be numbers.

    Cost: O(n^3) operations in the field at worst, and far fewer while the rows stay sparse.
    """
    product = one
    eliminated: list[int] = []
    for u, v in pivots_with_progress(matrix, progress, work):
        product *= eliminate(matrix, u, v)
        eliminated += [u, v]
    if len(eliminated) < len(matrix):  # a row is empty
        return one - one
    return product if is_even(eliminated) else -product


def is_even(permutation: Sequence[int]) -> bool:
    """Whether an order of 0, 1, ..., n - 1 is even. A cycle of length k is a product of k - 1 exchanges."""
    seen = set()
    cycles = 0
    for start in permutation:
        if start not in seen:
            cycles += 1
        i = start
        while i not in seen:
            seen.add(i)
            i = permutation[i]
    return (len(permutation) - cycles) % 2 == 0


def eliminate(matrix: Matrix, u: int, v: int) -> Entry:
    """Replace the matrix by its Schur complement on the rows other than u and v. Returns the pivot, at (u, v).

    Up to sign, the old Pfaffian is the pivot times the new one. The rows u and v must not be used again.
    """
    pivot = matrix[u].pop(v)
    del matrix[v][u]
    for row in (u, v):
        for w in matrix[row]:
            del matrix[w][row]
    for i, entry_of_u in matrix[u].items():
        factor = entry_of_u / pivot
        for j, entry_of_v in matrix[v].items():
            if i == j:
                continue
            entry = matrix[i].get(j, 0) - factor * entry_of_v
            if entry:
                matrix[i][j], matrix[j][i] = entry, -entry
            else:
                del matrix[i][j], matrix[j][i]
    return pivot


def is_narrow(adjacency: Adjacency) -> bool:
    """Whether the transfer matrix has few states, so that it is quick even with polynomials."""
    try:
        transfer_count(adjacency, most_states=FEW_STATES)
    except TooLargeError:
        return False
    return True


def transfer_count(
    adjacency: Adjacency,
    weights: Sequence[Weight] | None = None,
    most_states: int | None = None,
    progress: Progress | None = None,
) -> Weight:
    """The number of perfect matchings of any graph, or their total weight, by the transfer-matrix method.

    Take the vertices in order, and match each to a later neighbour unless it is matched already. All that matters
    of the past is the state: the set of vertices from v on that are matched, with bit i for the vertex v + i.
    `ways` holds the number of partial matchings that lead to each state.

    Source: R. P. Stanley, "Enumerative Combinatorics", volume 1, section 4.7.
    Cost: a step for each edge and state. There are at most 2^k states if no edge joins vertices more than k apart.
    """
    if most_states is None:
        most_states = MAX_STATES
    ways = Counter({0: 1})
    for v, neighbours in enumerate(adjacency):
        if progress:
            progress(v, len(adjacency))
        partners = [(1 << (w - v), weights[edge] if weights else 1) for w, edge in neighbours.items() if w > v]
        next_ways: Counter[int] = Counter()  # its states start at v + 1, hence the shifts
        for state, number in ways.items():
            if state & 1:  # v is matched already
                next_ways[state >> 1] += number
            else:
                for partner_bit, weight in partners:
                    if not state & partner_bit:
                        next_ways[(state | partner_bit) >> 1] += number * weight
            if len(next_ways) > most_states:
                raise TooLargeError("the graph is not planar, and too wide to count. Take a smaller one.")
        ways = next_ways
    return ways[0]


def lower_bound(adjacency: Adjacency, mates: list[int], enough: int) -> int:
    """A lower bound on the number of perfect matchings, given one of them. It stops once it is above `enough`.

    Cut the vertices into disjoint blocks, keeping mates together. Each block can be matched anew whatever is done
    in the others, so the product of the blocks' counts is a lower bound.

    Cost: an exact count for each block of about BLOCK vertices.
    """
    bound = 1
    for block in _blocks(adjacency, mates):
        subgraph = induced(adjacency, block)
        edges = sum(map(len, subgraph)) // 2
        if edges >= len(subgraph):  # a block is connected, so with fewer edges it is a tree, which has one matching
            bound *= count(subgraph, embed(subgraph))
        if bound > enough:
            break
    return bound


def _blocks(adjacency: Adjacency, mates: list[int]) -> Iterator[list[int]]:
    """Disjoint connected sets of matched pairs, each grown breadth first from a centre.

    The first centres are on short alternating cycles, where there is sure to be a second matching. A block
    elsewhere may well have only one.
    """
    vertices = range(len(mates))
    first_centres = (v for v in vertices if _on_a_short_cycle(adjacency, mates, v))
    used: set[int] = set()
    for centre in chain(first_centres, vertices):
        block: list[int] = []
        queue = [centre]
        for v in queue:
            if v not in used and len(block) < BLOCK:
                used.update((v, mates[v]))
                block += [v, mates[v]]
                queue += [*adjacency[v], *adjacency[mates[v]]]
        if len(block) > 2:
            yield block


def _on_a_short_cycle(adjacency: Adjacency, mates: list[int], v: int) -> bool:
    """Whether a short alternating walk leads back to v. To be quick, it does not go on from a vertex of high degree."""
    reached = {v}
    for _ in range(_SHORT_CYCLE):
        reached = {
            mates[w]  # after an unmatched edge from u to w, the matched edge at w
            for u in reached
            if len(adjacency[u]) <= _LOW_DEGREE
            for w in adjacency[u]
            if w != mates[u]
        }
        if v in reached:
            return True
    return False
