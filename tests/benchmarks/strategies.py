"""What the strategies reach and find:  python tests/benchmarks/strategies.py [reach] [seeds] [census] [bugs] ...

The other parts are minima and surplus. The census and the minima need plantri:  pip install passagemath-plantri
The surplus needs nauty.
"""

import importlib.metadata
import subprocess
import sys
import time
from collections import Counter, defaultdict
from itertools import combinations
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))

import networkx as nx

from bijection import condense, strategies
from bijection.claims.theorems import THEOREMS
from bijection.graphs.faces import on_a_face
from bijection.graphs.host import Host
from tests.fuzzing.bugs import BUGS, GRAPH_BUGS, is_3_connected, smallest_failure
from tests.fuzzing.reach import draws, features, missed
from tests.fuzzing.test_reach import RARE

SEEDS = range(5)


class Classes:
    """Numbers the graphs up to isomorphism. `known` holds one of each class, under an invariant."""

    def __init__(self):
        self.known = defaultdict(list)
        self.graphs = []

    def number(self, graph):
        triangles = nx.triangles(graph)
        local = {v: (graph.degree[v], triangles[v]) for v in graph}
        alike = self.known[tuple(sorted((local[v], *sorted(local[w] for w in graph[v])) for v in graph))]
        for i in alike:
            if nx.is_isomorphic(graph, self.graphs[i]):
                return i
        alike.append(len(self.graphs))
        self.graphs.append(graph)
        return alike[-1]


def truth(order):
    """The connected planar graphs with a perfect matching. plantri lists each once for each of its embeddings."""
    installed = [package for package in importlib.metadata.distributions() if "plantri" in package.name]
    program = next(file.locate() for package in installed for file in package.files if file.name == "plantri")
    lines = subprocess.run([program, "-pg", "-c1", "-m1", str(order)], capture_output=True, check=True).stdout.split()
    classes = Classes()
    for graph in map(nx.from_graph6_bytes, dict.fromkeys(lines)):
        if 2 * len(nx.max_weight_matching(graph)) == order:
            classes.number(graph)
    return classes


def reach():
    start = time.perf_counter()
    identities = draws(strategies.identities(), 500)
    found = [features(identity) for identity in identities]
    print(f"500 draws and audits in {time.perf_counter() - start:.1f} s")
    print(f"most left pairs: {max(len(identity.left) for identity in identities)}")
    for feature in sorted(set().union(*found)):
        print(f"{sum(feature in some for some in found) / 5:5.1f}%  {feature}")


def seeds():
    named = {f"bipartite={flag}": strategies.plane_graphs(bipartite=flag) for flag in (None, True, False)}
    named |= {f"theorem={theorem}": strategies.identities(theorem) for theorem in (None, *THEOREMS)}
    named["surplus-two, 800 pairs"] = strategies.identities("surplus-two", max_pairs=800)
    for name, strategy in named.items():
        misses = Counter(feature for seed in range(10) for feature in missed(strategy, RARE, seed))
        print(f"{name:20} seeds of ten that miss a rare feature: {dict(misses) or 'none'}", flush=True)


def census():
    classes = truth(8)
    total = len(classes.graphs)
    for seed in SEEDS:
        drawn = draws(strategies.plane_graphs(min_vertices=8, max_vertices=8), 2000, seed)
        reached = {classes.number(graph) for graph in drawn if nx.is_connected(graph)}
        assert max(reached) < total, "a drawn graph is not among plantri's"
        solid = sum(is_3_connected(classes.graphs[i]) for i in reached)
        print(f"seed {seed}: {len(reached):,} of {total:,} graphs on 8 vertices, {solid} of them 3-connected")


def bugs():
    for name, bug in BUGS.items():
        failures = [smallest_failure(bug, seed) for seed in SEEDS]
        orders = [len(found if name in GRAPH_BUGS else found.graph) for found in failures if found is not None]
        print(f"{name:32} found on {len(orders)} of 5 seeds; minimum {bug.minimum:2}, shrunk to {orders}", flush=True)


def minima():
    graphs = [graph for order in (2, 4, 6, 8) for graph in truth(order).graphs]
    for name, bug in GRAPH_BUGS.items():
        print(f"{name:32} stated minimum {bug.minimum}, by plantri {len(next(filter(bug.shows, graphs)))}")


def surplus():
    """The fewest pairs of surplus-two at least degree 3. Its marks are among the ten vertices of the larger colour."""
    command = "nauty-genbg -q -d3:3 -D10:3 8 10 30:30 | nauty-planarg -q"
    lines = subprocess.run(command, shell=True, check=True, capture_output=True).stdout.split()
    sizes = []
    for graph in map(nx.from_graph6_bytes, lines):
        host = Host(graph)
        for a, b, c, d in combinations(range(8, 18), 4):
            orders = [marks for marks in [(a, b, c, d), (a, b, d, c), (a, c, b, d)] if on_a_face(host, marks)]
            sizes += [condense(graph, marks).left.size for marks in orders]
    print(f"{len(lines)} graphs of least degree 3 for surplus-two, with at least {min(sizes)} pairs")


if __name__ == "__main__":
    for part in reach, seeds, census, bugs, minima, surplus:
        if part.__name__ in sys.argv or len(sys.argv) == 1:
            part()
