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
from bijection import families, regions, sets, strategies
from bijection.paper import table
from tests.formats.test_formats import from_text
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
DOCS = "\n".join(page.read_text("utf-8") for page in PAGES)
SLOW = {
    "docs/guide/fuzzing.md",
    "docs/guide/gallery.md",
    "docs/guide/large-audits.md",
    "docs/guide/recurrences.md",
    "docs/reference/paper.md",  # which has a command for each claim
}

BLOCK = re.compile(
    r"(?:Save this as `(?P<file>.*?)`[^:]*:\s*)?^```(?P<language>\w+)\n(?P<text>(?s:.*?))^```", re.MULTILINE
)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def check_command(run, command, wanted):
    """It prints the wanted lines in this order, each perhaps cut short, and ends as those lines say."""
    result = run("", *shlex.split(command, comments=True)[1:])
    assert result.status == bool(re.search("(?<! 0 )refuted|Witness|failure was", " ".join(wanted))), command
    messages = [line for line in result.err.splitlines() if line.startswith(("note", "wrote"))]
    printed = "\n".join([*messages, result.out])
    pattern = "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r".*\n" for line in wanted)
    assert re.match(pattern, printed), f"{command} printed:\n{printed}"


@pytest.mark.parametrize(
    "page",
    [pytest.param(page, marks=pytest.mark.slow) if name_of(page) in SLOW else page for page in PAGES],
    ids=name_of,
)
def test_a_page(page, run, monkeypatch, capsys):
    text, names, printed = page.read_text("utf-8"), {}, ""
    monkeypatch.syspath_prepend(".")
    # A page shows only the first row of `bijection paper`. The tests of the paper run all of them.
    monkeypatch.setattr(table, "checks", lambda checks=table.checks: checks()[:1])
    if page.name != "tutorial.md":  # which starts in an empty folder
        shutil.copytree(ROOT / "examples", "examples")
    for block in BLOCK.finditer(text):
        if block["file"]:
            Path(block["file"]).write_text(block["text"])
        if block["language"] == "python":
            exec(block["text"], names)
            printed = capsys.readouterr().out
        if block["language"] == "text" and not block["file"] and printed:  # the output of the code before it
            assert block["text"] == printed
        if block["language"] == "console":
            for command, *wanted in map(str.splitlines, block["text"].split("$ ")[1:]):
                check_command(run, command, wanted)
    for command in re.findall(r"\| `(bijection .*?)` \|", text):
        check_command(run, command, [])
    for figure in re.findall(r"!\[.*\]\((.*?\.svg)\)", text):
        assert Path(Path(figure).name).read_text() == (page.parent / figure).read_text(), "the command draws another"


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_links_of_a_page(page):
    for target, heading in re.findall(r"\]\(([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists()
        assert not heading or re.search(
            f"^#+ {heading.replace('-', '.')}$", linked.read_text("utf-8").lower(), re.MULTILINE
        )


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_first_matching_on_a_page_is_called_perfect(page):
    """In a textbook, a matching need not cover every vertex."""
    first = re.search(r"(perfect\s+)?\bmatchings?\b.*", page.read_text("utf-8"), re.IGNORECASE)
    assert first is None or first[1], first[0]


@pytest.mark.parametrize(("part", "index"), [("guide", "README.md"), ("reference", "docs/reference.md")])
def test_each_page_is_in_the_index_of_its_part(part, index):
    listed = re.findall(rf"^\| \[.*?\]\((?:docs/)?{part}/(.*?)\) \|", (ROOT / index).read_text("utf-8"), re.MULTILINE)
    assert sorted(listed) == sorted(page.name for page in (ROOT / "docs" / part).glob("*.md"))


def test_the_table_of_formats():
    page = (ROOT / "docs" / "reference" / "files.md").read_text("utf-8")
    rows = re.findall(r"^\| `(\w+)` \| `(.*?)` \|", page, re.MULTILINE)
    must_be_named = {"biadjacency": "biadjacency", "cells": "cells"}
    graphs = {name: from_text(example.replace("⏎", "\n"), format=must_be_named.get(name)) for name, example in rows}
    assert len(graphs) == 15
    assert all((g.graph["format"], len(g), g.size()) == (name, 3, 2) for name, g in graphs.items())


def test_each_public_name_exists_and_is_documented():
    for module in bijection, families, regions, sets, strategies:
        assert [
            name for name in module.__all__ if not (getattr(module, name) and re.search(rf"\b{name}\b", DOCS))
        ] == []


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("wrong_map", "Mended"),
        pytest.param("aztec_diamond", "2^1275", marks=pytest.mark.slow),
        pytest.param("semihexagon", "fails at no size", marks=pytest.mark.slow),
        ("macmahon", "q^8 + q^7 + 3*q^6"),
    ],
)
def test_a_script(script, words, capsys):
    runpy.run_path(ROOT / "examples" / f"{script}.py", run_name="__main__")
    assert words in capsys.readouterr().out


@pytest.mark.slow
def test_the_users_test_file(tmp_path):
    file = shutil.copy(ROOT / "examples" / "test_my_map.py", tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "--hypothesis-seed=0", file], cwd=tmp_path, capture_output=True
    )
    assert b"3 passed" in done.stdout


@pytest.mark.slow
def test_the_notebook():
    notebook = nbclient.execute(nbformat.read(ROOT / "examples" / "tour.ipynb", as_version=4))
    outputs = [cell.outputs[-1].data for cell in notebook.cells if cell.cell_type == "code"]
    assert [("image/svg+xml" in data) for data in outputs] == [True] * 5
