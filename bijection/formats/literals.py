"""Nested lists and dictionaries, as JSON has them or as Python, Sage, NumPy and Mathematica print them.

They are read as data and never run. Any kind of bracket makes a list, and commas may be left out. Numbers that are
not whole stay as their text.
"""

import ast
import json
import re
import warnings
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from bijection.errors import InputError
from bijection.formats.tokens import Tokens, check_nesting, check_punctuation
from bijection.wording import quoted

_CLOSING = {"{": "}", "[": "]", "(": ")", "<|": "|>"}
_ARROWS = ("->", "→", "\\[DirectedEdge]", "\uf3d5")
_LINKS = ("<->", "↔", "\\[UndirectedEdge]", "\uf3d4", *_ARROWS)
# The names that may stand before a bracket, with their module. Others, as GridGraph[{2, 3}], must be run.
_WRAPPER = (
    r"(?:\w+\.)*(array|tensor|[Mm]atrix|(?:Di|Adjacency)?Graph|\w*Edge(?:Data)?View|AdjacencyView|(?:Und|D)irectedEdge"
    r"|defaultdict|OrderedDict|dict_items|Fraction|(?:frozen)?set|(?:int|float)(?:32|64))"
)
_ASSIGNMENT = r"\s*+(?:Out\[\d+\]\s*[=:]|[A-Za-z_]\w*+\s*:?=)"  # "edges =" or "Out[3]="
_OPENING = re.compile(rf"(?:{_ASSIGNMENT})?\s*+(?:{_WRAPPER})?(?=[\[({{]|<\|)")
_INNERMOST = re.compile(r"[\[({][^\[\](){}]*+[\])}]")
_SAMPLE_LINES = 100
_WORDS = {"true": True, "True": True, "false": False, "False": False, "null": None, "None": None}
_TOKEN = "|".join(
    [
        r'"(?:[^"\\]|\\.)*+"',  # a text in double quotes, with escapes
        r"'(?:[^'\\]|\\.)*+'",  # or in single quotes
        *map(re.escape, [*_LINKS, "<|", "|>"]),
        r"(?:[+\w./^*]|-(?!>))++",  # a number, a word or a monomial
    ]
)
# White space, a comment of Python or of Mathematica, or the type that a defaultdict prints.
_BLANK = r"\s|#[^\n]*+|\(\*[^*]*+\*\)|<class '\w+'>,"
_INTEGER = re.compile(r"-?\d{1,1000}")
_OTHER_NUMBER = re.compile(r"-?([\d.][-+\d.eE/]*|Infinity|NaN)")


class Link(tuple[Any, Any]):
    """Two ends that the text itself calls an edge, as in 1 <-> 2."""


class Arrow(Link):
    """1 -> 2, which is a directed edge or one of Mathematica's rules."""


class Members(tuple[Any, ...]):
    """What stood in braces: a list of Mathematica's or a set of Python's, whose order may mean nothing."""


class Rows(tuple[Any, ...]):
    """Values that followed each other with no bracket round them, and were taken for the rows of one table."""


def begins_nested(lines: Sequence[str]) -> bool:
    """Whether the text is in brackets. A table whose labels have brackets, as in "(0, 0) (0, 1)", is not."""
    line = next((line for line in lines if line.strip() and line.lstrip()[0] not in "#%"), "")[:1000].strip()
    if line.startswith("(*"):  # Mathematica's comment
        return True
    opening = _OPENING.match(line)
    is_title = re.fullmatch(r"[\[(][^\W\d][\w ]*[\])]", line)
    if opening is None or is_title or line.startswith("[,1]"):  # R's name for a column
        return False
    outline = line[opening.end() :]  # in which each closed bracket becomes @
    while _INNERMOST.search(outline):
        outline = _INNERMOST.sub("@", outline)
    if outline[0] != "@" or opening[0]:
        return True
    is_one_bracket = re.fullmatch(r"@\s*[,;]?\s*(#.*)?", outline)
    is_many_brackets = re.fullmatch(r"@([,\s]*+@){2,}[,\s]*", outline) and not re.search("{['\"}]", line)
    return bool(is_one_bracket or is_many_brackets) and not _lists_neighbours(lines[:_SAMPLE_LINES])


def _lists_neighbours(lines: Sequence[str]) -> bool:
    """Whether a bracket that begins a line comes again inside a line, as a vertex does and an edge does not."""
    brackets = [_INNERMOST.findall(line[:1000]) for line in lines if _INNERMOST.match(line.strip()[:1000])]
    return not {found[0] for found in brackets if found}.isdisjoint(other for found in brackets for other in found[1:])


def parse(text: str) -> list[Any]:
    """The values in the text, one after another. Lists become tuples, so that they can be vertices."""
    check_punctuation(text)
    with suppress(ValueError, RecursionError):  # the slower parser below also takes Python, and names the fault
        value = json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=dictionary)
        return [_with_tuples(value, depth=1)]
    assignment = re.match(_ASSIGNMENT, text)
    tokens = Tokens(text[assignment.end() :] if assignment else text, _TOKEN, _BLANK)
    values = []
    while tokens.next:
        values.append(_item(tokens))
        tokens.skip(",", ";")
    return [Rows(values)] if len(values) > 1 and all(map(_is_row, values)) else values


def _is_row(value: Any) -> bool:
    """Whether it is a row of a matrix or one edge, and so no graph by itself."""
    if not isinstance(value, tuple):
        return False
    return len(value) == 2 or not all(isinstance(item, tuple) for item in value)


def dictionary(entries: Sequence[tuple[Any, Any]]) -> dict[Any, Any]:
    found = {hashable(key): value for key, value in entries}
    if len(found) < len(entries):
        raise InputError("a key comes twice. Keep one.")
    return found


def _with_tuples(value: Any, depth: int) -> Any:
    if not isinstance(value, list | dict):
        return value
    check_nesting(depth)
    if isinstance(value, list):
        return tuple(_with_tuples(item, depth + 1) for item in value)
    value.update((key, _with_tuples(item, depth + 1)) for key, item in value.items())
    return value


def _item(tokens: Tokens) -> Any:
    """A value, or two with a link between them."""
    value = _value(tokens)
    if tokens.next not in _LINKS:
        return value
    kind = Arrow if tokens.take() in _ARROWS else Link
    return kind((value, _value(tokens)))


def _value(tokens: Tokens) -> Any:
    if tokens.next in _CLOSING:
        with tokens.nested():
            return _collection(tokens, _CLOSING[tokens.take()])
    token = tokens.next
    if token in _WORDS:
        return _WORDS[tokens.take()]
    if _INTEGER.fullmatch(token):
        return int(tokens.take())
    if "..." in token:
        raise InputError(f"{tokens.where}: a part was left out as `...`. Print the whole, as with .tolist().")
    if _OTHER_NUMBER.fullmatch(token):
        return tokens.take().removesuffix(".")  # NumPy prints 1.0 as 1.
    if re.match(r"-?\w", token):
        tokens.take()
        if tokens.next not in ("(", "["):
            return token
        if wrapper := re.fullmatch(_WRAPPER, token):
            return _unwrapped(wrapper[1], _value(tokens))
        raise InputError(
            f"{tokens.where}: expected a number, a name or a list, but {quoted(token)} would have to be run"
        )
    if len(token) < 2 or token[0] not in "\"'":
        raise tokens.unexpected("a number, a quoted text or a bracket")
    try:
        text = _unquoted(token)
    except (ValueError, SyntaxError):
        raise tokens.unexpected("a text with valid escapes") from None
    tokens.take()
    return text


def _unquoted(token: str) -> Any:
    """Escapes are JSON's in double quotes, and Python's in single quotes."""
    if "\\" not in token:
        return token[1:-1]
    with warnings.catch_warnings(action="ignore"):  # Python warns of an unknown escape
        return json.loads(token) if token[0] == '"' else ast.literal_eval(token)


def _unwrapped(name: str, arguments: Any) -> Any:
    """What `array(...)`, `Graph[...]` and their like stand for."""
    if name.endswith("irectedEdge") and len(arguments) == 2:
        return Arrow(arguments) if name == "DirectedEdge" else Link(arguments)
    if name == "Fraction":
        return "/".join(map(str, arguments))
    if name.endswith("set") and not arguments:
        return Members()
    if name == "Graph" and len(arguments) == 3 and isinstance(arguments[2], Members):  # InputForm's list of options
        arguments = (*arguments[:2], *arguments[2])
    options = dictionary([item for item in arguments if isinstance(item, Arrow)])
    parts = [item for item in arguments if not isinstance(item, Arrow) and item not in ("ZZ", "QQ")]  # Sage's rings
    if name == "Graph" and len(parts) == 2:
        return options | {"nodes": parts[0], "edges": parts[1]}
    if len(parts) != 1:
        raise InputError(f"expected one list in {name}(...), but found {len(parts)} values")
    return options | {"edges": parts[0]} if "EdgeWeight" in options else parts[0]


def _collection(tokens: Tokens, closing: str) -> Any:
    """What follows an opening bracket: the entries of a dictionary, or items, which `;` may cut into rows."""
    rows: list[list[Any]] = [[]]
    entries: list[tuple[Any, Any]] = []
    while not tokens.skip(closing):
        item = _item(tokens)
        if closing == "}" and not rows[0] and (entries or tokens.next == ":"):
            tokens.expect(":")
            entries.append((item, _value(tokens)))
        elif closing == ")" and tokens.skip("="):  # an option, such as dtype=int8
            rows[-1].append(Arrow((item, _value(tokens))))
        else:
            rows[-1].append(item)
        if tokens.skip(";"):
            rows.append([])
        tokens.skip(",")
    if len(rows) > 1 and not entries:
        return tuple(tuple(row) for row in rows if row)
    if closing == "}":
        return Members(rows[0]) if rows[0] else dictionary(entries)
    return tuple(rows[0])


def hashable(value: Any) -> Any:
    """The value itself, if it can be a vertex."""
    try:
        hash(value)
    except TypeError:
        raise InputError("a dictionary cannot name a vertex. Use a number, a text or a list.") from None
    return value
