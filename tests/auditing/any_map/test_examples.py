"""Each example passes, and its natural mistake is caught."""

import runpy

import pytest
from hypothesis import given

from bijection import audit_involution, audit_map, faces
from bijection.strategies import labels, plane_graphs
from examples import deleting_an_edge, dodgson, domino_shuffling, lattice_paths, temperley
from tests.support import ROOT


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("deleting_an_edge", "a bijection, checked on every object; the source has 36 objects"),
        ("domino_shuffling", "a bijection, checked on every object; the source has 1,024 objects"),
        ("lattice_paths", "a bijection that keeps weight, checked on every object; the source has 20 objects"),
        ("dodgson", "the source has 48 objects and the target 72"),
        ("dodgson", "the set has 24 objects, and it fixes 0"),
        ("temperley", "a bijection, checked on every object; the source has 192 objects"),
    ],
)
def test_the_script(name, words, capsys):
    runpy.run_path(ROOT / "examples" / f"{name}.py", run_name="__main__")
    printed = capsys.readouterr().out
    assert (words in printed, "refuted" in printed) == (True, False)


def test_the_mistake_in_deleting_an_edge():
    report = audit_map(deleting_an_edge.source, deleting_an_edge.target, deleting_an_edge.mistake)
    assert (report.witness.check, "leaves 1,0 uncovered" in report.witness.message) == ("lands", True)


def test_the_mistake_in_shuffling():
    report = audit_map(domino_shuffling.source, domino_shuffling.target, domino_shuffling.mistake)
    assert report.witness.check == "one-to-one"


def test_the_mistake_in_the_paths():
    arguments = lattice_paths.tilings, lattice_paths.families, lattice_paths.mistake
    assert audit_map(*arguments)
    assert audit_map(*arguments, keeps=lattice_paths.keeps).witness.check == "keeps"


def test_the_mistake_in_dodgsons_rule():
    assert audit_involution(dodgson.missed, dodgson.cancel, sign=dodgson.mistaken_sign).witness.check == "sign"


def test_the_mistake_in_temperleys_bijection():
    assert temperley.mistake().witness.check == "lands"


def test_temperleys_bijection_on_random_plane_graphs():
    temperley.test_temperley()


@given(plane_graphs(connected=True, allow_unmatchable=True, max_vertices=5, labels=labels()))
def test_and_with_any_labels_and_any_root_on_the_face(graph):
    assert temperley.audit_temperley(graph, root=faces(graph)[0][-1]).verdict == "bijective"
