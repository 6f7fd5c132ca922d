"""`count` against FLINT's dense determinant of the same hexagon, in one run.

    python tests/benchmarks/counting.py

The faces are hexagons, so the determinant needs no signs. It is handed its matrix, while `count` starts from the graph.
"""

from flint import fmpz_mat, fmpz_poly
from speed import race

from bijection import count
from bijection.families import hexagon


def biadjacency(graph, entry):
    rows, columns = ([cell for cell in graph if sum(cell) == total] for total in (-1, -2))
    return [[entry(graph[u][v]["weight"]) if v in graph[u] else 0 for v in columns] for u in rows]


def dense_in_q(matrix):
    """Bareiss's elimination, since FLINT's matrices of polynomials have no binding in Python."""
    rows = [[fmpz_poly(entry) for entry in row] for row in matrix]
    previous = fmpz_poly(1)
    while rows:
        pivot, *top = rows.pop(next(i for i, row in enumerate(rows) if row[0] != 0))
        rows = [
            [(pivot * entry - row[0] * above) // previous for entry, above in zip(row[1:], top, strict=True)]
            for row in rows
        ]
        previous = pivot
    return previous


def compare(name, graph, peer):
    ours, theirs = race(lambda: count(graph), peer, 3)
    print(f"{name}: {ours:.2f} s, dense determinant {theirs:.2f} s: {theirs / ours:.1f}×")


if __name__ == "__main__":
    plain = hexagon(20, 20, 20).graph
    compare("hexagon:20,20,20", plain, fmpz_mat(biadjacency(plain, int)).det)
    in_q = hexagon(7, 7, 7, "q").graph
    powers = biadjacency(in_q, lambda weight: [1] if weight == 1 else [0] * int(weight.total_degree()) + [1])
    compare("hexagon:7,7,7 in q", in_q, lambda: dense_in_q(powers))
