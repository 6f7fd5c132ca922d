"""Old, damaged or unwritable machine code must only mean compiling again.

Each case has its own tiny package, in which a compiled function calls one of another module. A process takes seconds to
start, so three serve all the cases: one before the packages are disturbed, and two after.
"""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(os.name != "posix", reason="the full disk is a POSIX limit on the size of files"),
]

INNER = """
from bijection.auditing.fast.machine_code import compiled
from .constants import EXTRA

@compiled
def inner():
    return 1234567 + EXTRA
"""
OUTER = """
from bijection.auditing.fast.machine_code import compiled
from .inner import inner

@compiled
def outer():
    return inner()
"""
CALL_EACH = """
import importlib, json, os, resource, sys
from bijection.auditing.fast.machine_code import has_machine_code

usual_limits = resource.getrlimit(resource.RLIMIT_FSIZE)
results = {}
for package in sys.argv[1:]:
    if os.path.exists(f"{package}/disk-is-full"):
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, usual_limits[1]))
    try:
        outer = importlib.import_module(f"{package}.outer").outer
        was_ready = has_machine_code(outer)
        results[package] = [outer(), "loaded" if outer.stats.cache_hits else "compiled"]
        assert was_ready == bool(outer.stats.cache_hits) and has_machine_code(outer)
    except Exception as error:
        results[package] = [repr(error), "failed"]
    resource.setrlimit(resource.RLIMIT_FSIZE, usual_limits)
print(json.dumps(results))
"""
OLD, NEW = 1234567, 1234568


def kept_files(package):
    files = sorted((package / "__pycache__").iterdir())
    assert len(files) >= 2
    return files


def edit(file, old, new):
    """The file keeps its size and its time, so only its content shows the change."""
    before = file.stat()
    file.write_text(file.read_text().replace(old, new))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))


def touched(package):
    for file in package.glob("*.py"):
        os.utime(file, (10**9, 10**9))


def callee_changed(package):
    edit(package / "inner.py", str(OLD), str(NEW))


def constant_changed(package):
    edit(package / "constants.py", "0", "1")


def truncated(package):
    emptied, halved = kept_files(package)
    emptied.write_bytes(b"")
    os.truncate(halved, halved.stat().st_size // 2)


def garbage(package):
    for file in kept_files(package):
        file.write_bytes(b"garbage" * 1000)


def instruction_damaged(package):
    """The files could still be loaded and run, but would give another number."""
    for file in kept_files(package):
        content = file.read_bytes()
        damaged = content.replace(OLD.to_bytes(4, sys.byteorder), NEW.to_bytes(4, sys.byteorder))
        if damaged == content:  # this processor does not keep the number in one piece
            damaged = content + b"."
        file.write_bytes(damaged)


def files_exchanged(package):
    one, other = kept_files(package)
    contents = one.read_bytes(), other.read_bytes()
    other.write_bytes(contents[0])
    one.write_bytes(contents[1])


def files_unusable(package):
    """A folder in a file's place can be neither read nor written. Permissions would not stop root."""
    for file in kept_files(package):
        file.unlink()
        file.mkdir()


def folder_is_a_file(package):
    shutil.rmtree(package / "__pycache__")
    (package / "__pycache__").write_text("")


def changed_on_a_full_disk(package):
    callee_changed(package)
    (package / "disk-is-full").touch()


# What happens to the package; the number that it must then give; where the code comes from in the next two runs.
CASES = [
    (touched, OLD, "loaded", "loaded"),
    (callee_changed, NEW, "compiled", "loaded"),
    (constant_changed, NEW, "compiled", "loaded"),
    (truncated, OLD, "compiled", "loaded"),
    (garbage, OLD, "compiled", "loaded"),
    (instruction_damaged, OLD, "compiled", "loaded"),
    (files_exchanged, OLD, "compiled", "loaded"),
    (files_unusable, OLD, "compiled", "compiled"),
    (folder_is_a_file, OLD, "compiled", "compiled"),
    (changed_on_a_full_disk, NEW, "compiled", "compiled"),
]
NAMES = [case[0].__name__ for case in CASES]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("packages")


@pytest.fixture(scope="module")
def runs(folder):
    """For each of the three processes: package -> its number, and where its code came from."""
    home = folder / "home"
    home.write_text("")  # a file, so that Numba has no folder to fall back on
    environment = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    environment.update(PYTHONPATH=str(ROOT), HOME=str(home), XDG_CACHE_HOME=str(home))

    def run():
        command = [sys.executable, "-B", "-c", CALL_EACH, *NAMES]
        process = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        assert (process.returncode, process.stderr) == (0, "")
        return json.loads(process.stdout)

    for name in NAMES:
        (folder / name).mkdir()
        for module, text in {"__init__": "", "constants": "EXTRA = 0", "inner": INNER, "outer": OUTER}.items():
            (folder / name / f"{module}.py").write_text(text)
    before = run()
    for disturb, *_ in CASES:
        disturb(folder / disturb.__name__)
    return before, run(), run()


@pytest.mark.parametrize(("disturb", "number", "next_run", "run_after"), CASES, ids=NAMES)
def test_the_result_is_that_of_the_source(folder, runs, disturb, number, next_run, run_after):
    name = disturb.__name__
    assert [run[name] for run in runs] == [[OLD, "compiled"], [number, next_run], [number, run_after]]
    if disturb is not folder_is_a_file:
        assert len(kept_files(folder / name)) == 2  # neither old code nor a half-written file is left behind
