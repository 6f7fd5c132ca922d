"""Whole figures, put together from panels."""

import textwrap
from itertools import islice, zip_longest

from bijection.auditing.report import Report
from bijection.auditing.witness import is_sound
from bijection.claims.identity import Identity
from bijection.condensation.pair import Pair
from bijection.condensation.repartition import admitting
from bijection.condensation.superposition import Superposition, superimpose
from bijection.pictures.panels import Panels
from bijection.pictures.scene import BLUE, GREY, LETTER, ORANGE, Scene, arrow, column, row, words
from bijection.wording import counted

MAX_PARTITIONS = 64  # drawn for one side


def pair(panels: Panels, pair: Pair) -> Scene:
    return panels.captioned(row(_halves(panels, pair)), pair.term.name)


def superposition(panels: Panels, h: Superposition) -> Scene:
    return panels.captioned(panels.superposition(h), f"H, with {counted(len(h.cycles), 'cycle')}")


def step(panels: Panels, identity: Identity, start: Pair) -> Scene:
    """A pair, its H and its image. As tilings the two matchings cannot share a panel, and get one each."""
    h, image = superimpose(start), identity.partner(start)
    swapped = start.first ^ image.first if image else frozenset()

    def end(pair: Pair) -> Scene:
        scene = column(_halves(panels, pair)) if panels.tiling else panels.overlay(pair, swapped)
        return panels.captioned(scene, pair.term.name)

    to = arrow(0.45 * panels.zoom)
    last = end(image) if image else words("no partner", 1.3 * panels.font, ORANGE)
    parts = [row([end(start), to, superposition(panels, h), to, last])]
    fixed = bool(start.term.fixed or (image and image.term.fixed))
    return column([*parts, panels.legend(fixed)], 0.15 * panels.zoom)


def partitions(panels: Panels, identity: Identity, h: Superposition) -> Scene:
    """H on top, and below it each left pair over its image."""
    k, sides = len(h.cycles), (identity.left, identity.right)

    def panel(pair: Pair | None) -> Scene:
        if pair is None:
            return panels.superposition(h)._replace(shapes=[])
        return row(_halves(panels, pair)) if panels.tiling else panels.overlay(pair)

    matched = list(islice(zip_longest(*(side.partitions(h) for side in sides)), MAX_PARTITIONS))
    across = 4 if len(matched) <= 16 else 8
    blocks = [superposition(panels, h)]
    for i in range(0, len(matched), across):
        for which, name in enumerate(("left", "right")):
            pairs = [both[which] for both in matched[i : i + across]]
            terms = " and ".join(dict.fromkeys(pair.term.name for pair in pairs if pair))
            blocks.append(panels.captioned(row(list(map(panel, pairs))), f"{name}: {terms or 'no pairs'}"))
    if max(len(admitting(side.terms, h)) for side in sides) * 2**k > MAX_PARTITIONS:
        blocks.append(words(f"only the first {MAX_PARTITIONS} pairs of each side are shown", panels.font, GREY))
    return column(blocks, 0.2 * panels.zoom)


def witness(panels: Panels, report: Report) -> Scene:
    """The pairs of the witness and the H of the first, over what is wrong with them."""
    found = report.witness
    roles = found.roles() if found else {}
    scenes = [
        panels.captioned(panels.overlay(p), f"{role}: {p.term}") for role, p in roles.items() if p and is_sound(p)
    ]
    if found and (h := found.superposition):
        scenes.insert(1, superposition(panels, h))
    picture = row(scenes or [panels.graph()], 0.3)
    return with_text(panels, picture, f"{found.message if found else ''}\n{report.verdict}: {report.summary}")


def with_text(panels: Panels, scene: Scene, text: str) -> Scene:
    width = max(50, int(scene.width / panels.font / LETTER))
    lines = [part for line in text.strip().splitlines() for part in textwrap.wrap(line, width)]
    return column([scene, *(words(line, panels.font) for line in lines)])


def _halves(panels: Panels, pair: Pair) -> list[Scene]:
    h = superimpose(pair)
    return [
        panels.matching(pair.first, BLUE, h, pair.term.fixed),
        panels.matching(pair.second, ORANGE, h),
    ]
