r"""The grammar of an identity, as people copy it from a paper.

    identity = sum relation sum         relation: =, <=, >=, \le, ...
    sum      = term, term, ...          joined by + or -
    term     = [number] factor factor   perhaps with a sign for times, or as a square
    factor   = function ( graph marks ) such as M(G-ab), \M(G\setminus\{\alpha,\beta\}) or Z_q(R_{uv})

Each method of `Parser` reads one of these by recursive descent, in time that is linear in the text.
"""

import re
import unicodedata
from typing import NamedTuple

from bijection.claims.notation.mark_names import LETTER_MARK, canonical
from bijection.claims.notation.spellings import Spellings
from bijection.errors import InputError
from bijection.limits import MAX_TERMS
from bijection.typesetting import GREEK
from bijection.wording import printable

# White space, and what LaTeX uses only for layout.
_BLANK = re.compile(r"(?:[\s$&~]|\\(?:[,;:! \[\]()\\]|q?quad\b|left\b|right\b|[bB]igg?[lr]?\b))*+")
_STYLE = r"\\(?:math[a-z]+|operatorname|text[a-z]*)\s*"
_OLD_STYLE = r"\\(?:rm|bf|it|sf|tt|cal)(?![A-Za-z])\s*"
# \mathcal{M}, {\rm M}, \M or PM
_NAME = rf"{_STYLE}(?:\{{[^{{}}]*\}}|[A-Za-z])|\{{{_OLD_STYLE}[A-Za-z]++\s*\}}|\\[A-Za-z]++|[^\W\d_²]++"
_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*+\}|\\[A-Za-z]++|\S"  # what a _ or a ^ applies to
_POWER = r"²|(?:\^|\*\*)\s*(?:[1-9](?![0-9])|\{[1-9]\})"
_SCRIPTS = rf"(?:(?!{_POWER})[_^]\s*(?:{_GROUP}))*+"
_FUNCTION = rf"(?:\\?#)?(?:{_NAME}){_SCRIPTS}(?=(?:{_POWER})?{_BLANK.pattern}\()"
_GRAPH = rf"(?:{_NAME})[0-9]*['′]*(?:\^(?:{_GROUP}))?"
_MINUS = "[-−–—‐]"
_WITHOUT = rf"{_MINUS}|∖|\\(?:small)?setminus(?![a-z])|\\backslash(?![a-z])|\\(?=\\\{{)"
_TIMES = r"[*·⋅×]|\\cdot(?![a-z])|\\times(?![a-z])"
_AT_MOST = r"<=|[≤≦⩽]|\\le(?:q|qq|qslant)?(?![a-z])"
_AT_LEAST = r">=|[≥≧⩾]|\\ge(?:q|qq|qslant)?(?![a-z])"
_BAR = r"\||\\[lr]?vert(?![a-z])"
_MARK = f"{LETTER_MARK}|[0-9]++"
_BRACKETED_TERMS = rf"(?:(?:[(\[]|\\?\{{){_BLANK.pattern})++(?:{_MINUS}|{_BAR}|[0-9\s])*+{_FUNCTION}"
_WITHOUT_A_GRAPH = rf"(?:(?:{_TIMES}|{_NAME}){_BLANK.pattern}){{0,2}}(?!{_FUNCTION})(?:{_NAME})_"  # M M_{abcd}
# The superscripts that can be a part of a function's name: a symbol, a capital, a word, or an index such as (1).
_DECORATION = r"[*∗+†′']|[A-Z]|[A-Za-z]{3,}|\(\w\)"

_USUAL_FUNCTIONS = {"M", "W", "T", "Z"}  # these may be mixed, with a note

_ENVIRONMENT = "equation|align|aligned|flalign|gather|gathered|multline|eqnarray|split|displaymath|math|subequations"
_CLUTTER = re.compile(
    rf"""
    (?P<comment> (?<!\\) % .* )
    | \\ (?:begin|end) \s* \{{ (?:{_ENVIRONMENT}) \*? \}}
    | \\ (?:label|tag|[hv]space|[hv]?phantom) \*? \s* \{{ (?: [^{{}}] | \{{ [^{{}}]* \}} )*+ \}}
    | \\ (?:nonumber|notag|displaystyle|textstyle|allowbreak|qedhere) (?![A-Za-z])
    | \\\\ \*? \[ \s* -? [0-9.]+ \s* [a-z]{{2}} \s* \]
    """,
    re.VERBOSE,
)


# For a claim that is not of Kuo's shape, but may well have a bijection.
USE_AUDIT_MAP = (
    "A bijection for any such claim can be checked in Python with audit_map: see docs/guide/any-bijection.md"
)


class KnownFault(InputError):
    """A refusal whose cause is certain, so that no other need be guessed from the rest of the text."""


class WrittenMark(NamedTuple):
    """A mark as it is written, or a run of digits."""

    text: str
    place: int


class WrittenFactor(NamedTuple):
    function: str
    graph: str
    marks: tuple[str, ...]  # in the order in which they are written
    place: int  # in the text
    like_edges: bool  # whether the marks are written as in G-ab-cd or G-{ab,cd}


class Equation(NamedTuple):
    """The terms of each side. A subtracted term has moved to the other side, and a coefficient repeats a term."""

    left: list[tuple[WrittenFactor, WrittenFactor]]
    relation: str  # "=", "<=" or ">="
    right: list[tuple[WrittenFactor, WrittenFactor]]
    spellings: Spellings


class Parser:
    """With `named_subscript`, the subscript in G_n is a part of the graph's name. Otherwise it lists removed marks."""

    def __init__(self, text: str, named_subscript: bool) -> None:
        self.original = text
        self.text = without_clutter(text)
        self.named_subscript = named_subscript
        self.place = 0
        self.terms = 0
        self.spellings = Spellings()
        self.first_factor: WrittenFactor | None = None
        self.commas_part_numbers = re.search(r"[0-9]\s*,\s*[0-9]", self.text) is not None

    def equation(self) -> Equation:
        left, moved_right = self.sum()
        relation = self.relation()
        right, moved_left = self.sum()
        self.accept("[.,;]")
        self.expect(r"\Z", "+, - or the end")
        return Equation(left + moved_left, relation, right + moved_right, self.spellings)

    def relation(self) -> str:
        if self.accept(_AT_MOST):
            return "<="
        if self.accept(_AT_LEAST):
            return ">="
        if self.ahead("[<>]"):
            raise self.error("a strict inequality fails where both sides are 0, so write <= or >=", self.place)
        return self.expect("=", "+, - or =, or <= or >=")

    def sum(self) -> tuple[list[tuple[WrittenFactor, WrittenFactor]], list[tuple[WrittenFactor, WrittenFactor]]]:
        """The terms that are added, and those that are subtracted."""
        added: list[tuple[WrittenFactor, WrittenFactor]] = []
        subtracted: list[tuple[WrittenFactor, WrittenFactor]] = []
        sign = self.accept(_MINUS) or "+"
        while sign:
            terms = added if sign == "+" else subtracted
            terms.extend(self.term())
            sign = self.accept(rf"\+|{_MINUS}")
        return added, subtracted

    def term(self) -> list[tuple[WrittenFactor, WrittenFactor]]:
        start = self.skip_blanks()
        coefficient = int(self.accept("[0-9]{1,9}") or 1)
        if coefficient == 0 and not self.factor_follows():
            return []
        factors: list[WrittenFactor] = []
        while not factors or self.factor_follows():
            if self.place > start:
                self.accept(_TIMES)
            factors += self.power()
        if len(factors) == 1:
            self.refuse_a_factor_without_a_graph()
        if len(factors) != 2:
            beyond = "; a product of three factors or more is out of reach" if len(factors) > 2 else ""
            message = f"a term needs exactly two factors, and this one has {len(factors)}{beyond}.\n{USE_AUDIT_MAP}"
            raise self.error(message, start)
        self.terms += coefficient
        if self.terms > MAX_TERMS:
            raise self.error(f"with its coefficients the identity has more than {MAX_TERMS:,} terms", start)
        return [(factors[0], factors[1])] * coefficient

    def factor_follows(self) -> bool:
        return self.ahead(f"{_TIMES}|{_BAR}|{_BRACKETED_TERMS}|(?!{_AT_MOST}|{_AT_LEAST}){_FUNCTION}")

    def refuse_a_factor_without_a_graph(self) -> None:
        if self.ahead(_WITHOUT_A_GRAPH):
            message = r"a factor must name its graph. Write M(G-ab) for M_{ab}, and M(G-{1,3}) for \Delta_{13}"
            raise self.error(message, self.place)

    def power(self) -> list[WrittenFactor]:
        """A factor, as often as its exponent says. That may stand before the bracket or after it."""
        place = self.skip_blanks()
        if self.ahead(_BRACKETED_TERMS):
            raise self.fault("expand the brackets, so that each side is a sum of products of two factors", place)
        in_bars = self.accept(_BAR)
        function = self.function()
        self.spellings.record("the function that counts matchings", f"|{function}|" if in_bars else function)
        times = self.exponent()
        self.expect(r"\(", "(")
        graph = self.graph()
        self.spellings.record("the graph", graph)
        marks, like_edges = self.marks()
        if self.ahead("[;,]"):
            message = (
                "a factor takes only a graph less some marks. Write M(G) for M(G;q), as the weights are a part of G"
            )
            raise self.fault(message, self.place)
        self.expect(r"\)", "), as in M(G-ab) or M(G-{a,b})")
        if in_bars and not self.accept(_BAR):
            raise self.fault("bars may enclose only one factor. An absolute value is out of reach", place)
        factor = WrittenFactor(_plain(function), _plain(graph), marks, place, like_edges)
        self.compare_with_the_first(factor)
        return [factor] * (times * self.exponent())

    def function(self) -> str:
        """Its name. A superscript that may be an exponent is no part of that: 1/M obeys other laws than M."""
        place = self.skip_blanks()
        if not self.ahead(_FUNCTION):
            self.refuse_a_factor_without_a_graph()
        name = self.expect(_FUNCTION, "a factor such as M(G-ab)")
        if _has_an_exponent(name):
            raise self.fault(f"{printable(name)} seems to be a power, and the only exponent within reach is 2", place)
        return name

    def graph(self) -> str:
        name = self.expect(_GRAPH, "the name of a graph, such as G")
        if self.named_subscript:
            name += self.accept(rf"_\s*(?:{_GROUP})")
            if self.ahead("_"):  # G_v_1 lacks the mark v_1
                raise self.error("a graph's name has only one subscript", self.place)
        return name

    def compare_with_the_first(self, factor: WrittenFactor) -> None:
        first = self.first_factor = self.first_factor or factor
        if factor.function != first.function and not {factor.function, first.function} <= _USUAL_FUNCTIONS:
            message = (
                f"{printable(first.function)} and {printable(factor.function)} are two functions."
                " All factors must be of one, and a coefficient must be a whole number"
            )
            if "_" in first.function + factor.function:
                message += ". If a subscript lists removed marks, write M(G-ab) for M_{ab}(G)"
            raise self.error(message, factor.place)
        if factor.graph != first.graph:
            message = (
                f"{printable(first.graph)} and {printable(factor.graph)} are two graphs. An identity among several"
                " graphs is out of reach: write each factor as one graph less some marks."
                f"\n{USE_AUDIT_MAP}"
            )
            raise self.error(message, factor.place)

    def marks(self) -> tuple[tuple[str, ...], bool]:
        """The marks that a factor removes, in one or more lists, and whether these look like edges."""
        marks: list[str] = []
        mixed_commas = False
        run_lengths = []  # of the lists that have no braces or commas
        while True:
            is_subscript = not marks and self.accept("_") != ""
            sign = "_" if is_subscript else self.accept(_WITHOUT)
            if not sign and (marks or not self.ahead(r"\\?\{")):
                break
            self.spellings.record("the removal of vertices", _way_of_removing(sign))
            brace = self.accept(r"\\?\{")
            is_set = brace == r"\{" or (brace == "{" and not is_subscript)
            words, commas = self.words()
            has_commas = commas > 0
            mixed_commas = mixed_commas or 0 < commas < len(words) - 1
            if not (is_set or has_commas or self.commas_part_numbers):
                words = [digit for word in words for digit in self.split_number(word)]
            for word in words:
                marks.append(self.new_mark(word, marks))
            if brace:
                self.expect(r"\\?\}", "}")
            elif not has_commas:
                run_lengths.append(len(words))
        return tuple(marks), mixed_commas or (len(run_lengths) > 1 and 2 in run_lengths)

    def words(self) -> tuple[list[WrittenMark], int]:
        """One list of marks, and how many commas part them. Only small letters may run together between commas."""
        words = [self.word()]
        commas = 0
        while self.ahead(f",|{_MARK}"):
            commas += len(self.accept(","))
            words.append(self.word())
        if 0 < commas < len(words) - 1 and not all(re.fullmatch("[a-z]", word.text) for word in words):
            message = "each item between commas must be one mark, such as a or v_1. Rename a mark such as NE"
            raise self.fault(message, words[0].place)
        return words, commas

    def word(self) -> WrittenMark:
        place = self.skip_blanks()
        text = self.expect(_MARK, "a mark: a letter or a number, as in a, v_1, \\alpha or 2")
        rest = "[_^*'′]" if text.isdigit() else "[_^*'′0-9]"
        if re.compile(rest).match(self.text, self.place):
            message = (
                "a mark is a number, or a letter with at most two primes and one subscript,"
                " which is a letter or up to three digits. Rename this one"
            )
            raise self.fault(message, place)
        return WrittenMark(text, place)

    def split_number(self, word: WrittenMark) -> list[WrittenMark]:
        """Where no comma or set says otherwise, 12 is the marks 1 and 2. But 10 and 11 hardly mean two marks."""
        if not word.text.isdigit():
            return [word]
        if "0" in word.text[1:] or len(set(word.text)) < len(word.text):
            message = "this may be one mark or several. Write the marks as a set with commas, as in {10} or {1,0}"
            raise self.fault(message, word.place)
        return [WrittenMark(digit, word.place + i) for i, digit in enumerate(word.text)]

    def new_mark(self, word: WrittenMark, earlier: list[str]) -> str:
        if word.text.isdigit() and len(word.text) > 3:
            message = "a mark has at most three digits. If these are several marks, put commas between them"
            raise self.fault(message, word.place)
        mark = canonical(word.text)
        self.spellings.record(f"the mark {mark}", word.text)
        if mark in earlier:
            read_as = "" if word.text == mark else f", as {printable(word.text)} is read as {mark}"
            raise self.error(f"{mark} is removed twice from one graph{read_as}", word.place)
        return mark

    def exponent(self) -> int:
        power = self.accept(_POWER)
        if not power and self.accept(r"\^|\*\*"):
            raise self.error("expected the exponent 2", self.place)
        return int(re.sub("[^1-9]", "", power.replace("²", "2")) or 1)

    def skip_blanks(self) -> int:
        if blanks := _BLANK.match(self.text, self.place):
            self.place = blanks.end()
        return self.place

    def ahead(self, pattern: str) -> bool:
        return re.compile(pattern).match(self.text, self.skip_blanks()) is not None

    def accept(self, pattern: str) -> str:
        """Pass over the pattern if it comes next. The result is its text, or is empty."""
        found = re.compile(pattern).match(self.text, self.skip_blanks())
        token = found[0] if found else ""
        self.place += len(token)
        return token

    def expect(self, pattern: str, wanted: str) -> str:
        if not self.ahead(pattern):
            raise self.error(f"expected {wanted}", self.place)
        return self.accept(pattern)

    def fault(self, message: str, place: int) -> KnownFault:
        return KnownFault(str(self.error(message, place)))

    def error(self, message: str, place: int) -> InputError:
        text = re.sub(r"\s", " ", self.original)
        before, after = printable(text[max(0, place - 70) : place]), printable(text[place : place + 30])
        return InputError(
            f"in the identity, at column {place + 1}: {message}.\n    {before}{after}\n    {' ' * len(before)}^"
        )


def _way_of_removing(sign: str) -> str:
    r"""Some authors mean different things by G-a, G\setminus a and G_a, but none by two lengths of a dash."""
    if sign == "_":
        return "a subscript"
    if re.fullmatch(_MINUS, sign):
        return "a minus sign"
    return "a backslash"  # without any sign the marks stand as in G\{a,b}


def _has_an_exponent(function: str) -> bool:
    if any(unicodedata.decomposition(character).startswith(("<super>", "<fraction>")) for character in function):
        return True
    superscripts = [_plain(group) for sign, group in re.findall(rf"([_^])\s*({_GROUP})", function) if sign == "^"]
    return any(_is_an_exponent(superscript) for superscript in superscripts)


def _is_an_exponent(superscript: str) -> bool:
    is_a_letter = superscript.removeprefix("var") in GREEK or superscript == "ell"
    return is_a_letter or superscript.startswith("frac") or not re.fullmatch(_DECORATION, superscript)


def _plain(name: str) -> str:
    r"""Without its font, so that \mathcal{M}_{q}, \M_q and M_q are one name."""
    return re.sub(rf"{_STYLE}|{_OLD_STYLE}|[\\{{}}\s]", "", name)


def without_clutter(text: str) -> str:
    r"""The text less what comes along when a formula is pasted from a LaTeX source, and means nothing for the claim.

    Spaces take its place, so that all else stays in its column.

    >>> without_clutter(r"a \tag{1} b % c")
    'a         b    '
    """
    return _CLUTTER.sub(lambda found: " " * len(found[0]), text)


def notes_on_comments(text: str) -> list[str]:
    """If line breaks were lost in pasting, a comment swallows the terms after it."""
    return [
        f"the text from the % at column {found.start() + 1} to the end of its line is skipped as a comment."
        for found in _CLUTTER.finditer(text)
        if found["comment"] and "(" in found["comment"]
    ]
