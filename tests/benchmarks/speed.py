"""The readable engine and the listing, each against its peers in one run.

    pip install ".[benchmarks]"
    python tests/benchmarks/speed.py

Sage takes minutes; --no-sage leaves it out.
"""

import argparse
import time
from functools import partial

import networkx as nx

from bijection import audit, condense, matchings


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def race(ours, theirs, rounds):
    """The two times of the round with the median ratio. They run in turns, so a busy moment slows both."""
    times = [(seconds(ours), seconds(theirs)) for _ in range(rounds)]
    return sorted(times, key=lambda both: both[1] / both[0])[rounds // 2]


def baseline(pairs):
    """What a user would write. It only superimposes, on one side, and is handed the pairs."""
    for first, second in pairs:
        h = nx.MultiGraph()
        h.add_edges_from(first)
        h.add_edges_from(second)
        list(nx.connected_components(h))


def compare_audit(rows, columns):
    def kuo():
        corners = [(0, 0), (0, columns - 1), (rows - 1, columns - 1), (rows - 1, 0)]
        return condense(nx.grid_2d_graph(rows, columns), corners)

    pairs = [(pair.first, pair.second) for pair in kuo().left]
    times = race(lambda: audit(kuo(), engine="reference"), lambda: baseline(pairs), 9 if len(pairs) < 10**5 else 3)
    ours, theirs = (len(pairs) / taken for taken in times)
    print(f"audit of grid:{rows}x{columns}: {ours:,.0f} left pairs/s, baseline {theirs:,.0f}: {ours / theirs:.1f}×")


def graphillion_matchings(graph):
    from graphillion import GraphSet

    GraphSet.set_universe(list(graph.edges))
    return GraphSet.perfect_matchings()


def sage_matchings(graph):
    from passagemath_graphs import Graph

    return Graph(list(graph.edges)).perfect_matchings()


def compare_listing(peers):
    diamond = nx.grid_2d_graph(10, 10)
    diamond.remove_nodes_from([(i, j) for i, j in diamond if abs(i - 4.5) + abs(j - 4.5) > 5])

    def list_all(lister):
        assert sum(1 for _ in lister(diamond)) == 2**15

    for name, lister, rounds in peers:
        ours, theirs = race(partial(list_all, matchings), partial(list_all, lister), rounds)
        print(f"listing the order-5 Aztec diamond: {ours:.3f} s, {name} {theirs:.3f} s: {theirs / ours:.1f}×")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--no-sage", action="store_true")
    sage = [] if parser.parse_args().no_sage else [("Sage", sage_matchings, 1)]
    for shape in (4, 4), (4, 5), (4, 6), (5, 6):
        compare_audit(*shape)
    compare_listing([("graphillion", graphillion_matchings, 9), *sage])
