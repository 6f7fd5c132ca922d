"""Whole figures, put together from panels."""

import textwrap
from collections.abc import Sequence
from itertools import islice, zip_longest

from bijection.auditing.report import Report
from bijection.auditing.witness import is_sound
from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair, Term
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.dimers.forced import Reducer
from bijection.dimers.subgraph import Subgraph
from bijection.pictures.panels import Panels
from bijection.pictures.scene import BLUE, GREY, LETTER, ORANGE, Scene, arrow, column, row, words
from bijection.regions.recurrence import Recurrence
from bijection.wording import counted

MAX_PARTITIONS = 64  # drawn for one side


def pair(panels: Panels, pair: Pair) -> Scene:
    return panels.captioned(row(_two_matchings(panels, pair)), pair.term.name)


def superposition(panels: Panels, h: Superposition) -> Scene:
    return panels.captioned(panels.superposition(h), f"H, with {counted(len(h.cycles), 'cycle')}")


def step(panels: Panels, identity: Identity, start: Pair) -> Scene:
    """A pair, its H and its image. As tilings the two matchings cannot share a panel, and get one each."""
    h = superimpose(start)
    image = identity.partner(start)
    swapped = start.first ^ image.first if image else frozenset()

    def pair_panel(pair: Pair) -> Scene:
        scene = column(_two_matchings(panels, pair)) if panels.tiling else panels.overlay(pair, swapped)
        return panels.captioned(scene, pair.term.name)

    no_image = "no partner" if identity.needs_a_partner(start) else "left over"
    right_arrow = arrow(0.45 * panels.zoom)
    last = pair_panel(image) if image else words(no_image, 1.3 * panels.font, ORANGE)
    picture = row([pair_panel(start), right_arrow, superposition(panels, h), right_arrow, last])
    has_fixed_edges = any(pair.term.fixed for pair in (start, image) if pair)
    return column([picture, panels.legend(has_fixed_edges)], 0.15 * panels.zoom)


def partitions(panels: Panels, identity: Identity, h: Superposition) -> Scene:
    """H on top, and below it each left pair over its image."""

    def panel(pair: Pair | None) -> Scene:
        if pair is None:  # a blank of the same size keeps the pairs over their images
            return panels.superposition(h)._replace(shapes=[])
        return row(_two_matchings(panels, pair)) if panels.tiling else panels.overlay(pair)

    couples = list(islice(zip_longest(identity.left.partitions(h), identity.right.partitions(h)), MAX_PARTITIONS))
    per_row = 4 if len(couples) <= 16 else 8
    blocks = [superposition(panels, h)]
    for i in range(0, len(couples), per_row):
        left_pairs, right_pairs = zip(*couples[i : i + per_row], strict=True)
        for side_name, pairs in ("left", left_pairs), ("right", right_pairs):
            term_names = dict.fromkeys(pair.term.name for pair in pairs if pair)
            caption = " and ".join(term_names) if term_names else "no pairs"
            blocks.append(panels.captioned(row([panel(pair) for pair in pairs]), f"{side_name}: {caption}"))
    # Each term that admits H does so in 2^k ways, where k is the number of cycles.
    most_terms = max(len(admitting(side.terms, h)) for side in (identity.left, identity.right))
    if most_terms * 2 ** len(h.cycles) > MAX_PARTITIONS:
        blocks.append(words(f"only the first {MAX_PARTITIONS} pairs of each side are shown", panels.font, GREY))
    return column(blocks, 0.2 * panels.zoom)


def regions(panels: Panels, identity: Identity, recurrence: Recurrence | None) -> Scene:
    """The two regions of each term that has pairs, one over the other. A recurrence gives them their names."""
    reducer = Reducer(identity.host)

    def panel(region: Subgraph, name: str) -> Scene:
        scene = panels.region(region, reducer.without(identity.host.numbers(region.removed)))
        member = recurrence.name_of(region) if recurrence else None
        return panels.captioned(scene, name if member is None else f"{name}:  {member}")

    def sign(text: str) -> Scene:
        return words(text, 2 * panels.font)

    def side(terms: Sequence[Term]) -> Scene:
        scenes = []
        for term in terms:
            if not term.empty or not (identity.left or identity.right):
                scenes += [sign("+"), column(list(map(panel, term.factors, term.factor_names)))]
        return row(scenes[1:]) if scenes else sign("0")

    relation = sign(identity.relation.replace("<=", "≤"))
    picture = row([side(identity.left.terms), relation, side(identity.right.terms)])
    key = "Forced tiles are grey." if panels.tiling else "Forced edges are grey."
    return with_text(panels, picture, f"{recurrence or ''}\n{key}")


def witness(panels: Panels, report: Report) -> Scene:
    """The pairs of the witness and the H of the first, over what is wrong with them."""
    found = report.witness
    scenes = []
    message = ""
    if found:
        message = found.message
        for role, pair in found.roles().items():
            if pair and is_sound(pair):
                scenes.append(panels.captioned(panels.overlay(pair), f"{role}: {pair.term}"))
        h = found.superposition
        if h:
            scenes.insert(1, superposition(panels, h))
    if not scenes:
        scenes.append(panels.graph())
    return with_text(panels, row(scenes, 0.3), f"{message}\n{report.verdict}: {report.summary}")


def with_text(panels: Panels, scene: Scene, text: str) -> Scene:
    """The scene over the text, which is wrapped to about its width."""
    letters_per_line = max(50, int(scene.width / panels.font / LETTER))
    lines = [part for line in text.strip().splitlines() for part in textwrap.wrap(line, letters_per_line)]
    return column([scene, *(words(line, panels.font) for line in lines)])


def _two_matchings(panels: Panels, pair: Pair) -> list[Scene]:
    h = superimpose(pair)
    return [
        panels.matching(pair.first, BLUE, h, pair.term.fixed),
        panels.matching(pair.second, ORANGE, h),
    ]
