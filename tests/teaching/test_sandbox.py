"""The sandbox, used as a student would."""

from pathlib import Path

from tests.teaching.student import drag, press, reply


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
