"""A checkpoint knows a map by the values that it uses. So those of ours must be described alike in every release."""

import io
import json
import shutil
import sys
from fractions import Fraction

import pytest

import bijection
from bijection import InputError, audit, condense, count, families, prove, read, regions, superimpose
from bijection.auditing.checkpoint import digest
from bijection.auditing.fingerprint import fingerprint
from bijection.families import aztec, grid, hexagon, tcpp
from bijection.regions import domino_region, hole, lozenge_region, q_weighted
from bijection.workers.packing import pack
from tests.support import KUO, SAMPLES, weighted

# The user's own values.


PROGRAM = """
import functools, math, networkx, numpy
TABLE = numpy.zeros(5000)
TABLE[2500] = 8
GRAPH = networkx.Graph([(0, 1, {"colour": "red"})])
LIMIT = {"a", "b", 1}
@functools.cache
def helper(n):
    return helper(n - 1) + 2 if n else math.pi
class Shift:
    __slots__ = ["by"]
    def __init__(self, by):
        self.by = by
    def __call__(self, pair):
        return pair + self.by, TABLE, GRAPH, make.note
def make(step):
    shift = Shift(3)
    return lambda pair, extra=4: [helper(step) + shift(x) for x in LIMIT]
make.note = "plain"
image = functools.partial(make(5), extra=6)
"""


def fingerprint_of(text):
    names = {"__name__": "a_program"}
    exec(text, names)
    return fingerprint(names["image"])


@pytest.mark.parametrize(
    "change", [("= 8", "= 9"), ("red", "blue"), ("plain", "other"), ("1}", "2}"), ("+ 2", "- 2"), ("math.pi", "math.e"), ("pair + ", "pair - "), ("3", "7"), ("4", "7"), ("(5)", "(7)"), ("6", "7")]
)  # fmt: skip
def test_a_map_is_known_by_all_that_it_uses(change):
    assert fingerprint_of(PROGRAM.replace(*change)) != fingerprint_of(PROGRAM)


def test_but_not_by_the_rest_of_its_file():
    assert fingerprint_of(f"# A remark.\nunused = 1\n{PROGRAM}") == fingerprint_of(PROGRAM)


def test_a_module_that_a_map_imports_inside_itself(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "my_settings.py").write_text("STEP = 1")

    def image(pair):
        import my_settings

        return my_settings.STEP

    before = fingerprint(image)
    sys.modules["my_settings"].STEP = 2
    assert fingerprint(image) != before
    for function, words in (image, "imports my_settings inside"), (lambda: globals()["swap"], "uses globals"):
        with pytest.raises(InputError, match=words):
            pack(function)
    del sys.modules["my_settings"]


# Our values.


KUO_ON_A_GRID = condense(grid(2, 4))
PAIR = KUO_ON_A_GRID.left[0]

VALUES = {
    "domino region": lambda: hole(domino_region("E N W S", [4, 4, 4, 4]), "E N W S", [2, 2, 2, 2]),
    "lozenge region": lambda: q_weighted(lozenge_region("E NE NW W SW SE", [2, 3, 1, 2, 3, 1])),
    "grid": lambda: grid(3, 4),
    "diamond": lambda: aztec(3).graph,
    "hexagon": lambda: hexagon(2, 3, 4, "q").graph,
    "semihexagon": lambda: tcpp(3, 2).graph,
    "picture of squares": lambda: read(io.BytesIO(b"XXX.\nXXXX\n.XXX\n")),
    "picture of triangles": lambda: read(io.BytesIO(b"  AVAVAVA\n AVAVAVAVA\nAVAVAVAVAVA\nVAVAVAVAVAV\n VAVAVAVAV\n  VAVAVAV\n")),
    "identity": lambda: [KUO_ON_A_GRID, KUO_ON_A_GRID.forward, KUO_ON_A_GRID.left, KUO_ON_A_GRID.terms],
    "pair": lambda: [PAIR, superimpose(PAIR)],
    "weights": lambda: [Fraction(1, 2), count(weighted(grid(2, 2), lambda i: f"q^-{i}"))],
    "results": lambda: [audit(KUO_ON_A_GRID), audit(KUO_ON_A_GRID).left, prove(KUO)],
    "figure": lambda: bijection.draw(KUO_ON_A_GRID),
    "modules and functions": lambda: [bijection, families, regions, superimpose, lozenge_region, bijection.Pair],
}  # fmt: skip

DIGESTS = {
    "domino region": "34fea8410ba1caa7",
    "lozenge region": "5cf5c81500c7b27e",
    "grid": "67df96d8783fd60a",
    "diamond": "8bdafbb5832a9bf6",
    "hexagon": "feb607871a980411",
    "semihexagon": "d2d4e39774896233",
    "picture of squares": "994c9ca3374135b7",
    "picture of triangles": "b12dddb91d052d29",
    "identity": "c3cc435d87b32727",
    "pair": "65682c275997d10d",
    "weights": "cf6da4b100aaf1e1",
    "results": "6aa97144bb116963",
    "figure": "99aa132a6c370a70",
    "modules and functions": "47d0fc0ceb3922d3",
}


@pytest.mark.parametrize("name", VALUES)
def test_a_value_is_described_as_stored_checkpoints_have_it(name):
    assert digest(fingerprint(VALUES[name]()))[:16] == DIGESTS[name]


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="the sample knows its map by the bytecode of Python 3.11")
def test_the_stored_checkpoint_of_a_map_that_uses_a_region_goes_on(tmp_path):
    program = {"__name__": "a_program"}
    exec((SAMPLES / "region_map.txt").read_text(), program)
    identity, image = program["IDENTITY"], program["image"]
    stored = json.loads((SAMPLES / "checkpoint-2-region.json").read_text())
    file, seen = shutil.copy(SAMPLES / "checkpoint-2-region.json", tmp_path), []

    resumed = audit(identity, image, checkpoint=file, progress=lambda done, total: seen.append(done))

    assert seen[0] > stored["pairs"] + stored["right_pairs"] > 0
    assert resumed.to_json() == audit(identity, image).to_json() | {"verdict": "bijective"}
