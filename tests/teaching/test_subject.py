"""The page of a subject, in a real browser."""

from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import nbclient
import nbformat
import pytest

from bijection import condense, explore, superimpose
from bijection.claims.choosing_pairs import example_pair
from bijection.families import aztec, grid, hexagon, hexagon_adjacent, hexagon_surplus, holey, pentomino, tcpp
from tests.support import NASTY, ROOT, SAME_COUNTS, crossing, nasty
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


def test_each_factor_says_and_shows_what_it_lacks(visit):
    page = visit(subject="diamond")
    top = page.locator("#factors .small-figure").nth(2)
    assert top.inner_text().strip().endswith("M(top) lacks the strips V′ and W′: the Aztec diamond of order 2")
    assert [strip.get_attribute("data-strip") for strip in top.locator("[data-strip]").all()] == ["V′", "W′"]
    assert top.locator(".rest").get_attribute("d").count("M") == 12
    assert top.locator(".forced polygon").count() == (24 - 12 - 2) // 2
    page.click("#step-1")
    assert "M(small) lacks the strips V′, W′, T′ and U′" in page.inner_text("#step-text")
    assert [page.locator(f"#{owner} [data-strip]").count() for owner in ("first", "second")] == [0, 4]
    page.click("#step-7")
    assert "M(left) lacks the strips V′ and U′" in page.inner_text("#step-text")


@pytest.mark.parametrize(
    "identity",
    [
        aztec(1),
        aztec(3),
        hexagon(1, 2, 3),
        hexagon_adjacent(3, 2, 2),
        hexagon_surplus(2, 2, 1),
        tcpp(4, 2),
        holey(3, 1, 0),
    ],
    ids=lambda identity: identity.source,
)
def test_two_paths_become_many(visit, tmp_path, identity):
    explore(identity, file := tmp_path / "page.html")
    page = visit(subject=file)
    ends = sum(degree == 1 for degree in identity.terms[0].degrees.values())
    for _ in range(3):
        glows = [figure.locator("polyline").count() for figure in page.locator("#more-paths svg").all()]
        assert glows == [2, ends // 2]
        assert f"each of the {ends} cells of the strips" in page.inner_text("#paths-text")
        page.click("#later")


def test_strips_without_marks_are_still_explained(visit, tmp_path, monkeypatch):
    monkeypatch.setattr("bijection.teaching.page_data.MAX_FORCED_VERTICES", 0)
    explore(hexagon(2, 2, 2), file := tmp_path / "page.html")
    page = visit(subject=file)
    assert "forces" not in page.inner_text("#strips")
    assert "So H has 7 paths" in page.inner_text("#paths-text")
    assert page.locator("#factors svg").count() == 6


def test_the_strips_are_folded_away_for_an_exercise_and_absent_with_marks(visit):
    page = visit("step=5", "diamond", width=360, has_touch=True)
    assert not page.is_visible("#factors")
    page.tap("#strips summary")
    assert page.is_visible("#factors")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert not visit().is_visible("#strips")


def test_holes_and_walls(visit, tmp_path):
    graph = grid(6, 6)
    graph.remove_nodes_from([(1, 1), (3, 4)])
    graph.remove_edges_from(apart := [((4, 1), (4, 2)), ((1, 3), (2, 3))])
    kuo = condense(graph, [(0, 0), (0, 5), (5, 5), (5, 0)])
    explore(kuo, file := tmp_path / "page.html")
    page = visit("tiling=1&step=2", file)
    points = dict(zip(kuo.host.vertices, page.evaluate("SUBJECT.points"), strict=True))
    left, top = points[0, 0]
    filled = "(path, [x, y]) => path.isPointInFill({ x, y })"
    holes = page.locator("#under .holes")
    hatched = [(r, c) for r, c in product(range(6), repeat=2) if holes.evaluate(filled, [left + c, top + r])]
    assert hatched == [(1, 1), (3, 4)]
    crossed = "(path, [[x, y], [u, v]]) => path.isPointInStroke({ x: (x + u) / 2, y: (y + v) / 2 })"
    walls = page.locator("#over .walls")
    neighbours = [(u, v) for u, v in grid(6, 6).edges if u in points and v in points]
    assert {edge for edge in neighbours if walls.evaluate(crossed, [points[v] for v in edge])} == set(apart)
    assert page.is_visible("#wall-key")
    assert page.is_visible("#hole-key")
    with page.expect_download() as download:
        page.click("#download")
    assert ElementTree.parse(download.value.path()).find(".//{*}pattern[@id='hatching']") is not None


def test_triangles_have_no_false_walls_and_a_hole_may_touch_the_rim(visit, tmp_path):
    assert visit("tiling=1", "hexagon").locator(".walls, .holes").count() == 0
    graph = grid(4, 5)
    graph.remove_nodes_from([(0, 0), (1, 1), (3, 4), (3, 3)])
    explore(condense(graph), file := tmp_path / "page.html")
    assert visit("tiling=1&step=2", file).get_attribute("#under .holes", "d").count("M") == 1


def test_a_notebook_shows_the_page(visit, tmp_path):
    source = "from bijection import explore\nfrom tests.support import nasty\nexplore(nasty())"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    (output,) = nbclient.execute(notebook, cwd=ROOT).cells[0].outputs
    assert "<html" not in output.data["text/plain"]
    file = tmp_path / "notebook.html"
    file.write_text(f'<meta charset="utf-8"><link rel="icon" href="data:,">{output.data["text/html"]}', "utf-8")
    page = visit(subject=file)
    frame = page.frame_locator("iframe")
    assert all(label in frame.locator("#marks").text_content() for label in NASTY[:3])
    frame.locator("#next").click()
    assert frame.locator("#step-title").inner_text() == "Take two matchings"
    assert frame.locator("#stage").bounding_box()["height"] >= 400
    assert frame.locator("#link").is_hidden()
    assert page.evaluate("document.querySelector('iframe').contentDocument") is None  # it is isolated


def test_the_figure_does_not_fly_in(visit):
    page = visit(reduced_motion="no-preference")
    assert page.evaluate("document.getAnimations().filter((a) => a.transitionProperty === 'transform').length") == 0


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_accessibility(visit, theme):
    page = visit("step=5", "hexagon", color_scheme=theme)
    assert violations(page) == []
    page.click("#strips summary")
    assert violations(page) == []
