"""The lesson by keyboard, by touch and with a screen reader, on screens of each size."""

from itertools import cycle

import pytest
from playwright.sync_api import expect

from tests.teaching.browser import violations
from tests.teaching.student import (
    LAPTOP,
    PHONE,
    PROJECTOR,
    centre,
    drag_finger,
    is_in_view,
    is_right,
    reply,
    settle,
    swipe,
    turn,
    turn_to,
)


def test_keyboard(lesson):
    page = lesson(1)
    page.focus("#cell-0")
    for key in "Enter", "ArrowDown", "Space":
        page.keyboard.press(key)
    assert reply(page) == "7 to go."
    assert page.evaluate("document.activeElement.id") == "cell-4"
    page = lesson(3)
    page.press("#piece-0", "Enter")
    assert is_right(page)


def test_a_finger_lays_dominoes(lesson):
    page = lesson(1, **PHONE)
    page.tap("#cell-0")
    page.tap("#cell-1")
    assert reply(page) == "7 to go."
    for domino in (2, 3), (4, 8), (9, 5), (7, 6), (10, 14), (15, 11), (12, 13):
        assert drag_finger(page, *domino) == 0
    assert "one of the 36" in reply(page)


def test_a_finger_draws_paths(lesson):
    page = turn_to(lesson(5, **PHONE), ".drags")
    assert drag_finger(page, 0, 1, 9, 11, 15) == 0
    assert page.locator(".side-b, .side-d").count() == 2
    drag_finger(page, 3, 2, 6, 4)  # which overshoots the wall
    assert is_right(page)


def test_a_finger_moves_a_mark(lesson):
    page = lesson(6, **PHONE)
    assert drag_finger(page, 15, 11, 10) == 0
    assert "144 on the left, but 192" in reply(page)
    drag_finger(page, 10, 0)
    assert "a is there already" in reply(page)


@pytest.mark.parametrize("wobble", [2, 10])
def test_an_unsteady_tap_is_one_press(lesson, wobble):
    page = lesson(1, **PHONE)
    page.press("#cell-0", "Enter")
    page.press("#cell-1", "Enter")
    settle(page)
    x, y = centre(page, "#cell-0")
    swipe(page, (x, y), (x + wobble, y))
    expect(page.locator("#feedback")).to_have_text(
        "Lifted.", timeout=30_000
    )  # the browser's click comes a moment later


def test_a_board_on_which_nothing_is_dragged_scrolls(lesson):
    page = turn_to(lesson(7, **PHONE), ".target")
    page.locator(".board:has(.target)").scroll_into_view_if_needed()
    before = page.evaluate("scrollY")
    x, y = centre(page, ".board:has(.target)")
    swipe(page, (x, y), (x, y - 100))
    assert page.evaluate("scrollY") > before
    assert reply(page) == ""


# A point of a control, once the page is scrolled so that the control is at the top or at the foot of the screen.
# It is null if the control has gone, or if the reply lies over it.
POINT_AT_THE_EDGE = """([id, edge]) => {
  const control = document.getElementById(id);
  if (!control) return null;
  const point = () => {
    if (control.matches("polyline")) return control.getPointAtLength(0.5).matrixTransform(control.getScreenCTM());
    const { x, y, width, height } = control.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  scrollBy(0, point().y - (edge === "top" ? 0.3 : 0.95) * innerHeight);
  if (!control.contains(document.elementFromPoint(point().x, point().y))) scrollBy(0, 0.3 * innerHeight);
  const { x, y } = point();
  return control.contains(document.elementFromPoint(x, y)) ? [x, y] : null;
}"""


@pytest.mark.parametrize("screen", [PHONE, PROJECTOR, LAPTOP], ids=["phone", "projector", "laptop"])
def test_every_reply_is_in_view(lesson, screen):
    page = lesson(1, **screen)
    press_at = page.touchscreen.tap if screen is PHONE else page.mouse.click
    controls = page.locator(":is(#figure, #controls) :is(button, .target)[id]")
    steps = page.evaluate("STEPS.length")
    replied = set()
    for step in range(steps):
        names = controls.evaluate_all("(all) => all.map(({ id }) => id)")
        for name, edge in zip(names[:2] + names[-2:], cycle(["foot", "top"])):
            if point := page.evaluate(POINT_AT_THE_EDGE, [name, edge]):
                press_at(*point)
                settle(page)
            if point and reply(page):
                replied.add(step)
                assert is_in_view(page, "#feedback"), (page.url, name)
        turn(page)
    assert len(replied) >= steps - 3  # a few steps have only menus, or reply only when they are done


def test_the_reply_does_not_hide_what_was_pressed(lesson):
    page = turn_to(lesson(6, **PHONE), "#h-4")
    page.touchscreen.tap(*page.evaluate(POINT_AT_THE_EDGE, ["h-4", "foot"]))
    settle(page)
    assert is_right(page)
    assert is_in_view(page, "#feedback")
    assert is_in_view(page, "#h-4")
    page.evaluate("scrollTo(0, 0)")
    page.focus("#title")
    for i in range(6):
        page.keyboard.press("Tab")
        assert is_in_view(page, f"#h-{i} .board")


def test_what_an_answer_adds_to_the_figure_comes_into_view(lesson):
    page = lesson(1, 4, **PHONE)
    page.touchscreen.tap(*page.evaluate(POINT_AT_THE_EDGE, ["answer-0", "foot"]))
    settle(page)
    assert is_in_view(page, ".boards.two")
    assert is_in_view(page, "#answer-0")


@pytest.mark.parametrize("screen", [PROJECTOR, LAPTOP], ids=["projector", "laptop"])
def test_the_figures_fill_the_screen_and_fit_it(lesson, screen):
    page = lesson(1, **screen)
    for chapter, board, least in (1, 0, 500), (3, 1, 380), (6, 0, 500), (9, 0, 500):
        page.click(f"#chapter-{chapter}")
        box = page.locator("#figure .board").nth(board).bounding_box()
        assert min(box["width"], box["height"]) >= least
        assert is_in_view(page, "#figure")


def test_every_step_fits_the_width_of_a_phone(lesson):
    page = lesson(1, **PHONE)
    for _ in range(page.evaluate("STEPS.length")):
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        turn(page)
    assert page.evaluate("parseFloat(getComputedStyle(document.querySelector('.term')).fontSize)") >= 15


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_accessibility(lesson, theme):
    page = lesson(6, 2, color_scheme=theme)
    page.click("#h-0")
    assert violations(page) == []
    page.click("#chapter-9")
    assert violations(page) == []
