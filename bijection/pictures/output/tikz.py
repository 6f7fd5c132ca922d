"""A scene as TikZ, which needs no package but tikz itself."""

import re
from itertools import groupby

from bijection.graphs.crossings import Point
from bijection.pictures.output.scene import BASELINE, Dot, Drawable, Line, Scene, Text
from bijection.typesetting import Formula, Run

UNIT, MAX_SIDE = 28.0, 440.0  # in points: one edge, and the longer side of the picture
MAX_PAGE = 2000.0  # the longer side of a picture on a page of its own, which need not fit into a text
FONT_SIZE = 10  # in points; each text is scaled from this, as _BEGIN sets it

_GREEK_LETTERS = "αβγδεζηθικλμνξπρστφχψω"
_MORE_GREEK = "upsilon Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
)

# The characters that LaTeX would misread or print wrongly, and what to write for each.
_REPLACEMENTS = {
    **{character: f"\\{character}" for character in "#%&"},
    **{character: f"\\texttt{{\\char{ord(character)}}}" for character in '\\{}_$^~<>|"`'},
    **{letter: f"$\\{name}$" for letter, name in zip(_GREEK_LETTERS, _GREEK_NAMES.split(), strict=True)},
    "-": "-{}",  # or two hyphens would join into a dash
    **{letter: f"$\\{name}$" for letter, name in zip("υΓΔΘΛΞΠΣΦΨΩ", _MORE_GREEK.split(), strict=True)},
    "≤": "$\\le$",
    "′": "$'$",
    "−": "$-$",
    "·": "$\\cdot$",
    "×": "$\\times$",
    "–": "--",
    "…": "\\dots{}",
}
_IN_MATHS_MODE = {" ": r"\,", "{": r"\{", "}": r"\}", "−": "-", "′": "{}'{}"}
_LATIN = set("àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ")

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


def escaped(text: str) -> str:
    r"""The text as LaTeX source. A character that plain LaTeX has no glyph for is given by its number.

    >>> print(escaped("50% 北"))
    50\% [U+5317]
    """
    return "".join(map(_escaped_character, text))


def _escaped_character(character: str) -> str:
    if character in _REPLACEMENTS:
        return _REPLACEMENTS[character]
    if " " <= character <= "~" or character in _LATIN:
        return character
    return f"[U+{ord(character):04X}]"


def maths(formula: Formula) -> str:
    r"""The formula as LaTeX source for maths mode. Its words go into boxes, where they are escaped as any text is.

    >>> from bijection.typesetting import formula
    >>> print(maths(formula("q^(s+1) N(rows-1)")))
    q^{s+1}\,N(\mbox{rows}-1)
    """
    source = ""
    scripts: set[str] = set()  # that the last thing on the line has. TeX refuses a second of one kind
    for level, runs in groupby(formula, key=lambda run: run.level):
        part = ""
        for _, group in groupby(runs, key=lambda run: run.kind == "words"):
            part += _in_maths_mode(list(group))
        if level == "base":
            source += part
            scripts.clear()
        else:
            if level in scripts:
                source += "{}"
                scripts.clear()
            source += f"^{{{part}}}" if level == "raised" else f"_{{{part}}}"
            scripts.add(level)
    return source


def _in_maths_mode(runs: list[Run]) -> str:
    """Runs of one level, which are all words or all mathematics."""
    text = "".join(run.text for run in runs)
    if runs[0].kind == "words":
        size = "" if runs[0].level == "base" else r"\scriptsize "
        return rf"\mbox{{{size}{escaped(text)}}}"
    without_spaces_at_signs = re.sub(" ?([+−=≤]) ?", r"\1", text)  # TeX puts its own there
    return "".join(map(_maths_character, without_spaces_at_signs))


def _maths_character(character: str) -> str:
    if character in _IN_MATHS_MODE:
        return _IN_MATHS_MODE[character]
    if character.isascii():
        return character
    text = _escaped_character(character)
    return f"{text.strip('$')} " if text.startswith("$") else rf"\mbox{{{text}}}"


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
