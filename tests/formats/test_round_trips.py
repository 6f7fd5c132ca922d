"""Round trips against networkx's writers, and arbitrary bytes."""

import io
import json

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bijection import BijectionError, read_all
from bijection.formats.detection import READERS
from bijection.graphs.host import Host
from bijection.graphs.vertex_names import bare, name_of
from bijection.strategies import plane_graphs
from tests.formats.test_formats import FILES, from_text
from tests.support import any_graphs


def lines(generate, **options):
    return lambda graph: "\n".join(generate(graph, **options))


def dot(graph):
    edges = [f'"{u}" -- "{v}" [weight={w}]' for u, v, w in graph.edges(data="weight")]
    return "graph {" + "; ".join([f'"{v}"' for v in graph] + edges) + "}"


WEIGHTED = {
    "edge list": lines(nx.generate_edgelist),
    "colons": lines(nx.generate_edgelist, delimiter=":"),
    "csv": lambda graph: "source,target,weight\n" + lines(nx.generate_edgelist, delimiter=",", data=["weight"])(graph),
    "graphml": lines(nx.generate_graphml),
    "gml": lines(nx.generate_gml),
    "links": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")),
    "adjacency json": lambda graph: json.dumps(nx.adjacency_data(graph), indent=1),
    "dot": dot,
}
PLAIN = {
    "graph6": nx.to_graph6_bytes,
    "sparse6": lambda graph: nx.to_sparse6_bytes(graph, header=False),
    "adjacency": lines(nx.generate_adjlist),
    "dictionary": lambda graph: repr(nx.to_dict_of_lists(graph)),
    "matrix": lambda graph: "\n".join(" ".join(str(int(graph.has_edge(u, v))) for v in graph) for u in graph),
}
LABELS = st.sampled_from([lambda v: v, lambda v: (v, -v), lambda v: f"é{v}", lambda v: f"-{v}_1"])


def essence(graph):
    name = {v: bare(name_of(v)) for v in graph}
    return set(name.values()), {
        (frozenset([name[u], name[v]]), float(w)) for u, v, w in graph.edges(data="weight", default=1)
    }


@pytest.mark.parametrize("writer", WEIGHTED)
@given(plane_graphs(weights=st.integers(-9, 9).map(lambda n: n / 10)), LABELS)
def test_weighted_round_trips(writer, graph, label):
    graph = nx.relabel_nodes(nx.Graph(graph.edges(data=True)), label)
    assert essence(from_text(WEIGHTED[writer](graph))) == essence(graph)


@pytest.mark.parametrize("writer", PLAIN)
@given(any_graphs(14))
def test_plain_round_trips(writer, graph):
    assume(len(graph) > 2 and graph.edges)
    assert essence(from_text(PLAIN[writer](graph))) == essence(graph)


@pytest.mark.parametrize("writer", ["adjacency", "dictionary"])
@given(any_graphs(14), LABELS)
def test_lists_of_neighbours_keep_their_labels(writer, graph, label):
    assume(len(graph) > 2 and graph.edges)
    graph = nx.relabel_nodes(graph, label)
    assert essence(from_text(PLAIN[writer](graph))) == essence(graph)


@st.composite
def damaged_files(draw):
    data = bytearray(draw(st.sampled_from([text.encode() for _, text, _ in FILES] + [b">>planar_code<<\2\2\0\1\0"])))
    for _ in range(draw(st.integers(1, 3))):
        place = draw(st.integers(0, len(data)))
        piece = st.binary(max_size=2) | st.sampled_from([bytes([c]) for c in b"{}[]()\"',;:#<>\\ \n\t0"])
        data[place : place + draw(st.integers(0, 6))] = draw(piece)
    return bytes(data)


@settings(max_examples=5 * settings().max_examples)  # each takes little time, and most are refused at once
@given(damaged_files() | st.binary(), st.none() | st.sampled_from(list(READERS)))
def test_any_bytes_give_graphs_or_a_refusal(data, name):
    try:
        graphs = list(read_all(io.BytesIO(data), format=name))
    except BijectionError as refusal:
        assert str(refusal).startswith("the input")
    else:
        assert graphs
        assert all(len(Host(graph).names) == len(graph) for graph in graphs)
