"""The key under a figure."""

from bijection.pictures.output.scene import BLUE, GREY, ORANGE, PALE, Line, Scene, Shape, column, row, words
from bijection.pictures.panels import MATCHED_WIDTH, Panels, absent_dot
from bijection.wording import counted


def with_legend(panels: Panels, scene: Scene) -> Scene:
    """The scene over a key to what the panels have drawn, in rows of about its width."""
    if "legend" in panels.hidden:
        return scene
    zoom = panels.zoom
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


def _samples(zoom: float) -> dict[str, Shape]:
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
        "removed": absent_dot((0.6 * zoom, 0.25 * zoom), 0.16 * zoom),
    }
