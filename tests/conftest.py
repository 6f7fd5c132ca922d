import gc
import importlib
import json
import math
import pkgutil
import sys
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

import bijection
from bijection.cli import console, main
from bijection.cli.sweeps import sweep
from bijection.workers import user_files

# Hypothesis also draws from the constants of loaded modules. With all loaded, the order of the tests cannot matter.
for module in pkgutil.walk_packages(bijection.__path__, "bijection."):
    importlib.import_module(module.name)

# Graphs are many small objects, and by default the collector would go through all the loaded modules again and again.
gc.freeze()
gc.set_threshold(50_000)

# The profile says how many examples each property test tries. The first two are seeded, and CI runs both:
#     python -m pytest -m hypothesis --hypothesis-profile deep
UNTIMED = {"deadline": None, "suppress_health_check": [HealthCheck.too_slow]}
settings.register_profile("quick", max_examples=15, derandomize=True, database=None, **UNTIMED)
settings.register_profile("deep", max_examples=500, derandomize=True, database=None, **UNTIMED)
settings.register_profile("thorough", max_examples=2000, **UNTIMED)
settings.load_profile("quick")


@pytest.fixture
def modules_kept():
    """A command imports afresh all that the user's file imports. That may be `tests`, which later tests still need."""
    before = dict(sys.modules)
    yield
    served = list(user_files._importer.sources)
    user_files._importer.serve((), "no command")
    sys.modules.update({name: before[name] for name in served if name in before})


@pytest.fixture
def run(capsys, tmp_path, monkeypatch, modules_kept):
    """The command, in this process and in an empty folder.

    What it does cannot depend on how long it takes: no line of progress is printed, and a sweep stays in this process.
    """
    monkeypatch.setattr(console, "SECONDS_BEFORE_PROGRESS", None)  # which waits for ever
    monkeypatch.setattr(sweep, "SECONDS_BEFORE_WORKERS", math.inf)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)
    digits, thresholds = sys.get_int_max_str_digits(), gc.get_threshold()

    def run(line, *more):
        try:
            status = main([*line.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        lines = [json.loads(line) for line in out.splitlines()] if "--json" in line else []
        return SimpleNamespace(status=status, out=out, err=err, lines=lines, json=lines[0] if lines else None)

    yield run
    sys.set_int_max_str_digits(digits)
    gc.set_threshold(*thresholds)


@pytest.fixture
def sweep_in_workers(run, monkeypatch):
    """A sweep hands all its graphs but the first to other processes."""
    monkeypatch.setattr(sweep, "SECONDS_BEFORE_WORKERS", -math.inf)
