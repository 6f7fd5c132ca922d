"""The page in a real browser. Any console message or network request fails a test."""

import shutil
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import sync_playwright

from bijection import TooLargeError, condense, explore, superimpose
from bijection.claims.examples import example_pair
from bijection.families import aztec, grid
from bijection.teaching.lesson import lesson
from tests.support import NASTY, SAME_COUNTS, nasty, need

CHAPTERS = lesson()


@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    path = need(found, "install Chromium to test the page, for example with `apt-get install chromium`")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def lesson_file(tmp_path_factory):
    explore(None, file := tmp_path_factory.mktemp("page") / "lesson.html")
    return file


@pytest.fixture
def visit(browser, lesson_file):
    context, trouble = browser.new_context(reduced_motion="reduce"), []

    def visit(address="", file=lesson_file, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", trouble.append)
        page.on("dialog", trouble.append)
        page.on("request", lambda r: r.url.startswith(file.as_uri()) or trouble.append(r.url))
        page.goto(f"{file.as_uri()}#{address}")
        return page

    yield visit
    context.close()
    assert trouble == []


def drawn(scope, identity, where=""):
    """The two matchings that a part of the page shows."""

    def edges(owner):
        shapes = scope.locator(f"{where} [data-owner={owner}] [data-edge]")
        ends = shapes.evaluate_all("all => all.map(shape => shape.dataset.edge)")
        return [identity.host.labels(map(int, text.split(","))) for text in ends]

    return edges("first"), edges("second")


def lit(page):
    return [text.splitlines()[0].replace("−", "-") for text in page.locator(".term.live").all_inner_texts()]


@pytest.mark.parametrize(("number", "tiling"), [(0, 0), (1, 0), (2, 1), (3, 0), (5, 0), (5, 1)])
def test_every_step_draws_what_python_computes(visit, number, tiling):
    kuo, page = CHAPTERS[number].identity, visit(f"chapter={number}&tiling={tiling}")
    pair = kuo.left.pair(*drawn(page, kuo, "#start"))
    image = kuo.forward(pair)
    assert superimpose(pair) == superimpose(example_pair(kuo))
    assert kuo.right.pair(*drawn(page, kuo, "#finish")) == image
    story = [pair] * 5 + [image, image, pair]
    for key, shown in [*product(["ArrowRight"], story), *product(["ArrowLeft"], story[-2::-1])]:
        page.keyboard.press(key)
        assert shown.term.pair(*drawn(page, kuo, "#stage")) == shown
        assert lit(page) == [shown.term.name]


def test_a_click_or_a_key_flips_a_cycle(visit):
    kuo, page = CHAPTERS[0].identity, visit("step=3")
    before = kuo.left.pair(*drawn(page, kuo, "#stage"))
    page.click("#cycle-0")
    after = kuo.left.pair(*drawn(page, kuo, "#stage"))
    assert {before, after} == set(kuo.left.partitions(superimpose(before)))
    page.focus("#cycle-0")
    page.keyboard.press("Enter")
    assert kuo.left.pair(*drawn(page, kuo, "#stage")) == before
    assert page.evaluate("document.activeElement.id") == "cycle-0"


def test_filters_and_the_gallery(visit):
    kuo, page = CHAPTERS[0].identity, visit()
    page.select_option("#by-k", "2")
    assert page.inner_text("#of") == "of 2"
    page.select_option("#by-ends", "a–d, b–c")
    cards = [[drawn(side, kuo) for side in card.locator("svg").all()] for card in page.locator("#gallery button").all()]
    shown = {kuo.left.pair(*left): kuo.right.pair(*right) for left, right in cards}
    h = superimpose(next(iter(shown)))
    assert shown == {pair: kuo.forward(pair) for pair in kuo.left.partitions(h)}
    assert (len(shown), h.path_from((0, 0))[-1]) == (4, (3, 0))
    assert "every H: there are 242" in page.inner_text("#holds")
    assert "only" in visit("chapter=5").inner_text("#holds")


def test_predicting_and_the_failing_proof(visit):
    page = visit("step=5")
    for guess, answer in ("1", "Not that one"), ("none", "Not that one"), ("0", "Right"):
        page.click(f"#guess-{guess}")
        assert answer in page.inner_text("[role=status]")
    page = visit("chapter=4&step=8&guess=none")
    assert "the proof fails here" in page.inner_text("[role=status]")
    assert ("≠" in page.inner_text("#identity"), page.is_disabled("#step-6")) == (True, True)


def test_a_link_restores_the_state_and_a_damaged_one_opens(visit):
    page = visit()
    for control in "#chapter-1", "#later", "#earlier", "#step-7", "#view", "#card-1":
        page.click(control)
    again = visit(page.url.partition("#")[2])
    assert again.inner_html("#first") == page.inner_html("#first") != visit("chapter=1&step=7").inner_html("#first")
    assert "one picture" in visit("chapter=99&h=-1&step=x&flips=zz&k=7&guess=9&row=1.5").inner_text("#step-title")


def test_download(visit):
    page = visit("step=2")
    with page.expect_download() as download:
        page.click("#download")
    figure = ElementTree.fromstring(Path(download.value.path()).read_text())
    assert len(figure.findall(".//*[@data-owner='first']/{*}line")) == 8


def test_a_phone_and_reduced_motion(visit):
    page = visit(width=360)
    for number in range(len(CHAPTERS)):
        page.click(f"#chapter-{number}")
        page.click("#step-5")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert page.locator("#identity").bounding_box()["y"] >= 0
    motion = "getComputedStyle(document.getElementById('first')).transitionDuration"
    assert page.evaluate(motion) == "0s"
    page.emulate_media(reduced_motion="no-preference")
    assert page.evaluate(motion) != "0s"


def test_labels_stay_text(visit, tmp_path):
    explore(nasty(), file := tmp_path / "page.html")
    marks = visit(file=file).text_content("#marks")
    assert all(label in marks for label in NASTY[:3])


def test_other_identities(visit, tmp_path):
    for identity in aztec(50), condense(grid(4, 4), identity=SAME_COUNTS):
        explore(identity, file := tmp_path / "page.html")
        assert file.stat().st_size < 10**6
        page = visit("step=2", file)
        first, second = drawn(page, identity, "#stage")
        assert (first, second) in identity.left or (first, second) in identity.right


def test_size(lesson_file, run):
    assert lesson_file.stat().st_size < 10**6
    assert run("explore grid:2x3 -o page.html").status == 0
    assert "own graphs" in run("explore --marks 1 -o page.html").err
    with pytest.raises(TooLargeError, match="1 MB"):
        explore(condense(grid(2, 9000)))
