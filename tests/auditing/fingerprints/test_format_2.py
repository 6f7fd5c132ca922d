"""A stored checkpoint of format 2 goes on if it knows the whole map, and only then."""

import json
import shutil
import sys

import pytest

from bijection import InputError, audit
from bijection.auditing.checkpoint import digest
from bijection.auditing.fingerprints.format_2 import Description
from tests.auditing.fingerprints.values import IN_PART_IN_FORMAT_2, KUO_ON_A_GRID, VALUES, WHOLE_IN_FORMAT_2, map_of
from tests.support import SAMPLES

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
    assert Description(VALUES[name]()).digest[:16] == DIGESTS[name]


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="the sample knows its map by the bytecode of Python 3.11")
def test_the_stored_checkpoint_of_a_map_that_uses_a_region_goes_on(tmp_path):
    program = {"__name__": "a_program"}
    exec((SAMPLES / "region_map.txt").read_text(), program)
    identity, image = program["IDENTITY"], program["image"]
    stored = json.loads((SAMPLES / "checkpoint-2-region.json").read_text())
    file, seen = shutil.copy(SAMPLES / "checkpoint-2-region.json", tmp_path), []

    resumed = audit(identity, image, checkpoint=file, progress=lambda done, total: seen.append(done))

    assert seen[0] > stored["pairs"] + stored["right_pairs"] > 0
    differences = {"verdict": "bijective", "from_checkpoint": stored["pairs"]}
    assert resumed.to_json() == audit(identity, image).to_json() | differences
    assert json.loads((tmp_path / "checkpoint-2-region.json").read_text())["format"] == 3


def stored_in_format_2(file, image):
    audit(KUO_ON_A_GRID, image, checkpoint=file)
    state = json.loads(file.read_text()) | {"format": 2, "map": Description([image, None]).digest}
    del state["checksum"]
    file.write_text(json.dumps(state | {"checksum": digest(state)}))
    return file


@pytest.mark.parametrize("name", WHOLE_IN_FORMAT_2)
def test_a_map_that_is_known_whole_goes_on_unless_it_is_edited(tmp_path, name):
    program, *edit = WHOLE_IN_FORMAT_2[name]
    file = stored_in_format_2(tmp_path / "c", map_of(program))
    with pytest.raises(InputError, match="another map"):
        audit(KUO_ON_A_GRID, map_of(program.replace(*edit)), checkpoint=file)
    assert audit(KUO_ON_A_GRID, map_of(program), checkpoint=file).from_checkpoint == len(KUO_ON_A_GRID.left)


@pytest.mark.parametrize("name", IN_PART_IN_FORMAT_2)
def test_a_map_that_is_known_in_part_is_refused(tmp_path, name):
    program, *edit = IN_PART_IN_FORMAT_2[name]
    file = stored_in_format_2(tmp_path / "c", map_of(program))
    text = file.read_text()
    with pytest.raises(InputError, match="only in part"):
        audit(KUO_ON_A_GRID, map_of(program.replace(*edit)), checkpoint=file)
    assert file.read_text() == text


def test_a_side_of_the_audited_graph_is_known_through_the_identity(tmp_path):
    program = "VALUE = bijection.condense(grid(2, 4)).right; VALUE = [VALUE, VALUE[0]]"
    file = stored_in_format_2(tmp_path / "c", map_of(program))
    assert audit(KUO_ON_A_GRID, map_of(program), checkpoint=file).from_checkpoint > 0
