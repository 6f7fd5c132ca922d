"""Whole figures, put together from panels."""

from collections.abc import Sequence
from itertools import islice, zip_longest

from bijection.auditing.results.report import Report
from bijection.auditing.results.witness import is_sound
from bijection.claims.identity import Identity
from bijection.claims.strips import joins
from bijection.condensation.pair import Pair, Term
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.forced import Reducer
from bijection.pictures.captions import factor_caption, factor_name, identity_lines, paper_lines, term_lines, term_name
from bijection.pictures.output.scene import BLUE, ORANGE, Scene, arrow, column, row, words
from bijection.pictures.panels import Panels
from bijection.recurrence.result import Recurrence
from bijection.typesetting import Formula, formula, plain
from bijection.wording import counted

MAX_PARTITIONS = 64  # drawn for one side
H_AMONG_TILINGS = 1.4  # how much larger H is drawn between two columns of tilings, for it has finer detail


def graph(panels: Panels, identity: Identity | None) -> Scene:
    if identity is None:
        return panels.graph()
    return panels.captioned(panels.graph(), *identity_lines(identity), *paper_lines(identity))


def pair(panels: Panels, pair: Pair) -> Scene:
    return panels.captioned(row(_two_matchings(panels, pair)), *term_lines(pair.term))


def superposition(panels: Panels, h: Superposition) -> Scene:
    return panels.captioned(panels.superposition(h), _name_of_h(h))


def _name_of_h(h: Superposition) -> Formula:
    cycles = counted(len(h.cycles), "cycle") if h.cycles else "no cycle"
    return formula("H") + plain(f", with {cycles}")


def step(panels: Panels, identity: Identity, start: Pair) -> Scene:
    """A pair, its H and its image."""
    h = superimpose(start)
    image = identity.partner(start)
    no_image = words("no partner" if identity.needs_a_partner(start) else "left over", 1.3 * panels.font, ORANGE)
    blank_lines = ["" for _ in term_lines(start.term)]
    right_arrow = arrow(0.45 * panels.zoom)
    if panels.tiling:
        middle = panels.captioned(panels.superposition(h).scaled(H_AMONG_TILINGS), _name_of_h(h))
        last = _tilings_under_their_term(panels, image) if image else no_image
        return row([_tilings_under_their_term(panels, start), right_arrow, middle, right_arrow, last])
    swapped = start.first ^ image.first if image else frozenset()

    def pair_panel(pair: Pair) -> Scene:
        return panels.captioned(panels.overlay(pair, swapped), *term_lines(pair.term))

    # Blank captions keep H and the arrows level with the pairs.
    middle = panels.captioned(superposition(panels, h), *blank_lines[1:])
    right_arrow = panels.captioned(right_arrow, *blank_lines)
    return row([pair_panel(start), right_arrow, middle, right_arrow, pair_panel(image) if image else no_image])


def _tilings_under_their_term(panels: Panels, pair: Pair) -> Scene:
    """As tilings the two matchings cannot share a panel. Each has its own name below it, so the term's goes on top."""
    heading = panels.captioned(Scene(0, 0, []), *term_lines(pair.term))
    return column([heading, column(_two_matchings(panels, pair), 0.3 * panels.zoom)])


def partitions(panels: Panels, identity: Identity, h: Superposition) -> Scene:
    """H on top, and below it each left pair over its image."""

    def panel(pair: Pair | None) -> Scene:
        if pair is None:  # a blank of the same size keeps the pairs over their images
            blank = panels.superposition(h)._replace(shapes=[])
            return row([blank, blank]) if panels.tiling else blank
        return row(_two_matchings(panels, pair)) if panels.tiling else panels.overlay(pair)

    couples = list(islice(zip_longest(identity.left.partitions(h), identity.right.partitions(h)), MAX_PARTITIONS))
    per_row = 4 if len(couples) <= 16 else 8
    blocks = [superposition(panels, h)]
    for i in range(0, len(couples), per_row):
        left_pairs, right_pairs = zip(*couples[i : i + per_row], strict=True)
        for side_name, pairs in ("left", left_pairs), ("right", right_pairs):
            caption = plain(f"{side_name}: ") + _names_of_terms([pair.term for pair in pairs if pair])
            blocks.append(panels.captioned(row([panel(pair) for pair in pairs]), caption))
    # Each term that admits H does so in 2^k ways, where k is the number of cycles.
    most_terms = max(len(admitting(side.terms, h)) for side in (identity.left, identity.right))
    picture = column(blocks, 0.2 * panels.zoom)
    if most_terms * 2 ** len(h.cycles) > MAX_PARTITIONS:
        return panels.captioned(picture, f"only the first {MAX_PARTITIONS} pairs of each side are shown")
    return picture


def _names_of_terms(terms: Sequence[Term]) -> Formula:
    text: Formula = ()
    for term in {term.name: term for term in terms}.values():
        if text:
            text += plain(" and ")
        text += term_name(term)
        if term.paper_name:
            text += plain(", or ") + formula(str(term.paper_name))
    return text if text else plain("no pairs")


def regions(panels: Panels, identity: Identity, recurrence: Recurrence | None) -> Scene:
    """The two regions of each term that has pairs, one over the other. A recurrence gives them their names."""
    reducer = Reducer(identity.host)

    def panel(term: Term, i: int) -> Scene:
        region = term.factors[i]
        scene = panels.region(region, reducer.without(identity.host.numbers(region.removed)))
        member = recurrence.name_of(region) if recurrence else None
        return panels.captioned(scene, factor_caption(term, i, member))

    def sign(text: str) -> Scene:
        return words(formula(text), 2 * panels.font)

    def side(terms: Sequence[Term]) -> Scene:
        scenes = []
        for term in terms:
            if not term.empty or not (identity.left or identity.right):
                scenes += [sign("+"), column([panel(term, 0), panel(term, 1)])]
        return row(scenes[1:]) if scenes else sign("0")

    picture = row([side(identity.left.terms), sign(identity.relation), side(identity.right.terms)])
    equation = [formula(str(recurrence))] if recurrence else paper_lines(identity)
    return panels.captioned(column([picture, Scene(0, 0.2 * panels.zoom, [])]), *equation)


def witness(panels: Panels, report: Report) -> Scene:
    """The pairs of the witness and the H of the first. What is wrong with them is for the report to say."""
    found = report.witness
    scenes = []
    if found:
        for role, pair in found.roles().items():
            if pair and is_sound(pair):
                name, *paper_name = term_lines(pair.term)
                scenes.append(panels.captioned(panels.overlay(pair), plain(f"{role}: ") + name, *paper_name))
        h = found.superposition
        if h and found.pair:
            blank_lines = ["" for _ in term_lines(found.pair.term)[1:]]
            scenes.insert(1, panels.captioned(panels.superposition(h), _joined(report.identity, h), *blank_lines))
    return row(scenes, 0.3) if scenes else graph(panels, report.identity)


def _joined(identity: Identity, h: Superposition) -> Formula:
    """Such as "H joins a to c, b to d"."""
    caption = formula("H")
    for i, join in enumerate(joins(identity.strips, h)):
        caption += plain(", " if i else " joins ") + formula(join.start) + plain(" to ") + formula(join.end)
    return caption


def _two_matchings(panels: Panels, pair: Pair) -> list[Scene]:
    first = panels.matching(pair.first, BLUE, pair.term.fixed)
    second = panels.matching(pair.second, ORANGE)
    return [
        panels.captioned(scene, factor_name(name))
        for scene, name in zip([first, second], pair.term.factor_names, strict=True)
    ]
