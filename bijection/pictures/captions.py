"""The words of a figure: the formulas that name factors, terms and identities, and the legend under it."""

from collections.abc import Sequence

from bijection.claims.identity import Identity
from bijection.condensation.pair import Term
from bijection.pictures.output.scene import BLUE, GREY, INK, ORANGE, PALE, Drawable, Line, Scene, column, row, words
from bijection.pictures.panels import HOLE_COLOUR, MATCHED_WIDTH, WALL_WIDTH, Panels, absent_dot
from bijection.typesetting import Formula, formula, plain, text_width
from bijection.wording import counted

LINE_WIDTH = 44  # in font sizes


def factor_name(name: str) -> Formula:
    """G and G-ab are mathematics. Any other name, such as "top", is a word."""
    return formula(name) if name == "G" or name.startswith("G-") else plain(name)


def term_name(term: Term) -> Formula:
    first, second = map(factor_name, term.factor_names)
    return formula("M(") + first + formula(") M(") + second + formula(")")


def term_lines(term: Term) -> list[Formula]:
    """The term's name, and under it the paper's, if it has one."""
    if term.paper_name is None:
        return [term_name(term)]
    return [term_name(term), formula(str(term.paper_name))]


def factor_caption(term: Term, i: int, member: str | None = None) -> Formula:
    """The name of the i-th factor, and what it is as a member of a family. The default for that is the paper's name."""
    if member is None and term.paper_name:
        member = (term.paper_name.first, term.paper_name.second)[i]
    name = factor_name(term.factor_names[i])
    return name if member is None else name + plain(": ") + formula(member)


def identity_lines(identity: Identity) -> list[Formula]:
    return _equation(identity, [term_name(term) for term in identity.terms])


def paper_lines(identity: Identity) -> list[Formula]:
    """The identity in the paper's names. There are no lines if it has none."""
    if not all(term.paper_name for term in identity.terms):
        return []
    return _equation(identity, [formula(str(term.paper_name)) for term in identity.terms])


def _equation(identity: Identity, names: Sequence[Formula]) -> list[Formula]:
    """A long equation is broken at its relation, and then before any term that does not fit."""
    is_long = sum(text_width(name) + 2 for name in names) > LINE_WIDTH
    lines = [names[0]]
    for i, name in enumerate(names[1:], start=1):
        at_relation = i == len(identity.left.terms)
        if (is_long and at_relation) or text_width(lines[-1] + name) > LINE_WIDTH:
            lines.append(())
        lines[-1] += formula(f" {identity.relation if at_relation else '+'} ") + name
    return lines


def with_legend(panels: Panels, scene: Scene) -> Scene:
    """The scene over a key to what the panels have drawn, in rows of about its width."""
    if "legend" in panels.hidden:
        return scene
    zoom = max(panels.zoom, 1.8 * panels.font)  # of the samples, which keep pace with the words
    size = 0.85 * panels.font
    keys = [
        row([Scene(0.8 * zoom, 0.5 * zoom, [sample]), words(meaning, size)])
        for meaning, sample in _samples(zoom).items()
        if meaning in panels.meanings
    ]
    rows: list[list[Scene]] = []
    for key in keys:
        if rows and sum(earlier.width for earlier in rows[-1]) + key.width < scene.width:
            rows[-1].append(key)
        else:
            rows.append([key])
    lines = [row(keys_of_row, 0.2 * zoom) for keys_of_row in rows]
    if panels.strips:
        lines.append(words(f"Each letter is a whole strip of {'cells' if panels.tiling else 'vertices'}.", size))
    if panels.left_out:
        lines.append(words(f"There is no room for {counted(len(panels.left_out), 'label')}.", size))
    return column([scene, column(lines)], 0.12 * zoom) if lines else scene


def _samples(zoom: float) -> dict[str, Drawable]:
    """Each meaning that a panel may record, with the shape that has it."""
    ends = [(0.2 * zoom, 0.25 * zoom), (0.75 * zoom, 0.25 * zoom)]
    box = [(x * zoom, y * zoom) for x, y in [(0.2, 0.11), (0.76, 0.11), (0.76, 0.39), (0.2, 0.39)]]
    width = MATCHED_WIDTH * zoom
    return {
        "first matching": Line(ends, BLUE, width),
        "second matching": Line(ends, ORANGE, width, dashed=True),
        "fixed edge": Line(ends, GREY, width),
        "forced edge": Line(ends, GREY, width),
        "fixed tile": Line(box, GREY, 0.03 * zoom, fill=PALE),
        "forced tile": Line(box, GREY, 0.03 * zoom, fill=PALE),
        "hole": Line(box, HOLE_COLOUR, 0.03 * zoom, fill=HOLE_COLOUR),
        "wall, which no tile crosses": Line(ends, INK, WALL_WIDTH),
        "removed": absent_dot((0.6 * zoom, 0.25 * zoom), 0.16 * zoom),
    }
