"""A scene as SVG. ElementTree does the escaping."""

from xml.etree.ElementTree import Element, SubElement, tostring

from bijection.pictures.scene import Dot, Line, Scene, Text

PIXELS, MAX_PIXELS = 56, 1800  # for one unit, and for the longer side


def svg(scene: Scene, title: str) -> str:
    scale = min(PIXELS, MAX_PIXELS / max(scene.width, scene.height))

    def add(tag: str, parent: Element | None = None, **values: float | str) -> Element:
        attributes = {k.replace("_", "-"): v if isinstance(v, str) else px(v) for k, v in values.items()}
        return Element(tag, attributes) if parent is None else SubElement(parent, tag, attributes)

    def px(length: float) -> str:
        return f"{round(length * scale, 2):g}"

    root = add(
        "svg",
        xmlns="http://www.w3.org/2000/svg",
        width=scene.width,
        height=scene.height,
        viewBox=f"0 0 {px(scene.width)} {px(scene.height)}",
        role="img",
        font_family="Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif",
        text_anchor="middle",
        stroke_linecap="round",
        stroke_linejoin="round",
    )
    add("title", root).text = title
    add("rect", root, width="100%", height="100%", fill="#FFFFFF")
    for shape in scene.shapes:
        match shape:
            case Line(points, colour, width, dashed, fill):
                line = add("polygon" if fill else "polyline", root, stroke=f"#{colour}", stroke_width=width)
                line.set("points", " ".join(f"{px(x)},{px(y)}" for x, y in points))
                line.set("fill", f"#{fill}" if fill else "none")
                if dashed:
                    line.set("stroke-dasharray", f"{px(1.1 * width)} {px(1.9 * width)}")
            case Dot((x, y), radius, fill, colour):
                add(
                    "circle",
                    root,
                    cx=x,
                    cy=y,
                    r=radius,
                    fill=f"#{fill}",
                    stroke=f"#{colour}",
                    stroke_width=radius / 7,
                )
            case Text((x, y), text, size, colour):
                add("text", root, x=x, y=y + 0.33 * size, font_size=size, fill=f"#{colour}").text = text
    return tostring(root, encoding="unicode") + "\n"
