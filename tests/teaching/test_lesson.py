"""The chapters of the proof, worked as a student would."""

import re

import pytest
from playwright.sync_api import expect

from bijection import explore
from tests.teaching.browser import violations
from tests.teaching.student import answer, centre, drag, is_right, lit, press, press_pieces, reply, turn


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
    assert page.locator("#answer-0").count() == 0
    page.click("#lay-orange")
    answer(page, "Two")
    turn(page)
    press_pieces(page, 0, 1, 2, 3)
    assert is_right(page)
    assert "exactly two paths" in reply(page)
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
    assert "Swap the path back" in reply(page)
    press_pieces(page, 0, 2, 3, 2)
    assert "2k left pairs" in reply(page)
    assert is_right(page)


def test_the_plane_and_leaving_the_face(lesson):
    page = lesson(5)
    answer(page, "d")
    assert lit(page) == "M(G) M(G−abcd)"
    turn(page)
    page.click("#face-0")
    assert "has 1 mark." in reply(page)
    x, y = centre(page, "#face-1")
    page.mouse.click(x, y - page.locator("#face-1").bounding_box()["height"])
    assert is_right(page)
    turn(page)
    drag(page, 0, 1, 5, 9, 10, 11, 15)
    assert page.locator(".side-b, .side-d").count() == 2
    press(page, 2, 6, 5)
    assert "Blocked" in reply(page)
    turn(page)
    for wrong, fault in (0, "No face"), (1, "c is white"), (3, "a, c, b, d"):
        page.click(f"#marking-{wrong}")
        assert fault in reply(page)
        assert not is_right(page)
    page.click("#marking-2")
    assert is_right(page)
    turn(page)
    turn(page)
    drag(page, 15, 11, 10)
    assert "144 on the left, but 192" in reply(page)
    turn(page)
    page.click("#h-0")
    assert "Its partner" in page.inner_text("#h-0")
    page.click("#h-4")
    assert "192 − 48 = 144" in reply(page)


def test_each_wrong_marking_breaks_one_condition_of_the_theorem(lesson):
    script = """MARKINGS.map(({ marks, fault }) =>
      [inOrderOnAFace(BOARD, marks), String(marks.map((v) => BOARD.black[v])) === "true,false,true,false", !fault])"""
    assert lesson().evaluate(script) == [[False, True, False], [True, False, False], [True] * 3, [False, True, False]]


# The whole proof

CLAIMS = [
    "each mark has one edge",
    "exactly two paths",
    "Swapping the path",
    "turns left pairs",
    "The rule is one-to-one",
    "No path of H",
    "ends at the white mark",
    "The rule is onto",
    "sides are equal",
]


def claim(page, words):
    return page.locator(".claims button", has_text=words)


def title(page):
    return page.inner_text("#title")


def open_proof(lesson, **options):
    page = lesson(**options)
    page.goto(page.url.partition("#")[0] + "#chapter=5&step=5")
    page.wait_for_selector(".claims")
    return page


@pytest.mark.parametrize("order", ["012345678", "015623748"])
@pytest.mark.parametrize("gesture", ["click", "tap"])
def test_any_sound_order_is_a_proof(lesson, order, gesture):
    page = open_proof(lesson, width=360 if gesture == "tap" else 1280, has_touch=True)
    claims = [CLAIMS[int(i)] for i in order]
    for words in claims:
        assert not is_right(page)
        assert not page.is_visible("#proof")
        getattr(claim(page, words), gesture)()
    assert is_right(page)
    lines = page.locator("#proof li").all_inner_texts()
    assert all(words in line for words, line in zip(claims, lines, strict=True))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_proof_by_keyboard(lesson):
    page = open_proof(lesson, color_scheme="dark")
    assert violations(page) == []
    page.focus("#claim-0")
    for words in CLAIMS:
        offered = page.locator(".claims button").all_inner_texts()
        here = offered.index(page.evaluate("document.activeElement.textContent"))
        distance = next(i for i, text in enumerate(offered) if words in text) - here
        for _ in range(abs(distance)):
            page.keyboard.press("Tab" if distance > 0 else "Shift+Tab")
        page.keyboard.press("Enter")
    assert is_right(page)
    assert page.evaluate("document.activeElement.id") == "print"
    assert violations(page) == []


def test_a_wrong_claim_is_refused_and_points_to_a_step(lesson):
    page = open_proof(lesson)
    for words in "Black and white alone", "can be undone":
        claim(page, words).click()
        assert reply(page).startswith("False.")
        assert page.is_visible("#look-back")
    for words in CLAIMS[:-1]:
        claim(page, "sides are equal").click()
        assert "too soon" in reply(page)
        assert page.is_visible("#look-back")
        claim(page, words).click()
        assert not page.is_visible("#look-back")
    page.click("#again")
    for words in CLAIMS[:5]:
        claim(page, words).click()
    claim(page, "The rule is onto").click()
    assert "end at c" in reply(page)
    page.click("text=See step 5.3")
    assert title(page) == "Try to join opposite marks"
    turn(page)
    turn(page)
    assert page.locator("#unfinished li").count() == 5


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("done", [2, 9])
def test_the_whole_proof_prints_on_one_page(lesson, paper, done):
    page = open_proof(lesson, color_scheme="dark")
    for words in CLAIMS[:done]:
        claim(page, words).click()
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1
    page.emulate_media(media="print")
    printed = page.inner_text("body")
    assert [printed.count(words) for words in ["meet four different marks", *CLAIMS, "Eric H. Kuo"]] == [1] * 11
    assert page.locator("button:visible").count() == 0
    assert page.evaluate("getComputedStyle(byId('proof')).color") == "rgb(0, 0, 0)"


# Links


def test_links_that_begin_with_lesson_open_the_nearest_step(lesson):
    for (chapter, step), expected in {
        (2, 1): "Lay one over the other",
        (2, 2): "Lay one over the other",
        (2, 3): "Walk along H",
        (2, 4): "Walk along H",
        (3, 3): "Undo it",
        (4, 2): "One H, many pairs",
        (5, 1): "Start from the right",
        (5, 2): "Try to join opposite marks",
        (5, 3): "The whole proof",
        (3, 99): "Undo it",
        (3, -1): "Trade blue for orange",
        ("length", "x"): "Cover the board",
    }.items():
        assert title(lesson(chapter, step)) == expected


def test_each_step_writes_an_address_that_opens_it(lesson):
    page, other = lesson(), lesson()
    for _ in range(page.evaluate("STEPS.length")):
        other.goto("about:blank")
        other.goto(page.url)
        assert title(other) == title(page)
        turn(page)


# Progress


def test_work_is_kept_across_a_reload(lesson):
    page = lesson(2, 3)
    press_pieces(page, 0, 1, 2)
    page.reload()
    press_pieces(page, 3)
    assert is_right(page)
    page.click("#chapter-4")
    press_pieces(page, 2, 3, 2)
    page.click("#chapter-1")
    page.reload()
    assert page.get_attribute("#chapter-4", "class") == "solved"


def test_every_step_looks_the_same_after_a_reload(lesson):
    page = lesson()
    for _ in range(page.evaluate("STEPS.length")):
        for selector in "#lay-blue", "#answer-0", "#piece-0", "#cell-1", "#face-2", "#claim-6":
            if page.locator(selector).count():
                page.press(selector, "Enter")
        before = page.inner_text("#figure"), page.locator("#figure *").count(), reply(page)
        page.reload()
        expect(page.locator("#feedback")).to_have_text(before[2], timeout=30_000)  # the storage may lag under load
        assert (page.inner_text("#figure"), page.locator("#figure *").count(), reply(page)) == before
        turn(page)


def test_states_of_any_shape_are_kept(lesson):
    page = lesson(3, 2)
    page.evaluate("""currentState().odd = [
      new Set([1, "Set"]), new Map([[[1], { n: 2n ** 70n }]]), undefined, null, NaN, -Infinity, Int8Array.of(-1), ["Map"]]""")
    described = """() => JSON.stringify(currentState().odd, (_, value) =>
      value instanceof Set || value instanceof Map || value instanceof Int8Array ? [value.constructor.name, ...value]
      : value && typeof value === "object" ? value : `${typeof value} ${value}`)"""
    before = page.evaluate(described)
    page.click("#answer-1")
    page.reload()
    assert page.evaluate(described) == before
    page.evaluate("currentState().action = () => 1")
    page.click("#answer-1")
    page.reload()
    assert page.evaluate("currentState()") == {"solved": True}


def test_an_address_wins_over_what_was_kept(lesson):
    page = lesson(9, more=f"&cells={'11110000' * 4}&marks=0_3_27_24")
    painted = page.url
    file = painted.partition("#")[0]

    def visit(address):
        page.goto("about:blank")
        page.goto(file + address)

    visit("#chapter=3&step=2")
    assert title(page) == "Where can the path end?"
    visit("")
    assert title(page) == "Where can the path end?"
    visit("#lesson=9&step=1")
    assert page.url == painted
    visit(f"#lesson=9&step=1&cells={'11110000' * 2}&marks=0_3_11_8")
    assert "marks=0_3_11_8" in page.url


def test_starting_afresh(lesson):
    page = lesson(3)
    press_pieces(page, 0)
    page.dblclick("#afresh")
    page.reload()
    assert is_right(page)
    page.click("#afresh")
    page.click("#erase")
    assert title(page) == "Cover the board"
    page.reload()
    page.click("#chapter-3")
    assert reply(page) == ""


@pytest.mark.parametrize("damage", ["''", "'null'", "text.slice(0, -9)", "text.replace('pair', 'pear')"])
def test_damaged_work_is_left_out(lesson, damage):
    page = lesson(3)
    press_pieces(page, 0)
    page.evaluate(f"for (const [name, text] of Object.entries(localStorage)) localStorage.setItem(name, {damage})")
    page.reload()
    assert reply(page) == ""
    press_pieces(page, 0)
    assert is_right(page)


@pytest.mark.parametrize(
    "refusal",
    [
        "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })",
        "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }",
    ],
)
def test_the_lesson_works_and_says_so_where_storage_is_refused(lesson, refusal):
    page = lesson(3)
    assert "refuses" not in page.inner_text("footer")
    page.add_init_script(refusal)
    page.reload()
    press_pieces(page, 0)
    assert is_right(page)
    assert "refuses to keep your work" in page.inner_text("footer")
    page.click("#afresh")
    page.click("#erase")
    assert title(page) == "Cover the board"


def test_other_pages_and_other_versions_keep_their_own_work(open_page, tmp_path):
    file, copy = tmp_path / "lesson.html", tmp_path / "lesson.html.copy.html"
    text = explore(None, file)
    explore(None, copy)
    page = open_page(file, "chapter=3&step=1")
    address = page.url
    press_pieces(page, 0)
    page.goto(f"{copy.as_uri()}#chapter=3&step=1")
    assert reply(page) == ""
    page.click("#afresh")
    page.click("#erase")
    file.write_text(text.replace("Undo it", "Undo this"), "utf-8")
    page.goto(address)
    assert reply(page) == ""
    file.write_text(text, "utf-8")
    page.reload()
    assert is_right(page)


def test_two_tabs_do_not_undo_each_other(lesson):
    page = lesson(2, 3)
    with page.context.expect_page() as opened:
        page.evaluate("open(location.href)")
    other = opened.value
    other.wait_for_selector("#piece-0")
    press_pieces(other, 0, 1, 2)
    page.wait_for_function("() => document.querySelectorAll('.glow').length === 9")
    press_pieces(page, 3)
    page.reload()
    assert is_right(page)
