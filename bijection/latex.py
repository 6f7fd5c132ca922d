"""Writing LaTeX.

`maths` sets a formula run for run as the SVG of a figure has it, and escapes whatever users wrote. `for_a_paper` gives
the plainer source that a person would type.
"""

import re
from itertools import groupby

from bijection.typesetting import GREEK, Formula, Run

_LIKE_LATIN_LETTERS = "οΑΒΕΖΗΙΚΜΝΟΡΤΧ"  # Greek ones for which LaTeX has no command
# The characters that LaTeX would misread or print wrongly, and what to write for each.
_REPLACEMENTS = {
    **{character: f"\\{character}" for character in "#%&"},
    **{character: f"\\texttt{{\\char{ord(character)}}}" for character in '\\{}_$^~<>|"`'},
    **{letter: f"$\\{name}$" for name, letter in GREEK.items() if letter not in _LIKE_LATIN_LETTERS},
    "-": "-{}",  # or two hyphens would join into a dash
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


def for_a_paper(text: str) -> str:
    r"""An equation of a recurrence, which has only names, numbers and signs.

    >>> print(for_a_paper("N(n_rows) = q^(s*t-1)*x1^12 N(n_rows-1)^2"))
    N(\mathit{n\_rows}) = q^{s t-1} x_{1}^{12} N(\mathit{n\_rows}-1)^{2}
    """

    def name(found: re.Match[str]) -> str:
        if indexed := re.fullmatch(r"([A-Za-z])_?([0-9]+)", found[0]):
            return f"{indexed[1]}_{{{indexed[2]}}}"
        return found[0] if len(found[0]) == 1 else r"\mathit{" + found[0].replace("_", r"\_") + "}"

    text = re.sub(r"\^(\w+)", r"^{\1}", text)
    text = re.sub(r"\^\(([^()]*)\)", r"^{\1}", text)
    text = re.sub(r"\*(?=[0-9])", "·", text).replace("*", " ")
    return re.sub(r"[^\W\d]\w*", name, text).replace("·", r" \cdot ")
