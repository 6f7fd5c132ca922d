r"""The grammar of an identity, as people copy it from a paper.

    identity = sum relation sum         relation: =, <=, >=, \le, ...
    sum      = term, term, ...          joined by + or -
    term     = [number] factor factor   perhaps with a sign for times, or as a square
    factor   = function ( graph marks ) such as M(G-ab), \M(G\setminus\{\alpha,\beta\}) or Z_q(R_{uv})

Each method of `Parser` reads one of these by recursive descent, in time that is linear in the text.
"""

import re
from typing import NamedTuple

from bijection.claims.names import LETTER_MARK, canonical
from bijection.errors import InputError
from bijection.graphs.labels import printable
from bijection.limits import MAX_TERMS

# White space, and what LaTeX uses only for layout.
_BLANK = re.compile(r"(?:[\s$&~|]|\\(?:[,;:! \[\]()\\]|q?quad\b|left\b|right\b|[lr]vert\b|[bB]igg?[lr]?\b))*+")
_STYLE = r"\\(?:math[a-z]+|operatorname|text[a-z]*)\s*"
_NAME = rf"{_STYLE}(?:\{{[^{{}}]*\}}|[A-Za-z])|\\[A-Za-z]++|[^\W\d_²]++"  # \mathcal{M}, \M or PM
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

_USUAL_FUNCTIONS = {"M", "W", "T", "Z"}  # these may be mixed


class Factor(NamedTuple):
    function: str
    graph: str
    marks: tuple[str, ...]  # in the order in which they are written
    place: int  # in the text
    like_edges: bool  # whether the marks are written as in G-ab-cd


class Equation(NamedTuple):
    """The terms of each side. A subtracted term has moved to the other side, and a coefficient repeats a term."""

    left: list[tuple[Factor, Factor]]
    relation: str  # "=", "<=" or ">="
    right: list[tuple[Factor, Factor]]


class Parser:
    """With `named_subscript`, the subscript in G_n is a part of the graph's name. Otherwise it lists removed marks."""

    def __init__(self, text: str, named_subscript: bool) -> None:
        self.text = text
        self.named_subscript = named_subscript
        self.place = 0
        self.terms = 0
        self.first_factor: Factor | None = None
        # 12 is the two marks 1 and 2, unless the text separates its numbers by commas.
        number = "[0-9]{1,3}" if re.search(r"[0-9]\s*,\s*[0-9]", text) else "[0-9]"
        self.mark = f"{LETTER_MARK}|{number}"

    def equation(self) -> Equation:
        left, moved_right = self.sum()
        relation = self.relation()
        right, moved_left = self.sum()
        self.accept("[.,;]")
        self.expect(r"\Z", "+, - or the end")
        return Equation(left + moved_left, relation, right + moved_right)

    def relation(self) -> str:
        if self.accept(_AT_MOST):
            return "<="
        if self.accept(_AT_LEAST):
            return ">="
        if self.ahead("[<>]"):
            raise self.error("a strict inequality fails where both sides are 0, so write <= or >=", self.place)
        return self.expect("=", "+, - or =, or <= or >=")

    def sum(self) -> tuple[list[tuple[Factor, Factor]], list[tuple[Factor, Factor]]]:
        """The terms that are added, and those that are subtracted."""
        added: list[tuple[Factor, Factor]] = []
        subtracted: list[tuple[Factor, Factor]] = []
        sign = self.accept(_MINUS) or "+"
        while sign:
            terms = added if sign == "+" else subtracted
            terms.extend(self.term())
            sign = self.accept(rf"\+|{_MINUS}")
        return added, subtracted

    def term(self) -> list[tuple[Factor, Factor]]:
        start = self.skip_blanks()
        coefficient = int(self.accept("[0-9]{1,9}") or 1)
        if coefficient == 0 and not self.factor_follows():
            return []
        factors: list[Factor] = []
        while not factors or self.factor_follows():
            if self.place > start:
                self.accept(_TIMES)
            factors += self.power()
        if len(factors) != 2:
            beyond = "; a product of three factors or more is out of reach" if len(factors) > 2 else ""
            raise self.error(f"a term needs exactly two factors, and this one has {len(factors)}{beyond}", start)
        self.terms += coefficient
        if self.terms > MAX_TERMS:
            raise self.error(f"with its coefficients the identity has more than {MAX_TERMS:,} terms", start)
        return [(factors[0], factors[1])] * coefficient

    def factor_follows(self) -> bool:
        return self.ahead(f"{_TIMES}|(?!{_AT_MOST}|{_AT_LEAST}){_FUNCTION}")

    def power(self) -> list[Factor]:
        """A factor, as often as its exponent says. That may stand before the bracket or after it."""
        place = self.skip_blanks()
        function = _plain(self.expect(_FUNCTION, "a factor such as M(G-ab)"))
        times = self.exponent()
        self.expect(r"\(", "(")
        graph = _plain(self.expect(_GRAPH, "the name of a graph, such as G"))
        if self.named_subscript:
            graph += _plain(self.accept(rf"_\s*(?:{_GROUP})"))
        marks, like_edges = self.marks()
        self.expect(r"\)", "), as in M(G-ab) or M(G-{a,b})")
        factor = Factor(function, graph, marks, place, like_edges)
        self.compare_with_the_first(factor)
        return [factor] * (times * self.exponent())

    def compare_with_the_first(self, factor: Factor) -> None:
        first = self.first_factor = self.first_factor or factor
        if factor.function != first.function and not {factor.function, first.function} <= _USUAL_FUNCTIONS:
            message = (
                f"{printable(first.function)} and {printable(factor.function)} are two functions."
                " All factors must be of one, and a coefficient must be a whole number"
            )
            raise self.error(message, factor.place)
        if factor.graph != first.graph:
            message = (
                f"{printable(first.graph)} and {printable(factor.graph)} are two graphs. An identity among several"
                " graphs is out of reach: write each factor as one graph less some marks"
            )
            raise self.error(message, factor.place)

    def marks(self) -> tuple[tuple[str, ...], bool]:
        """The marks that a factor removes, in one or more lists, and whether these look like edges."""
        marks: list[str] = []
        run_lengths = []  # of the lists that have no braces or commas
        while self.accept(_WITHOUT) or (not marks and (self.accept("_") or self.ahead(r"\\?\{"))):
            start, before = self.place, len(marks)
            in_braces = self.accept(r"\\?\{")
            marks.append(self.new_mark(marks))
            while self.accept(",") or self.ahead(self.mark):
                marks.append(self.new_mark(marks))
            if in_braces:
                self.expect(r"\\?\}", "}")
            elif "," not in self.text[start : self.place]:
                run_lengths.append(len(marks) - before)
        return tuple(marks), len(run_lengths) > 1 and 2 in run_lengths

    def new_mark(self, earlier: list[str]) -> str:
        place = self.skip_blanks()
        mark = canonical(self.expect(self.mark, "a mark: a letter or a number, as in a, v_1, \\alpha or 2"))
        if mark in earlier:
            raise self.error(f"{mark} is removed twice from one graph", place)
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

    def error(self, message: str, place: int) -> InputError:
        text = re.sub(r"\s", " ", self.text)
        before, after = printable(text[max(0, place - 70) : place]), printable(text[place : place + 30])
        return InputError(
            f"in the identity, at column {place + 1}: {message}.\n    {before}{after}\n    {' ' * len(before)}^"
        )


def _plain(name: str) -> str:
    r"""Without its font, so that \mathcal{M}_{q}, \M_q and M_q are one name."""
    return re.sub(rf"{_STYLE}|[\\{{}}\s]", "", name)
