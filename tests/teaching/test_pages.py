"""The pages as files, without a browser."""

from pathlib import Path

import pytest

from bijection import TooLargeError, condense, explore
from bijection.families import grid
from tests.support import ROOT


def test_size(run):
    assert run("explore grid:2x3 -o page.html").status == 0
    assert "own graphs" in run("explore --marks 1 -o page.html").err
    with pytest.raises(TooLargeError, match="1 MB"):
        explore(condense(grid(2, 9000)))


def test_the_lesson_holds_all_its_scripts(run):
    assert run("explore -o lesson.html").status == 0
    lesson = Path("lesson.html").read_text("utf-8")
    scripts = list((ROOT / "bijection" / "teaching" / "page" / "lesson").glob("*.js"))
    assert scripts
    assert [script.name for script in scripts if script.read_text("utf-8") not in lesson] == []
