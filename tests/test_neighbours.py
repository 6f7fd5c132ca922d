"""Each public function, given an object of a neighbouring feature, has a right result or raises a BijectionError."""

import inspect
import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cache

import networkx as nx
import pytest
from hypothesis.errors import InvalidArgument

import bijection
from bijection import BijectionError, families, regions, sets, strategies
from bijection.families import aztec, grid, hexagon, tcpp
from tests import naive

SQUARE = "M(G) M(G-abcd) = M(G-ab) M(G-cd) + M(G-ad) M(G-bc)"
GRAPH = grid(2, 3)
KUO = bijection.condense(GRAPH)
PAIR = KUO.left[0]
H = bijection.superimpose(PAIR)
LOZENGES = regions.lozenge_region("E NE NW W SW SE", [1] * 6)
DOMINOES = regions.domino_region("E N W S", [3, 4, 3, 4])


def ladder(n):
    return grid(2, n)


def sampled_audit(seed):
    return bijection.audit(KUO, sample=1, seed=seed)


def draw_on_a_graph(pair, matching):
    return bijection.draw(GRAPH, pair=pair, matching=matching)


def draw_on_an_h(pair):
    return bijection.draw(H, pair=pair)


def a_matching(graph):
    return next(iter(bijection.matchings(graph)))


@cache
def recurrence():
    return bijection.recurrences(aztec, 3)[0]


@cache
def neighbours():
    other = aztec(2)
    refuted = bijection.audit(KUO, lambda pair: pair)
    return {
        "a grid": GRAPH,
        "a lozenge region": LOZENGES,
        "a domino region": regions.domino_region("NE NW SW SE", [2] * 4),
        "a renamed region": nx.convert_node_labels_to_integers(LOZENGES),
        "a graph from a file": bijection.read(io.BytesIO(b"a b\nb c\nc d\nd a\n")),
        "a graph that is not bipartite": nx.complete_graph(4),
        "an identity": bijection.condense(nx.cycle_graph(6)),
        "a diamond": other,
        "a hexagon": hexagon(1, 1, 1),
        "a family": aztec,
        "a side": other.right,
        "a term": other.right.terms[0],
        "a pair": other.right[0],
        "an H": bijection.superimpose(other.left[0]),
        "a matching of numbers": a_matching(nx.cycle_graph(4)),
        "a matching of letters": a_matching(nx.cycle_graph("abcd")),
        "a matching of lozenges": a_matching(LOZENGES),
        "a matching of a hexagon": a_matching(hexagon(1, 2, 1).graph),
        "a list of matchings": list(bijection.matchings(GRAPH)),
        "weights of another graph": {((7, 7), (7, 8)): 2},
        "marks by name": {"u": (0, 0), "v": (0, 1)},
        "a colouring": {0: 0, 1: 1},
        "a plane partition": ((2, 1), (1, 0)),
        "a set of matchings": sets.Matchings(GRAPH),
        "a product": sets.product(sets.Matchings(GRAPH), sets.Matchings(LOZENGES)),
        "a report": bijection.audit(KUO),
        "a witness": refuted.witness,
        "a report on a map": bijection.audit_map("ab", "ab", str),
        "a proof": bijection.prove(SQUARE, "bwbw"),
        "a claim": SQUARE,
        "a recurrence": recurrence(),
        "a figure": bijection.draw(GRAPH),
        "a polynomial": bijection.count(hexagon(1, 1, 1, "q").graph),
    }


@cache
def right_calls():
    """Each function, with right values for the arguments that it needs."""
    pair = recurrence().identity.right[3]
    first, second = recurrence().to_members(pair)
    return {
        bijection.assert_bijection: [KUO],
        bijection.audit: [KUO],
        bijection.audit_involution: [[1, 2], lambda n: 3 - n],
        bijection.audit_map: [KUO.left, KUO.right, KUO.forward],
        bijection.condense: [GRAPH],
        bijection.count: [GRAPH],
        bijection.discover: [4],
        bijection.draw: [KUO],
        bijection.explore: [KUO],
        bijection.faces: [GRAPH],
        bijection.matchings: [GRAPH],
        bijection.prove: [SQUARE],
        bijection.read: ["edges"],
        bijection.read_all: ["edges"],
        bijection.recurrences: [ladder, [4]],
        bijection.superimpose: [PAIR],
        **{
            getattr(families, name): numbers
            for names, numbers in [
                ("aztec aztec_formula aztec_recurrence diabolo pythagorean", [2]),
                ("fortress fortress_formula fortress_recurrence", [3]),
                ("grid pentomino tcpp tcpp_formula tcpp_recurrence", [3, 3]),
                ("rectangle rectangle_recurrence", [2, 3]),
                ("hexagon hexagon_adjacent hexagon_surplus macmahon_formula macmahon_recurrence", [2, 2, 1]),
                ("fibonacci holey holey_recurrence", [3, 1, 2]),
            ]
            for name in names.split()
        },
        families.from_plane_partition: [[[1]], 1, 1, 1],
        families.from_tcpp: [[[2, 1], [1, 0]], 2, 1],
        families.to_plane_partition: [a_matching(hexagon(1, 1, 1).graph), 1, 1, 1],
        families.to_tcpp: [a_matching(tcpp(2, 1).graph), 2, 1],
        families.placement_recurrence: [3, (2, 2), (2, 3)],
        families.probability: [GRAPH, []],
        families.weighted_recurrence: [2, {}],
        regions.cell_along: [DOMINOES, 1, 1],
        regions.dent: [DOMINOES, 1, 1],
        regions.domino_region: ["E N W S", [2] * 4],
        regions.hole: [DOMINOES, "E N W S", [1, 2, 1, 2]],
        regions.lozenge_region: ["E NW SW", [2] * 3],
        regions.q_weighted: [LOZENGES],
        sets.Matchings: [GRAPH],
        sets.product: [[1], [2]],
        sets.union: [[1], [2]],
        strategies.identities: [],
        strategies.labels: [],
        strategies.pairs: [KUO.left],
        strategies.plane_graph: [{0: [1], 1: [0]}],
        strategies.plane_graphs: [],
        strategies.triangulations: [],
        strategies.weights: [],
        KUO.forward: [PAIR],
        KUO.backward: [KUO.right[0]],
        aztec(3).without: [(2, 2)],
        KUO.left.partitions: [H],
        KUO.left.pair: [PAIR.first, PAIR.second],
        PAIR.term.pair: [PAIR.first, PAIR.second],
        H.path_from: [KUO.marks[0]],
        recurrence().to_members: [pair],
        recurrence().from_members: [pair.term, first.matching, second.matching],
        neighbours()["a figure"].save: ["figure.svg"],
        sampled_audit: [0],
        draw_on_a_graph: [PAIR, None],
        draw_on_an_h: [PAIR],
    }


GRAPHS = [name for name, value in neighbours().items() if isinstance(value, nx.Graph)]
IDENTITIES = ["an identity", "a diamond", "a hexagon"]
ITERABLES = [name for name, value in neighbours().items() if isinstance(value, Iterable)]

# These take a function of the user's, whose own exceptions are not ours to change. So no function is tried there.
FUNCTIONS = {"forward", "backward", "involution", "sign", "fixed", "progress", "family", "weights"}
# These count by their truth, as is usual in Python.
SWITCHES = {"either_order", "onto", "anyway", "odd", "tiling", "names", "unweighted", "weighted"}
# For the other parameters, the neighbours that may be taken. Any other must be refused, or a result would be a guess.
MAY_TAKE = {
    "graph": GRAPHS,
    "region": ["a lozenge region", "a domino region"],
    "identity": [*IDENTITIES, "a claim"],
    "subject": [*GRAPHS, *IDENTITIES, "a pair", "an H", "a report", "a proof", "a recurrence"],
    "pair": ["a pair"],
    "side": ["a side"],
    "partition": ["a plane partition"],
    "seed": ["a claim"],
    "rotation": ["marks by name"],  # which is a dictionary of lists too
    "q": ["a polynomial"],
    **dict.fromkeys(["text", "file", "certificate", "checkpoint"], ("a claim",)),
    **dict.fromkeys(["source", "target", "objects", "sets"], ITERABLES),
    # By chance, the cells of the lozenge region are named like those of the grid, and the file has the vertices a to d.
    "without": ["a grid", "a lozenge region", "a plane partition"],
    **dict.fromkeys(["matching", "edges"], ("a matching of lozenges",)),
    "order": ["a graph from a file"],
}


def outcome(function, arguments, keywords):
    result = function(*arguments, **keywords)
    return list(result) if isinstance(result, Iterator) else result


@pytest.fixture
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "edges").write_text("a b\n")


@pytest.mark.parametrize("function", right_calls(), ids=lambda function: function.__qualname__)
def test_each_neighbour_in_each_place(function, in_an_empty_folder):
    right = right_calls()[function]
    outcome(function, right, {})
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name in SWITCHES or (parameter.name == "seed" and function is not sampled_audit):
            continue
        taken = set()
        for name, neighbour in neighbours().items():
            if parameter.name in FUNCTIONS and callable(neighbour):
                continue
            arguments, keywords = list(right), {}
            if place < len(right):
                arguments[place] = neighbour
            else:
                keywords[parameter.name] = neighbour
            with suppress(BijectionError, InvalidArgument):  # the strategies refuse as Hypothesis does
                outcome(function, arguments, keywords)
                taken.add(name)
        assert taken <= set(MAY_TAKE.get(parameter.name, ())), parameter.name


def test_no_public_function_is_left_out():
    modules = bijection, families, regions, sets, strategies
    public = [getattr(module, name) for module in modules for name in module.__all__]
    assert set(filter(inspect.isfunction, public)) <= set(right_calls())


@pytest.mark.parametrize("name", GRAPHS)
def test_each_kind_of_graph_is_counted_as_by_brute_force(name):
    graph = neighbours()[name]
    wanted = len(naive.matchings(graph))
    assert bijection.count(graph) == len(list(bijection.matchings(graph))) == len(sets.Matchings(graph)) == wanted
    assert families.probability(graph, a_matching(graph)) == Fraction(1, wanted)


@pytest.mark.parametrize("name", neighbours())
def test_a_neighbour_is_no_member_and_no_image(name):
    neighbour = neighbours()[name]
    board = sets.Matchings(DOMINOES)
    assert not any(neighbour in members for members in (KUO.left, board, sets.product(board, board)))
    assert bijection.audit(KUO, lambda pair: neighbour).witness.check == "lands"
    assert bijection.audit_map(board, board, lambda matching: neighbour).witness.check == "lands"


def test_a_tiling_of_a_lozenge_region_is_told_what_a_plane_partition_needs():
    with pytest.raises(bijection.InputError, match=r"two triangles \(x, y, z\), as in hexagon\(1, 1, 1\).graph"):
        families.to_plane_partition(a_matching(LOZENGES), 1, 1, 1)


@pytest.mark.parametrize(
    ("kind", "call"),
    [
        (TypeError, lambda: families.to_plane_partition(KUO, 1, 1, 1)),
        (ValueError, lambda: families.to_plane_partition(nx.path_graph("ab"), 1, 1, 1)),
        (TypeError, lambda: families.probability(GRAPH, KUO)),
        (TypeError, lambda: bijection.draw(KUO, PAIR)),
        (KeyError, lambda: strategies.plane_graph({0: [1], 1: [0]}, weights={(0, 2): 3})),
    ],
)
def test_a_refusal_can_be_caught_as_pythons_own_error(kind, call):
    with pytest.raises(kind) as caught:
        call()
    assert isinstance(caught.value, bijection.InputError)
