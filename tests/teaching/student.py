"""What a student does to the lesson, and sees in it."""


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
