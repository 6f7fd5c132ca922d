"""The lesson by keyboard, by touch and with a screen reader, on screens of each size."""

import pytest

from tests.teaching.browser import violations
from tests.teaching.student import centre, is_right, reply, turn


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


def test_a_phone(lesson):
    page = lesson(1, width=360, has_touch=True)
    page.tap("#cell-0")
    page.tap("#cell-1")
    touch = page.context.new_cdp_session(page)
    for kind, cells in ("touchStart", [2]), ("touchMove", [6]), ("touchEnd", []):
        points = [dict(zip("xy", centre(page, f"#cell-{cell}"), strict=True)) for cell in cells]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert reply(page) == "6 to go."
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
