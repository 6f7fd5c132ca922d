"""The chapters on the Aztec diamond and on cubes, worked as a student would, and their claims against the library."""

import json
import re
from collections import Counter
from fractions import Fraction
from itertools import product
from math import dist, hypot

import networkx as nx
import pytest

from bijection import condense, count, matchings
from bijection.families import aztec, hexagon
from bijection.families.hexagons import hexagon_graph
from tests.teaching.browser import violations
from tests.teaching.student import answer, centre, is_right, press, reply, turn

FACTORS = ["", "abcd", "ab", "cd", "ad", "bc"]


def text(page, selector):
    return page.inner_text(selector).replace("\xa0", " ")


def graph_of(page, region):
    return nx.Graph(dict(enumerate(page.evaluate(f"{region}.neighbours"))))


def without(graph, vertices):
    return nx.Graph(graph.subgraph(set(graph) - set(vertices)))


def in_every_matching(graph):
    return frozenset.intersection(*matchings(graph))


def diamond(order):
    return aztec(order).graph


def box(*sides):
    return count(hexagon_graph(*sides)) if all(sides) else 1


def test_the_diamond_and_the_cubes(lesson):
    page = lesson(7)
    press(page, 15)
    assert "4 free neighbours" in reply(page)
    press(page, *page.evaluate("forcedEdges(DIAMOND, TIPS.slice(0, 2)).map(([v]) => v)"))
    assert "Order 3" in reply(page)
    turn(page)
    answer(page, "Order 2")
    turn(page)
    answer(page, "1024")
    turn(page)
    answer(page, "A circle")
    assert "Jockusch, Propp and Shor" in reply(page)
    turn(page)
    page.get_by_label("No cube fits here").first.click()
    assert "support" in reply(page)
    for _ in range(8):
        page.get_by_label("Add a cube").first.click()
    assert f"Full. This hexagon has P(2,2,2) = {box(2, 2, 2)} tilings" in reply(page)
    turn(page)
    page.click("#six")
    answer(page, "980")
    turn(page)
    for letter in "rst":
        page.select_option(f"#side-{letter}", "4")
    assert page.inner_text("#figure").count(f"{box(4, 4, 4):,}") == 2


@pytest.mark.parametrize("finger", [False, True])
def test_laying_the_forced_lozenges(lesson, finger):
    page = lesson(8, 2, width=360 if finger else 1280, has_touch=finger)

    def touch(cell):
        page.locator(f"#cell-{cell}").scroll_into_view_if_needed()
        (page.touchscreen.tap if finger else page.mouse.click)(*centre(page, f"#cell-{cell}"))

    graph, (a, b, c, _) = graph_of(page, "LARGE_BOX"), page.evaluate("BOX_MARKS")
    assert [mark.get_attribute("class").split()[1] for mark in page.locator(".mark").all()] == ["white", "black"] * 2
    assert page.locator(".cell.black").count() == page.locator(".cell.white").count() == 27
    touch(c)
    assert "3 free neighbours, now ringed. Take a and b away" in reply(page)
    touch(b)
    touch(a)
    graph = without(graph, [a, b])
    for laid in range(1, len(in_every_matching(graph)) + 1):
        assert page.locator(".outline").count() == 0
        v = max(v for v in graph if graph.degree[v] == 1)
        touch(v)
        graph = without(graph, [v, *graph[v]])
        assert page.locator(".tile").count() == laid
    assert "M(G−ab) = P(2,3,3)" in reply(page)
    assert nx.is_isomorphic(graph, hexagon_graph(2, 3, 3))
    assert not is_right(page)  # the question is still to come


@pytest.mark.parametrize(
    ("place", "region", "marks"), [((7, 3), "DIAMOND", "TIPS"), ((8, 2), "LARGE_BOX", "BOX_MARKS")]
)
def test_each_of_the_six_boards_is_what_its_caption_says(lesson, place, region, marks):
    page = lesson(*place)
    if region == "LARGE_BOX":
        page.click("#six")
    graph, marks = graph_of(page, region), page.evaluate(marks)
    assert condense(graph, marks).theorem == "alternating"
    counts = []
    for letters, figure in zip(FACTORS, page.locator("#figure figure").all(), strict=True):
        caption = figure.locator("figcaption").inner_text().replace("\xa0", " ")
        name, kind, sides, number = re.fullmatch(r"G−?(\w*): ([AP])\((.*)\)(?: = (\d+))?", caption).groups()
        named = (diamond if kind == "A" else hexagon_graph)(*map(int, sides.split(",")))
        factor = without(graph, [marks["abcd".index(letter)] for letter in letters])
        forced = in_every_matching(factor)
        assert (name, figure.locator(".forced").count()) == (letters, len(forced))
        assert nx.is_isomorphic(without(factor, [v for edge in forced for v in edge]), named)
        counts.append(count(factor))
        assert number in (None, str(counts[-1]))
    whole, inner, *right = counts
    answer(page, str(whole))
    assert text(page, "#figure").count(f"= {whole * inner:,}") == 2
    assert whole * inner == right[0] * right[1] + right[2] * right[3]
    if region == "LARGE_BOX":
        assert text(page, ".formula") == "P(3,3,3) · {} = {} · {} + {} · {}".format(inner, *right)
        assert reply(page).startswith(f"{whole * inner:,} ÷ {inner} = {whole}")


def test_only_a_triangle_that_touches_its_side_at_a_point_forces_a_strip(lesson):
    page = lesson(8, 2)
    assert "at one point only" in text(page, "#prose")
    graph, outlines = graph_of(page, "LARGE_BOX"), page.evaluate("LARGE_BOX.outlines")
    corners = Counter((round(x, 3), round(y, 3)) for outline in outlines for x, y in outline)
    for mark in page.evaluate("BOX_MARKS"):
        assert sum(corners[round(x, 3), round(y, 3)] < 6 for x, y in outlines[mark]) == 1
    for outline, black in zip(outlines, page.evaluate("LARGE_BOX.black"), strict=True):
        left, middle, _ = sorted(x for x, _ in outline)
        assert black == (left < middle)  # it points left
    # A neighbour of each mark that has an edge on the side. These obey the theorem too, but leave no boxes.
    beside = [min(v for v in graph[mark] if graph.degree[v] == 2) for mark in page.evaluate("BOX_MARKS")]
    assert count(without(graph, beside)) != box(2, 2, 3)


def test_the_recurrences_and_their_solutions(lesson):
    page = lesson(7, 3)
    tilings = {n: count(diamond(n)) for n in range(1, 8)}
    prose = text(page, "#prose")
    assert "A(n) A(n−2) = 2 A(n−1)²" in prose
    assert all(tilings[n] * tilings[n - 2] == 2 * tilings[n - 1] ** 2 for n in range(3, 8))
    assert re.findall(r"A\((\d)\) = (\d+)", prose) == [(str(n), str(tilings[n])) for n in (1, 2, 3)]
    answer(page, "1024")
    assert reply(
        page
    ) == "By the equation, each ratio in {}, {}, {}, {}, … is twice the last, so A(n) = 2n(n+1)/2.".format(
        *tilings.values()
    )
    assert all(tilings[n] == 2 ** (n * (n + 1) // 2) for n in tilings)

    page = lesson(8, 3)
    factors = re.findall(r"P\(r(.*?),s(.*?),t(.*?)\)", text(page, "#prose"))
    shifts = [[int(shift.replace("−", "-") or 0) for shift in factor] for factor in factors]
    for sides in product(range(1, 5), repeat=3):
        found = [box(*map(sum, zip(sides, shift, strict=True))) for shift in shifts]
        assert found == [factor.count for term in hexagon(*sides).terms for factor in term.factors]
        assert found[0] * found[1] == found[2] * found[3] + found[4] * found[5]
    page.select_option("#side-t", "4")
    assert text(page, ".formula") == f"5/1 · 6/2 · 7/3 · 6/2 · 7/3 · 8/4 = {box(2, 3, 4)}"


@pytest.mark.parametrize(
    ("place", "region", "marks", "subject"),
    [((7, 4), "DIAMOND", "TIPS", "aztec:4"), ((8, 3), "LARGE_BOX", "BOX_MARKS", "hexagon:3,3,3")],
)
def test_the_commands_write_pages_with_the_lessons_marks(
    lesson, open_page, run, tmp_path, place, region, marks, subject
):
    page = lesson(*place)
    assert run(page.inner_text("#more code").removeprefix("bijection ")).status == 0
    assert run(f"explore {subject} -o {tmp_path / 'same.html'}").status == 0
    from_centre = "([points, marks]) => marks.map((v) => points[v].map((x, axis) => x - centreOf(points)[axis]))"
    ours = page.evaluate(f"({from_centre})([{region}.points, {marks}])")
    theirs = open_page(tmp_path / "same.html").evaluate(f"({from_centre})([SUBJECT.points, SUBJECT.strip_marks])")
    assert max(map(dist, ours, theirs)) < 0.01


def as_matching(dominoes, order):
    """In the library's cells, which count from the top left."""
    firsts = [((row + order, column + order), flat) for row, column, flat in dominoes]
    return frozenset(((r, c), (r, c + 1) if flat else (r + 1, c)) for (r, c), flat in firsts)


@pytest.mark.parametrize("order", [1, 2, 3, 4])
def test_shuffling_is_exactly_uniform(lesson, order):
    """Follow every way that the coin can fall. A run of k tosses has the chance 2^-k."""
    every_run = """(order) => {
      const runs = [], waiting = [[]];
      for (const tosses of waiting) {
        let used = 0;
        const dominoes = shuffledDiamond(order, () => tosses[used++] ?? true);
        if (used > tosses.length) waiting.push([...tosses, true], [...tosses, false]);
        else runs.push([JSON.stringify(dominoes), used]);
      }
      return runs;
    }"""
    chances = Counter()
    for dominoes, tosses in lesson().evaluate(every_run, order):
        chances[as_matching(json.loads(dominoes), order)] += Fraction(1, 2**tosses)
    tilings = [frozenset(tuple(sorted(edge)) for edge in tiling) for tiling in matchings(diamond(order))]
    assert chances == dict.fromkeys(tilings, Fraction(1, len(tilings)))


def test_the_seeded_coin_is_fair_enough(lesson):
    drawn = Counter(lesson().evaluate("range(6400).map((seed) => String(shuffledDiamond(3, seededCoin(seed)).sort()))"))
    assert len(drawn) == 64
    assert sum((times - 100) ** 2 / 100 for times in drawn.values()) < 104  # chi-squared: 63 degrees, at 0.1%


def test_the_large_diamond_is_tiled_and_frozen_outside_its_circle(lesson):
    page = lesson(7, 4)
    page.evaluate("() => { let n = 0; Math.random = () => ++n / 10; }")
    graph, seen = diamond(64), set()
    answer(page, "A circle")
    radius = float(page.get_attribute(".arctic", "r"))
    assert radius == pytest.approx(64 / 2**0.5)
    for _ in range(2):
        page.click("#shuffle")
        outlines = "".join(path.get_attribute("d") for path in page.locator(".brickwork").all())
        dominoes = [(int(y), int(x), width == "2") for x, y, width in re.findall(r"M(-?\d+) (-?\d+)h(\d)", outlines)]
        assert len(dominoes) == len(graph) // 2
        assert nx.is_perfect_matching(graph, set(as_matching(dominoes, 64)))
        assert all(flat == (abs(y) > abs(x)) for y, x, flat in dominoes if hypot(x, y) > radius + 6)
        assert {flat for y, x, flat in dominoes if y < 0 and abs(x) < 8 and 33 < hypot(x, y) < radius} == {True, False}
        seen.add(outlines)
    assert len(seen) == 2


def test_states_are_small_plain_data(lesson):
    script = """[...AZTEC.steps, ...CUBES.steps].map((step) => {
      const state = step.start?.() ?? {}, stored = JSON.stringify(state);
      const drawn = (state) => html("div", {}, step.figure(state)).innerHTML;
      return stored.length < 2000 && drawn(state) === drawn(JSON.parse(stored));
    })"""
    assert lesson().evaluate(script) == [True] * 7


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_accessibility(lesson, theme):
    for place in (7, 4), (8, 2):
        assert violations(lesson(*place, color_scheme=theme)) == []
