"""A line of mathematics and words, as runs of text that SVG and TikZ both can typeset.

Only a letter, a number or a known sign is ever taken for mathematics. All else is words, which the writers escape. So
a user's name for a factor, a weight or a parameter cannot become markup.
"""

import re
from typing import Literal, NamedTuple, TypeAlias

_GREEK_WORDS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi"
    " psi omega"
)
GREEK = dict(zip(_GREEK_WORDS.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))  # each letter by its name
GREEK |= {word.capitalize(): letter.upper() for word, letter in GREEK.items()}

Level: TypeAlias = Literal["base", "raised", "lowered"]
SCRIPT_SIZE = 0.7  # of a superscript or a subscript, in font sizes


class Run(NamedTuple):
    """A variable is set in italics. A symbol is a number or a sign."""

    text: str
    kind: Literal["words", "variable", "symbol"] = "words"
    level: Level = "base"


Formula: TypeAlias = tuple[Run, ...]

_LETTER = "[A-Za-zΑ-Ωα-ω]"
_TOKEN = re.compile(
    rf"""
      \^(?: \((?P<exponent>(?:[^()^]|\([^()^]*\))*)\) | (?P<short_exponent>-?\w+) )
    | (?<=G-)(?P<marks>{_LETTER}+)\b
    | (?P<letter>{_LETTER})(?:_?(?P<index>[0-9]+))?\b
    | (?P<symbol>[0-9]+|<=|[-+=≤<>()/,.{{}}′ ])
    | (?P<times>\*(?=[0-9]))
    | \*
    | (?P<words>\w+|.)
    """,
    re.VERBOSE | re.DOTALL,
)
_SIGNS = {"-": "−", "<=": "≤"}


def bracketed(text: str, unless: str = r"[^- ][^ ]*") -> str:
    r"""The text as a part of a product. It gets brackets unless it matches: by default, if it is a sum or has a sign.

    >>> bracketed("x + 1"), bracketed("-2"), bracketed("2*x"), bracketed("2*x", unless=r"\w+")
    ('(x + 1)', '(-2)', '2*x', '(2*x)')
    """
    return text if re.fullmatch(unless, text) else f"({text})"


def plain(text: str) -> Formula:
    return (Run(text),)


def formula(text: str, level: Level = "base") -> Formula:
    """Typeset what the program writes, such as "M(G-ab)", "2*x1^3" or "q^(s+t-1) N(rows-1)^2".

    >>> [(run.text, run.level) for run in formula("x1^-2")]
    [('x', 'base'), ('1', 'lowered'), ('−', 'raised'), ('2', 'raised')]
    """
    runs: list[Run] = []
    for token in _TOKEN.finditer(text):
        if token["exponent"] is not None:
            runs += formula(token["exponent"], "raised")
        elif token["short_exponent"]:
            runs += formula(token["short_exponent"], "raised")
        elif token["marks"]:
            runs.append(Run(token["marks"], "variable", level))
        elif token["letter"]:
            runs.append(Run(token["letter"], "variable", level))
            if token["index"]:
                runs.append(Run(token["index"], "symbol", "lowered" if level == "base" else level))
        elif token["symbol"]:
            runs.append(Run(_SIGNS.get(token[0], token[0]), "symbol", level))
        elif token["words"]:
            runs.append(Run(token[0], "words", level))
        else:
            runs.append(Run("·" if token["times"] else " ", "symbol", level))
    return tuple(runs)


def runs_of(text: str | Formula) -> Formula:
    return plain(text) if isinstance(text, str) else text


def text_width(text: str | Formula) -> float:
    """In font sizes. It errs on the wide side for Times and Computer Modern, since the font is not known here."""
    width = 0.0
    for run in runs_of(text):
        scale = 1 if run.level == "base" else SCRIPT_SIZE
        width += scale * sum(map(_character_width, run.text))
    return width


def _character_width(character: str) -> float:
    if character in " ,.:;'′il":
        return 0.32
    if character in "()ftrj":
        return 0.42
    if character in "MWm…%&@−+=≤<>":
        return 1.05
    if character >= "\u2e80":  # Chinese, Japanese and Korean characters are square
        return 1.05
    if character.isupper() or character in "w#":
        return 0.8
    return 0.54
