"""Reading an identity as people copy it from a paper: its pattern, and what its writer may not have expected."""

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise
from string import ascii_lowercase
from typing import NamedTuple

import networkx as nx

from bijection.claims.notation.mark_names import alphabetical
from bijection.claims.notation.parser import (
    USE_AUDIT_MAP,
    Equation,
    KnownFault,
    Parser,
    WrittenFactor,
    notes_on_comments,
    without_clutter,
)
from bijection.claims.patterns import Letters, Pattern, Removals, factor_name, term_name
from bijection.errors import InputError
from bijection.wording import printable, quoted

# What later papers have, and the method cannot reach. Each is looked for in a text that could not be read.
_PFAFFIAN = re.compile(r"(?<![A-Za-z])(?:[Pp]f(?:aff?)?|det|[vV]matrix)(?![A-Za-z])")
_DOTS = r"\\[lc]?dots|\.\.\.|…"
_UNION = r"\\(?:sq)?cup(?![a-z])|∪"
_OPERATORS = [  # these look like functions to the parser, which would find the wrong fault with them
    (
        _PFAFFIAN,
        "a Pfaffian or a determinant",
        f"If its entries count matchings, as M(G-ab) does, write its terms out.\n{USE_AUDIT_MAP}",
    ),
    (re.compile(r"\\sum|[∑Σ]"), "a sum over an index", "Write its terms out"),
    (re.compile(r"\\prod|∏"), "a product over an index", "Each term must have two factors"),
]
_OUT_OF_REACH = [
    *_OPERATORS,
    (re.compile(rf"(?<!\\)\([^()]*(?:{_DOTS})"), "a list of marks with dots", "Write each mark out"),
    (re.compile(_DOTS), "a sum or a product with dots", "Write it out"),
    (re.compile(r"\\[dt]?frac|\)\s*/"), "a quotient", "Multiply by its denominator"),
    (
        re.compile(rf"(?:[-−∖]|minus|slash)\s*(?:\\left|\\[bB]igg?l?)?\(?[^()]{{0,200}}(?:{_UNION})"),
        "a union of sets of marks",
        "Write them as one set, as in M(G-{a,b,c,d})",
    ),
    (
        re.compile(rf"\(\s*\w\s*(?:\+|{_UNION})"),
        "a graph with added vertices or edges",
        "If they are vertices, let G have them all, and write each factor as G less some marks",
    ),
    (
        re.compile(r"(?:-|minus|∖)\s*(?:\\?\{\s*)?(?:\(|\\overline|E\s*\()|\(\s*\w\s*/"),
        "a graph with deleted or contracted edges",
        "A factor may only lack vertices",
    ),
    (
        re.compile(r"\(\s*[A-Za-z]+(?:_\{[^{}]*[-+][^{}]*\}|\s*\()"),
        "an identity among several graphs",
        f"Write each factor as one graph less some marks.\n{USE_AUDIT_MAP}",
    ),
]


class Notation(NamedTuple):
    pattern: Pattern  # with the letters that the text uses, in alphabetical order
    listed: Letters  # the same letters, in the order in which the text lists them
    notes: tuple[str, ...]


def parse(text: str, marks: int | None = None) -> Pattern:
    r"""The pattern of an identity whose letters stand for some marks in alphabetical order.

    Given the number of marks, the letters a, b, c ... may leave some of them unused.

    >>> parse(r"M(G-\{a,b\})^2 = 2 M(G-ab) \cdot M(G-ab)").right
    ((('a', 'b'), ('a', 'b')), (('a', 'b'), ('a', 'b')))
    """
    pattern = read_notation(text).pattern
    used = pattern.letters
    if marks is None or marks == len(used):
        return pattern
    if marks <= len(ascii_lowercase) and set(used) <= set(ascii_lowercase[:marks]):
        return pattern._replace(letters=tuple(ascii_lowercase[:marks]))
    raise InputError(
        f"the identity names {len(used)} marks ({', '.join(used)}), but {marks} are given. Give one for each."
    )


def read_notation(text: str) -> Notation:
    if not isinstance(text, str):
        raise InputError(f"the identity must be a text, not {quoted(text)}.")
    return _read(text)


@lru_cache(8)  # a sweep states one text on every choice of marks
def _read(text: str) -> Notation:
    """An inequality is turned so that its left side is the smaller one."""
    equation = _equation(text)
    left, right = (tuple(map(_removals, side)) for side in (equation.left, equation.right))
    if not left or not right:
        raise InputError("one side of the identity has no term, even after subtracted terms have moved.")
    _check_removals(left + right)
    letters = alphabetical({*left[0][0], *left[0][1]})
    if equation.relation == ">=":
        left, right = right, left
    pattern = Pattern(letters, left, right, "=" if equation.relation == "=" else "<=")
    factors = _factors(equation)
    notes = [_note_on_edges(factor) for factor in factors if factor.like_edges][:1]
    if "^" in factors[0].function:  # then all factors have this function
        notes.append(f"{printable(factors[0].function)} is read as the name of the function, and not as a power.")
    notes += equation.spellings.notes()
    notes += notes_on_comments(text)
    return Notation(pattern, _listed_order(factors), tuple(notes))


def _equation(text: str) -> Equation:
    """If every factor has the same subscript, as G_n does, that is a part of the graph's name."""
    errors = []
    try:
        equation = Parser(text, named_subscript=True).equation()
        if any(factor.marks for factor in _factors(equation)) and not _PFAFFIAN.search(without_clutter(text)):
            return equation
    except InputError as error:
        errors.append(error)
    try:
        equation = Parser(text, named_subscript=False).equation()
    except InputError as error:
        errors.append(error)
        known = [fault for fault in errors if isinstance(fault, KnownFault)]
        _refuse_what_is_out_of_reach(text, _OPERATORS if known else _OUT_OF_REACH)
        if known:
            raise known[0] from None
        raise
    if any(_PFAFFIAN.match(factor.function) for factor in _factors(equation)):
        _refuse_what_is_out_of_reach(text, _OUT_OF_REACH)
    return equation


def _refuse_what_is_out_of_reach(text: str, signs: list[tuple[re.Pattern[str], str, str]]) -> None:
    formula = without_clutter(text)
    for sign, what, remedy in signs:
        if sign.search(formula):
            raise InputError(f"the identity cannot be read: {what} is out of reach. {remedy}.") from None


def _factors(equation: Equation) -> list[WrittenFactor]:
    return [factor for term in equation.left + equation.right for factor in term]


def _removals(term: tuple[WrittenFactor, WrittenFactor]) -> Removals:
    return alphabetical(term[0].marks), alphabetical(term[1].marks)


def _check_removals(terms: tuple[Removals, ...]) -> None:
    def described(term: Removals) -> str:
        removed = ", ".join(alphabetical([*term[0], *term[1]])) or "nothing"
        return f"{term_name(term)} removes {removed}"

    model = terms[0]
    for term in terms:
        if Counter(term[0] + term[1]) != Counter(model[0] + model[1]):
            raise InputError(
                f"the terms do not remove the same marks in total: {described(model)}, but {described(term)}."
                "\nTheir pairs could never share an H. Make each term remove each mark equally often."
                "\nEach mark is read as a vertex: deleted edges, and identities among several graphs, are out of reach."
                f"\n{USE_AUDIT_MAP}."
            )


def _note_on_edges(factor: WrittenFactor) -> str:
    graph = factor_name(alphabetical(factor.marks))
    return (
        f"the factor at column {factor.place + 1} is read as M({graph}), which lacks {len(factor.marks)} vertices."
        " If deleted edges are meant, the identity is out of reach."
    )


def _listed_order(factors: list[WrittenFactor]) -> Letters:
    """An order that agrees with the list of every factor, and is otherwise alphabetical.

    If the lists contradict each other, as a cyclic order makes them do, the longest lists decide.
    """
    precedes: nx.DiGraph[str] = nx.DiGraph()
    for factor in factors:
        precedes.add_nodes_from(factor.marks)
        precedes.add_edges_from(pairwise(factor.marks))
    if nx.is_directed_acyclic_graph(precedes):
        place = {letter: i for i, letter in enumerate(alphabetical(precedes))}
        return tuple(nx.lexicographical_topological_sort(precedes, key=place.__getitem__))
    longest_first = sorted(factors, key=lambda factor: -len(factor.marks))
    return tuple(dict.fromkeys(mark for factor in longest_first for mark in factor.marks))
