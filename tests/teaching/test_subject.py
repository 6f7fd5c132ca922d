"""The page of a subject, in a real browser."""

from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import pytest

from bijection import condense, explore, superimpose
from bijection.claims.choosing_pairs import example_pair
from bijection.families import aztec, grid, hexagon, pentomino
from tests.support import NASTY, SAME_COUNTS, crossing, nasty
from tests.teaching.browser import violations

SUBJECTS = {
    "square": condense(grid(4, 4)),
    "odd": condense(grid(3, 5), [(0, 0), (0, 4), (2, 4), (1, 0)]),
    "hole": pentomino(5, 5),
    "failing": crossing(),
    "diamond": aztec(3),
    "hexagon": hexagon(2, 2, 2, "q"),
}


@pytest.fixture(scope="module")
def subject_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("subjects")
    for name, identity in SUBJECTS.items():
        explore(identity, folder / f"{name}.html")
    return {name: folder / f"{name}.html" for name in SUBJECTS}


@pytest.fixture
def visit(open_page, subject_files):
    def visit(address="", subject="square", **options):
        return open_page(subject_files.get(subject, subject), address, **options)

    return visit


def drawn(scope, identity, where=""):
    """The two matchings that a part of the page shows."""

    def edges(owner):
        shapes = scope.locator(f"{where} [data-owner={owner}] [data-edge]")
        ends = shapes.evaluate_all("all => all.map(shape => shape.dataset.edge)")
        return [identity.host.labels(map(int, text.split(","))) for text in ends]

    return edges("first"), edges("second")


def lit(page):
    return [text.splitlines()[0].replace("−", "-") for text in page.locator(".term.live").all_inner_texts()]


@pytest.mark.parametrize(("name", "tiling"), [("square", 0), ("odd", 1), ("hole", 0), ("diamond", 1)])
def test_every_step_draws_what_python_computes(visit, name, tiling):
    kuo, page = SUBJECTS[name], visit(f"tiling={tiling}", name)
    pair = kuo.left.pair(*drawn(page, kuo, "#start"))
    image = kuo.forward(pair)
    assert superimpose(pair) == superimpose(example_pair(kuo))
    assert kuo.right.pair(*drawn(page, kuo, "#finish")) == image
    story = [pair] * 5 + [image, image, pair]
    for key, shown in [*product(["ArrowRight"], story), *product(["ArrowLeft"], story[-2::-1])]:
        page.keyboard.press(key)
        assert shown.term.pair(*drawn(page, kuo, "#stage")) == shown
        assert lit(page) == [shown.term.name]


def test_the_first_matching_is_called_perfect(visit):
    page = visit()
    assert page.inner_text("body").partition("matching")[0].endswith("perfect ")
    assert "matchings for short" in page.inner_text("header")


def test_a_click_or_a_key_flips_a_cycle(visit):
    kuo, page = SUBJECTS["square"], visit("step=3")
    before = kuo.left.pair(*drawn(page, kuo, "#stage"))
    page.click("#cycle-0")
    after = kuo.left.pair(*drawn(page, kuo, "#stage"))
    assert {before, after} == set(kuo.left.partitions(superimpose(before)))
    page.focus("#cycle-0")
    page.keyboard.press("Enter")
    assert kuo.left.pair(*drawn(page, kuo, "#stage")) == before
    assert page.evaluate("document.activeElement.id") == "cycle-0"


def test_filters_and_the_gallery(visit):
    kuo, page = SUBJECTS["square"], visit()
    page.select_option("#by-k", "2")
    assert page.inner_text("#of") == "of 2"
    page.select_option("#by-ends", "a–d, b–c")
    cards = [[drawn(side, kuo) for side in card.locator("svg").all()] for card in page.locator("#gallery button").all()]
    shown = {kuo.left.pair(*left): kuo.right.pair(*right) for left, right in cards}
    h = superimpose(next(iter(shown)))
    assert shown == {pair: kuo.forward(pair) for pair in kuo.left.partitions(h)}
    assert (len(shown), h.path_from((0, 0))[-1]) == (4, (3, 0))
    assert "every H: there are 242" in page.inner_text("#holds")


def test_predicting_and_the_failing_proof(visit):
    page = visit("step=5")
    for guess, answer in ("1", "Not that one"), ("none", "Not that one"), ("0", "Right"):
        page.click(f"#guess-{guess}")
        assert answer in page.inner_text("[role=status]")
    page = visit("step=8&guess=none", "failing")
    assert "the proof fails here" in page.inner_text("[role=status]")
    assert ("≠" in page.inner_text("#identity"), page.is_disabled("#step-6")) == (True, True)


def test_a_link_restores_the_state_and_a_damaged_one_opens(visit):
    page = visit()
    for control in "#later", "#earlier", "#step-7", "#view", "#card-1":
        page.click(control)
    again = visit(page.url.partition("#")[2])
    assert again.inner_html("#first") == page.inner_html("#first") != visit("step=7").inner_html("#first")
    assert "one picture" in visit("chapter=99&h=-1&step=x&flips=zz&k=7&guess=9&row=1.5").inner_text("#step-title")


def test_download(visit):
    page = visit("step=2")
    with page.expect_download() as download:
        page.click("#download")
    figure = ElementTree.fromstring(Path(download.value.path()).read_text())
    assert len(figure.findall(".//*[@data-owner='first']/{*}line")) == 8


def test_a_phone_and_reduced_motion(visit):
    page = visit(width=360)
    page.click("#step-5")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#identity").bounding_box()["y"] >= 0
    assert page.evaluate("parseFloat(getComputedStyle(byId('identity')).fontSize)") >= 15
    page.wait_for_selector("#stage.settled")
    motion = "getComputedStyle(document.getElementById('first')).transitionDuration"
    assert page.evaluate(motion) == "0s"
    page.emulate_media(reduced_motion="no-preference")
    assert page.evaluate(motion) != "0s"


def test_labels_stay_text(visit, tmp_path):
    explore(nasty(), file := tmp_path / "page.html")
    marks = visit(subject=file).text_content("#marks")
    assert all(label in marks for label in NASTY[:3])


def test_other_identities(visit, tmp_path):
    for identity in aztec(30), condense(grid(4, 4), identity=SAME_COUNTS):
        explore(identity, file := tmp_path / "page.html")
        assert file.stat().st_size < 10**6
        page = visit("step=2", file)
        first, second = drawn(page, identity, "#stage")
        assert (first, second) in identity.left or (first, second) in identity.right


def test_strips_are_drawn_and_terms_have_the_papers_names(visit):
    page = visit(subject="hexagon")
    drawn_sizes = [strip.locator("polygon").count() for strip in page.locator("#start [data-strip]").all()]
    assert drawn_sizes == [len(strip.vertices) for strip in SUBJECTS["hexagon"].strips]
    assert "whole strip" in page.inner_text("#strips")
    assert page.locator(".paper").nth(1).inner_html() == "q<sup>2</sup> P(1,2,2) P(2,1,2)"


def test_the_figure_does_not_fly_in(visit):
    page = visit(reduced_motion="no-preference")
    assert page.evaluate("document.getAnimations().filter((a) => a.transitionProperty === 'transform').length") == 0


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_accessibility(visit, theme):
    assert violations(visit("step=5", "hexagon", color_scheme=theme)) == []
