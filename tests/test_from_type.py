"""Being installed does no harm to programs that use Hypothesis, and `st.from_type` knows our classes all the same."""

import os
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.slow

NOTHING_HEAVY = "import sys; assert not {'networkx', 'flint'} & set(sys.modules)"
DRAW = """
from hypothesis import given, settings, strategies as st

@settings(max_examples=2, deadline=None, database=None, derandomize=True)
@given(st.from_type(kind))
def test(value):
    assert isinstance(value, kind)

test()
"""


@pytest.fixture
def python(tmp_path):
    """Runs code in `tmp_path`, with the entry point of pyproject.toml in place of any that was installed earlier."""
    installed = tmp_path / "site-packages"
    metadata = installed / "kuo_bijection-0.dist-info"
    metadata.mkdir(parents=True)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    (metadata / "METADATA").write_text("Name: kuo-bijection\nVersion: 0\n")
    hook = project["project"]["entry-points"]["hypothesis"]["bijection"]
    (metadata / "entry_points.txt").write_text(f"[hypothesis]\nbijection = {hook}\n")
    for name in project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]:
        (installed / name).symlink_to(ROOT / name)
    path = os.pathsep.join([str(installed), sysconfig.get_path("purelib")])

    def python(code):
        command = [sys.executable, "-S", "-c", code]
        environment = os.environ | {"PYTHONPATH": path}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, "")

    return python


@pytest.mark.parametrize("own", ["bijection.py", "bijection/__init__.py", "flint.py", "networkx.py"])
def test_a_file_of_the_users_is_not_run(python, tmp_path, own):
    (tmp_path / own).parent.mkdir(exist_ok=True)
    (tmp_path / own).write_text("raise SystemExit('this file was run')")
    python("import hypothesis")


def test_the_users_own_bijection_may_be_imported_first(python, tmp_path):
    Path(tmp_path, "bijection.py").write_text("own = True")
    python("import bijection, hypothesis; assert bijection.own")


@pytest.mark.parametrize("modules", ["hypothesis", "bijection, hypothesis", "hypothesis, bijection"])
def test_importing_hypothesis_loads_nothing_heavy(python, modules):
    python(f"import {modules}; {NOTHING_HEAVY}")


@pytest.mark.parametrize(
    "imports",
    [
        "import hypothesis; from bijection import Identity as kind",
        "from bijection import Identity as kind; import hypothesis",
        "import hypothesis, bijection; kind = bijection.Pair",
        "import bijection, hypothesis; kind = bijection.Side",
        "from bijection import Term as kind; import hypothesis",
        "from bijection import Pair; import hypothesis; from bijection import Superposition as kind",
        "import hypothesis; from bijection.families import aztec; kind = type(aztec(1))",
    ],
)
def test_from_type_works_in_either_order(python, imports):
    python(imports + DRAW)


def test_the_users_own_strategy_is_kept(python):
    python(
        "from bijection import Pair; from hypothesis import find, strategies as st\n"
        "st.register_type_strategy(Pair, st.just('own'))\n"
        "import bijection.strategies\n"
        "assert find(st.from_type(Pair), bool) == 'own'"
    )


def test_a_file_named_hypothesis_is_not_taken_for_it(python, tmp_path):
    Path(tmp_path, "hypothesis.py").write_text("")
    python("import hypothesis; from bijection import Identity")
