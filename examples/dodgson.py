"""Zeilberger's proof of Dodgson's rule for determinants: an injection, and an involution on what it misses.

With A(i,j) for the matrix without row i and column j, and A′ for it without the first and last of both,
det A · det A′ = det A(1,1) · det A(n,n) − det A(1,n) · det A(n,1). A term of a product is two sets of (row, column).

python examples/dodgson.py
"""

from itertools import combinations, permutations

from bijection import audit_involution, audit_map
from bijection.sets import product

n = 4


def minor(rows_left_out, columns_left_out):
    rows = [i for i in range(1, n + 1) if i not in rows_left_out]
    columns = [j for j in range(1, n + 1) if j not in columns_left_out]
    return [frozenset(zip(rows, order, strict=True)) for order in permutations(columns)]


left = product(minor([], []), minor([1, n], [1, n]))
added = product(minor([1], [1]), minor([n], [n]))
subtracted = product(minor([1], [n]), minor([n], [1]))
right = [*added, *subtracted]


def sign(term):
    inversions = sum(j > later_j for entries in term for (_, j), (_, later_j) in combinations(sorted(entries), 2))
    return (-1) ** inversions * (-1 if term in subtracted else +1)


def swap(term):
    """Exchange the two sets along the path from row 1, which goes from a row to a column, to a row, and so on."""
    first, second = term
    path, axis, place = set(), 0, 1
    while onward := [entry for entry in (first ^ second) - path if entry[axis] == place]:
        path.add(onward[0])
        axis = 1 - axis
        place = onward[0][axis]
    return first ^ path, second ^ path


def cancel(term):
    """On a term that `swap` misses, the path ends in row n. The set that then lacks row 1 must come first."""
    first, second = swap(term)
    return second, first


keeps = {"entries": lambda term: sorted([*term[0], *term[1]])}
images = set(map(swap, left))
missed = [term for term in right if term not in images]


def mistaken_sign(term):
    """It forgets that the last product is subtracted."""
    return -sign(term) if term in subtracted else sign(term)


if __name__ == "__main__":
    print(audit_map(left, right, swap, keeps=keeps | {"sign": sign}, onto=False), end="\n\n")
    print(audit_involution(missed, cancel, sign=sign, fixed=lambda term: False, keeps=keeps))
