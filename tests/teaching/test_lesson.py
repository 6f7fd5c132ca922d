"""The chapters of the proof, worked as a student would."""

from tests.teaching.student import answer, drag, is_right, lit, press, press_pieces, reply, turn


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
