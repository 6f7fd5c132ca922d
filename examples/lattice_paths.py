"""The lozenge tilings of a hexagon are the families of paths that do not meet, and the volume is their area.

python examples/lattice_paths.py
"""

from itertools import accumulate, pairwise, product

from bijection import audit_map
from bijection.regions import lozenge_region, q_weighted
from bijection.sets import Matchings

a, b, c = 2, 2, 2
q = 2  # a lozenge that leans to the right weighs q to the power of its height
tilings = Matchings(q_weighted(lozenge_region("E NE NW W SW SE", [a, b, c, a, b, c]), q))


def stays_left(path, next_path):
    """A path is its steps from the bottom up: 1 to the right, 0 to the left. The next one starts one further right."""
    return all(x <= y for x, y in zip(accumulate(path), accumulate(next_path), strict=True))


paths = [steps for steps in product([0, 1], repeat=b + c) if sum(steps) == b]
families = [family for family in product(paths, repeat=a) if all(stays_left(*two) for two in pairwise(family))]


def to_paths(tiling):
    """Each row of triangles has one leaning lozenge of each path. It leans right if its left triangle points up."""
    steps_by_row = [[] for _ in range(b + c)]
    for (row, column), (other_row, _) in sorted(tiling):
        if row == other_row:
            steps_by_row[row].append(1 if (row + column) % 2 == 0 else 0)
    return list(zip(*reversed(steps_by_row), strict=True))


def weight_of_paths(family):
    return q ** sum(height * step for path in family for height, step in enumerate(path))


keeps = {"weight": (tilings.weight, weight_of_paths)}


def mistake(tiling):
    """It reads the picture upside down. That is a bijection too, but it gives the volume of the empty space."""
    return [path[::-1] for path in reversed(to_paths(tiling))]


if __name__ == "__main__":
    print(audit_map(tilings, families, to_paths, keeps=keeps))
