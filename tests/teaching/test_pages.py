"""The pages as files, without a browser."""

import hashlib
import json
import pickle
import re
from pathlib import Path

import pytest
from attrs import evolve

from bijection import TooLargeError, condense, count, explore, matchings
from bijection.families import (
    aztec,
    fortress,
    grid,
    hexagon,
    hexagon_adjacent,
    hexagon_surplus,
    holey,
    tcpp,
)
from tests.support import ROOT


def test_size(run):
    assert run("explore grid:2x3 -o page.html").status == 0
    assert "own graphs" in run("explore --marks 1 -o page.html").err
    with pytest.raises(TooLargeError, match="1 MB"):
        explore(condense(grid(2, 9000)))


def test_the_lesson_holds_all_its_scripts(run):
    assert run("explore -o lesson.html").status == 0
    lesson = Path("lesson.html").read_text("utf-8")
    scripts = list((ROOT / "bijection" / "teaching" / "page" / "lesson").glob("*.js"))
    assert scripts
    assert [script.name for script in scripts if script.read_text("utf-8") not in lesson] == []


def data_of(identity):
    return json.loads(re.search(r'id="data">(.*?)</script>', explore(identity))[1])


def factors_of(data):
    return [factor for term in data["factors"] for factor in term]


def test_the_page_is_a_string(tmp_path):
    page = explore(aztec(2), file := tmp_path / "page.html")
    assert isinstance(page, str)
    assert page == str(page) == pickle.loads(pickle.dumps(page)) == file.read_text("utf-8")
    assert repr(page) == repr(file.read_text("utf-8"))


@pytest.mark.parametrize(
    "identity",
    [
        *[aztec(1), aztec(2), aztec(3), fortress(2), holey(3, 1, 1), holey(3, 1, 0), tcpp(2, 1), tcpp(4, 1)],
        *[hexagon(1, 1, 1), hexagon(1, 2, 3), hexagon_adjacent(2, 2, 1), hexagon_surplus(1, 2, 1)],
    ],
    ids=lambda identity: identity.source,
)
def test_the_marks_force_the_strips(identity):
    """Without its marks, the graph has just the matchings of the factor, each with the forced edges."""
    data, host = data_of(identity), identity.host
    subgraphs = [factor for term in identity.terms for factor in term.factors]
    for factor, subgraph in zip(factors_of(data), subgraphs, strict=True):
        assert {v for i in factor["lacks"] for v in data["strips"][i][1]} == set(host.numbers(subgraph.removed))
        graph = identity.graph.copy()
        graph.remove_nodes_from(host.labels(data["strip_marks"][i] for i in factor["lacks"]))
        forced = host.edge_set(map(host.labels, factor["forced"]))
        assert set(map(host.edge_set, matchings(graph))) == {rest | forced for rest in subgraph.matchings()}


@pytest.mark.parametrize(
    "identity", [fortress(3), hexagon(2, 3, 2), hexagon_adjacent(3, 2, 2), hexagon_surplus(2, 2, 2)]
)
@pytest.mark.slow
def test_each_region_has_the_count_of_its_name(identity):
    subgraphs = [factor for term in identity.terms for factor in term.factors]
    for factor, subgraph in zip(factors_of(data_of(identity)), subgraphs, strict=True):
        family = aztec if "Aztec diamond" in factor["region"] else hexagon
        assert count(family(*map(int, re.findall(r"\d+", factor["region"]))).graph) == subgraph.count


@pytest.mark.slow
def test_regions_that_the_paper_does_not_name():
    assert [factor["region"] for factor in factors_of(data_of(holey(3, 1, 0)))][:3] == [
        "the 3 × 4 Aztec rectangle less 1 cell",
        "the Aztec diamond of order 2",
        "the Aztec diamond of order 3",
    ]
    assert factors_of(data_of(aztec(1)))[1]["region"] == "the empty region"


def test_nothing_is_said_of_factors_that_are_not_the_theorems():
    kuo = aztec(2)
    assert "factors" not in data_of(evolve(kuo, left=kuo.right, right=kuo.left))
    assert "factors" not in data_of(condense(grid(2, 4)))


def test_long_strips_get_no_marks(monkeypatch):
    monkeypatch.setattr("bijection.teaching.page_data.MAX_FORCED_VERTICES", 19)
    data = data_of(aztec(2))
    assert (data["strip_marks"], factors_of(data)[1]["lacks"]) == ([], [0, 1, 2, 3])


@pytest.mark.slow
@pytest.mark.parametrize(("order", "digest"), [(3, "5c1c8862775d"), (12, "bf5cb1963363")])
def test_links_keep_their_h(order, digest):
    """A link gives an H by its place, so the list must stay as it was released, also where not all H fit."""
    assert hashlib.sha256(json.dumps(data_of(aztec(order))["hs"]).encode()).hexdigest()[:12] == digest
