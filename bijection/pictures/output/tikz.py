"""A scene as TikZ, which needs no package but tikz itself."""

from bijection.graphs.crossings import Point
from bijection.latex import (
    escaped,
    maths,
)
from bijection.pictures.output.scene import BASELINE, Dot, Drawable, Line, Scene, Text

# In points: one edge, and the room in an article, whose line of 345 may begin with an indent of 15.
UNIT, MAX_WIDTH, MAX_HEIGHT = 28.0, 329.0, 480.0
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


def points_per_unit(scene: Scene) -> float:
    """The scale at which the scene fits the page of an article."""
    return min(UNIT, MAX_WIDTH / scene.width, MAX_HEIGHT / scene.height)


def tikz(scene: Scene) -> str:
    """One tikzpicture, for \\input. It shrinks where the line is narrower than an article's, as in a column."""
    writer = _Writer(scene, points_per_unit(scene))
    width = scene.width * writer.scale
    fit = rf"\pgfmathsetmacro\kuofit{{min(1,(\linewidth-\parindent-0.5pt)/{width:.2f}pt)}}"
    box = rf"\useasboundingbox[scale=\kuofit] (0,0) rectangle {writer.point((scene.width, 0))};"
    shapes = [r"\begin{scope}[transform canvas={scale=\kuofit}]", *writer.commands(scene), r"\end{scope}"]
    return "\n".join([_BEGIN, fit, box, *shapes, _END])


def document(scene: Scene) -> str:
    """A whole LaTeX file, whose one page is as large as the picture."""
    writer = _Writer(scene, min(UNIT, MAX_PAGE / max(scene.width, scene.height)))
    box = rf"\useasboundingbox (0,0) rectangle {writer.point((scene.width, 0))};"
    return _DOCUMENT.replace("PICTURE", "\n".join([_BEGIN, box, *writer.commands(scene), _END]))


class _Writer:
    """Writes the shapes of one scene. `colour_names` collects the colours that they use, which must be defined."""

    def __init__(self, scene: Scene, scale: float) -> None:
        self.scale = scale
        self.height = scene.height
        self.colour_names: dict[str, str] = {}

    def commands(self, scene: Scene) -> list[str]:
        shapes = [self._command(shape) for shape in scene.shapes]
        definitions = [rf"\definecolor{{{name}}}{{HTML}}{{{colour}}}" for colour, name in self.colour_names.items()]
        return definitions + shapes

    def _command(self, shape: Drawable) -> str:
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
