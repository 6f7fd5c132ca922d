"""A checkpoint knows every value that a map uses, or warns of it. Those of ours are known alike in every release."""

import os
import subprocess
import sys
import threading

import networkx as nx
import pytest

import bijection
from bijection import InputError, audit, condense
from bijection.auditing.fingerprints.fingerprint import fingerprint
from bijection.families import grid
from bijection.workers.packing import pack
from tests.auditing.fingerprints.values import EDITS, KUO_ON_A_GRID, VALUES, map_of
from tests.support import ROOT

# The user's own values.


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", EDITS)
def test_a_map_goes_on_unless_a_value_that_it_uses_is_edited(tmp_path, name):
    program, *edit = EDITS[name]
    assert audit(KUO_ON_A_GRID, map_of(program), checkpoint=tmp_path / "c").from_checkpoint == 0
    with pytest.raises(InputError, match="another map"):
        audit(KUO_ON_A_GRID, map_of(program.replace(*edit)), checkpoint=tmp_path / "c")
    again = map_of(f"# A remark.\nunused = 1\n{program}")
    assert audit(KUO_ON_A_GRID, again, checkpoint=tmp_path / "c").from_checkpoint == len(KUO_ON_A_GRID.left)


def test_a_map_that_is_a_named_tuple_and_is_made_wrong(tmp_path):
    program = "import typing\nclass Map(typing.NamedTuple):\n step: int\n def __call__(self, pair, identity): return "

    def audited(result, **options):
        exec(program + result, names := {"__name__": "a_program"})
        return audit(KUO_ON_A_GRID, names["Map"](1), **options).verdict

    assert (audited("identity.forward(pair)", checkpoint=tmp_path / "c"), audited("pair")) == ("bijective", "refuted")
    with pytest.raises(InputError, match="another map"):
        audited("pair", checkpoint=tmp_path / "c")


@pytest.mark.slow
def test_the_digests_are_the_same_in_every_process():
    script = (
        "from tests.auditing.fingerprints.test_fingerprint import *\n"
        "print([fingerprint(map_of(program)).digest for program, *_ in EDITS.values()])\n"
        "print([fingerprint(make()).digest for make in VALUES.values()])"
    )
    runs = [
        subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "123"
    ]
    assert runs[0] == runs[1] == runs[2]


def test_a_map_can_read_the_attributes_of_the_audited_graph(tmp_path):
    graph = grid(2, 4)
    audit(condense(graph), map_of("VALUE = 1"), checkpoint=tmp_path / "c")
    nx.set_node_attributes(graph, "red", "paint")
    with pytest.raises(InputError, match="its graph"):
        audit(condense(graph), map_of("VALUE = 1"), checkpoint=tmp_path / "c")


@pytest.fixture
def settings(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "my_settings.py").write_text("STEP = 1\nOTHER = 1")
    import my_settings

    yield my_settings
    del sys.modules["my_settings"]


@pytest.mark.parametrize(
    ("program", "knows_the_rest"),
    [
        ("import my_settings\ndef VALUE(): return my_settings.STEP", False),
        ("import my_settings\ndef VALUE(): return getattr(my_settings, 'step'.upper())", True),
        ("import my_settings, math\ndef VALUE(x): return (math if x else my_settings).STEP", True),
        ("import my_settings\nVALUE = [my_settings]", True),
        ("def VALUE():\n import my_settings\n return my_settings.STEP", True),
    ],
)
def test_a_module_of_the_user(settings, program, knows_the_rest):
    image = map_of(program)
    first = fingerprint(image)
    settings.OTHER = 2
    second = fingerprint(image)
    settings.STEP = 2
    assert (first != second) == knows_the_rest
    assert second != fingerprint(image)


def test_what_cannot_be_sent_to_workers(settings):
    def image(pair):
        import my_settings

        return my_settings.STEP

    for function, words in (image, "imports my_settings inside"), (lambda: globals()["swap"], "uses globals"):
        with pytest.raises(InputError, match=words):
            pack(function)


@pytest.mark.parametrize(
    ("program", "words"),
    [
        ("VALUE = {'log': open('log.txt', 'w')}; VALUE['log'].close()", "name='log.txt'.* in VALUE"),
        ("import threading; LOCK = threading.Lock(); VALUE = lambda: LOCK", "lock object> in LOCK"),
        ("VALUE = (n for n in range(3))", "generator object"),
        ("def VALUE(name): return globals()[name]", "what is reached through `globals` in VALUE"),
        ("import flint; VALUE = flint.nmod(3, 5)", "3 in VALUE"),
    ],
)
def test_a_warning_names_what_cannot_be_read(tmp_path, monkeypatch, program, words):
    monkeypatch.chdir(tmp_path)
    for taken in 0, len(KUO_ON_A_GRID.left):
        with pytest.warns(UserWarning, match=words) as warnings:
            assert audit(KUO_ON_A_GRID, map_of(program), checkpoint="c").from_checkpoint == taken
        assert warnings[0].filename == __file__


def test_a_variable_that_is_named_in_a_text():
    program = "STEP = 1\ndef VALUE(): return eval('STEP + 5')"
    assert fingerprint(map_of(program)).digest != fingerprint(map_of(program.replace("1", "2"))).digest


def test_an_object_that_cannot_be_pickled_is_known_by_its_other_attributes():
    class Holder:
        def __init__(self, step):
            self.lock, self.step = threading.Lock(), step

    assert fingerprint(Holder(1)).digest == fingerprint(Holder(1)).digest != fingerprint(Holder(2)).digest


def test_a_value_without_end_is_refused():
    class Endless:
        def __reduce__(self):
            return Endless, (Endless(),)

    with pytest.raises(InputError, match="nested too deeply"):
        fingerprint(Endless())


# Our values.

DIGESTS = {
    "domino region": "2c4f4bed74aa58e7",
    "lozenge region": "d2b80ceb060d129b",
    "grid": "246ed238e40cf857",
    "diamond": "bd386f157374727e",
    "hexagon": "e9f7ee29fb9e9891",
    "semihexagon": "e3b36038ea278a73",
    "picture of squares": "be8c71b9fff61ecb",
    "picture of triangles": "f894e1c6566dc0dd",
    "identity": "41b76c061993c6ad",
    "pair": "6aaa7eda858651d8",
    "weights": "5886daa542f0f66c",
    "results": "6c67cdce23b7b8dd",
    "modules and functions": "e1f12932662168fe",
}


@pytest.mark.parametrize("name", DIGESTS)  # a figure is not among them, since it is another value if it looks different
def test_a_value_of_ours_is_known_whole_and_as_stored_checkpoints_have_it(name):
    found = fingerprint(VALUES[name]())
    assert (found.digest[:16], found.unseen) == (DIGESTS[name], [])


def test_using_a_value_of_ours_does_not_change_it():
    graph = bijection.regions.q_weighted(bijection.regions.lozenge_region("E NE NW W SW SE", [2, 2, 2, 2, 2, 2]))
    identity = condense(graph)
    pair = condense(graph).left[0]
    values = [graph, identity, identity.right, identity.terms, pair, bijection.superimpose(pair)]
    values.append(bijection.sets.Matchings(graph))
    before = fingerprint(values)

    assert audit(identity) and bijection.draw(identity) and bijection.draw(values[5]) and len(values[6]) == 20
    assert bijection.count(graph) and nx.is_connected(graph) and identity.forward(pair) in identity.right

    assert fingerprint(values) == before
