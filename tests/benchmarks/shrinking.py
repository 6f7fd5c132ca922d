"""How long a failing test takes under Hypothesis's defaults:  python tests/benchmarks/shrinking.py [CASE SEED [quick]]

It prints the processor time up to the report, and the size of the reported graph. It uses only the public names, so it
measures whichever version of the package is installed.
"""

import sys
import time
from contextlib import suppress
from statistics import median

import networkx as nx
from hypothesis import Phase, given, seed, settings
from hypothesis import strategies as st

from bijection import audit, superimpose
from bijection.strategies import identities, labels, pairs, plane_graphs, weights

SEEDS = range(5)
QUICK = {"phases": set(Phase) - {Phase.explain}, "report_multiple_bugs": False}  # the settings of the guide
DRESSED = {"weights": weights(), "labels": labels()}


def has_degree_five(graph):
    return max(degree for _, degree in graph.degree) >= 5


def is_a_large_block(graph):
    return len(graph) >= 6 and nx.is_biconnected(graph)


def has_a_mark_of_degree_four(identity):
    return max(identity.graph.degree[mark] for mark in identity.marks) >= 4


def refutes_a_map(identity):
    def forgets_the_cycles(pair):
        h, term = superimpose(pair), identity.forward(pair).term
        return next(image for image in identity.right.partitions(h) if image.term == term)

    return is_refuted(identity, forgets_the_cycles)


def is_refuted(identity, forward=None):
    return audit(identity, forward).verdict == "refuted"


CASES = {
    "graph": (plane_graphs(), has_degree_five),
    "marks": (identities(), has_a_mark_of_degree_four),
    "map": (identities("alternating"), refutes_a_map),
    "claim": (identities("alternating", identity="M(G) M(G-abcd) = M(G-ab) M(G-cd)"), is_refuted),
    "pair": (
        identities().flatmap(lambda kuo: st.tuples(st.just(kuo), pairs(kuo.left))),
        lambda both: superimpose(both[1]).cycles,
    ),
    "dressed-graph": (plane_graphs(**DRESSED), is_a_large_block),
    "dressed-map": (identities("alternating", **DRESSED), refutes_a_map),
}


def measure(name, number, **options):
    strategy, shows = CASES[name]
    failures = []

    @seed(number)
    @settings(database=None, deadline=None, **options)  # a deadline would add failures on a busy machine
    @given(strategy)
    def test(value):
        if shows(value):
            failures.append(value[0] if name == "pair" else value)
            raise AssertionError

    start = time.process_time()
    with suppress(AssertionError):
        test()
    seconds = time.process_time() - start
    graph = failures[-1] if isinstance(failures[-1], nx.Graph) else failures[-1].graph
    print(f"{name:14} seed {number}: {seconds:5.1f} s, {len(graph):2} vertices, {graph.size():2} edges", flush=True)
    return seconds


if __name__ == "__main__":
    if len(sys.argv) > 1:
        measure(sys.argv[1], int(sys.argv[2]), **(QUICK if "quick" in sys.argv else {}))
    else:
        for name in CASES:
            for kind, options in ("default", {}), ("quick", QUICK):
                times = [measure(name, number, **options) for number in SEEDS]
                print(f"{name:14} {kind} settings: median {median(times):.1f} s, longest {max(times):.1f} s\n")
