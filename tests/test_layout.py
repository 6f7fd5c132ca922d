"""The package keeps the shape by which a newcomer finds the way in it."""

import ast
import re
from collections import defaultdict

import pytest

from bijection.auditing.checks import CHECKS
from tests.support import ROOT

PACKAGE = ROOT / "bijection"
FOLDERS = sorted(file.parent for file in PACKAGE.rglob("__init__.py"))


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.relative_to(ROOT).as_posix())
def test_the_docstring_of_a_folder_lists_just_what_it_holds(folder):
    docstring = ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8")))
    listed = re.findall(r"^    (\w+\.py|\w+/)  ", docstring, re.MULTILINE)
    modules = [file.name for file in folder.glob("[a-z]*.py")]
    subfolders = [f"{other.name}/" for other in FOLDERS if other.parent == folder]
    assert sorted(listed) == sorted(modules + subfolders)


def test_each_class_name_has_one_meaning():
    homes = defaultdict(list)
    for file in PACKAGE.rglob("*.py"):
        if file.name != "checker.py":  # which stands alone
            for name in re.findall(r"^(?:class |(?=\w+: TypeAlias))([A-Z]\w*)", file.read_text("utf-8"), re.MULTILINE):
                homes[name].append(file.name)
    assert {name: files for name, files in homes.items() if len(files) > 1} == {}


@pytest.mark.parametrize("page", sorted((ROOT / "docs" / "contributing").glob("*.md")), ids=lambda page: page.name)
def test_the_files_that_contributors_are_sent_to_exist(page):
    paths = re.findall(r"`([\w.]+/[\w./]*)`", page.read_text("utf-8"))
    assert [path for path in paths if not (PACKAGE / path).exists() and not (ROOT / path).exists()] == []


def test_the_manual_has_each_check_with_its_engines():
    page = (ROOT / "docs" / "reference" / "checks.md").read_text("utf-8")
    rows = re.findall(r"^\| `([\w-]+)` \|.*\| (.*) \|$", page, re.MULTILINE)
    in_words = [(key, "all" if len(check.engines) == 4 else ", ".join(check.engines)) for key, check in CHECKS.items()]
    assert rows == in_words
