"""The certificates that audits write, and what the checker makes of them."""

import gzip
import io
import json
from unittest import mock

import attrs
import networkx as nx
import pytest
from hypothesis import given

from bijection import InputError, audit, checker, condense
from bijection.auditing.certificate import Certificate, FibreLines, claim
from bijection.auditing.reference.fibres import Fibres
from bijection.auditing.reference.listed import ListedSide
from bijection.families import aztec, grid, pythagorean
from bijection.strategies import identities, weights
from tests.auditing.cases import (
    AT_MOST,
    BROKEN_MAPS,
    LARGER_LEFT,
    LARGER_RIGHT,
    LONG_LADDER,
    MIRROR,
    WEIGHTED_LADDER,
    crash,
    far_collision,
    first_left_pair,
    first_right_pair,
    kuos_map,
    ladder,
    spoil_listing,
    square,
    square_with_diagonals,
)
from tests.support import KUO, SAME_COUNTS, SAMPLES, crossing, nasty, weighted


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("certificates") / "proof.jsonl"


def certified(file, identity, *maps):
    report = audit(identity, *maps, certificate=file)
    verdict, status, words = checker.check(file)
    assert (verdict, status) == (report.verdict, int(not report)), words
    return words


@pytest.fixture
def certify(tmp_path):
    """The lines of an audit's certificate, once the checker has come to the same verdict."""

    def certify(identity, *user_maps):
        file = tmp_path / "certificate"
        report = audit(identity, *user_maps, certificate=file)
        assert checker.check(file).verdict == report.verdict
        return [json.loads(line) for line in file.read_text().splitlines()]

    return certify


# Verdicts.


@given(identity=identities(max_vertices=12, weights=weights()))
def test_every_audit_can_be_verified(file, identity):
    assert str(identity) in certified(file, identity)


def test_each_kind_of_result(file):
    assert "128 a side, that keeps H" in certified(file, aztec(3))
    assert "vacuous" in certified(file, pythagorean(2))
    assert "counts differ: 108 pairs on the left and 140" in certified(file, crossing())
    assert "counts differ" in certified(file, crossing(), crossing().forward)
    same = condense(weighted(grid(4, 4), lambda i: "1/2 + q"), identity=SAME_COUNTS)
    assert "counts agree" in certified(file, same)
    assert "does not keep H" in certified(file, same, dict(zip(same.left, same.right, strict=True)).get)
    assert "\x1b" not in certified(file, nasty())
    assert "2 a side" in certified(file, condense(nx.cycle_graph(2000), [0, 1, 1000, 1001]))


@pytest.mark.parametrize("name", BROKEN_MAPS)
def test_a_refuted_map(file, name):
    assert "identity is not judged" in certified(file, WEIGHTED_LADDER, *BROKEN_MAPS[name][1:])


def test_a_part_of_a_larger_right_side_is_not_complete(file):
    identity, text = crossing(), io.BytesIO()
    writer, lines = Certificate(identity, text, packed=False), FibreLines(identity)
    fibres = Fibres(ListedSide(identity.left, "left"), ListedSide(identity.right, "right"))
    for fibre in fibres.beginning_in(range(len(identity.left))):
        writer.add([lines.line(fibre, list(map(identity.forward, fibre.left.places)))])
    file.write_bytes(text.getvalue() + b'{"verdict": "bijective", "keeps_h": true}')
    assert "'complete'" in checker.check(file).words


def test_wide_graphs_with_few_matchings(file):
    tree = nx.balanced_tree(2, 5)
    tree.add_edges_from([(v, f"leaf {v}") for v in tree])
    assert "1 a side" in certified(file, condense(tree, [0, "leaf 0", 1, "leaf 1"], anyway=True))
    chain = nx.balanced_tree(3, 3)
    for v in list(chain):  # no vertex has degree 1, yet there is one matching
        nx.add_path(chain, [v, (v, 1), (v, 2), (v, 3), (v, 1)])
    assert "1 a side" in certified(file, condense(chain, [(0, 2), (0, 3)], identity="M(G) M(G-ab) = M(G-ab) M(G)"))
    huge = condense(grid(24, 24), [(0, 0), (0, 2)], identity="M(G) M(G-ab) = M(G-a) M(G-b)")
    assert "vacuous" in certified(file, huge)


# The claim.


def test_a_certificate_states_the_claim_with_its_exact_weights(certify):
    claim = certify(square(weights=["x^3*y/2 + 1", 0, "2/3", "y^2"]))[0]
    assert claim["marks"] == {"a": 0, "b": 1, "c": 2, "d": 3}
    assert [term["without"] for term in claim["right"]] == [[[0, 1], [2, 3]], [[0, 3], [1, 2]]]
    assert claim["weights"] == [[["1/2", {"x": 3, "y": 1}], ["1", {}]], [["1", {"y": 2}]], [], [["2/3", {}]]]
    assert certify(square(weights=["-1", 1, 0, 1]))[0]["weights"][::3] == [[["-1", {}]], [["0", {}]]]
    assert certify(square(weights=["-1", 1, 1, "x"]))[0]["weights"][0] == [["-1", {}]]


@pytest.mark.parametrize(
    ("text", "weight", "version"),
    [(KUO, "q", (1, None)), (KUO, "q^(-1)", (2, "=")), (AT_MOST, "q", (2, "<="))],
)
def test_format_2_is_used_only_where_it_is_needed(text, weight, version):
    line = claim(square(text, [weight, 1, 1, 1]))
    assert (line["format"], line.get("relation")) == version


def test_a_certificate_names_its_marks_only_if_the_checker_can_read_them_all():
    assert claim(square(KUO.replace("d", "α")))["marks"] == {}


def test_the_printed_claim_has_the_fixed_edges_and_the_weights(file):
    words = certified(file, aztec(2, lambda u, v: 2))
    assert "= w(1,0 2,0) w(1,3 2,3) M(G-{" in words
    assert words.count(") = 2") == 16


def test_stored_certificates_of_format_1(file):
    assert checker.check(SAMPLES / "bijection-1.jsonl")[:2] == ("bijective", 0)
    assert checker.check(SAMPLES / "refutation-1.jsonl")[:2] == ("refuted", 1)
    assert checker.check(SAMPLES / "map-refutation-1.jsonl")[:2] == ("refuted", 1)
    audit(condense(weighted(grid(2, 4), lambda i: i + 2)), certificate=file)
    assert file.read_bytes() == (SAMPLES / "bijection-1.jsonl").read_bytes()


# The lines after the claim.


def test_a_certificate_has_a_line_for_each_h(certify):
    assert len(certify(ladder())) == 1 + 9 + 1
    assert len(certify(aztec(2))) == 1 + audit(aztec(2)).superpositions + 1


def test_an_h_with_only_right_pairs_gets_no_line(certify):
    _, line, verdict = certify(square(MIRROR), first_right_pair)
    assert (line["paths"], verdict) == ([[0, 1], [2, 3]], {"verdict": "bijective", "keeps_h": False})


def test_a_refutation_keeps_only_its_evidence(certify):
    assert certify(ladder(LARGER_RIGHT), kuos_map)[1:] == [{"verdict": "refuted"}]
    _, line = certify(square(LARGER_LEFT))
    assert line["superposition"] == {"paths": [[0, 3], [1, 2]], "cycles": [], "doubled": []}


def test_a_failed_listing_leaves_no_evidence_about_a_map(tmp_path, monkeypatch):
    identity = square()
    spoil_listing(monkeypatch, identity.left.terms[0].factors[0], lambda listed: listed * 2)
    audit(identity, certificate=tmp_path / "certificate")
    assert (tmp_path / "certificate").read_text().splitlines()[1:] == ['{"verdict":"refuted"}']


LEFT_0, LEFT_1, RIGHT_0, RIGHT_1 = [0, [0, 3], []], [0, [1, 2], []], [0, [3], [0]], [1, [2], [1]]


@pytest.mark.parametrize(
    ("user_maps", "values"),
    [
        ([crash], [{"left": LEFT_0, "right": None}]),
        ([lambda pair: pair], [{"left": LEFT_0, "right": None}]),
        ([first_right_pair], [{"left": LEFT_1, "right": RIGHT_0}, {"left": LEFT_0, "right": RIGHT_0}]),
        ([kuos_map, crash], [{"left": LEFT_0, "right": RIGHT_0, "back": None}]),
        ([kuos_map, first_left_pair], [{"left": LEFT_1, "right": RIGHT_1, "back": LEFT_0}]),
    ],
)
def test_a_refuted_map_is_certified_by_its_values(certify, user_maps, values):
    assert certify(square(), *user_maps)[-1] == {"verdict": "refuted", "map": values}


def test_a_change_of_weight_is_certified_by_the_value_of_the_map(certify):
    last_line = certify(square(MIRROR, [2, 3, 5, 7]), first_right_pair)[-1]
    assert last_line["map"] == [{"left": [0, [3], [0]], "right": [0, [2], [1]]}]


def test_crossing_paths_are_certified_by_their_h(certify):
    identity = attrs.evolve(square_with_diagonals(KUO), theorem="alternating")
    assert certify(identity)[-1]["superposition"]["paths"] == [[0, 2], [1, 3]]


def test_a_change_of_h_by_kuos_map_is_written_down_as_its_value(tmp_path, monkeypatch):
    identity = square()
    exchanged = {identity.left[0]: identity.right[1], identity.left[1]: identity.right[0]}
    exchanged |= {image: pair for pair, image in exchanged.items()}
    monkeypatch.setattr("bijection.auditing.reference.maps.image", lambda pair, *colourings: exchanged[pair])
    assert audit(identity, certificate=tmp_path / "certificate").witness.check == "keeps-h"
    last_line = (tmp_path / "certificate").read_text().splitlines()[-1]
    assert json.loads(last_line)["map"] == [{"left": LEFT_0, "right": RIGHT_1}]


# The file.


def test_a_certificate_can_be_packed(tiny_shards, tmp_path):
    plain, packed = tmp_path / "c.jsonl", tmp_path / "c.jsonl.gz"
    for user_maps, verdict in ((), "bijective"), ((far_collision,), "refuted"):
        for file in plain, packed:
            audit(LONG_LADDER, *user_maps, certificate=file)
        assert gzip.decompress(packed.read_bytes()) == plain.read_bytes()
        assert checker.check(packed).verdict == verdict
    before = packed.read_bytes()
    with mock.patch("time.time", return_value=10**9):
        audit(LONG_LADDER, far_collision, certificate=packed)
    assert packed.read_bytes() == before


def test_an_interrupted_audit_loses_nothing(tmp_path):
    def interrupt(pair):
        raise KeyboardInterrupt

    (file := tmp_path / "proof").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        audit(aztec(2), interrupt, certificate=file)
    assert (list(tmp_path.iterdir()), file.read_text()) == ([file], "earlier")
    for place in tmp_path, tmp_path / "no" / "folder":
        with pytest.raises(InputError, match="cannot write"):
            audit(aztec(2), certificate=place)
