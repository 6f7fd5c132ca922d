"""The objects of the proof are values: they compare, copy and pickle by content, and a user's map cannot change them."""

import copy
import pickle
import subprocess
import sys

import attrs
import flint
import networkx as nx
import pytest
from hypothesis import given

from bijection import audit, condense, superimpose
from bijection.families import aztec, grid, hexagon
from bijection.strategies import plane_graphs, weights
from tests import naive
from tests.support import weighted

plain = condense(grid(2, 4))
heavy = condense(weighted(grid(2, 4), lambda i: i + 2))


def test_identities_differ_by_their_weights():
    assert plain == condense(grid(2, 4)) == condense(weighted(grid(2, 4), lambda i: "1 + x - x"))
    assert heavy == condense(weighted(grid(2, 4), lambda i: f"{2 * i + 4}/2"))
    assert len({plain, heavy, condense(grid(2, 4)), condense(weighted(grid(2, 4), lambda i: "x"))}) == 3


def test_a_pair_of_a_graph_of_the_same_shape_is_taken_by_its_edges():
    for pair in plain.left:
        image = heavy.forward(pair)
        assert (image, image.weight) == (plain.forward(pair), heavy.left.pair(pair.first, pair.second).weight)
        assert image.weight != 1


def test_so_is_one_whose_vertices_come_in_another_order():
    graph = nx.Graph()
    graph.add_nodes_from(reversed(list(plain.graph)))
    graph.add_edges_from(plain.graph.edges)
    for pair in condense(graph, plain.marks).left:
        assert naive.plain(plain.backward(plain.forward(pair)).first) == naive.plain(pair.first)


def test_terms_that_differ_only_in_their_fixed_edges_are_told_apart():
    one, other = aztec(1), aztec(1)
    assert [one.backward(pair) for pair in other.right] == [other.backward(pair) for pair in other.right]
    assert len(set(map(one.backward, other.right))) == 2


def test_nothing_in_an_h_or_a_pair_can_be_changed():
    pair = next(pair for pair in aztec(3).right if superimpose(pair).cycles)
    h = superimpose(pair)
    for value in pair, h, pair.term, plain.left:
        hash(attrs.astuple(value, recurse=False))  # so it holds no list, set or dictionary
        with pytest.raises(attrs.exceptions.FrozenInstanceError):
            setattr(value, attrs.fields(type(value))[0].name, None)
    h.degrees.clear()
    h.edges.clear()
    assert h.degrees == pair.term.degrees != {}
    assert len(h.edges) == 14


def test_labels_that_are_not_equal_to_themselves():
    labels = [float("nan"), float("nan"), 10**30, "x", 4, 5]
    assert audit(condense(nx.cycle_graph(labels), labels[:4])).verdict == "bijective"


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_polynomial_weights_can_be_copied_and_pickled(clone):
    identity = hexagon(2, 2, 1, "q")
    pair, report = identity.right[1], audit(identity)
    refuted = audit(identity, lambda pair: identity.right[0])
    for value in identity, pair, superimpose(pair), report, refuted, pair.weight:
        assert clone(value) == value
    assert (clone(pair).weight, str(clone(refuted))) == (pair.weight, str(refuted))
    assert audit(clone(identity)).to_json() == report.to_json()
    x, y = flint.fmpz_mpoly_ctx.get(("y", "x"), "deglex").gens()
    for weight in x * y + 1, flint.fmpz_poly([1, 2]), flint.fmpq_poly([1, 2]) / 3:
        identity = condense(weighted(grid(2, 2), lambda i, weight=weight: weight))
        assert clone(identity) == identity


@given(plane_graphs(max_vertices=8, weights=weights()))
def test_drawn_graphs_can_be_copied_and_pickled(graph):
    for clone in copy.deepcopy(graph), pickle.loads(pickle.dumps(graph)):
        assert str(list(clone.edges(data=True))) == str(list(graph.edges(data=True)))


def test_a_pickle_opens_in_a_process_that_has_imported_nothing():
    code = "import pickle, sys; print(pickle.load(sys.stdin.buffer).weight)"
    pair = hexagon(1, 1, 1, "1 + q").left[1]
    done = subprocess.run([sys.executable, "-c", code], input=pickle.dumps(pair), capture_output=True, check=True)
    assert done.stdout.decode().strip() == str(pair.weight)
