"""The sandbox, used as a student would."""

from pathlib import Path
from urllib.parse import parse_qs

import pytest

from bijection import limits
from tests.teaching.student import (
    LAPTOP,
    PHONE,
    PROJECTOR,
    centre,
    drag,
    drag_finger,
    is_in_view,
    press,
    press_pieces,
    reply,
    settle,
    swipe,
)

SQUARE = f"&cells={'11110000' * 4}&marks=0_3_27_24"


def linked(page, name):
    return parse_qs(page.evaluate("location.hash"))[name][0]


def painted(page):
    return {cell for cell, digit in enumerate(linked(page, "cells")) if digit == "1"}


def test_the_sandbox_has_all_four_theorems_and_saves_what_audit_reads(lesson, run):
    page = lesson(9)
    examples = {"Colours in twos (2.3)": 3, "One vertex over (2.4)": 4, "Two vertices over (2.5)": 5, "Hexagon": 1}
    for example, number in examples.items():
        page.select_option("#example", example)
        assert f"Theorem 2.{number}" in reply(page)
        with page.expect_download() as download:
            page.dispatch_event("#save", "click")
        download.value.save_as("region.txt")
        command = page.inner_text("#command")
        assert command in Path("region.txt").read_text()
        result = run(command.removeprefix("bijection "))
        assert result.status == 0
        assert f"Theorem 2.{number}" in result.out


def test_painting_following_a_pair_and_the_link(lesson):
    page = lesson(9)
    page.select_option("#example", "Blank squares")
    drag(page, 0, 1, 2, 3, 11, 10, 9, 8)
    for letter, cell in zip("abcd", [0, 3, 11, 8], strict=True):
        page.click(f"#tool-{letter}")
        press(page, cell)
    assert "Theorem 2.1" in reply(page)
    page.fill("#pair", "2")
    page.keyboard.press("Enter")
    again = lesson(9, more="&" + page.url.partition("step=1&")[2])
    assert again.inner_html("#more") == page.inner_html("#more")
    page.click("#partner")
    assert "This is a right pair" in page.inner_text("#journey")
    assert "Place b" in reply(lesson(9, more="&lattice=x&cells=1111z&marks=0_0_99&pair=-1"))


def test_a_region_saved_with_marks_off_the_face_is_refuted(lesson, run):
    page = lesson(9, more=f"&cells={'11110000' * 4}&marks=0_3_18_24")
    assert "144 ≠ 192" in reply(page)
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as("region.txt")
    assert run(page.inner_text("#command").removeprefix("bijection ")).status == 1


def test_a_full_canvas_is_counted_exactly(lesson):
    page = lesson(9, more=f"&cells={'1' * 64}&marks=0_7_63_56")
    assert "12,988,816" in page.inner_text("#figure")


@pytest.mark.parametrize(("marks", "status"), [("0_7_63_56", 0), ("0_7_27_56", 1)])
def test_the_command_for_a_full_canvas_takes_a_sample(lesson, run, marks, status):
    page = lesson(9, more=f"&cells={'1' * 64}&marks={marks}")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as("region.txt")
    assert "every pair" not in page.inner_text("#more")
    result = run(page.inner_text("#command").removeprefix("bijection "))
    assert result.status == status
    assert "sampling engine" in result.out


def test_a_command_without_a_sample_is_within_the_limits(lesson):
    page = lesson(9)
    assert "--sample" not in page.inner_text("#command")
    assert page.evaluate("MOST_AUDITED") <= min(limits.MAX_PAIRS, limits.MAX_REFERENCE_PAIRS, limits.MAX_FAST_PAIRS)


def test_a_swipe_paints_on_the_canvas_and_scrolls_elsewhere(lesson):
    page = lesson(9, more="&cells=0", **PHONE)
    assert drag_finger(page, 58, 2) == 0
    assert painted(page) == set(range(2, 64, 8))
    before = page.evaluate("scrollY")
    x, y = centre(page, "#task")
    swipe(page, (x, y), (x, y + 200))
    assert page.evaluate("scrollY") < before
    assert painted(page) == set(range(2, 64, 8))


def test_the_canvas_keeps_still_when_the_cards_below_it_go(lesson):
    page = lesson(9, more=SQUARE, **PROJECTOR)
    page.evaluate("scrollTo(0, 300)")
    page.mouse.move(*centre(page, "#cell-56"))
    x, y = centre(page, "#cell-63")
    page.mouse.down()
    page.mouse.move(x, y, steps=20)
    page.mouse.up()
    assert "several parts" in reply(page)
    assert {cell for cell in painted(page) if cell > 27} == set(range(56, 64))


@pytest.mark.parametrize(("lattice", "last"), [("squares", 7), ("triangles", 12)])
def test_a_quick_stroke_skips_no_cell(lesson, lattice, last):
    page = lesson(9, more=f"&lattice={lattice}&cells=0")
    drag(page, 0, last)
    assert painted(page) == set(range(last + 1))
    page = lesson(9, more=f"&lattice={lattice}&cells=0", **PHONE)
    drag_finger(page, 0, last, stride=150)
    assert painted(page) == set(range(last + 1))


def test_painting_goes_on_after_a_mark_is_moved(lesson):
    page = lesson(9, more=SQUARE)
    drag(page, 27, 18)
    press(page, 4)
    press(page, 18, 27, 5)
    page.click("#tool-a")
    press(page, 9, 6)
    assert linked(page, "marks") == "9_3_27_24"
    assert {4, 5, 6} <= painted(page)


def test_a_mark_that_cannot_be_placed_says_why(lesson):
    page = lesson(9, more=SQUARE)
    drag(page, 0, 3)
    assert "b is there already" in reply(page)
    assert linked(page, "marks") == "2_3_27_24"
    page.click("#tool-a")
    press(page, 27)
    assert "c is there already" in reply(page)
    press(page, 63)
    assert "painted cell" in reply(page)
    press(page, 0)
    assert linked(page, "marks") == "0_3_27_24"
    drag(page, 1, 0)
    assert "cannot be erased" in reply(page)
    assert 0 in painted(page)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_a_hole_is_hatched_and_a_white_cell_is_not(lesson, theme):
    def looks(page, cell):
        x, y = centre(page, f"#cell-{cell}")
        return page.screenshot(clip={"x": x - 15, "y": y - 15, "width": 30, "height": 30})

    page = lesson(9, color_scheme=theme)
    page.select_option("#example", "Two vertices over (2.5)")
    assert looks(page, 10) == looks(page, 12) != looks(page, 27)
    assert page.locator("#figure .hole").count() == 64 - len(painted(page))
    assert "hatching" in page.locator(".hole").first.evaluate("(hole) => getComputedStyle(hole).fill")
    assert lesson(1, 3).locator(".hole").count() == 4
    assert lesson(1, 4).locator(".hole").count() == 12


@pytest.mark.parametrize("screen", [PHONE, PROJECTOR, LAPTOP], ids=["phone", "projector", "laptop"])
def test_what_a_swap_does_to_the_pair_is_in_view(lesson, screen):
    page = lesson(9, **screen)
    page.locator(".board:has(#piece-0)").evaluate("(board) => board.scrollIntoView({ block: 'center' })")
    before = page.inner_text("#journey [role=status]")
    press_pieces(page, 0)
    settle(page)
    assert page.inner_text("#journey [role=status]") != before
    assert is_in_view(page, "#journey [role=status]")
