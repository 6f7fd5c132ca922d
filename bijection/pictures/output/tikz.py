"""A scene as TikZ, which needs no package but tikz itself."""

from bijection.graphs.crossings import Point
from bijection.latex import (
    escaped,
    maths,
)
from bijection.pictures.output.scene import BASELINE, Dot, Drawable, Line, Scene, Text

UNIT, MAX_SIDE = 28.0, 440.0  # in points: one edge, and the longer side of the picture
MAX_PAGE = 2000.0  # the longer side of a picture on a page of its own, which need not fit into a text
FONT_SIZE = 10  # in points; each text is scaled from this, as _BEGIN sets it


_BEGIN = r"\begin{tikzpicture}[line cap=round,line join=round,font=\rmfamily\fontsize{10}{12}\selectfont]"
_END = "\\end{tikzpicture}%\n"

_DOCUMENT = r"""\documentclass{article}
\usepackage{tikz}
\begin{document}
\setbox0=\hbox{%
PICTURE}
\hoffset=-1in \voffset=-1in
\ifdefined\pdfpagewidth \pdfpagewidth=\wd0 \pdfpageheight=\ht0 \else \pagewidth=\wd0 \pageheight=\ht0 \fi
\shipout\box0
\end{document}
"""


def tikz(scene: Scene, max_side: float = MAX_SIDE) -> str:
    """One tikzpicture, for \\input."""
    writer = _Writer(scene, max_side)
    commands = [writer.command(shape) for shape in scene.shapes]
    definitions = [rf"\definecolor{{{name}}}{{HTML}}{{{colour}}}" for colour, name in writer.colour_names.items()]
    bounding_box = rf"\useasboundingbox (0,0) rectangle {writer.point((scene.width, 0))};"
    return "\n".join([_BEGIN, *definitions, bounding_box, *commands, _END])


def document(scene: Scene) -> str:
    """A whole LaTeX file, whose one page is as large as the picture."""
    return _DOCUMENT.replace("PICTURE", tikz(scene, MAX_PAGE))


class _Writer:
    """Writes the shapes of one scene. `colour_names` collects the colours that they use, which must be defined."""

    def __init__(self, scene: Scene, max_side: float) -> None:
        self.scale = min(UNIT, max_side / max(scene.width, scene.height))
        self.height = scene.height
        self.colour_names: dict[str, str] = {}

    def command(self, shape: Drawable) -> str:
        match shape:
            case Line():
                return self._line(shape)
            case Dot():
                return self._dot(shape)
            case Text():
                return self._text(shape)

    def point(self, point: Point) -> str:
        """In TikZ y runs up, and in a scene it runs down."""
        x, y = point
        return f"({self._length(x)},{self._length(self.height - y)})"

    def _line(self, line: Line) -> str:
        style = f"draw={self._colour(line.colour)},line width={self._length(line.width)}"
        path = [self.point(point) for point in line.points]
        if line.fill:
            style += f",fill={self._colour(line.fill)}"
            path.append("cycle")
        style += self._dashes(line)
        return rf"\path[{style}] {' -- '.join(path)};"

    def _dot(self, dot: Dot) -> str:
        style = f"draw={self._colour(dot.colour)},fill={self._colour(dot.fill)}"
        style += f",line width={self._length(dot.outline_width)}{self._dashes(dot)}"
        return rf"\path[{style}] {self.point(dot.at)} circle ({self._length(dot.radius)});"

    def _text(self, text: Text) -> str:
        style = f"text={self._colour(text.colour)},scale={text.size * self.scale / FONT_SIZE:.3f}"
        source = escaped(text.text) if isinstance(text.text, str) else f"${maths(text.text)}$"
        x, y = text.at
        return rf"\node[{style},anchor=base] at {self.point((x, y + BASELINE * text.size))} {{{source}}};"

    def _dashes(self, shape: Line | Dot) -> str:
        if not shape.dashed:
            return ""
        dash, gap = shape.dash_pattern
        return f",dash pattern=on {self._length(dash)} off {self._length(gap)}"

    def _colour(self, colour: str) -> str:
        return self.colour_names.setdefault(colour, f"kuo{colour}")

    def _length(self, length: float) -> str:
        return f"{length * self.scale:.2f}pt"
