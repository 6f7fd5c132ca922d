"""The chapters on the Aztec diamond and on cubes, worked as a student would."""

from tests.teaching.student import answer, press, reply, turn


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
