"""A scene as SVG. ElementTree does the escaping."""

from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, tostring

from bijection.pictures.output.scene import BASELINE, Dot, Drawable, Line, Scene, Text
from bijection.typesetting import SCRIPT_SIZE, runs_of

UNIT, MAX_SIDE = 56, 1800  # in pixels: one edge, and the longer side of the picture
RISE = {"base": 0, "raised": 0.38, "lowered": -0.18}  # of a run of text, in font sizes


def svg(scene: Scene, title: str) -> str:
    """A whole SVG file, on a white background."""
    scale = min(UNIT, MAX_SIDE / max(scene.width, scene.height))
    root = _element(
        "svg",
        scale,
        xmlns="http://www.w3.org/2000/svg",
        width=scene.width,
        height=scene.height,
        viewBox=f"0 0 {_pixels(scene.width, scale)} {_pixels(scene.height, scale)}",
        role="img",
        font_family="'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', 'DejaVu Serif', serif",
        text_anchor="middle",
        stroke_linecap="round",
        stroke_linejoin="round",
    )
    title_element = Element("title")
    title_element.text = title
    root.append(title_element)
    root.append(Element("rect", width="100%", height="100%", fill="#FFFFFF"))
    root.extend([_shape(shape, scale) for shape in scene.shapes])
    return tostring(root, encoding="unicode") + "\n"


def _shape(shape: Drawable, scale: float) -> Element:
    match shape:
        case Line():
            return _line(shape, scale)
        case Dot():
            return _dot(shape, scale)
        case Text():
            return _text(shape, scale)


def _line(line: Line, scale: float) -> Element:
    element = _element(
        "polygon" if line.fill else "polyline",
        scale,
        stroke=f"#{line.colour}",
        stroke_width=line.width,
        points=" ".join(f"{_pixels(x, scale)},{_pixels(y, scale)}" for x, y in line.points),
        fill=f"#{line.fill}" if line.fill else "none",
    )
    _add_dashes(element, line, scale)
    return element


def _dot(dot: Dot, scale: float) -> Element:
    x, y = dot.at
    element = _element(
        "circle",
        scale,
        cx=x,
        cy=y,
        r=dot.radius,
        fill=f"#{dot.fill}",
        stroke=f"#{dot.colour}",
        stroke_width=dot.outline_width,
    )
    _add_dashes(element, dot, scale)
    return element


def _add_dashes(element: Element, shape: Line | Dot, scale: float) -> None:
    if shape.dashed:
        dash, gap = shape.dash_pattern
        element.set("stroke-dasharray", f"{_pixels(dash, scale)} {_pixels(gap, scale)}")


def _text(text: Text, scale: float) -> Element:
    """A script is moved by `dy`, since not every browser knows `baseline-shift`."""
    x, y = text.at
    element = _element("text", scale, x=x, y=y + BASELINE * text.size, font_size=text.size, fill=f"#{text.colour}")
    styles = groupby(runs_of(text.text), key=lambda run: (run.kind == "variable", run.level))
    spans = [(italic, level, "".join(run.text for run in runs)) for (italic, level), runs in styles]
    rise = 0.0
    for italic, level, characters in spans:
        is_whole_text = len(spans) == 1 and level == "base"
        span = element if is_whole_text else SubElement(element, "tspan")
        span.text = characters
        if italic:
            span.set("font-style", "italic")
        if level != "base":
            span.set("font-size", _pixels(SCRIPT_SIZE * text.size, scale))
        if RISE[level] != rise:
            span.set("dy", _pixels((rise - RISE[level]) * text.size, scale))
            rise = RISE[level]
    return element


def _element(tag: str, scale: float, **attributes: float | str) -> Element:
    """An underscore in an attribute's name stands for a hyphen, and a number is a length in the scene's units."""
    element = Element(tag)
    for name, value in attributes.items():
        written = value if isinstance(value, str) else _pixels(value, scale)
        element.set(name.replace("_", "-"), written)
    return element


def _pixels(length: float, scale: float) -> str:
    return f"{round(length * scale, 2):g}"
