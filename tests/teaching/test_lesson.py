"""Each chapter of the lesson, worked as a student would."""

from pathlib import Path

import pytest

from tests.teaching.browser import violations


def centre(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def press(page, *cells):
    for cell in cells:
        page.mouse.click(*centre(page, f"#cell-{cell}"))


def drag(page, first, *others):
    page.mouse.move(*centre(page, f"#cell-{first}"))
    page.mouse.down()
    for cell in others:
        page.mouse.move(*centre(page, f"#cell-{cell}"))
    page.mouse.up()


def press_pieces(page, *pieces):
    """Click on the line itself, since the middle of a path's box need not lie on the path."""
    on_line = (
        "(line) => { const { x, y } = line.getPointAtLength(0.5).matrixTransform(line.getScreenCTM()); return [x, y]; }"
    )
    for piece in pieces:
        page.mouse.click(*page.locator(f"#piece-{piece}").evaluate(on_line))


def reply(page):
    return page.inner_text("#feedback").replace("\xa0", " ")


def is_right(page):
    return page.get_attribute("#feedback", "class") == "good"


def lit(page):
    return page.inner_text(".term.live").splitlines()[0]


def turn(page):
    page.keyboard.press("PageDown")


def answer(page, right):
    """Try every wrong answer, each of which must change the figure, and then the right one."""
    before = page.inner_html("#figure")
    buttons = {button.inner_text(): button for button in page.locator("[id^=answer-]").all()}
    for text, button in buttons.items():
        if text != right:
            button.dispatch_event("click")
            assert not is_right(page)
            assert page.inner_html("#figure") != before
    buttons[right].click()
    assert is_right(page)


def test_tilings(lesson):
    page = lesson(1)
    press(page, 0, 10)
    assert "share no side" in reply(page)
    press(page, 1, 2, 4, 8)
    assert "No domino can reach" in reply(page)
    press(page, 1, 4)
    for cell in range(0, 16, 2):
        drag(page, cell, cell + 1)
    assert "one of the 36" in reply(page)
    turn(page)
    press(page, 0, 4, 0, 4, 1, 5)
    assert page.locator("line.first[data-edge='0,4']").count() == 1
    turn(page)
    press(page, 1, 2, 4, 8, 5, 6, 9, 10, 7, 11, 13, 14)
    assert "one of the 8" in reply(page)
    turn(page)
    answer(page, "Neither")
    page.click("#next")
    assert page.inner_text("#place").startswith("Chapter 2")


def test_the_first_matching_is_called_perfect(lesson):
    page = lesson(1)
    assert "matching" not in page.inner_text("main")
    turn(page)
    assert page.inner_text("main").partition("matching")[0].endswith("perfect ")
    assert "perfect matching" in page.locator("dfn").all_inner_texts()
    assert "a matching for short" in page.inner_text("#prose")


def test_overlaying_swapping_and_flipping(lesson):
    page = lesson(2)
    page.click("#lay-blue")
    page.click("#lay-orange")
    assert is_right(page)
    turn(page)
    answer(page, "Two")
    turn(page)
    press_pieces(page, 0, 1, 2, 3)
    assert is_right(page)
    turn(page)
    answer(page, "No")
    turn(page)
    press_pieces(page, 1)
    assert "back to front" in reply(page)
    press_pieces(page, 1, 0)
    assert is_right(page)
    assert lit(page) == "M(G−ab) M(G−cd)"
    assert page.locator(".mark.hollow").all_text_contents() == list("abcd")
    turn(page)
    answer(page, "c")
    turn(page)
    press_pieces(page, 0)
    assert "one-to-one" in reply(page)
    turn(page)
    press_pieces(page, 0)
    assert "Swap it back" in reply(page)
    press_pieces(page, 0, 2, 3, 2)
    assert "All four" in reply(page)
    turn(page)
    answer(page, "8")


def test_the_plane_and_leaving_the_face(lesson):
    page = lesson(5)
    press_pieces(page, 0)
    assert lit(page) == "M(G) M(G−abcd)"
    turn(page)
    drag(page, 0, 1, 5, 9, 10, 11, 15)
    assert page.locator(".side-b, .side-d").count() == 2
    press(page, 2, 6, 5)
    assert "Blocked" in reply(page)
    turn(page)
    answer(page, "Onto")
    turn(page)
    drag(page, 15, 11, 10)
    assert "144 on the left, but 192" in reply(page)
    turn(page)
    page.click("#h-0")
    assert "Its partner" in page.inner_text("#h-0")
    page.click("#h-4")
    assert "192 − 48 = 144" in reply(page)


def test_the_diamond_and_the_cubes(lesson):
    page = lesson(7)
    press(page, 15)
    assert "4 free neighbours" in reply(page)
    press(page, *page.evaluate("forcedEdges(DIAMOND, TIPS.slice(0, 2)).map(([v]) => v)"))
    assert "order 3" in reply(page)
    turn(page)
    answer(page, "Order 2")
    turn(page)
    answer(page, "1024")
    turn(page)
    page.get_by_label("No cube fits here").first.click()
    assert "support" in reply(page)
    for _ in range(8):
        page.get_by_label("Add a cube").first.click()
    assert "Full" in reply(page)
    turn(page)
    answer(page, "980")
    turn(page)
    for letter in "rst":
        page.select_option(f"#side-{letter}", "4")
    assert page.inner_text("#figure").count("232,848") == 2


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
