"""`help()` is enough: each public name says what it takes, gives and raises, with an example."""

import inspect
import pydoc
import re
import subprocess
import sys
from importlib import metadata

import pytest

import bijection
from bijection import audit, condense, families, regions, sets, strategies, superimpose
from tests.support import ROOT, need

REFERENCE = "\n".join((ROOT / "docs" / "reference" / name).read_text("utf-8") for name in ("python.md", "json.md"))
MODULES = (bijection, families, regions, sets, strategies)
PUBLIC = {name: getattr(module, name) for module in MODULES for name in module.__all__}


def table(heading):
    """The first two cells of each row of the table in the reference that has this first heading."""
    rows = re.search(rf"^\| {heading} \|.*\n.*\n((?:\|.*\n)+)", REFERENCE, re.MULTILINE)[1]
    return [[cell.strip() for cell in row.split("|")[1:3]] for row in rows.splitlines()]


ATTRIBUTES = [name for names, _ in table("Attribute") for name in re.findall(r"`(\w+\.\w+)", names)]
MEMBERS = {name: inspect.getattr_static(PUBLIC[name.split(".")[0]], name.split(".")[1]) for name in ATTRIBUTES}
FUNCTIONS = {name: thing for name, thing in (PUBLIC | MEMBERS).items() if inspect.isfunction(thing)}


@pytest.mark.parametrize("name", PUBLIC | MEMBERS)
def test_it_has_a_docstring(name):
    text = inspect.getdoc((PUBLIC | MEMBERS)[name])
    assert text
    assert "docs/" not in text


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_gives_its_parameters_its_result_and_an_example(name):
    function = FUNCTIONS[name]
    text = inspect.getdoc(function)
    for parameter in inspect.signature(function).parameters:
        assert parameter == "self" or re.search(rf"^    \*?{parameter}: ", text, re.MULTILINE)
    assert "Returns:" in text or "Yields:" in text or function.__annotations__["return"] in (None, "None")
    assert ">>> " in text
    assert len(str(inspect.signature(function))) < 200


def test_help_shows_the_fields_of_a_class():
    assert re.search(
        r"first\n.*The matching of the first factor", pydoc.render_doc(bijection.Pair, renderer=pydoc.plaintext)
    )


def test_the_references_tables_fit_the_objects():
    kuo = condense(families.grid(2, 4))
    report = audit(kuo, lambda pair: None)
    objects = [
        kuo,
        kuo.left,
        kuo.left.terms[0],
        kuo.left[0],
        superimpose(kuo.left[0]),
        report,
        report.witness,
        bijection.audit_map([], []),
        bijection.prove(str(kuo)),
        *bijection.recurrences(families.fibonacci, 5),
    ]
    examples = {type(thing).__name__: thing for thing in [*objects, bijection.draw(kuo)]}
    assert {name.split(".")[0] for name in ATTRIBUTES} == set(examples)
    for name in ATTRIBUTES:
        kind, attribute = name.split(".")
        assert hasattr(examples[kind], attribute)
    keys = {key for cell, _ in table("Key of an audit") for key in re.findall(r"`(\w+)`", cell)}
    assert keys == {*report.to_json(), "graph"}
    assert all(f"Report.{key}" in ATTRIBUTES for key in report.to_json())
    assert all(f"Witness.{key}" in ATTRIBUTES for key in report.witness.to_json())
    assert (report.format, report.theorem, report.marks) == (1, "alternating", kuo.marks)


def test_the_references_functions_have_these_parameters():
    for cell, _ in table("Function"):
        name, parameters = re.fullmatch(r"`(\w+)(\(.*\))`", cell).groups()
        real = inspect.signature(PUBLIC[name]).parameters
        assert re.findall(r"(?<=[(\s])\w+", parameters) == list(real)[: len(re.findall(r"(?<=[(\s])\w+", parameters))]


def test_the_version(run):
    assert run("--version").out == f"bijection {bijection.__version__}\n"
    assert re.fullmatch(r"\d+\.\d+\.\d+", bijection.__version__)


@pytest.mark.slow
def test_the_manuals_annotated_map_passes_mypy(tmp_path):
    need(list(metadata.distributions(name="mypy")), "pip install mypy")
    page = (ROOT / "docs" / "guide" / "maps.md").read_text("utf-8")
    code = "\n".join(re.findall(r"^```python\n(.*?)^```", page, re.DOTALL | re.MULTILINE))
    assert "def swap(pair: Pair" in code
    (tmp_path / "manual.py").write_text(code)
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", tmp_path / "manual.py"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
