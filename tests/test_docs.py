"""The examples run, and so does the code in the README and the docs."""

import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

import bijection
from bijection import families, strategies
from tests.formats.test_formats import from_text
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
DOCS = "\n".join(page.read_text("utf-8") for page in PAGES)


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page(page, run):
    """Each `console` command prints the lines below it, and ends as those lines say."""
    text, names = page.read_text("utf-8"), {}
    shutil.copytree(ROOT / "examples", "examples")
    for code in blocks(text, "python"):
        exec(code, names)
    shown = "".join(blocks(text, "console")).split("$ ")[1:]
    for command, *wanted in map(str.splitlines, shown + re.findall(r"\| `(bijection .*?)` \|", text)):
        result = run("", *shlex.split(command, comments=True)[1:])
        assert result.status == bool(re.search("refuted|Witness|failure was", " ".join(wanted))), command
        assert [line for line in wanted if line != "..." and line not in result.out] == []
    for link in re.findall(r"\]\(([^)#]+)", text):
        assert (page.parent / link).exists()


def test_the_readmes_figure_is_what_the_command_draws(run):
    run("draw grid:4x6 -o step.svg")
    assert Path("step.svg").read_text() == (ROOT / "docs" / "step.svg").read_text()


def test_the_table_of_formats():
    rows = re.findall(r"^\| `(\w+)` \| `(.*?)` \|", (ROOT / "docs" / "files.md").read_text("utf-8"), re.MULTILINE)
    graphs = {name: from_text(example.replace("⏎", "\n")) for name, example in rows}
    assert len(graphs) == 13
    assert all((g.graph["format"], len(g), g.size()) == (name, 3, 2) for name, g in graphs.items())


def test_each_public_name_exists_and_is_documented():
    for module in bijection, families, strategies:
        assert [
            name for name in module.__all__ if not (getattr(module, name) and re.search(rf"\b{name}\b", DOCS))
        ] == []


@pytest.mark.parametrize(
    ("script", "words"), [("wrong_map", "Mended"), ("aztec_diamond", "2^1275"), ("macmahon", "q^8 + q^7 + 3*q^6")]
)
def test_a_script(script, words, capsys):
    runpy.run_path(ROOT / "examples" / f"{script}.py", run_name="__main__")
    assert words in capsys.readouterr().out


def test_the_users_test_file(tmp_path):
    file = shutil.copy(ROOT / "examples" / "test_my_map.py", tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "--hypothesis-seed=0", file], cwd=tmp_path, capture_output=True
    )
    assert b"3 passed" in done.stdout


def test_the_notebook():
    notebook = nbclient.execute(nbformat.read(ROOT / "examples" / "tour.ipynb", as_version=4))
    outputs = [cell.outputs[-1].data for cell in notebook.cells if cell.cell_type == "code"]
    assert [("image/svg+xml" in data) for data in outputs] == [True] * 5
