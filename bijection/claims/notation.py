"""Reading an identity as people copy it from a paper."""

import re
from collections import Counter
from string import ascii_lowercase

from bijection.claims.patterns import Letters, Pattern, Removals, term_name
from bijection.errors import InputError
from bijection.graphs.labels import printable, quoted

MAX_TERMS = 200

_BLANK = re.compile(r"(?:[\s$&~]|\\(?:[,;:! \[\]()\\]|q?quad\b|left\b|right\b|[bB]igg?[lr]?\b))*+")
_FUNCTION = r"[MWTZ]|\\(?:mathcal|mathrm|operatorname|text)\s*\{[MWTZ]\}"
_MINUS = "[-−–—‐]"
_LESS = rf"{_MINUS}|∖|\\setminus\b|\\backslash\b|\\(?=\\\{{)"
_TIMES = r"[*·⋅×]|\\cdot(?![a-z])|\\times(?![a-z])"
_LETTER = r"[a-z](?:_?[0-9]{1,3}|_\{[0-9]{1,3}\})?"


def parse(text: str, marks: int | None = None) -> Pattern:
    """The pattern of an identity. A subtracted term moves to the other side; a coefficient repeats a term.

    The letters a, b, c ... stand for the first, second, third ... mark. Other names go in alphabetical order.

    >>> parse(r"M(G-\\{a,b\\})^2 = 2 M(G-ab) \\cdot M(G-ab)").right
    ((('a', 'b'), ('a', 'b')), (('a', 'b'), ('a', 'b')))
    """
    if not isinstance(text, str):
        raise InputError(f"the identity must be a text, not {quoted(text)}.")
    parser = _Parser(text)
    left, moved_right = parser.sum()
    parser.expect("=", "+, - or =")
    right, moved_left = parser.sum()
    parser.accept("[.,;]")
    parser.expect(r"\Z", "+, - or the end")
    left, right = left + moved_left, right + moved_right
    if not left or not right:
        raise InputError("one side of the identity has no term, even after subtracted terms have moved.")
    _check_removals(left + right)
    return Pattern(_letters(left[0], marks), tuple(left), tuple(right))


def _check_removals(terms: list[Removals]) -> None:
    def described(term: Removals) -> str:
        removed = ", ".join(_in_order([*term[0], *term[1]])) or "nothing"
        return f"{term_name(term)} removes {removed}"

    for term in terms:
        if Counter(term[0] + term[1]) != Counter(terms[0][0] + terms[0][1]):
            raise InputError(
                f"the terms do not remove the same marks in total: {described(terms[0])}, but {described(term)}."
                "\nTheir pairs could never share an H. Make each term remove each mark equally often."
            )


def _letters(term: Removals, marks: int | None) -> Letters:
    used = _in_order(list({*term[0], *term[1]}))
    if marks is None or marks == len(used):
        return used
    if marks <= len(ascii_lowercase) and set(used) <= set(ascii_lowercase[:marks]):
        return tuple(ascii_lowercase[:marks])
    raise InputError(
        f"the identity names {len(used)} marks ({', '.join(used)}), but {marks} are given. Give one for each."
    )


def _in_order(letters: list[str]) -> Letters:
    return tuple(sorted(letters, key=lambda letter: (letter[0], len(letter), letter)))


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.place, self.terms = text, 0, 0

    def sum(self) -> tuple[list[Removals], list[Removals]]:
        """The terms that are added, and those that are subtracted."""
        added: list[Removals] = []
        subtracted: list[Removals] = []
        sign = self.accept(_MINUS) or "+"
        while sign:
            (added if sign == "+" else subtracted).extend(self.term())
            sign = self.accept(rf"\+|{_MINUS}")
        return added, subtracted

    def term(self) -> list[Removals]:
        start = self.skip_blanks()
        coefficient = int(self.accept("[0-9]{1,9}") or 1)
        if coefficient == 0 and not self.ahead(f"{_FUNCTION}|{_TIMES}"):
            return []
        factors: list[Letters] = []
        while not factors or self.ahead(f"{_FUNCTION}|{_TIMES}"):
            if self.place > start:
                self.accept(_TIMES)
            factors += [self.factor()] * self.exponent()
        if len(factors) != 2:
            raise self.error(f"a term needs exactly two factors, and this one has {len(factors)}", start)
        self.terms += coefficient
        if self.terms > MAX_TERMS:
            raise self.error(f"with its coefficients the identity has more than {MAX_TERMS} terms", start)
        return [(factors[0], factors[1])] * coefficient

    def factor(self) -> Letters:
        self.expect(_FUNCTION, "a factor such as M(G-ab)")
        self.expect(r"\(", "(")
        self.expect("G", "G")
        letters: list[str] = []
        while self.accept(_LESS) or (not letters and (self.accept("_") or self.ahead(r"\\?\{"))):
            braces, more = self.accept(r"\\?\{"), True
            while more:
                start = self.skip_blanks()
                letter = self.expect(_LETTER, "a mark: a letter from a to z, perhaps numbered as in v_1")
                letters.append(re.sub("[_{}]", "", letter))
                if letters[-1] in letters[:-1]:
                    raise self.error(f"{letters[-1]} is removed twice from one graph", start)
                more = bool(self.accept(",") or self.ahead(_LETTER))
            if braces:
                self.expect(r"\\?\}", "}")
        self.expect(r"\)", "), as in M(G-ab) or M(G-{a,b})")
        return _in_order(letters)

    def exponent(self) -> int:
        if self.accept("²"):
            return 2
        if self.accept(r"\^|\*\*"):
            return int(self.expect(r"[1-9](?![0-9])|\{[1-9]\}", "the exponent 2").strip("{}"))
        return 1

    def skip_blanks(self) -> int:
        if blanks := _BLANK.match(self.text, self.place):
            self.place = blanks.end()
        return self.place

    def ahead(self, pattern: str) -> re.Match[str] | None:
        return re.compile(pattern).match(self.text, self.skip_blanks())

    def accept(self, pattern: str) -> str:
        token = found[0] if (found := self.ahead(pattern)) else ""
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
