"""A scene as TikZ, which needs no package but tikz itself."""

from bijection.graphs.drawing import Point
from bijection.pictures.scene import Dot, Line, Scene, Text

UNIT, MAX_SIDE = 28.0, 440.0  # in points: one edge, and the longer side of the picture

_SPELLED = {
    **{c: f"\\{c}" for c in "#%&"},
    **{c: f"\\texttt{{\\char{ord(c)}}}" for c in '\\{}_$^~<>|"`'},
    **{"-": "-{}", "′": "$'$", "−": "$-$", "×": "$\\times$", "–": "--", "…": "\\dots{}"},
}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_SPELLED |= {letter: f"$\\{name}$" for letter, name in zip("αβγδεζηθικλμνξπρστφχψω", _GREEK.split(), strict=True)}
_LATIN = set("àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ")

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
    r"""A character that plain LaTeX has no glyph for is given by its number.

    >>> print(escaped("50% 北"))
    50\% [U+5317]
    """
    return "".join(_SPELLED.get(c) or (c if " " <= c <= "~" or c in _LATIN else f"[U+{ord(c):04X}]") for c in text)


def tikz(scene: Scene) -> str:
    """One tikzpicture, for \\input."""
    scale = min(UNIT, MAX_SIDE / max(scene.width, scene.height))
    colours: dict[str, str] = {}

    def named(colour: str) -> str:
        return colours.setdefault(colour, f"kuo{colour}")

    def pt(length: float) -> str:
        return f"{length * scale:.2f}pt"

    def at(point: Point) -> str:
        return f"({pt(point[0])},{pt(scene.height - point[1])})"

    lines = [rf"\useasboundingbox (0,0) rectangle {at((scene.width, 0))};"]
    for shape in scene.shapes:
        match shape:
            case Line(points, colour, width, dashed, fill):
                style = f"draw={named(colour)},line width={pt(width)}" + (f",fill={named(fill)}" if fill else "")
                style += f",dash pattern=on {pt(1.1 * width)} off {pt(1.9 * width)}" * dashed
                lines.append(rf"\path[{style}] " + " -- ".join([*map(at, points), *["cycle"] * bool(fill)]) + ";")
            case Dot(point, radius, fill, colour):
                style = f"draw={named(colour)},fill={named(fill)},line width={pt(radius / 7)}"
                lines.append(rf"\path[{style}] {at(point)} circle ({pt(radius)});")
            case Text(point, text, size, colour):
                style = f"text={named(colour)},scale={size * scale / 10:.3f}"
                lines.append(rf"\node[{style}] at {at(point)} {{{escaped(text)}}};")
    return "\n".join(
        [
            r"\begin{tikzpicture}[line cap=round,line join=round,font=\sffamily\fontsize{10}{12}\selectfont]",
            *(rf"\definecolor{{{name}}}{{HTML}}{{{colour}}}" for colour, name in colours.items()),
            *lines,
            "\\end{tikzpicture}%\n",
        ]
    )


def document(scene: Scene) -> str:
    """A whole LaTeX file, whose one page is as large as the picture."""
    return _DOCUMENT.replace("PICTURE", tikz(scene))
