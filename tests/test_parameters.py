"""One rule for whole numbers: any library's integers are taken everywhere, and nothing else is."""

import networkx as nx
import numpy as np
import pytest
import sympy
from hypothesis import Phase, find, settings
from hypothesis.errors import InvalidArgument

from bijection import Identity, InputError, Report, audit, condense, count, discover, families, recurrences
from bijection.regions import cell_along, dent, domino_region, hole
from bijection.strategies import identities, plane_graphs, triangulations
from tests.support import weighted

KUO = condense(families.grid(2, 4))
SQUARE = domino_region("E N W S", [4, 4, 4, 4])
TILING = families.from_plane_partition([[2, 1], [1, 0]], 2, 2, 2)
HALF_TILING = families.from_tcpp([[2, 1], [1, 0]], 2, 1)


def simplest(strategy):
    return find(strategy, lambda drawn: True, settings=settings(phases=[Phase.generate]))


# Each call, with the whole numbers that it is given.
CALLS = {
    **{
        name: (getattr(families, name), numbers)
        for names, numbers in [
            ("aztec aztec_formula aztec_recurrence diabolo fortress fortress_formula fortress_recurrence pythagorean", [3]),
            ("grid pentomino tcpp tcpp_formula tcpp_recurrence", [3, 3]),
            ("rectangle rectangle_recurrence", [2, 3]),
            ("hexagon hexagon_adjacent hexagon_surplus macmahon_formula macmahon_recurrence", [2, 2, 1]),
            ("fibonacci holey holey_recurrence", [3, 1, 2]),
        ]
        for name in names.split()
    },
    "past 64 bits": (families.aztec_formula, [20]),
    "weighted_recurrence": (lambda n: families.weighted_recurrence(n, {}), [2]),
    "placement_recurrence": (lambda n: families.placement_recurrence(n, (2, 2), (2, 3)), [3]),
    "to_plane_partition": (lambda *box: families.to_plane_partition(TILING, *box), [2, 2, 2]),
    "from_plane_partition": (lambda height, *box: sorted(families.from_plane_partition([[height]], *box)), [1, 1, 1, 2]),
    "to_tcpp": (lambda *box: families.to_tcpp(HALF_TILING, *box), [2, 1]),
    "from_tcpp": (lambda height, *box: sorted(families.from_tcpp([[height, 1], [1, 0]], *box)), [2, 2, 1]),
    "domino_region": (lambda *lengths: domino_region("E N W S", lengths), [2, 3, 2, 3]),
    "cell_along": (lambda *place: cell_along(SQUARE, *place), [2, 3]),
    "dent": (lambda side, position, size: dent(SQUARE, side, position, size=size), [1, 2, 2]),
    "hole": (lambda side, steps: hole(SQUARE, "E N W S", [1, 1, 1, 1], start=side, offset={"NE": steps}), [1, 1]),
    "discover": (discover, [4]),
    "audit": (lambda most, jobs: audit(KUO, max_pairs=most, jobs=jobs), [100, 1]),
    "a sample": (lambda size: audit(KUO, sample=size), [3]),
    "recurrences": (lambda n: [found.to_json() for found in recurrences(lambda n: families.grid(2, n), [n])], [4]),
    "plane_graphs": (lambda *n: simplest(plane_graphs(min_vertices=n[0], max_vertices=n[1], min_degree=n[2])), [4, 6, 1]),
    "triangulations": (lambda *n: simplest(triangulations(max_vertices=n[0], min_degree=n[1])), [6, 3]),
    "identities": (lambda *n: simplest(identities(max_vertices=n[0], min_degree=n[1], max_pairs=n[2])), [6, 1, 9]),
}  # fmt: skip


def in_full(result):
    """As text, in which an integer of NumPy shows its type."""
    if isinstance(result, Report):
        return repr(result.to_json())
    if isinstance(result, Identity):
        return repr([result, result.source, result.marks, in_full(result.graph)])
    if isinstance(result, nx.Graph):
        return repr([result.graph, list(result.nodes(data=True)), list(result.edges(data=True))])
    return repr(result)


@pytest.mark.parametrize("name", CALLS)
def test_the_integers_of_other_libraries_give_the_same_result(name):
    call, numbers = CALLS[name]
    wanted = in_full(call(*numbers))
    for kind in np.int64, np.uint8, sympy.Integer:
        assert in_full(call(*map(kind, numbers))) == wanted


@pytest.mark.parametrize("name", CALLS)
def test_a_float_or_a_text_is_refused(name):
    call, numbers = CALLS[name]
    for place, number in enumerate(numbers):
        for wrong in float(number), str(number):
            with pytest.raises((InputError, InvalidArgument), match=r"whole number|plane partition"):
                call(*numbers[:place], wrong, *numbers[place + 1 :])


def test_a_seed_an_index_and_a_power_may_be_numpys():
    def pairs_drawn(seed):
        drawn = []
        audit(KUO, lambda pair: drawn.append(pair) or KUO.forward(pair), sample=5, seed=seed)
        return drawn

    assert pairs_drawn(np.int64(7)) == pairs_drawn(7) != pairs_drawn(8)
    huge = condense(families.grid(10, 10)).left  # whose size is past 64 bits
    assert huge[np.int64(-1)] == huge[-1]
    weight = count(weighted(families.grid(2, 2), lambda i: f"q^-{i}"))
    assert weight ** np.int64(2) == weight * weight


def test_a_plane_partition_may_be_an_array():
    assert families.from_plane_partition(np.array([[2, 1], [1, 0]]), 2, 2, 2) == TILING
