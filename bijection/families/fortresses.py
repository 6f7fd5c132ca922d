"""The fortress itself: squares cut into four triangles each, of which two make a diabolo."""

from itertools import product

import networkx as nx

from bijection.families.diamonds import is_half
from bijection.graphs.host import Graph, check_order
from bijection.graphs.parameters import within

SIDES = {"N": (-1, 0), "E": (0, 1), "S": (1, 0), "W": (0, -1)}


def diabolo(n: int, half: bool = False) -> Graph:
    """The graph whose matchings are the diabolo tilings of a fortress. A vertex is (row, column, side).

    It is `fortress(n, half)` with each 4-cycle of weight 1/2 replaced by a 4-cycle on four legs.
    At the rim, a leg ends in a triangle outside the n × n squares.
    """
    within("N", n, 1)
    check_order(4 * n * n)
    graph: Graph = nx.Graph()
    names = list(SIDES)
    for row, column in product(range(n), repeat=2):
        for i, (side, (down, across)) in enumerate(SIDES.items()):
            graph.add_edge((row, column, side), (row, column, names[i - 1]))
            if is_half((2 * row + 1, 2 * column + 1), half):
                graph.add_edge((row, column, side), (row + down, column + across, names[i - 2]))
    for (row, column, side), attributes in graph.nodes(data=True):
        (down, across), x, y = SIDES[side], 3 * column, -3 * row
        attributes["pos"] = x + across, y - down
        attributes["cell"] = [(x, y)] + [
            (x + 1.5 * (across + s * down), y + 1.5 * (s * across - down)) for s in (1, -1)
        ]
    return graph
