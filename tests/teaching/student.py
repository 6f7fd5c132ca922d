"""What a student does to the lesson, and sees in it."""

from itertools import pairwise
from math import ceil, dist

PHONE = {"width": 360, "height": 740, "has_touch": True, "is_mobile": True}
PROJECTOR = {"width": 1024, "height": 768}
LAPTOP = {"width": 1280, "height": 800}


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


def swipe(page, *corners, stride=4):
    """Move a finger along straight lines, `stride` pixels at a time. A browser takes no single jump for scrolling."""
    points = [corners[0]]
    for (x, y), (to_x, to_y) in pairwise(corners):
        steps = ceil(dist((x, y), (to_x, to_y)) / stride)
        points += [(x + (to_x - x) * i / steps, y + (to_y - y) * i / steps) for i in range(1, steps + 1)]
    screen = page.context.new_cdp_session(page)
    for i, (x, y) in enumerate(points):
        kind = "touchMove" if i else "touchStart"
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    settle(page)


def drag_finger(page, *cells, stride=4):
    """Drag through some cells of a board in the middle of the screen. The result is how far the page scrolled."""
    page.locator(".board:has(#cell-0)").evaluate("(board) => board.scrollIntoView({ block: 'center' })")
    settle(page)
    before = page.evaluate("scrollY")
    swipe(page, *(centre(page, f"#cell-{cell}") for cell in cells), stride=stride)
    return page.evaluate("scrollY") - before


def settle(page):
    """Wait until the browser has drawn the page, since it judges a touch by what it drew last."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def is_in_view(page, selector):
    """Whether all of an element is on the screen, with nothing over its top, its middle or its foot."""
    return page.locator(selector).evaluate(
        """(element) => {
          const { left, width, top, bottom } = element.getBoundingClientRect();
          const heights = [top + 2, (top + bottom) / 2, bottom - 2];
          return heights.every((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
        }"""
    )


def turn_to(page, selector):
    """Turn to the next step that has such an element, unless this one has."""
    for _ in range(page.evaluate("STEPS.length")):
        if page.locator(selector).count():
            return page
        turn(page)
    raise LookupError(selector)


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
