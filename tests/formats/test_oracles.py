"""The readers against Graphviz and nauty themselves."""

import io
import shutil
import subprocess

import networkx as nx
import pytest

from bijection import read_all
from tests.formats.test_formats import described, from_text
from tests.support import need


def output(program, *arguments, given):
    path = need(shutil.which(program), "install the packages graphviz and nauty")
    return subprocess.run([path, *arguments], input=given, capture_output=True, check=True).stdout


def edge_sets(graphs, first=0):
    return [{frozenset(int(end) - first for end in edge) for edge in graph.edges} for graph in graphs]


@pytest.mark.parametrize(
    "text",
    [
        "graph { subgraph s { a b } x -- subgraph s { c } }",
        "graph { subgraph s { edge [weight=2] a -- b } b -- c; subgraph s { c -- d } }",
        "graph { subgraph s { a } edge [weight=3] subgraph s { a -- b } }",
        "graph { subgraph t { subgraph s { a } } x -- subgraph s { b } y -- subgraph t { } }",
        "graph { a -- b [Weight=2]; b -- c [weight=3, WEIGHT=4] }",
        "strict graph { a -- b [weight=2]; b -- a [weight=3]; b -- c; edge [weight=5]; b -- c }",
        "graph { a -- b [key=k, weight=2]; a -- b [key=k] }",
        "graph -1.5 { a -- { b c } -- d }",
    ],
)
def test_dot_as_graphviz_reads_it(text):
    program = 'E { printf("%s,%s,%s\\n", tail.name, head.name, aget($, "weight")) }'
    edges = output("gvpr", "-q", program, given=text.encode())
    assert described(from_text(text)) == described(from_text(edges, format="edgelist"))


def test_gml_as_graphviz_writes_it():
    assert described(from_text(output("gv2gml", given=b"graph { c -- a -- b }"))) == "a-b a-c"


@pytest.mark.parametrize("flags", [[], ["-a"], ["-A"]])
def test_the_listings_of_nauty(flags):
    graphs = [nx.cycle_graph(4), nx.wheel_graph(40), nx.path_graph(3)]  # the hub's list takes two lines
    listing = output("nauty-showg", *flags, given=b"".join(nx.to_graph6_bytes(g, header=False) for g in graphs))
    assert edge_sets(read_all(io.BytesIO(listing))) == edge_sets(graphs)


def test_planar_code_as_nauty_writes_it_in_files_joined_end_to_end():
    graphs = [nx.cycle_graph(n) for n in (4, 62, 256, 257, 300, 512)]
    files = [output("nauty-planarg", "-pq", given=nx.to_sparse6_bytes(graph, header=False)) for graph in graphs]
    assert edge_sets(read_all(io.BytesIO(b"".join(files))), first=1) == edge_sets(graphs)
